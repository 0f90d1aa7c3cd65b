"""A class list as it was read: plain data, which the command line prints and the desk shows."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from grader.errors import WrongCall
from grader.roster import looks
from grader.roster.columns import role_named
from grader.roster.people import Person
from grader.roster.sheets import ListTable, SheetReading
from grader.roster.tables import open_grids, spoken
from grader.speech import say

_OTHER_SHEET = re.compile(r"отчисл|выбыв|преподав|куратор|архив|teacher|staff|withdrawn", re.I)


@dataclass(frozen=True)
class ClassList:
    path: Path
    tables: list[ListTable]  # if no students were found, the likeliest table, to be corrected
    notes: list[str]  # warnings

    @property
    def people(self) -> list[Person]:
        return [person for table in self.tables for person in table.people]


def read_list(
    path: Path,
    *,
    columns: Mapping[str, str] | None = None,
    group: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
) -> ClassList:
    """Read a file, and change nothing.

    `columns` gives a `Role` to a column, named by its `key`, its letter or its title.
    `group` puts everyone in one study group, whatever the file says.
    """
    notes: list[str] = []
    roles = {key.strip(): role_named(role) for key, role in (columns or {}).items()}
    grids = open_grids(path, encoding, sheet, notes.append)
    if grids and not grids[0].is_sheet:
        splittings = {tuple(map(tuple, grid.rows)): grid for grid in grids}.values()
        readings = [
            max((SheetReading(path, grid, roles) for grid in splittings), key=SheetReading.merit)
        ]
    else:
        readings = [SheetReading(path, grid, roles) for grid in grids]
    for key in roles.keys() - {key for reading in readings for key in reading.keys_used}:
        raise WrongCall(say(f"{path} has no column {key!r}.", f"В {path} нет столбца {key!r}."))
    chosen = _class_sheets(readings, notes)
    for reading in chosen:
        if reading.fault:
            raise reading.fault
        notes += reading.notes
    tables = [table for reading in chosen for table in reading.tables]
    if group is not None:
        group = looks.tidy_group(group.strip())
        tables = [replace(t, people=[replace(p, group=group) for p in t.people]) for t in tables]
    return ClassList(Path(path), tables, notes)


def _class_sheets(readings: list[SheetReading], notes: list[str]) -> list[SheetReading]:
    """All that list students, but for those of teachers or leavers, and stray names."""
    listing = [reading for reading in readings if any(table.people for table in reading.tables)]
    chosen = [one for one in listing if not _OTHER_SHEET.search(one.grid.sheet)] or listing
    if any(one.has_header for one in chosen):
        chosen = [one for one in chosen if one.has_header or one.group]
    for reading in readings if chosen else ():
        if reading.tables and reading not in chosen:
            where = spoken(reading.grid.where)
            notes.append(
                say(
                    f"{where} does not look like a list of the class and was not read "
                    "(see --sheet).",
                    f"{where} не похож на список класса и не прочитан (см. --sheet).",
                )
            )
    return chosen or sorted(readings, key=SheetReading.merit)[-1:]
