"""Values that a right solution passes through: a variable that has one is probably right.

They tell apart lines that could take the same repair. With a flow left in m³/h, one factor mends
the answer in the flow, in the area or in the velocity; only the first makes all three right.
"""

import ast
import math
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import Any

import numpy as np

from hydrokit.constants import g
from hydrokit.tutor.goal import Goal
from hydrokit.tutor.program import KEPT, Trace, size_of

CLOSE = 0.004  # π as 3.14, g as 9.8 and water as 998 are all nearer than this
KELVIN = 273.15
CONSTANTS = (
    2, 4, 60, 100, 1000, 3600, 1e5, 1e6, 1e-3, 1e-6, math.pi, math.pi / 4, g, 2 * g, 1000 * g,
    101325, 101.325, 98066.5, 133.322, KELVIN,
)  # fmt: skip
# The worth of a landmark that is only a piece of a formula, and of one met in kW for W or the like.
PIECE, IN_OTHER_UNITS = 0.6, 0.4
# What a variable of such a name usually holds.
CUSTOMS = {
    "radius": r"[rR](_\w+|\d*)|radius\w*",
    "area": r"[ASFf](_\w+|\d*)|area\w*",
    "kinematic viscosity": r"nu(_\w+|\d*)",
    "angular speed": r"omega\w*",
    "flow": r"[qQ]",
    "kelvins": r"T\w*",
}


def columns(traces: Sequence[Trace], node: ast.AST) -> Iterator[np.ndarray]:
    """An expression's sizes on the sets: one column for each time that it is worked out."""
    runs = [trace.get(node, ()) for trace in traces]
    most = max(map(len, runs))
    if most < KEPT:
        rows = [[run[n].size if run[n:] else math.nan for run in runs] for n in range(most)]
    else:  # a loop may close in on one value, or go down a column
        rows = [[run[-1].size if run else math.nan for run in runs]]
        rows += [[run[-1].total if run else math.nan for run in runs]]
    yield from (np.array(row) for row in rows if any(map(math.isfinite, row)))


def spread(values: np.ndarray) -> Any:
    """From the least to the greatest over the sets, leaving out those with no value."""
    return np.fmax.reduce(values, axis=-1) - np.fmin.reduce(values, axis=-1)


def alike(column: np.ndarray, others: np.ndarray, within: float = CLOSE) -> np.ndarray:
    """Whether each of `others` has these values, on all the sets where there is one."""
    return ((np.abs(others - column) <= within * np.abs(column)) | np.isnan(column)).all(axis=-1)


class Landmarks:
    def __init__(self, goal: Goal) -> None:
        self._goal = goal
        self.quantities = {
            name: np.array([size_of(values[name]) for values in table], float)
            for table in (goal.arguments, goal.keys)
            for name in table[0]
        }
        self._derived = list(_derived(goal, self.quantities))
        steps, pieces = ([np.array(row, float) for row in rows] for rows in goal.landmarks)
        steps += [np.full(len(goal.sets), constant, float) for constant in CONSTANTS]
        steps += [self.quantities[name] for name in goal.keys[0]]
        for kind, column in self._derived:
            (pieces if kind == "radius" else steps).append(column)
        self.table, self._worths = np.empty((0, len(goal.sets))), []
        for worth, found in ((1, steps), (PIECE, pieces)):
            for column in sorted(found, key=lambda column: np.isnan(column).sum()):
                if np.nansum(np.abs(column)) and not alike(column, self.table, 2e-4).any():
                    self.table = np.vstack([self.table, column])
                    self._worths.append(worth)
        varying = self.table[spread(self.table) > 0]
        self._areas = math.pi * varying**2 / 4
        self._all = np.vstack([self.table, self._areas, varying**2 / (2 * g)])  # and velocity heads
        self._worths += [PIECE] * (2 * len(varying))
        self._met: dict[bytes, tuple[int, float]] = {}

    def holds(self, column: np.ndarray, least: float = PIECE) -> bool:
        return self._nearest(column)[1] >= least

    def confirm(self, traces: Sequence[Trace], node: ast.AST, least: float = PIECE) -> bool:
        held = [self.holds(column, least) for column in columns(traces, node)]
        is_looped = any(len(trace.get(node, ())) == KEPT for trace in traces)
        return any(held) if is_looped else bool(held) and all(held)

    def promises(self, name: str) -> bool:
        kinds = {kind for kind, _ in self._derived if kind} | {"area"}
        return name in self._goal.parts or not kinds.isdisjoint(_customary(name))

    def worth(self, values: Iterable[np.ndarray]) -> float:
        """How many different landmarks these values meet."""
        met = sorted(map(self._nearest, values), key=lambda pair: pair[1])
        return sum(dict(met).values())

    def suits(self, name: str, column: np.ndarray) -> bool:
        """Whether a variable holds what its name promises."""
        if name in self._goal.parts:
            return bool(alike(column, self.quantities[name], 0.01))
        kinds = _customary(name)
        if "area" in kinds and alike(column, self._areas).any():
            return True
        return any(alike(column, usual) for kind, usual in self._derived if kind in kinds)

    def factors(self, column: np.ndarray) -> list[float]:
        """The constants that would turn these values into a landmark."""
        known = np.isfinite(column)
        ratios = self.table[:, known] / column[known]
        steady = np.ptp(ratios, axis=1) <= CLOSE * np.abs(ratios[:, 0])
        return [float(ratio) for ratio in ratios[steady].mean(axis=1) if abs(ratio - 1) > CLOSE]

    def _nearest(self, column: np.ndarray) -> tuple[int, float]:
        if (known := column.tobytes()) not in self._met:
            self._met[known] = max(self._meetings(column), key=lambda met: met[1], default=(-1, 0))
        return self._met[known]

    def _meetings(self, column: np.ndarray) -> Iterator[tuple[int, float]]:
        shares = {1.0: 1.0, -1: 1 if np.nanmin(column) > 0 else IN_OTHER_UNITS}
        if spread(column) > 0:  # most constants are a power of ten from another
            shares |= dict.fromkeys((1e3, 1e-3, 100, 0.01, 3600, 1e6, 1e-6), IN_OTHER_UNITS)
        meetings = alike(np.outer([*shares], column)[:, None], self._all)
        for (factor, share), met in zip(shares.items(), meetings, strict=True):
            if (fitting := met.nonzero()[0]).size:
                fitting = (
                    fitting[fitting < len(self.table)] if fitting[0] < len(self.table) else fitting
                )
                row = fitting[np.nansum(np.abs(self._all[fitting] - column * factor), 1).argmin()]
                yield row, self._worths[row] * share


@cache
def _customary(name: str) -> list[str]:
    return [kind for kind, names in CUSTOMS.items() if re.fullmatch(names, name)]


def _derived(goal: Goal, quantities: dict[str, np.ndarray]) -> Iterator[tuple[str, np.ndarray]]:
    """What a student may work out from one given, though the reference does not."""
    in_si = {name: column * goal.units[name].in_si for name, column in quantities.items()}
    for name, value in in_si.items():
        unit = goal.units[name].name
        yield "", value
        if unit == "degC":
            yield "kelvins", value + KELVIN
        elif unit == "degree":
            yield from (("", function(value)) for function in (np.sin, np.cos, np.tan))
            yield "", 1 / np.tan(value)
        elif unit == "rpm":
            yield from (("angular speed", value), ("", value / math.tau))
        elif unit in ("m", "cm", "mm") and re.fullmatch(r"[dD](_\w+|\d*)", name):
            yield from (("area", math.pi * value**2 / 4), ("radius", value / 2))
        elif unit in ("t/h", "kg/s", "kg/h") and "rho" in in_si:
            yield "flow", value / in_si["rho"]
        elif unit in ("mPa*s", "cP", "Pa*s") and "rho" in in_si:
            yield "kinematic viscosity", value / in_si["rho"]
