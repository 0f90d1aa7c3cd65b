"""Release an assignment: freeze it, write its notebooks, and enter it in the gradebook."""

import re
from collections.abc import Sequence
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import NamedTuple

from grader.assignment.frozen import Assignment, FrozenProblem
from grader.assignment.handout import write_handout
from grader.assignment.lookup import find_chapter, find_problems
from grader.assignment.own_problems import Warn, available_problems, heed
from grader.assignment.policy import deadline
from grader.building.course import borrow_outputs, notebook_text
from grader.building.locations import teacher_notebook_path
from grader.building.student_version import student_version
from grader.classroom import Classroom
from grader.errors import CourseError, WrongCall
from grader.files import remove, write_atomically
from grader.gradebook.register import enter_assignment
from hydrokit.selfcheck.reply import function_name
from hydrokit.selfcheck.sheet import Sheet
from solutions.bank import Chapter
from solutions.notebooks.chapter import teacher_notebook
from solutions.problem import Problem
from solutions.validation import examine
from solutions.validation.loading import in_bank
from solutions.variants import MOST_VARIANTS, givens_for

SPARE_VARIANTS = 30  # for latecomers


class Released(NamedTuple):
    name: str
    problems: list[str]
    handout: Path


def release_chapter(
    classroom: Classroom,
    chapter_id: str,
    ids: Sequence[str] | None = None,
    *,
    name: str | None = None,
    due: str | None = None,
    replace: bool = False,
    warn: Warn = lambda message: None,
) -> Released:
    """By what the instructor typed. With no `ids`, all the chapter's problems."""
    chapter = find_chapter(chapter_id)
    ids = [problem.id for problem in chapter.problems] if ids is None else ids
    chosen = find_problems(ids, available_problems(classroom, chapter, ids, warn))
    if not chosen:
        raise WrongCall("--problems names no problem.")
    due_time = deadline(due, classroom.settings.timezone) if due else None
    name = chapter.id if name is None else name
    handout = release(classroom, chapter, chosen, name, due_time, replace=replace, warn=warn)
    return Released(name, [problem.id for problem in chosen], handout)


def release(
    classroom: Classroom,
    chapter: Chapter,
    problems: Sequence[Problem],
    name: str,
    due: datetime | None = None,
    *,
    replace: bool = False,
    warn: Warn = lambda message: None,
) -> Path:
    """Returns the zip to hand out."""
    _check_functions([*chapter.examples, *problems])
    with classroom.change(f"release {name}"):
        _check_name(classroom, name, replace)
        assignment = _freeze(classroom, chapter, problems, name, warn)
        sheet = sheet_for(assignment).dumps()
        try:
            teacher = teacher_notebook(chapter, assignment.lang, problems, name, sheet)
        except ValueError as error:
            raise CourseError(f"Nothing was released: {error}.") from error
        borrow_outputs(teacher, teacher_notebook_path(chapter.id, assignment.lang))
        student = student_version(teacher)
        enter_assignment(classroom, name, due, student)
        # The frozen file is written last: until then the assignment does not exist.
        remove(classroom.root / "frozen" / name)
        for step, notebook in (("source", teacher), ("release", student)):
            write_atomically(classroom.notebook(step, name), notebook_text(notebook))
            write_atomically(classroom.notebook(step, name).with_suffix(".json"), sheet)
        handout = write_handout(classroom, name)
        assignment.save(classroom)
    return handout


def sheet_for(assignment: Assignment) -> Sheet:
    entries = [
        p.rubric.sheet_entry(dict(enumerate(p.givens, 1)), [s.givens for s in p.public or ()])
        for p in assignment.problems
    ]
    return Sheet(entries, assignment.variant_count)


def _check_name(classroom: Classroom, name: str, replace: bool) -> None:
    if not re.fullmatch(r"\w[\w-]{0,59}", name):
        raise WrongCall(f"An assignment's name is letters, digits, - and _; {name!r} will not do.")
    for taken in classroom.assignment_names():
        if taken.casefold() != name.casefold():
            continue
        if taken != name or not replace:
            raise WrongCall(
                f"{taken} is released already. Give the new one another --name, "
                "or add --replace if nobody has received it yet."
            )
        if any(any(classroom.root.glob(f"{step}/*/{name}")) for step in ("submitted", "attempts")):
            raise CourseError(f"Work on {name} has been collected, so it cannot be replaced.")


def _check_functions(problems: Sequence[Problem]) -> None:
    owners: dict[str, Problem] = {}
    for problem in problems:
        for function in map(function_name, problem.all_steps):
            if (other := owners.setdefault(function, problem)) is not problem:
                file, line = (other if in_bank(problem.origin[0]) else problem).origin
                raise CourseError(
                    f"{file}, line {line}: {other.id} and {problem.id} would both be answered by "
                    f"{function}; give your own problem another id."
                )


def _freeze(
    classroom: Classroom, chapter: Chapter, problems: Sequence[Problem], name: str, warn: Warn
) -> Assignment:
    settings = classroom.settings
    highest = max(student.variant for student in classroom.students.values())
    variants = range(1, min(highest + SPARE_VARIANTS, MOST_VARIANTS) + 1)
    imported = [line for p in chapter.contents.values() for line in p.rubric.reference.imports]
    reports = [
        examine(p, variants, partial(givens_for, p, seed=settings.seed), imported=imported)
        for p in problems
    ]
    heed([finding for report in reports for finding in report.findings], settings.lang, warn)
    frozen = [
        FrozenProblem.freeze(problem, settings.lang, [report.rows[n] for n in variants])
        for problem, report in zip(problems, reports, strict=True)
    ]
    return Assignment(name, chapter.id, settings.lang, frozen)
