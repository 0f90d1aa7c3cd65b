"""One answer as plain data, from whatever numpy, pint, pandas, sympy or their like made of it."""

import math
from collections.abc import Iterable, Mapping, Sequence
from itertools import islice
from typing import Any

import numpy as np

from hydrokit.units import magnitude_in

MAX_VALUES = 20_000  # numbers in one answer
MAX_TEXT = 200  # characters in one answer or one error message
_SYMPY_TRUTHS = ("BooleanTrue", "BooleanFalse")


class NotPlain(Exception):
    """The arguments are a fault's code and its detail."""


def plain(value: Any, units: Sequence[str]) -> Any:
    """A number, a word, a boolean or nested lists of them. Two units are the axes of a curve."""
    if type(value) is float and math.isfinite(value):  # as nearly always
        return value
    budget = [MAX_VALUES]
    if len(units) != 2 or not _is_collection(value):
        return _plain(value, units[-1], budget)
    if isinstance(value, Mapping) or (hasattr(value, "keys") and np.ndim(value) == 1):
        rows = [list(value.keys()), [item for _, item in value.items()]]  # ordinates by abscissa
        rows = rows[1] if all(isinstance(key, str) for key in rows[0]) else rows
    else:
        rows = _items(value)
    if not all(map(_is_collection, rows)):
        return _plain(rows, units[-1], budget)
    if len(rows) == 2:
        return [_plain(axis, unit, budget) for axis, unit in zip(rows, units, strict=True)]
    budget[0] -= len(rows)
    return [
        [_plain(item, units[bool(place)], budget) for place, item in enumerate(_items(point))]
        for point in rows
    ]


def _plain(value: Any, unit: str, budget: list[int]) -> Any:
    budget[0] -= 1
    if budget[0] < 0:
        raise NotPlain("too_large")
    if isinstance(value, float) and math.isfinite(value):
        return float(value)
    if value is None:
        raise NotPlain("none")
    if isinstance(value, bool | np.bool_) or type(value).__name__ in _SYMPY_TRUTHS:
        return bool(value)
    if isinstance(value, str):
        return str.__str__(value)[:MAX_TEXT]
    if _is_quantity(value):
        magnitude = magnitude_in(value, unit)
        if magnitude is None:
            raise NotPlain("dimension", f"{value.units:~P}")
        return _plain(magnitude, unit, budget)
    if hasattr(value, "shape") and math.prod(value.shape) == 1 and not np.isscalar(value):
        return _plain(np.asarray(value).item(), unit, budget)  # as fsolve returns a root
    if _is_collection(value) and not isinstance(value, Mapping | set):
        return [_plain(item, unit, budget) for item in _items(value)]
    return _number(getattr(value, "nominal_value", value))  # a value with its uncertainty


def _number(value: Any) -> float:
    if not hasattr(value, "__float__") and not isinstance(value, complex):
        raise NotPlain("not_a_number", type(value).__name__)
    try:
        number = complex(value)
    except TypeError:  # a formula with a symbol left in it
        raise NotPlain("not_a_number", type(value).__name__) from None
    if number.imag or not math.isfinite(number.real):
        raise NotPlain("not_finite", number if number.imag else number.real)
    return number.real


def _is_quantity(value: Any) -> bool:
    return hasattr(value, "magnitude") and hasattr(value, "is_compatible_with")


def _is_collection(value: Any) -> bool:
    if _is_quantity(value):
        return np.ndim(value.magnitude) > 0
    if hasattr(value, "shape"):
        return len(value.shape) > 0
    return isinstance(value, Iterable) and not isinstance(value, str | bytes)


def _items(value: Any) -> list[Any]:
    """A table or a matrix goes by its rows; a generator may have no end."""
    if hasattr(value, "shape") and not _is_quantity(value):
        value = np.asarray(value)[: MAX_VALUES + 1].tolist()
    return list(islice(value, MAX_VALUES + 1))
