"""Long streams of saved records, whose descriptors repeat and whose accounts come late."""

import json

from support import USER, ProgramTest

SDDL = f"O:BAD:(A;;FA;;;{USER})"


def line(name, **members):
    return (
        json.dumps(
            {"origin": {"file": "case", "name": name}, "type": "file", "sddl": SDDL, **members}
        )
        + "\n"
    )


def clerk(sid):
    return {"sid": sid, "name": "clerk", "kind": "user"}


class Repeats(ProgramTest):
    def trustee_names(self, *arguments, **options):
        records = self.records("convert", "--to", "json", *arguments, **options)
        return [record["dacl"]["aces"][0].get("name") for record in records]

    def test_a_name_from_a_pipe_counts_from_where_it_comes(self):
        stream = 4 * line("before") + line("user", account=clerk(USER)) + 3 * line("after")
        self.assertEqual(self.trustee_names(stdin=stream), 4 * [None] + 4 * ["clerk"])

    def test_a_name_in_a_file_counts_from_the_start(self):
        stream = 4 * line("before") + line("user", account=clerk(USER))
        self.assertEqual(self.trustee_names(self.write("saved.jsonl", stream)), 5 * ["clerk"])

    def test_an_account_is_found_at_any_column(self):
        ids = [f"S-1-5-21-1-2-3-{2000 + column}" for column in range(130)]
        first = line("all", sddl="D:" + "".join(f"(A;;FA;;;{each})" for each in ids))
        accounts = [line("x" * column, account=clerk(each)) for column, each in enumerate(ids)]
        records = self.records(
            "convert", "--to", "json", self.write("saved.jsonl", first + "".join(accounts))
        )
        self.assertEqual({ace.get("name") for ace in records[0]["dacl"]["aces"]}, {"clerk"})

    def test_the_actor_of_a_late_event_is_named(self):
        origin = {"file": "log", "event": {"actor": USER, "actor_name": "PC\\clerk"}}
        path = self.write("saved.jsonl", line("before") + line("", origin=origin))
        self.assertEqual(self.trustee_names(path)[0], "PC\\clerk")

    def test_a_late_service_is_named(self):
        first = line(
            "before",
            sddl="D:(A;;FA;;;S-1-5-80-3483778923-1448257042-507924822-3029098983-4225522243)",
        )
        for late in (
            line("Ledger", type="service"),
            line("\\ControlSet001\\services\\Ledger", type="key"),
        ):
            with self.subTest(late):
                self.assertEqual(
                    self.trustee_names(self.write("saved.jsonl", first + late))[0],
                    "NT SERVICE\\Ledger",
                )

    def test_each_repeat_is_checked_under_its_own_name(self):
        names = [f"file{number}" for number in range(5)]
        out = self.out("check", "--user", USER, "--want", "write", stdin="".join(map(line, names)))
        self.assertEqual(
            [row.split()[:3] for row in out.splitlines()],
            [["GRANTED", "case,", name] for name in names],
        )

    def test_the_largest_saved_record_reads_back_as_one(self):
        aces = "(A;OICIID;0xffffffff;;;WD)" * 3270 + "S:" + "(AU;OICIIDSAFA;0xffffffff;;;WD)" * 3270
        saved = self.out("convert", "--to", "json", "--type", "ad", stdin="D:" + aces)
        self.assertGreater(len(saved), 4.5 * 2**20)
        for text in (saved, json.dumps(json.loads(saved), sort_keys=True)):
            with self.subTest(text[:12]):
                self.assertTrue(self.out("convert", "--to", "json", stdin=text) == saved)
