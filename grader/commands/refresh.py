"""`hydrocourse refresh`."""

from typing import Annotated

from grader.classroom import Classroom
from grader.commands.aloud import grade_aloud
from grader.commands.options import AssignmentName, ClassFolder, option, tell
from grader.grading.refresh import refresh_assignment
from grader.speech import say


def refresh(
    class_folder: ClassFolder,
    name: AssignmentName,
    apply: Annotated[
        bool,
        option("Take it up, and mark again.", "Принять изменения и проверить заново.", "--apply"),
    ] = False,
) -> None:
    classroom = Classroom(class_folder)
    with classroom.change(f"refresh {name}"):  # one step for `undo`
        _refresh(classroom, name, apply)


def _refresh(classroom: Classroom, name: str, apply: bool) -> None:
    changes, moves = refresh_assignment(classroom, name, apply, tell)
    if not changes:
        print(
            say(
                f"The solutions of {name} are as they were released.",
                f"Решения задания {name} с момента выдачи не изменились.",
            )
        )
        return
    print(
        say(
            f"Changed since the release: {', '.join(changes)}",
            f"С момента выдачи изменились: {', '.join(changes)}",
        )
    )
    for move in moves:
        print(f"{move.student_id}  {move.problem_id}  {move.before:g} → {move.after:g}")
    print(
        say(
            f"Students whose marks move: {len({move.student_id for move in moves})}",
            f"У скольких студентов изменятся баллы: {len({move.student_id for move in moves})}",
        )
    )
    if apply:
        grade_aloud(classroom, name)
    else:
        tell(
            say(
                "Nothing was changed. Add --apply to take this up.",
                "Ничего не изменено. Чтобы принять изменения, добавьте --apply.",
            )
        )
