"""The instructor's PDF: each paper's answers with what is accepted, and then the worked steps."""

import re
from collections.abc import Iterator, Mapping, Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from typing import Any

from grader.export.paper.pages import Sitter
from grader.export.paper.stamping import STYLE
from grader.export.posed import Posed
from hydrokit.selfcheck.design import Design
from hydrokit.selfcheck.head_lines import HeadLines
from hydrokit.selfcheck.parts import Curve, Number, Part, Series
from hydrokit.text import Text, format_number
from hydrokit.typeset import Code, call, formula, inline, joined, markdown, pdf
from hydrokit.typeset.code import literal
from hydrokit.units import unit_label
from hydrokit.worked.printing import Printer
from hydrokit.worked.sheet import Step
from hydrokit.worked.symbols import symbol_of
from solutions.standalone.givens import symbol_for
from solutions.worked import as_text, steps_by_task

WARNING = Text("{}: keys, not for students", "{}: ответы, не для студентов")
ANSWERS, STEPS = Text("Answers", "Ответы"), Text("Worked steps", "Решения")
IN_WORDS = Text("Model answers in words", "Образцы ответов словами")
HEAD = Text("Problem|Find|Key|Accepted", "Задача|Найти|Ответ|Засчитывается")
WITHIN = Text("{}; tolerance: {}", "{}; допуск: {}")
DESIGN = Text(
    "{}, to which any later steps belong. Accepted too: {}",
    "{}; следующие шаги даны для него. Засчитывается также: {}",
)
_SUBSCRIPT = re.compile(r"_([\w∞]+)")


def keys_pdf(
    title: str, problems: Sequence[Posed], sitters: Sequence[Sitter], worked: Sequence[Sitter]
) -> bytes:
    """`worked` are those whose steps are written out."""
    lang = problems[0].text.lang
    names = [_name(part, lang) for problem in problems for part in problem.text.rubric.parts]
    body = [call("heading", ANSWERS.get(lang))]
    head = HEAD.get(lang).split("|")
    for sitter in sitters:
        body.append(call("key-table", sitter.spell(lang), head, list(_rows(problems, sitter))))
    if asked := [problem for problem in problems if problem.question]:
        body.append(call("heading", IN_WORDS.get(lang)))
        body += [markdown(f"**{p.text.rubric.id}.** {p.model_answer}") for p in asked]
    if worked:
        body += [call("pagebreak"), call("heading", STEPS.get(lang))]
    for sitter in worked:
        body.append(call("heading", sitter.spell(lang), level=2))
        body += [_worked(problem, sitter.variant) for problem in problems]
    whole = call("keys", WARNING.format(title).get(lang), joined(*body))
    code = Code(f"{{let names = {literal(names)}\n{whole}}}")
    return pdf(code, lang=lang, style=STYLE, tagged=False)


def accepted(part: Number, right: float, lang: str) -> str:
    """Rounded inwards, so that the judge accepts every number within it.

    >>> accepted(Number("H", "m", Text("", "")), 31.959, "ru")
    '31,64 … 32,27'
    """
    allowed = max(part.rtol * abs(right), part.atol)
    if not allowed:
        return format_number(right, lang, 10)
    step = Decimal(10) ** (Decimal(allowed).adjusted() - 1)
    ends = ((right - allowed, ROUND_CEILING), (right + allowed, ROUND_FLOOR))
    rounded = (Decimal(f"{end:.12g}").quantize(step.normalize(), way) for end, way in ends)
    return " … ".join(format_number(float(end), lang, 10) for end in rounded)


def _name(part: Part, lang: str) -> Code:
    symbol, unit = symbol_for(part), unit_label(part.unit, lang)
    if not symbol:  # a long label would widen the column for all
        return call(
            "box", inline(part.label.get(lang) + f", {unit}" * bool(unit)), width=Code("24mm")
        )
    return joined(formula(symbol), f", {unit}" * bool(unit))


def _rows(problems: Sequence[Posed], sitter: Sitter) -> Iterator[list[str]]:
    place = 0
    for problem in problems:
        key, id_ = problem.variant(sitter.variant).key, problem.text.rubric.id
        for part in problem.text.rubric.parts:
            name = Code(f"names.at({place})")
            for cells in _cells(part, key, problem.text.lang):
                yield [id_, name, *cells]
                id_, name = "", joined()
            place += 1


def _cells(part: Part, key: Mapping[str, Any], lang: str) -> list[list[str]]:
    right = key[part.name]
    if isinstance(part, Curve):
        points = Printer(lang).line(Step(symbol_of(part.name), [(right, None)], part=part))
        return [[WITHIN.get(lang).format(points.partition(": ")[2], part.tolerance(lang))]]
    if isinstance(part, Design):
        return [[DESIGN.get(lang).format(part.spell(right, lang), part.tolerance(lang))]]
    if isinstance(part, HeadLines):
        return [[WITHIN.get(lang).format(part.spell(right, lang), part.tolerance(lang))]]
    if isinstance(part, Number):
        values = right if isinstance(part, Series) else [right]
        return [[format_number(value, lang), accepted(part, value, lang)] for value in values]
    return [[part.spell(right, lang)]]


def _worked(problem: Posed, variant: int) -> Code:
    """As lines of text: a class's worth of built-up fractions would take minutes, and reams."""
    text = problem.text
    steps = steps_by_task(text.rubric, problem.variant(variant).givens).values()
    lines = [_SUBSCRIPT.split(line) for own in steps for line in as_text(own, text.lang)]
    return call("worked", text.heading, lines)
