"""Slow work that only serves later wrong answers need not be run for every edit."""

import ast
import copy
from collections.abc import Iterator, Sequence
from dataclasses import replace

from hydrokit.tutor import trees
from hydrokit.tutor.case import Case, Repair
from hydrokit.tutor.program import LONG_LOOP, Program

SLOW = 150  # steps in one run


def shortened(case: Case) -> Case:
    """With such work left out, if the function then gives the same wrong answer much sooner."""
    listing = case.program.listing
    defined = (statement.tree for statement in listing.statements)
    function = next((t for t in defined if getattr(t, "name", "") == listing.entry), None)
    if not isinstance(function, ast.FunctionDef):
        return case
    for parts, body in _shorter_bodies(case, function.body):
        dropped = ast.Module([line for line in function.body if line not in body], [])
        # A slip may cut short a `while` that would be long once it is mended.
        may_be_long = any(isinstance(node, ast.While) for node in ast.walk(dropped))
        # The right answers rule out many an edit, so they are given up less readily.
        slow = SLOW if set(case.right) <= set(parts) else LONG_LOOP
        if not (may_be_long or case.program.longest > slow):
            continue
        short = copy.copy(function)
        short.body = body
        statements = (
            replace(s, tree=short) if s.tree is function else s for s in listing.statements
        )
        program = Program(replace(listing, statements=tuple(statements)), case.program.deadline)
        cut = Case(program, replace(case.goal, parts=parts), case.landmarks)
        pairs = zip(cut.fits, case.fits, strict=True)
        is_same = all(new[part] == old[part] for new, old in pairs for part in parts)
        if is_same and (may_be_long or 1.5 * program.longest < case.program.longest):
            return cut
    return case


def spoils_the_rest(whole: Case, short: Case, repair: Repair) -> bool:
    """Whether a repair of the shortened function spoils a right answer that was left out."""
    left_out = set(whole.right) - set(short.goal.parts)
    if not left_out:
        return False
    fits = whole.run(whole.program.build(repair.edit.changes), whole.order[0])
    return not all(fits[part].is_right for part in left_out)


def _shorter_bodies(
    case: Case, body: Sequence[ast.stmt]
) -> Iterator[tuple[list[str], list[ast.stmt]]]:
    """For the target with the answers that are right, and then for it alone."""
    answers = {part: trees.name(part) for part in case.goal.parts} | _answers(body[-1])
    for kept in dict.fromkeys([(case.target, *case.right), (case.target,)]):
        parts = [part for part in case.goal.parts if part in kept]
        returned = ast.Dict([*map(trees.constant, parts)], [answers[part] for part in parts])
        ending = ast.copy_location(ast.Return(ast.copy_location(returned, body[-1])), body[-1])
        needed = _needed([*body[:-1], ending])
        if len(needed) < len(body):
            yield parts, needed


def _answers(last: ast.stmt) -> dict[str, ast.expr]:
    found = [*trees.steps(last)] if isinstance(last, ast.Return) else []
    return {label or ast.unparse(value): value for value, label in found}


def _needed(body: Sequence[ast.stmt]) -> list[ast.stmt]:
    """The last line, and each line before it that may change what a kept one reads."""
    kept, names = [body[-1]], set(trees.reads(body[-1]))
    for line in reversed(body[:-1]):
        if names & _may_change(line) or _may_return(line):
            kept.insert(0, line)
            names |= set(trees.reads(line))
    return kept


def _may_change(node: ast.AST) -> set[str]:
    """A change that this misses gives other answers, and then the function is left whole."""
    match node:
        case ast.FunctionDef(name) | ast.ClassDef(name) | ast.Name(name, ast.Store()):
            return {name}
        case ast.alias(name, alias):
            return {alias or name.partition(".")[0]}
        case ast.Subscript(holder, _, ast.Store()) | ast.Expr(ast.Call(ast.Attribute(holder))):
            return set(trees.reads(holder))
    return set().union(*map(_may_change, ast.iter_child_nodes(node)))


def _may_return(line: ast.stmt) -> bool:
    returns = (isinstance(node, ast.Return) for node in ast.walk(line))
    return not isinstance(line, ast.FunctionDef) and any(returns)
