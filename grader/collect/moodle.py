"""What Moodle's worksheet adds to its zip: e-mails, times, groups, drafts and extensions."""

import re
from collections import defaultdict
from dataclasses import replace
from datetime import UTC, datetime

from grader.assignment.policy import Policy, days_late
from grader.assignment.teams import Teams
from grader.classroom import Classroom
from grader.classroom.times import moodle_time, naive_utc, stamp
from grader.collect.senders import Sender, Sent, could_be
from grader.collect.worksheet import Row, Worksheet
from grader.errors import a_few
from grader.roster.directory import Directory, agreed
from grader.roster.surnames import words
from grader.speech import say


class Moodle:
    def __init__(
        self, classroom: Classroom, worksheet: Worksheet, due: datetime | None, notes: list[str]
    ) -> None:
        self.classroom, self.due, self.notes = classroom, due, notes
        self.rows = {row.person.participant: row for row in worksheet.rows}
        self.groups: dict[tuple[str, ...], list[Row]] = defaultdict(list)
        for row in worksheet.rows:
            if row.group:
                self.groups[tuple(words(row.group))].append(row)
        self.directory = Directory(classroom.everyone.values())
        self.owners = {
            number: min(fits)
            for number, row in self.rows.items()
            if len(fits := self.directory.by_person(row.person)) == 1
        }

    def _group_of(self, sender: Sender) -> list[Row]:
        """A group's folder bears the group's id, which may be some participant's number too."""
        if sender.layout != "moodle":
            return []
        name = re.sub(r"_\d+$", "", sender.label)
        row = self.rows.get(sender.lms_id)
        if row and row.group and name.startswith(f"{row.group}-"):
            name = row.group  # up to Moodle 4.0 each member has a copy, named "Group-Member"
        return self.groups.get(tuple(words(name)), [])

    def form_teams(self, sent: Sent, teams: Teams) -> None:
        """Of the groups that have handed something in."""
        groups = {rows[0].group: rows for _, sender in sent if (rows := self._group_of(sender))}
        for team, rows in groups.items():
            if rows[0].is_in_default_group:
                continue
            known = [self.owners.get(row.person.participant, "") for row in rows]
            members = [one for one in known if one and one not in teams.alone]
            if lost := [r.title for r, one in zip(rows, known, strict=True) if not one]:
                # The instructor may have named those whom the worksheet cannot.
                placed = set(self.owners.values())
                members += [one for one in teams.members.get(team, ()) if one not in placed]
                if len(members) < len(rows):
                    self.notes.append(
                        say(
                            f"{team}: no single student fits {a_few(lost)}; `teams` adds a member",
                            f"{team}: не удалось опознать: {a_few(lost)}; состав меняет `teams`",
                        )
                    )
            before = {mate for one in members for mate in teams.together(one) if teams.of(one)}
            if (before | set(teams.members.get(team, ()))) - set(members):
                self.notes.append(
                    say(
                        f"{team} is now {a_few(members)}, as the worksheet has it",
                        f"{team}: состав изменён по ведомости Moodle: {a_few(members)}",
                    )
                )
            if members:
                teams.form(members, team)

    def complete(self, sent: Sent, held: set[tuple[str, str]]) -> Sent:
        """`held` are the names and digests of the files that students have already."""
        completed, untimed = [], {}
        for entry, sender in sent:
            if sender.layout != "moodle":
                completed.append((entry, sender))
                continue
            row = self.rows.get(sender.lms_id)
            if group := self._group_of(sender):
                row = max(group, key=lambda row: bool(self._time(row.submitted)))
                sender = replace(sender, team=row.group, lms_id="", candidates=frozenset())
            elif row and could_be(sender.label, row.person):
                fits = agreed([self.directory.by_person(row.person), set(sender.candidates)])
                sender = replace(sender, candidates=frozenset(fits))
            else:
                untimed[sender.label] = say("not in the worksheet", "нет в ведомости")
                completed.append((entry, replace(sender, lms_id="" if row else sender.lms_id)))
                continue
            time = self._time(row.submitted)
            if time is None:
                untimed[sender.label] = repr(row.submitted)
            is_held = (entry.name, entry.sha256) in held
            if row.is_draft and is_held:
                self.notes.append(
                    say(
                        f"{sender.label}: a draft in Moodle, but it was collected and so it counts",
                        f"{sender.label}: в Moodle это черновик, но он уже принят и засчитывается",
                    )
                )
            sender = replace(sender, time=stamp(time) if time else None, in_worksheet=True)
            sender = replace(
                sender, is_draft=row.is_draft and not is_held, late=row.is_late and not time
            )
            completed.append((entry, sender))
        if untimed:
            listed = a_few([f"{label} ({why})" for label, why in untimed.items()], most=5)
            self.notes.append(
                say(f"no time is recorded for {listed}", f"время сдачи не записано: {listed}")
            )
        return completed

    def tell_of_unlisted(self) -> None:
        """A worksheet has all who may hand work in, unless it is of one group."""
        students = self.classroom.students.values()
        listed = {one for row in self.rows.values() for one in self.directory.by_person(row.person)}
        groups = {student.group for student in students if student.id in listed} | {""}
        unlisted = [
            f"{s.id} ({s.name})" for s in students if s.id not in listed and s.group in groups
        ]
        if len(listed) > len(unlisted) > 0:
            self.notes.append(
                say(
                    f"not in the worksheet: {a_few(unlisted, most=5)}; `withdraw` leaves out a "
                    "teacher, or a student who has gone",
                    f"нет в ведомости Moodle: {a_few(unlisted, most=5)}; преподавателя или "
                    "выбывшего студента уберёт из списка `withdraw`",
                )
            )

    def extend(self, policy: Policy) -> dict[str, datetime]:
        """Takes up each extension that is later than ours, and returns those."""
        granted, overridden, unheeded = {}, list[str](), list[str]()
        for number, student_id in self.owners.items():
            row, ours = self.rows[number], policy.own_deadline(student_id)
            until = self._time(row.extension)
            is_withdrawn = student_id in policy.extensions and ours is None
            if row.extension and until is None:
                self.notes.append(
                    say(
                        f"{student_id}: cannot read the extension {row.extension!r}; use `extend`",
                        f"{student_id}: не удалось прочитать продление {row.extension!r}; "
                        "задайте его командой `extend`",
                    )
                )
            elif until and not is_withdrawn and (ours is None or until > ours):
                policy.extensions[student_id] = until.astimezone(UTC).isoformat()
                granted[student_id] = until
            time = naive_utc(self._time(row.submitted))
            due = policy.due_for(self.classroom.everyone[student_id], naive_utc(self.due))
            if time and row.is_submitted and policy.late_percent:
                is_late = bool(due and days_late(time, due))
                if is_late != row.is_late:
                    (overridden if is_late else unheeded).append(student_id)
        if overridden:
            self.notes.append(
                say(
                    f"late here, but not in Moodle: {a_few(overridden)}; if they have a deadline "
                    "of their own there, give it with `extend`",
                    f"опоздали по нашему сроку, но не по сроку в Moodle: {a_few(overridden)}; "
                    "если там у них свой срок, задайте его командой `extend`",
                )
            )
        if unheeded:
            self.notes.append(
                say(
                    f"late in Moodle, but not here: {a_few(unheeded)}; compare the two deadlines",
                    f"опоздали только по сроку в Moodle: {a_few(unheeded)}; сверьте сроки",
                )
            )
        return granted

    def _time(self, text: str) -> datetime | None:
        return moodle_time(text, self.classroom.settings.timezone)
