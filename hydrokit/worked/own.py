"""The worked steps of a student's own function, right or wrong."""

import ast
import copy
import inspect
import linecache
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from hydrokit.selfcheck.binding import bind
from hydrokit.selfcheck.parts import Number, Part, Whole
from hydrokit.selfcheck.quiet import quietly
from hydrokit.selfcheck.reply import innermost
from hydrokit.tutor.listing import listing_of
from hydrokit.worked.comments import Comments
from hydrokit.worked.formula import Leaf, agree, leaves
from hydrokit.worked.plain_form import plain_form
from hydrokit.worked.printing import CLOSE
from hydrokit.worked.sheet import Step, sample_of
from hydrokit.worked.steps import Worksheet
from hydrokit.worked.symbols import textbook_symbol

_CONVERSIONS = (1, 1e3, 1e-3, 100)
_ELSEWHERE = 100_000  # a line past the end of any cell, where no comment stands


def own_steps(
    function: Any,
    arguments: Mapping[str, Any],
    units: Mapping[str, str],
    parts: Sequence[Part],
    answers: Mapping[str, Any],
    sample: int = 0,
) -> list[Step]:
    """`answers` are what the function gave. Steps that lead to other ones are not returned.

    An answer has no step if it was typed in, or comes from code that has no form on paper.
    """
    try:
        with quietly(), np.errstate(all="ignore"):
            steps = _steps(innermost(function), arguments, units, parts, sample)
        steps = [step for step in steps if not step.part or step.part.name in answers]
        for part in (part for part in parts if part.name in answers):
            answer = answers[part.name]
            if isinstance(part, Number | Whole) and not (np.ndim(answer) and not sample):
                steps = _leading_to(part, sample_of(answer, sample), steps)
    except Exception:  # anybody's code runs here, and the note has a way without it
        return []
    return _without_idle(steps) if sample else steps


def _steps(
    function: Any,
    arguments: Mapping[str, Any],
    units: Mapping[str, str],
    parts: Sequence[Part],
    sample: int,
) -> list[Step]:
    listing = listing_of(function, constants=False)
    trees = (copy.deepcopy(statement.tree) for statement in listing.statements)
    functions = {tree.name: tree for tree in trees if isinstance(tree, ast.FunctionDef)}
    own = functions.pop(listing.entry)

    binding, parameters = bind(function, list(arguments)), inspect.signature(function).parameters
    givens = dict(zip(parameters, binding.positional, strict=False)) | binding.keywords
    defaults = {name: p.default for name, p in parameters.items() if name not in givens}
    plain_form(own, givens, [part.name for part in parts])

    sheet = Worksheet(Comments("".join(linecache.getlines(listing.file))), parts, own, sample)
    sheet.functions = {n: ast.increment_lineno(tree, _ELSEWHERE) for n, tree in functions.items()}
    names = function.__globals__ | inspect.getclosurevars(function).nonlocals | defaults
    scope = sheet.scope(names, {n: copy.deepcopy(arguments[n]) for n in givens.values()}, units)
    with suppress(Exception):  # what was done before an error still counts
        sheet.work_all(own.body, scope)
    return sheet.steps


def _leading_to(part: Part, answer: float, steps: list[Step]) -> list[Step]:
    """Tie a number to the formula behind it, which may have another name, unit or rounding."""
    symbol = textbook_symbol(part.name)
    for step in steps:  # one turn of a loop has no part
        is_entry = step.symbol.place and step.symbol._replace(place=0) == symbol
        if is_entry and agree(step.results[-1][0], answer):
            steps = [other for other in steps if other.part is not part]
            step.part = part
    last = next((step for step in reversed(steps) if step.part is part), None)
    if last is None:
        return steps
    if not agree(last.results[-1][0], answer):
        raise ValueError("the steps give another answer than the function")
    if last.formula:
        return steps
    for step in reversed([step for step in steps[: steps.index(last)] if step.formula]):
        value = step.results[-1][0]
        is_same = any(agree(factor * value, answer, CLOSE) for factor in _CONVERSIONS)
        if step.symbol == symbol and is_same and not step.part:
            step.part, step.results = part, step.results + last.results
            return [other for other in steps if other is not last]
        if step.symbol == symbol or is_same:
            last.formula = Leaf(answer, step.symbol)
            break
    return steps


def _without_idle(steps: list[Step]) -> list[Step]:
    """A row of a grid or of a mask says nothing, and a sample has one row, so no places."""
    used = {leaf.symbol for step in steps if step.formula for leaf in leaves(step.formula)}
    return [step for step in steps if step.part or step.formula or step.symbol in used]
