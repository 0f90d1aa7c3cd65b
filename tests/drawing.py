"""A sheet's SVG as geometry: its strokes, and its texts as Typst's fonts really set them."""

import json
import re
from itertools import pairwise
from typing import NamedTuple
from xml.etree import ElementTree

import numpy as np
import typst

_NUMBER = re.compile(r"-?[\d.]+(?:e[-+]?\d+)?")
# For each run of text, at 100 pt: its advance, and its ink above and below the base line.
_MEASURE = """
#set text(size: 100pt, font: "Libertinus Serif")
#context [#metadata(json(bytes(sys.inputs.runs)).map(((words, style)) => {
  let sized(..edges) = measure(box(text(style: style, ..edges, words.replace(" ", "\\u{a0}"))))
  let above = sized(top-edge: "bounds", bottom-edge: "baseline")
  let below = sized(top-edge: "baseline", bottom-edge: "bounds")
  (above.width.pt(), above.height.pt(), below.height.pt())
})) <runs>]
"""


class Stroke(NamedTuple):
    points: np.ndarray
    width: float
    colour: str | None
    dashes: str | None


class Drawing:
    def __init__(self, svg):
        self.root = ElementTree.fromstring(svg)
        self.strokes = [
            Stroke(
                np.array(_NUMBER.findall(path.get("d")), float).reshape(-1, 2),
                float(path.get("stroke-width", 0)),
                path.get("stroke"),
                path.get("stroke-dasharray"),
            )
            for path in self.root.iterfind(".//{*}path")
            if path.get("stroke") or path.get("fill") == "#000"
        ]
        self.texts = list(self.root.iterfind(".//{*}text"))
        self.words = ["".join(text.itertext()) for text in self.texts]
        self.boxes = None  # left, top, right and bottom of each text; see `measure`

    def segments(self):
        """Rows of x1, y1, x2, y2 and the width."""
        return np.array(
            [(*a, *b, s.width) for s in self.strokes for a, b in pairwise(s.points.tolist())]
        )

    def collisions(self):
        """The texts that touch a stroke, another text or the paper's edge."""
        low, high = self.boxes[:, None, :2], self.boxes[:, None, 2:]
        segments = self.segments()
        a, b, half = segments[:, :2], segments[:, 2:4], segments[:, 4:] / 2
        # Separating axes: the box's own two, and the stroke's normal.
        near = ((np.minimum(a, b) - half < high) & (np.maximum(a, b) + half > low)).all(axis=2)
        texts, lines = np.nonzero(near)
        normal = (b - a)[lines, ::-1] * (1, -1)
        centre, reach = ((high + low) / 2)[texts, 0], ((high - low) / 2)[texts, 0] + half[lines]
        crossed = abs(((centre - a[lines]) * normal).sum(1)) <= (reach * abs(normal)).sum(1)
        shared = ((low < high[:, 0]) & (high > low[:, 0])).all(axis=2).sum(axis=1) > 1
        size = np.array(self.root.get("viewBox").split()[2:], float)
        outside = ((low < 0) | (high > size)).any(axis=(1, 2))
        return [self.words[n] for n in {*texts[crossed], *np.flatnonzero(shared | outside)}]


def measure(drawings):
    """Give each drawing its `boxes`, by one call of Typst for all."""
    runs = list({run[:2] for d in drawings for text in d.texts for run in _runs(text)})
    found = typst.query(
        _MEASURE.encode(), "<runs>", field="value", one=True,
        sys_inputs={"runs": json.dumps(runs)}, ignore_system_fonts=True,
    )  # fmt: skip
    extents = dict(zip(runs, json.loads(found), strict=True))
    for drawing in drawings:
        drawing.boxes = np.array([_box(text, extents) for text in drawing.texts])
    return drawings


def _runs(text):
    """Words, style, size and drop below the base line."""
    size, drop = float(text.get("font-size")), 0
    if text.text:
        yield text.text, "normal", size, 0
    for span in text:
        drop += float(span.get("dy", 0))
        yield span.text, span.get("font-style", "normal"), float(span.get("font-size", size)), drop
        if span.tail:
            yield span.tail, "normal", size, drop


def _box(text, extents):
    width = top = bottom = 0
    for words, style, size, drop in _runs(text):
        advance, above, below = (size * value / 100 for value in extents[words, style])
        width, top, bottom = width + advance, min(top, drop - above), max(bottom, drop + below)
    x, y, turn, squeeze, _ = map(float, _NUMBER.findall(text.get("transform")))
    left = -width * {"start": 0, "middle": 0.5, "end": 1}[text.get("text-anchor")]
    turned = 1j ** round(turn / 90)
    a = complex(x, y) + turned * complex(left * squeeze, top)
    b = complex(x, y) + turned * complex((left + width) * squeeze, bottom)
    return min(a.real, b.real), min(a.imag, b.imag), max(a.real, b.real), max(a.imag, b.imag)
