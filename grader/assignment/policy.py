"""What the instructor has decided about one assignment: points, tolerances and lateness."""

import math
from dataclasses import asdict, dataclass, field, replace
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import Any

from grader.classroom import Classroom, Student
from grader.classroom.times import END_OF_DAY, naive_utc, typed_time
from grader.files import read_versioned, unpacking, write_json
from grader.gradebook.log import Logged, log_before_writing
from grader.speech import say
from hydrokit.selfcheck.parts import Part

FORMAT = 2


@dataclass
class Policy:
    # Both by "problem:part". The due date is in the gradebook, where formgrader can edit it.
    points: dict[str, float] = field(default_factory=dict)
    tolerances: dict[str, float] = field(default_factory=dict)  # relative
    late_percent: float = 0  # of the assignment's points, for each day begun
    late_cap_percent: float = 100
    # A student's own deadline in UTC; None for an extension that was withdrawn.
    extensions: dict[str, str | None] = field(default_factory=dict)
    seconds: float = 10  # of processor time for one cell or function
    group_deadlines: dict[str, str] = field(default_factory=dict)  # in UTC, in place of the class's
    # By student, the cells marked by hand while there was no notebook; no penalty touches those.
    on_paper: dict[str, list[str]] = field(default_factory=dict)
    excused: dict[str, str] = field(default_factory=dict)  # the reason, by student

    def applied_to(self, problem_id: str, part: Part) -> Part:
        target = f"{problem_id}:{part.name}"
        changes: dict[str, Any] = {"points": self.points.get(target, part.points)}
        if target in self.tolerances and hasattr(part, "rtol"):
            changes["rtol"] = self.tolerances[target]
        return replace(part, **changes)

    def own_deadline(self, student_id: str) -> datetime | None:
        stored = self.extensions.get(student_id)
        return datetime.fromisoformat(stored) if stored else None

    def due_for(self, student: Student, due: datetime | None) -> datetime | None:
        """Their group's deadline or the class's, or their own if later; in UTC with no zone."""
        if stored := self.group_deadlines.get(student.group):
            due = naive_utc(datetime.fromisoformat(stored))
        own = naive_utc(self.own_deadline(student.id))
        return max(due, own) if due and own else due

    def penalty(self, days_late: int, max_score: float) -> float:
        percent = min(days_late * self.late_percent, self.late_cap_percent)
        return round(max_score * percent / 100, 6)

    def save(self, classroom: Classroom, name: str) -> None:
        write_json(policy_path(classroom, name), {"format": FORMAT, "policy": asdict(self)})

    @classmethod
    def load(cls, classroom: Classroom, name: str) -> "Policy":
        classroom.frozen_folder(name)
        return cls.even_if_removed(classroom, name)

    @classmethod
    def even_if_removed(cls, classroom: Classroom, name: str) -> "Policy":
        path = policy_path(classroom, name)
        with unpacking(path):
            return cls(**read_versioned(path, FORMAT)["policy"]) if path.is_file() else cls()


def policy_path(classroom: Classroom, name: str) -> Path:
    return classroom.root / "frozen" / name / "policy.json"


def grant_extension(
    classroom: Classroom, name: str, student_id: str, until: str, reason: str = ""
) -> datetime | None:
    """Returns the student's own deadline. An `until` of "none" withdraws it."""
    classroom.student(student_id)
    time = None if until == "none" else deadline(until, classroom.settings.timezone)
    with classroom.change(f"extend {name} {student_id} {until}"):
        policy = Policy.load(classroom, name)
        policy.extensions[student_id] = time.astimezone(UTC).isoformat() if time else None
        words = say("The extension was taken back", "Продление срока отменено")
        if time:
            words = say("Extended until ", "Срок продлён до ") + classroom.local_time(time)
        why = f"{words}: {reason}" if reason else words
        line = Logged(datetime.now(UTC), name, student_id, why)
        with log_before_writing(classroom.root, policy_path(classroom, name), [line]):
            policy.save(classroom, name)
    return time


def deadline(text: str, timezone: str) -> datetime:
    """A typed deadline. A date alone means the end of that day.

    >>> deadline("2030-03-01", "Europe/Moscow").isoformat()
    '2030-03-01T23:59:00+03:00'
    """
    return typed_time(text, timezone, date_alone=END_OF_DAY)


def days_late(handed_in: datetime, due: datetime) -> int:
    """Days begun. Work is on time until the deadline's minute is over.

    >>> due = datetime(2030, 3, 1, 18, 0)
    >>> [days_late(due + timedelta(seconds=s), due) for s in (59, 60, 86_400, 86_460)]
    [0, 1, 1, 2]
    """
    delay = handed_in.replace(second=0, microsecond=0) - due
    return max(math.ceil(delay / timedelta(days=1)), 0)
