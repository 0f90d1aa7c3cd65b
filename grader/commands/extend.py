"""`hydrocourse extend`."""

from typing import Annotated

from grader.assignment.policy import grant_extension
from grader.classroom import Classroom
from grader.commands.options import (
    AssignmentName,
    ClassFolder,
    Reason,
    StudentId,
    argument,
    ask_to_grade,
)
from grader.roster.directory import typed_id
from grader.speech import say

UNTIL = argument("Such as '2030-03-08 18:00', or none.", "Например, '08.03.2030 18:00', или none.")


def extend(
    class_folder: ClassFolder,
    name: AssignmentName,
    student: StudentId,
    until: Annotated[str, UNTIL],
    reason: Reason = "",
) -> None:
    classroom = Classroom(class_folder)
    student = typed_id(classroom, student)
    if time := grant_extension(classroom, name, student, until, reason):
        print(f"{student}:", say("until", "до"), classroom.local_time(time))
    else:
        print(f"{student}:", say("no extension", "без продления"))
    ask_to_grade()
