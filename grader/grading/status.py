"""Where each assignment stands, and what to do next."""

import os
from dataclasses import dataclass, field
from datetime import UTC, datetime
from enum import StrEnum

from grader.classroom import Classroom
from grader.collect.waiting import strays
from grader.gradebook.log import read_log
from grader.grading.glances import Glances, glances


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
    glances: Glances
    marked: list[str] = field(default_factory=list)
    to_grade: list[str] = field(default_factory=list)
    stuck: dict[str, str] = field(default_factory=dict)  # why `grade` cannot mark it
    absent: list[str] = field(default_factory=list)
    excused: list[str] = field(default_factory=list)
    to_mark: list[str] = field(default_factory=list)  # marked, but some answers await a person
    without_feedback: list[str] = field(default_factory=list)  # or with a page that is out of date
    strays: list[str] = field(default_factory=list)  # labels of what went to no student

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
    seen = glances(classroom, name, remember=True)
    standing = Standing(name, seen.max_score, seen.due and seen.due.replace(tzinfo=UTC), seen)
    changed = {one.student_id: one.time.timestamp() for one in read_log(classroom.root, name)}
    for id_, glance in seen.results.items():
        if glance.total is not None:
            standing.marked.append(id_)
            standing.to_mark += [id_] * glance.needs_manual
            written = _written(f"{classroom.root}/feedback/{id_}/{name}/{name}.html")
            if not written or written < changed.get(id_, 0):
                standing.without_feedback.append(id_)
        elif glance.is_out_of_date:
            standing.to_grade.append(id_)
        elif glance.obstacle:
            standing.stuck[id_] = glance.obstacle
        else:
            (standing.absent if glance.is_absent else standing.excused).append(id_)
    standing.strays = [stray.label for stray in strays(classroom, name)]
    return standing


def _written(page: str) -> float:
    """With a string for a path, since pathlib would take longer than the disk."""
    return os.path.getmtime(page) if os.path.isfile(page) else 0  # noqa: PTH113, PTH204
