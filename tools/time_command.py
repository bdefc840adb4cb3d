#!/usr/bin/env python3
"""Times whole commands, file to file, as CPU time in the best of several runs.

It compares the commands with each other on a made-up volume whose files share their descriptors.
With a file of hex lines, it also compares `secdesc convert --from hex --to sddl` with the same loop
over Samba.

Usage: tools/time_command.py BUILD_FOLDER [FILE_OF_HEX_LINES]
"""

import os
import random
import subprocess
import sys
import tempfile
from pathlib import Path

HEX_LINES = 100_000
VOLUME_FILES = 300_000
RUNS = 7
VOLUME_COMMANDS = (
    "convert --to sddl",
    "check --user S-1-5-21-1-2-3-1001 --want write",
    "lint",
    "show",
    "convert --to json",
    "convert --to csv",
)


def cpu_seconds(command: list[str], source: Path, target: Path) -> float:
    """User and system time of one run."""
    target.unlink(missing_ok=True)
    with source.open("rb") as reading, target.open("wb") as writing:
        child = subprocess.Popen(command, stdin=reading, stdout=writing, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(child.pid, 0)
    # 1 is an answer: a denial, or findings.
    if os.waitstatus_to_exitcode(status) not in (0, 1):
        sys.exit(f"{' '.join(command)} failed")
    return float(usage.ru_utime + usage.ru_stime)


def best_times(commands: list[list[str]], source: Path) -> list[float]:
    """The commands take turns, so that a busy moment does not fall on one alone."""
    target = source.with_name("out")
    rounds = [[cpu_seconds(command, source, target) for command in commands] for _ in range(RUNS)]
    return [min(times) for times in zip(*rounds)]


def time_hex_lines(build: Path, samples: Path, source: Path) -> None:
    samba = [str(build / "samba-convert")]
    usable = subprocess.run(
        [*samba, "--usable"], input=samples.read_bytes(), capture_output=True, check=True
    ).stdout
    source.write_bytes(
        b"".join(random.Random(1).choices(usable.splitlines(keepends=True), k=HEX_LINES))
    )
    own, other = best_times(
        [[str(build / "secdesc"), "convert", "--from", "hex", "--to", "sddl"], samba], source
    )
    print(
        f"{HEX_LINES} descriptors, hex to SDDL: "
        f"secdesc {own:.4f} s, Samba {other:.3f} s ({other / own:.1f}x)"
    )


def time_volume(build: Path, source: Path) -> None:
    make_files = [
        sys.executable,
        str(Path(__file__).with_name("make_files.py")),
        "--files",
        str(VOLUME_FILES),
    ]
    with source.open("wb") as writing:
        subprocess.run(make_files, stdout=writing, check=True)
    times = best_times(
        [[str(build / "secdesc"), *command.split()] for command in VOLUME_COMMANDS], source
    )
    print(f"{VOLUME_FILES} JSON records of one volume, and the cost beside the first command:")
    for command, seconds in zip(VOLUME_COMMANDS, times):
        print(f"  {seconds:.3f} s  {seconds / times[0]:.2f}x  {command}")


def main(build: str, samples: str = "") -> None:
    with tempfile.TemporaryDirectory() as folder:
        if samples:
            time_hex_lines(Path(build), Path(samples), Path(folder, "in"))
        time_volume(Path(build), Path(folder, "in"))


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    main(*sys.argv[1:])
