"""Machines that share a SID or a name stay apart."""

import json

from hives import sam_keys, security_keys, write_hive
from support import ProgramTest

MACHINE = "S-1-5-21-1-2-3"
OPEN = "D:(A;OICI;FA;;;WD)"


class Namesakes(ProgramTest):
    def add_host(self, folder, name, sid, user, sddl, administrators=()):
        aliases = {544: ("Administrators", list(administrators))}
        self.write(f"{folder}/SAM", write_hive(sam_keys(sid, {1001: user}, aliases)))
        self.write(f"{folder}/SECURITY", write_hive(security_keys(sid, name, {})))
        self.write(f"{folder}/acls.csv", f"Path,Sddl\nC:\\Data,{sddl}\n")

    def test_a_sid_of_clones_is_not_named_after_one_of_them(self):
        sddl = f"D:(A;;FR;;;{MACHINE}-1001)(A;;FA;;;BA)"
        self.add_host("x", "X", MACHINE, "alice", sddl, [f"{MACHINE}-1001"])
        self.add_host("y", "Y", MACHINE, "bob", sddl)
        data = (self.scratch, "--match", "C:\\Data")
        self.assertEqual(self.out("show", *data).count("X\\alice or Y\\bob"), 2)
        question = ("--user", "bob", "--want", "write")
        verdicts = self.records("check", "--json", *data, *question, code=1)
        self.assertEqual([each["status"] for each in verdicts], ["granted", "denied"])
        for verdict, account in zip(verdicts, ("X\\alice", "Y\\bob")):
            self.assertIn(f"is that for {account}", " ".join(verdict["notes"]))

    def test_an_event_is_of_the_nearest_machine_with_its_computers_name(self):
        self.add_host("a", "WS1", MACHINE, "alice", OPEN)
        self.add_host("b", "WS1", "S-1-5-21-4-5-6", "bob", OPEN)
        data = {"SubjectUserSid": "S-1-5-21-4-5-6-1001", "ObjectType": "File",
                "ObjectName": "C:\\Data", "OldSd": "D:(A;;FA;;;BA)", "NewSd": OPEN}
        fields = "".join(f'<Data Name="{key}">{value}</Data>' for key, value in data.items())
        self.write("b/log.xml", "<Event><System><EventID>4670</EventID><Computer>WS1</Computer>"
                                f"</System><EventData>{fields}</EventData></Event>")
        for order in ("ab", "ba"):
            folders = [self.scratch / each for each in order]
            report = json.loads(self.out("report", "--json", *folders, code=1))
            (logged,) = (each for each in report["findings"] if "events" in each)
            files = [each["file"] for each in logged["origins"]]
            self.assertEqual(files, [str(self.scratch / "b/acls.csv")])
