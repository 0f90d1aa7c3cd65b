"""`hydrocourse withdraw`."""

from grader.classroom import Classroom
from grader.commands.options import Back, ClassFolder, Reason, StudentId, tell
from grader.grading import standing
from grader.roster.directory import typed_id
from grader.speech import say


def withdraw(
    class_folder: ClassFolder, student: StudentId, reason: Reason = "", back: Back = False
) -> None:
    classroom = Classroom(class_folder)
    student = typed_id(classroom, student)
    standing.withdraw(classroom, student, reason, back=back)
    who = f"{student} ({classroom.everyone[student].name})"
    if back:
        tell(say(f"{who} is in the class.", f"{who}: в списке класса."))
    else:
        tell(
            say(
                f"{who} is out of the lists. Their work and marks are kept.",
                f"{who}: больше не значится в списках. Работы и баллы сохранены.",
            )
        )
