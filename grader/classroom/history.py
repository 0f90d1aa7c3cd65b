"""What each command found in the class before it changed it, so that it can be taken back.

A change is one file of JSON lines in history/. Each line is written before the thing that it tells
of, so the file is of use after a kill too.
"""

import gzip
import os
import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, NamedTuple

from grader.classroom.database import stored_row
from grader.errors import CourseError
from grader.files import (
    append_lines,
    before_changing,
    read_lines,
    remove,
    unpacking,
    write_atomically,
)
from grader.speech import say

FORMAT = 1
FOLDER = "history"
# A change's file is named NUMBER.STATE.jsonl.
STANDING, UNDONE, UNDOING, UNDO, IDLE = "change", "undone", "undoing", "undo", "idle"


class RowChange(NamedTuple):
    """The columns of a gradebook's row that changed; None where the row is not there."""

    table: str
    id: str
    before: dict[str, Any] | None
    after: dict[str, Any] | None


@dataclass(frozen=True)
class Change:
    path: Path

    @property
    def number(self) -> int:
        return int(self.path.name[:6])

    @property
    def state(self) -> str:
        return self.path.name.split(".")[1]

    @property
    def what(self) -> str:
        return self._heading().get("what", "")

    @property
    def time(self) -> datetime:
        stored = self._heading().get("time")
        if stored is None:  # killed in its first line
            return datetime.fromtimestamp(self.path.stat().st_mtime, UTC)
        return datetime.fromisoformat(stored)

    def _heading(self) -> dict[str, Any]:
        return next(read_lines(self.path), {})

    @property
    def root(self) -> Path:
        return self.path.parents[1]

    def _file(self, line: dict[str, Any]) -> tuple[Path, bytes | None]:
        """With what it held when the command found it."""
        kept = line["kept"] and _kept_folder(self.path) / line["kept"]
        with unpacking(self.path):
            path = self.root / line["file"]
            path.resolve().relative_to(self.root)
        return path, gzip.decompress(kept.read_bytes()) if kept else None

    def restore_files(self) -> None:
        """Twice does no more than once."""
        for line in reversed([line for line in read_lines(self.path) if "file" in line]):
            path, content = self._file(line)
            if content is None:
                remove(path)
                with suppress(OSError):  # a folder that holds something else stays
                    for folder in path.relative_to(self.root).parents[:-2]:
                        (self.root / folder).rmdir()
            elif _content(path) != content:
                write_atomically(path, content)

    def rows(self) -> list[RowChange]:
        """In the order in which they were made."""
        return [RowChange(*row) for line in read_lines(self.path) for row in line.get("rows", ())]

    def came_to_nothing(self) -> bool:
        """Whether all is as the command found it. Only the last change can be asked this."""
        with suppress(CourseError, OSError, EOFError, zlib.error):  # in doubt, it stands
            return self.state == STANDING and all(map(self._is_as_found, read_lines(self.path)))
        return False

    def _is_as_found(self, line: dict[str, Any]) -> bool:
        if "file" in line:
            path, content = self._file(line)
            return _content(path) == content
        for table, id_, before, _ in line.get("rows", ()):
            row = stored_row(self.root, table, id_)
            if (row and {column: row.get(column) for column in before or row}) != before:
                return False
        return True

    def forget(self) -> None:
        self.path.unlink()
        remove(_kept_folder(self.path))

    def become(self, state: str) -> None:
        self.path.replace(self.path.with_name(self.path.name.replace(self.state, state)))


def changes(root: Path) -> Iterator[Change]:
    """The newest first."""
    names = os.listdir(root / FOLDER) if (root / FOLDER).is_dir() else []  # noqa: PTH208, quicker
    for name in sorted(names, reverse=True):
        if name[:6].isdigit() and name.endswith(".jsonl") and name.count(".") == 2:
            yield Change(root / FOLDER / name)


def steps(root: Path) -> Iterator[Change]:
    """The commands that changed something, undone or not; the newest first."""
    for position, change in enumerate(changes(root)):
        if change.state in (STANDING, UNDONE) and (position or not change.came_to_nothing()):
            yield change


class Recorder:
    """A change that is under way. Its file is begun only when something does change."""

    def __init__(self, root: Path, what: str, state: str) -> None:
        self.root, self.what, self.time = root, what, datetime.now(UTC)
        last = next(changes(root), None)
        if last and last.state == UNDOING and state != UNDOING:
            raise CourseError(
                say(
                    "`undo` was interrupted; run it again before anything else.",
                    "Команда `undo` была прервана; сначала выполните её ещё раз.",
                )
            )
        if last and last.came_to_nothing():
            last.become(IDLE)
        self.number = last.number + 1 if last else 1
        self.change = Change(root / FOLDER / f"{self.number:06}.{state}.jsonl")
        self.has_begun = False
        self._seen: set[Path] = set()

    def keep_file(self, path: Path) -> None:
        path = path.resolve()
        if path in self._seen or not path.is_relative_to(self.root):
            return
        self._seen.add(path)
        self.begin()
        name = f"{len(self._seen)}.gz" if path.is_file() else None
        if name:
            folder = _kept_folder(self.change.path)
            folder.mkdir(exist_ok=True)
            (folder / name).write_bytes(gzip.compress(path.read_bytes(), compresslevel=1))
        line = {"file": path.relative_to(self.root).as_posix(), "kept": name}
        append_lines(self.change.path, [line])

    def keep_rows(self, rows: Sequence[RowChange]) -> None:
        self.begin()
        append_lines(self.change.path, [{"rows": rows}])

    def begin(self) -> None:
        if not self.has_begun:
            heading = {"format": FORMAT, "time": self.time.isoformat(), "what": self.what}
            append_lines(self.change.path, [heading])
            self.has_begun = True


_recorder: ContextVar[Recorder | None] = ContextVar("the change under way", default=None)


def under_way(root: Path) -> Recorder | None:
    recorder = _recorder.get()
    return recorder if recorder and recorder.root == root else None


@contextmanager
def recording(root: Path, what: str, state: str = STANDING) -> Iterator[Recorder]:
    """A change inside another is a part of it."""
    recorder = under_way(root) or Recorder(root, what, state)
    token = _recorder.set(recorder)
    try:
        with before_changing(recorder.keep_file):
            yield recorder
    finally:
        _recorder.reset(token)


def _content(path: Path) -> bytes | None:
    return path.read_bytes() if path.is_file() else None


def _kept_folder(change: Path) -> Path:
    return change.with_name(change.name[:6])
