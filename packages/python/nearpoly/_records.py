"""Turns the command's JSON into objects.

A pair [re, im] looks like a list of two numbers, so nothing is guessed from a value's shape: the
annotation of each field says how to read it.
"""

import functools
from collections.abc import Mapping
from types import UnionType
from typing import (
    TYPE_CHECKING,
    Annotated,
    Any,
    TypeAlias,
    Union,
    get_args,
    get_origin,
    get_type_hints,
)

import numpy as np
from numpy.typing import NDArray

from ._names import snake_case


def number(value: Any) -> float | complex:
    if isinstance(value, list):
        return complex(*value) if value[1] else float(value[0])
    return np.nan if value is None else float(value)


def numbers(values: list[Any]) -> NDArray[Any]:
    return np.array([number(value) for value in values])


def rows(values: list[list[Any]]) -> NDArray[Any]:
    return np.array([numbers(row) for row in values])


def counts(values: list[int]) -> NDArray[Any]:
    return np.array(values, dtype=int)


# Each is real unless some imaginary part is not zero.
Number: TypeAlias = Annotated[float | complex, number]
Numbers: TypeAlias = Annotated[NDArray[Any], numbers]
Rows: TypeAlias = Annotated[NDArray[Any], rows]
Counts: TypeAlias = Annotated[NDArray[np.int_], counts]


class Record:
    """Fields as attributes. One that the command left out is None, or empty if it is a list."""

    def __init__(self, fields: Mapping[str, Any]) -> None:
        record: type = type(self)
        kinds = kinds_of(record)
        for key, value in fields.items():
            name = snake_case(key)
            setattr(self, name, decoded(kinds.get(name), value))
        for name, kind in kinds.items():
            if name in vars(self):
                continue
            if get_origin(kind) is list:
                setattr(self, name, [])
            elif type(None) in get_args(kind):
                setattr(self, name, None)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(shown_fields(self))})"


class Result(Record):
    """What a job returns."""

    notes: list[str]
    seconds: float

    def __repr__(self) -> str:
        fields = "".join(f"\n{field}," for field in shown_fields(self))
        return f"{type(self).__name__}({indented(fields)}\n)"

    # Hidden from type checkers, for which it would make every misspelt name valid.
    if not TYPE_CHECKING:

        def __getattr__(self, name):
            is_matrix = vars(self).get("entries")
            hint = ": a matrix has a result for each entry, in entries[i][j]" if is_matrix else ""
            raise AttributeError(f"This {type(self).__name__} has no {name!r}{hint}.")


@functools.cache
def kinds_of(record: type) -> dict[str, Any]:
    return get_type_hints(record, include_extras=True)


def decoded(kind: Any, value: Any) -> Any:
    origin, arguments = get_origin(kind), get_args(kind)
    if value is None:
        return None
    if origin is Annotated:
        return arguments[1](value)
    if origin in (Union, UnionType):
        return decoded(arguments[0], value)
    if origin is list:
        return [decoded(arguments[0], item) for item in value]
    if origin is None and isinstance(kind, type) and issubclass(kind, Record):
        return kind(value)
    return float(value) if kind is float and isinstance(value, int) else value


# These are long, and say how the answer was found rather than what it is.
NOT_SHOWN = {"details", "profile", "settings"}


def shown_fields(record: Record) -> list[str]:
    return [
        f"{name}={shown(value)}"
        for name, value in vars(record).items()
        if name not in NOT_SHOWN and value is not None and not (type(value) is list and not value)
    ]


def shown(value: Any) -> str:
    if isinstance(value, list) and len(value) > 1:
        items = "".join(f"\n{shown(item)}," for item in value)
        return f"[{indented(items)}\n]"
    return repr(value)


def indented(text: str) -> str:
    return text.replace("\n", "\n    ")
