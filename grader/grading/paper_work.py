"""A student's answers on paper, kept so that they can be marked again under other rules."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from grader.assignment.frozen import Assignment, FrozenProblem
from grader.classroom import Classroom
from grader.files import read_versioned, unpacking, write_atomically
from grader.gradebook.scores import Result
from grader.grading.record import Mark, Record
from grader.grading.typed_answers import Answers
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

    def restoring(
        self, points: Mapping[str, float | None], result: Result | None
    ) -> dict[str, float | None]:
        """Where a person takes away points of their own, the judge's come back."""
        theirs = self.overruled(result) & self.points.keys()
        return {c: self.points[c] if n is None and c in theirs else n for c, n in points.items()}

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


def paper_works(classroom: Classroom, name: str) -> dict[str, PaperWork]:
    path = _path(classroom, name)
    if not path.is_file():
        return {}
    with unpacking(path):
        works = {id_: PaperWork(**w) for id_, w in read_versioned(path, FORMAT)["works"].items()}
        for work in works.values():
            work.marks = {p: {n: Mark(*m) for n, m in own.items()} for p, own in work.marks.items()}
        return works


def save_paper_works(classroom: Classroom, name: str, works: Mapping[str, PaperWork]) -> None:
    data = {"format": FORMAT, "works": {id_: vars(work) for id_, work in works.items()}}
    write_atomically(_path(classroom, name), json.dumps(data, ensure_ascii=False))


def _path(classroom: Classroom, name: str) -> Path:
    return classroom.root / "papers" / "typed" / f"{name}.json"


def _cells(problem: FrozenProblem) -> list[str]:
    return [cell_id("check", task.id) for task in problem.rubric.tasks]
