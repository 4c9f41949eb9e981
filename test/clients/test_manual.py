"""Runs the python and matlab blocks of the README and the manual, a page at a time.

A line `expression  # value` in Python, or `expression % value` in MATLAB, must give that value
where it is a number or a list of them.
"""

import os
import re
import sys

import pytest
from programs import OCTAVE, ROOT, run

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
NUMBERS = r"([-\d\[][-+\d.,;e\[\] ]*)"


def pages_with(language):
    for page in PAGES:
        blocks = re.findall(rf"^( *)```{language}\n(.*?)^\1```$", page.read_text(), re.M | re.S)
        code = "".join(re.sub(rf"(?m)^{indent}", "", block) for indent, block in blocks)
        if code:
            yield pytest.param(code, id=page.name)


@pytest.mark.parametrize("code", list(pages_with("python")))
def test_python(code, tmp_path):
    checked = re.sub(rf"(?m)^(?!\s|.* = )(.+?) +# {NUMBERS}$", r"same(\1, \2, atol=1e-9)", code)
    script = f"from numpy.testing import assert_allclose as same\n{checked}"
    environment = {**os.environ, "PYTHONPATH": str(ROOT / "packages/python")}
    ended = run(sys.executable, "-c", script, cwd=tmp_path, env=environment)
    assert "Traceback" not in ended.stderr


@pytest.mark.parametrize("code", list(pages_with("matlab")))
def test_matlab(code):
    checked = re.sub(rf"(?m)^(?!\s|.* = )(.+?);? +% {NUMBERS}$", r"assert(\1, \2, 1e-9);", code)
    # From the root, where the pages' `addpath packages/octave` holds.
    ended = run(*OCTAVE, "--path", ROOT / "packages/octave", "--eval", checked, cwd=ROOT)
    assert "error" not in ended.stderr
