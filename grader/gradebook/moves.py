"""Which marks a transaction has moved, told from the rows that it changed."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from datetime import UTC, datetime
from typing import Any

from grader.classroom.history import RowChange
from grader.gradebook.log import PENALTY, Logged

Row = Mapping[str, Any]
_SCORES = {"auto_score", "manual_score", "extra_credit", "late_submission_penalty"}


class Moves:
    def __init__(self, book: Any, changed: Sequence[RowChange]) -> None:
        self._book, self._changed = book, changed
        self._found: dict[tuple[str, str], dict[str, Any] | None] = {}  # rows as they were
        for table, id_, before, after in reversed(changed):
            later = self._found.get((table, id_)) if after is not None else None
            self._found[table, id_] = None if before is None else {**(later or {}), **before}

    def logged(self, reasons: Mapping[str, str], reason: str) -> Iterator[Logged]:
        """`reasons` are by student, and `reason` is for the rest."""
        now, names = datetime.now(UTC), {}
        for work_id, grade_ids in self._works().items():
            work = self._either("submitted_notebook", work_id)
            sent = self._either("submitted_assignment", work["assignment_id"])
            notebook = work["notebook_id"]
            if notebook not in names:
                cells = self._book.rows("base_cell", notebook_id=notebook)
                names[notebook] = {cell["id"]: cell["name"] for cell in cells}
            grades = {row["id"]: dict(row) for row in self._book.rows("grade", notebook_id=work_id)}
            old = [self._was("grade", id_, grades.get(id_)) for id_ in grades.keys() | grade_ids]
            present = self._book.row("submitted_notebook", id=work_id)
            was = self._was("submitted_notebook", work_id, present and dict(present))
            before = _points(names[notebook], old, was)
            after = _points(names[notebook], list(grades.values()), present)
            moved = [
                (cell, before.get(cell), after.get(cell))
                for cell in sorted(before.keys() | after.keys())
                if before.get(cell) != after.get(cell)
            ]
            if moved:
                name, student = self._either("notebook", notebook)["name"], sent["student_id"]
                why = reasons.get(student, reason)
                yield Logged(now, name, student, why, _total(before), _total(after), moved)

    def _works(self) -> dict[str, set[str]]:
        """Each submitted notebook whose numbers were touched, with those of its grades."""
        works: dict[str, set[str]] = defaultdict(set)
        for table, id_, before, after in self._changed:
            columns = {**(before or {}), **(after or {})}
            if columns.keys().isdisjoint(_SCORES):
                continue
            if table == "grade":
                works[columns.get("notebook_id") or self._either(table, id_)["notebook_id"]].add(
                    id_
                )
            else:
                works.setdefault(id_, set())
        return works

    def _was(self, table: str, id_: str, present: Row | None) -> Row | None:
        found = self._found.get((table, id_), {})
        return None if found is None else {**(present or {}), **found}

    def _either(self, table: str, id_: str) -> Row:
        """The row, or what it was if it has been deleted."""
        return self._book.row(table, id=id_) or self._found[table, id_] or {}


def _points(
    names: Mapping[str, str], grades: Sequence[Row | None], work: Row | None
) -> dict[str, float]:
    points = {}
    for grade in filter(None, grades):
        score = grade["auto_score"] if grade["manual_score"] is None else grade["manual_score"]
        if score is not None and grade["cell_id"] in names:
            points[names[grade["cell_id"]]] = round(score + (grade["extra_credit"] or 0), 6)
    if points and work and work["late_submission_penalty"]:
        points[PENALTY] = -work["late_submission_penalty"]
    return points


def _total(points: Mapping[str, float]) -> float | None:
    return round(max(sum(points.values()), 0.0), 6) if points else None
