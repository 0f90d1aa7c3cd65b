"""What grading found in one submission. Stored replies let marks change with no code run."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from hashlib import sha256
from itertools import zip_longest
from pathlib import Path
from typing import Any, NamedTuple

from grader.assignment.frozen import Assignment, FrozenProblem
from grader.classroom import Classroom
from grader.files import Damaged, read_versioned, unpacking, write_atomically
from hydrokit.selfcheck.reply import Reply, function_name
from hydrokit.selfcheck.verdicts import Verdict, compare
from solutions.notebooks.conventions import cell_id

FORMAT = 3


def fingerprint(notebook: bytes, variant: int, seconds: float) -> str:
    """Of all that the replies depend on. An assignment's givens never change once released."""
    return sha256(notebook + f"/{variant}/{seconds:g}".encode()).hexdigest()


def files_digest(files: Mapping[str, bytes]) -> str:
    listing = sorted((name, sha256(data).hexdigest()) for name, data in files.items())
    return sha256(json.dumps(listing).encode()).hexdigest()


class Mark(NamedTuple):
    """One part's verdict, in the class's language."""

    status: str
    credit: float
    answer: Any
    message: str
    slip: str  # the words of the slip that was named, if any

    @classmethod
    def of(cls, verdict: Verdict, lang: str) -> "Mark":
        message = " ".join(
            text.get(lang) for text in (verdict.message, verdict.not_carried) if text
        )
        slip = verdict.slip.text.get(lang) if verdict.slip else ""
        return cls(verdict.status, verdict.credit, verdict.answer, message, slip)


@dataclass
class Record:
    ran: str  # see `fingerprint`
    variant: int
    refusal: str = ""  # why the file could not be graded, or not yet
    files: str | None = None  # a digest of those beside the notebook; format 1 ran without them
    lacks: list[str] = field(default_factory=list)  # modules that its answers could not import
    replies: dict[str, Reply] = field(default_factory=dict)  # by task
    trials: dict[str, list[Reply]] = field(default_factory=dict)  # to the other sets of givens
    mistakes: dict[str, list[Any]] = field(default_factory=dict)  # a beginner's, by task
    setting: str = ""  # the assignment's, when the code was run
    ran_here: bool = True  # and not on a cluster
    code: dict[str, str] = field(default_factory=dict)  # by function
    own_cells: list[str] = field(default_factory=list)
    written: dict[str, str] = field(default_factory=dict)  # by cell; `words_html` shows it
    own_text: list[str] = field(default_factory=list)  # that answers no question
    notes: list[str] = field(default_factory=list)  # repairs and stops, for the instructor
    journal: dict[str, Any] | None = None  # a lab's, as reviewed
    judged: str = ""  # the assignment's fingerprint when `marks` were given
    rules: int = 0  # the judge's edition then
    marks: dict[str, dict[str, Mark]] = field(default_factory=dict)  # by problem and part
    unjudged: list[str] = field(default_factory=list)  # where the judge failed, for the instructor

    def had(self, files: Mapping[str, bytes]) -> bool:
        return self.files in (None, files_digest(files))

    def wants_trials(self, assignment: Assignment) -> bool:
        """Before the first edition, a function that stopped was not tried on the other sets."""
        parts = (part for reply in self.replies.values() for part in reply.values())
        stopped = (isinstance(part, dict) and part.get("fault") == "exception" for part in parts)
        return self.rules == 0 < assignment.rules and any(stopped)

    def is_judged_by(self, assignment: Assignment) -> bool:
        return (self.judged, self.rules) == (assignment.fingerprint, assignment.rules)

    def judge(self, assignment: Assignment) -> None:
        self.judged, self.marks, self.unjudged = assignment.fingerprint, {}, []
        self.rules = assignment.rules
        for problem in () if self.refusal else assignment.problems:
            verdicts = self._verdicts(problem)
            self.marks[problem.id] = {v.part.name: Mark.of(v, assignment.lang) for v in verdicts}

    def _verdicts(self, problem: FrozenProblem) -> list[Verdict]:
        """A problem of the instructor's own can fail in any way, and must not stop the others."""
        tasks = problem.rubric.tasks
        reply = _joined(self.replies.get(task.id, {}) for task in tasks)
        by_set = zip_longest(*(self.trials.get(task.id, []) for task in tasks), fillvalue={})
        trials = list(map(_joined, by_set))
        judge = problem.judge(self.variant)
        try:
            return judge.mark(reply, trials)
        except Exception as error:
            cause = f"Problem {problem.id} failed in the judge ({type(error).__name__}: {error})"
        try:
            verdicts = compare(problem.rubric.parts, reply, judge.key)
            self.unjudged.append(f"{cause}, so no error in it was carried forward.")
        except Exception:
            verdicts = [Verdict(part, "invalid") for part in problem.rubric.parts]
            self.unjudged.append(f"{cause}, so it has no points; mark it yourself.")
        return verdicts

    def auto_scores(self, assignment: Assignment) -> dict[str, float | None]:
        """By the gradebook's cell. None is for a person to mark, or for a refused file."""
        if self.refusal:
            return dict.fromkeys(assignment.max_scores)
        scores: dict[str, float | None] = {}
        for problem in assignment.problems:
            marks = self.marks[problem.id]
            for task in problem.rubric.tasks:
                earned = sum(marks[part.name].credit * part.points for part in task.parts)
                scores[cell_id("check", task.id)] = round(earned, 6)
            if problem.question:
                scores[problem.written_cell] = None if self.written.get(problem.written_cell) else 0
        return scores

    def work(self, assignment: Assignment) -> dict[str, str]:
        """The code or the words that each of the gradebook's cells is marked for."""
        tasks = (task for problem in assignment.problems for task in problem.rubric.tasks)
        code = {cell_id("check", t.id): self.code.get(function_name(t.id), "") for t in tasks}
        return {cell: self.written.get(cell, "") for cell in assignment.max_scores} | code

    def rewritten_since(self, before: "Record | None", assignment: Assignment) -> set[str]:
        """The gradebook's cells whose words or code differ; all, if the earlier work is unknown."""
        old = before.work(assignment) if before else {}
        return {cell for cell, work in self.work(assignment).items() if work != old.get(cell)}

    def save(self, classroom: Classroom, name: str, student_id: str) -> None:
        self._write(_path(classroom, name, student_id))

    def _write(self, path: Path) -> None:
        write_atomically(path, json.dumps({"format": FORMAT, "record": vars(self)}))

    @classmethod
    def load(cls, classroom: Classroom, name: str, student_id: str) -> "Record | None":
        return cls._read(_path(classroom, name, student_id))

    def save_as_rival(self, classroom: Classroom, name: str, student_id: str) -> None:
        file = f"{self.ran[:12]}-{(self.files or '')[:6]}.json"
        self._write(rivals_folder(classroom, name, student_id) / file)

    @classmethod
    def rivals(cls, classroom: Classroom, name: str, student_id: str) -> list["Record"]:
        """Those of all the student's attempts that have ever been weighed."""
        paths = sorted(rivals_folder(classroom, name, student_id).glob("*-*.json"))
        return list(filter(None, map(cls._read, paths)))

    @classmethod
    def _read(cls, path: Path) -> "Record | None":
        if not path.is_file():
            return None
        try:
            with unpacking(path):
                stored = read_versioned(path, FORMAT)["record"]
                return cls(**{**stored, "marks": _marks(stored["marks"])})
        except Damaged:
            return None  # the submission is simply run again


def _joined(replies: Iterable[Reply]) -> Reply:
    return {name: answer for reply in replies for name, answer in reply.items()}


def _marks(stored: Mapping[str, Mapping[str, list[Any]]]) -> dict[str, dict[str, Mark]]:
    return {id_: {name: Mark(*m) for name, m in parts.items()} for id_, parts in stored.items()}


def rivals_folder(classroom: Classroom, name: str, student_id: str) -> Path:
    return classroom.root / "results" / student_id / "attempts" / name


def _path(classroom: Classroom, name: str, student_id: str) -> Path:
    return classroom.root / "results" / student_id / f"{name}.json"
