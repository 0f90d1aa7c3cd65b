"""Most edits leave most calls of hydrokit as they were, and those take most of the time."""

from collections.abc import Callable
from functools import cache, cached_property, partial
from types import FunctionType, MethodType
from typing import Any, TypeVar, cast

import numpy as np

Method = TypeVar("Method", bound=Callable[..., Any])


def remembered(method: Method) -> Method:
    """Like `cache`, but the results go when their object does."""
    return cast(Method, cached_property(lambda self: cache(partial(method, self))))


class Memory:
    def __init__(self) -> None:
        self._results: dict[Any, Any] = {}

    def recalling(self, function: Any) -> Any:
        """The function, or one that is quicker and gives the same."""
        is_code = isinstance(function, FunctionType | MethodType | type)
        is_physics = is_code and str(function.__module__).startswith("hydrokit.")
        return partial(self._call, function) if is_physics else function

    def _call(self, function: Any, /, *arguments: Any, **options: Any) -> Any:
        try:
            key = (function, frozen(arguments), frozen([*options.items()]) if options else ())
            if key in self._results:
                return self._results[key]
        except TypeError:
            return function(*arguments, **options)
        result = function(*arguments, **options)
        if _is_fixed(result):
            self._results[key] = result
        return result


def _is_fixed(value: Any) -> bool:
    if isinstance(value, tuple):
        return all(map(_is_fixed, value))
    is_ours = type(value).__module__.startswith("hydrokit.")
    return is_ours or isinstance(value, float | int | str | None)


def frozen(value: Any) -> Any:
    """As a key of a dictionary. Raises TypeError for what cannot be one."""
    if isinstance(value, float | str | int | np.generic):
        return value
    if isinstance(value, list | tuple):
        return tuple(map(frozen, value))
    if isinstance(value, np.ndarray) and value.size < 100:
        return value.shape, value.dtype, value.tobytes()
    if not _is_fixed(value):  # such as a function, which may read a variable that has changed
        raise TypeError
    return value
