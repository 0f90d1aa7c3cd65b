"""Mark answers that were worked on paper: there is one set of numbers, and no code to rerun.

The judge carries a typed number only from a slip that it knows. On paper, slips of the pen and of
the calculator are the commonest, so here an answer is also carried if it follows from the
student's own earlier ones, as a person would carry it.
"""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from hydrokit.selfcheck import messages
from hydrokit.selfcheck.parts import Curve, Number, Whole
from hydrokit.selfcheck.reply import Reply
from hydrokit.selfcheck.verdicts import Verdict
from solutions.carrying import starting_points
from solutions.judge import Judge
from solutions.rubric import Rubric

NEAR = 0.2  # of the key: a wrong number this close was worked out, and can support a choice
ABSURD = 4  # times the key


def mark_paper(
    rubric: Rubric, givens: Mapping[str, Any], key: Mapping[str, Any], reply: Reply
) -> list[Verdict]:
    verdicts = Judge(rubric, givens, key).mark(reply)
    answered = [verdict for verdict in verdicts if verdict.answer is not None]
    worked_from: set[str] = set()
    choices = [v for v in answered if not v.credit and not v.part.numeric]
    for place, verdict in enumerate(answered):
        if verdict.is_miss or verdict.status == "unsupported":
            sources = _carry(verdict, answered[:place], rubric, givens, key)
            worked_from |= {v.part.name for v in sources if verdict.part.numeric}
    by_name = {verdict.part.name: verdict for verdict in verdicts}
    for choice in choices:
        if choice.credit and (basis := by_name.get(rubric.rests_on.get(choice.part.name, ""))):
            is_work = basis.credit or basis.part.name in worked_from
            if not (is_work or _is_near(basis, key, NEAR) or _is_off_by_tens(basis, key)):
                choice.status, choice.credit = "unsupported", 0
                choice.message = messages.UNSUPPORTED.format(basis.part.name)
    return verdicts


def _carry(
    verdict: Verdict,
    earlier: Sequence[Verdict],
    rubric: Rubric,
    givens: Mapping[str, Any],
    key: Mapping[str, Any],
) -> list[Verdict]:
    """Returns the wrong answers that it follows from."""
    part, uses = verdict.part, rubric.uses.get(verdict.part.name, ())
    if not part.numeric and part.credit(verdict.answer, key[part.name]):
        verdict.status, verdict.credit, verdict.message = "right", 1, None
        return []
    usable = [v for v in earlier if not isinstance(v.part, Curve) and _is_usable(v)]
    missed = [v.part.name for v in usable if v.status != "right" and v.part.name in uses]
    if verdict.not_carried:  # the judge's words are about other sets of givens
        verdict.not_carried = messages.DOES_NOT_FOLLOW.format(", ".join(missed)) if missed else None
    if _could_be_copied(verdict, earlier, rubric, givens, key):
        verdict.not_carried = None
        return []
    for sources in starting_points(usable):
        own = {v.part.name: v.answer for v in sources}
        expected = rubric.forgiving.run(givens, own).answers.get(part.name)
        credit = 0 if expected is None else part.credit(verdict.answer, expected)
        off = [v for v in sources if v.status != "right"]
        off = [v for v in off if v.part.name in uses] or off
        if off and credit == 1:
            verdict.status, verdict.credit = "carried", 1
            verdict.message = messages.FOLLOWS.format(", ".join(v.part.name for v in off))
            verdict.slip = verdict.not_carried = None
            return off
        if off and credit > verdict.credit:
            verdict.status, verdict.credit, verdict.not_carried = "partly", credit, None
            verdict.message = part.observe(verdict.answer, expected)
    return []


def _is_usable(verdict: Verdict) -> bool:
    """A zero, or a minus where there can be none, would make anything follow."""
    part = verdict.part
    if not isinstance(part, Number):
        return True
    return bool(np.any(verdict.answer) and (part.signed or np.min(verdict.answer) >= 0))


def _could_be_copied(
    verdict: Verdict,
    earlier: Sequence[Verdict],
    rubric: Rubric,
    givens: Mapping[str, Any],
    key: Mapping[str, Any],
) -> bool:
    """After a tiny or a huge answer, a sum comes to its one large term, and that takes no work."""
    part = verdict.part
    if type(part) is not Number:
        return isinstance(part, Number) and not np.any(verdict.answer)
    at_hand = [givens[g.name] for g in rubric.givens if g.unit == part.unit]
    at_hand += [
        v.answer for v in earlier if v.part.unit == part.unit and not _is_near(v, key, ABSURD)
    ]
    numbers = (value for value in [0, *at_hand] if isinstance(value, int | float))
    return any(part.credit(verdict.answer, value, widen=0.25) for value in numbers)


def _is_near(verdict: Verdict, key: Mapping[str, Any], share: float) -> bool:
    right = key[verdict.part.name]
    if not isinstance(verdict.part, Number | Whole) or np.shape(verdict.answer) != np.shape(right):
        return False
    return verdict.answer is not None and np.allclose(verdict.answer, right, rtol=share, atol=0)


def _is_off_by_tens(verdict: Verdict, key: Mapping[str, Any]) -> bool:
    """The right digits, with the decimal point in the wrong place."""
    part, answer = verdict.part, verdict.answer
    if type(part) is not Number or answer is None:
        return False
    return any(part.credit(answer * 10.0**power, key[part.name]) for power in range(-6, 7))
