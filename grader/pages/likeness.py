"""Things for an instructor to look at. Each has innocent causes, so none is a verdict."""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping
from itertools import combinations
from typing import NamedTuple

import numpy as np

from grader.assignment.frozen import Assignment
from grader.grading.record import Record
from hydrokit.selfcheck.parts import Number
from hydrokit.selfcheck.sheet import wrap_variant

FEWEST_PARTS = 3  # fewer numbers can fit another variant by chance
LARGEST_GROUP = 4  # code that more students share is simply the usual way
FEWEST_TOKENS = 40
_TOKEN = re.compile(r'"""[\s\S]*?"""|#.*|(\w+|\S)')


class Fit(NamedTuple):
    variant: int
    problems: list[str]


class VariantFinder:
    """Finds the other variant, if any, whose key a student's wrong answers agree with."""

    def __init__(self, assignment: Assignment) -> None:
        self._count = assignment.variant_count
        self._keys = {
            (problem.id, part.name): (part, np.array([key[part.name] for key in problem.keys]))
            for problem in assignment.problems
            for part in problem.rubric.parts
            if type(part) is Number
        }

    def fit(self, record: Record) -> Fit | None:
        fits, sizes = {}, {}
        for id_, marks in record.marks.items():
            numbers = {n: m for n, m in marks.items() if (id_, n) in self._keys and m.answer}
            if any(mark.status == "wrong" for mark in numbers.values()):
                agree = [self._agrees(id_, name, mark.answer) for name, mark in numbers.items()]
                fits[id_], sizes[id_] = np.all(agree, axis=0), len(numbers)
        if not fits:
            return None
        parts = np.sum([fits[id_] * sizes[id_] for id_ in fits], axis=0)
        parts[wrap_variant(record.variant, self._count) - 1] = 0
        best = int(parts.argmax())
        problems = [id_ for id_, fitting in fits.items() if fitting[best]]
        # Among many wrong answers, a few will fit some variant.
        is_telling = parts[best] >= FEWEST_PARTS and 2 * len(problems) >= len(fits)
        if not is_telling or (len(problems) == 1 and len(record.marks) > 2):
            return None
        return Fit(best + 1, problems)

    def _agrees(self, problem_id: str, name: str, answer: float) -> np.ndarray:
        part, keys = self._keys[problem_id, name]
        return np.abs(keys - answer) <= np.maximum(part.rtol * np.abs(keys), part.atol)


def shape_of(code: str) -> int | None:
    """The same for code that differs only in names, comments and spacing; None if it is short.

    >>> long = "def f(Q): return " + " + ".join(["Q * 2"] * 12)
    >>> shape_of(long) == shape_of(long.replace("Q", "flow") + "  # mine"), shape_of("x = 1")
    (True, None)
    """
    names: dict[str, int] = {}
    tokens = [token for token in _TOKEN.findall(code) if token]
    shape = tuple(names.setdefault(t, len(names)) if t.isidentifier() else t for t in tokens)
    return hash(shape) if len(shape) >= FEWEST_TOKENS else None


class CodeFinder:
    """Finds pairs who share code that few others have, in most of what they wrote."""

    def __init__(self) -> None:
        self._authors: dict[tuple[str, int], list[str]] = defaultdict(list)
        self._written: Counter[str] = Counter()

    def add(self, student_id: str, code: Mapping[str, str]) -> None:
        """Once for a team, under any member's id."""
        for function, source in code.items():
            if (shape := shape_of(source)) is not None:
                self._authors[function, shape].append(student_id)
                self._written[student_id] += 1

    def pairs(self) -> list[tuple[str, str, list[str]]]:
        """Two ids and the functions that they share; the most alike first."""
        shared = defaultdict(list)
        for (function, _), authors in self._authors.items():
            if len(authors) <= min(LARGEST_GROUP, max(2, len(self._written) // 3)):
                for pair in combinations(authors, 2):
                    shared[pair].append(function)
        found = [
            (first, second, functions)
            for (first, second), functions in shared.items()
            if len(functions) >= max(2, min(self._written[first], self._written[second]) / 3)
        ]
        return sorted(found, key=lambda item: -len(item[2]))
