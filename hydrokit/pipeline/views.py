"""A view on the sheet: true to a scale of ГОСТ 2.302, with its caption, ruler and dimensions.

Pipes are unrolled, so that a distance across the sheet is a distance along the pipe.
"""

import math
from collections.abc import Iterator, Mapping, Sequence

from hydrokit.pipeline.lettering import Box, Inscription
from hydrokit.pipeline.paper import INK, NO_LINE, Label, Paper, Spot
from hydrokit.pipeline.sections import Work, number_of
from hydrokit.schematic import Point, polar
from hydrokit.schematic.geometry import bearing, midpoint, place
from hydrokit.text import Text, format_number
from hydrokit.worked.subscripts import in_russian

SCALES = (
    1, 2, 2.5, 4, 5, 10, 15, 20, 25, 40, 50, 75, 100, 200, 400, 500, 800, 1000,
    2000, 5000, 10_000, 20_000, 25_000, 50_000,
)  # fmt: skip
_SCALE_NOTE = Text(
    "Scales: horizontal 1:{}, vertical 1:{}", "Масштабы: горизонтальный 1:{}, вертикальный 1:{}"
)
_RING = 2.4  # radius
_METRES = Text("Height, m", "Отметка, м")


def scale_for(metres: float, room: float) -> float:
    """The n of the largest standard scale 1:n at which so many metres fit `room` millimetres.

    >>> scale_for(47, 100), scale_for(0.7, 40), scale_for(1e5, 100)
    (500, 20, 1000000.0)
    """
    least = 1000 * metres / room
    if least > SCALES[-1]:  # only a wrong answer is so large
        return 10.0 ** math.ceil(math.log10(least))
    return next(scale for scale in SCALES if scale >= least)


class View:
    """`heights` and pipes `length` m long, fitted into a box of the paper.

    `margins` are kept free around them, for captions, dimensions and whatever is not to scale.
    They are in the paper's units, as are all sizes that a view is given.
    """

    def __init__(
        self, paper: Paper, work: Work, box: Box, length: float, heights: Sequence[float],
        margins: Box,
    ) -> None:  # fmt: skip
        self.paper, self.work, self.box, self.unit = paper, work, box, paper.unit
        left, top, right, bottom = (self.unit * margin for margin in margins)
        self.plot = Box(box.left + left, box.top + top, box.right - right, box.bottom - bottom)
        self.horizontal = scale_for(length, self.plot.right - self.plot.left)
        self.vertical = scale_for(max(heights) - min(heights), self.plot.bottom - self.plot.top)
        self.across, self.up = 1000 / self.horizontal, 1000 / self.vertical
        self._middle = min(heights) / 2 + max(heights) / 2
        self._labels: list[Label] = []

    @property
    def scales(self) -> list[str]:
        return [format_number(n, self.paper.lang, 5) for n in (self.horizontal, self.vertical)]

    def y(self, height: float) -> float:
        return self.plot.middle[1] - (height - self._middle) * self.up

    def finish(self, title: Text, indent: float = 0) -> None:
        """Write the caption, and then the labels, which must know where everything else is."""
        paper, box = self.paper, self.box
        x, y = (box.left + indent + box.right) / 2, box.top + 7 * self.unit
        room = box.right - box.left - indent - 4
        paper.write((x, y), paper.plain(title, paper.large).within(room))
        scales = paper.plain(_SCALE_NOTE.format(*self.scales)).within(room)
        paper.write((x, y + 5 * self.unit), scales)
        area = Box(box.left + 1, y + 6.5 * self.unit, box.right - 1, box.bottom)
        paper.place(self._labels, area)

    def ruler(self) -> None:
        """Heights above the canal, at the left of the box."""
        paper, top, bottom = self.paper, self.plot.top, self.plot.bottom
        x, least = self.box.left + 15.5 * self.unit, 7 * self.unit / self.up
        decade = 10.0 ** math.floor(math.log10(least))
        step = next(m * decade for m in (1, 2, 5, 10) if m * decade >= least)
        paper.line((x, top), (x, bottom))
        paper.write(
            (self.box.left + 4.6 * self.unit, (top + bottom) / 2), paper.plain(_METRES), turn=-90
        )
        first = math.ceil((self._middle - (bottom - top) / 2 / self.up) / step)
        for n in range(first, first + int((bottom - top) / self.up / step) + 1):
            if top <= (y := self.y(n * step)) <= bottom:
                paper.line((x - self.unit, y), (x, y))
                words = paper.plain(format_number(n * step, paper.lang, 5)).within(7.5 * self.unit)
                paper.write((x - 2 * self.unit, y + paper.small / 2), words, "end")

    def number_sections(self, points: Mapping[str, Point]) -> None:
        """Ringed numbers along the bottom, each tied to its section's point."""
        paper, radius = self.paper, _RING * self.unit
        y, rings = self.box.bottom - 4 * self.unit, [x for x, _ in points.values()]
        for n in range(1, len(rings)):
            rings[n] = max(rings[n], rings[n - 1] + 2.2 * radius)
        for (key, point), x in zip(points.items(), rings, strict=True):
            paper.line(point, (point[0], y - 2 * radius), (x, y - radius))
            self.ring(key, (x, y))

    def ring(self, key: str, at: Point) -> None:
        paper, number = self.paper, number_of(self.work.task, key)
        paper.circle(at, _RING * self.unit)
        paper.write((at[0], at[1] + paper.small / 2), paper.plain(str(number)))

    def quantity(self, symbol: str, value: str) -> Inscription:
        """The symbol is spelled as in code: h_act, l1."""
        letter, index = symbol[0], symbol[1:].lstrip("_")
        index = in_russian(letter, index) if self.paper.lang == "ru" else index
        return Inscription(f"\u00a0= {value}", self.paper.small, (letter, index))

    def named(self, name: str, after: str = "") -> Inscription:
        """A given or a result, with its value."""
        return self.quantity(name, self.work.spell(name, self.paper.lang) + after)

    def label(self, words: Inscription, target: Point, *spots: Spot) -> None:
        """At one of the spots if it is free, or else on a leader."""
        self._labels.append(Label(words, target, spots))

    def bore(self, name: str, target: Point) -> None:
        self.label(self.paper.plain(f"Ø{self.work.spell(name, self.paper.lang)}"), target)

    def length(self, start: float, end: float, y: float, words: Inscription) -> None:
        """A dimension across, between the lines of two sections."""
        self._arrows((start, y), (end, y))
        spots = (
            Spot((x, y - words.depth - 0.6), leader=[(reach, y) for reach in extension])
            for x, extension in _along(start, end, words.width)
        )
        self.label(words, ((start + end) / 2, y), *spots)

    def height(self, a: Point, b: Point, x: float, words: Inscription) -> None:
        """The dimension of a difference in height, drawn at `x`."""
        for point in (a, b):
            if beyond := x - point[0]:
                self.paper.line(point, (x + math.copysign(1.5 * self.unit, beyond), point[1]))
        self._arrows((x, a[1]), (x, b[1]))
        spots = (
            Spot((x - words.depth - 0.6, y), True, [(x, reach) for reach in extension])
            for y, extension in _along(min(a[1], b[1]), max(a[1], b[1]), words.width)
        )
        middle = (a[1] + b[1]) / 2
        beside = Spot((x + 1.5 * self.unit + 1.2 * words.height + 0.6, middle), True)
        self.label(words, (x, middle), *spots, beside)

    def _arrows(self, start: Point, end: Point) -> None:
        """Where the heads would not fit, strokes take their place, as ГОСТ 2.307 allows."""
        paper, head = self.paper, 2.5
        paper.line(start, end)
        for tip in (start, end):
            if math.dist(start, end) > 2.4 * head:
                shape = [(0, 0), (head, 0.45), (head, -0.45), (0, 0)]
                corners = place(shape, tip, bearing(tip, midpoint(start, end)))
                paper.line(*corners, pen=NO_LINE, fill=INK)
            else:
                paper.line(polar(tip, -self.unit, 45), polar(tip, self.unit, 45))


def _along(start: float, end: float, width: float) -> Iterator[tuple[float, tuple[float, ...]]]:
    """Middles for a dimension's text: between its ends, then beyond them on its line extended."""
    for shift in range(0, int((end - start - width) / 2) + 1, 2):
        yield from (((start + end) / 2 + way * shift, ()) for way in (1, -1))
    for gap in (1.5, 3, 5):
        for tip, way in ((end, 1), (start, -1)):
            yield tip + way * (gap + width / 2), (tip, tip + way * (gap + width))
