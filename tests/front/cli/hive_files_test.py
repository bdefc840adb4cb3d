"""Registry hives through the programs, with hivex as a second opinion."""
import base64
import subprocess
from xml.etree import ElementTree

import hives
from support import SYSTEM_HEX, ProgramTest

MACHINE = "S-1-5-21-1-2-3"
DESCRIPTOR = bytes.fromhex(SYSTEM_HEX)


def place_of(record):
    return record["origin"]["name"], record["origin"].get("value")


def only_key(name):
    root = hives.Key()
    root[name].set("Start", 2)
    return root


class Hives(ProgramTest):
    def read(self, *arguments, **options):
        return self.records("convert", "--to", "json", *arguments, **options)

    def names(self, *arguments):
        return [record["origin"]["name"] for record in self.read(*arguments)]

    def test_a_hive_gives_keys_and_the_values_that_hold_descriptors(self):
        found = self.read(self.write("hive", hives.service_hive(DESCRIPTOR)))
        key = "\\Services\\Demo\\Security"
        self.assertEqual([(*place_of(each), each["type"]) for each in found], [
            ("\\", None, "key"), ("\\Services", None, "key"), ("\\Services\\Demo", None, "key"),
            (key, None, "key"), (key, "Security", "service"), (key, "CustomSD", "eventlog")])
        self.assertEqual(found[4]["hex"], SYSTEM_HEX)

    def test_hivex_finds_the_same_keys_and_values(self):
        root = hives.Key()
        for number in range(300):
            name = f"k{number % 7}\\caf\u00e9 {number % 23}\\\u043a\u043b\u044e\u0447 {number}"
            root[name].set(f"v{number}", DESCRIPTOR[:-4] + hives.words(number))
        path = self.write("hive", hives.write_hive(root))

        def walk(node, name):
            yield name or "\\", None, None
            for value in node.findall("value"):
                yield name, value.get("key"), base64.b64decode(value.get("value")).hex()
            for child in node.findall("node"):
                yield from walk(child, f"{name}\\{child.get('name')}")
        xml = subprocess.run(["hivexml", path], check=True, capture_output=True).stdout
        theirs = ElementTree.fromstring(xml)
        ours = [(*place_of(each), None if each.get("type") else each["hex"])
                for each in self.read(path)]
        self.assertEqual(ours, list(walk(theirs.find("node"), "")))

    def test_damage_has_a_place_and_exit_code_2(self):
        sound = hives.service_hive(DESCRIPTOR)
        value = sound.index(b"vk")
        found = self.read(self.write("hive", sound[:value] + b"AA" + sound[value + 2:]), code=2)
        damaged_at = [each["origin"]["offset"] for each in found if each["problems"]]
        self.assertEqual(damaged_at, [value - 4])
        self.assertEqual(len([each for each in found if not each["problems"]]), 5)

    def test_the_logs_beside_a_dirty_hive_are_replayed_in_memory(self):
        before = hives.write_hive(only_key("old"), dirty=True)
        path = self.write("SYSTEM", before)
        self.write("SYSTEM.LOG2", hives.write_log(only_key("newer")))
        self.write("system.log1", hives.write_log(only_key("newest"), sequence=2))
        self.assertEqual(self.names(path), ["\\", "\\newest"])
        self.assertEqual(self.names("--no-replay", path), ["\\", "\\old"])
        self.assertEqual(path.read_bytes(), before)

    def test_a_dirty_hive_without_logs_draws_a_warning(self):
        path = self.write("SYSTEM", hives.write_hive(only_key("old"), dirty=True))
        self.assertIn("dirty", self.err("show", path, code=0))

    def test_a_log_alone_is_named_as_a_log(self):
        log = self.write("file", hives.write_log(only_key("new")))
        self.assertIn("transaction log", self.err("show", log))

    def write_host(self, secret=bytes(16)):
        aliases = {544: ("Administrators", [MACHINE + "-1001"])}
        privileges = {"S-1-5-32-544": ["SeBackupPrivilege"]}
        sam = hives.sam_keys(MACHINE, {1001: "clerk"}, aliases, secret=secret)
        security = hives.security_keys(MACHINE, "PC", privileges, secret=secret)
        return (self.write("SAM", hives.write_hive(sam)),
                self.write("SECURITY", hives.write_hive(security)))

    def test_sam_and_security_give_accounts(self):
        accounts = {(each["type"], each["account"]["sid"]): each["account"]
                    for each in self.read(*self.write_host()) if "account" in each}
        self.assertEqual(accounts["sam-user", MACHINE + "-1001"]["name"], "clerk")
        self.assertEqual(accounts["sam-alias", "S-1-5-32-544"]["members"], [MACHINE + "-1001"])
        privileges = accounts["lsa-account", "S-1-5-32-544"]["privileges"]
        self.assertEqual(privileges, ["SeBackupPrivilege"])

    def test_no_output_has_password_material(self):
        marker = b"SECRETSECRET"
        # The secret is also a descriptor with trailing bytes.
        files = self.write_host(secret=DESCRIPTOR[:-4] + marker)
        forms = [marker.decode(), marker[:4].hex(), str(int.from_bytes(marker[:4], "little"))]
        conversions = [["convert", "--to", form] for form in ("json", "csv", "hex", "sddl")]
        for command in (["show"], *conversions):
            with self.subTest(command):
                done = self.run_program(*command, *files)
                self.assertGreater(len(done.stdout), 100)
                output = done.stdout + done.stderr
                self.assertEqual([form for form in forms if form.encode() in output], [])
