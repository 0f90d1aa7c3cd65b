"""Finding the tables on a sheet: one under another or side by side, with a header or none."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from grader.roster.columns import IDENTIFYING, Role, find_columns, is_about_someone_else, title_role
from grader.roster.looks import EMAIL, group_in, has_digit, has_patronymic, is_id, is_name
from hydrokit.spreadsheets import heading, tidy

Row = tuple[int, list[str]]  # numbered as in the file
_KEY = r"[^\s,;()<>\d@]*[\d@][^\s,;()<>]*"
_LINE = re.compile(
    rf"(?:(?P<number>\d+)[.)]? ?)?(?P<name>[^\d@,;]{{3,80}}?)"
    rf"(?P<keys>(?: [-–—(<№ ]*{_KEY}[)>]?){{1,3}})"
)


@dataclass(frozen=True)
class Block:
    """All its rows are as long as `titles`, which are blank if there is no header."""

    above: list[Row]
    header_rows: list[int]
    titles: list[str]
    rows: list[Row]
    left: int = 0  # the position of its first column on the sheet


def find_blocks(cells: list[list[str]], named: Collection[str] = ()) -> list[Block]:
    """`named` are titles, as `heading` spells them, that the instructor has given a role."""
    rows = [(n, [tidy(cell) for cell in row]) for n, row in enumerate(cells, 1) if any(row)]
    rows = [(number, row) for number, row in rows if any(row)]
    is_text = _spread(rows)
    width = max((n + 1 for _, row in rows for n, cell in enumerate(row) if cell), default=0)
    rows = [(number, (row + [""] * width)[:width]) for number, row in rows]
    headers = [] if is_text else list(_headers(rows, named))
    best = max((known for known, *_ in headers), default=0)
    spans = [(start, stop) for known, start, stop in headers if known >= min(best, 2)]
    spans = spans or _unknown_header(rows)
    if not spans:
        return list(_side_by_side(Block([], [], [""] * width, rows))) if rows else []
    blocks: list[Block] = []
    above = rows[: spans[0][0]]
    for (start, stop), (end, _) in pairwise([*spans, (len(rows), 0)]):
        titles, body = _joined([row for _, row in rows[start:stop]]), rows[stop:end]
        numbers = [number for number, _ in rows[start:stop]]
        if blocks and list(map(heading, titles)) == list(map(heading, blocks[-1].titles)):
            blocks[-1].header_rows.extend(numbers)
            blocks[-1].rows.extend(body)
            continue
        # What follows one table's last student is the next one's title.
        while blocks and blocks[-1].rows and not _has_student(blocks[-1].rows[-1][1]):
            above.insert(0, blocks[-1].rows.pop())
        blocks.append(Block(above, numbers, titles, body))
        above = []
    return [part for block in blocks for part in _side_by_side(block)]


def _spread(rows: list[Row]) -> bool:
    """Cut lines such as «1. Примеров Иван - 210345» into cells, if the list is made of them."""
    lines = [(cells, " ".join(filter(None, cells))) for _, cells in rows]
    found = [(cells, _LINE.fullmatch(text[:300])) for cells, text in lines if text in cells]
    cut = [(cells, line) for cells, line in found if line and is_name(line["name"])]
    if 2 * len(cut) < len(rows):
        return False
    for cells, line in cut:
        cells[:] = [line["number"] or "", line["name"], *re.findall(_KEY, line["keys"])]
    return bool(cut)


def _has_student(cells: list[str]) -> bool:
    return sum(map(bool, cells)) > 2 or any(map(is_name, cells)) or not group_in(" ".join(cells))


def _roles(cells: list[str]) -> set[Role]:
    """Those that the row's titles give; none if it holds a student or explains a signature."""
    filled = [cell for cell in cells if cell]
    if re.fullmatch(r"[A-Za-z]*\d\S*|\(.*", filled[0]):
        return set()
    roles = {role for cell in filled if (role := title_role(cell))}
    if not roles or any(EMAIL.search(cell) or has_patronymic(cell) for cell in filled):
        return set()
    return set() if len(roles) == 1 and any(map(is_id, filled)) else roles


def _headers(rows: list[Row], named: Collection[str]) -> Iterator[tuple[int, int, int]]:
    """(titles known, start, stop) of each run of rows that may be a header."""
    start = 0
    while start < len(rows):
        cells, stop = rows[start][1], start + 1
        given = sum(heading(cell) in named for cell in cells) if named else 0
        if given or _roles(cells):
            # A lone word above a header is a title, and not its upper storey.
            while sum(map(bool, cells)) > 1 and stop < min(start + 3, len(rows)):
                lower = rows[stop][1]
                if not _roles(lower) or lower == cells or _is_property(cells):
                    break
                stop += 1
            columns = find_columns(_joined([row for _, row in rows[start:stop]]))
            if given or columns.keys() & IDENTIFYING:
                yield len(columns) + given, start, stop
        start = stop


def _unknown_header(rows: list[Row]) -> list[tuple[int, int]]:
    """Titles that we do not know: words above each cell of the first row with a whole name."""
    first = next((n for n, (_, cells) in enumerate(rows) if any(map(has_patronymic, cells))), 0)
    if not first:
        return []
    titles = [top for top, cell in zip(rows[first - 1][1], rows[first][1], strict=True) if cell]
    are_words = all(title and not (has_digit(title) or is_name(title)) for title in titles)
    are_parts = not any(map(is_name, rows[first][1]))  # then the row above may be a student's
    return [(first - 1, first)] if len(titles) > 1 and are_words and not are_parts else []


def _is_property(cells: list[str]) -> bool:
    """Such as «Группа | 31» among the lines above a table."""
    return not _roles(cells) & IDENTIFYING and bool(group_in(" ".join(filter(None, cells))))


def _joined(storeys: list[list[str]]) -> list[str]:
    """One title for each column of a header of several rows."""
    titles = storeys[0]
    for lower in storeys[1:]:
        joined, spanning = [], ""
        for top, bottom in zip(titles, lower, strict=True):
            spanning = top or spanning
            both = f"{top} {bottom}".strip()
            if bottom and is_about_someone_else(spanning):
                joined.append(f"{spanning} {bottom}")
            elif title_role(bottom):
                joined.append(bottom if title_role(top) in (None, Role.NAME, Role.GROUP) else both)
            else:
                joined.append(both if title_role(both) or not title_role(top) else top)
        titles = joined
    return titles


def _side_by_side(block: Block) -> Iterator[Block]:
    starts = _repeats(block.titles) if block.header_rows else _group_columns(block.rows)
    for left, right in pairwise([0, *starts[1:], len(block.titles)]):
        above, rows = (
            [(number, cells[left:right]) for number, cells in part if any(cells[left:right])]
            for part in (block.above, block.rows)
        )
        yield replace(block, above=above, titles=block.titles[left:right], rows=rows, left=left)


def _repeats(titles: list[str]) -> list[int]:
    """Where the header begins again, if every known title is repeated."""
    known = [(n, role) for n, title in enumerate(titles) if (role := title_role(title))]
    starts = [n for n, role in known if role == known[0][1]]
    parts = {
        tuple(heading(titles[n]) for n, _ in known if left <= n < right)
        for left, right in pairwise([*starts, len(titles)])
    }
    return starts if len(parts) == 1 else []


def _group_columns(rows: list[Row]) -> list[int]:
    """Where lists begin that stand side by side under nothing but their groups."""
    for (_, cells), (_, below) in pairwise(rows[:10]):
        starts = [n for n, cell in enumerate(cells) if cell]
        if len(starts) > 1 and all(group_in(cells[n]) for n in starts):
            return starts if sum(map(is_name, below)) > 1 else []
    return []
