"""What the gradebook holds before any marks: students, assignments, their cells and deadlines."""

import json
from collections.abc import Mapping, Sequence
from datetime import UTC, datetime
from typing import Any, NamedTuple

from grader.classroom import Classroom
from grader.classroom.times import naive_utc
from grader.errors import CourseError
from grader.gradebook.book import Book, open_book, read_time
from grader.speech import say

# Some of formgrader's pages print names without escaping them.
_HARMLESS = str.maketrans("<>\"'&", "‹›”’＆")


class Released(NamedTuple):
    assignment_id: str
    notebook_id: str
    due: datetime | None


def find_released(book: Book, name: str) -> Released:
    assignment = book.row("assignment", name=name)
    notebook = assignment and book.row("notebook", name=name, assignment_id=assignment["id"])
    if not (assignment and notebook):
        raise CourseError(
            say(
                f"The gradebook has lost {name}. Restore gradebook.db; or run `nbgrader "
                f"generate_assignment {name} --force` in the class folder, then set the deadline "
                "and your own marks again.",
                f"В журнале нет задания {name}. Восстановите gradebook.db либо выполните в папке "
                f"класса `nbgrader generate_assignment {name} --force` и заново задайте срок и "
                "свои баллы.",
            )
        )
    return Released(assignment["id"], notebook["id"], read_time(assignment["duedate"]))


def enter_students(classroom: Classroom, ids: Sequence[str] | None = None) -> None:
    with open_book(classroom.root, write=True) as book:
        for student in map(classroom.student, ids or classroom.students):
            fields = ("first_name", "last_name", "email")
            values = {field: getattr(student, field).translate(_HARMLESS) for field in fields}
            book.put("student", {"id": student.id}, **values)


def due_date(classroom: Classroom, name: str) -> datetime | None:
    with open_book(classroom.root) as book:
        due = find_released(book, name).due
    return due.replace(tzinfo=UTC) if due else None


def set_due_date(classroom: Classroom, name: str, due: datetime | None) -> None:
    with open_book(classroom.root, write=True) as book:
        book.put("assignment", {"name": name}, duedate=naive_utc(due))


def enter_assignment(
    classroom: Classroom, name: str, due: datetime | None, notebook: Mapping[str, Any]
) -> None:
    """With the cells of the student's notebook, as nbgrader's SaveCells would enter them."""
    with open_book(classroom.root, write=True) as book:
        assignment_id = book.put("assignment", {"name": name}, duedate=naive_utc(due))
        kernel = json.dumps(notebook["metadata"].get("kernelspec", {}))
        place = {"name": name, "assignment_id": assignment_id}
        notebook_id = book.put("notebook", place, kernelspec=kernel)
        cells = {
            role["grade_id"]: cell
            for cell in notebook["cells"]
            if (role := cell["metadata"].get("nbgrader"))
            and (role["grade"] or role["solution"] or role["locked"])
        }
        earlier = {row["name"] for row in book.rows("source_cell", notebook_id=notebook_id)}
        if not book.rows("submitted_notebook", notebook_id=notebook_id):
            _forget_cells(book, notebook_id)
        elif earlier != cells.keys():
            raise CourseError(
                say(
                    f"The gradebook has marks for {name}, so its problems cannot change.",
                    f"За {name} уже выставлены баллы, поэтому задачи менять нельзя.",
                )
            )
        for cell_name, cell in cells.items():
            _enter_cell(book, {"name": cell_name, "notebook_id": notebook_id}, cell)


def _forget_cells(book: Book, notebook_id: str) -> None:
    for cell in book.rows("base_cell", notebook_id=notebook_id):
        for table in ("grade_cells", "solution_cells", "task_cells", "base_cell"):
            book.delete(table, id=cell["id"])
    book.delete("source_cell", notebook_id=notebook_id)


def _enter_cell(book: Book, place: dict[str, str], cell: Mapping[str, Any]) -> None:
    role, kind = cell["metadata"]["nbgrader"], cell["cell_type"]
    if role["grade"]:
        id_ = book.put("base_cell", place | {"type": "GradeCell"})
        book.put("grade_cells", {"id": id_}, max_score=role["points"], cell_type=kind)
    if role["solution"]:
        id_ = book.put("base_cell", place | {"type": "SolutionCell"})
        book.put("solution_cells", {"id": id_})
    content = {"source": cell["source"], "checksum": role.get("checksum")}
    book.put("source_cell", place, cell_type=kind, locked=not role["solution"], **content)
