"""The one writer of marks. Automatic ones never touch a person's mark or comment."""

from collections.abc import Collection, Mapping
from datetime import datetime, timedelta
from typing import NamedTuple

from grader.errors import CourseError, WrongCall, unknown
from grader.gradebook.book import Book, read_interval
from grader.gradebook.register import find_released
from grader.gradebook.scores import commented_cell, problem_of
from grader.speech import say


class Entry(NamedTuple):
    student_id: str
    scores: Mapping[str, float | None]  # by cell
    rewritten: Collection[str]  # cells whose words or code differ from those graded before
    reason: str = ""  # for the log, should the mark move


class MarkSheet:
    """One assignment in a gradebook that is open for writing."""

    def __init__(self, book: Book, name: str) -> None:
        self.book, self.name = book, name
        self._assignment_id, self._notebook_id, self.due = find_released(book, name)
        self._graded, self._commented = self._cells("GradeCell"), self._cells("SolutionCell")

    def _cells(self, kind: str) -> dict[str, str]:
        rows = self.book.rows("base_cell", notebook_id=self._notebook_id, type=kind)
        return {row["name"]: row["id"] for row in rows}

    def set_points(self, max_scores: Mapping[str, float]) -> None:
        if self._graded.keys() != max_scores.keys():
            raise CourseError(
                say(
                    f"The gradebook's cells for {self.name} are not the released ones.",
                    f"Ячейки задания {self.name} в журнале не совпадают с выданными.",
                )
            )
        for cell, id_ in self._graded.items():
            [old] = self.book.rows("grade_cells", id=id_)
            if abs(old["max_score"] - max_scores[cell]) < 1e-6:
                continue
            self.book.put("grade_cells", {"id": id_}, max_score=max_scores[cell])
            for grade in self.book.rows("grade", cell_id=id_):
                if grade["manual_score"] is not None:  # it was given out of the old points
                    self.book.put("grade", {"id": grade["id"]}, needs_manual_grade=True)

    def extension(self, student_id: str) -> timedelta | None:
        keys = {"assignment_id": self._assignment_id, "student_id": student_id}
        submission = self.book.row("submitted_assignment", **keys)
        return read_interval(submission["extension"]) if submission else None

    def enter(
        self, entry: Entry, handed_in: datetime | None, extension: timedelta | None, penalty: float
    ) -> None:
        book = self.book
        book.reasons[entry.student_id] = entry.reason or book.reason
        keys = {"assignment_id": self._assignment_id, "student_id": entry.student_id}
        sent = book.put("submitted_assignment", keys, timestamp=handed_in, extension=extension)
        keys = {"assignment_id": sent, "notebook_id": self._notebook_id}
        work = book.put("submitted_notebook", keys, late_submission_penalty=penalty or None)
        for cell, score in entry.scores.items():
            keys = {"notebook_id": work, "cell_id": self._graded[cell]}
            old = book.row("grade", **keys)
            if old is None or old["manual_score"] is None:
                awaits = score is None
            else:  # a person's mark stands, but wants another look if the work has changed
                moved = old["auto_score"] != score or cell in entry.rewritten
                awaits = old["needs_manual_grade"] or moved
            book.put("grade", keys, auto_score=score, needs_manual_grade=awaits)
        for cell_id in self._commented.values():  # formgrader can only fill in comments that exist
            book.put("comment", {"notebook_id": work, "cell_id": cell_id})

    def forget_judged(self, student_id: str, on_paper: Collection[str]) -> None:
        """All marks for a notebook which has proved to be another's. Those cells came before it."""
        book = self.book
        keys = {"assignment_id": self._assignment_id, "student_id": student_id}
        sent = book.row("submitted_assignment", **keys)
        kept = {self._graded.get(cell) for cell in on_paper}
        kept |= {self._commented.get(commented_cell(cell)) for cell in on_paper}
        for work in book.rows("submitted_notebook", assignment_id=sent["id"]) if sent else ():
            grades = book.rows("grade", notebook_id=work["id"])
            if all(grade["auto_score"] is None for grade in grades):
                continue
            for grade in grades:
                is_kept = grade["cell_id"] in kept
                gone = {} if is_kept else {"manual_score": None, "extra_credit": None}
                values = {"auto_score": None, "needs_manual_grade": not is_kept, **gone}
                book.put("grade", {"id": grade["id"]}, **values)
            for comment in book.rows("comment", notebook_id=work["id"]):
                if comment["cell_id"] not in kept:
                    book.put("comment", {"id": comment["id"]}, manual_comment=None)
            book.put("submitted_notebook", {"id": work["id"]}, late_submission_penalty=None)

    def enter_by_hand(
        self, student_id: str, points: Mapping[str, float | None], comments: Mapping[str, str]
    ) -> None:
        """Both by grade cell. Cells not named stay open for a notebook that comes later."""
        book = self.book
        for cell in (points.keys() | comments.keys()) - self._graded.keys():
            raise unknown(say("cell", "ячейки"), cell, self._graded)
        keys = {"assignment_id": self._assignment_id, "student_id": student_id}
        keys = {"assignment_id": book.put("submitted_assignment", keys)}
        work = book.put("submitted_notebook", keys | {"notebook_id": self._notebook_id})
        for cell, id_ in self._graded.items():
            keys = {"notebook_id": work, "cell_id": id_}
            old = book.row("grade", **keys)
            if cell in points:
                self._check(cell, points[cell])
                awaits = points[cell] is None and (not old or old["auto_score"] is None)
                book.put("grade", keys, manual_score=points[cell], needs_manual_grade=awaits)
            elif old is None:
                book.put("grade", keys, needs_manual_grade=True)
        for cell, words in comments.items():
            keys = {"notebook_id": work, "cell_id": self._commented[commented_cell(cell)]}
            book.put("comment", keys, manual_comment=words.strip() or None)

    def _check(self, cell: str, points: float | None) -> None:
        most = self.book.rows("grade_cells", id=self._graded[cell])[0]["max_score"]
        if points is not None and not 0 <= points <= most + 1e-6:
            raise WrongCall(
                say(
                    f"{problem_of(cell)} takes from 0 to {most:g} points, not {points:g}.",
                    f"За {problem_of(cell)} можно поставить от 0 до {most:g}, а не {points:g}.",
                )
            )
