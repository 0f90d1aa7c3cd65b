"""Inscriptions of a drawing: their sizes by ГОСТ 2.304, their extents, and making them fit."""

import re
from html import escape
from typing import NamedTuple

from hydrokit.schematic import Point

FONT = "'Times New Roman','Liberation Serif','Libertinus Serif',serif"
EM = 1 / 0.655  # the font's size over the height of its capitals, which the standard fixes
NARROWEST = 0.6  # lettering may be condensed so far to fit a cell
_INDEX, _DROP = 0.72, 0.2  # a subscript's size and fall, in ems
# Advances in ems, rounded up from the wider of the fonts above.
_WIDTHS = {
    letter: width
    for letters, width in (
        (" .,:;", 0.25),
        ("fijlrtI/()-²!'", 0.35),
        ("acesz?гезстэё", 0.46),
        ("0123456789*–абвлорухьяч", 0.5),
        ("bdghknopquvxyк", 0.54),
        ("=−+дийнпцъJS", 0.57),
        ("mwжмфыю", 0.78),
        ("%MWЖМФШЩЫшщ№", 0.98),
    )
    for letter in letters
}
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def middle(self) -> Point:
        return (self.left + self.right) / 2, (self.top + self.bottom) / 2


class Inscription(NamedTuple):
    """Plain text, in which nothing is markup. A symbol with its subscript may come first."""

    text: str
    height: float  # of its capitals, mm
    symbol: tuple[str, str] = ("", "")
    squeeze: float = 1

    @property
    def width(self) -> float:
        letter, index = self.symbol
        ems = _ems(letter + self.text) + _INDEX * _ems(index)
        return ems * EM * self.height * self.squeeze

    @property
    def depth(self) -> float:
        """How far it may reach below its base line."""
        return (0.37 if self.symbol[1] else 0.24) * EM * self.height

    def box(self, at: Point, upright: bool = False) -> Box:
        """`at` is the middle of the base line. An upright inscription is read from the right."""
        (x, y), half, rise = at, self.width / 2, 0.75 * EM * self.height
        if upright:
            return Box(x - rise, y - half, x + self.depth, y + half)
        return Box(x - half, y - rise, x + half, y + self.depth)

    def within(self, room: float) -> "Inscription":
        """Condensed, and if that is not enough cut short, to be no wider than `room`."""
        fitted = self._replace(text=self.text[:200])
        while NARROWEST * fitted.width > room and fitted.text[1:]:
            fitted = self._replace(text=fitted.text[:-2] + "…")
        return fitted._replace(squeeze=min(1, room / fitted.width)) if fitted.text else fitted

    def svg(self, at: Point, anchor: str = "middle", turn: int = 0) -> str:
        (letter, index), size = self.symbol, EM * self.height
        body = escape(self.text)
        if index:
            lowered = f'dy="{_DROP * size:.2f}" font-size="{_INDEX * size:.2f}"'
            body = (
                f"<tspan {lowered}>{escape(index)}</tspan>"
                f'<tspan dy="{-_DROP * size:.2f}">{body}</tspan>'
            )
        if letter:
            body = f'<tspan font-style="italic">{escape(letter)}</tspan>{body}'
        place = f"translate({at[0]:.2f} {at[1]:.2f}) rotate({turn}) scale({self.squeeze:.3f} 1)"
        return (
            f'<text transform="{place}" font-size="{size:.2f}" text-anchor="{anchor}">{body}</text>'
        )


def printable(text: object) -> str:
    """A user's text without the characters that neither XML nor a PDF can hold."""
    return _UNPRINTABLE.sub("", str(text))


def wrapped(text: str, height: float, room: float) -> list[str]:
    """
    >>> wrapped("Pipeline with a siphon intake", 3.5, 45)
    ['Pipeline with a', 'siphon intake']
    """
    lines: list[str] = []
    for word in text.split():
        if lines and Inscription(f"{lines[-1]} {word}", height).width <= room:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines


def _ems(text: str) -> float:
    """Capitals and unlisted letters of the European scripts count as wide, all else as square."""
    return sum(_WIDTHS.get(c) or (0.74 if c < "\u0530" and c != "Ю" else 1.05) for c in text)
