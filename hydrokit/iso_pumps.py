"""A catalogue of end-suction pumps in ISO 2858 sizes, from 10 to 350 l/s. SI units.

The points are a supplier's, for the full impeller: see `tables.describe("iso_pumps")`. They are
joined by straight lines, so that the code and a reading by hand agree. The curve of a trimmed
impeller is modelled, by the law Q ∝ D, H ∝ D².
"""

from functools import cache

import numpy as np

from hydrokit import tables
from hydrokit.arguments import Values, between, plain
from hydrokit.pump_curve import PumpCurve

TRIMS = (100, 95, 90, 85, 80)  # the impellers on offer, in per cent of the full diameter


def iso_models() -> list[str]:
    """The names of the pumps: inlet, outlet and nominal impeller in mm, and the speed in rpm.

    >>> iso_models()[0]
    '80-50-200/2900'
    """
    return tables.names("iso_pumps", "en")


def iso_pump(model: str, trim: float = 100) -> PumpCurve:
    """The curve of a pump whose impeller is turned down to `trim` per cent of its diameter.

    The efficiency is that of the full impeller; the supplier's is up to 9 points lower at 80 %.

    >>> iso_pump("150-125-315/1450").head(0.070)
    36.0
    >>> round(iso_pump("150-125-315/1450", 90).head(0.063), 2)
    29.16
    """
    return _curve(model, between("trim", trim, TRIMS[-1], 100, "% of the full diameter"))


def required_npsh(model: str, flow: Values) -> Values:
    """The pump's required NPSH (its critical margin), m, at a flow in m³/s.

    Trimming leaves the impeller's inlet as it was, so the full impeller's value is taken at the
    same flow. Where only a trimmed impeller's table reaches, left of the full one's, it is the
    first value.

    >>> round(required_npsh("150-125-315/1450", 0.065), 2)
    3.35
    """
    flows, margins = _curve(model, 100).flows, _margins(model)
    least = flows[0] * min(TRIMS) / 100
    flow = between("flow", flow, least * (1 - 1e-9), flows[-1] * (1 + 1e-9), f"m³/s for {model}")
    return plain(np.interp(flow, flows, margins))


@cache
def _margins(model: str) -> list[float]:
    return [row["npsh_m"] for row in tables.rows("iso_pumps", model)]


@cache
def _curve(model: str, trim: float) -> PumpCurve:
    rows = tables.rows("iso_pumps", model)
    name, ratio = rows[0]["en"], trim / 100
    # Rounded, so that a flow at the very end of a trimmed table is within it.
    return PumpCurve(
        [round(row["flow_l_s"] / 1000 * ratio, 9) for row in rows],
        [round(row["head_m"] * ratio**2, 9) for row in rows],
        [row["efficiency"] for row in rows],
        rpm=float(name.partition("/")[2]),
        name=name,
    ).straightened()
