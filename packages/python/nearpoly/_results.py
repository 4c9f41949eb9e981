"""The fields of each job's result. Their annotations also say how they are read from JSON."""

from __future__ import annotations

from typing import Any, Literal, TypeAlias

from ._records import Counts, Number, Numbers, Record, Result, Rows

Noise: TypeAlias = Literal["absolute", "relative"]
Form: TypeAlias = Literal["plain", "linear-phase"]
Ratio: TypeAlias = float | Literal["unbounded"] | None


class SolverUsed(Record):
    kind: str
    id: str
    options: dict[str, Any]


class SettingsUsed(Record):
    seed: int
    tolerance: float | None
    time_limit: float | None
    solvers: list[SolverUsed]


class Alternative(Record):
    """A runner-up. Of the fields that describe a structure, it has those of its job."""

    confidence: float
    distance: float
    degree: int | None
    outer_degree: int | None
    inner_degree: int | None
    cancel: int | None
    multiplicities: Counts | None
    zero_multiplicities: Counts | None
    pole_multiplicities: Counts | None
    form: Form | None
    sections: int | None
    subfilter_length: int | None


class Report(Result):
    verdict: Literal["found", "none"]
    confidence: float | None
    noise_level: float | None
    alternatives: list[Alternative]
    visible_up_to: float | None
    stopped: str
    solver: str
    answered_by: str | None
    fallback: str | None
    iterations: int | None
    details: dict[str, Any] | None
    settings: SettingsUsed


class Pair(Record):
    outer: Numbers
    inner: Numbers


class ConditionedPair(Pair):
    condition_number: float
    gain: float


class DecomposeResult(Report):
    """What `decompose` returns: the input is near `outer(inner(x))`."""

    outer: Numbers
    inner: Numbers
    components: list[Numbers]
    conditioned: ConditionedPair | None
    minimum_phase: Pair | None
    lower_bound: float | None
    distance: float
    noise: Noise


class DegreeDistance(Record):
    degree: int
    distance: float
    estimated: bool | None


class GcdResult(Report):
    """What `gcd` returns: each input is near the monic `gcd` times its one of the `cofactors`."""

    gcd: Numbers
    degree: int
    cofactors: list[Numbers]
    condition_number: float | None
    alternative_degree: int | None
    profile: list[DegreeDistance]
    lower_bounds: list[DegreeDistance]
    distance: float
    noise: Noise


class RankResult(Report):
    """What `rank` returns: the `rank` of the Sylvester matrix, and the `gcd_degree`."""

    rank: int
    gcd_degree: int


class RootsResult(Report):
    """What `roots(p, full=True)` returns: the distinct `roots`, `multiplicities` and `errors`."""

    roots: Numbers
    multiplicities: Counts
    errors: Numbers
    distance: float
    noise: Noise


class TransferResult(Report):
    """A transfer function, which any job on transfer functions takes as its input."""

    numerator: Numbers
    denominator: Numbers
    variable: Literal["s", "z", "z^-1"]
    sample_time: float | None
    delay: float | None
    distance: float


class ReduceResult(TransferResult):
    """What `reduce` returns: the `numerator` and `denominator` without the `cancelled` roots."""

    cancelled: Numbers
    common_factor: Numbers
    response_change: float
    noise: Noise
    entries: list[list[ReduceResult]]


class ResiduesResult(TransferResult):
    """What `residues` returns: the distinct `poles`, an array of `residues` for each, and `direct`.

    `residues[i][k - 1]` belongs to 1 / (s - poles[i])^k, or to 1 / (1 - poles[i] z^-1)^k.
    """

    poles: Numbers
    multiplicities: Counts
    residues: list[Numbers]
    direct: Numbers
    pole_errors: Numbers
    cancelled: Numbers
    recombination_error: float
    term_growth: float
    entries: list[list[ResiduesResult]]


class StabilityOdds(Record):
    stable: float
    marginal: float
    unstable: float


class ZpkResult(TransferResult):
    """What `zpk` returns: the distinct `zeros` and `poles`, `gain`, `stability` and `sections`.

    A pole at z = 0 has the natural frequency NaN.
    """

    zeros: Numbers
    poles: Numbers
    zero_multiplicities: Counts
    pole_multiplicities: Counts
    zero_errors: Numbers
    pole_errors: Numbers
    gain: Number
    damping: Numbers
    natural_frequencies: Numbers
    stability: Literal["stable", "marginal", "unstable", "undecided"]
    stability_odds: StabilityOdds
    sections: Rows
    entries: list[list[ZpkResult]]


class Multipliers(Record):
    direct: int
    cascade: int
    saved: int


class NearestCascade(Record):
    form: Form
    subfilter_length: int
    distance: float


class CascadeResult(Report):
    """What `cascade` returns: the `subfilter`, first tap first, its `weights` and their `form`."""

    form: Form
    subfilter: Numbers
    weights: Numbers
    delay: int
    cascade_taps: Numbers
    tap_error: float
    response_error: float
    multipliers: Multipliers
    nearest: NearestCascade | None
    distance: float
    noise: Noise


class Sensitivities(Record):
    outer_to_composed: Ratio
    inner_to_composed: Ratio
    composed_to_outer: Ratio
    composed_to_inner: Ratio
    outer_roots_to_composed_roots: Ratio
    inner_to_composed_roots: Ratio
    composed_roots_to_outer_roots: Ratio
    composed_roots_to_inner: Ratio


class UpperBounds(Record):
    outer_to_composed: float | None
    inner_to_composed: float | None
    composed_to_outer: float | None


class SensitivityResult(Result):
    """What `sensitivity` returns: each of the `sensitivities` is a number, "unbounded" or None."""

    sensitivities: Sensitivities
    upper_bounds: UpperBounds
    condition_number: float | None


RESULTS: dict[str, type[Result]] = {
    "cascade": CascadeResult,
    "decompose": DecomposeResult,
    "gcd": GcdResult,
    "rank": RankResult,
    "reduce": ReduceResult,
    "residues": ResiduesResult,
    "roots": RootsResult,
    "sensitivity": SensitivityResult,
    "zpk": ZpkResult,
}
