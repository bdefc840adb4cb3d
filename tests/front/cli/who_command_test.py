"""The who command, and check with accounts from the evidence."""

import json
import subprocess
import sys

from support import CORPUS, ROOT, ProgramTest

DOMAIN = "example-domain.ldif"
HOST = "example-host.jsonl"
ADMINS_ONLY = ("--type", "file", "--want", "write", "O:SYD:(A;;FA;;;BA)")


def names(answer):
    return [each["name"] for each in answer["accounts"]]


class Who(ProgramTest):
    def second_host(self):
        other = (
            (CORPUS / HOST).read_text().replace("700-800-900", "7-8-9").replace("DESK7", "DESK8")
        )
        return self.write("other.jsonl", other.replace('"file": "', '"file": "other/'))

    def test_json_gives_each_chain(self):
        (answer,) = self.records(
            "who", DOMAIN, "--json", "--can", "password-reset", "--match", "CN=treasurer,*"
        )
        self.assertEqual(
            answer["accounts"][2],
            {
                "sid": "S-1-5-21-100-200-300-1102",
                "name": "EXAMPLE\\intern",
                "granted": 0x100,
                "disabled": True,
                "via": ["S-1-5-21-100-200-300-1201", "S-1-5-21-100-200-300-1200"],
            },
        )

    def test_saved_json_in_a_pipe_gives_the_same_accounts(self):
        saved = self.out("convert", "--to", "json", DOMAIN)
        (answer,) = self.records("who", "--json", "--can", "dcsync", stdin=saved)
        self.assertEqual(
            names(answer), ["EXAMPLE\\Administrator", "EXAMPLE\\DC1$", "EXAMPLE\\svc-sync"]
        )

    def test_self_is_the_objects_own_account(self):
        (answer,) = self.records(
            "who",
            DOMAIN,
            "--json",
            "--match",
            "CN=clerk,*",
            "--attribute",
            "telephoneNumber",
            "--want",
            "write",
        )
        self.assertEqual(names(answer), ["EXAMPLE\\Administrator", "EXAMPLE\\clerk"])

    def test_no_one_is_exit_code_1(self):
        self.assertIn(
            "none in the evidence",
            self.out("who", "--accounts", HOST, "--type", "file", "D:", code=1),
        )

    def test_a_question_that_applies_to_nothing_is_trouble(self):
        self.assertIn("nothing was checked", self.err("who", HOST, "--can", "dcsync"))

    def test_the_note_says_why_records_were_not_checked(self):
        note = self.err("who", "case/domain.ldif", "--can", "dcsync", code=0)
        self.assertIn("checked 1 of 23 records", note)
        self.assertIn("applies only to the root of a domain", note)

    def test_a_damaged_dacl_has_no_answer(self):
        self.assertIn("Cannot tell", self.out("who", "cut-in-dacl.bin", "--type", "file", code=2))

    def test_host_chooses_between_machines(self):
        both = ("--accounts", HOST, "--accounts", self.second_host())
        (answer,) = self.records("who", "--json", *both, "--host", "desk8", *ADMINS_ONLY)
        self.assertEqual(names(answer), ["DESK8\\Administrator", "DESK8\\owner"])

    def test_a_generated_directory_folds_into_one_answer_for_each_unit(self):
        made = subprocess.run(
            [
                sys.executable,
                "-B",
                ROOT / "tools" / "make_directory.py",
                "--users=200",
                "--groups=50",
                "--units=2",
            ],
            capture_output=True,
            check=True,
        ).stdout
        text = self.out("who", "--can", "password-reset", stdin=made)
        self.assertEqual(text.count("and 97 more objects with the same answer"), 2)

    def test_check_says_where_a_privilege_came_from(self):
        text = self.out(
            "check",
            "--accounts",
            HOST,
            "--user",
            "owner",
            "--type",
            "file",
            "--want",
            "WRITE_OWNER",
            "D:",
        )
        self.assertIn("privileges: 2 from BUILTIN\\Administrators", text)

    def test_check_takes_the_objects_own_sid_for_self(self):
        asked = (
            "check",
            DOMAIN,
            "--match",
            "CN=clerk,*",
            "--attribute",
            "telephoneNumber",
            "--want",
            "0x20",
            "--user",
        )
        self.assertIn("GRANTED", self.out(*asked, "clerk"))
        self.assertIn("DENIED", self.out(*asked, "treasurer", code=1))

    def test_a_denial_without_memberships_says_so(self):
        answer = json.loads(
            self.out("check", "--json", "--user", "S-1-5-21-1-2-3-1001", *ADMINS_ONLY, code=1)
        )
        self.assertIn("no memberships of this user are known", answer["notes"][-1])

    def test_an_ambiguous_user_is_refused(self):
        both = ("--accounts", HOST, "--accounts", self.second_host())
        message = self.err("check", *both, "--user", "owner", *ADMINS_ONLY)
        self.assertIn("DESK8\\owner (S-1-5-21-7-8-9-1001)", message)

    def test_check_does_not_guess_a_domain_users_machine(self):
        evidence = ("--accounts", HOST, "--accounts", self.second_host(), "--accounts", DOMAIN)
        self.assertIn("--host", self.err("check", *evidence, "--user", "clerk", *ADMINS_ONLY))

    def test_a_name_without_any_accounts_points_to_the_option(self):
        self.assertIn("--accounts", self.err("check", "--user", "clerk", stdin="O:BAD:\n"))

    def test_self_on_a_group_is_its_members(self):
        group = {
            "origin": {"name": "CN=Staff,DC=example,DC=test"},
            "type": "ad",
            "class": "group",
            "sddl": "D:(A;;WP;;;PS)",
        }
        self.assertIn(
            "the group's members", self.out("who", self.write("group.jsonl", json.dumps(group)))
        )


class Filters(ProgramTest):
    def test_a_filter_that_passes_nothing_is_named(self):
        self.assertIn("passes --match", self.err("who", "case/domain.ldif", "--match", "nothing"))
