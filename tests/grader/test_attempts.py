"""Which attempt earns the marks, for a student alone and in a team."""

import csv
import re
import subprocess
import sys
from types import SimpleNamespace

import pytest
from traitlets.config import Configurable

from grader.assignment.frozen import Assignment
from grader.collect import collect
from grader.files import write_atomically
from grader.gradebook.book import url_for_nbgrader
from grader.gradebook.log import read_log
from grader.grading.graded import current_scores
from grader.pages.report import write_report
from tests.grader.term import AUTOMATIC_POINTS as FULL

SLIP = ("(d / 1000) ** 2 / 4", "(d / 1000) ** 2")  # costs a point
ON_TIME, LATE = "2030-03-01 12:00", "2030-03-04 12:00"


@pytest.fixture
def send(term, tmp_path):
    """Three days late cost 4.8 points."""
    term.run("adjust", "--late-penalty", "10")

    def collected(student_id, time, data, name="work.ipynb"):
        write_atomically(tmp_path / time[:10] / student_id / name, data)
        return collect(term.classroom, term.name, tmp_path / time[:10], time=time)

    return collected


def total(term, student_id="dan", grade=True):
    if grade:
        term.run("grade", "--student", student_id)
    return current_scores(term.classroom, term.name).results[student_id].total


def test_a_late_correction_counts_only_while_it_earns_more(term, send):
    send("dan", ON_TIME, term.notebook(SLIP))
    assert send("dan", LATE, term.notebook()).corrected_late == ["dan"]
    said = term.run("grade", "--student", "dan").out
    assert total(term, grade=False) == FULL - 1
    term.run("feedback", "--student", "dan", "--no-tutor")
    for told in (said, term.page("dan")):
        assert "Attempt 1 counts" in told and "days late: 3): 9.2, after 4.8 off" in told
    assert "dan" in send("dan", LATE, term.notebook()).unchanged
    assert total(term, grade=False) == FULL - 1
    for command, expected in [
        (("adjust", "--late-penalty", "1"), FULL - 0.48),
        (("adjust", "--late-penalty", "10"), FULL - 1),
        (("extend", "dan", "2030-03-05"), FULL),
        (("extend", "dan", "none"), FULL - 1),
        (("collect", "--use", "dan=2"), FULL - 4.8),
        (("collect", "--use", "dan=auto"), FULL - 1),
        (("adjust", "--due", "2030-03-09"), FULL),
    ]:
        term.run(*command)
        assert total(term, grade=False) is None, command  # an old mark is not exported
        assert "Ran: 0" in term.run("grade", "--student", "dan").err
        assert total(term, grade=False) == pytest.approx(expected), command


def test_a_worse_late_notebook_put_in_by_nbgrader_costs_nothing(term):
    term.hand_in("ann", term.notebook(SLIP), "2030-03-04 12:00:00")
    assert total(term, "ann") == FULL


def test_a_module_sent_again_late_costs_nothing(term, send):
    uses = ("p = 1000 * g", "from mine import rho; p = rho * g")
    send("dan", ON_TIME, term.notebook(uses))
    send("dan", ON_TIME, "rho = 1", "mine.py")
    send("dan", LATE, "rho = 1000", "mine.py")
    assert total(term) == FULL - 1
    term.run("extend", "dan", "2030-03-05")
    assert total(term) == FULL


@pytest.mark.parametrize(("early", "mark"), [({}, 0), ({"written_own_1": "No idea."}, 1)])
def test_late_words_are_marked_and_can_only_add(term, send, early, mark):
    term.run("adjust", "--late-penalty", "1")
    send("dan", ON_TIME, term.notebook(**early))
    total(term)
    if mark:
        term.run("mark", "dan", "--points", f"own.1:written={mark}")
    send("dan", LATE, term.notebook(written_own_1="Water has weight."))
    assert total(term) == FULL + mark and term.results()["dan"].needs_manual
    assert read_log(term.root, term.name, "dan")[-1].after == FULL + mark
    assert dan_by_our_export_step(term) == pytest.approx(FULL + mark)
    for points, expected in [(2, FULL + 2 - 0.48), (0, FULL + mark)]:
        term.run("mark", "dan", "--points", f"own.1:written={points}")
        assert total(term, grade=False) == total(term) == pytest.approx(expected)


def by_nbgrader(term):
    words = [sys.executable, "-X", "utf8", "-m", "nbgrader", "export"]
    subprocess.run(words, cwd=term.root, check=True)
    return exported_scores(term)


def dan_by_our_export_step(term):
    """As `nbgrader export` calls it, without the seconds that nbgrader takes to start."""
    from nbgrader.api import Gradebook

    from grader.nbgrader_steps import Export

    app = Configurable()
    app.coursedir = SimpleNamespace(root=term.root)
    with Gradebook(url_for_nbgrader(term.root)) as book:
        Export(parent=app, student=["dan"], to=str(term.root / "grades.csv")).export(book)
    return exported_scores(term)["dan"]


def exported_scores(term):
    rows = csv.DictReader((term.root / "grades.csv").read_text("utf-8").splitlines())
    return {row["student_id"]: float(row["score"]) for row in rows}


def test_paper_work_is_a_floor_in_nbgraders_export_too(term, send):
    term.run("mark", "dan", "--points", "all=12")
    send("dan", LATE, term.notebook())
    assert total(term) == 12 == dan_by_our_export_step(term)


def typed_in(term, variant):
    """own.1 is answered with the number that is right for this variant alone."""
    key = Assignment.load(term.classroom, term.name).problems[-1].keys[variant - 1]["p"]
    own = {"variant": f"set_variant({variant})", "written_own_1": "Water has weight."}
    return term.notebook(("1000 * g * h / 1000", str(key)), **own)


def test_a_team_has_one_notebook_one_variant_and_one_mark_for_words(term, send):
    term.run("teams", "--team", "007,dan")  # variants 3 and 4
    send("dan", ON_TIME, typed_in(term, 4))
    send("007", "2030-03-01 13:00", term.notebook(SLIP, written_own_1="Water has weight."))
    term.run("grade")
    term.run("mark", "dan", "--points", "own.1:written=2", "--comment", "Well put.")
    assert [total(term, one, grade=False) for one in ("007", "dan")] == [FULL + 2] * 2
    assert not term.results()["007"].needs_manual
    assert read_log(term.root, term.name, "007")[-1][4:6] == (FULL, FULL + 2)
    assert by_nbgrader(term) == term.totals()
    term.run("feedback", "--student", "007", "--no-tutor")
    assert "variant 4 · as a team" in term.page("007") and "Well put." in term.page("007")
    report = write_report(term.classroom, term.name, tutor=False).read_text(encoding="utf-8")
    assert not re.search("Вера and Sample Dan|fit variant", report)
    term.run("mark", "007", "--points", "own.1:written=1")
    assert [total(term, one, grade=False) for one in ("007", "dan")] == [FULL + 1, FULL + 2]
    term.run("teams", "--alone", "007")
    assert total(term, "007") == FULL - 1 + 1


def test_a_worse_notebook_in_the_teams_name_costs_no_member_anything(term, send):
    term.run("teams", "--team", "Pumps=007,dan")
    send("dan", ON_TIME, term.notebook())
    send("Pumps", "2030-03-01 13:00", term.notebook(SLIP))
    assert [total(term, one) for one in ("007", "dan")] == [FULL, FULL]


def test_a_team_gains_nothing_from_an_outsiders_variant(term, send):
    term.run("teams", "--team", "007,dan")
    send("dan", ON_TIME, typed_in(term, 1))
    assert total(term) == FULL - 1


def test_marks_for_anothers_notebook_go_with_it_and_those_for_paper_stay(term, send, tmp_path):
    term.run("mark", "dan", "--points", "1.4=2,5")
    (tmp_path / "work.ipynb").write_bytes(term.notebook(written_own_1="Water has weight."))
    told = term.run("collect", tmp_path / "work.ipynb", "--match", "work.ipynb=dan").out
    assert "no hand-in time, and so no late penalty: dan" in told
    term.run("grade", "--student", "dan")
    term.run("mark", "dan", "--points", "own.1:written=2", "--comment", "Well put.")
    term.run("collect", tmp_path / "work.ipynb", "--match", "work.ipynb=007")
    assert total(term, grade=False) == 2.5 and not term.results()["dan"].comments
    assert read_log(term.root, term.name, "dan")[-1][4:6] == (FULL + 1.5, 2.5)
    term.hand_in("dan", term.notebook(written_own_1="No idea."))
    assert total(term) == FULL - 0.5
