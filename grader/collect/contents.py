"""Whether a file is a notebook, and how much of an assignment's work it holds. Nothing is run."""

import re
from collections import defaultdict
from enum import StrEnum
from pathlib import Path

from hydrokit.selfcheck.reply import function_name
from hydrokit.submission.ipynb import NotANotebook, cells_of, load

# Each begins with plain text, which is far quicker to search for than a ^ or a \b.
_DEFINITION = re.compile(
    r"\n([ \t]*)(?:def +(solve_\w+)|(solve_\w+) *=).*(?:\n(?:\1[ \t)].*|[ \t]*(?:#.*)?$))*", re.M
)
_CHECK_OF_ANOTHER_NAME = re.compile(
    r"""check(?<!\wcheck)\(\s*["']([\w.]+)["']\s*,\s*(?!\s|solve_)(.*)"""
)
_REMARKS = re.compile(r'""".*?"""|\'\'\'.*?\'\'\'|#[^\n]*', re.DOTALL)


class Kind(StrEnum):
    WORK = "work"
    DAMAGED = "damaged"
    EDITED = "edited"  # but not in an answer function
    UNTOUCHED = "untouched"
    OTHER_NOTEBOOK = "other notebook"
    NO_NOTEBOOK = "no notebook"


class Handout:
    """The released notebook, against which a student's is compared."""

    def __init__(self, path: Path) -> None:
        cells = _sources(path.read_bytes()) if path.is_file() else None
        self._sheet = path.with_suffix(".json").name
        self._stubs = _definitions(cells or [])
        self._cells = {cell.strip() for cell in cells or []} | {""}

    def came_with(self, name: str, file: Path) -> bool:
        """The notebook's sheet, which the exchange sends back; it may be of an earlier release."""
        return name == self._sheet and b'"variant_count"' in file.read_bytes()[:100]

    def examine(self, data: bytes) -> tuple[Kind, int]:
        """What the file is, and how many of the assignment's answers it changes."""
        cells = _sources(data)
        if cells is None:
            begun = b"{" in data[:10] and b'"cell_type"' in data
            return (Kind.DAMAGED if begun else Kind.NO_NOTEBOOK), 0
        answers = _definitions(cells)
        ours = [name for name in answers if name in self._stubs or not self._stubs]
        changed = sum(bool(answers[name] - self._stubs.get(name, set())) for name in ours)
        if changed:
            return Kind.WORK, changed
        if self._stubs and not ours:
            return Kind.OTHER_NOTEBOOK, 0
        edited = any(cell.strip() not in self._cells for cell in cells)
        return (Kind.EDITED if edited else Kind.UNTOUCHED), 0


def _sources(data: bytes) -> list[str] | None:
    try:
        return [cell.source for cell in cells_of(load(data))]
    except NotANotebook:
        return None


def _definitions(cells: list[str]) -> dict[str, set[str]]:
    """Every version of each answer function. Cells are joined, as a student may split one."""
    definitions = defaultdict(set)
    code = "".join("\n" + _REMARKS.sub("", cell) for cell in cells)
    for found in _DEFINITION.finditer(code):
        definitions[found[2] or found[3]].add("".join(found[0].split()))
    for problem_id, function in _CHECK_OF_ANOTHER_NAME.findall(code):
        definitions[function_name(problem_id)].add(function)
    return definitions
