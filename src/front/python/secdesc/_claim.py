"""Claims of a token and resource attributes of an object, which share one form."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterable
from typing import TYPE_CHECKING, Union

from ._enums import ClaimFlags, ClaimType
from ._errors import Error

if TYPE_CHECKING:
    from ._native import Sid

ClaimValue = Union[int, str, bool, bytes, "Sid"]

# A bool is an int too, so it comes first. Anything else must be a Sid.
_TYPE_OF_CLASS = {
    bool: ClaimType.BOOLEAN,
    int: ClaimType.INT64,
    str: ClaimType.STRING,
    bytes: ClaimType.OCTETS,
}


@dataclasses.dataclass(frozen=True, init=False)
class Claim:
    """A name with values of one type. By default the first value decides the type."""

    name: str
    values: tuple[ClaimValue, ...]
    type: ClaimType
    flags: ClaimFlags

    def __init__(
        self,
        name: str,
        values: ClaimValue | Iterable[ClaimValue],
        type: str | None = None,
        flags: int = 0,
    ) -> None:
        listed = (
            (values,)
            if isinstance(values, (str, bytes)) or not isinstance(values, Iterable)
            else tuple(values)
        )
        if type is None and not listed:
            raise Error("a claim without values needs a type")
        if type is None:
            type = next(
                (kind for cls, kind in _TYPE_OF_CLASS.items() if isinstance(listed[0], cls)),
                ClaimType.SID,
            )
        vars(self).update(name=name, values=listed, type=ClaimType(type), flags=ClaimFlags(flags))
