"""`hydrocourse export`."""

from pathlib import Path
from typing import Annotated

import typer

from grader.classroom import Classroom
from grader.commands.options import ClassFolder, Groups, option
from grader.errors import WrongCall
from grader.export.marks_file import Format, Layout, export_marks
from grader.speech import say


def export(
    class_folder: ClassFolder,
    form: Annotated[
        Format | None,
        option(
            "csv, unless the output is an .xlsx file.",
            "По умолчанию csv, а для файла .xlsx — xlsx.",
            "--format",
        ),
    ] = None,
    output: Annotated[
        Path | None,
        option("Write this file instead of printing.", "Записать в этот файл, а не на экран."),
    ] = None,
    assignment: Annotated[
        str | None,
        option(
            "Only this assignment; in csv and xlsx, by problem.",
            "Только это задание; в csv и xlsx — по задачам.",
        ),
    ] = None,
    template: Annotated[
        Path | None,
        option(
            "Moodle's grading worksheet or Canvas's gradebook.",
            "Ведомость из Moodle или журнал из Canvas.",
        ),
    ] = None,
    column: Annotated[
        str | None,
        option(
            "Title or id of the assignment's column in Canvas.",
            "Название или номер столбца задания в Canvas.",
        ),
    ] = None,
    semicolons: Annotated[
        bool,
        option(
            "CSV with ; and decimal commas, for Russian Excel.",
            "CSV с точкой с запятой и десятичными запятыми, для русского Excel.",
            "--semicolons",
        ),
    ] = False,
    encoding: Annotated[
        str | None, option("The encoding of the template.", "Кодировка файла из --template.")
    ] = None,
    group: Groups = None,
) -> None:
    classroom = Classroom(class_folder, group)
    named_xlsx = output is not None and output.suffix.lower() == ".xlsx"
    form = form or (Format.XLSX if named_xlsx else Format.CSV)
    if named_xlsx and form is not Format.XLSX:
        raise WrongCall(
            say(
                f"--format {form} writes CSV; do not name the output {output}.",
                f"--format {form} записывает CSV; не называйте файл {output}.",
            )
        )
    layout = Layout(form, template, encoding, column, semicolons)
    result = export_marks(classroom, layout, assignment, output)
    if isinstance(result, Path):
        typer.echo(bytes(result))
    else:
        typer.echo(result.encode(), nl=False)
