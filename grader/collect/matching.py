"""Giving each entry of a download to one student, or to nobody."""

from collections import defaultdict
from dataclasses import replace
from pathlib import Path

from grader.classroom.times import moodle_time
from grader.collect.attempts import Attempts
from grader.collect.decisions import IGNORED, Decisions
from grader.collect.download import Entry
from grader.collect.names import Directory, agreed
from grader.collect.report import CollectReport
from grader.collect.senders import Sender, sender_of
from grader.collect.worksheet import Worksheet
from hydrokit.spreadsheets import tidy

Sent = list[tuple[Entry, Sender]]


def identify(
    entries: list[Entry], path: Path, name: str, directory: Directory, timezone: str
) -> Sent:
    """Each entry with its sender, leaving out the exchange's other business."""
    sent = [(entry, sender_of(entry.parts, directory, timezone)) for entry in entries]
    if not any(sender.candidates or sender.layout != "plain" for _, sender in sent):
        # One student's own zip or folder: only its name says whose it is.
        owner = sender_of((path.resolve().name,), directory, timezone)
        if owner.candidates:
            sent = [(e, replace(owner, label=e.name)) for e in entries]
    if any(sender.layout == "exchange" for _, sender in sent):
        return [
            (entry, sender)
            for entry, sender in sent
            if sender.assignment == name
            or not (sender.assignment or {"outbound", "feedback"} & set(entry.parts[:-1]))
        ]
    return sent


def with_history(sent: Sent, attempts: dict[str, Attempts]) -> Sent:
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


def with_worksheet(
    sent: Sent, worksheet: Worksheet, directory: Directory, timezone: str, notes: list[str]
) -> Sent:
    """Moodle's worksheet adds what its zip lacks: each participant's e-mail and hand-in time."""
    rows = {person.participant: (person, cells) for person, cells in worksheet.rows}
    completed = []
    for entry, sender in sent:
        if sender.layout == "moodle" and sender.lms_id in rows:
            person, cells = rows[sender.lms_id]
            date = tidy(worksheet.cell(cells, "submitted"))
            time = moodle_time(date, timezone)
            if time is None:
                notes.append(f"{sender.label}: no time is recorded; the worksheet gives {date!r}")
            fits = frozenset(agreed([directory.by_person(person), set(sender.candidates)]))
            sender = replace(sender, candidates=fits, time=time)
        elif sender.layout == "moodle":
            notes.append(f"{sender.label}: not in the worksheet, so no time is recorded")
        completed.append((entry, sender))
    return completed


def assign(
    sent: Sent, decisions: Decisions, directory: Directory, report: CollectReport
) -> dict[str, Sent]:
    """The entries by student id. The rest are listed in the report."""
    decided = [decisions.about(entry, sender) for entry, sender in sent]
    accounts: dict[tuple[str, str], set[str]] = defaultdict(set)
    for (_, sender), decision in zip(sent, decided, strict=True):
        if sender.layout in ("moodle", "canvas") and decision != IGNORED:
            fits = {decision} if decision else sender.candidates
            if len(fits) == 1:
                accounts[sender.layout, min(fits)].add(sender.lms_id)
    by_student = defaultdict(list)
    for (entry, sender), decision in zip(sent, decided, strict=True):
        fits = sender.candidates
        if decision == IGNORED:
            report.ignored.append(entry.name)
        elif decision:
            by_student[decision].append((entry, sender))
        elif len(fits) > 1:
            report.unmatched[sender.label] = f"fits {_listed(set(fits), directory)}"
        elif fits and len(accounts[sender.layout, min(fits)]) > 1:
            report.unmatched[sender.label] = f"one of several senders who fit {min(fits)}"
        elif fits:
            by_student[min(fits)].append((entry, sender))
        else:
            likely = directory.by_surname(entry.name) | directory.mentioned_in(entry.parts[-1])
            hint = f"; perhaps {_listed(likely, directory)}" if 0 < len(likely) < 4 else ""
            fault = f", and {entry.fault}" if entry.fault else ""
            report.unmatched[sender.label] = f"names no student{fault}{hint}"
    return by_student


def _listed(ids: set[str], directory: Directory) -> str:
    return " or ".join(f"{one} ({directory.students[one].name})" for one in sorted(ids))
