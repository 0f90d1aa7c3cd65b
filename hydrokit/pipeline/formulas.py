"""The manual's formulas with a student's numbers, for answers whose code cannot be written out."""

import ast
import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from hydrokit.constants import g
from hydrokit.iso_pumps import iso_pump, required_npsh
from hydrokit.selfcheck.parts import Number, Part
from hydrokit.selfcheck.sheet import Entry, Task
from hydrokit.text import Text
from hydrokit.worked.line import Line
from hydrokit.worked.measures import scale, si_unit
from hydrokit.worked.steps import worked_steps
from hydrokit.worked.writing_out import lines_of

BY_THE_MANUAL = Text("by the manual's formula", "по формуле методических указаний")
FOUND = Text("The value obtained in this work", "В работе получено значение")

_CONSTANTS = {
    "g": (g, "m/s**2"), "rho": (1000, "kg/m**3"), "nu": (1.01e-6, "m**2/s"), "Delta": (1e-4, "m"),
    "p_a": (100e3, "Pa"), "p_v": (2340, "Pa"),
    "zeta_f": (3, ""), "zeta_bend": (0.2, ""), "zeta_bend_s": (0.083, ""), "zeta_exit": (1, ""),
}  # fmt: skip
_LIMIT = "(p_a - p_min) / (rho * g)"
# In SI. A name that is neither a given nor an answer is worked out on a line before.
_SHARED = {
    **{f"lam{pipe}": f"0.11 * (Delta / d{pipe}) ** 0.25" for pipe in ("", "_s", "_d")},
    **{f"v{pipe}": f"4 * Q / (pi * d{pipe}**2)" for pipe in ("", "_s", "_d")},
    **{f"Re{pipe}": f"v{pipe} * d{pipe} / nu" for pipe in ("", "_s", "_d")},
    "K": "Q / sqrt(h1 / l)",
    "h_loss_d": "(lam_d * l_d / d_d + zeta_bend + zeta_exit) * v_d**2 / (2 * g)",
    "N_u": "rho * g * Q * H",
    "h3": "(4 * Q / (mu * pi * d_out**2)) ** 2 / (2 * g)",
    "d_new": "d_out * (h3 / h_set) ** 0.25",
    "H_st": "H - k_net * Q**2",
    "k_net": "(h_act + h_loss_s + h_loss_d) / Q**2",
    "H_A": "H_st + k_net * Q_A**2",
    "eta_A": "iso_pump(*pump[:2]).efficiency(Q_A)",
    "N_A": "rho * g * Q_A * H_A / eta_A",
    "H_p": "iso_pump(*pump[:2]).head(Q)",
    "eta": "iso_pump(*pump[:2]).efficiency(Q)",
    "N": "rho * g * Q * H_p / eta",
    "NPSH": "(p_a - p_v) / (rho * g) - h_s - h_loss_s",
    "dh_cr": "required_npsh(pump[0], Q)",
    "dh_allow": "1.3 * dh_cr",
    "dh_s": "NPSH - dh_allow",
}
FORMULAS = {
    "pipeline.A": _SHARED
    | {
        "mu": "0.82",
        "h_act": "(lam * l / d + zeta_f + zeta_exit) * v**2 / (2 * g)",
        "h_loss_s": "(lam * l_s / d + zeta_f + 2 * zeta_bend_s) * v**2 / (2 * g)",
        "h_s_max": f"{_LIMIT} - v**2 / (2 * g) - h_loss_s",
        "h_spare": "h_s_max - h_s",
        "H": "h_s + h_d + h_loss_s + h_loss_d",
    },
    "pipeline.B": _SHARED
    | {
        "mu": "0.62",
        "h_act": "(lam * l / d + zeta_f + 2 * zeta_bend + zeta_exit) * v**2 / (2 * g)",
        "h_crest": "h0 + (1 + lam * l1 / d + zeta_f + zeta_bend) * v**2 / (2 * g)",
        "h0_max": f"{_LIMIT} - (h_crest - h0)",
        "h_spare": "min(h0_max - h0, h_vac - h_crest)",
        "h_loss_s": "(lam_s * l_s / d_s + zeta_f + 2 * zeta_bend_s) * v_s**2 / (2 * g)",
        "h_s_max": f"{_LIMIT} - v_s**2 / (2 * g) - h_loss_s",
        "h_s": "min(h_s_max, h_vac - v_s**2 / (2 * g) - h_loss_s)",
        "H": "h_s + h_d + h_man + h_loss_s + h_loss_d",
    },
}
_NAMES = {"pi": math.pi, "sqrt": math.sqrt, "iso_pump": iso_pump, "required_npsh": required_npsh}


def completed(
    entry: Entry, task: Task, own: Sequence[Line], known: Mapping[str, Any], lang: str
) -> tuple[list[Line], list[str]]:
    """The student's lines, with the manual's for answers with no formula; and those answers."""
    lines, borrowed = list(own), []
    for place, part in enumerate(task.parts):
        if part.name not in known or any(one.part == part.name and one.formula for one in lines):
            continue
        manuals = [one for one in _by_the_manual(entry, part, known, lang) if one not in lines]
        if not manuals and any(line.part == part.name for line in lines):
            continue
        borrowed += [part.name] * bool(manuals)
        later = {other.name for other in task.parts[place:]}
        at = next((n for n, line in enumerate(lines) if line.part in later), len(lines))
        lines[at:] = [
            *(manuals or [Line("", "", part.name)]),
            *(line for line in lines[at:] if line.part != part.name),
        ]
    return lines, borrowed


def _by_the_manual(entry: Entry, part: Part, known: Mapping[str, Any], lang: str) -> list[Line]:
    """The formula's own value is never printed: the answer stays the student's."""
    formulas = FORMULAS[entry.id]
    if part.name not in formulas:
        return []
    units = {given.name: given.unit for given in entry.givens}
    units |= {each.name: each.unit for task in entry.tasks for each in task.parts}
    quantities: dict[str, tuple[Any, str]] = dict(_CONSTANTS)
    for name in units.keys() & known.keys() - {part.name}:
        is_number = isinstance(known[name], int | float)
        value = known[name] * scale(units[name]) if is_number else known[name]
        quantities[name] = (value, si_unit(units[name]) or "")

    def statements(name: str) -> list[str]:
        read = (n.id for n in ast.walk(ast.parse(formulas[name])) if isinstance(n, ast.Name))
        on_the_way = [each for each in read if each in formulas and each not in units]
        return [*(s for each in on_the_way for s in statements(each)), f"{name} = {formulas[name]}"]

    source = "def manual():\n " + "\n ".join(dict.fromkeys(statements(part.name)))
    values, in_si = ({name: pair[side] for name, pair in quantities.items()} for side in (0, 1))
    asked = Number(part.name, si_unit(part.unit) or "", part.label)
    try:
        *before, last = worked_steps(source, _NAMES, values, in_si, [asked])
        answer = known[part.name] * scale(part.unit)
        is_same = np.isclose(last.results[-1][0], answer, rtol=0.01, atol=0)
        last.reasons.append(BY_THE_MANUAL)
        last.results = [(answer, asked.unit)] * (1 + bool(is_same and scale(part.unit) != 1))
        lines = lines_of([*before, last], lang)
    except (
        ArithmeticError,
        NameError,
        TypeError,
        ValueError,
    ):  # an earlier answer is absent or wild
        return []
    if is_same:
        return lines
    return [*lines[:-1], lines[-1]._replace(part=""), Line(FOUND.get(lang), "", part.name)]
