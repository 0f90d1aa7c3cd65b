from datetime import UTC, datetime

import pytest

from grader.assignment.policy import deadline
from grader.classroom.times import exchange_time, moodle_time, typed_time
from grader.errors import WrongCall

MOSCOW = "Europe/Moscow"


def utc(text):
    return datetime.fromisoformat(text).replace(tzinfo=UTC)


@pytest.mark.parametrize(
    "text",
    [
        "2030-03-01 18:00", "2030-03-01T18:00:00", "2030-03-01 15:00 UTC", "2030-03-01T15:00Z",
        "2030-03-01T15:00:00.000+00:00", "2030-03-01 20:00+05", "2030.03.01 18:00",
        "01.03.2030 18:00", " 1.3.2030  18:00 ", "01.03.30 18:00", "01.03.2030, 18:00:00",
        "01.03.2030 18.00", "01.03.2030г. в 18-00", "18:00 01.03.2030", "01.03.2030\xa018:00 МСК",
        "01.03.2030 20:00 UTC+5", "1 марта 2030 года, 18:00", "пятница, 1 марта 2030, 18:00",
        "Friday, 1 March 2030, 6:00 PM", "Mar 1, 2030 at 6pm",
    ],
)  # fmt: skip
def test_one_time_typed_in_many_ways(text):
    assert typed_time(text, MOSCOW) == deadline(text, MOSCOW) == utc("2030-03-01 15:00")


@pytest.mark.parametrize("text", ["13.03.2030", "13.03.30 г.", "13/03/2030", "3/13/2030"])
def test_a_date_alone_favours_the_student(text):
    assert deadline(text, MOSCOW) == utc("2030-03-13 20:59")
    assert typed_time(text, MOSCOW) == utc("2030-03-12 21:00")
    assert moodle_time(text, MOSCOW) is None


def test_midnight_ends_its_day():
    assert deadline("01.03.2030 24:00", MOSCOW) == utc("2030-03-01 21:00")


@pytest.mark.parametrize(
    "text",
    ["01/03/2030", "01-03-2030", "03.13.2030", "30.02.2030", "01.03", "01.03.203", "18:00", "",
     "01.03.2030 25:00", "01.03.2030 18", "01.03.2030 18:00 IST", "1 мортя 2030"],
)  # fmt: skip
def test_what_could_be_misread_is_refused(text):
    with pytest.raises(WrongCall, match="Cannot read the time"):
        deadline(text, MOSCOW)


@pytest.mark.parametrize(
    ("written", "zone", "expected"),
    [
        ("2030-03-04 12:00:00.000000 MSK+abcdefghijkl", MOSCOW, "2030-03-04 09:00"),
        ("2030-03-04 12:00:00.000000 MSK", "Asia/Omsk", "2030-03-04 09:00"),  # it means one thing
        ("2013-03-04 12:00:00.000000 MSK", MOSCOW, "2013-03-04 08:00"),
        ("2030-03-04 12:00:00.000000 +05+abc", MOSCOW, "2030-03-04 07:00"),
        ("2030-03-04 12:00:00.000000 IST", "Asia/Kolkata", "2030-03-04 06:30"),
        ("2030-03-04 12:00:00.000000 CST", "Asia/Shanghai", "2030-03-04 04:00"),
        ("2030-03-04 12:00:00.000000 CST", "America/Chicago", "2030-03-04 18:00"),
        ("2030-10-27 02:30:00.000000 CEST", "Europe/Berlin", "2030-10-27 00:30"),
        ("2030-10-27 02:30:00.000000 CET", "Europe/Berlin", "2030-10-27 01:30"),
        ("2030-03-04 12:00:00.000000 CST", MOSCOW, None),
        ("2030-03-04 12:00:00.000000 XYZ", MOSCOW, None),
    ],
)
def test_a_zones_abbreviation_counts_when_it_is_certain(written, zone, expected):
    assert exchange_time(written, zone) == (expected and utc(expected))
