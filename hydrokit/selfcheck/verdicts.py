"""Compare a reply with a key, part by part, and name the likely slip."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from hydrokit.selfcheck import messages
from hydrokit.selfcheck.parts import Part, Unreadable
from hydrokit.selfcheck.reply import Reply, rescue_key
from hydrokit.selfcheck.values import MAX_TEXT
from hydrokit.text import Text

Answers = Mapping[str, Any]


@dataclass
class Verdict:
    part: Part
    status: str  # a key of messages.STATUSES
    answer: Any = None  # as read; None when blank or unreadable
    error: str = field(default="", kw_only=True)  # after which the answer was rescued
    credit: float = 0
    message: Text | None = None
    slip: "SlipResult | None" = None
    not_carried: Text | None = None  # why an earlier miss does not excuse this one

    @property
    def is_miss(self) -> bool:
        """A readable answer that did not earn all its points."""
        return self.status in ("wrong", "partly", "not_always")


@dataclass(frozen=True)
class SlipResult:
    """What the solution gives with one slip made. Forms of one slip share an id."""

    id: str
    text: Text
    answers: Answers

    @property
    def is_about_units(self) -> bool:
        return self.id.startswith("unit")


def read_answer(part: Part, reply: Reply) -> Verdict:
    """A verdict of "blank" or "invalid"; or "wrong" with the answer read and not yet compared."""
    if part.name not in reply:
        return Verdict(part, "blank")
    raw = reply[part.name]
    try:
        if isinstance(raw, dict):
            raise Unreadable(raw.get("fault"), raw.get("detail", ""))
        error = reply.get(rescue_key(part.name), {}).get("detail", "")
        return Verdict(part, "wrong", part.read(raw), error=_printable(error))
    except Unreadable as unreadable:
        code, detail, *_ = (*unreadable.args, "")
        message = messages.FAULTS.get(str(code), messages.UNKNOWN_FAULT)
        return Verdict(part, "invalid", message=message.format(_printable(detail)))


def _printable(detail: object) -> str:
    return str(detail)[:MAX_TEXT].encode(errors="replace").decode()


def compare(parts: Sequence[Part], reply: Reply, key: Answers) -> list[Verdict]:
    verdicts = [read_answer(part, reply) for part in parts]
    for verdict in verdicts:
        if verdict.is_miss:
            verdict.credit = verdict.part.credit(verdict.answer, key[verdict.part.name])
            if verdict.credit:
                verdict.status = "right" if verdict.credit == 1 else "partly"
    return verdicts


def explains(slip: SlipResult, verdict: Verdict) -> bool:
    right = slip.answers.get(verdict.part.name)
    return right is not None and verdict.part.credit(verdict.answer, right) == 1


def diagnose(verdicts: Sequence[Verdict], key: Answers, slips: Sequence[SlipResult]) -> None:
    """Give each miss a message. A slip is named only when it is the single match."""
    answered = [verdict for verdict in verdicts if verdict.answer is not None]
    named: set[str] = set()
    for place, verdict in enumerate(answered):
        if verdict.error:  # a variable need not have been in its final unit, so no slip is named
            verdict.message = messages.RESCUED.format(verdict.error)
            if verdict.status == "wrong":
                verdict.status, verdict.not_carried = "invalid", None
        if not verdict.is_miss or verdict.message:
            continue
        # Any slip can flip a choice, so a choice alone is no evidence.
        traceable = verdict.part.numeric and not verdict.part.explains_itself
        matches = _matches(slips, answered, place) if traceable else []
        if len({slip.id for slip in matches}) == 1:
            verdict.slip = slip = matches[0]
            repeated = slip.id in named
            verdict.message = messages.SAME_SLIP if repeated else messages.LIKELY.format(slip.text)
            named.add(slip.id)
        elif matches and all(slip.is_about_units for slip in matches):
            verdict.message = messages.EITHER_UNIT
        else:
            verdict.message = verdict.part.observe(verdict.answer, key[verdict.part.name])


def _matches(slips: Sequence[SlipResult], answered: list[Verdict], place: int) -> list[SlipResult]:
    """The slips that give this answer, preferring those that give the others too."""
    candidates = [slip for slip in slips if explains(slip, answered[place])]
    for evidence in (answered, answered[:place]):
        fitting = [s for s in candidates if all(explains(s, other) for other in evidence)]
        if fitting:
            return fitting
    # After an earlier miss, a match of this answer alone is likely to be chance.
    if any(other.status != "right" for other in answered[:place]):
        return []
    # A unit or a term can be lost in one formula only; other words would blame a right part.
    return [slip for slip in candidates if not slip.id.startswith("own:")]
