"""When work came in, and what that costs. Times are in UTC with no zone, as in the gradebook."""

from datetime import datetime, timedelta
from pathlib import Path
from typing import NamedTuple

from grader.assignment.policy import Policy, days_late
from grader.classroom import Student
from grader.classroom.times import exchange_time, naive_utc
from grader.collect.submitted import TIMESTAMP, is_late
from grader.grading.versions import Days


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
    stamp = notebook.with_name(TIMESTAMP)
    time = exchange_time(stamp.read_text("utf-8", "replace"), timezone) if stamp.is_file() else None
    return _lateness(time, is_late(notebook), student, policy, due, granted)


def days_for(
    student: Student, policy: Policy, due: datetime | None, granted: timedelta | None
) -> Days:
    """The same rule, for attempts that are not in submitted/."""
    return lambda stamp, flagged: (
        _lateness(exchange_time(stamp or ""), flagged, student, policy, due, granted).days
    )


def _lateness(
    handed_in: datetime | None,
    flagged: bool,
    student: Student,
    policy: Policy,
    due: datetime | None,
    extension: timedelta | None,
) -> Lateness:
    if student.id in policy.extensions:
        own = naive_utc(policy.own_deadline(student.id))
        extension = own - due if own and due and own > due else None
    time = naive_utc(handed_in)
    deadline = policy.due_for(student, due)
    if due and deadline and extension:
        deadline = max(deadline, due + extension)
    if time and deadline:
        return Lateness(time, extension, days_late(time, deadline), deadline)
    excused = extension or policy.extensions.get(student.id)
    return Lateness(time, extension, int(flagged and not excused), deadline)
