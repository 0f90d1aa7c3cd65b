"""A small class of made-up students, and downloads made by code."""

import io
import json
import zipfile

import pytest
import typer
from typer.testing import CliRunner

from grader.classroom import Classroom, Settings, Student
from grader.commands.collect import collect
from grader.commands.export import export
from grader.commands.roster import roster
from grader.commands.teams import teams
from grader.files import write_atomically, write_json

STUDENTS = [
    Student("007", "Sample", "Alex", "alex@example.org", 1),
    Student("s02", "Примеров", "Пётр Ильич", "petr@example.org", 2),
    Student("s03", "Twin", "Sam", "sam.a@example.org", 3),
    Student("s04", "Twin", "Sam", "sam.b@example.org", 4),
]


def make_notebook(*answers, chapter=1):
    """A notebook of three problems, the first of which return these answers."""
    bodies = [*answers, "...", "...", "..."][:3]
    cells = [
        {
            "cell_type": "code",
            "source": f'def solve_{chapter}_{n}(Q):\n    """Q, m³/h."""\n    return {body}\n',
        }
        for n, body in enumerate(bodies, 1)
    ]
    return json.dumps({"cells": cells, "nbformat": 4}, ensure_ascii=False).encode()


def make_zip(files):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return content.getvalue()


def submitted(classroom, name="ch1.ipynb"):
    files = classroom.root.glob(f"submitted/*/ch1/{name}")
    return {path.parts[-3]: path.read_bytes() for path in files}


def days(classroom):
    """The day of March on which each student's work counts as handed in."""
    return {one: int(time[8:10]) for one, time in submitted(classroom, "timestamp.txt").items()}


def worksheet(*rows, grouped=False):
    """Each row is (number, student, status, day of March), and then a group if `grouped`."""
    lines = ["Идентификатор,Полное имя,Адрес электронной почты,Статус,Оценка,Максимальная оценка,"]
    lines[0] += "Последнее изменение (ответ)" + ",Группы" * grouped
    for number, student_id, status, day, *group in rows:
        [one] = (student for student in STUDENTS if student.id == student_id)
        date = f'"пятница, {day} марта 2030, 14:05"' if day else "-"
        cells = [f"Участник{number}", f"{one.first_name} {one.last_name}", one.email, f'"{status}"']
        lines.append(",".join([*cells, "", "100", date, *group]))
    return "\n".join(lines)


@pytest.fixture
def notebook():
    return make_notebook


@pytest.fixture
def zipped():
    return make_zip


@pytest.fixture
def classroom(tmp_path):
    made = Classroom.create(tmp_path / "class", Settings("en", "seed", "Europe/Moscow"), STUDENTS)
    write_json(made.root / "frozen/ch1/assignment.json", {})
    write_atomically(made.notebook("release", "ch1"), make_notebook())
    return made


@pytest.fixture
def saved(tmp_path):
    def save(name, content):
        write_atomically(tmp_path / name, content)
        return tmp_path / name

    return save


@pytest.fixture
def download(saved):
    return lambda files, name="download.zip": saved(name, make_zip(files))


@pytest.fixture
def run(classroom):
    """Run a command on the class; our errors come out as exceptions."""
    app = typer.Typer()
    for command in (roster, collect, export, teams):
        app.command()(command)

    def invoke(command, *words):
        arguments = [command, str(classroom.root), *map(str, words)]
        result = CliRunner().invoke(app, arguments, catch_exceptions=False)
        assert result.exit_code == 0, result.output
        return result

    return invoke
