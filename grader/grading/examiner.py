"""From a notebook to its record: read it, and run it unless that has been done before."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from typing import Any, NamedTuple

from grader.assignment.frozen import Assignment
from grader.assignment.policy import Policy
from grader.assignment.teams import Teams
from grader.classroom import Classroom, Student
from grader.files import Damaged
from grader.grading import hindrances
from grader.grading.record import Record, files_digest, fingerprint
from grader.grading.teamwork import variant_of
from grader.sandbox.pool import Pool
from grader.speech import say
from hydrokit.runner.job import Call, Job, Limits, calls_for
from hydrokit.selfcheck.reply import function_name
from hydrokit.submission.ipynb import NotANotebook, load
from hydrokit.submission.reader import Release, Submission, read_submission
from hydrokit.text import Text

ANOTHER = Text(
    "It is another assignment's notebook: it has {}.", "Это блокнот другого задания: в нём есть {}."
)
NO_PROBLEMS = Text(
    "It has none of this assignment's problems.", "В блокноте нет ни одной задачи этого задания."
)


class Script(NamedTuple):
    student: Student
    notebook: bytes
    files: dict[str, bytes]  # beside it
    known: Sequence[Record]  # the student's earlier records, any of which may be of this script
    place: int = 0  # among the student's versions
    entered: Record | None = None  # the one that the gradebook follows


Done = Callable[[Script, Record], None]
_Pending = tuple[Script, Record, Submission]


class Examiner:
    def __init__(
        self, classroom: Classroom, released: Assignment, force: bool = False, as_is: bool = False
    ) -> None:
        self.classroom, self.force, self.as_is = classroom, force, as_is
        self.name, self.policy = released.name, Policy.load(classroom, released.name)
        self.unadjusted, self.assignment = released, released.under(self.policy)
        self.teams = Teams.load(classroom, self.name)
        self.ran: dict[str, None] = {}  # the students whose code was run, in order

    @cached_property
    def release(self) -> Release:
        path = self.classroom.notebook("release", self.name)
        try:
            return Release(load(path.read_bytes()))
        except NotANotebook as error:  # or every student would be blamed for it
            raise Damaged(
                say(
                    f"{path} is damaged; restore it from the handout. {error.text.en}",
                    f"Файл {path} повреждён; восстановите его из архива задания. {error.text.ru}",
                )
            ) from error

    def examine(self, scripts: Iterable[Script], pool: Any, done: Done) -> None:
        """`done` gets each script with its record, which is a known one or has yet to be judged."""
        for (script, record, submission), outcome in pool.run(self._jobs(scripts, pool, done)):
            record.replies, record.trials = outcome.replies, outcome.trials
            record.ran_here = isinstance(pool, Pool)
            record.notes += outcome.notes + hindrances.notes_on(outcome.bases)
            bases = outcome.bases.items()
            marked = {function_name(task): basis.cells[0] for task, basis in bases if basis.cells}
            record.code, record.own_cells = submission.code(marked)
            record.mistakes = {task: basis.mistake for task, basis in bases if basis.mistake}
            record.lacks = hindrances.lacking_modules(outcome.bases)
            was_let_go = any(
                r.ran == record.ran and r.lacks and not r.refusal for r in script.known
            )
            if record.lacks and not (self.as_is or was_let_go):
                record.refusal = hindrances.why_held(record.lacks)
            self.ran[script.student.id] = None
            done(script, record)

    def _jobs(
        self, scripts: Iterable[Script], pool: Any, done: Done
    ) -> Iterator[tuple[_Pending, Job]]:
        """What must be run. Everything else is done on the way."""
        limits = Limits(cpu_seconds=self.policy.seconds)
        for script in scripts:
            data, files = script.notebook, script.files
            variant = variant_of(self.classroom, self.teams, script.student, data)
            record = Record(fingerprint(data, variant, self.policy.seconds), variant)
            record.setting, record.files = self.assignment.setting, files_digest(files)
            alike = (r for r in script.known if (r.ran, r.setting) == (record.ran, record.setting))
            # Only a run can tell whether what was lacking has been installed since.
            known = next((one for one in alike if one.had(files) and not one.lacks), None)
            if known and not self.force and not known.wants_trials(self.assignment):
                done(script, known)
                continue
            pool.warm_up()
            try:
                submission = self._read(data, files, record)
            except NotANotebook as error:
                record.refusal = error.text.get(self.assignment.lang)
                done(script, record)
            else:
                physics = self.assignment.earlier_physics
                calls, lang = self._calls(variant), self.assignment.lang
                job = Job(submission.cells, calls, limits, files, physics, lang=lang)
                yield (script, record, submission), job

    def _calls(self, variant: int) -> tuple[Call, ...]:
        judges = zip(self.unadjusted.judges(variant), self._practice_calls, strict=True)
        return tuple(call.on(judge.givens) for judge, calls in judges for call in calls)

    @cached_property
    def _practice_calls(self) -> list[list[Call]]:
        """By problem, with the tolerances of `check`, whatever has been adjusted since."""
        calls = []
        for problem in self.unadjusted.problems:
            rubric = problem.rubric
            public = [(rubric.practice, rubric.practice_key), *(problem.public or ())]
            calls.append(calls_for(rubric.tasks, problem.judge(0).sets, public))
        return calls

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
