"""What the tests share."""

import pathlib
import subprocess
import sys
import textwrap

ROOT = pathlib.Path(__file__).parents[3]
CORPUS = ROOT / "corpus"
FOLDER = (CORPUS / "folder.bin").read_bytes()
CUT = (CORPUS / "cut-in-dacl.bin").read_bytes()
DOMAIN = "S-1-5-21-1-2-3"
USER = DOMAIN + "-1001"
LINE = b"O:BAG:SYD:(A;;FA;;;SY)\n"


def run_python(code):
    """Runs code in a fresh interpreter, which must end normally and in silence.

    Returns what it printed.
    """
    script = f"import secdesc\nFOLDER = {FOLDER!r}\nLINE = {LINE!r}\n" + textwrap.dedent(code)
    done = subprocess.run(
        [sys.executable, "-X", "faulthandler", "-c", script],
        capture_output=True,
        text=True,
        timeout=120,
    )
    assert (done.returncode, done.stderr) == (0, ""), done.stderr
    return done.stdout
