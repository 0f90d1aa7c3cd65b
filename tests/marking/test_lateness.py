"""The late policy, and the instructor's own points and tolerances."""

import json
from datetime import datetime, timedelta

import pytest

from grader.assignment.policy import Policy, days_late, grant_extension
from grader.classroom import Classroom, Settings, Student
from grader.collect.submitted import RECEIPT, TIMESTAMP
from grader.errors import WrongCall
from grader.files import write_json
from grader.grading.lateness import lateness
from hydrokit.selfcheck.parts import Number, Whole
from hydrokit.text import Text

DUE = datetime(2030, 3, 1, 18, 0)
ANN = Student("ann", "Sample", "Ann", "", 1)
DAY = timedelta(days=1)


@pytest.mark.parametrize(
    ("seconds", "days"),
    [(-200_000, 0), (0, 0), (59.9, 0), (60, 1), (86_459, 1), (86_460, 2), (10 * 86_400, 10)],
)
def test_each_day_begun_counts_once_the_deadlines_minute_is_over(seconds, days):
    assert days_late(DUE + timedelta(seconds=seconds), DUE) == days


def test_the_penalty_grows_to_its_cap():
    policy = Policy(late_percent=12.5, late_cap_percent=30)
    assert [policy.penalty(days, 17) for days in range(4)] == [0, 2.125, 4.25, 5.1]
    assert Policy().penalty(3, 17) == 0
    assert Policy(late_percent=40).penalty(3, 17) == 17


@pytest.mark.parametrize(
    ("stamp", "flagged", "own", "granted", "due", "expected"),
    [
        ("2030-03-04 12:00:00 UTC", False, {}, None, DUE, (None, 3)),
        ("2030-03-04 12:00:00 UTC", False, {}, DAY, DUE, (DAY, 2)),
        ("2030-03-04 12:00:00 UTC", False, {"ann": "2030-03-03T21+03"}, DAY, DUE, (2 * DAY, 1)),
        ("2030-03-04 12:00:00 UTC", False, {"bob": "2030-03-09T18:00+00:00"}, None, DUE, (None, 3)),
        ("2030-03-04 12:00:00 UTC", False, {"ann": None}, DAY, DUE, (None, 3)),  # withdrawn
        ("2030-03-01 12:00:00 UTC", False, {"ann": "2030-02-01T18:00+00:00"}, None, DUE, (None, 0)),
        ("2030-03-01 12:00:00 UTC", False, {"ann": "2030-03-01T18:00+00:00"}, None, DUE, (None, 0)),
        ("2030-03-01 12:00:00 UTC", True, {}, None, DUE, (None, 0)),  # a time overrules a flag
        ("2030-03-04 12:00:00 UTC", False, {}, None, None, (None, 0)),
        (None, False, {}, None, DUE, (None, 0)),
        (None, None, {}, None, DUE, (None, 0)),
        (None, True, {}, None, DUE, (None, 1)),
        (None, True, {}, DAY, DUE, (DAY, 0)),
        (None, True, {"ann": "2030-03-09T18:00+00:00"}, None, None, (None, 0)),
    ],
)  # fmt: skip
def test_who_is_late(tmp_path, stamp, flagged, own, granted, due, expected):
    if stamp:
        (tmp_path / TIMESTAMP).write_text(stamp, "utf-8")
    if flagged is not None:
        (tmp_path / RECEIPT).write_text(json.dumps({"late": flagged}), "utf-8")
    found = lateness(tmp_path / "hw.ipynb", ANN, Policy(extensions=own), due, granted)
    assert (found.extension, found.days) == expected
    assert found.handed_in == (stamp and datetime.fromisoformat(stamp[:19]))


def test_an_extension_is_stored_in_utc_and_can_be_withdrawn(tmp_path):
    classroom = Classroom.create(tmp_path, Settings("en", "seed", "Europe/Moscow"), [ANN])
    write_json(tmp_path / "frozen/hw/assignment.json", {})
    assert Policy.load(classroom, "hw") == Policy(seconds=10)
    for until, stored in [
        ("2030-03-08", "2030-03-08T20:59:00+00:00"),  # the end of that day
        ("2030-03-08 12:00", "2030-03-08T09:00:00+00:00"),
        ("none", None),
    ]:
        grant_extension(classroom, "hw", "ann", until)
        assert Policy.load(classroom, "hw").extensions == {"ann": stored}
    assert json.loads((tmp_path / "frozen/hw/policy.json").read_bytes())["format"] == 2
    with pytest.raises(WrongCall):
        grant_extension(classroom, "hw", "bob", "2030-03-08")


def test_points_and_tolerances_reach_only_their_own_part():
    head, size = Number("H", "m", Text("", "")), Whole("d", "mm", Text("", ""))
    policy = Policy(points={"1.4:H": 0, "1.4:d": 3}, tolerances={"1.4:H": 0.05, "1.4:d": 0.05})
    changed = policy.applied_to("1.4", head)
    assert (changed.points, changed.rtol) == (0, 0.05)
    assert policy.applied_to("1.4", size) == Whole("d", "mm", Text("", ""), points=3)
    assert policy.applied_to("1.5", head) == head
