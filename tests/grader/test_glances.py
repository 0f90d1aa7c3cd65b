"""What the desk remembers of the marks is what a fresh reading gives, whatever has changed."""

import os
from types import SimpleNamespace

import pytest

from grader.errors import CourseError
from grader.grading import glances as module
from grader.grading import stamps
from grader.grading.by_question import answers
from grader.grading.glances import glances
from grader.grading.graded import GradedClass, current_scores
from grader.grading.run import grade
from grader.grading.slip_groups import credit_group, slip_groups
from tests.grader.term import succeed


def test_no_change_goes_unseen(term, monkeypatch):
    monkeypatch.setattr(stamps, "SETTLING", 0)
    cache = term.root / ".cache" / "hw.json"
    changes = [
        lambda: term.run("mark", "ann", "--points=own.1:written=1,5"),
        lambda: term.mark_by_hand("bob", "check_1_4", 0.5),
        lambda: term.run("mark", "dan", "--points=all=3"),
        lambda: succeed("undo", term.root),
        lambda: term.run("excuse", "007"),
        lambda: term.run("adjust", "--late-penalty=10"),
        lambda: term.run("adjust", "--due=2030-04-01"),
        lambda: (term.root / "submitted/ann/hw/table.csv").write_text("1"),
        lambda: term.hand_in("bob", term.notebook()),
        lambda: succeed("withdraw", term.root, "ann"),
    ]
    before = glances(term.classroom, "hw", remember=True)
    for change in changes:
        change()
        after = glances(term.classroom, "hw", remember=True)
        fresh = current_scores(term.classroom, "hw").results
        assert after != before
        assert {id_: one[:2] for id_, one in after.results.items()} == {
            id_: (one.status, one.total) for id_, one in fresh.items()
        }
        before = after
    cache.write_text("[1, 2")
    assert glances(term.classroom, "hw", remember=True) == before
    monkeypatch.setattr(module, "_read", None)  # nothing has changed, so nothing is read
    assert glances(term.classroom, "hw") == before


def test_grade_vouches_only_for_work_that_stood_still(term, monkeypatch):
    def change_anns(done, total):
        if done == total:
            term.classroom.notebook("submitted", "hw", "ann").write_text("{}")

    monkeypatch.setattr(stamps, "SETTLING", 0)
    current = grade(term.classroom, "hw", force=True, progress=change_anns).current
    assert "bob" in current and "ann" not in current
    (term.root / ".cache" / "hw.json").unlink(missing_ok=True)
    vouched = glances(term.classroom, "hw", current=current)
    assert vouched == glances(term.classroom, "hw") and vouched.results["ann"].is_out_of_date
    term.run("adjust", "--points=1.4=9")
    assert glances(term.classroom, "hw", current=current).results["bob"].is_out_of_date


def test_a_new_file_is_trusted_sooner_where_the_disk_keeps_fine_times(term, monkeypatch):
    notebook, second = term.classroom.notebook("submitted", "hw", "ann"), 10**9
    now = 4_000_000_000 * second + second // 2
    monkeypatch.setattr(stamps, "time", SimpleNamespace(time_ns=lambda: now))
    for age, is_trusted in ((0.001, False), (0.1, True), (1.5, False), (2.5, True)):
        os.utime(notebook, ns=(now, now - round(age * second)))  # the last two are whole seconds
        assert bool(stamps.stamps(term.classroom, "hw")["ann"]) == is_trusted


def test_a_team_has_one_answer_and_shares_its_mark(term, monkeypatch):
    monkeypatch.setattr(stamps, "SETTLING", 0)
    term.run("teams", "--team=ann,dan")
    term.run("grade")
    first = answers(GradedClass(term.classroom, "hw"), "written_own_1")[0]
    assert [student.id for student in first.students] == ["ann", "dan"]
    assert glances(term.classroom, "hw", remember=True).results["dan"].total == 14
    term.run("mark", "ann", "--points=own.1:written=2")
    assert glances(term.classroom, "hw").results["dan"].total == 16


def test_slips_are_grouped_and_credited_together(term):
    radius, third = ("(d / 1000) ** 2 / 4", "(d / 1000) ** 2"), ("v = flow /", "v = 0.371 * flow /")
    for student, edit in (("007", radius), ("ann", third), ("dan", third)):
        term.hand_in(student, term.notebook(edit))
    asked = []
    stopped = grade(term.classroom, "hw", must_stop=lambda: asked.append(1) or len(asked) > 1)
    assert stopped.ran == ["ann"] and term.totals()["ann"] == 13
    grade(term.classroom, "hw")

    groups = slip_groups(GradedClass(term.classroom, "hw"), "check_1_4")
    kinds = {tuple(m.work.student.id for m in members): kind for kind, members in groups}
    assert kinds.keys() == {("bob", "007"), ("ann", "dan")}
    assert "radius" in kinds["bob", "007"].slip and kinds["ann", "dan"].factor == 0.371

    key = kinds["bob", "007"].key
    with pytest.raises(CourseError, match="has changed"):
        credit_group(term.classroom, "hw", "check_1_4", key, ["bob", "ann"], "3")
    credit_group(term.classroom, "hw", "check_1_4", key, ["bob", "007"], "2,5", "A radius.")
    assert term.totals() == {"ann": 13, "bob": 13.5, "007": 13.5, "dan": 13}
    succeed("undo", term.root)
    assert set(term.totals().values()) == {13}
