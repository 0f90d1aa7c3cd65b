"""Results of format 3; a class, policy and attempts of format 2; and format 1 of the history, the
term's rules, the title page, teams, strays, weighings and answers from paper. Never remake it.

Its students are made up. Bob's late correction earns less than his first attempt. 007 and Dan are
a team whose group has a later deadline. Eve wrote on paper, Fay is excused and Gus has withdrawn.
"""

import pytest

from tests.formats.archive import unpacked
from tests.grader.term import Term, succeed

TOTALS = {"ann": 8.5, "bob": 5.5, "007": 9, "dan": 9, "eve": 1}


@pytest.fixture
def stored(tmp_path):
    return unpacked("format-3.tar.xz", tmp_path)


def test_the_marks_and_the_grades_are_as_they_were_with_no_grading(stored):
    succeed("export", stored / "class", "--assignment", "hw", "--output", stored / "today.csv")
    assert (stored / "today.csv").read_bytes() == (stored / "marks.csv").read_bytes()
    succeed("term", stored / "class", "--output", stored / "today.csv")
    assert (stored / "today.csv").read_bytes() == (stored / "term.csv").read_bytes()
    assert "A made-up institute" in succeed("title", stored / "class").out


def test_its_history_is_read_and_can_be_taken_back(stored):
    term = Term(stored / "class")
    assert "Excused: ill" in term.run("history").out
    assert succeed("undo", term.root).out.startswith("Undone: mark hw 007")
    assert term.totals() == TOTALS | {"007": 7, "dan": 7}


def test_the_same_marks_come_again_and_what_waited_is_matched(stored):
    term = Term(stored / "class")
    succeed("withdraw", term.root, "gus", "--back")
    term.run("collect", "--match", "homework.ipynb=gus")
    term.run("grade", "--force", "--jobs", "1")
    totals = term.totals()
    assert totals.pop("gus") > 0 and totals == TOTALS
