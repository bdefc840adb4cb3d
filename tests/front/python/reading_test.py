"""read() and carve() over each kind of source."""

import gzip
import io
import itertools
import os
import pickle
import shutil
import sys
import warnings

import hives
import images
import pytest

import secdesc
from samples import CORPUS, DOMAIN, FOLDER, LINE

HIVE = hives.service_hive(FOLDER)
EVIDENCE = [
    "before.icacls",
    "cut-in-dacl.bin",
    "domain-with-dcsync.ldif",
    "first-block.sds",
    "hidden-service.reg",
    "permissions-changed.xml",
    "saved.jsonl",
]


class Pipe:
    """It cannot seek, and gives little at a time."""

    def __init__(self, data):
        self.file = io.BytesIO(data)

    def read(self, size):
        return self.file.read(min(size, 700))


class Endless:
    given = 0

    def read(self, size):
        self.given += size
        return LINE * (size // len(LINE))


def contents(records):
    return [(record.name, record.type, record.descriptor, record.problems) for record in records]


@pytest.mark.parametrize(
    "wrap",
    [bytes, bytearray, io.BytesIO, Pipe, lambda data: gzip.open(io.BytesIO(gzip.compress(data)))],
)
@pytest.mark.parametrize("name", [*EVIDENCE, "hive"])
def test_every_source_gives_what_the_path_gives(name, wrap, tmp_path):
    data = HIVE if name == "hive" else (CORPUS / name).read_bytes()
    (tmp_path / "input").write_bytes(data)
    expected = contents(secdesc.read(tmp_path / "input"))
    assert expected
    assert contents(secdesc.read(wrap(data))) == expected


def test_a_record_has_its_context():
    record = next(secdesc.read(CORPUS / "hidden-service.reg"))
    assert record.type is secdesc.ObjectType.SERVICE
    assert record.name.endswith("\\Security")
    assert record.origin.value == "Security"
    assert record.origin.file == str(CORPUS / "hidden-service.reg")
    assert record.problems == ()
    assert record.to_dict()["origin"]["name"] == record.name


@pytest.mark.parametrize("name", EVIDENCE)
def test_a_record_survives_pickling(name):
    for record in secdesc.read(CORPUS / name):
        restored = pickle.loads(pickle.dumps(record))
        assert restored == record
        assert restored.problems == record.problems


def test_a_bad_line_is_a_record_with_problems_and_the_rest_is_read():
    first, second = secdesc.read(b"D:(A;;FA;;;XY)\n" + LINE, format="sddl")
    assert first.problems[0].line == 1
    assert first.descriptor.dacl.state == "unreadable"
    assert pickle.loads(pickle.dumps(first)).problems[0].code == "syntax"
    assert second.descriptor.is_sound


def test_names_give_the_domain():
    assert (
        next(secdesc.read(b"O:DAG:DA", names=secdesc.Names(domain=DOMAIN))).descriptor.owner
        == DOMAIN + "-512"
    )


def test_a_file_object_is_read_from_its_position_and_stays_open():
    file = io.BytesIO(b"junk" + FOLDER)
    file.seek(4)
    assert [bytes(record.descriptor) for record in secdesc.read(file)] == [FOLDER]
    assert not file.closed


def test_records_keep_their_order_over_many_batches_and_blocks():
    lines = [f"O:S-1-5-21-1-2-3-{rid}G:SYD:(A;;FA;;;SY)(A;;FA;;;BA)\n" for rid in range(6000)]
    assert [
        record.descriptor.owner.rid for record in secdesc.read("".join(lines).encode())
    ] == list(range(6000))


def test_reading_is_lazy():
    source = Endless()
    records = secdesc.read(source)
    assert source.given == 0
    assert len(list(itertools.islice(records, 1000))) == 1000
    assert source.given <= 1 << 20


def test_a_folder_is_read_and_other_files_are_a_note(tmp_path):
    (tmp_path / "below").mkdir()
    (tmp_path / "below" / "SYSTEM").write_bytes(HIVE)
    (tmp_path / "picture").write_bytes(bytes(range(256)))
    with pytest.warns(secdesc.EvidenceNote, match="1 file") as caught:
        assert contents(secdesc.read(tmp_path)) == contents(secdesc.read(HIVE))
    assert caught[0].filename == __file__


def test_the_log_beside_a_dirty_hive_is_replayed_unless_that_is_declined(tmp_path):
    newer = hives.Key(FOLDER)
    newer["Added"].set("Start", 2)
    (tmp_path / "SYSTEM.LOG1").write_bytes(hives.write_log(newer))
    (tmp_path / "SYSTEM").write_bytes(hives.write_hive(hives.Key(FOLDER), dirty=True))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", secdesc.EvidenceNote)
        assert [record.name for record in secdesc.read(tmp_path / "SYSTEM")] == ["\\", "\\Added"]
    with pytest.warns(secdesc.EvidenceWarning, match="dirty"):
        assert [record.name for record in secdesc.read(tmp_path / "SYSTEM", replay=False)] == ["\\"]


@pytest.mark.skipif(os.name != "posix", reason="Only there may a name be any bytes")
@pytest.mark.parametrize("name", ["-", os.fsdecode(b"\xff")])
def test_any_file_name_serves(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / name).write_bytes(FOLDER)
    assert [bytes(record.descriptor) for record in secdesc.read(name)] == [FOLDER]


def test_an_image_goes_through_the_extractor(tmp_path):
    beside = os.path.dirname(sys.executable)
    if not (shutil.which("secdesc-extract", path=beside) or shutil.which("secdesc-extract")):
        pytest.skip("secdesc-extract was not built")
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", secdesc.EvidenceWarning)  # mkntfs gives $MFT no descriptor.
        assert "\\open.txt" in [
            record.name for record in secdesc.read(images.make_volume(tmp_path))
        ]


def test_a_missing_path_raises_at_once(tmp_path):
    with pytest.raises(FileNotFoundError):
        secdesc.read(tmp_path / "missing")


@pytest.mark.parametrize("data", [b"", b"no descriptor here", gzip.compress(LINE)])
def test_an_input_without_records_raises(data):
    with pytest.raises(secdesc.EvidenceError):
        list(secdesc.read(data))


@pytest.mark.parametrize("sources", [(b"nothing", LINE), (LINE, b"nothing")])
def test_a_bad_input_among_good_ones_warns(sources):
    with pytest.warns(secdesc.EvidenceWarning, match="no descriptor"):
        assert len(list(secdesc.read(*sources))) == 1


@pytest.mark.parametrize("source", [None, 5, io.StringIO("O:BA"), ["O:BA"]])
def test_other_sources_are_refused(source):
    with pytest.raises(TypeError):
        list(secdesc.read(source))


def test_an_unknown_format_lists_the_known_ones():
    with pytest.raises(secdesc.Error, match="ldif"):
        list(secdesc.read(LINE, format="pdf"))


@pytest.mark.parametrize("kind", ["bytes", "stream", "path"])
def test_carving_finds_a_descriptor_across_two_pieces(kind, tmp_path):
    offset = (1 << 20) - 50
    data = bytes(offset) + FOLDER + bytes(9)
    (tmp_path / "raw").write_bytes(data)
    source = {"bytes": data, "stream": Pipe(data), "path": tmp_path / "raw"}[kind]
    assert [
        (record.origin.offset, bytes(record.descriptor)) for record in secdesc.carve(source)
    ] == [(offset, FOLDER)]


@pytest.mark.parametrize("reader", [secdesc.read, secdesc.Case])
@pytest.mark.parametrize("path", [CORPUS / "before.icacls", str(CORPUS / "before.icacls")])
def test_a_list_of_paths_is_refused_with_the_remedy(reader, path):
    with pytest.raises(TypeError, match=r"\*paths"):
        list(reader([path]))
