"""Small disk images of our own making, from ntfs-3g's tools. None of it needs a mount."""
import os
import struct
import subprocess

TOOLS = {**os.environ, "PATH": os.environ["PATH"] + ":/usr/sbin:/sbin"}


def tool(*arguments):
    command = list(map(str, arguments))
    return subprocess.run(command, check=True, capture_output=True, env=TOOLS).stdout


def make_volume(folder, *format_options):
    """\\open.txt is for everyone, \\private.txt is not, and \\gone.txt is deleted."""
    image = folder / "volume.dd"
    image.write_bytes(bytes(4 << 20))
    tool("mkntfs", "--fast", "--force", "--quiet", *format_options, image)
    (folder / "content").write_text("text")
    for name, mode in (("open.txt", "666"), ("private.txt", "600"), ("gone.txt", "644")):
        tool("ntfscp", image, folder / "content", name)
        tool("ntfssecaudit", image, mode, name)
    data = bytearray(image.read_bytes())
    change_record(data, "gone.txt", sequence=+1, in_use=False)
    image.write_bytes(data)
    return image


def find_record(volume, name):
    """The offset of the MFT record that has this name, and of the $FILE_NAME value in it."""
    stored = name.encode("utf-16-le")
    for record in range(0, len(volume), 1024):
        is_record = volume[record:record + 4] == b"FILE"
        at = volume.find(stored, record, record + 1024) if is_record else -1
        if at >= 0 and volume[at - 2] == len(name):
            return record, at - 66
    raise KeyError(name)


def change_record(volume, name, sequence, in_use):
    """Windows frees a file's MFT record by raising its sequence number and clearing a flag."""
    record, _ = find_record(volume, name)
    volume[record + 16] += sequence
    volume[record + 22] = volume[record + 22] & ~1 | in_use


def add_files(image, folders, files):
    """Puts `files`, a map of names to bytes, at the end of a new chain of folders.

    The folders exist only in the MFT, and in no index.
    """
    for name, content in {**dict.fromkeys(folders, b""), **files}.items():
        image.with_name("content").write_bytes(content)
        tool("ntfscp", image, image.with_name("content"), name)
    volume = bytearray(image.read_bytes())
    for parent, child in [*zip(folders, folders[1:]), *((folders[-1], name) for name in files)]:
        record, _ = find_record(volume, parent)
        volume[record + 22] |= 2
        _, noted_parent = find_record(volume, child)
        number, sequence = volume[record + 44:record + 48], volume[record + 16:record + 18]
        volume[noted_parent:noted_parent + 8] = number + bytes(2) + sequence
    image.write_bytes(volume)


def collected(image):
    """The $MFT and the $Secure:$SDS of a volume, as a triage tool saves them."""
    mft = tool("ntfscat", "-i", 0, image)
    return mft, tool("ntfscat", "-i", 9, "-a", "0x80", "-n", "$SDS", image)


def partitioned(volumes, sector=512):
    """A disk with a master boot record."""
    table, body = b"", b""
    for volume in volumes:
        start = (1 << 20) + len(body)
        table += struct.pack("<B3xB3xII", 0, 7, start // sector, len(volume) // sector)
        body += volume
    return (bytes(446) + table.ljust(64, b"\0") + b"\x55\xaa").ljust(1 << 20, b"\0") + body
