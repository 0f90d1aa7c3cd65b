"""Reading a file into cells. Which of its readings holds the table is the caller's to tell."""

import csv
import io
import re
import unicodedata
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple
from xml.etree.ElementTree import fromstring
from zipfile import ZipFile

from hydrokit.spreadsheets.decoding import is_spoilt_utf8, legacy_encoding, unicode_encoding
from hydrokit.spreadsheets.excel import Sheet, xls_sheets, xlsx_sheets
from hydrokit.spreadsheets.markup import (
    excel_xml_sheets,
    html_sheets,
    open_document_sheets,
    word_sheets,
)
from hydrokit.text import Text

MAX_BYTES = 50 * 2**20
_OLE = b"\xd0\xcf\x11\xe0"  # begins an .xls, a .doc, and any workbook with a password
_NO_TABLES = (b"%PDF", b"{\\rtf", b"\x89PNG", b"\xff\xd8\xff", b"Rar!", b"7z\xbc\xaf")
_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1b\x7f\xad\u200b-\u200f\u202a-\u202e\u2060\ufeff]")

# A row put after the last one. It comes back as a row of its own unless a quote swallowed it.
_END = "\uffffend"
UNCLOSED = "\uffffunclosed"  # the only cell of the row in which that quote opened

_NO_FILE = Text("There is no file {}.", "Файла {} нет.")
_CANNOT_READ = Text("Cannot read {}: {}.", "Не удаётся прочитать {}: {}.")
_TOO_LARGE = Text("{} is over {} MB, too large for a table.", "{} больше {} МБ: это не таблица.")
_EMPTY = Text("{} is empty.", "Файл {} пуст.")
_OTHER_KIND = Text(
    "{} is a PDF, a picture, an archive, an old Word file, or has a password or is damaged; "
    "save the table as .xlsx or CSV.",
    "{} — это PDF, рисунок, архив, старый файл Word, либо он защищён паролем или повреждён; "
    "сохраните таблицу как .xlsx или CSV.",
)
_MIXED = Text(
    "{}, row {}: it is not UTF-8 as the rest is; retype it, or name the file's encoding with {}.",
    "{}, строка {}: она не в UTF-8, как остальные; наберите её заново или задайте кодировку: {}.",
)
_GUESSED = Text(
    "{} was read as {}: {}. If that looks wrong, save it as UTF-8 or give {}.",
    "{} прочитан как {}: {}. Если это неверно, сохраните его в UTF-8 или задайте {}.",
)
_NO_ENCODING = Text(
    "Unknown encoding {}; try utf-8 or cp1251.", "Кодировка {} неизвестна; попробуйте cp1251."
)
_OTHER_ENCODING = Text(
    "{} is not {} text; save it as CSV in UTF-8.", "{} — не текст в {}; сохраните его в UTF-8."
)
_DAMAGED = Text(
    "{} is damaged or is not a workbook; save it as .xlsx or CSV.",
    "{} повреждён или не является таблицей; сохраните его как .xlsx или CSV.",
)
_NO_SHEET = Text("{} has no sheet {}; it has {}.", "В {} нет листа {}; есть листы: {}.")
_SHEET = Text("{}, sheet {}", "{}, лист {}")


class UnreadableFile(ValueError):
    """The file does not give what was wanted of it. `text` names the cause in both languages."""

    def __init__(self, text: Text) -> None:
        super().__init__(str(text))
        self.text = text


class NotThere(UnreadableFile):
    """The caller named a file, a sheet or an encoding that does not exist."""


class Grid(NamedTuple):
    where: Text  # the file, and the sheet if it has several, for messages
    rows: list[list[str]]
    is_sheet: bool
    sheet: str = ""  # its name


def tidy(cell: str) -> str:
    """The text of a cell without stray spaces and the wrappings that keep it text in Excel."""
    text = " ".join(_INVISIBLE.sub("", unicodedata.normalize("NFC", cell)).split())
    if wrapped := re.fullmatch(r'="([^"]*)"', text):
        return wrapped[1]
    return re.sub(r"^'(?=[-=+@\d])", "", text)


def heading(cell: str) -> str:
    """A column's title without case, spaces and punctuation."""
    return re.sub(r"[\W_]", "", tidy(cell).replace("№", "номер").casefold()).replace("ё", "е")


def cell_name(row: int, column: int) -> str:
    """A cell's address in a spreadsheet, from places that are counted from 0.

    >>> cell_name(0, 0), cell_name(4, 27)
    ('A1', 'AB5')
    """
    letters = ""
    while column >= 0:
        letters, column = chr(ord("A") + column % 26) + letters, column // 26 - 1
    return f"{letters}{row + 1}"


def read_grids(
    path: Path,
    *,
    encoding: str | None = None,
    sheet: str | None = None,
    warn: Callable[[Text], None] | None = None,
    encoding_option: str = "encoding=",
) -> list[Grid]:
    """Each visible sheet of a workbook, or a text file as split by each likely separator.

    `warn` hears of a guessed encoding; `encoding_option` is how the caller's user names one.
    """
    data = _read_bytes(path)
    if (sheets := _workbook(path, data)) is not None:
        return _grids(path, sheets, sheet)
    encoding = encoding or unicode_encoding(data) or _guess(path, data, warn, encoding_option)
    text = _decode(path, data, encoding)
    if text.lstrip().startswith("<") and re.search(r"<table\b", text, re.IGNORECASE):
        return _grids(path, html_sheets(text), None)
    return list(_splittings(path, text))


def _read_bytes(path: Path) -> bytes:
    if not path.exists() or path.is_dir():
        raise NotThere(_NO_FILE.format(path))
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise UnreadableFile(_CANNOT_READ.format(path, error.strerror)) from error
    if len(data) > MAX_BYTES:
        raise UnreadableFile(_TOO_LARGE.format(path, MAX_BYTES >> 20))
    if not data.strip():
        raise UnreadableFile(_EMPTY.format(path))
    if data.startswith(_NO_TABLES):
        raise UnreadableFile(_OTHER_KIND.format(path))
    return data


def _guess(path: Path, data: bytes, warn: Callable[[Text], None] | None, option: str) -> str:
    if is_spoilt_utf8(data):
        odd = data.decode(errors="replace").partition("\ufffd")[0].count("\n") + 1
        raise UnreadableFile(_MIXED.format(path, odd, option))
    encoding = legacy_encoding(data)
    sample = next(line for line in reversed(data.splitlines()) if not line.isascii())
    if warn:
        shown = repr(sample.decode(encoding, errors="replace")[:60])
        warn(_GUESSED.format(path, encoding, shown, option))
    return encoding


def _decode(path: Path, data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding).lstrip("\ufeff").rstrip("\x1a\0")
    except LookupError as error:
        raise NotThere(_NO_ENCODING.format(repr(encoding))) from error
    except UnicodeError as error:
        raise UnreadableFile(_OTHER_ENCODING.format(path, encoding)) from error


def _splittings(path: Path, text: str) -> Iterator[Grid]:
    csv.field_size_limit(MAX_BYTES)  # Moodle puts a student's whole online text in one cell
    for separator in ",;\t|":
        lines = io.StringIO(f"{text}\n{_END}", newline="")
        rows = list(csv.reader(lines, delimiter=separator, skipinitialspace=True))
        if rows.pop() != [_END]:
            rows.append([UNCLOSED])
        yield Grid(Text(str(path), str(path)), rows, is_sheet=False)


def _workbook(path: Path, data: bytes) -> list[Sheet] | None:
    """None for text, as the name says nothing: many an .xls is a web page or a CSV."""
    try:
        if data.startswith(_OLE):
            return xls_sheets(data)
        if data.startswith(b"PK\x03\x04"):
            return _zipped(data)
        if b"schemas-microsoft-com:office:spreadsheet" in data[:2000] and b"<Workbook" in data:
            return excel_xml_sheets(fromstring(data.lstrip()))
        if b"<office:document " in data[:2000]:
            return open_document_sheets(fromstring(data))
    except Exception as error:  # the libraries pass on whatever their zip and XML readers raise
        fault = _OTHER_KIND if data.startswith(_OLE) else _DAMAGED
        raise UnreadableFile(fault.format(path)) from error
    return None


def _zipped(data: bytes) -> list[Sheet]:
    with ZipFile(io.BytesIO(data)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > 10 * MAX_BYTES:
            raise ValueError("unpacks to more than a table holds")
        for name, read in ("content.xml", open_document_sheets), ("word/document.xml", word_sheets):
            if name in archive.namelist():
                return read(fromstring(archive.read(name)))
    return xlsx_sheets(data)


def _grids(path: Path, sheets: list[Sheet], wanted: str | None) -> list[Grid]:
    chosen = [sheet for sheet in sheets if sheet.visible]
    if wanted is not None:
        chosen = [sheet for sheet in sheets if sheet.name == wanted]
        chosen = chosen or [sheet for sheet in sheets if heading(sheet.name) == heading(wanted)]
        if not chosen:
            names = ", ".join(sheet.name for sheet in sheets)
            raise NotThere(_NO_SHEET.format(path, repr(wanted), names))
    whole = Text(str(path), str(path))
    return [
        Grid(_SHEET.format(path, repr(name)) if len(sheets) > 1 else whole, rows, True, name)
        for name, rows, _ in chosen
    ]
