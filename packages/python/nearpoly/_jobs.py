"""A function for each job. `roots` is among the drop-ins."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, Protocol, TypeAlias, cast

from numpy.typing import ArrayLike

from . import _options as keywords
from ._errors import error_of
from ._inputs import encoded
from ._names import camel_case
from ._process import ask
from ._records import Result
from ._results import (
    RESULTS,
    CascadeResult,
    DecomposeResult,
    GcdResult,
    RankResult,
    ReduceResult,
    ResiduesResult,
    SensitivityResult,
    TransferResult,
    ZpkResult,
)

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Series(Protocol):
    """One of NumPy's polynomial classes."""

    @property
    def coef(self) -> Any: ...


class System(Protocol):
    """A system of SciPy or python-control."""

    @property
    def dt(self) -> Any: ...


Polynomial: TypeAlias = ArrayLike | Series | str
TransferFunction: TypeAlias = System | TransferResult | Mapping[str, Any] | tuple[Any, Any] | str


def run(job: str, /, **fields: Any) -> Any:
    """Runs any job by its name, with the fields of a batch line as keywords.

    As in `run("gcd", polynomials=[p, q], noise_level=1e-4)`. The result of a plugin's job has
    attributes too, which hold plain JSON.
    """
    result = ask({**encoded(fields), "id": 1, "job": job})
    if error := result.get("error"):
        raise error_of(with_keywords(error["message"], fields), error["code"])
    result.pop("id", None)
    return RESULTS.get(job, Result)(result)


def with_keywords(message: str, fields: Mapping[str, Any]) -> str:
    """The message, with options spelt as they are in Python."""
    names = {camel_case(name): name for name in (*keywords.KEYWORDS, *fields)}
    return re.sub(r"\w+", lambda word: names.get(word[0], word[0]), message)


def decompose(
    polynomial: Polynomial | None = None,
    *,
    roots: ArrayLike | str | None = None,
    **options: Unpack[keywords.DecomposeOptions],
) -> DecomposeResult:
    """Writes a polynomial, given by its coefficients or its `roots`, as outer(inner(x)).

    `outer_degree` or `inner_degree` fixes the split, and `complete` goes on until no component
    decomposes. With the verdict "none", the result holds the nearest decomposition found.
    """
    return cast(DecomposeResult, run("decompose", coefficients=polynomial, roots=roots, **options))


def gcd(
    polynomials: Polynomial | Sequence[Any],
    *others: Polynomial,
    **options: Unpack[keywords.GcdOptions],
) -> GcdResult:
    """Finds the approximate greatest common divisor: `gcd(p, q)`, `gcd([p, q])` or `gcd(text)`.

    It takes two polynomials or more. `degree` asks for the nearest divisor of that degree.
    """
    given = [polynomials, *others] if others else polynomials
    return cast(GcdResult, run("gcd", polynomials=given, **options))


def rank(
    polynomials: Polynomial | Sequence[Any],
    *others: Polynomial,
    **options: Unpack[keywords.Judged],
) -> RankResult:
    """Finds the numerical rank of the Sylvester matrix of polynomials, given as for `gcd`."""
    given = [polynomials, *others] if others else polynomials
    return cast(RankResult, run("rank", polynomials=given, **options))


def reduce(
    system: TransferFunction | Polynomial,
    denominator: Polynomial | None = None,
    /,
    **options: Unpack[keywords.ReduceOptions],
) -> ReduceResult:
    """Cancels the common poles and zeros of a transfer function: `reduce(b, a)`, `reduce(system)`.

    A system is a text, a transfer function or ZerosPolesGain of SciPy or python-control, a tuple
    (b, a), or the result of `reduce`, `residues` or `zpk`. With several inputs or outputs, the
    result has `entries[output][input]`. `degree` cancels that many pairs.
    """
    return cast(ReduceResult, run("reduce", **fraction(system, denominator), **options))


def residues(
    system: TransferFunction | Polynomial,
    denominator: Polynomial | None = None,
    /,
    **options: Unpack[keywords.ResiduesOptions],
) -> ResiduesResult:
    """Finds the partial fractions of a transfer function, given as for `reduce`, by distinct pole.

    Common poles and zeros cancel first, unless `cancel` says how many do.
    """
    return cast(ResiduesResult, run("residues", **fraction(system, denominator), **options))


def zpk(
    system: TransferFunction | Polynomial,
    denominator: Polynomial | None = None,
    /,
    **options: Unpack[keywords.ZpkOptions],
) -> ZpkResult:
    """Finds the zeros, poles, gain, stability and second-order sections of a transfer function.

    That is given as for `reduce`. Nothing cancels.
    """
    return cast(ZpkResult, run("zpk", **fraction(system, denominator), **options))


def fraction(system: object, denominator: object) -> dict[str, Any]:
    if denominator is None:
        return {"transfer_function": system}
    return {"numerator": system, "denominator": denominator}


def cascade(taps: ArrayLike | str, **options: Unpack[keywords.CascadeOptions]) -> CascadeResult:
    """Writes an FIR filter, first tap first, as a tapped cascade of one subfilter."""
    return cast(CascadeResult, run("cascade", taps=taps, **options))


def sensitivity(
    outer: Polynomial, inner: Polynomial, **options: Unpack[keywords.Settings]
) -> SensitivityResult:
    """Shows how outer(inner(x)), its components and their roots magnify each other's errors."""
    return cast(SensitivityResult, run("sensitivity", outer=outer, inner=inner, **options))
