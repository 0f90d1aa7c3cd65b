"""A slip can stop a function on the student's own numbers, and let it run through on others."""

from collections.abc import Sequence

from hydrokit.selfcheck import messages
from hydrokit.selfcheck.verdicts import Verdict


def was_stopped(verdict: Verdict) -> bool:
    """It has no value, or only what its variable held when the error came."""
    return verdict.status == "invalid" or (bool(verdict.error) and verdict.credit < 1)


def carry_past_the_error(
    verdicts: Sequence[Verdict], stand_ins: Sequence[Sequence[Verdict]]
) -> None:
    """A part counts if it does on every set that ran through. The error costs one part at least."""
    sound = [
        verdict
        for verdict, *others in zip(verdicts, *stand_ins, strict=True)
        if was_stopped(verdict) and all(other.credit == 1 for other in others)
    ]
    is_charged = any(v.credit < 1 and v.status != "blank" and v not in sound for v in verdicts)
    for verdict in sound if is_charged else sound[1:]:
        verdict.status, verdict.credit, verdict.message = "carried", 1, messages.RAN_ELSEWHERE
        verdict.answer, verdict.error, verdict.not_carried = None, "", None
