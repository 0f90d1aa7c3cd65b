"""The assignment's sheet and note, as a student and an instructor get them."""

import io
import json
import os
import re
from xml.etree import ElementTree

import nbformat
import pytest
import typer
from pypdf import PdfReader
from typer.testing import CliRunner

import hydrokit
from grader.building.locations import student_notebook_path
from grader.classroom import Classroom, Settings
from grader.commands.note import note
from grader.errors import WrongCall
from hydrokit.pipeline import note_pdf, write_note
from hydrokit.selfcheck.session import Session, session
from hydrokit.text import LANGUAGES, format_number, set_language
from solutions.chapters.pipeline import ex1, task_a, task_b
from solutions.variants import givens_for
from tests.pdfs import pages

GIVENS = dict(ex1.problem.rubric.practice)
EXAMPLE = GIVENS | task_b.problem.rubric.reference.solve(GIVENS)
MARKUP = '#panic("x") *b* _i_ $y$ <z> & \\ @r // c'
POINTS_PER_MM = 72 / 25.4


@pytest.fixture(autouse=True)
def fresh_session(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("JPY_SESSION_NAME", raising=False)
    yield
    vars(session).update(vars(Session()))
    set_language("en")


def test_the_note_holds_the_results_in_cyrillic():
    title, *body, sheet = pages(
        note_pdf(EXAMPLE, lang="ru", student="Ёлкина Юлия", conclusion="Всё.")
    )
    assert (
        "Пояснительная записка" in title and "Ёлкина Юлия" in title and "не закончена" not in title
    )
    text = " ".join(body)
    for words in ("47,66 м", "29,46 кВт", "−0,405", "IV ниже колодца", "Невязка 0,000 м", "Всё."):
        assert words in text
    assert "не выполнено" not in text
    assert "Ёлкина Юлия" in sheet and "46,965" in sheet and "= 0,252" in sheet


def test_markup_stays_text():
    odd = MARKUP + "\x00\ud800"
    title, *body, sheet = pages(note_pdf(EXAMPLE, student=odd, conclusion=f"= {odd}\r\n\r\n- two"))
    assert MARKUP in title and '#panic("x")' in sheet  # its box holds one word
    assert '= #panic("x") b i y <z> & \\ @r // c' in " ".join(body)


def test_an_unfinished_note_marks_its_gaps_and_fills_none():
    title, *body, sheet = pages(note_pdf(GIVENS | {"K": 0.435, "d": 250}))
    text = " ".join(body)
    assert "Unfinished" in title and "0.435 m3/s" in text and "Conclusion not done" in text
    assert "47.66" not in text + sheet and "The heads are not computed yet" in sheet


@pytest.mark.parametrize(("paper", "size"), [("A3", (420, 297)), ("A4", (210, 297))])
def test_the_sheet_keeps_its_size_in_the_note(paper, size):
    page = PdfReader(io.BytesIO(note_pdf(EXAMPLE, paper=paper))).pages[-1]
    assert [side / POINTS_PER_MM for side in page.mediabox[2:]] == pytest.approx(size, abs=0.01)


def save_notebook(path, lang, conclusion=None):
    notebook = nbformat.read(student_notebook_path("pipeline", lang), as_version=4)
    for cell in notebook.cells:
        if cell.id == "written_pipeline_A" and conclusion:
            cell.source = conclusion
    nbformat.write(notebook, path)


def work_task_a(lang, variant):
    hydrokit.open_chapter("pipeline", lang)
    hydrokit.set_variant(variant)
    for task_id, step in task_a.problem.all_steps.items():
        hydrokit.check(task_id, step.solve)
    return hydrokit.results("pipeline.A")


def test_a_students_work_and_saved_conclusion_reach_the_note(tmp_path):
    save_notebook(tmp_path / "mine.ipynb", "ru", "Насадок мал.")
    (tmp_path / "damaged.ipynb").write_text(json.dumps({"cells": [1]}), encoding="utf-8")
    write_note(work_task_a("ru", 7), "Иванов", "В-21")
    text = " ".join(pages(tmp_path / "pipeline-A-note.pdf"))
    for words in ("Вариант 7", "В-21", "15,68 м", "Насадок мал."):
        assert words in text
    assert len(pages(tmp_path / "pipeline-A-sheet.pdf")) == 1
    assert ElementTree.parse(tmp_path / "pipeline-A-sheet.svg").getroot().get("width") == "420mm"


def test_the_open_notebook_is_preferred_to_a_newer_copy(tmp_path, monkeypatch):
    save_notebook(tmp_path / "mine.ipynb", "en", "My own words.")
    save_notebook(tmp_path / "copy.ipynb", "en", "A draft.")
    os.utime(tmp_path / "mine.ipynb", (0, 0))
    monkeypatch.setenv("JPY_SESSION_NAME", "course/mine.ipynb")
    write_note(work_task_a("en", 0), "Ann")
    assert "My own words." in " ".join(pages(tmp_path / "pipeline-A-note.pdf"))


@pytest.mark.parametrize("lang", LANGUAGES)
def test_an_untouched_conclusion_is_a_gap_and_unknown_numbers_are_not_a_variant(tmp_path, lang):
    save_notebook(tmp_path / "mine.ipynb", lang)
    write_note(work_task_a(lang, 3), "Ann")  # variant 3 comes only with an assignment
    title = pages(tmp_path / "pipeline-A-note.pdf")[0]
    assert re.search("Practice numbers Unfinished|Тренировочные данные Работа не закончена", title)


def test_without_a_name_nothing_is_written(tmp_path):
    write_note(EXAMPLE, " ")
    assert list(tmp_path.iterdir()) == []


def test_a_file_that_cannot_be_written_does_not_stop_the_others(tmp_path, capsys):
    (tmp_path / "pipeline-B-note.pdf").mkdir()
    write_note(EXAMPLE, "Ann", conclusion="Done.")
    assert "pipeline-B-note.pdf could not be written" in capsys.readouterr().out
    assert (tmp_path / "pipeline-B-sheet.pdf").is_file()


def run_note(*words):
    app = typer.Typer()
    app.command()(note)
    return CliRunner().invoke(app, list(words))


def test_the_key_takes_the_classs_numbers_and_language(tmp_path):
    Classroom.create(tmp_path / "class", Settings("ru", "our seed", ""), [])
    result = run_note("pipeline.B", "--variant", "50", "--class", "class")
    givens = givens_for(task_b.problem, 50, "our seed")
    head = task_b.problem.rubric.reference.solve(givens)["H"]
    text = " ".join(pages(tmp_path / result.stdout.strip()))
    assert f"{format_number(head, 'ru')} м" in text and "Вариант 50" in text
    assert "не выполнено" not in text


@pytest.mark.parametrize(
    "words",
    [
        ["pipeline.C"],
        ["pipeline.A", "--lang", "de"],
        ["pipeline.A", "--output", "work.ipynb"],
        ["pipeline.ex1", "--variant", "2"],
    ],
)
def test_a_wrong_call_writes_nothing(words, tmp_path):
    result = run_note(*words)
    assert result.exit_code == 2 or isinstance(result.exception, WrongCall)
    assert list(tmp_path.iterdir()) == []
