"""secdesc-extract, on images and hives that the tests make."""
import images
from support import PROGRAM, SYSTEM_HEX, USER, ProgramTest

EXTRACT = [str(PROGRAM.with_name("secdesc-extract"))]


class Extract(ProgramTest):
    def extract(self, *files, **options):
        return self.records(*files, command=EXTRACT, **options)

    def test_a_volume_gives_every_file_and_answers_who_can_write(self):
        image = images.make_volume(self.scratch)
        before = image.read_bytes()
        found = {record["origin"]["name"]: record for record in self.extract(image)}
        self.assertEqual((found["\\"]["type"], found["\\open.txt"]["type"]), ("directory", "file"))
        self.assertEqual([name for name, record in found.items() if record["origin"].get("deleted")], ["\\gone.txt"])
        lines = self.out("check", "--user", USER, "--want", "write", "--only", "granted", code=1,
                         stdin=self.out(image, command=EXTRACT))
        self.assertIn("\\open.txt", lines)
        self.assertNotIn("\\private.txt", lines)
        self.assertEqual(image.read_bytes(), before)

    def test_split_e01_and_partitioned_images_give_the_same(self):
        image = images.make_volume(self.scratch)
        volume = image.read_bytes()

        def content(records):
            return [(record["origin"]["name"], record["hex"]) for record in records]
        expected = content(self.extract(image))
        segments = [self.write("split.001", volume[:1 << 20]), self.write("split.002", volume[1 << 20:])]
        self.assertEqual(content(self.extract(segments[0])), expected)
        self.assertEqual(content(self.extract(*segments)), expected)
        images.tool("ewfacquire", "-u", "-t", self.scratch / "disk", image)
        self.assertEqual(content(self.extract(self.scratch / "disk.E01")), expected)
        both = self.extract(self.write("disk.dd", images.partitioned([volume, volume])))
        self.assertEqual(content(both), expected * 2)
        self.assertEqual({record["origin"]["volume"] for record in both}, {1, 2})

    def test_a_name_never_gets_the_descriptor_of_a_later_file_in_its_record(self):
        volume = bytearray(images.make_volume(self.scratch).read_bytes())
        images.change_record(volume, "gone.txt", sequence=+1, in_use=False)
        images.change_record(volume, "open.txt", sequence=+1, in_use=True)
        found = self.extract(self.write("reused.dd", bytes(volume)), code=2)
        named = [each for each in found if each["origin"]["name"] == "\\open.txt"]
        self.assertEqual([each.get("hex") for each in named], [None])
        self.assertIn("another file", named[0]["problems"][0]["message"])
        self.assertEqual([each["origin"].get("deleted") for each in found if "gone" in each["origin"]["name"]], [True])

    def test_a_hive_gives_keys_and_the_values_that_hold_descriptors(self):
        found = self.extract(self.write("hive", images.make_hive(bytes.fromhex(SYSTEM_HEX))))
        key = "\\Services\\Demo\\Security"
        self.assertEqual([(each["origin"]["name"], each["origin"].get("value"), each["type"]) for each in found],
                         [("\\", None, "key"), ("\\Services", None, "key"), ("\\Services\\Demo", None, "key"),
                          (key, None, "key"), (key, "Security", "service"), (key, "CustomSD", "eventlog")])
        self.assertEqual(found[4]["hex"], SYSTEM_HEX)

    def test_a_loop_and_a_damaged_entry_are_reported_and_passed(self):
        looping = self.write("hive", images.make_hive(bytes.fromhex(SYSTEM_HEX), loops=True))
        self.assertEqual(len(self.extract(looping, code=2)), 6)
        self.assertIn("loop", self.err(looping, command=EXTRACT))
        damaged = self.extract(self.write("hive", images.make_hive(bytes.fromhex(SYSTEM_HEX)[:-4])), code=2)
        self.assertEqual([bool(each.get("problems")) for each in damaged], [True] * 4 + [False] * 2)

    def test_what_a_broken_hive_loses_is_reported(self):
        sound = images.make_hive(bytes.fromhex(SYSTEM_HEX))
        subkey_list, key, value = sound.index(b"lh"), sound.index(b"nk"), sound.index(b"vk")
        value_list = 4096 + 4 + int.from_bytes(sound[key + 40:key + 44], "little")
        for field, left, message in ((subkey_list + 4, 3, "only 0 of its 1 subkeys"),
                                     (key + 40, 4, "only 0 of its 4 values"), (value_list, 5, "only 3 of its 4 values"),
                                     (value, 5, "value 0 cannot be read"), (value + 8, 5, "value 0 cannot be read")):
            with self.subTest(field=field):
                broken = self.write("hive", sound[:field] + b"AAAA" + sound[field + 4:])
                self.assertEqual(len(self.extract(broken, code=2)), left)
                self.assertIn(message, self.err(broken, command=EXTRACT))

    def test_a_value_without_data_is_no_damage(self):
        sound = images.make_hive(bytes.fromhex(SYSTEM_HEX))
        size = sound.index(b"vk") + 4
        tombstone = sound[:size] + bytes(4) + b"\xff" * 4 + sound[size + 8:]
        self.assertEqual(len(self.extract(self.write("hive", tombstone))), 5)

    def test_other_files_are_refused_with_a_hint(self):
        self.assertIn("secdesc show", self.err("folder.bin", command=EXTRACT))
        self.assertIn("unpack", self.err(self.write("packed", b"\x1f\x8b\x08\x00"), command=EXTRACT))
        self.assertIn("--help", self.err(command=EXTRACT))
