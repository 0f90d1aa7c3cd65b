"""`hydrocourse feedback`."""

from enum import StrEnum
from typing import Annotated

from grader.classroom import Classroom
from grader.commands.options import (
    AssignmentName,
    ClassFolder,
    Groups,
    Notes,
    OnlyStudents,
    Tutor,
    option,
    tell,
)
from grader.pages.feedback import give_feedback
from grader.roster.directory import typed_ids


class Lms(StrEnum):
    MOODLE = "moodle"
    CANVAS = "canvas"


def feedback(
    class_folder: ClassFolder,
    name: AssignmentName,
    answers: Annotated[
        bool,
        option(
            "Show the right answers and curves.", "Показать верные ответы и кривые.", "--answers"
        ),
    ] = False,
    solutions: Annotated[
        bool,
        option(
            "Show the worked solutions, and the answers.",
            "Показать решения и ответы.",
            "--solutions",
        ),
    ] = False,
    pack: Annotated[
        Lms | None, option("Also make a zip to upload.", "Заодно собрать архив для загрузки.")
    ] = None,
    student: OnlyStudents = None,
    tutor: Tutor = True,
    group: Groups = None,
    notes: Notes = True,
) -> None:
    classroom = Classroom(class_folder, group)
    ids = typed_ids(classroom, student)
    options = {"students": ids, "answers": answers, "solutions": solutions, "warn": tell}
    lms = pack and pack.value
    for path in give_feedback(classroom, name, lms, tutor=tutor, notes=notes, **options):
        print(path)
