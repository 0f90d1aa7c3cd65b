"""A worked step as a line of plain text, or as Markdown with its formulas in LaTeX."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from hydrokit.selfcheck.parts import Curve, Number, Whole
from hydrokit.text import Text, format_number
from hydrokit.units import unit_label
from hydrokit.worked.expressions import Comparison
from hydrokit.worked.formula import (
    DIRECT,
    Call,
    Fraction,
    Leaf,
    Node,
    Power,
    Sum,
    agree,
    is_number,
    is_short,
    leaves,
    value_of,
    walk,
    with_leaves,
)
from hydrokit.worked.measures import measure
from hydrokit.worked.sheet import Step
from hydrokit.worked.symbols import Symbol, textbook_symbol

FIGURES, GIVEN_FIGURES, MOST_FIGURES = 4, 7, 12
CLOSE = 5e-4  # what the printed numbers give must be this near to the result
MOST_ENTRIES = 16  # of a column
CURVE_POINTS = 5
SINCE = Text("since {}", "так как {}")
_RUSSIAN = {"tan": "tg", "arctan": "arctg", "log10": "lg"}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_LATEX = str.maketrans({
    "−": "-", "·": r"\cdot ", "\u202f": r"\,", "≤": r"\le ", "≥": r"\ge ", "°": r"^\circ ",
    "⌊": r"\lfloor ", "⌋": r"\rfloor ", "⌈": r"\lceil ", "⌉": r"\rceil ", "…": r"\ldots ",
})  # fmt: skip
_NAME_IN_WORDS = re.compile(r"\$.*?\$|`.*?`|\b([A-Za-zΑ-ω]+_[A-Za-z0-9_]+)")
_RAISED, _LEVEL = "⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789"
_SUM, _PRODUCT, _POWER, _ATOM = range(4)  # how tightly each binds


@dataclass(frozen=True)
class Printer:
    lang: str
    latex: bool = False

    def line(self, step: Step) -> str:
        """What is found and why, and then the equation."""
        lead = self.lead(step)
        if step.part and not isinstance(step.part, Number | Whole):
            return f"{lead}{':' * (not lead.endswith('?'))} {self._answer(step)}"
        equation = self._math(self.equation(step), large=True)
        return f"{lead}: {equation}" if lead else equation

    def lead(self, step: Step) -> str:
        """A reason that is a sentence goes before the step's name, and the rest in brackets."""
        reasons = self.reasons(step.reasons)
        named = step.part.label if step.part else step.label
        if not (label := self.words(named) if named else ""):
            return _capitalised("; ".join(reasons))
        sentences = [reason.rstrip(".") for reason in reasons if reason[:1].isupper()]
        why = "; ".join(reason for reason in reasons if not reason[:1].isupper())
        return ". ".join([*sentences, label + f" ({why})" * bool(why)])

    def words(self, text: Text) -> str:
        """A name from code, such as H_st, is written as the formulas write it."""

        def written(found: re.Match[str]) -> str:
            symbol = textbook_symbol(found[1]) if found[1] else None
            return self._math(self.symbol(symbol)) if symbol and not symbol.is_word else found[0]

        return _NAME_IN_WORDS.sub(written, text.get(self.lang))

    def equation(self, step: Step, results: Sequence[tuple[Any, str | None]] | None = None) -> str:
        """`results` are those to print, if not all."""
        sides = [self.symbol(step.symbol)]
        if step.formula:
            sides.append(self._node(step.formula)[0])
            if not isinstance(step.formula, Leaf):
                numbers = self._node(_with_numbers(step.formula))[0]
                sides += [numbers] * (numbers != self._number(step.results[0][0], FIGURES))
        values = [value for value, _ in step.results]
        is_found = step.formula or step.part or step.reasons or np.ndim(values[0])
        is_given = not is_found and is_short(values)
        figures = GIVEN_FIGURES if is_given else FIGURES
        shown = step.results if results is None else results
        sides += [self.quantity(value, unit, figures) for value, unit in shown]
        return " = ".join(dict.fromkeys(sides))

    def _math(self, text: str, large: bool = False) -> str:
        style = r"\displaystyle " if large and r"\frac" in text else ""
        return f"${style}{text.strip()}$" if self.latex else text

    def reasons(self, reasons: Sequence[Text | Comparison]) -> list[str]:
        words: list[str] = []
        tests: dict[tuple[str, str], str] = {}  # of x ≥ 10 and x ≥ 500, the later says it all
        for reason in reasons:
            if isinstance(reason, Text):
                words.append(self.words(reason))
                continue
            left, sign, right = reason
            if sign == "=":
                sides = (self._node(measure(node, None).formula)[0] for node in (left, right))
                words[-1] += " " + self._math(" = ".join(sides))
            elif isinstance(left, Leaf) or value_of(left):  # Re·Δ/d of a smooth pipe says nothing
                test = f"{self._side(left)} {self._signs(sign)} {self._side(right)}"
                tests[self._side(left), sign] = self._math(test)
        return words + [SINCE.format(", ".join(tests.values())).get(self.lang)] * bool(tests)

    def _side(self, node: Node) -> str:
        if is_number(node):
            return self._node(node)[0]
        found = measure(node, None)
        formula = found.formula if agree(value_of(found.formula), value_of(node), CLOSE) else node
        return f"{self._node(formula)[0]} = {self.quantity(value_of(node), found.unit)}"

    def _answer(self, step: Step) -> str:
        assert step.part
        value = step.results[0][0]
        if not isinstance(step.part, Curve):
            return step.part.spell(value, self.lang)
        places = np.unique(np.linspace(0, len(value[0]) - 1, CURVE_POINTS).round().astype(int))
        axes = zip((step.part.x[0], step.part.y), value, step.part.units, strict=True)
        plain = replace(self, latex=False)
        columns = ((self.words(Text(n, n)), np.take(v, places), u) for n, v, u in axes)
        return ", ".join(f"{name} = {plain.quantity(v, unit)}" for name, v, unit in columns)

    def quantity(self, value: Any, unit: str | None, figures: int = FIGURES) -> str:
        if np.ndim(value):
            entries = [self._number(entry, figures) for entry in value[:MOST_ENTRIES]]
            entries += [self._signs("…")] * (len(value) > MOST_ENTRIES)
            number = "[" + (r";\ " if self.latex else "; ").join(entries) + "]"
        else:
            number = self._number(value, figures)
        label = unit_label(unit or "", self.lang)
        if label in ("", "°"):
            return number + self._signs(label)
        if not self.latex:
            return f"{number} {label}"
        return number + (r"\ \%" if label == "%" else rf"\ \text{{{label}}}")

    def _number(self, value: float, figures: int) -> str:
        text = format_number(value, self.lang, figures)
        if not self.latex:
            return text
        level = str.maketrans(_RAISED, _LEVEL)
        text = re.sub(f"[{_RAISED}]+", lambda m: f"^{{{m[0].translate(level)}}}", text)
        return self._signs(text.replace(",", "{,}"))

    def _signs(self, text: str) -> str:
        return text.translate(_LATEX) if self.latex else text

    def symbol(self, symbol: Symbol) -> str:
        spelled = symbol.in_language(self.lang)
        return spelled.latex() if self.latex else spelled.text()

    def _bracketed(self, text: str, fence: str = "()") -> str:
        if self.latex:
            return rf"\left{self._signs(fence[0])}{text}\right{self._signs(fence[1])}"
        return fence[0] + text + fence[1]

    def _at_least(self, node: Node, tightness: int) -> str:
        text, own = self._node(node)
        return text if own >= tightness else self._bracketed(text)

    def _node(self, node: Node) -> tuple[str, int]:
        match node:
            case Leaf(symbol=None):
                text = self._number(node.value, MOST_FIGURES if node.exact else FIGURES)
                is_product = "·" in format_number(node.value)
                return text, _SUM if node.value < 0 else _PRODUCT if is_product else _ATOM
            case Leaf(symbol=Symbol() as symbol):
                return self.symbol(symbol) + self._arguments(node.at), _ATOM
            case Sum(signs, terms):
                signed = zip(signs, terms, strict=True)
                text = "".join(f" {'+−'[s < 0]} {self._at_least(t, _PRODUCT)}" for s, t in signed)
                return self._signs("−" * (signs[0] < 0) + text[3:]), _SUM
            case Fraction():
                text = self._fraction(node)
                return text, _SUM if text[0] in "−-" else _PRODUCT
            case Power():
                return self._power(node), _POWER
        assert isinstance(node, Call)
        return self._call(node), _POWER if node.name == "sqrt" else _ATOM

    def _arguments(self, arguments: Sequence[Node]) -> str:
        listed = ("; " if self.lang == "ru" else ", ").join(self._node(a)[0] for a in arguments)
        return self._bracketed(listed) if arguments else ""

    def _fraction(self, node: Fraction) -> str:
        def product(factors: tuple[Node, ...]) -> str:
            if self.latex and node.below and len(factors) == 1:
                return self._node(factors[0])[0]
            has_numbers = any(is_number(leaf) for f in factors[1:] for leaf in leaves(f)[:1])
            between = r"\," if self.latex and not has_numbers else self._signs("·")
            return between.join(self._at_least(factor, _PRODUCT) for factor in factors) or "1"

        match node.above:
            case [Sum([-1], [first]), *rest]:
                return self._signs("−") + self._fraction(Fraction((first, *rest), node.below))
            case [Sum() as tall, *rest] if (
                self.latex and rest and node.below and _has_fraction(tall)
            ):
                # (λl/d + ζ)·v²/2g, with no fraction inside a fraction
                return product((tall, Fraction(tuple(rest), node.below)))
        above = product(node.above)
        if not node.below:
            return above
        if self.latex:
            return rf"\frac{{{above}}}{{{product(node.below)}}}"
        if len(node.below) == 1:
            return f"{above}/{self._at_least(node.below[0], _POWER)}"
        return f"{above}/({product(node.below)})"

    def _power(self, node: Power) -> str:
        base = self._at_least(node.base, _ATOM)
        if self.latex:
            slashed = replace(self, latex=False)._node(node.exponent)[0]
            is_plain = all(map(is_number, leaves(node.exponent)))
            exponent = (
                self._signs(slashed.replace(",", "{,}"))
                if is_plain
                else self._node(node.exponent)[0]
            )
            return f"{{{base}}}^{{{exponent}}}" if "^" in base else f"{base}^{{{exponent}}}"
        exponent = self._at_least(node.exponent, _ATOM)
        is_whole = exponent.isdigit()
        return base + (
            exponent.translate(str.maketrans(_LEVEL, _RAISED)) if is_whole else f"^{exponent}"
        )

    def _call(self, node: Call) -> str:
        inside = self._node(node.arguments[0])[0]
        if node.name == "sqrt":
            return (
                rf"\sqrt{{{inside}}}"
                if self.latex
                else "√" + self._at_least(node.arguments[0], _ATOM)
            )
        if node.name in _FENCES:
            return self._bracketed(inside, _FENCES[node.name])
        name = _RUSSIAN.get(node.name, node.name) if self.lang == "ru" else node.name
        name = rf"\operatorname{{{name}}}" if self.latex else name
        has_numbers = all(map(is_number, leaves(node)))
        if node.in_degrees and node.name in DIRECT and has_numbers:
            return name + self._bracketed(
                self._at_least(node.arguments[0], _ATOM) + self._signs("°")
            )
        return name + self._arguments(node.arguments)


def _has_fraction(node: Node) -> bool:
    return any(isinstance(inner, Fraction) and inner.below for inner in walk(node))


def _capitalised(words: str) -> str:
    """Unless they begin with a symbol."""
    return (
        words[0].upper() + words[1:]
        if re.match(r"[^\W\d_]{2,}[ ,]|[авкпсуa] [^=]", words)
        else words
    )


def _with_numbers(formula: Node) -> Node:
    """To four figures, or to as many as it takes for these numbers to give the result."""

    def rounded(leaf: Leaf, figures: int) -> Leaf:
        figures = max(figures, GIVEN_FIGURES) if leaf.exact and is_short(leaf.value) else figures
        return Leaf(float(f"{leaf.value:.{figures}g}"))

    for figures in range(FIGURES, MOST_FIGURES + 1):
        numbers = with_leaves(formula, partial(rounded, figures=figures), tidy=False)
        with np.errstate(all="ignore"):
            if agree(value_of(numbers), value_of(formula), CLOSE):
                break
    return numbers
