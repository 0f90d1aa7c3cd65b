"""Each member of a team holds a copy of all that the team has sent, and nobody else does."""

from collections.abc import Mapping
from dataclasses import replace

from grader.assignment.teams import Teams
from grader.collect.attempts import Attempt, Attempts


def share(kept: Mapping[str, Attempts], teams: Teams) -> list[tuple[str, Attempt]]:
    """Returns what was taken from students who are no longer in the team that it came from."""
    sent = [(one, a) for one, attempts in kept.items() for a in attempts.own if not a.via]
    due: dict[str, list[tuple[str, Attempt]]] = {one: [] for one in kept}
    for sender, attempt in sent:
        # What came in a team's name stays with that team; the rest follows its sender.
        for member in teams.members.get(attempt.team) or teams.together(sender):
            due[member].append((sender, attempt))
    taken = []
    for student_id, attempts in kept.items():
        _copy([one for one in due[student_id] if one[0] != student_id], kept, attempts, teams)
        keys = {_key(a, _via(sender, a, teams, student_id)) for sender, a in due[student_id]}
        for attempt in attempts.own:
            if _key(attempt, attempt.via) not in keys:
                attempts.withdraw(attempt)
                taken.append((student_id, attempt))
    return taken


def _via(sender: str, attempt: Attempt, teams: Teams, holder: str = "") -> str:
    return "" if sender == holder or attempt.team in teams.members else sender


def _key(attempt: Attempt, via: str) -> tuple[str, str, str]:
    return via, attempt.source, attempt.sha256


def _copy(
    due: list[tuple[str, Attempt]], kept: Mapping[str, Attempts], target: Attempts, teams: Teams
) -> None:
    held = {_key(attempt, attempt.via): attempt for attempt in target.own}
    copies: dict[tuple[str, int], Attempt] = {}
    for sender, sent in due:
        via = _via(sender, sent, teams)
        # A team-mate's copy of a team that has since been renamed or parted is their own by now.
        copy = held.get(_key(sent, via)) or (held.get(_key(sent, "")) if sent.team else None)
        if copy is None:
            copy = replace(sent, via=via, lms_id="", secret=None, beside={}, formerly={})
            copy.prefix, copy.withdrawn = "" if via else sent.prefix, False
            target.add(copy, kept[sender].read(sent))
            held[_key(sent, via)] = copy
        copy.time, copy.late = sent.time, sent.late
        copies[sender, sent.number] = copy
    for sender, sent in due:
        for path, newest in sent.beside.items():
            numbers = (*sent.formerly.get(path, ()), newest)
            for file in (copies[sender, n] for n in numbers if (sender, n) in copies):
                copies[sender, sent.number].place({path: file.number})
