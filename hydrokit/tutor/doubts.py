"""Reasons not to name a line, though an edit of it mends the answer.

Any step can be given values that make up for a slip before it. So a step is blamed without an
exact small edit only if all that it is computed from is known to be right.
"""

import ast
import math
from collections.abc import Iterable

from hydrokit.tutor.case import Case, Repair
from hydrokit.tutor.program import LONG_LOOP

# A constant mends the answer at any step that it passes through.
FITS_ANYWHERE = {
    "tens", "factor", "gravity", "constant_term", "number", "some_number", "lost_factor",
}  # fmt: skip


def cleared(case: Case) -> set[ast.expr]:
    """The steps from which a right one is computed.

    One that looks wrong may still feed a right one, as through a comparison. It is left in
    doubt, unless runs are too slow for that.
    """
    sources = _sources(case, filter(case.is_evidently_right, case.program.steps), ())
    is_slow = case.program.longest > LONG_LOOP
    return {s for s in sources if is_slow or (case.is_confirmed(s) and not case.is_copy(s))}


def only_unknown_step(case: Case) -> ast.expr | None:
    """No edit is needed to blame the one formula on the way to the answer that is not right."""
    unknown = [
        step
        for step in case.suspects - cleared(case)
        if isinstance(step, ast.BinOp | ast.Call | ast.Subscript | ast.IfExp)
        and not (case.is_confirmed(step) or math.isnan(case.sizes(step)[case.order[0]]))
    ]
    is_alone = len(unknown) == 1 and not case.is_steady(unknown[0])
    return unknown[0] if is_alone and case.target in case.goal.measured else None


def is_doubtful(case: Case, repair: Repair, is_exhaustive: bool) -> bool:
    step = case.step_of(repair.edit.node)
    is_passed_on = isinstance(step, ast.Name) and not case.is_run_once(step)
    if repair.is_vague and (is_passed_on or case.is_returned_name(repair.edit.node)):
        return True
    is_part = case.program.steps[step] in case.goal.parts
    if repair.is_vague and repair.left_wrong and not is_part and _sources(case, [step], ()):
        return True
    if not repair.is_confirmed:
        # Numbers that are the same on every set are easily shuffled into the right answer.
        is_shuffled = repair.edit.kind == "index" and case.target in case.goal.measured
        if is_shuffled or (repair.left_wrong and isinstance(step, ast.List)):
            return True
        is_answer = repair.edit.node is step and is_part
        needs_confirming = repair.is_vague and case.target in case.goal.measured and not is_answer
        is_free = repair.is_vague or repair.edit.kind in FITS_ANYWHERE
        if needs_confirming or (is_free and case.is_evidently_right(step)):
            return True
    is_hasty = not is_exhaustive and (bool(repair.left_wrong) or not repair.is_confirmed)
    if is_hasty and not repair.is_confirmed and repair.edit.kind in FITS_ANYWHERE:
        return True
    is_loose = is_hasty or bool(repair.left_wrong)
    is_returned = case.is_returned_name(repair.edit.node)
    if not (repair.is_vague or is_returned or (is_loose and repair.edit.cost > 2.5)):
        return False
    confirmed = [s for s in case.program.steps if case.is_confirmed(s)]
    varying = [s for s in confirmed if not case.is_steady(s)]
    known = {*confirmed, *(() if is_returned else _sources(case, varying, ()))}
    unknown = _sources(case, [step], known) - {step}
    return any(is_returned or source in case.suspects for source in unknown)


def _sources(case: Case, steps: Iterable[ast.expr], known: Iterable[ast.expr]) -> set[ast.expr]:
    """The steps that these are computed from, short of the known ones."""
    found: set[ast.expr] = set()
    waiting, known = list(steps), set(known)
    for step in waiting:
        reads = {node.id for node in ast.walk(step) if isinstance(node, ast.Name)}
        for other in case.program.steps.keys() - found - known:
            if reads & _feeds(case, other, step):
                found.add(other)
                waiting.append(other)
    return found


def _feeds(case: Case, step: ast.expr, reader: ast.expr) -> set[str]:
    """The names by which a step's value may reach another step."""
    holders = case.program.lineage(step)
    statement = next(holder for holder in holders if not isinstance(holder, ast.expr | ast.keyword))
    home = next((holder for holder in holders if isinstance(holder, ast.FunctionDef)), None)
    around = case.program.lineage(reader)
    if home and home not in around:
        return {home.name}
    in_one_loop = any(isinstance(h, ast.For | ast.While) and h in around for h in holders)
    if (
        home
        and not in_one_loop
        and (step.lineno, step.col_offset) > (reader.lineno, reader.col_offset)
    ):
        return set()
    match statement:
        case ast.Assign(targets):
            names = (node for target in targets for node in ast.walk(target))
            stored = {node.id for node in names if isinstance(node, ast.Name)}
            return {case.program.steps[step]} & stored or stored
        case ast.Expr(ast.Call(ast.Attribute(ast.Name(name)))):  # as `heads.append(H)`
            return {name}
    return set()
