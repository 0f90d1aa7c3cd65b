"""`hydrocourse feedback`."""

from enum import StrEnum
from typing import Annotated

import typer

from grader.classroom import Classroom
from grader.commands.options import (
    AssignmentName,
    ClassFolder,
    Groups,
    OnlyStudents,
    Tutor,
    tell,
)
from grader.pages.feedback import give_feedback


class Lms(StrEnum):
    MOODLE = "moodle"
    CANVAS = "canvas"


def feedback(
    class_folder: ClassFolder,
    name: AssignmentName,
    answers: Annotated[
        bool, typer.Option("--answers", help="Show the right answers and curves.")
    ] = False,
    solutions: Annotated[
        bool, typer.Option("--solutions", help="Show the worked solutions, and the answers.")
    ] = False,
    pack: Annotated[Lms | None, typer.Option(help="Also make a zip to upload.")] = None,
    student: OnlyStudents = None,
    tutor: Tutor = True,
    group: Groups = None,
) -> None:
    options = {"students": student, "answers": answers, "solutions": solutions, "warn": tell}
    lms = pack and pack.value
    for path in give_feedback(Classroom(class_folder, group), name, lms, tutor=tutor, **options):
        print(path)
