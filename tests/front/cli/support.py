"""Runs the built programs as a user would.

CTest sets SECDESC, and SECDESC_EMULATOR for a cross build.
"""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
CORPUS = ROOT / "corpus"
PROGRAM = Path(os.environ.get("SECDESC", ROOT / "build" / "secdesc"))
COMMAND = [*os.environ.get("SECDESC_EMULATOR", "").split(), str(PROGRAM)]
IS_SANITISED = "-fsanitize" in os.environ.get("SECDESC_FLAGS", "")
USER = "S-1-5-21-1-2-3-1001"
SYSTEM_HEX = "0100008014000000000000000000000000000000010100000000000512000000"


class ProgramTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.scratch = Path(folder.name)

    def write(self, name, content):
        path = self.scratch / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def run_program(self, *arguments, stdin=b"", code=0, command=None, **options):
        done = subprocess.run(
            [*(command or COMMAND), *map(str, arguments)],
            capture_output=True,
            cwd=CORPUS,
            input=stdin if isinstance(stdin, bytes) else stdin.encode(),
            timeout=120,
            **options,
        )
        self.assertEqual(done.returncode, code, done.stderr.decode(errors="replace"))
        return done

    def out(self, *arguments, **options):
        return self.run_program(*arguments, **options).stdout.decode()

    def err(self, *arguments, code=2, **options):
        return self.run_program(*arguments, code=code, **options).stderr.decode()

    def records(self, *arguments, **options):
        return [json.loads(line) for line in self.out(*arguments, **options).splitlines()]
