"""Edits by a constant, solved for and then recognised: a unit, a lost 2, a mistyped number."""

import ast
import math
from collections.abc import Iterator

import numpy as np

from hydrokit.constants import g
from hydrokit.tutor import trees
from hydrokit.tutor.case import Case, Edit, Site
from hydrokit.tutor.landmarks import KELVIN, alike
from hydrokit.tutor.suspects import Dial

_TENS = [10.0**power for power in range(-9, 10) if power]
_FAMILIAR = (2, 4, 8, 16, math.pi, 2 * math.pi, math.pi / 4, 60, 3600, 3.6)
_ROUND = np.array([*_TENS, *(n**power for n in (2, 4, 60, 3600, g) for power in (1, -1))])
_NEAR = 0.006


def constant_edits(case: Case, site: Site, dial: Dial) -> Iterator[Edit]:
    sizes = case.sizes(site.node)
    parent = case.program.parents[site.node]
    if np.isnan(sizes).all():
        return
    is_exponent = isinstance(getattr(parent, "op", 0), ast.Pow) and site.node is parent.right  # type: ignore[attr-defined]
    for factor, is_solved in _factors(case, site, dial, sizes):
        kind, cost, *subject = _factor_cause(case, site, sizes, factor)
        if is_solved or cost < 3:
            changes = {node: _scaled(case, node, factor) for node in site.nodes}
            kind, cost = ("power", cost + 0.5) if is_exponent else (kind, cost)
            yield Edit(kind, changes, cost, subject, is_promising=True)
    for offset in _offsets(case, site, dial, sizes):
        kind, cost, *subject = _offset_cause(case, site, sizes, offset)
        changes = {n: ast.BinOp(n, ast.Add(), trees.constant(offset)) for n in site.nodes}
        yield Edit(kind, changes, cost, subject, is_promising=True)


def _scaled(case: Case, node: ast.expr, factor: float) -> ast.expr:
    is_list = isinstance(getattr(case.seen(node), "value", 0), list)
    column = trees.parsed("_tutor_numpy.array")
    return ast.BinOp(
        ast.Call(column, [node], []) if is_list else node, ast.Mult(), trees.constant(factor)
    )


def _factors(case: Case, site: Site, dial: Dial, sizes: np.ndarray) -> Iterator[tuple[float, bool]]:
    """Each with whether two sets or more have called for it."""
    if site.wanted is not None and site.slack is not None:
        factor = _best(site.wanted / sizes, site.slack / np.abs(sizes))
        if factor and site.admits(sizes * factor):
            yield factor, np.isfinite(site.wanted).sum() > 1
            nearest = float(_ROUND[np.abs(np.log(_ROUND / abs(factor))).argmin()])
            if case.is_rough and not _is(factor, nearest) and site.admits(sizes * nearest):
                yield nearest, True
        elif not case.is_steady(site.node):  # the sets may have led to different roots
            guesses = case.landmarks.factors(sizes)
            yield from ((t, False) for t in guesses if case.mends(dial.scaled(t, case.order[0])))
        return
    if case.target in case.goal.measured and (root := dial.factor(case.order[0])):
        yield root.value, True
        if case.mends(dial.scaled(root.value, case.order[0])):
            return
    # A choice or an error gives no slope to follow.
    guesses = [*case.landmarks.factors(sizes), 1e3, 1e-3, 10, 0.1, 100, 0.01, 2, 0.5]
    for factor in dict.fromkeys(float(f"{guess:.5g}") for guess in guesses):
        if factor != 1 and case.mends(dial.scaled(factor, case.order[0])):
            yield factor, trees.literal(site.node) is not None


def _offsets(case: Case, site: Site, dial: Dial, sizes: np.ndarray) -> Iterator[float]:
    if case.is_steady(site.node) and not _is_summed(case, site.node):
        return
    if site.wanted is not None and site.slack is not None:
        offset = _best(site.wanted - sizes, site.slack)
        is_shown = np.isfinite(site.wanted).sum() > 1 or _is(abs(offset), 1, KELVIN)
        if offset and is_shown and site.admits(sizes + offset):
            yield offset
    elif case.target not in case.goal.measured:
        yield from (1, -1)
    elif root := dial.offset(case.order[0]):
        yield root.value


def _is_summed(case: Case, node: ast.AST) -> bool:
    parent = case.program.parents[node]
    return not isinstance(parent, ast.BinOp) or isinstance(parent.op, ast.Add | ast.Sub)


def _best(values: np.ndarray, slack: np.ndarray) -> float:
    """Their mean, with most weight on the sets that leave least room."""
    weights = 1 / slack**2
    mean = float(np.nansum(values * weights) / np.nansum(weights))
    return mean if math.isfinite(mean) else 0


def _is(number: float, *familiar: float) -> bool:
    return any(abs(number - each) <= _NEAR * abs(each) for each in familiar)


def _factor_cause(case: Case, site: Site, sizes: np.ndarray, factor: float) -> tuple:
    node, either = site.node, max(abs(factor), 1 / abs(factor))
    written = trees.literal(node)
    if written is None and (cause := _unit_cause(case, node, sizes, factor)):
        return cause
    if _is(factor, math.pi / 180):
        return "degrees", 1.4 - _is_angle(case, node)
    if _is(factor, 180 / math.pi):
        return "radians", 1.2
    is_outer = isinstance(node, ast.Name) and node.id in case.program.listing.shared
    is_outer = is_outer and not alike(sizes, np.array([[g], [math.pi]])).any()
    if written is not None or is_outer:
        # A number that a right solution has is likelier to be what was meant.
        was, becomes = (case.landmarks.holds(sizes * f) for f in (1, factor))
        is_tens = _is(factor, *_TENS)
        cost = 2.6 - 1.2 * becomes + 0.8 * was - 0.6 * is_tens + (factor < 0)
        if is_outer:
            return "outer", cost + 0.5, ast.unparse(node)
        if not was and (becomes or is_tens):
            return "number", cost, ast.unparse(node)
        if not case.is_factor(node):
            return "some_number", cost
        return ("tens" if is_tens else "factor"), cost
    if factor > 0 and _is(either, g, 2 * g):
        return "gravity", 1.6
    if _is(factor, *_TENS):
        return "tens", 2
    return "factor", 2.1 if factor > 0 and _is(either, *_FAMILIAR) else _unfamiliar(case, either)


def _unfamiliar(case: Case, number: float) -> float:
    """The cost of a constant that is at best a landmark."""
    column = np.full(len(case.goal.sets), number)
    return 2.3 if case.landmarks.holds(column) or case.landmarks.holds(1 / column) else 3.4


def _is_angle(case: Case, node: ast.AST) -> bool:
    function = getattr(case.program.parents[node], "func", None)
    return getattr(function, "attr", getattr(function, "id", "")) in ("sin", "cos", "tan")


def _unit_cause(case: Case, node: ast.expr, sizes: np.ndarray, factor: float) -> tuple | None:
    goal = case.goal
    for name, column in case.landmarks.quantities.items():
        unit, in_si = goal.units[name]
        if in_si == 1:
            continue
        is_reused = getattr(node, "id", "") == name and node not in case.program.steps
        is_input = name in goal.arguments[0] or is_reused
        if is_input and alike(sizes * factor, column * in_si, _NEAR):
            if not alike(sizes, column, _NEAR):
                return ("angle" if unit == "degree" else "misconverted"), 0.6, name, unit
            if not _is_scaled_later(case, node, column):
                kind = {"degree": "degrees", "%": "percent"}.get(unit, "unconverted")
                return kind, 0.6, getattr(node, "id", name), unit
        is_answer = name in goal.parts and alike(sizes * factor, column, 2 * _NEAR)
        if is_answer and _is(factor, 1 / in_si) and node in case.program.steps:
            return {"degree": "radians", "%": "fraction"}.get(unit, "answer_unit"), 0.8, name, unit
    return None


def _is_scaled_later(case: Case, node: ast.expr, given: np.ndarray) -> bool:
    """In Q / 60, Q is not "still in m³/h"."""
    ratios = (given / case.sizes(holder) for holder in case.program.lineage(node)[1:])
    return any(np.isfinite(ratio).any() and alike(ratio, np.nanmax(ratio)) for ratio in ratios)


def _offset_cause(case: Case, site: Site, sizes: np.ndarray, offset: float) -> tuple:
    if _is(offset, KELVIN):
        return "celsius", 0.8
    if _is(abs(offset), 101325, 101.325, 1e5, 98066.5, 0.101325):
        return "atmosphere", 1.8
    cost = 2 if _is(abs(offset), 1, 0.5) else _unfamiliar(case, abs(offset)) + 0.2
    # Constant terms are usually added up in one place.
    is_such_a_sum = case.is_steady(site.node) and site.node in case.program.steps and offset > 0
    return "constant_term", cost - 1.2 * (is_such_a_sum and cost < 3)
