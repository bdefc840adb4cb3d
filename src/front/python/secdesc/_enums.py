"""Enumerations and flags. Those that JSON has as words are strings, and equal those words."""

from __future__ import annotations

import enum
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from typing_extensions import Self


class Word(str, enum.Enum):
    """A member equals its value and prints as it."""

    if TYPE_CHECKING:

        def __new__(cls, value: str) -> Self: ...

    def __str__(self) -> str:
        return str(self.value)

    def __hash__(self) -> int:
        return hash(self.value)


class State(Word):
    """What is known of an owner, a group or an ACL.

    A null DACL grants everything, and an empty one grants nothing.
    """

    ABSENT = "absent"
    NULL = "null"
    PRESENT = "present"
    DAMAGED = "damaged"
    UNREADABLE = "unreadable"


class Status(Word):
    """The outcome of an access check.

    It is not applicable if the rights are named for another type of object.
    """

    GRANTED = "granted"
    DENIED = "denied"
    PRIVILEGE_NOT_HELD = "privilege_not_held"
    UNDETERMINED = "undetermined"
    NOT_APPLICABLE = "not_applicable"


class Severity(Word):
    """How grave a finding is. Members compare by gravity, with each other and with their words."""

    LOW = "low"
    MEDIUM = "medium"
    HIGH = "high"

    def _above(self, other: str) -> int:
        levels = list(Severity)
        return levels.index(self) - levels.index(Severity(other))

    def __lt__(self, other: str) -> bool:
        return self._above(other) < 0

    def __le__(self, other: str) -> bool:
        return self._above(other) <= 0

    def __gt__(self, other: str) -> bool:
        return self._above(other) > 0

    def __ge__(self, other: str) -> bool:
        return self._above(other) >= 0


class ObjectType(Word):
    """What a descriptor protects, which gives the low bits of a mask their meaning."""

    FILE = "file"
    DIRECTORY = "directory"
    KEY = "key"
    AD = "ad"
    SERVICE = "service"
    SCM = "scm"
    SHARE = "share"
    PIPE = "pipe"
    TASK = "task"
    PRINTER = "printer"
    PROCESS = "process"
    THREAD = "thread"
    TOKEN = "token"
    WMI = "wmi"
    COM = "com"
    EVENTLOG = "eventlog"
    DEVICE = "device"
    WNF = "wnf"
    ETW = "etw"
    FIREWALL = "firewall"
    URL = "url"
    SERVER = "server"
    RDP = "rdp"
    REMOTE_SAM = "remote-sam"
    SAM_SERVER = "sam-server"
    SAM_DOMAIN = "sam-domain"
    SAM_USER = "sam-user"
    SAM_ALIAS = "sam-alias"
    SAM_GROUP = "sam-group"
    LSA_POLICY = "lsa-policy"
    LSA_ACCOUNT = "lsa-account"
    LSA_SECRET = "lsa-secret"


class AceType(enum.IntEnum):
    """The known types of ACE (MS-DTYP 2.4.4.1)."""

    ALLOWED = 0x00
    DENIED = 0x01
    AUDIT = 0x02
    ALARM = 0x03
    ALLOWED_COMPOUND = 0x04
    ALLOWED_OBJECT = 0x05
    DENIED_OBJECT = 0x06
    AUDIT_OBJECT = 0x07
    ALARM_OBJECT = 0x08
    ALLOWED_CALLBACK = 0x09
    DENIED_CALLBACK = 0x0A
    ALLOWED_CALLBACK_OBJECT = 0x0B
    DENIED_CALLBACK_OBJECT = 0x0C
    AUDIT_CALLBACK = 0x0D
    ALARM_CALLBACK = 0x0E
    AUDIT_CALLBACK_OBJECT = 0x0F
    ALARM_CALLBACK_OBJECT = 0x10
    MANDATORY_LABEL = 0x11
    RESOURCE_ATTRIBUTE = 0x12
    SCOPED_POLICY = 0x13
    TRUST_LABEL = 0x14
    ACCESS_FILTER = 0x15


class AceFlags(enum.IntFlag):
    """How an ACE is inherited, and what it audits.

    On an access filter, 0x40 means "trust protected".
    """

    OBJECT_INHERIT = 0x01
    CONTAINER_INHERIT = 0x02
    NO_PROPAGATE = 0x04
    INHERIT_ONLY = 0x08
    INHERITED = 0x10
    CRITICAL = 0x20
    AUDIT_SUCCESS = 0x40
    AUDIT_FAILURE = 0x80


class Control(enum.IntFlag):
    """The control bits of a descriptor (MS-DTYP 2.4.6)."""

    OWNER_DEFAULTED = 0x0001
    GROUP_DEFAULTED = 0x0002
    DACL_PRESENT = 0x0004
    DACL_DEFAULTED = 0x0008
    SACL_PRESENT = 0x0010
    SACL_DEFAULTED = 0x0020
    DACL_UNTRUSTED = 0x0040
    SERVER_SECURITY = 0x0080
    DACL_AUTO_INHERIT_REQ = 0x0100
    SACL_AUTO_INHERIT_REQ = 0x0200
    DACL_AUTO_INHERITED = 0x0400
    SACL_AUTO_INHERITED = 0x0800
    DACL_PROTECTED = 0x1000
    SACL_PROTECTED = 0x2000
    RM_CONTROL_VALID = 0x4000
    SELF_RELATIVE = 0x8000


class Rights(enum.IntFlag):
    """The rights that mean the same on every object. parse_rights() knows those of each type."""

    DELETE = 0x0001_0000
    READ_CONTROL = 0x0002_0000
    WRITE_DAC = 0x0004_0000
    WRITE_OWNER = 0x0008_0000
    SYNCHRONIZE = 0x0010_0000
    ACCESS_SYSTEM_SECURITY = 0x0100_0000
    MAXIMUM_ALLOWED = 0x0200_0000
    GENERIC_ALL = 0x1000_0000
    GENERIC_EXECUTE = 0x2000_0000
    GENERIC_WRITE = 0x4000_0000
    GENERIC_READ = 0x8000_0000


class ClaimType(Word):
    """The type of a claim's values."""

    INT64 = "int64"
    UINT64 = "uint64"
    STRING = "string"
    SID = "sid"
    BOOLEAN = "boolean"
    OCTETS = "octets"


class ClaimFlags(enum.IntFlag):
    """The flags of a claim or a resource attribute (MS-DTYP 2.4.10.1)."""

    NON_INHERITABLE = 0x01
    CASE_SENSITIVE = 0x02
    DENY_ONLY = 0x04
    DISABLED_BY_DEFAULT = 0x08
    DISABLED = 0x10
    MANDATORY = 0x20


# The extension looks a byte up here, which is far quicker than calling the class.
ACE_TYPE_OF_BYTE = (*AceType, *range(len(AceType), 256))
ACE_FLAGS_OF_BYTE = tuple(map(AceFlags, range(256)))
