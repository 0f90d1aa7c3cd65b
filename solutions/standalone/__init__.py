"""A problem away from its notebook, on paper or in a quiz, with all that it takes to answer it."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from hydrokit.selfcheck.parts import Part
from hydrokit.text import Text
from solutions.problem import Problem
from solutions.rubric import Rubric
from solutions.standalone.givens import laid_out, symbol_for
from solutions.standalone.references import Attachment, attachments, constants
from solutions.standalone.wording import reworded, standing_alone

TAKE = Text("Unless stated otherwise: {}.", "Если не сказано иное: {}.")
PRACTICE = Text("The practice numbers: {}.", "Тренировочные данные: {}.")
FIGURES = Text(
    "Keep at least {} significant figures at each step.",
    "На каждом шаге сохраняйте не меньше {} значащих цифр.",
)


class Section(NamedTuple):
    """One step. The first has no title or text where the statement itself asks for its parts."""

    title: str
    text: str
    parts: Sequence[Part]
    attachments: Sequence[Attachment]


@dataclass(frozen=True)
class Standalone:
    """All text is Markdown, in one language. No step is told the results of those before it."""

    rubric: Rubric
    lang: str
    statement: str
    sections: Sequence[Section]
    scheme: str  # SVG; "" for none
    constants: Sequence[str]

    @classmethod
    def of(cls, problem: Problem, lang: str) -> "Standalone":
        steps = [
            ("", "") if id_ == problem.id else (step.title.get(lang), step.text.get(lang))
            for id_, step in problem.all_steps.items()
        ]
        scheme = problem.scheme().svg() if problem.scheme else ""
        statement = problem.statement.get(lang)
        return cls.from_texts(problem.rubric, lang, statement, steps, scheme, problem.figures)

    @classmethod
    def from_texts(
        cls,
        rubric: Rubric,
        lang: str,
        statement: str,
        steps: Sequence[tuple[str, str]],
        scheme: str,
        figures: int,
    ) -> "Standalone":
        """From the wording of a notebook. `steps` are titles and texts."""
        symbols = {given.name: symbol_for(given) for given in rubric.givens}
        symbols |= {part.name: symbol_for(part) for part in rubric.parts}
        words = {word: text for given in rubric.givens for word, text in given.names.items()}

        def name(code: str) -> str:
            if symbols.get(code):
                return f"${symbols[code]}$"
            if code[0] == code[-1] == '"':
                return words[code[1:-1]].get(lang) if code[1:-1] in words else code[1:-1]
            return f"`{code}`"

        opening = standing_alone(reworded(statement, lang, name), lang)
        if figures > 3:
            opening += f"\n\n{FIGURES.format(figures).get(lang)}"
        whole = "\n\n".join([statement, *(text for _, text in steps)])
        each = zip(steps, rubric.tasks, rubric.reference.sources, strict=True)
        sections = [
            Section(
                title,
                reworded(text, lang, name),
                task.parts,
                attachments(rubric, code, whole, lang),
            )
            for (title, text), task, code in each
        ]
        return cls(rubric, lang, opening, sections, scheme, constants(rubric, lang))

    def question(self, words: str) -> str:
        """One to be answered in words, with the practice numbers if it is about those."""
        asked = reworded(words, self.lang)
        if not re.search("practice numbers|тренировочных данных", asked):
            return asked
        lines = laid_out(self.rubric.givens, self.rubric.practice, self.lang).lines
        named = (f"${s}$ = {value}" if s else f"{label} {value}" for label, s, value in lines)
        return f"{asked} {PRACTICE.get(self.lang).format('; '.join(named))}"

    @property
    def heading(self) -> str:
        return f"{self.rubric.id}. {self.rubric.title.get(self.lang)}"


def constants_sentence(problems: Sequence[Standalone], lang: str) -> str:
    listed = dict.fromkeys(constant for problem in problems for constant in problem.constants)
    return TAKE.format("; ".join(listed)).get(lang) if listed else ""


def attached_to(sections: Iterable[Section]) -> list[Attachment]:
    return list(dict.fromkeys(one for section in sections for one in section.attachments))
