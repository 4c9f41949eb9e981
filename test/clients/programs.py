import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
OCTAVE = ["octave-cli", "--quiet", "--norc", "--no-history"]


def run(*command, **settings):
    """Runs a program that must succeed, and gives its `stdout` and `stderr`."""
    ended = subprocess.run(
        command, stdin=subprocess.DEVNULL, capture_output=True, text=True, timeout=600, **settings
    )
    assert ended.returncode == 0, ended.stdout + ended.stderr
    return ended
