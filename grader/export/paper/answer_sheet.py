"""The sheet into which the instructor copies answers or points from the papers."""

from collections.abc import Sequence
from pathlib import Path

from grader.assignment.frozen import Assignment
from grader.classroom import Student
from grader.errors import Warn
from grader.export.sheets import Cell, xlsx_bytes
from grader.files import write_atomically
from grader.grading.typed_answers import columns_of
from grader.speech import say
from hydrokit.spreadsheets import UnreadableFile, read_grids
from hydrokit.text import Text

WHO = Text("id|name|group|variant", "код|ФИО|группа|вариант")
POINTS = Text("{} (points, out of {})", "{} (баллы, из {})")
IN_WORDS = Text("{}:written (points for words, out of {})", "{}:written (за ответ словами, из {})")
COMMENT = Text("comment", "замечание")


def titles(assignment: Assignment, ids: Sequence[str]) -> list[str]:
    """The answers first, so that the Tab key runs through a paper; then points in their place."""
    lang, problems = assignment.lang, [p for p in assignment.problems if p.id in ids]
    answers = [column.title(lang) for column in columns_of(assignment) if column.problem.id in ids]
    points = [IN_WORDS.format(p.id, float(p.written_points)) for p in problems if p.question]
    points += [POINTS.format(p.id, float(sum(p.max_scores.values()))) for p in problems]
    return [*answers, *(title.get(lang) for title in (*points, COMMENT))]


def write_answer_sheet(
    path: Path, assignment: Assignment, ids: Sequence[str], students: Sequence[Student], warn: Warn
) -> None:
    """One that has been typed in is never replaced."""
    who = WHO.get(assignment.lang).split("|")
    if path.exists() and not _is_blank(path, len(who)):
        warn(
            say(
                f"{path} has been filled in, so it is left as it is.",
                f"В {path} уже есть записи, поэтому файл оставлен как есть.",
            )
        )
        return
    asked = titles(assignment, ids)
    # Empty cells of text, of which Excel makes no dates.
    rows: list[list[Cell]] = [[*who, *asked]]
    rows += [[s.id, s.name, s.group, s.variant, *[""] * len(asked)] for s in students]
    write_atomically(path, xlsx_bytes({assignment.name: rows}, wrap_titles=True))


def _is_blank(path: Path, first: int) -> bool:
    try:
        grids = read_grids(path)
    except UnreadableFile:
        return False
    return len(grids) == 1 and not any(any(row[first:]) for row in grids[0].rows[1:])
