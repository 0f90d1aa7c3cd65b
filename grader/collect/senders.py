"""Who sent an entry, as far as its path tells in each layout of download."""

import re
from dataclasses import dataclass

from grader.classroom.times import exchange_time, stamp
from grader.collect.download import Entry
from grader.roster.directory import Directory, agreed, stem_of
from grader.roster.people import Person
from grader.roster.surnames import words

_MOODLE = re.compile(r"((?P<name>.*?)(?:_(?P<number>\d+))?_assignsubmission)_(file|onlinetext)")
_CANVAS_FILE = r"(?:(?P<attachment>[1-9]\d*)(?=_.)|(?=(?:text|link)\.html$))"
_CANVAS = re.compile(rf"(?P<name>\w*?)_(?P<late>LATE_|late_)?(?P<user>[1-9]\d*)_{_CANVAS_FILE}")
_CANVAS_ANONYMOUS = re.compile(rf"(?P<late>LATE_)?(?P<user>anon_[A-Za-z0-9]{{5}})_{_CANVAS_FILE}")
_EXCHANGE = re.compile(r"(?P<user>.+?)\+(?P<assignment>[^+]+)\+(?P<time>\d{4}-\d\d-\d\d.*)")
GROUP = re.compile(r"\b(team|group|pair|бригада|(под)?группа|команда|пара|звено)(\b|\d)", re.I)
MISNAMED = "misnamed"  # in an exchange, under a name that is not its account's
_ANONYMOUS = {"participant", "участник"}


@dataclass(frozen=True)
class Sender:
    layout: str  # "moodle", "canvas", "exchange", "plain" or MISNAMED
    label: str  # what the instructor calls this sender in --match and --ignore
    candidates: frozenset[str] = frozenset()
    lms_id: str = ""  # Moodle's participant, Canvas's user or the exchange's login
    prefix: str = ""  # how the LMS wants a returned file's name to begin
    late: bool = False
    attachment: int | None = None  # Canvas numbers files in the order of upload
    time: str | None = None  # as `stamp` writes it
    assignment: str = ""  # only the exchange says which
    team: str = ""  # the entry is in this team's name, and not in a student's
    by_surname: bool = False  # nothing else names the candidates
    is_draft: bool = False
    in_worksheet: bool = False
    download: str = ""  # a fingerprint of the one that first brought the entry
    origin: str = ""  # the folder or file that was collected


Sent = list[tuple[Entry, Sender]]


def sender_of(parts: tuple[str, ...], directory: Directory, timezone: str = "") -> Sender:
    """The outermost part that tells decides: what lies within it was named by the student."""
    clues: list[set[str]] = []
    for part in parts:
        if not any(clues) and (sender := _from_lms(part, directory, timezone)):
            return sender
        clues.append(directory.mentioned_in(part))
    label = "/".join(parts)
    if any(clues):
        return Sender("plain", label, frozenset(agreed(clues)))
    if team := next(filter(None, map(directory.team_in, parts)), ""):
        return Sender("plain", label, team=team)
    # A module or a table may be named after a scientist.
    named = parts if len(parts) == 1 or ".ipynb" in parts[-1].lower() else parts[:-1]
    fits = agreed(directory.surnames.in_name(stem_of(part)) for part in named)
    return Sender("plain", label, frozenset(fits), by_surname=bool(fits))


def could_be(label: str, person: Person) -> bool:
    """Whether Moodle's folder of this name is the participant's whose number it bears."""
    written, known = set(words(re.sub(r"_\d+$", "", label))), set(words(person.name))
    is_group = GROUP.search(label) and not (known and known <= written)
    return not is_group and bool(
        not known or written & _ANONYMOUS or known <= written or written <= known
    )


def _from_lms(part: str, directory: Directory, timezone: str) -> Sender | None:
    if found := _MOODLE.match(part):
        label = found[1].removesuffix("_assignsubmission")
        name, prefix = found["name"], f"{found[1]}_file"
        if team := directory.team_called(name):  # the number is then the group's
            return Sender("moodle", label, prefix=prefix, team=team)
        fits = directory.by_name(name)
        # A site may show ids in names; but the 101 of "Team 101" is none.
        if not fits and re.search(r"[\d@]", name) and not GROUP.search(name):
            fits = directory.mentioned_in(name)
        return Sender("moodle", label, frozenset(fits), found["number"] or "", prefix)
    if found := _EXCHANGE.fullmatch(part):
        time = exchange_time(found["time"], timezone)
        return Sender(
            "exchange",
            found["user"],
            frozenset(directory.by_key(found["user"])),
            found["user"],
            time=stamp(time) if time else None,
            assignment=found["assignment"],
        )
    if found := _CANVAS_ANONYMOUS.match(part) or _CANVAS.match(part):
        name, user = found.groupdict().get("name", ""), found["user"]
        fits = directory.by_canvas(user, name)
        is_date = re.fullmatch(r"20\d\d_\d\d?", f"{user}_{found['attachment']}")
        if is_date or (not fits and directory.by_key(name)):
            return None  # a plain name with numbers, such as s01_2030_12_25.ipynb
        return Sender(
            "canvas",
            f"{name}_{user}".lstrip("_"),
            frozenset(fits),
            user,
            found[0] if found["attachment"] else "",
            team="" if fits else directory.team_called(name),
            late=bool(found["late"]),
            attachment=int(found["attachment"]) if found["attachment"] else None,
        )
    return None
