"""A worked step as plain data, in which form it comes out of the sandbox."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

MOST_LINES, LONGEST = 60, 3000  # in a task, and characters


class Line(NamedTuple):
    """One that gives a `part` stops short of the answer: the document adds the one on record."""

    words: str  # Markdown; for an answer that is no number, only the reasons for it
    formula: str = ""  # LaTeX, for lines of its own
    part: str = ""


Workings = Mapping[str, Sequence[Line]]  # by task


def read_lines(data: Any) -> list[Line]:
    """Nothing, unless it all has the right shape and size."""
    if not isinstance(data, list) or len(data) > MOST_LINES:
        return []
    for line in data:
        is_triple = isinstance(line, list | tuple) and len(line) == len(Line._fields)
        if not (is_triple and all(type(x) is str and len(x) <= LONGEST for x in line)):
            return []
    return [Line(*line) for line in data]
