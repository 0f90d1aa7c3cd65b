"""Arguments that several commands share."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from grader.errors import WrongCall
from grader.speech import say


def option(en: str, ru: str, *names: str, **settings: Any) -> Any:
    return typer.Option(*names, help=say(en, ru), **settings)


def argument(en: str, ru: str, **settings: Any) -> Any:
    return typer.Argument(help=say(en, ru), **settings)


ClassFolder = Annotated[Path, argument("The class folder.", "Папка класса.", metavar="CLASS")]
AssignmentName = Annotated[str, argument("The assignment.", "Задание.", metavar="NAME")]
StudentId = Annotated[str, argument("The student's id or name.", "Код студента или его ФИО.")]
Reason = Annotated[str, option("Why; it is kept in the log.", "Причина; она попадёт в историю.")]
Back = Annotated[bool, option("Take this decision back.", "Отменить это решение.", "--back")]
Port = Annotated[
    int, option("If it is busy, a free one is taken.", "Если порт занят, берётся свободный.")
]
Browser = Annotated[bool, option("Open the browser.", "Открыть браузер.")]
Sheet = Annotated[
    str | None, option("The sheet of a workbook to read.", "Какой лист книги читать.")
]
Columns = Annotated[
    list[str] | None,
    option(
        "What a column holds, by its letter or title, as in C=id. The roles are id, name, "
        "last_name, first_name, patronymic, group, email, login, variant and ignore.",
        "Что в столбце с этой буквой или заголовком, например C=код. Роли: код, ФИО, фамилия, "
        "имя, отчество, группа, почта, логин, вариант и пропустить.",
        metavar="COLUMN=ROLE",
    ),
]
ListGroup = Annotated[
    str | None, option("The study group of all in the list.", "Группа всех, кто в списке.")
]
Encoding = Annotated[str | None, option("The encoding of a CSV file.", "Кодировка файла CSV.")]
Tutor = Annotated[
    bool,
    option(
        "Run work that lost points again, to find the line of each slip.",
        "Заново запустить работы с ошибками, чтобы найти строку каждой ошибки.",
    ),
]
Notes = Annotated[
    bool,
    option(
        "Make each student's pipeline note or lab report from the graded notebook.",
        "Составить по проверенному блокноту записку или отчёт каждого студента.",
    ),
]
Groups = Annotated[list[str] | None, option("Only this study group.", "Только эта группа.")]
OnlyStudents = Annotated[
    list[str] | None,
    option("Only this student, by id or name.", "Только этот студент: код или ФИО."),
]


class Language(StrEnum):
    EN = "en"
    RU = "ru"


def pairs(values: list[str] | None, form: str) -> dict[str, str]:
    """Options written as LEFT=RIGHT."""
    found = {}
    for value in values or ():
        left, _, right = value.rpartition("=")
        if not left or not right:
            raise WrongCall(say(f"Write {form}, not {value!r}.", f"Пишите {form}, а не {value!r}."))
        found[left] = right
    return found


def server_options(port: int, browser: bool) -> list[str]:
    return [f"--port={port}", *([] if browser else ["--no-browser"])]


def tell(message: str) -> None:
    """Progress and warnings go to standard error."""
    typer.echo(message, err=True)


def ask_to_grade() -> None:
    tell(
        say(
            "Run `grade` to bring the marks up to date.", "Чтобы обновить баллы, выполните `grade`."
        )
    )
