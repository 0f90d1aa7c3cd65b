"""Wrong answers to one problem, sorted by what went wrong, so that one decision serves for many."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from grader.assignment.frozen import FrozenProblem
from grader.classroom import Classroom
from grader.errors import CourseError, WrongCall, a_few, unknown
from grader.gradebook.scores import CellScore, commented_cell
from grader.grading.by_hand import mark_cells
from grader.grading.diagnoses import diagnoses
from grader.grading.graded import GradedClass, Work
from grader.speech import say
from hydrokit.selfcheck.diagnosis import Diagnosis
from hydrokit.selfcheck.parts import Part
from hydrokit.selfcheck.reply import function_name
from hydrokit.selfcheck.sheet import Task
from solutions.notebooks.conventions import cell_id


class Kind(NamedTuple):
    """What the members of a group have in common."""

    slip: str  # as the judge or the tutor names it; "" if neither can
    lost: tuple[str, ...]  # the parts that lost points
    auto_score: float
    factor: float | None = None  # the first wrong number over the right one, for a nameless slip

    @property
    def is_one_slip(self) -> bool:
        return bool(self.slip or self.factor)

    @property
    def key(self) -> str:
        return repr(tuple(self))


@dataclass(frozen=True)
class Member:
    work: Work
    score: CellScore
    comment: str
    code: str
    diagnosis: Diagnosis | None
    wrong: Sequence[tuple[Part, Any, Any]]  # with the student's answer and the right one


class SlipGroup(NamedTuple):
    kind: Kind
    members: list[Member]


def _task_of(problem: FrozenProblem, cell: str) -> Task:
    tasks = {cell_id("check", task.id): task for task in problem.rubric.tasks}
    if cell not in tasks:
        raise unknown(say("cell", "ячейки"), cell, tasks)
    return tasks[cell]


def slip_groups(graded: GradedClass, cell: str) -> list[SlipGroup]:
    """The largest first, and last those with no slip to their name. Blank work is in none."""
    groups = defaultdict(list)
    for kind, member in _members(graded, cell):
        groups[kind].append(member)
    for kind in [kind for kind in groups if kind.factor and len(groups[kind]) == 1]:
        groups[kind._replace(factor=None)] += groups.pop(kind)  # any number has some factor
    found = [SlipGroup(*group) for group in groups.items()]
    return sorted(found, key=lambda group: (not group.kind.is_one_slip, -len(group.members)))


def credit_group(
    classroom: Classroom,
    name: str,
    cell: str,
    key: str,
    students: Sequence[str],
    points: str,
    comment: str | None = None,
) -> None:
    """For these members of the group with this `Kind.key`. No points bring back the judge's."""
    if not students:
        raise WrongCall(say("Tick at least one student.", "Отметьте хотя бы одного студента."))
    with classroom.lock():
        graded = GradedClass(classroom, name)
        groups = {group.kind.key: group.members for group in slip_groups(graded, cell)}
        inside = {member.work.student.id for member in groups.get(key, ())}
        if moved := [classroom.student(id_).name for id_ in students if id_ not in inside]:
            raise CourseError(
                say(
                    f"Nothing was saved: the work of {a_few(moved)} has changed. Open the page "
                    "again.",
                    f"Ничего не сохранено: изменились работы ({a_few(moved)}). Откройте страницу "
                    "заново.",
                )
            )
        comments = {} if comment is None else {cell: comment}
        mark_cells(classroom, name, students, {cell: points}, comments)


def _members(graded: GradedClass, cell: str) -> Iterator[tuple[Kind, Member]]:
    problem = graded.assignment.problem_with(cell)
    task, most = _task_of(problem, cell), problem.max_scores[cell]
    short = [
        id_
        for id_, result in graded.scores.results.items()
        if result.is_judged and (result.cells[cell].auto_score or 0) < most - 1e-6
    ]
    for work in graded.works(short) if short else ():
        marks = work.record.marks[problem.id]
        lost = [part for part in task.parts if marks[part.name].credit < 1]
        if all(marks[part.name].status == "blank" for part in task.parts) or not lost:
            continue
        key, score = problem.judge(work.record.variant).key, work.result.cells[cell]
        wrong = [(part, marks[part.name].answer, key[part.name]) for part in lost]
        diagnosis = diagnoses(graded, work).get(task.id)
        named = dict.fromkeys(filter(None, (marks[part.name].slip for part in lost)))
        slip = "; ".join(named) or (
            diagnosis.cause.get(graded.assignment.lang) if diagnosis else ""
        )
        factor = None if slip else _factor(*wrong[0][1:])
        comment = work.result.comments.get(commented_cell(cell), "")
        code = work.record.code.get(function_name(task.id), "")
        kind = Kind(slip, tuple(part.name for part in lost), score.auto_score or 0.0, factor)
        yield kind, Member(work, score, comment, code, diagnosis, wrong)


def _factor(answer: Any, right: Any) -> float | None:
    are_numbers = all(type(number) in (int, float) for number in (answer, right))
    return float(f"{answer / right:.3g}") if are_numbers and answer and right else None
