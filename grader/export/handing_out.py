"""Files that go to the students with no LMS in between."""

import re
from collections.abc import Mapping
from pathlib import Path

from grader.assignment.teams import Teams
from grader.classroom import Classroom
from grader.collect.feedback_zip import zipped
from grader.export.sheets import Cell, xlsx_bytes
from grader.speech import say


def variants_xlsx(classroom: Classroom, name: str = "") -> bytes:
    """For the whole class to see, so with no ids or addresses. An assignment may have teams."""
    teams, title = Teams.load(classroom, name) if name else Teams(), say("Variant", "Вариант")
    rows: list[list[Cell]] = [[say("Name", "ФИО"), say("Group", "Группа"), title]]
    rows[0].append(say("Team", "Бригада") * bool(teams.formed))
    for id_, student in classroom.students.items():
        rows.append([student.name, student.group, teams.variant(classroom, id_), teams.of(id_)])
    return xlsx_bytes({title: rows})


def feedback_by_name(classroom: Classroom, pages: Mapping[str, Path]) -> bytes:
    """A zip in which each page is named after its student."""
    files = {}
    for student_id, page in pages.items():
        name = re.sub(r"[^\w -]", "", classroom.student(student_id).name)[:80]
        files[f"{name} ({student_id}) {page.name}".strip()] = page.read_bytes()
    return zipped(files)
