"""The command, C and Python give the same verdicts on the same generated questions."""

import ctypes
import json
import os
import pathlib
import random
import subprocess

import pytest

import secdesc

BUILD = pathlib.Path(os.environ.get("SECDESC_BUILD", pathlib.Path(__file__).parents[3] / "build"))
DOMAIN = "S-1-5-21-1-2-3"
USER, OTHER, GROUP = (f"{DOMAIN}-{rid}" for rid in (1001, 1002, 1100))
TOKEN = json.dumps({"user": USER, "groups": ["S-1-1-0", GROUP]})
MEMBER = "bf9679c0-0de6-11d0-a285-00aa003049e2"
MEMBERSHIP = "bc0ac240-79a9-11d0-9020-00c04fc2d4cf"
CLASSES = ["bf967a9c-0de6-11d0-a285-00aa003049e2", "bf967aba-0de6-11d0-a285-00aa003049e2"]
MASKS = [0x1, 0x10, 0x20, 0x30, 0x40000, 0x1F01FF, 0x10000000, 0x40000000, 0x80000000]
MAXIMUM_ALLOWED = 0x2000000
FORMAT_JSON = 2


def generated_ace(dice, is_directory):
    kind, guid = dice.choice("AAD"), ""
    if is_directory and dice.random() < 0.5:
        kind, guid = "O" + kind, dice.choice([MEMBER, MEMBERSHIP, *CLASSES])
    trustee = dice.choice(["WD", "BA", "PS", "PS", "OW", USER, OTHER, GROUP])
    return f"({kind};{dice.choice(['', '', 'IO'])};{dice.choice(MASKS):#x};{guid};;{trustee})"


def generated_line(dice, kind):
    aces = "".join(generated_ace(dice, kind == "ad") for _ in range(dice.randrange(6)))
    descriptor = secdesc.parse(f"O:{dice.choice(['BA', USER])}G:BAD:{aces}")
    line = {"origin": {"file": "made"}, "type": kind, "hex": bytes(descriptor).hex()}
    if dice.random() < 0.7:
        line["account"] = {"sid": dice.choice([USER, OTHER, GROUP]), "kind": "user"}
    if kind == "ad":
        line["object_class"] = dice.choice(CLASSES)
    if dice.random() < 0.2:
        line[dice.choice(["fragment", "template"])] = True
    if dice.random() < 0.1:
        line["hex"] = line["hex"][:-8]
    return json.dumps(line) + "\n"


def by_command(folder, lines, want, *options):
    (folder / "token.json").write_text(TOKEN)
    command = [BUILD / "secdesc", "check", "--json", "--token", folder / "token.json"]
    command += ["--want", hex(want), *options]
    done = subprocess.run(command, input=lines, capture_output=True)
    return [essence(json.loads(line)) for line in done.stdout.splitlines()]


def by_python(lines, want, **options):
    token = secdesc.Token.load(TOKEN.encode())
    verdicts = (secdesc.check(record, token, want, **options) for record in secdesc.read(lines))
    return [essence(verdict.to_dict()) for verdict in verdicts]


def essence(verdict):
    return verdict["status"], verdict["granted"]


ON_RECORD = ctypes.CFUNCTYPE(None, ctypes.c_void_p, ctypes.c_void_p)


class ReadOptions(ctypes.Structure):
    _fields_ = [("on_record", ON_RECORD), ("unset", ctypes.c_uint64 * 16)]


class Request(ctypes.Structure):
    _fields_ = [("desired", ctypes.c_uint32), ("unset", ctypes.c_uint64 * 20)]


def by_c(lines, want, map_generic):
    library = ctypes.CDLL(str(BUILD / "libsecdesc.so"))
    token, reader, verdicts = ctypes.c_void_p(), ctypes.c_void_p(), []
    size, address = ctypes.c_size_t, ctypes.byref

    def check(_, record):
        text = ctypes.create_string_buffer(1 << 16)
        library.secdesc_record_explain(
            ctypes.c_void_p(record), token, address(Request(want)), map_generic, FORMAT_JSON,
            text, size(len(text)), None,
        )
        verdicts.append(text.value)

    options = ReadOptions(ON_RECORD(check))
    statuses = [
        library.secdesc_token_read(TOKEN.encode(), size(len(TOKEN)), None, address(token), None),
        library.secdesc_reader_new(address(options), address(reader)),
        library.secdesc_reader_feed(reader, lines, size(len(lines))),
        library.secdesc_reader_finish(reader, None),
    ]
    library.secdesc_reader_free(reader)
    library.secdesc_token_free(token)
    assert statuses == [0] * 4
    return [essence(json.loads(each)) for each in verdicts]


@pytest.mark.parametrize("map_generic", [False, True])
@pytest.mark.parametrize("want", [*MASKS, MAXIMUM_ALLOWED])
def test_all_three_give_the_same_verdicts(tmp_path, want, map_generic):
    dice = random.Random(want + map_generic)
    kinds = dice.choices(["ad", "ad", "file", "key", "service", "sam-user"], k=300)
    lines = "".join(generated_line(dice, kind) for kind in kinds).encode()
    expected = by_command(tmp_path, lines, want, *["--map-generic"] * map_generic)
    assert len(expected) == len(kinds)
    assert {"granted", "denied", "undetermined"} <= {status for status, _ in expected}
    assert by_python(lines, want, map_generic=map_generic) == expected
    assert by_c(lines, want, map_generic) == expected


@pytest.mark.parametrize("attribute", ["member", MEMBERSHIP])
@pytest.mark.parametrize("want", [0x20, 0x40000000, 0x80000000, MAXIMUM_ALLOWED])
def test_the_command_and_python_agree_on_attributes(tmp_path, want, attribute):
    dice = random.Random(want)
    lines = "".join(generated_line(dice, "ad") for _ in range(300)).encode()
    expected = by_command(tmp_path, lines, want, "--attribute", attribute)
    assert {"granted", "denied"} <= {status for status, _ in expected}
    assert by_python(lines, want, attribute=attribute) == expected
