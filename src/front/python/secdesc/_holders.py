"""Accounts, and the answers to "who gets this right?"."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterator

from . import _native
from ._answer import Answer
from ._errors import EvidenceWarning, warn
from ._native import Sid
from ._record import Record


@dataclasses.dataclass(frozen=True)
class Account:
    """What all the evidence says about a user, a computer, a group or a service.

    `kind` says which of those it is. `state` is "live", "disabled", "deleted" or "unknown", and
    `realm` is its machine or domain.
    """

    sid: Sid
    name: str | None
    kind: str | None
    state: str
    dn: str | None
    realm: str | None


@dataclasses.dataclass(frozen=True)
class Trustee:
    """The owner or a SID of the DACL, and what a token with only that SID and Everyone gets."""

    sid: Sid
    name: str | None
    granted: int


@dataclasses.dataclass(frozen=True)
class Grant:
    """What an account's full token gets.

    `via` is the chain of groups to the deciding ACE, or to the `privilege`.

    `together_with` has the further SIDs of the token that give rights which the deciding one does
    not.
    """

    account: Account
    granted: int
    via: tuple[Sid, ...]
    privilege: str | None
    together_with: tuple[Sid, ...]


@dataclasses.dataclass(frozen=True, kw_only=True)
class Holders(Answer):
    """Who gets the rights on one object.

    `notes` say what the evidence cannot tell. If `reason` is set, there is no answer or only part
    of one.
    """

    record: Record
    trustees: tuple[Trustee, ...]
    accounts: tuple[Grant, ...]
    notes: tuple[str, ...]
    reason: str | None


def holders_from(cursor: _native.WhoCursor) -> Iterator[Holders]:
    has_answered = False
    for descriptor, trustees, accounts, notes, reason, (line, text) in iter(cursor.next, None):
        has_answered = True
        yield Holders(
            record=Record(descriptor),
            trustees=tuple(Trustee(*each) for each in trustees),
            accounts=tuple(Grant(Account(*account), *rest) for account, *rest in accounts),
            notes=notes,
            reason=reason,
            _json=line,
            _text=text,
        )
    if not has_answered:
        # An empty result would otherwise read as "no one".
        warn("the question applies to no record, so nothing was checked", EvidenceWarning)
