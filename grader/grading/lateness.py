"""When work came in, and what that costs. Times are in UTC with no zone, as in the gradebook."""

from datetime import datetime, timedelta
from pathlib import Path
from typing import NamedTuple

from grader.assignment.policy import Policy, days_late
from grader.classroom import Student
from grader.classroom.times import exchange_time, naive_utc
from grader.collect.attempts import RECEIPT, TIMESTAMP
from grader.files import read_json, unpacking


class Lateness(NamedTuple):
    handed_in: datetime | None
    extension: timedelta | None
    days: int
    deadline: datetime | None


def lateness(
    notebook: Path,
    student: Student,
    policy: Policy,
    due: datetime | None,
    granted: timedelta | None,
    timezone: str = "",
) -> Lateness:
    """`granted` is the gradebook's extension, which formgrader may have set; ours overrules it."""
    extension = granted
    if student.id in policy.extensions:
        own = naive_utc(policy.own_deadline(student.id))
        extension = own - due if own and due and own > due else None
    stamp = notebook.with_name(TIMESTAMP)
    time = naive_utc(
        exchange_time(stamp.read_text("utf-8", "replace"), timezone) if stamp.is_file() else None
    )
    deadline = policy.due_for(student, due)
    if due and deadline and extension:
        deadline = max(deadline, due + extension)
    if time and deadline:
        return Lateness(time, extension, days_late(time, deadline), deadline)
    excused = extension or policy.extensions.get(student.id)
    days = int(not excused and _flagged(notebook.with_name(RECEIPT)))
    return Lateness(time, extension, days, deadline)


def _flagged(receipt: Path) -> bool:
    """Canvas says only that the work was late."""
    with unpacking(receipt):
        return receipt.is_file() and bool(read_json(receipt).get("late"))
