"""The sheet into which the instructor copies answers or points from the papers."""

from collections.abc import Sequence
from pathlib import Path

from grader.assignment.frozen import Assignment
from grader.export.paper.pages import Sitter
from grader.export.sheets import Cell, xlsx_bytes
from grader.grading.typed_answers import columns_of
from hydrokit.spreadsheets import UnreadableFile, read_grids
from hydrokit.text import Text

WHO = Text("id|name|group|variant", "код|ФИО|группа|вариант")
POINTS = Text("{} (points, out of {})", "{} (баллы, из {})")
IN_WORDS = Text("{}:written (points for words, out of {})", "{}:written (за ответ словами, из {})")
COMMENT = Text("comment", "замечание")


def answer_sheet(assignment: Assignment, ids: Sequence[str], sitters: Sequence[Sitter]) -> bytes:
    """The answers come first, so that the Tab key runs through a paper; then points."""
    lang, problems = assignment.lang, [p for p in assignment.problems if p.id in ids]
    titles = [column.title(lang) for column in columns_of(assignment) if column.problem.id in ids]
    points = [IN_WORDS.format(p.id, float(p.written_points)) for p in problems if p.question]
    points += [POINTS.format(p.id, float(sum(p.max_scores.values()))) for p in problems]
    titles += [title.get(lang) for title in (*points, COMMENT)]
    rows: list[list[Cell]] = [[*WHO.get(lang).split("|"), *titles]]
    empty = [""] * len(titles)  # cells of text, of which Excel makes no dates
    rows += [[s.id, s.name, s.group, s.variant, *empty] for s in sitters]
    return xlsx_bytes({assignment.name: rows}, wrap_titles=True)


def is_blank(path: Path) -> bool:
    try:
        grids = read_grids(path)
    except UnreadableFile:
        return False
    first = len(WHO.en.split("|"))
    return len(grids) == 1 and not any(any(row[first:]) for row in grids[0].rows[1:])
