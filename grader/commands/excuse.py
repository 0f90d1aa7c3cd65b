"""`hydrocourse excuse`."""

from grader.classroom import Classroom
from grader.commands.options import AssignmentName, Back, ClassFolder, Reason, StudentId, tell
from grader.grading import standing
from grader.roster.directory import typed_id
from grader.speech import say


def excuse(
    class_folder: ClassFolder,
    name: AssignmentName,
    student: StudentId,
    reason: Reason = "",
    back: Back = False,
) -> None:
    classroom = Classroom(class_folder)
    student = typed_id(classroom, student)
    standing.excuse(classroom, name, student, reason, back=back)
    who = f"{student} ({classroom.student(student).name})"
    if back:
        tell(say(f"{name} counts for {who}.", f"{who}: задание {name} учитывается."))
    else:
        tell(say(f"{name} does not count for {who}.", f"{who}: задание {name} не учитывается."))
