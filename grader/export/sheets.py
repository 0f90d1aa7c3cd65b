"""Rows as CSV or xlsx in which text stays text."""

import csv
import io
import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from grader.classroom import Classroom, Student
from grader.typed import plain_number

Cell = str | float | None
STUDENT_COLUMNS = ["id", "last_name", "first_name", "email", "variant"]


def student_cells(student: Student) -> list[Cell]:
    return [student.id, student.last_name, student.first_name, student.email, student.variant]


def roster_csv(classroom: Classroom) -> str:
    return csv_text([STUDENT_COLUMNS, *map(student_cells, classroom.students.values())])


def _as_text(text: str) -> str:
    """An apostrophe stops a spreadsheet from running the cell as a formula."""
    harmless = re.fullmatch(r"-|[-+]?\d+([.,]\d+)?", text.strip())
    return f"'{text}" if text.lstrip().startswith(tuple("=+-@")) and not harmless else text


def csv_text(rows: Iterable[Sequence[Cell]], delimiter: str = ",") -> str:
    """Semicolons come with decimal commas, as Excel expects where it uses them."""

    def spell(cell: Cell) -> str:
        if isinstance(cell, int | float):
            return plain_number(cell).replace(".", "," if delimiter == ";" else ".")
        return _as_text(cell or "")

    text = io.StringIO()
    writer = csv.writer(text, delimiter=delimiter, lineterminator="\n")
    writer.writerows([spell(cell) for cell in row] for row in rows)
    return text.getvalue()


def sheet_title(words: str) -> str:
    """Excel allows 31 characters; openpyxl adds a digit to a title that repeats."""
    return re.sub(r"[][:*?/\\'\x00-\x1f]", "_", words)[:29]


def text_cell(cell: Any, words: str) -> Any:
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE

    cell.value = ILLEGAL_CHARACTERS_RE.sub("", words)
    cell.data_type, cell.number_format = "s", "@"  # or "=…" would be stored as a formula
    return cell


def xlsx_bytes(sheets: Mapping[str, Sequence[Sequence[Cell]]], wrap_titles: bool = False) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Alignment, Font
    from openpyxl.utils import get_column_letter

    def stored(value: Cell, bold: bool) -> object:
        if not isinstance(value, str):
            return value
        cell = text_cell(WriteOnlyCell(sheet), value)
        if bold:
            cell.font = Font(bold=True)
            cell.alignment = Alignment(wrap_text=wrap_titles, vertical="top")
        return cell

    book = Workbook(write_only=True)
    for title, rows in sheets.items():
        sheet = book.create_sheet(sheet_title(title))
        sheet.freeze_panes = "D2"
        for number, column in enumerate(zip(*rows, strict=True), 1):
            title_words = str(column[0]).split() if wrap_titles else column[:1]
            longest = max(len(str(value or "")) for value in (*title_words, *column[1:]))
            sheet.column_dimensions[get_column_letter(number)].width = min(max(longest, 5) + 2, 40)
        for number, row in enumerate(rows):
            sheet.append([stored(value, bold=number == 0) for value in row])
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()
