"""What a slip can do to one value, or to one function, of a solution."""

import ast
import math
from collections.abc import Callable
from functools import cache, partial
from itertools import combinations
from typing import Any

import numpy as np

Change = Callable[[Any], Any]


def _of_numbers(change: Any) -> Change:
    def changed(value: Any) -> Any:
        result = change(np.asarray(value) * 1.0)
        return result.tolist() if isinstance(value, list | tuple) else result[()]

    return changed


def times(factor: Any) -> Change:
    return _of_numbers(lambda value: value * factor)


RESIZINGS: list[Change] = [
    *map(_of_numbers, (np.reciprocal, np.square, np.sqrt)),
    *map(times, (2, 0.5, 1e3, 1e-3)),
]
_VALUE_CHANGES = [*RESIZINGS, *map(_of_numbers, (np.zeros_like, np.ones_like, np.negative))]
_TWINS: dict[str, list[Any]] = {
    "sin": [np.cos, np.tan],
    "cos": [np.sin],
    "tan": [np.sin, lambda angle: 1 / np.tan(angle)],
    "min": [max],
    "max": [min],
    "log10": [np.log],
    "int": [math.floor],
    "ceil": [math.floor, round],
    "sqrt": [lambda value: value / 2],  # as ** 1/2 gives
}


def is_a_table(value: Any) -> bool:
    """A tabulated pump, of whichever edition of hydrokit. A parabola falls to no head."""
    return type(value).__name__ == "PumpCurve" and value.heads[-1] > 0


def by_ruler(value: Any) -> Any:
    """A pump's table as np.interp reads it: straight between the points, and level beyond."""
    if not is_a_table(value) or value.flows[-1] > 100 * value.flows[-2] > 0:  # as it is already
        return value
    flows = sorted({0, *value.flows, 1000 * value.flows[-1]})
    columns = (np.interp(flows, value.flows, c) for c in (value.heads, value.efficiencies) if c)
    return type(value)(flows, *columns, rpm=value.rpm).straightened()


def _reversed(value: Any) -> Any:
    return value[::-1]


def _left_out(_: Any) -> Any:
    return lambda value, *rest, **options: value


@cache
def _replaced(new: Any) -> Change:
    return lambda _: new


@cache
def _times_for_power(power: float) -> Change:
    return _of_numbers(lambda value: value ** (1 / power) * power)


@cache
def _swapping(first: int, second: int) -> Change:
    def call(function: Any, *arguments: Any, **options: Any) -> Any:
        mixed = list(arguments)
        mixed[first], mixed[second] = mixed[second], mixed[first]
        return function(*mixed, **options)

    return lambda function: partial(call, function)


def changes_of(parent: ast.AST, node: ast.AST) -> list[Change]:
    if isinstance(parent, ast.Call) and node is parent.func:
        twins = _TWINS.get(getattr(node, "id", getattr(node, "attr", "")), [])
        pairs = combinations(range(len(parent.args)), 2)
        return [_left_out, *map(_replaced, twins), *(_swapping(*pair) for pair in pairs)]
    if isinstance(node, ast.Compare):
        return [np.logical_not, _replaced(True), _replaced(False)]
    if isinstance(parent, ast.Assign) and isinstance(parent.targets[0], ast.Tuple):
        return [_reversed, *_VALUE_CHANGES]
    match node:
        case ast.BinOp(_, ast.Pow(), ast.Constant(int(power) | float(power))):
            return [_times_for_power(power), *_VALUE_CHANGES]
    return _VALUE_CHANGES
