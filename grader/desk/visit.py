"""What a screen is made of.

    @page("return")                     # GET /desk/CLASS/return?name=hw1
    def show(visit: Visit) -> Page: ...

    @action("export", "Writing out the marks", "Выгрузка баллов")
    def export(visit: Visit) -> Done: ...    # <form method="post" action="export">

A page changes nothing. Actions run one after another, and outlive the tab that began them. Either
may raise CourseError, which is shown beside what was typed. `layout.html` holds the menu.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple, TypeVar
from urllib.parse import quote, urlencode

from grader.classroom import Classroom, Student
from grader.desk.uploads import Scratch
from grader.errors import WrongCall
from grader.speech import say
from grader.typed import typed_number

NO_CLASS = "-"  # stands for the class in the address of a screen that needs none


class Page:
    def __init__(self, template: str, /, **values: Any) -> None:
        self.template, self.values = template, values


class File(NamedTuple):
    """Saved by the browser; or, if `shown`, opened in it with no right to run anything."""

    name: str
    content: bytes | Path
    shown: bool = False


class Done(NamedTuple):
    """The browser then goes to `go`, or else reloads; unless it `stays`, as for a `download`."""

    message: str = ""
    go: str = ""
    download: Path | None = None
    stays: bool = False


@dataclass
class Visit:
    base: str  # the desk's address, which ends with a slash
    shelf: Path  # the folder that holds the classes
    class_name: str
    fields: dict[str, list[str]]  # of the address and the form
    scratch: Scratch
    warnings: list[str] = field(default_factory=list)
    drops: list[str] = field(default_factory=list)  # that have been read
    count: tuple[int, int] | None = None  # done, of how many
    must_stop: bool = False

    @cached_property
    def classroom(self) -> Classroom:
        return Classroom(self.shelf / self.class_name)

    @cached_property
    def name(self) -> str:
        """The assignment's."""
        self.classroom.frozen_folder(self.get("name"))
        return self.get("name")

    @property
    def student(self) -> Student:
        return self.classroom.student(self.get("student"))

    def get(self, key: str) -> str:
        return self.fields.get(key, [""])[-1]

    def all(self, key: str) -> list[str]:
        return self.fields.get(key, [])

    def under(self, prefix: str) -> dict[str, str]:
        """The fields named PREFIX:KEY, by key."""
        return {
            key.removeprefix(f"{prefix}:"): self.get(key)
            for key in self.fields
            if key.startswith(f"{prefix}:")
        }

    def number(self, key: str, what: str, low: float, high: float) -> float | None:
        return typed_number(self.get(key), what, low, high) if self.get(key) else None

    def time(self, key: str) -> str | None:
        """What `when` of parts.html was given, as a command takes it."""
        return f"{self.get(key)} {self.get(f'{key}-hour')}".strip() if self.get(key) else None

    def dropped(self, key: str) -> Path | None:
        """What was dropped on this field: the one file, or a folder of several."""
        if not (drop := self.get(key)):
            return None
        self.drops.append(drop)
        return self.scratch.dropped(drop)

    def file(self, key: str) -> Path:
        path = self.dropped(key)
        if path is None or not path.is_file():
            raise WrongCall(say("Choose one file first.", "Сначала выберите один файл."))
        return path

    def output(self, name: str) -> Path:
        """Where to write a file for the instructor to save."""
        return self.scratch.new_folder() / name

    def warn(self, message: str) -> None:
        self.warnings.append(message)

    def progress(self, done: int, total: int) -> None:
        self.count = done, total

    def url(self, screen: str = "", /, *, of: str | None = None, **query: Any) -> str:
        """Of a screen of this class, or `of` another."""
        given = {key: value for key, value in query.items() if value not in (None, "")}
        address = f"{self.base}{quote(of or self.class_name, safe='')}/{screen}"
        return f"{address}?{urlencode(given, doseq=True)}" if given else address


class Action(NamedTuple):
    run: Callable[[Visit], Done]
    title: tuple[str, str]  # while it runs
    can_stop: bool  # it heeds `must_stop`


Show = TypeVar("Show", bound=Callable[[Visit], Page | File])
Run = TypeVar("Run", bound=Callable[[Visit], Done])

# By whether the screen is a class's, and by its name.
PAGES: dict[tuple[bool, str], Callable[[Visit], Page | File]] = {}
ACTIONS: dict[tuple[bool, str], Action] = {}


def page(name: str, *, in_class: bool = True) -> Callable[[Show], Show]:
    def register(show: Show) -> Show:
        PAGES[in_class, name] = show
        return show

    return register


def action(
    name: str,
    en: str = "Saving",
    ru: str = "Сохранение",
    *,
    in_class: bool = True,
    can_stop: bool = False,
) -> Callable[[Run], Run]:
    def register(run: Run) -> Run:
        ACTIONS[in_class, name] = Action(run, (en, ru), can_stop)
        return run

    return register
