"""The command line, on every platform."""

import csv
import io

from support import CORPUS, SYSTEM_HEX, USER, ProgramTest


class Inputs(ProgramTest):
    def test_files_texts_and_standard_input_keep_their_order(self):
        path = self.write("отчёт [1]", "O:BA")
        numbers = str(list(bytes.fromhex(SYSTEM_HEX)))
        lines = self.out(
            "convert",
            "--to",
            "sddl",
            "-e",
            "O:WD",
            path,
            "-",
            "D:",
            "-e",
            "O:AU",
            numbers,
            stdin="O:BU",
        )
        self.assertEqual(lines, "O:WD\nO:BA\nO:BU\nD:\nO:AU\nO:SY\n")

    def test_an_argument_may_be_longer_than_any_file_name(self):
        text = "D:" + '(XA;;FA;;;WD;(a == "报告"))' * 200
        self.assertEqual(self.out("convert", "--to", "sddl", text), text + "\n")

    def test_the_standard_streams_are_binary(self):
        raw = bytes.fromhex(SYSTEM_HEX[:-8] + "0d0a1a0a")
        self.assertEqual(self.run_program("convert", "--to", "raw", stdin=raw).stdout, raw)

    def test_trouble_does_not_stop_the_rest(self):
        done = self.run_program(
            "convert", "--to", "sddl", "missing", "-", stdin="D:(A;;QQ;;;WD)\nO:SY\n", code=2
        )
        self.assertEqual(done.stdout, b"O:SY\n")
        self.assertIn("missing: No such file", done.stderr.decode())
        self.assertIn("line 1, column 7: ", done.stderr.decode())
        self.assertIn("\n    D:(A;;QQ;;;WD)\n          ^\n", done.stderr.decode())

    def test_refusals_say_what_to_try(self):
        self.assertIn("by its name", self.err("show", stdin=b"ElfFile" + bytes(100)))
        self.assertIn("zcat", self.err("show", stdin=b"\x1f\x8b\x08\x00"))
        self.assertIn("--from absolute64", self.err("show", "memory-64.bin"))
        self.assertIn("--machine-sid", self.err("convert", "--to", "hex", "O:LA"))

    def test_bad_usage_is_trouble_and_names_the_cause(self):
        for arguments, word in [
            ((), "command"),
            (("shw",), "shw"),
            (("convert", "O:SY"), "--to"),
            (("convert", "--to", "xml"), "sddl, json"),
            (("show", "--type", "dir"), "directory"),
            (("check", "O:SY"), "--user"),
            (("check", "--user", "x"), "'x'"),
            (("edit",), "--add"),
            (("check", "--user", "SY", "--mapping", "1,2"), "four"),
            (("inherit",), "--parent"),
            (("lint", "--ignore", "x"), "dcsync"),
            (("diff", "O:SY"), "two"),
            (("show", "--at", "1"), "absolute"),
            (("show", "--domain-sid", "x"), "--domain-sid"),
        ]:
            with self.subTest(arguments):
                self.assertIn(word, self.err(*arguments))

    def test_help_and_version(self):
        self.assertRegex(self.out("--version"), r"^secdesc \d+\.\d+\.\d+\n$")
        for command in ("show", "convert", "check", "inherit", "edit", "diff", "lint", "carve"):
            self.assertIn(f"Examples:\n  secdesc {command}", self.out(command, "--help"))

    def test_memory_dumps_from_a_file_and_a_pipe(self):
        read = ("convert", "--to", "raw", "--from", "absolute64", "--base", "ffffa000`12340000")
        expected = (CORPUS / "folder.bin").read_bytes()
        self.assertEqual(self.run_program(*read, "memory-64.bin").stdout, expected)
        self.assertEqual(
            self.run_program(*read, stdin=(CORPUS / "memory-64.bin").read_bytes()).stdout, expected
        )
        (record,) = self.records(
            "convert", "--to", "json", "--from", "absolute64", "memory-64.bin", code=2
        )
        self.assertEqual(
            (record["dacl"], record["owner_state"]), ({"state": "unreadable"}, "unreadable")
        )


class Outputs(ProgramTest):
    def test_json_lines_of_version_1_still_open_whole(self):
        saved = (CORPUS / "saved.jsonl").read_text(encoding="utf-8")
        self.assertEqual(self.out("convert", "--to", "json", "saved.jsonl"), saved)

    def test_csv_has_a_row_for_each_ace(self):
        text = self.out(
            "convert", "--to", "csv", "--names", "names.csv", "folder.bin", "null-dacl.bin"
        )
        rows = list(csv.DictReader(io.StringIO(text)))
        self.assertEqual(
            [row["effect"] for row in rows], ["deny", "allow", "allow", "allow", "audit", ""]
        )
        self.assertEqual((rows[2]["trustee"], rows[2]["mask"]), ("EXAMPLE\\Finance", "0x001301bf"))

    def test_a_lossy_ace_warns_and_one_without_a_form_fails(self):
        head = "010004800000000000000000000000001400000002001c0001000000"
        tail = "140001000000010100000000000100000000"
        self.assertIn("warning", self.err("convert", "--to", "sddl", head + "0040" + tail, code=0))
        self.assertIn("no SDDL form", self.err("convert", "--to", "sddl", head + "7f00" + tail))

    def test_carving(self):
        image = self.write("image", (b"\xff" * 5 + bytes.fromhex(SYSTEM_HEX)) * 3)
        found = self.records("carve", "--to", "json", image)
        self.assertEqual([each["origin"]["offset"] for each in found], [5, 42, 79])
        self.assertIn("3 times", self.out("carve", "--unique", image))
        self.run_program("carve", stdin=b"nothing", code=1)


class Questions(ProgramTest):
    def test_many_records_get_a_line_each_and_the_filter_keeps_the_exit_code(self):
        lines = self.out(
            "check",
            "first-block.sds",
            "--user",
            USER,
            "--want",
            "write",
            "--only",
            "granted",
            code=1,
        )
        self.assertRegex(lines, r"^GRANTED .* security id 257 .*\n$")

    def test_an_undetermined_record_always_shows(self):
        text = self.out("check", "cut-in-dacl.bin", "--user", "SY", "--only", "denied", code=2)
        self.assertTrue(text.startswith("UNDETERMINED"), text)
        self.assertIn("--type", self.err("check", "D:", "--user", USER, "--want", "read"))

    def test_the_options_of_a_check_reach_the_evaluator(self):
        for options, sddl, granted in [
            (("--integrity", "low", "--type", "file"), "D:(A;;FA;;;WD)", 0x1200A9),
            (("--privilege", "Backup", "--backup-intent", "--want", "1"), "D:", 1),
            (
                ("--group", "Administrators", "--mapping", "1,2,4,7", "--want", "write"),
                "D:(A;;2;;;BA)",
                2,
            ),
            (("--kernel-callbacks",), "D:(XD;;1;;;WD;(a))(A;;1;;;WD)", 1),
            (
                ("--self", USER, "--object-type", "0:group", "--object-type", "1:member"),
                "D:(OA;;WP;bf9679c0-0de6-11d0-a285-00aa003049e2;;PS)",
                0x20,
            ),
            (
                ("--policy", "S-1-17-1=(Not_Exists a)D:(A;;5;;;WD)"),
                "D:(A;;3;;;WD)S:(SP;;;;;S-1-17-1)",
                1,
            ),
        ]:
            with self.subTest(options):
                self.assertEqual(
                    self.records("check", "--json", "--user", USER, *options, sddl)[0]["granted"],
                    granted,
                )

    def test_inherit_and_edit_keep_aliases(self):
        made = self.out(
            "inherit", "--type", "directory", "--parent", "D:AI(A;CI;GA;;;CO)", "--owner", "DA"
        )
        self.assertEqual(made, "O:DAD:AI(A;ID;FA;;;DA)(A;CIIOID;GA;;;CO)\n")
        edits = (
            "--group",
            "DU",
            "--block-inheritance",
            "keep",
            "--remove",
            "CO",
            "--add",
            "(D;;SD;;;EA)",
        )
        self.assertEqual(
            self.out("edit", *edits, stdin=made), "O:DAG:DUD:PAI(D;;SD;;;EA)(A;;FA;;;DA)\n"
        )
        self.assertIn("--domain-sid", self.err("edit", "folder.bin", "--remove", "DU"))

    def test_diff_pairs_by_name(self):
        pairs = self.records("diff", "--json", "before.icacls", "after.icacls", code=1)
        self.assertEqual(
            [(pair["same"], pair["same_access"]) for pair in pairs], [(True, True), (False, False)]
        )
        self.assertIn("The same", self.out("diff", "folder.bin", "debugger-paste.txt"))
        self.assertIn("damaged", self.out("diff", "folder.bin", "cut-in-dacl.bin", code=2))

    def test_lint_filters(self):
        self.assertIn("residue-ace", self.out("lint", "former-ace-in-slack.bin", code=1))
        self.run_program("lint", "former-ace-in-slack.bin", "--min-severity", "medium")
        self.run_program("lint", "former-ace-in-slack.bin", "--ignore", "residue-ace")


class Warnings(ProgramTest):
    def messages(self, *arguments, **options):
        return self.run_program(*arguments, **options).stderr.decode()

    def test_a_second_descriptor_on_a_hex_line_is_not_passed_over(self):
        one = self.out("convert", "--to", "hex", "D:(A;;FA;;;SY)").strip()
        for gap in ("", " "):
            with self.subTest(gap):
                lines = f"{one}{gap}{one}\n{one}\n"
                text = self.messages("convert", "--from", "hex", "--to", "sddl", stdin=lines)
                self.assertEqual(text.count("another descriptor seems to follow"), 1)

    def test_an_attribute_is_refused_as_a_class(self):
        self.assertIn("not a class", self.err("inherit", "--parent", "D:", "--class", "member"))

    def test_propagation_says_when_it_leaves_the_dacl(self):
        for parent, child, reason in (
            ("D:(A;OI;FR;;;BU)", "D:(A;;FA;;;WD)", "auto-inheritance is not in use"),
            ("D:AI(A;OI;FR;;;BU)", "D:PAI(A;;FA;;;WD)", "the child is protected"),
            ("O:BA", "D:AI(A;;FA;;;WD)", "the parent has no DACL"),
        ):
            with self.subTest(reason):
                text = self.messages("inherit", "--parent", parent, "--existing", child)
                self.assertIn(reason, text)

    def test_propagation_that_renews_the_dacl_draws_no_warning(self):
        parent = "D:AI(A;OI;FR;;;BU)"
        self.assertEqual(self.messages("inherit", "--parent", parent, "--existing", "D:"), "")
