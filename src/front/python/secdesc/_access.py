"""The access check and its explanation."""

from __future__ import annotations

import dataclasses
import json
from collections.abc import Iterable
from typing import Literal, NamedTuple
from uuid import UUID

from . import _native
from ._answer import Answer, Subject, descriptor_of, from_json
from ._enums import Status
from ._errors import Error, Problem
from ._names import Names
from ._token import Token
from ._types import AceLike, SidLike


class PolicyRule(NamedTuple):
    """A rule of the central access policy that a SACL names by `policy`.

    `condition` is SDDL, in parentheses.
    """

    policy: SidLike
    dacl: Iterable[AceLike]
    condition: str | None = None


@dataclasses.dataclass(frozen=True)
class Step:
    """One step of a check.

    `effect` is "granted", "denied", "limited" or "skipped", and `ace` is an ACE's index.
    """

    stage: str
    effect: str
    mask: int
    ace: int | None = None
    reason: str | None = None


@dataclasses.dataclass(frozen=True)
class Audit:
    """An entry of the SACL that fires. `outcome` is "success" or "failure"."""

    ace: int
    outcome: str
    mask: int


@dataclasses.dataclass(frozen=True, kw_only=True)
class Verdict(Answer):
    """The answer to check(). str() explains it step by step.

    `allowed` is False also where the evidence gives no answer. Then `status` is "undetermined",
    `reason` says why, and bool() raises Error. `notes` say what the answer takes for granted. The
    verdict may differ under `map_generic` if it `depends_on_generic_rights`, and a policy that was
    not given may deny access if it `depends_on_central_policy`.
    """

    allowed: bool
    status: Status
    granted: int = 0
    requested: int = 0
    reason: str | None = None
    granted_per_type: tuple[int, ...] = ()
    notes: tuple[str, ...] = ()
    depends_on_generic_rights: bool = False
    depends_on_central_policy: bool = False

    @property
    def steps(self) -> tuple[Step, ...]:
        """What each stage and each ACE did."""
        return tuple(from_json(Step, step) for step in self.to_dict()["steps"])

    @property
    def audit(self) -> tuple[Audit, ...]:
        """What Windows would log, where its audit policy is on."""
        return tuple(from_json(Audit, event) for event in self.to_dict()["audit"])

    def __bool__(self) -> bool:
        if self.status == Status.UNDETERMINED:
            raise Error(Problem("undetermined", f"the check has no answer: {self.reason}"))
        return self.allowed


_OTHER_TYPE = (
    json.dumps({"allowed": False, "status": Status.NOT_APPLICABLE, "steps": [], "audit": []}),
    "NOT APPLICABLE  the rights are named for another type of object",
)


def check(
    subject: Subject,
    /,
    token: Token,
    want: int | str = "max",
    *,
    type: str | None = None,
    attribute: str | UUID | None = None,
    object_types: Iterable[tuple[int, UUID | str]] = (),
    principal_self: SidLike | None = None,
    map_generic: bool = False,
    mapping: tuple[int, int, int, int] | None = None,
    policies: Iterable[PolicyRule] = (),
    server: Token | None = None,
    backup_intent: bool = False,
    kernel_callbacks: bool = False,
    rules: Literal["windows", "classic"] = "windows",
    names: Names | None = None,
) -> Verdict:
    """Says whether a token gets some rights, and why, with the same caution as `secdesc check`.

    `want` is a mask or what parse_rights() reads. `type` says what the descriptor protects, where
    its record does not. In a directory, `attribute` names an attribute or an extended right, or
    `object_types` gives the whole list as pairs of a level and a GUID. The other arguments are the
    command's options of the same names.
    """
    for each in (token, server or token):
        if not isinstance(each, Token):
            raise TypeError(f"expected a Token, not {each.__class__.__name__}")
    descriptor = descriptor_of(subject)
    if attribute is not None and tuple(object_types):
        raise Error("give attribute or object_types, but not both")
    line, text = (
        _native.check(
            descriptor,
            token._compiled,
            want=want,
            type=type,
            attribute=None if attribute is None else str(attribute),
            object_types=object_types,
            principal_self=principal_self,
            map_generic=map_generic,
            mapping=mapping,
            policies=policies,
            server=server and server._compiled,
            backup_intent=backup_intent,
            kernel_callbacks=kernel_callbacks,
            rules=rules,
            names=names,
        )
        or _OTHER_TYPE
    )
    keys = json.loads(line)
    return from_json(Verdict, keys, status=Status(keys["status"]), _json=line, _text=text)
