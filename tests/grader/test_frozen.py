"""Students who were released together are marked alike, whatever changes in the course."""

import json

from grader.assignment.frozen import Assignment
from grader.classroom import Classroom
from grader.grading.run import grade
from solutions.judge import Judge
from tests.grader.term import AUTOMATIC_POINTS, ROSTER, succeed


def test_a_change_of_physics_waits_for_refresh(term):
    # The class was released when g was 5 % larger than it is in today's hydrokit.
    path = term.root / "frozen" / "hw" / "assignment.json"
    stored = json.loads(path.read_bytes())
    stored["physics"]["constants.py"] = stored["physics"]["constants.py"].replace("9.81", "10.3")
    path.write_text(json.dumps(stored), "utf-8")
    earlier = Assignment.as_released(term.classroom, "hw")
    stored["problems"] = [problem.with_keys().to_json() for problem in earlier.problems]
    path.write_text(json.dumps(stored), "utf-8")
    depth = stored["problems"][-1]
    assert round(depth["keys"][0]["p"] / depth["givens"][0]["h"], 6) == 10.3

    term.hand_in("dan", term.notebook())  # he imports g
    term.hand_in("ann", term.notebook(("1000 * g * h", "1000 * 10.3 * h")))
    term.run("grade")
    assert term.totals()["dan"] == term.totals()["ann"] == AUTOMATIC_POINTS

    shown = term.run("refresh").out
    assert "hydrokit's formulas or tables" in shown
    assert "ann  own.1  1 → 0" in shown and "dan" not in shown
    assert term.totals()["ann"] == AUTOMATIC_POINTS
    term.run("refresh", "--apply")
    assert (term.totals()["dan"], term.totals()["ann"]) == (AUTOMATIC_POINTS, AUTOMATIC_POINTS - 1)
    assert "as they were released" in term.run("refresh").out


def test_new_rules_of_carrying_reach_the_whole_class_at_once(term):
    before, path = term.totals(), term.root / "results" / "bob" / "hw.json"
    stored = json.loads(path.read_bytes())
    del stored["record"]["rules"]  # as an earlier judge left it, which carried nothing
    for mark in stored["record"]["marks"]["1.4"].values():
        mark[:2] = ("wrong", 0) if mark[0] == "carried" else mark[:2]
    path.write_text(json.dumps(stored), "utf-8")
    summary = grade(term.classroom, "hw", students=["ann"], jobs=1)
    assert (summary.ran, summary.rejudged, summary.unchanged) == ([], ["bob"], ["ann"])
    assert term.totals() == before
    assert grade(term.classroom, "hw", students=["ann"], jobs=1).rejudged == []


def test_a_function_that_stops_on_its_own_numbers_only_is_judged_on_the_others(term):
    problem = next(p for p in Assignment.load(term.classroom, "hw").problems if p.id == "1.4")
    own = problem.judge(term.classroom.student("dan").variant).givens
    start = problem.rubric.reference.sources[0].splitlines()[1]
    stop = f"    assert ({', '.join(own)}) != {tuple(own.values())}\n{start}"
    term.hand_in("dan", term.notebook((start, stop)))
    path = term.root / "results" / "dan" / "hw.json"
    for _ in range(2):
        assert grade(term.classroom, "hw", jobs=1).ran == ["dan"]
        stored = json.loads(path.read_bytes())
        first, *rest = (mark[0] for mark in stored["record"]["marks"]["1.4"].values())
        assert (first, set(rest)) == ("invalid", {"carried"})
        stored["record"] |= {"rules": 0, "trials": {}}  # as an earlier version left it
        path.write_text(json.dumps(stored), "utf-8")


def test_a_problem_that_fails_in_the_judge_stops_no_other(term, monkeypatch):
    before, carry = term.totals(), Judge._carry

    def failing(judge, *arguments):
        return 1 / 0 if judge.rubric.id == "1.4" else carry(judge, *arguments)

    monkeypatch.setattr(Judge, "_carry", failing)
    ran = term.run("grade", "--force")
    assert "Problem 1.4 failed in the judge (ZeroDivisionError" in ran.out + ran.err
    assert term.totals()["ann"] == before["ann"]
    assert AUTOMATIC_POINTS - 3 <= term.totals()["bob"] < before["bob"]


def test_each_new_class_has_its_own_numbers_unless_a_seed_is_given(tmp_path):
    (tmp_path / "roster.csv").write_text(ROSTER, "utf-8")
    for name, *options in (["a"], ["b"], ["c", "--seed", "hydrocourse"]):
        succeed("init", tmp_path / name, "--roster", tmp_path / "roster.csv", *options)
    a, b, c = (Classroom(tmp_path / name).settings.seed for name in "abc")
    assert len({a, b, c}) == 3 and c == "hydrocourse"


def test_feedback_gives_the_tolerance_and_why_a_part_was_carried(term):
    term.run("feedback")
    page = " ".join(term.page("bob").split())
    assert "1 %" in page and ("follows rightly from your" in page or "already cost you" in page)
