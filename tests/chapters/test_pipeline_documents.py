"""The assignment's sheet and note, as a student and an instructor get them."""

import io
import json
import os
import re
import unicodedata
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
from hydrokit.pipeline import note_pdf, sheet_pdf, sheet_svg, write_note
from hydrokit.pipeline.paper import ENERGY
from hydrokit.selfcheck.session import Session, session
from hydrokit.text import LANGUAGES, format_number, set_language
from solutions.chapters.pipeline import ex1, task_a, task_b
from solutions.variants import givens_for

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


def pages(pdf):
    reader = PdfReader(io.BytesIO(pdf) if isinstance(pdf, bytes) else pdf)
    texts = (unicodedata.normalize("NFKC", page.extract_text()) for page in reader.pages)
    return [" ".join(text.replace("\u200b", "").split()) for text in texts]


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
    assert MARKUP in title and MARKUP in sheet
    assert '= #panic("x") b i y <z> & \\ @r // c' in " ".join(body)
    assert MARKUP in ElementTree.fromstring(sheet_svg(EXAMPLE, student=odd)).itertext()


def test_an_unfinished_note_marks_its_gaps_and_fills_none():
    title, *body, sheet = pages(note_pdf(GIVENS | {"K": 0.435, "d": 250}))
    text = " ".join(body)
    assert "Unfinished" in title and "0.435 m3/s" in text and "Conclusion not done" in text
    assert "47.66" not in text + sheet and "The heads are not computed yet" in sheet


@pytest.mark.parametrize("wild", [0, -5, 1e-300, 1e299, -1e299])
def test_wild_results_are_still_drawn(wild):
    results = dict.fromkeys(("h_act", "h_s", "h3", "d"), wild)
    for heads in ([wild] * 18, [wild, 0, -wild] * 6):
        svg = sheet_svg(EXAMPLE | results | {"heads": heads})
        assert not re.search(r"\b(nan|inf)\b", svg) and len(svg) < 100_000


@pytest.mark.parametrize(
    ("change", "options", "cause"),
    [
        ({"l_d": None}, {}, "l_d"),
        ({"heads": [1, 2]}, {}, "two lists of 9"),
        ({}, {"paper": "A5"}, "A3 or A4"),
        ({}, {"lang": "de"}, "lang"),
    ],
)
def test_bad_input_is_named(change, options, cause):
    with pytest.raises(ValueError, match=cause):
        sheet_svg(EXAMPLE | change, **options)


def energy_lines_in_mm(page):
    """The corners of each line drawn in the energy line's colour, as the PDF places them."""
    colour = [int(ENERGY[i : i + 2], 16) / 255 for i in (1, 3, 5)]
    lines, state = [], {"path": [], "red": False}

    def visit(operator, operands, matrix, _):
        if operator in (b"RG", b"SCN", b"SC"):
            state["red"] = list(map(float, operands)) == pytest.approx(colour, abs=0.01)
        elif operator in (b"m", b"l"):
            corner = (operands[0] * matrix[0], operands[1] * matrix[3])
            state["path"].append([value / POINTS_PER_MM for value in corner])
        elif operator in (b"S", b"f", b"B", b"n"):
            lines.extend([state["path"]] if state["red"] and operator == b"S" else [])
            state["path"] = []

    page.extract_text(visitor_operand_before=visit)
    return lines


@pytest.mark.parametrize(("paper", "size"), [("A3", (420, 297)), ("A4", (297, 210))])
@pytest.mark.parametrize("make", [sheet_pdf, note_pdf])
def test_known_lengths_measure_true_to_the_stated_scales(make, paper, size):
    page = PdfReader(io.BytesIO(make(EXAMPLE, paper=paper))).pages[-1]
    assert [side / POINTS_PER_MM for side in page.mediabox[2:]] == pytest.approx(size, abs=0.01)
    scales = re.findall(r"horizontal 1:([\d.]+), vertical 1:([\d.]+)", page.extract_text())
    profile, before_pump, after_pump, _legend = energy_lines_in_mm(page)
    # Two corners of each line, with the length and the rise between them, m.
    spans = [
        (profile[-5], profile[-3], 115, 47.043),
        (before_pump[-2], before_pump[-1], 47, -0.1010),
        (after_pump[0], after_pump[1], 115, -0.6176),
    ]
    for (start, end, *metres), scale in zip(spans, scales, strict=True):
        true = [1000 * length / float(n) for length, n in zip(metres, scale, strict=True)]
        assert [end[0] - start[0], end[1] - start[1]] == pytest.approx(true, abs=0.05)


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
