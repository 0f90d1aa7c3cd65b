"""The marks of a whole class, read in bulk."""

import re
from collections import defaultdict
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from enum import StrEnum
from typing import NamedTuple

from grader.classroom import Classroom
from grader.classroom.database import FILE_NAME
from grader.gradebook.book import Book, open_book, read_interval, read_time
from grader.speech import say

_NOTEBOOKS = """SELECT notebook.id FROM notebook JOIN assignment ON assignment.id = assignment_id
    WHERE assignment.name = ?"""
_WORKS = f"SELECT id FROM submitted_notebook WHERE notebook_id IN ({_NOTEBOOKS})"
_CELLS = f"""SELECT id, name, coalesce(grade_cells.max_score, task_cells.max_score)
    FROM base_cell LEFT JOIN grade_cells USING (id) LEFT JOIN task_cells USING (id)
    WHERE notebook_id IN ({_NOTEBOOKS})"""
_GRADES = f"""SELECT notebook_id, cell_id,
    coalesce(coalesce(manual_score, auto_score) + coalesce(extra_credit, 0.0), 0.0),
    needs_manual_grade, auto_score, manual_score FROM grade WHERE notebook_id IN ({_WORKS})"""
_COMMENTS = f"""SELECT notebook_id, cell_id, coalesce(manual_comment, auto_comment)
    FROM comment WHERE notebook_id IN ({_WORKS})"""
_SUBMISSIONS = f"""SELECT work.id, student_id, late_submission_penalty, extension
    FROM submitted_notebook work JOIN submitted_assignment sent ON sent.id = work.assignment_id
    WHERE notebook_id IN ({_NOTEBOOKS})"""


class Status(StrEnum):
    NOT_HANDED_IN = "not handed in"
    NOT_GRADED = "not graded yet"
    GRADED = "graded"
    EXCUSED = "excused"

    @property
    def words(self) -> str:
        russian = ("не сдано", "ещё не проверено", "проверено", "освобождение")
        return say(self.value, dict(zip(Status, russian, strict=True))[self])


class CellScore(NamedTuple):
    score: float  # the manual score if there is one, else the automatic one, plus extra credit
    needs_manual: bool
    auto_score: float | None
    manual_score: float | None


@dataclass(frozen=True)
class Result:
    """One student in one assignment. Only a graded result has cells and a total."""

    status: Status
    cells: dict[str, CellScore] = field(default_factory=dict)
    # By the name of the cell that the comment is on, which may be an answer cell.
    comments: dict[str, str] = field(default_factory=dict)
    penalty: float = 0.0
    extension: timedelta | None = None
    at_least: float = 0.0  # what another of the student's attempts has earned
    remark: str = ""  # which attempt counts and why, where there are several

    @property
    def total(self) -> float | None:
        if self.status is not Status.GRADED:
            return None
        earned = sum(cell.score for cell in self.cells.values())
        return round(max(earned - self.penalty, self.at_least), 6)

    @property
    def is_absent(self) -> bool:
        return self.status is Status.NOT_HANDED_IN

    @property
    def awaits_first_look(self) -> bool:
        """Whether a written answer has no points yet."""
        return any(c.needs_manual and c.manual_score is None for c in self.cells.values())

    @property
    def is_whole(self) -> bool:
        """Whether every problem has points, the judge's or a person's."""
        checks = (score for cell, score in self.cells.items() if cell.startswith("check_"))
        return all((score.auto_score, score.manual_score) != (None, None) for score in checks)

    @property
    def is_judged(self) -> bool:
        return any(cell.auto_score is not None for cell in self.cells.values())

    @property
    def has_hand_marks(self) -> bool:
        return any(cell.manual_score is not None for cell in self.cells.values())

    def by_hand_alone(self) -> "Result":
        """As it stands when no notebook counts: what a person has not marked earns nothing."""
        cells = {
            name: CellScore(0.0, False, None, None) if cell.manual_score is None else cell
            for name, cell in self.cells.items()
        }
        return replace(self, cells=cells)

    @property
    def needs_manual(self) -> bool:
        return any(cell.needs_manual for cell in self.cells.values())


@dataclass(frozen=True)
class AssignmentScores:
    name: str
    max_scores: dict[str, float]  # by grade cell, in the order of the problems' numbers
    results: dict[str, Result]  # by student
    due: datetime | None = None  # in UTC
    # By grade cell, where the cell's name does not tell: a step's, say.
    problems: dict[str, str] = field(default_factory=dict)

    @property
    def max_score(self) -> float:
        return round(sum(self.max_scores.values()), 6)


def problem_of(cell: str) -> str:
    """The problem that a grade cell belongs to: "check_1_4" and "written_1_4" give "1.4"."""
    return re.sub("^(check|written)_", "", cell).replace("_", ".")


def commented_cell(cell: str) -> str:
    """Where a comment on a grade cell is kept: "check_1_4" gives "answer_1_4"."""
    return re.sub("^check_", "answer_", cell)


def stored_scores(classroom: Classroom, name: str) -> AssignmentScores:
    """With results only for the students whose work is fully marked, or marked by hand."""
    if not (classroom.root / FILE_NAME).is_file():
        return AssignmentScores(name, {}, {})
    with open_book(classroom.root) as book:
        return _read_assignment(book, name)


def _read_assignment(book: Book, name: str) -> AssignmentScores:
    cells = book.execute(_CELLS, [name]).fetchall()
    cell_names = {cell_id: cell for cell_id, cell, _ in cells}
    points = {cell: maximum for _, cell, maximum in cells if maximum is not None}
    max_scores = {cell: points[cell] for cell in sorted(points, key=_problem_order)}

    scores: dict[str, dict[str, CellScore]] = defaultdict(dict)
    for work_id, cell_id, score, awaits, auto, manual in book.execute(_GRADES, [name]):
        if cell_id in cell_names:
            scores[work_id][cell_names[cell_id]] = CellScore(score, bool(awaits), auto, manual)
    comments: dict[str, dict[str, str]] = defaultdict(dict)
    for work_id, cell_id, text in book.execute(_COMMENTS, [name]):
        if text and cell_id in cell_names:
            comments[work_id][cell_names[cell_id]] = text

    results = {}
    for work_id, student_id, penalty, extension in book.execute(_SUBMISSIONS, [name]):
        if scores[work_id].keys() >= max_scores.keys():
            ordered = {cell: scores[work_id][cell] for cell in max_scores}
            result = Result(
                Status.GRADED, ordered, comments[work_id], penalty or 0.0, read_interval(extension)
            )
            # nbgrader makes empty rows before it marks, and a run that is stopped leaves them so.
            if result.is_whole or result.has_hand_marks:
                results[student_id] = result
    row = book.row("assignment", name=name)
    return AssignmentScores(name, max_scores, results, read_time(row["duedate"]) if row else None)


def _problem_order(cell: str) -> tuple[list[str], str]:
    return [piece.zfill(6) for piece in problem_of(cell).split(".")], cell
