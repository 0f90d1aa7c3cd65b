"""Two slips that spoil the same answer, so that no one edit mends it."""

import ast
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hydrokit.tutor import trees
from hydrokit.tutor.case import Case, Site
from hydrokit.tutor.guards import Runaway
from hydrokit.tutor.listing import Listing
from hydrokit.tutor.program import size_of
from hydrokit.tutor.rewrites import rewrites


def with_one_mended(case: Case) -> Iterator[Listing]:
    """The code, with a step that misses a landmark edited to meet it."""
    for step in case.program.steps:
        is_open = step in case.suspects and case.seen(step) and case.is_single(step)
        is_open = is_open and not case.is_returned_name(step)
        if is_open and not case.is_steady(step) and not case.is_evidently_right(step):
            for formula in _meeting_a_landmark(case, step):
                changes = {step: _placed(formula, step)}
                old = case.program.listing
                new = (replace(s, tree=trees.replaced(s.tree, changes)) for s in old.statements)
                yield replace(old, statements=tuple(new))


def _meeting_a_landmark(case: Case, step: ast.expr) -> Iterator[ast.expr]:
    sizes, landmarks = case.sizes(step), case.landmarks
    factors = [factor for factor in landmarks.factors(sizes) if landmarks.holds(sizes * factor, 1)]
    yield from (ast.BinOp(step, ast.Mult(), trees.constant(factor)) for factor in factors[:2])
    for node in () if factors else trees.within(step):
        for edit in (edit for edit in rewrites(case, Site([node])) if edit.cost < 1.5):
            formula = trees.replaced(step, edit.changes)
            try:
                values = [
                    case.program.value(formula, case.scope(step, p), p) for p in case.goal.sets
                ]
            except (Exception, Runaway):
                continue
            column = np.array([size_of(value) for value in values])
            is_new = not any(np.allclose(column, case.sizes(n)) for n in trees.within(step))
            if np.ptp(column) > 0 and is_new and landmarks.holds(column, 1):
                yield formula
                return


def _placed(formula: ast.expr, step: ast.expr) -> ast.expr:
    placed: ast.expr = trees.rewritten(formula, lambda _, new: ast.copy_location(new, step))
    return placed
