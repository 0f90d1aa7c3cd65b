"""The commands' words, for a reader who has never seen a command."""

import re

from markupsafe import Markup, escape

from grader.classroom import Classroom
from grader.speech import say

# What does each command's work at the desk.
_BUTTONS = {
    "collect": ("Take in", "Принять"),
    "grade": ("Grade", "Проверить"),
    "mark": ("Mark by hand", "Оценить вручную"),
    "undo": ("History → Undo", "История → Отменить"),
    "withdraw": ("Students → Withdraw", "Студенты → Исключить"),
    "withdraw --back": ("Students → Bring back", "Студенты → Вернуть"),
    "remove --back": ("Assignments → bring back", "Задания → вернуть"),
    "roster": ("Students", "Студенты"),
}
_DEEDS = {
    "release": ("Assignment set", "Создано задание"),
    "collect": ("Work taken in", "Приняты работы"),
    "grade": ("Grading", "Проверка"),
    "mark": ("Your mark", "Ваша оценка"),
    "adjust": ("Rules changed", "Изменены правила"),
    "extend": ("Own deadline", "Личный срок"),
    "excuse": ("Excused", "Освобождение"),
    "withdraw": ("Withdrawn", "Исключение из списка"),
    "remove": ("Assignment removed", "Снято задание"),
    "refresh": ("Today's solutions taken up", "Приняты новые решения"),
    "roster": ("Students updated", "Обновлён список"),
    "teams": ("Teams changed", "Изменены бригады"),
    "term": ("The term's rules changed", "Изменены правила итоговой оценки"),
    "init": ("Class made", "Создан класс"),
}
_FLAGS = {
    "--back": ("(reversed)", "(отмена)"),
    "--points": ("points", "баллы"),
    "--tolerance": ("tolerance", "допуск"),
    "--due": ("deadline", "срок"),
    "--group": ("group", "группа"),
    "--late-penalty": ("penalty", "штраф"),
    "--late-cap": ("penalty at most", "штраф не больше"),
    "--seconds": ("seconds", "секунд"),
    "--reset": ("as released", "исходные значения"),
    "--like": ("after", "по образцу"),
    "--weight": ("weight", "вес"),
    "--bounds": ("the scale", "шкала"),
}


def message(words: str) -> Markup:
    def button(found: re.Match[str]) -> str:
        if names := _BUTTONS.get(found[1].removeprefix("hydrocourse ")):
            return say(f"“{names[0]}”", f"«{names[1]}»")
        return f"<code>{found[1]}</code>"

    words = re.sub(r"^--[\w-]+", lambda flag: _flag(flag[0]).capitalize(), words)
    words = re.sub(r"\S*\bdesk-\w+[/\\]in-[0-9a-f]{16}[/\\]?", "", words)  # where an upload lies
    return Markup(re.sub(r"`([^`\n]+)`", button, str(escape(words))))


def in_words(what: str, classroom: Classroom) -> str:
    """A change, as the history names it."""
    command, _, rest = what.partition(" ")
    if command not in _DEEDS:
        return what
    rest = re.sub(r"--[\w-]+", lambda flag: _flag(flag[0]), rest)
    if command in ("mark", "extend", "excuse", "withdraw"):
        name, ids = ("", rest) if command == "withdraw" else rest.split(" ", 1)
        ids = re.sub(r"[^\s,…]+", lambda found: _name(found[0], classroom), ids)
        rest = f"{name}, {ids}" if name else ids
    return ": ".join(filter(None, [say(*_DEEDS[command]), rest]))


def with_name(note: str, classroom: Classroom) -> str:
    """For a note that begins with a student's id."""
    return re.sub(r"^[^\s:]+(?=: )", lambda found: _name(found[0], classroom), note)


def _name(student_id: str, classroom: Classroom) -> str:
    return classroom.everyone[student_id].name if student_id in classroom.everyone else student_id


def _flag(flag: str) -> str:
    return say(*_FLAGS.get(flag, (flag, flag)))
