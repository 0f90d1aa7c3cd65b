"""Run a copy of the student's code, with some of its expressions replaced."""

import ast
import copy
import math
import sys
import time
from collections.abc import Callable, Mapping, Sequence
from types import CodeType
from typing import Any, NamedTuple

import numpy as np

from hydrokit.tutor import trees
from hydrokit.tutor.guards import OutOfTime, Runaway, guarded, guards, refuse_if_huge
from hydrokit.tutor.listing import Listing
from hydrokit.tutor.memory import remembered

Changes = Mapping[Any, Any]  # a node → the expression in its place
Build = Mapping[int, CodeType]  # the edited steps, by their numbers

FEWEST_TICKS = 15_000  # steps that one run may take, however short the student's own runs are
LONG_LOOP = 500  # steps, after which only whole steps are recorded
KEPT = 4  # values of one expression in one run: the first few, and the last
_BOUNDED = {float, bool, np.float64, np.bool_}


class Seen(NamedTuple):
    value: Any
    size: float  # NaN if it has none
    total: float  # of the sizes so far
    scope: dict[str, Any]


Trace = dict[ast.AST, list[Seen]]


def size_of(value: Any) -> float:
    """A number as it is, a quantity in SI, and a column by its sum."""
    if isinstance(value, float) or (type(value) is int and abs(value) < 1e300):
        return float(value)
    if isinstance(value, tuple) and hasattr(value, "_fields"):  # as an operating point
        return size_of(value[0])
    if isinstance(value, list) and value and all(type(item) is float for item in value):
        return float(sum(value))
    try:
        if hasattr(value, "to_base_units"):
            value = value.to_base_units().magnitude
        if isinstance(value, int | np.number | list | np.ndarray) and np.size(value):
            array = np.asarray(value)
            return float(array.sum()) if array.dtype.kind in "iuf" else math.nan
    except (TypeError, ValueError):
        pass
    return math.nan


def by_set(values: Sequence[Any]) -> ast.expr:
    """An expression that has these values on the sets."""
    if all(type(value) in (float, bool) for value in values):
        return trees.call("_tutor_by_set", trees.constant(tuple(values)))
    return trees.call("_tutor_by_set", trees.parsed(repr(list(values))))


class Program:
    """It is compiled once, with a switch at each step: an edit costs only its own step."""

    def __init__(self, listing: Listing, deadline: float = math.inf) -> None:
        self.listing, self.deadline = listing, deadline
        self.steps = dict(step for s in listing.statements for step in trees.steps(s.tree))
        self.parents = {
            child: node
            for statement in listing.statements
            for node in ast.walk(statement.tree)
            for child in ast.iter_child_nodes(node)
        }
        self.dial: Callable[[Any], Any] = lambda value: value  # what `_tutor_dial` does
        self.longest, self.most_ticks = 0, math.inf  # in steps: of a surveyed run, and of any
        self._nodes = [node for step in self.steps for node in trees.within(step)]
        self._numbers = {node: number for number, node in enumerate(self._nodes)}
        self._ticks, self._set = 0, 0
        self._trace: Trace | None = None
        self._is_surveying = False
        self._build: Build = {}
        self._rewritten: dict[ast.AST, ast.AST] = {}
        self._names = {
            **listing.shared,
            **guards(),
            "__name__": "__main__",
            "_tutor_numpy": np,
            "_tutor_math": math,
            "_tutor_tick": self._tick,
            "_tutor_tap": self._tap,
            "_tutor_dial": lambda value: self.dial(value),
            "_tutor_by_set": lambda values: values[self._set],
            "_tutor_step": self._step,
            "_tutor_edited": self._edited,
            "_tutor_locals": locals,
            "nan": listing.shared.get("nan", math.nan),
        }
        self._globals = self._names
        self._code = self._compiled(self._switched)

    @remembered
    def lineage(self, node: ast.AST) -> list[ast.AST]:
        """The node and all that holds it, up to its statement at the top of the cell."""
        return [node, *(self.lineage(self.parents[node]) if node in self.parents else ())]

    @remembered
    def step_of(self, node: ast.AST) -> ast.expr:
        return next(holder for holder in self.lineage(node) if holder in self.steps)

    @remembered
    def nodes_of(self, tree: ast.AST) -> list[ast.AST]:
        return list(ast.walk(tree))

    def build(self, changes: Changes) -> Build:
        """Only the path to a change is rewritten, since there are thousands to try."""
        above = {holder for node in changes for holder in self.lineage(node)}

        def kept(node: ast.AST) -> ast.AST | None:
            if node in changes:
                return self._guarded(changes[node])
            return None if node in above else self._rewritten[node]

        return {
            self._numbers[step]: _expression(trees.rewritten(step, guarded, kept))
            for step in set(map(self.step_of, changes))
        }

    def run(
        self, build: Build, place: int, use: Callable[[Any, int], Any], trace: Trace | None = None
    ) -> Any:
        """What `use` makes of the function on one set; None if the run had to be stopped."""
        self._start(place)
        self._trace, self._build = trace, build
        self._globals = names = {**self._names, "_tutor_build": build}
        if self.listing.mutable:
            names |= copy.deepcopy(dict(self.listing.mutable))
        try:
            exec(self._code, names)
            return use(names[self.listing.entry], place)
        except (Runaway, Exception):
            return None
        finally:
            self._trace = None

    def survey(self, sets: range, use: Callable[[Any, int], Any]) -> list[Trace]:
        """Every expression of the code as it is written, with the variables around it."""

        def tapped(old: ast.AST, new: Any) -> ast.AST:
            new = guarded(old, new)
            if old not in self._numbers:
                return new
            tap = "_tutor_step" if old in self.steps else "_tutor_tap"
            return trees.call(tap, trees.constant(self._numbers[old]), new)

        usual, self._code = self._code, self._compiled(tapped)
        traces: list[Trace] = [{} for _ in sets]
        self._is_surveying = True
        for place in sets:
            self.run({}, place, use, traces[place])
            self.longest = max(self.longest, self._ticks)
        self._code = usual
        self._is_surveying, self.most_ticks = False, max(FEWEST_TICKS, 3 * self.longest)
        return traces

    def value(self, formula: ast.expr | CodeType, scope: dict[str, Any], place: int) -> Any:
        """Of a formula by itself, among the variables of a moment. It may raise anything."""
        self._start(place)
        code = formula if isinstance(formula, CodeType) else _expression(self._guarded(formula))
        return eval(code, scope)

    def _start(self, place: int) -> None:
        if time.perf_counter() > self.deadline:
            raise OutOfTime
        self._ticks, self._set = 0, place

    def _guarded(self, expression: ast.expr) -> Any:
        return trees.rewritten(expression, guarded, self._rewritten.get)

    def _switched(self, old: ast.AST, new: Any) -> ast.AST:
        self._rewritten[old] = new = guarded(old, new)
        if old not in self.steps:
            return new
        number = self._numbers[old]
        homes = [n for n in self.lineage(old) if isinstance(n, ast.FunctionDef | ast.Lambda)]
        # An inner function sees only those of the outer one's variables that it names.
        named = trees.variables(homes[-1]) if homes[1:] else ()
        switch = trees.parsed(
            f"_tutor_step({number}, _tutor_edited({number}, _tutor_locals())"
            f" if {number} in _tutor_build else ({', '.join(named)}) if 0 else 0)"
        )
        switch.args[1].orelse.orelse = new
        return switch

    def _compiled(self, change: trees.Change) -> CodeType:
        module = ast.Module([trees.rewritten(s.tree, change) for s in self.listing.statements], [])
        return compile(module, "<edit>", "exec", dont_inherit=True)

    def _edited(self, number: int, variables: dict[str, Any]) -> Any:
        code = self._build[number]
        if CodeType in map(type, code.co_consts):  # a lambda in it would see no local variable
            return eval(code, self._globals | variables)
        return eval(code, self._globals, variables)

    def _tick(self, value: Any) -> Any:
        self._ticks += 1
        if not self._ticks % 128:
            if time.perf_counter() > self.deadline:
                raise OutOfTime
            if self._ticks > self.most_ticks:
                self._ticks -= 1  # so that it is raised again, should the student's code catch it
                raise Runaway
        if type(value) not in _BOUNDED:
            refuse_if_huge(value)
        return value

    def _step(self, number: int, value: Any) -> Any:
        if self._trace is not None:
            self._record(self._trace.setdefault(self._nodes[number], []), value)
        elif type(value) in _BOUNDED and self._ticks % 128 < 127:  # the usual case, with no call
            self._ticks += 1
            return value
        return self._tick(value)

    def _tap(self, number: int, value: Any) -> Any:
        if self._trace is not None:
            seen = self._trace.setdefault(self._nodes[number], [])
            if not seen or self._ticks < LONG_LOOP:
                self._record(seen, value)
        return value

    def _record(self, seen: list[Seen], value: Any) -> None:
        scope = _scope(sys._getframe(2)) if self._is_surveying and not seen else {}
        size = size_of(value)
        seen[KEPT - 1 :] = [Seen(value, size, size + (seen[-1].total if seen else 0), scope)]


def _expression(tree: ast.expr) -> CodeType:
    return compile(ast.Expression(tree), "<edit>", "eval", dont_inherit=True)


def _scope(frame: Any) -> dict[str, Any]:
    """With the variables of the functions around this one, which it could have used."""
    names, inner = frame.f_globals, ""
    scope: dict[str, Any] = {}
    while frame and (frame.f_globals is names or frame.f_code.co_name != "run"):
        if frame.f_globals is names and (not inner or inner.startswith(frame.f_code.co_qualname)):
            scope, inner = {**frame.f_locals, **scope}, frame.f_code.co_qualname
        frame = frame.f_back
    return names | {name: v.copy() if type(v) in (list, dict) else v for name, v in scope.items()}
