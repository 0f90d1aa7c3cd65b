"""`hydrocourse remove`."""

from grader.classroom import Classroom
from grader.commands.options import AssignmentName, Back, ClassFolder, Reason, tell
from grader.grading.standing import remove_assignment
from grader.speech import say


def remove(
    class_folder: ClassFolder, name: AssignmentName, reason: Reason = "", back: Back = False
) -> None:
    remove_assignment(Classroom(class_folder), name, reason, back=back)
    if back:
        tell(say(f"{name} counts.", f"Задание {name} учитывается."))
    else:
        tell(
            say(
                f"{name} no longer counts. Its work and marks are kept.",
                f"Задание {name} больше не учитывается. Работы и баллы сохранены.",
            )
        )
