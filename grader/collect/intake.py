"""Collecting: from a download to attempts/ and submitted/."""

from collections.abc import Iterable, Mapping
from hashlib import sha256
from pathlib import Path
from tempfile import TemporaryDirectory

from filelock import FileLock

from grader.classroom import Classroom
from grader.classroom.times import stamp, typed_time
from grader.collect.attempts import SECRET, TIMESTAMP, Attempt, Attempts
from grader.collect.companions import SentFile, beside
from grader.collect.contents import Handout, Kind
from grader.collect.decisions import IGNORED, Decisions
from grader.collect.download import MAX_FILE_BYTES, open_download
from grader.collect.matching import Sent, assign, identify, with_history, with_worksheet
from grader.collect.names import Directory
from grader.collect.report import CollectReport, remarks
from grader.collect.worksheet import read_worksheet
from grader.errors import WrongCall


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
) -> CollectReport:
    """Take in a folder, a zip or one file; with no path, only apply `use`.

    `match` gives entries to student ids. `use` makes a student's attempt count, by its number,
    or with None returns to the newest. Those two and `ignore` are remembered.
    """
    classroom.frozen_folder(name)
    match, use = match or {}, use or {}
    for student_id in (*match.values(), *use):
        classroom.student(student_id)
    typed = stamp(typed_time(time, classroom.settings.timezone)) if time else None
    directory = Directory(classroom.students.values())
    report = CollectReport(name)
    with FileLock(classroom.root / ".collect.lock"), TemporaryDirectory() as scratch:
        kept = {one: Attempts(classroom, name, one) for one in classroom.students}
        sent: Sent = []
        if path is not None:
            entries = open_download(Path(path), Path(scratch), classroom.root)
            sent = identify(entries, Path(path), name, directory, classroom.settings.timezone)
            sent = with_history(sent, kept)
            if not sent:
                report.notes.append(f"{path} holds no files for {name}")
        if worksheet is not None:
            sheet = read_worksheet(worksheet, report.notes.append)
            sent = with_worksheet(sent, sheet, directory, classroom.settings.timezone, report.notes)
        decisions = Decisions(classroom, name)
        decisions.settle({**dict.fromkeys(ignore, IGNORED), **match}, sent)
        by_student = assign(sent, decisions, directory, report)

        handout = Handout(classroom.notebook("release", name))
        intake = _Intake(kept, handout, sent, by_student, typed, report)
        intake.withdraw_misplaced(decisions)
        seen = {one: intake.take(one, by_student.get(one, [])) for one in classroom.students}
        for student_id, number in use.items():
            intake.choose(student_id, number)
        # Nothing that counts has changed so far, so a wrong call above leaves the class as it was.
        decisions.save()
        for student_id in classroom.students:
            intake.finish(student_id, seen[student_id], student_id in by_student)
    report.notes = list(dict.fromkeys(report.notes))
    return report


class _Intake:
    def __init__(
        self,
        attempts_of: dict[str, Attempts],
        handout: Handout,
        sent: Sent,
        by_student: dict[str, Sent],
        typed_time: str | None,
        report: CollectReport,
    ) -> None:
        self.attempts, self.handout = attempts_of, handout
        self.typed_time, self.report = typed_time, report
        self.for_one_student = len(by_student) == 1
        listing = "\n".join(f"{entry.name} {entry.sha256}" for entry, _ in sent)
        self.download = sha256(listing.encode()).hexdigest()[:16]
        self.before: dict[str, list[str]] = {}
        for student_id, attempts in self.attempts.items():
            attempts.adopt_submitted(self.handout)
            self.before[student_id] = _what_counts(attempts) if attempts.submitted.is_file() else []

    def withdraw_misplaced(self, decisions: Decisions) -> None:
        """Take an entry back from a student if the instructor has since settled it otherwise."""
        for student_id, attempts in self.attempts.items():
            for attempt in attempts.own:
                if decisions.about_attempt(attempt) not in (None, student_id):
                    attempt.withdrawn = True
                    self.report.notes.append(f"{student_id}: {attempt.source} no longer counts")

    def take(self, student_id: str, sent: Sent) -> list[Attempt]:
        """Keep a student's files, and give the attempts that they are, new or known."""
        attempts, seen = self.attempts[student_id], []
        notebooks: list[SentFile] = []
        files: list[SentFile] = []
        secrets = {
            entry.parts[:-1]: entry.file.read_bytes()[:1024].decode(errors="replace")
            for entry, sender in sent
            if entry.file and entry.parts[-1] == SECRET and sender.layout == "exchange"
        }
        for entry, sender in sent:
            if entry.parts[-1] in (SECRET, TIMESTAMP):
                continue
            if entry.fault:
                self.report.notes.append(f"{student_id}: {entry.name} {entry.fault}")
            if entry.file is None or entry.file.stat().st_size > MAX_FILE_BYTES:
                continue
            if self.handout.came_with(entry.parts[-1], entry.file):
                continue
            time = stamp(sender.time) if sender.time else None
            if sender.layout == "exchange" and not time:
                self.report.notes.append(f"{student_id}: the time in {entry.name} is not certain")
            # Only the exchange and Canvas can tell a file sent again from one downloaded again.
            copies = (
                attempt
                for attempt in attempts.own
                if attempt.sha256 == entry.sha256
                and (sender.layout != "exchange" or time in (attempt.time, None))
                and (sender.layout != "canvas" or attempt.attachment == sender.attachment)
            )
            attempt = next(copies, None)
            if attempt is None:
                data = entry.file.read_bytes()
                kind, answers = self.handout.examine(data)
                attempt = Attempt(entry.name, entry.sha256, kind, answers, self.download)
                attempts.add(attempt, data)
            if sender.layout != "plain" and attempt.layout in ("plain", sender.layout):
                attempt.layout, attempt.lms_id = sender.layout, sender.lms_id
                attempt.prefix, attempt.attachment = sender.prefix, sender.attachment
                attempt.sender, attempt.late = sender.label, sender.late
                attempt.secret = secrets.get(entry.parts[:-1], attempt.secret)
            self._set_time(attempt, time)
            seen.append(attempt)
            kind_of_file = files if attempt.kind == Kind.NO_NOTEBOOK else notebooks
            kind_of_file.append(SentFile(entry.parts, sender.prefix, attempt.number))
        for notebook in notebooks:
            attempts.all[notebook.number - 1].beside |= beside(notebook, notebooks, files)
        if not notebooks and (counting := attempts.counting()):
            counting.beside |= beside(None, [], files)
        return seen

    def _set_time(self, attempt: Attempt, recorded: str | None) -> None:
        """A later download repeats earlier work, and must not make it late."""
        first_came_now = attempt.download == self.download
        if self.typed_time and (self.for_one_student or (first_came_now and not recorded)):
            attempt.time = self.typed_time
        elif recorded and attempt.time is None:
            attempt.time = recorded

    def choose(self, student_id: str, number: int | None) -> None:
        attempts = self.attempts[student_id]
        numbers = [attempt.number for attempt in attempts.notebooks]
        if number is not None and number not in numbers:
            choices = ", ".join(map(str, numbers)) or "none yet"
            raise WrongCall(
                f"{student_id} has no notebook numbered {number}; there are: {choices}."
            )
        attempts.chosen = number

    def finish(self, student_id: str, seen: list[Attempt], sent_now: bool) -> None:
        attempts, report = self.attempts[student_id], self.report
        attempts.save()
        report.notes += remarks(student_id, attempts, seen)
        now, before = _what_counts(attempts), self.before[student_id]
        if not now:
            (report.no_notebook if attempts.own or sent_now else report.missing).append(student_id)
        elif not before:
            report.new.append(student_id)
        else:
            (report.unchanged if now == before else report.replaced).append(student_id)


def _what_counts(attempts: Attempts) -> list[str]:
    counting = attempts.counting()
    return [one.sha256 for one in (counting, *attempts.companions().values())] if counting else []
