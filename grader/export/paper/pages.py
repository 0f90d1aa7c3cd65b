"""The students' papers. They hold givens and empty boxes, and nothing that depends on a key."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from grader.export.paper.stamping import Copy, stamped
from grader.export.posed import Posed
from hydrokit.selfcheck.design import Design
from hydrokit.selfcheck.head_lines import HeadLines
from hydrokit.selfcheck.parts import Choice, Curve, Number, Part, Series, YesNo
from hydrokit.selfcheck.typed import PIEZOMETRIC_HEADS, TOTAL_HEADS
from hydrokit.text import Text
from hydrokit.typeset import Code, call, drawing, formula, inline, joined, markdown
from hydrokit.typeset.code import literal
from hydrokit.units import unit_label
from hydrokit.worked.symbols import symbol_of
from solutions.standalone import Attachment, attached_to, constants_sentence
from solutions.standalone.givens import laid_out, symbol_for

MM_PER_PIXEL, BESIDE_MM, PAGE_MM, TALLEST_MM = 0.18, 92, 178, 75  # for schemes
CURVE_POINTS = 7
NARROW = 64  # characters in a row of a table that fits half the page's width
VARIANT = Text("Variant {}", "Вариант {}")
NAME, GROUP = Text("Name", "Фамилия, имя"), Text("Group", "Группа")
POINTS, TOTAL = Text("points: {}", "баллы: {}"), Text("out of {}", "из {}")
TABLES = Text("Attached tables", "Приложение")
HOW_TO_ANSWER = Text(
    "Write each answer in its box, in the unit shown. Beside it are its tolerance and its points.",
    "Ответы впишите в рамки, в указанных единицах. Рядом даны допуск и баллы.",
)
_label = cache(inline)


class Sitter(NamedTuple):
    """With no name, the paper has a line for one."""

    variant: int
    name: str = ""
    group: str = ""
    id: str = ""

    def spell(self, lang: str) -> str:
        return " · ".join(
            filter(None, [self.name, self.group, VARIANT.get(lang).format(self.variant)])
        )


def papers_pdf(
    title: str, problems: Sequence[Posed], sitters: Sequence[Sitter], two_sided: bool
) -> bytes:
    lang = problems[0].text.lang
    constants = constants_sentence([problem.text for problem in problems], lang)
    notes = inline(f"{HOW_TO_ANSWER.get(lang)} {constants}")
    tables = _attachments(attached_to(s for p in problems for s in p.text.sections), lang)
    shared = [(_opening(problem), joined(*_asked(problem))) for problem in problems]
    total = TOTAL.format(float(sum(problem.points for problem in problems))).get(lang)
    copies, forms = [], dict[Code, Code]()
    for sitter in sitters:
        copy = Copy(f"{title} · {sitter.spell(lang)}")
        variant = copy.slot(call("strong", VARIANT.get(lang).format(sitter.variant)))
        who = copy.slot(_who(sitter, lang))
        head = call("paper-head", title, variant, who, joined(_blank(14), f" {total}"), notes)
        own = (
            _problem(problem, *parts, sitter.variant, copy)
            for problem, parts in zip(problems, shared, strict=True)
        )
        form = joined(head, *own, tables)
        copy.form = forms.setdefault(form, form)  # one text in memory, not hundreds
        copies.append(copy)
    return stamped(copies, lang, two_sided)


def _blank(millimetres: int) -> Code:
    return call("blank", Code(f"{millimetres}mm"))


def _who(sitter: Sitter, lang: str) -> Code:
    if not sitter.name:
        return joined(f"{NAME.get(lang)} ", _blank(75), f" {GROUP.get(lang)} ", _blank(25))
    group = f" · {GROUP.get(lang)} {sitter.group}" * bool(sitter.group)
    return joined(call("strong", sitter.name), group, f" · {sitter.id}")


def _size(svg: str, widest: float) -> float:
    width, height = (
        float(re.findall(rf' {side}="([\d.]+)"', svg)[0]) for side in ("width", "height")
    )
    return min(width * MM_PER_PIXEL, widest, TALLEST_MM * width / height)


def _opening(problem: Posed) -> Code:
    text = problem.text
    # Its lettering must stay legible, so a scheme gives up a fifth of its size at most.
    beside = bool(text.scheme) and _size(text.scheme, PAGE_MM) < 1.25 * BESIDE_MM
    widest = BESIDE_MM if beside else PAGE_MM
    return literal(
        {
            "heading": joined(f"{text.rubric.id}. ", inline(text.rubric.title.get(text.lang))),
            "points": POINTS.format(float(problem.points)).get(text.lang),
            "statement": markdown(text.statement),
            "scheme": drawing(text.scheme, _size(text.scheme, widest)) if text.scheme else None,
            "beside": beside,
        }
    )


@cache
def _equals(symbol: str) -> Code:
    return joined(formula(symbol), " = ") if symbol else joined()


def _problem(problem: Posed, opening: Code, ending: Code, variant: int, copy: Copy) -> Code:
    text = problem.text
    givens = laid_out(text.rubric.givens, problem.variant(variant).givens, text.lang)
    lines = [(_label(n.label), _equals(n.symbol), copy.slot(n.value)) for n in givens.lines]
    tables = (
        call("columns-table", [[_label(head), *map(copy.slot, row)] for head, *row in table])
        for table in givens.tables
    )
    graphs = givens.graphs and copy.slot(drawing(givens.graphs, _size(givens.graphs, PAGE_MM)))
    return call("together", joined(call("opening", opening, lines), *tables, graphs, ending))


def _asked(problem: Posed) -> Iterator[Code]:
    text, lang = problem.text, problem.text.lang
    for number, (title, words, parts, _) in enumerate(text.sections, 1):
        if title:
            yield call("step", joined(f"{number}. ", inline(title)), markdown(words))
        yield call("asked", *(_boxes(part, problem, lang) for part in parts))
    if problem.question:
        worth = POINTS.format(float(problem.written_points)).get(lang)
        yield call("in-words", markdown(f"{text.question(problem.question)} ({worth})"))


def _boxes(part: Part, problem: Posed, lang: str, is_field: bool = False) -> Code:
    """The fields of a design are not marked one by one."""
    label, unit = inline(part.label.get(lang)), unit_label(part.unit, lang)
    terms = POINTS.format(float(part.points)).get(lang)
    if part.numeric:
        terms = f"{'±' * isinstance(part, Number | Curve)}{part.tolerance(lang)}; {terms}"
    terms *= not is_field
    match part:
        case Choice() | YesNo():
            body = _options(part, lang)
        case Design():
            body = call("asked", *(_boxes(field, problem, lang, True) for field in part.fields))
        case Curve():
            symbols = (f"${symbol_of(name).latex()}$" for name in (part.x[0], part.y))
            axes = zip(symbols, part.units, strict=True)
            count = max(CURVE_POINTS, part.min_points)
            body = joined(*(call("boxes", _named(*axis, lang), count) for axis in axes))
        case HeadLines():
            names = (f"{line.get(lang)}, {unit}" for line in (TOTAL_HEADS, PIEZOMETRIC_HEADS))
            body = joined(*(call("boxes", name, len(part.sections)) for name in names))
        case Series():
            count = len(problem.text.rubric.practice_key[part.name])
            symbol = symbol_for(part)
            body = call("boxes", _named(f"${symbol}$" * bool(symbol), part.unit, lang), count)
        case _:
            return call("number-row", label, _equals(symbol_for(part)), unit, terms)
    return call("wide-row", label, terms, body)


def _options(part: Choice | YesNo, lang: str) -> Code:
    values = part.options if isinstance(part, Choice) else (True, False)
    return call("options", [inline(part.spell(value, lang)) for value in values])


def _named(symbol: str, unit: str, lang: str) -> Code:
    return inline(", ".join(filter(None, [symbol, unit_label(unit, lang)])))


def _attachments(attached: Sequence[Attachment], lang: str) -> Code:
    if not attached:
        return joined()
    wide, narrow = list[Code](), list[Code]()
    for title, text in attached:
        rows = [line for line in text.split("\n") if line.startswith("|")]
        is_wide = any(len(row) > NARROW or row.count("|") > 6 for row in rows)
        (wide if is_wide else narrow).append(call("attachment", title, markdown(text), len(rows)))
    return call("attachments", TABLES.get(lang), joined(*wide), joined(*narrow))
