"""Small tools for syntax trees. No tree is ever changed in place."""

import ast
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import takewhile
from typing import Any

Change = Callable[[ast.AST, ast.AST], ast.AST]  # a node and its copy → what stands in its place

_PLACE: dict[str, Any] = {"lineno": 1, "col_offset": 0}


def rewritten(node: Any, change: Change, kept: Callable[[ast.AST], Any] = lambda _: None) -> Any:
    """A copy, changed from the leaves up. `kept` may give a subtree's result at once."""
    if isinstance(node, list):
        return [rewritten(item, change, kept) for item in node]
    if not isinstance(node, ast.AST) or not node._fields:
        return node
    if ready := kept(node):
        return ready
    new = type(node).__new__(type(node))
    fields = vars(new)
    fields.update(_PLACE, **vars(node))
    for name in node._fields:
        if isinstance(value := fields.get(name), list | ast.AST):
            fields[name] = rewritten(value, change, kept)
    return change(node, new)


def replaced(node: Any, changes: Mapping[Any, Any]) -> Any:
    return rewritten(node, lambda old, new: changes.get(old, new))


def name(identifier: str) -> ast.Name:
    return ast.Name(identifier, ast.Load(), **_PLACE)


def constant(value: Any) -> ast.Constant:
    return ast.Constant(value, **_PLACE)


def call(function: str, *arguments: ast.expr) -> ast.Call:
    return ast.Call(name(function), list(arguments), [], **_PLACE)


def parsed(source: str) -> Any:
    return ast.parse(source, mode="eval").body


def variables(tree: ast.AST) -> set[str]:
    """The names that are given a value here, a function's arguments among them."""
    stored = (n for n in ast.walk(tree) if isinstance(getattr(n, "ctx", 0), ast.Store))
    arguments = {node.arg for node in ast.walk(tree) if isinstance(node, ast.arg)}
    return arguments | {node.id for node in stored if isinstance(node, ast.Name)}


def reads(tree: ast.AST) -> list[str]:
    names = (node for node in ast.walk(tree) if isinstance(node, ast.Name))
    return [node.id for node in names if isinstance(node.ctx, ast.Load)]


def literal(node: ast.AST) -> float | None:
    """The number that is written here, as 1000, -0.25 or 10**-6."""
    match node:
        case ast.Constant(int() | float() as value) if not isinstance(value, bool):
            return value
        case ast.UnaryOp(ast.USub(), operand) if (inner := literal(operand)) is not None:
            return -inner
        case ast.BinOp(ast.Constant(10), ast.Pow(), power) if abs(literal(power) or 99) < 99:
            return 10.0 ** (literal(power) or 0)
    return None


def operands(node: ast.AST) -> Iterator[ast.expr]:
    """The values that an expression is made from; a function's name is not one."""
    if isinstance(node, ast.JoinedStr) or literal(node) is not None:
        return
    for child in ast.iter_child_nodes(node):
        if isinstance(node, ast.Call) and child is node.func:
            if isinstance(child, ast.Attribute):
                yield child.value
        elif isinstance(child, ast.keyword | ast.comprehension | ast.Starred | ast.Slice):
            yield from operands(child)
        elif isinstance(child, ast.expr) and not isinstance(getattr(child, "ctx", 0), ast.Store):
            yield child


def within(node: ast.expr) -> Iterator[ast.expr]:
    yield node
    for operand in operands(node):
        yield from within(operand)


def is_sum(node: ast.AST) -> bool:
    return isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub)


def whole_sum(lineage: Sequence[ast.AST]) -> ast.AST:
    """The sum that the first node is a term of, or else that node."""
    return [lineage[0], *takewhile(is_sum, lineage[1:])][-1]


def terms(node: Any) -> list[ast.expr]:
    return [*terms(node.left), *terms(node.right)] if is_sum(node) else [node]


def steps(tree: ast.AST) -> Iterator[tuple[ast.expr, str]]:
    """Each whole formula, with the name that its result gets, if it gets one."""
    match tree:
        case ast.Assign([target, *_], value):
            yield from _split(value, target)
        case ast.Return(ast.expr() as value):
            yield from _split(value, None)
        case ast.Expr(ast.Call(ast.Attribute(_, "append"), [value])):
            yield value, ""
        case ast.Expr(value) | ast.If(value) | ast.While(value) | ast.For(iter=value):
            yield value, ""
        case ast.arguments(defaults=defaults):
            yield from ((default, "") for default in defaults)
    for child in ast.iter_child_nodes(tree):
        if not isinstance(child, ast.expr):
            yield from steps(child)


def _split(value: ast.expr, target: ast.expr | None) -> Iterator[tuple[ast.expr, str]]:
    match value, target:
        case ast.Dict(keys, values), _:
            for key, item in zip(keys, values, strict=True):
                yield item, _label(key)
        case ast.Call(ast.Name("dict"), [], keywords), _:
            yield from ((keyword.value, keyword.arg or "") for keyword in keywords)
        case ast.Tuple(items), ast.Tuple(targets) if len(items) == len(targets):
            yield from zip(items, map(_label, targets), strict=True)
        case ast.Tuple(items), None if not any(isinstance(i, ast.Starred) for i in items):
            yield from ((item, "") for item in items)
        case ast.Lambda(_, body), _:
            yield body, ""
        case _:
            yield value, _label(target)


def _label(node: ast.expr | None) -> str:
    match node:
        case (
            ast.Name(label) | ast.Constant(str(label)) | ast.Subscript(_, ast.Constant(str(label)))
        ):
            return label
    return ""
