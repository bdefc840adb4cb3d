"""check, who and diff agree with each other on an image, its folder and its saved case."""

import json

from hives import REG_DWORD, REG_SZ, Key, sam_keys, security_keys, words, write_hive
from images import add_files, collected, make_volume, tool
from support import ProgramTest

MACHINE = "S-1-5-21-1-2-3"
USERS = {1001: "admin", 1002: "helper", 1003: "clerk"}
ALIASES = {544: ("Administrators", [f"{MACHINE}-1001"]), 1100: ("Ops", [f"{MACHINE}-1002"])}
SERVICE_PLACE = ("\\ControlSet001\\Services\\Demo\\Security", "Security")


def place_of(answer, key="origin"):
    return answer[key]["name"], answer[key].get("value")


class Forms(ProgramTest):
    def hives(self, service_sddl):
        descriptor = self.run_program("convert", "--to", "raw", service_sddl).stdout
        system = Key()
        system["Select"].set("Current", words(1), kind=REG_DWORD)
        name = "PC\0".encode("utf-16-le")
        control_set = system["ControlSet001"]
        control_set["Control\\ComputerName\\ComputerName"].set("ComputerName", name, kind=REG_SZ)
        control_set["Services\\Demo\\Security"].set("Security", descriptor)
        return {
            "SAM": write_hive(sam_keys(MACHINE, USERS, ALIASES)),
            "SECURITY": write_hive(security_keys(MACHINE, "PC", {})),
            "SYSTEM": write_hive(system),
        }

    def forms(self, name, trustees):
        """One host whose service these may change: an image, a collection, and each one saved."""
        hives = self.hives("O:SYG:SYD:" + "".join(f"(A;;DC;;;{each})" for each in trustees))
        (self.scratch / name).mkdir()
        image = make_volume(self.scratch / name)
        tool("ntfssecaudit", image, "755", "/")  # Its first descriptor is not in the $MFT.
        add_files(image, ["Windows", "System32", "config"], hives)
        files = dict(zip(("$MFT", "$Secure_$SDS"), collected(image)))
        files |= {f"Windows/System32/config/{hive}": data for hive, data in hives.items()}
        for path, data in files.items():
            self.write(f"{name}/triage/C/{path}", data)
        evidence = [image, self.scratch / name / "triage"]
        saved = [
            self.write(f"{name}/{each.name}.jsonl", self.out("convert", "--to", "case", each))
            for each in evidence
        ]
        return evidence + saved

    def holders(self, form, *question):
        """For each object, the SIDs of the accounts that who lists."""
        answers = self.records("who", "--json", form, *question)
        return {place_of(each): {one["sid"] for one in each["accounts"]} for each in answers}

    def test_who_lists_those_whom_check_grants(self):
        question = ("--want", "0x2")
        forms = self.forms("host", ["BA", f"{MACHINE}-1100"])
        expected = self.holders(forms[0], *question)
        self.assertEqual(expected[SERVICE_PLACE], {f"{MACHINE}-1001", f"{MACHINE}-1002"})
        self.assertIn(("\\open.txt", None), expected)
        for form in forms:
            self.assertEqual(self.holders(form, *question), expected, form)
            for rid, name in USERS.items():
                verdicts = self.records("check", "--json", form, "--user", name, *question, code=1)
                granted = {place_of(each) for each in verdicts if each["status"] == "granted"}
                listed = {place for place, sids in expected.items() if f"{MACHINE}-{rid}" in sids}
                self.assertEqual(granted, listed, (form, name))

    def test_diff_finds_the_one_object_whose_holders_changed(self):
        before, after = self.forms("before", ["BA"]), self.forms("after", ["BA", "WD"])
        old, new = (self.holders(side[0], "--want", "0x2") for side in (before, after))
        self.assertEqual([place for place in new if new[place] != old[place]], [SERVICE_PLACE])
        for one in before:
            for other in before:
                self.assertRegex(self.out("diff", one, other), "^0 different")
            for other in after:
                pairs = self.records("diff", "--json", one, other, code=1)
                changed = [place_of(each, "after") for each in pairs if not each["same"]]
                self.assertEqual(changed, [SERVICE_PLACE])

    def test_a_saved_case_may_come_through_a_pipe_or_jq(self):
        _, folder, _, saved = self.forms("host", ["WD"])
        expected = self.out("report", "--json", folder, code=1)
        lines = [json.loads(line) for line in saved.read_text().splitlines()]
        for style in ({"separators": (",", ":")}, {"sort_keys": True}, {"indent": 2}):
            text = [json.dumps(line, **style) + "\n" for line in lines]
            self.assertEqual(self.out("report", "--json", stdin="".join(text), code=1), expected)
            self.assertIn("not whole", self.err("report", stdin="".join(text[:-1])))
