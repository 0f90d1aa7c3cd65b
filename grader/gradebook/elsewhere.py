"""Marks and comments that formgrader writes by itself, brought into the log and under `undo`."""

from collections.abc import Iterator
from contextlib import contextmanager

from grader.classroom import Classroom
from grader.classroom.history import RowChange
from grader.gradebook.book import open_book
from grader.speech import say, speaking


@contextmanager
def written_by_formgrader(classroom: Classroom, table: str, id_: str) -> Iterator[None]:
    with speaking(classroom.settings.lang), classroom.change(f"formgrader: {table}"):
        with open_book(classroom.root) as book:
            before = dict(book.row(table, id=id_) or {})
        yield
        with open_book(classroom.root, write=True) as book:
            row = dict(book.row(table, id=id_) or {})
            if after := {column: row[column] for column in row if row[column] != before[column]}:
                book.changed.append(RowChange(table, id_, {c: before[c] for c in after}, after))
                book.reason = say("Marked by hand", "Баллы выставил преподаватель")
