"""secdesc-extract, on images and event logs that the tests make."""
import re
import shutil
import unittest

import event_logs
import hives
import images
from support import PROGRAM, SYSTEM_HEX, USER, ProgramTest

EXTRACT = [str(PROGRAM.with_name("secdesc-extract"))]


def content(records):
    return [(record["origin"]["name"], record["hex"]) for record in records if record.get("hex")]


class Images(ProgramTest):
    def extract(self, *files, **options):
        return self.records(*files, command=EXTRACT, **options)

    def test_a_volume_gives_every_file_and_answers_who_can_write(self):
        image = images.make_volume(self.scratch)
        before = image.read_bytes()
        found = {record["origin"]["name"]: record for record in self.extract(image)}
        self.assertEqual((found["\\"]["type"], found["\\open.txt"]["type"]), ("directory", "file"))
        deleted = [name for name, record in found.items() if record["origin"].get("deleted")]
        self.assertEqual(deleted, ["\\gone.txt"])
        lines = self.out("check", "--user", USER, "--want", "write", "--only", "granted", code=1,
                         stdin=self.out(image, command=EXTRACT))
        self.assertIn("\\open.txt", lines)
        self.assertNotIn("\\private.txt", lines)
        self.assertEqual(image.read_bytes(), before)

    def test_split_e01_and_partitioned_images_give_the_same(self):
        image = images.make_volume(self.scratch)
        volume = image.read_bytes()
        expected = content(self.extract(image))
        segments = [self.write("split.001", volume[:1 << 20]),
                    self.write("split.002", volume[1 << 20:])]
        self.assertEqual(content(self.extract(segments[0])), expected)
        self.assertEqual(content(self.extract(*segments)), expected)
        images.tool("ewfacquire", "-u", "-t", self.scratch / "disk", image)
        self.assertEqual(content(self.extract(self.scratch / "disk.E01")), expected)
        both = self.extract(self.write("disk.dd", images.partitioned([volume, volume])))
        self.assertEqual(content(both), expected * 2)
        self.assertEqual({record["origin"]["volume"] for record in both}, {1, 2})

    def test_a_blank_record_that_is_in_use_is_reported(self):
        volume = bytearray(images.make_volume(self.scratch).read_bytes())
        start, _ = images.find_record(volume, "open.txt")
        volume[start:start + 1024] = bytes(1024)
        message = self.err("show", self.write("wiped.dd", bytes(volume)))
        self.assertRegex(message, r"MFT record \d+: it cannot be read")

    def test_an_e01_image_that_cannot_be_opened_says_why(self):
        image = images.make_volume(self.scratch)
        images.tool("ewfacquire", "-u", "-t", self.scratch / "disk", image)
        whole = (self.scratch / "disk.E01").read_bytes()
        self.assertIn("does not end in .E01", self.err("show", self.write("renamed", whole)))
        self.assertIn("cut short", self.err("show", self.write("cut.E01", whole[:len(whole) // 2])))

    def test_a_virtual_disk_that_is_cut_short_is_named(self):
        message = self.err("show", self.write("cut.vhdx", b"vhdxfile" + bytes(8192)))
        self.assertIn("this VHDX image cannot be opened", message)

    def test_virtual_disks_give_the_same(self):
        volume = images.make_volume(self.scratch).read_bytes()
        disk = self.write("disk.dd", images.partitioned([volume]))
        expected = content(self.extract(disk))
        for name, kind, subformat in (
                ("a.vhd", "vpc", "dynamic"), ("b.vhd", "vpc", "fixed"),
                ("c.vhdx", "vhdx", "dynamic"), ("d.vmdk", "vmdk", "monolithicSparse"),
                ("e.vmdk", "vmdk", "monolithicFlat"), ("f.vmdk", "vmdk", "streamOptimized"),
                ("g.vmdk", "vmdk", "twoGbMaxExtentSparse")):
            with self.subTest(name):
                images.tool("qemu-img", "convert", "-O", kind, "-o", f"subformat={subformat}", disk,
                            self.scratch / name)
                found = self.records("convert", "--to", "json", self.scratch / name)
                self.assertEqual(content(found), expected)

    def test_what_is_not_supported_is_named(self):
        image = images.make_volume(self.scratch)
        for kind in ("qcow2", "vdi", "vmdk"):
            images.tool("qemu-img", "convert", "-O", kind, image, self.scratch / f"disk.{kind}")
        images.tool("qemu-img", "create", "-f", "vmdk", "-F", "vmdk",
                    "-b", self.scratch / "disk.vmdk", self.scratch / "child.vmdk")
        volume = image.read_bytes()
        self.write("locked", images.partitioned([volume[:3] + b"-FVE-FS-" + volume[11:]]))
        self.write("large", volume[:13] + bytes([256 - 8]) + volume[14:])
        messages = {"disk.qcow2": "QCOW2", "disk.vdi": "VDI", "child.vmdk": "child VMDK",
                    "locked": "volume 1: .*BitLocker", "large": "cluster size of 128 KiB"}
        for name, words in messages.items():
            with self.subTest(name):
                self.assertRegex(self.err("show", self.scratch / name), words)

    def test_a_disk_with_large_sectors_is_read(self):
        image = self.scratch / "volume.dd"
        image.write_bytes(bytes(8 << 20))
        images.tool("mkntfs", "--fast", "--force", "--quiet", "--sector-size", 4096, image)
        disk = images.partitioned([image.read_bytes()], sector=4096)
        found = self.extract(self.write("disk.dd", disk))
        self.assertIn("\\$Extend\\$Quota", dict(content(found)))

    def test_a_cut_image_is_reported_and_gives_what_is_whole(self):
        volume = images.make_volume(self.scratch).read_bytes()
        disk = images.partitioned([volume, volume])
        inside_second, before_second = len(disk) - (1 << 20), len(disk) - len(volume) - 4096
        for size, message in ((inside_second, "volume 2: the image is cut short: it has"),
                              (before_second, "volume 2: the image is cut short before")):
            with self.subTest(size):
                cut = self.write("cut.dd", disk[:size])
                self.assertIn("\\open.txt", dict(content(self.extract(cut, code=2))))
                self.assertIn(message, self.err("show", cut))

    def test_collected_files_give_the_same_as_their_image(self):
        image = images.make_volume(self.scratch)
        mft, sds = images.collected(image)
        self.write("$Secure_$SDS", sds)
        found = content(self.records("convert", "--to", "json", self.write("$MFT", mft), code=2))
        self.assertIn("\\open.txt", dict(found))
        # The root's own descriptor is too large for its record, so only the image has it.
        self.assertEqual(found, [each for each in content(self.extract(image)) if each[0] != "\\"])

    @unittest.skipUnless(shutil.which("fsntfsinfo"), "it needs libfsntfs")
    def test_libfsntfs_finds_the_same_paths(self):
        image = images.make_volume(self.scratch)
        images.add_files(image, ["One", "Two"], {"inner.txt": b"text"})
        mft, _ = images.collected(image)
        listing = images.tool("fsntfsinfo", "-E", "all", self.write("$MFT", mft)).decode()
        theirs = set(re.findall(r"Path hint\s*: (.*)", listing))
        self.assertIn("\\One\\Two\\inner.txt", theirs)
        self.assertEqual(set(dict(content(self.extract(image)))), theirs - {"\\$MFT"})

    def test_deep_reads_a_hive_inside_and_replays_its_log(self):
        image = images.make_volume(self.scratch)
        old, new = hives.Key(bytes.fromhex(SYSTEM_HEX)), hives.Key(bytes.fromhex(SYSTEM_HEX))
        new["Added"].set("Start", 2)
        files = {"SYSTEM": hives.write_hive(old, dirty=True), "system.LOG1": hives.write_log(new)}
        images.add_files(image, ["Windows", "System32", "config"], files)

        def keys(*options):
            found = self.extract(*options, image)
            return [record["origin"] for record in found if record.get("type") == "key"]
        self.assertEqual(keys(), [])
        self.assertEqual([origin["name"] for origin in keys("--deep")], ["\\", "\\Added"])
        self.assertEqual(keys("--deep")[0]["file"], f"{image}:\\Windows\\System32\\config\\SYSTEM")
        self.assertEqual([origin["name"] for origin in keys("--deep", "--no-replay")], ["\\"])

    def test_secdesc_says_so_if_there_is_no_extractor(self):
        alone = shutil.copy(PROGRAM, self.scratch)
        image = images.make_volume(self.scratch)
        message = self.err("show", image, command=[alone], env={"PATH": "/nowhere"})
        self.assertIn("secdesc-extract, which reads those, is neither beside", message)

    def test_it_takes_what_secdesc_takes(self):
        self.assertEqual(len(self.extract("folder.bin")), 1)
        packed = self.write("packed", b"\x1f\x8b\x08\x00")
        self.assertIn("unpack", self.err(packed, command=EXTRACT))
        self.assertIn("--help", self.err(command=EXTRACT))


class EventLogs(ProgramTest):
    OLD, NEW = "D:(A;;FR;;;BU)", "D:(A;;FA;;;BU)"
    LOG = event_logs.make_log([event_logs.permission_change(11, "C:\\11.txt", OLD, NEW),
                               event_logs.permission_change(12, "C:\\12.txt", OLD, NEW)])

    def events(self, log, **options):
        found = self.records("convert", "--to", "json", self.write("log", log), **options)
        events = [(each["origin"]["event"], each["sddl"]) for each in found]
        return [(event["record"], event["side"], sddl) for event, sddl in events]

    def test_each_change_has_its_own_record_number_and_both_sides(self):
        self.assertEqual(self.events(self.LOG), [(11, "old", self.OLD), (11, "new", self.NEW),
                                                 (12, "old", self.OLD), (12, "new", self.NEW)])

    def test_an_event_that_cannot_be_read_is_counted_and_the_others_are_given(self):
        first_element = 4096 + 512 + 28
        broken = self.LOG[:first_element] + b"\x3f" + self.LOG[first_element + 1:]
        self.assertEqual([number for number, _, _ in self.events(broken, code=2)], [12, 12])
        self.assertIn("1 of its 2 events cannot be read", self.err("show", self.scratch / "log"))

    def test_a_log_that_is_cut_short_is_reported(self):
        message = self.err("show", self.write("log", self.LOG[:30000]))
        self.assertRegex(message, "cut short|cannot open")

    def test_an_altered_event_is_not_put_down_to_a_live_copy(self):
        altered = self.LOG.replace("FA;;;BU".encode("utf-16-le"), "FR;;;BU".encode("utf-16-le"), 1)
        self.assertIn("damaged or altered", self.err("show", self.write("log", altered), code=0))

    def test_a_log_without_descriptors_is_passed_over_in_a_folder(self):
        self.write("Security.evtx", self.LOG)
        event = ("Event", {}, [("System", {}, [("EventID", {}, "7")])])
        other = self.write("Other.evtx", event_logs.make_log([event]))
        self.assertIn("passed over 1 file", self.err("show", self.scratch, code=0))
        self.assertIn("none of its 1 events has a descriptor", self.err("show", other))
