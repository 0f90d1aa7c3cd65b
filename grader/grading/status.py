"""Where each assignment stands, and what to do next."""

from dataclasses import dataclass, field
from datetime import UTC, datetime
from enum import StrEnum

from grader.classroom import Classroom
from grader.gradebook.log import read_log
from grader.gradebook.scores import Status
from grader.grading.graded import GradedClass


class Step(StrEnum):
    """Each is named after the command that takes it."""

    COLLECT = "collect"
    GRADE = "grade"
    MARK = "mark"
    FEEDBACK = "feedback"
    EXPORT = "export"


@dataclass
class Standing:
    """Students are given by id. Each is in just one of the first five lists."""

    name: str
    points: float
    due: datetime | None
    marked: list[str] = field(default_factory=list)
    to_grade: list[str] = field(default_factory=list)
    stuck: dict[str, str] = field(default_factory=dict)  # why `grade` cannot mark it
    absent: list[str] = field(default_factory=list)
    excused: list[str] = field(default_factory=list)
    to_mark: list[str] = field(default_factory=list)  # marked, but some answers await a person
    without_feedback: list[str] = field(default_factory=list)  # or with a page that is out of date

    @property
    def next_step(self) -> Step:
        if self.to_grade:
            return Step.GRADE
        if self.to_mark or self.stuck:
            return Step.MARK
        if self.without_feedback:
            return Step.FEEDBACK
        return Step.EXPORT if self.marked else Step.COLLECT


def standing_of(classroom: Classroom, name: str) -> Standing:
    graded = GradedClass(classroom, name)
    scores = graded.scores
    due = scores.due.replace(tzinfo=UTC) if scores.due else None
    standing = Standing(name, sum(graded.assignment.max_scores.values()), due)
    changed = {entry.student_id: entry.time for entry in read_log(classroom.root, name)}
    for work in graded.works():
        id_ = work.student.id
        standing.marked.append(id_)
        standing.to_mark += [id_] * work.result.needs_manual
        page = classroom.feedback_page(name, id_)
        if not page.is_file() or (
            id_ in changed and page.stat().st_mtime < changed[id_].timestamp()
        ):
            standing.without_feedback.append(id_)
    standing.to_grade = list(graded.out_of_date)
    standing.stuck = {i: why for i, why in graded.left_out.items() if i not in graded.out_of_date}
    standing.absent = [id_ for id_, result in scores.results.items() if result.is_absent]
    standing.excused = [id_ for id_, r in scores.results.items() if r.status is Status.EXCUSED]
    return standing
