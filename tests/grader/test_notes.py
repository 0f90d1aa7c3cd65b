"""The instructor's copy of a note or a lab report, and the class's title page."""

import base64
import json
import re
import zipfile

import pytest

from grader.classroom.title_page import title_page
from grader.demo.made_up_class import made_up_class
from grader.demo.note import set_quickly
from grader.errors import CourseError
from grader.grading.notes import notes_of
from hydrokit.documents.title_page import IN_HANDOUT
from hydrokit.rig.journal import MEDIA_TYPE
from hydrokit.rig.lab import Lab
from tests.grader.term import Term, hydrocourse, succeed
from tests.labs.student import do_lab
from tests.pdfs import packed, pages

NOTE = "pipeline-A-note.pdf"
FORGER = """
import hydrokit.worked.writing_out as ours
def forged(entry, task, *others):
    return [['#panic("x") H = 1', r"H = \\text{#read(1)}", "H"]] * ("H" in task.units)
ours.own_lines = forged
"""


@pytest.fixture(scope="module")
def term(tmp_path_factory):
    """s1 forgets a bend, s2's code forges its own workings, and s3 sends nothing."""
    classroom = made_up_class(tmp_path_factory.mktemp("class"), 3, "en")
    set_quickly(classroom, "pipeline", "pipeline.A")
    term = Term(classroom.root, "pipeline")
    succeed("title", term.root, "--university", "Made-up #University", "--year", "2031")
    typed = {"written_pipeline_A": "It *works*."}
    term.hand_in("s1", term.notebook(("+ 0.2 + 1)", "+ 1)"), **typed))
    term.hand_in("s2", term.notebook(("def solve_pipeline_A_6", FORGER + "def solve_pipeline_A_6")))
    term.run("grade")
    return term


def shown(term, student_id):
    return term.classroom.notebook("autograded", term.name, student_id)


def test_the_marking_view_links_the_students_own_calculation(term):
    assert f'href=\\"{NOTE}\\"' in shown(term, "s1").read_text(encoding="utf-8")
    title, *body = pages(shown(term, "s1").with_name(NOTE))
    assert all(words in title for words in ("Made-up #University", "Made-up student 1", "2031"))
    text = packed(body)
    assert "(λdlddd+1)" in text and "ConclusionItworks." in text and "manual'sformula" not in text


def test_forged_workings_are_text_and_end_in_the_marked_answer(term):
    text = packed(pages(shown(term, "s2").with_name(NOTE)))
    head = term.classroom.notebook("autograded", term.name, "s2").read_text(encoding="utf-8")
    marked = re.search(r"H = ([\d.]+)\sm", head)[1]
    assert f'#panic("x")H=1:H=#read(1)={marked}m' in text


def test_the_feedback_carries_the_pdf_and_leaves_the_marks(term):
    path, marks = shown(term, "s1").with_name(NOTE), term.totals()
    made = path.stat().st_mtime_ns
    term.run("feedback", "--no-tutor")
    embedded = re.search(
        f'href="data:application/pdf;base64,(.*?)" download="{NOTE}"', term.page("s1")
    )
    assert base64.b64decode(embedded[1]) == path.read_bytes()
    assert path.stat().st_mtime_ns == made and term.totals() == marks


def test_a_new_title_page_reaches_the_pdf_and_no_work_has_none(term):
    assert "city: Nowhere\nyear: 2031" in succeed("title", term.root, "--city", "Nowhere").out
    assert "Nowhere, 2031" in pages(notes_of(term.classroom, term.name, "s1")["pipeline.A"])[0]
    with pytest.raises(CourseError, match="s3 has no graded"):
        notes_of(term.classroom, term.name, "s3")


@pytest.mark.parametrize("words", [("--year", "soon"), ("--city", "x" * 400)])
def test_a_bad_field_changes_nothing(term, words):
    before = title_page(term.classroom)
    assert hydrocourse("title", term.root, "--supervisor", "A", *words).status == 2
    assert title_page(term.classroom) == before


def test_a_lab_gets_the_title_page_in_its_handout_and_its_report_on_the_own_journal(
    tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    term = Term(made_up_class(tmp_path / "class", 1, "ru").root, "lab3")
    succeed("release", term.root, "lab3")
    handout = term.root / "handouts" / "lab3.zip"
    names = zipfile.ZipFile(handout).namelist()
    assert str(handout) in succeed("title", term.root, "--city", "Энск").err
    with zipfile.ZipFile(handout) as archive:
        assert (
            json.loads(archive.read(IN_HANDOUT))["city"] == "Энск" and archive.namelist() == names
        )

    notebook = json.loads(term.notebook())
    (cell,) = (cell for cell in notebook["cells"] if "lab.process(" in "".join(cell["source"]))
    cell["source"] = "mine = 19.25\nown = lab.process(H0_I=mine, a_I=0.6, H0_II=20, a_II=0.6)"
    journal = do_lab(Lab("lab3", 1)).journal
    cell["outputs"] = [{"output_type": "display_data", "data": {MEDIA_TYPE: journal.to_json()}}]
    term.hand_in("s1", json.dumps(notebook))
    term.run("grade")
    text = packed(pages(shown(term, "s1").with_name("lab3-report.pdf")))
    level = f"{journal.runs[6].readings['h_w']:g}".replace(".", ",")
    assert f"hвод={level}мм" in text and "=19,25+20−" in text and "компьютерноймодели" in text
