"""The clients cover every job, option and result field of the command, and read them alike.

test/surface/jobs.txt lists those, and a test of its own holds it to the command's types.
"""

import json
import re
import typing

import numpy as np
import pytest
from numpy.testing import assert_array_equal
from programs import OCTAVE, ROOT, run
from scipy.io import loadmat

import nearpoly
from nearpoly import _options
from nearpoly._names import camel_case, snake_case
from nearpoly._records import Record, kinds_of
from nearpoly._results import RESULTS

JOBS = json.loads(run("node", ROOT / "dist/cli.js", "jobs", "--json", "--no-config").stdout)
IDS = [job["id"] for job in JOBS]
SURFACE = (ROOT / "test/surface/jobs.txt").read_text()
OCTAVE_CLIENT = ROOT / "packages/octave/@nearpoly"
INPUTS = {"coefficients", "roots", "polynomials", "taps", "outer", "inner"}
INPUTS |= {"transfer_function", "numerator", "denominator", "entries"}


def listed(job, verb):
    return {snake_case(name) for name in re.findall(rf"^{job} {verb} (\S+)$", SURFACE, re.M)}


def parts_of(kind):
    return [kind, *(part for argument in typing.get_args(kind) for part in parts_of(argument))]


def fields_of(record, prefix=""):
    """Each field's path, with the parts of its annotation."""
    for name, kind in kinds_of(record).items():
        if name == "entries":
            continue
        yield prefix + name, parts_of(kind)
        for part in parts_of(kind):
            if not typing.get_args(part) and isinstance(part, type) and issubclass(part, Record):
                yield from fields_of(part, f"{prefix}{name}.")


@pytest.mark.parametrize("job", IDS)
def test_python_declares_every_option(job):
    annotation = getattr(nearpoly, job).__annotations__["options"]
    options = getattr(_options, re.fullmatch(r"Unpack\[keywords\.(\w+)]", annotation)[1])
    assert set(options.__annotations__) == listed(job, "takes") - INPUTS


@pytest.mark.parametrize("job", IDS)
def test_python_declares_every_field_of_the_result(job):
    declared, given = set(dict(fields_of(RESULTS[job]))), listed(job, "gives")
    assert given - declared == set()
    # Nested records are shared between jobs, so only the top level is exact.
    assert {name for name in declared - given if "." not in name} == set()


@pytest.mark.parametrize("job", IDS)
def test_octave_has_the_job_and_shapes_each_of_its_arrays(job):
    assert f" = {job}(varargin)" in (OCTAVE_CLIENT / "nearpoly.m").read_text()
    assert f" = {job}(varargin)" in (OCTAVE_CLIENT / f"{job}.m").read_text()
    shaped = re.findall(r"'(\w+)'", (OCTAVE_CLIENT / "private/result_of.m").read_text())
    arrays = {
        camel_case(path.split(".")[-1])
        for path, parts in fields_of(RESULTS[job])
        if any(typing.get_origin(part) is typing.Annotated for part in parts)
    }
    assert arrays - set(shaped) == set()


CASES = [(job["id"], job["example"]["given"]) for job in JOBS] + [
    ("gcd", {"polynomials": ["(x - i)(x + 2)", "(x - i)(x + 3i)"], "lowerBound": True}),
    ("decompose", {"coefficients": "(x^2 + i x)^4 + 2", "complete": True, "conditioning": "rule"}),
    ("residues", {"transferFunction": "(s^5 + i)/((s^2 + 1)^2 (s + 2))"}),
    ("zpk", {"transferFunction": "[2i*(z+3)/(z*(z^2+0.25)), 1/z; 2, (z-1)/(z+2)]"}),
]


def octave_literal(value):
    if isinstance(value, list) and any(isinstance(item, str) for item in value):
        return f"{{{', '.join(map(json.dumps, value))}}}"
    return json.dumps(value)


def assert_same(python, octave, path):
    if isinstance(python, Record):
        theirs = {snake_case(name): octave[name].item() for name in octave.dtype.names}
        assert set(theirs) - set(kinds_of(type(python))) == set(), path
        for name, value in vars(python).items():
            if name not in ("seconds", "settings", "details") and value is not None:
                assert_same(value, theirs.get(name, np.array([])), f"{path}.{name}")
    elif isinstance(python, list):
        flat = [x for item in python for x in (item if isinstance(item, list) else [item])]
        for ours, theirs in zip(flat, octave.flat, strict=True):
            if isinstance(theirs, np.void):
                theirs = np.array(theirs)
            assert_same(ours, theirs, path)
    else:
        assert_array_equal(np.ravel(python), octave.ravel(), path)
        assert np.iscomplexobj(python) == np.iscomplexobj(octave), path


@pytest.mark.parametrize(("job", "fields"), CASES)
def test_both_clients_read_the_same_result(job, fields, tmp_path):
    pairs = "".join(f", '{name}', {octave_literal(value)}" for name, value in fields.items())
    code = f"result = nearpoly.run('{job}'{pairs}); save -v7 result.mat result"
    run(*OCTAVE, "--path", OCTAVE_CLIENT.parent, "--eval", code, cwd=tmp_path)
    assert_same(nearpoly.run(job, **fields), loadmat(tmp_path / "result.mat")["result"], job)
