"""How a student's total came about: its terms, and each change to it."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import UTC
from typing import NamedTuple

from grader.gradebook.log import PENALTY, Logged, standing_log
from grader.gradebook.scores import problem_of
from grader.grading.graded import GradedClass, Work
from grader.speech import say
from grader.typed import spelt

CELLS_NAMED = 4


class Account(NamedTuple):
    terms: list[tuple[str, float]]  # they add up to the total
    changes: list[tuple[str, str, str]]  # when, what, why


class Accounts:
    """Of one assignment, in the language being spoken."""

    def __init__(self, graded: GradedClass) -> None:
        self._graded, root = graded, graded.classroom.root
        # What was taken back is none of the student's concern, and may have been another's.
        self._log = defaultdict(list)
        for entry in standing_log(root, graded.assignment.name):
            self._log[entry.student_id].append(entry)

    def of(self, work: Work) -> Account:
        local = self._graded.classroom.local_time
        log = [(local(e.time), moved_in_words(e), e.reason) for e in self._log[work.student.id]]
        return Account(list(self._terms(work)), log)

    def _terms(self, work: Work) -> Iterator[tuple[str, float]]:
        result = work.result
        judged = float(sum(cell.auto_score or 0 for cell in result.cells.values()))
        earned = float(sum(cell.score for cell in result.cells.values()))
        if result.is_judged:
            yield say("Automatic marking", "Автоматическая проверка"), judged
        if result.has_hand_marks or abs(earned - judged) > 1e-6:
            yield say("Your instructor's marks", "Оценки преподавателя"), round(earned - judged, 6)
        if result.penalty:
            yield self._lateness(work), -min(result.penalty, earned)
        if (kept := round(result.at_least - max(earned - result.penalty, 0.0), 6)) > 0:
            yield say("Kept from what was earned earlier", "Сохранено из набранного раньше"), kept

    def _lateness(self, work: Work) -> str:
        graded, late = self._graded, self._graded.lateness(work.student, work.result)
        daily, most = (
            f"{spelt(percent)}\xa0%"
            for percent in (graded.policy.late_percent, graded.policy.late_cap_percent)
        )
        rule = say(
            f"Days late: {late.days}, each {daily} of the possible points, {most} at most",
            f"Суток опоздания: {late.days}, за каждые {daily} от максимума, но не более {most}",
        )
        if not (late.handed_in and late.deadline):
            return rule
        sent, due = (
            graded.classroom.local_time(time.replace(tzinfo=UTC))
            for time in (late.handed_in, late.deadline)
        )
        return rule + say(f" (due {due}, handed in {sent})", f" (срок {due}, сдано {sent})")


def moved_in_words(entry: Logged) -> str:
    """Such as "2 → 2.5 (1.4: 1 → 1.5)"."""
    if entry.before is None or entry.after is None:
        return "" if entry.after is None else spelt(entry.after)
    cells = [f"{_name(cell)}: {_move(before, after)}" for cell, before, after in entry.cells]
    is_brief = 0 < len(cells) <= CELLS_NAMED
    return _move(entry.before, entry.after) + f" ({'; '.join(cells)})" * is_brief


def _name(cell: str) -> str:
    if cell == PENALTY:
        return say("lateness", "опоздание")
    return problem_of(cell) + say(", in words", ", словами") * cell.startswith("written_")


def _move(before: float | None, after: float | None) -> str:
    return " → ".join(spelt(points or 0).replace("-", "−") for points in (before, after))
