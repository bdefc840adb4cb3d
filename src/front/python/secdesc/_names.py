"""Names for SIDs, GUIDs and rights."""

from __future__ import annotations

import pathlib
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple
from uuid import UUID

from . import _native
from ._native import Sid
from ._types import Path, SidLike


class Names(_native.Naming):
    """Names for SIDs and GUIDs, and the SIDs that aliases such as DA and LA are relative to.

    Your own names take precedence over the built-in ones.

    `known` maps SIDs and UUIDs to names. `file` is a CSV file whose rows each have a SID or a GUID,
    and a name. `root` is the forest's root domain, which by default is `domain`.
    """

    __slots__ = ("_arguments",)

    def __init__(
        self,
        known: Mapping[Any, str] | Iterable[tuple[SidLike | UUID, str]] = (),
        *,
        domain: SidLike | None = None,
        machine: SidLike | None = None,
        root: SidLike | None = None,
        file: Path | None = None,
    ) -> None:
        csv = b"" if file is None else pathlib.Path(file).read_bytes()
        self._load(domain, machine, root, tuple(dict(known).items()), csv)

    def _load(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self._arguments = arguments

    def __reduce__(self) -> tuple[Any, ...]:
        return names_from, self._arguments

    def __repr__(self) -> str:
        if len(self._arguments) == 1:
            return "<Names of a case>"
        bases = zip(("domain", "machine", "root"), self._arguments)
        return (
            "<Names"
            + "".join(f" {key}={Sid(base)}" for key, base in bases if base is not None)
            + ">"
        )

    def name_of(self, id: SidLike | UUID) -> str | None:
        """The name of a SID or a UUID, or None. It may quote evidence: see printable()."""
        return _native.find_name(id, self)

    def sid(self, name: SidLike) -> Sid:
        """Finds a SID by its alias, or by its name in any case, with or without the domain."""
        return _native.find_sid(name, self)

    def guid(self, name: str) -> UUID:
        """Finds a directory's class, attribute or right by its name."""
        return _native.find_guid(name, self)


def names_from(*arguments: Any) -> Names:
    """From the arguments of the native class."""
    names = Names.__new__(Names)
    names._load(*arguments)
    return names


class GenericMapping(NamedTuple):
    """What the four generic rights stand for. A mask of 0 is not known."""

    read: int
    write: int
    execute: int
    all: int


def generic_mapping(type: str) -> GenericMapping:
    """The mapping of a type of object, such as "file"."""
    return GenericMapping(*_native.generic_mapping(type))


def parse_rights(text: str) -> int:
    """Reads numbers and names of rights joined by commas, such as "FILE_READ_DATA,WRITE_DAC".

    "read", "write", "execute" and "all" are the generic rights, and "max" is MAXIMUM_ALLOWED.
    """
    return _native.parse_rights(text)


def describe_rights(mask: int, type: str | None = None) -> str:
    """Windows' name for the whole mask, such as "Read & execute", or else the names of its bits."""
    return _native.describe_rights(mask, type)


def printable(text: str) -> str:
    """Text from evidence, with the characters that could act on a terminal written as escapes."""
    return _native.printable(text)
