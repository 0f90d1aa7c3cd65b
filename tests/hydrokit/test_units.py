import itertools

import pytest

from hydrokit.units import _ALONE_IN_SI, _IN_SI, quantity, si_factor

PAIRS = [f"{a}**2{sign}{b}" for a, b in itertools.pairwise(_IN_SI) for sign in "*/"]
OTHERS = ["1/min", "m**3/h", "kgf/cm**2", "kW*s/m**3", "kg/m/s", "m/(l/s)**2", "m**12", "inch"]


def test_the_table_of_factors_agrees_with_pint():
    for unit in (*_ALONE_IN_SI, *_IN_SI, *PAIRS, *OTHERS):
        step = quantity(1, unit).to_base_units() - quantity(0, unit).to_base_units()
        assert si_factor(unit) == float(f"{step.magnitude:.12g}"), unit


@pytest.mark.parametrize("unit", ["metres_of_beer", "mx", "m/", "2*m", "/s"])
def test_what_is_no_unit_has_no_factor(unit):
    with pytest.raises(Exception):  # noqa: B017  pint has many kinds
        si_factor(unit)
