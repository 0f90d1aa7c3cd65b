"""A long loop that comes after the first wrong answer need not be run for every edit."""

import ast
import copy
from dataclasses import replace

from hydrokit.tutor import trees
from hydrokit.tutor.case import Case
from hydrokit.tutor.program import LONG_LOOP, Program


def shortened(case: Case) -> Case:
    """With the function cut off before such a loop, if it gives the same wrong answer there."""
    listing = case.program.listing
    defined = (statement.tree for statement in listing.statements)
    function = next((t for t in defined if getattr(t, "name", "") == listing.entry), None)
    if not isinstance(function, ast.FunctionDef):
        return case
    end = 1 + max(
        (n for n, line in enumerate(function.body) if case.target in trees.variables(line)),
        default=len(function.body),
    )
    short, rest = copy.copy(function), ast.Module(function.body[end:], [])
    # A slip may cut short a `while` that would be long once it is mended.
    may_be_long = any(isinstance(node, ast.While) for node in ast.walk(rest))
    if not rest.body or not (may_be_long or case.program.longest > LONG_LOOP):
        return case
    short.body = function.body[:end]
    parts = [p for p in case.goal.parts if p in trees.variables(short) - trees.variables(rest)]
    ending = ast.parse(f"return dict({', '.join(f'{part}={part}' for part in parts)})").body[0]
    short.body.append(ast.increment_lineno(ending, function.body[-1].lineno - 1))
    statements = (replace(s, tree=short) if s.tree is function else s for s in listing.statements)
    program = Program(replace(listing, statements=tuple(statements)), case.program.deadline)
    cut = Case(program, replace(case.goal, parts=parts), case.landmarks)
    pairs = zip(cut.fits, case.fits, strict=True)
    is_same = all(new[part] == old[part] for new, old in pairs for part in parts)
    return cut if is_same and (may_be_long or 2 * program.longest < case.program.longest) else case
