"""Any table file as rows of text, with the command line's errors."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from grader.errors import CourseError, Warn, WrongCall, warn_on_stderr
from grader.speech import say
from hydrokit.spreadsheets import UNCLOSED, Grid, NotThere, UnreadableFile, read_grids, tidy
from hydrokit.text import Text

_HEADER_WITHIN_ROWS = 50


@dataclass(frozen=True)
class Table:
    where: str  # the file, and the sheet if it has several, for messages
    header: list[str]
    rows: list[tuple[int, list[str]]]  # numbered as in the file; each as long as the header
    is_sheet: bool = False

    def error(self, number: int, cause: str) -> CourseError:
        return CourseError(f"{at_row(self.where, number)}: {cause}")


def at_row(where: str, number: int) -> str:
    return say(f"{where}, row {number}", f"{where}, строка {number}")


def spoken(text: Text) -> str:
    return say(text.en, text.ru)


def open_grids(path: Path, encoding: str | None, sheet: str | None, warn: Warn) -> list[Grid]:
    """Each sheet of a workbook, or each likely splitting of a text file."""
    try:
        return read_grids(
            Path(path),
            encoding=encoding,
            sheet=sheet,
            warn=lambda text: warn(spoken(text)),
            encoding_option="--encoding",
        )
    except UnreadableFile as error:
        kind = WrongCall if isinstance(error, NotThere) else CourseError
        raise kind(spoken(error.text)) from error


def regularity(grid: Grid) -> tuple[int, int]:
    """How well a separator fits: the rows of the commonest width above one, and that width."""
    widths = Counter(len(cells) for cells in grid.rows if any(cells))
    rows, width = max(((count, width) for width, count in widths.items()), default=(0, 0))
    return (rows, width) if width > 1 else (0, 1 - len(widths))


def splitting_fault(grid: Grid, start: int, stop: int, width: int | None) -> CourseError | None:
    """What is wrong with the separators or quotes of these rows, under a header of this width."""
    for number, cells in enumerate(grid.rows[start:stop], start + 1):
        if cells[:1] == [UNCLOSED]:
            cause = say(
                "a quotation mark opens here and is never closed.",
                "здесь открывается кавычка, которая нигде не закрыта.",
            )
        elif width and any(map(tidy, cells[width:])) and not grid.is_sheet:
            cause = say(
                f"it has {len(cells)} cells and the header has {width}; "
                "put quotation marks around a cell that holds the separator.",
                f"ячеек в ней {len(cells)}, а в заголовке {width}; "
                "ячейку, внутри которой есть разделитель, возьмите в кавычки.",
            )
        else:
            continue
        return CourseError(f"{at_row(spoken(grid.where), number)}: {cause}")
    return None


def read_table(
    path: Path,
    known_columns: Callable[[list[str]], int],
    expected: str,
    *,
    warn: Warn = warn_on_stderr,
    **reading: str | None,
) -> Table:
    """The first of `read_tables`, with a warning if there are more."""
    first, *others = read_tables(path, known_columns, expected, warn=warn, **reading)
    if others:
        warn(
            say(
                f"{path} has {len(others) + 1} sheets that fit; only {first.where} was read "
                "(see --sheet).",
                f"В {path} подходящих листов: {len(others) + 1}; прочитан только {first.where} "
                "(см. --sheet).",
            )
        )
    return first


def read_tables(
    path: Path,
    known_columns: Callable[[list[str]], int],
    expected: str,
    *,
    encoding: str | None = None,
    sheet: str | None = None,
    warn: Warn = warn_on_stderr,
) -> list[Table]:
    """A table from each sheet, under the row in which `known_columns` knows the most titles.

    The best fit comes first. `expected` completes "has no header row with…", «нет строки
    заголовков, в которой есть…».
    """
    found = []
    for grid in open_grids(path, encoding, sheet, warn):
        counts = [known_columns(cells) for cells in grid.rows[:_HEADER_WITHIN_ROWS]]
        if any(counts):
            found.append((max(counts), grid, counts.index(max(counts))))
    if not found:
        raise CourseError(
            say(
                f"{path} has no header row with {expected}.",
                f"В {path} нет строки заголовков, в которой есть {expected}.",
            )
        )
    if found[0][1].is_sheet:
        found.sort(key=lambda reading: -reading[0])
    else:
        found = [max(found, key=lambda one: (_splits_well(*one[1:]), one[0]))]
    return [_table(grid, start) for _, grid, start in found]


def _splits_well(grid: Grid, start: int) -> tuple[bool, bool]:
    """«Фамилия, имя, отчество;1.4» has more known titles when it is split at the wrong sign."""
    header, *widths = (len(cells) for cells in grid.rows[start:] if any(cells))
    return header > 1 and 2 * widths.count(header) > len(widths), regularity(grid)[0] > 0


def _table(grid: Grid, start: int) -> Table:
    width = len(grid.rows[start])
    if fault := splitting_fault(grid, start + 1, len(grid.rows), width):
        raise fault
    rows = [
        (number, (cells + [""] * width)[:width])
        for number, cells in enumerate(grid.rows[start + 1 :], start + 2)
        if any(map(tidy, cells))
    ]
    return Table(spoken(grid.where), grid.rows[start], rows, grid.is_sheet)
