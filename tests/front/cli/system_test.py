"""Terminals, pipes, full disks and memory, on POSIX systems."""

import os
import pty
import resource
import subprocess
import unittest

from support import COMMAND, CORPUS, IS_SANITISED, SYSTEM_HEX, USER, ProgramTest


class System(ProgramTest):
    def on_terminal(self, *arguments, **variables):
        ours, theirs = pty.openpty()
        environment = {key: value for key, value in os.environ.items() if key != "NO_COLOR"}
        subprocess.run(
            [*COMMAND, *arguments],
            stdout=theirs,
            stderr=theirs,
            env={**environment, "TERM": "xterm", **variables},
            timeout=60,
        )
        text = os.read(ours, 1 << 16)
        os.close(ours)
        os.close(theirs)
        return text

    def test_colour_is_for_terminals_that_want_it(self):
        self.assertIn(b"\x1b[", self.on_terminal("show", "O:SY"))
        self.assertNotIn(b"\x1b", self.on_terminal("show", "O:SY", NO_COLOR="1"))
        self.assertNotIn("\x1b", self.out("show", "O:SY"))

    def test_binary_is_not_written_to_a_terminal(self):
        self.assertIn(
            b"not written to a terminal", self.on_terminal("convert", "--to", "raw", "O:SY")
        )

    def test_a_closed_pipe_ends_it_quietly(self):
        path = self.write("many", "O:SY\n" * 100_000)
        for restores_signals in (True, False):
            with subprocess.Popen(
                [*COMMAND, "show", path],
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
                restore_signals=restores_signals,
            ) as child:
                child.stdout.close()
                self.assertEqual(child.stderr.read(), b"")

    @unittest.skipUnless(os.path.exists("/dev/full"), "no /dev/full")
    def test_a_full_disk_is_an_error(self):
        with open("/dev/full", "wb") as full:
            done = subprocess.run([*COMMAND, "show", "O:SY"], stdout=full, stderr=subprocess.PIPE)
        self.assertEqual(done.returncode, 2)
        self.assertIn(b"cannot write", done.stderr)

    def run_within(self, mebibytes, *arguments):
        def limit():
            resource.setrlimit(resource.RLIMIT_AS, (mebibytes << 20, mebibytes << 20))

        done = subprocess.run(
            [*COMMAND, *arguments],
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            preexec_fn=limit,
        )
        return done.returncode, done.stderr.decode()

    @unittest.skipIf(IS_SANITISED, "sanitizers reserve terabytes of address space")
    def test_streaming_needs_less_memory_than_its_input(self):
        lines = self.write("lines", ((CORPUS / "folder.bin").read_bytes().hex() + "\n") * 100_000)
        blobs = self.write("blobs", bytes.fromhex(SYSTEM_HEX).ljust(400, b"\xff") * 100_000)
        self.assertEqual(self.run_within(32, "convert", "--to", "json", lines), (0, ""))
        self.assertEqual(self.run_within(32, "check", "--json", "--user", USER, lines), (0, ""))
        self.assertEqual(self.run_within(32, "carve", "--to", "csv", blobs), (0, ""))

    @unittest.skipIf(IS_SANITISED, "sanitizers reserve terabytes of address space")
    def test_input_past_the_limits_is_refused_within_512_mib(self):
        for content in (
            "x" * (80 << 20),
            "0100048014000000" + "0" * (60 << 20),
            "D:" + "(A;;;;;WD)" * (6 << 20),
            '{"a":"' + "\\n" * (30 << 20) + '"}',
        ):
            code, message = self.run_within(512, "show", self.write("long", content))
            self.assertEqual(code, 2)
            self.assertIn("longer than the limit", message)
