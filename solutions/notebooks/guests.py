"""Problems that stand in a notebook without their lesson, which lies beside it in the handout."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from nbformat import NotebookNode

from hydrokit.text import Text
from solutions.bank import Chapter
from solutions.notebooks.cells import Cell, markdown
from solutions.notebooks.lesson import closing_words
from solutions.notebooks.problems import problem_cells
from solutions.notebooks.signposts import Signposts
from solutions.problem import Problem

LESSON = Text("The lesson: [{0}]({0}).", "Теория к этим задачам: [{0}]({0}).")


class Guests(NamedTuple):
    chapter: Chapter
    problems: Sequence[Problem]


def lesson_file(chapter: Chapter) -> str:
    """No assignment has a space or a dot in its name, so none can clash with this."""
    return f"lesson.{chapter.id}.ipynb"


def guest_cells(guests: Guests, lang: str) -> Iterator[Cell]:
    """The lesson's last words go with them: they say what to take for g, a density and the like."""
    chapter, beside = guests.chapter, lesson_file(guests.chapter)
    yield markdown(
        f"guests_{chapter.id}",
        f"## {chapter.title.get(lang)}",
        LESSON.format(beside).get(lang),
        closing_words(chapter.lesson, lang),
    )
    signposts = Signposts(chapter, chapter.lesson, lang, beside)
    for problem in guests.problems:
        yield from problem_cells(problem, lang, signposts)


def lesson_alone(notebook: NotebookNode) -> NotebookNode:
    """A chapter's notebook without its problems, their index and the words that lead into them."""
    end = [cell.id for cell in notebook.cells].index("variant_text") - 1
    cells = [cell for cell in notebook.cells[:end] if cell.id != "index"]
    return NotebookNode(notebook, cells=cells)
