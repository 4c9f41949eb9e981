"""NumPy's and SciPy's routines as an outside solver: a job a line in, an answer a line out.

A solver's options, such as tol, go to the routine that groups the roots.
"""

import json
import sys
from itertools import groupby
from operator import itemgetter
from typing import Any, Callable

import numpy as np
from scipy import signal

Json = dict[str, Any]


def array(numbers: list[Any]) -> Any:
    return np.array([complex(*x) if isinstance(x, list) else x for x in numbers])


def pairs(values: Any) -> list[list[float]]:
    return [[z.real, z.imag] for z in map(complex, values)]


def roots(job: Json, options: Json) -> Json:
    found = np.roots(array(job["coefficients"]))
    # The mean of a cluster is far more accurate than the default, its least member.
    distinct, counts = signal.unique_roots(found, **{"rtype": "avg", **options})
    return {"roots": pairs(distinct), "multiplicities": counts.tolist()}


def residues(job: Json, options: Json) -> Json:
    expand = signal.residuez if job.get("variable") == "z^-1" else signal.residue
    r, p, k = expand(array(job["numerator"]), array(job["denominator"]), **options)
    # A multiple pole is repeated, once for each power.
    groups = groupby(zip(p, r), itemgetter(0))
    terms = [(pole, [residue for _, residue in same]) for pole, same in groups]
    return {
        "poles": pairs(pole for pole, _ in terms),
        "multiplicities": [len(own) for _, own in terms],
        "residues": [pairs(own) for _, own in terms],
        "direct": pairs(k),
    }


JOBS: dict[str, Callable[[Json, Json], Json]] = {"roots": roots, "residues": residues}


def answer(job: Json) -> Json:
    if job["job"] not in JOBS:
        return {"error": {"code": "unsupported", "message": f"It has no {job['job']}."}}
    return JOBS[job["job"]](job, job.get("options", {}))


for line in sys.stdin:
    job = json.loads(line)
    try:
        text = json.dumps({"id": job["id"], **answer(job)}, allow_nan=False)
    except Exception as error:
        text = json.dumps({"id": job["id"], "error": {"message": repr(error)}})
    print(text, flush=True)
