"""Typical slips, made on purpose by rerunning the reference solution.

Most follow from a problem's units and names, so every problem gets them for free.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from hydrokit.selfcheck.parts import Curve, Part
from hydrokit.selfcheck.sheet import Argument
from hydrokit.selfcheck.verdicts import SlipResult
from hydrokit.text import Text
from hydrokit.units import si_factor, unit_label
from solutions.reference import Reference


@dataclass(frozen=True)
class Slip:
    """A slip peculiar to one problem: the solution with `old` replaced by `new`.

    `text` completes "Likely slip: …", so it starts in lower case and has no full stop.
    """

    text: Text
    old: str
    new: str


UNCONVERTED = Text("{} was left in {}, not converted to SI", "величина {} не переведена из {} в СИ")
SPECIAL_UNITS = {
    "rpm": Text("{} in rpm was used as if in rad/s", "{} в об/мин подставлена вместо рад/с"),
    "degree": Text("{} in degrees was used as radians", "угол {} не переведён в радианы"),
    "%": Text(
        "{} is in percent and was not divided by 100", "величина {} не переведена из % в доли"
    ),
}
SEVERAL_UNCONVERTED = Text(
    "the givens in {} were not converted to SI", "исходные данные не переведены из {} в СИ"
)
NONE_CONVERTED = Text("no given was converted to SI", "исходные данные не переведены в СИ")
ANSWER_IN_SI = Text(
    "the answer is in SI units, not in the unit asked for",
    "ответ дан в единицах СИ, а не в тех, что требуются",
)
ANSWER_AS_FRACTION = Text(
    "the answer is a fraction, where percent is asked for",
    "ответ дан в долях единицы, а нужен в процентах",
)
RADIUS = Text("a diameter was taken for a radius", "диаметр принят за радиус")
VACUUM_SIGN = Text(
    "the vacuum has the wrong sign: it is a pressure below the atmosphere's",
    "перепутан знак вакуума: это недостаток давления до атмосферного",
)
LOSS_LEFT_OUT = Text("the loss {} was left out", "не учтены потери {}")
COEFFICIENT_LEFT_OUT = Text("the resistance {} was left out", "не учтено сопротивление {}")
NO_TWO = Text(
    "the velocity head is v²/2g, and the 2 was lost", "в скоростном напоре v²/2g потеряна двойка"
)

# Slips in a formula: id, words, pattern, replacement.
FORMULA_SLIPS = [
    ("radius", RADIUS, r"(pi \* [^\n=]*?\*\* ?2) / 4\b", r"\1"),
    ("velocity_head", NO_TWO, r"/ \(2 \* g\)", "/ g"),
]


def slip_results(
    reference: Reference,
    arguments: Sequence[Argument],
    in_code: Sequence[tuple[str, Text, Reference]],  # from `code_slips`
    givens: Mapping[str, Any],
    key: Mapping[str, Any],
) -> list[SlipResult]:
    """What each slip makes of these givens. Slips too small to cost a mark are dropped."""
    parts = [part for task in reference.tasks for part in task.parts]
    results = []
    for id_, text, changes in _given_slips(arguments, givens):
        results.append(SlipResult(id_, text, reference.run({**givens, **changes}).answers))
    for name in reference.variable_names:
        if name.startswith("h_loss"):
            answers = reference.run(givens, {name: 0.0}).answers
            results.append(SlipResult(f"left_out:{name}", LOSS_LEFT_OUT.format(name), answers))
    for id_, text, edited in in_code:
        results.append(SlipResult(id_, text, edited.run(givens).answers))
    results += _answer_slips(parts, key)

    def costs_a_mark(slip: SlipResult) -> bool:
        reached = (part for part in parts if part.name in slip.answers)
        return any(p.credit(slip.answers[p.name], key[p.name]) < 1 for p in reached)

    def adds_nothing(slip: SlipResult, simpler: SlipResult) -> bool:
        """Several units left unconverted, where one alone gives the same; or one loss twice."""
        kinds = (slip.id.split(":")[0], simpler.id.split(":")[0])
        if kinds not in (("units", "unit"), ("units", "units"), ("left_out", "left_out")):
            return False
        reached = (part for part in parts if part.name in slip.answers)
        return slip.answers.keys() == simpler.answers.keys() and all(
            p.credit(slip.answers[p.name], simpler.answers[p.name]) == 1 for p in reached
        )

    kept: list[SlipResult] = []
    for slip in results:
        if costs_a_mark(slip) and not any(adds_nothing(slip, simpler) for simpler in kept):
            kept.append(slip)
    return kept


def _scaled(value: Any, factor: float) -> Any:
    return value * factor if type(value) is float else (np.asarray(value) * factor).tolist()


def _given_slips(
    arguments: Sequence[Argument], givens: Mapping[str, Any]
) -> Iterator[tuple[str, Text, dict[str, Any]]]:
    """Leaving a given unconverted is the same as solving for one that many times larger."""
    by_unit: dict[str, dict[str, Any]] = {}
    diameters = {}
    for argument in arguments:
        name, unit, value = argument.name, argument.unit, givens[argument.name]
        if not _is_numeric(value):
            continue
        if si_factor(unit) != 1:
            change = {name: _scaled(value, 1 / si_factor(unit))}
            by_unit.setdefault(unit, {}).update(change)
            text = SPECIAL_UNITS.get(unit, UNCONVERTED).format(name, _spelled(unit))
            yield f"unit:{name}", text, change
        if re.fullmatch(r"[dD](_\w+|\d*)", name) and unit in ("m", "cm", "mm"):
            diameters[name] = _scaled(value, 2)
        if "_vac" in name:
            yield "vacuum_sign", VACUUM_SIGN, {name: _scaled(value, -1)}
        if name.startswith(("h_loss", "zeta")):
            text = (COEFFICIENT_LEFT_OUT if name[0] == "z" else LOSS_LEFT_OUT).format(name)
            yield f"left_out:{name}", text, {name: _scaled(value, 0)}
    for unit, changes in by_unit.items():
        if len(changes) > 1:
            yield f"units:{unit}", SEVERAL_UNCONVERTED.format(_spelled(unit)), changes
    if len(by_unit) > 1:
        everything = {name: v for changes in by_unit.values() for name, v in changes.items()}
        yield "units", NONE_CONVERTED, everything
    if diameters:
        yield "radius", RADIUS, diameters


def _is_numeric(value: Any) -> bool:
    if isinstance(value, list):
        return all(isinstance(item, int | float) for item in value)
    return isinstance(value, int | float) and not isinstance(value, bool)


def _spelled(unit: str) -> Text:
    return Text(unit_label(unit, "en"), unit_label(unit, "ru"))


def code_slips(
    reference: Reference, own_slips: Sequence[Slip]
) -> Iterator[tuple[str, Text, Reference]]:
    own = [
        (f"own:{slip.text.en}", slip.text, re.escape(slip.old), slip.new.replace("\\", r"\\"))
        for slip in own_slips
    ]
    for id_, text, pattern, replacement in FORMULA_SLIPS + own:
        sources = [re.sub(pattern, replacement, source) for source in reference.sources]
        if sources != list(reference.sources):
            yield id_, text, replace(reference, sources=sources)


def _answer_slips(parts: Sequence[Part], key: Mapping[str, Any]) -> Iterator[SlipResult]:
    """Right work, with one answer or all of them left in SI."""
    in_si = {}
    for part in parts:
        if part.numeric and not isinstance(part, Curve) and si_factor(part.unit) != 1:
            in_si[part.name] = _scaled(key[part.name], si_factor(part.unit))
            text = ANSWER_AS_FRACTION if part.unit == "%" else ANSWER_IN_SI
            yield SlipResult("unit_of_answer", text, {**key, part.name: in_si[part.name]})
    if len(in_si) > 1:
        yield SlipResult("unit_of_answer", ANSWER_IN_SI, {**key, **in_si})
