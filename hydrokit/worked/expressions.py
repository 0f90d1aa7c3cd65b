"""Read a Python expression as a formula. What is no arithmetic becomes a value that was read."""

import ast
import inspect
import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Any, NamedTuple, Protocol

import numpy as np

from hydrokit.constants import g
from hydrokit.text import Text
from hydrokit.worked import library
from hydrokit.worked.formula import (
    FUNCTIONS,
    HALF_TURN,
    PI,
    Leaf,
    Node,
    agree,
    call,
    fraction,
    power,
    total,
    value_of,
)
from hydrokit.worked.library import Reading
from hydrokit.worked.measures import measure
from hydrokit.worked.symbols import Symbol, textbook_symbol

_SYNONYMS = {
    "asin": "arcsin", "acos": "arccos", "atan": "arctan", "log": "ln", "fabs": "abs",
    "int": "floor", "minimum": "min", "maximum": "max",
}  # fmt: skip
_SIGNS = {ast.Lt: "<≥", ast.LtE: "≤>", ast.Gt: ">≤", ast.GtE: "≥<"}  # if it holds, and if not
UNNAMED = Symbol("x")
_REDUCTIONS = ("sum", "mean", "max", "min")


class Comparison(NamedTuple):
    left: Node
    sign: str
    right: Node


def is_numeric(value: Any) -> bool:
    """A finite number, or a column of them."""
    try:
        array = np.asarray(value)
    except ValueError:
        return False
    return array.dtype.kind in "iuf" and array.ndim < 2 and bool(np.isfinite(array).all())


class Notes(Protocol):
    """Where the steps go that a formula needs to have before it."""

    def enter(self, scope: "Scope", expression: ast.Call) -> Node | None: ...
    def step_for(self, name: str, formula: Node, scope: "Scope") -> Leaf: ...


@dataclass
class Scope:
    """One function's variables: as Python has them, and as formulas refer to them."""

    values: dict[str, Any]
    nodes: dict[str, Node]
    sheet: Notes
    reasons: list[Text | Comparison] = field(default_factory=list)  # for the step being read

    def run(self, expression: ast.expr) -> Any:
        return eval(compile(ast.Expression(expression), "<worked>", "eval"), self.values)

    def within(self, values: dict[str, Any], nodes: dict[str, Node]) -> "Scope":
        return replace(self, values=self.values | values, nodes=self.nodes | nodes)

    def read(self, expression: ast.expr) -> Node:
        """Its value is always what Python gives. Raises TypeError if that is no number."""
        value = self.run(expression)
        if not is_numeric(value):
            raise TypeError(f"{ast.unparse(expression)} is not a number")
        try:
            node = self._formula(expression, value)
            if node is not None and agree(value_of(node), value):
                return node
        except (TypeError, ValueError):  # as when + joins two lists
            pass
        return self._reading(expression, value)

    def _formula(self, expression: ast.expr, value: Any) -> Node | None:
        match expression:
            case ast.Constant(kind="gravity"):
                return Leaf(value, Symbol("g"), "m/s**2")
            case ast.Constant():
                return Leaf(value)
            case ast.Name(name) if name in self.nodes:
                return self.nodes[name]
            case ast.Name("pi") | ast.Attribute(_, "pi"):
                return PI
            case ast.Name(name) | ast.Attribute(_, "g" as name):
                unit = library.LIKELY_UNITS.get(textbook_symbol(name).letter)
                return Leaf(value, textbook_symbol(name), unit)
            case ast.UnaryOp(ast.USub(), operand):
                return total((-1, self.read(operand)))
            case ast.BinOp(left, ast.Add() | ast.Sub() as sign, right):
                second = (1 if isinstance(sign, ast.Add) else -1, self.read(right))
                first = self.read(left)
                is_nothing = isinstance(second[1], Leaf) and second[1].symbol is None
                return first if is_nothing and not self.run(right) else total((1, first), second)
            case ast.BinOp(left, ast.Mult(), right):
                return fraction([self.read(left), self.read(right)])
            case ast.BinOp(left, ast.Div(), right):
                return fraction([self.read(left)], [self.read(right)])
            case ast.BinOp(left, ast.Pow(), right):
                return power(self.read(left), self.read(right))
            case ast.IfExp():
                return self.read(self.branch(expression))
            case ast.Subscript(ast.Dict()):
                return Leaf(value)
            case ast.Subscript(column, place):
                return self.entry(column, None if np.ndim(value) else self.run(place), value)
            case ast.ListComp(entry, [ast.comprehension(target, columns, [])]):
                return self._over(target, columns).read(entry)
            case ast.Call():
                return self.sheet.enter(self, expression) or self._call(expression)
        return None

    def _over(self, target: ast.expr, columns: ast.expr) -> "Scope":
        """The scope inside a comprehension, with each of its variables as a whole column."""
        lists = {n: v for n, v in self.values.items() if type(v) is list and is_numeric(v)}
        inside = self.within({name: np.array(value) for name, value in lists.items()}, {})
        for name, column in in_step(target, columns):
            inside.values[name] = values = np.array(list(self.run(column)))
            is_named = isinstance(column, ast.Name)
            inside.nodes[name] = (
                self.read(column) if is_named else Leaf(values, textbook_symbol(name))
            )
        return inside

    def branch(self, expression: ast.expr) -> ast.expr:
        """The arm of a conditional that is taken. Why it is goes among the reasons."""
        while isinstance(expression, ast.IfExp):
            expression = expression.body if self.decide(expression.test) else expression.orelse
        return expression

    def decide(self, test: ast.expr) -> bool:
        holds = bool(self.run(test))
        self.reasons += self._comparisons(test, holds)
        return holds

    def _comparisons(self, test: ast.expr, holds: bool) -> Iterator[Comparison]:
        """Those that settle the test."""
        match test:
            case ast.BoolOp(joint, parts):
                for part in parts:
                    if bool(self.run(part)) == holds:
                        yield from self._comparisons(part, holds)
                        if holds == isinstance(joint, ast.Or):
                            return
            case ast.UnaryOp(ast.Not(), operand):
                yield from self._comparisons(operand, not holds)
            case ast.Compare(first, signs, rest):
                for sign, (left, right) in zip(signs, pairwise([first, *rest]), strict=True):
                    link = ast.copy_location(ast.Compare(left, [sign], [right]), test)
                    if type(sign) in _SIGNS and bool(self.run(link)) == holds:
                        spelled = _SIGNS[type(sign)][not holds]
                        yield Comparison(self.read(left), spelled, self.read(right))

    def entry(self, column: ast.expr, place: int | None, value: Any) -> Node | None:
        """One entry of a column, or with no `place` some of them."""
        whole = self.read(column)
        if not (isinstance(whole, Leaf) and whole.symbol):
            return None
        number = 0 if place is None else int(place) % len(whole.value) + 1
        return replace(whole, value=value, symbol=whole.symbol._replace(place=number))

    def _call(self, expression: ast.Call) -> Node | None:
        name, arguments = called(expression), expression.args
        if name in library.FORMULAS:
            return self._by_its_formula(expression)
        if name == "pipe_bore":  # "57×3.5"
            outer, wall = map(float, re.split("[×xх]", self.run(arguments[0]).replace(",", ".")))
            walls = fraction([Leaf(2), Leaf(wall, Symbol("δ"), "mm")])
            bore = total((1, Leaf(outer, Symbol("D"), "mm")), (-1, walls))
            return fraction([bore], [Leaf(1000)])
        if is_system(system := self.run(expression.func)):
            return _system_head(system, self.read(arguments[0]))
        if not arguments:
            return None
        is_unchanged = name == "int" and self.run(arguments[0]) % 1 == 0
        if name in ("array", "asarray", "float", "list") or is_unchanged:
            return self.read(arguments[0])
        if name == "radians":
            return fraction([PI, self.read(arguments[0])], [HALF_TURN])
        if name == "degrees":
            return fraction([HALF_TURN, self.read(arguments[0])], [PI])
        if name in ("pow", "power", "square") and len(arguments) == 2 - (name == "square"):
            return power(*[*map(self.read, arguments), Leaf(2)][:2])
        if name == "sum" and isinstance(arguments[0], ast.List | ast.Tuple):
            return total(*((1, self.read(term)) for term in arguments[0].elts))
        if name == "hypot":
            return call("sqrt", total(*((1, power(self.read(a), Leaf(2))) for a in arguments)))
        if _SYNONYMS.get(name, name) in FUNCTIONS:
            return call(_SYNONYMS.get(name, name), *map(self.read, arguments))
        return None

    def bind(self, expression: ast.Call) -> "Scope":
        """The scope inside a call."""
        signature = inspect.signature(self.run(expression.func))
        named = {str(keyword.arg): keyword.value for keyword in expression.keywords}
        given = signature.bind(*expression.args, **named).arguments
        values = {name: parameter.default for name, parameter in signature.parameters.items()}
        values |= {name: self.run(argument) for name, argument in given.items()}
        nodes = {
            name: self.read(given[name]) if name in given else Leaf(value)
            for name, value in values.items()
            if is_numeric(value)
        }
        return self.within(values, nodes)

    def _by_its_formula(self, expression: ast.Call) -> Node:
        inside = self.bind(expression).within({"pi": np.pi, "g": g, "log10": np.log10}, {})
        for parameter in inspect.signature(self.run(expression.func)).parameters:
            node, name = inside.nodes.get(parameter), library.NAMED_ARGUMENTS.get(parameter)
            if node and name and not isinstance(node, Leaf):
                inside.nodes[parameter] = self.sheet.step_for(name, node, replace(self, reasons=[]))
        return inside.read(ast.parse(library.FORMULAS[called(expression)], mode="eval").body)

    def _reading(self, expression: ast.expr, value: Any) -> Leaf:
        reading, at = self.source(expression)
        symbol = textbook_symbol(reading.name) if reading.name else UNNAMED
        return Leaf(value, symbol, reading.unit, exact=False, at=at if reading.name else ())

    def source(self, expression: ast.expr) -> tuple[Reading, tuple[Node, ...]]:
        """Where a value is read, and at which arguments. The words go among the reasons."""
        for inner in (node for node in ast.walk(expression) if isinstance(node, ast.Call)):
            if (found := library.CALLS.get(called(inner))) and found.words:
                self.reasons.append(found.words)
            if tests := library.TESTS.get(called(inner)):
                inside = self.bind(inner)
                any(inside.decide(ast.parse(test, mode="eval").body) for test in tests)
            if called(inner) == "operating_point" and is_system(system := self.run(inner.args[1])):
                curve = _system_head(system, Leaf(1, Symbol("Q"), "m**3/s"))
                self.reasons += [
                    library.CROSSING,
                    Comparison(Leaf(1, Symbol("H"), "m"), "=", curve),
                ]
        match expression:
            case ast.Attribute(_, name) if name in library.ATTRIBUTES:
                return library.ATTRIBUTES[name], ()
            case ast.Call(_, [x, _, column]) if called(expression) == "interp":
                self.reasons.append(library.INTERPOLATED)
                unit = getattr(self.read(column), "unit", None)
                return Reading(getattr(column, "id", ""), unit), self._numbers([x])
            case ast.Call(_, [ast.Name(name), *_]) if called(expression) == "round":
                return Reading("", getattr(self.nodes.get(name), "unit", None)), ()
            case ast.Call(function, arguments) if called(expression) in _REDUCTIONS:
                at = self._numbers(arguments[:1] or [getattr(function, "value", function)])
                return Reading(called(expression), measure(at[0], None).unit if at else None), at
            case ast.Call(_, arguments):
                found = library.CALLS.get(called(expression), Reading("", None))
                return found, self._numbers(arguments)
        return Reading("", None), ()

    def _numbers(self, arguments: list[ast.expr]) -> tuple[Node, ...]:
        plain = (a for a in arguments if not isinstance(a, ast.Starred | ast.GeneratorExp))
        return tuple(measure(self.read(a), None).formula for a in plain if is_numeric(self.run(a)))


def is_system(value: Any) -> bool:
    """By name, since a released assignment has a class of its own day."""
    return type(value).__name__ == "SystemCurve"


def _system_head(system: Any, flow: Node) -> Node:
    loss = fraction([Leaf(system.resistance, exact=False, unit="s**2/m**5"), power(flow, Leaf(2))])
    lift = Leaf(system.static_head, exact=False, unit="m")
    return total((1, lift), (1, loss)) if system.static_head else loss


def in_step(target: ast.expr, columns: ast.expr) -> list[tuple[str, ast.expr]]:
    """The variables of a loop, each with the column that it runs down."""
    is_zip = isinstance(columns, ast.Call) and called(columns) == "zip"
    names = getattr(target, "elts", ()) if is_zip else [target]
    pairs = list(zip(names, getattr(columns, "args", ()) if is_zip else [columns], strict=True))
    if not all(isinstance(name, ast.Name) for name in names):
        raise TypeError("the loop unpacks its entries")
    return [(ast.unparse(name), column) for name, column in pairs]


def called(expression: ast.Call) -> str:
    return str(getattr(expression.func, "id", None) or getattr(expression.func, "attr", ""))
