"""SecurityDescriptor, and the functions that make one.

Its fields are in the native base class, for speed.
"""

from __future__ import annotations

import json
import pickle
from collections.abc import Callable, Iterable
from typing import Any, Literal

from . import _access, _native, _review
from ._enums import Control, ObjectType
from ._errors import Error, warn
from ._names import Names
from ._types import AceLike, Buffer, SidLike

_KEEP: Any = object()
_NO_PARTS = bytes([1, 0, 0, 0x80]) + bytes(16)


class SecurityDescriptor(_native.Descriptor):
    """An owner, a group, a DACL and a SACL. It never changes: each edit returns a new one.

    decode() and parse() read one. To build one, give its parts. An ACL is an Acl or a list of ACEs,
    and None leaves a part out. A descriptor from a Record keeps that record's type and context. Two
    are equal if their bytes are.
    """

    __slots__ = ()

    def __init__(
        self,
        *,
        owner: SidLike | None = None,
        group: SidLike | None = None,
        dacl: Iterable[AceLike] | None = None,
        sacl: Iterable[AceLike] | None = None,
        control: int = 0,
    ) -> None:
        super().__init__(
            decode(_NO_PARTS).replace(
                owner=owner, group=group, dacl=dacl, sacl=sacl, control=control
            )
        )

    @property
    def control(self) -> Control:
        """Its control bits."""
        return Control(self._control)

    @property
    def type(self) -> ObjectType | None:
        """What it protects, if the evidence tells. The bytes themselves do not."""
        return None if self._type is None else ObjectType(self._type)

    def to_sddl(self, names: Names | None = None) -> str:
        """`sddl`, with aliases such as DA for the domain and machine of `names`."""
        return _native.to_sddl(self, names)

    def to_dict(self, *, type: str | None = None, names: Names | None = None) -> dict[str, Any]:
        """What `secdesc convert --to json` gives. It also serves for a damaged descriptor."""
        described: dict[str, Any] = json.loads(self._render("json", type, names))
        return described

    def describe(self, *, type: str | None = None, names: Names | None = None) -> str:
        """What `secdesc show` prints: the owner, group, control flags and a table for each ACL."""
        return self._render("text", type, names)

    def dump(self, *, type: str | None = None, names: Names | None = None) -> str:
        """Every range of bytes beside its field and value."""
        return self._render("dump", type, names)

    def encode(self, *, packed: bool = False) -> bytes:
        """The self-relative form. `packed` gives Windows' own layout, without gaps or slack.

        It raises Error if a part is damaged, whereas bytes() gives the bytes as they were found.
        """
        return self._encode(packed)

    def encode_absolute(self, base: int, *, bits: Literal[32, 64], packed: bool = False) -> bytes:
        """An absolute header and then the parts, with pointers for an image loaded at `base`."""
        return self._encode_absolute(base, bits, packed)

    def replace(
        self,
        *,
        owner: SidLike | None = _KEEP,
        group: SidLike | None = _KEEP,
        dacl: Iterable[AceLike] | None = _KEEP,
        sacl: Iterable[AceLike] | None = _KEEP,
        control: int = _KEEP,
    ) -> SecurityDescriptor:
        """A copy with the given parts.

        None removes a part, and every damaged part must be replaced.
        """
        parts = {"owner": owner, "group": group, "dacl": dacl, "sacl": sacl, "control": control}
        return _native.replace(
            self, {name: part for name, part in parts.items() if part is not _KEEP}
        )

    def add(self, *aces: AceLike) -> SecurityDescriptor:
        """A copy with each ACE in its canonical place, in the ACL that its type belongs to."""
        edited = _native.add(self, aces)
        if edited.dacl.state != self.dacl.state:
            warn(
                "there was no DACL, so all access that the new ACEs do not grant is now denied",
                UserWarning,
            )
        return edited

    def remove(self, *trustees: SidLike) -> SecurityDescriptor:
        """A copy without the ACEs of these trustees, in either ACL, whether inherited or not."""
        return _native.remove(self, trustees)

    def sorted(self) -> SecurityDescriptor:
        """A copy whose DACL is in canonical order. That can change who has access."""
        return _native.sort(self)

    def block_inheritance(self, *, keep: bool, sacl: bool = False) -> SecurityDescriptor:
        """A copy whose DACL, or SACL, is protected.

        Inherited ACEs become explicit if `keep`, and go otherwise.
        """
        return _native.block_inheritance(self, sacl, keep)

    check = _access.check
    diff = _review.diff
    lint = _review.lint

    def __bytes__(self) -> bytes:
        stored = self._stored
        return stored if stored and not self.is_symbolic else self.encode()

    def _key(self) -> bytes | str:
        # A damaged absolute descriptor has parts, but no block of bytes.
        return (
            self._stored
            if self._stored or not self._has_header
            else self._render("json", None, None)
        )

    def __eq__(self, other: object) -> bool:
        return (
            self._key() == other._key() if isinstance(other, SecurityDescriptor) else NotImplemented
        )

    def __hash__(self) -> int:
        return hash(self._key())

    def __str__(self) -> str:
        """Its SDDL, made safe to print, or its repr() if it has none."""
        sddl = self._quiet_sddl()
        return repr(self) if sddl is None else _native.printable(sddl)

    def __repr__(self) -> str:
        sddl = self._quiet_sddl()
        if sddl is not None:
            return f"<SecurityDescriptor {sddl!r}>"
        remark = f"damaged: {self.problems[0]}" if self.problems else "without an SDDL form"
        return f"<SecurityDescriptor {remark}>"

    def _quiet_sddl(self) -> str | None:
        sddl: str | None = self.to_dict()["sddl"] if self.is_sound else None
        return sddl

    def __copy__(self) -> SecurityDescriptor:
        return self

    def __deepcopy__(self, memo: object) -> SecurityDescriptor:
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        if not self._has_context:
            return decode, (self._stored,)
        if not self._stored and self._has_header:
            raise pickle.PicklingError(
                "a damaged absolute descriptor has no bytes to pickle; use to_dict()"
            )
        return _from_json, (self._render("brief", None, None),)


_native.set_descriptor_class(SecurityDescriptor)


def _from_json(line: str) -> SecurityDescriptor:
    return _native.from_json(line)


def decode(data: Buffer, /) -> SecurityDescriptor:
    """Reads the self-relative descriptor at the start of any buffer, or raises DecodeError.

    A bytes object is shared, and any other buffer is copied.
    """
    return _native.decode(data)


def salvage(data: Buffer, /) -> SecurityDescriptor:
    """Like decode(), but it goes on past damage.

    The result has every sound part and ACE, and lists its `problems`.
    """
    return _native.salvage(data)


def decode_absolute(
    memory: Buffer | Callable[[int, int], Buffer],
    address: int,
    *,
    bits: Literal[32, 64],
    base: int = 0,
) -> SecurityDescriptor:
    """Reads the descriptor, of either layout, whose header is at `address`.

    It goes on past damage as salvage() does.

    `memory` is a flat dump whose first byte lay at `base`, or a function read(address, size) that
    returns fewer bytes, or none, where memory is missing. Its exceptions pass through. `bits` is
    the width of the system's pointers.
    """
    if callable(memory):
        if base != 0:
            raise Error("base applies to a flat dump only")
        return _native.decode_absolute(memory, address, bits)
    with memoryview(memory).cast("B") as dump:

        def read(at: int, size: int) -> bytes:
            start = at - base
            return bytes(dump[start:][:size]) if start >= 0 else b""

        return _native.decode_absolute(read, address, bits)


def parse(text: str, /, names: Names | None = None) -> SecurityDescriptor:
    """Reads SDDL as Windows does, or raises SddlError.

    An alias such as DA needs the domain of `names`.
    """
    return _native.parse(text, names)


def to_sddl(data: Buffer | SecurityDescriptor, /, names: Names | None = None) -> str:
    """The SDDL that Windows would print for a self-relative descriptor.

    It raises DecodeError or SddlError.
    """
    return _native.to_sddl(data, names)
