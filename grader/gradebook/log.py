"""Every change to a mark, with its time and its reason.

The lines of a transaction are written before its commit, so that no mark moves unlogged. Until
then a note names them, and they are cut off again if the commit never came.
"""

import os
from collections.abc import Iterable, Sequence
from contextlib import closing
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple

from grader.classroom.history import UNDO, UNDONE, changes, under_way
from grader.files import append_lines, read_lines, unpacking
from grader.gradebook.connection import Connection, connect, failing_in_words

PENALTY = "penalty"  # stands among the cells' names
_NOTE = "history/marks/uncommitted"


class Logged(NamedTuple):
    time: datetime
    assignment: str
    student_id: str
    reason: str
    before: float | None = None  # the total; None where there is no mark
    after: float | None = None
    cells: Sequence[tuple[str, float | None, float | None]] = ()  # each that moved: before, after
    change: int = 0  # its number in the class's history


def log_marks(root: Path, entries: Iterable[Logged]) -> None:
    """Of what has been done already."""
    settle(root)
    _append(root, entries)


def log_before_commit(root: Path, book: Connection, entries: Sequence[Logged]) -> None:
    """The transaction counts itself in the database's header, which tells `settle` its fate."""
    if entries:
        number = _commits(book) + 1
        book.execute(f"PRAGMA user_version = {number}")
        paths = {entry.assignment: _path(root, entry.assignment) for entry in entries}
        sizes = {name: path.stat().st_size if path.exists() else 0 for name, path in paths.items()}
        append_lines(root / _NOTE, [{"commit": number, "sizes": sizes}])
        _append(root, entries)


def settle(root: Path) -> None:
    """Call it outside any transaction. It needs no room on the disk."""
    if not (root / _NOTE).exists():
        return
    with failing_in_words(root), closing(connect(root)) as book, unpacking(root / _NOTE):
        book.execute("BEGIN IMMEDIATE")  # the writer may still be at work
        for note in read_lines(root / _NOTE):
            for name, size in note["sizes"].items() if _commits(book) < note["commit"] else ():
                if _path(root, name).exists():
                    os.truncate(_path(root, name), size)
        (root / _NOTE).unlink(missing_ok=True)


def _commits(book: Connection) -> int:
    return book.execute("PRAGMA user_version").fetchone()[0]


def _append(root: Path, entries: Iterable[Logged]) -> None:
    recorder = under_way(root)
    change = {"change": recorder.number} if recorder else {}
    lines: dict[str, list[object]] = {}
    for entry in entries:
        stored = entry._asdict() | {"time": entry.time.astimezone(UTC).isoformat()} | change
        del stored["assignment"]
        lines.setdefault(entry.assignment, []).append(stored)
    for name, new in lines.items():
        if recorder:
            recorder.begin()
        append_lines(_path(root, name), new)


def read_log(root: Path, name: str, student_id: str | None = None) -> list[Logged]:
    """One assignment's, the oldest first."""
    settle(root)
    with unpacking(_path(root, name)):
        return [
            Logged(**line | {"assignment": name, "time": datetime.fromisoformat(line["time"])})
            for line in read_lines(_path(root, name))
            if student_id in (None, line["student_id"])
        ]


def standing_log(root: Path, name: str) -> list[Logged]:
    """Without what was taken back."""
    void = {change.number for change in changes(root) if change.state in (UNDONE, UNDO)}
    return [entry for entry in read_log(root, name) if entry.change not in void]


def _path(root: Path, name: str) -> Path:
    return root / "history" / "marks" / f"{name}.jsonl"
