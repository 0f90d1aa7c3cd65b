"""One variant's givens, laid out for reading: single values, tables and graphs."""

from collections.abc import Mapping, Sequence
from itertools import groupby
from typing import Any, NamedTuple

import numpy as np

from hydrokit.schematic import Scheme
from hydrokit.selfcheck.parts import Number, Part, Series, Whole
from hydrokit.selfcheck.sheet import Argument
from hydrokit.text import format_number
from hydrokit.units import unit_label
from hydrokit.worked.symbols import textbook_symbol

WIDEST = 13  # columns of numbers across a page
GRID = "#b0b0b0"
LONGEST = 30  # entries of a record that can be read without a graph


class Line(NamedTuple):
    label: str  # Markdown
    symbol: str  # LaTeX; "" for a quantity that has none
    value: str


class Givens(NamedTuple):
    lines: list[Line]
    tables: list[list[list[str]]]  # each row begins with its heading, in Markdown
    graphs: str  # SVG; "" for none


def symbol_for(quantity: Argument | Part) -> str:
    """The one that the worked steps use."""
    symbol = textbook_symbol(quantity.name)
    is_word = isinstance(quantity, Part) and type(quantity) not in (Number, Whole, Series)
    return "" if symbol.is_word or is_word else symbol.latex()


def laid_out(givens: Sequence[Argument], values: Mapping[str, Any], lang: str) -> Givens:
    """Lists of one length that follow one another are the rows of a table."""

    def length(given: Argument) -> int:
        value = values[given.name]
        return len(value) if isinstance(value, list) else 0

    lines, tables, graphs = [], [], ""
    for count, neighbours in groupby(givens, length):
        group = list(neighbours)
        if count > LONGEST and len(group) > 1 and not graphs:
            graphs = _graphs(group, values, lang)
        elif count and len(group) > 1:
            rows = [(_heading(g, lang), _entries(g, values[g.name], lang)) for g in group]
            starts = range(0, count, WIDEST)
            tables += [[[head, *row[at : at + WIDEST]] for head, row in rows] for at in starts]
        else:
            lines += [_line(given, values[given.name], lang) for given in group]
    return Givens(lines, tables, graphs)


def _line(given: Argument, value: Any, lang: str) -> Line:
    if isinstance(value, list):
        spelled = f"{'; '.join(_entries(given, value, lang))} {unit_label(given.unit, lang)}"
    else:
        spelled = given.spell(value, lang)
    symbol = "" if isinstance(value, str) else symbol_for(given)
    return Line(given.label.get(lang), symbol, spelled.strip())


def _entries(given: Argument, values: Sequence[Any], lang: str) -> list[str]:
    bare = Argument(given.name, "", given.label, given.names)
    return [bare.spell(value, lang) for value in values]


def _heading(given: Argument, lang: str) -> str:
    symbol, unit = symbol_for(given), unit_label(given.unit, lang)
    return given.label.get(lang) + f" ${symbol}$" * bool(symbol) + f", {unit}" * bool(unit)


def _graphs(group: Sequence[Argument], values: Mapping[str, Any], lang: str) -> str:
    """Each of the others against the first, side by side on one scale."""
    width, height, margin = 240, 210, 62
    across, *others = group
    xs, ys = np.array(values[across.name]), np.array([values[given.name] for given in others])
    x_ticks, y_ticks = _ticks(xs), _ticks(ys)
    scheme = Scheme((width + margin) * len(others) + 30, height + 95)

    def named(given: Argument) -> str:
        unit = unit_label(given.unit, lang)
        return textbook_symbol(given.name).text() + f", {unit}" * bool(unit)

    for place, (given, record) in enumerate(zip(others, ys, strict=True)):
        left, top, bottom = margin + place * (width + margin), 40, 40 + height
        x_scale, y_scale = (left, left + width), (bottom, top)
        for tick, x in zip(x_ticks, np.linspace(*x_scale, len(x_ticks)), strict=True):
            scheme.line((x, bottom), (x, top), width=0.6, color=GRID)
            scheme.label((x, bottom), format_number(tick, lang), "down", size=14)
        for tick, y in zip(y_ticks, np.linspace(*y_scale, len(y_ticks)), strict=True):
            scheme.line((left, y), (left + width, y), width=0.6, color=GRID)
            scheme.label((left, y), format_number(tick, lang), "left", size=14)
        at_x = np.interp(xs, x_ticks[[0, -1]], x_scale)
        at_y = np.interp(record, y_ticks[[0, -1]], y_scale)
        points = list(zip(at_x.tolist(), at_y.tolist(), strict=True))
        scheme.line(*points, width=2.2)
        scheme.circle(points[0], 3.5)
        scheme.label((left + width / 2, top - 6), named(given), "up", size=17)
        scheme.label((left + width / 2, bottom + 22), named(across), "down", size=17)
    return scheme.svg()


def _ticks(values: np.ndarray) -> np.ndarray:
    low, high = float(values.min()), float(values.max())
    rough = (high - low or 1) / 5
    step = next(s for k in (1, 2, 5, 10) if (s := k * 10 ** np.floor(np.log10(rough))) >= rough)
    first = np.floor(low / step)
    return step * np.arange(first, max(np.ceil(high / step), first + 1) + 1)
