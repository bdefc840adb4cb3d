"""The kinds of input that can be read, each with the way to answer a reader's requests for it."""

from __future__ import annotations

import io
import itertools
import os
from collections.abc import Iterable
from typing import Any, Protocol, TypeAlias

from . import _native
from ._descriptor import SecurityDescriptor
from ._record import Record
from ._types import Buffer, Path

_RECORDS_IN_A_REPLY = 256


class Readable(Protocol):
    """A binary file object."""

    def read(self, size: int, /) -> bytes: ...


Source: TypeAlias = Path | Readable | Buffer | Record | Iterable[Record | SecurityDescriptor]


class Input:
    """A file or a folder, which the reader opens itself.

    The subclasses are what only Python can read.
    """

    kind = "path"
    size = 0

    def __init__(self, name: bytes) -> None:
        self.name = name

    def answer(self, reading: _native.Reading, offset: int, size: int) -> None:
        reading.answer_with_bytes(self.read(offset, size))

    def read(self, offset: int, size: int) -> bytes:
        raise NotImplementedError


class Stream(Input):
    """A file object that is read once, in order."""

    kind = "stream"

    def __init__(self, file: Any) -> None:
        if isinstance(file, io.TextIOBase):
            raise TypeError("the file must be opened in binary mode")
        name = getattr(file, "name", None)
        super().__init__(os.fsencode(name) if isinstance(name, (str, bytes)) else b"")
        self.file = file

    def read(self, offset: int, size: int) -> bytes:
        # read1() gives what a slow pipe has so far.
        piece = (
            self.file.read1(size)
            if isinstance(self.file, io.BufferedReader)
            else self.file.read(size)
        )
        if not isinstance(piece, (bytes, bytearray, memoryview)):
            raise TypeError(f"read() must return bytes, not {type(piece).__name__}")
        piece = bytes(piece)
        if len(piece) > size:
            raise OSError(f"read() returned {len(piece)} bytes, but only {size} were asked for")
        return piece


class Seekable(Stream):
    """A file object from its present position to its end."""

    kind = "seekable"

    def __init__(self, file: Any) -> None:
        super().__init__(file)
        self.start = file.tell()
        file.seek(0, os.SEEK_END)
        self.size = max(file.tell() - self.start, 0)
        file.seek(self.start)

    def read(self, offset: int, size: int) -> bytes:
        self.file.seek(self.start + offset)
        pieces = []
        while size > 0 and (piece := super().read(offset, size)):
            pieces.append(piece)
            size -= len(piece)
        return b"".join(pieces)


class Records(Input):
    """Records that were read before."""

    kind = "records"

    def __init__(self, records: Iterable[Record | SecurityDescriptor]) -> None:
        super().__init__(b"")
        self.records = iter(records)

    def answer(self, reading: _native.Reading, offset: int, size: int) -> None:
        batch = itertools.islice(self.records, _RECORDS_IN_A_REPLY)
        reading.answer_with_records(tuple(map(_descriptor_in, batch)))


def _descriptor_in(item: object) -> SecurityDescriptor:
    if isinstance(item, (str, os.PathLike)):
        raise TypeError(
            "a list may hold only records; pass each path as an argument of its own, as in *paths"
        )
    if not isinstance(item, (Record, SecurityDescriptor)):
        raise TypeError(f"expected a Record or a SecurityDescriptor, not {type(item).__name__}")
    return item.descriptor if isinstance(item, Record) else item


def as_file(source: Any) -> Any:
    """A file object as it is, or one over a buffer, which is copied unless it is bytes."""
    return source if hasattr(source, "read") else io.BytesIO(_native.bytes_of(source))


def input_for(source: Source) -> Input:
    """It raises OSError at once for a path that does not exist."""
    if isinstance(source, (str, os.PathLike)):
        os.stat(source)
        name = os.fsencode(source)
        return Input(b"./-" if name == b"-" else name)  # To the reader, a dash is standard input.
    if isinstance(source, (Record, SecurityDescriptor)):
        return Records([source])
    try:
        file = as_file(source)
    except TypeError:
        if isinstance(source, Iterable):
            return Records(source)
        raise TypeError(
            f"expected a path, a binary file object or bytes, not {type(source).__name__}"
        ) from None
    try:
        if not hasattr(file, "seekable") or file.seekable():
            seekable = Seekable(file)
            if seekable.size != 0:  # A device may claim to be empty.
                return seekable
    except (AttributeError, io.UnsupportedOperation):
        pass
    return Stream(file)
