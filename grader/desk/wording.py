"""The commands' words, for a reader who has never seen a command."""

import re
from tempfile import gettempdir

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
    "extend": ("Marks → the work → Extend", "Журнал → работа → Продлить"),
    "excuse --back": ("Count it again", "Снова учитывать"),
    "teams": ("Work in teams", "Работа в бригадах"),
}
_FIELDS = {
    "--encoding": ("More → Encoding", "Дополнительно → Кодировка"),
    "--sheet": ("More → Only this sheet", "Дополнительно → Только этот лист"),
    "--column": ("the box for the column", "поле для столбца"),
    "--same": ("New students → is…", "Новые студенты → это…"),
    "--change-variants": ("Let the list change variant numbers", "Разрешить менять варианты"),
    "--use": ("count this one", "засчитать этот"),
    "--time": ("When it was handed in", "Когда работы сданы"),
    "--worksheet": ("Moodle's grading worksheet", "Ведомость задания из Moodle"),
    "--as-is": ("Grade → More", "Проверка → Дополнительно"),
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
    "title": ("The title page changed", "Изменён титульный лист"),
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
_IDS = re.compile(r"(?:^|(?<=: )|(?<=for )|(?<=для ))[^\s,:]+?(?:, [^\s,:]+?)*(?=:|\.?$| and | и )")
_UPLOADS = re.compile(re.escape(gettempdir()) + r"[/\\]desk-\w+[/\\]in-[0-9a-f]{16}[/\\]?")


def message(words: str, classroom: Classroom | None = None) -> Markup:
    def button(found: re.Match[str]) -> str:
        names = _BUTTONS.get(found[1].removeprefix("hydrocourse "))
        return _quoted(names) if names else f"<code>{found[1]}</code>"

    def field(found: re.Match[str]) -> str:
        return _quoted(_FIELDS[found[1]]) if found[1] in _FIELDS else found[0]

    words = re.sub(r"^--[\w-]+", lambda flag: _flag(flag[0]).capitalize(), words)
    words = re.sub(r"""(--[a-z-]+)(?: "[^"=]*=[^"]*"| \S+=[\w-]+)?""", field, words)
    words = _UPLOADS.sub("", words).replace("командой `", "кнопкой `")
    if classroom:
        words = _IDS.sub(lambda found: _names(found[0], classroom), words)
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


def _quoted(names: tuple[str, str]) -> str:
    return say(f"“{names[0]}”", f"«{names[1]}»")


def _names(listed: str, classroom: Classroom) -> str:
    """An id such as 7 might be a count."""
    ids = listed.split(", ")
    are_ids = all(id_ in classroom.everyone and not re.fullmatch(r"\d{1,3}", id_) for id_ in ids)
    return ", ".join(_name(id_, classroom) for id_ in ids) if are_ids else listed


def _name(student_id: str, classroom: Classroom) -> str:
    return classroom.everyone[student_id].name if student_id in classroom.everyone else student_id


def _flag(flag: str) -> str:
    return say(*_FLAGS.get(flag, (flag, flag)))
