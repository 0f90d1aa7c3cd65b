"""One slip in a quantity that is not asked for can spoil several answers that are.

Suppose that one quantity is wrong. Find the value of it that gives the student's first wrong
answer, and see what the other answers then come to. This needs no list of slips, and it also
follows a student who went on from a wrong answer by another valid route.
"""

from collections.abc import Callable, Iterator, Mapping
from functools import cache, partial
from itertools import pairwise
from typing import Any

import numpy as np

from hydrokit.selfcheck.verdicts import Answers
from solutions.reference import Reference

MOST_STEPS = 16  # a count and not a time, so that marks are the same on any machine
PRECISION = 1e-5
# The factors to try in turn: up, and down through zero.
WAYS = (1, 1.1, 2, 10, 1e3, 1e6, 1e13), (1, 0.9, 0.5, 0.1, 1e-3, 1e-6, 1e-13, -0.1, -1, -10, -1e6)

Point = tuple[np.ndarray, np.ndarray]  # a factor on the cause, and the answer that it gives


def answers_if_caused_by(
    reference: Reference,
    givens: Mapping[str, Any],
    substitutes: Mapping[str, Any],
    cause: str,
    part: str,
    wrong: Any,
) -> Answers:
    """The answers when `cause` is such that `part` comes out as `wrong`; {} if it cannot be."""
    base = reference.run(givens, substitutes)
    target = np.asarray(wrong)
    try:
        value = np.asarray(givens[cause] if cause in givens else base.variables[cause], float)
    except (KeyError, TypeError, ValueError):
        return {}
    if part not in base.answers or np.shape(base.answers[part]) != target.shape:
        return {}
    # A column explains a column entry by entry; otherwise one factor must fit the sum.
    measure = np.asarray if value.shape == target.shape else np.sum

    def answers(factor: np.ndarray) -> Answers:
        changed = {cause: (value * factor).tolist()}
        if cause in givens:
            return reference.run({**givens, **changed}, substitutes).answers
        return reference.run(givens, {**substitutes, **changed}).answers

    def result(factor: np.ndarray) -> np.ndarray | None:
        found = answers(factor).get(part)
        return None if found is None or np.shape(found) != target.shape else measure(found)

    with np.errstate(all="ignore"):
        factor = _solve(result, measure(base.answers[part]), measure(target))
        if factor is not None:
            # Past the edge of the rough zone one answer stops moving, while the others go on.
            far = factor * np.where(np.abs(factor) > 1, 1e6, 1e-6)
            if (there := result(far)) is not None and np.allclose(there, measure(target), atol=0):
                factor = far
    found = {} if factor is None else answers(factor)
    fits = part in found and np.allclose(found[part], target, rtol=0.01, atol=0)
    return found if fits else {}


def _solve(
    result: Callable[[np.ndarray], np.ndarray | None], start: np.ndarray, target: np.ndarray
) -> np.ndarray | None:
    """The secant method, along whichever of a power law and a straight line comes closer."""

    def miss(point: Point) -> float:
        return float(np.abs(point[1] - target).max())

    def reachable(factor: np.ndarray, near: np.ndarray) -> Iterator[Point]:
        for _ in range(6):  # a long step may leave the range of a table or a curve
            if (found := result(factor)) is not None:
                yield factor, found
                return
            factor = np.where(factor * near > 0, near * np.sqrt(factor / near), (factor + near) / 2)

    one = np.ones_like(start, float)
    before: Point = (one, start)
    last = next(reachable(1.02 * one, one), before)
    for _ in range(MOST_STEPS):
        if miss(last) <= PRECISION * np.abs(target).max():
            return last[0]
        (t0, y0), (t1, y1) = before, last
        power = t1 * (target / y1) ** (np.log(t1 / t0) / np.log(y1 / y0))
        straight = t1 + (target - y1) * (t1 - t0) / (y1 - y0)
        guesses = [np.where(np.isfinite(guess), guess, t1) for guess in (power, straight)]
        points = [
            point for guess in guesses if np.any(guess != t1) for point in reachable(guess, t1)
        ]
        if not points:
            break
        before, last = last, min(points, key=miss)
    return None


def factor_that_gives(result: Callable[[float], Any], wrong: Any) -> float | None:
    """The factor on a cause at which `result` is `wrong`; or, if a table ends first, its end."""

    @cache
    def miss(factor: float) -> float | None:
        found = result(factor)
        is_alike = found is not None and np.shape(found) == np.shape(wrong)
        return float(np.sum(found) - np.sum(wrong)) if is_alike else None

    if wrong is None or (start := miss(1)) is None:
        return None

    def falls_short(factor: float) -> bool:
        return (found := miss(factor)) is not None and found * start > 0

    def last_short(near: float, far: float) -> Any:
        along = partial(between, near, far)
        return along(last_before_failing(lambda share: falls_short(along(share))))

    for way in sorted(WAYS, key=lambda way: abs(miss(way[1]) or np.inf)):
        for near, far in pairwise(way):
            if not falls_short(far):
                factor = last_short(near, far)
                has_run_off = miss(far) is None and abs(miss(factor) or 0) < abs(start)
                if has_run_off or np.allclose(result(factor), wrong, rtol=0.01, atol=0):
                    return factor
                break
    return None


def last_before_failing(works: Callable[[float], bool]) -> float:
    """The share of the way, from 0 to 1, up to which something works."""
    good, bad = 0.0, 1.0
    if works(bad):
        return bad
    for _ in range(MOST_STEPS):
        middle = (good + bad) / 2
        good, bad = (middle, bad) if works(middle) else (good, middle)
    return good


def between(start: Any, end: Any, share: float) -> Any:
    """So much of the way from one value to another: by ratio, unless zero lies between."""
    try:
        first, last = np.array([start, end], float)
    except (TypeError, ValueError):  # a choice, or lists of unlike lengths
        return end
    if start == end or share == 1 or isinstance(end, str | bool):
        return end
    with np.errstate(all="ignore"):
        by_ratio = first * (last / first) ** share
        return np.where(first * last > 0, by_ratio, first + share * (last - first)).tolist()
