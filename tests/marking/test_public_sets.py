"""A tick means a mark: `check` tries the public sets, and says when only the practice one holds."""

import pytest

from hydrokit.selfcheck.sheet import BUILT_IN, Sheet
from hydrokit.selfcheck.trying import try_function
from solutions.bank import everything
from solutions.public_sets import public_sets
from solutions.reference import adapted

SHEETS = [Sheet.load(BUILT_IN / f"{chapter}.json") for chapter in ("ch1", "ch3")]
ENTRIES = {entry.id: entry for sheet in SHEETS for entry in sheet.entries}


def tried(problem_id, old=None, new=None, function=None):
    entry, solve = ENTRIES[problem_id], everything()[problem_id].solve
    function = function or (adapted(solve, old, new) if old else solve)
    return try_function(entry, entry.tasks[0], function)


def test_right_work_is_right_on_every_set():
    found = tried("1.15")
    assert [verdict.status for verdict in found.verdicts] == ["right"] * 3
    assert (found.sets, found.caution, found.counterexample) == (4, None, None)


def test_a_typed_in_practice_number_is_named():
    found = tried("1.15", "(eta / 100)", "0.7")
    assert [(v.status, v.credit) for v in found.verdicts[:2]] == [("right", 1), ("not_always", 0)]
    assert found.caution.en.endswith("does not depend on eta.")
    assert found.counterexample[0]["eta"] != 70


@pytest.mark.parametrize(
    ("problem_id", "old", "new"),
    [
        ("1.11", "z + ", ""),
        ("1.10", "v_d**2 - v_s**2", "v_d**2 + v_s**2"),
        ("1.16", "+ zeta", "+ zeta + 1"),
        ("3.19", "1000, H)", "1000, h)"),
    ],
)
def test_a_term_that_the_practice_numbers_hide_is_caught(problem_id, old, new):
    found = tried(problem_id, old, new)
    assert "not_always" in {verdict.status for verdict in found.verdicts} and found.caution


def test_a_failure_on_other_numbers_is_no_tick():
    found = tried("1.15", "rho = 1000", "rho = {1: 1000}[Q]")
    assert {verdict.status for verdict in found.verdicts} == {"not_always"}


def test_only_the_practice_run_prints(capsys):
    tried("1.15", "rho = 1000", "rho = 1000; print(Q)")
    assert capsys.readouterr().out == "1\n"


def test_no_public_set_is_a_students_variant():
    problem = everything()["1.15"]
    usual = public_sets(problem)
    others = public_sets(problem, taken=usual)
    assert len(others) == 4 and not any(givens in usual for givens in others)
    for name, value in problem.rubric.practice.items():
        assert any(givens[name] != value for givens in others)
