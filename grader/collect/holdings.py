"""The attempts of a whole class at one assignment, while a command changes them."""

from collections.abc import Callable, Iterable, Mapping
from datetime import datetime

from grader.assignment.teams import Teams
from grader.classroom import Classroom, Student
from grader.collect.attempts import Attempt, Attempts
from grader.collect.contents import Handout
from grader.collect.decisions import Decisions
from grader.collect.report import CollectReport, remarks
from grader.collect.senders import Sent
from grader.collect.sharing import share
from grader.errors import WrongCall
from grader.speech import say


class Holdings:
    def __init__(
        self, classroom: Classroom, name: str, teams: Teams, report: CollectReport
    ) -> None:
        self.classroom, self.teams, self.report = classroom, teams, report
        self.handout = Handout(classroom.notebook("release", name))
        # With the withdrawn, whose team-mates keep what they sent.
        self.kept = {one: Attempts(classroom, name, one) for one in classroom.everyone}
        self._before: dict[str, list[str]] = {}
        self._had: dict[str, set[str]] = {}  # the notebooks of those from whom one is taken back
        for student_id, attempts in self.kept.items():
            attempts.adopt_submitted(self.handout)
            is_there = attempts.submitted.is_file()
            self._before[student_id] = _what_counts(attempts) if is_there else []

    def withdraw_misplaced(self, decisions: Decisions, sent: Sent) -> None:
        """Take an entry back from a student if it has since proved to be somebody else's."""
        teams = {(entry.name, entry.sha256): sender.team for entry, sender in sent}
        for student_id, attempts in self.kept.items():
            for attempt in (one for one in attempts.own if not one.via):
                decision = decisions.about_attempt(attempt)
                team = teams.get((attempt.source, attempt.sha256))
                if decision is None:
                    is_own = not team or team == self.teams.name_held_by(student_id)
                else:
                    sharers = self.teams.together(student_id) if attempt.team else [student_id]
                    is_own = decision in sharers
                if not is_own:
                    for one in self.teams.together(student_id):
                        self._had.setdefault(one, _notebooks(self.kept[one]))
                    attempts.withdraw(attempt)
                    self._tell_of_loss(student_id, attempt)

    def bereft(self) -> list[str]:
        """Those all of whose notebooks have proved to be others'."""
        return [
            one for one, had in self._had.items() if had and not had & _notebooks(self.kept[one])
        ]

    def untimed(self, students: Iterable[str]) -> list[str]:
        """Those whose work could be late without our knowing. Canvas would have said so."""
        counting = {one: self.kept[one].counting() for one in students}
        return [one for one, a in counting.items() if a and not a.time and a.layout != "canvas"]

    def share(self, seen: dict[str, list[Attempt]]) -> None:
        """What a student sent is then seen for their team-mates too."""
        for student_id, attempt in share(self.kept, self.teams):
            self._tell_of_loss(student_id, attempt)
        for student_id in list(seen):
            for mate in self.teams.together(student_id):
                seen.setdefault(mate, [])

    def _tell_of_loss(self, student_id: str, attempt: Attempt) -> None:
        if all(one.sha256 != attempt.sha256 for one in self.kept[student_id].own):
            gone = say("no longer counts", "больше не засчитывается")
            self.report.notes.append(f"{student_id}: {attempt.source} {gone}")

    def choose(self, student_id: str, number: int | None) -> None:
        """For the whole team, each of whom has the attempt under a number of their own."""
        digests = {one.number: one.sha256 for one in self.kept[student_id].notebooks}
        if number is not None and number not in digests:
            choices = ", ".join(map(str, digests)) or say("none yet", "пока ни одного")
            raise WrongCall(
                say(
                    f"{student_id} has no notebook numbered {number}; there are: {choices}.",
                    f"У {student_id} нет блокнота с номером {number}; есть: {choices}.",
                )
            )
        for mate in self.teams.together(student_id):
            attempts = self.kept[mate]
            same = (
                one.number for one in attempts.notebooks if one.sha256 == digests.get(number or 0)
            )
            attempts.chosen = number if mate == student_id else next(same, None)
            attempts.set_aside = []

    def save(
        self, seen: Mapping[str, list[Attempt]], due: Callable[[Student], datetime | None]
    ) -> None:
        """`due` gives a student's deadline, in UTC with no zone."""
        report = self.report
        for student_id, attempts in self.kept.items():
            attempts.save()
            if student_id not in self.classroom.students:
                kept = say("has withdrawn; the work is only kept", "выбыл; работа лишь сохранена")
                report.notes += [f"{student_id} {kept}"] * bool(seen.get(student_id))
                continue
            report.notes += remarks(student_id, attempts, seen.get(student_id, []))
            now, before = _what_counts(attempts), self._before[student_id]
            if not now:
                has_sent = attempts.own or student_id in seen
                (report.no_notebook if has_sent else report.missing).append(student_id)
            elif not before:
                report.new.append(student_id)
            elif now == before:
                report.unchanged.append(student_id)
            else:
                report.replaced.append(student_id)
                if _is_a_late_correction(attempts, due(self.classroom.student(student_id))):
                    report.corrected_late.append(student_id)
            if student_id in seen and (team := self.teams.of(student_id)):
                report.teams[team] = self.teams.members[team]


def _notebooks(attempts: Attempts) -> set[str]:
    return {one.sha256 for one in attempts.notebooks}


def _what_counts(attempts: Attempts) -> list[str]:
    counting = attempts.counting()
    return [one.sha256 for one in (counting, *attempts.companions().values())] if counting else []


def _is_a_late_correction(attempts: Attempts, due: datetime | None) -> bool:
    counting = attempts.counting()
    if counting is None or attempts.chosen or len(attempts.notebooks) < 2:
        return False
    time, late = attempts.whole_at(counting)
    return time[:16] > f"{due:%Y-%m-%d %H:%M}" if time and due else late
