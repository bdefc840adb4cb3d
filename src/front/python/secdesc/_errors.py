"""Exceptions and warnings, and the Problem that describes one fault."""

import dataclasses
import sys
import types
import warnings


@dataclasses.dataclass(frozen=True)
class Problem:
    """A fault, with its place and cause.

    `code` is stable, such as "bad-offset", and `message` is safe to print.

    `offset` counts bytes from 0, `line` and `column` count from 1, and `ace` is the index of the
    ACE at fault.
    """

    code: str
    message: str
    offset: int | None = None
    line: int | None = None
    column: int | None = None
    ace: int | None = None

    def __str__(self) -> str:
        numbers = {"line": self.line, "column": self.column, "offset": self.offset}
        place = ", ".join(
            f"{unit} {number}" for unit, number in numbers.items() if number is not None
        )
        return f"{place}: {self.message}" if place else self.message


class Error(ValueError):
    """The base of this package's exceptions. It has the fields of its `problem`."""

    def __init__(self, problem: Problem | str) -> None:
        self.problem = (
            problem if isinstance(problem, Problem) else Problem("invalid-argument", problem)
        )
        super().__init__(str(self.problem))
        self.code = self.problem.code
        self.offset = self.problem.offset
        self.line = self.problem.line
        self.column = self.problem.column


class DecodeError(Error):
    """The bytes are no sound descriptor, ACE or SID. `offset` says where."""


class SddlError(Error):
    """The text does not parse, and `column` says where.

    Or the descriptor cannot be printed as SDDL.
    """


class EvidenceError(Error):
    """An input was refused, or holds no descriptor."""


class SddlWarning(UserWarning):
    """The SDDL that was printed says less than the bytes do."""


class EvidenceWarning(UserWarning):
    """Something is worth knowing about an input as a whole, such as that a hive is dirty."""


class EvidenceNote(EvidenceWarning):
    """A remark that casts no doubt on the records, such as a count of files passed over."""


def warn(message: str, category: type[Warning]) -> None:
    """Warns at the nearest caller outside this package."""
    level = 1
    frame: types.FrameType | None = sys._getframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, category, stacklevel=level)
