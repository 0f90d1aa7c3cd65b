"""Answers from paper, judged and entered as marks by hand. A person's own points stand."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from grader.assignment.frozen import Assignment
from grader.classroom import Classroom
from grader.errors import Warn, a_few
from grader.gradebook.scores import problem_of, stored_scores
from grader.grading.by_hand import HandMark, enter_by_hand
from grader.grading.paper_work import PaperWork, paper_works, save_paper_works
from grader.grading.typed_answers import Answers
from grader.speech import say


class Typed(NamedTuple):
    """One student's row. A problem in `answers` with none of them earns 0."""

    student_id: str
    answers: Answers
    variant: int | None = None  # if the paper was not their own


def enter_answers(
    classroom: Classroom, name: str, rows: Sequence[Typed], warn: Warn, reason: str = ""
) -> list[str]:
    """The students whose answers were new, or were last judged under other rules."""
    with classroom.change(f"mark {name} {rows[0].student_id}" + "…" * (len(rows) > 1)):
        assignment, works = Assignment.load(classroom, name), paper_works(classroom, name)
        results = stored_scores(classroom, name).results
        marks, overruled = [], []
        for id_, answers, variant in rows:
            old = works.get(id_, PaperWork(classroom.student(id_).variant))
            old = old.standing(assignment, results.get(id_))
            new = PaperWork(variant or old.variant, _merged(old.answers, answers))
            is_same = (new.variant, new.answers) == (old.variant, old.answers)
            if not is_same or old.judged != assignment.fingerprint:
                new.judge(assignment)
                works[id_], kept = new, old.overruled(results.get(id_)) & new.points.keys()
                marks.append(HandMark(id_, {c: n for c, n in new.points.items() if c not in kept}))
                overruled += [f"{id_} {problem_of(cell)}" for cell in sorted(kept)]
        if marks:
            save_paper_works(classroom, name, works)
            reason = reason or say("answers on paper", "ответы на бумаге")
            enter_by_hand(classroom, name, marks, reason, assignment.max_scores)
    if overruled:
        warn(
            say(
                f"Points that you gave by hand stand over the judge's: {a_few(overruled)}.",
                f"Баллы, выставленные вами вручную, оставлены без изменений: {a_few(overruled)}.",
            )
        )
    return [given.student_id for given in marks]


def judge_again(classroom: Classroom, name: str, students: Collection[str]) -> list[str]:
    """Those whose answers were judged under other rules than today's."""
    works = paper_works(classroom, name)
    fingerprint = Assignment.load(classroom, name).fingerprint if works else ""
    stale = [
        Typed(id_, {}) for id_ in students if id_ in works and works[id_].judged != fingerprint
    ]
    reason = say("answers on paper, marked again", "ответы на бумаге проверены заново")
    return enter_answers(classroom, name, stale, lambda kept: None, reason) if stale else []


def _merged(old: Answers, news: Answers) -> Answers:
    merged = {id_: {**old.get(id_, {}), **news.get(id_, {})} for id_ in (*old, *news)}
    return {id_: {n: a for n, a in own.items() if a is not None} for id_, own in merged.items()}
