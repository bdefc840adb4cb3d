"""Each part includes only parts on lower floors, and the programs see only public headers."""

import re
import unittest

from support import ROOT

FLOORS = {
    "core": 1,
    "decode": 2,
    "names": 2,
    "record": 3,
    "encode": 3,
    "access": 4,
    "sddl": 4,
    "inherit": 5,
    "text": 5,
    "stores": 6,
    "evidence": 7,
    "accounts": 8,
    "review": 9,
    "report": 10,
    "c": 11,
    "files": 11,
    "console": 12,
    "python": 12,
    "cli": 13,
    "extract": 13,
}
PUBLIC = {
    "core": "ace_type bytes claim error export function_ref guid lifetime mask result sid text "
    "wire",
    "decode": "absolute ace_view acl_view decode descriptor_view",
    "names": "naming registry_location rights schema",
    "record": "account byte_source context owned_record read_options record",
    "encode": "ace acl descriptor encode",
    "access": "access token",
    "sddl": "sddl",
    "inherit": "edit inherit",
    "stores": "directory_store hive mft",
    "evidence": "carve evidence store",
    "accounts": "accounts side_files",
    "review": "diff judge lint survey who",
    "report": "report survey_report who_report",
    "c": "c format secdesc",
}
PART_OF_HEADER = {header: part for part, headers in PUBLIC.items() for header in headers.split()}


def part_of_header(path):
    return "c" if path.parent.name == "c" else PART_OF_HEADER[path.stem]


def includes():
    """(file, its part, the included part, whether that header is private) for the whole tree."""
    files = [
        (path, path.relative_to(ROOT / "src").parts[0]) for path in (ROOT / "src").rglob("*.?pp")
    ]
    files += [(path, part_of_header(path)) for path in (ROOT / "include").rglob("*.h*")]
    for path, part in files:
        text = path.read_text(encoding="utf-8")
        yield from ((path, part, used, True) for used in re.findall(r'#include "(\w+)/', text))
        for header in re.findall(r"#include <secdesc/(?:detail/)?(\w+)", text):
            yield path, part, PART_OF_HEADER[header], False


class Floors(unittest.TestCase):
    def test_includes_go_down(self):
        found = list(includes())
        self.assertGreater(len(found), 100)
        for path, part, used, is_private in found:
            with self.subTest(f"{path} includes {used}"):
                self.assertTrue(used == part or FLOORS[used] < FLOORS[part])
                if is_private and part in ("console", "cli", "extract"):
                    self.assertIn(used, (part, "console", "files"))
