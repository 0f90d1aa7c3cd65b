"""Worked steps as the lines of a document."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from hydrokit.selfcheck.parts import Number, Whole
from hydrokit.selfcheck.sheet import Entry, Task
from hydrokit.text import Text
from hydrokit.worked.formula import Fraction, Leaf, Power, leaves, value_of
from hydrokit.worked.line import Line, read_lines
from hydrokit.worked.own import own_steps
from hydrokit.worked.printing import Printer
from hydrokit.worked.sheet import Step

AT = Text("at {}", "при {}")
AREA = Text("Area", "Площадь сечения")
VELOCITY_HEAD = Text("Velocity head", "Скоростной напор")
# What a quantity on the way to an answer is called, by its letter and its unit.
_NAMES = {
    ("λ", ""): Text("Friction factor", "Коэффициент гидравлического трения"),
    ("Re", ""): Text("Reynolds number", "Число Рейнольдса"),
    ("ζ", ""): Text("Loss coefficient", "Коэффициент местных сопротивлений"),
    ("μ", ""): Text("Discharge coefficient", "Коэффициент расхода"),
    ("ν", "m**2/s"): Text("Kinematic viscosity", "Кинематическая вязкость"),
    ("ρ", "kg/m**3"): Text("Density", "Плотность"),
    ("v", "m/s"): Text("Velocity", "Скорость"),
    ("n", "rpm"): Text("Speed", "Частота вращения"),
    ("i", ""): Text("Hydraulic slope", "Гидравлический уклон"),
    **{("η", unit): Text("Efficiency", "КПД") for unit in ("", "%")},
}
_COLUMNS = {
    ("d", "mm"): Text("Diameters", "Ряд диаметров"),
    ("K", ""): Text("Their flow moduli", "Их модули расхода"),
    ("e", "m"): Text("Total heads", "Полные напоры"),
}


def own_lines(
    entry: Entry, task: Task, function: Any, known: Mapping[str, Any], lang: str, sample: int = 0
) -> list[Line]:
    """`known` holds the givens and the student's answers. Nothing if it cannot be written out."""
    if not all(name in known for name in task.arguments) or known.keys().isdisjoint(task.units):
        return []
    units = {given.name: given.unit for given in entry.givens}
    units |= {part.name: part.unit for each in entry.tasks for part in each.parts}
    arguments = {name: known[name] for name in task.arguments}
    steps = own_steps(function, arguments, units, task.parts, known, sample)
    try:
        return read_lines(lines_of(steps, lang))
    except (ArithmeticError, TypeError, ValueError):  # numbers that cannot be printed
        return []


def lines_of(steps: Sequence[Step], lang: str) -> list[Line]:
    printer, lines = Printer(lang, latex=True), []
    for step in steps:
        is_conversion = not (step.formula or step.reasons) and len(step.results) > 1
        is_named = not (is_conversion or step.part)
        step = replace(step, label=step.label or _name_of(step) if is_named else None)
        if isinstance(step.formula, Leaf) and (at := _arguments(step.formula, printer)):
            step = replace(step, formula=None, reasons=[*step.reasons, AT.format(at)])
        words = printer.lead(step)
        is_formula = bool(step.formula) and not np.ndim(step.results[0][0])
        if step.part and not isinstance(step.part, Number | Whole):
            lines.append(Line("; ".join(printer.reasons(step.reasons)), "", step.part.name))
        elif step.part:
            formula = printer.equation(step, results=step.results[:-1]) if is_formula else ""
            lines.append(Line(words, formula, step.part.name))
        elif is_formula:
            lines.append(Line(words, printer.equation(step)))
        else:
            lines.append(Line(f"{words}: " * bool(words) + _stated(step, printer)))
    return lines


def _stated(step: Step, printer: Printer) -> str:
    """A column is text, so that it can run over several lines."""
    value, unit = step.results[-1]
    if np.ndim(value):
        return f"${printer.symbol(step.symbol)}$ = {Printer(printer.lang).quantity(value, unit)}"
    return f"${printer.equation(step)}$"


def _arguments(reading: Leaf, printer: Printer) -> str:
    """Where a table or a curve was read."""
    named = (a for a in reading.at if isinstance(a, Leaf) and a.symbol and not np.ndim(a.value))
    return ", ".join(
        f"${printer.symbol(a.symbol)} = {printer.quantity(a.value, a.unit)}$"
        for a in named
        if a.symbol
    )


def _name_of(step: Step) -> Text | None:
    match step.formula:
        case Fraction([Power(Leaf(unit="m/s"), Leaf(2))], below) if len(below) == 2:
            if abs(np.prod([value_of(leaf) for f in below for leaf in leaves(f)]) - 19.6) < 0.1:
                return VELOCITY_HEAD
    value, unit = step.results[0]
    if unit == "m**2":
        return AREA
    return (_COLUMNS if np.ndim(value) else _NAMES).get(
        (step.symbol.letter.rstrip("′"), unit or "")
    )
