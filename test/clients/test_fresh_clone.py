"""A new user's first minutes: a clone that has never been built, under an awkward path."""

import json
import os
import shutil
import sys
from pathlib import Path

import pytest
from programs import OCTAVE, ROOT, run

FIRST_CALL = "addpath packages/octave; [b, a] = nearpoly.minreal([10 20 10], [1 8 18 16 5]);"


def copy_of_sources(folder):
    """Of the working files, so that what is not committed yet is tested too."""
    clone = folder / "a user's $clone"
    files = run("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", cwd=ROOT)
    for name in files.stdout.split("\0"):
        if (ROOT / name).is_file():
            (clone / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, clone / name)
    return clone


def new_python(folder):
    """It sees this Python's NumPy, so pip needs no index."""
    run(sys.executable, "-m", "venv", "--system-site-packages", "--without-pip", folder)
    return folder / "bin/python"


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    """The clone, and a Python into which pip has installed from it."""
    folder = tmp_path_factory.mktemp("user")
    clone, python = copy_of_sources(folder), new_python(folder / "venv")
    run(python, "-m", "pip", "install", "--no-index", "./packages/python", cwd=clone)
    return clone, python


def test_the_wheel_needs_only_node(installed, tmp_path):
    clone, python = installed
    (tmp_path / "node").symlink_to(run("node", "-p", "process.execPath").stdout.strip())
    # Between them, these load every library that the command imports only on demand.
    code = """if True:
        import nearpoly
        print(nearpoly.residue([1], [1, 5, 9, 7, 2])[1])
        print(nearpoly.roots("power;coefficient\\n0;2,25\\n1;-3\\n2;1"))
        options = dict(solver="gauss-newton", options={"max_iterations": 9})
        print(nearpoly.gcd([1, 0, -1], [1, -1], **options).degree)
        options = dict(solver="root-grouping", optimizer="highs", tolerance=0.1)
        result = nearpoly.decompose(roots=[1.001, -1, 2, -2.002, 3, -3], **options)
        print(result.verdict, "highs" in [used.id for used in result.settings.solvers])
    """
    away = clone.rename(clone.with_name("away"))
    try:
        ended = run(python, "-c", code, cwd=tmp_path, env={"PATH": str(tmp_path)})
    finally:
        away.rename(clone)
    expected = ["[-1. -1. -1. -2.]", "[1.5 1.5]", "1", "found True"]
    assert (ended.stdout.splitlines(), ended.stderr) == (expected, "")


def test_the_wheel_has_its_version_types_and_licences_and_no_glpk(installed):
    _, python = installed
    package = next(python.parent.parent.glob("lib/*/site-packages/nearpoly"))
    version = json.loads((ROOT / "package.json").read_text())["version"]
    metadata = package.with_name(f"nearpoly-{version}.dist-info")
    assert "Requires-Dist: numpy" in (metadata / "METADATA").read_text()
    assert (metadata / "LICENSE").exists() == (ROOT / "LICENSE").exists()
    assert (package / "py.typed").exists()
    licences = (package / "command/THIRD-PARTY-LICENSES.txt").read_text()
    assert all(f"\n{name} " in licences for name in ("commander", "highs", "yaml", "zod"))
    assert "GPL" not in licences
    files = filter(Path.is_file, package.rglob("*"))
    assert [file for file in files if b"glp_simplex" in file.read_bytes()] == []


def test_an_editable_install_runs_the_clones_command(installed, tmp_path):
    clone, python = installed[0], new_python(tmp_path / "venv")
    run(python, "-m", "pip", "install", "--no-index", "-e", clone / "packages/python")
    code = "import nearpoly; print(nearpoly.roots([1, -2]), nearpoly.__file__)"
    assert run(python, "-c", code, cwd=tmp_path).stdout.startswith(f"[2.] {clone}")


def test_octave_runs_the_clones_command_and_leaves_no_file(installed, tmp_path):
    scratch = tmp_path / 'it\'s a "temporary" $folder'
    scratch.mkdir()
    (installed[0] / "nearpoly.config.json").write_text("This must not be read.")
    environment = {**os.environ, "TMPDIR": str(scratch)}
    ended = run(*OCTAVE, "--eval", f"{FIRST_CALL} disp(a)", cwd=installed[0], env=environment)
    assert (ended.stdout.split(), ended.stderr) == (["1", "6", "5"], "")
    assert list(scratch.iterdir()) == []


def test_octave_says_what_to_run_where_the_command_is_missing(tmp_path):
    clone, octave = copy_of_sources(tmp_path), [shutil.which(OCTAVE[0]), *OCTAVE[1:]]
    code = f"try {FIRST_CALL} disp(a); catch e; disp(e.identifier); disp(e.message); end"

    def output(**environment):
        environment = {"PATH": str(tmp_path), **environment}
        return run(*octave, "--eval", code, cwd=clone, env=environment).stdout

    assert output().startswith("nearpoly:commandNotFound")
    assert f'run "npm run build" in {clone}.' in output()
    assert "NEARPOLY_COMMAND is none-such" in output(NEARPOLY_COMMAND="none-such")
    assert "status 1 and no answer" in output(NEARPOLY_COMMAND=shutil.which("false"))

    (tmp_path / "node").symlink_to(run("node", "-p", "process.execPath").stdout.strip())
    assert output(NEARPOLY_COMMAND=str(ROOT / "dist/cli.js")).split() == ["1", "6", "5"]
    (tmp_path / "nearpoly").symlink_to(ROOT / "dist/cli.js")
    assert output().split() == ["1", "6", "5"]
