"""Let a reference solution run on values that no right work gives, and make sure that it ends."""

import ast
from collections.abc import Callable
from typing import Any

import numpy as np

from hydrokit.tutor.guards import range_length

MOST_TURNS = 20_000  # of the `while` loops of one call; a count, so it is the same on any machine
MOST_ITEMS = 200_000  # in a range


def limit_loops(function: ast.FunctionDef) -> None:
    loops = [node for node in ast.walk(function) if isinstance(node, ast.While)]
    for loop in loops:
        loop.body[:0] = ast.parse("next(_turns)").body
    if loops:
        function.body[:0] = ast.parse(f"_turns = iter(range({MOST_TURNS}))").body


def limit_ranges(namespace: dict[str, Any]) -> None:
    """A grid up to a flow that is a million times too large would fill the memory."""
    namespace["range"] = _limited(range)
    for name, value in namespace.items():
        if value is np or value is np.arange:
            namespace[name] = _Numpy() if value is np else _Numpy.arange


def _limited(make: Callable[..., Any]) -> Callable[..., Any]:
    def limited(*bounds: Any, **options: Any) -> Any:
        if range_length(*bounds, **options) > MOST_ITEMS:
            raise OverflowError("the range is too long")
        return make(*bounds, **options)

    return limited


class _Numpy:
    arange = staticmethod(_limited(np.arange))

    @staticmethod
    def polyfit(*arguments: Any, **options: Any) -> Any:
        for values in arguments[:2]:
            np.asarray_chkfinite(values, float)
        with np.errstate(
            invalid="raise", over="raise", divide="raise"
        ):  # or LAPACK complains on the console
            return np.polyfit(*arguments, **options)

    def __getattr__(self, name: str) -> Any:
        return getattr(np, name)
