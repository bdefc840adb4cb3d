"""Each part includes only parts on lower floors, and the programs see only public headers."""

import ast
import graphlib
import re
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]

# From the lowest floor up. Each part has the public headers that it implements.
FLOORS = [
    {
        "descriptor/core": "ace_type bytes claim error export function_ref guid lifetime mask "
        "result sid text wire"
    },
    {
        "descriptor/decode": "absolute ace_view acl_view decode descriptor_view",
        "descriptor/names": "naming registry_location rights schema",
    },
    {"descriptor/encode": "ace acl descriptor encode"},
    {"descriptor/access": "access token", "descriptor/sddl": "sddl"},
    {"descriptor/inherit": "edit inherit"},
    {"evidence/record": "account byte_source context owned_record read_options record"},
    {"evidence/text": ""},
    {"evidence/stores": "directory_store hive mft"},
    {"evidence/readers": "carve evidence store"},
    {"case/hosts": ""},
    {"case/accounts": "accounts side_files"},
    {"case/inputs": "case_input file_tree"},
    {"case/model": "case_model case_stream"},
    {"questions/judge": "judge"},
    {"questions/lint": "lint", "questions/diff": "diff"},
    {"questions/check": "check"},
    {"questions/who": "who"},
    {"questions/review": "survey"},
    {"output": "report saved_case survey_report who_report"},
    {"front/c": "c format secdesc", "front/os": "disk_tree"},
    {"front/console": "", "front/python": ""},
    {"front/cli": "", "front/extract": ""},
]
FLOOR_OF = {part: number for number, floor in enumerate(FLOORS) for part in floor}
PART_OF_HEADER = {
    header: part
    for floor in FLOORS
    for part, headers in floor.items()
    for header in headers.split()
}
# A released header, which declares explain_record. The core calls nothing that record.hpp declares.
RELEASED_INCLUDE = ("access.hpp", "evidence/record")


def part_of(source):
    """The part of a path below src/."""
    (part,) = (each for each in FLOOR_OF if source.startswith(each + "/"))
    return part


def includes():
    """(file, its part, the included part, whether that header is private) for the whole tree."""
    files = [
        (path, part_of(path.relative_to(ROOT / "src").as_posix()))
        for path in (ROOT / "src").rglob("*.?pp")
    ]
    files += [
        (path, PART_OF_HEADER["c" if path.parent.name == "c" else path.stem])
        for path in (ROOT / "include").rglob("*.h*")
    ]
    for path, part in files:
        text = path.read_text(encoding="utf-8")
        for source in re.findall(r'#include "(\w+/.*)"', text):
            yield path, part, part_of(source), True
        for header in re.findall(r"#include <secdesc/(?:detail/)?(\w+)", text):
            yield path, part, PART_OF_HEADER[header], False


class Floors(unittest.TestCase):
    def test_includes_go_down(self):
        found = list(includes())
        self.assertGreater(len(found), 100)
        for path, part, used, is_private in found:
            with self.subTest(f"{path} includes {used}"):
                goes_down = used == part or FLOOR_OF[used] < FLOOR_OF[part]
                self.assertTrue(goes_down or (path.name, used) == RELEASED_INCLUDE)
                if is_private and part in ("front/console", "front/cli", "front/extract"):
                    self.assertIn(used, (part, "front/console", "front/os"))

    def test_the_python_package_imports_in_no_circle(self):
        imports = {}
        for path in (ROOT / "src/front/python/secdesc").glob("*.py"):
            imports[path.stem] = {
                node.module or name.name
                for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
                if isinstance(node, ast.ImportFrom) and node.level == 1
                for name in node.names
            }
        order = list(graphlib.TopologicalSorter(imports).static_order())
        self.assertLess(order.index("_descriptor"), order.index("_record"))
