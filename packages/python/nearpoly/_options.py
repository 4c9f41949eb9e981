"""The keywords of each job, for type checkers and editors. The command checks their values."""

from collections.abc import Mapping, Sequence
from typing import Any, Literal, TypeAlias, TypedDict

import numpy as np
from numpy.typing import NDArray

Counts: TypeAlias = Sequence[int] | NDArray[np.integer[Any]]


class Reading(TypedDict, total=False):
    ascending: bool | None
    decimal: Literal["point", "comma"] | None
    layout: str | None
    select: str | int | None


class Settings(Reading, total=False):
    solver: str | None
    options: Mapping[str, Any] | None
    rank_revealer: str | None
    rank_revealer_options: Mapping[str, Any] | None
    optimizer: str | None
    optimizer_options: Mapping[str, Any] | None
    tolerance: float | None
    noise: Literal["absolute", "relative"] | None
    seed: int | None
    time_limit: float | None


class Judged(Settings, total=False):
    digits: int | None
    noise_level: float | None
    exact: bool | None
    caution: float | None


class DecomposeOptions(Judged, total=False):
    outer_degree: int | None
    inner_degree: int | None
    complete: bool | None
    conditioning: Literal["rule", "optimal"] | None
    minimum_phase: bool | None
    lower_bound: bool | None


class GcdOptions(Judged, total=False):
    degree: int | None
    lower_bound: bool | None


class RootsOptions(Judged, total=False):
    multiplicities: Counts | None


class CascadeOptions(Judged, total=False):
    form: Literal["plain", "linear-phase"] | None
    subfilter_length: int | None
    minimum_phase: bool | None


class TransferOptions(Judged, total=False):
    variable: Literal["s", "z", "z^-1"] | None
    sample_time: float | None
    delay: float | None


class ReduceOptions(TransferOptions, total=False):
    degree: int | None


class ResiduesOptions(TransferOptions, total=False):
    cancel: int | None
    multiplicities: Counts | None


class ZpkOptions(TransferOptions, total=False):
    zero_multiplicities: Counts | None
    pole_multiplicities: Counts | None


KEYWORDS = {
    keyword
    for options in (
        DecomposeOptions,
        GcdOptions,
        RootsOptions,
        CascadeOptions,
        ReduceOptions,
        ResiduesOptions,
        ZpkOptions,
    )
    for keyword in options.__annotations__
}
