"""`hydrocourse mark`."""

from typing import Annotated

import typer

from grader.classroom import Classroom
from grader.commands.options import AssignmentName, ClassFolder, Reason, pairs
from grader.commands.totals import print_totals
from grader.errors import WrongCall
from grader.grading import by_hand
from grader.grading.graded import current_scores
from grader.speech import say

POINTS = say(
    "Such as 1.4=2,5; 1.4:2=1 for a step, 2.12:written=2, all=8; 1.4=auto takes yours away.",
    "Например, 1.4=2,5; за шаг 1.4:2=1, за ответ словами 2.12:written=2, за всё all=8; "
    "1.4=auto убирает вашу оценку.",
)
COMMENT = say("The student reads it in the feedback.", "Студент прочтёт его в отзыве.")


def mark(
    class_folder: ClassFolder,
    name: AssignmentName,
    student: Annotated[
        str | None, typer.Argument(help=say("The student's id.", "Код студента."))
    ] = None,
    points: Annotated[list[str] | None, typer.Option(metavar="WHAT=N", help=POINTS)] = None,
    comment: Annotated[str | None, typer.Option(help=COMMENT)] = None,
    reason: Reason = "",
) -> None:
    classroom = Classroom(class_folder)
    if not student or not (points or comment is not None):
        raise WrongCall("Name a student")
    by_hand.mark(classroom, name, student, pairs(points, "--points WHAT=N"), comment, reason)
    print_totals(classroom, current_scores(classroom, name, [student]), [student])
