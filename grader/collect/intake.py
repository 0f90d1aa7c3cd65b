"""Collecting: from a download to attempts/ and submitted/."""

import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from datetime import UTC, datetime
from pathlib import Path
from tempfile import TemporaryDirectory

from grader.assignment.policy import Policy, policy_path
from grader.assignment.teams import Teams
from grader.classroom import Classroom
from grader.classroom.times import naive_utc, stamp, typed_time
from grader.collect.attempts import Attempt
from grader.collect.decisions import IGNORED, Decisions
from grader.collect.download import open_download
from grader.collect.holdings import Holdings
from grader.collect.matching import Assigned, Matcher, identify, with_history
from grader.collect.moodle import Moodle
from grader.collect.provenance import verified
from grader.collect.report import CollectReport
from grader.collect.senders import Sent, sender_of
from grader.collect.taking import by_download, take
from grader.collect.waiting import Waiting
from grader.collect.worksheet import read_worksheet
from grader.errors import CourseError, a_few
from grader.gradebook.book import open_book
from grader.gradebook.log import Logged, log_before_writing
from grader.gradebook.marks import MarkSheet
from grader.gradebook.register import due_date
from grader.gradebook.scores import stored_scores
from grader.roster.directory import Directory, typed_id
from grader.speech import say


def collect(
    classroom: Classroom,
    name: str,
    path: Path | None,
    *,
    match: Mapping[str, str] | None = None,
    ignore: Iterable[str] = (),
    use: Mapping[str, int | None] | None = None,
    time: str | None = None,
    worksheet: Path | None = None,
    drafts: bool = False,
) -> CollectReport:
    """Take in a folder, a zip or one file, and whatever has waited and can now be placed.

    `match` gives an entry, by its label, to a student's id; several ids with commas become a team.
    `use` makes a student's attempt count, by its number, or with None leaves the choice to us.
    Those two and `ignore` are remembered. `drafts` takes Moodle's drafts too.
    """
    classroom.frozen_folder(name)
    typed = stamp(typed_time(time, classroom.settings.timezone)) if time else None
    with classroom.change(f"collect {name}"), TemporaryDirectory() as scratch:
        intake = _Intake(classroom, name, typed)
        wishes = dict.fromkeys(ignore, IGNORED) | intake.owners(match or {})
        chosen = {intake.student(typed): number for typed, number in (use or {}).items()}
        if path is not None:
            intake.open(Path(path), Path(scratch))
        if worksheet is not None:
            intake.consult(worksheet)
        assigned = intake.assign(wishes, drafts, is_download=path is not None)
        seen = intake.take(assigned)
        for student_id, number in chosen.items():
            intake.holdings.choose(student_id, number)
        # Nothing that counts has changed so far, so a wrong call above leaves the class as it was.
        intake.save(assigned, seen)
        # A worksheet alone dates only what waits: the rest may have been sent again since.
        intake.tell_of_untimed(classroom.students if worksheet and not path else seen)
    return intake.report


class _Intake:
    def __init__(self, classroom: Classroom, name: str, typed_time: str | None) -> None:
        self.classroom, self.name, self.typed_time = classroom, name, typed_time
        self.report = CollectReport(name)
        self.teams, self.policy = Teams.load(classroom, name), Policy.load(classroom, name)
        self.holdings = Holdings(classroom, name, self.teams, self.report)
        self.decisions, self.waiting = Decisions(classroom, name), Waiting(classroom, name)
        self.sent: Sent = []  # the download
        self.earlier: Sent = self.waiting.sent
        self.download = ""
        self.due: datetime | None = None
        with suppress(CourseError):  # work is taken in whatever ails the gradebook
            if (classroom.root / "gradebook.db").is_file():
                self.due = due_date(classroom, name)

    @property
    def directory(self) -> Directory:
        """With the withdrawn, or their work would pass to a namesake."""
        return Directory(self.classroom.everyone.values(), self.teams.members)

    @property
    def held(self) -> set[tuple[str, str]]:
        return {(a.source, a.sha256) for kept in self.holdings.kept.values() for a in kept.own}

    def student(self, typed: str) -> str:
        return self.classroom.student(typed_id(self.classroom, typed)).id

    def owners(self, match: Mapping[str, str]) -> dict[str, str]:
        """One student for each entry. Where it is given to several, they become a team."""
        owners = {}
        for label, typed in match.items():
            ids = [self.student(one) for one in typed.split(",")]
            if len(ids) > 1:
                group = re.fullmatch(r"([^_/]+)_\d+", label)  # as Moodle names a group's folder
                is_named = group and not self.directory.by_name(group[1])
                self.teams.form(ids, group[1] if group and is_named else "")
            owners[label] = ids[0]
        return owners

    def open(self, path: Path, scratch: Path) -> None:
        entries = open_download(path, scratch, self.classroom.root, len(self.classroom.students))
        sent = identify(entries, path, self.name, self.directory, self.classroom.settings.timezone)
        sent = verified(sent, path, self.classroom, self.held, self.report.notes.append)
        self.sent = with_history(sent, self.holdings.kept)
        self.download = sent[0][1].download if sent else ""
        if not sent:
            self.report.notes.append(
                say(f"{path} holds no files for {self.name}", f"в {path} нет работ по {self.name}")
            )

    def consult(self, worksheet: Path) -> None:
        notes = self.report.notes
        moodle = Moodle(self.classroom, read_worksheet(worksheet, notes.append), self.due, notes)
        held = self.held
        moodle.form_teams(self.sent or self.earlier, self.teams)
        if self.sent:
            self.sent = moodle.complete(self.sent, held)
        else:  # this worksheet may be newer than what waits, so it only fills in a missing time
            pairs = zip(self.earlier, moodle.complete(self.earlier, held), strict=True)
            self.earlier = [
                (entry, old if old.is_draft else replace(new, time=old.time or new.time))
                for (entry, old), (_, new) in pairs
            ]
        moodle.tell_of_unlisted()
        granted = moodle.extend(self.policy)
        self.report.extended = {one: self.classroom.local_time(t) for one, t in granted.items()}

    def assign(self, wishes: Mapping[str, str], drafts: bool, is_download: bool) -> Assigned:
        kept, directory = self.holdings.kept, self.directory
        if is_download:
            self.sent = self.waiting.recall(self.sent, kept, is_redated=bool(self.typed_time))
            self.earlier = self.waiting.besides(self.sent)
        for n, (entry, sender) in enumerate(self.earlier):
            if team := sender_of(entry.parts, directory).team:  # it has been formed since
                self.earlier[n] = entry, replace(sender, team=team, lms_id="")
        named = self.decisions.settle(wishes, self.sent, self.earlier, self.teams)
        if self.typed_time and not is_download:
            self.earlier = [
                (entry, replace(sender, time=self.typed_time) if sender.label in named else sender)
                for entry, sender in self.earlier
            ]
        everything = self.earlier + self.sent
        released = {sender.label for _, sender in everything} if drafts else named
        assigned = Matcher(directory, self.teams, self.decisions, kept).assign(everything, released)
        if self.typed_time:
            assigned.left = [
                (
                    e,
                    replace(s, time=s.time or self.typed_time)
                    if s.download == self.download
                    else s,
                )
                for e, s in assigned.left
            ]
            for _, sender in assigned.left:
                if sender.label in assigned.strays:
                    assigned.strays[sender.label].time = sender.time
        labels = {sender.label for _, sender in (self.sent if is_download else everything)}
        self.report.add(assigned, labels, {entry.name for entry, _ in self.sent or self.earlier})
        return assigned

    def take(self, assigned: Assigned) -> dict[str, list[Attempt]]:
        holdings, now = self.holdings, {id(entry) for entry, _ in self.sent}
        holdings.withdraw_misplaced(self.decisions, self.sent)
        senders = [
            s for s, sent in assigned.by_student.items() if any(id(e) in now for e, _ in sent)
        ]
        is_personal = len(senders) == 1 and not self.report.strays
        seen: dict[str, list[Attempt]] = {}
        for student_id, sent in assigned.by_student.items():
            attempts, notes = holdings.kept[student_id], list[str]()
            batches = by_download([pair for pair in sent if id(pair[0]) not in now])
            earlier = [
                a for batch in batches for a in take(attempts, batch, holdings.handout, notes)
            ]
            present = [pair for pair in sent if id(pair[0]) in now]
            fresh = take(attempts, present, holdings.handout, notes)
            self._date(fresh, {e.sha256 for e, sender in present if sender.time}, is_personal)
            self.report.notes += [f"{student_id}: {note}" for note in notes]
            seen[student_id] = earlier + fresh
        holdings.share(seen)
        return seen

    def _date(self, attempts: list[Attempt], recorded: set[str], is_personal: bool) -> None:
        """--time is for what this download brought first; or it corrects one student's work."""
        brought = [attempt for attempt in attempts if attempt.download == self.download]
        if is_personal:
            dated = brought or attempts
        else:
            dated = [attempt for attempt in brought if attempt.sha256 not in recorded]
        for attempt in dated if self.typed_time else ():
            attempt.time = self.typed_time

    def save(self, assigned: Assigned, seen: Mapping[str, list[Attempt]]) -> None:
        self.decisions.save()
        self.teams.save(self.classroom, self.name)
        if self.report.extended:
            why = say("Extended in Moodle until", "Срок продлён в Moodle до")
            granted, now = self.report.extended.items(), datetime.now(UTC)
            lines = [Logged(now, self.name, one, f"{why} {time}") for one, time in granted]
            path = policy_path(self.classroom, self.name)
            with log_before_writing(self.classroom.root, path, lines):
                self.policy.save(self.classroom, self.name)
        self.holdings.save(seen, lambda student: self.policy.due_for(student, naive_utc(self.due)))
        self.waiting.save(assigned.left, assigned.strays.values())
        self._forget_marks(self.holdings.bereft())
        kept = {stray.label for stray in self.waiting.strays}
        self.report.waiting = [stray for stray in self.report.waiting if stray.label in kept]
        self.report.notes = list(dict.fromkeys(self.report.notes))

    def _forget_marks(self, students: list[str]) -> None:
        """Or a mark for somebody else's words would pass to the student's own notebook."""
        if students and stored_scores(self.classroom, self.name).results.keys() & students:
            with open_book(self.classroom.root, write=True) as book:
                book.reason = say("The notebook was another student's", "Блокнот оказался чужим")
                for one in students:
                    MarkSheet(book, self.name).forget_judged(one, self.policy.on_paper.get(one, ()))

    def tell_of_untimed(self, students: Iterable[str]) -> None:
        has_deadline = self.due or self.policy.group_deadlines
        if has_deadline and self.policy.late_percent and (ids := self.holdings.untimed(students)):
            self.report.notes.append(
                say(
                    f"no hand-in time, and so no late penalty: {a_few(ids)}; collect their work "
                    "again with --time, or Moodle's zip together with its --worksheet",
                    f"нет времени сдачи, а значит, и штрафа за опоздание: {a_few(ids)}; примите "
                    "эти работы ещё раз, указав время, а архив Moodle — вместе с ведомостью",
                )
            )
