"""The manual shows every example as it is, with what it really prints."""

import re
import subprocess
import sys

import images
import pytest

from samples import CORPUS, ROOT

EXAMPLES = sorted((ROOT / "examples" / "python").glob("*.py"))
MANUAL = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
OUTPUT_OF_CODE = dict(re.findall(r"```python\n(.*?)```\s*```text\n(.*?)```", MANUAL, re.S))


def code_of(example):
    """All but the docstring."""
    return example.read_text(encoding="utf-8").split("\n", 1)[1]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    made = tmp_path_factory.mktemp("examples")
    (made / "corpus").symlink_to(CORPUS)
    images.make_volume(made)
    return made


def test_the_manual_has_the_examples_and_no_other_code():
    assert sorted(re.findall(r"```python\n(.*?)```", MANUAL, re.S)) == sorted(
        map(code_of, EXAMPLES)
    )


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.name)
def test_an_example_prints_what_the_manual_shows(example, folder):
    done = subprocess.run(
        [sys.executable, example], cwd=folder, capture_output=True, encoding="utf-8"
    )
    assert done.stderr == ""
    assert done.stdout == OUTPUT_OF_CODE[code_of(example)]
