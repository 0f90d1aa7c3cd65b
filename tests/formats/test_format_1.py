"""A class, its handouts and a lab journal as commit 636d308 stored them. Never remake the archive.

Its students are made up. Ann is right everywhere. In `hw`, Bob takes a diameter for a radius and
is late, 007 types Ann's numbers, Dan sends a PDF and Eve nothing. Elsewhere Bob types Ann's.
"""

import json
import shutil
import zipfile

import pytest

from grader.assignment.frozen import Assignment
from hydrokit import check, open_chapter, results, set_variant
from hydrokit.rig import open_lab
from tests.formats.archive import unpacked
from tests.grader.term import Term, succeed

TOTALS = {
    "hw": {"ann": 18.5, "bob": 11.2, "007": 5.0},
    "curves": {"ann": 8.0, "bob": 3.0},
    "pipe": {"ann": 20.0, "bob": 7.5},
    "lab": {"ann": 15.0},
    "design": {"ann": 9.0, "bob": 0.0},
}


@pytest.fixture
def stored(tmp_path):
    return unpacked("format-1.tar.xz", tmp_path)


def test_the_marks_are_exported_as_they_were_with_no_grading(stored):
    succeed("export", stored / "class", "--output", stored / "today.csv")
    assert (stored / "today.csv").read_bytes() == (stored / "marks.csv").read_bytes()


@pytest.mark.parametrize("name", TOTALS)
def test_running_the_work_again_gives_the_same_marks(stored, name):
    term = Term(stored / "class", name)
    term.run("grade", "--force", "--jobs", "1")
    assert term.totals() == TOTALS[name]


def test_the_old_carrying_rules_hold_until_refresh_is_applied(stored):
    term = Term(stored / "class", "hw")
    shown = term.run("refresh").out
    assert "правила переноса ошибки" in shown
    assert {line.split()[0] for line in shown.splitlines() if "→" in line} == {"007"}
    term.run("grade", "--force", "--jobs", "1")
    assert term.totals() == TOTALS["hw"]
    term.run("refresh", "--apply")
    totals = term.totals()
    assert totals.pop("007") < TOTALS["hw"]["007"] and totals.items() < TOTALS["hw"].items()


@pytest.mark.parametrize("name", ["lab", "curves", "pipe"])
def test_refresh_asks_for_nothing_that_was_added_to_a_problem_since(stored, name):
    term = Term(stored / "class", name)
    points = Assignment.load(term.classroom, name).max_scores
    term.run("refresh", "--apply")
    assert Assignment.load(term.classroom, name).max_scores == points
    assert term.totals()["ann"] == TOTALS[name]["ann"]


def test_a_latecomer_joins_and_nothing_is_lost(stored):
    term = Term(stored / "class", "hw")
    (stored / "late.csv").write_text("id,last_name,first_name\nfay,Sample,Fay\n", "utf-8")
    succeed("roster", term.root, stored / "late.csv")
    (stored / "fay.ipynb").write_bytes(term.notebook())
    term.run("collect", stored / "fay.ipynb", "--time", "2030-03-02 10:00")
    term.run("grade")
    assert term.totals() == TOTALS["hw"] | {"fay": 17 - 1.9}
    term.run("feedback")
    term.run("report")
    assert "Коротко, но верно." in term.page("ann")
    attempts = term.run("collect", "--attempts").out.splitlines()
    assert [line[:7] for line in attempts[:2]] == ["  ann=1", "* ann=2"]
    assert "Продление: 007 до 2030-03-08 23:59" in term.run("adjust").out


def test_the_handout_shows_its_own_variants(stored, monkeypatch, capsys):
    with zipfile.ZipFile(stored / "class" / "handouts" / "hw.zip") as handout:
        handout.extract("hw.json", stored)
    monkeypatch.chdir(stored)
    open_chapter("ch1", "en", handout="hw.json")
    set_variant(2)
    check("own.1", lambda h: 9.81 * h)
    assert "✓ p = 29.43" in capsys.readouterr().out
    frozen = json.loads((stored / "class/frozen/hw/assignment.json").read_bytes())["problems"][-1]
    assert results("own.1") == pytest.approx(frozen["givens"][1] | frozen["keys"][1])
    set_variant(0)


@pytest.mark.parametrize("kept", ["lab1.journal.json", "class/submitted/ann/lab/lab.ipynb"])
def test_the_journal_opens_from_the_spare_copy_and_from_the_notebook(stored, monkeypatch, kept):
    (stored / "desk").mkdir()
    shutil.copy(stored / kept, stored / "desk")
    monkeypatch.chdir(stored / "desk")
    monkeypatch.setattr("hydrokit.rig.lab._opened", {})
    open_chapter("lab1")
    set_variant(1)
    journal = open_lab("lab1").journal
    set_variant(0)
    assert len(journal.runs) == 12
    assert journal.to_json() == json.loads((stored / "lab1.journal.json").read_bytes())


def test_the_journal_still_fits_its_rig(stored):
    term = Term(stored / "class", "lab")
    term.run("grade", "--force", "--jobs", "1")
    term.run("feedback")
    assert "Показания соответствуют установке варианта 1." in term.page("ann")
