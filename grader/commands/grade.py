"""`hydrocourse grade`."""

from typing import Annotated

import typer

from grader.classroom import Classroom
from grader.commands.aloud import grade_and_print
from grader.commands.options import AssignmentName, ClassFolder, Groups, OnlyStudents


def grade(
    class_folder: ClassFolder,
    name: AssignmentName,
    jobs: Annotated[
        int | None, typer.Option(min=1, help="Notebooks run at once; by default, one a core.")
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Run unchanged work again.")] = False,
    as_is: Annotated[
        bool, typer.Option("--as-is", help="Mark work that is held for want of a module.")
    ] = False,
    student: OnlyStudents = None,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Run the notebooks on a Dask cluster.")
    ] = None,
    group: Groups = None,
) -> None:
    classroom = Classroom(class_folder, group)
    grade_and_print(
        classroom, name, student, jobs=jobs, force=force, as_is=as_is, scheduler=scheduler
    )
