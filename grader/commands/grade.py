"""`hydrocourse grade`."""

import gc
from typing import Annotated

from grader.classroom import Classroom
from grader.commands.aloud import grade_and_print
from grader.commands.options import (
    AssignmentName,
    ClassFolder,
    Groups,
    Notes,
    OnlyStudents,
    option,
    tell,
)
from grader.grading.notes import write_notes
from grader.roster.directory import typed_ids
from grader.speech import say


def grade(
    class_folder: ClassFolder,
    name: AssignmentName,
    jobs: Annotated[
        int | None,
        option(
            "Notebooks run at once; by default, one a core.",
            "Сколько блокнотов проверять сразу; по умолчанию по числу ядер.",
            min=1,
        ),
    ] = None,
    force: Annotated[
        bool,
        option(
            "Run unchanged work again.", "Заново запустить и те работы, что не менялись.", "--force"
        ),
    ] = False,
    as_is: Annotated[
        bool,
        option(
            "Mark work that is held for want of a module.",
            "Оценить работы, отложенные из-за недостающего модуля.",
            "--as-is",
        ),
    ] = False,
    student: OnlyStudents = None,
    scheduler: Annotated[
        str | None,
        option(
            "Run the notebooks on a Dask cluster.",
            "Запускать блокноты на кластере Dask.",
            metavar="ADDRESS",
        ),
    ] = None,
    group: Groups = None,
    notes: Notes = True,
) -> None:
    gc.set_threshold(10**6)  # a search for cycles takes longer than their memory is worth
    classroom = Classroom(class_folder, group)
    student = typed_ids(classroom, student)
    grade_and_print(
        classroom, name, student, jobs=jobs, force=force, as_is=as_is, scheduler=scheduler
    )
    if notes:
        making = say(
            "The marks are stored. Making the notes and reports; Ctrl+C leaves them to `feedback`…",
            "Баллы сохранены. Составляем записки и отчёты; после Ctrl+C их доделает `feedback`…",
        )
        write_notes(classroom, name, student, tell, starting=lambda: tell(making))
