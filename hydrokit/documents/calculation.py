"""One step of a calculation in a document: formula = numbers = result."""

from collections.abc import Mapping, Sequence
from itertools import groupby
from typing import Any

from hydrokit.documents.document import Document
from hydrokit.selfcheck.design import Design
from hydrokit.selfcheck.parts import Number, Part, Whole
from hydrokit.text import Text
from hydrokit.worked.line import Line
from hydrokit.worked.sheet import sample_of
from hydrokit.worked.symbols import textbook_symbol

GIVENS_HEAD = (
    Text("Quantity", "Величина"),
    Text("Symbol", "Обозначение"),
    Text("Value", "Значение"),
)


def symbol(document: Document, name: str) -> str:
    """As Markdown; nothing for a name that is a word."""
    found = textbook_symbol(name)
    return "" if found.is_word else f"${document.printer.symbol(found)}$"


def spell(document: Document, part: Part, answer: Any) -> str:
    spelled = part.spell(answer, document.lang)
    return spelled[1:-1] if isinstance(part, Design) else spelled


def write_step(
    document: Document,
    parts: Sequence[Part],
    lines: Sequence[Line],
    answers: Mapping[str, Any],
    sample: int = 0,
) -> None:
    """Each part ends in its answer from `answers`, or is marked as a gap."""
    by_name = {part.name: part for part in parts if part.name in answers}
    told = {line.part for line in lines}
    lines = [line for line in lines if not line.part or line.part in by_name]
    lines += [Line("", "", name) for name in by_name if name not in told]
    for is_aside, group in groupby(lines, _is_aside):
        if is_aside:
            if new := [line.words for line in group if document.is_news(line.words)]:
                document.paragraph("; ".join(new) + ".")
            continue
        for line in group:
            part = by_name.get(line.part)
            _write_line(document, line, part, part and answers[part.name], sample)
    for part in parts:
        if part.name not in answers:
            document.paragraph(_leading(document.printer.words(part.label)), document.gap(), ".")


def _is_aside(line: Line) -> bool:
    """A value or a conversion with no words of its own."""
    return not (line.formula or line.part) and line.words.startswith("$")


def _leading(words: str) -> str:
    return words + (" " if words.endswith("?") else ": ")


def _write_line(
    document: Document, line: Line, part: Part | None, answer: Any, sample: int
) -> None:
    printer, words, formula = document.printer, line.words.rstrip(".:"), line.formula
    if part and isinstance(part, Number | Whole):
        words = words or printer.words(part.label)
        result = printer.quantity(sample_of(answer, sample), part.unit)
        if formula:
            formula = f"{formula.removesuffix(f' = {result}')} = {result}"
        else:
            words = f"{_leading(words)}${printer.symbol(textbook_symbol(part.name))} = {result}$"
    elif part:
        label, spelled = printer.words(part.label), spell(document, part, answer)
        said = _leading(label) + (spelled[0].upper() + spelled[1:] if "?" in label else spelled)
        words, formula = said + f" ({words})" * bool(words), ""
    if words:
        document.paragraph(words + (":" if formula else "."), leads_on=bool(formula))
    if formula:
        document.formula(formula)
