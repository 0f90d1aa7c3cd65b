"""From the repairs that were found to one line and one cause, or to none if they disagree."""

import ast
import gc
import linecache
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import Any, NamedTuple

from hydrokit.tutor.case import FITTED, FORMULA, Case, Edit, Repair
from hydrokit.tutor.definitions import set_just_above
from hydrokit.tutor.doubts import is_doubtful, only_unknown_step
from hydrokit.tutor.goal import Goal
from hydrokit.tutor.guards import OutOfTime, sealed
from hydrokit.tutor.landmarks import Landmarks
from hydrokit.tutor.listing import Unlisted, listing_of
from hydrokit.tutor.program import Program
from hydrokit.tutor.search import Search, line_margin
from hydrokit.tutor.second_slips import with_one_mended
from hydrokit.tutor.shortening import shortened, spoils_the_rest
from hydrokit.tutor.words import ABOUT_UNITS, TOPICS

SECONDS = 1.5
GRACE = 0.2  # for a library's call to return, before it is broken off
EXACT = 3.0  # the most that an edit and its misfit may cost, where two slips are supposed
PLAINEST = 1.2  # the cost of a sign, a bracket or a unit
CAUSE_MARGIN = 0.35
NUMBERS = {"number", "some_number", "factor", "tens", "gravity"}


class Cause(NamedTuple):
    kind: str  # a key of words.CAUSES
    subject: tuple[str, ...]


class Finding(NamedTuple):
    causes: Sequence[Cause]  # one, or two that cannot be told apart
    file: str
    first: int  # lines, as `linecache` counts them
    last: int
    elsewhere: str  # what the cell defines, if it is not the function's own
    left_wrong: Sequence[str]  # parts, which another slip spoils


def find_slip(function: Any, goal: Goal, expected: Any) -> Finding | None:
    """`expected` is how the function itself fits the practice set: its copy must fit alike."""
    deadline = time.perf_counter() + SECONDS
    with _collecting_seldom(), suppress(OutOfTime, Unlisted), sealed(SECONDS + GRACE):
        case = _open_case(function, goal, expected, deadline)
        if case.wrong and not case.ignores_its_arguments:
            whole, case = case, shortened(case)
            if found := _repairs(case):  # on whichever line, one slip explains it
                return None if spoils_the_rest(whole, case, found[0]) else _verdict(case, found)
            return _one_of_two(case) or _by_elimination(case)
    return None


@contextmanager
def _collecting_seldom() -> Iterator[None]:
    """The search makes trees by the thousand, and would spend a fifth of its time on garbage."""
    usual = gc.get_threshold()
    gc.set_threshold(max(usual[0], 30_000) if usual[0] else 0)
    try:
        yield
    finally:
        gc.set_threshold(*usual)


def _repairs(case: Case) -> list[Repair]:
    """The best first; none if that one cannot be trusted."""
    search = Search(case)
    search.run()
    if not search.is_settled:
        return []
    # Any answer can be made up for where it is returned.
    found = [
        repair
        for repair in search.repairs
        if not (case.is_returned_name(repair.edit.node) and is_doubtful(case, repair, True))
    ]
    if found and found[0].is_vague and is_doubtful(case, found[0], True):
        # It may lead only because it hides the roughness of a right method, such as a grid.
        found = [r for r in found if r.edit.cost <= PLAINEST and not r.left_wrong]
    return [] if not found or is_doubtful(case, found[0], search.is_exhaustive) else found


def _one_of_two(case: Case) -> Finding | None:
    for listing in with_one_mended(case):
        rest = Case(Program(listing, case.program.deadline), case.goal, case.landmarks)
        if case.target in rest.wrong and (found := _repairs(rest)):
            is_exact = found[0].edit.cost + found[0].misfit <= EXACT and found[0].is_confirmed
            if is_exact and (finding := _verdict(rest, found)):
                return finding._replace(left_wrong=[case.target])
    return None


def _by_elimination(case: Case) -> Finding | None:
    if step := only_unknown_step(case):
        edit = Edit("formula", {step: step}, FORMULA)
        return _verdict(case, [Repair(edit, FORMULA, (), False, True, 0, set(), (), ())])
    return None


def _open_case(function: Any, goal: Goal, expected: Any, deadline: float) -> Case:
    landmarks = Landmarks(goal)
    for constants in (True, False):  # another cell may have changed one since
        case = Case(Program(listing_of(function, constants), deadline), goal, landmarks)
        if case.fits[0] == expected:
            return case
    raise Unlisted


def _verdict(case: Case, found: list[Repair]) -> Finding | None:
    best = found[0]
    rivals = [repair for repair in found if repair.cost < best.cost + line_margin(best)]
    places = {_place(case, repair) for repair in rivals}
    file, first, last = _place(case, best)
    if len(places) > 1:
        steps = {case.step_of(repair.edit.node) for repair in rivals}
        first, last = min(place[1] for place in places), max(place[2] for place in places)
        are_neighbours = last - first == 1 and {place[0] for place in places} == {file}
        if len(steps) > 1 and (best.is_vague or not are_neighbours):
            return None
    ties = (repair.edit for repair in rivals if repair.cost < best.cost + 0.01)
    first = min([first, *filter(None, (set_just_above(case, edit) for edit in ties))])
    causes = _causes(case, rivals, file)
    statement = case.program.lineage(best.edit.node)[-1]
    defined = getattr(statement, "name", None) or ast.unparse(statement).split(" =")[0]
    elsewhere = defined if file != case.program.listing.file else ""
    return Finding(causes, file, first, last, elsewhere, best.left_wrong)


def _place(case: Case, repair: Repair) -> tuple[str, int, int]:
    edit = repair.edit
    top = case.program.lineage(edit.node)[-1]
    file = next(s.file for s in case.program.listing.statements if s.tree is top)
    if edit.line:
        return file, edit.line, edit.line
    return file, edit.node.lineno, edit.node.end_lineno or edit.node.lineno


def _causes(case: Case, rivals: Sequence[Repair], file: str) -> list[Cause]:
    """Where two edits of one line do equally well: what is true of both, or else both."""
    best = rivals[0]
    # What is solved for may only stand in for another function, or another row of a table.
    is_looked_up = isinstance(case.step_of(best.edit.node), ast.Call | ast.Attribute)
    if best.is_vague or (is_looked_up and best.edit.cost >= FITTED):
        return [Cause("formula", ())]
    edits = [repair.edit for repair in rivals if repair.cost < best.cost + CAUSE_MARGIN]
    first, *others = dict.fromkeys(_cause(edit, file) for edit in edits)
    if first.kind in ABOUT_UNITS:
        return [Cause("units", ()) if any(o.kind in ABOUT_UNITS for o in others) else first]
    if first.kind == "number" and any(other.kind in NUMBERS for other in others):
        return [Cause("some_number", ())]
    kindred = {*NUMBERS, "lost_term"} if first.kind in NUMBERS else ()
    others = [o for o in others if TOPICS[o.kind] != TOPICS[first.kind] and o.kind not in kindred]
    return [first, *others[:1]]


def _cause(edit: Edit, file: str) -> Cause:
    if edit.kind in ("number", "typed"):  # as it was typed: 100e3, and not 100000.0
        typed = ast.get_source_segment("".join(linecache.getlines(file)), edit.node)
        return Cause(edit.kind, (typed or edit.subject[0],))
    return Cause(edit.kind, tuple(edit.subject))
