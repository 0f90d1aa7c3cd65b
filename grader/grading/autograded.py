"""The notebook that formgrader shows. We write all of it, and make a student's words safe."""

import json
from collections.abc import Iterator
from html import escape
from typing import Any

from grader.assignment.frozen import Assignment, FrozenProblem
from grader.assignment.teams import Teams
from grader.building.typesetting import markdown
from grader.classroom import Classroom, Student
from grader.collect.submitted import copy_stamps
from grader.files import remove, write_atomically
from grader.grading.record import Record
from grader.grading.words import words_html
from hydrokit.documents import FILE_NAMES
from hydrokit.selfcheck import messages
from hydrokit.selfcheck.panel import SIGNS
from hydrokit.selfcheck.reply import function_name
from hydrokit.selfcheck.sheet import Task
from hydrokit.text import Text
from solutions.judge import Judge
from solutions.notebooks.conventions import KERNEL, cell_id, nbgrader_metadata

Cell = dict[str, Any]

VARIANT = Text("## Variant {}", "## Вариант {}")
TEAM = Text(
    "Team: {}. Mark a written answer for one, and it counts for all who have no mark for it.",
    "Бригада: {}. Ответ словами достаточно оценить у одного: балл получат все, у кого нет своего.",
)
KEY = Text("key", "эталон")
MODEL_ANSWER = Text("*A model answer:*", "*Образец ответа:*")
NOTE = Text("{}: made from this notebook", "{}: составлено по этому блокноту")
OTHER_CODE = Text("### The student's other code", "### Прочий код студента")
OTHER_TEXT = Text("### The student's other text", "### Прочий текст студента")
_NOT_MARKDOWN = str.maketrans({sign: f"&#{ord(sign)};" for sign in "\n\r\f\v$\\`"})


def write_autograded(
    classroom: Classroom, assignment: Assignment, student: Student, record: Record
) -> None:
    lang = assignment.lang
    cells = [_text("variant", VARIANT.format(record.variant).get(lang))]
    teams = Teams.load(classroom, assignment.name)
    if team := teams.of(student.id):
        members = ", ".join(classroom.everyone[one].name for one in teams.members[team])
        cells.append(_text("team", as_plain_text(TEAM.format(members).get(lang))))
    if record.refusal or record.notes:
        cells.append(_text("notes", as_plain_text(record.refusal or "\n".join(record.notes))))
    if not record.refusal:
        judges = assignment.judges(record.variant)
        for problem, judge in zip(assignment.problems, judges, strict=True):
            cells += _problem_cells(problem, judge, record, lang)
    if record.own_text:
        cells.append(_text("other_text", OTHER_TEXT.get(lang)))
        cells += [_text(f"text_{n}", _words(text)) for n, text in enumerate(record.own_text)]
    if record.own_cells:
        cells.append(_text("other_code", OTHER_CODE.get(lang)))
        cells += [_code(f"own_{n}", source) for n, source in enumerate(record.own_cells)]
    metadata = {"kernelspec": KERNEL, "language_info": {"name": "python"}}
    notebook = {"cells": cells, "metadata": metadata, "nbformat": 4, "nbformat_minor": 5}
    path = classroom.notebook("autograded", assignment.name, student.id)
    for file in FILE_NAMES.values():  # they tell of an earlier run; `write_notes` makes new ones
        remove(path.with_name(file))
    # Half of a surrogate pair is valid JSON, but no page can be written with it.
    write_atomically(path, json.dumps(notebook, ensure_ascii=False).encode(errors="replace"))
    copy_stamps(classroom.notebook("submitted", assignment.name, student.id).parent, path.parent)


def as_plain_text(words: str) -> str:
    """HTML on one line, in which Markdown and MathJax find nothing to act on."""
    return f'<pre style="white-space:pre-wrap">{escape(words).translate(_NOT_MARKDOWN)}</pre>'


def _words(students: str) -> str:
    html = str(words_html(students)).translate(_NOT_MARKDOWN)
    return f'<div class="tex2jax_ignore mathjax_ignore">{html}</div>'


def _typeset(ours: str) -> str:
    """With formulas as MathML, since formgrader's own MathJax needs the internet."""
    return str(markdown(ours)).replace("\n", " ").replace("\\", "&#92;")


def _problem_cells(
    problem: FrozenProblem, judge: Judge, record: Record, lang: str
) -> Iterator[Cell]:
    rubric = problem.rubric
    heading = f"### {problem.id}. {rubric.title.get(lang)}"
    givens = "; ".join(f"{g.name} = {g.spell(judge.givens[g.name], lang)}" for g in rubric.givens)
    paragraphs = (heading, _typeset(problem.statement), as_plain_text(givens))
    yield _text(cell_id("statement", problem.id), "\n\n".join(paragraphs))
    if file := FILE_NAMES.get(problem.id):
        link = f'<a href="{file}" target="_blank">{NOTE.format(file).get(lang)}</a>'
        yield _text(cell_id("note", problem.id), link)
    for task in rubric.tasks:
        name = function_name(task.id)
        answer = _code(cell_id("answer", task.id), record.code.get(name, ""))
        yield _for_nbgrader(answer, solution=True)
        check = _code(cell_id("check", task.id), f'check("{task.id}", {name})')
        text = "".join(_verdict_lines(task, judge, record, lang))
        check["outputs"] = [{"output_type": "stream", "name": "stdout", "text": text}]
        yield _for_nbgrader(check, solution=False, points=problem.max_scores[check["id"]])
    if problem.question:
        guide = f"{problem.question}\n\n{MODEL_ANSWER.get(lang)} {problem.model_answer}"
        yield _text(cell_id("question", problem.id), _typeset(guide))
        written = _text(problem.written_cell, _words(record.written.get(problem.written_cell, "")))
        yield _for_nbgrader(written, solution=True, points=problem.written_points)


def _verdict_lines(task: Task, judge: Judge, record: Record, lang: str) -> Iterator[str]:
    for part in task.parts:
        mark = record.marks[judge.rubric.id][part.name]
        answer = "" if mark.answer is None else f" = {part.spell(mark.answer, lang)}"
        line = (
            f"{SIGNS[mark.status]} {part.name}{answer} — {messages.STATUSES[mark.status].get(lang)}"
        )
        if mark.status != "right":
            line += f" ({KEY.get(lang)}: {part.spell(judge.key[part.name], lang)}). {mark.message}"
        yield line + "\n"


def _text(id_: str, source: str) -> Cell:
    return {"cell_type": "markdown", "id": id_, "metadata": {}, "source": source}


def _code(id_: str, source: str) -> Cell:
    return _text(id_, source) | {"cell_type": "code", "execution_count": None, "outputs": []}


def _for_nbgrader(cell: Cell, *, solution: bool, points: float | None = None) -> Cell:
    cell["metadata"]["nbgrader"] = nbgrader_metadata(cell["id"], solution=solution, points=points)
    return cell
