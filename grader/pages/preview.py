"""A problem file as the student and the teacher will see it."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from grader.building.student_version import student_version
from grader.errors import WrongCall
from grader.pages.rendering import render
from grader.speech import say
from hydrokit.text import Text
from solutions.notebooks.cells import Cell
from solutions.notebooks.chapter import new_course_notebook
from solutions.notebooks.conventions import in_language
from solutions.notebooks.tables import markdown_table
from solutions.problem import Problem
from solutions.public_sets import public_sets
from solutions.validation import Givens, examine_file
from solutions.validation.findings import Finding, errors_among
from solutions.variants import is_varied

CHECKED_VARIANTS = 60  # as many as a class of thirty is released with

STUDENT = Text("## What the student sees", "## Что видит студент")
SOLUTION = Text("## The solution", "## Решение")
MODEL_ANSWER = Text("**Model answer.** {}", "**Образец ответа.** {}")
VARIANTS = Text("## Variants and their keys", "## Варианты и ответы")
PRACTICE = Text("Practice", "Для тренировки")
VARIANT = Text("Variant {}", "Вариант {}")
PUBLIC = Text("## The other sets that `check` tries", "## Другие наборы данных для `check`")
SET = Text("Set {}", "Набор {}")
SLIPS = Text("## Slips, on the practice numbers", "## Типичные ошибки на тренировочных данных")
SLIPS_HEAD = Text("Slip | Gives", "Ошибка | Получается")
VERDICT = Text(
    "Variants checked: {}. Errors: {}. Warnings: {}.",
    "Проверено вариантов: {}. Ошибок: {}. Предупреждений: {}.",
)


@dataclass(frozen=True)
class Preview:
    name: str
    lang: str
    findings: Sequence[Finding]
    checked: int = 0
    blocks: Sequence[str] = ()  # in Markdown; none if there are errors

    @property
    def verdict(self) -> str:
        errors = len(errors_among(self.findings))
        return VERDICT.format(self.checked, errors, len(self.findings) - errors).get(self.lang)

    def as_text(self) -> str:
        text = "\n\n".join(self.blocks)
        text = re.sub(r'<img [^>]*alt="([^"]*)"[^>]*>', r"[\1]", text)
        text = re.sub(r"<details><summary>(.*?)</summary>\s*", r"\1: ", text)
        text = re.sub(r"(?m)(^\| .* \|$\n?)+", _aligned, text.replace("</details>", ""))
        return re.sub(r"\n{3,}", "\n\n", text).strip()

    def as_page(self) -> bytes:
        return render("preview.html", self.lang, preview=self)


def preview_of(path: Path, lang: str, shown: int) -> Preview:
    """With the keys of the first `shown` variants."""
    if not path.is_file():
        raise WrongCall(
            say(
                f"{path} is not a file. Give the path of a problem's .py file.",
                f"{path} — не файл. Укажите путь к файлу задачи (.py).",
            )
        )
    problem, report = examine_file(path, max(CHECKED_VARIANTS, shown))
    checked = max(len(report.rows) - 1, 0)
    if problem is None or report.errors:
        return Preview(path.name, lang, report.findings, checked)
    rows = {variant: givens for variant, givens in report.rows.items() if variant <= shown}
    public = public_sets(problem, report.rows.values()) if is_varied(problem) else []
    blocks = [
        *_for_the_student(report.cells[lang], lang),
        *_solution(problem, lang),
        *_keys(problem, VARIANTS, {_heading(n): givens for n, givens in rows.items()}, lang),
        *_keys(problem, PUBLIC, {SET.format(n): row for n, row in enumerate(public, 1)}, lang),
        *_slips(problem, lang),
    ]
    return Preview(path.name, lang, report.findings, checked, blocks)


def _fenced(code: str) -> str:
    return f"```python\n{code}\n```"


def _for_the_student(cells: list[Cell], lang: str) -> Iterator[str]:
    yield STUDENT.get(lang)
    for cell in student_version(new_course_notebook(cells)).cells:
        yield _fenced(cell.source) if cell.cell_type == "code" else cell.source


def _solution(problem: Problem, lang: str) -> Iterator[str]:
    yield SOLUTION.get(lang)
    yield from (_fenced(in_language(source, lang)) for source in problem.rubric.reference.sources)
    if problem.written:
        yield MODEL_ANSWER.format(problem.written.model_answer).get(lang)


def _heading(variant: int) -> Text:
    return VARIANT.format(variant) if variant else PRACTICE


def _keys(problem: Problem, title: Text, rows: Mapping[Text, Givens], lang: str) -> Iterator[str]:
    if not rows:
        return
    rubric = problem.rubric
    keys = [rubric.reference.solve(givens) for givens in rows.values()]
    head = [heading.get(lang) for heading in rows]
    lines = [
        [f"`{given.name}`", *(given.spell(row[given.name], lang) for row in rows.values())]
        for given in rubric.givens
    ]
    lines += [
        [f"→ `{part.name}`", *(part.spell(key[part.name], lang) for key in keys)]
        for part in rubric.parts
    ]
    yield from (title.get(lang), markdown_table(" | ".join(["", *head]), lines))


def _slips(problem: Problem, lang: str) -> Iterator[str]:
    rubric, key = problem.rubric, problem.rubric.practice_key

    def wrong(answers: Mapping[str, Any]) -> str:
        reached = ((part, answers[part.name]) for part in rubric.parts if part.name in answers)
        return "; ".join(
            f"`{part.name}` = {part.spell(answer, lang)}"
            for part, answer in reached
            if part.credit(answer, key[part.name]) < 1
        )

    if slips := rubric.slip_results(rubric.practice, key):
        lines = dict.fromkeys((slip.text.get(lang), wrong(slip.answers)) for slip in slips)
        yield from (SLIPS.get(lang), markdown_table(SLIPS_HEAD.get(lang), lines))


def _aligned(table: re.Match[str]) -> str:
    """A Markdown table with its columns lined up."""
    lines = [line for line in table[0].splitlines() if not line.startswith("| :--")]
    rows = [[cell.strip() for cell in line[1:-1].split("|")] for line in lines]
    if len(set(map(len, rows))) > 1:  # a cell holds a bar of its own
        return table[0]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "".join("  ".join(map(str.ljust, row, widths)).rstrip() + "\n" for row in rows)
