"""`secdesc report` on the made-up case in corpus/case, and on a generated volume."""

import json
import subprocess
import sys

from support import ROOT, ProgramTest

STORY = [
    ("dcsync", "high", "DC=harbor,DC=example"),
    ("hidden-object", "high", "ScanSyncUpdate"),
    ("hidden-object", "high", "ScanSync\\Security"),
    ("object-takeover", "high", "CN=AdminSDHolder,CN=System,DC=harbor,DC=example"),
    ("sensitive-grant", "high", "Spooler\\Security"),
    ("broad-write", "medium", "D:\\Shares\\Scripts"),
    ("inheritance-drift", "medium", "D:\\Shares\\Payroll\\2024"),
    ("password-reset", "medium", "OU=Staff,DC=harbor,DC=example"),
]
OPEN_SERVICE = ("--type", "service", "-e", "O:SYG:SYD:(A;;DC;;;AU)")


class Report(ProgramTest):
    def report(self, *arguments, code=1):
        return json.loads(self.out("report", "--to", "json", *arguments, code=code))

    def test_the_case_gives_its_story_and_nothing_else(self):
        shown = [
            each
            for each in self.report("case")["findings"]
            if not each["stock"] and each["severity"] != "low"
        ]
        self.assertEqual(
            [(each["code"], each["severity"]) for each in shown], [row[:2] for row in STORY]
        )
        for each, (_, _, place) in zip(shown, STORY):
            self.assertTrue(each["objects"][0].endswith(place), each["objects"])

    def test_a_finding_names_the_event_that_set_it(self):
        (event,) = self.report("case")["findings"][0]["events"]
        self.assertEqual(event["id"], 5136)
        self.assertEqual(event["actor_name"], "HARBOR\\it-admin")
        self.assertEqual(event["computer"], "DC01.harbor.example")

    def test_changes_are_folded_and_in_order_of_time(self):
        self.assertEqual([each["count"] for each in self.report("case")["changes"]], [1, 1, 1, 3])

    def test_a_case_as_its_own_baseline_shows_nothing(self):
        text = self.out("report", "case/domain.ldif", "--baseline", "case/domain.ldif")
        self.assertIn("No finding to look at.", text)

    def test_min_severity_decides_the_exit_code(self):
        self.assertIn(
            "3 of lower severity",
            self.out("report", "case/fs01/shares.csv", "--min-severity", "high"),
        )
        self.run_program("report", *OPEN_SERVICE, "--min-severity", "high", code=1)

    def test_all_shows_stock_findings(self):
        self.assertIn(
            "stock: the baseline has it too",
            self.out(
                "report", "case/domain.ldif", "--baseline", "case/domain.ldif", "--all", code=1
            ),
        )

    def test_damage_is_trouble_and_is_in_the_coverage(self):
        inputs = self.report("folder.bin", "cut-in-dacl.bin", code=2)["inputs"]
        self.assertEqual([each["problems"] > 0 for each in inputs], [False, True])

    def test_a_missing_input_makes_the_report_incomplete(self):
        self.assertIn(
            "not complete", self.out("report", "case/fs01/tasks.reg", "case/no-such.reg", code=2)
        )

    def test_a_generated_volume_has_no_drift_and_folds_to_its_planted_places(self):
        generator = ROOT / "tools" / "make_files.py"
        made = subprocess.run(
            [sys.executable, generator, "--files", "2000", "--open-every", "500"],
            capture_output=True,
            check=True,
        )
        report = self.report(self.write("files.jsonl", made.stdout))
        self.assertEqual(report["coverage"]["compared"], 1999)
        self.assertEqual({each["code"] for each in report["findings"]}, {"broad-write"})
        self.assertEqual(sum(each["object_count"] for each in report["findings"]), 3)
