"""Taking back the last command that changed the class. What that replaces is kept in turn."""

from contextlib import suppress
from datetime import datetime
from itertools import takewhile
from pathlib import Path
from typing import NamedTuple

from grader.classroom import Classroom, history
from grader.classroom.history import Change, RowChange
from grader.errors import CourseError
from grader.files import remove, write_atomically
from grader.gradebook.book import Book, open_book
from grader.grading.standing import logging_standing
from grader.speech import say

_A_PERSONS = ("manual_score", "extra_credit", "manual_comment")


class Undone(NamedTuple):
    what: str
    time: datetime


def next_to_undo(classroom: Classroom) -> Change | None:
    return next((c for c in history.changes(classroom.root) if c.state == history.STANDING), None)


def undo(classroom: Classroom) -> Undone:
    """Each call goes one command further back. If it is killed, the next call finishes it."""
    with classroom.lock():
        if change := _half_undone(classroom.root):
            done = Undone(change.what, change.time)
            _take_back(classroom, change)
            return done
        while change := next_to_undo(classroom):
            done = Undone(change.what, change.time)
            if _take_back(classroom, change):
                return done
    raise CourseError(say("There is nothing to undo.", "Отменять нечего."))


def _unfinished(root: Path) -> list[Change]:
    return list(takewhile(lambda change: change.state == history.UNDOING, history.changes(root)))


def _half_undone(root: Path) -> Change | None:
    begun = {undoing.what for undoing in _unfinished(root)}
    return next((c for c in history.changes(root) if _reason(c) in begun), None) if begun else None


def _reason(change: Change) -> str:
    return f"undo {change.number}: {change.what}"


def _take_back(classroom: Classroom, change: Change) -> bool:
    """Whether anything was left to take back: a command may have failed before it did any harm."""
    rows = change.rows()
    with open_book(classroom.root) as book:
        _refuse_to_lose_marks(book, change, rows)
    reason = say(f"Undone: {change.what}", f"Отменено: {change.what}")
    with history.recording(classroom.root, _reason(change), history.UNDOING) as recorder:
        with logging_standing(classroom, reason):
            for path, content in change.files():
                _restore(classroom.root, path, content)
            classroom.reread()
        with open_book(classroom.root, write=True) as book:
            book.reason = reason
            for row in reversed(rows):
                book.revert(row)
    change.become(history.UNDONE)
    for undoing in reversed(_unfinished(classroom.root)):
        undoing.become(history.UNDO)
    return recorder.has_begun


def _restore(root: Path, path: Path, content: bytes | None) -> None:
    if content is None:
        remove(path)
        with suppress(OSError):  # a folder that holds something else stays
            for folder in path.relative_to(root).parents[:-2]:
                (root / folder).rmdir()
    elif not path.is_file() or path.read_bytes() != content:
        write_atomically(path, content)


def _refuse_to_lose_marks(book: Book, change: Change, rows: list[RowChange]) -> None:
    """A script, or nbgrader's own API, may have put a person's marks on top of the command's."""
    ours: dict[tuple[str, str, str], set[object]] = {}
    for table, id_, before, after in rows:
        if table in ("grade", "comment"):
            for column in _A_PERSONS:
                if before is None or column in before:
                    values = ours.setdefault((table, id_, column), set())
                    values |= {(before or {}).get(column), (after or {}).get(column)}
    for (table, id_, column), values in ours.items():
        present = dict(book.row(table, id=id_) or {})
        if present and present.get(column) not in values:
            raise CourseError(
                say(
                    f"Nothing was undone: marks or comments were entered by another program after "
                    f"`{change.what}`, and they would be lost.",
                    f"Ничего не отменено: после `{change.what}` другая программа внесла баллы или "
                    "замечания, и они пропали бы.",
                )
            )
