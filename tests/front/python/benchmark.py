#!/usr/bin/env python3
"""Usage: benchmark.py [EVIDENCE...]

Times secdesc and its Python peers on the same descriptors: the distinct ones in the evidence, or
else generated ones. Only those count that have plain ACEs alone, and in which every library reads
the same SIDs and masks.
"""

import random
import sys
import time
from collections.abc import Callable
from typing import Any

import pyfwnt
from impacket.ldap.ldaptypes import SR_SECURITY_DESCRIPTOR
from winacl.dtyp.security_descriptor import SECURITY_DESCRIPTOR

import secdesc

ROUNDS = 7
SECONDS_IN_A_ROUND = 0.05
Fields = tuple[str, str, list[tuple[str, int]]]


def read_secdesc(blob: bytes) -> Fields:
    sd = secdesc.decode(blob)
    return str(sd.owner), str(sd.group), [(str(ace.sid), ace.mask) for ace in sd.dacl]


def read_libfwnt(blob: bytes) -> Fields:
    sd = pyfwnt.security_descriptor()
    sd.copy_from_byte_stream(blob)
    aces = sd.discretionary_acl.entries
    return (
        sd.owner.string,
        sd.group.string,
        [(ace.security_identifier.string, ace.access_mask) for ace in aces],
    )


def read_impacket(blob: bytes) -> Fields:
    sd = SR_SECURITY_DESCRIPTOR(data=blob)
    aces = [
        (ace["Ace"]["Sid"].formatCanonical(), ace["Ace"]["Mask"]["Mask"]) for ace in sd["Dacl"].aces
    ]
    return sd["OwnerSid"].formatCanonical(), sd["GroupSid"].formatCanonical(), aces


def print_winacl(blob: bytes) -> Any:
    return SECURITY_DESCRIPTOR.from_bytes(blob).to_sddl()


def generated() -> list[bytes]:
    """Descriptors like those of a file server with 500 accounts."""
    chance = random.Random(1)

    def trustee() -> str:
        account = f"S-1-5-21-1004336348-1177238915-682003330-{chance.randrange(1000, 1500)}"
        return chance.choice(["SY", "BA", "BU", "AU", account, account])

    def ace() -> str:
        flags = chance.choice(["", "ID", "OICI"])
        rights = chance.choice(["FA", "FR", "0x1301bf"])
        return f"(A;{flags};{rights};;;{trustee()})"

    texts = (
        f"O:{trustee()}G:{trustee()}D:" + "".join(ace() for _ in range(chance.randint(2, 8)))
        for _ in range(500)
    )
    return [bytes(secdesc.parse(text)) for text in texts]


def is_read_alike(blob: bytes) -> bool:
    sd = secdesc.decode(blob)
    if len(sd.sacl) != 0 or any(ace.type > secdesc.AceType.DENIED for ace in sd.dacl):
        return False
    try:
        return read_secdesc(blob) == read_libfwnt(blob) == read_impacket(blob) and bool(
            print_winacl(blob)
        )
    except Exception:  # The peers refuse a descriptor in many ways.
        return False


def microseconds_each(work: Callable[[bytes], object], blobs: list[bytes]) -> float:
    start, passes = time.process_time(), 0
    while (spent := time.process_time() - start) < SECONDS_IN_A_ROUND:
        for blob in blobs:
            work(blob)
        passes += 1
    return spent * 1e6 / (passes * len(blobs))


def main(paths: list[str]) -> None:
    found = (
        [record.descriptor for record in secdesc.read(*paths)]
        if paths
        else map(secdesc.decode, generated())
    )
    distinct = dict.fromkeys(bytes(sd) for sd in found if sd.is_sound and not sd.is_symbolic)
    blobs = list(filter(is_read_alike, distinct))
    if not blobs:
        sys.exit("no descriptor is read alike by all")
    ace_count = sum(len(secdesc.decode(blob).dacl) for blob in blobs)
    print(f"{len(blobs)} descriptors with {ace_count} ACEs")
    tasks: dict[str, dict[str, Callable[[bytes], object]]] = {
        "SIDs and masks": {
            "secdesc": read_secdesc,
            "libfwnt": read_libfwnt,
            "impacket": read_impacket,
        },
        "SDDL": {"secdesc": secdesc.to_sddl, "winacl": print_winacl},
    }
    for task, libraries in tasks.items():
        rounds = [
            [microseconds_each(work, blobs) for work in libraries.values()] for _ in range(ROUNDS)
        ]
        best = [min(times) for times in zip(*rounds)]
        for library, each in zip(libraries, best):
            print(f"{task:16}{library:10}{each:10.2f} us{each / best[0]:10.1f} x")


if __name__ == "__main__":
    main(sys.argv[1:])
