"""Rebuild the generated files from the lessons and the problem bank, or find the stale ones."""

import json
import os
from collections.abc import Iterator, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError
from nbformat import NotebookNode

from grader.building.locations import COURSE, ERRATA, student_notebook_path, teacher_notebook_path
from grader.building.student_version import student_version
from grader.errors import CourseError
from grader.files import write_atomically
from grader.speech import say
from hydrokit.beginner.borrowed import LESSON_CELL, LESSONS, lessons_index
from hydrokit.selfcheck.record import SWITCH_OFF
from hydrokit.selfcheck.sheet import BUILT_IN, Sheet
from hydrokit.text import LANGUAGES
from solutions.bank import Chapter
from solutions.notebooks.appendix import tables_notebook
from solutions.notebooks.chapter import teacher_notebook
from solutions.notebooks.glossary import glossary_notebook
from solutions.notebooks.overview import contents_notebook, errata_page
from solutions.notebooks.toolbox import toolbox_notebook
from solutions.notebooks.worked import with_worked_solutions
from solutions.public_sets import public_sets
from solutions.variants import givens_for

WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"


def notebook_text(notebook: NotebookNode) -> str:
    return str(nbformat.writes(notebook)) + "\n"


def generated_files(
    chapters: Sequence[Chapter], *, run: bool, overview: bool
) -> Iterator[tuple[Path, str]]:
    """Each file with its right text. A chapter's sheet comes first, for its notebooks need it.

    Without `run`, cells whose code is unchanged keep their stored outputs; nbval checks those.
    """
    for chapter in chapters:
        entries = [
            problem.rubric.sheet_entry(
                {n: givens_for(problem, n) for n in problem.table}, public_sets(problem)
            )
            for problem in chapter.problems
        ]
        yield BUILT_IN / f"{chapter.id}.json", Sheet(entries).dumps()
        for lang in LANGUAGES:
            path = teacher_notebook_path(chapter.id, lang)
            teacher = teacher_notebook(chapter, lang)
            if run:
                execute(teacher, path.name)
            else:
                borrow_outputs(teacher, path)
            yield path, notebook_text(teacher)
            self_study = with_worked_solutions(student_version(teacher), chapter.problems, lang)
            yield student_notebook_path(chapter.id, lang), notebook_text(self_study)
    if overview:
        for lang in LANGUAGES:
            yield COURSE / lang / "contents.ipynb", notebook_text(contents_notebook(lang))
            yield COURSE / lang / "glossary.ipynb", notebook_text(glossary_notebook(lang))
            yield COURSE / lang / "reference.ipynb", notebook_text(toolbox_notebook(lang))
            yield COURSE / lang / "tables.ipynb", notebook_text(tables_notebook(lang))
        yield LESSONS, lessons_index(lesson_code())
        if ERRATA.parent.is_dir():  # an installed package has no docs
            yield ERRATA, errata_page()


def lesson_code() -> Iterator[str]:
    for path in COURSE.glob("*/*.ipynb"):
        for cell in json.loads(path.read_bytes())["cells"]:
            if cell["cell_type"] == "code" and cell["id"].startswith(LESSON_CELL):
                yield "".join(cell["source"])


def rebuild(chapters: Sequence[Chapter], *, overview: bool) -> Iterator[Path]:
    """Write the files that differ, and name them."""
    for path, text in generated_files(chapters, run=True, overview=overview):
        if _differs(path, text):
            write_atomically(path, text)
            yield path


def stale_files(chapters: Sequence[Chapter], *, overview: bool) -> list[Path]:
    files = generated_files(chapters, run=False, overview=overview)
    return [path for path, text in files if _differs(path, text)]


def _differs(path: Path, text: str) -> bool:
    return not path.is_file() or path.read_text(encoding="utf-8") != text


def borrow_outputs(notebook: NotebookNode, stored_path: Path) -> None:
    """Give each cell the outputs that the stored notebook has for the same code."""
    if not stored_path.is_file():
        return
    stored = nbformat.v4.to_notebook(json.loads(stored_path.read_bytes()))
    by_code = {(cell.id, cell.source): cell for cell in stored.cells if cell.cell_type == "code"}
    for cell in notebook.cells:
        if twin := by_code.get((cell.id, cell.source)):
            cell.outputs, cell.execution_count = twin.outputs, twin.execution_count


def execute(notebook: NotebookNode, name: str) -> None:
    metadata = nbformat.from_dict(notebook.metadata)
    with TemporaryDirectory() as scratch:
        client = NotebookClient(
            notebook,
            timeout=600,
            startup_timeout=300,
            record_timing=False,
            coalesce_streams=True,
            store_widget_state=False,
            extra_arguments=["--log-level=ERROR"],
            resources={"metadata": {"path": scratch}},
        )
        try:
            client.execute(env=os.environ | {SWITCH_OFF: "1"})
        except CellExecutionError as error:
            raise CourseError(
                say(f"{name} does not run:\n{error}", f"{name} не выполняется:\n{error}")
            ) from error
    notebook.metadata = metadata  # without this machine's Python version
    for cell in notebook.cells:
        for output in cell.get("outputs", []):
            if output.get("name") == "stderr":
                raise CourseError(
                    say(
                        f"{name}: cell {cell.id} prints a warning:\n{output.text}",
                        f"{name}: ячейка {cell.id} выводит предупреждение:\n{output.text}",
                    )
                )
            # With no kernel a widget shows an error; without its view, the still picture shows.
            output.get("data", {}).pop(WIDGET_VIEW, None)
