"""Call a student's function and turn whatever comes back into plain JSON data.

A reply maps each answered part to a number, a string, a boolean, a nested list of numbers, or
a fault, `{"fault": code, "detail": text}`. A part that is not answered is absent. A part that
was rescued from a function's variables after an error has a fault under its `rescue_key` too.
The same code runs in `check` and in the grader's sandbox, so both read a function alike.
"""

import copy
import traceback
from collections.abc import Collection, Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np

from hydrokit.beginner.mistake import Mistake
from hydrokit.beginner.review import review
from hydrokit.design_search import without_record
from hydrokit.selfcheck.binding import bind
from hydrokit.selfcheck.values import MAX_TEXT, NotPlain, plain

Reply = dict[str, Any]


def function_name(problem_id: str) -> str:
    """
    >>> function_name("1.4")
    'solve_1_4'
    """
    return "solve_" + problem_id.replace(".", "_")


def fault(code: str, detail: object = "") -> dict[str, str]:
    return {"fault": code, "detail": str(detail)[:MAX_TEXT]}


def rescue_key(part: str) -> str:
    return part + "!"


def ask(function: Any, givens: Mapping[str, Any], units: Mapping[str, Sequence[str]]) -> Reply:
    """The function's reply to these givens. `units` holds each part's unit (two for a curve).

    >>> ask(lambda Q: {"v": 2 * Q, "H": ...}, {"Q": 1.5}, {"v": ["m/s"], "H": ["m"]})
    {'v': 3.0}
    """
    return Asker(function, list(givens), units).ask(givens)


def _fresh(value: Any) -> Any:
    if type(value) is list and {float, int}.issuperset(map(type, value)):
        return value.copy()  # the same, and far quicker
    return copy.deepcopy(without_record(value))


class Asker:
    """Asks one function many times, with arguments of the same names."""

    def __init__(self, function: Any, names: Sequence[str], units: Mapping[str, Sequence[str]]):
        self._function, self._names, self._units = function, names, units
        self._binding = bind(function, names)
        self.error: BaseException | None = None  # that the last call raised

    def ask(self, givens: Mapping[str, Any], stand_in: Any = None) -> Reply:
        """`stand_in` is an edited copy of the function, to be asked in its place."""
        function, units = stand_in or self._function, self._units
        if not callable(function):
            return dict.fromkeys(units, fault("no_function"))
        own = {n: v if type(v) in (float, int) else _fresh(v) for n, v in givens.items()}
        self.error = None
        try:
            result = function(
                *(own[name] for name in self._binding.positional),
                **{parameter: own[name] for parameter, name in self._binding.keywords.items()},
            )
        except (Exception, SystemExit) as error:
            self.error = error
            return _salvage(function, error, units)
        return _read_returned(result, units)

    def mistake(self, reply: Reply) -> Mistake | None:
        """The beginner's mistake that would account for the last reply being wrong."""
        parts = {name: reply.get(name) for name in self._units}
        try:
            return review(innermost(self._function), self._names, parts, self.error)
        except Exception:  # advice must never cost a verdict or a mark
            return None


def _read_returned(result: Any, units: Mapping[str, Sequence[str]]) -> Reply:
    if type(result) is dict and result.keys() == units.keys():  # as nearly always
        return read_result(result, units)
    if isinstance(result, np.ndarray) and result.shape == ():  # as np.vectorize returns it
        result = result.item()
    if result is None:
        return dict.fromkeys(units, fault("no_return"))
    if result is Ellipsis:
        return {}
    if named := _by_name(result, units):
        return read_result(named, units)
    if isinstance(result, Mapping) and not (result and [*map(len, units.values())] == [2]):
        return read_result(result, units)  # a lone curve, though, may be a dictionary of points
    if len(units) == 1:
        return read_result(dict.fromkeys(units, result), units)
    if isinstance(result, tuple | list) and len(result) == len(units):
        return read_result(dict(zip(units, result, strict=True)), units)
    return dict.fromkeys(units, fault("not_a_dict", type(result).__name__))


def _by_name(result: Any, names: Collection[str]) -> dict[str, Any]:
    """The parts that a dictionary, a row of a table, a named tuple or an object holds."""
    try:
        if hasattr(result, "keys"):
            return {str(key): result[key] for key in result.keys() if str(key) in names}  # noqa: SIM118
        if hasattr(result, "__float__") or hasattr(result, "shape"):  # its T or m is no answer
            return {}
        return {name: getattr(result, name) for name in names if hasattr(result, name)}
    except Exception:  # the student's own objects run here
        return {}


def _salvage(function: Any, error: BaseException, units: Mapping[str, Sequence[str]]) -> Reply:
    """Parts computed before an exception still count: they are in the function's variables."""
    code = getattr(innermost(function), "__code__", None)
    frames = (frame for frame, _ in traceback.walk_tb(error.__traceback__))
    variables = next((frame.f_locals for frame in frames if frame.f_code is code), {})
    found = read_result(variables, {name: units[name] for name in units if name in variables})
    if isinstance(error, NotImplementedError):
        return found
    words = error_words(error)
    left_blank = {name for name in units if variables.get(name) is Ellipsis}
    reply = {n: found.get(n, fault("exception", words)) for n in units if n not in left_blank}
    if "'ellipsis'" not in words:  # that error only shows where the student has got to
        readable = (name for name, value in found.items() if not isinstance(value, dict))
        reply |= {rescue_key(name): fault("rescued", words) for name in readable}
    return reply


def innermost(function: Any) -> Any:
    """The function that the student wrote, inside decorators, `partial` and a method's object."""
    for _ in range(20):
        inner = function.func if isinstance(function, partial) else function
        function = getattr(inner, "__wrapped__", getattr(inner, "__func__", inner))
    return function


def error_words(error: BaseException) -> str:
    try:
        return f"{type(error).__name__}: {error}"
    except Exception:
        return type(error).__name__


def read_result(result: Mapping[Any, Any], units: Mapping[str, Sequence[str]]) -> Reply:
    """The reply that a returned dictionary amounts to."""
    reply: Reply = {}
    for name, part_units in units.items():
        try:
            if name not in result:
                if result:
                    reply[name] = fault("missing", name)
            elif result[name] is not Ellipsis:
                reply[name] = plain(result[name], part_units)
        except NotPlain as unreadable:
            reply[name] = fault(*unreadable.args)
        except Exception as error:  # the student's own objects run here
            reply[name] = fault("not_a_number", type(error).__name__)
    return reply
