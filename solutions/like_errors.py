"""What the answers alone, over all the sets, say of two errors being one."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

import numpy as np

from hydrokit.selfcheck.evidence import Sample
from hydrokit.selfcheck.parts import Number, Part, Series
from hydrokit.selfcheck.verdicts import Answers
from solutions.excuse import Expected

POWERS = [sign * power for power in (1, 2, 3, 1 / 2, 1 / 4) for sign in (1, -1)]
CLEARLY = 5  # tolerances by which an error must vary, for its likeness to another to tell


def off_by_a_power(part: Part, root: Part, samples: Sequence[Sample]) -> Iterator[Expected]:
    """By whatever route: on every set, the part is off by a power of the error in `root`."""
    if type(root) is not Number or not isinstance(part, Number):
        return
    errors = {
        place: answers[root.name] / key[root.name]
        for place, (_, key, answers) in enumerate(samples)
        if key[root.name] and 1e-30 < answers.get(root.name, 0) / key[root.name] < 1e30
    }

    def expected(power: float, place: int) -> Answers:
        right = np.array(samples[place].key[part.name])
        return {part.name: (right * errors[place] ** power).tolist()} if place in errors else {}

    varies_by = np.ptp(np.log([*errors.values()] or [1]))
    yield from (partial(expected, p) for p in POWERS if abs(p) * varies_by > CLEARLY * part.rtol)


def as_far_as_the_list(root: Part, samples: Sequence[Sample], found: Expected) -> Expected:
    """A loop over the student's own sizes ends on the last, if none of them will do."""
    own = [sample.answers[root.name] for sample in samples if root.name in sample.answers]

    def expected(place: int) -> Answers:
        _, key, answers = samples[place]
        if (value := found(place).get(root.name)) is None:
            return answers
        if isinstance(value, int | float):
            value = min(max(value, min(key[root.name], *own)), max(key[root.name], *own))
        return {root.name: value}

    return expected


def cut_alike(part: Part, root: Part, samples: Sequence[Sample]) -> Iterator[Expected]:
    """A loop that starts late or ends early shortens every list that it fills."""
    _, key, own = samples[0]
    if isinstance(root, Series) and isinstance(part, Series):
        for cut in (slice(1, None), slice(-1)):
            if root.credit(own[root.name], key[root.name][cut]) == 1:
                yield [{part.name: sample.key[part.name][cut]} for sample in samples].__getitem__


def spread(above: Sequence[Any], below: Sequence[Any]) -> float:
    """By what share their ratio varies, where both are known."""
    pairs = [pair for pair in zip(above, below, strict=True) if None not in pair]
    sizes = [[np.abs(value).sum() or 1 for value in pair] for pair in pairs]
    return float(np.ptp(np.diff(np.log(sizes)))) if sizes else 0
