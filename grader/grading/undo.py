"""Taking back the last command that changed the class. What that replaces is kept in turn."""

from datetime import UTC, datetime
from itertools import takewhile
from pathlib import Path
from typing import NamedTuple

from grader.classroom import Classroom, history
from grader.classroom.history import Change, RowChange
from grader.errors import CourseError
from grader.gradebook.book import Book, open_book
from grader.gradebook.log import Logged, log_marks, read_log
from grader.speech import say

_A_PERSONS = ("manual_score", "extra_credit", "manual_comment")


class Undone(NamedTuple):
    what: str
    time: datetime


def next_to_undo(classroom: Classroom) -> Change | None:
    return next((c for c in history.steps(classroom.root) if c.state == history.STANDING), None)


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
        change.restore_files()
        classroom.reread()
        _log_decisions_undone(classroom, change, reason)
        with open_book(classroom.root, write=True) as book:
            book.reason = reason
            for row in reversed(rows):
                book.revert(row)
    change.become(history.UNDONE)
    for undoing in reversed(_unfinished(classroom.root)):
        undoing.become(history.UNDO)
    return recorder.has_begun


def _log_decisions_undone(classroom: Classroom, change: Change, reason: str) -> None:
    """Those that no row holds, such as an excuse. An `undo` that was cut short has logged some."""
    root, now = classroom.root, datetime.now(UTC)
    begun = {undoing.number for undoing in _unfinished(root)}
    for name in (*classroom.assignment_names(), *classroom.removed_names()):
        decided = [e for e in read_log(root, name) if not e.cells and None in (e.before, e.after)]
        logged = {e.student_id for e in decided if e.change in begun}
        left = (e for e in decided if e.change == change.number and e.student_id not in logged)
        log_marks(root, [Logged(now, name, e.student_id, reason, e.after, e.before) for e in left])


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
