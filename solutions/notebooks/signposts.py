"""Links within a chapter: its index of problems, and the way from a problem back to the lesson."""

import re
from collections.abc import Sequence
from fnmatch import fnmatchcase
from itertools import zip_longest

from hydrokit.text import Text, format_number
from solutions.bank import Chapter
from solutions.notebooks.conventions import cell_id
from solutions.notebooks.lesson import Passage, read_passages
from solutions.notebooks.tables import markdown_table
from solutions.problem import Problem

INDEX_HEAD = Text("Problem | Difficulty | Points", "Задача | Сложность | Баллы")
LEGEND = Text(
    "●○○ one formula, ●●○ several steps, ●●● needs a plan. Before you jump to a problem, run the "
    "first code cell, just below.",
    "●○○ — одна формула, ●●○ — несколько действий, ●●● — нужен план решения. Прежде чем "
    "переходить к задаче, выполните первую ячейку с кодом: она чуть ниже.",
)
READ_AGAIN = Text("**Stuck?** Read again: {}.", "**Не выходит?** Перечитайте: {}.")
NEAREST_EXAMPLE = Text("The nearest worked example: {}.", "Ближайший разобранный пример: {}.")
ON_PAPER = Text(
    'For fresh numbers to work on paper, run `on_paper("{}")` in a new cell.',
    'Другие числа для счёта на бумаге выдаст `on_paper("{}")` в новой ячейке.',
)
TO_INDEX = Text("↑ All problems", "↑ Все задачи")
LONGEST_COLUMN = 10  # problems; a longer index is set in two


def difficulty_dots(problem: Problem) -> str:
    return "●" * problem.difficulty + "○" * (3 - problem.difficulty)


def total_points(problem: Problem) -> float:
    written = problem.written.points if problem.written else 0
    return float(sum(part.points for part in problem.rubric.parts) + written)


class Signposts:
    def __init__(self, chapter: Chapter, lesson: str, lang: str, file: str = "") -> None:
        """`file` is the lesson's, if that is not the problems' own notebook."""
        self._chapter, self._lang, self._file = chapter, lang, file
        self._passages = list(read_passages(lesson, lang, "lesson"))

    def index(self, problems: Sequence[Problem]) -> str:
        rows = [
            f"{_link_to(p, f'{p.id}. {p.title.get(self._lang)}')} | "
            f"{difficulty_dots(p)} | {format_number(total_points(p), self._lang)}"
            for p in problems
        ]
        height = len(rows) if len(rows) <= LONGEST_COLUMN else (len(rows) + 1) // 2
        columns = [rows[top : top + height] for top in range(0, len(rows), height)]
        head = " | ".join([INDEX_HEAD.get(self._lang)] * len(columns))
        table = markdown_table(head, zip_longest(*columns, fillvalue="| |"))
        return f"{table}\n\n{LEGEND.get(self._lang)}"

    def teaching(self, problem: Problem, task_id: str) -> list[Passage]:
        return [
            passage
            for passage in self._passages
            if any(fnmatchcase(i, ids) for ids in passage.teaches for i in (problem.id, task_id))
        ]

    def after_hints(self, problem: Problem, task_id: str) -> str:
        """An instructor's own problem is named in no passage, and leads to the first."""
        passages = self.teaching(problem, task_id) or self._passages[:1]
        links = " · ".join(_link(p.heading, p.cell, self._file) for p in passages)
        sentences = [READ_AGAIN.format(links)] if passages else []
        if passages and (examples := self._chapter.examples):
            example = examples[min(passages[-1].examples_before, len(examples) - 1)]
            link = _link_to(example, example.title.get(self._lang), self._file)
            sentences.append(NEAREST_EXAMPLE.format(link))
        sentences.append(ON_PAPER.format(task_id))
        words = " ".join(sentence.get(self._lang) for sentence in sentences)
        return f"{words} {_link(TO_INDEX.get(self._lang), 'index')}"


def _link(words: str, cell: str, file: str = "") -> str:
    """Not by the heading's anchor: JupyterLab has none for a cell that it has not drawn yet."""
    words = re.sub(r"[][|]", lambda sign: f"&#{ord(sign[0])};", words)
    return f"[{words}]({file}#cell-id={cell})"


def _link_to(problem: Problem, words: str, file: str = "") -> str:
    return _link(words, cell_id("statement", problem.id), file)
