"""A descriptor with what the evidence says about it."""

from __future__ import annotations

import dataclasses
import functools
import json
from typing import Any

from . import _access, _review
from ._descriptor import SecurityDescriptor
from ._enums import ObjectType
from ._errors import Problem
from ._names import Names
from ._origin import Origin, origin_from_json


@dataclasses.dataclass(frozen=True, eq=False, repr=False)
class Record:
    """One object in the evidence. It holds its own copy of everything, so it outlives the reading.

    There always is a `descriptor`. Where `problems` is not empty, some of its parts may be damaged
    or unreadable. Text comes from the evidence as it is: pass it through printable() before you
    show it.
    """

    descriptor: SecurityDescriptor

    @functools.cached_property
    def _context(self) -> dict[str, Any]:
        context: dict[str, Any] = json.loads(self.descriptor._render("brief", None, None))
        context.pop("hex", None)
        return context

    @property
    def name(self) -> str | None:
        """The object's path, registry key or distinguished name."""
        return self.descriptor._name

    @property
    def type(self) -> ObjectType | None:
        """What the descriptor protects, if the evidence tells."""
        return self.descriptor.type

    @property
    def problems(self) -> tuple[Problem, ...]:
        """The damage that was found. It is empty for a sound record."""
        return self.descriptor.problems

    @property
    def warnings(self) -> tuple[str, ...]:
        """What is worth knowing, though the descriptor is whole."""
        return tuple(self._context.get("warnings", ()))

    @property
    def origin(self) -> Origin:
        """Where it was found."""
        return origin_from_json(self._context["origin"])

    @property
    def object_class(self) -> str | None:
        """A directory object's most specific class, such as "user"."""
        return self._context.get("class")

    @property
    def account(self) -> dict[str, Any] | None:
        """What this record alone says about its principal, with the keys of the JSON."""
        return self.to_dict()["account"] if "account" in self._context else None

    @property
    def is_fragment(self) -> bool:
        """Whether the source does not claim to give the DACL, as with an event's audit list."""
        return bool(self._context.get("fragment"))

    @property
    def is_template(self) -> bool:
        """Whether Windows maps the generic rights before it uses this descriptor."""
        return bool(self._context.get("template"))

    @property
    def lacks_descriptor(self) -> bool:
        """Whether the evidence names the object but gives no descriptor.

        See `all_objects` of read().
        """
        return bool(self._context.get("lacks_descriptor"))

    def to_dict(self, *, names: Names | None = None) -> dict[str, Any]:
        """What `secdesc convert --to json` gives."""
        return self.descriptor.to_dict(names=names)

    check = _access.check
    diff = _review.diff
    lint = _review.lint

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Record):
            return NotImplemented
        return self.descriptor == other.descriptor and self._context == other._context

    def __hash__(self) -> int:
        return hash((self.descriptor, self.name))

    def __str__(self) -> str:
        """Its origin in a few words, safe to print."""
        return self.descriptor._render("origin", None, None)

    def __repr__(self) -> str:
        return f"<Record {self}: {self.descriptor}>"
