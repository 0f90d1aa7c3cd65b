"""One function of a solution, in which any value can be bent as it runs, with no new compiling.

A student's slip sits in some value, or in all the like values that one helper of theirs gives.
The solution need not have a name for it.
"""

import ast
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace
from inspect import ismethod
from itertools import combinations, permutations
from typing import Any, NamedTuple

import numpy as np

from hydrokit.selfcheck.parts import Number
from hydrokit.selfcheck.verdicts import Answers
from solutions.changes import RESIZINGS, Change, by_ruler, changes_of, is_a_table, times
from solutions.reference import Reference, stored_names

NUDGE = 1.02
MOST_SURVEYS = 8
MOST_VALUES = 3000  # in one run; a solution that searches a large grid is too slow to survey
Seen = dict[int, list[Any]]  # the values that each site has had


class Bend(NamedTuple):
    sites: frozenset[int] = frozenset()
    change: Change = lambda value: value
    swapped: tuple[str, ...] = ()  # two arguments that take each other's place
    lender: int | None = None  # the site whose first value is taken instead

    def scaled(self, factor: float) -> "Bend":
        return self._replace(change=times(factor))


STRAIGHT = Bend()


class Survey(NamedTuple):
    """What can go wrong on one set of arguments."""

    slips: list[tuple[Bend, Answers]]
    harmless: list[Bend]
    causes: list[tuple[Bend, set[str]]]  # what can be scaled, and the parts that it moves


class Bendable:
    def __init__(self, reference: Reference, number: int, is_by_ruler: bool = False) -> None:
        self.task, self._is_by_ruler = reference.tasks[number], is_by_ruler
        function: Any = ast.parse(reference.sources[number]).body[0]
        steps = (node for node in function.body if not isinstance(node, ast.Return))
        sites = [site for step in steps for site in _sites(step)]
        alike = defaultdict(set)
        for site, (parent, node) in enumerate(sites):
            for likeness in (site, *_likenesses(parent, node)):
                alike[likeness, *changes_of(parent, node)].add(site)
        self._groups: dict[frozenset[int], list[Any]] = {
            frozenset(group): changes for (_, *changes), group in alike.items()
        }
        _Hooks({node: site for site, (_, node) in enumerate(sites)}).visit(function)
        function.body = list(map(_survived, function.body))
        function.args.args.append(ast.arg("_bent"))
        task = replace(self.task, arguments=[*self.task.arguments, "_bent"])
        self._reference = replace(reference, tasks=[task], sources=[ast.unparse(function)])
        self._surveys: dict[str, Survey] = {}

    def run(
        self, givens: Answers, own: Answers, bend: Bend = STRAIGHT, seen: Seen | None = None
    ) -> Answers:
        """This function's parts, going on from the `own` answers."""
        values = {} if seen is None else seen

        def bent(site: int, value: Any) -> Any:
            value = by_ruler(value) if self._is_by_ruler else value
            values.setdefault(site, []).append(value)
            if site not in bend.sites:
                return value
            return bend.change(value if bend.lender is None else values[bend.lender][0])

        known = {**givens, **own, "_bent": bent}
        if not known.keys() >= {*self.task.arguments}:
            return {}
        known |= {a: known[b] for a, b in zip(bend.swapped, bend.swapped[::-1], strict=True)}
        return self._reference.run(known, own).answers

    def reads_a_table(self, known: Answers) -> bool:
        seen: Seen = {}
        self.run(known, {}, seen=seen)
        return any(is_a_table(values[0]) for values in seen.values())

    def survey(self, known: Answers) -> Survey:
        """It is kept, because a whole class is tried on the same sets."""
        arguments = {name: known[name] for name in self.task.arguments}
        if (name := repr(arguments)) not in self._surveys:
            if len(self._surveys) == MOST_SURVEYS:
                self._surveys.popitem()
            self._surveys[name] = self._survey(arguments)
        return self._surveys[name]

    def _survey(self, arguments: Answers) -> Survey:
        seen: Seen = {}
        straight = self.run(arguments, {}, seen=seen)
        if sum(map(len, seen.values())) > MOST_VALUES:
            return Survey([], [], [])
        bends = [Bend(swapped=pair) for pair in combinations(self.task.arguments, 2)]
        curves = [site for site, values in seen.items() if _is_a_curve(values[0])]
        bends += [Bend(frozenset({one}), lender=other) for one, other in permutations(curves, 2)]
        scalings = []
        for sites, changes in self._groups.items():
            met = [(site, value) for site in seen if site in sites for value in seen[site]]
            is_lone = len(met) == 1 and np.isscalar(met[0][1])
            if met and {*RESIZINGS} <= {*changes}:
                scalings.append(Bend(sites, times(NUDGE)))
                if not is_lone:  # one value may stand where a helper needs several
                    scalings.append(Bend(sites, times(NUDGE), lender=met[0][0]))
            # Whatever else befalls a lone number, a factor on it does as much.
            bends += [Bend(sites, one) for one in changes if not (is_lone and one in RESIZINGS)]
        causes: dict[tuple[str, ...], tuple[Bend, set[str]]] = {}
        for cause in scalings:
            nudged = self.run(arguments, {}, cause)
            moved = self._moved(straight, nudged)
            causes.setdefault(self._direction(straight, nudged), (cause, moved))
        slips = [(bend, self.run(arguments, {}, bend)) for bend in bends]
        harmless = [bend for bend, bent in slips if not self._moved(straight, bent)]
        return Survey(slips, harmless, list(causes.values()))

    def _moved(self, old: Answers, new: Answers) -> set[str]:
        return {
            part.name
            for part in self.task.parts
            if part.name in old
            and (part.name not in new or part.credit(new[part.name], old[part.name], 1e-4) < 1)
        }

    def _direction(self, straight: Answers, nudged: Answers) -> tuple[str, ...]:
        """Causes that move all the answers in the same proportions are as good as one."""
        numbers = (part.name for part in self.task.parts if isinstance(part, Number))
        sizes = [[np.abs(side.get(n, 0)).sum() for side in (straight, nudged)] for n in numbers]
        with np.errstate(all="ignore"):
            moves = [np.log(new / np.float64(old)) for old, new in sizes]
            first = next((move for move in moves if abs(move) > 1e-9), 1)
            return tuple(f"{round(move / first, 3) + 0}" for move in moves)


def _is_a_curve(value: Any) -> bool:
    """An object that is called, as a system's curve is, or a method, as a pump's head is."""
    return ismethod(value) or (callable(value) and type(value).__module__.startswith("hydrokit"))


def _sites(parent: ast.AST) -> Iterator[tuple[ast.AST, ast.AST]]:
    """Each expression that is read, with what holds it."""
    kinds = (ast.BinOp, ast.Call, ast.Compare, ast.IfExp, ast.Subscript, ast.Name, ast.Attribute)
    for node in ast.iter_child_nodes(parent):
        is_number = isinstance(node, ast.Constant) and type(node.value) in (int, float)
        is_read = not isinstance(getattr(node, "ctx", None), ast.Store | ast.Del)
        is_value = is_number or (isinstance(node, kinds) and is_read)
        if is_value and not isinstance(parent, ast.Attribute):
            yield parent, node
        if not isinstance(node, ast.pattern):  # which may hold no call
            yield from _sites(node)


def _likenesses(parent: ast.AST, node: ast.AST) -> Iterator[tuple[Any, ...]]:
    """The same text anywhere; or the same place in formulas that are, or look, the same."""
    yield (ast.unparse(node),)
    place = list(ast.iter_child_nodes(parent)).index(node)
    text = ast.unparse(parent)
    yield text, place
    yield _shape(text), place
    if isinstance(node, ast.BinOp | ast.Call):
        yield (_shape(ast.unparse(node)),)


def _shape(formula: str) -> str:
    return re.sub(r"\b[^\W\d]\w*\b(?![(.])", "x", formula)


class _Hooks(ast.NodeTransformer):
    def __init__(self, sites: Mapping[ast.AST, int]) -> None:
        self.sites = sites

    def visit(self, node: ast.AST) -> Any:
        inner: Any = self.generic_visit(node)
        if node not in self.sites:
            return inner
        return ast.Call(ast.Name("_bent", ast.Load()), [ast.Constant(self.sites[node]), inner], [])


def _survived(statement: ast.stmt) -> ast.stmt:
    """After a step that fails, as off the end of a table, the rest goes on if it can."""
    guard: Any = ast.parse(
        f"try: pass\nexcept Exception: {' = '.join([*stored_names(statement), 'None'])}"
    ).body[0]
    guard.body = [statement]
    return guard
