"""Which parameter of a student's function takes which given.

Arguments may be reordered, dropped or renamed, with or without a default.
"""

import inspect
from collections.abc import Callable, Sequence
from inspect import Parameter
from types import FunctionType
from typing import Any, NamedTuple

# With a default, these are a student's own settings, even where a given has been dropped.
_CONSTANTS = {"g", "pi", "rho", "rho_w", "ro", "gamma", "nu", "p_a", "p_atm", "tol", "eps"}


class Binding(NamedTuple):
    positional: Sequence[str]  # names of givens
    keywords: dict[str, str]  # a parameter and its given


def bind(function: Callable[..., Any], givens: Sequence[str]) -> Binding:
    """
    >>> bind(lambda H, Q, efficiency=75: 0, ["Q", "H", "eta"]).keywords
    {'H': 'H', 'Q': 'Q', 'efficiency': 'eta'}
    """
    if _takes_just(function, givens):  # as nearly all do; a signature is slow to make
        return Binding((), {name: name for name in givens})
    try:
        parameters = list(inspect.signature(function).parameters.values())
    except (TypeError, ValueError):
        return Binding((), {name: name for name in givens})
    kinds = {parameter.kind for parameter in parameters}
    named = [p for p in parameters if p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD)]
    taken = {p.name: p.name for p in named if p.name in givens}
    required = {p.name for p in named if p.default is p.empty and p.name not in taken}
    # If our names fill their own places, in any order, the others stand for the givens of theirs.
    places = {place for place, p in enumerate(named) if p.name in taken}
    if places == {place for place, name in enumerate(givens) if name in taken}:
        for parameter, name in zip(named, givens, strict=False):
            if parameter.name not in taken and not _is_setting(parameter, name):
                taken[parameter.name] = name
    left = [name for name in givens if name not in taken.values()]
    # With a parameter too few or too many, an error says so; a guess would give wrong numbers.
    if required - taken.keys() or (required and left and len(named) == len(parameters)):
        return Binding(givens, {})
    if Parameter.VAR_KEYWORD in kinds:
        return Binding((), taken | {name: name for name in left})
    in_order = [taken[p.name] for p in named if p.name in taken]
    if Parameter.VAR_POSITIONAL in kinds:
        return Binding(in_order + left, {})
    if Parameter.POSITIONAL_ONLY in kinds or _wrapper_takes_no_keywords(function):
        return Binding(in_order, {})
    return Binding((), taken)


def _takes_just(function: Callable[..., Any], givens: Sequence[str]) -> bool:
    if type(function) is not FunctionType or vars(function):  # a decorator leaves attributes
        return False
    code = function.__code__
    is_plain = not code.co_flags & (inspect.CO_VARARGS | inspect.CO_VARKEYWORDS)
    is_plain &= code.co_posonlyargcount == code.co_kwonlyargcount == 0
    return is_plain and code.co_varnames[: code.co_argcount] == tuple(givens)


def _is_setting(parameter: Parameter, given: str) -> bool:
    if parameter.default is parameter.empty:
        return False
    is_constant = parameter.name in _CONSTANTS and parameter.name[0] != given[0]
    return is_constant or isinstance(parameter.default, bool)


def _wrapper_takes_no_keywords(function: Callable[..., Any]) -> bool:
    if not (inspect.isfunction(function) and hasattr(function, "__wrapped__")):
        return False
    return not function.__code__.co_flags & inspect.CO_VARKEYWORDS
