"""Which expressions could be at fault: those that some other value would put right."""

import ast
import math
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence
from typing import Any

import numpy as np

from hydrokit.tutor import trees
from hydrokit.tutor.case import Case, Site
from hydrokit.tutor.goal import Fits
from hydrokit.tutor.solving import Root, solve

LEAPS = (1e-3, 1e3, 0.5, 2, -1, 0.03, 30, 1e-6)  # past a branch, a rounding or an error
SLACK = 0.02  # of the answer, at least


class Dial:
    """Runs the function with the value at a site turned up or down."""

    def __init__(self, case: Case, nodes: Sequence[ast.expr]) -> None:
        self._case = case
        self._build = case.program.build({n: trees.call("_tutor_dial", n) for n in nodes})
        self._scaled: dict[tuple[int, float], Fits] = {}

    def turned(self, change: Callable[[Any], Any], place: int) -> Fits:
        self._case.program.dial = change
        return self._case.run(self._build, place)

    def scaled(self, factor: float, place: int) -> Fits:
        if factor == 1:
            return self._case.fits[place]
        if (place, factor) not in self._scaled:
            self._scaled[place, factor] = self.turned(lambda value: scale(value, factor), place)
        return self._scaled[place, factor]

    def factor(self, place: int, *starts: float) -> Root | None:
        target = self._case.target
        return solve(lambda t: self.scaled(t, place)[target].gap, (*starts, 1, *LEAPS))

    def offset(self, place: int) -> Root | None:
        target = self._case.target
        return solve(lambda t: self.turned(lambda x: x + t, place)[target].gap, (0, 1, 273))


def scale(value: Any, factor: float) -> Any:
    return [item * factor for item in value] if isinstance(value, list) else value * factor


def leads(case: Case, steps: Collection[ast.expr]) -> Iterator[tuple[Site, Dial]]:
    """Those of the steps that could be at fault, and the names and numbers that they repeat."""
    reached = [step for step in case.program.steps if case.scope(step)]
    case.suspects &= set(reached)
    for nodes in (*([step] for step in reached), *_repeated(case, reached)):
        if all(case.step_of(node) not in steps for node in nodes):
            continue
        dial = Dial(case, nodes)
        if site := _examine(case, nodes, dial):
            yield site, dial
        elif not nodes[1:]:
            case.suspects.discard(nodes[0])


def inside(case: Case, site: Site, dial: Dial) -> Iterator[tuple[Site, Dial]]:
    """If no value of an expression would help, no value of its operands would."""
    yield site, dial
    for operand in trees.operands(site.node):
        if case.scope(operand):
            dial = Dial(case, [operand])
            if inner := _examine(case, [operand], dial):
                yield from inside(case, inner, dial)


def _repeated(case: Case, steps: Sequence[ast.expr]) -> Iterator[list[ast.expr]]:
    """One slip can stand in several places: a given never converted, a constant misremembered."""
    places: dict[tuple[str, Any], list[ast.expr]] = defaultdict(list)
    for step in steps:
        for node in trees.within(step):
            is_leaf = isinstance(node, ast.Name) or abs(trees.literal(node) or 0) > 4
            if is_leaf and not np.isnan(sizes := case.sizes(node)).all():
                label = ast.unparse(node)
                places[label, step].append(node)
                if label not in case.program.steps.values():  # else its own step will do
                    places[label, case.program.lineage(node)[-1]].append(node)
                    places[label, np.nanmax(sizes)].append(node)
    yield from map(list, dict.fromkeys(tuple(same) for same in places.values() if same[1:]))


def _examine(case: Case, nodes: Sequence[ast.expr], dial: Dial) -> Site | None:
    lead, seen = case.order[0], case.seen(nodes[0])
    before = case.fits[lead][case.target]
    if seen and isinstance(seen.value, bool | np.bool_):
        matters = any(
            dial.turned(np.logical_not, place)[case.target] != case.fits[place][case.target]
            for place in case.order
        )
        return Site(nodes) if matters else None
    if not seen or math.isnan(seen.size) or not seen.size or isinstance(seen.value, tuple):
        return Site(nodes)
    nudged = dial.scaled(1.03, lead)
    if nudged[case.target].value is None and before.value is not None:
        return Site(nodes)  # a count, an index or the edge of a table
    if _is_pinned(case, nudged):  # but a helper may be right for one call and wrong for another
        return Site(nodes) if _is_called_twice(case, nodes[0]) else None
    is_smooth = case.target in case.goal.measured and before.value is not None
    leaps = LEAPS[:2] if is_smooth else LEAPS
    if all(dial.scaled(t, lead)[case.target] == before for t in (1.03, *leaps)):
        # Where a column has its least value does not depend on its scale.
        is_column = isinstance(seen.value, np.ndarray)
        turned = dial.turned(np.flip, lead) if is_column else nudged
        return None if turned[case.target] == before else Site(nodes)
    if case.target not in case.goal.measured:
        return Site(nodes)
    return _solved(case, nodes, dial) if all(map(case.is_single, nodes)) else Site(nodes)


def _is_called_twice(case: Case, node: ast.expr) -> bool:
    homes = (n.name for n in case.program.lineage(node) if isinstance(n, ast.FunctionDef))
    name = next(homes, None)
    calls = (n for n in case.program.parents if isinstance(n, ast.Call))
    return sum(getattr(call.func, "id", "") == name for call in calls) > 1


def _is_pinned(case: Case, nudged: Fits) -> bool:
    """Whether a right answer would be spoilt long before the wrong one was mended."""
    before = case.fits[case.order[0]]

    def moved(part: str) -> float:
        return abs((nudged[part].gap or 0) - (before[part].gap or 0))

    spoilt = [moved(p) for p in case.right if p in case.goal.measured and not nudged[p].is_right]
    if not spoilt or (gap := before[case.target].gap) is None:
        return bool(spoilt)
    return max(spoilt) * abs(gap) > 0.1 * moved(case.target)


def _solved(case: Case, nodes: Sequence[ast.expr], dial: Dial) -> Site | None:
    sizes = case.sizes(nodes[0])
    wanted, slack = np.full((2, len(sizes)), math.nan)
    # Where several values would do, as of an angle, a landmark is the one meant.
    guesses = case.landmarks.factors(sizes) if not case.is_steady(nodes[0]) else []
    last = next((t for t in guesses if case.mends(dial.scaled(t, case.order[0]))), 1.0)
    for place in case.order:
        is_right = case.fits[place][case.target].is_right
        root = None if math.isnan(sizes[place]) else dial.factor(place, 1 if is_right else last)
        if root and root.slope:
            if not case.mends(dial.scaled(root.value, place)):
                if place == case.order[0]:
                    return None
                continue
            last = root.value
            wanted[place] = sizes[place] * root.value
            slack[place] = abs(sizes[place] * max(SLACK, 1.5 * case.tolerance) / root.slope)
    return Site(nodes) if np.isnan(wanted).all() else Site(nodes, wanted, slack)
