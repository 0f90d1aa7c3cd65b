"""`hydrocourse refresh`."""

from typing import Annotated

import typer

from grader.classroom import Classroom
from grader.commands.aloud import grade_aloud
from grader.commands.options import AssignmentName, ClassFolder, tell
from grader.grading.refresh import refresh_assignment


def refresh(
    class_folder: ClassFolder,
    name: AssignmentName,
    apply: Annotated[bool, typer.Option("--apply", help="Take it up, and mark again.")] = False,
) -> None:
    classroom = Classroom(class_folder)
    changes, moves = refresh_assignment(classroom, name, apply, tell)
    if not changes:
        print(f"The solutions of {name} are as they were released.")
        return
    print(f"Changed since the release: {', '.join(changes)}")
    for move in moves:
        print(f"{move.student_id}  {move.problem_id}  {move.before:g} → {move.after:g}")
    print(f"Students whose marks move: {len({move.student_id for move in moves})}")
    if apply:
        grade_aloud(classroom, name)
    else:
        tell("Nothing was changed. Add --apply to take this up.")
