#!/usr/bin/env python3
"""Writes a made-up volume as JSON Lines, to measure `secdesc report` on.

The same arguments give the same lines.

Usage: tools/make_files.py [--files 300000] [--unique-every 150] [--open-every 5000] > files.jsonl
"""

import argparse
import json
import random
import struct
import sys
from dataclasses import dataclass, replace

INHERITS, INHERITED = 0x03, 0x10
FULL, MODIFY, READ = 0x1F01FF, 0x1301BF, 0x1200A9
SYSTEM, ADMINISTRATORS, USERS, EVERYONE = (5, 18), (5, 32, 544), (5, 32, 545), (1, 0)
WORDS = """
    archive budget client design export invoice ledger minutes project quarter review summary
""".split()
DEEPEST = 8


@dataclass(frozen=True)
class Ace:
    flags: int
    mask: int
    sid: tuple[int, ...]


def sid_bytes(sid: tuple[int, ...]) -> bytes:
    return (
        bytes([1, len(sid) - 1])
        + sid[0].to_bytes(6, "big")
        + struct.pack(f"<{len(sid) - 1}I", *sid[1:])
    )


def descriptor_hex(aces: tuple[Ace, ...]) -> str:
    """A self-relative descriptor with an auto-inherited DACL, owned by Administrators."""
    body = b"".join(
        struct.pack("<BBHI", 0, ace.flags, 8 + len(sid_bytes(ace.sid)), ace.mask)
        + sid_bytes(ace.sid)
        for ace in aces
    )
    dacl = struct.pack("<BBHHH", 2, 0, 8 + len(body), len(aces), 0) + body
    owner = sid_bytes(ADMINISTRATORS)
    header = struct.pack(
        "<BBHIIII", 1, 0, 0x8404, 20 + len(dacl), 20 + len(dacl) + len(owner), 0, 20
    )
    return (header + dacl + owner + sid_bytes(SYSTEM)).hex()


def inherited(parent: tuple[Ace, ...], is_folder: bool) -> tuple[Ace, ...]:
    return tuple(replace(ace, flags=INHERITED | (INHERITS if is_folder else 0)) for ace in parent)


def write(name: str, number: int, is_folder: bool, digits: str) -> None:
    origin = {"file": "volume.dd", "record": number, "name": name}
    print(
        json.dumps({"origin": origin, "type": "directory" if is_folder else "file", "hex": digits})
    )


def write_volume(count: int, unique_every: int, open_every: int) -> None:
    choose = random.Random(1)
    root = (
        Ace(INHERITS, FULL, ADMINISTRATORS),
        Ace(INHERITS, FULL, SYSTEM),
        Ace(INHERITS, READ, USERS),
    )
    folders: list[tuple[str, tuple[Ace, ...]]] = [("", root)]
    known: dict[tuple[Ace, ...], str] = {}
    write("\\", 0, True, descriptor_hex(root))
    for number in range(1, count):
        path, parent = choose.choice(folders)
        is_folder = number % 10 == 0 and path.count("\\") < DEEPEST
        aces = inherited(parent, is_folder)
        flags = INHERITS if is_folder else 0
        if number % unique_every == 0:
            aces = (Ace(flags, MODIFY, (5, 21, 1, 2, 3, 1000 + number)), *aces)
        if number % open_every == 0:
            aces = (Ace(flags, MODIFY, EVERYONE), *aces)
        name = f"{path}\\{choose.choice(WORDS)}-{number}" + ("" if is_folder else ".docx")
        if is_folder:
            folders.append((name, aces))
        if aces not in known:
            known[aces] = descriptor_hex(aces)
        write(name, number, is_folder, known[aces])


def main() -> int:
    parser = argparse.ArgumentParser(description="Writes a made-up volume as JSON Lines.")
    parser.add_argument("--files", type=int, default=300_000, help="how many files and folders")
    parser.add_argument(
        "--unique-every", type=int, default=150, help="one in so many has an ACE that no other has"
    )
    parser.add_argument(
        "--open-every", type=int, default=5000, help="one in so many lets Everyone write"
    )
    chosen = parser.parse_args()
    write_volume(chosen.files, chosen.unique_every, chosen.open_every)
    return 0


if __name__ == "__main__":
    sys.exit(main())
