"""The cells of a notebook file, however it was saved."""

import json
from dataclasses import dataclass, field
from typing import Any

from hydrokit.text import Text

_SIGNATURES = {
    b"%PDF": Text("a PDF document", "документ PDF"),
    b"PK\x03\x04": Text("a zip archive or an Office document", "архив zip или документ Office"),
    b"\x89PNG": Text("a picture", "изображение"),
    b"\xff\xd8\xff": Text("a picture", "изображение"),
    b"<": Text("a web page", "веб-страница"),
}
EMPTY = Text("The file is empty.", "Файл пуст.")
OTHER_KIND = Text("The file is {}, not a notebook.", "Это не блокнот, а {}.")
DAMAGED = Text("The notebook is cut short or damaged: {}.", "Блокнот оборван или повреждён: {}.")
NOT_JSON = Text("The file is not a notebook: it is not JSON.", "Это не блокнот: в файле не JSON.")
NO_CELLS = Text(
    "The file is JSON, but holds no notebook cells.", "В файле JSON, но ячеек блокнота в нём нет."
)


class NotANotebook(ValueError):
    """The file holds no cells that could be marked. The message gives the cause."""

    def __init__(self, text: Text) -> None:
        super().__init__(text)
        self.text = text


@dataclass(frozen=True)
class NotebookCell:
    number: int  # from 1
    is_code: bool
    source: str
    ids: tuple[str, ...]  # nbgrader's and Jupyter's, as far as they survive
    count: int | None = None  # of its last execution: a hint of order, and no more
    stored: dict[str, Any] = field(default_factory=dict, compare=False, repr=False)


def load(data: bytes) -> dict[str, Any]:
    if not data.strip():
        raise NotANotebook(EMPTY)
    for signature, kind in _SIGNATURES.items():
        if data.lstrip().startswith(signature):
            raise NotANotebook(OTHER_KIND.format(kind))
    try:
        text = data.decode(json.detect_encoding(data))
    except UnicodeDecodeError:  # saved again by an editor on Windows
        text = data.decode("cp1251", errors="replace")
    try:
        notebook = json.loads(text, strict=False)
    except (ValueError, RecursionError) as error:
        if text.lstrip().startswith("{"):
            raise NotANotebook(DAMAGED.format(error)) from error
        raise NotANotebook(NOT_JSON) from error
    if not isinstance(notebook, dict) or not _stored_cells(notebook):
        raise NotANotebook(NO_CELLS)
    return notebook


def cells_of(notebook: dict[str, Any]) -> list[NotebookCell]:
    cells = []
    for number, cell in enumerate(_stored_cells(notebook), 1):
        source = joined(cell.get("source", cell.get("input")))
        if cell.get("cell_type") == "heading":
            source = "# " + source
        ids = (member(member(cell, "metadata"), "nbgrader").get("grade_id"), cell.get("id"))
        is_code = cell.get("cell_type", "code") == "code"
        labels = tuple(name for name in ids if isinstance(name, str))
        count = cell.get("execution_count", cell.get("prompt_number"))
        count = count if type(count) is int and 0 < count < 10**9 else None
        cells.append(NotebookCell(number, is_code, source, labels, count, cell))
    return cells


def member(parent: dict[str, Any], name: str) -> dict[str, Any]:
    """A nested object, or an empty one if something else stands there."""
    value = parent.get(name)
    return value if isinstance(value, dict) else {}


def _stored_cells(notebook: dict[str, Any]) -> list[dict[str, Any]]:
    sheets = _objects(notebook.get("worksheets")) or [notebook]  # nbformat 3 has worksheets
    return [cell for sheet in sheets for cell in _objects(sheet.get("cells"))]


def _objects(value: Any) -> list[dict[str, Any]]:
    return [item for item in value if isinstance(item, dict)] if isinstance(value, list) else []


def joined(source: Any) -> str:
    if isinstance(source, list):
        try:
            source = "".join(source)
        except TypeError:
            source = "".join(line for line in source if isinstance(line, str))
    if not isinstance(source, str):
        return ""
    try:
        source.encode("utf-16")  # the quickest way to look
    except UnicodeEncodeError:  # JSON can hold half a surrogate pair
        source = source.encode(errors="replace").decode()
    if "\r" in source:
        source = source.replace("\r\n", "\n").replace("\r", "\n")
    return source.replace("\0", "").lstrip("\ufeff")
