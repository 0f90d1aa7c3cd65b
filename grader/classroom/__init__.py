"""A class folder: an ordinary nbgrader course, plus the files that are ours."""

import os
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from datetime import datetime
from functools import cached_property
from pathlib import Path
from zoneinfo import ZoneInfo

from grader.classroom.history import recording
from grader.classroom.locking import holding, is_held
from grader.classroom.privacy import keep_private
from grader.classroom.uncommitted import settle
from grader.errors import CourseError, WrongCall, a_few, unknown
from grader.files import read_json, unpacking, write_json
from grader.speech import say

FORMAT = 2
UNFINISHED = ".init-unfinished"  # a file that lies in the folder until the class is whole


def folded(name: str) -> str:
    """For comparing and sorting names: ё is often typed as е, and is filed with it."""
    return name.casefold().replace("ё", "е")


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
    withdrawn: bool = False

    @property
    def name(self) -> str:
        return f"{self.last_name} {self.first_name}".strip() or self.id

    @property
    def record_book(self) -> str:
        """The number that the dean's office knows: it may have come later, or have a slash."""
        numbers = (alias for alias in self.aliases if re.fullmatch(r"[^:@]{0,4}\d[^:@]*", alias))
        has_own = re.search(r"\d{3}", self.id)
        alike = (n for n in numbers if not has_own or re.sub(r"\W", "-", n) == self.id)
        return max(alike, key=lambda number: "/" in number, default=self.id)


@dataclass(frozen=True)
class Settings:
    lang: str
    seed: str
    timezone: str  # an IANA name; "" is the zone of the instructor's computer


class Classroom:
    """Knows where everything in a class folder lives."""

    def __init__(self, root: Path, groups: Sequence[str] | None = None) -> None:
        """With `groups`, it shows only their students."""
        self.root = Path(root).resolve()
        if (self.root / UNFINISHED).exists() and not is_held(self.root):
            raise WrongCall(
                say(
                    f"The making of {root} has not finished; if it was cut short, make it again.",
                    f"Создание класса {root} не закончено; если оно прервано, создайте его заново.",
                )
            )
        if not (self.root / "class.json").is_file():
            raise WrongCall(
                say(
                    f"{root} is not a class folder; make one with `hydrocourse init`.",
                    f"{root} — не папка класса; создайте класс командой `hydrocourse init`.",
                )
            )
        keep_private(self.root)
        stored = read_json(self.root / "class.json")
        with unpacking(self.root / "class.json"):
            if stored["format"] > FORMAT:
                raise CourseError(
                    say(
                        f"{root} has format {stored['format']}, and this version of the course "
                        f"reads formats up to {FORMAT}; update the course.",
                        f"Класс {root} записан в формате {stored['format']}, а эта версия "
                        f"курса читает форматы до {FORMAT}; обновите курс.",
                    )
                )
            self.settings = Settings(**stored["settings"])
            if self.settings.timezone:
                ZoneInfo(self.settings.timezone)
        self.groups = [self.group(typed) for typed in groups or ()]

    @classmethod
    def create(cls, root: Path, settings: Settings, students: list[Student]) -> "Classroom":
        write_json(root / "students.json", [asdict(student) for student in students])
        write_json(root / "class.json", {"format": FORMAT, "settings": asdict(settings)})
        return cls(root)

    @cached_property
    def students(self) -> dict[str, Student]:
        """Those who have not withdrawn, by id, in the roster's order."""
        shown = (s for s in self.everyone.values() if not self.groups or s.group in self.groups)
        return {student.id: student for student in shown if not student.withdrawn}

    @cached_property
    def everyone(self) -> dict[str, Student]:
        rows = read_json(self.root / "students.json")
        with unpacking(self.root / "students.json"):
            return {row["id"]: Student(**{**row, "aliases": tuple(row["aliases"])}) for row in rows}

    def save_settings(self, settings: Settings) -> None:
        write_json(self.root / "class.json", {"format": FORMAT, "settings": asdict(settings)})
        self.settings = settings

    def save_students(self, students: list[Student]) -> None:
        """Nobody is dropped: the withdrawn stay, listed or not."""
        listed = {student.id for student in students}
        withdrawn = [s for s in self.everyone.values() if s.withdrawn and s.id not in listed]
        self.save_settings(self.settings)  # an older version must refuse the new fields
        write_json(self.root / "students.json", [asdict(s) for s in (*students, *withdrawn)])
        self.reread()

    def reread(self) -> None:
        """Another command may have changed the class since it was opened."""
        self.settings = Classroom(self.root).settings
        for cached in ("everyone", "students"):
            vars(self).pop(cached, None)

    @property
    def group_names(self) -> list[str]:
        return sorted({student.group for student in self.students.values()} - {""})

    def group(self, typed: str) -> str:
        """A study group's name as the roster spells it."""
        names = {student.group for student in self.everyone.values()} - {""}
        alike = [name for name in names if name.casefold() == typed.strip().casefold()]
        if typed not in names and len(alike) != 1:
            raise unknown(say("group", "группы"), typed, names)
        return typed if typed in names else alike[0]

    def student(self, student_id: str) -> Student:
        if student_id in self.students:
            return self.students[student_id]
        if student_id in self.everyone and self.everyone[student_id].withdrawn:
            raise WrongCall(
                say(
                    f"{student_id} has withdrawn; `withdraw --back` brings them back.",
                    f"{student_id} числится выбывшим; вернуть в список: `withdraw --back`.",
                )
            )
        raise unknown(say("student", "студента"), student_id, self.students)

    @contextmanager
    def change(self, what: str) -> Iterator[None]:
        """Around all that one command changes, which `undo` can then take back as a whole."""
        with self.lock(), recording(self.root, what):
            yield

    @contextmanager
    def lock(self) -> Iterator[None]:
        """Held while the class changes."""
        if is_held(self.root):
            yield
            return
        with holding(self.root):
            self.reread()
            settle(self.root)  # while the files are as a killed command left them
            yield

    def local_time(self, time: datetime) -> str:
        return self.local(time).strftime("%Y-%m-%d %H:%M %Z")

    def local(self, time: datetime) -> datetime:
        return time.astimezone(ZoneInfo(self.settings.timezone) if self.settings.timezone else None)

    def assignment_names(self) -> list[str]:
        names = (path.parent.name for path in self.root.glob("frozen/*/assignment.json"))
        return sorted(name for name in names if not self.removal_note(name).exists())

    def removed_names(self) -> list[str]:
        return sorted(path.parent.name for path in self.root.glob("frozen/*/removed.json"))

    def removal_note(self, name: str) -> Path:
        return self.root / "frozen" / name / "removed.json"

    def frozen_folder(self, name: str) -> Path:
        """What the assignment was released with. Raises if there is no such assignment."""
        if name not in self.assignment_names():
            raise self.no_assignment(name)
        return self.root / "frozen" / name

    def no_assignment(self, name: str) -> WrongCall:
        from solutions.bank import chapters  # slow to import

        names, chapter = self.assignment_names(), name.casefold()
        if name in self.removed_names():
            return WrongCall(
                say(
                    f"{name} has been removed; `remove --back` brings it back.",
                    f"Задание {name} снято; вернуть его можно командой `remove --back`.",
                )
            )
        if chapter in chapters() and chapter not in map(str.casefold, names):
            released = a_few(names) or "—"
            return WrongCall(
                say(
                    f"The chapter {chapter} has not been released under that name; `release` it "
                    f"first. Released so far: {released}.",
                    f"Глава {chapter} под этим именем не выдана; сначала выдайте её командой "
                    f"`release`. Выданные задания: {released}.",
                )
            )
        return unknown(say("assignment", "задания"), name, names)

    def notebook(self, step: str, name: str, student_id: str = ".") -> Path:
        """The assignment's notebook at one of nbgrader's steps, such as "submitted"."""
        return self.root / step / student_id / name / f"{name}.ipynb"

    def feedback_page(self, name: str, student_id: str) -> Path:
        return self.notebook("feedback", name, student_id).with_suffix(".html")


def class_names(folder: Path) -> list[str]:
    """Of the classes in a folder. One that belongs to another account is passed over."""
    return sorted(path.name for path in folder.iterdir() if os.access(path / "class.json", os.R_OK))
