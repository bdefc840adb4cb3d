#!/usr/bin/env python3
"""Usage: tools/time_fleet.py BUILD_FOLDER HOST_FOLDER

Times `who` and `report` on copies of one host's hives, each with a machine SID of its own. It
prints how the time grows with the hosts, the memory for each object, and the gain of two threads.
"""

import json
import os
import struct
import subprocess
import sys
import tempfile
import time
from pathlib import Path

QUESTIONS = {"who": ["who", "--want", "WRITE_DAC"], "report": ["report"]}


def machine_sid(program: Path, host: Path) -> bytes:
    """The three numbers that end the SID of the host's SAM, as they are stored."""
    command = [str(program), "convert", "--to", "json", "--only-type", "sam-user", str(host)]
    line = subprocess.run(command, capture_output=True, check=True).stdout.splitlines()[0]
    return struct.pack("<3I", *map(int, json.loads(line)["account"]["sid"].split("-")[4:7]))


def copy_host(host: Path, own_sid: bytes, fleet: Path, count: int) -> None:
    """Files without the SID are the same on every host, and share their room on the disk."""
    for source in (path for path in host.rglob("*") if path.is_file()):
        content = source.read_bytes()
        copies = [fleet / f"{number:04}" / source.relative_to(host) for number in range(count)]
        for number, copy in enumerate(copies):
            copy.parent.mkdir(parents=True, exist_ok=True)
            if number == 0 or own_sid in content:
                copy.write_bytes(content.replace(own_sid, struct.pack("<3I", 1, 2, 1000 + number)))
            else:
                os.link(copies[0], copy)


def measure(command: list[str]) -> tuple[float, int]:
    """The least wall time of three runs, in seconds, and the peak memory in bytes."""
    results = []
    for _ in range(3):
        start = time.perf_counter()
        child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
        if child.returncode < 0:
            sys.exit(f"{command[1]} was ended by signal {-child.returncode}")
        results.append((time.perf_counter() - start, usage.ru_maxrss * 1024))
    return min(results)


def main(build: str, host_folder: str) -> None:
    program, host = Path(build).resolve() / "secdesc", Path(host_folder)
    report = subprocess.run([program, "report", "--json", host], capture_output=True).stdout
    objects = json.loads(report)["coverage"]["objects"]
    print(f"{objects:,} objects on each host")
    with tempfile.TemporaryDirectory() as folder:
        copy_host(host, machine_sid(program, host), Path(folder), 1000)
        hosts = sorted(map(str, Path(folder).iterdir()))
        for name, question in QUESTIONS.items():
            command = [str(program), *question]
            one_thread, _ = measure([*command, "--jobs", "1", *hosts[:100]])
            few, few_memory = measure([*command, "--jobs", "2", *hosts[:100]])
            many, many_memory = measure([*command, "--jobs", "2", *hosts])
            print(
                f"{name}: 100 hosts {few:.2f} s, {few_memory / 100 / objects:.0f} bytes an object; "
                f"1,000 hosts {many:.2f} s ({many / few:.1f} times), "
                f"{many_memory / 1000 / objects:.0f} bytes an object; "
                f"two threads take {few / one_thread:.2f} of the time of one"
            )


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
