"""Who sent an entry, as far as its path tells in each layout of download."""

import re
from dataclasses import dataclass
from datetime import datetime

from grader.classroom.times import exchange_time
from grader.collect.names import Directory, agreed

_MOODLE = re.compile(r"((?P<name>.*?)(?:_(?P<number>\d+))?_assignsubmission)_(file|onlinetext)")
_CANVAS_FILE = r"(?:(?P<attachment>[1-9]\d*)(?=_.)|(?=(?:text|link)\.html$))"
_CANVAS = re.compile(rf"(?P<name>\w*?)_(?P<late>LATE_|late_)?(?P<user>[1-9]\d*)_{_CANVAS_FILE}")
_CANVAS_ANONYMOUS = re.compile(rf"(?P<late>LATE_)?(?P<user>anon_[A-Za-z0-9]{{5}})_{_CANVAS_FILE}")
_EXCHANGE = re.compile(r"(?P<user>.+?)\+(?P<assignment>[^+]+)\+(?P<time>\d{4}-\d\d-\d\d.*)")


@dataclass(frozen=True)
class Sender:
    layout: str  # "moodle", "canvas", "exchange" or "plain"
    label: str  # what the instructor calls this sender in --match and --ignore
    candidates: frozenset[str]
    lms_id: str = ""  # Moodle's participant, Canvas's user or the exchange's login
    prefix: str = ""  # how the LMS wants a returned file's name to begin
    late: bool = False
    attachment: int | None = None  # Canvas numbers files in the order of upload
    time: datetime | None = None
    assignment: str = ""  # only the exchange says which


def sender_of(parts: tuple[str, ...], directory: Directory, timezone: str = "") -> Sender:
    """The outermost part that tells decides: what lies within it was named by the student."""
    clues: list[set[str]] = []
    for part in parts:
        if not any(clues) and (sender := _from_lms(part, directory, timezone)):
            return sender
        clues.append(directory.mentioned_in(part))
    return Sender("plain", "/".join(parts), frozenset(agreed(clues)))


def _from_lms(part: str, directory: Directory, timezone: str) -> Sender | None:
    if found := _MOODLE.match(part):
        label = found[1].removesuffix("_assignsubmission")
        fits = directory.by_name(found["name"])
        if not fits and re.search(r"[\d@]", found["name"]):  # a site that shows ids in names
            fits = directory.mentioned_in(found["name"])
        return Sender("moodle", label, frozenset(fits), found["number"] or "", f"{found[1]}_file")
    if found := _EXCHANGE.fullmatch(part):
        return Sender(
            "exchange",
            found["user"],
            frozenset(directory.by_key(found["user"])),
            found["user"],
            time=exchange_time(found["time"], timezone),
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
            late=bool(found["late"]),
            attachment=int(found["attachment"]) if found["attachment"] else None,
        )
    return None
