"""Finds the structure that noise and rounding hide in polynomials.

    >>> import nearpoly
    >>> nearpoly.gcd([1, -3.3, 2.42], "x^2 + 0.9x - 2.2").gcd
    array([ 1. , -1.1])
    >>> r, p, k = nearpoly.residue([1], [1, 5, 9, 7, 2])

A polynomial is a sequence of numbers from the highest power down, a NumPy `poly1d` or
`Polynomial`, or text in any form that the nearpoly command reads. Options are keywords with the
names of the manual in snake_case, and one that is None is left out. None is needed: say what you
know of the errors with `digits`, `noise_level` or `exact`, or choose a `solver`.

One process of the command does the work, a job at a time. It is the executable that
NEARPOLY_COMMAND names, or else this package's own copy, which needs Node, or else the one on the
PATH. It reads no configuration file. For one, or for plugins, let NEARPOLY_COMMAND name a script
that runs `nearpoly "$@" --config FILE`.
"""

from ._drop_ins import minreal, residue, residuez, roots
from ._errors import InputError, NearpolyError, NearpolyWarning
from ._jobs import cascade, decompose, gcd, rank, reduce, residues, run, sensitivity, zpk
from ._results import (
    CascadeResult,
    DecomposeResult,
    GcdResult,
    RankResult,
    ReduceResult,
    ResiduesResult,
    RootsResult,
    SensitivityResult,
    ZpkResult,
)

__all__ = [
    "CascadeResult",
    "DecomposeResult",
    "GcdResult",
    "InputError",
    "NearpolyError",
    "NearpolyWarning",
    "RankResult",
    "ReduceResult",
    "ResiduesResult",
    "RootsResult",
    "SensitivityResult",
    "ZpkResult",
    "cascade",
    "decompose",
    "gcd",
    "minreal",
    "rank",
    "reduce",
    "residue",
    "residues",
    "residuez",
    "roots",
    "run",
    "sensitivity",
    "zpk",
]
