"""Runs the commands that the manual shows, and holds its code examples to the consumers."""

import os
import re
import subprocess

import hives
import images
from support import CORPUS, PROGRAM, ROOT, SYSTEM_HEX, ProgramTest

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(language):
    for page in PAGES:
        for block in re.findall(
            rf"```{language}\n(.*?)```", page.read_text(encoding="utf-8"), re.S
        ):
            yield page.name, block


class Docs(ProgramTest):
    def test_each_command_runs_and_prints_what_is_shown(self):
        (self.scratch / "corpus").symlink_to(CORPUS)
        images.tool(
            "ewfacquire", "-u", "-t", self.scratch / "disk", images.make_volume(self.scratch)
        )
        self.write("SYSTEM", hives.service_hive(bytes.fromhex(SYSTEM_HEX)))
        environment = {**os.environ, "PATH": f"{PROGRAM.parent}:{os.environ['PATH']}"}
        examples = [
            (page, example) for page, block in blocks("console") for example in block.split("\n$ ")
        ]
        self.assertGreater(len(examples), 10)
        for page, example in examples:
            command, shown = re.match(r"(?:\$ )?((?:.*\\\n)*.*)\n?((?s:.*))", example).groups()
            with self.subTest(f"{page}: {command}"):
                done = subprocess.run(
                    ["bash", "-o", "pipefail", "-c", command],
                    cwd=self.scratch,
                    env=environment,
                    stdout=subprocess.PIPE,
                    stderr=subprocess.STDOUT,
                    encoding="utf-8",
                )
                if shown.strip():
                    pattern = re.escape(shown.strip()).replace(re.escape("..."), ".*")
                    self.assertRegex(done.stdout.strip(), re.compile(f"^{pattern}$", re.S))
                else:
                    self.assertLess(done.returncode, 2, done.stdout)

    def test_the_library_page_shows_and_links_the_examples(self):
        manual = (ROOT / "docs" / "library.md").read_text(encoding="utf-8")
        for language in ("cpp", "c"):
            examples = sorted((ROOT / "examples" / language).iterdir())
            shown = [block for page, block in blocks(language) if page == "library.md"]
            self.assertTrue(shown)
            for block in shown:
                self.assertIn(block, [example.read_text() for example in examples])
            for example in examples:
                self.assertIn(f"(../examples/{language}/{example.name})", manual)

    def test_the_readme_shows_a_python_example(self):
        (shown,) = [block for page, block in blocks("python") if page == "README.md"]
        self.assertIn(shown, (ROOT / "examples" / "python" / "decode.py").read_text())

    def test_every_link_leads_to_a_file(self):
        for page in [*PAGES, ROOT / "CONTRIBUTING.md"]:
            for target in re.findall(
                r"\]\((?!https?:)([\w./-]+)[#)]", page.read_text(encoding="utf-8")
            ):
                self.assertTrue((page.parent / target).exists(), f"{page.name} links to {target}")

    def test_every_lint_code_and_option_is_in_the_manual(self):
        manual = "".join(page.read_text(encoding="utf-8") for page in PAGES)
        words = {
            f"`{code}`"
            for code in self.err("lint", "--ignore", "x").split("one of ")[1].strip().split(", ")
        }
        for command in (
            "show",
            "convert",
            "check",
            "inherit",
            "edit",
            "diff",
            "lint",
            "carve",
            "who",
            "report",
        ):
            words |= set(re.findall(r"^  (--[\w-]+)", self.out(command, "--help"), re.M))
        self.assertEqual({word for word in words if word not in manual}, set())
