"""Edits of a formula's form: its operators, brackets, functions and order."""

import ast
import copy
import inspect
import math
import sys
from collections.abc import Iterator
from itertools import combinations
from typing import Any

import numpy as np

from hydrokit.tutor import brackets, trees
from hydrokit.tutor.case import Case, Edit, Site
from hydrokit.tutor.trees import constant, literal

_OPERATORS: dict[type, list[tuple[type, str, float]]] = {
    ast.Add: [(ast.Sub, "sign", 1), (ast.Mult, "operator", 2)],
    ast.Sub: [(ast.Add, "sign", 1), (ast.Div, "operator", 2.5), (ast.Mult, "operator", 2.5)],
    ast.Mult: [(ast.Div, "times", 1), (ast.Pow, "power", 1), (ast.Add, "operator", 2)],
    ast.Div: [(ast.Mult, "times", 1), (ast.Sub, "operator", 2.5)],
    ast.Pow: [(ast.Mult, "power", 1.5)],
    ast.FloorDiv: [(ast.Div, "whole_division", 0.5)],
}
_COMPARISONS = (ast.Lt, ast.Gt, ast.LtE, ast.GtE)
# Functions that are taken for one another, by their names in numpy.
_FAMILIES = (
    ("sin", "cos", "tan", "arcsin", "arccos", "arctan", "asin", "acos", "atan"),
    ("log", "log10", "log2", "exp"),
    ("ceil", "floor", "round", "int", "trunc"),
    ("radians", "degrees", "deg2rad", "rad2deg"),
    ("min", "max", "sum", "mean"),
    ("argmin", "argmax"),
    ("sqrt", "cbrt", "square"),
    ("any", "all"),
)
_LEFT_OUT = ("abs", "sin", "cos", "tan", "arctan", "log10", "ceil", "round")
_POWERS = (2, 0.5, 3, 1 / 3)
_EXPONENTS = (2, 3, 4, 5, 0.5, 0.25, 1 / 3, 2 / 3, 0.75, 4 / 3, 1.5)


def rewrites(case: Case, site: Site) -> Iterator[Edit]:
    node = site.node
    if len(site.nodes) > 1:
        return
    parent = case.program.parents[node]
    for kind, new, cost, *subject in _forms(case, node, parent):
        line = node.right.lineno if isinstance(node, ast.BinOp) and kind != "power" else 0
        yield Edit(kind, {node: new}, cost, subject, line)
    yield from _exchanges(node, parent)
    if brackets.is_arithmetic(node) and not brackets.is_arithmetic(parent):
        for new, near in brackets.regrouped(node):
            is_long = node.lineno != node.end_lineno  # then a sign names its line better
            yield Edit("brackets", {node: new}, 1.1 + 0.5 * is_long, line=near.lineno)


def _forms(case: Case, node: ast.expr, parent: ast.AST) -> Iterator[tuple[Any, ...]]:
    match node:
        case ast.BinOp(left, operator, right):
            for other, kind, cost in _OPERATORS.get(type(operator), ()):
                if other is not ast.Pow or _is_a_number(right):
                    yield kind, ast.BinOp(left, other(), right), cost
            yield from _lesser(case, node)
        case ast.UnaryOp(ast.Not(), operand):
            yield "condition", operand, 1
        case ast.Compare(left, operators, others):
            for place, other in ((p, o) for p in range(len(operators)) for o in _COMPARISONS):
                changed = [*operators[:place], other(), *operators[place + 1 :]]
                yield "comparison", ast.Compare(left, changed, others), 1
        case ast.BoolOp(operator, values):
            other = ast.Or if isinstance(operator, ast.And) else ast.And
            yield "condition", ast.BoolOp(other(), values), 1
            yield from (("condition", value, 2) for value in values)
        case ast.IfExp(test, body, otherwise):
            yield "condition", ast.IfExp(test, otherwise, body), 1.5
        case ast.Subscript(value, index) if not isinstance(index, ast.Slice | ast.Tuple):
            moved = [ast.BinOp(index, ast.Add(), constant(step)) for step in (1, -1)]
            for item in (*moved, constant(0), constant(-1)):
                yield "index", ast.Subscript(value, item, ast.Load()), 1.5
        case ast.Attribute(value):
            for other in getattr(_value(case, value), "_fields", ()):
                yield "variable", ast.Attribute(value, other, ast.Load()), 1.5, ast.unparse(node)
        case ast.Call(function, arguments):
            called = getattr(function, "attr", getattr(function, "id", ""))
            for instead in _other_functions(case, node, called):
                yield "function", ast.Call(instead, arguments, node.keywords), 1, called
            if len(arguments) == 1:
                yield "extra_function", arguments[0], 1.2, called
    if isinstance(parent, ast.BinOp) and isinstance(parent.op, ast.Pow) and node is parent.right:
        yield from (("power", constant(power), 1.2) for power in _EXPONENTS)
        yield "power", ast.UnaryOp(ast.USub(), node), 1
    elif _is_a_quantity(case, node, parent):
        if not case.is_factor(node) or isinstance(node, ast.UnaryOp):
            yield "sign", ast.UnaryOp(ast.USub(), node), 1.4
        if literal(node) is None:
            yield from _wrapped(case, node)


def _is_a_number(node: ast.expr) -> bool:
    return not trees.reads(node)


def _is_a_quantity(case: Case, node: ast.expr, parent: ast.AST) -> bool:
    is_index = isinstance(parent, ast.Subscript) and node is parent.slice
    return not is_index and not isinstance(_value(case, node), bool | str | tuple | dict)


def _lesser(case: Case, node: ast.BinOp) -> Iterator[tuple[Any, ...]]:
    left, right = node.left, node.right

    def without(factor: ast.expr, rest: ast.expr) -> tuple[str, ast.expr, float]:
        if not case.is_steady(factor):
            return "extra_factor", rest, 1.3
        size = math.log10(abs(np.nanmax(case.sizes(factor))) or 1)
        return "tens" if abs(size - round(size)) < 0.002 else "factor", rest, 1.7

    match node.op:
        case ast.Add():
            yield from (("extra_term", left, 0.7), ("extra_term", right, 0.7))
        case ast.Sub():
            yield from (("extra_term", left, 0.7), ("extra_term", right, 2.5))
            yield "order", ast.BinOp(right, ast.Sub(), left), 1
        case ast.Mult():
            yield from (without(right, left), without(left, right))
            if isinstance(left, ast.BinOp) and literal(right):  # a·b·2 for a·b²
                yield (
                    "power",
                    ast.BinOp(left.left, left.op, ast.BinOp(left.right, ast.Pow(), right)),
                    1,
                )
        case ast.Div():
            yield without(right, left)
            yield "upside_down", ast.BinOp(right, ast.Div(), left), 1
            if isinstance(left, ast.BinOp) and isinstance(left.op, ast.Mult):  # a·b/c is a·(b/c)
                ratio = ast.BinOp(left.right, ast.Div(), right)
                for kind, power in (("upside_down", -1), ("power", 2), ("root", 0.5)):
                    raised = ast.BinOp(ratio, ast.Pow(), constant(power))
                    yield kind, ast.BinOp(left.left, ast.Mult(), raised), 1 if power < 0 else 1.4
        case ast.Pow():
            yield "power", left, 1.3


def _wrapped(case: Case, node: ast.expr) -> Iterator[tuple[Any, ...]]:
    called = getattr(case.program.parents[node], "func", None)
    if called and ast.unparse(called).endswith("min"):  # the nearest to zero was meant
        yield "lost_function", ast.Call(_numpy("abs"), [node], []), 0.9
    # A power of a constant is just another constant.
    is_constant = case.is_steady(node) and isinstance(node, ast.BinOp)
    for power in _POWERS:
        kind = "power" if power > 1 else "root"
        cost = 1.4 + (power in _POWERS[2:]) + is_constant
        yield kind, ast.BinOp(node, ast.Pow(), constant(power)), cost
    yield "upside_down", ast.BinOp(constant(1), ast.Div(), node), 1.8
    yield "complement", ast.BinOp(constant(1), ast.Sub(), node), 2
    for function in _LEFT_OUT:
        kind = "rounding" if function in ("ceil", "round") else "lost_function"
        yield kind, ast.Call(_numpy(function), [node], []), 2.2


def _exchanges(node: ast.expr, parent: ast.AST) -> Iterator[Edit]:
    """Two arguments, or two quantities of one formula, each in the other's place."""
    if isinstance(node, ast.Call) and len(node.args) > 1:
        pairs = combinations(node.args, 2)
        yield from (Edit("arguments", {a: b, b: a}, 1.2) for a, b in pairs)
    elif isinstance(node, ast.BinOp) and not isinstance(parent, ast.BinOp):
        leaves = [n for n in trees.within(node) if isinstance(n, ast.Name | ast.Constant)]
        for a, b in combinations(leaves, 2):
            if type(a) is type(b) and ast.unparse(a) != ast.unparse(b):
                new = trees.replaced(node, {a: b, b: a})
                yield Edit("exchanged", {node: new}, 1.9, line=a.lineno)


def _numpy(function: str) -> ast.expr:
    return ast.Attribute(trees.name("_tutor_numpy"), function, ast.Load())


def _value(case: Case, node: ast.AST) -> Any:
    return getattr(case.seen(node), "value", None)


def _other_functions(case: Case, node: ast.Call, called: str) -> Iterator[ast.expr]:
    for family in (family for family in _FAMILIES if called in family):
        for other in family:
            if other in ("min", "max", "round"):
                yield trees.name(other)
            elif other in ("ceil", "floor"):  # whole numbers, which may be used as counts
                yield ast.Attribute(trees.name("_tutor_math"), other, ast.Load())
            if other not in ("int", "asin", "acos", "atan"):
                yield _numpy(other)
    scope = case.scope(node)
    if isinstance(node.func, ast.Attribute):
        owner = _value(case, node.func.value)
        if type(owner).__module__.startswith("hydrokit."):
            for other in _public_functions(type(owner)):
                method = copy.copy(node.func)
                method.attr = other
                yield method
    elif home := getattr(scope.get(called), "__module__", None):
        if home == "__main__":  # the student's own helpers
            helpers = (n for n, value in scope.items() if getattr(value, "__module__", 0) == home)
            yield from (trees.name(n) for n in helpers if n != case.program.listing.entry)
        elif home.startswith("hydrokit.") and home.count(".") == 1:
            module = trees.call("__import__", constant("hydrokit"))
            for other in _public_functions(sys.modules[home], home):
                inside = ast.Attribute(module, home.split(".")[1], ast.Load())
                yield ast.Attribute(inside, other, ast.Load())


def _public_functions(holder: Any, module: str | None = None) -> list[str]:
    return [
        name
        for name, value in vars(holder).items()
        if name[0] != "_"
        and (inspect.isfunction(value) or inspect.isclass(value))
        and module in (None, value.__module__)
    ]
