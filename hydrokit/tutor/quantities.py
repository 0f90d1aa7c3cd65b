"""Edits that bring in another quantity: one of the student's variables, or a landmark."""

import ast
import math
import operator
import re
from collections.abc import Iterator
from itertools import compress
from types import ModuleType
from typing import Any, NamedTuple

import numpy as np

from hydrokit.tutor import trees
from hydrokit.tutor.case import FORMULA, Case, Edit, Site
from hydrokit.tutor.landmarks import alike, spread
from hydrokit.tutor.program import by_set, size_of
from hydrokit.tutor.suspects import Dial

_JOINS: tuple[tuple[str, Any, Any], ...] = (
    ("lost_term", ast.Add, operator.add),
    ("lost_term", ast.Sub, operator.sub),
    ("lost_factor", ast.Mult, operator.mul),
    ("lost_factor", ast.Div, operator.truediv),
)
# The costs of a lost term or factor: beside its kin, anywhere, and with a constant of its own.
KINDRED, JOINED, IN_PROPORTION = 1.3, 2.0, 3.6
OVERWRITTEN = 0.5
TWICE = 0.8  # more for a term that is there already: a lost 2 is likelier
_INDEX = re.compile(r"(?<=.)(_\w\w?|\d)$")


class Quantity(NamedTuple):
    expression: ast.expr | None  # None for a landmark
    sizes: np.ndarray
    cost: float

    @property
    def name(self) -> str:
        return getattr(self.expression, "id", "")

    @property
    def is_steady(self) -> bool:
        return bool(spread(self.sizes) == 0)

    def written(self) -> ast.expr:
        return self.expression or by_set(self.sizes.tolist())


def quantity_edits(case: Case, site: Site, dial: Dial, budget: float) -> Iterator[Edit]:
    """Those that are sure to cost more than `budget` are not worked out."""
    own = list(_variables(case, site.node))
    yield from _replacements(case, site, own)
    is_named = site.node in case.program.steps
    if len(site.nodes) > 1 or budget < (OVERWRITTEN if is_named else KINDRED):
        return
    node = site.node
    if site.wanted is not None:
        yield from _joined(case, site, own + _landmarks(case, keys=False))
        if budget >= IN_PROPORTION:
            yield from _joined_in_proportion(case, site, own)
    elif not np.isnan(case.sizes(node)).all():
        yield from _joined(case, site, own)
    if isinstance(node, ast.Call) and not node.keywords and _has_room(case, node):
        for other in own:
            fuller = ast.Call(node.func, [*node.args, other.written()], [])
            yield Edit("lost_argument", {node: fuller}, 1.4, [ast.unparse(node.func)])
    yield from _other_values(case, site, dial)


def _variables(case: Case, node: ast.expr) -> Iterator[Quantity]:
    """Those in reach, and the fields and items that the same function reads elsewhere."""
    scopes = [case.scope(node, place) for place in case.goal.sets]
    here = case.scope(node)
    for name, value in here.items():
        is_data = not callable(value) and not isinstance(value, ModuleType | dict)
        if is_data and name[0] not in "_." and name != "nan":
            sizes = np.array([size_of(scope.get(name)) for scope in scopes])
            yield Quantity(trees.name(name), sizes, 0)
    picked = {
        ast.unparse(other): other
        for other in case.program.nodes_of(case.program.lineage(node)[-1])
        if isinstance(other, ast.Attribute | ast.Subscript) and case.seen(other)
        if getattr(other.value, "id", "") in here and np.isfinite(case.sizes(other)).any()
    }
    yield from (Quantity(other, case.sizes(other), 0.2) for other in picked.values())


def _landmarks(case: Case, keys: bool = True) -> list[Quantity]:
    table, key = case.landmarks.table, case.landmarks.quantities[case.target]
    if not keys:  # with which anything at all is mended
        table = table[~alike(key, table) & ~alike(key * case.goal.units[case.target].in_si, table)]
    return [Quantity(None, row, 0.9) for row in table[spread(table) > 0]]


def _table(case: Case, quantities: list[Quantity]) -> np.ndarray:
    return np.array([each.sizes for each in quantities]).reshape(-1, len(case.goal.sets))


def _replacements(case: Case, site: Site, own: list[Quantity]) -> Iterator[Edit]:
    node, sizes = site.node, case.sizes(site.node)
    value = getattr(case.seen(node), "value", None)
    is_typed = isinstance(node, ast.Constant) or trees.literal(node) is not None
    is_name = isinstance(node, ast.Name | ast.Attribute | ast.Subscript)
    if isinstance(value, ModuleType) or not (is_typed or is_name or site.wanted is not None):
        return
    others = own + (_landmarks(case, keys=not is_typed) if site.wanted is not None else [])
    table = _table(case, others)
    is_of_a_kind = np.isnan(table).all(axis=1) == math.isnan(size_of(value))
    for other in compress(others, is_of_a_kind & site.admits(table)):
        changes = {each: other.written() for each in site.nodes}
        if is_typed and not _is_exponent(case, node):
            is_practice_value = math.isclose(sizes[0], other.sizes[0], rel_tol=0.01)
            is_given = other.name in case.goal.arguments[0]
            cost = (
                (0.5 if is_practice_value and abs(sizes[0]) > 2 else 1.7)
                + other.cost
                + 0.4 * other.is_steady
            )
            kind = "number" if other.is_steady and not is_given else "typed"
            yield Edit(kind, changes, cost, [ast.unparse(node)], is_promising=is_practice_value)
        elif is_typed or _is_unconverted(case, other, sizes):
            continue
        elif is_name and other.expression:
            is_frozen = other.is_steady and not case.is_steady(node)
            yield Edit("variable", changes, 1.3 + other.cost + 1.5 * is_frozen, [ast.unparse(node)])
        else:
            yield Edit("formula", changes, 3 if other.expression else FORMULA - 0.3)
    if is_name and site.wanted is not None and not case.is_steady(node):
        needed = np.full_like(sizes, np.nanmedian(site.wanted))
        if site.admits(needed) and np.isfinite(site.wanted).sum() > 2:  # a constant was meant
            changes = {each: trees.constant(float(needed[0])) for each in site.nodes}
            cost = 1.6 if case.landmarks.holds(needed) else 3.4
            yield Edit("variable", changes, cost, [ast.unparse(node)])
    if isinstance(value, str) and is_typed:
        words = [n.value for n in case.program.parents if isinstance(n, ast.Constant)]
        words += [v for known in (*case.goal.keys, *case.goal.arguments) for v in known.values()]
        for word in sorted({word for word in words if isinstance(word, str)}):
            changes = {node: trees.constant(word)}
            yield Edit("word", changes, 2.2, [ast.unparse(node)], is_promising=True)


def _is_unconverted(case: Case, other: Quantity, sizes: np.ndarray) -> bool:
    """A given put back for its value in SI only stands in for a lost constant."""
    if other.name not in case.goal.arguments[0] or other.is_steady:
        return False
    in_si = case.goal.units[other.name].in_si
    return in_si != 1 and bool(alike(sizes, other.sizes * in_si))


def _joined(case: Case, site: Site, others: list[Quantity]) -> Iterator[Edit]:
    node, sizes = site.node, case.sizes(site.node)
    table = _table(case, others)
    is_useful = np.isfinite(table).any(axis=1)
    if not case.is_steady(node):  # a term in proportion is a constant factor by another name
        is_useful &= ~(spread(np.log(abs(table / sizes))) <= 3e-3)
    for kind, sign, join in _JOINS:
        # What can be joined to a link of a chain can as well be joined to the whole.
        if (
            case.is_factor(node)
            if kind == "lost_factor"
            else trees.is_sum(case.program.parents[node])
        ):
            continue
        for other in compress(others, is_useful & site.admits(join(sizes, table))):
            new = ast.BinOp(node, sign(), other.written())
            if sign is ast.Add and _is_overwritten(case, other, node):
                yield Edit("overwritten", {node: new}, OVERWRITTEN, [other.name])
                continue
            is_idle = other.name in case.idle
            cost = KINDRED if _is_kin(other.name, node, kind) else JOINED
            cost += other.cost + 0.6 * (other.is_steady and kind == "lost_term" and not is_idle)
            if kind == "lost_term" and _is_counted(case, other, node):
                cost += TWICE
            yield Edit(kind, {node: new}, cost, is_promising=is_idle)


def _is_overwritten(case: Case, total: Quantity, step: ast.expr) -> bool:
    """As by = for +=."""
    is_own = bool(total.name) and total.name == case.program.steps.get(step)
    return is_own and total.name not in trees.reads(step)


def _is_counted(case: Case, term: Quantity, node: ast.expr) -> bool:
    """Whether the sum that this expression goes into has that term already."""
    return term.expression is not None and ast.unparse(term.expression) in case.terms_beside(node)


def _is_kin(name: str, node: ast.expr, kind: str) -> bool:
    """Names show what belongs together: `zeta_f + zeta_b`, or `z_elbow * elbow`."""
    beside = {inner.id for inner in trees.within(node) if isinstance(inner, ast.Name)}
    if name in beside:
        return False
    if kind == "lost_factor":
        return name.rpartition("_")[2] in beside
    return _INDEX.sub("", name) in {_INDEX.sub("", other) for other in beside}


def _joined_in_proportion(case: Case, site: Site, own: list[Quantity]) -> Iterator[Edit]:
    """A term or a factor that needs a constant too, such as its unit's; or that is a product."""
    assert site.wanted is not None
    known, sizes, table = np.isfinite(site.wanted), case.sizes(site.node), _table(case, own)
    if known.sum() < 3:
        return
    varies = spread(table) > 0
    for power in (1, -1, 2, -2, 0.5):
        values = table**power
        for kind, sign, join in _JOINS[::2]:
            lacking = site.wanted - sizes if sign is ast.Add else site.wanted / sizes
            ratios = (lacking / values)[:, known].mean(axis=1)
            fitting = varies & site.admits(join(sizes, ratios[:, None] * values))
            for other, ratio in compress(zip(own, ratios.tolist(), strict=True), fitting):
                term = ast.BinOp(other.written(), ast.Pow(), trees.constant(power))
                scaled = ast.BinOp(trees.constant(ratio), ast.Mult(), term)
                new = ast.BinOp(site.node, sign(), scaled)
                yield Edit(kind, {site.node: new}, IN_PROPORTION + 0.4 * (power != 1))


def _is_exponent(case: Case, node: ast.expr) -> bool:
    parent = case.program.parents[node]
    return isinstance(parent, ast.BinOp) and isinstance(parent.op, ast.Pow) and parent.right is node


def _has_room(case: Case, node: ast.Call) -> bool:
    function = case.scope(node).get(getattr(node.func, "id", ""))
    return bool(getattr(function, "__defaults__", None) or isinstance(function, type))


def _other_values(case: Case, site: Site, dial: Dial) -> Iterator[Edit]:
    """For a wrong formula, which no small edit mends: the step gets the values that it needs."""
    node, goal = site.node, case.goal
    if node not in case.program.steps and not isinstance(case.program.parents[node], ast.IfExp):
        return
    value = getattr(case.seen(node), "value", None)
    if isinstance(value, bool | np.bool_) and case.program.steps.get(node) not in goal.parts:
        flips = [not case.fits[place][case.target].is_right for place in goal.sets]
        turned = ast.Compare(trees.call("bool", node), [ast.NotEq()], [by_set(flips)])
        yield Edit("condition", {node: turned}, FORMULA - 1)
    elif site.wanted is None and not isinstance(node, ast.Constant) and node in case.program.steps:
        keys = by_set([key[case.target] for key in goal.keys])
        yield Edit("formula", {node: keys}, FORMULA + 0.5)
        if case.is_single(node):
            for other in _landmarks(case):
                dial_to = other.sizes[case.order[0]]
                if value is None or case.mends(dial.turned(lambda _: dial_to, case.order[0])):  # noqa: B023
                    yield Edit("formula", {node: other.written()}, FORMULA)
