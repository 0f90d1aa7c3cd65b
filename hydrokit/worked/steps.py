"""Run a function one statement at a time, and note each as a worked step."""

import ast
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, cast

import numpy as np

from hydrokit.selfcheck.parts import Number, Part, Whole
from hydrokit.worked import library
from hydrokit.worked.comments import Comment, Comments
from hydrokit.worked.expressions import Comparison, Scope, called, in_step, is_numeric
from hydrokit.worked.formula import Leaf, Node, is_short
from hydrokit.worked.measures import CONVERSIONS, si_unit
from hydrokit.worked.sheet import Sheet, Step, sample_place
from hydrokit.worked.symbols import textbook_symbol

_UNWRITABLE = (AttributeError, IndexError, KeyError, StopIteration, TypeError, ValueError)


def worked_steps(
    source: str,
    names: Mapping[str, Any],
    arguments: Mapping[str, Any],
    units: Mapping[str, str],
    parts: Sequence[Part],
) -> list[Step]:
    """`names` are the function's globals, and `units` those of its arguments."""
    function = ast.parse(source).body[0]
    assert isinstance(function, ast.FunctionDef)
    sheet = Worksheet(Comments(source), parts, function)
    scope = sheet.scope(names, arguments, units)
    with np.errstate(all="ignore"):
        sheet.work_all(function.body, scope)
    for part in parts:
        if not any(step.part is part for step in sheet.steps):
            sheet.note_value(part.name, scope, part)
    return sheet.steps


class Worksheet(Sheet):
    def __init__(
        self, comments: Comments, parts: Sequence[Part], function: ast.FunctionDef, sample: int = 0
    ) -> None:
        self._comments = comments
        self.functions: dict[str, ast.FunctionDef] = {}  # those that are worked out in place
        # A part's variable is its answer from the last statement that assigns it.
        stored: dict[str, list[ast.Name]] = {}
        for statement in (s for s in function.body if not isinstance(s, ast.FunctionDef)):
            names = (node for node in ast.walk(statement) if isinstance(node, ast.Name))
            targets = [node for node in names if isinstance(node.ctx, ast.Store)]
            stored |= {node.id: [t for t in targets if t.id == node.id] for node in targets}
        self._parts = {node: part for part in parts for node in stored.get(part.name, ())}
        pairs = filter(None, map(_conversion_of, function.body))
        same = {a: b for a, b in pairs if a in stored and textbook_symbol(a) == textbook_symbol(b)}
        super().__init__(same, sample)
        for name in (*(argument.arg for argument in function.args.args), *(p.name for p in parts)):
            self.new_symbol(name)

    def scope(
        self, names: Mapping[str, Any], arguments: Mapping[str, Any], units: Mapping[str, str]
    ) -> Scope:
        nodes: dict[str, Node] = {
            name: Leaf(value, self.new_symbol(name), units[name], exact=is_short(value))
            for name, value in arguments.items()
            if is_numeric(value)
        }
        return Scope({**names, **arguments}, nodes, self)

    def work_all(self, statements: Sequence[ast.stmt], scope: Scope) -> None:
        """Anybody's code may come here, so a statement that cannot be written out is just run."""
        for statement in statements:
            before, count = dict(scope.values), len(self.steps)
            try:
                if self.work([statement], scope):
                    return
            except _UNWRITABLE:
                del self.steps[count:]
                scope.reasons.clear()
                scope.values.update(before)
                if any(isinstance(node, ast.Return) for node in ast.walk(statement)):
                    return
                _execute(statement, scope)
                scope.nodes = {
                    n: v for n, v in scope.nodes.items() if scope.values.get(n) is before.get(n)
                }

    def work(self, statements: Sequence[ast.stmt], scope: Scope) -> ast.expr | None:
        """Returns what the function does, once it gets there."""
        for statement in statements:
            match statement:
                case ast.Return(value):
                    return value
                case ast.If(test, body, otherwise):
                    if ending := self.work(body if scope.decide(test) else otherwise, scope):
                        return ending
                case ast.Assign([ast.Tuple(targets)], ast.Tuple(values)) if _are_apart(statement):
                    comments = self._comments.on(statement, len(targets))
                    for target, value, own in zip(targets, values, comments, strict=True):
                        self._assign(cast(ast.Name, target), value, scope, own)
                case ast.Assign([ast.Name() as target], value):
                    self._assign(target, value, scope, *self._comments.on(statement))
                case _:
                    self._run(statement, scope)
        return None

    def enter(self, scope: Scope, expression: ast.Call) -> Node | None:
        """A function of the solution's own is worked out in place."""
        function = self.functions.get(getattr(expression.func, "id", ""))
        if function is None:
            return None
        inside = scope.bind(expression)
        if len(function.body) > 1:  # its steps come first, and the caller's reasons wait
            inside = replace(inside, reasons=[])
        ending = self.work(function.body, inside)
        return inside.read(ending) if ending else None

    def _one_turn(self, loop: ast.For, scope: Scope) -> None:
        """The first, or the sample's, of a loop that fills lists."""
        if not any(isinstance(n, ast.Call) and called(n) == "append" for n in ast.walk(loop)):
            return
        trial = scope.within({}, {})
        for name, column in in_step(loop.target, loop.iter):
            entries = list(scope.run(column))
            place = sample_place(len(entries), self.sample)
            trial.values[name] = entries[place]
            if is_numeric(entries) and (node := scope.entry(column, place, entries[place])):
                trial.nodes[name] = node
        for statement in loop.body:
            match statement:
                case ast.Expr(ast.Call(ast.Attribute(ast.Name(name), "append"), [entry])):
                    self.step_for(name, trial.read(entry), trial, place=1)
                case ast.Assign():
                    self.work([statement], trial)

    def _run(self, statement: ast.stmt, scope: Scope) -> None:
        """A statement with no formula of its own."""
        if isinstance(statement, ast.Assign):
            scope.source(statement.value)
        _execute(statement, scope)
        if isinstance(statement, ast.For):
            count = len(self.steps)
            try:
                self._one_turn(statement, scope)
            except _UNWRITABLE:
                del self.steps[count:]
            scope.reasons.clear()
        if isinstance(statement, ast.FunctionDef):
            self.functions[statement.name] = statement
            return
        names = (node for node in ast.walk(statement) if isinstance(node, ast.Name))
        targets = [node for node in names if isinstance(node.ctx, ast.Store)]
        for target in targets:
            scope.nodes.pop(target.id, None)
        if isinstance(statement, ast.Assign):
            whole = scope.nodes.get(getattr(statement.value, "id", ""))
            for target, comment in zip(
                targets, self._comments.on(statement, len(targets)), strict=False
            ):
                scope.reasons += comment.words
                unit = comment.unit or getattr(whole, "unit", None)
                self.note_value(target.id, scope, self._parts.get(target), unit)

    def _assign(
        self, target: ast.Name, expression: ast.expr, scope: Scope, comment: Comment
    ) -> None:
        name, part = target.id, self._parts.get(target)
        scope.reasons += comment.words
        unit = part.unit if part else comment.unit
        expression = scope.branch(expression)
        value = scope.run(expression)
        if is_numeric(value) and np.size(value) and (not part or isinstance(part, Number | Whole)):
            self._work_entries(name, expression, scope)
            self._state_equation(name, unit, expression, scope)
            formula = scope.read(expression)
            is_searched = re.search(r"\b(argm[inax]+|index)\(", ast.unparse(expression))
            # A place in a list, counted from 0, is no step.
            is_place = not part and is_searched and isinstance(value, int | np.integer)
            scope.nodes[name] = (
                formula if is_place else self.step_for(name, formula, scope, unit=unit, part=part)
            )
            scope.values[name] = value
            return
        if isinstance(value, bool | np.bool_):
            scope.decide(expression)
        scope.source(expression)  # the reasons behind an object wait for the step that uses it
        scope.values[name] = value
        scope.nodes.pop(name, None)
        if part and not (isinstance(value, list) and not value):
            self.note_value(name, scope, part)

    def _work_entries(self, name: str, expression: ast.expr, scope: Scope) -> None:
        """A list that is written out entry by entry."""
        for place, entry in enumerate(getattr(expression, "elts", ()), 1):
            if isinstance(entry, ast.BinOp):
                self.step_for(name, scope.read(entry), scope, place=place)

    def _state_equation(
        self, name: str, unit: str | None, expression: ast.expr, scope: Scope
    ) -> None:
        """One that is solved numerically is shown with its root put in."""
        for search in ast.walk(expression):
            if isinstance(search, ast.Call) and called(search) == "brentq":
                root, equation = scope.run(search), search.args[0]
                own_unit = unit if search is expression else unit and si_unit(unit)
                unknown = Leaf(root, self.new_symbol(name), own_unit, exact=False)
                if isinstance(equation, ast.Lambda):
                    variable, left = equation.args.args[0].arg, equation.body
                else:
                    variable = "root"
                    left = ast.parse(f"{ast.unparse(equation)}(root)", mode="eval").body
                zero = scope.within({variable: root}, {variable: unknown}).read(left)
                scope.reasons += [library.BY_TRIAL, Comparison(zero, "=", Leaf(0))]


def _execute(statement: ast.stmt, scope: Scope) -> None:
    exec(compile(ast.Module([statement], []), "<worked>", "exec"), scope.values)


def _conversion_of(statement: ast.stmt) -> tuple[str, str] | None:
    """After `Q = 1000 * flow`, both names are one symbol."""
    match statement:
        case ast.Assign(
            [ast.Name(new)], ast.BinOp(ast.Constant(factor), ast.Mult(), ast.Name(old))
        ):
            return (old, new) if factor in CONVERSIONS else None
        case ast.Assign(
            [ast.Name(new)], ast.BinOp(ast.Name(old), ast.Mult(), ast.Constant(factor))
        ):
            return (old, new) if factor in CONVERSIONS else None
    return None


def _are_apart(statement: ast.Assign) -> bool:
    """Whether `a, b = x, y` may be taken one at a time."""
    targets = getattr(statement.targets[0], "elts", ())
    read = {node.id for node in ast.walk(statement.value) if isinstance(node, ast.Name)}
    return all(isinstance(target, ast.Name) and target.id not in read for target in targets)
