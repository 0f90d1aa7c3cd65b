"""Take the conversions of units out of a formula, and find the unit of its result.

Code says `(Q / 1000) / (pi * (d / 1000) ** 2 / 4)`; a textbook says 4Q/(πd²), and puts in SI
values. The second form is used only where it is seen to give the same result.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from itertools import chain, combinations
from typing import NamedTuple

import numpy as np

from hydrokit.units import quantity, si_factor
from hydrokit.worked.formula import (
    INVERSE,
    Call,
    Fraction,
    Leaf,
    Node,
    Power,
    Sum,
    agree,
    branches,
    fraction,
    is_number,
    leaves,
    value_of,
    walk,
    with_leaves,
)
from hydrokit.worked.symbols import Symbol

CONVERSIONS = {
    *(10.0**power for power in (-6, -4, -3, 2, 3, 4, 6, 9)),
    *(3.6, 60, 3600, 60_000, 3.6e6, 133.322, 101_325, 98_100),
}
FACTORS_AGREE = 1e-5  # 133.322 Pa to the mm Hg is itself rounded
MOST_CONVERSIONS = 8  # in one formula; each one doubles the search
# The units that a result may be found to have. The first of each kind is the SI one.
KNOWN = (
    "", "%", "m", "mm", "km", "m**2", "mm**2", "m**3", "l", "cm**3", "s", "1/s", "m/s", "mm/s",
    "m**3/s", "l/s", "m**3/h", "kg", "kg/s", "kg/m", "kg/m**3", "N", "N/m**3", "N*m", "kWh", "Pa",
    "kPa", "MPa", "Pa/m", "kPa/m", "W", "kW", "m**2/s", "Pa*s", "J/kg", "s**2/m**5", "K", "rpm",
    "degree",
)  # fmt: skip
_BASES = ("[length]", "[mass]", "[time]", "[temperature]", "rpm", "degree")
_WATER = Leaf(1000, Symbol("ρ"), "kg/m**3")
Dimension = tuple[float, ...]


class Measured(NamedTuple):
    formula: Node
    unit: str | None  # of the value that the code computed
    converted: tuple[Leaf, ...] = ()  # those whose values the formula now has in SI
    in_si: bool = False


def scale(unit: str | None) -> float:
    """A textbook's formulas keep rpm and degrees."""
    return 1.0 if unit in (None, "", "rpm", "degree") else si_factor(unit)


@cache
def _dimension(unit: str) -> Dimension:
    powers = {unit: 1} if unit in _BASES else quantity(1, unit).dimensionality if unit else {}
    return tuple(float(powers.get(base, 0)) for base in _BASES)


def si_unit(unit: str) -> str | None:
    return next((known for known in KNOWN if _dimension(known) == _dimension(unit)), None)


def measure(formula: Node, unit: str | None, likely: str | None = None) -> Measured:
    """`unit` is that of the result, if it is known; `likely` is what its name suggests."""
    value, sizes = value_of(formula), _units_of_plain_terms(formula)
    own = [leaf.unit for leaf in leaves(formula) if leaf.symbol and leaf.unit is not None]
    forms = [(bare, _in_si(bare, sizes)) for bare in _without_conversions(formula)]
    sound = (
        (bare, in_si, found)
        for bare, in_si in forms
        if unit is not None or not _hides_a_unit(bare)
        for found in ([*own, *KNOWN] if unit is None else [unit])
        if _dimension_of(bare) == _dimension(found)
    )
    unit = likely if unit is None else unit
    with_density = sorted(forms, key=lambda form: "ρ" not in map(_letter, leaves(form[0])))
    empirical = (
        (bare, in_si, unit) for bare, in_si in with_density if not _has_stray_density(bare, unit)
    )
    for bare, in_si, found in chain(sound, empirical):
        if agree(value_of(in_si), value * scale(found), FACTORS_AGREE):
            if not _conversions(formula) and agree(value_of(bare), value):
                return Measured(bare, found)  # nothing is gained by SI, as in Q₂ = rQ₁
            named = (leaf for leaf in leaves(bare) if leaf.symbol and scale(leaf.unit) != 1)
            return Measured(in_si, found, tuple(dict.fromkeys(named)), in_si=True)
    return Measured(formula, unit)


def _has_stray_density(formula: Node, unit: str | None) -> bool:
    """A conversion that was forgotten is a factor of 1000 too, and must not pass for ρ."""
    is_unsound = unit is not None and _dimension_of(formula) not in (None, _dimension(unit))
    needs_converting = any(scale(leaf.unit) != 1 for leaf in leaves(formula))
    return is_unsound and needs_converting and _WATER in leaves(formula)


def _hides_a_unit(formula: Node) -> bool:
    """In `Q / 22.2` the number is a flow, and `k / 1e6` is in some unit of its own."""
    fractions = [node for node in walk(formula) if isinstance(node, Fraction)]
    below = [value_of(f) for node in fractions for f in node.below if is_number(f)]
    if any(number % 1 or number > 60 for number in below):
        return True
    return any(leaf.value != 60 for leaf in _conversions(formula))


def _conversions(formula: Node) -> list[Leaf]:
    factors = (f for node in walk(formula) if isinstance(node, Fraction) for f in branches(node))
    numbers = (f for f in factors if isinstance(f, Leaf) and is_number(f) and f.unit == "")
    return list(dict.fromkeys(leaf for leaf in numbers if leaf.value in CONVERSIONS))


def _in_si(formula: Node, sizes: dict[Leaf, str | None]) -> Node:
    def converted(leaf: Leaf) -> Leaf:
        unit = sizes.get(leaf, leaf.unit)
        if unit is None or scale(unit) == 1:
            return leaf
        return replace(leaf, value=value_of(leaf) * scale(unit), unit=si_unit(unit))

    return with_leaves(formula, converted, tidy=False)


def _without_conversions(formula: Node) -> Iterator[Node]:
    """With all taken out, and then with more and more left. A 1000 left beside g is a density."""
    fractions = [node for node in walk(formula) if isinstance(node, Fraction)]
    suspects = _conversions(formula)
    suspects = suspects if len(suspects) <= MOST_CONVERSIONS else []
    # Each g that has no ρ beside it, with its neighbours.
    lone = {
        leaf: side
        for side in (side for f in fractions for side in (f.above, f.below))
        for leaf in side
        if isinstance(leaf, Leaf) and _letter(leaf) == "g" and "ρ" not in map(_letter, side)
    }
    beside_g = [leaf for leaf in suspects if leaf.value == 1000 and leaf in chain(*lone.values())]
    for count in range(len(suspects) + 1):
        for left in combinations(suspects, count):
            changes: dict[Leaf, Node] = {leaf: Leaf(1) for leaf in suspects if leaf not in left}
            yield _swapped(formula, changes | {leaf: _WATER for leaf in left if leaf in beside_g})
            if lone and not left:  # gQH is in kilowatts, as the density is taken as 1 t/m³
                yield _swapped(formula, changes | {g: fraction([_WATER, g]) for g in lone})


def _letter(node: Node) -> str:
    return node.symbol.letter if isinstance(node, Leaf) and node.symbol else ""


def _swapped(formula: Node, changes: dict[Leaf, Node]) -> Node:
    return with_leaves(formula, lambda leaf: changes.get(leaf, leaf))


def _units_of_plain_terms(formula: Node) -> dict[Leaf, str | None]:
    """In `100 - p_min`, the 100 is in the unit of `p_min`."""
    units: dict[Leaf, str | None] = {}
    for terms in (node.terms for node in walk(formula) if isinstance(node, Sum)):
        if all(isinstance(term, Leaf) for term in terms):
            found = [leaf for term in terms for leaf in leaves(term)]
            if len(named := {leaf.unit for leaf in found if leaf.symbol}) == 1:
                units |= dict.fromkeys(filter(is_number, found), *named)
    return units


def _dimension_of(node: Node) -> Dimension | None:
    match node:
        case Leaf():
            return None if node.unit is None else _dimension(node.unit)
        case Sum(_, terms):
            return _shared(terms)
        case Fraction(above, below):
            sides = [[_dimension_of(factor) for factor in side] for side in (above, below)]
            if None in sides[0] + sides[1]:
                return None
            up, down = (np.sum([_dimension(""), *side], axis=0) for side in sides)  # type: ignore[arg-type]
            if any(is_number(f) and value_of(f) in (30, 60) for f in above + below):
                turns = np.subtract(_dimension("1/s"), _dimension("rpm"))
                up = up + turns * (up - down)[_BASES.index("rpm")]
            return tuple(map(float, np.round(up - down, 6)))
        case Power(base, exponent):
            return _raised(_dimension_of(base), value_of(exponent))
        case Call("sqrt", [argument]):
            return _raised(_dimension_of(argument), 0.5)
        case Call("min" | "max" | "abs" | "floor" | "ceil", arguments):
            return _shared(arguments)
        case Call(name, _, in_degrees):
            return _dimension("degree" if in_degrees and name in INVERSE else "")


def _raised(dimension: Dimension | None, exponent: float) -> Dimension | None:
    if dimension is None or np.ndim(exponent):
        return None
    return tuple(round(float(power * exponent), 6) for power in dimension)


def _shared(terms: tuple[Node, ...]) -> Dimension | None:
    """A bare number or a constant with no stated unit goes along with the other terms."""
    found = {_dimension_of(term) for term in terms}
    found = found - {None, _dimension("")} or found - {None}
    return found.pop() if len(found) == 1 else None
