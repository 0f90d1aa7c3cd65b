"""What each command found in the class before it changed it, so that it can be taken back.

A change is one file of JSON lines in history/. Each line is written before the thing that it tells
of, so the file is of use after a kill too.
"""

import gzip
import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, NamedTuple

from grader.errors import CourseError
from grader.files import append_lines, before_changing, read_lines, unpacking
from grader.speech import say

FORMAT = 1
FOLDER = "history"
# A change's file is named NUMBER.STATE.jsonl.
STANDING, UNDONE, UNDOING, UNDO = "change", "undone", "undoing", "undo"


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

    def files(self) -> Iterator[tuple[Path, bytes | None]]:
        """Each file as it was found, the last one first."""
        for line in reversed([line for line in read_lines(self.path) if "file" in line]):
            kept = line["kept"] and _kept_folder(self.path) / line["kept"]
            with unpacking(self.path):
                path = self.path.parents[1] / line["file"]
                path.resolve().relative_to(self.path.parents[1])
            yield path, gzip.decompress(kept.read_bytes()) if kept else None

    def rows(self) -> list[RowChange]:
        """In the order in which they were made."""
        return [RowChange(*row) for line in read_lines(self.path) for row in line.get("rows", ())]

    def become(self, state: str) -> None:
        self.path.replace(self.path.with_name(self.path.name.replace(self.state, state)))


def changes(root: Path) -> Iterator[Change]:
    """The newest first."""
    names = os.listdir(root / FOLDER) if (root / FOLDER).is_dir() else []  # noqa: PTH208, quicker
    for name in sorted(names, reverse=True):
        if name[:6].isdigit() and name.endswith(".jsonl") and name.count(".") == 2:
            yield Change(root / FOLDER / name)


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


def _kept_folder(change: Path) -> Path:
    return change.with_name(change.name[:6])
