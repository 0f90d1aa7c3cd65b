"""Every change to a mark, with its time and its reason."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple

from grader.classroom.database import Connection
from grader.classroom.history import UNDO, UNDONE, changes, under_way
from grader.classroom.uncommitted import log_path, note_commit, noting_file, settle
from grader.files import append_lines, read_lines, unpacking

PENALTY = "penalty"  # stands among the cells' names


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
    if entries:
        note_commit(root, book, {entry.assignment for entry in entries})
        _append(root, entries)


@contextmanager
def log_before_writing(root: Path, file: Path, entries: Sequence[Logged]) -> Iterator[None]:
    """Around the writing or removal of the one file that makes the entries true."""
    with noting_file(root, file, {entry.assignment for entry in entries}):
        _append(root, entries)
        yield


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
        append_lines(log_path(root, name), new)


def read_log(root: Path, name: str, student_id: str | None = None) -> list[Logged]:
    """One assignment's, the oldest first."""
    settle(root)
    with unpacking(log_path(root, name)):
        return [
            Logged(**line | {"assignment": name, "time": datetime.fromisoformat(line["time"])})
            for line in read_lines(log_path(root, name))
            if student_id in (None, line["student_id"])
        ]


def standing_log(root: Path, name: str) -> list[Logged]:
    """Without what was taken back."""
    void = {change.number for change in changes(root) if change.state in (UNDONE, UNDO)}
    return [entry for entry in read_log(root, name) if entry.change not in void]
