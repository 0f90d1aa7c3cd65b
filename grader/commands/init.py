"""`hydrocourse init`."""

import secrets
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Annotated

from grader.classroom import Classroom, Settings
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
from grader.errors import WrongCall, warn_on_stderr
from grader.export.sheets import roster_csv
from grader.roster import describe, enrol, read_list
from grader.roster.new_class import new_class
from grader.speech import say


def init(
    class_folder: ClassFolder,
    roster: Annotated[
        Path | None,
        option(
            "The class list: Excel, OpenDocument, Word or CSV.",
            "Список студентов: Excel, OpenDocument, Word или CSV.",
        ),
    ] = None,
    like: Annotated[
        Path | None,
        option(
            "A class whose problems, assignments and rules to take, with new numbers.",
            "Прежний класс: его задачи, задания и правила перейдут в новый, с новыми числами.",
            metavar="OLD",
        ),
    ] = None,
    lang: Annotated[
        Language | None,
        option("Of notebooks, feedback and messages.", "Язык блокнотов, отзывов и сообщений."),
    ] = None,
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
    old, students = Classroom(like) if like else None, []
    if roster:
        columns = pairs(column, "--column C=id")
        listed = read_list(roster, columns=columns, group=group, sheet=sheet, encoding=encoding)
        tell(describe(listed))
        enrolment = enrol(listed)
        for note in enrolment.notes:
            warn_on_stderr(note)
        students = enrolment.students
    elif not old:
        raise WrongCall(say("Give the class list as --roster.", "Укажите список в --roster."))
    usual = old.settings if old else Settings("en", "", "")
    settings = replace(
        usual,
        lang=lang.value if lang else usual.lang,
        seed=secrets.token_hex(8) if seed is None else seed,
        timezone=timezone or usual.timezone,
    )
    furnish = None
    if old:
        from grader.grading.like import take_after

        furnish = partial(take_after, old=old, warn=warn_on_stderr)
    classroom = new_class(class_folder, settings, students, furnish=furnish)
    if old:
        names = ", ".join(classroom.assignment_names()) or "—"
        tell(
            say(
                f"Released on new numbers: {names}. Set their deadlines with `adjust --due`.",
                f"С новыми числами выданы задания: {names}. Сроки задайте командой `adjust --due`.",
            )
        )
    print(roster_csv(classroom), end="")
    size = len(classroom.students)
    tell(
        say(
            f"Made the class {class_folder}. Students: {size}.",
            f"Класс {class_folder} создан. Студентов: {size}.",
        )
    )
