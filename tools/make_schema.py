#!/usr/bin/env python3
"""Writes src/descriptor/names/schema/stock_tables.inc, the stock schema of Active Directory.

FOLDER holds these tab-separated files, each with a header line:

    classes.tsv                schemaIDGUID, lDAPDisplayName, subClassOf, defaultSecurityDescriptor
    attributes.tsv             schemaIDGUID, lDAPDisplayName, attributeSecurityGUID
    rights.tsv                 rightsGuid, name, kind
    server-2025-additions.tsv  guid, name, kind, subClassOf, defaultSecurityDescriptor
    stock-aces.tsv             dn_below_domain, class, type, trustee, mask, ace_flags, object_type,
                               inherited_object_type

The tables hold no pointers: text is an offset into one pool, and a row refers to another by its
index.
"""

import argparse
import csv
import textwrap
from dataclasses import dataclass
from pathlib import Path

OUTPUT = Path(__file__).resolve().parent.parent / "src/descriptor/names/schema/stock_tables.inc"

# In the order of schema_entry_kind.
KINDS = ["class", "attribute", "property-set", "extended-right", "validated-write"]
NO_ROW = 0xFFFF


@dataclass(frozen=True, order=True)
class Entry:
    guid: str
    kind: int
    name: str
    superclass: str
    property_set: str
    default_sddl: str


class Pool:
    """Distinct strings, each ended by a NUL."""

    def __init__(self) -> None:
        self.offsets = {"": 0}
        self.size = 1

    def add(self, text: str) -> int:
        if text not in self.offsets:
            if not text.isascii() or not text.isprintable() or set(text) & set('"\\'):
                raise ValueError(f"{text!r} would need escapes")
            self.offsets[text] = self.size
            self.size += len(text) + 1
        if self.size > 0xFFFF:
            raise ValueError("the text does not fit 16-bit offsets")
        return self.offsets[text]

    def literal(self) -> str:
        return "\n".join(f'"{text}\\0"' for text in self.offsets)


def read_rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE, restval=""))


def read_entries(folder: Path) -> list[Entry]:
    entries = []
    for file in ("classes.tsv", "attributes.tsv", "rights.tsv", "server-2025-additions.tsv"):
        for row in read_rows(folder / file):
            entries.append(
                Entry(
                    guid=row.get("schemaIDGUID") or row.get("rightsGuid") or row["guid"],
                    kind=KINDS.index(row["kind"]),
                    name=row.get("lDAPDisplayName") or row["name"],
                    superclass=row.get("subClassOf", ""),
                    property_set=row.get("attributeSecurityGUID", ""),
                    default_sddl=row.get("defaultSecurityDescriptor", "").replace(" ", ""),
                )
            )
    return sorted(entries)


def guid_halves(guid: str) -> str:
    digits = guid.replace("-", "")
    return f"{{0x{digits[:16]}, 0x{digits[16:]}}}"


class Tables:
    def __init__(self, entries: list[Entry]) -> None:
        self.entries = entries
        self.pool = Pool()
        self.sets = sorted({entry.property_set for entry in entries} - {""})
        self.by_name = sorted(
            range(len(entries)), key=lambda row: (entries[row].name.upper(), entries[row].kind)
        )
        self.row_of = {entries[row].name: row for row in reversed(self.by_name)}

    def entry_row(self, entry: Entry) -> str:
        parent = NO_ROW
        if entry.property_set:
            parent = self.sets.index(entry.property_set)
        elif entry.superclass not in ("", entry.name):
            parent = self.row_of[entry.superclass]
        name, default_sddl = self.pool.add(entry.name), self.pool.add(entry.default_sddl)
        numbers = f"{entry.kind}, {name}, {parent}, {default_sddl}"
        return f"{{{guid_halves(entry.guid)}, {numbers}}},  // {entry.name}"

    def ace_row(self, row: dict[str, str]) -> str:
        if row["type"] != "allow":
            raise ValueError("a stock ACE must be an allow")
        trustee = row["trustee"]
        rid = int(trustee.removeprefix("RID")) if trustee.startswith("RID") else 0
        texts = [
            self.pool.add(text)
            for text in (
                row["dn_below_domain"],
                row["class"],
                "" if rid else trustee.removeprefix("@"),
            )
        ]
        types = [
            self.row_of[row[key]] if row[key] else NO_ROW
            for key in ("object_type", "inherited_object_type")
        ]
        numbers = ", ".join(map(str, [*texts, rid, row["mask"], row["ace_flags"], *types]))
        return f"{{{numbers}}},  // {row['dn_below_domain'] or 'The domain'}: {trustee}"


def array(element: str, name: str, count: int, lines: list[str]) -> str:
    return "\n".join([f"constexpr std::array<{element}, {count}> {name}{{{{", *lines, "}};"])


def generate(folder: Path) -> str:
    tables = Tables(read_entries(folder))
    rows = [tables.entry_row(entry) for entry in tables.entries]
    aces = [tables.ace_row(row) for row in read_rows(folder / "stock-aces.tsv")]
    return "\n\n".join(
        [
            "// Written by tools/make_schema.py. Do not edit.",
            array("stock_row", "stock_rows", len(rows), rows),
            array(
                "std::uint16_t",
                "rows_by_name",
                len(rows),
                textwrap.wrap(", ".join(map(str, tables.by_name)), 120),
            ),
            array(
                "guid_digits",
                "property_sets",
                len(tables.sets),
                [guid_halves(each) + "," for each in tables.sets],
            ),
            array("stock_ace_row", "stock_ace_rows", len(aces), aces),
            "// NOLINTBEGIN(bugprone-string-literal-with-embedded-nul): a NUL ends each string.\n"
            f"constexpr char text_pool[] =\n{tables.pool.literal()};\n"
            "// NOLINTEND(bugprone-string-literal-with-embedded-nul)\n",
        ]
    )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("folder", type=Path, metavar="FOLDER")
    OUTPUT.write_text(generate(parser.parse_args().folder), encoding="ascii")
