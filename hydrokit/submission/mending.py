"""The code of a notebook, with split cells joined and answers taken back out of text cells."""

import re
import textwrap
from dataclasses import replace

from hydrokit.submission import remarks
from hydrokit.submission.ipynb import NotebookCell
from hydrokit.submission.statements import SOLVE_DEFINITION, is_python, parse
from hydrokit.submission.written import written_id
from hydrokit.text import Text

_MAX_PIECES = 100
_MAX_TRIED = 2_000_000  # characters of trial joins in one notebook
_FENCED = re.compile(r"^[ \t]*```.*\n((?s:.*?))^[ \t]*```", re.MULTILINE)
_FIRST_CODE_LINE = re.compile(r"^([ \t]*)[^\s#]", re.MULTILINE)
_RETURN = re.compile(r"^[ \t]*return\b", re.MULTILINE)


def code_cells(
    cells: list[NotebookCell], released_texts: set[str], repairs: list[Text]
) -> list[NotebookCell]:
    """The code cells, and the text cells that define an answer (these keep `is_code` False)."""
    found: list[NotebookCell] = []
    for cell in cells:
        untouched = cell.source.strip() in released_texts
        if not cell.is_code and not untouched and SOLVE_DEFINITION.search(cell.source):
            fenced = map(textwrap.dedent, _FENCED.findall(cell.source))
            found.append(replace(cell, source="\n".join(fenced) or cell.source))
        elif untouched and cell.is_code and found and found[-1].source == cell.source:
            repairs.append(remarks.COPIES)
            found[-1] = max(found[-1], cell, key=lambda copy: copy.count or 0)
        elif cell.is_code and cell.source.strip():
            is_prose = written_id(cell) and not any(s.binds for s in parse(cell.source))
            if not is_prose:
                found.append(cell)
    joined = []
    start, budget = 0, [_MAX_TRIED]
    while start < len(found):
        source, length = _join(found[start : start + _MAX_PIECES], released_texts, budget)
        if length > 1:
            first, last = found[start].number, found[start + length - 1].number
            repairs.append(remarks.JOINED.format(first, last))
        joined.append(replace(found[start], source=source) if length > 1 else found[start])
        start += length
    return joined


def _join(
    cells: list[NotebookCell], released_texts: set[str], budget: list[int]
) -> tuple[str, int]:
    """The first cell with those that continue it, and how many cells that makes."""
    head = cells[0].source
    statements = parse(head)
    if budget[0] < 0 or not statements or not (statements[-1].unfinished or not is_python(head)):
        return head, 1
    pieces = []
    for cell in cells[1:]:
        if cell.source.strip() in released_texts or SOLVE_DEFINITION.search(cell.source):
            break
        pieces.append(cell.source)
        if not _is_indented(cell.source) and any(s.check for s in parse(cell.source)):
            break
    # The last piece is one that cannot stand alone.
    ends = [n for n, piece in enumerate(pieces, 1) if _is_indented(piece) or not is_python(piece)]
    for end in reversed(ends):
        candidates = [pieces[:end]]
        if _RETURN.search(pieces[end - 1]):  # the student may have moved the rest to the margin
            candidates.append([_indented(piece) for piece in pieces[:end]])
        for rest in candidates:
            source = "\n".join([head, *rest])
            budget[0] -= len(source)
            if budget[0] >= 0 and is_python(source):
                return source, end + 1
    return head, 1


def _is_indented(source: str) -> bool:
    line = _FIRST_CODE_LINE.search(source)
    return bool(line and line[1])


def _indented(source: str) -> str:
    return source if _is_indented(source) else textwrap.indent(source, "    ")
