"""One function under examination: what it does as written, and what an edit makes of it."""

import ast
import math
from collections import Counter
from collections.abc import Iterable, Sequence, Set
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from hydrokit.tutor import trees
from hydrokit.tutor.goal import NO_ANSWER, Fits, Goal
from hydrokit.tutor.guards import Runaway
from hydrokit.tutor.landmarks import Landmarks, columns, spread
from hydrokit.tutor.memory import frozen, remembered
from hydrokit.tutor.program import Build, Changes, Program, Seen, Trace

FORMULA = 5.0  # the cost of saying only that a step should have had other values
FITTED = 2.9  # from this cost up, an edit brings in values that were solved for


class Edit(NamedTuple):
    kind: str  # of the slip that it takes back: a key of words.CAUSES
    changes: Changes
    cost: float  # the less, the likelier such a slip is
    subject: Sequence[Any] = ()  # what the words name
    line: int = 0  # where that is not the first line of the expression replaced
    is_promising: bool = False  # so it is tried early, whatever its cost

    @property
    def node(self) -> ast.expr:
        first: ast.expr = next(iter(self.changes))
        return first


class Repair(NamedTuple):
    """An edit that mends an answer on every set, and spoils none."""

    edit: Edit
    cost: float  # with all that counts for and against it
    left_wrong: Sequence[str]  # parts
    is_confirmed: bool  # the edited step gives a landmark
    is_vague: bool  # it says little of the cause, or fits only roughly
    misfit: float  # what its roughness adds to the cost
    on_course: Set[ast.expr]  # the steps that give landmarks after it
    fits: Sequence[Fits]
    traces: Sequence[Trace]


@dataclass
class Site:
    """An expression that may be at fault; or all the places where one name or number stands."""

    nodes: Sequence[ast.expr]
    # The value that it would need on each set to mend the answer, and how far off that may be.
    wanted: np.ndarray | None = None
    slack: np.ndarray | None = None

    @property
    def node(self) -> ast.expr:
        return self.nodes[0]

    def admits(self, values: np.ndarray) -> np.ndarray:
        """Which rows of values are near enough to be worth a run."""
        if self.wanted is None:
            return np.ones(values.shape[:-1], bool)
        return ((np.abs(values - self.wanted) <= self.slack) | np.isnan(self.wanted)).all(axis=-1)


class Case:
    def __init__(self, program: Program, goal: Goal, landmarks: Landmarks) -> None:
        self.program, self.goal, self.landmarks = program, goal, landmarks
        self.fits: list[Fits] = [dict.fromkeys(goal.parts, NO_ANSWER) for _ in goal.sets]
        self.traces = program.survey(goal.sets, self._note_fits)
        self._runs: dict[Any, tuple[Fits, Trace]] = {}
        right = right_parts(self.fits)
        self.wrong = [part for part in goal.parts if part not in right]
        # What a repair must keep. Beside two wrong numbers, a choice may be right by luck.
        is_lucky = sum(part in goal.measured for part in self.wrong) > 1
        self.right = [part for part in right if part in goal.measured or not is_lucky]
        self.suspects: set[ast.expr] = set(program.steps)  # the search strikes out the innocent

    def _note_fits(self, function: Any, place: int) -> None:
        self.fits[place] = self.goal.judge(function, place)

    @cached_property
    def target(self) -> str:
        """The part to mend. A number shows a repair far better than a choice does."""
        parts = [part for part in self.wrong if part in self.goal.measured] or self.wrong
        missed = (p for p in parts for f in self.fits if f[p] != NO_ANSWER and not f[p].is_right)
        return next(missed, parts[-1])  # after an error, only the last shows that all is well

    @property
    def tolerance(self) -> float:
        return self.goal.measured.get(self.target, 0)

    @property
    def is_rough(self) -> bool:
        """Right methods differ here, as in reading a graph: a true repair need not fit exactly."""
        return self.tolerance > 0.015

    @property
    def ignores_its_arguments(self) -> bool:
        """As numbers worked out on paper do. There is no formula to look for a slip in."""
        first, *others = ([fit.value for fit in fits.values()] for fits in self.fits)
        has_formulas = any(isinstance(node, ast.BinOp) for node in self.program.parents)
        reads = {node.id for node in self.program.parents if isinstance(node, ast.Name)}
        is_fed = has_formulas and not reads.isdisjoint(self.goal.arguments[0])
        return bool(self.goal.arguments[0]) and not is_fed and all(o == first for o in others)

    @cached_property
    def order(self) -> list[int]:
        """The sets, from the one that shows the slip best."""

        def clearness(place: int) -> tuple[bool, float]:
            fit = self.fits[place][self.target]
            return not fit.is_right, min(abs(fit.gap or 0), 0.5)

        return sorted(self.goal.sets, key=clearness, reverse=True)

    def run(self, build: Build, place: int, trace: Trace | None = None) -> Fits:
        fits: Fits | None = self.program.run(build, place, self.goal.judge, trace)
        return fits or dict.fromkeys(self.goal.parts, NO_ANSWER)

    def mends(self, fits: Fits) -> bool:
        return fits[self.target].is_right and all(fits[part].is_right for part in self.right)

    def tried(self, changes: Changes) -> tuple[list[Fits], list[Trace]] | None:
        """The answers and the steps on each set, if the target is mended and nothing is spoilt."""
        build, step = self.program.build(changes), self.step_of(next(iter(changes)))
        fits, traces = list(self.fits), list(self.traces)
        for is_traced, place in ((False, self.order[0]), *((True, p) for p in self.order[::-1])):
            outcome = self._outcome(build, step, place, is_traced)
            if not (outcome and self.mends(outcome[0])):
                return None
            fits[place], traces[place] = outcome
        return fits, traces

    def _outcome(
        self, build: Build, step: ast.expr, place: int, is_traced: bool
    ) -> tuple[Fits, Trace] | None:
        """An edit that fails at once, or gives its step a value that it has had, needs no run."""
        key: Any = object()
        if len(build) == 1 and step in self.traces[place]:
            (code,) = build.values()
            try:
                value = self.program.value(code, self.scope(step, place), place)
            except (Exception, Runaway):
                return None
            if self.is_run_once(step):
                with suppress(TypeError):
                    rounded = f"{value:.6g}" if isinstance(value, float) else frozen(value)
                    hash(rounded)  # not everything of hydrokit's can be a key
                    key = step, place, is_traced, type(value), rounded
        if key not in self._runs:
            trace: Trace = {}
            self._runs[key] = self.run(build, place, trace if is_traced else None), trace
        return self._runs[key]

    @remembered
    def is_run_once(self, step: ast.expr) -> bool:
        holders = self.program.lineage(step)
        homes = [
            h for h in holders if isinstance(h, ast.FunctionDef | ast.Lambda | ast.For | ast.While)
        ]
        return [getattr(home, "name", "") for home in homes] in ([], [self.program.listing.entry])

    @remembered
    def seen(self, node: ast.AST) -> Seen | None:
        """An expression's first value on the clearest set that reaches it."""
        return next((self.traces[p][node][0] for p in self.order if node in self.traces[p]), None)

    @remembered
    def scope(self, node: ast.expr, place: int | None = None) -> dict[str, Any]:
        """The variables at an expression, even if it fails."""
        for trace in [self.traces[p] for p in (self.order if place is None else [place])]:
            for inner in ast.walk(node):
                if inner in trace:
                    return trace[inner][0].scope
        return {}

    @remembered
    def sizes(self, node: ast.AST) -> np.ndarray:
        return next(columns(self.traces, node), np.full(len(self.goal.sets), math.nan))

    @remembered
    def is_steady(self, node: ast.AST) -> bool:
        """Whether it has one value on all the sets."""
        return bool(spread(self.sizes(node)) == 0)

    def is_factor(self, node: ast.AST) -> bool:
        return isinstance(getattr(self.program.parents[node], "op", 0), ast.Mult | ast.Div)

    @remembered
    def terms_beside(self, node: ast.expr) -> set[str]:
        """The terms of the sums that an expression is in, or goes into by its step's name."""
        name = self.program.steps.get(node)
        places = [node, *(n for n in self.program.parents if name and getattr(n, "id", 0) == name)]
        sums = (trees.whole_sum(self.program.lineage(place)) for place in places)
        return {ast.unparse(term) for whole in sums for term in trees.terms(whole)}

    @cached_property
    def reads(self) -> Counter[str]:
        return Counter(n for s in self.program.listing.statements for n in trees.reads(s.tree))

    @cached_property
    def idle(self) -> set[str]:
        """The variables that are never read."""
        named = (trees.variables(s.tree) for s in self.program.listing.statements)
        return set().union(*named) - self.reads.keys()

    @remembered
    def is_single(self, node: ast.AST) -> bool:
        """Whether it is one number, worked out once."""
        runs = [trace[node] for trace in self.traces if node in trace]
        return all(len(r) == 1 and not math.isnan(r[0].size) and _is_scalar(r[0]) for r in runs)

    def step_of(self, node: ast.AST) -> ast.expr:
        return self.program.step_of(node)

    @remembered
    def is_confirmed(self, step: ast.AST) -> bool:
        return self.landmarks.confirm(self.traces, step)

    @remembered
    def is_evidently_right(self, step: ast.expr) -> bool:
        """It works out a landmark, and its name promises no other."""
        sizes, name = self.sizes(step), self.program.steps[step]
        if isinstance(step, ast.Name) or not self.landmarks.confirm(self.traces, step, least=1):
            return False
        is_misnamed = self.landmarks.promises(name) and not self.landmarks.suits(name, sizes)
        return not (self.is_steady(step) or is_misnamed)

    def is_copy(self, step: ast.expr) -> bool:
        """As `rho = delta`: it holds a landmark, and that is no sign of being right."""
        is_assigned = isinstance(self.program.parents[step], ast.Assign)
        is_part = self.program.steps[step] in self.goal.parts
        return is_assigned and not is_part and getattr(step, "id", "") in self.goal.arguments[0]

    def is_returned_name(self, node: ast.expr) -> bool:
        is_bare = isinstance(node, ast.Name) and node in self.program.steps
        return is_bare and not isinstance(self.program.parents[node], ast.Assign | ast.Call)


def right_parts(fits: Iterable[Fits]) -> list[str]:
    first, *others = fits
    return [p for p in first if all(each[p].is_right for each in (first, *others))]


def _is_scalar(seen: Seen) -> bool:
    value = getattr(seen.value, "magnitude", seen.value)
    return not isinstance(value, list | tuple) and not np.ndim(value)
