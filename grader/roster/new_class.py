"""Make a class folder that nbgrader's own tools also understand."""

from collections.abc import Callable
from pathlib import Path
from zoneinfo import available_timezones

from grader.classroom import UNFINISHED, Classroom, Settings, Student
from grader.classroom.database import FILE_NAME
from grader.classroom.history import changes
from grader.classroom.locking import holding
from grader.classroom.privacy import keep_private
from grader.errors import Warn, WrongCall, unknown, warn_on_stderr
from grader.files import remove, write_atomically
from grader.gradebook.register import enter_students
from grader.speech import say

CONFIG = '''\
"""Makes nbgrader and formgrader use the course's own steps. Add settings of yours below."""

from pathlib import Path

from grader.nbgrader_steps import configure

c = get_config()  # noqa: F821
configure(c, Path(__file__).resolve().parent)
'''


def new_class(
    root: Path,
    settings: Settings,
    students: list[Student],
    warn: Warn = warn_on_stderr,
    furnish: Callable[[Classroom], None] | None = None,
) -> Classroom:
    """No other command takes it for a class until `furnish` is done, and this one starts anew."""
    _refuse_if_taken(root)
    if settings.timezone and settings.timezone not in available_timezones():
        raise unknown(say("time zone", "часового пояса"), settings.timezone, available_timezones())
    root.mkdir(mode=0o700, parents=True, exist_ok=True)  # Windows heeds it too, from Python 3.12.4
    if not keep_private(root):
        warn(
            say(
                f"{root} could not be closed to other accounts, which may read its keys and marks.",
                f"Не удалось закрыть {root} от других пользователей: им доступны ответы и баллы.",
            )
        )
    with holding(root.resolve()):
        _refuse_if_taken(root)  # another `init` may have been quicker
        (root / UNFINISHED).touch()
        _clear_earlier_try(root.resolve())
        for step in ("source", "release", "submitted", "autograded", "feedback", "problems"):
            (root / step).mkdir(parents=True, exist_ok=True)
        classroom = Classroom.create(root, settings, students)
        write_atomically(root / "nbgrader_config.py", CONFIG)
        enter_students(classroom)
        if furnish:
            furnish(classroom)
        (root / UNFINISHED).unlink()
    if "[" in str(classroom.root):
        warn(
            say(
                "nbgrader's own commands find no notebooks in a path that has [.",
                "Команды самого nbgrader не находят блокноты, если в пути есть знак [.",
            )
        )
    return classroom


def _refuse_if_taken(root: Path) -> None:
    if (root / UNFINISHED).exists():
        return
    if (root / "class.json").exists():
        raise WrongCall(
            say(
                f"{root} is a class already; `hydrocourse roster` updates its students.",
                f"{root} — уже класс; обновить его список можно командой `hydrocourse roster`.",
            )
        )
    for name in (FILE_NAME, "nbgrader_config.py"):
        if (root / name).exists():
            raise WrongCall(
                say(
                    f"{root} already holds a {name}; choose another folder.",
                    f"В папке {root} уже есть {name}; выберите другую.",
                )
            )


def _clear_earlier_try(root: Path) -> None:
    """It may have had another list and seed. The instructor's own files stay."""
    if (root / "class.json").exists():
        for change in changes(root):
            change.restore_files()
            change.forget()
        for name in (f"{FILE_NAME}-journal", FILE_NAME):
            remove(root / name)
