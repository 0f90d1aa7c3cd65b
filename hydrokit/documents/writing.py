"""The student's side: the workings of the checked functions, and the files beside the notebook."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from hydrokit.selfcheck.session import session
from hydrokit.selfcheck.sheet import Entry
from hydrokit.text import Text, language
from hydrokit.worked.line import Workings
from hydrokit.worked.writing_out import own_lines

NO_NAME = Text(
    "No files were written. Put your name in `student`, run that cell, and then this one again.",
    "Файлы не созданы. Впишите своё имя в `student`, выполните ту ячейку, а затем снова эту.",
)
WRITTEN = Text("Written: {}", "Записан файл {}")
NOT_WRITTEN = Text(
    "{} could not be written ({}). If it is open in another program, close it and try again.",
    "Не удалось записать {} ({}). Если файл открыт в другой программе, закройте его и повторите.",
)
GAPS = Text("Marked as not done: {}.", "Отмечено как невыполненное: {}.")
HOW_TO_BE_SHOWN = Text(
    "To have your own formula shown, compute the answer from the function's arguments in plain "
    "lines such as `v = Q / area`. This does not affect your mark.",
    "Чтобы попала ваша формула, вычисляйте ответ из аргументов функции простыми строками вида "
    "`v = Q / area`. На оценку это не влияет.",
)


def may_write(student: object) -> bool:
    if session.is_graded:
        return False
    if not str(student or "").strip():
        print(NO_NAME)
        return False
    return True


def checked_workings(entry: Entry, known: Mapping[str, Any], sample: int = 0) -> Workings:
    return {
        task.id: own_lines(entry, task, session.functions[task.id], known, language(), sample)
        for task in entry.tasks
        if task.id in session.functions
    }


def write_file(path: Path, content: bytes) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
    except OSError as error:
        print(NOT_WRITTEN.format(str(path), error.strerror))
    else:
        print(WRITTEN.format(str(path)))


def tell_of_gaps(entry: Entry, known: Mapping[str, Any]) -> None:
    if missing := [p.name for task in entry.tasks for p in task.parts if p.name not in known]:
        print(GAPS.format(", ".join(missing)))
