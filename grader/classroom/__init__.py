"""A class folder: an ordinary nbgrader course, plus the files that are ours."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from datetime import datetime
from functools import cached_property
from pathlib import Path
from zoneinfo import ZoneInfo

from grader.errors import CourseError, WrongCall, unknown
from grader.files import read_json, unpacking, write_json
from grader.speech import say

FORMAT = 2


@dataclass(frozen=True)
class Student:
    id: str
    last_name: str
    first_name: str
    email: str
    variant: int
    # Other ids that an LMS knows the student by, such as Canvas's user id.
    aliases: tuple[str, ...] = ()
    group: str = ""  # the study group

    @property
    def name(self) -> str:
        return f"{self.last_name} {self.first_name}".strip() or self.id


@dataclass(frozen=True)
class Settings:
    lang: str
    seed: str
    timezone: str  # an IANA name; "" is the zone of the instructor's computer


class Classroom:
    """Knows where everything in a class folder lives."""

    def __init__(self, root: Path) -> None:
        self.root = Path(root).resolve()
        if not (self.root / "class.json").is_file():
            raise WrongCall(f"{root} is not a class folder; make one with `hydrocourse init`.")
        stored = read_json(self.root / "class.json")
        with unpacking(self.root / "class.json"):
            if stored["format"] > FORMAT:
                raise CourseError(
                    f"{root} has format {stored['format']}, and this version of the course reads "
                    f"formats up to {FORMAT}; update the course."
                )
            self.settings = Settings(**stored["settings"])
            if self.settings.timezone:
                ZoneInfo(self.settings.timezone)

    @classmethod
    def create(cls, root: Path, settings: Settings, students: list[Student]) -> "Classroom":
        write_json(root / "students.json", [asdict(student) for student in students])
        write_json(root / "class.json", {"format": FORMAT, "settings": asdict(settings)})
        return cls(root)

    @cached_property
    def students(self) -> dict[str, Student]:
        """By id, in the roster's order."""
        rows = read_json(self.root / "students.json")
        with unpacking(self.root / "students.json"):
            return {row["id"]: Student(**{**row, "aliases": tuple(row["aliases"])}) for row in rows}

    def save_settings(self, settings: Settings) -> None:
        write_json(self.root / "class.json", {"format": FORMAT, "settings": asdict(settings)})
        self.settings = settings

    def save_students(self, students: list[Student]) -> None:
        self.save_settings(self.settings)  # an older version must refuse the new fields
        write_json(self.root / "students.json", [asdict(student) for student in students])
        self.__dict__.pop("students", None)

    def student(self, student_id: str) -> Student:
        if student_id not in self.students:
            raise unknown(say("student", "студента"), student_id, self.students)
        return self.students[student_id]

    @contextmanager
    def lock(self) -> Iterator[None]:
        """Held while marks or assignments change. The system frees it if the holder is killed."""
        from filelock import FileLock, Timeout

        lock = FileLock(self.root / ".marks.lock")
        try:
            lock.acquire(blocking=False)
        except Timeout:
            print("Waiting for another command to finish with this class…", file=sys.stderr)
            lock.acquire()
        try:
            yield
        finally:
            lock.release()

    def local_time(self, time: datetime) -> str:
        zone = ZoneInfo(self.settings.timezone) if self.settings.timezone else None
        return time.astimezone(zone).strftime("%Y-%m-%d %H:%M %Z")

    def assignment_names(self) -> list[str]:
        return sorted(path.parent.name for path in self.root.glob("frozen/*/assignment.json"))

    def frozen_folder(self, name: str) -> Path:
        """What the assignment was released with. Raises if there is no such assignment."""
        if name not in self.assignment_names():
            raise unknown(say("assignment", "задания"), name, self.assignment_names())
        return self.root / "frozen" / name

    def notebook(self, step: str, name: str, student_id: str = ".") -> Path:
        """The assignment's notebook at one of nbgrader's steps, such as "submitted"."""
        return self.root / step / student_id / name / f"{name}.ipynb"

    def feedback_page(self, name: str, student_id: str) -> Path:
        return self.notebook("feedback", name, student_id).with_suffix(".html")
