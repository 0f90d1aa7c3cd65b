"""A file that lists teams: a row for each student with their team, or a row for each team."""

import re
from collections import Counter, defaultdict
from pathlib import Path

from grader.collect.worksheet import DEFAULT_GROUP
from grader.errors import CourseError, Warn, WrongCall
from grader.roster.directory import Directory
from grader.roster.people import count_known_columns, read_people
from grader.roster.tables import at_row, open_grids, read_tables, regularity
from grader.speech import say
from hydrokit.spreadsheets import heading, tidy

LARGEST_GROUP = 8  # a column of larger "groups" holds study groups
_TEAM = re.compile(
    r"(номер|no?)?(team|pair|бригад[аы]|команд[аы]|пар[аы]|звен[оа])(name|no|number)?"
)
_GROUP = re.compile(r"groups?(name)?|(под)?групп[аы]")
_MEMBERS = re.compile(r"members?\d*|состав\w*|участник[и\d]+|студент[ы\d]+|students?\d+|students")


def read_teams(path: Path, directory: Directory, warn: Warn) -> list[tuple[str, list[str]]]:
    """Each team's name, which may be "", and its students' ids."""
    grids = open_grids(path, None, None, warn)
    grid = grids[0] if grids[0].is_sheet else max(grids, key=regularity)
    if any(_is_header(row) for one in grids for row in one.rows[:50]):
        teams = _by_student(path, directory, warn)
    else:
        teams = _by_team(path, grid.rows, directory, warn)
    if not teams:
        raise CourseError(say(f"{path} lists no teams.", f"В {path} нет ни одной бригады."))
    return teams


def _team_column(header: list[str]) -> int | None:
    titles = list(map(heading, header))
    found = (n for kind in (_TEAM, _GROUP) for n, one in enumerate(titles) if kind.fullmatch(one))
    return next(found, None)


def _is_header(cells: list[str]) -> int:
    if _team_column(cells) is None or any(_MEMBERS.fullmatch(heading(cell)) for cell in cells):
        return 0
    return count_known_columns(cells)


def _by_student(path: Path, directory: Directory, warn: Warn) -> list[tuple[str, list[str]]]:
    teams: dict[tuple[str, str], list[str]] = defaultdict(list)
    expected = say("a Team column", "столбец «Бригада»")
    for table in read_tables(path, _is_header, expected, warn=lambda message: None):
        column, cells = _team_column(table.header) or 0, dict(table.rows)
        is_group = not _TEAM.fullmatch(heading(table.header[column]))
        people = list(read_people(table))
        written = [tidy(cells[person.row][column]) for person in people]
        for person, team in zip(
            people, written if is_group else _filled_down(written), strict=True
        ):
            if not team.strip("-–—") or DEFAULT_GROUP.fullmatch(team):
                continue
            fits = directory.by_person(person) or directory.by_typed(person.name)
            if len(fits) != 1:
                who = person.name or person.id or person.email
                warn(f"{at_row(table.where, person.row)}: {_nobody(who)}")
                continue
            key = _named(team), "" if is_group else person.group or table.where
            teams[key].append(min(fits))
            if is_group and len(teams[key]) > LARGEST_GROUP:
                raise table.error(
                    person.row,
                    say(
                        f"{team} looks like a study group; title the teams' column Team.",
                        f"{team} похоже на учебную группу; назовите столбец бригад «Бригада».",
                    ),
                )
    uses = Counter(team for team, _ in teams)
    sizes = [len(ids) for (team, _), ids in teams.items() if uses[team] > 1]
    # Each study group may number its own teams from 1; or else some teams span two groups.
    is_by_group = 2 * sizes.count(1) < len(sizes)
    named: dict[str, list[str]] = defaultdict(list)
    for (team, group), ids in teams.items():
        is_shared = is_by_group and uses[team] > 1
        named[f"{team} ({group.rpartition(', ')[2]})" if is_shared else team] += ids
    return list(named.items())


def _filled_down(cells: list[str]) -> list[str]:
    """A cell merged down a team's rows gives its text to the first of them only.

    >>> _filled_down(["1", "", "2", ""]), _filled_down(["1", "1", ""])
    (['1', '1', '2', '2'], ['1', '1', ''])
    """
    written = list(filter(None, cells))
    is_merged = len(set(written)) == len(written) > 1
    filled = cells[:1]
    for cell in cells[1:]:
        filled.append(cell or filled[-1])
    return filled if is_merged else cells


def _by_team(
    path: Path, grid: list[list[str]], directory: Directory, warn: Warn
) -> list[tuple[str, list[str]]]:
    rows = {}
    for number, cells in enumerate(grid, 1):
        pieces = (p for cell in cells for p in re.split(r"[,;:+\t\n]| и | and |^\d+[.)] ", cell))
        rows[number] = [one for piece in pieces for one in _apart(tidy(piece), directory)]
    header = next((row for row in rows.values() if row), [""])
    titled = any(_TEAM.fullmatch(heading(header[0])) or header[0] == sign for sign in "№#")
    rows = {n: row for n, row in rows.items() if any(directory.by_typed(one) for one in row)} | {
        n: row for n, row in rows.items() if len(row) > 1 and row is not header
    }
    # A name in front is told from a mistyped student by being there in every row.
    has_names = titled or all(
        len(row) > 2 and not directory.by_typed(row[0]) for row in rows.values()
    )
    teams = []
    for number, row in sorted(rows.items()):
        try:
            ids = [directory.one(text) for text in row[has_names:]]
        except WrongCall as error:
            raise CourseError(f"{at_row(str(path), number)}: {error}") from error
        teams.append((_named(row[0]) if has_names else "", ids))
    for team in {team for team, _ in teams if team}:  # a team may run over several rows
        ids = [one for name, listed in teams if name == team for one in listed]
        place = next(n for n, (name, _) in enumerate(teams) if name == team)
        teams = [*teams[:place], (team, ids), *(one for one in teams[place:] if one[0] != team)]
    return [(team, ids) for team, ids in teams if len(set(ids)) > (0 if team else 1)]


def _apart(piece: str, directory: Directory) -> list[str]:
    """Ids, addresses and surnames need no more than a space between them."""
    each = [directory.by_typed(word) for word in piece.split()]
    are_several = all(each) and len(set(map(frozenset, each))) == len(each)
    return piece.split() if are_several and not directory.by_name(piece) else [piece]


def _named(team: str) -> str:
    number = re.fullmatch(r"(?:№ ?)?(\d+)(?:[.,]0|\.)?", team)
    return say(f"Team {number[1]}", f"Бригада {number[1]}") if number else team.replace("_", " ")


def _nobody(who: str) -> str:
    return say(
        f"no single student fits {who!r}, who is left out of the team.",
        f"не удалось однозначно опознать {who!r}; в бригаду этот человек не включён.",
    )
