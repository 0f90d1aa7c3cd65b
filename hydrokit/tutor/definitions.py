"""A repair where a variable is used, for a slip that may as well be where it is set."""

import ast

from hydrokit.tutor import trees
from hydrokit.tutor.case import Case, Edit

TERMS = ("lost_term", "constant_term")


def set_just_above(case: Case, edit: Edit) -> int | None:
    """The other line to name: the term of `q / (ring - hub)` may be missing from `ring`."""
    step = _defining_step(case, edit)
    if step is None or case.program.lineage(step)[-1] is not case.program.lineage(edit.node)[-1]:
        return None
    return step.lineno if step.end_lineno == edit.node.lineno - 1 else None


def _defining_step(case: Case, edit: Edit) -> ast.expr | None:
    node, new = edit.node, edit.changes[edit.node]
    if edit.kind == "lost_factor" and _is_a_count(case, getattr(new, "right", None)):
        steps = (_set_for_one_use(case, name) for name in trees.reads(case.step_of(node)))
        return max(filter(None, steps), key=lambda step: step.lineno, default=None)
    match node:
        case ast.Call(ast.Name("sum"), [ast.Name(name)]) if edit.kind in TERMS:
            step = _set_for_one_use(case, name)
            return step if isinstance(step, ast.List | ast.Tuple) else None
        case ast.Name(name):
            is_negated = edit.kind == "sign" and isinstance(new, ast.UnaryOp)
            if is_negated or (edit.kind in TERMS and case.is_factor(node)):
                return _set_for_one_use(case, name)
    return None


def _is_a_count(case: Case, factor: ast.expr | None) -> bool:
    """As of tubes or inlets, among which the flow may be shared at any step."""
    name = getattr(factor, "id", "")
    if name not in case.landmarks.quantities or case.goal.units[name].name:
        return False
    return all(float(size).is_integer() for size in case.landmarks.quantities[name])


def _set_for_one_use(case: Case, name: str) -> ast.expr | None:
    """Otherwise the two places would not take the same repair."""
    steps = [step for step, named in case.program.steps.items() if named == name]
    uses = [n for n in case.program.parents if isinstance(n, ast.Name) and n.id == name]
    is_own = name not in case.goal.parts and name not in case.goal.arguments[0]
    return steps[0] if is_own and len(steps) == 1 and len(uses) == 2 else None
