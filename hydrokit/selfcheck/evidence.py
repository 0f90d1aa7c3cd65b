"""Telling work from typed numbers, by how a function's answers move when its givens do."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from hydrokit.selfcheck import messages
from hydrokit.selfcheck.parts import Curve, Number, Part
from hydrokit.selfcheck.reply import Reply
from hydrokit.selfcheck.verdicts import Answers, Verdict, read_answer


class Solved(NamedTuple):
    givens: Mapping[str, Any]
    key: Answers


class Sample(NamedTuple):
    """What the student's function gave for one set of givens."""

    givens: Mapping[str, Any]
    key: Answers
    answers: Answers  # the readable ones

    @classmethod
    def of(cls, solved: Solved, parts: Sequence[Part], reply: Reply) -> "Sample":
        read = (read_answer(part, reply) for part in parts)
        return cls(*solved, {v.part.name: v.answer for v in read if v.answer is not None})


def by_ratio_alone(part: Part) -> Part:
    """Without its absolute tolerance, within which all very small values are alike."""
    return replace(part, atol=0) if isinstance(part, Number | Curve) and part.atol else part


class Evidence:
    """The first sample is the one that is being marked."""

    def __init__(self, parts: Sequence[Part], samples: Sequence[Sample]) -> None:
        self.parts, self.samples = parts, samples

    @cached_property
    def computed(self) -> set[str]:
        """The parts that respond to the givens as a formula would, right or wrong."""
        moving = [part for part in self.parts if self._moves(part)]
        numbers = [part.name for part in moving if isinstance(part, Number)]
        # Typed numbers, all multiplied by one factor, move in step where the keys do not.
        answers, keys = ([getattr(s, side) for s in self.samples] for side in ("answers", "key"))
        is_scaled = _in_step(numbers, answers) and not _in_step(numbers, keys)
        if is_scaled and not any(p.name in numbers and self._is_always_right(p) for p in moving):
            return set()
        return {part.name for part in moving}

    def _is_always_right(self, part: Part) -> bool:
        name = part.name
        return all(
            name in answers and part.credit(answers[name], key[name]) == 1
            for _, key, answers in self.samples
        )

    def _moves(self, part: Part) -> bool:
        first, *others = (sample.answers.get(part.name) for sample in self.samples)
        others = [value for value in others if value is not None and value != first]
        if first is None or not isinstance(part, Number | Curve):
            return first is not None and bool(others)
        return any(by_ratio_alone(part).credit(value, first) < 1 for value in others)

    def withhold_unless_supported(self, choice: Verdict, basis: Verdict, by_slip: bool) -> None:
        """A guess at a choice is right too often. `by_slip`: a known slip gives the basis."""
        is_worked_out = choice.part.name in self.computed and self._is_always_right(choice.part)
        if not (basis.credit or by_slip or basis.part.name in self.computed or is_worked_out):
            choice.status, choice.credit = "unsupported", 0
            choice.message = messages.UNSUPPORTED.format(basis.part.name)


def _size(value: Any) -> Any:
    return abs(value) if type(value) is float else np.abs(value).sum()


def _in_step(names: Sequence[str], rows: Sequence[Answers]) -> bool:
    """Whether the numbers keep their proportions from one row to the next."""
    whole = [row for row in rows if all(name in row for name in names)]
    if len(names) < 2 or len(whole) < 2:
        return False
    with np.errstate(all="ignore"):
        sizes = np.array([[_size(row[name]) for name in names] for row in whole])
        factors = sizes / sizes[0]
        return bool(np.allclose(factors, factors[:, :1], rtol=0.01, atol=0))
