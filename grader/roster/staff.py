"""Teachers among the people of an LMS's list."""

import re
from collections.abc import Sequence

from grader.errors import a_few
from grader.roster.people import Person
from grader.speech import say
from hydrokit.spreadsheets import heading

_ROLE_TITLE = re.compile(r"(course)?(roles?|рол[ьи])\w{0,8}|enrol+menttype|типпользователя")
_STUDENT = re.compile(r"student|learner|студент|учащ|ученик|обучающ|слушател", re.IGNORECASE)
_STAFF = re.compile(
    r"teacher|instructor|lecturer|tutor|assistant|manager|creator|designer|observer|grader|admin"
    r"|\bta(enrollment)?\b|учител|преподав|ассистент|тьютор|куратор|управляющ|менеджер|создатель"
    r"|автор курса|администратор|наблюдатель",
    re.IGNORECASE,
)
_NAME_TITLES = (["firstname", "lastname"], ["firstname", "surname"], ["имя", "фамилия"])


def staff_role(titles: Sequence[str], cells: Sequence[str]) -> str:
    """The row's role, if a column gives one and it is not a student's.

    >>> staff_role(["Роли"], ["Учитель"]), staff_role(["Roles"], ["Student, Course creator"])
    ('Учитель', '')
    """
    pairs = zip(titles, cells, strict=False)
    role = ", ".join(c for title, c in pairs if c and _ROLE_TITLE.fullmatch(heading(title)))
    return role if _STAFF.search(role) and not _STUDENT.search(role) else ""


def teachers_warning(titles: Sequence[str], people: Sequence[Person]) -> list[str]:
    """Moodle's export of participants holds its teachers too, and does not say who they are."""
    spelt = [heading(title) for title in titles if title]
    is_moodles = spelt[:2] in _NAME_TITLES and {"emailaddress", "адресэлектроннойпочты"} & {*spelt}
    if not is_moodles or any(map(_ROLE_TITLE.fullmatch, spelt)):
        return []
    grouped, numbered = any(one.group for one in people), any(one.id for one in people)
    odd = [one.name for one in people if (grouped and not one.group) or (numbered and not one.id)]
    likely = say(
        f" With no group or id, and so perhaps teachers: {a_few(odd)}.",
        f" Без группы или кода, возможно преподаватели: {a_few(odd)}.",
    )
    warning = say(
        "Moodle's list of participants includes teachers, unless it was filtered by the Student "
        "role; the grading worksheet never does. `withdraw` leaves a person out.",
        "В список участников из Moodle попадают и преподаватели, если не отобрать роль «Студент»; "
        "в ведомости оценок их не бывает. Убрать лишних можно командой `withdraw`.",
    )
    return [warning + likely * bool(odd)]
