"""Before marks are given, a student's rival versions are judged, and the best is put forward."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from itertools import takewhile
from typing import Any

from grader.classroom import Student
from grader.collect import collect
from grader.collect.attempts import Attempts
from grader.collect.contents import Handout
from grader.collect.submitted import files_if_put
from grader.gradebook.register import due_date
from grader.gradebook.scores import AssignmentScores
from grader.grading.examiner import Examiner, Script
from grader.grading.lateness import days_for
from grader.grading.ledger import read_scores
from grader.grading.record import Record
from grader.grading.versions import Version, versions
from grader.grading.weighing import Rival, Weighing


class Chooser:
    def __init__(self, examiner: Examiner) -> None:
        self.examiner, self.policy, self.assignment = examiner, examiner.policy, examiner.assignment
        self.classroom, self.name = examiner.classroom, examiner.assignment.name

    @cached_property
    def _scores(self) -> AssignmentScores:
        return read_scores(self.classroom, self.name)

    def choose(self, students: Sequence[Student], pool: Any, must_stop: Callable[[], bool]) -> None:
        if self.examiner.teams.members:
            collect(self.classroom, self.name, None)  # shares what was put in submitted/ by hand
        kept = {student: Attempts(self.classroom, self.name, student.id) for student in students}
        kept = {s: attempts for s, attempts in kept.items() if attempts.submitted.is_file()}
        if due_date(self.classroom, self.name) or self.policy.group_deadlines:
            handout = Handout(self.classroom.notebook("release", self.name))
            for attempts in kept.values():  # nbgrader's own collect may write a late one over it
                if attempts.adopt_submitted(handout):
                    attempts.save_index()
        rivals = {student: self._versions(student, attempts) for student, attempts in kept.items()}
        records: dict[str, dict[int, Record]] = defaultdict(dict)

        def keep(script: Script, record: Record) -> None:
            is_judged = record.is_judged_by(self.assignment)
            if not is_judged:
                record.judge(self.assignment)
            if not is_judged or record is script.entered:
                record.save_as_rival(self.classroom, self.name, script.student.id)
            records[script.student.id][script.place] = record

        scripts = (one for s, found in rivals.items() for one in self._scripts(s, kept[s], found))
        self.examiner.examine(takewhile(lambda _: not must_stop(), scripts), pool, keep)
        for student, found in rivals.items():
            judged = [record for _, record in sorted(records[student.id].items())]
            if len(judged) == len(found):
                self._decide(student, kept[student], found, judged)

    def _versions(self, student: Student, attempts: Attempts) -> list[Version]:
        if len(attempts.own) < 2:  # as for most, whose marks need not then be read
            return []
        granted = self._scores.results[student.id].extension
        return versions(attempts, days_for(student, self.policy, self._scores.due, granted))

    def _scripts(
        self, student: Student, attempts: Attempts, found: Sequence[Version]
    ) -> Iterator[Script]:
        if not found:
            return
        entered = Record.load(self.classroom, self.name, student.id)
        known = [*Record.rivals(self.classroom, self.name, student.id), *filter(None, [entered])]
        for place, version in enumerate(found):
            companions = attempts.without(version.set_aside).companions()
            files = {name: attempts.read(one) for name, one in companions.items()}
            data = attempts.read(attempts.all[version.number - 1])
            yield Script(
                student, data, files_if_put(attempts.submitted, files), known, place, entered
            )

    def _decide(
        self, student: Student, attempts: Attempts, found: list[Version], records: list[Record]
    ) -> None:
        classroom, name, assignment = self.classroom, self.name, self.assignment
        weighing = Weighing.load(classroom, name, student.id)
        entered = Record.load(classroom, name, student.id) if found else None
        if entered and (result := self._scores.results[student.id]).is_judged:
            weighing.remember(entered, result, assignment)
        most = sum(assignment.max_scores.values())
        rivals = [
            Rival.of(version, record, assignment, self.policy.penalty(version.days, most))
            for version, record in zip(found, records, strict=True)
        ]
        weighing.weigh(rivals, assignment)
        weighing.chosen = attempts.choice
        weighing.save(classroom, name, student.id)
        if found or attempts.set_aside:
            attempts.set_aside = found[weighing.shown].set_aside if found else []
            attempts.save()
