"""The database's file, and what is said when it cannot be used."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from grader.errors import CourseError
from grader.speech import say

FILE_NAME = "gradebook.db"
PATIENCE = 60  # seconds; formgrader may be writing
Connection = sqlite3.Connection


def connect(root: Path, **options: Any) -> Any:
    return sqlite3.connect(root / FILE_NAME, timeout=PATIENCE, isolation_level=None, **options)


def stored_row(root: Path, table: str, id_: str) -> dict[str, Any] | None:
    with failing_in_words(root), closing(connect(root)) as book:
        book.row_factory = sqlite3.Row
        row = book.execute(f'SELECT * FROM "{table}" WHERE id = ?', [id_]).fetchone()
    return row and dict(row)


@contextmanager
def failing_in_words(root: Path) -> Iterator[None]:
    try:
        yield
    except sqlite3.DatabaseError as error:
        path = root / FILE_NAME
        raise CourseError(
            say(f"Cannot use {path}: {error}.", f"Не удаётся работать с {path}: {error}.")
        ) from error
