"""Tokens: who asks for access."""

from __future__ import annotations

import dataclasses
import os
import pathlib
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple, TypeAlias

from . import _native
from ._claim import Claim, ClaimValue
from ._errors import Error
from ._names import Names
from ._native import Acl, Sid
from ._types import AceLike, Buffer, Path, SidLike

Claims: TypeAlias = Iterable[Claim] | Mapping[str, ClaimValue | Iterable[ClaimValue]]


class _Logon(NamedTuple):
    """What a token gets without being asked, as under `secdesc check --user`."""

    name: str
    groups: tuple[str, ...]
    integrity: str


_ORDINARY_LOGON = _Logon("an ordinary logon", ("WD", "AU", "BU"), "medium")
_SERVICE_LOGON = _Logon("a service account", _ORDINARY_LOGON.groups, "system")
_LOGON_OF_USER = {
    Sid("SY"): _Logon("SYSTEM", ("BA", *_ORDINARY_LOGON.groups), "system"),
    Sid("LS"): _SERVICE_LOGON,
    Sid("NS"): _SERVICE_LOGON,
    Sid("AN"): _Logon("an anonymous logon", (), "untrusted"),
}
_INTEGRITY_LEVELS = {
    "untrusted": 0,
    "low": 0x1000,
    "medium": 0x2000,
    "high": 0x3000,
    "system": 0x4000,
}


@dataclasses.dataclass(frozen=True, init=False, repr=False)
class Token:
    """A user with groups, privileges and claims. A SID may be given as an alias or a name.

    The token is that of an ordinary user's logon: it also gets Everyone, Authenticated Users, Users
    and medium integrity, and `notes` says so. Windows' own accounts differ, as they do for the
    command: SYSTEM also gets Administrators, it and the two service accounts get system integrity,
    and ANONYMOUS LOGON gets no group and is untrusted. With `exact`, it has only what you give.

    `integrity` is "untrusted", "low", "medium", "high", "system" or a SID. Claims are Claim
    objects, or a dict from names to values. The other arguments are the keys of a token file, which
    docs/accounts.md describes.
    """

    user: Sid
    groups: tuple[Sid, ...]
    privileges: tuple[str, ...]
    integrity: Sid | None
    no_write_up: bool
    deny_only: tuple[Sid, ...]
    restricted: tuple[Sid, ...]
    write_restricted: bool
    trust: Sid | None
    package: Sid | None
    capabilities: tuple[Sid, ...]
    less_privileged: bool
    user_claims: tuple[Claim, ...]
    device_claims: tuple[Claim, ...]
    local_claims: tuple[Claim, ...]
    device_groups: tuple[Sid, ...]
    owner: Sid | None
    primary_group: Sid | None
    default_dacl: Acl | None
    notes: tuple[str, ...] = dataclasses.field(compare=False)
    _compiled: _native.Token = dataclasses.field(compare=False)

    def __init__(
        self,
        user: SidLike,
        groups: Iterable[SidLike] = (),
        *,
        privileges: Iterable[str] = (),
        integrity: SidLike | None = None,
        exact: bool = False,
        no_write_up: bool = True,
        deny_only: Iterable[SidLike] = (),
        restricted: Iterable[SidLike] = (),
        write_restricted: bool = False,
        trust: SidLike | None = None,
        package: SidLike | None = None,
        capabilities: Iterable[SidLike] = (),
        less_privileged: bool = False,
        user_claims: Claims = (),
        device_claims: Claims = (),
        local_claims: Claims = (),
        device_groups: Iterable[SidLike] = (),
        owner: SidLike | None = None,
        primary_group: SidLike | None = None,
        default_dacl: Iterable[AceLike] | None = None,
        names: Names | None = None,
    ) -> None:
        denied = _sids(deny_only, names)
        logon = _LOGON_OF_USER.get(_native.find_sid(user, names), _ORDINARY_LOGON)
        implied = (
            [] if exact else [group for group in map(Sid, logon.groups) if group not in denied]
        )
        assumed = [str(group.name).rpartition("\\")[2] for group in implied]
        if integrity is None and not exact:
            integrity = logon.integrity
            assumed.append(f"{logon.integrity} integrity")
        fields = dict(
            user=user,
            groups=list(dict.fromkeys(implied + _sids(groups, names))),
            privileges=privileges,
            integrity=_integrity_level(integrity, names),
            no_write_up=no_write_up,
            deny_only=denied,
            restricted=restricted,
            write_restricted=write_restricted,
            trust=trust,
            package=package,
            capabilities=capabilities,
            less_privileged=less_privileged,
            user_claims=_claims(user_claims),
            device_claims=_claims(device_claims),
            local_claims=_claims(local_claims),
            device_groups=device_groups,
            owner=owner,
            primary_group=primary_group,
            default_dacl=default_dacl,
            notes=[f"assumed for {logon.name}: " + ", ".join(assumed)] if assumed else [],
        )
        self._adopt(_native.Token(fields, names))

    @classmethod
    def load(cls, source: Path | Buffer, names: Names | None = None) -> Token:
        """Reads an exact token from a path or bytes: JSON, or saved output of `whoami /all`."""
        contents = (
            pathlib.Path(source).read_bytes() if isinstance(source, (str, os.PathLike)) else source
        )
        return cls._around(_native.read_token(contents, names))

    @classmethod
    def _around(cls, compiled: _native.Token) -> Token:
        token = cls.__new__(cls)
        token._adopt(compiled)
        return token

    def _adopt(self, compiled: _native.Token) -> None:
        vars(self).update(compiled.fields(), _compiled=compiled)

    def __getstate__(self) -> dict[str, Any]:
        return self._compiled.fields()

    def __setstate__(self, fields: dict[str, Any]) -> None:
        self._adopt(_native.Token(fields, None))

    def __repr__(self) -> str:
        defaults = {"no_write_up": True, "notes": self.notes}
        unusual = {
            name: value
            for name, value in self._compiled.fields().items()
            if value not in ((defaults[name],) if name in defaults else (None, False, ()))
        }
        return (
            "Token("
            + "".join(f"{name}={value!r}, " for name, value in unusual.items())
            + "exact=True)"
        )


def _sids(given: Iterable[SidLike], names: Names | None) -> list[Sid]:
    if isinstance(given, str):
        raise TypeError("expected a list, not str")
    return [_native.find_sid(each, names) for each in given]


def _claims(given: Claims) -> Iterable[Claim]:
    return (
        [Claim(name, values) for name, values in given.items()]
        if isinstance(given, Mapping)
        else given
    )


def _integrity_level(level: SidLike | None, names: Names | None) -> Sid | None:
    if isinstance(level, str) and level.lower() in _INTEGRITY_LEVELS:
        return Sid(f"S-1-16-{_INTEGRITY_LEVELS[level.lower()]}")
    try:
        return None if level is None else _native.find_sid(level, names)
    except Error:
        raise Error(
            f"integrity: expected {', '.join(_INTEGRITY_LEVELS)} or a SID, not {level!r}"
        ) from None
