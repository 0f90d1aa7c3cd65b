"""The roles of columns by what they hold, where the titles are missing or say too little."""

import re
from collections import Counter
from collections.abc import Callable
from itertools import pairwise

from grader.roster import looks
from grader.roster.columns import NAMES, Role, find_columns, is_other_matter, title_role
from grader.roster.layout import Block

_PARTS = (Role.LAST_NAME, Role.FIRST_NAME, Role.PATRONYMIC)


def guess_columns(block: Block, given: dict[int, Role]) -> dict[Role, int]:
    """The instructor's word comes first, then a title that the cells bear out, then the cells."""
    values = _values(block)
    fixed = {role: n for n, role in given.items() if role is not Role.IGNORE}
    titles = ["" if n in given else title for n, title in enumerate(block.titles)]
    trusted = ["" if _belies(title_role(one), values[n]) else one for n, one in enumerate(titles)]
    columns = find_columns(trusted) | fixed
    if Role.NAME in fixed:
        columns = {role: n for role, n in columns.items() if role not in _PARTS or role in fixed}

    def free() -> list[int]:
        taken = {*columns.values(), *given}
        return [n for n, one in enumerate(titles) if n not in taken and not is_other_matter(one)]

    def guess(role: Role, fits: Callable[[list[str]], bool]) -> None:
        fitting = [n for n in free() if values[n] and fits(values[n])]
        if fitting and role not in columns:
            columns[role] = fitting[0]

    guess(Role.NUMBER, _are_running_numbers)
    guess(Role.EMAIL, lambda cells: looks.most(cells, looks.EMAIL.fullmatch))
    if not columns.keys() & NAMES:
        guess(
            Role.NAME, lambda cells: looks.most(cells, looks.has_patronymic) and _are_names(cells)
        )
        columns |= _parts_of_name(values, free(), free()) if Role.NAME not in columns else {}
    if not columns.keys() & NAMES:
        guess(Role.NAME, lambda cells: _are_names(cells, len(values) == 1))
    elif len(named := columns.keys() & NAMES) == 1 and not named & fixed.keys():
        _settle_lone_name(columns, values, [n for n in free() if not titles[n]])
    if columns.keys() & {*NAMES, Role.EMAIL}:
        guess(Role.ID, lambda cells: _are_ids(cells) and not _are_groups(cells))
        guess(Role.GROUP, lambda cells: _are_groups(cells) and len(set(cells)) < len(cells))
        guess(Role.ID, _are_ids)
    return columns


def _values(block: Block) -> list[list[str]]:
    """The filled cells of each column, in the rows that are filled as fully as students' are."""
    rows = [cells for _, cells in block.rows if not is_column_numbers(cells)]
    plain = [cells for cells in rows if not looks.is_office_wording(next(filter(None, cells)))]
    counts = Counter(min(sum(map(bool, cells)), 2) for cells in plain)
    least = 2 if 2 * counts[2] >= counts[1] else 1
    full = [cells for cells in plain if sum(map(bool, cells)) >= least]
    return [
        [cells[n] for cells in full if not looks.is_placeholder(cells[n])]
        for n in range(len(block.titles))
    ]


def is_column_numbers(cells: list[str]) -> bool:
    filled = [cell.strip("().") for cell in cells if cell]
    return len(filled) > 1 and filled == [str(n + 1) for n in range(len(filled))]


def _belies(role: Role | None, cells: list[str]) -> bool:
    """«№» over record books, «Студент» over numbers, «Код» over the code of one speciality."""
    if role is Role.NUMBER:
        return looks.most(cells, looks.is_id)
    if role in NAMES:
        return looks.most(cells, str.isdecimal)
    if role is Role.GROUP:
        return looks.most(cells, looks.has_patronymic)
    is_speciality = looks.most(cells, lambda cell: re.fullmatch(r"\d\d\.0[3-6]\.\d\d", cell))
    return role is Role.ID and (is_speciality or (len(cells) > 2 and len(set(cells)) == 1))


def _are_running_numbers(cells: list[str]) -> bool:
    numbers = [int(float(cell.rstrip(".)").replace(",", "."))) for cell in cells
               if looks.ORDINAL.fullmatch(cell) and not looks.is_id(cell.rstrip("."))]  # fmt: skip
    steps = sum(after in (before + 1, 1) for before, after in pairwise([0, *numbers]))
    return 2 * steps >= len(cells) and len(set(numbers)) > (len(cells) > 1)


def _are_names(cells: list[str], is_only_column: bool = False) -> bool:
    names = [cell for cell in cells if not looks.group_in(cell)]
    are_names = any(map(looks.is_name, names)) or is_only_column
    return are_names and looks.most(names, looks.may_be_name) and 2 * len(set(names)) > len(names)


def _are_ids(cells: list[str]) -> bool:
    are_years = all(re.fullmatch(r"19[5-9]\d|20[0-3]\d", cell) for cell in cells)
    return looks.most(cells, looks.is_id) and len(set(cells)) > 0.7 * len(cells) and not are_years


def _are_groups(cells: list[str]) -> bool:
    short = looks.most(cells, lambda cell: sum(map(str.isdigit, cell)) < 4 and "-" in cell)
    repeated = len(set(cells)) <= 0.7 * len(cells)
    return looks.most(cells, looks.is_group_code) and (short or repeated)


def _parts_of_name(values: list[list[str]], starts: list[int], free: list[int]) -> dict[Role, int]:
    """Neighbouring columns of single words: the surname, the name and perhaps the patronymic."""

    def are_words(n: int) -> bool:
        return looks.most(values[n], lambda cell: all(map(looks.is_name_word, cell.split())))

    for n in starts:
        if looks.most(values[n], looks.is_name_word) and n + 1 in free and are_words(n + 1):
            third = n + 2 in free and any(map(looks.has_patronymic, values[n + 2]))
            return dict(zip(_PARTS, range(n, n + 2 + third), strict=False))
    return {}


def _is_whole_name(cell: str) -> bool:
    return looks.is_name(cell) and (looks.is_russian(cell) or looks.has_initials(cell))


def _settle_lone_name(columns: dict[Role, int], values: list[list[str]], blank: list[int]) -> None:
    """«ФИО» may be merged over three columns, and «Фамилия» may stand over whole names."""
    (role,) = columns.keys() & NAMES
    position = columns.pop(role)
    if parts := _parts_of_name(values, [position], blank):
        columns |= parts
    elif looks.most(values[position], _is_whole_name):
        columns[Role.NAME] = position
    else:
        columns[role] = position
