"""Moodle's offline grading worksheet, in English or Russian."""

import re
from dataclasses import dataclass
from pathlib import Path

from grader.errors import CourseError, Warn
from grader.roster.people import Person, count_known_columns, read_people
from grader.roster.tables import Table, read_table
from grader.speech import say
from hydrokit.spreadsheets import heading, tidy

_TITLES = {
    "identifier": ("identifier", "идентификатор"),
    "grade": ("grade", "оценка"),
    "maximum": ("maximumgrade", "максимальнаяоценка"),
    "changeable": ("gradecanbechanged", "оценкаможетбытьизменена"),
    "submitted": ("lastmodifiedsubmission", "последнееизменениеответ"),
    "status": ("status", "статус", "состояние"),
    "group": ("group", "groups", "группа", "группы"),
}
DEFAULT_GROUP = re.compile(r"default (group|team)|группа по умолчанию", re.IGNORECASE)
_EXTENSION = re.compile(r"(?:extension|продлен|отсрочк)[^:]*:(.*?)(?: - |$)", re.IGNORECASE)


@dataclass(frozen=True)
class Row:
    person: Person
    cells: list[str]
    columns: dict[str, int]

    def cell(self, meaning: str) -> str:
        return tidy(self.cells[self.columns[meaning]]) if meaning in self.columns else ""

    @property
    def title(self) -> str:
        return self.person.name or self.cell("identifier")

    @property
    def submitted(self) -> str:
        return self.cell("submitted")

    @property
    def group(self) -> str:
        """As the zip spells it."""
        return self.cell("group").strip("-").replace("_", " ")

    @property
    def is_in_default_group(self) -> bool:
        """Moodle's for all who have no group. They are not a team."""
        return bool(DEFAULT_GROUP.fullmatch(self.group))

    @property
    def is_draft(self) -> bool:
        return self._says("^(draft|reopened|черновик|возобновл)")

    @property
    def is_submitted(self) -> bool:
        return self._says("^(submitted|отправлен|ответы для)")

    @property
    def is_late(self) -> bool:
        return self._says(r"\blate\b|срок выполнения закончился|опоздани")

    @property
    def extension(self) -> str:
        """The date as Moodle writes it, or ""."""
        found = _EXTENSION.search(self.cell("status"))
        return found[1].strip() if found else ""

    def _says(self, pattern: str) -> bool:
        return bool(re.search(pattern, self.cell("status"), re.IGNORECASE))


@dataclass(frozen=True)
class Worksheet:
    table: Table
    columns: dict[str, int]
    rows: list[Row]


def _columns(header: list[str]) -> dict[str, int]:
    titles = [heading(cell) for cell in header]
    return {
        meaning: titles.index(title)
        for meaning, spellings in _TITLES.items()
        for title in reversed(spellings)
        if title in titles
    }


def read_worksheet(path: Path, warn: Warn, encoding: str | None = None) -> Worksheet:
    def known_columns(header: list[str]) -> int:
        return count_known_columns(header) * ({"identifier", "grade"} <= set(_columns(header)))

    expected = say(
        "the Identifier and Grade columns of Moodle's grading worksheet (English or Russian)",
        "столбцы «Идентификатор» и «Оценка» ведомости Moodle (на русском или английском)",
    )
    table = read_table(path, known_columns, expected, encoding=encoding, warn=warn)
    cells, columns = dict(table.rows), _columns(table.header)
    rows = [Row(person, cells[person.row], columns) for person in read_people(table)]
    if not rows:
        raise CourseError(say(f"{path} lists no participants.", f"В {path} нет участников."))
    for person in (row.person for row in rows if not row.person.participant):
        raise table.error(
            person.row,
            say(
                f"{person.id!r} is not like 'Participant 4101'.",
                f"{person.id!r} не похоже на «Участник4101».",
            ),
        )
    return Worksheet(table, columns, rows)
