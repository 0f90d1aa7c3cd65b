"""Our own tables of marks. A mark that does not exist is an empty cell, never a zero."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from grader.classroom import Classroom
from grader.errors import a_few
from grader.export.sheets import STUDENT_COLUMNS, Cell, student_cells
from grader.gradebook.scores import AssignmentScores, Result, Status, problem_of
from grader.speech import say


def by_assignment(classroom: Classroom, scores: Sequence[AssignmentScores]) -> list[list[Cell]]:
    rows: list[list[Cell]] = [[*STUDENT_COLUMNS, *(one.name for one in scores), "total"]]
    for student in classroom.students.values():
        totals = [one.results[student.id].total for one in scores]
        rows.append([*student_cells(student), *totals, _sum(totals)])
    return rows


def by_problem(classroom: Classroom, scores: AssignmentScores) -> list[list[Cell]]:
    problems = defaultdict(list)
    for cell in scores.max_scores:
        problems[scores.problems.get(cell) or problem_of(cell)].append(cell)
    rows: list[list[Cell]] = [[*STUDENT_COLUMNS, *problems, "penalty", "total", "status"]]
    for student in classroom.students.values():
        result = scores.results[student.id]
        points = [
            _sum(result.cells[cell].score for cell in cells if cell in result.cells)
            for cells in problems.values()
        ]
        penalty = result.penalty if result.status is Status.GRADED else None
        rows.append([*student_cells(student), *points, penalty, result.total, _status(result)])
    return rows


def unfinished(scores: AssignmentScores) -> list[str]:
    """Warnings about marks that are not final."""
    results = scores.results.items()
    ungraded = [one for one, result in results if result.status is Status.NOT_GRADED]
    unmarked = [one for one, result in results if result.awaits_first_look]
    changed = [one for one, result in results if _has_changed(result)]
    waiting = {
        say(
            "not graded yet, or changed since `grade` ran, so left out",
            "не проверены или изменились после `grade` и потому пропущены",
        ): ungraded,
        say(
            "written answers await your marks, and count as 0 so far",
            "письменные ответы ждут вашей оценки, и пока за них стоит 0",
        ): unmarked,
        say(
            "your own marks count as they are, but the work or its points have changed since",
            "ваши баллы учтены, но с тех пор изменилась работа или её максимум",
        ): changed,
    }
    return [f"{scores.name}: {why}: {a_few(ids, most=30)}." for why, ids in waiting.items() if ids]


def _has_changed(result: Result) -> bool:
    return any(c.needs_manual and c.manual_score is not None for c in result.cells.values())


def _sum(marks: Iterable[float | None]) -> float | None:
    given = [mark for mark in marks if mark is not None]
    return round(sum(given), 6) if given else None


def _status(result: Result) -> str:
    return "awaits manual marking" if result.needs_manual else result.status.value
