"""Editing, inheritance, tokens, check, diff and lint."""

import json

import pytest

import secdesc
from samples import CORPUS, CUT, USER
from secdesc import Acl, SecurityDescriptor, Token, parse

CLERK = Token(USER)


def record_with(sddl, **context):
    line = {"version": 1, "origin": {}, "hex": bytes(parse(sddl)).hex(), **context}
    return next(secdesc.read(json.dumps(line).encode(), format="json"))


def test_a_descriptor_is_built_from_its_parts():
    sd = SecurityDescriptor(
        owner="BA", dacl=["(A;;FA;;;SY)"], sacl=Acl.null(), control=secdesc.Control.DACL_PROTECTED
    )
    assert sd.sddl == "O:BAD:P(A;;FA;;;SY)S:NO_ACCESS_CONTROL"
    assert secdesc.Control.SELF_RELATIVE in sd.control


@pytest.mark.parametrize(
    "edit, expected",
    [
        (lambda sd: sd.replace(owner=None, group="SY"), "G:SYD:(A;;FR;;;BU)(A;ID;FA;;;SY)"),
        (lambda sd: sd.replace(dacl=[]), "O:BAD:"),
        (lambda sd: sd.add("(D;;FW;;;BG)"), "O:BAD:(D;;FW;;;BG)(A;;FR;;;BU)(A;ID;FA;;;SY)"),
        (lambda sd: sd.add("(AU;SA;FW;;;WD)"), "O:BAD:(A;;FR;;;BU)(A;ID;FA;;;SY)S:(AU;SA;FW;;;WD)"),
        (lambda sd: sd.remove("BU", "SY"), "O:BAD:"),
        (
            lambda sd: sd.replace(dacl=reversed(sd.dacl)).sorted(),
            "O:BAD:(A;;FR;;;BU)(A;ID;FA;;;SY)",
        ),
        (lambda sd: sd.block_inheritance(keep=True), "O:BAD:P(A;;FR;;;BU)(A;;FA;;;SY)"),
        (lambda sd: sd.block_inheritance(keep=False), "O:BAD:P(A;;FR;;;BU)"),
    ],
)
def test_an_edit_gives_a_copy(edit, expected):
    sd = parse("O:BAD:(A;;FR;;;BU)(A;ID;FA;;;SY)")
    assert edit(sd).sddl == expected
    assert sd.sddl == "O:BAD:(A;;FR;;;BU)(A;ID;FA;;;SY)"


def test_the_first_ace_of_a_missing_dacl_warns():
    with pytest.warns(UserWarning, match="no DACL"):
        parse("O:BA").add("(A;;FR;;;BU)")


def test_an_acl_that_grows_too_large_is_refused():
    with pytest.raises(secdesc.Error) as caught:
        Acl(["(A;;FA;;;SY)"] * 4000)
    assert caught.value.code == "too-large"


def test_an_edit_keeps_the_context():
    edited = record_with("D:(A;;FA;;;WD)", type="file", fragment=True).descriptor.replace(
        owner="BA"
    )
    assert edited.type is secdesc.ObjectType.FILE
    assert edited.check(CLERK).reason == "fragment"


def test_a_token_gives_a_new_object_its_defaults():
    token = Token(USER, primary_group="BU", default_dacl=["(A;;GA;;;SY)"])
    assert secdesc.inherit(None, type="file", token=token).sddl == f"O:{USER}G:BUD:(A;;FA;;;SY)"


def test_a_child_of_a_folder_is_a_file_unless_it_is_a_container():
    folder = record_with("D:AI(A;CI;FR;;;BU)(A;OI;FA;;;SY)", type="directory")
    assert secdesc.inherit(folder).sddl == "D:AI(A;ID;FA;;;SY)"
    assert secdesc.inherit(folder, container=True).dacl[0].sddl == "(A;CIID;FR;;;BU)"


def test_propagation_keeps_explicit_aces_unless_it_resets():
    parent, child = "D:AI(A;OI;FR;;;BU)", "O:BAD:AI(A;;FA;;;SY)"
    assert secdesc.propagate(parent, child).sddl == "O:BAD:AI(A;;FA;;;SY)(A;ID;FR;;;BU)"
    assert secdesc.propagate(parent, child, reset=True).sddl == "O:BAD:AI(A;ID;FR;;;BU)"


def test_a_low_token_labels_its_new_object():
    token = Token(USER, integrity="low")
    child = secdesc.inherit("D:(A;OI;FR;;;BU)", type="file", token=token)
    assert [ace.sddl for ace in child.sacl] == ["(ML;;NW;;;LW)"]


def test_a_zero_in_a_mapping_stands_for_no_rights():
    child = secdesc.inherit("D:(A;OI;GRGX;;;BU)", mapping=(1, 2, 0, 3))
    assert child.dacl[0].mask == 1


ONLY_FOR_USERS = "D:AI(OA;CI;RP;;bf967aba-0de6-11d0-a285-00aa003049e2;WD)"


def test_propagation_takes_the_class_from_the_evidence():
    user = record_with("O:BAD:AI", **{"type": "ad", "class": "user"})
    assert (
        secdesc.AceFlags.INHERIT_ONLY not in secdesc.propagate(ONLY_FOR_USERS, user).dacl[0].flags
    )


def test_a_class_that_matters_and_is_not_known_warns():
    with pytest.warns(UserWarning, match="class is not known"):
        secdesc.inherit(ONLY_FOR_USERS, type="ad")


def test_a_fragment_is_no_parent():
    with pytest.raises(secdesc.Error, match="fragment"):
        secdesc.inherit(record_with("S:(AU;OISA;FA;;;WD)", fragment=True), type="file")


def test_a_damaged_parent_is_refused():
    with pytest.raises(secdesc.Error):
        secdesc.inherit(secdesc.salvage(CUT), type="file")


def test_an_ordinary_token_says_what_it_assumes():
    verdict = parse("D:(A;;FA;;;WD)").check(CLERK, "write", type="file")
    assert verdict.allowed is True
    assert verdict.notes == (
        "assumed for an ordinary logon: Everyone, Authenticated Users, Users, medium integrity",
    )


@pytest.mark.parametrize(
    "user, groups, integrity",
    [
        ("SY", {"WD", "AU", "BU", "BA"}, "S-1-16-16384"),
        ("LS", {"WD", "AU", "BU"}, "S-1-16-16384"),
        ("NS", {"WD", "AU", "BU"}, "S-1-16-16384"),
        ("AN", set(), "S-1-16-0"),
    ],
)
def test_windows_own_accounts_get_what_the_command_gives_them(user, groups, integrity):
    token = Token(user)
    assert set(token.groups) == set(map(secdesc.Sid, groups))
    assert token.integrity == integrity


def test_a_verdict_says_that_mapping_could_change_it():
    assert secdesc.check("D:(A;;GA;;;BU)", CLERK, "write", type="file").depends_on_generic_rights


def test_an_undecided_comparison_says_why():
    fragment = record_with("D:(A;;FA;;;WD)", fragment=True)
    assert "fragment" in secdesc.diff(fragment, "D:").why_undecided


def test_an_exact_token_has_nothing_more():
    token = Token(USER, exact=True)
    assert token.groups == ()
    assert token.integrity is None
    assert not secdesc.check("D:(A;;FA;;;WD)", token, 1)


def test_a_deny_only_group_is_not_also_assumed():
    assert not secdesc.check("D:(A;;FA;;;BU)", Token(USER, deny_only=["BU"]), 1)


def test_a_token_is_made_again_from_its_repr():
    token = Token(USER, ["BA"], privileges=["backup"], integrity="high", no_write_up=False)
    assert token.privileges == ("SeBackupPrivilege",)
    assert eval(repr(token), vars(secdesc)) == token


@pytest.mark.parametrize("name", ["user.token.json", "whoami.txt"])
def test_a_token_file_loads_by_path_or_bytes(name):
    token = Token.load(CORPUS / name)
    assert "S-1-1-0" in token.groups
    assert Token.load((CORPUS / name).read_bytes()) == token


@pytest.mark.parametrize(
    "arguments, error",
    [
        ({"groups": "BU"}, TypeError),
        ({"privileges": "backup"}, TypeError),
        ({"privileges": ["flying"]}, secdesc.Error),
        ({"integrity": "BA"}, secdesc.Error),
        ({"integrity": "mild"}, secdesc.Error),
    ],
)
def test_a_bad_token_is_refused(arguments, error):
    with pytest.raises(error):
        Token(USER, **arguments)


def test_claims_decide_a_condition():
    sd = parse('D:(XA;;FA;;;WD;(@USER.dept == "sales"))')
    assert sd.check(Token(USER, user_claims={"dept": "sales"}), 1)
    assert not sd.check(Token(USER, user_claims={"dept": "stores"}), 1)


def test_a_verdict_has_its_steps_and_audit():
    verdict = secdesc.check(
        "D:(D;;FW;;;WD)S:(AU;FA;FW;;;WD)", CLERK, "FILE_WRITE_DATA", type="file"
    )
    assert verdict.status is secdesc.Status.DENIED
    assert verdict.steps[-1] == secdesc.Step("dacl", "denied", 2, ace=0)
    assert verdict.audit == (secdesc.Audit(0, "failure", 2),)
    assert str(verdict).startswith("DENIED")


def test_an_undetermined_verdict_is_neither_true_nor_false():
    verdict = secdesc.salvage(CUT).check(CLERK)
    assert verdict.status == "undetermined"
    assert verdict.allowed is False
    with pytest.raises(secdesc.Error, match="damaged"):
        bool(verdict)


def test_generic_rights_are_mapped_only_in_a_template_or_on_request():
    sddl = "D:(A;;GA;;;WD)"
    literal = secdesc.check(sddl, CLERK, "write", type="file")
    assert not literal
    assert any("generic" in note for note in literal.notes)
    assert secdesc.check(sddl, CLERK, "write", type="file", map_generic=True)
    assert record_with(sddl, type="file", template=True).check(CLERK, "write")


def test_rights_of_another_type_do_not_apply():
    assert (
        record_with("D:(A;;KA;;;WD)", type="key").check(CLERK, "SERVICE_CHANGE_CONFIG").status
        == "not_applicable"
    )


def test_an_own_mapping_serves_for_an_unknown_type():
    assert (
        secdesc.check(
            "D:(A;;0x2;;;WD)", CLERK, "write", mapping=secdesc.GenericMapping(1, 2, 4, 7)
        ).granted
        == 2
    )


def test_an_object_type_list_and_self_are_used():
    sd = parse("D:(OA;;WP;bf9679c0-0de6-11d0-a285-00aa003049e2;;PS)")
    asked = dict(want=0x20, type="ad", object_types=[(0, "group"), (1, "member")])
    assert sd.check(CLERK, principal_self=USER, **asked).granted_per_type == (0x20, 0x20)
    assert not sd.check(CLERK, **asked)


def test_an_attribute_is_asked_of_directory_objects_only():
    sd = parse("D:(OA;;WP;bf9679c0-0de6-11d0-a285-00aa003049e2;;WD)")
    assert sd.check(CLERK, 0x20, type="ad", attribute="member")
    with pytest.raises(secdesc.Error, match="no directory object"):
        sd.check(CLERK, 0x20, type="file", attribute="member")


def test_a_central_policy_limits():
    sd = parse("D:(A;;FA;;;WD)S:(SP;;;;;S-1-17-1)")
    policies = [secdesc.PolicyRule("S-1-17-1", ["(A;;FR;;;WD)"])]
    assert sd.check(CLERK, "read", type="file", policies=policies)
    assert not sd.check(CLERK, "FILE_WRITE_DATA", type="file", policies=policies)


def test_diff_lists_changes_and_judges_access():
    comparison = secdesc.diff("O:BAD:(A;;FR;;;BU)", "O:BAD:(A;;FA;;;BU)", type="file")
    assert comparison.same is False
    assert comparison.same_access is False
    assert [(change.part, change.change) for change in comparison.changes] == [("dacl", "altered")]


def test_diff_does_not_judge_damage():
    assert secdesc.diff(secdesc.salvage(CUT), "O:BA").same_access is None


def test_lint_names_the_trustee():
    finding = secdesc.lint("O:BAG:BAD:(A;;FA;;;WD)", type="file")[0]
    assert finding.trustee == "S-1-1-0"
    assert finding.ace == 0
    assert finding.code == "broad-write"


def test_severities_compare_by_gravity():
    assert secdesc.Severity.HIGH > "medium" > secdesc.Severity.LOW
    assert sorted(secdesc.Severity) == ["low", "medium", "high"]


def test_rights_have_names():
    assert (
        secdesc.parse_rights("WRITE_DAC,read")
        == secdesc.Rights.WRITE_DAC | secdesc.Rights.GENERIC_READ
    )
    assert secdesc.describe_rights(secdesc.generic_mapping("file").all, "file") == "Full control"
