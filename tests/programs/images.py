"""Small evidence of our own making: an NTFS volume from ntfs-3g's tools, and a hive written by hand."""
import os
import struct
import subprocess

TOOLS = {**os.environ, "PATH": os.environ["PATH"] + ":/usr/sbin:/sbin"}


def tool(*arguments):
    subprocess.run(list(map(str, arguments)), check=True, capture_output=True, env=TOOLS)


def make_volume(folder):
    """\\open.txt is for everyone, \\private.txt is not, and \\gone.txt is deleted."""
    image = folder / "volume.dd"
    image.write_bytes(bytes(4 << 20))
    tool("mkntfs", "--fast", "--force", "--quiet", image)
    (folder / "content").write_text("text")
    for name, mode in (("open.txt", "666"), ("private.txt", "600"), ("gone.txt", "644")):
        tool("ntfscp", image, folder / "content", name)
        tool("ntfssecaudit", image, mode, name)
    data = bytearray(image.read_bytes())
    change_record(data, "gone.txt", sequence=+1, in_use=False)
    image.write_bytes(data)
    return image


def change_record(volume, name, sequence, in_use):
    """Windows frees a file's MFT record by raising its sequence number and clearing a flag."""
    record = next(at for at in range(0, len(volume), 1024)
                  if volume[at:at + 4] == b"FILE" and name.encode("utf-16-le") in volume[at:at + 1024])
    volume[record + 16] += sequence
    volume[record + 22] = volume[record + 22] & ~1 | in_use


def partitioned(volumes):
    """A disk with a master boot record."""
    table, body = b"", b""
    for volume in volumes:
        table += struct.pack("<B3xB3xII", 0, 7, 2048 + len(body) // 512, len(volume) // 512)
        body += volume
    return (bytes(446) + table.ljust(64, b"\0") + b"\x55\xaa").ljust(2048 * 512, b"\0") + body


class Hive:
    def __init__(self):
        self.cells = bytearray()

    def next_offset(self):
        return 32 + len(self.cells)

    def cell(self, body):
        offset, size = self.next_offset(), (len(body) + 11) // 8 * 8
        self.cells += (struct.pack("<i", -size) + body).ljust(size, b"\0")
        return offset

    def security(self, descriptor):
        offset = self.next_offset()
        return self.cell(b"sk\0\0" + struct.pack("<4I", offset, offset, 1, len(descriptor)) + descriptor)

    def value(self, name, data, kind=3):
        fields = struct.pack("<HIIIHH", len(name), len(data), self.cell(data), kind, 1, 0)
        return self.cell(b"vk" + fields + name.encode())

    def key(self, name, security, subkeys=(), values=(), loops=False):
        none = 0xFFFFFFFF
        value_list = self.cell(struct.pack(f"<{len(values)}I", *values)) if values else none
        count = len(subkeys) + loops
        own = self.next_offset() + (8 + 8 * count + 7) // 8 * 8
        entries = b"".join(struct.pack("<II", each, 0) for each in [*subkeys, own][:count])
        subkey_list = self.cell(b"lh" + struct.pack("<H", count) + entries) if count else none
        fields = struct.pack("<H12xI2I2I2I2I20xHH", 0x20, 0, count, 0, subkey_list, none, len(values), value_list,
                             security, none, len(name), 0)
        return self.cell(b"nk" + fields + name.encode())

    def finish(self, root):
        size = (len(self.cells) + 32 + 8 + 4095) // 4096 * 4096
        free = struct.pack("<i", size - 32 - len(self.cells))
        bin_ = (b"hbin" + struct.pack("<II20x", 0, size) + self.cells + free).ljust(size, b"\0")
        header = (b"regf" + struct.pack("<II8x7I", 1, 1, 1, 5, 0, 1, root, size, 1)).ljust(508, b"\0")
        checksum = 0
        for word, in struct.iter_unpack("<I", header):
            checksum ^= word
        return (header + struct.pack("<I", checksum)).ljust(4096, b"\0") + bin_


def make_hive(descriptor, loops=False):
    """\\Services\\Demo\\Security holds `descriptor` in a value, and every key has it too."""
    hive = Hive()
    security = hive.security(descriptor)
    values = [hive.value("Security", descriptor + b"more"), hive.value("Other", b"\x01\x00\x00\x80 no header"),
              hive.value("CustomSD", "O:BAG:SY\0".encode("utf-16-le"), 1),
              hive.value("Path", "D:\\Data\0".encode("utf-16-le"), 1)]
    key = hive.key("Security", security, values=values)
    for name in ("Demo", "Services", "ROOT"):
        key = hive.key(name, security, [key], loops=loops and name == "Demo")
    return hive.finish(key)
