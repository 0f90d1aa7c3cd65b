"""The note shows what the student did, in the form that a department expects."""

import re
from dataclasses import replace

import pytest

import hydrokit
from hydrokit.documents.title_page import TitlePage
from hydrokit.pipeline import note_pdf, write_note
from hydrokit.pipeline.formulas import FORMULAS, FOUND, completed
from hydrokit.pipeline.purposes import purpose_of
from hydrokit.selfcheck.session import Session, session
from hydrokit.selfcheck.sheet import Sheet
from hydrokit.text import set_language
from solutions.chapters.pipeline import task_a, task_b
from solutions.variants import solved_variant
from tests.pdfs import packed, pages

TASKS = pytest.mark.parametrize("problem", [task_a.problem, task_b.problem], ids=["A", "B"])
PAGE = {"university": "Вуз #1", "department": "Кафедра @а", "supervisor": "*Б*", "city": "Энск"}


@pytest.fixture(autouse=True)
def fresh_session(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    yield
    vars(session).update(vars(Session()))
    set_language("en")


def forgets_the_exit(Q, l, d):
    v = 4 * (Q / 1000) / (3.14 * (d / 1000) ** 2)
    lamda = 0.11 * (0.1 / d) ** 0.25
    return {"v": v, "h_act": (lamda * l / (d / 1000) + 3) * v**2 / (2 * 9.81)}


def worked_on_paper(l_s, d, v):
    return 0.9


def student_writes(tmp_path, lang, own, steps=None, **options):
    hydrokit.open_chapter("pipeline", lang)
    if steps:
        entry = session.sheet.entries[0]
        session.sheet = Sheet([replace(entry, tasks=entry.tasks[:steps])])
    solved = {task_id: step.solve for task_id, step in task_a.problem.all_steps.items()}
    session.functions = solved | own
    write_note(hydrokit.results("pipeline.A"), "Ёлкина", "В-21", **options)
    return pages(tmp_path / "pipeline-A-note.pdf")


def test_a_russian_note_with_a_slip_and_a_typed_answer(tmp_path, capsys):
    own = {"pipeline.A.2": forgets_the_exit, "pipeline.A.3": worked_on_paper}
    conclusion = "**Насадок** мал:\n\n1. $h_3 > 10$"
    title, contents, *body, _ = student_writes(
        tmp_path, "ru", own, conclusion=conclusion, year=2031, **PAGE
    )
    assert all(field in title for field in (*PAGE.values(), "Энск 2031", "Ёлкина", "В-21"))
    assert re.search(r"2.2 Действительная разность уровней[ .]+\d", contents)
    text = packed(body)
    for words in (
        "λ=0,11⋅(0,1d)0,25=0,11⋅(0,1400)0,25=0,01383(2.3)",
        "(λld+3)v22g=(0,01383⋅600,4+3)⋅1,27422⋅9,81=0,4197м",  # by hand: 5.075 × 0.0827
        "+3+2⋅0,083)",
        "Вработеполученозначение:hпот.вс=0,9м",
        "Re=vdν=1,274⋅0,4",
        "Рисунок1—Схема",
        "Таблица1—Исходныеданные",
        "ЗАКЛЮЧЕНИЕНасадокмал:1)h3>10",
        "СПИСОКИСПОЛЬЗОВАННЫХИСТОЧНИКОВ1.",
    ):
        assert words in text
    assert not re.search("loss|act|spare|new|out|set|allow|net", text)
    assert "Ваш код для h_loss_s не удалось записать формулой" in capsys.readouterr().out


def test_an_assignment_from_before_the_later_steps_has_no_gaps(tmp_path, capsys):
    text = " ".join(student_writes(tmp_path, "en", {}, steps=9, conclusion="Done."))
    assert "Energy and piezometric lines" in text
    assert not re.search("not done|Unfinished|Reynolds|manual's formula", text)
    assert "manual's" not in capsys.readouterr().out


@TASKS
def test_the_manuals_formulas_give_the_key(problem):
    entry, (givens, key) = problem.rubric.bare_entry, solved_variant(problem, 5)
    found = [completed(entry, task, [], givens | key, "en") for task in entry.tasks]
    assert not any(line.words == FOUND.en for lines, _ in found for line in lines)
    borrowed = {name for _, names in found for name in names}
    assert borrowed == key.keys() & FORMULAS[problem.id].keys()
    numbers = {name for name, answer in key.items() if isinstance(answer, float)}
    assert numbers - borrowed == {"Q_A"}  # it is read off two curves


@TASKS
def test_each_step_has_its_title_and_its_purpose(problem):
    for task, step in zip(problem.rubric.tasks, problem.all_steps.values(), strict=True):
        assert purpose_of(task).title == step.title and purpose_of(task).words


@pytest.mark.parametrize("wild", [0, -1e299])
def test_wild_answers_and_endless_names_still_give_a_note(wild):
    givens, key = solved_variant(task_b.problem, 1)
    answers = {name: wild if isinstance(x, int | float) else x for name, x in key.items()}
    page = TitlePage(*["Name\n" * 500] * 4)
    title, contents, *_ = pages(note_pdf(givens | answers, student="W" * 9999, title_page=page))
    assert "Explanatory note" in title and contents.startswith("Contents")
