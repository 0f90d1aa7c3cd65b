"""Tables kept as markup: OpenDocument, Word, and the XML and HTML that are often named .xls."""

import re
from collections.abc import Iterator
from html.parser import HTMLParser
from xml.etree.ElementTree import Element

from hydrokit.spreadsheets.excel import Sheet, shown

_MOST_COLUMNS = 16384  # as in Excel
_MOST_CELLS = 5_000_000


def _tag(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _attributes(element: Element) -> dict[str, str]:
    return {name.rpartition("}")[2]: value for name, value in element.items()}


def _outermost(element: Element, *tags: str) -> Iterator[Element]:
    for child in element:
        if _tag(child) in tags:
            yield child
        elif _tag(child) not in ("annotation", "tracked-changes", "del", "Comment"):
            yield from _outermost(child, *tags)


class _Rows:
    """Rows that grow only where there is text: files repeat empty cells to the sheet's end."""

    def __init__(self) -> None:
        self.rows: list[list[str]] = []
        self._size = 0

    def put(self, row: int, column: int, text: str) -> None:
        if not text:
            return
        self._size += 1 + max(row - len(self.rows), 0)
        if self._size > _MOST_CELLS or column > _MOST_COLUMNS:
            raise ValueError("too many cells")
        self.rows += [[] for _ in range(row + 1 - len(self.rows))]
        cells = self.rows[row]
        self._size += max(column - len(cells), 0)
        cells += [""] * (column + 1 - len(cells))
        cells[column] = text


def open_document_sheets(root: Element) -> list[Sheet]:
    """The sheets of a spreadsheet, or a text document as one sheet."""
    hidden = {
        _attributes(style).get("name")
        for style in _outermost(root, "style")
        if any(_attributes(part).get("display") == "false" for part in style)
    }
    (body,) = _outermost(root, "body")
    if _tag(body[0]) != "spreadsheet":
        parts = _outermost(body, "table", "p", "h")
        rows = [_open_rows(one) if _tag(one) == "table" else [[_open_text(one)]] for one in parts]
        return [Sheet("", [row for part in rows for row in part])]
    tables = [(_attributes(table), table) for table in _outermost(body, "table")]
    return [
        Sheet(about.get("name", ""), _open_rows(table), about.get("style-name", "") not in hidden)
        for about, table in tables
    ]


def _open_rows(table: Element) -> list[list[str]]:
    grid, top = _Rows(), 0
    for row in _outermost(table, "table-row"):
        height, left = int(_attributes(row).get("number-rows-repeated", 1)), 0
        for cell in _outermost(row, "table-cell", "covered-table-cell"):
            width = int(_attributes(cell).get("number-columns-repeated", 1))
            text = _open_cell(cell) if _tag(cell) == "table-cell" else ""
            for n in range(height * width if text else 0):
                grid.put(top + n // width, left + n % width, text)
            left += width
        top += height
    return grid.rows


def _open_cell(cell: Element) -> str:
    text, about = "\n".join(map(_open_text, _outermost(cell, "p", "h"))), _attributes(cell)
    if "date-value" in about:
        return f"{about['date-value']}T00:00:00"[:19].replace("T", " ")
    if "value" not in about or about.get("value-type") not in ("float", "percentage", "currency"):
        return text
    value = shown(float(about["value"]), None)
    # The format may add zeros, dashes or letters to a whole number, but must not round it.
    digits = re.fullmatch(r"[^\W\d_]*[-/\d]+", text) and re.sub(r"\D", "", text)
    return text if digits and digits.lstrip("0") == value else value


def _open_text(element: Element) -> str:
    if _tag(element) in ("s", "tab", "line-break"):
        return " "
    if _tag(element) in ("annotation", "note"):
        return ""
    return (element.text or "") + "".join(_open_text(one) + (one.tail or "") for one in element)


def word_sheets(root: Element) -> list[Sheet]:
    """The document as one sheet, in which a paragraph is a row."""

    def text(element: Element) -> str:
        pieces = _outermost(element, "t", "br", "tab", "noBreakHyphen")
        return "".join(one.text or ("-" if "Hyphen" in one.tag else " ") for one in pieces)

    rows = []
    for part in _outermost(root, "tr", "p"):
        cells = [text(part)] if _tag(part) == "p" else []
        for cell in _outermost(part, "tc"):
            spans = [int(_attributes(span)["val"]) for span in _outermost(cell, "gridSpan")]
            cells.append("\n".join(map(text, _outermost(cell, "p"))))
            cells += [""] * min(sum(spans[:1]) - 1, _MOST_COLUMNS)
        rows.append(cells)
    return [Sheet("", rows)]


def excel_xml_sheets(root: Element) -> list[Sheet]:
    """Excel 2003's XML, in which a row or a cell may give its place."""
    sheets = []
    for sheet in _outermost(root, "Worksheet"):
        grid, top = _Rows(), 0
        for row in _outermost(sheet, "Row"):
            top, left = int(_attributes(row).get("Index", top + 1)), 0
            for cell in _outermost(row, "Cell"):
                left = int(_attributes(cell).get("Index", left + 1))
                for data in _outermost(cell, "Data"):
                    grid.put(top - 1, left - 1, "".join(data.itertext()))
                left += int(_attributes(cell).get("MergeAcross", 0))
        sheets.append(Sheet(_attributes(sheet).get("Name", ""), grid.rows))
    return sheets


def html_sheets(text: str) -> list[Sheet]:
    """The page as one sheet, in which a paragraph is a row."""
    page = _Page()
    page.feed(text)
    page.close()
    page.end_cell()
    return [Sheet("", page.grid.rows)]


class _Page(HTMLParser):
    _BREAKS = ("p", "div", "br", "li", "caption", "h1", "h2", "h3", "h4")

    def __init__(self) -> None:
        super().__init__()
        self.grid = _Rows()
        self._row, self._column, self._next_column = -1, 0, 0
        self._covered_to: dict[int, int] = {}  # the last row that a cell above reaches, by column
        self._text, self._in_cell, self._is_unseen = "", False, False

    def end_cell(self) -> None:
        text, self._text = " ".join(self._text.split()), ""
        if text and not self._in_cell:
            self._row, self._column = self._row + 1, 0
        self.grid.put(max(self._row, 0), self._column, text)
        self._in_cell = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._is_unseen = tag in ("style", "script", "title", "comment")
        if tag in ("tr", "td", "th") or (tag in self._BREAKS and not self._in_cell):
            self.end_cell()
        if tag == "tr":
            self._row, self._next_column = self._row + 1, 0
        elif tag in ("td", "th"):
            spans = {name: int(value) for name, value in attrs if value and value.isdecimal()}
            while self._covered_to.get(self._next_column, -1) >= self._row >= 0:
                self._next_column += 1
            self._column, self._in_cell = self._next_column, True
            self._next_column += min(max(spans.get("colspan", 1), 1), _MOST_COLUMNS)
            for column in range(self._column, self._next_column):
                self._covered_to[column] = self._row + spans.get("rowspan", 1) - 1
        elif tag in self._BREAKS:
            self._text += " "

    def handle_endtag(self, tag: str) -> None:
        self._is_unseen = False
        if tag in ("td", "th", "tr", "table"):
            self.end_cell()

    def handle_data(self, data: str) -> None:
        self._text += "" if self._is_unseen else data
