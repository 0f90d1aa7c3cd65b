"""The givens, the table and the parts, as they are declared."""

import inspect
import math
from collections.abc import Iterator, Mapping
from typing import Any

from hydrokit.selfcheck.design import Design
from hydrokit.selfcheck.parts import Choice, Curve, Number, Part
from hydrokit.text import Text
from hydrokit.units import si_factor
from solutions.problem import Between, Derived, Given, OneOf, Problem
from solutions.validation.findings import Fault, Finding, Place, Places, error, warning
from solutions.validation.wording import WRONG_FORM
from solutions.variants import APART

WIDE_RTOL = 0.1

UNKNOWN_UNIT = error(
    'The unit {} of {} is unknown. Write it in Latin letters, as "kPa", "l/s" or "m**3/h", or "" '
    "for a pure number; Russian notebooks translate it.",
    'Единица {} величины {} неизвестна. Запишите её латиницей: "kPa", "l/s", "m**3/h", а для '
    'безразмерной величины ""; в русских блокнотах она переводится сама.',
)
ODD_UNIT = Fault(UNKNOWN_UNIT.words, is_error=False)
BAD_VALUE = error(
    "{} cannot be {}. A given is a number, a word, or a list of them in square brackets.",
    "{} не может равняться {}. Допустимы число, слово или их список в квадратных скобках.",
)
OTHER_KIND = error(
    "The practice value {} of {} is not of the kind of its variants. Write numbers without quotes, "
    "and choices as OneOf(100, 125).",
    "Тренировочное значение {} величины {} не того типа, что её варианты. Числа пишутся без "
    "кавычек, а набор значений — как OneOf(100, 125).",
)
BAD_RANGE = error(
    "Between(low, high, step) takes three numbers, and the step cannot be 0. Mend that of {}.",
    "В Between(от, до, шаг) нужны три числа, причём шаг не равен нулю. Исправьте диапазон {}.",
)
ODD_RANGE = warning(
    "The range of {} runs backwards, or its step does not fit in it. Write "
    "Between(low, high, step).",
    "Диапазон {} задан в обратном порядке, или шаг в нём не помещается. Нужная запись: "
    "Between(от, до, шаг).",
)
STRAY_NAME = error(
    "Row {} of the table sets {}, which is no given. Use these names: {}.",
    "В строке {} таблицы задано {}, но такой величины нет. Допустимые имена: {}.",
)
IDLE_ROW = warning(
    "Row {} of the table is never used. Number the rows 1, 2, 3, without quotes.",
    "Строка {} таблицы не используется. Нумеруйте строки числами 1, 2, 3 без кавычек.",
)
BAD_POINTS = error(
    "The points cannot be {}. Give a number that is not negative, as points=2.",
    "Баллы не могут равняться {}. Задайте неотрицательное число, например points=2.",
)
NO_POINTS = warning(
    "The problem is worth nothing. Give a part some points.",
    "За задачу не начисляется ни одного балла. Назначьте баллы хотя бы одному ответу.",
)
BAD_TOLERANCE = error(
    "{} cannot be marked with rtol={} and atol={}. rtol is a share: 0.05 means 5 %. Neither may "
    "be negative, and one must be above 0; an exact answer is a `Whole`.",
    "Ответ {} нельзя проверять при rtol={} и atol={}. rtol задаётся в долях: 0.05 означает 5 %. "
    "Допуски неотрицательны, и хотя бы один больше нуля; для точного ответа есть `Whole`.",
)
WIDE_TOLERANCE = warning(
    "{} is accepted within {} %, so wrong work may pass. rtol is a share: 0.01 means 1 %.",
    "Допуск для {} равен {} %, и неверное решение может быть зачтено. rtol задаётся в долях: "
    "0.01 означает 1 %.",
)
ALIKE_OPTIONS = error(
    "The option {} of {} reads the same as an earlier one. Give each its own key and names.",
    "Вариант {} ответа {} неотличим от одного из предыдущих. Дайте каждому свои ключ и названия.",
)


def check_givens(problem: Problem, places: Places) -> Iterator[Finding]:
    names = [given.name for given in problem.givens]
    for given in problem.givens:
        yield from _given(given, places)
    for number, row in problem.table.items():
        if not isinstance(number, int) or number < 1:
            yield IDLE_ROW.at(places.row(number), repr(number))
        for name in row.keys() - set(names):
            yield STRAY_NAME.at(places.row(number), number, repr(name), ", ".join(names))


def _given(given: Given, places: Places) -> Iterator[Finding]:
    def here() -> Place:
        return places.call(given.name)

    name, value, vary = given.name, given.value, given.vary
    if not _is_known(given.unit):
        is_converted = all(map(_is_number, value if isinstance(value, list) else [value]))
        yield _unit_fault(given.unit, is_converted).at(here(), repr(given.unit), name)
    if not isinstance(given.names, Mapping):
        yield WRONG_FORM.at(here(), "names={'key': Text(…), …}")
    if not is_plain(value):
        yield BAD_VALUE.at(here(), name, repr(value))
    elif isinstance(vary, Between):
        if not all(map(_is_number, (vary.low, vary.high, vary.step))) or vary.step == 0:
            yield BAD_RANGE.at(here(), name)
        elif not _is_number(value):
            yield OTHER_KIND.at(here(), repr(value), name)
        elif not 0 < vary.step <= (vary.high - vary.low) * (1 + 1e-9):
            yield ODD_RANGE.at(here(), name)
    elif isinstance(vary, OneOf):
        if _kind(value) not in map(_kind, vary.values):
            yield OTHER_KIND.at(here(), repr(value), name)
    elif isinstance(vary, Derived):
        if not _takes_two(vary.rule):
            yield WRONG_FORM.at(here(), "Derived(lambda x, random: …)")
    elif vary is not None and (isinstance(vary, type) or not hasattr(vary, "draw")):
        yield WRONG_FORM.at(here(), f"Given('{name}', …, Between(8, 60, 1))")


def _takes_two(rule: Any) -> bool:
    try:
        return bool(inspect.signature(rule).bind("givens", "random"))
    except TypeError:
        return False


def is_plain(value: Any) -> bool:
    """Whether a sheet can hold the value and a statement can print it."""
    if isinstance(value, list):
        return all(map(is_plain, value))
    return isinstance(value, str) or _is_number(value)


def _is_number(value: Any) -> bool:
    return isinstance(value, int | float) and math.isfinite(value)


def _kind(value: Any) -> type:
    return float if _is_number(value) else type(value)


def _is_known(unit: Any) -> bool:
    try:
        return isinstance(unit, str) and si_factor(unit) > 0
    except Exception:  # pint's parser raises errors of many classes
        return False


def _unit_fault(unit: Any, is_converted: bool) -> Fault:
    """A unit that is only printed, as that of a count, may be any word."""
    return ODD_UNIT if isinstance(unit, str) and not is_converted else UNKNOWN_UNIT


def check_parts(problem: Problem, places: Places) -> Iterator[Finding]:
    parts = [part for step in problem.all_steps.values() for part in step.parts]
    for part in parts:
        for fault, *details in _faults_of(part):
            yield fault.at(places.call(part.name), *details)
    if problem.written and not _is_amount(problem.written.points):
        yield BAD_POINTS.at(places.keyword("written"), repr(problem.written.points))
    if not problem.written and all(part.points == 0 for part in parts):
        yield NO_POINTS.at(places.keyword("parts"))


def _is_amount(value: Any) -> bool:
    return _is_number(value) and value >= 0


def _faults_of(part: Part) -> Iterator[tuple[Any, ...]]:
    if isinstance(part, Curve) and not (isinstance(part.x, tuple | list) and len(part.x) == 2):
        yield WRONG_FORM, "x=('Q', 'l/s')"
        return
    if isinstance(part, Number) and not isinstance(part.maximum, int | float | None):
        yield WRONG_FORM, "maximum=120"
    for unit in part.units:
        if not _is_known(unit):
            is_converted = part.numeric and not isinstance(part, Curve)
            yield _unit_fault(unit, is_converted), repr(unit), part.name
    if not _is_amount(part.points):
        yield BAD_POINTS, repr(part.points)
    if part.numeric:
        rtol, atol = getattr(part, "rtol", 0.01), getattr(part, "atol", 0)
        # Any wider, and no variant's answer could be told from zero.
        if not (_is_amount(rtol) and _is_amount(atol) and rtol + atol > 0 and rtol < 1 / APART):
            yield BAD_TOLERANCE, part.name, repr(rtol), repr(atol)
        elif rtol > WIDE_RTOL and not isinstance(part, Design):  # a dearer design still works
            yield WIDE_TOLERANCE, part.name, 100.0 * rtol
    if isinstance(part, Choice):
        options = part.options
        if not (isinstance(options, Mapping) and all(isinstance(key, str) for key in options)):
            yield WRONG_FORM, "options={'key': Text(…), …}"
        elif all(isinstance(names, Text) for names in options.values()):
            yield from ((ALIKE_OPTIONS, repr(k), part.name) for k in options if part.read(k) != k)
