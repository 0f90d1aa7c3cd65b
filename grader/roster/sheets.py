"""One sheet of a class list: what each column holds, who is listed, and what is left out."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from grader.errors import CourseError
from grader.roster import looks
from grader.roster.columns import IDENTIFYING, Role, find_columns
from grader.roster.guessing import guess_columns
from grader.roster.layout import Block, find_blocks
from grader.roster.people import Person, check_cells
from grader.roster.rows import LeftOut, sort_rows
from grader.roster.staff import teachers_warning
from grader.roster.tables import Table, at_row, regularity, splitting_fault, spoken
from grader.speech import say
from hydrokit.spreadsheets import Grid, cell_name, heading

_GONE = re.compile(r"(?i)\b(отчисл|выбы[лв]|академ\b|акад[\w. ]*отп|withdrawn|dropped)")
_LATIN_TWINS = str.maketrans("АВСЕНКМ", "ABCEHKM")


@dataclass(frozen=True)
class Column:
    letter: str
    key: str  # names this column, and no other of the file, in `read_list(columns=…)`
    title: str
    role: Role
    basis: Literal["title", "contents", "instructor"]
    examples: list[str]


@dataclass(frozen=True)
class ListTable:
    where: str  # the file, and the sheet if it has several
    header_rows: list[int]
    columns: list[Column]
    people: list[Person]
    left_out: list[LeftOut]


class SheetReading:
    """One sheet, or one splitting of a text file, read as a class list."""

    def __init__(self, path: Path, grid: Grid, roles: Mapping[str, Role]) -> None:
        self.grid, self.roles, self.where = grid, roles, spoken(grid.where)
        self.group = _sheet_group(grid.sheet) or _file_group(Path(path).stem)
        self.keys_used: set[str] = set()
        self.notes: list[str] = []
        self._explained = 0
        self.fault: CourseError | None = splitting_fault(grid, 0, len(grid.rows), None)
        blocks = find_blocks(grid.rows, {heading(key) for key in roles if len(key) > 2})
        self.has_header = any(block.header_rows for block in blocks)
        self.tables = [self._read(block) for block in blocks]

    def merit(self) -> tuple[int, bool, tuple[int, int]]:
        """The right separator explains the most cells."""
        return self._explained, not self.fault, regularity(self.grid)

    def _read(self, block: Block) -> ListTable:
        letters = [cell_name(0, block.left + n)[:-1] for n in range(len(block.titles))]
        keys = [f"{self.grid.sheet}!{letter}" if self.grid.sheet else letter for letter in letters]
        given: dict[int, Role] = {}
        for key, role in self.roles.items():
            places = [
                *(n for n, own in enumerate(keys) if own == key),
                *(n for n, own in enumerate(letters) if own == key.upper().translate(_LATIN_TWINS)),
                *(n for n, own in enumerate(block.titles) if own and heading(own) == heading(key)),
            ]
            if places:
                given = {n: old if old != role else Role.IGNORE for n, old in given.items()}
                given[places[0]] = role
                self.keys_used.add(key)
        found = guess_columns(block, given)
        self._check(block, found, given)
        people, left_out = sort_rows(block, found, self.group)
        roles, titled = {n: role for role, n in found.items()}, find_columns(block.titles)
        cells = dict(block.rows)
        shown = [cells[person.row] for person in people] or list(cells.values())
        columns = []
        for n, title in enumerate(block.titles):
            role = roles.get(n, Role.IGNORE)
            by_title = titled.get(role) == n or (role is Role.IGNORE and n not in titled.values())
            basis: Literal["title", "contents"] = "title" if by_title else "contents"
            examples = [row[n] for row in shown if row[n]][:3]
            if title or examples:
                column = Column(letters[n], keys[n], title, role, basis, examples)
                columns.append(replace(column, basis="instructor") if n in given else column)
        self.notes += teachers_warning(block.titles, people)
        self._note_leavers(block, people[-1].row if people else 0)
        for person in people:
            raw = self.grid.rows[person.row - 1][block.left :]
            self._explained += sum(
                bool(cells[person.row][n]) and not _holds_separator(role, "".join(raw[n : n + 1]))
                for role, n in found.items()
            )
        return ListTable(self.where, block.header_rows, columns, people, left_out)

    def _check(self, block: Block, found: dict[Role, int], given: Mapping[int, Role]) -> None:
        """Keep the first fault; it is raised only if this is the reading that counts."""
        table = Table(self.where, block.titles, [], self.grid.is_sheet)
        try:
            if block.header_rows and block.rows:
                width = max(len(self.grid.rows[number - 1]) for number in block.header_rows)
                start, stop = block.header_rows[0], block.rows[-1][0]
                self.fault = self.fault or splitting_fault(self.grid, start, stop, width)
            for number, cells in block.rows:
                raw = (self.grid.rows[number - 1] + [""] * len(cells))[block.left :]
                table.rows.append((number, raw + [""] * len(cells)))
            check_cells(table, found)
            for role in found.keys() & {*IDENTIFYING, Role.VARIANT}:
                _check_twins(table, block, found[role], given)
        except CourseError as fault:
            self.fault = self.fault or fault

    def _note_leavers(self, block: Block, last_student: int) -> None:
        """A remark beside a student, or a caption above some."""
        for number, cells in block.rows:
            if number <= last_student and (remark := next(filter(_GONE.search, cells), None)):
                place = at_row(self.where, number)
                self.notes.append(
                    say(
                        f"{place} says {remark!r}, but nobody was left out for that; "
                        "`hydrocourse withdraw` does it.",
                        f"{place}: написано {remark!r}, но в класс внесены все; исключить "
                        "студента можно командой `hydrocourse withdraw`.",
                    )
                )


def _holds_separator(role: Role, cell: str) -> bool:
    return bool(re.search(r"[;\t|]" if role is Role.NAME else r"[;\t|,]", cell.strip()))


def _check_twins(table: Table, block: Block, position: int, given: Mapping[int, Role]) -> None:
    title = block.titles[position]
    twins = [n for n, own in enumerate(block.titles) if own.casefold() == title.casefold()]
    if not title or position in given:
        return
    for number, cells in block.rows:
        if len({cells[n] for n in twins if n not in given}) > 1:
            raise table.error(
                number,
                say(
                    f"two columns are titled {title!r}; rename one, or choose with --column.",
                    f"два столбца озаглавлены {title!r}; переименуйте один или укажите --column.",
                ),
            )


def _sheet_group(name: str) -> str:
    """A group's code, or as short a name as «31» or «Б»; but not a year or «Лист2»."""
    name = name.strip()
    is_code = re.fullmatch(r"(?!20\d\d\b)(\d[\w/.-]{1,14}|[A-ZА-Я]|[а-яё]{2,4}-\d[\w-]*)", name)
    return looks.group_in(name) or (name if is_code and not looks.DATE.match(name) else "")


def _file_group(stem: str) -> str:
    """Files are called anything, so only a Russian group's code or the word «группа» counts."""
    group = looks.group_in(stem.replace("_", " "))
    return group if re.search(r"[А-ЯЁ]{2}.*-\d", group) or "групп" in stem.lower() else ""
