"""The systems of SciPy and python-control, as transfer functions and back.

Neither library is imported here: whoever holds one of its systems has imported it already.
"""

import copy
import sys
from typing import Any

import numpy as np

from ._errors import InputError
from ._results import ReduceResult, ZpkResult

SCIPY, CONTROL = "scipy.signal", "control"


def is_a(value: object, library: str, *names: str) -> bool:
    module = sys.modules.get(library)
    return any(isinstance(value, getattr(module, name, ())) for name in names)


def is_system(value: object) -> bool:
    return is_a(value, SCIPY, "lti", "dlti") or is_a(value, CONTROL, "LTI", "InputOutputSystem")


def transfer_function_of(system: Any) -> dict[str, Any]:
    """Its fields, with coefficients from the highest power of s or z down."""
    rows: list[list[Any]]
    if is_a(system, CONTROL, "TransferFunction"):
        rows = [list(zip(*row, strict=True)) for row in zip(system.num, system.den, strict=True)]
    elif is_a(system, SCIPY, "TransferFunction"):
        rows = [[(numerator, system.den)] for numerator in np.atleast_2d(system.num)]
    elif is_a(system, SCIPY, "ZerosPolesGain"):
        # Not to_tf(), which drops leading coefficients below 1e-14, whatever the gain.
        rows = [[sys.modules[SCIPY].zpk2tf(system.zeros, system.poles, system.gain)]]
    else:
        conversion = "system.to_tf()" if is_a(system, SCIPY, "StateSpace") else "control.tf(system)"
        hint = f" Convert it with {conversion}." if hasattr(system, "A") else ""
        raise InputError(
            f"nearpoly reads transfer functions, and not a {type(system).__name__}.{hint}",
            "unsupported",
        )
    # In both libraries, dt is True for a discrete system with no sample time.
    sample_time = None if system.dt is True else system.dt or None
    timing = {"variable": "z" if system.dt else "s", "sample_time": sample_time}
    entries = [[{"numerator": b, "denominator": a, **timing} for b, a in row] for row in rows]
    return {"entries": entries} if len(entries) * len(entries[0]) > 1 else entries[0][0]


def with_fractions(system: Any, result: ReduceResult) -> Any:
    """A transfer function like this one, with the result's coefficients."""
    rows = result.entries or [[result]]
    if is_a(system, CONTROL, "TransferFunction"):
        return sys.modules[CONTROL].TransferFunction(
            [[entry.numerator for entry in row] for row in rows],
            [[entry.denominator for entry in row] for row in rows],
            system.dt,
            inputs=system.input_labels,
            outputs=system.output_labels,
            name=system.name,
        )
    if result.entries:
        raise InputError(
            "The outputs of a SciPy system share one denominator, so it cannot hold what is left"
            " of each. Use nearpoly.reduce(system).entries.",
            "unsupported",
        )
    # SciPy's constructor would drop small coefficients, as to_tf() does.
    reduced = copy.copy(system)
    reduced.num, reduced.den = result.numerator, result.denominator
    return reduced


def without_cancelled(system: Any, result: ReduceResult) -> Any:
    """A ZerosPolesGain less its roots that cancelled, or None where they cannot be picked out.

    The roots that it keeps are more accurate than any found from coefficients, which can even put
    the poles of a narrow filter outside the unit circle.
    """
    if result.cancelled.size > system.zeros.size:
        return None
    reduced = copy.copy(system)
    for name in ("zeros", "poles"):
        left = given = np.array(getattr(system, name))
        for root in result.cancelled:
            left = np.delete(left, abs(left - root).argmin())
        # A double root may be stored as a close conjugate pair, half of which cannot go.
        if np.isrealobj(np.poly(given)) and not np.isrealobj(np.poly(left)):
            return None
        setattr(reduced, name, left)
    return reduced


def with_factors(system: Any, result: ZpkResult) -> Any:
    """A ZerosPolesGain like this one, with the result's zeros, poles and gain."""
    reduced = copy.copy(system)
    reduced.zeros = np.repeat(result.zeros, result.zero_multiplicities)
    reduced.poles = np.repeat(result.poles, result.pole_multiplicities)
    reduced.gain = result.gain
    return reduced
