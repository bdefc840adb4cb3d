"""Folders of evidence, the files that belong together, pipes and filters."""
import os
import tempfile
import unittest
from pathlib import Path

import hives
import images
from support import SYSTEM_HEX, USER, ProgramTest


def collect_volume(mode):
    """An $MFT and an $SDS in which \\open.txt has these permissions.

    Its security id is the same for every mode.
    """
    with tempfile.TemporaryDirectory() as folder:
        image = Path(folder) / "volume.dd"
        image.write_bytes(bytes(4 << 20))
        images.tool("mkntfs", "--fast", "--force", "--quiet", image)
        images.tool("ntfscp", image, __file__, "open.txt")
        images.tool("ntfssecaudit", image, mode, "open.txt")
        return images.collected(image)


class SdsPairing(ProgramTest):
    @classmethod
    def setUpClass(cls):
        cls.mft, cls.open_sds = collect_volume("666")
        cls.closed_mft, cls.closed_sds = collect_volume("600")

    def volumes(self, open_name, closed_name):
        """Each name with an $MFT and its $SDS. Only the first lets the user write."""
        return (open_name, self.mft, self.open_sds), (closed_name, self.closed_mft, self.closed_sds)

    def verdicts(self, *inputs, code):
        found = self.records("check", "--json", "--user", USER, "--want", "write",
                             "--match", "\\open.txt", *inputs, code=code)
        return {str(Path(each["origin"]["file"]).relative_to(self.scratch)): each["status"]
                for each in found}

    def test_each_mft_takes_the_sds_below_it(self):
        for host, mft, sds in self.volumes("a", "b"):
            self.write(f"{host}/$MFT", mft)
            self.write(f"{host}/more/stream", sds)
        expected = {"a/$MFT": "granted", "b/$MFT": "denied"}
        self.assertEqual(self.verdicts(self.scratch, code=1), expected)

    def test_an_mft_never_takes_the_sds_of_another(self):
        self.write("$MFT", self.mft)
        self.write("b/$MFT", self.mft)
        self.write("b/$SDS", self.open_sds)
        self.assertEqual(self.verdicts(self.scratch, code=2), {"b/$MFT": "granted"})
        self.assertEqual(self.verdicts(self.scratch / "$MFT", code=2), {})

    def test_the_sds_of_another_host_gives_no_verdict(self):
        self.write("a/$MFT", self.closed_mft)
        self.write("b/$SDS", self.open_sds)
        self.assertEqual(self.verdicts(self.scratch, code=2), {})
        self.assertIn("is from another volume", self.err("show", self.scratch))

    def test_each_mft_takes_the_sds_in_the_folder_beside_its_own(self):
        for host, mft, sds in self.volumes("a", "b"):
            self.write(f"{host}/table/$MFT", mft)
            self.write(f"{host}/secure/$SDS", sds)
        expected = {"a/table/$MFT": "granted", "b/table/$MFT": "denied"}
        self.assertEqual(self.verdicts(self.scratch, code=1), expected)

    def test_names_settle_a_tie_in_one_folder(self):
        for volume, mft, sds in self.volumes("C", "D"):
            self.write(f"{volume}_$MFT", mft)
            self.write(f"{volume}_$SDS", sds)
        expected = {"C_$MFT": "granted", "D_$MFT": "denied"}
        self.assertEqual(self.verdicts(self.scratch, code=1), expected)

    def test_a_tie_is_refused_until_the_user_names_one(self):
        mft = self.write("$MFT", self.closed_mft)
        self.write("one", self.open_sds)
        right_one = self.write("two", self.closed_sds)
        self.assertEqual(self.verdicts(mft, right_one, code=1), {"$MFT": "denied"})
        self.assertIn("cannot be told whether", self.err("show", mft))

    def test_an_mft_from_a_pipe_takes_the_sds_that_is_named(self):
        sds = self.write("$SDS", self.open_sds)
        found = self.records("convert", "--to", "json", "--match", "*.txt", "-", sds,
                             stdin=self.mft)
        self.assertEqual([each["origin"]["name"] for each in found], ["\\open.txt"])

    def test_the_mirror_and_the_joined_sds_are_no_inputs_of_their_own(self):
        self.write("$MFT", self.mft)
        self.write("$MFTMirr", self.mft[:4096])
        self.write("$SDS", self.open_sds)
        found = self.records("convert", "--to", "json", self.scratch, code=2)
        self.assertEqual({Path(each["origin"]["file"]).name for each in found}, {"$MFT"})


class Folders(ProgramTest):
    def names(self, *arguments, **options):
        found = self.records("convert", "--to", "json", *arguments, **options)
        return [each["origin"].get("name") for each in found]

    def write_dirty_hive(self):
        old, new = hives.Key(bytes.fromhex(SYSTEM_HEX)), hives.Key(bytes.fromhex(SYSTEM_HEX))
        new["Added"].set("Start", 2)
        self.write("config/system.log2", hives.write_log(new))
        return self.write("config/SYSTEM", hives.write_hive(old, dirty=True))

    def test_other_files_and_links_are_counted_in_one_message(self):
        self.write("a/descriptor", bytes.fromhex(SYSTEM_HEX))
        self.write("a/notes.txt", "nothing here\n")
        self.write("program.exe", b"MZ\x90\0" * 100)
        (self.scratch / "loop").symlink_to(self.scratch)
        done = self.run_program("convert", "--to", "sddl", self.scratch)
        self.assertEqual(done.stdout, b"O:SY\n")
        self.assertEqual(done.stderr.count(b"\n"), 1)
        self.assertIn(b"2 files with no descriptor in a known format and 1 link", done.stderr)

    def test_a_store_that_is_empty_or_wiped_is_trouble(self):
        self.write("descriptor", bytes.fromhex(SYSTEM_HEX))
        self.write("RegBack/SAM", b"")
        self.write("SECURITY", "Report vulnerabilities by mail.\n")
        self.assertNotIn("name of a store", self.err("show", self.scratch, code=0))
        self.write("SAM", b"")
        self.write("ntuser.dat", bytes(4096) + b"hbin")
        self.assertEqual(self.err("show", self.scratch).count("name of a store"), 2)

    @unittest.skipIf(os.name == "nt" or os.environ.get("SECDESC_EMULATOR"), "it needs POSIX limits")
    def test_a_folder_that_is_too_deep_for_the_system_is_trouble(self):
        self.write("descriptor", bytes.fromhex(SYSTEM_HEX))
        # No path may name the deepest folder, so the tree is built from the bottom up.
        tree = self.write("tree/descriptor", bytes.fromhex(SYSTEM_HEX)).parent
        for _ in range(20):
            (self.scratch / "outer").mkdir()
            tree.rename(self.scratch / "outer" / ("d" * 250))
            (self.scratch / "outer").rename(tree)
        self.assertIn("the folder cannot be listed", self.err("show", self.scratch))

    def test_an_archive_is_named(self):
        self.write("descriptor", bytes.fromhex(SYSTEM_HEX))
        self.write("host.zip", b"PK\3\4" + bytes(100))
        message = self.err("show", self.scratch, code=0)
        self.assertRegex(message, "archives are not opened.*host.zip")

    def test_a_folder_without_evidence_is_trouble(self):
        self.write("notes.txt", "nothing here\n")
        self.assertIn("no descriptor was found in this folder", self.err("lint", self.scratch))

    def test_logs_beside_a_hive_are_replayed_in_any_letter_case(self):
        hive = self.write_dirty_hive()
        self.assertEqual(self.names(hive), ["\\", "\\Added"])
        self.assertEqual(self.names(self.scratch), ["\\", "\\Added"])
        self.assertEqual(self.names(hive, "--no-replay"), ["\\"])

    def test_a_log_without_its_hive_is_named(self):
        self.write_dirty_hive().unlink()
        self.assertIn("its hive is not beside it", self.err("show", self.scratch))

    def test_a_store_can_come_through_a_pipe(self):
        hive = hives.service_hive(bytes.fromhex(SYSTEM_HEX))
        self.assertIn("\\Services\\Demo", self.names(stdin=hive))

    def test_filters_choose_by_type_and_by_whole_name(self):
        hive = self.write("SYSTEM", hives.service_hive(bytes.fromhex(SYSTEM_HEX)))
        self.assertEqual(self.names(hive, "--only-type", "service"), ["\\Services\\Demo\\Security"])
        self.assertEqual(self.names(hive, "--match", "*\\dem?"), ["\\Services\\Demo"])

    def test_a_filter_that_leaves_nothing_is_no_grant(self):
        message = self.err("check", "--user", USER, "--match", "Demo", "-e", "O:SY")
        self.assertIn("none of the 1 records passes --match", message)

    def test_damage_does_not_vanish_behind_a_filter(self):
        lines = [f'{{"origin":{{"name":"a"}},"hex":"{SYSTEM_HEX}"}}',
                 f'{{"origin":{{"name":"b"}},"hex":"{SYSTEM_HEX[:-8]}"}}']
        both_named = "\n".join(lines)
        self.assertIn("1 had damage", self.err("show", "--match", "a", stdin=both_named, code=0))
        damaged_has_no_name = f"{lines[0]}\n{SYSTEM_HEX[:-8]}\n"
        self.assertIn("owner", self.err("show", "--match", "a", stdin=damaged_has_no_name))
