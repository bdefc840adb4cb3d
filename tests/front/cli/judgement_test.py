"""What check, diff and lint print about the limits of their answers."""

import json

from support import USER, ProgramTest


class Judgement(ProgramTest):
    def line(self, sddl, origin, **keys):
        """One record as JSON Lines."""
        digits = self.out("convert", "--to", "hex", "-e", sddl).strip()
        return json.dumps({"origin": origin, "hex": digits, **keys}) + "\n"

    def value(self, sddl, record, side):
        event = {
            "id": 4670,
            "record": record,
            "time": "2024-05-06T07:08:09Z",
            "actor": USER,
            "side": side,
        }
        return self.line(sddl, {"name": "C:\\a", "event": event}, type="file")

    def test_every_form_of_check_names_map_generic(self):
        ask = ("check", "--user", USER, "--type", "file", "--want", "write", "D:(A;;GA;;;AU)")
        for more in ((), ("--json",), ("D:",), ("--only", "granted")):
            with self.subTest(more):
                done = self.run_program(*ask, *more, code=1)
                self.assertIn(b"--map-generic", done.stdout + done.stderr)

    def test_records_of_another_type_are_counted_and_leave_the_exit_code(self):
        lines = self.line("D:", {"name": "k"}, type="key")
        lines += self.line("D:(A;;DC;;;WD)", {"name": "s"}, type="service")
        ask = ("check", "--user", USER, "--want", "SERVICE_CHANGE_CONFIG")
        notes = self.err(*ask, stdin=lines, code=0)
        self.assertIn("left out 1 record", notes)

    def lint_codes(self, line, code):
        return [
            each["code"]
            for found in self.records("lint", "--json", stdin=line, code=code)
            for each in found["findings"]
        ]

    def test_a_generic_deny_hides_no_write_on_a_stored_object(self):
        sddl = "D:(D;;GA;;;WD)(A;;FA;;;WD)"
        self.assertEqual(self.lint_codes(self.line(sddl, {}, type="file"), 1), ["undecided"])
        self.assertEqual(self.lint_codes(self.line(sddl, {}, type="file", template=True), 0), [])

    def test_a_directory_right_counts_where_it_has_an_effect(self):
        for name, of_class, flags, counts in (
            ("CN=a", "group", "", True),
            ("CN=a", "user", "", False),
            ("CN=a", "user", "CIID", False),
            ("CN=a", "acmeTeam", "", True),
            ("OU=a", "organizationalUnit", "CI", True),
            ("CN=AdminSDHolder,CN=System,DC=a", "container", "", True),
        ):
            with self.subTest(name=name, of_class=of_class, flags=flags):
                writes_member = f"D:(OA;{flags};WP;bf9679c0-0de6-11d0-a285-00aa003049e2;;{USER})"
                line = self.line(writes_member, {"name": name}, type="ad", **{"class": of_class})
                self.assertEqual(self.lint_codes(line, int(counts)), ["add-member"] * counts)

    def test_a_damaged_pair_is_not_counted_as_different(self):
        cut = json.loads(self.line("O:BA", {"name": "b"}))
        cut["hex"] = cut["hex"][:-8]
        both = self.write("both.jsonl", self.line("O:BA", {"name": "a"}) + json.dumps(cut) + "\n")
        self.assertIn(
            "0 different, 1 the same, 1 too damaged to compare.",
            self.out("diff", both, both, code=2),
        )

    def test_an_edited_fragment_stays_one(self):
        line = self.line("S:(AU;SA;FA;;;WD)", {}, type="file", fragment=True)
        edited = self.out("edit", "--owner", "BA", "--to", "json", stdin=line)
        self.assertIn("UNDETERMINED", self.out("check", "--user", USER, stdin=edited, code=2))
        self.assertIn("only a fragment", self.err("edit", "--owner", "BA", stdin=line, code=0))

    def test_inherit_names_what_it_takes_for_granted(self):
        ask = ("inherit", "--type", "ad", "--existing", "O:BAG:BAD:AI", "--parent")
        for_users = "D:AI(OA;CIIO;RP;;bf967aba-0de6-11d0-a285-00aa003049e2;WD)"
        self.assertIn("see --class", self.err(*ask, for_users, code=0))
        self.assertEqual(self.err(*ask, for_users, "--class", "user", code=0), "")
        self.assertIn("the parent has no DACL", self.err(*ask, "O:BA", code=0))

    def test_no_record_of_the_type_is_not_a_grant(self):
        message = self.err(
            "check", "--user", USER, "--want", "SERVICE_START", "--type", "key", "D:"
        )
        self.assertIn("nothing was checked", message)

    def test_events_are_compared_from_old_to_new(self):
        lines = (
            self.value("D:(A;;FA;;;WD)", 1, "new")
            + self.value("D:", 2, "new")
            + self.value("D:(A;;FA;;;WD)", 2, "old")
            + self.value("D:", 1, "old")
        )
        pairs = self.records("diff", "--json", stdin=lines, code=1)
        self.assertEqual([pair["changes"][0]["change"] for pair in pairs], ["added", "removed"])
        self.assertIn(
            f"event 4670 (record 1) at 2024-05-06T07:08:09Z by {USER}",
            self.out("diff", stdin=lines, code=1),
        )

    def test_an_empty_old_value_is_an_empty_fragment(self):
        (pair,) = self.records(
            "diff", "--json", stdin=self.value("O:SYD:(A;;FA;;;WD)", 1, "new"), code=1
        )
        self.assertIsNone(pair["same_access"])
        self.assertIn("not given -> present", [change["message"] for change in pair["changes"]])

    def test_pairing_by_position_is_said(self):
        before = self.write("before.txt", "D:(A;;FA;;;SY)\nD:(A;;FA;;;BA)\n")
        self.assertIn("2 pairs matched by position", self.err("diff", before, before, code=0))

    def test_pairing_by_security_id_is_said(self):
        self.assertIn("same volume", self.err("diff", "first-block.sds", "first-block.sds", code=0))
