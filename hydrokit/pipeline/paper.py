"""A sheet of drawing paper, in millimetres: lines by ГОСТ 2.303, and labels that keep off them."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, pairwise
from typing import NamedTuple

from hydrokit.pipeline.lettering import FONT, Box, Inscription, printable
from hydrokit.schematic import Point, polar
from hydrokit.text import LANGUAGES, Text

PAPERS = {"A3": (420, 297), "A4": (210, 297)}  # ГОСТ 2.104 lets A4 stand only upright
_LETTERING = {"A3": (2.5, 3.5), "A4": (1.8, 2.5)}  # of labels and of captions
INK, WHITE, WATER = "#000", "#fff", "#e2f0fa"
ENERGY, PIEZOMETRIC, IDEAL = "#b3200e", "#0b4f8f", "#14602f"
_CLEARANCE = 0.35  # between a label and anything else


class Pen(NamedTuple):
    width: float
    colour: str = INK
    dashes: str = ""


# The main line is s = 0.6 mm. The three head lines differ in kind, so they need no colour.
MAIN, THIN, NO_LINE = Pen(0.6), Pen(0.25), Pen(0)
ENERGY_LINE = Pen(0.6, ENERGY)
PIEZOMETRIC_LINE = Pen(0.3, PIEZOMETRIC, "3 1")
IDEAL_LINE = Pen(0.4, IDEAL, "6 1.2 0.6 1.2")


class Spot(NamedTuple):
    """Where a label might go: the middle of its base line, and the leader that it would need."""

    at: Point
    upright: bool = False
    leader: Sequence[Point] = ()


class Label(NamedTuple):
    words: Inscription
    target: Point  # what it names
    spots: Sequence[Spot]


class Paper:
    def __init__(self, size: str, lang: str) -> None:
        if size not in PAPERS:
            raise ValueError(f"paper must be {' or '.join(PAPERS)}; got {size!r}")
        if lang not in LANGUAGES:
            raise ValueError(f"lang must be {' or '.join(LANGUAGES)}; got {lang!r}")
        self.size, self.lang = size, lang
        self.small, self.large = _LETTERING[size]
        self.unit = self.small / 2.5  # whatever is not to scale shrinks with the lettering
        self.written: list[str] = []
        self._paths: list[str] = []
        self._texts: list[str] = []
        self._strokes: list[tuple[Box, Sequence[Point], float]] = []  # with half their width
        self._boxes: list[Box] = []

    def svg(self) -> str:
        width, height = PAPERS[self.size]
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" '
            f'viewBox="0 0 {width} {height}"><rect width="{width}" height="{height}" '
            f'fill="{WHITE}"/><g stroke-linejoin="round">{"".join(self._paths)}</g>'
            f'<g font-family="{FONT}" text-rendering="geometricPrecision">'
            f"{''.join(self._texts)}</g></svg>"
        )

    def line(self, *points: Point, pen: Pen = THIN, fill: str = "none") -> None:
        path = "L".join(f"{x:.2f} {y:.2f}" for x, y in points)
        stroke = f' stroke="{pen.colour}" stroke-width="{pen.width:g}"' if pen.width else ""
        dashes = f' stroke-dasharray="{pen.dashes}"' if pen.dashes else ""
        self._paths.append(f'<path d="M{path}" fill="{fill}"{stroke}{dashes}/>')
        if pen.width or fill == INK:
            xs, ys = zip(*points, strict=True)
            self._strokes.append((Box(min(xs), min(ys), max(xs), max(ys)), points, pen.width / 2))

    def frame(self, box: Box, pen: Pen = MAIN, fill: str = "none") -> None:
        left, top, right, bottom = box
        corners = [(left, top), (right, top), (right, bottom), (left, bottom)]
        self.line(*corners, *corners[:2], pen=pen, fill=fill)

    def circle(self, centre: Point, radius: float, pen: Pen = THIN, fill: str = WHITE) -> None:
        self.line(*(polar(centre, radius, a) for a in range(0, 361, 15)), pen=pen, fill=fill)

    def plain(self, text: str | Text, height: float = 0) -> Inscription:
        own = text.get(self.lang) if isinstance(text, Text) else text
        return Inscription(" ".join(printable(own).split()), height or self.small)

    def write(self, at: Point, words: Inscription, anchor: str = "middle", turn: int = 0) -> None:
        """At a place that is kept for it. `at` is on the base line; `turn` is clockwise."""
        if words.text:
            shift = {"start": 0.5, "middle": 0, "end": -0.5}[anchor] * words.width
            self._texts.append(words.svg(at, anchor, turn))
            self._boxes.append(words.box((at[0] + shift, at[1]), upright=turn == -90))
            self.written.append(words.text)

    def cell(self, box: Box, text: str | Text, height: float = 0, *, left: bool = False) -> None:
        """One line in a cell of a table."""
        words = self.plain(text, height).within(box.right - box.left - 1.6)
        x, y = box.middle
        at = (box.left + 0.8 if left else x, y + 0.42 * words.height)
        self.write(at, words, "start" if left else "middle")

    def place(self, labels: Iterable[Label], area: Box) -> None:
        """Each at the first free of its spots; failing that, on the shortest free leader."""
        for words, target, spots in labels:
            choices = chain(spots, self._on_leaders(words, target))
            free = (spot for spot in choices if self._is_free(words, spot, area))
            spot = next(free, None) or next(self._on_leaders(words, target))
            if spot.leader:
                self.line(*spot.leader)
            self.write(spot.at, words, turn=-90 * spot.upright)

    def _is_free(self, words: Inscription, spot: Spot, area: Box) -> bool:
        box = words.box(spot.at, spot.upright)
        return (
            area.left < box.left < box.right < area.right
            and area.top < box.top < box.bottom < area.bottom
            and not any(_overlap(box, other) for other in self._boxes)
            and not any(
                _crosses(a, b, half, box)
                for (left, top, right, bottom), points, half in self._strokes
                if left - 2 < box.right and box.left < right + 2
                if top - 2 < box.bottom and box.top < bottom + 2
                for a, b in pairwise(points)
            )
            and not any(
                _crosses(a, b, 0.1, other)
                for a, b in pairwise(spot.leader)
                for other in self._boxes
            )
        )

    @staticmethod
    def _on_leaders(words: Inscription, target: Point) -> Iterator[Spot]:
        """The text stands on a shelf at the leader's end."""
        for reach in range(4, 64, 2):
            for angle in (50, 130, -50, -130, 25, 155, -25, -155, 75, 105, -75, -105):
                x, y = knee = polar(target, reach, angle)
                shelf = math.copysign(words.width + 1.2, x - target[0])
                at = (x + shelf / 2, y - words.depth - 0.3)
                yield Spot(at, leader=(target, knee, (x + shelf, y)))


def _overlap(a: Box, b: Box) -> bool:
    across = max(a.left, b.left) - min(a.right, b.right)
    return across < 3 * _CLEARANCE and max(a.top, b.top) - min(a.bottom, b.bottom) < _CLEARANCE


def _crosses(a: Point, b: Point, half_width: float, box: Box) -> bool:
    """Clip the stroke to the box, one axis after the other, and see if any is left."""
    margin, first, last = half_width + _CLEARANCE, 0.0, 1.0
    for start, end, low, high in (
        (a[0], b[0], box.left - margin, box.right + margin),
        (a[1], b[1], box.top - margin, box.bottom + margin),
    ):
        if (start < low and end < low) or (start > high and end > high):
            return False
        if start != end:
            enters, leaves = sorted(((low - start) / (end - start), (high - start) / (end - start)))
            first, last = max(first, enters), min(last, leaves)
    return first <= last
