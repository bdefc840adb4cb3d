"""Read, explain and evaluate Windows security descriptors.

    sd = secdesc.decode(blob)
    print(sd.sddl, sd.owner, [(ace.sid, ace.mask) for ace in sd.dacl])
    print(sd.check(secdesc.Token(user="S-1-5-21-1-2-3-1001"), want="write", type="file"))

    for record in secdesc.read("triage/"):
        print(record.name, record.descriptor, record.problems)

Objects never change, and are safe to share between threads.
"""

from . import _native
from ._access import Audit, PolicyRule, Step, Verdict, check
from ._case import Case, report, who
from ._claim import Claim
from ._descriptor import SecurityDescriptor, decode, decode_absolute, parse, salvage, to_sddl
from ._enums import (
    AceFlags,
    AceType,
    ClaimFlags,
    ClaimType,
    Control,
    ObjectType,
    Rights,
    Severity,
    State,
    Status,
)
from ._errors import (
    DecodeError,
    Error,
    EvidenceError,
    EvidenceNote,
    EvidenceWarning,
    Problem,
    SddlError,
    SddlWarning,
)
from ._holders import Account, Grant, Holders, Trustee
from ._inherit import inherit, propagate
from ._names import GenericMapping, Names, describe_rights, generic_mapping, parse_rights, printable
from ._native import Ace, Acl, Sid
from ._origin import Event, Origin
from ._reading import carve, read
from ._record import Record
from ._report import Report, ReportChange, ReportFinding
from ._review import Change, Comparison, Finding, diff, lint
from ._token import Token

__version__: str = _native.version

__all__ = [
    "Account",
    "Ace",
    "AceFlags",
    "AceType",
    "Acl",
    "Audit",
    "Case",
    "Change",
    "Claim",
    "ClaimFlags",
    "ClaimType",
    "Comparison",
    "Control",
    "DecodeError",
    "Error",
    "Event",
    "EvidenceError",
    "EvidenceNote",
    "EvidenceWarning",
    "Finding",
    "GenericMapping",
    "Grant",
    "Holders",
    "Names",
    "ObjectType",
    "Origin",
    "PolicyRule",
    "Problem",
    "Record",
    "Report",
    "ReportChange",
    "ReportFinding",
    "Rights",
    "SddlError",
    "SddlWarning",
    "SecurityDescriptor",
    "Severity",
    "Sid",
    "State",
    "Status",
    "Step",
    "Token",
    "Trustee",
    "Verdict",
    "carve",
    "check",
    "decode",
    "decode_absolute",
    "describe_rights",
    "diff",
    "generic_mapping",
    "inherit",
    "lint",
    "parse",
    "parse_rights",
    "printable",
    "propagate",
    "read",
    "report",
    "salvage",
    "to_sddl",
    "who",
]

# Tracebacks, help() and pickles then name the package and not its private modules.
for _name in __all__:
    globals()[_name].__module__ = __name__
del _name
