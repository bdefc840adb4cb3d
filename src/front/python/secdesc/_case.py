"""Evidence as a whole: its accounts, who gets a right, what changed, and the report."""

from __future__ import annotations

import functools
from collections.abc import Iterable, Iterator
from typing import Any
from uuid import UUID

from . import _access, _native
from ._answer import Subject, descriptor_of
from ._errors import Error, EvidenceNote, warn
from ._holders import Account, Holders, holders_from
from ._names import Names, names_from
from ._reading import collect
from ._record import Record
from ._report import Report, report_from
from ._review import Comparison, comparison_from
from ._sources import Source
from ._token import Token
from ._types import SidLike


class Case:
    """Evidence that is read once, kept in memory, and then asked about.

    It takes what read() takes, and records. `jobs` threads read the files, by default one for each
    core. No answer depends on their number.

    Iterating gives its records, including those that lack a descriptor. In the methods, `types` and
    `match` choose records by type and by patterns for the whole name, and `host` names the machine
    or domain of an object where the evidence does not show it. `logon` is "interactive", "network",
    "remote", "service" or "batch".
    """

    def __init__(
        self,
        *sources: Source,
        format: str = "auto",
        names: Names | None = None,
        replay: bool = True,
        jobs: int | None = None,
    ) -> None:
        self._contents = collect(sources, format=format, names=names, replay=replay, jobs=jobs or 0)

    def __len__(self) -> int:
        return len(self._contents)

    def __iter__(self) -> Iterator[Record]:
        return (Record(self._contents.record(index)) for index in range(len(self)))

    def __repr__(self) -> str:
        return f"<Case of {len(self)} records>"

    @functools.cached_property
    def names(self) -> Names:
        """The names that were given, and those that the evidence has."""
        return names_from(self._contents)

    @functools.cached_property
    def accounts(self) -> tuple[Account, ...]:
        """In the order of their SIDs. A BUILTIN group is there once for each machine and domain."""
        return tuple(Account(*fields) for fields in _native.accounts(self._contents))

    def account(self, name: SidLike) -> Account:
        """Finds an account by its SID, "name", "DOMAIN\\name" or distinguished name.

        It raises Error unless the evidence has exactly one.
        """
        sid = _native.account_sid(self._contents, name)
        found = [account for account in self.accounts if account.sid == sid]
        if len(found) != 1:
            raise Error(f"the evidence has {len(found) or 'no'} accounts with the SID {sid}")
        return found[0]

    def token(
        self,
        user: SidLike,
        on: Subject,
        *,
        groups: Iterable[SidLike] = (),
        logon: str | None = None,
        host: str | None = None,
        type: str | None = None,
    ) -> Token:
        """An account's token, with its nested groups and its privileges, as if elevated.

        It is made for the object `on`, since local groups and privileges differ between machines.
        """
        return Token._around(
            _native.account_token(
                self._contents,
                user,
                descriptor_of(on),
                groups=_listed(groups),
                logon=logon,
                host=host,
                type=type,
            )
        )

    def check(
        self,
        subject: Subject,
        /,
        user: SidLike,
        want: int | str = "max",
        *,
        logon: str | None = None,
        host: str | None = None,
        type: str | None = None,
        attribute: str | UUID | None = None,
        **options: Any,
    ) -> _access.Verdict:
        """secdesc.check() for an account of the evidence, with the evidence's names and schema."""
        descriptor = descriptor_of(subject)
        token = self.token(user, descriptor, logon=logon, host=host, type=type)
        return _access.check(
            descriptor, token, want, type=type, attribute=attribute, names=self.names, **options
        )

    def who(
        self,
        want: int | str = "max",
        *,
        can: str | None = None,
        attribute: str | None = None,
        types: Iterable[str] = (),
        match: str | Iterable[str] | None = None,
        logon: str | None = None,
        host: str | None = None,
        map_generic: bool = False,
        mapping: tuple[int, int, int, int] | None = None,
    ) -> Iterator[Holders]:
        """Yields who gets the rights on each object that the question applies to.

        By default any right counts.

        `can` is an action in a directory, such as "dcsync" or "password-reset", in place of `want`
        and `attribute`.
        """
        if can is not None and (want != "max" or attribute is not None):
            raise Error("can takes the place of want and attribute")
        cursor = _native.WhoCursor(
            self._contents,
            want=want,
            can=can,
            attribute=attribute,
            types=_listed(types),
            match=_listed(() if match is None else match),
            logon=logon,
            host=host,
            map_generic=map_generic,
            mapping=mapping,
        )
        return holders_from(cursor)

    def diff(self, after: Case, *, map_generic: bool = False) -> list[Comparison]:
        """The objects that differ in a later case, or that only one has.

        Objects are paired within one host and one volume or hive. `paired_by` says what matched a
        pair, and an EvidenceNote names the hosts and files that have no partner.
        """
        found, notes = self._contents.diff(_contents_of(after), map_generic=map_generic)
        for note in notes:
            warn(note, EvidenceNote)
        return [each for each in (comparison_from(*forms) for forms in found) if not each.same]

    def changes(self, *, map_generic: bool = False) -> list[Comparison]:
        """A comparison from the old value to the new one for each change that an event logs."""
        found, _ = self._contents.diff(None, map_generic=map_generic)
        return [comparison_from(*forms) for forms in found]

    def report(
        self,
        *,
        baseline: Case | Source | None = None,
        types: Iterable[str] = (),
        match: str | Iterable[str] | None = None,
        min_severity: str = "medium",
        stock: bool = False,
    ) -> Report:
        """Reviews the whole case, as `secdesc report` does.

        `baseline` is evidence from a known-good system.

        `min_severity` and `stock` choose the findings that the text and the HTML show. `findings`
        has them all.
        """
        if baseline is not None and not isinstance(baseline, Case):
            baseline = Case(baseline)
        return report_from(
            *self._contents.report(
                None if baseline is None else baseline._contents,
                types=_listed(types),
                match=_listed(() if match is None else match),
                min_severity=min_severity,
                stock=stock,
            )
        )


def _listed(items: Iterable[SidLike]) -> list[SidLike]:
    return [items] if isinstance(items, str) else list(items)


def _contents_of(case: Case) -> _native.Case:
    if not isinstance(case, Case):
        raise TypeError(f"expected a Case, not {type(case).__name__}")
    return case._contents


def who(
    *sources: Source, want: int | str = "max", can: str | None = None, **options: Any
) -> Iterator[Holders]:
    """Case(*sources).who(), for a single question."""
    return Case(*sources).who(want, can=can, **options)


def report(*sources: Source, baseline: Case | Source | None = None, **options: Any) -> Report:
    """Case(*sources).report()."""
    return Case(*sources).report(baseline=baseline, **options)
