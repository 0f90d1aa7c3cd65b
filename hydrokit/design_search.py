"""Find the cheapest of a finite set of designs by trying them all."""

import math
from collections.abc import Callable, Iterable, Sequence
from itertools import product
from string import ascii_letters
from typing import Any

_FEASIBLE = "."
_LINE = 100  # marks in one string: an answer may not hold long texts


class Cheapest(list[Any]):
    """The choices of the cheapest design, followed by a record of the whole search.

    It is plain data, so a function may return it as its answer. The record is `[choices,
    faults, marks, costs]`: `marks` has a character for each design, in the order of
    `itertools.product`, which is a dot for a feasible one or a letter that points into
    `faults`; `costs` has a number for each dot.
    """

    @property
    def design(self) -> tuple[Any, ...]:
        """The cheapest design: one value from each list of choices."""
        return tuple(self[:-1])

    @property
    def choices(self) -> list[list[Any]]:
        """The lists of choices that were searched."""
        return self[-1][0]

    @property
    def cost(self) -> float:
        """The cost of the cheapest design."""
        return min(self[-1][3])

    def outcome(self, design: Sequence[Any]) -> float | str:
        """The cost of any design that was tried, or the reason why it was refused."""
        choices, faults, lines, costs = self[-1]
        place = 0
        for value, options in zip(design, choices, strict=True):
            if value not in options:
                raise ValueError(f"{value!r} was not among the choices {options}")
            place = place * len(options) + options.index(value)
        marks = "".join(lines)
        if marks[place] == _FEASIBLE:
            return costs[marks.count(_FEASIBLE, 0, place)]
        return faults[ascii_letters.index(marks[place])]

    def __repr__(self) -> str:
        return f"{self.design}, cost {self.cost:g}"


def cheapest(appraise: Callable[..., float | str], *choices: Iterable[Any]) -> Cheapest:
    """Call `appraise` with every combination of the choices, and keep the cheapest.

    `appraise` returns a design's cost, which is positive, or a word that says why the design
    will not do. Of equal costs the first wins.

    >>> def crates(size, count):
    ...     return "too few" if size * count < 50 else count * (size + 4)
    >>> best = cheapest(crates, [12, 20, 30], range(1, 6))
    >>> best
    (30, 2), cost 68
    >>> best.outcome((20, 3)), best.outcome((20, 2))
    (72.0, 'too few')
    """
    axes = [[_plain(value) for value in options] for options in choices]
    letters: dict[str, str] = {}
    marks, costs = [], []
    best, least = None, math.inf
    for design in product(*axes):
        outcome = appraise(*design)
        if isinstance(outcome, str):
            if outcome not in letters:
                if len(letters) == len(ascii_letters):
                    raise ValueError(f"appraise gave over {len(letters)} different reasons")
                letters[outcome] = ascii_letters[len(letters)]
            marks.append(letters[outcome])
            continue
        if outcome is None or isinstance(outcome, bool) or not 0 < outcome < math.inf:
            raise ValueError(
                f"appraise must return a positive cost or a word; for {design} it gave {outcome!r}"
            )
        marks.append(_FEASIBLE)
        costs.append(float(f"{outcome:.6g}"))
        if outcome < least:
            best, least = design, outcome
    if best is None:
        raise ValueError(f"no design is feasible; the reasons given: {list(letters)}")
    lines = ["".join(marks[start : start + _LINE]) for start in range(0, len(marks), _LINE)]
    return Cheapest([*best, [axes, list(letters), lines, costs]])


def without_record(answer: Any) -> Any:
    """Any answer as a later step receives it: of a search, even one read from JSON, the choices.

    >>> without_record(cheapest(max, [3, 1], [2])), without_record([1, 2])
    ([1, 2], [1, 2])
    """
    match answer:
        case [*choices, [[[*_], *_], [*_], [str(), *_], [*_]]]:
            return choices
    return answer


def _plain(value: Any) -> Any:
    return value.item() if hasattr(value, "item") else value
