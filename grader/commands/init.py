"""`hydrocourse init`."""

import secrets
from pathlib import Path
from typing import Annotated

from grader.classroom import Settings
from grader.commands.options import (
    ClassFolder,
    Columns,
    Encoding,
    Language,
    ListGroup,
    Sheet,
    option,
    pairs,
    tell,
)
from grader.errors import warn_on_stderr
from grader.export.sheets import roster_csv
from grader.roster import describe, enrol, read_list
from grader.roster.new_class import new_class
from grader.speech import say


def init(
    class_folder: ClassFolder,
    roster: Annotated[
        Path,
        option(
            "The class list: Excel, OpenDocument, Word or CSV.",
            "Список студентов: Excel, OpenDocument, Word или CSV.",
        ),
    ],
    lang: Annotated[
        Language,
        option("Of notebooks, feedback and messages.", "Язык блокнотов, отзывов и сообщений."),
    ] = Language.EN,
    seed: Annotated[
        str | None,
        option(
            "Any word, to get the same numbers again; else a random one.",
            "Любое слово, чтобы снова получить те же числа; иначе оно выбирается случайно.",
        ),
    ] = None,
    timezone: Annotated[
        str,
        option(
            "Of deadlines, such as Europe/Moscow; by default this computer's.",
            "Часовой пояс сроков, например Europe/Moscow; по умолчанию пояс этого компьютера.",
        ),
    ] = "",
    column: Columns = None,
    group: ListGroup = None,
    sheet: Sheet = None,
    encoding: Encoding = None,
) -> None:
    columns = pairs(column, "--column C=id")
    class_list = read_list(roster, columns=columns, group=group, sheet=sheet, encoding=encoding)
    tell(describe(class_list))
    enrolment = enrol(class_list)
    for note in enrolment.notes:
        warn_on_stderr(note)
    classroom = new_class(
        class_folder,
        Settings(lang.value, secrets.token_hex(8) if seed is None else seed, timezone),
        enrolment.students,
    )
    print(roster_csv(classroom), end="")
    size = len(classroom.students)
    tell(
        say(
            f"Made the class {class_folder}. Students: {size}.",
            f"Класс {class_folder} создан. Студентов: {size}.",
        )
    )
