"""Reading evidence lazily.

A native thread reads a little ahead, and all Python code runs on the caller's thread.
"""

from __future__ import annotations

import atexit
import contextlib
import dataclasses
import os
import sysconfig
import threading
from collections.abc import Generator, Iterator, Sequence
from typing import Any, cast

from . import _native
from ._descriptor import SecurityDescriptor
from ._errors import EvidenceError, EvidenceNote, EvidenceWarning, Problem, warn
from ._names import Names
from ._record import Record
from ._sources import Input, Readable, Source, Stream, as_file, input_for
from ._types import Buffer, Path

_CARVED_AT_ONCE = 1 << 20


class Threads:
    """The readings that have a thread in this process.

    None may still run when the C++ runtime shuts down.
    """

    def __init__(self) -> None:
        self.running: set[_native.Reading] = set()
        self.is_exiting = False
        atexit.register(self.close_all)
        if hasattr(os, "register_at_fork"):
            os.register_at_fork(after_in_child=self.running.clear)

    def start(self, inputs: Sequence[Input], **options: Any) -> _native.Reading:
        self.end_daemon_at_exit()
        reading = _native.Reading(
            tuple((each.kind, each.name, each.size) for each in inputs),
            extractor_folder=os.fsencode(sysconfig.get_path("scripts")),
            **options,
        )
        self.running.add(reading)
        return reading

    def events_of(self, reading: _native.Reading) -> Iterator[Any]:
        """It never ends by itself, so that a reading that was cut short cannot pass as whole."""
        while reading in self.running:
            for event in reading.receive():
                if reading in self.running:
                    yield event
        self.end_daemon_at_exit()
        raise RuntimeError("a reading cannot go on in a forked process, or while Python exits")

    def end_daemon_at_exit(self) -> None:
        if self.is_exiting and threading.current_thread().daemon:
            raise SystemExit

    def close(self, reading: _native.Reading) -> None:
        if reading in self.running:
            self.running.discard(reading)
            reading.close()

    def close_all(self) -> None:
        self.is_exiting = True
        for reading in list(self.running):
            self.close(reading)


_threads = Threads()


def _with_origin(origin: str, text: object) -> str:
    return f"{origin}: {text}" if origin else str(text)


class Failures:
    """Inputs that could not be read.

    They are warnings once there is a record, and an error if there never is one.
    """

    def __init__(self) -> None:
        self.held: list[Problem] = []

    def hold(self, origin: str, problem: Problem) -> None:
        self.held.append(
            dataclasses.replace(problem, message=_with_origin(origin, problem.message))
        )

    def warn(self) -> None:
        while self.held:
            warn(str(self.held.pop(0)), EvidenceWarning)

    def raise_first(self) -> None:
        if self.held:
            first = self.held.pop(0)
            self.warn()
            raise EvidenceError(first)


def run(inputs: Sequence[Input], **options: Any) -> Generator[Record, None, _native.Case | None]:
    """Yields the records of the inputs, or under `collect` returns them all as a case."""
    reading = _threads.start(inputs, **options)
    failures = Failures()
    has_records = False
    try:
        for event in _threads.events_of(reading):
            match event:
                case SecurityDescriptor():
                    has_records = True
                    failures.warn()
                    yield Record(event)
                case ("request", index, offset, size):
                    inputs[index].answer(reading, offset, size)
                case ("note" | "warning" as level, origin, message):
                    warn(
                        _with_origin(origin, message),
                        EvidenceNote if level == "note" else EvidenceWarning,
                    )
                case ("failure", origin, problem):
                    failures.hold(origin, problem)
                case ("thrown", message):
                    raise EvidenceError(Problem("damaged", f"the reading ended early: {message}"))
                case ("end", collected):
                    if not has_records and not collected:
                        failures.raise_first()
                    failures.warn()
                    return cast("_native.Case | None", collected)
    finally:
        _threads.close(reading)
    return None


def read(
    *sources: Source,
    format: str = "auto",
    names: Names | None = None,
    all_objects: bool = False,
    replay: bool = True,
    deep: bool = False,
) -> Generator[Record, None, None]:
    """Yields the records of any evidence that the command reads, recognised by its content.

    A source is the path of a file or a folder, a binary file object from its present position on,
    or bytes. Only a path can be a disk image or an event log, or bring a hive's logs and an $MFT's
    $SDS along. A file object stays open.

    `format` is "auto" or one of the command's --from formats. `names` gives the domain for aliases
    in SDDL. `all_objects` also yields objects without a descriptor. `replay` applies the logs of a
    dirty hive in memory. `deep` also reads the hives, the Security log and ntds.dit inside a disk
    image.

    Damage is a record with `problems`. An input that cannot be read is an EvidenceWarning, or an
    EvidenceError if there is no record at all. To stop early, drop the iterator or call its
    close().
    """
    inputs = inputs_for(sources)

    def records() -> Generator[Record, None, None]:
        yield from run(
            inputs,
            format=format,
            names=names,
            all_objects=all_objects,
            replay=replay,
            deep=deep,
            collect=False,
            jobs=0,
        )

    return records()


def collect(sources: Sequence[Source], **options: Any) -> _native.Case:
    """Reads everything into a case.

    No record passes through Python, so the generator only returns.
    """
    try:
        next(run(inputs_for(sources), all_objects=True, deep=True, collect=True, **options))
    except StopIteration as end:
        if isinstance(end.value, _native.Case):
            return end.value
    raise AssertionError("the reader did not collect its records")


def inputs_for(sources: Sequence[Source]) -> list[Input]:
    if not sources:
        raise TypeError("expected at least one source")
    return [input_for(source) for source in sources]


def carve(source: Path | Readable | Buffer) -> Generator[Record, None, None]:
    """Yields the sound self-relative descriptors at any offset of raw bytes, such as a dump."""
    if not isinstance(source, (str, os.PathLike)):
        return _carve(contextlib.nullcontext(as_file(source)))
    os.stat(source)
    return _carve_path(source)


def _carve_path(path: Path) -> Generator[Record, None, None]:
    yield from _carve(open(path, "rb"))


def _carve(opened: contextlib.AbstractContextManager[Any]) -> Generator[Record, None, None]:
    with opened as file:
        stream = Stream(file)
        carver = _native.Carver(stream.name)
        while piece := stream.read(0, _CARVED_AT_ONCE):
            yield from map(Record, carver.feed(piece))
        yield from map(Record, carver.feed(b""))
