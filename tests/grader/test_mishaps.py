"""What happens in a real term between one command and the next."""

import csv
import io
import json
import zipfile
from dataclasses import replace

import pytest

from grader.building.locations import student_notebook_path
from grader.building.typesetting import inline
from hydrokit.submission.reader import Release, read_submission
from tests.grader.term import AUTOMATIC_POINTS as FULL
from tests.grader.term import OWN_PROBLEM, Term, hydrocourse, succeed

EXPORTED = {"ann": str(FULL), "bob": str(FULL - 1), "007": "0", "dan": ""}


def exported(term):
    ran = succeed("export", term.root)
    return {row["id"]: row["hw"] for row in csv.DictReader(io.StringIO(ran.out))}, ran.err


def change_bobs_variant(term):
    students = term.classroom.students
    term.classroom.save_students(
        [*(students | {"bob": replace(students["bob"], variant=9)}).values()]
    )


@pytest.mark.parametrize(
    "change",
    [
        lambda term: term.hand_in("bob", term.notebook()),
        change_bobs_variant,
        lambda term: term.run("adjust", "--late-penalty", 10),
        lambda term: (term.root / "results/bob/hw.json").write_bytes(b'{"format": 1}'),
    ],
    ids=["resubmission", "variant", "lateness", "record"],
)
def test_a_stale_mark_is_neither_exported_nor_shown(term, change):
    term.run("feedback")
    change(term)
    marks, told = exported(term)
    assert marks == EXPORTED | {"bob": ""} and "since `grade` ran, so left out: bob." in told
    term.run("feedback")
    assert {page.parts[-3] for page in term.root.glob("feedback/*/hw/*.html")} == {"ann", "007"}


def test_an_extension_reaches_the_export_only_through_grade(term):
    term.run("adjust", "--late-penalty", 12.5)
    term.run("grade")
    assert exported(term)[0]["bob"] == str(FULL - 1 - 4)
    term.run("extend", "bob", "2030-03-09")
    assert exported(term)[0]["bob"] == ""
    term.run("grade")
    assert exported(term)[0] == EXPORTED


def test_a_manual_mark_is_flagged_when_its_points_or_its_code_change(term):
    term.mark_by_hand("ann", "written_own_1", 2)
    term.mark_by_hand("bob", "check_1_4", 3)
    term.mark_by_hand("bob", "check_1_2", 1)
    term.run("adjust", "--points", "own.1:written=1")
    term.hand_in("bob", term.notebook(("(d / 1000) ** 2 / 4", "(d / 1e3) ** 2")))
    term.run("grade")
    flagged = [
        (id_, cell, score.manual_score)
        for id_, result in term.results().items()
        for cell, score in result.cells.items()
        if score.needs_manual
    ]
    assert flagged == [("ann", "written_own_1", 2), ("bob", "check_1_4", 3)]
    told = exported(term)[1]
    assert "have changed since: ann, bob." in told and "count as 0" not in told


def test_a_moodle_round_in_a_folder_with_an_odd_name(term, tmp_path):
    term = Term(term.root.rename(tmp_path / "100%41 [a] #1"))
    sent = {
        "Dan Sample_41": term.notebook(
            answer_1_2="def solve_1_2(Q, H, eta):\n    return {'N_u': '\\ud800'}"
        ),
        "Вера Образцова_42": json.dumps({"cells": [{"source": "print(1)"}]}),
    }
    with zipfile.ZipFile(tmp_path / "all.zip", "w") as archive:
        for sender, data in sent.items():
            archive.writestr(f"{sender}_assignsubmission_file/дз.ipynb", data)
    term.run("collect", tmp_path / "all.zip", "--use", "007=2")
    assert "007 was NOT graded: It has none of this assignment's" in term.run("grade").err
    shown = term.classroom.notebook("autograded", "hw", "dan").read_bytes()
    assert "\ud800" not in json.dumps(json.loads(shown), ensure_ascii=False)
    packed = term.run("feedback", "--pack", "moodle").out.splitlines()[-1]
    with zipfile.ZipFile(packed) as archive:
        assert archive.namelist() == ["Dan Sample_41_assignsubmission_file_hw-feedback.html"]
    sheet = tmp_path / "sheet.csv"
    sheet.write_bytes(b"Identifier,Grade,Maximum grade\nParticipant 41,,100\nParticipant 42,,100\n")
    filled = succeed("export", term.root, "--format", "moodle", "--template", sheet).out
    assert filled.splitlines()[1:] == ["Participant 41,75.00,100", "Participant 42,,100"]


@pytest.mark.parametrize(
    ("file", "command"),
    [
        ("class.json", "report"),
        ("students.json", "report"),
        ("frozen/hw/assignment.json", "report"),
        ("frozen/hw/policy.json", "adjust"),
        ("attempts/dan/hw/attempts.json", "feedback"),
        ("gradebook.db", "adjust"),
    ],
)
def test_a_damaged_file_is_named(term, file, command):
    path = term.root / file
    path.parent.mkdir(parents=True, exist_ok=True)
    for content in (b"[null]", b'{"format": 1}'):
        path.write_bytes(content)
        ran = hydrocourse(command, term.root, "hw")
        assert ran.status == 1 and str(path) in ran.err


@pytest.mark.parametrize(
    ("edits", "said"),
    [
        ({'"own.1"': '"моя.1"', "own_1": "моя_1"}, "Latin letters"),
        ({'"own.1"': '"1_4"', "own_1": "1_4"}, "both be answered by solve_1_4"),
        ({'title=Text("Depth", "Глубина")': 'title="Depth"'}, "in place of 'Depth'"),
        ({'"kPa"': '"kПа"'}, "'kПа' of p is unknown"),
    ],
)
def test_a_faulty_own_problem_is_not_released(term, edits, said):
    source = OWN_PROBLEM
    for old, new in edits.items():
        source = source.replace(old, new)
    (term.root / "problems" / "depth.py").write_text(source, encoding="utf-8")
    own_id = edits.get('"own.1"', "own.1").strip('"')
    ran = hydrocourse("release", term.root, "ch1", "--problems", f"1.4,{own_id}")
    assert ran.status == 1 and said in ran.err


def test_a_formula_that_cannot_be_typeset_is_shown_as_typed():
    assert "<code>a&lt;x^</code>" in inline("$a<x^$")


@pytest.mark.parametrize("option", [("--late-penalty", "nan"), ("--due", "0001-01-01")])
def test_an_absurd_rule_is_refused(graded_once, option):
    assert hydrocourse("adjust", graded_once.root, "hw", *option).status == 2


def test_a_lessons_sample_attempt_is_not_taken_for_the_students_answer():
    released = student_notebook_path("start", "en").read_bytes()
    submission = read_submission(released, Release(json.loads(released)))
    assert (submission.code({})[0], submission.repairs) == ({}, [])


@pytest.mark.parametrize("name", ["con", "AUX", "com1", "lpt²", "hw."])
def test_a_name_that_windows_cannot_store_is_refused(term, name):
    ran = hydrocourse("release", term.root, "ch1", "--problems", "1.2", "--name", name)
    assert ran.status == 2 and repr(name) in ran.err


@pytest.mark.parametrize("call", ["teams pipeline", "history CH2", "term --weight ch1=2"])
def test_a_chapter_that_is_not_released_is_no_slip_of_the_pen(graded_once, call):
    command, *words = call.split()
    ran = hydrocourse(command, graded_once.root, *words)
    assert ran.status == 2 and "`release` it first. Released so far: hw." in ran.err
