"""What a team shares when it is marked: one variant, and one mark for each written answer."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

from grader.assignment.teams import Teams
from grader.classroom import Classroom, Student
from grader.gradebook.scores import Result
from grader.grading.record import Record
from hydrokit.submission.ipynb import NotANotebook, cells_of, load

_SET_VARIANT = re.compile(r"""^[^#\n]*?\bset_variant\(\s*(?:number\s*=\s*)?["']?(\d{1,9})""", re.M)


def variant_of(classroom: Classroom, teams: Teams, student: Student, notebook: bytes) -> int:
    """The one that the notebook names, if it is any member's; or else the team's."""
    allowed = teams.variants(classroom, student.id)
    named = [n for n in named_variants(notebook) if n in allowed] if len(allowed) > 1 else []
    return named[-1] if named else teams.variant(classroom, student.id)


def named_variants(notebook: bytes) -> list[int]:
    with suppress(NotANotebook):
        code = "\n".join(cell.source for cell in cells_of(load(notebook)) if cell.is_code)
        return list(map(int, _SET_VARIANT.findall(code)))
    return []


def with_team_marks(
    classroom: Classroom, name: str, results: Mapping[str, Result]
) -> dict[str, Result]:
    """A mark and a comment for one member's words serve all who have none of their own for them."""
    shared = dict(results)
    for members in Teams.load(classroom, name).members.values():
        judged = [one for one in members if one in results and results[one].is_judged]
        if len(judged) < 2 or not any(results[one].has_hand_marks for one in judged):
            continue
        records = {one: Record.load(classroom, name, one) for one in judged}
        words = {one: record.written for one, record in records.items() if record}
        for student_id, written in words.items():
            for cell, text in written.items():
                alike = [results[one] for one in words if words[one].get(cell) == text]
                shared[student_id] = _with_best(shared[student_id], cell, alike)
    return shared


def _with_best(result: Result, cell: str, alike: list[Result]) -> Result:
    def is_marked(one: Result) -> bool:
        score = one.cells.get(cell)
        return bool(score and score.manual_score is not None and not score.needs_manual)

    if is_marked(result) or not any(map(is_marked, alike)):
        return result
    best = max(filter(is_marked, alike), key=lambda one: one.cells[cell].score)
    comment = {cell: best.comments[cell]} if cell in best.comments else {}
    cells = result.cells | {cell: best.cells[cell]}
    return replace(result, cells=cells, comments=comment | result.comments)
