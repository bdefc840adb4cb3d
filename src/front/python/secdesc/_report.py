"""The review of a whole case."""

from __future__ import annotations

import dataclasses
import json

from ._answer import Answer, from_json, sid_or_alias
from ._enums import Severity
from ._native import Sid
from ._review import Change


@dataclasses.dataclass(frozen=True)
class ReportFinding:
    """A finding, once for all the `objects` where it was set.

    `affected` also counts what inherits it, and `hosts` names the machines of the objects.

    It is `stock` if Windows sets it by itself, or if the baseline has it too.
    """

    code: str
    severity: Severity
    stock: bool
    message: str
    trustee: Sid | None
    objects: tuple[str, ...]
    affected: int
    hosts: tuple[str, ...] = ()


@dataclasses.dataclass(frozen=True)
class ReportChange:
    """The logged changes that have the same type, old value and new value.

    `first` and `last` are ISO 8601.
    """

    count: int
    actors: tuple[str, ...]
    objects: tuple[str, ...]
    changes: tuple[Change, ...]
    first: str | None = None
    last: str | None = None


@dataclasses.dataclass(frozen=True, kw_only=True, repr=False)
class Report(Answer):
    """Every finding, gravest first and stock ones last, and the logged changes.

    to_dict() has more detail.
    """

    findings: tuple[ReportFinding, ...]
    changes: tuple[ReportChange, ...]
    _html: str

    def to_html(self) -> str:
        """One page that loads nothing else."""
        return self._html

    def __repr__(self) -> str:
        return f"<Report: {len(self.findings)} findings, {len(self.changes)} changes>"


def report_from(line: str, text: str, html: str) -> Report:
    keys = json.loads(line)
    findings = (
        from_json(
            ReportFinding,
            each,
            severity=Severity(each["severity"]),
            trustee=sid_or_alias(each.get("trustee")),
        )
        for each in keys["findings"]
    )
    changes = (
        from_json(
            ReportChange,
            each,
            changes=tuple(from_json(Change, change) for change in each["changes"]),
        )
        for each in keys["changes"]
    )
    return Report(
        findings=tuple(findings), changes=tuple(changes), _json=line, _text=text, _html=html
    )
