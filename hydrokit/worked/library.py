"""What a worked step shows for a call of hydrokit or NumPy: its formula, or where it is read."""

from typing import NamedTuple

from hydrokit.text import Text

# By function, over its own parameters. One is used only where it gives what the call gave.
_LINE = "(friction * length / diameter + zeta)"
FORMULAS = {
    "pipe_area": "pi * diameter**2 / 4",
    "mean_velocity": "4 * flow / (pi * diameter**2)",
    "velocity_head": "velocity**2 / (2 * g)",
    "reynolds": "velocity * diameter / viscosity",
    "head_loss": f"{_LINE} * velocity**2 / (2 * g)",
    "pipe_resistance": f"8 * {_LINE} / (g * pi**2 * diameter**4)",
    "useful_power": "density * g * flow * head",
    "sudden_expansion": "(1 - (small_diameter / large_diameter) ** 2) ** 2",
    "similar_flow": "flow * speed_ratio * size_ratio**3",
    "similar_head": "head * speed_ratio**2 * size_ratio**2",
    "similar_power": "power * density_ratio * speed_ratio**3 * size_ratio**5",
    "energy_cost": "price * hours * power / 1000",
    "shifrinson": "0.11 * relative_roughness**0.25",
    "friction_factor": (
        "64 / re if re < 2320 else 0.3164 / re**0.25 if re * relative_roughness < 10 "
        "else 0.11 * (relative_roughness + 68 / re) ** 0.25 if re * relative_roughness < 500 "
        "else 1 / (1.74 - 2 * log10(2 * relative_roughness)) ** 2"
    ),
}

# For a function that names a case: the tests by which it does so, up to the first that holds.
TESTS = {
    "friction_zone": ("re < 2320", "re * relative_roughness < 10", "re * relative_roughness < 500")
}


class Reading(NamedTuple):
    """A value that no formula gives."""

    name: str  # as in code; "" for that of the variable which takes it
    unit: str | None
    words: Text | None = None


_TABLE = Text("from the table", "по таблице")
_CURVE = Text("from the curve", "по характеристике")
_STANDARD = Text("the next standard size up", "ближайший больший стандартный размер")
INTERPOLATED = Text("by interpolation in the table", "интерполяцией по таблице")
CROSSING = Text(
    "where the pump's curve meets", "в точке пересечения характеристики насоса с кривой"
)
BY_TRIAL = Text("by trial, so that", "подбором из условия")
CALLS = {
    "zeta_globe_valve": Reading("zeta_globe", "", _TABLE),
    "zeta_gate_valve": Reading("zeta_gate", "", _TABLE),
    "zeta_plug_cock": Reading("zeta_cock", "", _TABLE),
    "zeta_elbow": Reading("zeta_elbow", "", _TABLE),
    "zeta_bend": Reading("zeta_bend", "", _TABLE),
    "zeta_orifice": Reading("zeta", "", _TABLE),
    "zeta_contraction": Reading("zeta", "", _TABLE),
    "velocity_correction": Reading("theta", "", _TABLE),
    "specific_resistance": Reading("A", "s**2/m**6", _TABLE),
    "vapour_pressure": Reading("p_v", "Pa", _TABLE),
    "liquid_properties": Reading("", None, _TABLE),
    "economic_diameter": Reading("", "m", Text("by the limit flows", "по предельным расходам")),
    "standard_bore": Reading("", "m", _STANDARD),
    "standard_size_mm": Reading("", "mm", _STANDARD),
    "suitable_pumps": Reading(
        "", None, Text(
            "the catalogue's pump with the least spare head at this flow",
            "насос из каталога с наименьшим запасом напора при этой подаче",
        ),
    ),
    "cheapest": Reading("", None, Text("by comparing all designs", "сравнением всех вариантов")),
    "round": Reading("", None, Text("rounded", "с округлением")),
    "polyfit": Reading("", None, Text("by least squares", "методом наименьших квадратов")),
    "cumsum": Reading("", None, Text("as a running total", "нарастающим итогом")),
    "required_npsh": Reading("dh_cr", "m", _CURVE),
    "head": Reading("H", "m", _CURVE),
    "efficiency": Reading("eta", "", _CURVE),
    "power": Reading("N", "W", _CURVE),
}  # fmt: skip
ATTRIBUTES = {
    "flow": Reading("Q", "m**3/s"),
    "head": Reading("H", "m"),
    "efficiency": Reading("eta", ""),
    "power": Reading("N", "W"),
    "flows": Reading("Q_table", "m**3/s"),
    "heads": Reading("H_table", "m"),
    "efficiencies": Reading("eta_table", ""),
}
# Arguments that get a step of their own before the formula that takes them.
NAMED_ARGUMENTS = {"re": "Re"}
# By a symbol's letter, for a constant or an empirical formula, which say nothing of their unit.
LIKELY_UNITS = {
    **dict.fromkeys(("H", "h", "Δh", "ΔH", "B", "NPSH"), "m"),
    "v": "m/s", "ρ": "kg/m**3", "g": "m/s**2", "ν": "m**2/s", "n": "rpm",
    "Re": "", "λ": "", "ζ": "",
}  # fmt: skip
