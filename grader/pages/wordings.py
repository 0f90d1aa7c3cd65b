"""A problem's words in feedback: those of the notebook, or those that stood on the paper."""

import re
from functools import lru_cache

from markupsafe import Markup, escape

from grader.assignment.frozen import FrozenProblem
from grader.building.typesetting import inline
from grader.grading.graded import Work
from hydrokit.selfcheck.parts import Part
from hydrokit.selfcheck.sheet import Argument
from solutions.notebooks.tables import symbol
from solutions.standalone import Standalone
from solutions.standalone.givens import symbol_for

_inline = lru_cache(maxsize=4096)(inline)


class InNotebook:
    shows_code = True

    def __init__(self, problem: FrozenProblem) -> None:
        self.statement, self.question = problem.statement, problem.question

    def symbol(self, quantity: Argument | Part) -> Markup:
        return _inline(symbol(quantity.name) or f"`{quantity.name}`")

    def name(self, quantity: Argument | Part) -> Markup:
        """For where its label does not stand beside it."""
        return self.symbol(quantity)

    def message(self, words: str) -> str:
        return words


class OnPaper(InNotebook):
    """The student has seen no function, and none of the names that the code uses."""

    shows_code = False

    def __init__(self, problem: FrozenProblem, lang: str) -> None:
        rubric, self._lang = problem.rubric, lang
        steps = [("", "")] * len(rubric.tasks)
        text = Standalone.from_texts(rubric, lang, problem.statement, steps, "", figures=3)
        self.statement, self.question = text.statement, text.question(problem.question)
        quantities: list[Argument | Part] = [*rubric.givens, *rubric.parts]
        self._named = {one.name: one for one in quantities if len(one.name) > 1}

    def symbol(self, quantity: Argument | Part) -> Markup:
        latex = symbol_for(quantity)
        return _inline(f"${latex}$") if latex else Markup()

    def name(self, quantity: Argument | Part) -> Markup:
        return self.symbol(quantity) or _inline(quantity.label.get(self._lang))

    def message(self, words: str) -> str:
        pieces = re.split(r"([A-Za-z]\w*)", words)
        for n in range(1, len(pieces), 2):
            # A name that is also a word, such as zone, is one only in a list of names.
            is_listed = pieces[n - 1].endswith(("(", ": ", ", ")) or pieces[n - 2] in (
                "your",
                "you",
            )
            if (one := self._named.get(pieces[n])) and (symbol_for(one) or is_listed):
                pieces[n] = self.name(one)
        return Markup().join(map(escape, pieces))


class Wordings:
    """Of one assignment. Each problem is reworded once."""

    def __init__(self, lang: str) -> None:
        self._lang, self._on_paper = lang, dict[str, OnPaper]()

    def of(self, work: Work, problem: FrozenProblem) -> InNotebook:
        if work.has_notebook and not (work.paper and problem.id in work.paper.answers):
            return InNotebook(problem)
        if problem.id not in self._on_paper:
            self._on_paper[problem.id] = OnPaper(problem, self._lang)
        return self._on_paper[problem.id]
