"""Accounts, who, the report and changes, over a whole case."""

import json
import pickle

import pytest

import secdesc
from samples import CORPUS, DOMAIN, LINE
from secdesc import Case

CLERK, BOSS, HELPDESK = (f"{DOMAIN}-{rid}" for rid in (1001, 1002, 1100))
MEMBER = "bf9679c0-0de6-11d0-a285-00aa003049e2"


def line(prefix, sddl, object_class, **account):
    keys = {
        "version": 1,
        "origin": {"name": prefix + "DC=example,DC=test"},
        "type": "ad",
        "class": object_class,
        "hex": bytes(secdesc.parse("O:SYG:SY" + sddl)).hex(),
    }
    if account:
        keys["account"] = {"domain": "EXAMPLE", "authority": DOMAIN, **account}
    return json.dumps(keys).encode() + b"\n"


STAFF = line(
    "CN=Staff,",
    f"D:(OA;;WP;{MEMBER};;{HELPDESK})",
    "group",
    sid=DOMAIN + "-1101",
    name="Staff",
    kind="group",
    members=[],
)
DIRECTORY = b"".join(
    [
        line("", f"D:(A;;0xF01FF;;;{HELPDESK})", "domainDNS", sid=DOMAIN),
        line("CN=clerk,", "D:", "user", sid=CLERK, name="clerk", kind="user", disabled=False),
        line("CN=boss,", "D:", "user", sid=BOSS, name="boss", kind="user", disabled=True),
        line(
            "CN=Helpdesk,",
            "D:",
            "group",
            sid=HELPDESK,
            name="Helpdesk",
            kind="group",
            members=[CLERK],
        ),
        STAFF,
    ]
)


@pytest.fixture(scope="module")
def case():
    return Case(DIRECTORY)


def test_a_case_has_the_records_that_read_gives(case):
    assert len(case) == 5
    assert list(case) == list(secdesc.read(DIRECTORY))


def test_a_case_is_made_from_records_too(case):
    assert Case(secdesc.read(DIRECTORY)).accounts == case.accounts
    assert len(Case(secdesc.read(LINE * 700))) == 700


def test_an_exception_from_the_records_passes_through():
    with pytest.raises(ZeroDivisionError):
        Case(record for record in secdesc.read(LINE) if 1 // 0)


def test_a_case_without_records_raises():
    with pytest.raises(secdesc.EvidenceError):
        Case(b"nothing")


def test_an_account_is_found_by_name_or_sid(case):
    boss = case.account("example\\BOSS")
    assert boss.sid == BOSS
    assert boss.kind == "user"
    assert boss.state == "disabled"
    assert case.account(BOSS) == boss
    assert case.names.name_of(BOSS) == "EXAMPLE\\boss"


def test_an_unknown_account_raises(case):
    with pytest.raises(secdesc.Error, match="clerk"):
        case.account("clark")


def test_a_token_has_the_groups_of_the_evidence(case):
    assert HELPDESK in case.token("clerk", on=next(iter(case))).groups


def test_a_check_by_name_uses_groups_and_the_schema(case):
    staff = list(case)[-1]
    assert case.check(staff, "clerk", 0x20, attribute="member")
    assert not case.check(staff, "clerk", 0x20, attribute="description")
    assert not case.check(staff, "boss", 0x20, attribute="member")


def test_self_is_the_objects_own_account():
    own = Case(
        DIRECTORY
        + line("CN=temp,", "D:(A;;WP;;;PS)", "user", sid=DOMAIN + "-1003", name="temp", kind="user")
    )
    assert own.check(list(own)[-1], "temp", 0x20)
    assert not own.check(list(own)[-1], "clerk", 0x20)


def test_a_check_says_where_members_are_unknown(case):
    verdict = case.check("D:(A;;RC;;;S-1-5-21-7-8-9-512)", "clerk", "READ_CONTROL", type="ad")
    assert not verdict
    assert any("S-1-5-21-7-8-9-512" in note for note in verdict.notes)


def test_who_gives_trustees_and_accounts_with_their_chain(case):
    [holders] = case.who(can="dcsync")
    assert holders.record.name == "DC=example,DC=test"
    assert [trustee.name for trustee in holders.trustees] == ["EXAMPLE\\Helpdesk"]
    assert [(grant.account.sid, grant.via) for grant in holders.accounts] == [(CLERK, (HELPDESK,))]
    assert holders.to_dict()["accounts"][0]["sid"] == CLERK
    assert "EXAMPLE\\clerk" in str(holders)
    assert pickle.loads(pickle.dumps(holders)) == holders


def test_who_takes_filters(case):
    assert [each.record.object_class for each in case.who(match="cn=CLERK,*")] == ["user"]
    with pytest.warns(secdesc.EvidenceWarning, match="no record"):
        assert list(case.who(types=["file"])) == []


def test_who_counts_a_repeated_object_once():
    assert len(list(secdesc.who(DIRECTORY + STAFF, match="CN=Staff*"))) == 1


def test_who_outlives_its_case():
    answers = secdesc.who(bytearray(DIRECTORY), can="dcsync")
    assert next(answers).accounts[0].account.name == "EXAMPLE\\clerk"


@pytest.mark.parametrize(
    "question",
    [
        {"can": "fly"},
        {"can": "dcsync", "want": 1},
        {"attribute": "nothing"},
        {"logon": "magic"},
        {"host": "nowhere"},
        {"types": ["teapot"]},
    ],
)
def test_a_bad_question_raises_at_once(case, question):
    with pytest.raises(secdesc.Error):
        case.who(**question)


def test_a_report_has_its_findings_in_every_form(case):
    report = case.report()
    finding = report.findings[0]
    assert finding.trustee == HELPDESK
    assert finding.severity == "high"
    assert finding.objects == ("DC=example,DC=test",)
    assert finding.stock is False
    assert report.to_dict()["inputs"][0]["records"] == 5
    assert "Helpdesk" in str(report)
    assert "Helpdesk" in report.to_html()


def test_what_the_baseline_has_is_stock():
    assert {
        finding.stock for finding in secdesc.report(DIRECTORY, baseline=DIRECTORY).findings
    } == {True}


def test_a_report_folds_logged_changes():
    [change] = secdesc.report(CORPUS / "permissions-changed.xml").changes
    assert change.count == 1
    assert change.changes[0].part == "dacl"


def test_two_cases_differ_by_name():
    [comparison] = Case(CORPUS / "before.icacls").diff(Case(CORPUS / "after.icacls"))
    assert comparison.after.name == "Reports\\q1.xlsx"
    assert comparison.paired_by == "name"
    assert comparison.same_access is False


def test_events_are_compared_from_old_to_new():
    [comparison] = Case(CORPUS / "permissions-changed.xml").changes()
    assert comparison.before.event.side == "old"
    assert comparison.after.event.side == "new"
