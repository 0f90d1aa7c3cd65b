"""One run of `grade`. It can be killed at any moment: the next run redoes what was not stored."""

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import takewhile
from typing import Any

from grader.assignment.frozen import Assignment
from grader.assignment.policy import Policy
from grader.classroom import Classroom, Student
from grader.files import Damaged
from grader.gradebook.marks import Entry
from grader.grading import hindrances
from grader.grading.autograded import write_autograded
from grader.grading.ledger import enter_marks
from grader.grading.paper_marks import judge_again
from grader.grading.record import Record, files_digest, fingerprint
from grader.sandbox.pool import Pool
from grader.speech import say
from hydrokit.runner.job import Call, Job, Limits, calls_for
from hydrokit.selfcheck.reply import function_name
from hydrokit.submission.files import files_in
from hydrokit.submission.ipynb import NotANotebook, load
from hydrokit.submission.reader import Release, Submission, read_submission
from hydrokit.text import Text

ANOTHER = Text(
    "It is another assignment's notebook: it has {}.", "Это блокнот другого задания: в нём есть {}."
)
NO_PROBLEMS = Text(
    "It has none of this assignment's problems.", "В блокноте нет ни одной задачи этого задания."
)
BATCH = 50  # students in one transaction
_Pending = tuple[Student, Record, Record | None, Submission]  # the new record, and the old one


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
    chosen = [classroom.student(id_) for id_ in students or classroom.students]
    handed_in = [s for s in chosen if classroom.notebook("submitted", name, s.id).is_file()]
    with classroom.change(f"grade {name}"), _pool(classroom, jobs, scheduler) as pool:
        released = Assignment.as_released(classroom, name)
        run = _Run(classroom, released, lambda done: progress(done, len(handed_in)), force, as_is)
        run.go_through(takewhile(lambda _: not must_stop(), handed_in), pool)
        run.store()
        run.summary.rejudged += judge_again(classroom, name, [student.id for student in chosen])
        if run.summary.ran:
            run.summary.not_enforced = pool.not_enforced
    folders = classroom.root.glob(f"submitted/*/{name}")
    run.summary.strangers = sorted({path.parent.name for path in folders} - set(classroom.everyone))
    return run.summary


def records_under(
    classroom: Classroom, assignment: Assignment, students: Sequence[Student]
) -> dict[str, Record]:
    """What `grade` would find if the assignment were this one. Nothing is stored."""
    with _pool(classroom, None, None) as pool:
        run = _Rehearsal(classroom, assignment)
        run.go_through(students, pool)
    return run.records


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
    return say("The points, tolerances or key changed", "Изменены баллы, допуски или эталон")


class _Run:
    def __init__(
        self,
        classroom: Classroom,
        released: Assignment,
        progress: Callable[[int], None],
        force: bool = False,
        as_is: bool = False,
    ) -> None:
        self.classroom, self.progress, self.force, self.as_is = classroom, progress, force, as_is
        self.name, self.policy = released.name, Policy.load(classroom, released.name)
        self.unadjusted, self.assignment = released, released.under(self.policy)
        self.summary = Summary()
        self._done = 0
        self._entries: list[Entry] = []
        self._unsaved: list[tuple[Student, Record]] = []

    @cached_property
    def release(self) -> Release:
        path = self.classroom.notebook("release", self.name)
        try:
            return Release(load(path.read_bytes()))
        except NotANotebook as error:  # or every student would be blamed for it
            raise Damaged(f"{path} is damaged; restore it from the handout. {error}") from error

    def go_through(self, students: Iterable[Student], pool: Any) -> None:
        for (student, record, before, submission), outcome in pool.run(self.jobs(students)):
            record.replies, record.trials = outcome.replies, outcome.trials
            record.ran_here = isinstance(pool, Pool)
            record.notes += outcome.notes + hindrances.notes_on(outcome.bases)
            bases = outcome.bases.items()
            marked = {function_name(task): basis.cells[0] for task, basis in bases if basis.cells}
            record.code, record.own_cells = submission.code(marked)
            record.mistakes = {task: basis.mistake for task, basis in bases if basis.mistake}
            record.lacks = hindrances.lacking_modules(outcome.bases)
            was_let_go = before and before.ran == record.ran and before.lacks and not before.refusal
            if record.lacks and not (self.as_is or was_let_go):
                record.refusal = hindrances.why_held(record.lacks)
            self.summary.ran.append(student.id)
            self.finish(student, record, before)

    def jobs(self, students: Iterable[Student]) -> Iterator[tuple[_Pending, Job]]:
        """What must be run. Everything else is finished on the way."""
        limits = Limits(cpu_seconds=self.policy.seconds)
        for student in students:
            path = self.classroom.notebook("submitted", self.name, student.id)
            data, files = path.read_bytes(), files_in(path.parent)
            record = Record(
                fingerprint(data, student.variant, self.policy.seconds), student.variant
            )
            record.setting, record.files = self.assignment.setting, files_digest(files)
            before = Record.load(self.classroom, self.name, student.id)
            is_run = before and (before.ran, before.setting) == (record.ran, record.setting)
            # Only a run can tell whether what was lacking has been installed since.
            if before and is_run and before.had(files) and not before.lacks and not self.force:
                self.finish(student, before, before)
                continue
            try:
                submission = self._read(data, files, record)
            except NotANotebook as error:
                record.refusal = error.text.get(self.assignment.lang)
                self.finish(student, record, before)
            else:
                physics = self.assignment.earlier_physics
                job = Job(submission.cells, self._calls(student.variant), limits, files, physics)
                yield (student, record, before, submission), job

    def _calls(self, variant: int) -> tuple[Call, ...]:
        """With the tolerances of the student's `check`, whatever has been adjusted since."""
        calls = []
        for problem in self.unadjusted.problems:
            rubric = problem.rubric
            public = [(rubric.practice, rubric.practice_key), *(problem.public or ())]
            calls += calls_for(rubric.tasks, problem.judge(variant).sets, public)
        return tuple(calls)

    def _read(self, data: bytes, files: dict[str, bytes], record: Record) -> Submission:
        submission = read_submission(data, self.release, files, self.assignment.lang)
        tasks = (task for problem in self.assignment.problems for task in problem.rubric.tasks)
        asked = {function_name(task.id) for task in tasks}
        if not submission.functions & asked:
            examples = {name for name in submission.functions if "_ex" in name}
            if others := sorted(submission.functions - examples):
                raise NotANotebook(ANOTHER.format(others[0][:40]))
            if not any(submission.written.values()):
                raise NotANotebook(NO_PROBLEMS)
        record.written, record.notes = submission.written, list(submission.repairs)
        record.own_text = submission.other_text
        if self.assignment.chapter.startswith("lab"):
            record.journal = self._journal(data, record.variant)
        return submission

    def _journal(self, data: bytes, variant: int) -> dict[str, Any] | None:
        from grader.grading.journals import journal_review  # only a lab needs the rig

        lang = self.assignment.lang
        review = journal_review(load(data), self.assignment.chapter, variant, lang)
        if review is None:
            return None
        return vars(review) | {
            "header": [title.get(lang) for title in review.header],
            "findings": [finding.get(lang) for finding in review.findings],
        }

    def finish(self, student: Student, record: Record, before: Record | None) -> None:
        is_current = record.judged == self.assignment.fingerprint
        if not is_current:
            record.judge(self.assignment)
        if record.refusal and record.lacks:
            for module in record.lacks:
                self.summary.held.setdefault(module, []).append(student.id)
        elif record.refusal:
            self.summary.refused[student.id] = record.refusal
        elif record is before:
            (self.summary.unchanged if is_current else self.summary.rejudged).append(student.id)
        elif record.notes:
            self.summary.notes[student.id] = record.notes
        if record.unjudged:  # told at every run, until it is mended
            self.summary.notes[student.id] = [
                *self.summary.notes.get(student.id, ()),
                *record.unjudged,
            ]
        shown = self.classroom.notebook("autograded", self.name, student.id)
        if not is_current or not shown.is_file():
            self._unsaved.append((student, record))
        rewritten = set() if record is before else record.rewritten_since(before, self.assignment)
        why = _why(is_new=record is not before, is_current=is_current)
        self._entries.append(Entry(student.id, record.auto_scores(self.assignment), rewritten, why))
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


class _Rehearsal(_Run):
    def __init__(self, classroom: Classroom, assignment: Assignment) -> None:
        super().__init__(classroom, assignment, progress=lambda done: None)
        self.records: dict[str, Record] = {}

    def finish(self, student: Student, record: Record, before: Record | None) -> None:
        record.judge(self.assignment)
        self.records[student.id] = record
