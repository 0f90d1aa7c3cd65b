"""What a statement's comments say: a line of reasoning, and the unit of its result."""

import ast
import io
import re
import tokenize
from typing import NamedTuple

from hydrokit.text import Text
from hydrokit.units import unit_label
from hydrokit.worked.measures import KNOWN

_RARER = ("l/min", "h", "kPa**2", "m/(l/s)", "m/(l/s)**2", "kW/(l/s)", "J/(kg*K)", "s/m**2")
_UNITS = {
    label: unit
    for unit in filter(None, (*KNOWN, *_RARER))
    for printed in (unit_label(unit, "ru"), unit_label(unit, "en"))
    for label in (printed, printed.replace("²", "2").replace("³", "3"))
} | {"litres": "l"}
# Code that was switched off, and reminders.
_NOT_REASONING = re.compile(
    r"\w+ *=.*(\*|/ \d).*|(print|return|import|from \w+ import|TODO)\b.*|\W*"
)


class Comment(NamedTuple):
    words: list[Text]
    unit: str | None


class Comments:
    def __init__(self, source: str) -> None:
        self._above: dict[int, Text] = {}
        self._beside: dict[int, Text] = {}
        for token in tokenize.generate_tokens(io.StringIO(source).readline):
            words = token.string.lstrip("# ").strip()
            if token.type == tokenize.COMMENT and (
                words in _UNITS or not _NOT_REASONING.fullmatch(words)
            ):
                halves = words.split(" || ")
                found = self._above if token.line.lstrip().startswith("#") else self._beside
                found[token.start[0]] = Text(halves[0], halves[-1])

    def on(self, statement: ast.stmt, targets: int = 1) -> list[Comment]:
        """One for each target: `a, b = 1, 2  # m, s` gives each its unit, and words go first."""
        first = statement.lineno
        while first - 1 in self._above:
            first -= 1
        above = [self._above[line] for line in range(first, statement.lineno)]
        words = [Text(*map(" ".join, zip(*above, strict=True)))] if above else []
        units: list[str | None] = [None] * targets
        for line in range(statement.lineno, (statement.end_lineno or statement.lineno) + 1):
            if comment := self._beside.get(line):
                labels = comment.en.split(", ")
                if not all(label in _UNITS for label in labels):
                    words.append(comment)
                elif len(labels) == targets:
                    units = [_UNITS[label] for label in labels]
        return [Comment([] if place else words, unit) for place, unit in enumerate(units)]
