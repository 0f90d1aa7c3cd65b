"""`hydrocourse extend`."""

from typing import Annotated

import typer

from grader.assignment.policy import grant_extension
from grader.classroom import Classroom
from grader.commands.options import AssignmentName, ClassFolder, tell


def extend(
    class_folder: ClassFolder,
    name: AssignmentName,
    student: Annotated[str, typer.Argument(help="The student's id.")],
    until: Annotated[str, typer.Argument(help="Such as '2030-03-08 18:00', or none.")],
) -> None:
    classroom = Classroom(class_folder)
    time = grant_extension(classroom, name, student, until)
    print(f"{student}: {'until ' + classroom.local_time(time) if time else 'no extension'}")
    tell("Run `grade` to bring the marks up to date.")
