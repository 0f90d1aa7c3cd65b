"""All the classes; and a list of students as it was read, to make a class or to update one."""

import re
import secrets
from functools import partial
from pathlib import Path
from typing import Any

from grader.classroom import UNFINISHED, Classroom, Settings, class_names
from grader.desk.uploads import is_a_plain_name
from grader.desk.visit import NO_CLASS, Done, Page, Visit, action, page
from grader.errors import CourseError, WrongCall
from grader.grading.like import take_after
from grader.roster import ClassList, Role, enrol, read_list, update_roster
from grader.roster.new_class import new_class
from grader.speech import say
from hydrokit.text import LANGUAGES


@page("", in_class=False)
def classes(visit: Visit) -> Page:
    found: dict[str, tuple[int, int] | str] = {}
    for name in class_names(visit.shelf):
        try:
            classroom = Classroom(visit.shelf / name)
            found[name] = len(classroom.students), len(classroom.assignment_names())
        except CourseError as error:
            found[name] = str(error)
    return Page("classes.html", classes=found)


@page("list")
@page("list", in_class=False)
def reading(visit: Visit) -> Page:
    """A fault is shown beside the columns, since another choice of them may mend it."""
    class_list, enrolment, fault = None, None, ""
    existing = [] if visit.class_name == NO_CLASS else list(visit.classroom.everyone.values())
    try:
        class_list = _read(visit)
        enrolment = enrol(class_list, existing, **_how(visit))
    except CourseError as error:
        fault = str(error)
    return Page(
        "list.html",
        class_list=class_list,
        enrolment=enrolment,
        existing=existing,
        fault=fault,
        roles=list(Role),
        others=class_names(visit.shelf),
    )


@action("create", "Making the class", "Создание класса", in_class=False)
def create(visit: Visit) -> Done:
    root, students = _new_folder(visit), enrol(_read(visit)).students
    lang = visit.get("lang") if visit.get("lang") in LANGUAGES else "en"
    like = visit.get("like")
    old = Classroom(visit.shelf / like) if like in class_names(visit.shelf) else None
    zone = visit.get("timezone") or (old.settings.timezone if old else "")
    settings = Settings(lang, secrets.token_hex(8), zone)
    furnish = partial(take_after, old=old, warn=visit.warn) if old else None
    new_class(root, settings, students, visit.warn, furnish)
    words = say(
        f"The class is made. Students: {len(students)}.",
        f"Класс создан. Студентов: {len(students)}.",
    )
    return Done(words, go=visit.url(of=root.name))


@action("enrol")
def update(visit: Visit) -> Done:
    done = update_roster(visit.classroom, _read(visit), **_how(visit))
    size, new = len(visit.classroom.students), len(done.new)
    words = say(f"Students: {size}, new: {new}.", f"Студентов: {size}, новых: {new}.")
    return Done(words, go=visit.url("students"))


def _read(visit: Visit) -> ClassList:
    return read_list(
        visit.file("roster"),
        columns={key: role for key, role in visit.under("column").items() if role},
        **{key: visit.get(key) or None for key in ("group", "sheet", "encoding")},
    )


def _how(visit: Visit) -> dict[str, Any]:
    same = {row: student_id for row, student_id in visit.under("same").items() if student_id}
    return {"change_variants": bool(visit.get("variants")), "same": same}


def _new_folder(visit: Visit) -> Path:
    name = re.sub(r"\s*/\s*", "-", visit.get("title"))  # 2030/31
    if not is_a_plain_name(name) or name == NO_CLASS:
        raise WrongCall(
            say(
                'The class names a folder: up to 60 signs, with no \\ : * ? " < > | and no dot '
                "at either end.",
                'Название класса станет именем папки: до 60 знаков, без \\ : * ? " < > | и без '
                "точки в начале и в конце.",
            )
        )
    root = visit.shelf / name
    if (root.is_file() or any(root.glob("[!.]*"))) and not (root / UNFINISHED).exists():
        raise WrongCall(
            say(
                f"There is a class or a folder {name} already. Choose another name.",
                f"Класс или папка {name} уже есть. Выберите другое название.",
            )
        )
    return root
