"""The values that a reference solution passes through on the public sets, for the tutor.

They are sorted and bear no names, so they tell a student nothing of how to reach them.
"""

import ast
import copy
import math
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np

from hydrokit.selfcheck.reply import function_name
from hydrokit.tutor.landmarks import columns
from hydrokit.tutor.listing import Listing, Statement, simplified
from hydrokit.tutor.program import KEPT, Program, Trace
from hydrokit.tutor.trees import is_sum
from solutions.reference import Reference, round_figures

FIGURES = 5
Row = tuple[float | None, ...]


def landmarks(reference: Reference, sets: Sequence[Mapping[str, Any]]) -> dict[str, list[Any]]:
    """By task. Each of `sets` holds the givens and their key."""
    names = reference.library(reference.imports)
    found = {}
    for task, source in zip(reference.tasks, reference.sources, strict=True):
        statement = Statement(simplified(ast.parse(source).body[0]), "")
        program = Program(Listing((statement,), function_name(task.id), "", names, {}))
        arguments = copy.deepcopy([[known[name] for name in task.arguments] for known in sets])
        with np.errstate(all="ignore"):
            traces = program.survey(range(len(sets)), partial(_call, arguments))
        nodes = [node for node in set().union(*traces) if _is_worked_out(node, program, traces)]
        steps = _rows(traces, [node for node in nodes if node in program.steps])
        pieces = _rows(traces, [node for node in nodes if not _is_unfinished(node, program)])
        whole = [node for node in nodes if node in program.steps or is_sum(program.parents[node])]
        pieces |= {_row(column) for node in whole for column in _common_factor(node, traces)}
        pieces -= steps
        found[task.id] = [[list(row) for row in sorted(rows, key=str)] for rows in (steps, pieces)]
    return found


def _call(arguments: Sequence[Sequence[Any]], function: Any, place: int) -> None:
    function(*arguments[place])


def _rows(traces: Sequence[Trace], nodes: Sequence[ast.AST]) -> set[Row]:
    return {_row(column) for node in nodes for column in columns(traces, node)}


def _row(column: np.ndarray) -> Row:
    return tuple(map(_stored, column.tolist()))


def _is_unfinished(node: ast.AST, program: Program) -> bool:
    """As the ρv² of ρv²/2, which a slip gives more often than right work does."""
    match program.parents[node]:
        case ast.BinOp(left, ast.Div(), ast.Constant(2 | 4)) if left is node:
            return isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult)
    return False


def _common_factor(node: ast.AST, traces: Sequence[Trace]) -> Iterator[np.ndarray]:
    """Of (λl/d + ζ)·v²/2g, a student may work out the velocity head by itself."""
    bracket = node
    while isinstance(bracket, ast.BinOp) and isinstance(bracket.op, ast.Mult | ast.Div):
        bracket = bracket.left
    if bracket is node or not is_sum(bracket):
        return
    for whole, total in zip(columns(traces, node), columns(traces, bracket), strict=False):
        with np.errstate(all="ignore"):
            yield whole / total


def _stored(size: float) -> float | None:
    """What is left of a difference that should be zero is not the same on every platform."""
    return round_figures(round(size, 12), FIGURES) + 0.0 if math.isfinite(size) else None


def _is_worked_out(node: ast.AST, program: Program, traces: Sequence[Trace]) -> bool:
    """Not a given as it stands, nor what a solver tries on its way, which differs by platform."""
    holders = program.lineage(node)[:-1]
    if any(isinstance(holder, ast.Lambda | ast.FunctionDef | ast.While) for holder in holders):
        return all(len(trace.get(node, ())) < KEPT for trace in traces)
    givens = {each.arg for each in program.parents if isinstance(each, ast.arg)}
    return getattr(node, "id", None) not in givens
