"""Nothing that Python code does may crash the interpreter."""

import concurrent.futures
import contextlib
import gc
import inspect
import io
import itertools
import mmap
import os
import pickle
import random
import signal
import warnings

import pytest

import secdesc
from samples import CORPUS, CUT, FOLDER, LINE, USER, run_python
from secdesc import _native

NATIVE_CLASSES = [cls for cls in vars(_native).values() if isinstance(cls, type)]
PUBLIC_CLASSES = [
    secdesc.SecurityDescriptor,
    secdesc.Names,
    secdesc.Token,
    secdesc.Record,
    secdesc.Case,
]
ENDLESS = """
    class Endless:
        def read(self, size):
            return LINE * (size // len(LINE))
"""


def churn():
    """Frees what is unreachable, and overwrites the memory."""
    gc.collect()
    return [bytes([0xAA]) * size for size in range(16, 600) for _ in range(4)]


def use_fully(value):
    for name in dir(value):
        with contextlib.suppress(Exception):
            getattr(value, name)
    for function in (str, repr, bytes, hash, len, list, pickle.dumps, lambda same: same == same):
        with contextlib.suppress(Exception):
            function(value)


def test_a_mutable_buffer_is_copied():
    buffer = bytearray(FOLDER)
    made = [secdesc.decode(buffer), secdesc.salvage(memoryview(buffer).toreadonly())]
    records = secdesc.read(buffer)
    buffer[:] = b""
    assert [bytes(sd) for sd in (*made, next(records).descriptor)] == [FOLDER] * 3


def test_a_descriptor_outlives_its_mapping():
    with mmap.mmap(-1, len(FOLDER)) as mapped:
        mapped[:] = FOLDER
        sd = secdesc.decode(mapped)
    assert bytes(sd) == FOLDER


@pytest.mark.parametrize(
    "make",
    [
        lambda data: secdesc.decode(data),
        lambda data: secdesc.salvage(data),
        lambda data: next(secdesc.read(data)).descriptor,
        lambda data: next(secdesc.carve(data)).descriptor,
    ],
)
def test_parts_outlive_their_parents(make):
    ace, aces, owner = (
        take(make(bytearray(FOLDER)))
        for take in (lambda sd: sd.dacl[1], lambda sd: iter(sd.dacl), lambda sd: sd.owner)
    )
    churn()
    assert ace.sddl == "(A;OICI;FA;;;SY)"
    assert list(aces) == list(secdesc.decode(FOLDER).dacl)
    assert owner == "S-1-5-32-544"


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("cls", NATIVE_CLASSES + PUBLIC_CLASSES)
def test_an_uninitialised_instance_only_raises(cls):
    hollow = cls.__new__(cls)
    use_fully(hollow)
    with pytest.raises((TypeError, AttributeError)):
        secdesc.check(hollow, hollow)
    with pytest.raises((TypeError, AttributeError)):
        secdesc.SecurityDescriptor(owner=hollow, dacl=[hollow])


@pytest.mark.filterwarnings("ignore")
def test_a_second_initialisation_changes_nothing():
    sd = secdesc.decode(FOLDER)
    for value, arguments in (
        (sd, ()),
        (sd.owner, ("WD",)),
        (sd.dacl, ()),
        (sd.dacl[0], (0, "WD", 1)),
    ):
        before = repr(value)
        with pytest.raises(TypeError):
            value.__init__(*arguments)
        assert repr(value) == before


@pytest.mark.filterwarnings("ignore")
def test_an_initialisation_inside_itself_leaves_a_sound_object():
    acl = secdesc.Acl.__new__(secdesc.Acl)
    inner = []

    def entries():
        acl.__init__(["(A;;FA;;;SY)"])
        inner.append(acl[0])
        yield "(A;;FR;;;BU)"

    with contextlib.suppress(TypeError):
        acl.__init__(entries())
    churn()
    assert len(acl) == 1
    assert inner[0].sddl == "(A;;FA;;;SY)"


@pytest.mark.parametrize("cls", [secdesc.Sid, secdesc.Ace])
@pytest.mark.parametrize(
    "state", [(), (b"",), (b"\1\xff" + bytes(6), False), (b"\0\0\xff\xff", 0, False), ("", 1, 2)]
)
def test_a_bad_pickle_is_refused(cls, state):
    with pytest.raises((TypeError, ValueError)):
        cls.__new__(cls).__setstate__(state)


@pytest.mark.filterwarnings("ignore")
def test_wrong_arguments_only_raise():
    sd = secdesc.decode(FOLDER)
    token = secdesc.Token(USER)
    odd = [
        None,
        -1,
        1 << 70,
        1.5,
        "",
        "\ud800\0",
        b"",
        (),
        [None],
        [(1, 2, 3)],
        {1: 2},
        object(),
        sd,
        sd.dacl,
        secdesc.salvage(b""),
        token,
    ]
    holders = [
        secdesc,
        _native,
        sd,
        sd.owner,
        sd.dacl,
        sd.dacl[0],
        secdesc.Names(),
        secdesc.Case(sd),
    ]
    functions = [
        function
        for holder in holders
        for name, function in inspect.getmembers(holder, callable)
        if not name.startswith("__") and name != "set_descriptor_class"
    ]
    chance = random.Random(1)
    calls = 0
    for function in functions:
        for arguments in (
            *itertools.product(odd, repeat=1),
            *(chance.choices(odd, k=k) for k in (2, 3, 4) * 20),
        ):
            calls += 1
            with contextlib.suppress(Exception):
                function(*arguments)
    for function, arguments in (
        (sd.check, [token]),
        (sd.diff, [sd]),
        (sd.lint, []),
        (sd.replace, []),
        (secdesc.inherit, [sd]),
        (secdesc.Token, [USER]),
    ):
        for name, value in itertools.product(inspect.signature(function).parameters, odd):
            with contextlib.suppress(Exception):
                function(*arguments, **{name: value})
    assert calls > 5000


@pytest.mark.filterwarnings("ignore")
def test_damaged_bytes_decode_exactly_when_they_salvage_without_problems():
    chance = random.Random(2)
    token = secdesc.Token(USER)
    original = (CORPUS / "conditions-and-labels.bin").read_bytes()
    for _ in range(200):
        blob = bytearray(original)
        blob[chance.randrange(len(blob))] = chance.randrange(256)
        sd = secdesc.salvage(blob)
        for part in (sd, sd.dacl, sd.sacl, *sd.dacl, *sd.sacl):
            use_fully(part)
        sd.check(token), sd.lint(), sd.diff(original), sd.describe(), sd.dump()
        with pytest.raises(secdesc.DecodeError) if sd.problems else contextlib.nullcontext():
            secdesc.decode(blob)


@pytest.mark.parametrize("seeks", [False, True])
@pytest.mark.parametrize("error", [OSError("bad sector"), KeyboardInterrupt()])
def test_an_exception_from_a_file_object_passes_through(seeks, error):
    class Failing(io.BytesIO):
        def seekable(self):
            return seeks

        def read(self, size):
            if self.tell() > 0:
                raise error
            return super().read(size)

    records = secdesc.read(Failing(LINE * 10000))
    with pytest.raises(type(error)) as caught:
        list(records)
    assert caught.value is error
    assert list(records) == []


@pytest.mark.parametrize(
    "piece, error",
    [(None, TypeError), ("text", TypeError), (bytes(2 << 20), OSError)],
    ids=["none", "text", "too much"],
)
@pytest.mark.parametrize("read", [secdesc.read, secdesc.carve])
def test_a_file_object_that_gives_nonsense_raises(read, piece, error):
    class Odd:
        def read(self, size):
            return piece

    with pytest.raises(error):
        list(read(Odd()))


def test_a_file_object_may_read_other_evidence_but_not_its_own_iterator():
    class Nested(io.BytesIO):
        def read(self, size):
            assert len(list(secdesc.read(LINE))) == 1
            with pytest.raises(ValueError, match="already executing"):
                next(records)
            return super().read(size)

    records = secdesc.read(Nested(LINE))
    assert len(list(records)) == 1


def test_an_exception_from_memory_passes_through():
    with pytest.raises(ZeroDivisionError):
        secdesc.decode_absolute(lambda address, size: 1 // 0, 0x1000, bits=64)


def test_memory_may_change_after_it_is_read():
    image = secdesc.decode(FOLDER).encode_absolute(0x1000, bits=64)
    scratch = bytearray()

    def read(address, size):
        start, too_many = address - 0x1000, size + 100
        scratch[:] = image[start:][:too_many]
        return scratch

    assert secdesc.decode_absolute(read, 0x1000, bits=64).sddl == secdesc.to_sddl(FOLDER)


def test_a_warning_handler_may_print_sddl_itself():
    sd = secdesc.SecurityDescriptor(dacl=[secdesc.Ace.allow("WD", 1, 0x40)])
    with warnings.catch_warnings():
        warnings.simplefilter("always")
        warnings.showwarning = lambda *details: secdesc.to_sddl(FOLDER)
        assert sd.sddl == "D:(A;;CC;;;WD)"


def test_threads_share_objects():
    sd, token = secdesc.decode(FOLDER), secdesc.Token(USER)

    def work(_):
        return (
            sd.check(token),
            sd.lint(),
            list(sd.dacl),
            list(secdesc.read(LINE * 30 + b"\n")),
            secdesc.salvage(CUT),
        )

    with concurrent.futures.ThreadPoolExecutor(6) as pool:
        assert list(pool.map(work, range(30))) == [work(0)] * 30


@pytest.mark.skipif(not os.path.isdir("/proc/self/fd"), reason="It counts open files in /proc")
def test_a_dropped_iterator_closes_its_file(tmp_path):
    (tmp_path / "lines").write_bytes(LINE * 20000)
    before = len(os.listdir("/proc/self/fd"))
    for _ in range(10):
        next(secdesc.read(tmp_path / "lines"))
    assert len(os.listdir("/proc/self/fd")) == before


def test_iterators_may_be_alive_at_exit():
    run_python(
        ENDLESS
        + """
    started = [secdesc.read(Endless()) for _ in range(3)]
    kept = [next(each) for each in started]
    started.append(started)
    unstarted = secdesc.read(LINE)
    """
    )


def test_daemon_threads_may_be_at_work_at_exit():
    run_python(
        ENDLESS
        + """
    import threading, time
    sd, token = secdesc.decode(FOLDER), secdesc.Token("BA")
    def repeat(work):
        while True:
            work()
    for work in (lambda: sd.check(token), lambda: all(secdesc.read(Endless())),
                 lambda: list(secdesc.carve(FOLDER)),
                 lambda: secdesc.decode_absolute(lambda *_: time.sleep(0.001) or b"", 8, bits=32)):
        threading.Thread(target=repeat, args=[work], daemon=True).start()
    time.sleep(0.3)
    """
    )


@pytest.mark.skipif(not hasattr(os, "fork"), reason="It forks")
def test_a_forked_child_raises_and_the_parent_goes_on():
    assert (
        run_python("""
    import os, sys, warnings
    warnings.simplefilter("ignore")
    records = secdesc.read(LINE * 2000)
    next(records)
    if os.fork() == 0:
        try:
            list(records)
        except RuntimeError:
            sys.exit(0)
        sys.exit(1)
    print(os.wait()[1], len(list(records)))
    """)
        == "0 1999\n"
    )


@pytest.mark.skipif(not hasattr(signal, "setitimer"), reason="It needs a named pipe and a timer")
def test_a_stalled_pipe_blocks_neither_signals_nor_threads_nor_exit(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    assert (
        run_python(f"""
    import os, signal, threading
    threading.Timer(0.2, os.kill, [os.getpid(), signal.SIGINT]).start()
    signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        list(secdesc.read({str(tmp_path / "pipe")!r}))
    except KeyboardInterrupt:
        print("interrupted")
    """)
        == "interrupted\n"
    )
