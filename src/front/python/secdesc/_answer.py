"""What the results of check, diff, who and report share, and what those functions take."""

from __future__ import annotations

import dataclasses
import json
from typing import Any, Protocol, TypeAlias, TypeVar

from . import _native
from ._types import Buffer


class HasDescriptor(Protocol):
    """A Record."""

    @property
    def descriptor(self) -> _native.Descriptor: ...


Subject: TypeAlias = _native.Descriptor | HasDescriptor | str | Buffer
Item = TypeVar("Item")


def descriptor_of(subject: Subject) -> _native.Descriptor:
    """A descriptor from itself, a record, SDDL or bytes."""
    found: Any = getattr(subject, "descriptor", subject)
    if isinstance(found, _native.Descriptor):
        return found
    return _native.parse(found, None) if isinstance(found, str) else _native.decode(found)


def from_json(cls: type[Item], keys: dict[str, Any], **converted: Any) -> Item:
    """A dataclass whose fields are named like the keys of a JSON object.

    A missing key leaves the field's default.
    """
    names = {field.name for field in dataclasses.fields(cls)}  # type: ignore[arg-type]
    plain = {
        key: tuple(value) if isinstance(value, list) else value
        for key, value in keys.items()
        if key in names
    }
    return cls(**plain | converted)


def sid_or_alias(text: str | None) -> _native.Sid | None:
    """A SID from JSON, which has the alias of one whose domain is not known."""
    return None if text is None else _native.sid_or_alias(text)


@dataclasses.dataclass(frozen=True, kw_only=True)
class Answer:
    """str() gives what the command prints, and to_dict() its JSON."""

    _json: str = dataclasses.field(repr=False)
    _text: str = dataclasses.field(repr=False, compare=False)

    def to_dict(self) -> dict[str, Any]:
        """What the command gives under --json."""
        answer: dict[str, Any] = json.loads(self._json)
        return answer

    def __str__(self) -> str:
        return self._text.rstrip("\n")
