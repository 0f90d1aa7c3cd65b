"""The kinds of answer that a problem can ask for, and how each is read and compared."""

import math
import re
from collections.abc import Mapping
from dataclasses import KW_ONLY, asdict, dataclass
from functools import lru_cache
from typing import Any, ClassVar, Self

import numpy as np

from hydrokit.selfcheck import messages
from hydrokit.selfcheck.curve_picture import curve_picture
from hydrokit.text import Text, format_number
from hydrokit.units import unit_label, with_unit

EXACT = Text("exact", "точно")
EITHER = Text("{} or {}", "{} или {}")
PERCENTAGE_POINTS = Text("{} percentage points", "{} п. п.")
OF_LARGEST = Text("{} of the largest value", "{} от наибольшего значения")


class Unreadable(Exception):
    """An answer of the wrong form. The arguments are a fault's code and its detail."""


@dataclass(frozen=True)
class Part:
    """One thing that a problem asks for. `name` is its key in the returned dictionary."""

    name: str
    unit: str
    label: Text
    _: KW_ONLY
    points: float = 1

    numeric: ClassVar[bool] = False  # compared within a tolerance
    explains_itself: ClassVar[bool] = False  # `observe` says more than a slip could

    @property
    def units(self) -> list[str]:
        return [self.unit]

    def read(self, raw: Any) -> Any:
        """The answer in its standard JSON form. Raises Unreadable."""
        raise NotImplementedError

    def credit(self, value: Any, right: Any, widen: float = 1) -> float:
        """The share of the points that `value` earns, with the tolerance `widen` times wider."""
        return float(value == right)

    def possible(self, value: Any) -> bool:
        """Whether the quantity can have this value at all."""
        return True

    def observe(self, value: Any, right: Any) -> Text | None:
        """What can be said of a wrong answer when no slip fits."""
        return None

    def picture(self, value: Any, right: Any | None, lang: str) -> str | None:
        """The answer laid over the right one, as SVG text; None if this kind has no picture.

        With no `right`, the key stays hidden and only the answer is drawn.
        """
        return None

    def spell(self, value: Any, lang: str) -> str:
        return with_unit(value, self.unit, lang)

    def form(self, lang: str) -> str:
        """What to return, for the statement's table and the function's docstring."""
        return unit_label(self.unit, lang)

    def tolerance(self, lang: str) -> str:
        return EXACT.get(lang)

    def to_json(self) -> dict[str, Any]:
        return {"kind": type(self).__name__, **asdict(self)}

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> Self:
        fields = {name: value for name, value in data.items() if name != "kind"}
        fields["label"] = Text(*data["label"])
        return cls(**fields)


def _number(raw: Any) -> float:
    if isinstance(raw, str):
        raise Unreadable("text", raw)
    if isinstance(raw, list):
        raise Unreadable("list")
    if isinstance(raw, bool) or not isinstance(raw, int | float):
        raise Unreadable("not_a_number", type(raw).__name__)
    if not abs(raw) < 1e300:
        raise Unreadable("not_finite", "inf" if raw == raw else "nan")
    return float(raw)


@dataclass(frozen=True, kw_only=True)
class Number(Part):
    """Right when within `rtol` of the key, or within `atol` (in its own unit) if that is wider.

    It is positive unless `signed`, and at most `maximum` (100 for a percentage).
    """

    rtol: float = 0.01
    atol: float = 0
    signed: bool = False
    maximum: float | None = None

    numeric: ClassVar[bool] = True

    def read(self, raw: Any) -> Any:
        return _number(raw)

    def credit(self, value: Any, right: Any, widen: float = 1) -> float:
        allowed = widen * max(self.rtol * abs(right), self.atol)
        return float(abs(value - right) <= allowed * (1 + 1e-9))

    def possible(self, value: Any) -> bool:
        maximum = self.maximum or (100 if self.unit == "%" else math.inf)
        return value != 0 and (self.signed or value > 0) and value <= maximum

    def observe(self, value: Any, right: Any) -> Text | None:
        if self.credit(-value, right):
            return messages.WRONG_SIGN
        if value and not self.possible(value):
            return messages.IMPOSSIBLE
        return messages.CLOSE if self.credit(value, right, widen=3) else None

    def tolerance(self, lang: str) -> str:
        return _or_within(with_unit(100 * self.rtol, "%", lang), self.atol, self.unit, lang)


def _or_within(relative: str, atol: float, unit: str, lang: str) -> str:
    absolute = PERCENTAGE_POINTS.format(float(atol)) if unit == "%" else with_unit(atol, unit, lang)
    return EITHER.format(relative, absolute).get(lang) if atol else relative


@dataclass(frozen=True)
class Whole(Part):
    """A count, or a size from a standard series: only the exact value is right."""

    def read(self, raw: Any) -> Any:
        number = round(_number(raw), 6)  # 0.07 m × 1000 is not quite 70 mm
        return int(number) if number.is_integer() and abs(number) < 1e15 else number

    def possible(self, value: Any) -> bool:
        return value > 0


_LOOKALIKES = str.maketrans("авекмнорстухё", "abekmhopctyxe")


@lru_cache(maxsize=1024)  # the judge reads a solution's choices on every rerun
def _fold(word: str) -> str:
    """К 90/20 typed in Cyrillic and k90/20 typed in Latin are the same pump."""
    return re.sub(r"[\s_.-]", "", word.casefold()).translate(_LOOKALIKES)


@dataclass(frozen=True, kw_only=True)
class Choice(Part):
    """One of `options`, given by its key or by its name in either language."""

    options: Mapping[str, Text]

    def read(self, raw: Any) -> Any:
        if isinstance(raw, str):
            for key, names in self.options.items():
                if _fold(raw) in map(_fold, (key, *names)):
                    return key
        raise Unreadable("not_an_option", self.form("en"))

    def spell(self, value: Any, lang: str) -> str:
        return self.options[value].get(lang)

    def form(self, lang: str) -> str:
        return " / ".join(f'"{key}"' for key in self.options)

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> Self:
        options = {key: Text(*names) for key, names in data["options"].items()}
        return super().from_json({**data, "options": options})


@dataclass(frozen=True)
class YesNo(Part):
    """True or False; "yes" and "no" in either language are understood too."""

    def read(self, raw: Any) -> Any:
        words = {"yes": True, "да": True, "true": True, "no": False, "нет": False, "false": False}
        answer = words.get(raw.strip().casefold()) if isinstance(raw, str) else raw
        if not isinstance(answer, bool):
            raise Unreadable("not_an_option", self.form("en"))
        return answer

    def spell(self, value: Any, lang: str) -> str:
        return (Text("yes", "да") if value else Text("no", "нет")).get(lang)

    def form(self, lang: str) -> str:
        return "True / False"


@dataclass(frozen=True, kw_only=True)
class Series(Number):
    """A list of numbers in an order that the statement fixes, such as a column of a table.

    Each right entry earns its share, provided that more than half are right.
    """

    def read(self, raw: Any) -> Any:
        if not isinstance(raw, list) or not raw:
            raise Unreadable("not_a_list")
        return [_number(item) for item in raw]

    def misses(self, value: Any, right: Any, widen: float = 1) -> list[int]:
        """The places, counted from 1, of the wrong entries."""
        pairs = enumerate(zip(value, right, strict=True), 1)
        return [place for place, pair in pairs if not Number.credit(self, *pair, widen)]

    def credit(self, value: Any, right: Any, widen: float = 1) -> float:
        if len(value) != len(right):
            return 0.0
        share = 1 - len(self.misses(value, right, widen)) / len(right)
        return share if share > 0.5 else 0.0

    def possible(self, value: Any) -> bool:
        return any(value) and all(item == 0 or Number.possible(self, item) for item in value)

    def observe(self, value: Any, right: Any) -> Text | None:
        if len(value) != len(right):
            return messages.WRONG_LENGTH.format(len(right))
        return messages.WRONG_ENTRIES.format(", ".join(map(str, self.misses(value, right))))

    def spell(self, value: Any, lang: str) -> str:
        shown = "; ".join(format_number(item, lang) for item in value[:30])
        return f"{shown}{'…' * (len(value) > 30)} {unit_label(self.unit, lang)}".strip()

    def form(self, lang: str) -> str:
        return f"[…] {unit_label(self.unit, lang)}".strip()


@dataclass(frozen=True, kw_only=True)
class Curve(Part):
    """Points of a curve at any abscissas: two lists `(xs, ys)`, or a list of pairs.

    The key is interpolated at the student's abscissas (by PCHIP, or by straight lines if not
    `smooth`). At least `min_points` of them must lie within the key's range and span `cover` of
    it; each must be within `rtol` of the key's largest ordinate, or within `atol`. Points
    beyond the key's range are passed over.
    """

    x: tuple[str, str]  # the abscissa's symbol and unit
    y: str  # the ordinate's symbol
    rtol: float = 0.02
    atol: float = 0
    min_points: int = 3
    cover: float = 0.6
    smooth: bool = True

    numeric: ClassVar[bool] = True

    @property
    def units(self) -> list[str]:
        return [self.x[1], self.unit]

    def read(self, raw: Any) -> Any:
        if not (isinstance(raw, list) and raw and all(isinstance(row, list) for row in raw)):
            raise Unreadable("not_a_curve")
        rows = [[_number(item) for item in row] for row in raw]
        if len(rows) == 2 and len(rows[0]) == len(rows[1]):
            points = list(zip(*rows, strict=True))
        elif all(len(row) == 2 for row in rows):
            points = [tuple(row) for row in rows]
        else:
            raise Unreadable("not_a_curve")
        if len({x for x, _ in points}) < self.min_points:
            raise Unreadable("few_points", self.min_points)
        return [list(column) for column in zip(*sorted(set(points)), strict=True)]

    def _inside(self, value: Any, right: Any) -> tuple[np.ndarray, np.ndarray]:
        xs, ys = np.array(value)
        slack = 0.01 * (right[0][-1] - right[0][0])  # an end point rounded by hand
        inside = (xs >= right[0][0] - slack) & (xs <= right[0][-1] + slack)
        return xs[inside], ys[inside]

    def covers(self, value: Any, right: Any) -> bool:
        xs, _ = self._inside(value, right)
        span = right[0][-1] - right[0][0]
        return len(set(xs)) >= self.min_points and xs[-1] - xs[0] >= self.cover * span

    def key_at(self, xs: np.ndarray, right: Any) -> np.ndarray:
        if not self.smooth:
            return np.interp(xs, *right)
        from scipy.interpolate import PchipInterpolator

        return PchipInterpolator(*right)(xs)

    def credit(self, value: Any, right: Any, widen: float = 1) -> float:
        if value == right:
            return 1.0
        if not self.covers(value, right):
            return 0.0
        xs, ys = self._inside(value, right)
        allowed = widen * max(self.rtol * max(map(abs, right[1])), self.atol)
        return float(np.all(np.abs(ys - self.key_at(xs, right)) <= allowed))

    def observe(self, value: Any, right: Any) -> Text | None:
        return None if self.covers(value, right) else messages.SHORT_CURVE

    def picture(self, value: Any, right: Any | None, lang: str) -> str | None:
        if right is not None and self.smooth:
            xs = np.linspace(right[0][0], right[0][-1], 50)
            right = [xs, self.key_at(xs, right)]
        return curve_picture(value, right, [self.x, (self.y, self.unit)], lang)

    def spell(self, value: Any, lang: str) -> str:
        return Text("points: {}", "точек: {}").format(len(value[0])).get(lang)

    def form(self, lang: str) -> str:
        x_unit, y_unit = (unit_label(unit, lang) for unit in self.units)
        return f"([{self.x[0]}…] {x_unit}, [{self.y}…] {y_unit})"

    def tolerance(self, lang: str) -> str:
        relative = OF_LARGEST.format(with_unit(100 * self.rtol, "%", lang)).get(lang)
        return _or_within(relative, self.atol, self.unit, lang)

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> Self:
        return super().from_json({**data, "x": tuple(data["x"])})


KINDS: dict[str, type[Part]] = {
    kind.__name__: kind for kind in (Number, Whole, Choice, YesNo, Series, Curve)
}
