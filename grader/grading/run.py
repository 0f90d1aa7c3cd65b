"""One run of `grade`. It can be killed at any moment: the next run redoes what was not stored."""

import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import takewhile
from typing import Any

from grader.assignment.frozen import Assignment
from grader.classroom import Classroom, Student
from grader.gradebook.marks import Entry
from grader.gradebook.register import due_date, enter_students
from grader.grading.autograded import write_autograded
from grader.grading.choosing import Chooser
from grader.grading.examiner import Examiner, Script
from grader.grading.ledger import enter_marks, log_borrowed
from grader.grading.paper_marks import judge_again
from grader.grading.record import Record
from grader.grading.stamps import sent_files, stamps
from grader.sandbox.pool import Pool
from grader.speech import say
from hydrokit.submission.files import files_in

BATCH = 20  # students in one transaction


@dataclass
class Summary:
    ran: list[str] = field(default_factory=list)  # whose code was run
    rejudged: list[str] = field(default_factory=list)  # marked again from stored answers
    unchanged: list[str] = field(default_factory=list)
    refused: dict[str, str] = field(default_factory=dict)
    held: dict[str, list[str]] = field(default_factory=dict)  # who waits for each module
    notes: dict[str, list[str]] = field(default_factory=dict)
    strangers: list[str] = field(default_factory=list)  # in submitted/, but not on the roster
    not_enforced: list[str] = field(default_factory=list)
    current: dict[str, str | None] = field(default_factory=dict)  # stamps of the marks just given


def available_cores() -> int:
    count = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return count or 1


def grade(
    classroom: Classroom,
    name: str,
    *,
    students: Sequence[str] | None = None,
    jobs: int | None = None,
    force: bool = False,
    as_is: bool = False,
    scheduler: str | None = None,
    progress: Callable[[int, int], None] = lambda done, total: None,
    must_stop: Callable[[], bool] = lambda: False,
) -> Summary:
    """Mark what is new or changed, for these students or for all.

    Work that needs a module which is not here gets no marks yet, unless `as_is`.
    """
    classroom.frozen_folder(name)
    with classroom.change(f"grade {name}"), _pool(classroom, jobs, scheduler) as pool:
        chosen = [classroom.student(id_) for id_ in students or classroom.students]
        examiner = Examiner(classroom, Assignment.as_released(classroom, name), force, as_is)
        chosen += _marked_by_other_rules(classroom, examiner.assignment, chosen)
        Chooser(examiner).choose(chosen, pool, must_stop)
        handed_in = [s for s in chosen if classroom.notebook("submitted", name, s.id).is_file()]
        enter_students(classroom)
        run = _Run(examiner, lambda done: progress(done, len(handed_in)))
        due = due_date(classroom, name)
        sent = {student.id: sent_files(classroom, name, student.id) for student in handed_in}
        scripts = (_script(classroom, name, s) for s in handed_in)
        examiner.examine(takewhile(lambda _: not must_stop(), scripts), pool, run.finish)
        run.store()
        log_borrowed(classroom, name, [student.id for student in handed_in])
        run.summary.ran = list(examiner.ran)
        run.summary.rejudged += judge_again(classroom, name, [student.id for student in chosen])
        if run.summary.ran:
            run.summary.not_enforced = pool.not_enforced
            if due == due_date(classroom, name) and not must_stop():
                same = {i for i in run.marked if sent[i] == sent_files(classroom, name, i)}
                run.summary.current = {
                    i: s for i, s in stamps(classroom, name).items() if i in same
                }
    folders = classroom.root.glob(f"submitted/*/{name}")
    run.summary.strangers = sorted({path.parent.name for path in folders} - set(classroom.everyone))
    return run.summary


def _marked_by_other_rules(
    classroom: Classroom, assignment: Assignment, chosen: Sequence[Student]
) -> list[Student]:
    """They are marked again though not asked for, or one class would have two judges."""
    others = (s for s in classroom.everyone.values() if not s.withdrawn and s not in chosen)
    records = ((s, Record.load(classroom, assignment.name, s.id)) for s in others)
    return [student for student, record in records if record and record.rules != assignment.rules]


def records_under(
    classroom: Classroom, assignment: Assignment, students: Sequence[Student]
) -> dict[str, Record]:
    """What `grade` would find if the assignment were this one. Nothing is stored."""
    examiner, records = Examiner(classroom, assignment), {}

    def keep(script: Script, record: Record) -> None:
        record.judge(examiner.assignment)
        records[script.student.id] = record

    with _pool(classroom, None, None) as pool:
        examiner.examine((_script(classroom, assignment.name, s) for s in students), pool, keep)
    return records


def _script(classroom: Classroom, name: str, student: Student) -> Script:
    """What is in submitted/."""
    path = classroom.notebook("submitted", name, student.id)
    entered = Record.load(classroom, name, student.id)
    known = [*filter(None, [entered]), *Record.rivals(classroom, name, student.id)]
    return Script(student, path.read_bytes(), files_in(path.parent), known, entered=entered)


def _pool(classroom: Classroom, jobs: int | None, scheduler: str | None) -> Any:
    if scheduler:
        from grader.sandbox.cluster import ClusterPool

        return ClusterPool(scheduler, [classroom.root])
    # Two at least, so that one slow notebook does not hold up the rest.
    return Pool(max(available_cores(), 2) if jobs is None else jobs, [classroom.root])


def _why(*, is_new: bool, is_current: bool) -> str:
    if is_new:
        return say("The notebook was graded", "Блокнот проверен")
    if is_current:
        return say(
            "The deadline or the late penalty changed", "Изменён срок или штраф за опоздание"
        )
    return say(
        "The points, tolerances, key or rules changed",
        "Изменены баллы, допуски, эталон или правила",
    )


class _Run:
    def __init__(self, examiner: Examiner, progress: Callable[[int], None]) -> None:
        self.classroom, self.name, self.progress = examiner.classroom, examiner.name, progress
        self.assignment, self.policy, self.examiner = examiner.assignment, examiner.policy, examiner
        self.summary = Summary()
        self.marked: list[str] = []
        self._done = 0
        self._entries: list[Entry] = []
        self._unsaved: list[tuple[Student, Record]] = []

    def finish(self, script: Script, record: Record) -> None:
        student, before = script.student, script.entered
        is_current = record.is_judged_by(self.assignment)
        if not is_current:
            record.judge(self.assignment)
        if record.refusal and record.lacks:
            for module in record.lacks:
                self.summary.held.setdefault(module, []).append(student.id)
        elif record.refusal:
            self.summary.refused[student.id] = record.refusal
        elif student.id not in self.examiner.ran:
            is_same = is_current and record is before
            (self.summary.unchanged if is_same else self.summary.rejudged).append(student.id)
        if record is not before and record.notes and not record.refusal:
            self.summary.notes[student.id] = record.notes
        if record.unjudged:  # told at every run, until it is mended
            self.summary.notes[student.id] = [
                *self.summary.notes.get(student.id, ()),
                *record.unjudged,
            ]
        shown = self.classroom.notebook("autograded", self.name, student.id)
        if record is not before or not is_current or not shown.is_file():
            self._unsaved.append((student, record))
        rewritten = set() if record is before else record.rewritten_since(before, self.assignment)
        why = _why(is_new=record is not before, is_current=is_current)
        if record is not before and any(record is known for known in script.known):
            why = say("One of several attempts was chosen", "Выбрана одна из нескольких попыток")
        self._entries.append(Entry(student.id, record.auto_scores(self.assignment), rewritten, why))
        self.marked += [] if record.refusal else [student.id]
        self._done += 1
        self.progress(self._done)
        if len(self._entries) >= BATCH:
            self.store()

    def store(self) -> None:
        """The record goes last, since it is what tells the next run that this work is done."""
        enter_marks(self.classroom, self.assignment, self.policy, self._entries)
        for student, record in self._unsaved:
            write_autograded(self.classroom, self.assignment, student, record)
            record.save(self.classroom, self.name, student.id)
        self._entries, self._unsaved = [], []
