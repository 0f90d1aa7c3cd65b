"""Student ids, which become folder names and nbgrader's ids on any system."""

import re

from grader.files import folder_name_fault
from grader.speech import say

MAX_LENGTH = 64
_FORBIDDEN = re.compile(r"[^\w.@ -]")


def id_fault(student_id: str) -> str | None:
    """Why this cannot be an id, or None if it can."""
    if re.fullmatch(r"\d([.,]\d+)?E\+\d+", student_id, re.IGNORECASE):
        return say(
            "is a long number that a spreadsheet has rounded; format the column as text",
            "— длинное число, округлённое таблицей; задайте столбцу текстовый формат",
        )
    if re.fullmatch(r"\d{4}-\d\d-\d\d \d\d:\d\d:\d\d", student_id):
        return say(
            "is what a spreadsheet makes of an id like 12-03; format the column as text",
            "— так таблица искажает номера вида 12-03; задайте столбцу текстовый формат",
        )
    if forbidden := _FORBIDDEN.search(student_id):
        return say(
            f"holds {forbidden[0]!r}; an id names a folder, so use letters, digits and - _ . @",
            f"содержит {forbidden[0]!r}; он служит именем папки, допустимы буквы, цифры и - _ . @",
        )
    if len(student_id) > MAX_LENGTH:
        return say(f"is longer than {MAX_LENGTH} characters", f"длиннее {MAX_LENGTH} знаков")
    return folder_name_fault(student_id)


def safe_id(typed: str) -> str:
    """A record book's number as it can name a folder.

    >>> safe_id("2021/345"), safe_id("21–ГМ–07"), safe_id("210 345"), safe_id("210345.0")
    ('2021-345', '21-ГМ-07', '210345', '210345')
    """
    if re.fullmatch(r"\d{1,3}([ ,]\d{3})+(\.0+)?|\d+[.,]00?", typed):
        return re.sub(r"[.,]00?$|[ ,]", "", typed)
    if not re.search(r"\d", typed):
        return typed
    return re.sub(r"(?<=\w) ?[/\\–—‑] ?(?=\w)", "-", typed)


def make_id(text: str) -> str:
    """A safe id from a login, an address or a name."""
    made = _FORBIDDEN.sub("_", text.lower()).replace(" ", "_")[: MAX_LENGTH - 1].strip(".-@")
    return f"_{made}" if not made or id_fault(made) else made
