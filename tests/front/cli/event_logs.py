"""Writes an .evtx file of one chunk.

An element is (name, attributes, text or a list of elements).
"""
import struct
import zlib


def _text(text):
    return b"\x05\x01" + struct.pack("<H", len(text)) + text.encode("utf-16-le")


def _name(name, at):
    """The offset of a name in its chunk, and the name right behind it."""
    return struct.pack("<IIHH", at + 4, 0, 0, len(name)) + name.encode("utf-16-le") + b"\0\0"


def _element(element, at):
    name, attributes, content = element
    body = _name(name, at + 7)
    if attributes:
        listed = b""
        for index, (key, value) in enumerate(attributes.items(), 1):
            token = b"\x06" if index == len(attributes) else b"\x46"
            listed += token + _name(key, at + 7 + len(body) + 4 + len(listed) + 1) + _text(value)
        body += struct.pack("<I", len(listed)) + listed
    if not content:
        body += b"\x03"
    elif isinstance(content, str):
        body += b"\x02" + _text(content) + b"\x04"
    else:
        body += b"\x02"
        for child in content:
            body += _element(child, at + 7 + len(body))
        body += b"\x04"
    return struct.pack("<BHI", 0x41 if attributes else 0x01, 0xFFFF, len(body)) + body


def permission_change(number, name, old, new):
    data = {"SubjectUserSid": "S-1-5-21-1-2-3-1001", "SubjectUserName": "clerk",
            "SubjectDomainName": "PC", "ObjectType": "File", "ObjectName": name,
            "OldSd": old, "NewSd": new}
    system = [("EventID", {}, "4670"),
              ("TimeCreated", {"SystemTime": "2031-01-02T03:04:05.000Z"}, ""),
              ("EventRecordID", {}, str(number))]
    fields = [("Data", {"Name": key}, value) for key, value in data.items()]
    return "Event", {}, [("System", {}, system), ("EventData", {}, fields)]


def make_log(events):
    records, last = b"", 512
    for number, event in enumerate(events, 1):
        last = 512 + len(records)
        xml = b"\x0f\x01\x01\x00" + _element(event, last + 28) + b"\0"
        size = (24 + len(xml) + 4 + 7) // 8 * 8
        record = b"**\0\0" + struct.pack("<IQQ", size, number, 0) + xml
        records += record.ljust(size - 4, b"\0") + struct.pack("<I", size)
    count = len(events)
    numbers = struct.pack("<4Q", 1, count, 1, count)
    places = struct.pack("<4I", 128, last, 512 + len(records), zlib.crc32(records))
    head = (b"ElfChnk\0" + numbers + places).ljust(120, b"\0")
    chunk = head + struct.pack("<II", 0, zlib.crc32(head + bytes(384))) + bytes(384) + records
    fields = struct.pack("<3QI4H", 0, 0, count + 1, 128, 1, 3, 4096, 1)
    header = (b"ElfFile\0" + fields).ljust(120, b"\0")
    header += struct.pack("<II", 0, zlib.crc32(header))
    return header.ljust(4096, b"\0") + chunk.ljust(65536, b"\0")
