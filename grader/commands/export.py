"""`hydrocourse export`."""

from pathlib import Path
from typing import Annotated

import typer

from grader.classroom import Classroom
from grader.commands.options import ClassFolder, Groups
from grader.errors import WrongCall
from grader.export.marks_file import Format, Layout, export_marks


def export(
    class_folder: ClassFolder,
    form: Annotated[
        Format | None, typer.Option("--format", help="csv, unless the output is an .xlsx file.")
    ] = None,
    output: Annotated[
        Path | None, typer.Option(help="Write this file instead of printing.")
    ] = None,
    assignment: Annotated[
        str | None, typer.Option(help="Only this assignment; in csv and xlsx, by problem.")
    ] = None,
    template: Annotated[
        Path | None, typer.Option(help="Moodle's grading worksheet or Canvas's gradebook.")
    ] = None,
    column: Annotated[
        str | None, typer.Option(help="Title or id of the assignment's column in Canvas.")
    ] = None,
    semicolons: Annotated[
        bool, typer.Option("--semicolons", help="CSV with ; and decimal commas, for Russian Excel.")
    ] = False,
    encoding: Annotated[str | None, typer.Option(help="The encoding of the template.")] = None,
    group: Groups = None,
) -> None:
    classroom = Classroom(class_folder, group)
    named_xlsx = output is not None and output.suffix.lower() == ".xlsx"
    form = form or (Format.XLSX if named_xlsx else Format.CSV)
    if named_xlsx and form is not Format.XLSX:
        raise WrongCall(f"--format {form} writes CSV; do not name the output {output}.")
    layout = Layout(form, template, encoding, column, semicolons)
    result = export_marks(classroom, layout, assignment, output)
    if isinstance(result, Path):
        typer.echo(bytes(result))
    else:
        typer.echo(result.encode(), nl=False)
