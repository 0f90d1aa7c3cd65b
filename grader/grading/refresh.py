"""Take up today's solutions, physics and rules of marking. Students keep their numbers."""

import json
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from grader.assignment.frozen import Assignment, FrozenProblem
from grader.assignment.own_problems import available_problems, heed
from grader.assignment.physics import todays
from grader.assignment.policy import Policy
from grader.classroom import Classroom
from grader.errors import CourseError, Warn
from grader.files import write_atomically
from grader.grading.record import Record
from grader.grading.run import records_under
from grader.speech import say
from solutions.problem import Problem
from solutions.reference import arguments_of, imported, round_figures, source_of
from solutions.rubric import STORED_FIGURES
from solutions.validation import examine


class Move(NamedTuple):
    student_id: str
    problem_id: str
    before: float
    after: float


class Refreshed(NamedTuple):
    changes: list[str]  # ids of problems, and words for what concerns them all
    moves: list[Move]


def refresh_assignment(classroom: Classroom, name: str, apply: bool, warn: Warn) -> Refreshed:
    """With `apply` it is taken up, and the assignment as it was is kept beside it."""
    with classroom.change(f"refresh {name}"):
        released = Assignment.as_released(classroom, name)
        new, changes = _todays_version(classroom, released, warn)
        moves = _moves(classroom, released, new) if changes else []
        if changes and apply:
            folder = classroom.frozen_folder(name)
            kept = folder / f"before-{released.fingerprint[:8]}.json"
            write_atomically(kept, (folder / "assignment.json").read_bytes())
            new.save(classroom)
    return Refreshed(changes, moves)


def _todays_version(
    classroom: Classroom, released: Assignment, warn: Warn
) -> tuple[Assignment, list[str]]:
    ids = [problem.id for problem in released.problems]
    current = available_problems(classroom, None, ids, warn)
    problems, changes = [], []
    for old in released.problems:
        if old.id in current:
            new = _refrozen(old, current[old.id], released.lang, warn)
        else:  # its file is gone, so its own solution gives the keys, on today's physics
            new = FrozenProblem.from_json(old.to_json() | {"public": old.public or []}, imported)
            new = new.with_keys()
        changes += [old.id] * (_essence(new) != _essence(old))
        problems.append(new)
    changes += [say("hydrokit's formulas or tables", "формулы или таблицы hydrokit")] * bool(
        released.earlier_physics
    )
    changes += [
        say("the rules for carrying an error forward", "правила переноса ошибки")
    ] * released.has_old_rules
    return replace(released, problems=problems, physics=todays()), changes


def _refrozen(old: FrozenProblem, problem: Problem, lang: str, warn: Warn) -> FrozenProblem:
    def interface(frozen: FrozenProblem) -> object:
        tasks = [(task.id, list(task.arguments), task.units) for task in frozen.rubric.tasks]
        return tasks, [(g.name, g.unit) for g in frozen.rubric.givens], bool(frozen.question)

    heed(examine(problem).errors, lang, warn)
    problem = _without_additions(problem, old)
    if interface(FrozenProblem.freeze(problem, lang, [], [])) != interface(old):
        raise CourseError(
            say(
                f"Problem {old.id} now has other givens or parts than the students received, so "
                f"its key cannot be taken up. "
                f"`adjust --points {old.id}=0` takes it out of the marks.",
                f"У задачи {old.id} теперь не те данные или пункты, что у студентов, и её "
                f"эталон принять нельзя. Исключить её из оценки: `adjust --points {old.id}=0`.",
            )
        )
    rows = [old.rubric.practice, *old.givens]
    heed(examine(problem, range(1, len(rows)), rows.__getitem__).findings, lang, warn)
    new = FrozenProblem.freeze(problem, lang, old.givens, [s.givens for s in old.public or ()])
    # The students read the old statement and practised on the old numbers.
    rubric = replace(new.rubric, practice=old.rubric.practice)
    return replace(new, rubric=rubric, statement=old.statement, question=old.question)


def _without_additions(problem: Problem, old: FrozenProblem) -> Problem:
    """The students have not got the steps, givens and question that were added since."""
    added = max(len(problem.all_steps) - len(old.rubric.tasks), 0)
    steps = problem.steps[: len(problem.steps) - added]
    kept = list(problem.all_steps.values())[: len(old.rubric.tasks)]
    needed = {*old.rubric.practice, *(name for step in kept for name in arguments_of(step.solve))}
    sources = [source_of(step.solve) for step in kept]
    shorter = replace(
        problem,
        steps=steps,
        givens=[given for given in problem.givens if given.name in needed],
        slips=[slip for slip in problem.slips if not added or any(slip.old in s for s in sources)],
        written=problem.written if old.question else None,
        vet=None if added else problem.vet,  # it may look at the added steps' variables
        table={n: {k: row[k] for k in row if k in needed} for n, row in problem.table.items()},
    )
    object.__setattr__(shorter, "origin", problem.origin)  # findings name the problem's own file
    return shorter


def _essence(problem: FrozenProblem) -> str:
    keys = round_figures([dict(key) for key in problem.keys], STORED_FIGURES)
    return json.dumps([problem.rubric.to_json(), problem.written_points, keys])


def _moves(classroom: Classroom, released: Assignment, new: Assignment) -> list[Move]:
    """Whose automatic points would change. Their code is run again if it has to be."""
    name = released.name
    submitted = (
        s
        for s in classroom.students.values()
        if classroom.notebook("submitted", name, s.id).is_file()
    )
    graded = [student for student in submitted if Record.load(classroom, name, student.id)]
    before, after = (records_under(classroom, version, graded) for version in (released, new))
    policy, found = Policy.load(classroom, name), []
    pairs = list(zip(released.under(policy).problems, new.under(policy).problems, strict=True))
    for student, (old, corrected) in product(graded, pairs):
        points = _points(before[student.id], old), _points(after[student.id], corrected)
        if points[0] != points[1]:
            found.append(Move(student.id, old.id, *points))
    return found


def _points(record: Record, problem: FrozenProblem) -> float:
    marks = record.marks.get(problem.id, {})
    return round(sum(marks[p.name].credit * p.points for p in problem.rubric.parts if marks), 6)
