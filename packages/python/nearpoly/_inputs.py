"""Turns a job's fields into JSON.

The command reads a list inside a list as [re, im], so each field is written by what it holds, and
a table is never taken for complex coefficients.
"""

import cmath
import numbers
import reprlib
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ._errors import InputError
from ._names import camel_case
from ._results import TransferResult
from ._systems import is_system, transfer_function_of

NUMPY_SERIES = (
    np.polynomial.Polynomial,
    np.polynomial.Chebyshev,
    np.polynomial.Hermite,
    np.polynomial.HermiteE,
    np.polynomial.Laguerre,
    np.polynomial.Legendre,
)
TRANSFER_FIELDS = ("numerator", "denominator", "variable", "sample_time", "delay")


def encoded(fields: Mapping[str, Any], outer: Mapping[str, Any] | None = None) -> dict[str, Any]:
    """`outer` holds the fields around these, whose `ascending` and `variable` reach in."""
    context = {**(outer or {}), **{k: value for k, value in fields.items() if value is not None}}
    return {
        camel_case(name): field(camel_case(name), value, context)
        for name, value in fields.items()
        if value is not None
    }


def field(name: str, value: Any, context: Mapping[str, Any]) -> Any:
    if isinstance(value, str):
        return value
    if name in ("coefficients", "numerator", "denominator", "outer", "inner"):
        return polynomial(name, value, context)
    if name in ("roots", "taps"):
        return number_list(name, value)
    if name == "polynomials":
        return polynomials(value, context)
    if name == "transferFunction":
        return transfer_function(value, context)
    if name == "entries":
        rows = [listed("a row of entries", row) for row in listed("entries", value)]
        return [[transfer_function(entry, context) for entry in row] for row in rows]
    return plain(name, value)


def polynomials(value: Any, context: Mapping[str, Any]) -> list[Any]:
    members = listed("polynomials", value)
    if members and all(isinstance(member, numbers.Number) for member in members):
        raise InputError("At least two polynomials are needed, and this is one list of numbers.")
    return [polynomial(f"polynomial {i + 1}", p, context) for i, p in enumerate(members)]


def polynomial(name: str, value: Any, context: Mapping[str, Any]) -> Any:
    if isinstance(value, str):
        return value
    if not isinstance(value, (np.poly1d, *NUMPY_SERIES)):
        return number_list(name, value)
    if context.get("variable") == "z^-1":
        raise InputError(f"With z^-1, give the {name} as a list, z^0 first.")
    # These know their own order, which `ascending` must not change.
    if isinstance(value, np.poly1d):
        descending = value.coeffs
    else:
        descending = value.convert(kind=np.polynomial.Polynomial).coef[::-1]
    return number_list(name, descending[::-1] if context.get("ascending") else descending)


def transfer_function(value: Any, context: Mapping[str, Any]) -> Any:
    if isinstance(value, str):
        return value
    if is_system(value):
        if context.get("ascending"):
            raise InputError("A system has its own order of coefficients: leave out `ascending`.")
        value = transfer_function_of(value)
    elif isinstance(value, TransferResult):
        entries = vars(value).get("entries")
        value = {"entries": entries} if entries else {k: vars(value)[k] for k in TRANSFER_FIELDS}
    elif isinstance(value, tuple) and len(value) == 2:
        value = {"numerator": value[0], "denominator": value[1]}
    if not isinstance(value, Mapping):
        raise InputError(
            "A transfer function is a numerator and a denominator, a text, or a system of SciPy or"
            f" python-control, not {reprlib.repr(value)} alone."
        )
    return encoded(value, context)


def number_list(name: str, value: Any) -> list[Any]:
    if isinstance(value, (np.poly1d, *NUMPY_SERIES)):
        raise InputError(f"The {name} must be a list of numbers, not a {type(value).__name__}.")
    if np.ma.is_masked(value):
        raise InputError(f"Some numbers of the {name} are masked.")
    # As objects, whole numbers keep all their digits, so the command can note that it rounds them.
    array = np.asarray(value, dtype=object)
    if array.ndim > 1:
        raise InputError(f"The {name} must have one dimension, not the shape {array.shape}.")
    return [number(name, item) for item in array.flat]


def number(name: str, value: Any) -> Any:
    try:
        if isinstance(value, str):
            raise TypeError
        z = complex(value)
    except OverflowError:
        raise InputError(f"A number in the {name} is too large for a double.") from None
    except (TypeError, ValueError):
        found = reprlib.repr(value)
        raise InputError(f"In the {name}, {found} stands where a number belongs.") from None
    if not cmath.isfinite(z):
        raise InputError(f"In the {name}, {value} stands where a finite number belongs.")
    if isinstance(value, numbers.Integral):
        return int(value)
    return [z.real, z.imag] if z.imag else z.real


def plain(name: str, value: Any) -> Any:
    if hasattr(value, "tolist"):
        value = value.tolist()
    if value is None or isinstance(value, (str, bool)):
        return value
    if isinstance(value, Mapping):
        return {camel_case(str(key)): plain(name, item) for key, item in value.items()}
    if isinstance(value, Sequence):
        return [plain(name, item) for item in value]
    return number(f"option {name}", value)


def listed(name: str, value: Any) -> list[Any]:
    if isinstance(value, np.ndarray):
        value = value.tolist()
    # Not just any iterable: a data frame, say, could hold its members by row or by column.
    if isinstance(value, str) or not isinstance(value, Sequence):
        raise InputError(f"For {name}, give a list and not {reprlib.repr(value)}.")
    return list(value)
