"""The steps noted so far, and the symbols that they have taken."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from hydrokit.selfcheck.parts import Part
from hydrokit.selfcheck.reply import read_result
from hydrokit.selfcheck.verdicts import read_answer
from hydrokit.text import Text
from hydrokit.worked import library
from hydrokit.worked.expressions import UNNAMED, Comparison, Scope, is_numeric
from hydrokit.worked.formula import Leaf, Node, leaves, value_of, with_leaves
from hydrokit.worked.measures import Measured, measure, scale, si_unit
from hydrokit.worked.symbols import Symbol, textbook_symbol


@dataclass
class Step:
    symbol: Symbol
    # The result and its unit, and then the same in another unit. A part's own form has no unit.
    results: list[tuple[Any, str | None]]
    formula: Node | None = None
    reasons: list[Text | Comparison] = field(default_factory=list)
    part: Part | None = None  # if this step gives one of the answers
    label: Text | None = None  # for a step that does not


class Sheet:
    def __init__(self, same_as: Mapping[str, str], sample: int = 0) -> None:
        """`same_as` gives a variable the symbol of another.

        With a `sample`, only that row of each column is shown, counted from the end.
        """
        self.steps: list[Step] = []
        self.sample = sample
        self._same_as, self._symbols = same_as, dict[Symbol, str]()
        self._converted: set[Symbol | None] = set()

    def new_symbol(self, name: str) -> Symbol:
        name = self._same_as.get(name, name)
        symbol = textbook_symbol(name)
        while self._symbols.setdefault(symbol, name) != name:
            symbol = symbol._replace(letter=symbol.letter + "′")
        return symbol

    def step_for(
        self,
        name: str,
        formula: Node,
        scope: Scope,
        *,
        unit: str | None = None,
        part: Part | None = None,
        place: int = 0,
    ) -> Leaf:
        """Note the step, and return its result as later formulas refer to it."""
        value, named = value_of(formula), [leaf for leaf in leaves(formula) if leaf.symbol]
        likely = library.LIKELY_UNITS.get(textbook_symbol(name).letter)
        if named:
            found = measure(formula, unit, likely)
        else:
            found = Measured(formula, (likely or "") if unit is None else unit)
        is_known = len(named) == 1 and named[0] in scope.nodes.values()
        if is_known and isinstance(found.formula, Leaf) and not (part or place):
            self._note_conversions(found)  # only another name or another unit for one quantity
            return Leaf(value, named[0].symbol, found.unit, named[0].exact)
        symbol = self.new_symbol(name)._replace(place=place)
        self._note(symbol, value, found, scope, part)
        return Leaf(value, symbol, found.unit, exact=not named)

    def _note(
        self, symbol: Symbol, value: Any, found: Measured, scope: Scope, part: Part | None
    ) -> None:
        formula = with_leaves(found.formula, lambda leaf: _named_after(symbol, leaf), tidy=False)
        is_read = isinstance(formula, Leaf) and not formula.at
        if np.ndim(value) and self.sample:
            formula, value = _sampled(formula, self.sample), sample_of(value, self.sample)
            found = found._replace(
                converted=tuple(_sampled(c, self.sample) for c in found.converted)
            )
        if np.ndim(value) and not isinstance(formula, Leaf):
            place = len(value) // 2  # a column is worked for one row, and then listed
            row = with_leaves(formula, lambda leaf: _row(leaf, place), tidy=False)
            for_row = found._replace(formula=row, converted=())
            self._note(symbol._replace(place=place + 1), value[place], for_row, scope, None)
            is_read = True
        if not is_read:
            self._note_conversions(found)
        results: list[tuple[Any, str | None]] = [(value, found.unit)]
        if found.in_si and found.unit and scale(found.unit) != 1 and not np.ndim(value):
            results.insert(0, (value * scale(found.unit), si_unit(found.unit)))
            self._converted.add(symbol)
        self.steps.append(Step(symbol, results, None if is_read else formula, _taken(scope), part))

    def _note_conversions(self, found: Measured) -> None:
        for leaf in found.converted:
            is_new = leaf.symbol not in self._converted and not np.ndim(leaf.value)
            if is_new and leaf.symbol and leaf.unit and not leaf.at:
                self._converted.add(leaf.symbol)
                in_si = (value_of(leaf) * scale(leaf.unit), si_unit(leaf.unit))
                self.steps.append(Step(leaf.symbol, [(leaf.value, leaf.unit), in_si]))

    def note_value(
        self, name: str, scope: Scope, part: Part | None, unit: str | None = None
    ) -> None:
        """A result with no formula: a choice, a curve, or what a call unpacks to."""
        value, symbol = scope.values[name], self.new_symbol(name)
        if part:
            value = read_answer(part, read_result({name: value}, {name: part.units})).answer
        unit = part.unit if part else unit or library.LIKELY_UNITS.get(symbol.letter)
        if is_numeric(value):
            scope.nodes[name] = Leaf(value, symbol, unit, exact=False)
        if part or is_numeric(value):
            self.steps.append(Step(symbol, [(value, unit)], None, _taken(scope), part))


def _taken(scope: Scope) -> list[Text | Comparison]:
    reasons = list(dict.fromkeys(scope.reasons))
    scope.reasons.clear()
    return reasons


def _named_after(result: Symbol, leaf: Leaf) -> Leaf:
    """A column that is typed into a formula is the table that the result is scaled from."""
    is_table = leaf.symbol is UNNAMED and np.ndim(leaf.value)
    return replace(leaf, symbol=Symbol(result.letter, "table")) if is_table else leaf


def sample_place(length: int, from_end: int) -> int:
    """Runs with no flow come first, and some columns leave them out; so rows count from the end."""
    return -from_end if from_end < length else length // 2


def sample_of(value: Any, from_end: int) -> Any:
    return value[sample_place(len(value), from_end)] if np.ndim(value) else value


def _sampled(formula: Node, from_end: int) -> Any:
    def entry(leaf: Leaf) -> Leaf:
        at = tuple(_sampled(argument, from_end) for argument in leaf.at)
        exact = leaf.exact and not np.ndim(leaf.value)
        return replace(leaf, value=sample_of(leaf.value, from_end), at=at, exact=exact)

    return with_leaves(formula, entry, tidy=False)


def _row(leaf: Leaf, place: int) -> Leaf:
    return replace(leaf, value=leaf.value[place]) if np.ndim(leaf.value) else leaf
