"""`hydrocourse mark`."""

import re
from pathlib import Path
from typing import Annotated

from grader.classroom import Classroom
from grader.commands.options import (
    AssignmentName,
    ClassFolder,
    Encoding,
    Reason,
    Sheet,
    argument,
    option,
    pairs,
    tell,
)
from grader.commands.totals import print_totals
from grader.errors import WrongCall
from grader.grading import by_hand
from grader.grading.graded import current_scores
from grader.roster.directory import typed_id
from grader.speech import say

STUDENT = argument("The student's id or name.", "Код студента или его ФИО.")
POINTS = option(
    "Such as 1.4=2,5; 1.4:2=1 for a step, 2.12:written=2, all=8; 1.4=auto takes yours away.",
    "Например, 1.4=2,5; за шаг 1.4:2=1, за ответ словами 2.12:written=2, за всё all=8; "
    "1.4=auto убирает вашу оценку.",
    metavar="WHAT=N",
)
COMMENT = option("The student reads it in the feedback.", "Студент прочтёт его в отзыве.")
FILE = option(
    "A sheet with a row for each student and a column for each problem.",
    "Таблица: по строке на студента и по столбцу на задачу.",
    "--from",
    metavar="FILE",
)


def mark(
    class_folder: ClassFolder,
    name: AssignmentName,
    student: Annotated[str | None, STUDENT] = None,
    points: Annotated[list[str] | None, POINTS] = None,
    comment: Annotated[str | None, COMMENT] = None,
    reason: Reason = "",
    file: Annotated[Path | None, FILE] = None,
    sheet: Sheet = None,
    encoding: Encoding = None,
) -> None:
    classroom, is_typed = Classroom(class_folder), bool(points) or comment is not None
    if file and not student and not is_typed:
        from grader.grading.points_sheet import mark_from_sheet

        ids = mark_from_sheet(classroom, name, file, tell, reason, sheet=sheet, encoding=encoding)
    elif student and is_typed and not file:
        each = [one for text in points or () for one in _several(text)]
        student = typed_id(classroom, student)
        by_hand.mark(classroom, name, student, pairs(each, "--points WHAT=N"), comment, reason)
        ids = [student]
    else:
        raise WrongCall(
            say(
                "Give a student with --points or --comment; or only --from FILE.",
                "Укажите студента и --points или --comment; либо только --from ФАЙЛ.",
            )
        )
    if not ids:
        tell(say("The sheet holds no new points.", "Новых баллов в таблице нет."))
        return
    scores = current_scores(classroom, name, ids)
    print_totals(classroom, scores, ids)
    for remark in by_hand.remarks(scores):
        tell(remark)


def _several(typed: str) -> list[str]:
    """
    >>> _several("1.4=2,5,1.2=1; all=3"), _several("1,4=2")
    (['1.4=2,5', '1.2=1', 'all=3'], ['1,4=2'])
    """
    return re.split(r"[,;\s]+(?=[^=,;\s]+=)", typed) if typed.count("=") > 1 else [typed]
