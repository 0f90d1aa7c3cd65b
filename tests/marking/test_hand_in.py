"""`ready_to_hand_in`, after some cells have been run here and others saved."""

import importlib.util
import json
import sys
import zipfile

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_notebook
from nbgrader.utils import compute_checksum
from nbgrader.validator import Validator

from hydrokit import open_chapter, ready_to_hand_in
from hydrokit.hand_in.imitation import COURSE_LIBRARIES
from hydrokit.hand_in.released import bare_copy
from hydrokit.selfcheck import session
from solutions.notebooks.conventions import KERNEL, nbgrader_metadata
from tests.grader.habits import HABITS, spelled_out

SETUP = "from hydrokit import check, g, open_chapter\nimport numpy as np"
READY = "The saved file mine.ipynb holds all that you have checked.\n"
RHO, ANSWER = "rho_w = 1000\n---\n", "WITH_RHO\n---\nCHECK"


@pytest.fixture
def advice(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(session, "session", session.Session())
    monkeypatch.setenv("JPY_SESSION_NAME", str(tmp_path / "mine.ipynb"))
    monkeypatch.chdir(tmp_path)
    monkeypatch.syspath_prepend(tmp_path)
    open_chapter("ch1")

    def said(run, saved=None, files=()):
        for name, text in dict(files).items():
            (tmp_path / name).parent.mkdir(exist_ok=True)
            (tmp_path / name).write_text(text, encoding="utf-8")
        importlib.invalidate_caches()
        texts = (spelled_out(text, tmp_path.as_posix()) for text in (run, saved or run))
        run, saved = ([SETUP, *text.split("\n---\n")] for text in texts)
        exec("\n".join(run), {"__name__": "__main__"})
        cells = [{"cell_type": "code", "source": source} for source in saved]
        (tmp_path / "mine.ipynb").write_text(json.dumps({"cells": cells}), encoding="utf-8")
        capsys.readouterr()
        ready_to_hand_in()
        return capsys.readouterr().out

    yield said
    for name in ("mine", "mine.power"):
        sys.modules.pop(name, None)


@pytest.mark.parametrize(
    "cells",
    [
        HABITS["own_decorator"].cells,
        HABITS["helper_from_a_factory"].cells,
        HABITS["constant_reused_later"].cells,
        "import yaml, pytest\nopen('unused.txt').close()\nDEF\n    WRONG\nCHECK",
        "DEF\n    return {'N_u': 7.5, 'N': 10.2}\nCHECK",
    ],
    ids=["decorator", "factory", "constant", "wrong, as it was seen to be", "on paper"],
)
def test_no_false_alarm(advice, cells):
    saved = cells + "\n---\n%matplotlib inline\n---\n1 +"
    assert advice(cells, saved, {"unused.txt": ""}) == READY


@pytest.mark.parametrize(
    ("saved", "said"),
    [
        ("from math import *\n---\n" + ANSWER, "It uses rho_w, which no saved cell defines"),
        ("rho_w = 100\n---\n" + ANSWER, "rho_w, which is 1000 here, but 100 when"),
        ("def solve_1_2(Q, H, eta, rho_w=rho_w):\n    RIGHT\nCHECK", "It uses rho_w, which no"),
        (RHO, "No saved cell defines solve_1_2"),
        ("DEF\n    WRONG\nCHECK", "gives N_u = 0.9\xa0kW, where your check showed 8.829"),
        ("DEF\n    return {'N_u': ..., 'N': ...}", "gives no answer for N_u. Save"),
        ("import subprocess\nsubprocess.run('none')\nDEF\n    subprocess.run('none')", "programs"),
    ],
    ids=["deleted", "older", "default", "no answer", "changed", "not saved", "forbidden"],
)
def test_each_difference_is_named(advice, saved, said):
    heading, line = advice(RHO + ANSWER, saved).splitlines()
    assert (
        heading == "Before you hand in mine.ipynb" and line.startswith("  ✗ 1.2") and said in line
    )


def test_a_typed_in_practice_number_is_named(advice):
    assert "does not depend on eta" in advice("DEF\n    eta = 75\n    RIGHT\nCHECK")


def test_work_that_this_kernel_has_not_checked_is_looked_over_too(advice):
    assert advice("pass", "ANSWER") == READY
    assert "not right in the saved file: 1.2." in advice("pass", "DEF\n    WRONG")


def test_lesson_code_that_the_grader_puts_back_raises_no_alarm(advice, monkeypatch, tmp_path):
    lesson = [SETUP, "rho_w = 1000", spelled_out("CHECK")]
    released = json.dumps({"cells": [{"id": "a", "source": source} for source in lesson]})
    (tmp_path / "hw.json").write_bytes(bare_copy(released.encode()))
    monkeypatch.setattr("hydrokit.submission.handed_out.COPIES", tmp_path)
    session.session.handout = "hw.json"
    assert advice(RHO + ANSWER, ANSWER) == READY


def test_a_library_beyond_the_courses_is_named(advice):
    said = advice("import pytest\nrho_w = pytest.approx(1000).expected\n---\n" + ANSWER)
    assert "◐ pytest is not one of the course's libraries" in said and "✗" not in said


@pytest.mark.parametrize("habit", ["own_package", "table_by_its_full_path", "file_with_a_fallback"])
def test_the_files_that_are_needed_are_packed(advice, habit, tmp_path):
    cells, files = HABITS[habit]
    said = advice(cells, files=files | {"private.txt": "", "unused.py": ""})
    assert said.startswith("Hand in mine-hand-in.zip, not the notebook alone.")
    with zipfile.ZipFile(tmp_path / "mine-hand-in.zip") as packed:
        assert set(packed.namelist()) == {"mine.ipynb", *files}


def test_the_courses_libraries_are_installed_with_it():
    assert [name for name in COURSE_LIBRARIES if not importlib.util.find_spec(name)] == []


def test_nbgraders_validate_fails_a_blank_answer_and_passes_a_right_one(tmp_path):
    def graded(text, label):
        marks = nbgrader_metadata(label, solution=False, points=2)
        return new_code_cell(spelled_out(text), metadata={"nbgrader": marks})

    cells = [
        new_code_cell(SETUP + "\nimport warnings\nopen_chapter('ch1')"),
        graded("DEF\n    return {'N_u': ..., 'N': ...}\nCHECK", "blank"),
        graded("DEF\n    warnings.warn('careful')\n    RIGHT\nCHECK", "right"),
    ]
    for cell in cells[1:]:
        cell.metadata.nbgrader.checksum = compute_checksum(cell)
    nbformat.write(new_notebook(cells=cells, metadata={"kernelspec": KERNEL}), tmp_path / "a.ipynb")
    [failed] = Validator().validate(str(tmp_path / "a.ipynb"))["failed"]
    assert "..." in failed["source"] and "N_u — not answered yet" in failed["raw_error"]
