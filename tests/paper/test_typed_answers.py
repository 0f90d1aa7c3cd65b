"""Answers copied from paper into a sheet, and marked by `mark --from`."""

import csv
import re
from datetime import datetime
from itertools import product
from math import pi

import openpyxl
import pytest

from grader.assignment.frozen import Assignment, FrozenProblem
from grader.export.paper import Papers
from grader.grading.graded import current_scores
from grader.grading.typed_answers import AnswerReader, columns_of
from grader.roster.tables import Table
from hydrokit.design_search import Cheapest
from solutions import bank
from solutions.paper_judge import mark_paper
from solutions.variants import solved_variant
from tests.grader.term import Term, hydrocourse, succeed


def judge_of(term, student_id):
    """For problem 1.4."""
    variant = term.classroom.student(student_id).variant
    return Assignment.load(term.classroom, term.name).problems[1].judge(variant)


def worked(givens, v):
    """Problem 1.4 from this velocity on, as three figures with decimal commas."""
    H = givens["h"] + givens["zeta"] * v**2 / 19.62
    eta = 100 * 9.81 * givens["Q"] / 3600 * H / givens["N"]
    return [f"{number:.4g}".replace(".", ",") for number in (v, H, eta)]


def sheet(term, *rows, header=("id", "1.4:v", "1.4:H", "1.4:eta", "1.4")):
    path = term.root.parent / "answers.csv"
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, delimiter=";").writerows([header, *rows])
    return path


def test_the_sheet_that_we_provide_is_judged_and_slips_are_named(term, tmp_path):
    papers, path = Papers.of_class(term.classroom, term.name, ["1.4", "own.1"]), tmp_path / "a.xlsx"
    path.write_bytes(papers.answer_sheet(term.classroom))
    book = openpyxl.load_workbook(path)
    ann, bob, vera = (judge_of(term, id_) for id_ in ("ann", "bob", "007"))
    radius = bob.givens["Q"] / 3600 / (pi * (bob.givens["d"] / 1000) ** 2)
    rows = [
        [*worked(ann.givens, ann.key["v"]), None, "1,5"],  # and points for her words
        worked(bob.givens, radius),
        worked(vera.givens, 1.37 * vera.key["v"]),  # a slip of the calculator
    ]
    for number, row in zip((2, 3, 5), rows, strict=True):
        for column, typed in enumerate(row, 5):
            book.active.cell(number, column, typed)
    book.save(path)
    term.run("mark", "--from", path)
    assert term.totals() == {"ann": 4.5, "bob": 2, "007": 2}
    assert "no new points" in term.run("mark", "--from", path).err
    term.run("feedback")
    assert "a diameter was taken for a radius" in term.page("bob")
    assert "follows rightly from your v" in term.page("007")
    report = term.run("report").out.strip()
    assert "a diameter was taken for a radius" in (term.root / report).read_text("utf-8")


def test_feedback_on_paper_work_has_the_papers_words(term):
    succeed("release", term.root, "--problems", "2.12,3.16", "--name", "test")
    test = Term(term.root, "test")
    header = ["id", "2.12:H_inf", "2.12:side", "3.16:k", "3.16"]
    test.run("mark", "--from", sheet(term, ["ann", "-", "1", "1", "0,5"], header=header))
    test.run("feedback", "--solutions")
    shown = re.sub(r"<math.*?</math>", "", test.page("ann").partition("<body>")[2], flags=re.S)
    assert not re.search(r"<code>|<pre>|catalogue_pump|H_inf|by hand\.", shown)
    assert "rests on" in shown and shown.count("Points set by your instructor") == 1


def test_a_new_tolerance_marks_again_and_spares_points_by_hand(term):
    rows = [
        [id_, f"{1.02 * judge_of(term, id_).key['v']:.5f}", "", "", ""] for id_ in ("ann", "bob")
    ]
    rows[1][-1] = "0,5"
    term.run("mark", "--from", sheet(term, *rows))
    assert term.totals() == {"ann": 0, "bob": 0.5}
    term.run("adjust", "--tolerance", "1.4=3")
    assert current_scores(term.classroom, term.name).results["ann"].total is None
    term.run("grade")
    assert term.totals() == {"ann": 1, "bob": 0.5}
    term.run("mark", "bob", "--points", "1.4=auto")
    assert term.totals()["bob"] == 1
    term.run("adjust", "--points", "1.4:v=4")
    term.run("grade")
    assert term.totals()["ann"] == 4 and not term.results()["ann"].needs_manual


def test_a_blank_changes_nothing_a_dash_takes_away_and_undo_takes_back(term):
    judge = judge_of(term, "ann")
    v, H, eta = worked(judge.givens, judge.key["v"])
    term.run("mark", "--from", sheet(term, ["ann", v, H, "", ""], ["bob", "", "", "", ""]))
    term.run("mark", "--from", sheet(term, ["ann", "", "", f"{eta} %", ""]))
    assert term.totals() == {"ann": 3}
    term.run("mark", "--from", sheet(term, ["ann", "-", "", "", ""]))
    assert term.totals() == {"ann": 2}
    succeed("undo", term.root)
    term.run("mark", "--from", sheet(term, ["ann", "", H, "", ""]))
    assert term.totals() == {"ann": 3}


def test_the_sheet_may_say_which_paper_was_sat(term):
    bob = judge_of(term, "bob")
    row = ["ann", term.classroom.student("bob").variant, *worked(bob.givens, bob.key["v"])]
    path = sheet(term, row, header=("id", "variant", "1.4 v", "1.4 H", "1.4 eta"))
    assert "sheet's variant" in term.run("mark", "--from", path).err
    assert term.totals() == {"ann": 3}


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        (datetime(2030, 5, 1), "date"),
        ("01.май", "date"),
        ("1..2", "not a number"),
        ("1e999", "not a number"),
        ("1,250", "either 1250 or 1.250"),
    ],
)
def test_one_bad_cell_and_nothing_is_entered(term, tmp_path, typed, cause):
    book = openpyxl.Workbook()
    for row in (["id", "1.4:v"], ["ann", 1.25], ["bob", typed]):
        book.active.append(row)
    book.save(tmp_path / "answers.xlsx")
    ran = hydrocourse("mark", term.root, term.name, "--from", tmp_path / "answers.xlsx")
    assert ran.status == 1 and "row 3: 1.4:v" in ran.err and cause in ran.err
    assert not term.totals()


def test_every_kind_of_answer_can_be_typed():
    ids = ["1.8", "3.9", "process.4.8", "process.4.4", "plant.7.8", "pipeline.A"]
    problems = bank.containing(ids)
    solved = {id_: solved_variant(problems[id_], 1) for id_ in ids}
    frozen = [FrozenProblem.freeze(problems[id_], "ru", [solved[id_][0]], []) for id_ in ids]
    assignment, cells = Assignment("x", "", "ru", frozen), []
    for column in columns_of(assignment):
        value = solved[column.problem.id][1][column.part.name]
        if column.name.count(":") == 2:
            place, half = int(column.name[-1]) - 1, len(value) // 2
            value = [value[:half], value[half:]][place] if "heads" in column.name else value[place]
        if options := list(column.options("ru").values()):
            cells.append(str(options.index(value) + 1))
        else:
            listed = value if isinstance(value, list) else [value]
            cells.append("; ".join(f"{number:.6g}" for number in listed).replace(".", ","))
    table = Table("", [column.title("ru") for column in columns_of(assignment)], [(2, cells)])
    answers = AnswerReader(assignment, table, print).answers(cells)
    for id_ in ids:
        verdicts = mark_paper(problems[id_].rubric, *solved[id_], answers[id_])
        assert {verdict.status for verdict in verdicts} == {"right"}


def statuses(id_, answers):
    problem = bank.containing([id_])[id_]
    givens, key = solved_variant(problem, 1)
    verdicts = mark_paper(problem.rubric, givens, key, answers(givens, key))
    return [verdict.status for verdict in verdicts]


def test_an_absurd_number_carries_nothing_that_could_be_copied():
    assert statuses("1.4", lambda givens, key: {"v": 0.003, "H": givens["h"]})[:2] == ["wrong"] * 2
    assert statuses("1.4", lambda givens, key: {"v": -key["v"] * 2, "H": 1})[:2] == ["wrong"] * 2


@pytest.mark.parametrize(("factor", "status"), [(1.1, "right"), (7.7, "unsupported")])
def test_a_choice_counts_beside_a_number_that_was_worked_out(factor, status):
    def answers(givens, key):
        return {"Re": key["Re"] * factor, "regime": key["regime"]}

    assert statuses("start.3", answers)[-1] == status


def test_later_steps_go_on_from_the_students_own_pump():
    problem = bank.containing(["pipeline.A"])["pipeline.A"]
    rubric, (givens, key) = problem.rubric, solved_variant(problem, 1)
    (design,) = (part for part in rubric.parts if part.name == "pump")
    pumps = map(list, product(*Cheapest(key["pump"]).choices))
    own = next(p for p in pumps if p != key["pump"][:2] and design.credit(p, key["pump"]) == 1)
    work = {**rubric.reference.run(givens, {"pump": own}).answers, "pump": own}
    assert abs(work["Q_A"] / key["Q_A"] - 1) > 0.03
    later = [v for v in mark_paper(rubric, givens, key, work) if v.part.name != "heads"]
    assert all(verdict.credit == 1 for verdict in later)
