"""A way in which a right method could have come to a wrong answer, and the test of it."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from hydrokit.selfcheck.evidence import Evidence, Sample, by_ratio_alone
from hydrokit.selfcheck.parts import Number, Part
from hydrokit.selfcheck.verdicts import Answers
from hydrokit.text import Text

TRIAL_WIDTH = 2  # tolerances: a trial must show the same formula, and is not itself marked
FEWEST_TRIALS = 2

# What the parts would be, by the sample's place; {} where that cannot be told.
Expected = Callable[[int], Answers]


class Excuse(NamedTuple):
    words: Text
    expected: Expected
    # The parts of which one must come from a formula. None if typed numbers will do.
    needs_computed: Sequence[str] | None
    # A wrong value may lead off the end of a table. Then the other sets alone show the method.
    may_run_off: bool = False
    is_shown_to_be_work: bool = False  # by other signs than `Evidence.computed`

    def holds_up(self, part: Part, evidence: Evidence, credit: float = 1) -> bool:
        is_work = self.is_shown_to_be_work or evidence.computed & {*(self.needs_computed or ())}
        if not is_work:
            return False
        # A choice that is right here may have nothing left to choose from on the other sets.
        stops_tell = self.may_run_off and not part.numeric and part.name in self.expected(0)
        return holds_on_trials(self.expected, part, evidence.samples, credit, stops_tell)


def holds_on_trials(
    expected: Expected,
    part: Part,
    samples: Sequence[Sample],
    credit: float = 1,
    stops_tell: bool = False,
) -> bool:
    """Whether the part is as near to what is expected on the other sets of givens."""
    agreeing = 0
    for place, sample in enumerate(samples[1:], 1):
        answer = sample.answers.get(part.name)
        if answer is None and stops_tell:
            agreeing += part.name not in expected(place)
        if answer is None or (right := expected(place).get(part.name)) is None:
            continue
        share = agreement(part, answer, right, TRIAL_WIDTH)
        if share < 1 if credit == 1 else not share:
            return False
        agreeing += 1
    return agreeing >= FEWEST_TRIALS


def is_zero(part: Part, answer: Any) -> bool:
    """Which is what an empty answer looks like."""
    return isinstance(part, Number) and not np.any(answer)


def agreement(part: Part, answer: Any, expected: Any, widen: float = 1) -> float:
    if expected is None:
        return 0.0
    if isinstance(part, Number) and np.abs(expected).max() < 3 * part.atol:
        part = by_ratio_alone(part)
    return part.credit(answer, expected, widen)
