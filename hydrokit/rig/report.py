"""A lab's readings and results, set out as the numbered tables of a report."""

from collections.abc import Callable, Mapping, Sequence
from html import escape
from itertools import zip_longest
from typing import Any, NamedTuple

from hydrokit.rig.instruments import INSTRUMENTS
from hydrokit.rig.setups import LABS, SETUPS, column_names
from hydrokit.selfcheck.parts import Part, Series
from hydrokit.selfcheck.sheet import Argument, Entry
from hydrokit.text import Text, format_number, language
from hydrokit.units import unit_label

CAPTION = Text("Table {}. {}", "Таблица {}. {}")
READINGS = Text("{}: readings", "{}: показания приборов")
RESULTS = Text("Results", "Итоговые величины")
RESULTS_HEAD = (
    Text("Quantity", "Величина"),
    Text("Name", "Обозначение"),
    Text("Value", "Значение"),
    Text("Unit", "Единица"),
)
_MEASURED = Text("Measured quantities", "Измеренные величины")
_REDUCED = Text("At the common speed", "Величины, приведённые к общей частоте вращения")
_ERRORS = Text("Relative uncertainties", "Относительные погрешности")
_ADDED = Text("The added curve", "Суммарная характеристика")
_ERROR_NAMES = ("delta_Q", "delta_H", "delta_N", "delta_eta")
# Each table's columns. The first has an entry for every row, and is not enough to show it.
_LAYOUT: Mapping[str, Sequence[tuple[Text, Sequence[str]]]] = {
    "lab1": [
        (_MEASURED, ("h_w", "Q", "H", "N")),
        (_REDUCED, ("h_w", "Q_n", "H_n", "N_n", "eta")),
        (_ERRORS, ("h_w", *_ERROR_NAMES)),
    ],
    "lab2": [
        (
            Text("Pump II at the common speed", "Насос II при общей частоте вращения"),
            ("h_w_a", "Q_a", "H_a", "N_a", "eta_a"),
        ),
        (Text("The joint curve", "Общая характеристика"), ("h_w", "Q", "H", "Q_n", "H_n")),
        (_ADDED, ("H_grid", "Q_add")),
        (_ERRORS, ("h_w", *_ERROR_NAMES)),
    ],
    "lab3": [
        (_MEASURED, ("h_w", "Q", "H_I", "H_II", "h_link")),
        (_REDUCED, ("h_w", "Q_n", "H_n")),
        (_ADDED, ("Q_grid", "H_add")),
        (_ERRORS, ("h_w", "delta_Q", "delta_H")),
    ],
    "lab4": [
        (_MEASURED, ("h_w", "Q", "NPSH")),
        (_REDUCED, ("h_w", "Q_n", "NPSH_n")),
        (_ERRORS, ("h_w", "delta_Q", "delta_NPSH")),
    ],
}
_DECIMALS = {"l/s": 2, "m": 2, "kW": 3, "%": 1}


class Table(NamedTuple):
    title: Text
    lines: list[list[str]]  # the headings, then the rows


def report_tables(lab: str, entry: Entry, results: Mapping[str, Any]) -> list[Table]:
    """Whatever `results` holds so far. A run has one number in all the tables of its setup."""
    lang = language()
    return reading_tables(lab, results, lang) + result_tables(lab, entry, results, lang)


def reading_tables(lab: str, results: Mapping[str, Any], lang: str) -> list[Table]:
    tables = []
    for setup in LABS[lab]:
        names = column_names(lab, setup)
        if results.keys() >= set(names.values()):
            columns = [_readings(each, results[name], lang) for each, name in names.items()]
            tables.append(Table(READINGS.format(SETUPS[setup].title), _numbered(columns, lang)))
    return tables


def result_tables(
    lab: str, entry: Entry, results: Mapping[str, Any], lang: str, named: Callable[[str], str] = str
) -> list[Table]:
    """`named` spells a name in code."""
    parts = [part for task in entry.tasks for part in task.parts]
    everything: list[Argument | Part] = [*entry.givens, *parts]
    known = {quantity.name: quantity for quantity in everything if quantity.name in results}
    tables = []
    for title, (first, *others) in _LAYOUT[lab]:
        if found := [name for name in others if name in known]:
            length = len(results.get(first, ()))
            shown = [first] * first.endswith("_grid") + found
            columns = [_computed(known[name], results[name], length, lang) for name in shown]
            tables.append(Table(title, _numbered(columns, lang)))
    rows = [
        [
            p.label.get(lang),
            named(p.name),
            format_number(results[p.name], lang),
            unit_label(p.unit, lang),
        ]
        for p in parts
        if p.name in known and not isinstance(p, Series)
    ]
    if rows:
        tables.append(Table(RESULTS, [[title.get(lang) for title in RESULTS_HEAD], *rows]))
    return tables


def report_bundle(tables: Sequence[Table]) -> dict[str, str]:
    plain, html = [], []
    for number, (title, lines) in enumerate(tables, 1):
        caption = str(CAPTION.format(number, title))
        plain += [caption, *map("\t".join, lines)]
        html += [f"<p><b>{escape(caption)}</b></p>", html_table(lines)]
    return {"text/plain": "\n".join(plain), "text/html": "".join(html)}


def html_table(lines: Sequence[Sequence[str]]) -> str:
    """The first line holds the headings."""
    tags = ["th", *["td"] * (len(lines) - 1)]
    rows = (
        "".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in line)
        for line, tag in zip(lines, tags, strict=True)
    )
    return f'<table style="margin-left:0"><tr>{"</tr><tr>".join(rows)}</tr></table>'


def _readings(name: str, values: Sequence[float], lang: str) -> list[str]:
    instrument = INSTRUMENTS[name]
    heading = f"{instrument.label.get(lang)}, {unit_label(instrument.unit, lang)}"
    return [heading, *(instrument.spell(value, lang) for value in values)]


def _computed(
    quantity: Argument | Part, values: Sequence[float], length: int, lang: str
) -> list[str]:
    """Runs at zero flow come first and have no relative uncertainty, so short lists end level."""
    decimals = _DECIMALS[quantity.unit]
    cells = [f"{round(value, decimals) + 0.0:.{decimals}f}".replace("-", "−") for value in values]
    if lang == "ru":
        cells = [cell.replace(".", ",") for cell in cells]
    heading = f"{quantity.label.get(lang)}, {unit_label(quantity.unit, lang)}"
    return [heading, *["—"] * (length - len(cells)), *cells]


def _numbered(columns: Sequence[Sequence[str]], lang: str) -> list[list[str]]:
    numbers = ["№" if lang == "ru" else "No.", *map(str, range(1, max(map(len, columns))))]
    return [list(line) for line in zip_longest(numbers, *columns, fillvalue="—")]
