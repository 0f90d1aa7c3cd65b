"""A formula as a tree. A chain of products and quotients is one fraction, as on paper."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import reduce
from typing import Any

import numpy as np

from hydrokit.worked.symbols import Symbol


@dataclass(frozen=True, eq=False)
class Leaf:
    """A number, or a column of them. One that is read from a table or a curve has `at`."""

    value: Any
    symbol: Symbol | None = None  # None for a number that stands in the formula itself
    unit: str | None = ""  # None if it is not known
    exact: bool = True  # a given or a constant, which is printed with all its figures
    at: tuple["Node", ...] = ()


@dataclass(frozen=True, eq=False)
class Sum:
    signs: tuple[int, ...]
    terms: tuple["Node", ...]


@dataclass(frozen=True, eq=False)
class Fraction:
    above: tuple["Node", ...]
    below: tuple["Node", ...] = ()


@dataclass(frozen=True, eq=False)
class Power:
    base: "Node"
    exponent: "Node"


@dataclass(frozen=True, eq=False)
class Call:
    name: str  # a key of FUNCTIONS
    arguments: tuple["Node", ...]
    in_degrees: bool = False  # its angle, whether that goes in or comes out


Node = Leaf | Sum | Fraction | Power | Call

DIRECT = {"sin": np.sin, "cos": np.cos, "tan": np.tan}
INVERSE = {"arcsin": np.arcsin, "arccos": np.arccos, "arctan": np.arctan}
FUNCTIONS: dict[str, Callable[..., Any]] = {
    **DIRECT, **INVERSE, "sqrt": np.sqrt, "log10": np.log10, "ln": np.log, "exp": np.exp,
    "abs": np.abs, "floor": np.floor, "ceil": np.ceil,
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
}  # fmt: skip
PI = Leaf(math.pi, Symbol("π"))
HALF_TURN = Leaf(180, unit="degree")


def total(*signed: tuple[int, Node]) -> Node:
    """An added sum loses its brackets, and a subtracted one keeps them."""
    pairs: list[tuple[int, Node]] = []
    for sign, term in signed:
        if isinstance(term, Sum) and sign > 0:
            pairs += zip(term.signs, term.terms, strict=True)
        else:
            pairs.append((sign, term))
    signs, terms = zip(*pairs, strict=True)
    return terms[0] if signs == (1,) else Sum(signs, terms)


def fraction(above: list[Node], below: list[Node] | None = None) -> Node:
    sides: tuple[list[Node], list[Node]] = ([], [])
    for side, factors in enumerate((above, below or [])):
        for factor in factors:
            if isinstance(factor, Fraction):
                sides[side].extend(factor.above)
                sides[1 - side].extend(factor.below)
            elif not (is_number(factor) and value_of(factor) == 1):
                sides[side].append(factor)
    angles = [f for f in sides[0] if isinstance(f, Call) and f.name in INVERSE]
    if len(angles) == 1 and HALF_TURN in sides[0] and PI in sides[1]:
        sides[0].remove(HALF_TURN)
        sides[1].remove(PI)
        sides[0][sides[0].index(angles[0])] = replace(angles[0], in_degrees=True)
    up, down = map(_in_order, sides)
    if len(up) <= 1 and not down:
        return up[0] if up else Leaf(1)
    return Fraction(up, down)


def _in_order(factors: list[Node]) -> tuple[Node, ...]:
    """Numbers come first, and then ρg, as they do in print."""
    letters = [f.symbol.letter if isinstance(f, Leaf) and f.symbol else "" for f in factors]
    ranks = {"ρ": 1, "g": 2} if "g" in letters else {}
    order = [0 if is_number(f) else ranks.get(x, 3) for f, x in zip(factors, letters, strict=True)]
    return tuple(factors[place] for place in np.argsort(order, kind="stable"))


def power(base: Node, exponent: Node) -> Node:
    if is_number(base) and value_of(base) == 1:
        return base
    is_root = is_number(exponent) and value_of(exponent) == 0.5
    return Call("sqrt", (base,)) if is_root else Power(base, exponent)


def call(name: str, *arguments: Node) -> Node:
    match arguments:
        case [Fraction(above, below)] if name in DIRECT and PI in above and HALF_TURN in below:
            rest = ([f for f in side if f not in (PI, HALF_TURN)] for side in (above, below))
            return Call(name, (fraction(*rest),), in_degrees=True)
    return Call(name, arguments)


def is_number(node: Node) -> bool:
    return isinstance(node, Leaf) and node.symbol is None


def value_of(node: Node) -> Any:
    match node:
        case Leaf():
            return np.asarray(node.value, float)[()]
        case Sum(signs, terms):
            return sum(sign * value_of(term) for sign, term in zip(signs, terms, strict=True))
        case Fraction(above, below):
            return math.prod(map(value_of, above)) / math.prod(map(value_of, below))
        case Power(base, exponent):
            return value_of(base) ** value_of(exponent)
        case Call(name, arguments, in_degrees):
            values = [value_of(argument) for argument in arguments]
            if in_degrees and name in DIRECT:
                values = list(np.radians(values))
            result = FUNCTIONS[name](*values)
            return np.degrees(result) if in_degrees and name in INVERSE else result


def branches(node: Node) -> tuple[Node, ...]:
    match node:
        case Sum(_, terms):
            return terms
        case Fraction(above, below):
            return above + below
        case Power(base, exponent):
            return base, exponent
        case Call(_, arguments):
            return arguments
    return ()


def walk(node: Node) -> Iterator[Node]:
    yield node
    for branch in branches(node):
        yield from walk(branch)


def leaves(node: Node) -> list[Leaf]:
    return [inner for inner in walk(node) if isinstance(inner, Leaf)]


def with_leaves(node: Node, change: Callable[[Leaf], Node], tidy: bool = True) -> Node:
    """Unless `tidy`, every factor stays in its place, even one that is now 1."""

    def changed(nodes: tuple[Node, ...]) -> tuple[Node, ...]:
        return tuple(with_leaves(inner, change, tidy) for inner in nodes)

    match node:
        case Leaf():
            return change(node)
        case Sum(signs, terms):
            return Sum(signs, changed(terms))
        case Fraction(above, below) if tidy:
            return fraction([*changed(above)], [*changed(below)])
        case Fraction(above, below):
            return Fraction(changed(above), changed(below))
        case Power(base, exponent):
            return Power(*changed((base, exponent)))
        case Call(_, arguments):
            return replace(node, arguments=changed(arguments))


def is_short(value: Any) -> bool:
    """Whether it is a number that someone wrote down, and not the result of a calculation."""
    return all(agree(float(f"{number:.7g}"), number, 1e-13) for number in np.atleast_1d(value))


def agree(first: Any, second: Any, within: float = 1e-9) -> bool:
    if isinstance(first, int | float) and isinstance(second, int | float) and abs(second) < 1e300:
        return bool(abs(first - second) <= 1e-300 + within * abs(second))  # NumPy is slow at one
    return np.shape(first) == np.shape(second) and np.allclose(first, second, within, atol=1e-300)
