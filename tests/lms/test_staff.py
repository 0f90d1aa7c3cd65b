"""Teachers in an LMS's lists."""

import pytest

from grader.collect import collect
from grader.roster.class_list import read_list
from tests.lms.conftest import worksheet


@pytest.mark.parametrize(
    ("title", "student", "teacher"),
    [
        ("Роли", "Студент", "Учитель"),
        ("Role", "Student", "Non-editing teacher"),
        ("Role", "", "TA"),
    ],
)
def test_a_teacher_is_left_out_by_role(saved, title, student, teacher):
    rows = f"Ann,Sample,a@example.org,{student}\nOlga,Model,o@example.org,{teacher}\n"
    read = read_list(saved("p.csv", f"First name,Last name,Email address,{title}\n{rows}"))
    assert ([person.first_name for person in read.people], read.notes) == (["Ann"], [])
    assert teacher in read.tables[0].left_out[0].reason


def test_with_no_roles_likely_teachers_are_named(saved):
    rows = "Ann,Sample,a@example.org,A\nBob,Sample,b@example.org,A\nOlga,Model,o@example.org,\n"
    read = read_list(saved("p.csv", f"First name,Last name,Email address,Groups\n{rows}"))
    assert read.notes[0].endswith("perhaps teachers: Model Olga.")


def test_the_worksheet_shows_who_is_no_student(classroom, saved):
    rows = [(n, one, "Нет ответа", 0) for n, one in enumerate(("s02", "s03", "s04"))]
    [note] = collect(classroom, "ch1", None, worksheet=saved("w.csv", worksheet(*rows))).notes
    assert note.startswith("not in the worksheet: 007 (Sample Alex);")
