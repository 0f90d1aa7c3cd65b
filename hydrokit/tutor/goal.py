"""What the search knows of a problem. It holds numbers only."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple


class Fit(NamedTuple):
    """How one answer stands to its key."""

    is_right: bool
    gap: float | None = None  # answer / key − 1, where the answer has a size
    value: Any = None


NO_ANSWER = Fit(False)
Fits = Mapping[str, Fit]  # by part
Rows = Sequence[Sequence[float | None]]  # each with a value for every set


class Unit(NamedTuple):
    name: str  # as pint reads it
    in_si: float


@dataclass(frozen=True)
class Goal:
    """The first set is the practice one."""

    arguments: Sequence[Mapping[str, Any]]  # for each set
    keys: Sequence[Mapping[str, Any]]
    parts: Sequence[str]  # those that the student has attempted, in the statement's order
    measured: Mapping[str, float]  # those that are not choices or counts, with their tolerances
    units: Mapping[str, Unit]  # of arguments and parts
    landmarks: Sequence[Rows]  # what a right solution passes: its steps, and their pieces
    ask: Callable[[Any, int], Any]  # a function's reply to a set
    fits: Callable[[Any, int], Fits]  # how a reply stands to that set's key

    def judge(self, function: Any, place: int) -> Fits:
        return self.fits(self.ask(function, place), place)

    @property
    def sets(self) -> range:
        return range(len(self.arguments))
