"""Writes registry hives and their transaction logs, among them a SAM and a SECURITY with accounts.

    root = Key()
    root["Services\\Demo\\Security"].set("Security", descriptor)
    data = write_hive(root)
"""
import struct

REG_SZ, REG_BINARY, REG_DWORD = 1, 3, 4
NONE = 0xFFFFFFFF
# O:BAG:SYD:(A;CI;KA;;;BA)
DEFAULT_DESCRIPTOR = bytes.fromhex(
    "0100048034000000440000000000000014000000"
    "0200200001000000" "000218003f000f0001020000000000052000000020020000"
    "01020000000000052000000020020000" "010100000000000512000000")
PRIVILEGE_LUIDS = {"SeSecurityPrivilege": 8, "SeTakeOwnershipPrivilege": 9, "SeBackupPrivilege": 17,
                   "SeRestorePrivilege": 18, "SeDebugPrivilege": 20, "SeChangeNotifyPrivilege": 23,
                   "SeImpersonatePrivilege": 29}


def words(*numbers):
    return struct.pack(f"<{len(numbers)}I", *numbers)


def padded(data, unit):
    return data + bytes(-len(data) % unit)


def binary_sid(text):
    authority, *parts = map(int, text.split("-")[2:])
    return bytes([1, len(parts)]) + authority.to_bytes(6, "big") + words(*parts)


class Key:
    """Indexing by a path gives the key there, and makes it if need be.

    A key without a descriptor has its parent's.
    """

    def __init__(self, descriptor=None):
        self.descriptor, self.values, self.subkeys = descriptor, {}, {}

    def __getitem__(self, path):
        key = self
        for name in path.strip("\\").split("\\"):
            key = key.subkeys.setdefault(name, Key())
        return key

    def set(self, name, data, kind=None):
        """Text is stored as REG_SZ, a number as REG_DWORD and bytes as REG_BINARY.

        `kind` gives the value another type.
        """
        if isinstance(data, str):
            usual, data = REG_SZ, (data + "\0").encode("utf-16-le")
        elif isinstance(data, int):
            usual, data = REG_DWORD, words(data)
        else:
            usual = REG_BINARY
        self.values[name] = (usual if kind is None else kind, data)
        return self


def stored_name(name):
    """The bytes of a name, and whether they are Latin-1."""
    is_latin1 = all(ord(character) < 256 for character in name)
    return name.encode("latin-1" if is_latin1 else "utf-16-le"), is_latin1


class Bin:
    """The one bin of a hive. Each value lies in one cell, so it has at most 16,344 bytes."""

    def __init__(self):
        self.data, self.security_cells = bytearray(32), {}

    def cell(self, body):
        offset, body = len(self.data), padded(bytes(4) + body, 8)
        self.data += struct.pack("<i", -len(body)) + body[4:]
        return offset

    def security(self, descriptor):
        if descriptor not in self.security_cells:
            own = len(self.data)
            body = b"sk\0\0" + words(own, own, 1, len(descriptor)) + descriptor
            self.security_cells[descriptor] = self.cell(body)
        return self.security_cells[descriptor]

    def value(self, name, kind, data):
        stored, is_latin1 = stored_name(name)
        is_inline = len(data) <= 4
        place = data.ljust(4, b"\0") if is_inline else words(self.cell(data))
        size = len(data) | is_inline << 31
        head = b"vk" + struct.pack("<HI", len(stored), size)
        return self.cell(head + place + words(kind, is_latin1) + stored)

    def key(self, name, key, parent, inherited):
        stored, is_latin1 = stored_name(name)
        own, descriptor = self.cell(bytes(76) + stored), key.descriptor or inherited
        values = [self.value(each, *content) for each, content in key.values.items()]
        subkeys = [self.key(each, key.subkeys[each], own, descriptor)
                   for each in sorted(key.subkeys, key=str.upper)]
        listed = b"li" + struct.pack("<H", len(subkeys)) + words(*subkeys)
        subkey_list = self.cell(listed) if subkeys else NONE
        value_list = self.cell(words(*values)) if values else NONE
        flags = 0x20 * is_latin1 | (0 if parent else 0x0C)
        security = self.security(descriptor)
        head = b"nk" + struct.pack("<H12x", flags)
        subkey_fields = words(parent, len(subkeys), 0, subkey_list, NONE)
        other_fields = words(len(values), value_list, security, NONE) + bytes(20)
        self.data[own + 4:own + 80] = head + subkey_fields + other_fields + words(len(stored))
        return own


def base_block(begun, finished, file_type, bins_size):
    fields = words(begun, finished, 0, 0, 1, 5, file_type, 1, 32, bins_size, 1)
    header = (b"regf" + fields).ljust(508, b"\0")
    checksum = 0
    for word, in struct.iter_unpack("<I", header):
        checksum ^= word
    return header + words(checksum)


def write_hive(root, sequence=1, dirty=False):
    cells = Bin()
    cells.key("ROOT", root, 0, DEFAULT_DESCRIPTOR)
    body = padded(bytes(cells.data) + words(-(len(cells.data) + 8) % 4096 + 8, 0), 4096)
    header = base_block(sequence + dirty, sequence, 0, len(body)).ljust(4096, b"\0")
    return header + b"hbin" + words(0, len(body)) + body[12:]


def marvin32(data):
    def rotated(word, by):
        return (word << by | word >> 32 - by) & NONE
    low, high = 0x7A4E55C5, 0x82EF4D88
    for word, in struct.iter_unpack("<I", data + words(0x80, 0)):
        low = low + word & NONE
        for left, right in ((20, 9), (27, 19)):
            high ^= low
            low, high = rotated(low, left) + high & NONE, rotated(high, right)
    return words(low, high)


def write_log(*states, sequence=1):
    """A log with an entry for each of these roots, which turns a dirty hive into that one."""
    log = b""
    for number, root in enumerate(states, sequence):
        pages = write_hive(root)[4096:]
        body = padded(bytes(40) + words(0, len(pages)) + pages, 512)[40:]
        start = b"HvLE" + words(40 + len(body), 0, number, len(pages), 1) + marvin32(body)
        log += start + marvin32(start) + body
    return base_block(sequence, sequence, 6, 4096) + log


def service_hive(descriptor):
    """\\Services\\Demo\\Security holds `descriptor` in a value, and every key has it too."""
    root = Key(descriptor)
    key = root["Services\\Demo\\Security"].set("Security", descriptor + b"more")
    key.set("CustomSD", "O:BAG:SY").set("Path", "D:\\Data")
    return write_hive(root)


def slots(*fields, members=0):
    """A SAM value's table of slots, and its fields. The fourth slot counts `members`."""
    table = data = b""
    for index, field in enumerate(fields):
        table += words(len(data), len(field), members if index == 3 else 0)
        data += padded(field, 4)
    return table + data


def sam_keys(machine, users, aliases, disabled=(), secret=bytes(16), descriptor=DEFAULT_DESCRIPTOR):
    """`users` maps RIDs to names, and `aliases` maps RIDs to a name and a list of SIDs.

    Aliases below 1000 are built in. Every user is in the group 513. `secret` stands where the
    password hashes do.
    """
    root = Key()
    root["SAM"].set("C", words(9) + slots(descriptor))
    domains = root["SAM\\Domains"]
    for name, sid in (("Account", machine), ("Builtin", "S-1-5-32")):
        domains[name].set("F", secret).set("V", slots(descriptor, binary_sid(sid), b"", b""))
    for rid, name in users.items():
        user = domains[f"Account\\Users\\{rid:08X}"].set("SupplementalCredentials", secret)
        user.set("F", bytes(0x30) + words(rid, 513, 0x10 | (rid in disabled)) + bytes(20))
        user.set("V", slots(descriptor, name.encode("utf-16-le"), *[b""] * 11, *[secret] * 4))
    everyone = slots(descriptor, "None".encode("utf-16-le"), b"", words(*users), members=len(users))
    domains["Account\\Groups\\00000201"].set("C", words(0, 513, 0, 0, 0) + everyone)
    for rid, (name, members) in aliases.items():
        listed = b"".join(map(binary_sid, members))
        fields = slots(descriptor, name.encode("utf-16-le"), b"", listed, members=len(members))
        domain = domains["Builtin" if rid < 1000 else "Account"]
        domain[f"Aliases\\{rid:08X}"].set("C", words(rid) + fields)
    return root


def security_keys(machine, name, privileges, domain=(None, "WORKGROUP"), secret=bytes(16),
                  descriptor=DEFAULT_DESCRIPTOR):
    """`privileges` maps SIDs to lists of names, and `domain` is a SID and a name.

    `secret` stands for an LSA secret and a cached logon.
    """
    root = Key()
    fields = {"SecDesc": descriptor, "Secrets\\DefaultPassword\\SecDesc": descriptor,
              "Secrets\\DefaultPassword\\CurrVal": secret, "PolEKList": secret}
    for prefix, (sid, text) in (("PolAcDm", (machine, name)), ("PolPrDm", domain)):
        fields[prefix + "S"] = binary_sid(sid) if sid else b""
        stored = text.encode("utf-16-le")
        fields[prefix + "N"] = struct.pack("<HHI", len(stored), len(stored), 8) + stored
    for sid, names in privileges.items():
        held = b"".join(words(PRIVILEGE_LUIDS[each], 0, 0) for each in names)
        fields |= {f"Accounts\\{sid}\\Sid": binary_sid(sid),
                   f"Accounts\\{sid}\\SecDesc": descriptor,
                   f"Accounts\\{sid}\\Privilgs": words(len(names), 0) + held}
    for path, data in fields.items():
        root["Policy"][path].set("", data, kind=0)
    root["Cache"].set("NL$1", secret)
    return root
