"""The person in one row of a class list or of an LMS's table."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from grader.roster.columns import IDENTIFYING, NAMES, Role, find_columns, puts_surname_first
from grader.roster.looks import (
    INITIALS,
    PARTICLES,
    PATRONYMIC,
    bare_name,
    is_placeholder,
    tidy_group,
)
from grader.roster.tables import Table
from grader.speech import say
from hydrokit.spreadsheets import heading, tidy

CANVAS = "canvas:"  # marks Canvas's user id among a student's aliases
PARTICIPANT = re.compile(r"(?:Participant|Участник) ?(\d+)", re.IGNORECASE)
_SURNAME = re.compile(r".{2,}([оеё]ва?|[сц]к(ий|ая)|енко|[чю]к|[иы]х)", re.IGNORECASE)


@dataclass(frozen=True)
class Person:
    """One row. Whatever the file does not give is an empty string."""

    row: int
    id: str
    login: str
    email: str
    last_name: str
    first_name: str
    variant: str
    canvas_id: str
    participant: str  # Moodle's number for this person in one assignment
    group: str = ""

    @property
    def name(self) -> str:
        return f"{self.last_name} {self.first_name}".strip()


def count_known_columns(header: list[str]) -> int:
    columns = find_columns(header)
    return len(columns) if columns.keys() & IDENTIFYING else 0


def read_people(table: Table) -> Iterator[Person]:
    """The people of a table whose titles say it all, as those of an LMS do."""
    columns = find_columns(table.header)
    check_cells(table, columns)
    titles = [heading(cell) for cell in table.header]
    for number, cells in table.rows:
        field = fields(cells, columns)
        if is_canvas_furniture(field, columns) or [heading(cell) for cell in cells] == titles:
            continue
        if any(field[role] for role in IDENTIFYING):
            yield person_in(number, cells, table.header, columns)


def check_cells(table: Table, columns: Mapping[Role, int]) -> None:
    for number, cells in table.rows if not table.is_sheet else ():
        if any(re.search(r"\S\s*[\r\n].*[,;\t]", cells[n]) for n in columns.values()):
            raise table.error(
                number,
                say(
                    "a quotation mark opens here and swallows the next row.",
                    "здесь открывается кавычка, которая захватывает следующую строку.",
                ),
            )


def fields(cells: list[str], columns: Mapping[Role, int]) -> dict[Role, str]:
    field = dict.fromkeys(Role, "")
    for role, position in columns.items():
        cell = tidy(cells[position])
        # A failed look-up in a spreadsheet: no name, but as an id or a variant it is an error.
        failed = cell in ("#N/A", "#Н/Д") and role not in (Role.ID, Role.VARIANT)
        field[role] = "" if failed or is_placeholder(cell) else cell
    return field


def is_canvas_furniture(field: Mapping[Role, str], columns: Mapping[Role, int]) -> bool:
    """The row of maxima, or the dummy that Canvas makes for its student view."""
    name = field[Role.NAME] or field[Role.LAST_NAME]
    dummy = name in ("Student, Test", "Test Student", "Student") and not field[Role.ID]
    return Role.CANVAS_ID in columns and (dummy or name == "Points Possible")


def person_in(row: int, cells: list[str], header: list[str], columns: Mapping[Role, int]) -> Person:
    field = fields(cells, columns)
    participant = next(filter(None, (PARTICIPANT.fullmatch(tidy(cell)) for cell in cells)), None)
    whole, last, first, patronymic = (bare_name(field[role]) for role in NAMES)
    if whole and not (last and first):
        surname_first = puts_surname_first(header[columns[Role.NAME]])
        last, first = _split(whole, surname_first, from_moodle=bool(participant))
    email = field[Role.EMAIL] or (field[Role.LOGIN] if "@" in field[Role.LOGIN] else "")
    return Person(
        row=row,
        id="" if PARTICIPANT.fullmatch(field[Role.ID]) else field[Role.ID].lstrip("№ "),
        login=field[Role.LOGIN],
        email=re.sub(r"^mailto:|^.*<|>$", "", email),
        last_name=last,
        first_name=first if first.endswith(patronymic) else f"{first} {patronymic}".strip(),
        variant=field[Role.VARIANT],
        canvas_id=field[Role.CANVAS_ID],
        participant=participant[1] if participant else "",
        group=tidy_group(field[Role.GROUP]),
    )


def _split(full: str, surname_first: bool, from_moodle: bool) -> tuple[str, str]:
    """(last name, first name). Matching takes either order, so a wrong guess costs no mark."""
    if "," in full:
        last, first = full.split(",", 1)
        return last.strip(), " ".join(first.replace(",", " ").split())
    words = full.split()
    if INITIALS.fullmatch(words[0]) or INITIALS.fullmatch(words[-1]):
        surname_first = bool(INITIALS.fullmatch(words[-1]))
    elif len(words) == 3 and PATRONYMIC.fullmatch(words[1]) and not PATRONYMIC.fullmatch(words[2]):
        surname_first = False
    elif not surname_first and re.search("[А-я]", full):
        leads, ends = (bool(_SURNAME.fullmatch(word)) for word in (words[0], words[-1]))
        ends_in_patronymic = len(words) > 2 and PATRONYMIC.fullmatch(words[-1])
        surname_first = bool(ends_in_patronymic) or (leads if leads != ends else not from_moodle)
    if surname_first:
        return words[0], " ".join(words[1:])
    start = len(words) - 1
    while start > 1 and words[start - 1].lower() in PARTICLES:
        start -= 1
    return " ".join(words[start:]), " ".join(words[:start])
