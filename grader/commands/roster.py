"""`hydrocourse roster`."""

from pathlib import Path
from typing import Annotated

import typer

from grader.classroom import Classroom
from grader.commands.options import (
    ClassFolder,
    Columns,
    Encoding,
    ListGroup,
    Sheet,
    argument,
    option,
    pairs,
    tell,
)
from grader.errors import WrongCall, warn_on_stderr
from grader.export.sheets import roster_csv
from grader.roster import describe, read_list, update_roster
from grader.speech import say


def roster(
    class_folder: ClassFolder,
    file: Annotated[
        Path | None,
        argument(
            "A newer list to take in.", "Новый список, который нужно внести.", metavar="[FILE]"
        ),
    ] = None,
    change_variants: Annotated[
        bool,
        option(
            "Let the file change students' variants.",
            "Разрешить файлу менять варианты.",
            "--change-variants",
        ),
    ] = False,
    same: Annotated[
        list[str] | None,
        option(
            "The row with this id, name or number is the class's student ID.",
            "Строка с таким кодом, именем или номером — это студент класса ID.",
            metavar="ROW=ID",
        ),
    ] = None,
    column: Columns = None,
    group: ListGroup = None,
    sheet: Sheet = None,
    encoding: Encoding = None,
) -> None:
    classroom = Classroom(class_folder)
    if file is not None:
        columns, matches = pairs(column, "--column C=id"), pairs(same, "--same ROW=ID")
        class_list = read_list(file, columns=columns, group=group, sheet=sheet, encoding=encoding)
        tell(describe(class_list))
        done = update_roster(classroom, class_list, change_variants=change_variants, same=matches)
        for note in done.notes:
            warn_on_stderr(note)
        size, new = len(classroom.students), len(done.new)
        tell(say(f"Students: {size}, new: {new}.", f"Студентов: {size}, новых: {new}."))
    elif change_variants or same or column or group or sheet or encoding:
        raise WrongCall(
            say("These options need a FILE to read.", "Для этих параметров нужен файл со списком.")
        )
    typer.echo(roster_csv(classroom).encode(), nl=False)
