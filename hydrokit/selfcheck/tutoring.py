"""Ask the tutor where a function goes wrong, and say so in one voice with the verdicts."""

import linecache
import re
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from hydrokit.beginner.cells import run_of
from hydrokit.beginner.mistake import Mistake
from hydrokit.selfcheck import messages
from hydrokit.selfcheck.advice import find_mistake, misleads
from hydrokit.selfcheck.design import Design
from hydrokit.selfcheck.diagnosis import MOST_LINES, Diagnosis
from hydrokit.selfcheck.fitting import goal_for
from hydrokit.selfcheck.panel import Panel
from hydrokit.selfcheck.parts import Part
from hydrokit.selfcheck.quiet import quietly
from hydrokit.selfcheck.reply import rescue_key
from hydrokit.selfcheck.sheet import Entry, Task
from hydrokit.selfcheck.trying import Tried, try_function
from hydrokit.selfcheck.verdicts import Verdict
from hydrokit.text import Text

FIRST_STEP = Text(
    "The first step that goes wrong is {}.", "Первая величина, найденная неверно, — {}."
)
# Guesses from the numbers alone, which give way to a slip that has been found in the code.
GUESSES = (messages.SAME_SLIP, messages.EITHER_UNIT, messages.WRONG_SIGN, messages.CLOSE)
# The problem's own words for a slip are the better ones, if the edit is of a kind to match.
_SAYS_ENOUGH = {
    "unconverted", "misconverted", "percent", "answer_unit", "fraction", "units", "degrees",
    "radians", "angle", "typed", "whole_division", "outer", "overwritten",
}  # fmt: skip
_KINDS_OF_KNOWN_SLIPS = {
    "left_out": {"lost_term", "formula"},
    "vacuum_sign": {"sign", "order"},
    "radius": {"factor"},
    "velocity_head": {"factor"},
}
_ERRORS_OF_PHYSICS = r"$|Value|ZeroDiv|Overflow|Index|Runtime|NoOperating|Dimension|.*complex"


def diagnose(entry: Entry, task: Task, function: Any, tried: Tried) -> Diagnosis | None:
    """Nothing for right work, typed numbers or a sheet with one set, and nothing when in doubt."""
    attempted = [verdict for verdict in tried.verdicts if _is_attempted(verdict, tried)]
    if not entry.public or all(v.status in ("right", "unsupported") for v in attempted):
        return None
    # Where many answers are right, some edit or other gives one by chance.
    if all(isinstance(verdict.part, Design) for verdict in attempted):
        return None
    from hydrokit.tutor.finding import find_slip  # a right answer need not wait for the import

    with quietly():
        parts: list[Part] = [verdict.part for verdict in attempted]
        goal = goal_for(entry, task, function, parts)
        found = find_slip(function, goal, goal.fits(tried.reply, 0))
    if found is None:
        return None
    lines = linecache.getlines(found.file)
    quoted = [line.rstrip() for line in lines[found.first - 1 : found.last][:MOST_LINES]]
    run = run_of("".join(lines))
    line = found.first + (run.source.skipped if run else 0)
    known = _known_slip(found.causes[0].kind, quoted, tried.verdicts)
    return Diagnosis(found.causes, line, quoted, found.elsewhere, found.left_wrong, known)


def find_diagnosis(
    entry: Entry, task: Task, function: Any, tried: Tried, mistake: Mistake | None
) -> Diagnosis | None:
    """If there is one, it takes the place of a beginner's mistake and of the verdicts' guesses."""
    diagnosis = None
    with suppress(Exception):  # a verdict is worth more than the advice beside it
        diagnosis = None if misleads(mistake) else diagnose(entry, task, function, tried)
    if mistake and diagnosis and diagnosis.causes[0][0] == "formula":
        return None
    for verdict in tried.verdicts if diagnosis else ():
        if verdict.slip or verdict.message in GUESSES:
            verdict.slip = verdict.message = None
    return diagnosis


def as_check_would(entry: Entry, task: Task, function: Any) -> Diagnosis | None:
    """For the grader."""
    tried = try_function(entry, task, function)
    return find_diagnosis(entry, task, function, tried, find_mistake(entry, task, function, tried))


def add_diagnosis(panel: Panel, diagnosis: Diagnosis | None, verdicts: Sequence[Verdict]) -> None:
    missed = [verdict for verdict in verdicts if verdict.is_miss]
    if diagnosis:
        panel.note(str(diagnosis.text), bold=True)
        panel.quote("\n".join(diagnosis.quoted))
    elif missed[1:] and not any(verdict.slip for verdict in missed):
        panel.note(str(FIRST_STEP.format(missed[0].part.name)))


def _is_attempted(verdict: Verdict, tried: Tried) -> bool:
    """It has an answer, or would have one but for a number that the formulas cannot take."""
    if verdict.answer is not None:
        error = tried.reply.get(rescue_key(verdict.part.name), {}).get("detail", "")
        return bool(re.match(_ERRORS_OF_PHYSICS, error))
    match tried.reply.get(verdict.part.name):
        case {"fault": "exception", "detail": error}:
            return bool(re.match(_ERRORS_OF_PHYSICS, error))
        case {"fault": "not_finite" | "dimension"}:
            return True
    return False


def _known_slip(kind: str, quoted: Sequence[str], verdicts: Sequence[Verdict]) -> Text | None:
    """One that gives all the answers, more closely than by chance."""
    slip = next((verdict.slip for verdict in verdicts if verdict.slip), None)
    if slip is None or slip.is_about_units or kind in _SAYS_ENOUGH:
        return None
    family = slip.id.partition(":")[0]
    if kind not in _KINDS_OF_KNOWN_SLIPS.get(family, [kind]):
        return None
    if family == "radius" and not re.search(r"\b[dD]", "".join(quoted).partition("=")[2]):
        return None
    answered = [verdict for verdict in verdicts if verdict.answer is not None]
    right = [slip.answers.get(verdict.part.name) for verdict in answered]
    pairs = zip(answered, right, strict=True)
    fits = all(r is not None and v.part.credit(v.answer, r, widen=0.4) == 1 for v, r in pairs)
    return slip.text if fits else None
