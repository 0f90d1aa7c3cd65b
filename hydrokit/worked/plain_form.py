"""A student's function, rewritten so that each given and each answer has the course's name."""

import ast
from collections.abc import Mapping, Sequence

from hydrokit.worked.expressions import called


def plain_form(
    function: ast.FunctionDef, givens: Mapping[str, str], answers: Sequence[str]
) -> None:
    """In place. `givens` are by parameter; `answers` are in the order of a returned tuple."""
    _rename(function, givens)
    function.body = _flattened(function.body, answers)
    stored = {node.id for node in _names(function) if isinstance(node.ctx, ast.Store)}
    for statement in function.body[-len(answers) - 1 :]:
        match statement:  # after `return {"h_act": dh}`, dh was h_act all along
            case ast.Assign([ast.Name(answer)], ast.Name(own)) if answer in answers:
                is_only = sum(node.id == answer for node in _names(function)) == 1
                if is_only and own in stored - {*answers, *givens.values()}:
                    function.body.remove(statement)
                    _rename(function, {own: answer})
    for node in ast.walk(function):
        if isinstance(node, ast.Constant) and node.value in (9.81, 9.8):
            node.kind = "gravity"  # so it is printed as g, and gives the result its unit
    ast.fix_missing_locations(function)


def _names(tree: ast.AST) -> list[ast.Name]:
    return [node for node in ast.walk(tree) if isinstance(node, ast.Name)]


def _rename(function: ast.FunctionDef, new: Mapping[str, str]) -> None:
    """A variable of the student's that has one of the new names gives way."""
    changed = {f"{name}": f"{name}_own" for name in new.values()} | dict(new)
    for node in ast.walk(function):
        if isinstance(node, ast.Name):
            node.id = changed.get(node.id, node.id)
        elif isinstance(node, ast.arg):
            node.arg = changed.get(node.arg, node.arg)


def _flattened(statements: Sequence[ast.stmt], answers: Sequence[str]) -> list[ast.stmt]:
    found: list[ast.stmt] = []
    for statement in statements:
        match statement:
            case ast.If():
                statement.body = _flattened(statement.body, answers)
                statement.orelse = _flattened(statement.orelse, answers)
                found.append(statement)
            case ast.Try(body):
                found += _flattened(body, answers)
            case ast.Return(ast.expr() as value):
                found += _assigned(_by_answer(value, answers), statement)
                found.append(ast.Return(ast.Constant(0)))
            case ast.Assign([ast.Name()], value) if entries := _entries(value, answers):
                found += [*_assigned(entries, statement), statement]
            case ast.Assign([ast.Subscript(_, ast.Constant(str(name)))], value) if name in answers:
                found += _assigned({name: value}, statement)
                statement.value = ast.Name(name, ast.Load())
                found.append(statement)
            case ast.Assign([ast.Name(name)], value):
                found += _assigned({name: value}, statement)
            case _:
                found.append(statement)
    return found


def _entries(value: ast.expr, answers: Sequence[str]) -> dict[str, ast.expr]:
    """The answers in a dictionary that is written out."""
    pairs: list[tuple[object, ast.expr]] = []
    if isinstance(value, ast.Dict):
        keys = (getattr(key, "value", None) for key in value.keys)
        pairs += zip(keys, value.values, strict=True)
    elif isinstance(value, ast.Call) and called(value) == "dict":
        pairs += ((keyword.arg, keyword.value) for keyword in value.keywords)
    return {str(name): entry for name, entry in pairs if name in answers}


def _by_answer(value: ast.expr, answers: Sequence[str]) -> dict[str, ast.expr]:
    if entries := _entries(value, answers):
        return entries
    if len(answers) == 1:
        return {answers[0]: value} if not isinstance(value, ast.Name) else {}
    return dict(zip(answers, getattr(value, "elts", ()), strict=False))


def _assigned(values: Mapping[str, ast.expr], place: ast.stmt) -> list[ast.stmt]:
    """A rounding is a step of its own, after the formula."""
    found: list[ast.stmt] = []

    def assign(name: str, value: ast.expr) -> None:
        if getattr(value, "id", "") != name:
            statement = ast.Assign([ast.Name(name, ast.Store())], value)
            is_first = not found  # the comments beside a statement are told once
            found.append(ast.copy_location(statement, place) if is_first else statement)
            statement.lineno = place.lineno if is_first else 0
            statement.end_lineno = place.end_lineno if is_first else 0

    for name, value in values.items():
        if isinstance(value, ast.Call) and called(value) == "round" and value.args:
            assign(name, value.args[0])
            value = ast.Call(
                value.func, [ast.Name(name, ast.Load()), *value.args[1:]], value.keywords
            )
        assign(name, value)
    return found
