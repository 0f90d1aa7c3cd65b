"""`hydrocourse collect`."""

from pathlib import Path
from typing import Annotated

import typer

from grader.classroom import Classroom
from grader.collect import collect as take_in
from grader.collect.report import history
from grader.commands.options import AssignmentName, ClassFolder, pairs
from grader.errors import WrongCall


def collect(
    class_folder: ClassFolder,
    name: AssignmentName,
    path: Annotated[
        Path | None, typer.Argument(metavar="[PATH]", help="A folder, a zip or one notebook.")
    ] = None,
    match: Annotated[
        list[str] | None, typer.Option(metavar="ENTRY=ID", help="Give an entry to a student.")
    ] = None,
    ignore: Annotated[
        list[str] | None, typer.Option(metavar="ENTRY", help="Leave an entry out.")
    ] = None,
    use: Annotated[
        list[str] | None,
        typer.Option(metavar="ID=N", help="Count a student's attempt N; ID=newest undoes it."),
    ] = None,
    time: Annotated[
        str | None, typer.Option(help="When the work came in, such as '2030-03-01 14:05'.")
    ] = None,
    worksheet: Annotated[
        Path | None, typer.Option(help="Moodle's grading worksheet, for e-mails and times.")
    ] = None,
    attempts: Annotated[bool, typer.Option("--attempts", help="List every attempt.")] = False,
) -> None:
    classroom = Classroom(class_folder)
    classroom.frozen_folder(name)
    if path is None and (match or ignore or time or worksheet or not (use or attempts)):
        raise WrongCall("Give the PATH of the folder or zip to collect.")
    chosen = {}
    for student_id, number in pairs(use, "--use ID=N").items():
        if number != "newest" and not number.isdecimal():
            raise WrongCall(f"--use takes an attempt's number or 'newest', not {number!r}.")
        chosen[student_id] = None if number == "newest" else int(number)
    if path is not None or chosen:
        report = take_in(
            classroom,
            name,
            path,
            match=pairs(match, "--match ENTRY=ID"),
            ignore=ignore or (),
            use=chosen,
            time=time,
            worksheet=worksheet,
        )
        typer.echo(report.summary().encode())  # a pipe on Windows may not take Cyrillic
    if attempts:
        for line in history(classroom, name):
            typer.echo(line.encode())
