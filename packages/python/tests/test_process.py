import multiprocessing
import os
import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest

import nearpoly
from nearpoly import _command, _process

SLOW = np.random.default_rng(1).normal(size=50_000)


def root_of(x):
    return nearpoly.roots([1, -x])[0]


def child():
    assert root_of(1) == 1
    return _process.current.child


def test_threads_share_one_process_and_get_their_own_answers():
    first = child()
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(root_of, range(200))) == list(range(200))
    assert child() is first


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_fork_starts_its_own_process_even_while_a_thread_has_the_lock():
    first = child()
    with _process.lock, multiprocessing.get_context("fork").Pool(2) as pool:
        assert pool.map_async(root_of, range(20)).get(60) == list(range(20))
    assert child() is first


def test_ctrl_c_ends_the_job_and_leaves_no_stale_answer():
    first = child()
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(1, os.kill, [os.getpid(), signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        nearpoly.roots(SLOW, full=True)
    signal.signal(signal.SIGINT, handler)
    assert first.poll() == -signal.SIGKILL
    assert root_of(7) == 7


def test_a_process_that_dies_is_replaced():
    idle = child()
    idle.kill()
    idle.wait()
    threading.Timer(0.5, child().kill).start()
    with pytest.raises(nearpoly.NearpolyError, match="status -9"):
        nearpoly.roots(SLOW, full=True)
    assert root_of(7) == 7


@pytest.mark.parametrize(
    ("script", "cause"),
    [
        ("echo Out of luck >&2; exit 3", "status 3 and no answer.\nOut of luck"),
        ('echo Welcome; exec "$real" "$@"', "printed 'Welcome'"),
    ],
)
def test_a_broken_command_is_reported(use_script, script, cause):
    use_script(script)
    with pytest.raises(nearpoly.NearpolyError, match=cause) as caught:
        root_of(1)
    assert caught.value.code == "command-failed"


def test_a_flood_on_stderr_holds_nothing_up(use_script):
    use_script('head -c 1000000 /dev/zero >&2; exec "$real" "$@"')
    assert root_of(7) == 7


def test_a_line_past_the_limit_is_an_error_of_its_own():
    with pytest.raises(nearpoly.InputError, match="16 MiB"):
        nearpoly.roots("1 " * 9_000_000)
    assert root_of(7) == 7


def test_a_configuration_file_counts_only_when_named(use_script, tmp_path, monkeypatch):
    (tmp_path / "nearpoly.config.json").write_text('{"gcdSolver": "qrgcd"}')
    monkeypatch.chdir(tmp_path)
    _process.stop()
    assert nearpoly.gcd([1, -1], [1, 0, -1]).solver == "auto"
    use_script('exec "$real" "$@" --config nearpoly.config.json')
    assert nearpoly.gcd([1, -1], [1, 0, -1]).solver == "qrgcd"


def test_python_ends_in_silence_and_takes_the_process_along():
    code = "import nearpoly as n; n.roots([1, 2]); print(n._process.current.child.pid)"
    folder = Path(nearpoly.__file__).parent.parent
    ended = subprocess.run(
        [sys.executable, "-X", "dev", "-c", code], cwd=folder, capture_output=True, text=True
    )
    assert (ended.returncode, ended.stderr) == (0, "")
    with pytest.raises(ProcessLookupError):
        os.kill(int(ended.stdout), 0)


def test_a_missing_command_says_how_to_install_it(tmp_path, monkeypatch):
    def remedy():
        with pytest.raises(nearpoly.NearpolyError) as caught:
            root_of(1)
        assert caught.value.code == "command-not-found"
        return str(caught.value)

    monkeypatch.setenv("PATH", str(tmp_path))
    assert "Install Node 20" in remedy()
    monkeypatch.setattr(_command, "OWN_COPY", tmp_path / "unbuilt")
    assert f"`npm run build` in {_command.CLONE}" in remedy()
    monkeypatch.setenv("NEARPOLY_COMMAND", "none-such")
    assert "NEARPOLY_COMMAND is 'none-such'" in remedy()


def test_with_no_copy_of_its_own_it_runs_the_one_on_the_path(tmp_path, monkeypatch):
    (tmp_path / "nearpoly").symlink_to(_command.OWN_COPY)
    monkeypatch.setenv("PATH", str(tmp_path), prepend=os.pathsep)
    monkeypatch.setattr(_command, "OWN_COPY", tmp_path / "unbuilt")
    assert child().args[0] == str(tmp_path / "nearpoly")
