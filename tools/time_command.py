#!/usr/bin/env python3
"""Times the whole `secdesc convert --from hex --to sddl` beside the same loop over Samba, file to file.

Usage: tools/time_command.py BUILD_FOLDER FILE_OF_HEX_LINES
"""
import os
import random
import subprocess
import sys
import tempfile
from pathlib import Path

COUNT = 100_000


def cpu_seconds(command: list[str], source: Path, target: Path) -> float:
    """User and system time, in the best of several runs."""
    times: list[float] = []
    for _ in range(7):
        target.unlink(missing_ok=True)
        with source.open("rb") as reading, target.open("wb") as writing:
            _, status, usage = os.wait4(subprocess.Popen(command, stdin=reading, stdout=writing).pid, 0)
        if status != 0:
            sys.exit(f"{command[0]} failed")
        times.append(usage.ru_utime + usage.ru_stime)
    return min(times)


def main(build: Path, samples: Path) -> None:
    samba = [str(build / "samba-convert")]
    usable = subprocess.run([*samba, "--usable"], input=samples.read_bytes(), capture_output=True, check=True).stdout
    with tempfile.TemporaryDirectory() as folder:
        source, target = Path(folder, "in"), Path(folder, "out")
        source.write_bytes(b"".join(random.Random(1).choices(usable.splitlines(keepends=True), k=COUNT)))
        own = cpu_seconds([str(build / "secdesc"), "convert", "--from", "hex", "--to", "sddl"], source, target)
        other = cpu_seconds(samba, source, target)
    print(f"{COUNT} descriptors, hex to SDDL: secdesc {own:.3f} s, Samba {other:.3f} s ({other / own:.1f}x)")


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(Path(sys.argv[1]), Path(sys.argv[2]))
