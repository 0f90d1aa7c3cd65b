"""Answers copied from students' papers into a sheet or a grid: its columns, and their reading."""

import re
from collections.abc import Mapping, Sequence
from itertools import groupby
from typing import Any, NamedTuple

from grader.assignment.frozen import Assignment, FrozenProblem
from grader.errors import Warn, WrongCall
from grader.roster.tables import Table
from grader.speech import say
from hydrokit.selfcheck.design import Design
from hydrokit.selfcheck.head_lines import HeadLines
from hydrokit.selfcheck.parts import Choice, Curve, Part, Series, Unreadable, YesNo
from hydrokit.selfcheck.typed import PIEZOMETRIC_HEADS, TOTAL_HEADS, Box, Mistyped
from hydrokit.spreadsheets import tidy
from hydrokit.text import LANGUAGES
from hydrokit.units import unit_label

NO_ANSWER = ("-", "–", "—", "−")
# What Excel makes of 1.5 or 5.26 where the decimal sign is a comma, or of 1-5.
MADE_A_DATE = re.compile(
    r"\d{4}-\d\d-\d\d( [\d:]+)?|\d\d?[./]\d\d?[./]\d{2,4}"
    r"|\d\d?[. -][^\W\d]{3,4}\.?([. -]\d{2,4})?|[^\W\d]{3,4}[. -]\d\d"
)
_THOUSANDS_OR_DECIMALS = re.compile(r"(?<![\d,.])([1-9]\d{0,2}),(\d{3})(?![\d.]|,\d)")
_DECIMAL_COMMA = re.compile(r"\d,(\d\d?|\d{4,})(?!\d)|(?<![\d,.])(0|\d{4,}),\d")

Answers = dict[str, dict[str, Any]]  # by problem and part; None takes an answer away


class Column(NamedTuple):
    """One for each part; a curve, a design or a pair of lines takes several."""

    name: str  # such as 1.4:eta, or 3.9:head_curve:2
    problem: FrozenProblem
    part: Part
    kind: Part | None  # what one cell holds; None for a list of numbers
    label: str
    unit: str

    def title(self, lang: str) -> str:
        unit = unit_label(self.unit, lang)
        return f"{self.name} {re.sub(r'[$]', '', self.label)}" + f", {unit}" * bool(unit)

    def options(self, lang: str) -> dict[str, Any]:
        """In the order of the paper, which numbers them."""
        kind = self.kind
        if not isinstance(kind, Choice | YesNo):
            return {}
        values = kind.options if isinstance(kind, Choice) else (True, False)
        return {kind.spell(value, lang): value for value in values}

    def spell(self, answers: Answers, lang: str) -> str:
        """What to type in this column for these answers."""
        value = answers.get(self.problem.id, {}).get(self.part.name)
        if value is None:
            return ""
        if self.name.count(":") > 1:
            value = value[int(self.name[-1]) - 1]
        if isinstance(self.kind, Choice | YesNo):
            return self.kind.spell(value, lang)
        numbers = "; ".join(f"{n:.15g}" for n in (value if isinstance(value, list) else [value]))
        return numbers.replace(".", "," if lang == "ru" else ".")


def columns_of(assignment: Assignment) -> list[Column]:
    found, lang = [], assignment.lang
    for problem in assignment.problems:
        for part in problem.rubric.parts:
            label = part.label.get(lang)
            cells: list[tuple[Part | None, str, str]]
            match part:
                case Design():
                    cells = [(field, field.label.get(lang), field.unit) for field in part.fields]
                case Curve():
                    axes = zip((part.x[0], part.y), part.units, strict=True)
                    cells = [(None, f"{label}: {axis}", unit) for axis, unit in axes]
                case HeadLines():
                    lines = (TOTAL_HEADS, PIEZOMETRIC_HEADS)
                    cells = [(None, line.get(lang), part.unit) for line in lines]
                case _:
                    cells = [(None if isinstance(part, Series) else part, label, part.unit)]
            for number, cell in enumerate(cells, 1):
                name = f"{problem.id}:{part.name}" + f":{number}" * (len(cells) > 1)
                found.append(Column(name, problem, part, *cell))
    return found


class AnswerReader:
    """The columns of a table whose titles begin as `1.4:eta` or `1.4 eta` does."""

    def __init__(self, assignment: Assignment, table: Table, warn: Warn) -> None:
        self._lang, self._warn, self._columns = assignment.lang, warn, columns_of(assignment)
        known = {column.name for column in self._columns}
        self.places: dict[int, str] = {}
        for place, title in enumerate(table.header):
            found = re.match(r"([\w.,-]+?)[: ]+(\w+(:\d)?)(?![\w:])", tidy(title))
            name = f"{found[1].replace(',', '.')}:{found[2]}" if found else ""
            if name in known - {*self.places.values()}:
                self.places[place] = name
        # The other cells show whether 1,250 is a thousand and more, or one and a quarter.
        cells = " ".join(row[place] for _, row in table.rows for place in self.places)
        self._has_commas = self._lang == "ru" or bool(_DECIMAL_COMMA.search(cells))
        self._has_points = bool(re.search(r"\d\.\d", cells))

    def answers(self, row: Sequence[str]) -> Answers:
        """An empty cell says nothing. But whoever answered anything sat every problem here."""
        typed = {name: tidy(row[place]) for place, name in self.places.items()}
        if not any(typed.values()):
            return {}
        found: Answers = {c.problem.id: {} for c in self._columns if c.name in typed}
        for (id_, name), own in groupby(self._columns, lambda c: (c.problem.id, c.part.name)):
            columns = list(own)
            if any(texts := [typed.get(column.name, "") for column in columns]):
                found[id_][name] = self._part(columns, texts)
        return found

    def _part(self, columns: Sequence[Column], texts: Sequence[str]) -> Any:
        if any(text in NO_ANSWER for text in texts):
            return None
        values = [self._cell(column, text) for column, text in zip(columns, texts, strict=True)]
        part, first = columns[0].part, columns[0]
        if isinstance(part, Curve) and len(values[0]) != len(values[1]):
            en, ru = "the two lists differ in length", "в двух списках разное число значений"
            raise _fault(first, texts[0], say(en, ru))
        if isinstance(part, Series):
            count = len(first.problem.keys[0][part.name]) // len(values)
            if any(len(row) != count for row in values) and _is_always(first, count * len(values)):
                raise _fault(
                    first,
                    texts[0],
                    say(
                        f"it takes {count} numbers with ; between them, and - for an empty box",
                        f"нужно чисел: {count}, через ; (вместо пустой клетки ставьте -)",
                    ),
                )
        return values if len(values) > 1 or isinstance(part, Design) else values[0]

    def _cell(self, column: Column, text: str) -> Any:
        if not text:
            raise _fault(column, text, say("fill this cell in too", "заполните и эту ячейку"))
        if options := column.options(self._lang):
            return _chosen(column, text, options)
        bare = text
        for lang in LANGUAGES:
            bare = bare.removesuffix(unit_label(column.unit, lang)).strip()
        if _THOUSANDS_OR_DECIMALS.search(bare):
            bare = self._with_points(column, bare)
        if column.kind is None:  # an empty box is a wrong entry
            bare = re.sub(r"(?<![^;\s])[-–—](?![^;\s])", "0", bare)
        try:
            value = Box("", "", is_list=column.kind is None).read(bare)
            return column.kind.read(value) if column.kind else value
        except (Mistyped, Unreadable):
            if MADE_A_DATE.fullmatch(text):
                raise _fault(
                    column,
                    text,
                    say(
                        "the spreadsheet has made a date of it; type it again in a cell of text",
                        "таблица превратила число в дату; наберите его заново через запятую",
                    ),
                ) from None
            raise _fault(column, text, say("it is not a number", "это не число")) from None

    def _with_points(self, column: Column, text: str) -> str:
        decimal = _THOUSANDS_OR_DECIMALS.sub(r"\1.\2", text)
        if self._has_points and not self._has_commas:
            whole = _THOUSANDS_OR_DECIMALS.sub(r"\1\2", text)
            raise _fault(column, text, f"write either {whole} or {decimal}")  # never in Russian
        if not self._has_commas:
            self._warn(f"{column.name}: {text} was read as {decimal}.")
        return decimal


def _is_always(column: Column, count: int) -> bool:
    return all(len(key[column.part.name]) == count for key in column.problem.keys)


def _chosen(column: Column, text: str, options: Mapping[str, Any]) -> Any:
    """By its name, its number on the paper, or its first letters."""
    assert column.kind
    try:
        return column.kind.read(text)
    except Unreadable:
        numbered = enumerate(options, 1)
        fits = [name for number, name in numbered if text == str(number)]
        fits = fits or [name for name in options if name.casefold().startswith(text.casefold())]
    if len(fits) != 1:
        listed = "; ".join(f"{number}) {name}" for number, name in enumerate(options, 1))
        raise _fault(column, text, say(f"it takes one of: {listed}", f"допустимо: {listed}"))
    return options[fits[0]]


def _fault(column: Column, text: str, cause: str) -> WrongCall:
    return WrongCall(f"{column.name} = {text[:60]!r}: {cause}.")
