"""Builds the wheel for pip (PEP 517 and 660): the client, and a copy of the built command."""

import base64
import hashlib
import json
import shutil
import subprocess
import tempfile
import zipfile
from pathlib import Path

PROJECT = Path(__file__).resolve().parent.parent
ROOT = PROJECT.parent.parent

METADATA = """\
Metadata-Version: 2.1
Name: nearpoly
Version: {version}
Summary: {description}
Author: the nearpoly authors
License: MIT
Classifier: Typing :: Typed
Requires-Python: >=3.10
Requires-Dist: numpy>=1.22
Requires-External: node (>=20)
"""
WHEEL = """\
Wheel-Version: 1.0
Generator: nearpoly_backend
Root-Is-Purelib: true
Tag: py3-none-any
"""


class UnsupportedOperation(Exception):
    """What PEP 517 has a backend raise where it cannot make a source archive."""


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: object = None
) -> str:
    run_tool("bootstrap.js")
    client = PROJECT / "nearpoly"
    sources = [*client.glob("*.py"), client / "py.typed"]
    files = {f"nearpoly/{path.name}": path.read_bytes() for path in sources}
    with tempfile.TemporaryDirectory() as folder:
        run_tool("standalone.js", folder)
        for path in filter(Path.is_file, Path(folder).rglob("*")):
            files[f"nearpoly/command/{path.relative_to(folder).as_posix()}"] = path.read_bytes()
    return write_wheel(Path(wheel_directory), files)


def build_editable(
    wheel_directory: str, config_settings: object = None, metadata_directory: object = None
) -> str:
    run_tool("bootstrap.js")
    return write_wheel(Path(wheel_directory), {"nearpoly.pth": f"{PROJECT}\n".encode()})


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    raise UnsupportedOperation("The source of nearpoly is its whole repository: build a wheel.")


def run_tool(name: str, *arguments: str) -> None:
    tool, node = ROOT / "tools" / name, shutil.which("node")
    if not tool.exists():
        raise SystemExit("nearpoly installs from a whole clone, with pip 21.3 or later.")
    if node is None:
        raise SystemExit("nearpoly needs Node 20 or later on the PATH: see https://nodejs.org.")
    if subprocess.run([node, tool, *arguments], check=False).returncode != 0:
        raise SystemExit(f"The nearpoly command could not be built: tools/{name} failed.")


def write_wheel(folder: Path, contents: dict[str, bytes]) -> str:
    manifest = json.loads((ROOT / "package.json").read_bytes())
    name = f"nearpoly-{manifest['version']}"
    files = dict(sorted(contents.items()))
    files[f"{name}.dist-info/METADATA"] = METADATA.format_map(manifest).encode()
    files[f"{name}.dist-info/WHEEL"] = WHEEL.encode()
    files[f"{name}.dist-info/LICENSE"] = (ROOT / "LICENSE").read_bytes()
    record = f"{name}.dist-info/RECORD"
    rows = [f"{path},sha256={digest(data)},{len(data)}\n" for path, data in files.items()]
    files[record] = "".join([*rows, f"{record},,\n"]).encode()

    wheel = folder / f"{name}-py3-none-any.whl"
    with zipfile.ZipFile(wheel, "w") as archive:
        for path, data in files.items():
            # An entry's date is fixed, so the same sources give the same wheel.
            entry = zipfile.ZipInfo(path)
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return wheel.name


def digest(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip("=")
