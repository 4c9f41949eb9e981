import shlex
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[3]


@pytest.fixture
def use_script(tmp_path, monkeypatch):
    """Makes a shell script the command. In it, $real is the real one."""

    def use(body):
        script = tmp_path / "the command's stand-in"
        script.write_text(f"#!/bin/sh\nreal={shlex.quote(str(ROOT / 'dist/cli.js'))}\n{body}\n")
        script.chmod(0o755)
        monkeypatch.setenv("NEARPOLY_COMMAND", str(script))

    return use
