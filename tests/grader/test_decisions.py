"""Marks by hand, and leaving things out. Ann has 14, Bob 13 and 007 nothing; Dan sent nothing."""

import csv
import io
from datetime import datetime

import openpyxl
import pytest

from grader.gradebook.log import read_log
from tests.grader.term import hydrocourse, succeed


def exported(term, *options):
    rows = csv.DictReader(io.StringIO(succeed("export", term.root, *options).out))
    return {row["id"]: row["total"] for row in rows}


def log_of(term, student_id):
    return [(e.before, e.after, e.reason) for e in read_log(term.root, "hw", student_id)]


def test_paper_work_is_marked_exported_explained_and_kept_by_grade(term):
    ran = term.run("mark", "dan", "--points", "1.4=2,5,1.2=1", "--comment", "<b>На бумаге</b>")
    assert "3.5 / 16" in ran.out and "have not marked earn 0" in ran.err
    term.run("grade", "--force", "--student", "dan")
    assert exported(term)["dan"] == "3.5"
    assert log_of(term, "dan") == [(None, 3.5, "Marked by hand: <b>На бумаге</b>")]
    term.run("feedback", "--student", "dan")
    page = term.page("dan")
    assert "&lt;b&gt;На бумаге" in page and "marked this work by hand" in page
    assert "no answer" not in page


def test_a_notebook_that_comes_after_paper_work_earns_the_other_problems(term):
    term.run("mark", "dan", "--points", "1.4=2")
    term.hand_in("dan", term.notebook())
    assert exported(term)["dan"] == ""  # or its other problems would pass for zeros
    term.run("grade")
    assert exported(term)["dan"] == "13"
    term.run("mark", "dan", "--points", "1.4=auto")
    assert exported(term)["dan"] == "14"


def test_a_late_notebook_never_costs_what_was_earned_on_paper(term):
    term.run("adjust", "--late-penalty", "20")
    term.run("mark", "dan", "--points", "1.8=5")
    term.hand_in("dan", term.notebook(), "2030-03-06 12:00:00")
    assert "takes nothing from the points" in "".join(term.run("grade")[1:])
    assert exported(term)["dan"] == "5"
    term.run("mark", "dan", "--points", "1.8=auto")
    assert exported(term)["dan"] == "0"


@pytest.mark.parametrize("name", ["dan.pdf", "dan.ipynb"])
def test_what_cannot_be_graded_can_be_marked(term, tmp_path, name):
    (tmp_path / name).write_bytes(b"%PDF-1.4 a scan")
    term.run("collect", tmp_path / name)
    term.run("grade")
    assert exported(term)["dan"] == "" and "mark" in succeed("status", term.root).out
    term.run("mark", "dan", "--points", "all=10")
    term.run("grade")
    assert exported(term)["dan"] == "10"


def test_a_held_notebook_gets_no_total_from_one_mark(term):
    term.hand_in("dan", term.notebook(("p = 1000 * g", "import no_such_library\n    p = 1000 * g")))
    term.run("grade")
    assert "count once `grade`" in term.run("mark", "dan", "--points", "1.4=3").err
    assert exported(term)["dan"] == ""


@pytest.mark.parametrize(
    ("points", "total"),
    [("own.1=2", 15), ("own.1:written=1,5", 15.5), ("own.1:1=0", 13), ("1,4=,5", 11.5)],
)
def test_what_points_can_be_given_for(term, points, total):
    term.run("mark", "ann", "--points", points)
    assert term.totals()["ann"] == total


@pytest.mark.parametrize(
    ("points", "said"),
    [
        *((f"1.4={typed}", "from 0 to 3") for typed in ("25", "-1", "nan", "1/2", "2 5", "٢")),
        ("1.44=1", "nearest is '1.4'"),
        ("1.4:eta=1", "one of: 1.4"),
        ("1.4", "WHAT=N"),
    ],
)
def test_what_is_no_mark_is_refused_with_the_rest(graded_once, points, said):
    ran = hydrocourse(
        "mark", graded_once.root, "hw", "bob", "--points", "1.2=0", "--points", points
    )
    assert ran.status == 2 and said in ran.err
    assert graded_once.totals()["bob"] == 13


def test_a_sheet_from_russian_excel(term, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Контрольная работа"])
    book.active.append(["№", "ФИО", datetime(2030, 4, 1), 1.13, "Комментарий", "Рост"])
    book.active.append([1, "Dan Sample", "2,5", 1, "1+1 верно", 180])
    book.active.append([2, "образцова вера", None, 0.5, None])
    book.active.append([3, "Sample Ann", "—", None, None])
    book.save(tmp_path / "points.xlsx")
    assert "Columns not read: Рост" in term.run("mark", "--from", tmp_path / "points.xlsx").err
    assert term.totals() == {"ann": 14, "bob": 13, "007": 0.5, "dan": 3.5}
    assert term.results()["dan"].comments == {"answer_1_4": "1+1 верно"}


@pytest.mark.parametrize(
    ("text", "total", "told"),
    [
        ("Ф.И.О. студента;№ зач. книжки;Задача 1.4\nSample Dan;dan;2,5", 2.5, ""),
        ("Фамилия, имя, отчество;1.4\nМакс.;3\nSample D.;2,5\nСреднее;2,5", 2.5, ""),
        ("id;1.4 (из 10)\ndan;2", 2, "is out of 3 here"),
        ("id;1.4;итого\ndan;;7\nbob;2;13", None, "differs from ours: dan."),
        ("id;Оценка;Баллы;Замечание\ndan;4;12;Верно", None, "just one column of totals"),
    ],
)
def test_a_sheet_is_entered_as_it_was_meant_or_the_instructor_is_told(term, text, total, told):
    (path := term.root.parent / "points.csv").write_bytes(text.encode())
    assert told in hydrocourse("mark", term.root, "hw", "--from", path).err
    assert term.totals().get("dan") == total


def test_our_own_export_can_be_corrected_and_given_back(term, tmp_path):
    sheet = tmp_path / "marks.csv"
    succeed("export", term.root, "--assignment", "hw", "--semicolons", "--output", sheet)
    assert "no new points" in term.run("mark", "--from", sheet).err
    sheet.write_bytes(sheet.read_bytes().replace(b"org;2;2;2;", b"org;2;2;2,5;"))
    term.run("mark", "--from", sheet)
    cells = term.results()["bob"].cells
    assert {n: c.manual_score for n, c in cells.items() if c.manual_score} == {"check_1_4": 2.5}


def test_every_fault_of_a_sheet_is_named_and_nothing_is_entered(term, tmp_path):
    rows = ["id;name;1.4", "dan;;1", "eve;;1", ";Sample;1", "ann;;02.май", "bob;;30", "dan;;2"]
    (tmp_path / "points.csv").write_bytes("\n".join([*rows, "ann;Sample Bob;1"]).encode())
    ran = hydrocourse("mark", term.root, "hw", "--from", tmp_path / "points.csv")
    causes = ("Unknown student", "several", "a date", "0 to 3", "a row above", "several")
    for row, (line, cause) in enumerate(zip(ran.err.splitlines(), causes, strict=False), 3):
        assert f"row {row}:" in line and cause in line
    assert ran.status == 1 and len(ran.err.splitlines()) == 7 and "dan" not in term.totals()


def test_an_excused_mark_is_left_out_and_comes_back(term):
    term.run("excuse", "bob", "--reason", "ill")
    assert exported(term)["bob"] == ""
    assert "excused" in succeed("export", term.root, "--assignment", "hw").out
    term.run("excuse", "bob", "--back")
    assert exported(term)["bob"] == "13"
    assert log_of(term, "bob")[1:] == [(13, None, "Excused: ill"), (None, 13, "No longer excused")]


def test_a_withdrawn_student_keeps_work_and_variant_through_a_new_list(term, tmp_path):
    succeed("withdraw", term.root, "bob")
    assert "bob" not in exported(term) and "bob" not in term.run("grade").err
    (tmp_path / "list.csv").write_text("id,name\nbob,Sample Bob\neve,Sample Eve\n")
    succeed("roster", term.root, tmp_path / "list.csv")
    (tmp_path / "Sample Bob.ipynb").write_bytes(term.notebook())
    assert "bob has withdrawn" in "".join(term.run("collect", tmp_path / "Sample Bob.ipynb")[1:])
    assert [(s.id, s.variant) for s in term.classroom.students.values()][-1] == ("eve", 5)
    assert list(exported(term)) == ["ann", "007", "dan", "eve"]
    assert "withdraw --back" in hydrocourse("mark", term.root, "hw", "bob", "--points", "all=1").err
    succeed("withdraw", term.root, "bob", "--back")
    assert term.totals()["bob"] == 13 and term.classroom.student("bob").variant == 2


def test_a_removed_assignment_keeps_its_marks_and_its_name(term):
    before = exported(term)
    term.run("remove")
    assert set(exported(term).values()) == {""}
    assert "remove --back" in hydrocourse("grade", term.root, "hw").err
    assert hydrocourse("release", term.root, "ch1", "--problems", "1.2", "--name", "hw").status == 1
    term.run("remove", "--back")
    assert exported(term) == before


def test_the_log_and_the_feedback_explain_a_total(term):
    term.run("adjust", "--late-penalty", "12,5")
    term.run("grade")
    term.run("mark", "bob", "--points", "all=0", "--comment", "meant for another")
    succeed("undo", term.root)
    term.run("mark", "bob", "--points", "1.4=2,5", "--reason", "at the defence")
    history = term.run("history", "--student", "bob").out.splitlines()
    assert [line.split("bob  ", 1)[1] for line in history] == [
        "13  The notebook was graded",
        "13 → 9 (lateness: 0 → −4)  The deadline or the late penalty changed",
        "9 → 0  Marked by hand: meant for another",
        "0 → 9  Undone: mark hw bob",
        "9 → 9.5 (1.4: 2 → 2.5)  Marked by hand: at the defence",
    ]
    term.run("feedback", "--no-tutor", "--student", "bob")
    page = term.page("bob")
    for words in (">13<", ">+0.5<", ">−4<", "Days late: 2", "due 2030-03-01 23:59", "the defence"):
        assert words in page
    assert "meant for another" not in page


def test_status_names_the_next_step(term):
    def next_step():
        return succeed("status", term.root).out.split("Next: hydrocourse ")[1].split()[0]

    assert next_step() == "desk" and "not handed in: 1 (dan)" in succeed("status", term.root).out
    term.run("mark", "ann", "--points", "own.1:written=2")
    assert next_step() == "feedback"
    term.run("feedback", "--no-tutor")
    assert next_step() == "export"
    term.run("mark", "ann", "--points", "own.1:written=1")
    assert next_step() == "feedback"
    term.run("adjust", "--points", "1.4=6")
    assert next_step() == "grade"
