"""Finds the nearpoly command."""

import os
import shutil
from pathlib import Path

from ._errors import NearpolyError

PACKAGE = Path(__file__).resolve().parent
CLONE = PACKAGE.parent.parent.parent
IS_IN_CLONE = (CLONE / "packages" / "python" / "nearpoly") == PACKAGE
OWN_COPY = CLONE / "dist" / "cli.js" if IS_IN_CLONE else PACKAGE / "command" / "cli.js"


def find_command() -> list[str]:
    """The program and its first arguments."""
    if named := os.environ.get("NEARPOLY_COMMAND"):
        if found := shutil.which(named):
            return [found]
        raise missing(
            f"NEARPOLY_COMMAND is {named!r}, which is not an executable file. Unset it, or name"
            " the dist/cli.js that `npm run build` makes in a clone of nearpoly."
        )
    if OWN_COPY.exists() and (node := shutil.which("node")):
        return [node, str(OWN_COPY)]
    if found := shutil.which("nearpoly"):
        return [found]
    if OWN_COPY.exists():
        raise missing("nearpoly needs `node` on the PATH. Install Node 20 or later: nodejs.org.")
    remedy = (
        f"run `npm run build` in {CLONE}"
        if IS_IN_CLONE
        else "run `pip install ./packages/python` in a clone of nearpoly"
    )
    raise missing(f"The nearpoly command was not found. With Node 20 or later, {remedy}.")


def missing(message: str) -> NearpolyError:
    return NearpolyError(message, "command-not-found")
