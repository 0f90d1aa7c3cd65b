"""Totals as the terminal shows them."""

from collections.abc import Sequence

from grader.classroom import Classroom
from grader.gradebook.scores import AssignmentScores
from grader.speech import say
from grader.typed import spelt


def print_totals(
    classroom: Classroom, scores: AssignmentScores, students: Sequence[str] | None = None
) -> None:
    chosen = [classroom.student(id_) for id_ in students or classroom.students]
    id_width = max((len(student.id) for student in chosen), default=0)
    name_width = max((len(student.name) for student in chosen), default=0)
    for student in chosen:
        result = scores.results[student.id]
        mark = result.status.words
        if result.total is not None:
            # With a decimal point in either language, since scripts read these two.
            mark = f"{spelt(result.total):>6} / {spelt(scores.max_score)}".replace(",", ".")
            if result.penalty:
                off = spelt(result.penalty)
                mark += say(f", after {off} off for lateness", f", за опоздание снято {off}")
            if result.needs_manual:
                mark += say(", awaits manual marking", ", ждёт вашей проверки")
        print(f"{student.id:{id_width}}  {student.name:{name_width}}  {mark}")
        if result.remark:
            print(f"    {result.remark}")
