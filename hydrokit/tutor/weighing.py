"""How likely it is that a repair undoes the very slip that was made."""

import ast
import math
from collections.abc import Sequence

from hydrokit.tutor import trees
from hydrokit.tutor.case import FITTED, FORMULA, Case, Edit, Repair, right_parts
from hydrokit.tutor.goal import Fits
from hydrokit.tutor.landmarks import columns, spread
from hydrokit.tutor.program import Trace

# What counts for and against a repair, in the units of an edit's cost.
PER_LANDMARK = 1.4
PER_PART_LEFT_WRONG = 3.0
PER_DIGIT_OF_MISFIT = 3.0
PER_IDLE_VARIABLE = 1.0
PER_NAMESAKE = 1.4  # a variable that holds what its name promises
FOR_A_RETURNED_NAME = 0.8
FOR_A_RIGHT_STEP = 0.8
FOR_A_MERE_COPY = -0.8  # `b = beta` is what remains when something is forgotten
FOR_A_HELPER = -0.7  # whose result is wrong, against making up for that where it is called
FOR_CHANCE = 2.0  # five choices are few, and many an edit gets them all right
SLIPS_OF_A_CHOICE = {
    "comparison", "condition", "index", "word", "function", "rounding", "variable", "number",
    "some_number", "tens", "unconverted", "constant_term", "lost_term", "sign", "arguments",
}  # fmt: skip
FOR_MAKING_UP = 2.0  # for a wrong variable where it is used, and not where it is worked out
FOR_A_USE = 0.6  # the same, for a constant or a term
SLIPS_OF_A_DEFINITION = {"formula", "atmosphere", "radians", "celsius"}
FOR_A_BLIND_TERM = 0.4  # that the student never worked out, added to a step that stays unknown
FOR_A_CONVERSION = 1.0  # which has no other quantity in it
FOR_SEVERAL_PLACES = 0.5  # of one number
FOR_A_WHOLE_CALL = 0.55  # what is looked up is usually kept as it is
FOR_A_TABLE = 2.2  # any answer that is read from one can be written into it
SLIPS_OF_A_TABLE = {"number", "some_number", "tens"}
ROUGHNESS = 1.5  # the most that a misfit costs, where right methods differ
NOISE = 3e-4  # that π as 3.14 and such leave in right work


def weighed(case: Case, edit: Edit, fits: Sequence[Fits], traces: Sequence[Trace]) -> Repair:
    program, goal, step = case.program, case.goal, case.step_of(edit.node)
    right = right_parts(fits)
    left_wrong = [part for part in goal.parts if part not in right]
    worked_out = (s for s in program.steps if s is step or not case.is_copy(s))
    values = [(each, column) for each in worked_out for column in columns(traces, each)]
    namesakes = sum(case.landmarks.suits(program.steps[each], column) for each, column in values)
    moved = [p for p in right if any(a[p] != b[p] for a, b in zip(fits, case.fits, strict=True))]
    misfit = _misfit(fits, moved)
    cost = (
        edit.cost
        + _misfit(fits, right)
        + PER_PART_LEFT_WRONG * len(left_wrong)
        + PER_IDLE_VARIABLE * _idle_variables(case, edit)
        + handicap(case, edit)
        - PER_LANDMARK * case.landmarks.worth(column for _, column in values)
        - PER_NAMESAKE * namesakes
    )
    is_vague = edit.kind == "formula" or edit.cost + misfit > FORMULA + 0.5
    is_confirmed = isinstance(step, ast.Compare | ast.BoolOp) or case.landmarks.confirm(
        traces, step
    )
    if edit.kind == "lost_term" and edit.cost >= FITTED and not is_confirmed:
        cost += FOR_A_BLIND_TERM
    on_course = {s for s, column in values if case.landmarks.holds(column, 1) and spread(column)}
    return Repair(edit, cost, left_wrong, is_confirmed, is_vague, misfit, on_course, fits, traces)


def polished(case: Case, repair: Repair, ideal: Repair) -> Repair:
    """A rough method misses the landmarks, so its repair is weighed as if it had met them."""
    before, after = (
        max(abs(f[case.target].gap or 0) for f in each) for each in (case.fits, repair.fits)
    )
    if not case.is_rough or repair.misfit <= ROUGHNESS or after > before / 4:
        return repair
    exact = weighed(case, repair.edit, ideal.fits, ideal.traces)
    is_vague = exact.is_vague or repair.edit.cost + ROUGHNESS > FORMULA - 0.5
    return exact._replace(cost=exact.cost + ROUGHNESS, misfit=ROUGHNESS, is_vague=is_vague)


def handicap(case: Case, edit: Edit) -> float:
    """For the place of an edit."""
    return for_the_step(case, case.step_of(edit.node)) + _for_the_edit(case, edit)


def _for_the_edit(case: Case, edit: Edit) -> float:
    if edit.kind in ("lost_term", "lost_factor"):
        if _is_conversion(case, case.step_of(edit.node)):
            return FOR_A_CONVERSION
        if case.is_returned_name(edit.node):
            return FOR_A_RETURNED_NAME
    is_whole = edit.kind == "variable" and edit.node in case.program.steps
    if case.target not in case.goal.measured and (is_whole or edit.kind not in SLIPS_OF_A_CHOICE):
        return FOR_CHANCE
    if len(set(map(case.step_of, edit.changes))) > 1 and not isinstance(edit.node, ast.Name):
        return FOR_SEVERAL_PLACES
    if isinstance(case.program.parents[edit.node], ast.List) and edit.kind not in SLIPS_OF_A_TABLE:
        return FOR_A_TABLE * isinstance(edit.node, ast.Constant)
    if isinstance(edit.node, ast.List) and edit.node not in case.program.steps:
        return FOR_A_TABLE * (edit.kind not in SLIPS_OF_A_TABLE)
    is_added = edit.kind in ("lost_term", "lost_factor", "factor", "tens", "constant_term")
    if is_added and isinstance(edit.node, ast.Call) and edit.node in case.program.steps:
        return FOR_A_WHOLE_CALL
    name = getattr(edit.node, "id", None)
    is_use = name in case.program.steps.values() and edit.node not in case.program.steps
    if edit.kind == "lost_term" and case.is_factor(edit.node):  # brackets must be lost with it
        return FOR_MAKING_UP / (2 if is_use else 4)
    if is_use and is_added and _is_unexplained(case, name):
        return FOR_A_USE
    return FOR_MAKING_UP * (is_use and edit.kind in SLIPS_OF_A_DEFINITION)


def _is_unexplained(case: Case, name: str | None) -> bool:
    """Whether the variable holds nothing that a right solution is known to pass."""
    steps = (step for step, named in case.program.steps.items() if named == name)
    return not any(case.is_confirmed(step) and not case.is_steady(step) for step in steps)


def _is_conversion(case: Case, step: ast.expr) -> bool:
    """As `mu = mu / 1000`."""
    name = case.program.steps[step]
    return name in case.goal.arguments[0] and set(trees.reads(step)) == {name}


def for_the_step(case: Case, step: ast.expr) -> float:
    if case.is_returned_name(step):
        return FOR_A_RETURNED_NAME * (3 if ast.unparse(step) == case.program.steps[step] else 1)
    if isinstance(step, ast.Name):
        return FOR_A_MERE_COPY if case.is_run_once(step) else FOR_A_RETURNED_NAME
    if case.is_evidently_right(step):
        return FOR_A_RIGHT_STEP
    homes = (node.name for node in case.program.lineage(step) if isinstance(node, ast.FunctionDef))
    is_returned = isinstance(case.program.parents[step], ast.Return)
    return FOR_A_HELPER * (is_returned and next(homes) != case.program.listing.entry)


def _misfit(fits: Sequence[Fits], parts: Sequence[str]) -> float:
    """A gap that is the same on every set comes from a rounded constant, and counts for less."""
    rows = ([each[part].gap or 0 for each in fits] for part in parts)
    gaps = (max((max(row) - min(row)) / 2, abs(sum(row)) / len(row) / 8, NOISE) for row in rows)
    digits = [math.log10(gap / NOISE) for gap in gaps] or [0]
    return PER_DIGIT_OF_MISFIT * (max(digits) + sum(digits) / len(digits)) / 2


def _idle_variables(case: Case, edit: Edit) -> int:
    """How many more are never read after the edit. A slip tends to leave one unused."""
    before, after = case.reads, case.reads.copy()
    for old, new in edit.changes.items():
        after.subtract(trees.reads(old))
        after.update(trees.reads(new))
    variables = {*case.program.steps.values(), *case.goal.arguments[0]}
    idle = sum(bool(before[name]) - bool(after[name] > 0) for name in variables)
    return max(-1, min(idle, 1 if edit.kind != "formula" else 0))
