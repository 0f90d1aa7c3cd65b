"""Lines of the log of marks that tell of something not done yet.

They are written first, so that no mark moves unlogged. Until the deed is done a note names them,
and they are cut off again if it never was. The deed is a commit, or the writing of one file.
"""

import hashlib
import os
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from grader.classroom.database import Connection, connect, failing_in_words
from grader.files import append_lines, read_lines, unpacking

_NOTE = "history/marks/uncommitted"


def log_path(root: Path, name: str) -> Path:
    return root / "history" / "marks" / f"{name}.jsonl"


def note_commit(root: Path, book: Connection, names: Iterable[str]) -> None:
    """The transaction counts itself in the database's header, which tells `settle` its fate."""
    number = _commits(book) + 1
    book.execute(f"PRAGMA user_version = {number}")
    _note(root, names, commit=number)


@contextmanager
def noting_file(root: Path, file: Path, names: Iterable[str]) -> Iterator[None]:
    """Around the lines, and then the writing or removal of the file."""
    settle(root)
    with _turn(root):
        _note(root, names, file=file.relative_to(root).as_posix(), was=_digest(file))
        yield
        (root / _NOTE).unlink()


def settle(root: Path) -> None:
    """Call it outside any transaction. It needs no room on the disk."""
    if not (root / _NOTE).exists():
        return
    with _turn(root) as book, unpacking(root / _NOTE):
        for note in read_lines(root / _NOTE):
            if "file" in note:
                is_done = _digest(root / note["file"]) != note["was"]
            else:
                is_done = _commits(book) >= note["commit"]
            for name, size in () if is_done else note["sizes"].items():
                if log_path(root, name).exists():
                    os.truncate(log_path(root, name), size)
        (root / _NOTE).unlink(missing_ok=True)


@contextmanager
def _turn(root: Path) -> Iterator[Connection]:
    """The database's lock, so that nobody settles a note whose writer is still at work."""
    with failing_in_words(root), closing(connect(root)) as book:
        book.execute("BEGIN IMMEDIATE")
        yield book


def _note(root: Path, names: Iterable[str], **deed: Any) -> None:
    paths = {name: log_path(root, name) for name in names}
    sizes = {name: path.stat().st_size if path.exists() else 0 for name, path in paths.items()}
    append_lines(root / _NOTE, [{**deed, "sizes": sizes}])


def _commits(book: Connection) -> int:
    return book.execute("PRAGMA user_version").fetchone()[0]


def _digest(file: Path) -> str | None:
    return hashlib.sha256(file.read_bytes()).hexdigest() if file.is_file() else None
