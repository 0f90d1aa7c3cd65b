"""The answer fields of a cloze question, such as `{2:NUMERICAL:=7.007:0.07~%0%4.9:0.05#Why.}`."""

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from decimal import ROUND_CEILING, Decimal
from fractions import Fraction
from html import escape
from typing import Any, NamedTuple

from hydrokit.selfcheck import messages
from hydrokit.selfcheck.design import Design
from hydrokit.selfcheck.parts import Choice, Number, Part, Series, Whole, YesNo
from hydrokit.text import Text
from solutions.rubric import Rubric

FIGURES = 5  # of a value; Moodle shows the right one as it is stored
MOST_WEIGHT = 5000  # of a question; Moodle stores five digits
OR = Text("; or ", "; или ")
_KINDS = (Number, Whole, Choice, YesNo, Series)
_ESCAPES = {"&": "&amp;", "}": r"\}", "#": r"\#", "~": "&#126;"}


class Option(NamedTuple):
    says: str  # HTML, as is the feedback
    right: bool
    feedback: str = ""


def askable(rubric: Rubric) -> list[Part]:
    """A curve, a design or an energy line is judged by rules that Moodle does not have.

    And a step that goes on from a design has no one answer, for several designs are right.
    """
    found, open_ended = [], set[str]()
    for task in rubric.tasks:
        if open_ended.intersection(task.arguments):
            open_ended.update(task.units)
            continue
        open_ended.update(part.name for part in task.parts if isinstance(part, Design))
        found += [part for part in task.parts if type(part) in _KINDS and part.points > 0]
    return found


def weights(parts: Sequence[Part], key: Mapping[str, Any]) -> dict[str, int]:
    """Of one field of each part: whole numbers, in the proportion of the points."""
    shares = {
        part.name: Fraction(part.points).limit_denominator(10**4)
        / (len(key[part.name]) if isinstance(part, Series) else 1)
        for part in parts
    }
    scale = Fraction(math.lcm(*(share.denominator for share in shares.values())))
    scale = min(scale, MOST_WEIGHT / Fraction(sum(part.points for part in parts)))
    return {name: max(round(share * scale), 1) for name, share in shares.items()}


def numerical(
    weight: int, part: Part, right: float, slips: Iterable[tuple[float, Text]], lang: str
) -> str:
    """`slips` are wrong values with their causes. Moodle takes the first answer that matches."""
    key = _Range.around(right, part)
    wrong: dict[_Range, list[str]] = {}
    for value, cause in slips:
        if math.isfinite(value) and not key.holds(value):
            first = next((other for other in wrong if other.holds(value)), None)
            wrong.setdefault(first or _Range.around(value, part), []).append(cause.get(lang))
    answers = [f"={key}"]
    for values, causes in wrong.items():
        likely = messages.LIKELY.get(lang).format(OR.get(lang).join(dict.fromkeys(causes)))
        answers.append(f"%0%{values}#{_escaped(escape(likely, quote=False))}")
    if isinstance(part, Number) and not any(other.holds(-right) for other in (key, *wrong)):
        answers.append(f"%0%{_Range.around(-right, part)}#{messages.WRONG_SIGN.get(lang)}")
    return f"{{{weight}:NUMERICAL:{'~'.join(answers)}}}"


def choice(weight: int, options: Sequence[Option], kind: str = "MULTICHOICE") -> str:
    answers = (
        ("=" if option.right else "%0%")
        + _escaped(option.says.replace("~", "∼"))  # even as an entity it would split the choice
        + f"#{_escaped(option.feedback)}" * bool(option.feedback)
        for option in options
    )
    return f"{{{weight}:{kind}:{'~'.join(answers)}}}"


def _escaped(html: str) -> str:
    text = re.sub("[&}#~]", lambda found: _ESCAPES[found[0]], " ".join(html.split()))
    return text + "\u00a0" * text.endswith(("\\", "&amp;"))


class _Range(NamedTuple):
    value: Decimal
    tolerance: Decimal

    @classmethod
    def around(cls, value: float, part: Part) -> "_Range":
        """Rounded, and wider by what the rounding moved it: it holds all that the judge accepts."""
        if not isinstance(part, Number):
            return cls(Decimal(f"{value:.12g}"), Decimal(0))
        allowed = max(part.rtol * abs(value), part.atol)
        figures = FIGURES
        while abs((rounded := float(f"{value:.{figures}g}")) - value) > allowed / 200:
            figures += 1
        tolerance = Decimal(f"{allowed + abs(rounded - value):.10g}")
        step = Decimal(10) ** (tolerance.adjusted() - 3)
        return cls(Decimal(repr(rounded)), tolerance.quantize(step, ROUND_CEILING))

    def holds(self, value: float) -> bool:
        return abs(Decimal(value) - self.value) <= self.tolerance

    def __str__(self) -> str:
        return ":".join(f"{float(number) + 0:.15g}" for number in self)
