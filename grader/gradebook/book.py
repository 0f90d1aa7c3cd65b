"""Opening the gradebook. Each opening is one transaction, so a kill leaves all of it or none."""

import sqlite3
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any
from uuid import uuid4

from grader.classroom.database import FILE_NAME, connect, failing_in_words
from grader.classroom.history import RowChange, under_way
from grader.classroom.uncommitted import settle
from grader.gradebook.log import log_before_commit
from grader.gradebook.moves import Moves

_EPOCH = datetime(1970, 1, 1)  # SQLAlchemy stores an interval as the time so long after this
_COURSE = "default_course"
# What nbgrader's classes put in a new row, since the tables have no defaults of their own.
_DEFAULTS: Mapping[str, Mapping[str, Any]] = {
    "assignment": {"course_id": _COURSE},
    "submitted_notebook": {"flagged": False},
}


class Book(sqlite3.Connection):
    """Times are in UTC with no zone. Write through `put` and `delete`, which `undo` relies on."""

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.changed: list[RowChange] = []
        # For the log of marks: by student, and for all others.
        self.reasons: dict[str, str] = {}
        self.reason = ""

    def rows(self, table: str, **keys: Any) -> list[sqlite3.Row]:
        where = " AND ".join(f"{column} = :{column}" for column in keys)
        return self.execute(f"SELECT * FROM {table} WHERE {where}", keys).fetchall()

    def row(self, table: str, **keys: Any) -> sqlite3.Row | None:
        return next(iter(self.rows(table, **keys)), None)

    def put(self, table: str, keys: Mapping[str, Any], **values: Any) -> str:
        """Give these values to the row with these keys, adding it if need be. Returns its id."""
        values = {column: _stored(value) for column, value in values.items()}
        old = self.row(table, **keys)
        if old is None:
            new = {"id": uuid4().hex, **_DEFAULTS.get(table, {}), **keys, **values}
            self.execute(f"INSERT INTO {table} ({', '.join(new)}) VALUES (:{', :'.join(new)})", new)
            self.changed.append(RowChange(table, new["id"], None, new))
            return new["id"]
        if values := {column: value for column, value in values.items() if old[column] != value}:
            changes = ", ".join(f"{column} = ?" for column in values)
            self.execute(
                f"UPDATE {table} SET {changes} WHERE id = ?", [*values.values(), old["id"]]
            )
            before = {column: old[column] for column in values}
            self.changed.append(RowChange(table, old["id"], before, values))
        return old["id"]

    def delete(self, table: str, **keys: Any) -> None:
        for row in self.rows(table, **keys):
            self.execute(f"DELETE FROM {table} WHERE id = ?", [row["id"]])
            self.changed.append(RowChange(table, row["id"], dict(row), None))

    def revert(self, change: RowChange) -> None:
        """Twice does no more than once."""
        table, id_, before, after = change
        if before is None:
            self.delete(table, id=id_)
        elif after is None or self.row(table, id=id_):
            self.put(table, {"id": id_}, **before)


@contextmanager
def open_book(root: Path, *, write: bool = False) -> Iterator[Book]:
    """A reader sees one snapshot; a writer waits for its turn. A missing file is made anew."""
    if write:
        settle(root)
    with failing_in_words(root), closing(connect(root, factory=Book)) as book:
        book.row_factory = sqlite3.Row
        if _is_empty(book):
            _create_tables(book)
        book.execute("BEGIN IMMEDIATE" if write else "BEGIN")
        yield book
        if book.changed:
            _record(root, book)
        book.commit()
    if write:
        settle(root)


def _record(root: Path, book: Book) -> None:
    """Before the commit, so that no mark ever moves unrecorded."""
    if recorder := under_way(root):
        recorder.keep_rows(book.changed)
    reason = book.reason or (recorder.what if recorder else "")
    log_before_commit(root, book, [*Moves(book, book.changed).logged(book.reasons, reason)])


def url_for_nbgrader(root: Path) -> str:
    """SQLAlchemy would read % as an escape, and ? as the end of the path."""
    return "sqlite:///" + str(root / FILE_NAME).replace("%", "%25").replace("?", "%3F")


def read_time(stored: str | None) -> datetime | None:
    return datetime.fromisoformat(stored) if stored else None


def read_interval(stored: str | None) -> timedelta | None:
    return datetime.fromisoformat(stored) - _EPOCH if stored else None


def _stored(value: Any) -> Any:
    if isinstance(value, timedelta):
        value = _EPOCH + value
    return value.isoformat(" ", "microseconds") if isinstance(value, datetime) else value


def _is_empty(book: Book) -> bool:
    return not book.rows("sqlite_master", type="table")


def _create_tables(book: Book) -> None:
    """As nbgrader would, but it asks a program named `alembic`, which need not be on the PATH."""
    from alembic.script import ScriptDirectory
    from nbgrader.api import Base
    from nbgrader.dbutil import ALEMBIC_DIR
    from sqlalchemy.dialects import sqlite
    from sqlalchemy.schema import CreateTable

    version = ScriptDirectory(ALEMBIC_DIR).get_current_head()
    book.execute("BEGIN IMMEDIATE")
    if _is_empty(book):  # another command may have been quicker
        for table in Base.metadata.sorted_tables:
            book.execute(str(CreateTable(table).compile(dialect=sqlite.dialect())))
        book.execute("CREATE TABLE alembic_version (version_num VARCHAR(32) NOT NULL)")
        book.execute("INSERT INTO alembic_version VALUES (?)", [version])
        book.execute("INSERT INTO course (id) VALUES (?)", [_COURSE])
    book.commit()
