"""Aliases for what arguments may be."""

import os
from typing import TYPE_CHECKING, TypeAlias

from ._native import Ace, Sid

if TYPE_CHECKING:
    from typing_extensions import Buffer as Buffer
else:
    Buffer = bytes | bytearray | memoryview

Path: TypeAlias = str | os.PathLike[str]
SidLike: TypeAlias = Sid | str | bytes
AceLike: TypeAlias = Ace | str
