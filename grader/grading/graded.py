"""An assignment's marks and records together, as the pages and exports need them."""

from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from grader.assignment.frozen import Assignment, FrozenProblem
from grader.assignment.policy import Policy
from grader.assignment.teams import Teams
from grader.classroom import Classroom, Student
from grader.collect.attempts import Attempts
from grader.gradebook.scores import AssignmentScores, Result, Status
from grader.grading.lateness import Lateness, days_for, lateness
from grader.grading.ledger import read_scores
from grader.grading.paper_work import PaperWork, paper_works
from grader.grading.record import Mark, Record, fingerprint
from grader.grading.teamwork import variant_of
from grader.grading.versions import versions
from grader.grading.weighing import Weighing
from grader.speech import say
from hydrokit.submission.files import files_in


@dataclass(frozen=True)
class Work:
    student: Student
    result: Result
    record: Record
    has_notebook: bool = True  # if not, its record holds answers from paper, or none
    paper: PaperWork | None = None  # answers that were typed in for them

    def is_overruled(self, cell: str) -> bool:
        """Whether the points are a person's, and not the judge's for a notebook or a paper."""
        score = self.result.cells[cell]
        if self.paper and cell in self.paper.points and score.manual_score is not None:
            return abs(score.score - self.paper.points[cell]) > 1e-6
        return score.manual_score is not None or abs(score.score - (score.auto_score or 0)) > 1e-6

    def points(self, problem: FrozenProblem) -> float:
        return float(sum(self.result.cells[cell].score for cell in problem.max_scores))


class GradedClass:
    def __init__(self, classroom: Classroom, name: str) -> None:
        self.classroom = classroom
        self.policy = Policy.load(classroom, name)
        self.assignment = Assignment.as_released(classroom, name).under(self.policy)
        self.teams = Teams.load(classroom, name)
        self.scores = read_scores(classroom, name)
        self.papers = paper_works(classroom, name)
        # Filled in as `works` goes: handed in, but with no current marks, and why.
        self.left_out: dict[str, str] = {}
        self.out_of_date: list[str] = []  # those of them whom `grade` would mark

    def works(self, students: Sequence[str] | None = None) -> Iterator[Work]:
        """One at a time, so that a large class need not fit in memory."""
        classroom, name = self.classroom, self.assignment.name
        for student in map(classroom.student, students or classroom.students):
            result = self.scores.results[student.id]
            if result.status in (Status.NOT_HANDED_IN, Status.EXCUSED):
                continue
            is_sent = classroom.notebook("submitted", name, student.id).is_file()
            is_by_hand = result.status is Status.GRADED and not result.is_judged
            record = Record.load(classroom, name, student.id) if is_sent else None
            is_new = is_sent and (record is None or not self._is_of_what_counts(student, record))
            if is_new or self.is_paper_stale(student.id):
                self._put_off(student)
            elif is_by_hand:
                yield self._work(student, result, self._blank_record(student), has_notebook=False)
            elif record is None:
                self.left_out[student.id] = say(
                    "What was sent is not a notebook; `mark` gives points by hand.",
                    "Прислан не блокнот; выставить баллы вручную можно командой `mark`.",
                )
            elif record.refusal:
                self.left_out[student.id] = record.refusal
            elif self._is_entered(student, result, record):
                yield self._work(student, result, record)
            else:
                self._put_off(student)

    def current_scores(self, students: Sequence[str] | None = None) -> AssignmentScores:
        classroom, name = self.classroom, self.assignment.name
        deque(self.works(students), maxlen=0)  # to learn who is left out
        results = {id_: self.scores.results[id_] for id_ in students or classroom.students}
        for student_id in self.left_out:
            # Marks outlive work that was cleared away at the end of term.
            is_kept = classroom.notebook("submitted", name, student_id).is_file()
            if is_kept or self.is_paper_stale(student_id):
                results[student_id] = Result(Status.NOT_GRADED)
        problems = {cell: p.id for p in self.assignment.problems for cell in p.max_scores}
        return replace(self.scores, results=results, problems=problems)

    def lateness(self, student: Student, result: Result) -> Lateness:
        notebook = self.classroom.notebook("submitted", self.assignment.name, student.id)
        return lateness(
            notebook,
            student,
            self.policy,
            self.scores.due,
            result.extension,
            self.classroom.settings.timezone,
        )

    def _put_off(self, student: Student) -> None:
        self.left_out[student.id] = say("Run `grade` first.", "Сначала выполните `grade`.")
        self.out_of_date.append(student.id)

    def is_paper_stale(self, student_id: str) -> bool:
        paper = self.papers.get(student_id)
        return paper is not None and paper.judged != self.assignment.fingerprint

    def _work(
        self, student: Student, result: Result, record: Record, has_notebook: bool = True
    ) -> Work:
        paper = self.papers.get(student.id)
        if paper and (paper := paper.standing(self.assignment, result)).answers:
            return Work(student, result, paper.over(record, self.assignment), has_notebook, paper)
        return Work(student, result, record, has_notebook)

    def _blank_record(self, student: Student) -> Record:
        blank = Mark("blank", 0.0, None, "", "")
        marks = {
            problem.id: {part.name: blank for part in problem.rubric.parts}
            for problem in self.assignment.problems
        }
        return Record("", self.teams.variant(self.classroom, student.id), marks=marks)

    def _is_of_what_counts(self, student: Student, record: Record) -> bool:
        path = self.classroom.notebook("submitted", self.assignment.name, student.id)
        data = path.read_bytes()
        variant = variant_of(self.classroom, self.teams, student, data)
        ran = fingerprint(data, variant, self.policy.seconds)
        return record.ran == ran and record.had(files_in(path.parent))

    def _is_entered(self, student: Student, result: Result, record: Record) -> bool:
        """Whether the gradebook holds what `grade` would put there under today's rules."""
        assignment = self.assignment
        if result.status is not Status.GRADED or record.judged != assignment.fingerprint:
            return False
        late = self.lateness(student, result)
        penalty = self.policy.penalty(late.days, sum(assignment.max_scores.values()))
        entered = {cell: score.auto_score for cell, score in result.cells.items()}
        is_alike = result.penalty == penalty and entered == record.auto_scores(assignment)
        return is_alike and self._is_weighed(student, result)

    def _is_weighed(self, student: Student, result: Result) -> bool:
        """Whether the same attempts, at the same penalties, would vie today."""
        name, most = self.assignment.name, sum(self.assignment.max_scores.values())
        attempts = Attempts(self.classroom, name, student.id)
        weighing = Weighing.load(self.classroom, name, student.id)
        found = versions(
            attempts, days_for(student, self.policy, self.scores.due, result.extension)
        )
        todays = [(version, self.policy.penalty(version.days, most)) for version in found]
        weighed = [(rival.version, rival.penalty) for rival in weighing.rivals]
        return todays == weighed and (
            not found or found[weighing.shown].set_aside == attempts.set_aside
        )


def current_scores(
    classroom: Classroom, name: str, students: Sequence[str] | None = None
) -> AssignmentScores:
    """The marks, less those that `grade` has yet to bring up to date."""
    return GradedClass(classroom, name).current_scores(students)
