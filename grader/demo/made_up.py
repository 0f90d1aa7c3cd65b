"""Made-up students, and the notebooks that they hand in."""

import ast
import json
import re
from collections.abc import Iterator, Mapping, Sequence
from random import Random
from typing import Any

from grader.assignment.frozen import Assignment, FrozenProblem
from grader.classroom import Student
from grader.demo.conclusions import PROBLEM, conclusion_of
from hydrokit.text import Text
from solutions.notebooks.conventions import cell_id, in_language
from solutions.slips import code_slips

SURNAME = Text("Made-up student", "Вымышленный студент")
WORDS = Text("A made-up answer in words.", "Вымышленный ответ словами.")
# Conversions that students forget: the flow's, and a bore's.
FORGOTTEN = [(r"\bQ / (1000|3600|60_000)\b", "Q"), (r"\b(d|d_s) / 1000\b", r"\1")]
# For each kind of student: the chances of leaving a problem blank, and of a slip in it.
HABITS = {"right": (0, 0), "careful": (0.05, 0.12), "hasty": (0, 0.5), "unfinished": (0.5, 0.25)}
KINDS = ["right", "hasty", "careful", "unfinished", "careful", "hasty", "careful"] * 2 + ["blank"]
# The one answer that the demo puts before the audience.
SHOWN_VARIANT, SHOWN_PROBLEM, SHOWN_SLIP = 2, "1.4", ("(d / 1000) ** 2 / 4", "(d / 1000) ** 2")


def made_up_students(count: int, lang: str) -> list[Student]:
    digits = len(str(count))
    return [
        Student(f"s{n:0{digits}}", SURNAME.get(lang), f"{n:0{digits}}", f"s{n}@example.org", n)
        for n in range(1, count + 1)
    ]


def made_up_notebook(released: dict[str, Any], assignment: Assignment, student: Student) -> bytes:
    """Right, partly right, with typical slips or blank, by the student's variant number."""
    kind = KINDS[(student.variant - 1) % len(KINDS)]
    random = Random(student.id)
    cells = {"variant": f"set_variant({student.variant})"}
    for problem in () if kind == "blank" else assignment.problems:
        blank, slip = HABITS[kind]
        sources = problem.rubric.reference.sources
        if (student.variant, problem.id) == (SHOWN_VARIANT, SHOWN_PROBLEM):
            sources = [source.replace(*SHOWN_SLIP) for source in sources]
        elif random.random() < blank:
            continue
        elif random.random() < slip and (slipped := list(slipped_sources(problem))):
            sources = random.choice(slipped)
        for task, source in zip(problem.rubric.tasks, sources, strict=True):
            own = _in_own_style(in_language(source, assignment.lang), random)
            cells[cell_id("answer", task.id)] = own
        if problem.question:
            words = conclusion_of(student.variant).words if problem.id == PROBLEM else WORDS
            cells[problem.written_cell] = words.get(assignment.lang)
    return filled_in(released, cells)


def filled_in(released: dict[str, Any], sources: Mapping[str, str]) -> bytes:
    """The notebook as JupyterLab saves it, with these cells' text replaced."""
    cells = [
        cell | {"source": sources[cell["id"]].splitlines(keepends=True)}
        if cell["id"] in sources
        else cell
        for cell in released["cells"]
    ]
    return json.dumps(released | {"cells": cells}, ensure_ascii=False, indent=1).encode()


def slipped_sources(problem: FrozenProblem) -> Iterator[Sequence[str]]:
    reference = problem.rubric.reference
    for _, _, edited in code_slips(reference, problem.rubric.slips):
        yield edited.sources
    for pattern, replacement in FORGOTTEN:
        sources = [re.sub(pattern, replacement, source) for source in reference.sources]
        if sources != list(reference.sources):
            yield sources


def _in_own_style(source: str, random: Random) -> str:
    """People print different things on the way, so no two notebooks are the same."""
    function = ast.parse(source).body[0]
    assert isinstance(function, ast.FunctionDef)
    lines = source.splitlines()
    for statement in reversed(function.body[:-1]):
        target = statement.targets[0] if isinstance(statement, ast.Assign) else None
        if isinstance(target, ast.Name) and random.random() < 0.25:
            line = random.choice(["print({})", 'print("{0} =", {0})']).format(target.id)
            lines.insert(statement.end_lineno or 0, f"    {line}")
    return "\n".join(lines)
