"""Giving each entry of a download to one student, or to nobody."""

from collections import defaultdict
from collections.abc import Container, Mapping
from dataclasses import dataclass, field, replace
from hashlib import sha256
from pathlib import Path

from grader.assignment.teams import Teams
from grader.collect.attempts import Attempts
from grader.collect.decisions import IGNORED, Decisions
from grader.collect.download import Entry
from grader.collect.senders import GROUP, MISNAMED, Sender, Sent, sender_of
from grader.collect.waiting import Stray
from grader.roster.directory import Directory
from grader.speech import say


def identify(
    entries: list[Entry], path: Path, name: str, directory: Directory, timezone: str
) -> Sent:
    """Each entry with its sender, leaving out the exchange's other business."""
    sent = [(entry, sender_of(entry.parts, directory, timezone)) for entry in entries]
    if not any(one.candidates or one.team or one.layout != "plain" for _, one in sent):
        # One student's own zip or folder: only its name says whose it is.
        owner = sender_of((path.resolve().name,), directory, timezone)
        # A folder may as well be named after its teacher, so a surname will not do for a heap.
        notebooks = sum(entry.name.lower().endswith(".ipynb") for entry in entries)
        if (owner.candidates or owner.team) and not (owner.by_surname and notebooks > 1):
            sent = [(e, replace(owner, label=e.name)) for e in entries]
    if any(sender.layout == "exchange" for _, sender in sent):
        sent = [
            (entry, sender)
            for entry, sender in sent
            if sender.assignment == name
            or not (sender.assignment or {"outbound", "feedback"} & set(entry.parts[:-1]))
        ]
    listing = "\n".join(f"{entry.name} {entry.sha256}" for entry, _ in sent)
    download = sha256(listing.encode()).hexdigest()[:16]
    origin = ascii(str(path.resolve()))
    return [(entry, replace(sender, download=download, origin=origin)) for entry, sender in sent]


def with_history(sent: Sent, attempts: Mapping[str, Attempts]) -> Sent:
    """An LMS account whose work a student already has is that student's."""
    known = {
        (attempt.layout, attempt.sender): frozenset([student_id])
        for student_id, kept in attempts.items()
        for attempt in kept.own
        if attempt.lms_id
    }
    return [
        (entry, replace(one, candidates=known.get((one.layout, one.label), one.candidates)))
        for entry, one in sent
    ]


@dataclass
class Assigned:
    by_student: dict[str, Sent] = field(default_factory=lambda: defaultdict(list))
    left: Sent = field(default_factory=list)
    strays: dict[str, Stray] = field(default_factory=dict)  # all that is left, but the ignored
    ignored: list[str] = field(default_factory=list)  # entries
    by_surname: dict[str, str] = field(default_factory=dict)  # a student's id, by entry


class Matcher:
    def __init__(
        self, directory: Directory, teams: Teams, decisions: Decisions, kept: Mapping[str, Attempts]
    ) -> None:
        self.directory, self.teams, self.decisions = directory, teams, decisions
        self._accounts: dict[tuple[str, str], set[str]] = defaultdict(set)
        for student_id, attempts in kept.items():
            for attempt in attempts.own:
                if attempt.lms_id and decisions.about_attempt(attempt) in (None, student_id):
                    self._accounts[attempt.layout, student_id].add(attempt.lms_id)
        self._sure = {key: set(accounts) for key, accounts in self._accounts.items()}

    def assign(self, sent: Sent, drafts: Container[str]) -> Assigned:
        """A team's work goes to one member, for `share` to copy. `drafts` are labels to take."""
        decided = [self.decisions.about(entry, sender) for entry, sender in sent]
        for (_, sender), decision in zip(sent, decided, strict=True):
            fits = {decision} if decision else sender.candidates
            if sender.lms_id and decision != IGNORED and len(fits) == 1:
                self._accounts[sender.layout, min(fits)].add(sender.lms_id)
        result = Assigned()
        for (entry, sender), decision in zip(sent, decided, strict=True):
            owner = decision or self._owner(sender)
            if decision == IGNORED:
                result.ignored.append(entry.name)
            elif owner and not (sender.is_draft and sender.label not in drafts):
                team = sender.team if sender.team == self.teams.name_held_by(owner) else ""
                result.by_student[owner].append((entry, replace(sender, team=team)))
                if sender.by_surname and not decision:
                    result.by_surname[entry.name] = owner
                continue
            else:
                if sender.label not in result.strays:
                    result.strays[sender.label] = self._stray(entry, sender, owner)
                stray = result.strays[sender.label]
                stray.files.append(entry.name)
                stray.time = sender.time or stray.time
            result.left.append((entry, sender))
        return result

    def _owner(self, sender: Sender) -> str | None:
        if sender.team:
            return min(self.teams.members.get(sender.team, ()), default=None)
        fits = sender.candidates
        if not fits or not fits <= set(self.teams.together(min(fits))):
            return None
        if len(fits) > 1:  # named after several who are one team
            return min(fits) if sender.layout == "plain" else None
        return None if self._is_contested(sender) else min(fits)

    def _is_contested(self, sender: Sender) -> bool:
        key = sender.layout, min(sender.candidates)
        is_known = sender.layout == "exchange" or sender.lms_id in self._sure.get(key, ())
        return not is_known and bool(self._accounts[key] - {sender.lms_id})

    def _stray(self, entry: Entry, sender: Sender, owner: str | None) -> Stray:
        likely = {owner} if owner else set(sender.candidates)
        if owner:
            why = say(
                f"a draft of {self._listed(likely)}, not submitted in Moodle",
                f"черновик, не отправленный на проверку в Moodle: {self._listed(likely)}",
            )
        elif sender.layout == MISNAMED:
            why = say(
                "the account before the colon put it in the exchange, perhaps in another's name",
                "учётная запись, указанная до двоеточия, сдала это, возможно, под чужим именем",
            )
        elif sender.team or (
            sender.layout == "moodle" and not likely and GROUP.search(sender.label)
        ):
            why = say(
                "a group whose members are not known; Moodle's --worksheet names them",
                "бригада, состав которой неизвестен; он есть в ведомости Moodle (--worksheet)",
            )
        elif len(likely) > 1:
            why = say(f"fits {self._listed(likely)}", f"подходит: {self._listed(likely)}")
        elif likely:
            why = say(
                f"one of several senders who fit {min(likely)}",
                f"один из нескольких отправителей, похожих на {min(likely)}",
            )
        else:
            directory = self.directory
            likely = directory.by_surname(entry.name) | directory.mentioned_in(entry.parts[-1])
            why = say("names no student", "в имени нет ни одного студента")
            why += say(f", and {entry.fault}", f"; файл {entry.fault}") * bool(entry.fault)
            if 0 < len(likely) < 4:
                why += say("; perhaps ", "; возможно, это ") + self._listed(likely)
        return Stray(sender.label, why, sorted(likely), is_draft=bool(owner))

    def _listed(self, ids: set[str]) -> str:
        students = self.directory.students
        named = [f"{one} ({students[one].name})" if one in students else one for one in sorted(ids)]
        return say(" or ", " или ").join(named[:4] + ["…"] * (len(named) > 4))
