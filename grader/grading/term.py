"""Each student's grade for the whole term."""

from collections.abc import Callable, Collection, Mapping, Sequence
from datetime import UTC, datetime
from decimal import ROUND_HALF_UP, Decimal
from typing import NamedTuple

from grader.assignment.policy import Policy
from grader.classroom import Classroom, Student
from grader.classroom.term_rules import TermRules
from grader.errors import a_few
from grader.gradebook.scores import AssignmentScores, Status
from grader.grading.glances import Glances
from grader.grading.graded import current_scores
from grader.speech import say

Scores = AssignmentScores | Glances


class Share(NamedTuple):
    earned: float  # of the assignment's points, from 0 to 1
    weight: float


class Final(NamedTuple):
    student: Student
    dropped: Collection[str]
    waits_for: Sequence[str]  # assignments whose marks are not final
    percent: float | None  # none while it waits, or if nothing counts
    grade: str


class Term(NamedTuple):
    rules: TermRules
    scores: Sequence[Scores]
    weights: Mapping[str, float]  # each assignment's percent of the term
    finals: Sequence[Final]
    warnings: Sequence[str]


def sum_up(classroom: Classroom, read: Callable[[Classroom, str], Scores] = current_scores) -> Term:
    """Work not handed in counts 0, and excused work not at all."""
    rules = TermRules.load(classroom)
    scores = [read(classroom, name) for name in classroom.assignment_names()]
    weights = {one.name: rules.weight(one.name, one.max_score) for one in scores}
    counting = [one for one in scores if weights[one.name]]
    finals = [_final(student, counting, rules) for student in classroom.students.values()]
    whole = sum(weights.values()) or 1
    percents = {name: 100 * weight / whole for name, weight in weights.items()}
    return Term(rules, scores, percents, finals, _warnings(classroom, counting, finals))


def _final(student: Student, scores: Sequence[Scores], rules: TermRules) -> Final:
    shares, waits_for = {}, []
    for one in scores:
        result = one.results[student.id]
        if result.status is Status.NOT_GRADED or result.awaits_first_look:
            waits_for.append(one.name)
        if result.status is not Status.EXCUSED:
            earned = (result.total or 0) / one.max_score
            shares[one.name] = Share(earned, rules.weight(one.name, one.max_score))
    if waits_for or not shares:
        return Final(student, (), waits_for, None, "")
    dropped = best_to_drop(shares, rules.drop_lowest, rules.never_dropped)
    exact = Decimal(f"{100 * _mean(shares, dropped):.6f}")
    percent = float(exact.quantize(Decimal("0.1"), ROUND_HALF_UP))  # graded as it is printed
    return Final(student, dropped, (), percent, rules.grade(percent))


def best_to_drop(shares: Mapping[str, Share], count: int, never: Collection[str] = ()) -> set[str]:
    """Up to `count` whose loss raises the mean most. With unequal weights they need not be lowest.

    >>> best_to_drop({"a": Share(0.5, 10), "b": Share(0.4, 1), "c": Share(1, 10)}, 1)
    {'a'}
    """
    dropped: set[str] = set()
    while True:  # each round raises the mean, so it ends
        mean = _mean(shares, dropped)
        drag = {n: s.weight * (s.earned - mean) for n, s in shares.items() if n not in never}
        below = sorted((name for name in drag if drag[name] < -1e-12), key=drag.__getitem__)
        if _mean(shares, below[:count]) <= mean + 1e-12:
            return dropped
        dropped = set(below[:count])


def _mean(shares: Mapping[str, Share], dropped: Collection[str]) -> float:
    kept = [share for name, share in shares.items() if name not in dropped]
    return sum(share.earned * share.weight for share in kept) / sum(s.weight for s in kept)


def _warnings(classroom: Classroom, scores: Sequence[Scores], finals: Sequence[Final]) -> list[str]:
    warnings, now = [], datetime.now(UTC).replace(tzinfo=None)
    for one in scores:
        if ids := [final.student.id for final in finals if one.name in final.waits_for]:
            warnings.append(
                say(
                    f"{one.name} is not fully marked, so there is no grade yet for: {a_few(ids)}.",
                    f"Задание {one.name} проверено не до конца, и оценки пока нет: {a_few(ids)}.",
                )
            )
        policy = Policy.load(classroom, one.name)
        absent = (s for s in classroom.students.values() if one.results[s.id].is_absent)
        if ids := [s.id for s in absent if (policy.due_for(s, one.due) or now) > now]:
            warnings.append(
                say(
                    f"{one.name} is not due yet, but counts 0 for: {a_few(ids)}.",
                    f"Срок задания {one.name} не истёк, но за него считается 0: {a_few(ids)}.",
                )
            )
    return warnings
