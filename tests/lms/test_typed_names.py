"""Wherever the instructor types a student, the same words mean the same student."""

import pytest

from grader.errors import WrongCall
from grader.roster.directory import typed_id
from tests.lms.conftest import make_notebook, submitted


@pytest.mark.parametrize(
    "typed",
    [
        *("S02", " petr@example.org", "петр примеров", "Примеров", "ПРИМЕРОВ П.И.", "Примеров ПИ"),
        *("П. И. Примеров", "Primerov Petr", "Примеров (староста)", "Примеров\xa0Пётр  Ильич"),
    ],
)
def test_an_id_an_address_a_name_or_a_surname_will_do(classroom, typed):
    assert typed_id(classroom, typed) == "s02"


@pytest.mark.parametrize(
    "typed",
    ["Примеров Аркадий", "примеров п.с.", "Примерова", "Sample Zed", "Twin Sam", "Alex", "s2", ""],
)
def test_a_namesake_or_a_part_of_a_name_is_nobody(classroom, typed):
    with pytest.raises(WrongCall):
        typed_id(classroom, typed)


def test_a_stray_is_matched_by_name(classroom, run, saved):
    run("collect", "ch1", saved("work.ipynb", make_notebook(1)))
    run("collect", "ch1", "--match", "work.ipynb=Примеров", "--use", "Примеров Пётр=1")
    assert submitted(classroom).keys() == {"s02"}
