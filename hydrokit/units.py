"""Units: conversion through pint, and their spelling in each language.

A unit is a string that pint parses, such as "m**3/h"; "" is a pure number.
"""

import math
import re
from functools import cache
from typing import Any

from hydrokit.text import format_number, language

# A token of a unit string: (English, Russian). One that is absent is spelled as it is.
_TOKENS = {
    "m": ("m", "м"), "mm": ("mm", "мм"), "cm": ("cm", "см"), "km": ("km", "км"),
    "s": ("s", "с"), "min": ("min", "мин"), "h": ("h", "ч"), "day": ("day", "сут"),
    "year": ("yr", "год"), "l": ("l", "л"), "kg": ("kg", "кг"), "g": ("g", "г"),
    "mg": ("mg", "мг"), "t": ("t", "т"), "N": ("N", "Н"), "kN": ("kN", "кН"),
    "kgf": ("kgf", "кгс"), "Pa": ("Pa", "Па"), "mPa": ("mPa", "мПа"), "kPa": ("kPa", "кПа"),
    "MPa": ("MPa", "МПа"), "bar": ("bar", "бар"), "atm": ("atm", "атм"), "at": ("at", "ат"),
    "GPa": ("GPa", "ГПа"), "mmHg": ("mm Hg", "мм рт. ст."), "mmH2O": ("mm H₂O", "мм вод. ст."),
    "W": ("W", "Вт"), "kW": ("kW", "кВт"), "MW": ("MW", "МВт"), "J": ("J", "Дж"),
    "kJ": ("kJ", "кДж"), "MJ": ("MJ", "МДж"), "kWh": ("kWh", "кВт·ч"), "MWh": ("MWh", "МВт·ч"),
    "rpm": ("rpm", "об/мин"), "rad": ("rad", "рад"), "degree": ("°", "°"),
    "degC": ("°C", "°C"), "K": ("K", "К"), "St": ("St", "Ст"), "cSt": ("cSt", "сСт"),
    "cP": ("cP", "сП"), "mol": ("mol", "моль"), "kmol": ("kmol", "кмоль"),
    "mmol": ("mmol", "ммоль"), "Hz": ("Hz", "Гц"), "V": ("V", "В"), "A": ("A", "А"),
}  # fmt: skip
# The common tokens in SI. Loading pint to learn these would take most of a second.
_IN_SI = {
    "m": 1, "mm": 1e-3, "cm": 1e-2, "km": 1e3, "l": 1e-3, "s": 1, "min": 60, "h": 3600,
    "day": 86400, "kg": 1, "t": 1e3, "N": 1, "kgf": 9.80665, "Pa": 1, "mPa": 1e-3, "kPa": 1e3,
    "MPa": 1e6, "GPa": 1e9, "atm": 101325, "mmHg": 133.322387415, "mmH2O": 9.80665, "W": 1,
    "kW": 1e3, "MW": 1e6, "St": 1e-4, "cSt": 1e-6, "cP": 1e-3, "K": 1, "rad": 1,
    "degree": math.pi / 180, "rpm": math.tau / 60,
}  # fmt: skip
_ALONE_IN_SI = {"": 1.0, "%": 0.01, "degC": 1.0}
_FACTOR = re.compile(rf"([*/])({'|'.join(_IN_SI)})\b(?:\*\*([1-9]))?")
_POWERS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def quantity(value: Any, unit: str) -> Any:
    """A pint quantity. `check` accepts one, in any unit, wherever it accepts a number.

    >>> print(quantity(72, "m**3/h").to("l/s").round(3))
    20.0 liter / second
    """
    import numpy as np

    return _registry().Quantity(np.asarray(value, dtype=float)[()], unit)


@cache
def _registry() -> Any:
    import pint  # here, or it would add half a second to every chapter's first cell

    registry: Any = pint.get_application_registry()
    if "mmH2O" not in registry:  # as in pint 0.22
        registry.define("mmH2O = 0.1 * cmH2O")
    return registry


def convert(value: Any, unit: str, to: str) -> Any:
    """A number or an array, taken from one unit to another.

    >>> round(float(convert(294, "mmHg", "kPa")), 2)
    39.2
    """
    return _with_turns(quantity(value, unit), to).to(to).magnitude


def magnitude_in(value: Any, unit: str) -> Any:
    """The number of `unit`s in a pint quantity of any registry; None if it has no such size."""
    return _with_turns(value, unit).to(unit).magnitude if value.is_compatible_with(unit) else None


def _with_turns(value: Any, to: str) -> Any:
    """A speed of rotation with no angle in its unit counts turns, where pint takes radians.

    But s⁻¹ is also how rad/s is written, so those two stay the same.

    >>> [round(float(convert(25, unit, "rpm"))) for unit in ("Hz", "1/s", "1/min")]
    [1500, 1500, 25]
    """
    if not value.check("1/[time]"):
        return value
    ours, theirs = value.units, value.to(to).units
    if {str(ours), str(theirs)} == {"1 / second", "radian / second"}:
        return value
    angles = ["radian" in str((1 * unit).to_root_units().units) for unit in (ours, theirs)]
    return value * math.tau ** (angles[1] - angles[0])


@cache
def si_factor(unit: str) -> float:
    """What one of this unit is in SI: 0.001 for mm, 2π/60 for rpm, 0.01 for %, 1 for °C.

    >>> si_factor("kW")
    1000.0
    """
    if unit in _ALONE_IN_SI:
        return _ALONE_IN_SI[unit]
    product = unit[1:] if unit.startswith("1/") else f"*{unit}"
    if _FACTOR.sub("", product):
        size = (quantity(1, unit).to_base_units() - quantity(0, unit).to_base_units()).magnitude
    else:
        size = math.prod(
            _IN_SI[token] ** (int(power or 1) * (-1 if sign == "/" else 1))
            for sign, token, power in _FACTOR.findall(product)
        )
    return float(f"{size:.12g}")


def unit_label(unit: str, lang: str | None = None) -> str:
    """A unit as a textbook prints it.

    >>> unit_label("m**3/h", "en"), unit_label("N*m", "ru")
    ('m³/h', 'Н·м')
    """
    return _label(unit, (lang or language()) == "ru")


@cache
def _label(unit: str, column: int) -> str:
    label = re.sub(r"[A-Za-z]\w*", lambda m: _TOKENS.get(m[0], (m[0], m[0]))[column], unit)
    label = re.sub(r"\*\*(\d+)", lambda m: m[1].translate(_POWERS), label)
    return label.replace("*", "·")


def with_unit(value: float, unit: str, lang: str | None = None, figures: int = 4) -> str:
    """A number and its unit, kept on one line.

    >>> with_unit(64.1637, "m", "ru").split(), with_unit(32, "degree")
    (['64,16', 'м'], '32°')
    """
    gap = "" if unit in ("", "degree") else "\u00a0"
    return format_number(value, lang, figures) + gap + unit_label(unit, lang)
