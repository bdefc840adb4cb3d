"""The page of `secdesc report` in a real browser."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

from browser import ENTER, ESCAPE, TAB, Browser

ROOT = Path(__file__).resolve().parents[3]
PROGRAM = os.environ.get("SECDESC", ROOT / "build" / "secdesc")
HOSTILE = (
    """</script><script>document.title='run'</script>"'>"""
    "<img src=x onerror=alert(1)>&amp;{{script}}<!--"
)
CODES = ".finding .code"


def secdesc(*arguments):
    done = subprocess.run([PROGRAM, *arguments], capture_output=True, cwd=ROOT, check=False)
    if done.returncode not in (0, 1):
        raise RuntimeError(done.stderr.decode())
    return done.stdout


def hostile_case():
    """JSON Lines in which every text that reaches the page is hostile."""
    closed, opened = (
        secdesc("convert", "--to", "hex", "-e", f"O:BAG:BAD:(A;;FA;;;{who})").decode().strip()
        for who in ("SY", "WD")
    )
    place = {"file": HOSTILE, "name": HOSTILE}
    event = {
        "id": 4670,
        "record": 1,
        "time": HOSTILE,
        "actor": "S-1-5-18",
        "actor_name": HOSTILE,
        "process": HOSTILE,
    }
    records = [
        {"origin": place, "type": "file", "hex": opened},
        {"origin": place | {"event": event | {"side": "old"}}, "type": "file", "hex": closed},
        {"origin": place | {"event": event | {"side": "new"}}, "type": "file", "hex": opened},
    ]
    return "".join(json.dumps(each) + "\n" for each in records)


class Page(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        cls.case, cls.hostile, evidence = (
            folder / "case.html",
            folder / "hostile.html",
            folder / "hostile.jsonl",
        )
        cls.case.write_bytes(secdesc("report", "corpus/case", "--to", "html"))
        evidence.write_text(hostile_case())
        cls.hostile.write_bytes(secdesc("report", evidence, "--to", "html"))
        findings = json.loads(secdesc("report", "corpus/case", "--to", "json"))["findings"]
        cls.shown = [each for each in findings if not each["stock"] and each["severity"] != "low"]
        cls.browser = Browser()
        cls.addClassCleanup(cls.browser.close)

    def setUp(self):
        self.browser.open(self.case)

    def test_lists_the_findings_of_the_json(self):
        self.assertEqual(self.browser.visible_texts(CODES), [each["code"] for each in self.shown])

    def test_console_is_silent(self):
        self.browser.click("#expand")
        self.assertEqual(self.browser.console(), [])

    def test_nothing_is_requested(self):
        self.browser.click("#expand")
        self.assertEqual(self.browser.requests(), [self.case.as_uri()])

    def test_policy_admits_the_style(self):
        self.assertEqual(
            self.browser.evaluate("getComputedStyle(document.querySelector('.tiles')).display"),
            "grid",
        )

    def test_policy_refuses_another_script(self):
        page = self.case.with_name("tampered.html")
        page.write_text(
            self.case.read_text().replace(
                "</body>", "<script>document.title = 'run'</script></body>"
            )
        )
        self.browser.open(page)
        self.assertNotEqual(self.browser.evaluate("document.title"), "run")

    def test_filter_by_severity(self):
        self.browser.click("#severity option[value=medium]")
        self.assertEqual(
            self.browser.visible_texts(CODES),
            [each["code"] for each in self.shown if each["severity"] == "medium"],
        )

    def test_filter_by_code(self):
        self.browser.click("#code option[value=hidden-object]")
        self.assertEqual(self.browser.visible_texts(CODES), ["hidden-object"] * 2)
        self.assertEqual(self.browser.visible_texts("#matches"), [f"2 of {len(self.shown)}"])

    def test_search_finds_a_member_of_the_trustee(self):
        self.browser.press("/VENDOR-old")
        self.assertEqual(self.browser.visible_texts(CODES), ["object-takeover"])

    def test_escape_clears_the_search(self):
        self.browser.press("/no such thing")
        self.assertEqual(self.browser.visible_texts(CODES), [])
        self.browser.press(ESCAPE)
        self.assertEqual(len(self.browser.visible_texts(CODES)), len(self.shown))

    def test_keyboard_opens_a_finding_at_its_deciding_ace(self):
        self.assertEqual(self.browser.visible_texts(".deciding"), [])
        self.browser.press("/" + TAB * 4 + ENTER)
        (row,) = self.browser.visible_texts(".deciding")
        self.assertIn(self.shown[0]["trustee"], row)

    def test_link_from_the_tree_reaches_a_filtered_finding(self):
        self.browser.press("/no such thing")
        self.browser.click(".tree a[href='#finding-1']")
        self.assertEqual(len(self.browser.visible_texts("#finding-1 .deciding")), 1)

    def test_printing_opens_the_findings(self):
        self.browser.evaluate("dispatchEvent(new Event('beforeprint'))")
        self.assertEqual(len(self.browser.find(".finding[open]")), len(self.shown))
        self.browser.evaluate("dispatchEvent(new Event('afterprint'))")
        self.assertEqual(self.browser.find(".finding[open]"), [])

    def test_reads_without_scripts(self):
        self.browser.devtools("Emulation.setScriptExecutionDisabled", value=True)
        try:
            self.browser.open(self.case)
        finally:
            self.browser.devtools("Emulation.setScriptExecutionDisabled", value=False)
        self.assertEqual(self.browser.visible_texts("#filters"), [])
        self.browser.click("#finding-1 summary")
        self.assertEqual(len(self.browser.visible_texts(".deciding")), 1)

    def test_hostile_names_stay_text(self):
        self.browser.open(self.hostile)
        for selector in (".finding .place code", ".change .objects code", ".tree code"):
            with self.subTest(selector):
                self.assertEqual(self.browser.visible_texts(selector), [HOSTILE])
        self.assertEqual(len(self.browser.find("script")), 1)
        self.assertEqual(self.browser.find("img"), [])
        self.assertEqual(self.browser.console(), [])
        self.assertEqual(self.browser.requests(), [self.hostile.as_uri()])
