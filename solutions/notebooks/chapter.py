"""A chapter's teacher notebook, before it is run."""

import importlib
import textwrap
from collections.abc import Sequence

from nbformat import NotebookNode
from nbformat.v4 import new_notebook

import hydrokit
from hydrokit.text import LANGUAGES, Text
from solutions.bank import Chapter
from solutions.notebooks.cells import Cell, code, figure, folded, markdown
from solutions.notebooks.conventions import KERNEL, cell_id
from solutions.notebooks.finder import finder_source
from solutions.notebooks.guests import Guests, guest_cells
from solutions.notebooks.lesson import Block, lesson_cells
from solutions.notebooks.problems import example_cells, problem_cells
from solutions.notebooks.questions import concept_cells, defence_cells
from solutions.notebooks.signposts import Signposts
from solutions.problem import Problem

FORMAT = 1
ALWAYS_IMPORTED = [
    "import numpy as np",
    *(f"from math import {name}" for name in ("pi", "sqrt")),
    *(f"from hydrokit import {name}" for name in hydrokit.__all__),
]
EXPLORE = "from hydrokit.explorations import explore"
RUN_FIRST = "# Run this cell first: Shift+Enter || Выполните эту ячейку первой: Shift+Enter"
ASSIGNMENT = Text("Assignment {}", "Задание {}")
YOUR_VARIANT = Text(
    "If your instructor gave you a variant number, put it in place of the 0 and run the cell.",
    "Если преподаватель выдал вам номер варианта, впишите его вместо нуля и выполните ячейку.",
)
SUMMING_UP = Text(
    "## Summing up\n\nChoose **Kernel → Restart Kernel and Run All Cells** and read the total "
    "below. Then save the notebook (Ctrl+S), run this cell again, and hand in the file it names.",
    "## Итог\n\nВыберите **Ядро → Перезапустить ядро и Запустить все ячейки** и посмотрите на "
    "итог ниже. Затем сохраните блокнот (Ctrl+S), выполните эту ячейку ещё раз и сдайте "
    "файл, который она назовёт.",
)


def new_course_notebook(cells: list[Cell], **ours: object) -> NotebookNode:
    metadata = {
        "kernelspec": KERNEL,
        "language_info": {"name": "python"},
        "hydrocourse": {"format": FORMAT, **ours},
    }
    return new_notebook(cells=cells, metadata=metadata)


def teacher_notebook(
    chapter: Chapter,
    lang: str,
    problems: Sequence[Problem] | None = None,
    assignment: str | None = None,
    variants: str = "",
    guests: Sequence[Guests] = (),
) -> NotebookNode:
    """The whole chapter; or, for an assignment, its lesson and the chosen problems.

    `variants` is the text of the assignment's file of variants. `guests` follow the problems; if
    the chapter is among them itself, the notebook has no lesson.
    """
    chosen = chapter.problems if problems is None else problems
    has_lesson = all(group.chapter is not chapter for group in guests)
    lesson = chapter.lesson if has_lesson else "::: setup\n::: problems"
    title = chapter.title if has_lesson else ASSIGNMENT.format(assignment)
    from_elsewhere = [problem for group in guests for problem in group.problems]
    signposts = Signposts(chapter, lesson, lang)

    def setup(_: Block) -> list[Cell]:
        handout = f', handout="{assignment}.json"' if assignment else ""
        explorer = [EXPLORE] if "explore(" in lesson else []  # a lecturer jumps straight to one
        ours = (p for one in (chapter, *(g.chapter for g in guests)) for p in one.contents.values())
        imports = _merged_imports([*ours, *chosen, *from_elsewhere], explorer)
        opening = f'open_chapter("{chapter.id}", "{lang}"{handout})'
        finder = finder_source(lang, assignment, variants)
        return [folded(code("setup", f"{RUN_FIRST}\n{finder}\n\n{imports}\n\n{opening}", lang))]

    def scheme(block: Block) -> list[Cell]:
        drawing = getattr(importlib.import_module(f"{chapter.package}.schemes"), block.argument)
        alt = dict(zip(LANGUAGES, block.body.splitlines(), strict=True))[lang]
        return [figure(cell_id("figure", block.argument), drawing, alt)]

    def example(block: Block) -> list[Cell]:
        examples = {example.id: example for example in chapter.examples}
        return list(example_cells(examples[block.argument], lang))

    def all_problems(_: Block) -> list[Cell]:
        cells = [markdown("variant_text", YOUR_VARIANT.get(lang))]
        cells.append(code("variant", "set_variant(0)", lang))
        cells += [cell for p in chosen for cell in problem_cells(p, lang, signposts)]
        return cells + [cell for group in guests for cell in guest_cells(group, lang)]

    directives = {"setup": setup, "scheme": scheme, "example": example, "problems": all_problems}
    directives["questions"] = lambda _: list(concept_cells(chapter, lang))
    cells = [
        markdown("title", f"# {title.get(lang)}"),
        markdown("index", signposts.index([*chosen, *from_elsewhere])),
        *lesson_cells(lesson, lang, "lesson", directives),
        *(defence_cells(chapter, lang) if has_lesson else ()),
        markdown("summing_up_text", SUMMING_UP.get(lang)),
        code("summing_up", "progress()\nready_to_hand_in()", lang),
    ]
    return new_course_notebook(cells, chapter=chapter.id, lang=lang, assignment=assignment)


def _merged_imports(problems: Sequence[Problem], more: Sequence[str]) -> str:
    """What the solutions import is what a student is handed, so any of them can be typed in."""
    statements = {
        *ALWAYS_IMPORTED,
        *more,
        *(s for p in problems for s in p.rubric.reference.imports),
    }
    sources: dict[str, str] = {}
    by_module: dict[str, list[str]] = {}
    for statement in sorted(statements):
        name = statement.split()[-1]
        if sources.setdefault(name, statement) != statement:
            raise ValueError(f"`{sources[name]}` and `{statement}` clash in one notebook")
        if statement.startswith("from "):
            start, _, imported = statement.partition(" import ")
            by_module.setdefault(start, []).append(imported)
    lines = [statement for statement in statements if statement.startswith("import ")]
    for start, names in by_module.items():
        listed = ", ".join(names)
        if len(start + listed) > 84:
            indented = textwrap.fill(listed, 92, initial_indent="    ", subsequent_indent="    ")
            listed = f"(\n{indented},\n)"
        lines.append(f"{start} import {listed}")
    return "\n".join(sorted(lines, key=lambda line: ("hydrokit" in line, line.split()[1])))
