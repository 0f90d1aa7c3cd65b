"""The sheets of Excel's two binary formats, with cells as Excel shows them."""

import io
import re
import warnings
from typing import Any, NamedTuple


class Sheet(NamedTuple):
    name: str
    rows: list[list[str]]
    visible: bool = True


def xlsx_sheets(data: bytes) -> list[Sheet]:
    import openpyxl

    sheets = []
    with warnings.catch_warnings(action="ignore"):  # about styles, which we do not need
        book = openpyxl.load_workbook(io.BytesIO(data), data_only=True, read_only=True)
        for sheet in book.worksheets:
            sheet.reset_dimensions()  # some programs declare a wrong size
            rows = [[shown(cell.value, cell.number_format) for cell in row] for row in sheet.rows]
            sheets.append(Sheet(sheet.title, rows, sheet.sheet_state == "visible"))
    return sheets


def xls_sheets(data: bytes) -> list[Sheet]:
    import xlrd

    def opened(encoding: str | None) -> Any:
        return xlrd.open_workbook(
            file_contents=data,
            formatting_info=True,
            ragged_rows=True,
            encoding_override=encoding,
            ignore_workbook_corruption=True,  # as Excel does; accounting programs write such files
            logfile=io.StringIO(),
        )

    def text(cell: Any) -> str:
        if cell.ctype == xlrd.XL_CELL_DATE:
            return str(xlrd.xldate_as_datetime(cell.value, book.datemode))
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code[cell.value]
        form = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        return shown(cell.value, form and form.format_str)

    book = opened(None)
    if book.biff_version < 80 and book.codepage is None:  # 1C's Excel 95 files name no code page
        book = opened("cp1251")
    return [
        Sheet(sheet.name, [list(map(text, row)) for row in sheet.get_rows()], not sheet.visibility)
        for sheet in book.sheets()
    ]


def shown(value: Any, number_format: str | None) -> str:
    """A cell as Excel shows it, but never rounded.

    >>> shown(42.0, "0000"), shown(2.5, "0")
    ('0042', '2.5')
    """
    if value is None:
        return ""
    if isinstance(value, bool) or not isinstance(value, int | float) or value != int(value):
        return str(value)
    pattern = re.sub(r'[\\"]', "", (number_format or "").split(";")[0])
    if not re.fullmatch(r"[^\W\d_]*[-/0]*0", pattern) or value < 0:
        return str(int(value))
    digits = str(int(value)).zfill(pattern.count("0"))
    surplus = len(digits) - pattern.count("0")
    pieces = [digits[: surplus + 1], *digits[surplus + 1 :]]
    return pattern.replace("0", "{}").format(*pieces)
