"""Hand-in times: as the exchange, Moodle and an instructor write them, and as we store them."""

import re
from contextlib import suppress
from datetime import UTC, date, datetime, time, timedelta, tzinfo
from functools import cache
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError, available_timezones

from grader.errors import WrongCall
from grader.speech import say

END_OF_DAY = time(23, 59)
_MONTHS = (
    "jan feb mar apr may jun jul aug sep oct nov dec "
    "янв фев мар апр мая июн июл авг сен окт ноя дек"
)
_WEEKDAY = r"(?:(?:mon|tue|wed|thu|fri|sat|sun|п[нот]|в[тсо]|ср|ч[те]|пя|с[бу])[^\W\d]*\.?,? )?"
_DATES = (
    r"(?P<year>\d{4})[-./](?P<month>\d\d?)[-./](?P<day>\d\d?)",
    r"(?P<day>\d\d?)\. ?(?P<month>\d\d?)\. ?(?P<year>\d{4}|\d\d)",
    r"(?P<day>\d\d?)(?P<either_order>[-/])(?P<month>\d\d?)[-/](?P<year>\d{4})",
    r"(?P<day>\d\d?)(?:st|nd|rd|th|-?го)?[ -](?P<month>[^\W\d]{3,})\.?,?[ -](?P<year>\d{4})",
    r"(?P<month>[a-z]{3,})\.? (?P<day>\d\d?)(?:st|nd|rd|th)?,? (?P<year>\d{4})",
)
_AFTER_YEAR = r"(?: ?г\.?| года|\.)?"
_CLOCK = (
    r"(?P<hour>\d\d?)(?:[:.-](?P<minute>\d\d)(?::(?P<second>\d\d)(?:\.\d+)?)?|(?= ?[ap]m))"
    r"(?: ?(?P<half>[ap]m))?(?: ?\(?(?P<zone>(?:utc|gmt)?[+-]\d\d?(?::?\d\d)?|[a-z]{1,5}|мск)\)?)?"
)
_FORMS = [
    form
    for day in _DATES
    for form in (
        rf"{_WEEKDAY}{day}{_AFTER_YEAR}(?:(?:, ?| |t)(?:в |до |at )?{_CLOCK})?",
        rf"{_CLOCK},? {day}{_AFTER_YEAR}",
    )
]


def stamp(moment: datetime) -> str:
    """The text of nbgrader's timestamp.txt. Stamps sort as their times do."""
    return moment.astimezone(UTC).strftime("%Y-%m-%d %H:%M:%S.%f UTC")


def naive_utc(moment: datetime | None) -> datetime | None:
    """As nbgrader stores times."""
    return moment.astimezone(UTC).replace(tzinfo=None) if moment else None


def typed_time(text: str, timezone: str, date_alone: time = time.min) -> datetime:
    """A time from the command line, in the class's zone unless it gives its own.

    A date alone is at `date_alone`: by default the day's start, which makes no work later.

    >>> typed_time("1.03.2030 г. в 18.00", "Europe/Moscow").isoformat()
    '2030-03-01T18:00:00+03:00'
    """
    if moment := _read(text, timezone, date_alone):
        return moment
    raise WrongCall(
        say(
            f"Cannot read the time {text!r}; write it as '2030-03-01 18:00', or with dots and the "
            "day first.",
            f"Не удаётся прочитать дату {text!r}; пишите так: '01.03.2030 18:00'.",
        )
    )


def moodle_time(text: str, timezone: str) -> datetime | None:
    """A worksheet's date and time. 01/02/2030 and the like give None."""
    return _read(text, timezone, None)


def exchange_time(text: str, timezone: str = "") -> datetime | None:
    """The time that begins this text, or None if its zone is not certain.

    `timezone` is the class's, and settles an abbreviation that several zones use, such as IST.
    """
    # A zip made for Windows has other signs for the colons; a random tail may follow a plus.
    found = re.fullmatch(
        r"(\d{4}-\d\d-\d\d)[ T](\d\d)\D(\d\d)\D(\d\d(?:\.\d+)?)"
        r" ?([+-]\d\d(?::?\d\d)?|[A-Za-z][\w/]*)?(?:\+[\w=-]*)?",
        text.strip(),
    )
    if found:
        with suppress(ValueError, OSError, OverflowError, ZoneInfoNotFoundError):
            clock = datetime.fromisoformat("{}T{}:{}:{}".format(*found.groups()))
            return _placed(clock, found[5] or "UTC", timezone)
    return None


def _read(text: str, timezone: str, date_alone: time | None) -> datetime | None:
    plain = " ".join(text.lower().strip(" '\"«»").split())
    found = next(filter(None, (re.fullmatch(form, plain) for form in _FORMS)), None)
    if not found:
        return None
    with suppress(ValueError, OSError, OverflowError):
        day = _day(found.groupdict())
        if not found["hour"]:
            return _in_zone(datetime.combine(day, date_alone), timezone) if date_alone else None
        hour, minute, second = (int(found[part] or 0) for part in ("hour", "minute", "second"))
        if found["half"] and hour <= 12:
            hour = hour % 12 + 12 * (found["half"] == "pm")
        is_midnight = (hour, minute, second) == (24, 0, 0)
        clock = datetime.combine(day, time(0 if is_midnight else hour, minute, second))
        clock += timedelta(days=is_midnight)
        zone = (found["zone"] or "").replace("мск", "msk").upper()
        return _placed(clock, zone, timezone) if zone else _in_zone(clock, timezone)
    return None


def _day(parts: dict[str, str]) -> date:
    year, month, day = int(parts["year"]), parts["month"], int(parts["day"])
    if not month.isdigit():
        month = str(_MONTHS.split().index(month[:3].replace("май", "мая")) % 12 + 1)
    number, year = int(month), year + 2000 * (len(parts["year"]) == 2)
    if parts.get("either_order") and day != number:
        if max(day, number) <= 12:
            raise ValueError("the day or the month may come first")
        number, day = sorted((day, number))
    if not 1970 < year < 3000:
        raise ValueError("a slip in the year")
    return date(year, number, day)


def _in_zone(clock: datetime, timezone: str) -> datetime:
    return clock.replace(tzinfo=ZoneInfo(timezone)) if timezone else clock.astimezone()


def _placed(clock: datetime, zone: str, timezone: str) -> datetime | None:
    """By an offset, a zone's name, or an abbreviation that has one meaning."""
    if zone in ("UTC", "GMT", "Z"):
        return clock.replace(tzinfo=UTC)
    if offset := re.fullmatch(r"(?:UTC|GMT)?([+-])(\d\d?):?(\d\d)?", zone):
        return datetime.fromisoformat(f"{clock}{offset[1]}{offset[2]:0>2}:{offset[3] or '00'}")
    if "/" in zone:
        return clock.replace(tzinfo=ZoneInfo(zone))
    folds = [clock.replace(fold=fold) for fold in (0, 1)]  # an autumn hour comes twice
    fits = [own for one in folds if (own := _in_zone(one, timezone)).tzname() == zone]
    fits = fits or [
        moment
        for place in _zones_called(zone, clock.year)
        for one in folds
        if (moment := one.replace(tzinfo=place)).tzname() == zone
    ]
    return fits[0].astimezone(UTC) if len({one.utcoffset() for one in fits}) == 1 else None


@cache
def _zones_called(abbreviation: str, year: int) -> list[tzinfo]:
    seasons = [datetime(year, month, 15) for month in (1, 7)]
    zones = map(ZoneInfo, available_timezones())
    return [zone for zone in zones if abbreviation in map(zone.tzname, seasons)]
