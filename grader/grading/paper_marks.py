"""Answers from paper, judged and entered as marks by hand.

The answers are kept, so that `grade` can mark them again under other tolerances or points. Points
that a person has put in place of the judge's stay as they are.
"""

import json
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from grader.assignment.frozen import Assignment, FrozenProblem
from grader.classroom import Classroom
from grader.errors import Warn, a_few
from grader.files import read_versioned, unpacking, write_atomically
from grader.gradebook.scores import Result, problem_of, stored_scores
from grader.grading.by_hand import HandMark, enter_by_hand
from grader.grading.record import Mark, Record
from grader.grading.typed_answers import Answers
from grader.speech import say
from hydrokit.selfcheck.reply import function_name
from solutions.notebooks.conventions import cell_id
from solutions.paper_judge import mark_paper

FORMAT = 1


@dataclass
class PaperWork:
    variant: int
    answers: Answers = field(default_factory=dict)
    judged: str = ""  # the assignment's fingerprint when `marks` were given
    marks: dict[str, dict[str, Mark]] = field(default_factory=dict)
    points: dict[str, float] = field(default_factory=dict)  # the judge's, by the gradebook's cell

    def judge(self, assignment: Assignment) -> None:
        self.judged, self.marks, self.points = assignment.fingerprint, {}, {}
        for problem in (p for p in assignment.problems if p.id in self.answers):
            judge, reply = problem.judge(self.variant), self.answers[problem.id]
            verdicts = mark_paper(problem.rubric, judge.givens, judge.key, reply)
            marks = {v.part.name: Mark.of(v, assignment.lang) for v in verdicts}
            self.marks[problem.id] = marks
            for task in problem.rubric.tasks:
                earned = sum(marks[part.name].credit * part.points for part in task.parts)
                self.points[cell_id("check", task.id)] = round(earned, 6)

    def standing(self, assignment: Assignment, result: Result | None) -> "PaperWork":
        """Without the problems whose marks `mark … auto` has taken away."""
        cells = result.cells if result else {}
        ids = [
            problem.id
            for problem in assignment.problems
            if any(c in cells and cells[c].manual_score is not None for c in _cells(problem))
        ]
        answers = {id_: self.answers[id_] for id_ in ids if id_ in self.answers}
        return replace(self, answers=answers)

    def overruled(self, result: Result | None) -> set[str]:
        """The cells in which a person has put other points."""
        cells = result.cells.items() if result else ()
        return {
            cell
            for cell, score in cells
            if score.manual_score is not None
            and (cell not in self.points or abs(score.manual_score - self.points[cell]) > 1e-6)
        }

    def over(self, record: Record, assignment: Assignment) -> Record:
        """For the pages: a notebook's record, or a blank one, with these answers in their place."""
        problems = [problem for problem in assignment.problems if problem.id in self.answers]
        gone = {function_name(task.id) for p in problems for task in p.rubric.tasks}
        return replace(
            record,
            ran="",  # what the tutor finds in a notebook is not about the paper
            ran_here=False,
            variant=self.variant,
            marks=record.marks | {problem.id: self.marks[problem.id] for problem in problems},
            code={name: code for name, code in record.code.items() if name not in gone},
            mistakes={t: m for t, m in record.mistakes.items() if function_name(t) not in gone},
        )


class Typed(NamedTuple):
    """One student's row. A problem in `answers` with none of them earns 0."""

    student_id: str
    answers: Answers
    variant: int | None = None  # if the paper was not their own


def paper_works(classroom: Classroom, name: str) -> dict[str, PaperWork]:
    path = _path(classroom, name)
    if not path.is_file():
        return {}
    with unpacking(path):
        works = {id_: PaperWork(**w) for id_, w in read_versioned(path, FORMAT)["works"].items()}
        for work in works.values():
            work.marks = {p: {n: Mark(*m) for n, m in own.items()} for p, own in work.marks.items()}
        return works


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
            _save(classroom, name, works)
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


def _cells(problem: FrozenProblem) -> list[str]:
    return [cell_id("check", task.id) for task in problem.rubric.tasks]


def _merged(old: Answers, news: Answers) -> Answers:
    merged = {id_: {**old.get(id_, {}), **news.get(id_, {})} for id_ in (*old, *news)}
    return {id_: {n: a for n, a in own.items() if a is not None} for id_, own in merged.items()}


def _save(classroom: Classroom, name: str, works: Mapping[str, PaperWork]) -> None:
    data = {"format": FORMAT, "works": {id_: vars(work) for id_, work in works.items()}}
    write_atomically(_path(classroom, name), json.dumps(data, ensure_ascii=False))


def _path(classroom: Classroom, name: str) -> Path:
    return classroom.root / "papers" / "typed" / f"{name}.json"
