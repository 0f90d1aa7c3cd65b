"""Problems as they are set on paper or in a quiz: from the bank, or as a class received them."""

import base64
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial
from typing import Any

from grader.assignment.frozen import Assignment, FrozenProblem
from grader.assignment.keys import released_problems
from grader.assignment.lookup import find_chapter, find_problems
from grader.assignment.own_problems import available_problems, heed
from grader.classroom import Classroom
from grader.errors import Warn, WrongCall
from grader.files import read_json, unpacking
from grader.speech import say
from hydrokit.selfcheck.evidence import Solved
from solutions import bank
from solutions.notebooks.conventions import cell_id
from solutions.problem import Example, Problem
from solutions.standalone import Standalone
from solutions.validation import examine
from solutions.validation.loading import in_bank
from solutions.variants import DEFAULT_SEED, givens_for


@dataclass(frozen=True)
class Posed:
    text: Standalone
    variant: Callable[[int], Solved]
    question: str = ""  # to be answered in words
    model_answer: str = ""
    written_points: float = 0

    @property
    def points(self) -> float:
        return sum(part.points for part in self.text.rubric.parts) + self.written_points


def of_assignment(classroom: Classroom, name: str) -> list[Posed]:
    """With its frozen numbers, and the instructor's points and tolerances."""
    assignment = Assignment.load(classroom, name)
    cells = _released_cells(classroom, name)
    return [_as_released(problem, cells, assignment.lang) for problem in assignment.problems]


def of_chapters(
    chapter_ids: Sequence[str],
    ids: Sequence[str] | None,
    count: int,
    lang: str,
    classroom: Classroom | None,
    warn: Warn,
) -> list[Posed]:
    """The problems named by `ids`, or all those of the chapters, for `count` variants or more.

    A class brings its own problems and numbers. What it has received stays as it was released.
    """
    chapters = [find_chapter(id_) for id_ in chapter_ids]
    ids = [p.id for chapter in chapters for p in chapter.problems] if ids is None else ids
    ids = [id_.strip() for id_ in ids if id_.strip()]
    released = released_problems(classroom) if classroom else {}
    if classroom:
        among = available_problems(classroom, None, ids, warn)
    else:
        among = {id_: p for id_, p in bank.containing(ids).items() if not isinstance(p, Example)}
    problems = find_problems(ids, among)
    if not problems:
        raise WrongCall(say("Name a chapter or some problems.", "Укажите главу или задачи."))
    seed = classroom.settings.seed if classroom else DEFAULT_SEED
    for problem in (problem for problem in problems if not in_bank(problem.origin[0])):
        draw = partial(givens_for, problem, seed=seed)
        heed(examine(problem, range(1, count + 1), draw).findings, lang, warn)
    posed = []
    for problem in problems:
        fresh = _from_file(problem, lang, seed)
        if classroom and problem.id in released:
            fresh = _keeping_to(fresh, *released[problem.id], classroom)
        posed.append(fresh)
    return posed


def _from_file(problem: Problem, lang: str, seed: str) -> Posed:
    @cache
    def variant(number: int) -> Solved:
        givens = givens_for(problem, number, seed)
        return Solved(givens, problem.rubric.reference.solve(givens))

    posed, written = Posed(Standalone.of(problem, lang), variant), problem.written
    if not written:
        return posed
    question, model = written.question.get(lang), written.model_answer.get(lang)
    return replace(posed, question=question, model_answer=model, written_points=written.points)


def _keeping_to(fresh: Posed, name: str, frozen: FrozenProblem, classroom: Classroom) -> Posed:
    """The file gives only what was not frozen: the other language, and further variants."""
    rubric, lang = frozen.rubric, fresh.text.lang

    def variant(number: int) -> Solved:
        if number <= len(frozen.givens):
            return _frozen_variant(frozen, number)
        givens = {**rubric.practice, **fresh.variant(number).givens}
        return Solved(givens, rubric.reference.solve(givens))

    posed = _as_released(frozen, _released_cells(classroom, name), classroom.settings.lang)
    if lang != posed.text.lang:
        pairs = zip(fresh.text.sections, rubric.tasks, strict=False)
        sections = [section._replace(parts=task.parts) for section, task in pairs]
        text = replace(fresh.text, rubric=rubric, sections=sections)
        posed = replace(posed, text=text, question=posed.question and fresh.question)
        posed = replace(posed, model_answer=fresh.model_answer)
    return replace(posed, variant=variant)


def _frozen_variant(problem: FrozenProblem, number: int) -> Solved:
    judge = problem.judge(number)
    return Solved(judge.givens, judge.key)


def _released_cells(classroom: Classroom, name: str) -> dict[str, str]:
    path = classroom.notebook("release", name)
    with unpacking(path):
        cells: list[Mapping[str, Any]] = read_json(path)["cells"]
        return {cell.get("id", ""): "".join(cell["source"]) for cell in cells}


def _as_released(problem: FrozenProblem, cells: Mapping[str, str], lang: str) -> Posed:
    """The steps' texts and the scheme are frozen only in the notebook that went out."""
    steps = []
    for title, task in zip(problem.step_titles or [""], problem.rubric.tasks, strict=True):
        asked = cells.get(cell_id("asked", task.id), "")
        found = re.search(r"(?ms)^#### .*?$(.*?)^\| (Find|Найти) \|", asked)
        steps.append((title, found[1].strip() if found else ""))
    drawn = re.search(r"svg\+xml;base64,([^\"]+)", cells.get(cell_id("scheme", problem.id), ""))
    scheme = base64.b64decode(drawn[1]).decode() if drawn else ""
    opening = cells.get(cell_id("statement", problem.id), "")
    figures = re.search(r"(\d+) (significant figures at each step|значащих цифр)\.$", opening)
    text = Standalone.from_texts(
        problem.rubric, lang, problem.statement, steps, scheme, int(figures[1]) if figures else 3
    )
    variant = partial(_frozen_variant, problem)
    return Posed(text, variant, problem.question, problem.model_answer, problem.written_points)
