"""What changed between two descriptors, and what deserves attention in one."""

from __future__ import annotations

import dataclasses
import json

from . import _native
from ._answer import Answer, Subject, descriptor_of, from_json
from ._enums import Severity
from ._names import Names
from ._native import Sid
from ._origin import Origin, origin_from_json


@dataclasses.dataclass(frozen=True)
class Change:
    """One difference.

    `part` is such as "owner" or "dacl", and `change` such as "added" or "moved".
    """

    part: str
    change: str
    message: str
    ace_before: int | None = None
    ace_after: int | None = None

    def __str__(self) -> str:
        return _native.printable(f"{self.part} {self.change}: {self.message}")


@dataclasses.dataclass(frozen=True, kw_only=True)
class Comparison(Answer):
    """The answer to diff(). Layout, slack and padding are no changes.

    `same_access` is True only if no token can get another verdict, and False only if one was found
    that does, which `example` then describes. Otherwise it is None, and `why_undecided` may give
    the reason. `before` or `after` is None for a record without a partner.
    """

    same: bool
    same_access: bool | None
    changes: tuple[Change, ...]
    example: str | None = None
    before: Origin | None = None
    after: Origin | None = None
    paired_by: str | None = None
    why_undecided: str | None = None


def comparison_from(line: str, text: str) -> Comparison:
    keys = json.loads(line)
    origins = {side: origin_from_json(keys[side]) for side in ("before", "after") if side in keys}
    changes = tuple(from_json(Change, change) for change in keys["changes"])
    return from_json(Comparison, keys, changes=changes, _json=line, _text=text, **origins)


def diff(
    before: Subject,
    /,
    after: Subject,
    *,
    type: str | None = None,
    map_generic: bool = False,
    mapping: tuple[int, int, int, int] | None = None,
    names: Names | None = None,
) -> Comparison:
    """Lists what changed in meaning, and says whether anyone's access did."""
    return comparison_from(
        *_native.diff(
            descriptor_of(before),
            descriptor_of(after),
            type=type,
            map_generic=map_generic,
            mapping=mapping,
            names=names,
        )
    )


@dataclasses.dataclass(frozen=True)
class Finding:
    """Something that deserves attention.

    `code` is stable, and `ace` is an index into the ACL that `acl` names.
    """

    code: str
    severity: Severity
    message: str
    trustee: Sid | None
    acl: str
    ace: int | None

    def __str__(self) -> str:
        return _native.printable(f"{self.severity} {self.code}: {self.message}")


def lint(
    subject: Subject,
    /,
    *,
    type: str | None = None,
    mapping: tuple[int, int, int, int] | None = None,
    names: Names | None = None,
) -> list[Finding]:
    """The findings, gravest first.

    Where damage or an unknown mapping could change them, one is "undecided".
    """
    found = _native.lint(descriptor_of(subject), type=type, mapping=mapping, names=names)
    return [
        Finding(code, Severity(level), message, trustee, acl, ace)
        for code, level, message, trustee, acl, ace in found
    ]
