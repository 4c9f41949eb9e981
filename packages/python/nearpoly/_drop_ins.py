"""Functions that take and return what those of NumPy, SciPy and python-control do.

They have no place for a result's notes, so they give those as warnings.
"""

from __future__ import annotations

import warnings
from typing import TYPE_CHECKING, Any, Literal, TypeAlias, TypeVar, overload

import numpy as np
from numpy.typing import NDArray

from . import _options as keywords
from ._errors import InputError, NearpolyWarning
from ._inputs import polynomial
from ._jobs import Polynomial, System, TransferFunction, reduce, residues, run, zpk
from ._results import Report, ResiduesResult, RootsResult, TransferResult
from ._systems import SCIPY, is_a, is_system, with_factors, with_fractions, without_cancelled

if TYPE_CHECKING:
    from typing_extensions import Unpack

Array: TypeAlias = NDArray[Any]
SameSystem = TypeVar("SameSystem", bound=System)

# This note is about the error estimates, which no drop-in returns.
ON_ERROR_ESTIMATES = "The coefficients look rounded"


@overload
def roots(
    p: Polynomial, *, full: Literal[False] = False, **options: Unpack[keywords.RootsOptions]
) -> Array: ...
@overload
def roots(
    p: Polynomial, *, full: Literal[True], **options: Unpack[keywords.RootsOptions]
) -> RootsResult: ...
def roots(
    p: Polynomial, *, full: bool = False, **options: Unpack[keywords.RootsOptions]
) -> Array | RootsResult:
    """Returns the roots as `numpy.roots` does, with a multiple root repeated exactly.

    They are sorted by real and then imaginary part. With `full=True` it returns a `RootsResult`,
    which has the distinct roots, their multiplicities and their errors.
    """
    # NumPy gives zero no roots, where the job refuses it.
    if not full and not isinstance(p, str) and not any(polynomial("coefficients", p, {})):
        return np.array([])
    result: RootsResult = run("roots", coefficients=p, **options)
    if full:
        return result
    warn(notes_of(result))
    return np.repeat(result.roots, result.multiplicities)


def residue(
    b: TransferFunction | Polynomial,
    a: Polynomial | None = None,
    tol: float | None = None,
    rtype: str | None = None,
    **options: Unpack[keywords.ResiduesOptions],
) -> tuple[Array, Array, Array]:
    """Returns the partial fractions `r, p, k` of b(s) / a(s), as `scipy.signal.residue` does.

    The poles run from the smallest magnitude up. A multiple one is repeated, with its residues by
    rising power. As in SciPy, a pole that a zero cancels stays, with a residue near zero;
    `cancel=None` removes such poles. Multiplicities are found from the data, so `tol` and `rtype`
    have no effect but a warning. Give `scipy.signal.invres` a small `tol` if poles lie close.
    """
    options.setdefault("cancel", 0)
    result = alone(residues(b, a, **options), "residues")
    if result.variable == "z^-1":
        raise InputError("This is a filter in powers of 1/z: use nearpoly.residuez.")
    warn(unused(tol=tol, rtype=rtype) + notes_of(result))
    return terms_of(result)


def residuez(
    b: Polynomial,
    a: Polynomial,
    tol: float | None = None,
    rtype: str | None = None,
    **options: Unpack[keywords.ResiduesOptions],
) -> tuple[Array, Array, Array]:
    """Returns the partial fractions `r, p, k` of a filter b, a, as `scipy.signal.residuez` does.

    The terms are r / (1 - p z^-1)^n, and b, a and k run from z^0 on. All else is as in `residue`.
    """
    options.setdefault("cancel", 0)
    if options.setdefault("variable", "z^-1") != "z^-1":
        raise InputError("residuez takes powers of 1/z: for others, use nearpoly.residue.")
    result = alone(residues(b, a, **options), "residues")
    warn(unused(tol=tol, rtype=rtype) + notes_of(result))
    return terms_of(result)


def terms_of(result: ResiduesResult) -> tuple[Array, Array, Array]:
    poles, terms = result.poles, result.residues
    order = np.lexsort((-poles.imag, poles.real, abs(poles)))
    r = np.array([value for i in order for value in terms[i]])
    p = np.array([poles[i] for i in order for _ in terms[i]])
    # In SciPy, both are complex if either is.
    kind = np.result_type(r, p)
    return r.astype(kind), p.astype(kind), result.direct


@overload
def minreal(  # type: ignore[overload-overlap, unused-ignore]
    system: SameSystem,
    /,
    tol: float | None = None,
    verbose: bool = False,
    **options: Unpack[keywords.ReduceOptions],
) -> SameSystem: ...
@overload
def minreal(
    b: TransferFunction | Polynomial,
    a: Polynomial | None = None,
    /,
    **options: Unpack[keywords.ReduceOptions],
) -> tuple[Array, Array]: ...
def minreal(system: Any, /, *rest: Any, **options: Any) -> Any:
    """Cancels common poles and zeros: `minreal(system)` returns a system of the same kind, and
    `minreal(b, a)` or `minreal(text)` returns `(b, a)`.

    A system is a TransferFunction of python-control, of any size, or a TransferFunction or
    ZerosPolesGain of SciPy. It keeps its sample time. State space is refused. The data decide what
    cancels, so the `tol` of `control.minreal` has no effect but a warning, and `verbose` has none.
    `reduce` says what cancelled, and at what cost.
    """
    if not is_system(system):
        if len(rest) > 1:
            raise InputError("After b and a, minreal takes options only as keywords.")
        result = alone(reduce(system, *rest, **options), "reduce")
        warn(notes_of(result))
        return result.numerator, result.denominator

    tol = options.pop("tol", rest[0] if rest else None)
    options.pop("verbose", None)
    result = reduce(system, **options)
    warn(unused(tol=tol) + notes_of(result))
    if not is_a(system, SCIPY, "ZerosPolesGain"):
        return with_fractions(system, result)
    return without_cancelled(system, result) or with_factors(system, zpk(result))


Transfer = TypeVar("Transfer", bound=TransferResult)


def alone(result: Transfer, job: str) -> Transfer:
    """The result, if plain arrays can hold it."""
    if vars(result)["entries"]:
        raise InputError(f"This system has several inputs or outputs: use nearpoly.{job}.")
    if result.delay:
        raise InputError(f"This system has a delay, which would be lost: use nearpoly.{job}.")
    return result


def notes_of(result: Report) -> list[str]:
    notes = [note.removeprefix("Warning: ") for note in result.notes]
    if vars(result).get("stopped") == "time-limit":
        notes.append("The time limit ended the search, so some structure may have been missed.")
    for i, row in enumerate(vars(result).get("entries", [])):
        for j, entry in enumerate(row):
            notes += [f"Entry [{i}, {j}]: {note}" for note in notes_of(entry)]
    return [note for note in notes if not note.startswith(ON_ERROR_ESTIMATES)]


def unused(**arguments: object) -> list[str]:
    return [
        f"`{name}` has no effect: the data decide. To state their errors, give `noise_level`."
        for name, value in arguments.items()
        if value is not None
    ]


def warn(messages: list[str]) -> None:
    for message in messages:
        # At the line that called the drop-in.
        warnings.warn(message, NearpolyWarning, stacklevel=3)
