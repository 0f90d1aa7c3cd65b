"""Release an assignment: freeze it, write its notebooks, and enter it in the gradebook."""

import re
from collections.abc import Sequence
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import NamedTuple

from grader.assignment.frozen import Assignment, FrozenProblem
from grader.assignment.handout import write_handout
from grader.assignment.layout import Layout, across_chapters
from grader.assignment.lookup import find_chapter, find_problems
from grader.assignment.own_problems import available_problems, heed
from grader.assignment.policy import deadline
from grader.building.course import borrow_outputs, notebook_text
from grader.building.locations import teacher_notebook_path
from grader.building.student_version import student_version
from grader.classroom import Classroom
from grader.errors import CourseError, Warn, WrongCall
from grader.files import folder_name_fault, remove, write_atomically
from grader.gradebook.register import enter_assignment
from grader.gradebook.scores import stored_scores
from grader.speech import say
from hydrokit.selfcheck.reply import function_name
from hydrokit.selfcheck.sheet import Sheet
from solutions.bank import homes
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
    chapter_id: str | None,
    ids: Sequence[str] | None = None,
    *,
    name: str | None = None,
    due: str | None = None,
    replace: bool = False,
    warn: Warn = lambda message: None,
    variants: int = 0,
) -> Released:
    """By what the instructor typed: all of a chapter, some of it, or problems of any chapters."""
    chapter = None if chapter_id is None else find_chapter(chapter_id)
    ids = [problem.id for problem in chapter.problems] if chapter and ids is None else ids or []
    available = available_problems(classroom, chapter, ids, warn)
    for id_, home in homes(set(ids) - {"", *available}).items():
        raise WrongCall(
            say(
                f"{id_} is a problem of {home.id}. To mix chapters, leave out {chapter_id} and "
                "give a --name.",
                f"Задача {id_} — из главы {home.id}. Чтобы взять задачи из разных глав, уберите "
                f"{chapter_id} и задайте --name.",
            )
        )
    chosen = find_problems(ids, available)
    if not chosen:
        raise WrongCall(
            say("--problems names no problem.", "В --problems не указано ни одной задачи.")
            if ids
            else say(
                "Name a chapter, or some --problems.", "Укажите главу или задачи в --problems."
            )
        )
    due_time = deadline(due, classroom.settings.timezone) if due else None
    layout = Layout(chapter, chosen) if chapter else across_chapters(chosen)
    if name is None and layout.guests:
        raise WrongCall(say("Give the assignment a --name.", "Дайте заданию имя: --name."))
    name = layout.chapter.id if name is None else name
    handout = release(
        classroom, layout, name, due_time, replace=replace, warn=warn, variants=variants
    )
    return Released(name, [problem.id for problem in layout.everything], handout)


def release(
    classroom: Classroom,
    layout: Layout,
    name: str,
    due: datetime | None = None,
    *,
    replace: bool = False,
    warn: Warn = lambda message: None,
    variants: int = 0,
) -> Path:
    """Returns the zip to hand out. It has at least so many `variants`."""
    chapter, problems, guests = layout
    _check_functions([*chapter.examples, *layout.everything])
    with classroom.change(f"release {name}"):
        _check_name(classroom, name, replace)
        assignment = _freeze(classroom, layout, name, warn, variants)
        sheet = sheet_for(assignment).dumps()
        try:
            teacher = teacher_notebook(chapter, assignment.lang, problems, name, sheet, guests)
        except ValueError as error:
            nothing = say("Nothing was released", "Задание не выдано")
            raise CourseError(f"{nothing}: {error}.") from error
        for one in layout.chapters:
            borrow_outputs(teacher, teacher_notebook_path(one.id, assignment.lang))
        student = student_version(teacher)
        enter_assignment(classroom, name, due, student)
        # The frozen file is written last: until then the assignment does not exist.
        remove(classroom.root / "frozen" / name)
        for step, notebook in (("source", teacher), ("release", student)):
            write_atomically(classroom.notebook(step, name), notebook_text(notebook))
            write_atomically(classroom.notebook(step, name).with_suffix(".json"), sheet)
        handout = write_handout(classroom, name, [group.chapter for group in guests])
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
        raise WrongCall(
            say(
                f"An assignment's name is letters, digits, - and _; {name!r} will not do.",
                f"В имени задания допустимы буквы, цифры, - и _; {name!r} не подходит.",
            )
        )
    if fault := folder_name_fault(name):
        raise WrongCall(say(f"The name {name!r} {fault}.", f"Название {name!r} {fault}."))
    removed = classroom.removed_names()
    for taken in (*classroom.assignment_names(), *removed):
        if taken.casefold() != name.casefold():
            continue
        if taken != name or not (replace or taken in removed):
            raise WrongCall(
                say(
                    f"{taken} is released already. Give the new one another --name, "
                    "or add --replace if nobody has received it yet.",
                    f"Задание {taken} уже выдано. Дайте новому другое имя (--name) или, если "
                    "прежнего ещё никто не получил, добавьте --replace.",
                )
            )
        steps = (classroom.root.glob(f"{step}/*/{name}") for step in ("submitted", "attempts"))
        if any(map(any, steps)) or stored_scores(classroom, name).results:
            raise CourseError(
                say(
                    f"Work on {name} has been collected, so it cannot be replaced.",
                    f"По заданию {name} уже приняты работы, поэтому заменить его нельзя.",
                )
            )


def _check_functions(problems: Sequence[Problem]) -> None:
    owners: dict[str, Problem] = {}
    for problem in problems:
        for function in map(function_name, problem.all_steps):
            if (other := owners.setdefault(function, problem)) is not problem:
                file, line = (other if in_bank(problem.origin[0]) else problem).origin
                raise CourseError(
                    say(
                        f"{file}, line {line}: {other.id} and {problem.id} would both be answered "
                        f"by {function}; give your own problem another id.",
                        f"{file}, строка {line}: задачам {other.id} и {problem.id} отвечает одна и "
                        f"та же функция {function}; дайте своей задаче другой номер.",
                    )
                )


def _freeze(classroom: Classroom, layout: Layout, name: str, warn: Warn, least: int) -> Assignment:
    settings, problems = classroom.settings, layout.everything
    highest = max((student.variant for student in classroom.everyone.values()), default=0)
    variants = range(1, min(max(highest + SPARE_VARIANTS, least), MOST_VARIANTS) + 1)
    ours = (problem for chapter in layout.chapters for problem in chapter.contents.values())
    imported = [line for p in ours for line in p.rubric.reference.imports]
    reports = [
        examine(p, variants, partial(givens_for, p, seed=settings.seed), imported=imported)
        for p in problems
    ]
    heed([finding for report in reports for finding in report.findings], settings.lang, warn)
    frozen = [
        FrozenProblem.freeze(problem, settings.lang, [report.rows[n] for n in variants])
        for problem, report in zip(problems, reports, strict=True)
    ]
    return Assignment(name, layout.chapter.id, settings.lang, frozen)
