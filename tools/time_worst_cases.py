#!/usr/bin/env python3
"""Times the commands on single descriptors that are built to be slow within the format's limits.

Usage: tools/time_worst_cases.py BUILD_FOLDER
"""

import resource
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from pathlib import Path

FIRST_IDEOGRAPH = 0x4E00


def strings(numbers: Iterable[int]) -> str:
    """Each is one character, so that as many as possible fit."""
    return ",".join(f'"{chr(FIRST_IDEOGRAPH + number)}"' for number in numbers)


def attribute(name: str, numbers: Iterable[int]) -> str:
    return f'(RA;;;;;WD;("{name}",TS,0,{strings(numbers)}))'


def allow_if(condition: str) -> str:
    return f"(XA;;FA;;;WD;({condition}))"


def cases() -> dict[str, str]:
    trustees = "".join(f"(A;;FA;;;S-1-{100 + number})" for number in range(4095))
    comparisons = " || ".join(f"@User.level == {number}" for number in range(1000))
    long_list = allow_if(f"@Resource.a Any_of {{{strings(range(4500, 9000))}}}")
    many_aces = allow_if("@Resource.a Any_of @Resource.b") * 1299
    two_attributes = attribute("a", range(3900)) + attribute("b", range(3900, 7800))
    return {
        "4,095 ACEs, each for another trustee": f"D:{trustees}",
        "A condition of 1,000 comparisons": f"D:{allow_if(comparisons)}",
        "Any_of with 4,500 strings on each side": f"D:{long_list}S:{attribute('a', range(4500))}",
        "1,299 ACEs that compare 3,900 strings each": f"D:{many_aces}S:{two_attributes}",
    }


def cpu_seconds(command: list[str]) -> float:
    """An undetermined answer has exit code 2, so only a lack of output counts as a failure."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run(command, capture_output=True, check=False)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    if done.returncode != 0 and not done.stdout:
        sys.exit(done.stderr.decode())
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def main(build: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        first, second = Path(folder, "first"), Path(folder, "second")
        commands = [["show"], ["check", "--user", "BG"], ["lint"], ["diff", str(second)]]
        print("Seconds for show, check, lint and diff:")
        for name, sddl in cases().items():
            first.write_text(sddl, encoding="utf-8")
            second.write_text("FR".join(sddl.rsplit("FA", 1)), encoding="utf-8")
            program = str(Path(build, "secdesc"))
            times = [
                cpu_seconds([program, *command, str(first), "--from", "sddl", "--type", "file"])
                for command in commands
            ]
            print(" ", *(f"{seconds:.2f}" for seconds in times), name, sep="  ")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])
