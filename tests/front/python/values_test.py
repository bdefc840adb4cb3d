"""Sid, Ace, Acl and SecurityDescriptor as Python values."""

import array
import copy
import json
import pickle
import uuid

import pytest

import secdesc
from samples import CORPUS, CUT, DOMAIN, FOLDER, USER
from secdesc import Ace, AceFlags, AceType, Acl, Claim, SecurityDescriptor, Sid

MEMBER = uuid.UUID("bf9679c0-0de6-11d0-a285-00aa003049e2")


def symbolic():
    return next(secdesc.read(b"O:DAG:SYD:(A;;FA;;;DU)")).descriptor


@pytest.mark.parametrize(
    "given", ["S-1-5-32-544", "BA", "administrators", bytes(Sid("BA")), Sid("BA")]
)
def test_a_sid_is_made_from_any_of_its_forms(given):
    assert str(Sid(given)) == "S-1-5-32-544"


def test_a_sid_has_its_numbers_and_name():
    sid = Sid("BA")
    assert sid.authority == 5
    assert sid.sub_authorities == (32, 544)
    assert sid.rid == 544
    assert sid.name == "BUILTIN\\Administrators"
    assert Sid(DOMAIN).child(1001) == USER
    assert f"{Sid('WD'):>9}" == "  S-1-1-0"


def test_a_sid_and_its_text_are_the_same_key():
    assert {USER: 1}[Sid(USER)] == 1
    assert {Sid(USER): 1}[USER] == 1
    assert Sid(USER) != Sid("BA")
    assert Sid(USER) not in (None, 5, b"")


def test_sids_sort_by_number():
    assert sorted(map(Sid, ["S-1-5-18", "S-1-5-9"])) == ["S-1-5-9", "S-1-5-18"]


def test_bytes_after_a_sid_are_refused():
    with pytest.raises(secdesc.DecodeError) as caught:
        Sid(bytes(Sid("WD")) + b"x")
    assert caught.value.offset == 12


def test_more_sids_than_the_cache_holds_stay_apart():
    texts = [f"{DOMAIN}-{rid}" for rid in range(3000)]
    owners = [secdesc.parse("O:" + text).owner for text in texts]
    assert list(map(str, owners)) == texts


def test_an_ace_has_its_fields():
    ace = secdesc.parse(f"D:(A;;FA;;;SY)(OD;CI;WP;{MEMBER};;AU)").dacl[1]
    assert ace.type is AceType.DENIED_OBJECT
    assert ace.flags is AceFlags.CONTAINER_INHERIT
    assert ace.mask == 0x20
    assert ace.sid == "S-1-5-11"
    assert ace.object_type == MEMBER
    assert ace.inherited_object_type is None
    assert ace.index == 1
    assert ace == Ace(
        AceType.DENIED_OBJECT, "AU", 0x20, AceFlags.CONTAINER_INHERIT, object_type="member"
    )


def test_an_unknown_ace_has_a_plain_type_and_no_sid():
    ace = Ace.decode(bytes([0x63, 0, 8, 0, 1, 2, 3, 4]))
    assert ace.type == 0x63
    assert ace.sid is None
    assert ace.data == bytes([1, 2, 3, 4])
    assert eval(repr(ace)) == ace


def test_a_condition_goes_in_and_out_as_sddl():
    assert (
        Ace(AceType.ALLOWED_CALLBACK, "WD", 1, data='(@USER.a == "b")').condition
        == '(@USER.a == "b")'
    )


@pytest.mark.parametrize(
    "claim",
    [
        Claim("n", [-1, 2]),
        Claim("n", 2**64 - 1, "uint64"),
        Claim("n", "é"),
        Claim("n", True),
        Claim("n", b"\0\1"),
        Claim("n", Sid("BA"), flags=2),
    ],
)
def test_a_resource_attribute_goes_in_and_out(claim):
    assert Ace(AceType.RESOURCE_ATTRIBUTE, "WD", 0, data=claim).attribute == claim


@pytest.mark.parametrize(
    "arguments",
    [
        (0, "WD", -1),
        (0, "WD", 1 << 32),
        (256, "WD", 1),
        (0x63, "WD", 1),
        (0, "no one", 1),
        (0, "WD", 1, 256),
    ],
)
def test_a_bad_field_of_an_ace_is_refused(arguments):
    with pytest.raises(secdesc.Error):
        Ace(*arguments)


@pytest.mark.parametrize(
    "sddl, state", [("O:BA", "absent"), ("D:NO_ACCESS_CONTROL", "null"), ("D:", "present")]
)
def test_acls_without_aces_differ_in_state(sddl, state):
    dacl = secdesc.parse(sddl).dacl
    assert list(dacl) == []
    assert dacl.state == state
    assert f"{dacl.state}" == state
    assert (dacl == Acl()) == (state == "present")


def test_an_acl_is_a_sequence():
    dacl = secdesc.decode(FOLDER).dacl
    aces = list(dacl)
    assert len(dacl) == 4
    assert dacl[-1] == aces[3]
    assert dacl[1:3] == tuple(aces[1:3])
    assert list(reversed(dacl)) == aces[::-1]
    assert aces[2] in dacl
    assert eval(repr(dacl)) == dacl


@pytest.mark.parametrize("index", [4, -5, 1 << 80])
def test_an_index_outside_an_acl_is_refused(index):
    with pytest.raises(IndexError):
        secdesc.decode(FOLDER).dacl[index]


def test_former_aces_in_slack_are_residue():
    dacl = secdesc.decode((CORPUS / "former-ace-in-slack.bin").read_bytes()).dacl
    assert len(dacl.residue) == 1
    assert dacl.slack.startswith(bytes(dacl.residue[0]))


@pytest.mark.parametrize(
    "wrap",
    [
        bytes,
        bytearray,
        memoryview,
        lambda blob: array.array("I", blob),
        lambda blob: memoryview(blob[::-1])[::-1],
    ],
)
def test_any_buffer_decodes(wrap):
    assert bytes(secdesc.decode(wrap(FOLDER))) == FOLDER


def test_bytes_are_shared():
    assert bytes(secdesc.decode(FOLDER)) is FOLDER


def test_trailing_bytes_are_counted_and_left_out():
    sd = secdesc.decode(FOLDER + b"more")
    assert bytes(sd) == FOLDER
    assert sd.to_dict()["trailing"] == 4


def test_a_decode_error_has_its_offset():
    with pytest.raises(ValueError) as caught:
        secdesc.decode(b"\x02" + FOLDER[1:])
    assert isinstance(caught.value, secdesc.DecodeError)
    assert caught.value.offset == 0
    assert caught.value.code == "bad-revision"


@pytest.mark.parametrize("text, column", [("O:BAD:(A;;FA;;;XY)", 16), ("O:\ud800", 3), ("O:DA", 3)])
def test_an_sddl_error_has_its_column(text, column):
    with pytest.raises(secdesc.SddlError) as caught:
        secdesc.parse(text)
    assert caught.value.column == column


def test_an_error_survives_pickling():
    with pytest.raises(secdesc.DecodeError) as caught:
        secdesc.decode(CUT)
    restored = pickle.loads(pickle.dumps(caught.value))
    assert restored.problem == caught.value.problem
    assert str(restored) == str(caught.value)


def test_sddl_that_says_less_than_the_bytes_warns_at_the_caller():
    sd = SecurityDescriptor(dacl=[Ace.allow("WD", 1, AceFlags.AUDIT_SUCCESS)])
    with pytest.warns(secdesc.SddlWarning) as caught:
        assert sd.sddl == "D:(A;;CC;;;WD)"
    assert caught[0].filename == __file__


def test_a_salvaged_descriptor_keeps_its_bytes_but_has_no_other_form():
    sd = secdesc.salvage(CUT)
    assert sd.dacl.state == "damaged"
    assert not sd.is_sound
    assert bytes(sd) == CUT
    assert "damaged" in str(sd)
    for convert in (sd.to_sddl, sd.encode, sd.sorted):
        with pytest.raises(secdesc.Error):
            convert()


def test_replacing_every_lost_part_repairs():
    sd = secdesc.salvage(CUT)
    assert sd.replace(owner=None, group=None, dacl=list(sd.dacl)).is_sound


def test_to_dict_is_plain_json():
    described = secdesc.parse("O:BAD:(A;;FA;;;SY)").to_dict()
    assert described["owner"] == "S-1-5-32-544"
    assert described["dacl"]["aces"][0]["mask"] == 0x1F01FF
    assert json.loads(json.dumps(described)) == described


def test_names_reach_the_text():
    names = secdesc.Names({USER: "PC\\clerk", uuid.UUID(int=1): "mine"})
    assert "PC\\clerk" in secdesc.parse("O:" + USER).describe(names=names)
    assert names.sid("clerk") == USER
    assert names.guid("mine") == uuid.UUID(int=1)
    assert pickle.loads(pickle.dumps(names)).name_of(USER) == "PC\\clerk"


@pytest.mark.parametrize("bits", [32, 64])
def test_an_absolute_image_reads_back(bits):
    sd = secdesc.decode(FOLDER)
    image = sd.encode_absolute(0x1000, bits=bits)
    assert secdesc.decode_absolute(image, 0x1000, bits=bits, base=0x1000).sddl == sd.sddl


def test_a_missing_page_loses_only_its_part():
    image = secdesc.parse("O:BAG:SYD:(A;;FA;;;SY)").encode_absolute(0x1000, bits=64)
    sd = secdesc.decode_absolute(image[:-4], 0x1000, bits=64, base=0x1000)
    assert sd.owner == "S-1-5-32-544"
    assert sd.group_state == "damaged"
    with pytest.raises(pickle.PicklingError):
        pickle.dumps(sd)


def test_an_alias_without_its_domain_never_shows_an_invented_sid():
    sd = symbolic()
    assert sd.sddl == "O:DAG:SYD:(A;;FA;;;DU)"
    assert str(sd.owner) == "DA"
    assert sd.dacl[0].sddl == "(A;;FA;;;DU)"
    for leak in (
        lambda: bytes(sd),
        lambda: bytes(sd.owner),
        lambda: bytes(sd.dacl[0]),
        sd.sorted,
        lambda: sd.owner.sub_authorities,
        lambda: Acl(sd.dacl),
        lambda: secdesc.Token(sd.owner),
    ):
        with pytest.raises(secdesc.Error, match="domain"):
            leak()


VALUES = {
    "sid": lambda: Sid(USER),
    "alias": lambda: symbolic().owner,
    "ace": lambda: secdesc.decode(FOLDER).dacl[2],
    "acl": lambda: secdesc.decode(FOLDER).sacl,
    "null": Acl.null,
    "damaged acl": lambda: secdesc.salvage(CUT).dacl,
    "descriptor": lambda: secdesc.decode(FOLDER),
    "salvaged": lambda: secdesc.salvage(CUT),
    "symbolic": symbolic,
    "nothing": lambda: secdesc.salvage(b""),
    "claim": lambda: Claim("n", [1]),
    "token": lambda: secdesc.Token(USER, user_claims={"a": "b"}, default_dacl=["(A;;GA;;;SY)"]),
    "verdict": lambda: secdesc.check(FOLDER, secdesc.Token(USER)),
    "comparison": lambda: secdesc.diff("O:BA", "O:SY"),
    "finding": lambda: secdesc.lint("D:NO_ACCESS_CONTROL")[0],
}


@pytest.mark.parametrize("make", VALUES.values(), ids=VALUES)
def test_values_are_equal_hashable_and_picklable(make):
    value = make()
    pickled = [
        pickle.loads(pickle.dumps(value, protocol))
        for protocol in range(pickle.HIGHEST_PROTOCOL + 1)
    ]
    for twin in (make(), copy.copy(value), copy.deepcopy(value), *pickled):
        assert twin == value
        assert hash(twin) == hash(value)
        assert repr(twin) == repr(value)
    assert value not in (None, object())


@pytest.mark.parametrize(
    "kind, field",
    [
        ("sid", "rid"),
        ("ace", "mask"),
        ("acl", "state"),
        ("descriptor", "owner"),
        ("token", "user"),
        ("verdict", "allowed"),
        ("claim", "name"),
    ],
)
def test_values_cannot_be_changed(kind, field):
    with pytest.raises(AttributeError):
        setattr(VALUES[kind](), field, 1)


def test_every_type_of_the_library_is_in_the_enumeration():
    assert [each.value for each in secdesc.ObjectType] == secdesc._native.type_names()


def test_every_public_name_has_a_docstring():
    for name in secdesc.__all__:
        value = getattr(secdesc, name)
        assert value.__doc__, name
        for member, held in vars(value).items():
            if not member.startswith("_") and (callable(held) or isinstance(held, property)):
                assert getattr(value, member).__doc__, (name, member)
