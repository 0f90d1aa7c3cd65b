"""The instructor's copy of each student's pipeline note or lab report.

It is made from the graded notebook, after the marks and with no effect on them. The student's code
runs confined, and gives only lines of text. A note's answers are those that were marked.
"""

import json
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from grader.assignment.frozen import Assignment, FrozenProblem
from grader.classroom import Classroom
from grader.classroom.title_page import title_page
from grader.errors import CourseError, Warn, warn_on_stderr
from grader.files import remove, write_atomically
from grader.grading.graded import GradedClass, Work
from grader.grading.run import available_cores
from grader.sandbox.pool import Pool
from grader.speech import say
from hydrokit.documents import FILE_NAMES
from hydrokit.documents.title_page import Author
from hydrokit.runner.job import Job, Limits, Outcome, WriteOut, calls_for
from hydrokit.selfcheck.sheet import Entry
from hydrokit.submission.files import files_in
from hydrokit.submission.ipynb import load
from hydrokit.submission.reader import Release, read_submission
from hydrokit.text import Text


def write_notes(
    classroom: Classroom,
    name: str,
    students: Sequence[str] | None = None,
    warn: Warn = warn_on_stderr,
    starting: Callable[[], None] = lambda: None,
) -> dict[str, dict[str, Path]]:
    """The PDFs of each graded student, by id and by problem. Current ones are not made again."""
    released = Assignment.as_released(classroom, name)
    if not any(problem.id in FILE_NAMES for problem in released.problems):
        return {}
    graded = GradedClass(classroom, name)
    writer = _Writer(graded, released, warn)
    is_current = {
        w.student.id: writer.is_current(w) for w in graded.works(students) if w.has_notebook
    }
    if stale := [id_ for id_, current in is_current.items() if not current]:
        starting()
        with Pool(available_cores(), [classroom.root]) as pool:
            for (work, subjects), outcome in pool.run(writer.jobs(stale)):
                writer.write(work, subjects, outcome)
    return {id_: found for id_ in is_current if (found := writer.present(id_))}


def notes_of(classroom: Classroom, name: str, student_id: str) -> dict[str, Path]:
    """One student's PDFs by problem, made now if need be. Raises if there can be none."""
    reasons: list[str] = []
    if found := write_notes(classroom, name, [student_id], reasons.append).get(student_id):
        return found
    absent = say(
        f"{student_id} has no graded pipeline task or lab in {name}.",
        f"У студента {student_id} в задании {name} нет проверенного расчёта трубопровода или "
        "лабораторной работы.",
    )
    raise CourseError(" ".join(reasons) or absent)


@dataclass
class _Subject:
    """One problem of one student's, and the numbers that its document is about."""

    problem: FrozenProblem
    givens: dict[str, Any]
    source: Text | None = None  # of a lab's readings, if they are the student's own
    sample: int = 0

    @property
    def entry(self) -> Entry:
        return self.problem.rubric.bare_entry

    @property
    def lab(self) -> str:
        return self.problem.id.replace(".", "") * self.problem.id.startswith("lab.")


class _Writer:
    def __init__(self, graded: GradedClass, released: Assignment, warn: Warn) -> None:
        """With the tolerances as `released`, the functions chosen are those that were marked."""
        self._graded, self._classroom, self._warn = graded, graded.classroom, warn
        self._name, self._lang = graded.assignment.name, graded.assignment.lang
        self._released = released
        self.problems = [problem for problem in self._released.problems if problem.id in FILE_NAMES]

    def present(self, student_id: str) -> dict[str, Path]:
        paths = {problem.id: self._path(student_id, problem) for problem in self.problems}
        return {id_: path for id_, path in paths.items() if path.is_file()}

    def jobs(self, students: Sequence[str]) -> Iterator[tuple[tuple[Work, list[_Subject]], Job]]:
        """What was graded on a cluster is not run on this computer, and is written on the way."""
        release = Release(load(self._classroom.notebook("release", self._name).read_bytes()))
        for work in self._graded.works(students):
            path = self._classroom.notebook("submitted", self._name, work.student.id)
            data = path.read_bytes()
            subjects = [self._subject(problem, work, data) for problem in self.problems]
            if not work.record.ran_here:
                self.write(work, subjects, Outcome({}))
                continue
            calls = []
            for subject in subjects:
                rubric = subject.problem.rubric
                public = [(rubric.practice, rubric.practice_key), *(subject.problem.public or ())]
                calls += calls_for(rubric.tasks, [subject.givens], public)
            job = Job(
                read_submission(data, release).cells,
                tuple(calls),
                Limits(cpu_seconds=max(self._graded.policy.seconds, Limits.cpu_seconds)),
                files_in(path.parent),
                self._released.earlier_physics,
                lang=self._lang,
                write_out=tuple(WriteOut(s.entry.to_json(), s.sample) for s in subjects),
            )
            yield (work, subjects), job

    def _subject(self, problem: FrozenProblem, work: Work, notebook: bytes) -> _Subject:
        subject = _Subject(problem, dict(problem.judge(work.record.variant).givens))
        if subject.lab:
            from hydrokit.rig.handed_in import own_experiment
            from hydrokit.rig.lab_report import sample_row

            own = own_experiment(load(notebook), subject.lab, subject.entry, work.record.variant)
            if own and work.record.ran_here:
                subject.givens, subject.source = own
            subject.sample = sample_row(subject.lab, subject.givens)
        return subject

    def write(self, work: Work, subjects: Sequence[_Subject], outcome: Outcome) -> None:
        for subject in subjects:
            path = self._path(work.student.id, subject.problem)
            try:
                write_atomically(path, self._pdf(work, subject, outcome))
            except (ArithmeticError, LookupError, RuntimeError, TypeError, ValueError) as error:
                remove(path)  # one student's odd answers must not stop the class's pages
                whose = f"{work.student.id}, {subject.problem.id}"
                self._warn(say(f"No PDF for {whose}: {error}", f"Нет PDF для {whose}: {error}"))
        write_atomically(self._stamp_path(work), self._stamp(work))

    def _pdf(self, work: Work, subject: _Subject, outcome: Outcome) -> bytes:
        record, entry, student = work.record, subject.entry, work.student
        replies = outcome.replies if subject.source else record.replies
        known, workings = dict(subject.givens), {}
        for task in entry.tasks:
            reply = replies.get(task.id, {})
            known |= task.answers(reply)
            if outcome.replies.get(task.id) == reply:  # or the lines would lead to other answers
                workings[task.id] = outcome.lines.get(task.id, [])
        conclusion = record.written.get(subject.problem.written_cell, "")
        author, page = (
            Author(student.name, student.group, record.variant),
            title_page(self._classroom),
        )
        if not subject.lab:
            from hydrokit.pipeline.note import Note

            return Note(known, self._lang, entry, workings).pdf(conclusion, author, page, "A3")[0]
        from hydrokit.rig.lab_report import STANDARD, report_pdf

        return report_pdf(
            subject.lab,
            entry,
            known,
            workings,
            source=subject.source or STANDARD,
            conclusion=conclusion,
            lang=self._lang,
            author=author,
            title_page=page,
        )

    def _path(self, student_id: str, problem: FrozenProblem) -> Path:
        """Beside the notebook that formgrader shows, from where it serves files."""
        shown = self._classroom.notebook("autograded", self._name, student_id)
        return shown.with_name(FILE_NAMES[problem.id])

    def is_current(self, work: Work) -> bool:
        stamp = self._stamp_path(work)
        is_whole = len(self.present(work.student.id)) == len(self.problems)
        return is_whole and stamp.is_file() and stamp.read_bytes() == self._stamp(work)

    def _stamp(self, work: Work) -> bytes:
        record, student = work.record, work.student
        made_from = [record.ran, record.files, record.setting, student.name, student.group]
        return json.dumps([*made_from, title_page(self._classroom)]).encode()

    def _stamp_path(self, work: Work) -> Path:
        return self._classroom.root / "results" / work.student.id / "notes" / f"{self._name}.json"
