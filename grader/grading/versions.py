"""The states of a student's work that could count: as it stood on each day, from each sender."""

from collections.abc import Callable
from dataclasses import dataclass

from grader.collect.attempts import Attempts
from grader.collect.contents import Kind

Days = Callable[[str | None, bool], int]  # of lateness, by a hand-in time and Canvas's flag


@dataclass(frozen=True)
class Version:
    number: int  # of its notebook's attempt
    set_aside: list[int]  # the attempts without which that one counts
    time: str | None
    days: int
    via: str  # the team-mate who sent it


def versions(attempts: Attempts, days_of: Days) -> list[Version]:
    """The earliest first; none if there is no choice, or if the instructor has made it.

    Among attempts that one student sent equally late, or on time, the newest is the one meant.
    """
    notebooks = attempts.notebooks
    if len(attempts.own) < 2 or attempts.choice:
        return []
    days = {one.number: days_of(one.time, one.late) for one in attempts.own}
    found: dict[tuple[str, int], tuple[Version, tuple[str, ...]]] = {}
    for cutoff in sorted(set(days.values())):
        # What came in the team's name has a sender of its own, for every member alike.
        for sender in sorted({(one.via, one.team) for one in notebooks}):
            aside = {number for number in days if days[number] > cutoff}
            aside |= {one.number for one in notebooks if (one.via, one.team) != sender}
            view = attempts.without(sorted(aside))
            notebook = view.counting()
            is_kept = notebook and (attempts.folder / notebook.file_name).is_file()
            if notebook and is_kept and notebook.kind in (Kind.WORK, Kind.EDITED):
                time, late = view.whole_at(notebook)
                version = Version(
                    notebook.number, view.set_aside, time, days_of(time, late), notebook.via
                )
                files = sorted(one.sha256 for one in view.companions().values())
                found[notebook.sha256, version.days] = version, (notebook.sha256, *files)
    distinct: dict[tuple[str, ...], Version] = {}
    # By content last, so that all the members of a team have them in one order.
    for version, content in sorted(
        found.values(), key=lambda f: (f[0].days, f[0].time or "", f[1])
    ):
        distinct.setdefault(content, version)
    return list(distinct.values()) if len(distinct) > 1 else []
