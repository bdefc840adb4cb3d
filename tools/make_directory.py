#!/usr/bin/env python3
"""Writes a made-up Active Directory domain as LDIF, to measure `secdesc who` on.

Usage: tools/make_directory.py [--users 100000] [--groups 10000] [--units 500] [--seed 1]

It writes to standard output. Each group but the first few is nested in an earlier one, and each
user is in three groups. Each organisational unit lets one group reset the passwords of its users,
whose descriptors also have ACEs for SELF.
"""

import argparse
import base64
import random
import struct
import sys
import uuid
from collections.abc import Iterable, Iterator

ROOT = "DC=example,DC=test"
DOMAIN = "S-1-5-21-1111111111-2222222222-3333333333"
DOMAIN_ADMINS = f"{DOMAIN}-512"
ADMINISTRATORS, SYSTEM, SELF, AUTHENTICATED = "S-1-5-32-544", "S-1-5-18", "S-1-5-10", "S-1-5-11"
FULL_CONTROL, READ, READ_AND_WRITE_PROPERTY, CONTROL_ACCESS = 0xF01FF, 0x20094, 0x30, 0x100
RESET_PASSWORD = "00299570-246d-11d0-a768-00aa006e0529"
CHANGE_PASSWORD = "ab721a53-1e2f-11d0-9819-00aa0040529b"
PROPERTY_SETS = (
    "77b5b886-944a-11d1-aebd-0000f80367c1",
    "e45795b2-9455-11d1-aebd-0000f80367c1",
    "e45795b3-9455-11d1-aebd-0000f80367c1",
    "59ba2f42-79a2-11d0-9020-00c04fc2d3cf",
)
GLOBAL_SECURITY_GROUP, BUILTIN_GROUP = -2147483646, -2147483643
FIRST_GROUP_RID, TOP_GROUPS, GROUPS_OF_USER, ADMINS = 2000, 20, 3, 5


def sid_bytes(text: str) -> bytes:
    authority, *rest = map(int, text.split("-")[2:])
    return struct.pack(f"<BB6s{len(rest)}I", 1, len(rest), authority.to_bytes(6, "big"), *rest)


def allow(trustee: str, mask: int, object_type: str | None = None) -> bytes:
    typed = struct.pack("<I", 1) + uuid.UUID(object_type).bytes_le if object_type else b""
    body = struct.pack("<I", mask) + typed + sid_bytes(trustee)
    return struct.pack("<BBH", 5 if object_type else 0, 0, 4 + len(body)) + body


def descriptor(further_aces: Iterable[bytes] = ()) -> bytes:
    aces = [
        *further_aces,
        *(allow(each, FULL_CONTROL) for each in (DOMAIN_ADMINS, ADMINISTRATORS, SYSTEM)),
        allow(AUTHENTICATED, READ),
    ]
    owner = sid_bytes(DOMAIN_ADMINS)
    dacl = struct.pack("<BBHHH", 4, 0, 8 + sum(map(len, aces)), len(aces), 0) + b"".join(aces)
    return struct.pack("<BBHIIII", 1, 0, 0x8004, 20, 20, 0, 20 + len(owner)) + owner + dacl


def user_descriptor(helpdesk: str) -> bytes:
    return descriptor(
        [
            allow(helpdesk, CONTROL_ACCESS, RESET_PASSWORD),
            allow(SELF, CONTROL_ACCESS, CHANGE_PASSWORD),
            *(allow(SELF, READ_AND_WRITE_PROPERTY, each) for each in PROPERTY_SETS),
        ]
    )


def entry(
    dn: str, object_class: str, security: bytes, sid: str | None = None, **more: Iterable[object]
) -> str:
    lines = [f"dn: {dn}", f"objectClass: {object_class}"]
    if sid:
        lines.append(f"objectSid:: {base64.b64encode(sid_bytes(sid)).decode()}")
    lines += [f"{name}: {value}" for name, values in more.items() for value in values]
    return "\n".join(
        [*lines, f"nTSecurityDescriptor:: {base64.b64encode(security).decode()}", "", ""]
    )


def directory(users: int, groups: int, units: int, chooser: random.Random) -> Iterator[str]:
    plain = descriptor()

    def group(
        name: str, sid: str, members: Iterable[str], group_type: int = GLOBAL_SECURITY_GROUP
    ) -> str:
        return entry(
            f"CN={name},CN=Users,{ROOT}",
            "group",
            plain,
            sid,
            sAMAccountName=[name],
            groupType=[group_type],
            member=members,
        )

    user_dns = [f"CN=user{number},OU=unit{number % units},{ROOT}" for number in range(users)]
    members: list[list[str]] = [[] for _ in range(groups)]
    for number in range(TOP_GROUPS, groups):
        members[chooser.randrange(number)].append(f"CN=group{number},CN=Users,{ROOT}")
    for dn in user_dns:
        for number in chooser.sample(range(groups), min(GROUPS_OF_USER, groups)):
            members[number].append(dn)

    yield entry(ROOT, "domainDNS", plain, DOMAIN)
    yield group(
        "Administrators", ADMINISTRATORS, [f"CN=Domain Admins,CN=Users,{ROOT}"], BUILTIN_GROUP
    )
    yield group("Domain Admins", DOMAIN_ADMINS, user_dns[:ADMINS])
    yield group("Domain Users", f"{DOMAIN}-513", [])
    for number, listed in enumerate(members):
        yield group(f"group{number}", f"{DOMAIN}-{FIRST_GROUP_RID + number}", listed)
    of_unit = [
        user_descriptor(f"{DOMAIN}-{FIRST_GROUP_RID + chooser.randrange(groups)}")
        for _ in range(units)
    ]
    for number in range(units):
        yield entry(f"OU=unit{number},{ROOT}", "organizationalUnit", plain)
    for number, dn in enumerate(user_dns):
        yield entry(
            dn,
            "user",
            of_unit[number % units],
            f"{DOMAIN}-{FIRST_GROUP_RID + groups + number}",
            sAMAccountName=[f"user{number}"],
            primaryGroupID=[513],
            userAccountControl=[512],
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    for name, default in (("users", 100_000), ("groups", 10_000), ("units", 500), ("seed", 1)):
        parser.add_argument(f"--{name}", type=int, default=default)
    chosen = parser.parse_args()
    sys.stdout.writelines(
        directory(chosen.users, chosen.groups, chosen.units, random.Random(chosen.seed))
    )


if __name__ == "__main__":
    main()
