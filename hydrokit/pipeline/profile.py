"""The views that show the installation: its whole profile, and the intake enlarged.

Tanks, bores and the depth of pipes under water are conventional, and not to scale.
"""

import math
from collections.abc import Mapping
from itertools import pairwise

from hydrokit.pipeline.head_lines import HALF_TANK, draw_lines, heads_at, stations
from hydrokit.pipeline.lettering import Box
from hydrokit.pipeline.paper import INK, MAIN, NO_LINE, THIN, WATER, WHITE, Paper, Pen, Spot
from hydrokit.pipeline.sections import TALLEST_TANK, Work, to_millimetres
from hydrokit.pipeline.views import View
from hydrokit.schematic import Point, polar
from hydrokit.schematic.geometry import bearing, midpoint, place
from hydrokit.text import Text

PROFILE = Text("Profile along the pipes", "Профиль по оси труб")
INTAKES = {"A": Text("The gravity pipe", "Самотечная труба"), "B": Text("The siphon", "Сифон")}
OFF_SCALE = "*"
_SUNK, _DEPTH, _TANK = 4.5, 9, 17  # a pipe's end and a floor under their surface; a tank's width
_SHORTEST_DELIVERY = 40
_UNKNOWN_PUMP_HEIGHT = 4.0  # m


def draw_profile(paper: Paper, work: Work, box: Box) -> View:
    """Tanks, pipes, pump and dimensions, at the levels where the results put them."""
    well = -work.get("h_act")
    pump = well + work.get("h_s", _UNKNOWN_PUMP_HEIGHT)
    tank = pump + work.get("h_d")
    fall = min(max(work.get("h3"), 0), TALLEST_TANK)
    heights = [0, well, pump, work.get("h0"), tank - fall, tank + work.get("h_man")]
    heights += [head for line in heads_at(work) for head in line.values()]
    right = 3 * HALF_TANK + _SHORTEST_DELIVERY + 2 * _TANK + 15
    margins = Box(26, max(17 / paper.unit, 20), right, 24)
    view = View(paper, work, box, work.get("l") + work.get("l_s"), heights, margins)
    u, y = view.unit, view.y
    xs = stations(view, "canal", "tank", view.plot.left)
    cut = max(xs["delivery"] - (box.right - (2 * _TANK + 15) * u), 0)
    xs |= {key: xs[key] - cut for key in ("delivery", "tank")}

    view.ruler()
    points = _intake(view, xs)
    foot, axis = (xs["suction"], points["end"][1]), (xs["inlet"], y(pump))
    mouth = (xs["delivery"], y(tank - fall) + _SUNK * u)
    onward = _tanks(view, mouth, tank, fall)
    shoulder = (midpoint(foot, axis)[0], axis[1])
    knee = (axis[0] + 0.3 * (mouth[0] - axis[0]), axis[1])
    points |= {"suction": foot, "inlet": axis, "outlet": axis, "delivery": mouth}
    view.number_sections(points | {"tank": (xs["tank"], mouth[1] + (_DEPTH - _SUNK) * u)})

    rail = box.bottom - 10.5 * u
    for start, end, length in (
        ("entry", "end", "l"),
        ("suction", "inlet", "l_s"),
        ("outlet", "delivery", "l_d"),
    ):
        view.length(xs[start], xs[end], rail, view.named(length))
    view.height((foot[0], y(well)), axis, axis[0] + 10 * u, view.named("h_s"))
    x = xs["delivery"] + (2 * _TANK + 11.5) * u
    view.height(axis, (x - 13.5 * u, y(tank)), x, view.named("h_d"))
    if lines := heads_at(work):
        low, high = ((axis[0], y(lines[0][key])) for key in ("inlet", "outlet"))
        rise = view.quantity("H", to_millimetres(lines[2]["outlet"], paper.lang))
        view.height(low, high, axis[0] - 6 * u, rise)
        paper.line(mouth, (mouth[0], y(lines[0]["delivery"])))

    _pipe(view, foot, shoulder, axis, knee, mouth)
    _strainer(view, foot)
    if cut:
        _break(view, midpoint(knee, mouth), bearing(knee, mouth))
    draw_lines(view, xs, onward if work.has("h3") else ())
    paper.circle(axis, 3 * u, MAIN)
    paper.line(*place([(3 * u, 0), (0, 1.6 * u), (0, -1.6 * u), (3 * u, 0)], axis, 0), fill=INK)
    view.bore("d_s" if work.task == "B" else "d", midpoint(foot, shoulder))
    view.bore("d_d", midpoint(knee, midpoint(knee, mouth)))
    view.finish(PROFILE, indent=70)
    return view


def draw_intake(paper: Paper, work: Work, box: Box) -> None:
    """From the canal to the well, at a scale that shows the siphon's vacuum."""
    well, lines = -work.get("h_act"), heads_at(work, "canal", "well")
    heights = [0, well, work.get("h0"), *(head for line in lines for head in line.values())]
    if work.task == "A":  # so that a drop of half a metre does not look like a waterfall
        heights += [well - 0.5, 0.5]
    margins = Box(12, 22, 4 * HALF_TANK + 8, 20.5)
    view = View(paper, work, box, work.get("l"), heights, margins)
    u, y = view.unit, view.y
    xs = stations(view, "canal", "well", 0)
    shift = box.middle[0] - xs["well"] / 2 - 2 * u
    xs = {key: x + shift for key, x in xs.items()}
    points = _intake(view, xs)
    view.number_sections(points)
    draw_lines(view, xs)
    view.length(xs["entry"], xs["end"], box.bottom - 10.5 * u, view.named("l"))
    level = (xs["well"] + 1.5 * HALF_TANK * u, y(well))
    view.height(
        (xs["well"] if lines else xs["canal"], y(0)), level, level[0] + 4 * u, view.named("h_act")
    )
    if work.task == "B":
        crest = (xs["crest"], y(work.get("h0")))
        view.height((xs["canal"], y(0)), crest, xs["canal"] - 3 * u, view.named("h0"))
        rail = crest[1] - 3.5 * u
        for point in (points["entry"], crest):
            paper.line(point, (point[0], rail - 1.5 * u))
        view.length(xs["entry"], crest[0], rail, view.named("l1"))
        if lines:
            below = (crest[0], y(lines[1]["crest"]))
            view.height(below, crest, crest[0], view.named("h_crest"))
    view.finish(INTAKES[work.task])


def _intake(view: View, xs: Mapping[str, float]) -> dict[str, Point]:
    """The canal, the well and the pipe between them. Returns the points of their sections."""
    paper, work, u = view.paper, view.work, view.unit
    canal, well = view.y(0), view.y(-work.get("h_act"))
    sunk, floor = (max(canal, well) + depth * u for depth in (_SUNK, _DEPTH))
    start, end = (xs["entry"], sunk), (xs["end"], sunk)
    left, right = xs["canal"] - HALF_TANK * u, xs["well"] + 1.5 * HALF_TANK * u
    route, points = [start, end], {"canal": (xs["canal"], floor), "entry": start}
    if work.task == "B":
        crest = (xs["crest"], view.y(work.get("h0")))
        route[1:1] = [crest, ((2 * crest[0] + end[0]) / 3, crest[1])]
        ring = (crest[0] + 5 * u, crest[1] - 4.5 * u)
        paper.line(crest, polar(ring, 2.4 * u, bearing(ring, crest)))
        view.ring("crest", ring)
        top = crest[1] + min(2.5 * u, (canal - crest[1]) / 2)
        bank = [(start[0], floor), *((x, top) for x, _ in route[1:3]), (end[0], floor)]
    else:
        top, inner = min(canal, well) - 2.5 * u, (start[0] + 3 * u, end[0] - 3 * u)
        bank = [(inner[0], floor), (inner[0], top), (inner[1], top), (inner[1], floor)]
    for outer, level, (foot, brow), name, x in (
        (left, canal, bank[:2], "I", xs["canal"] - u),
        (right, well, bank[:1:-1], "II", xs["well"]),
    ):
        wet = min((foot[1] - level) / max(foot[1] - brow[1], 0.1), 1)
        shore = (foot[0] + wet * (brow[0] - foot[0]), level)
        paper.line((outer, level), (outer, floor), foot, shore, pen=NO_LINE, fill=WATER)
        paper.line((outer, level), shore)
        view.label(paper.plain(name), (x, sunk), Spot((x, floor - 1.9 * u)))
    ground = [(left, floor), *bank, (right, floor), (right, well - 2.5 * u)]
    paper.line(*ground, pen=MAIN)
    for a, b in pairwise(ground):
        angle = bearing(a, b)
        for reach in range(2, int(math.dist(a, b)), 2):
            root = polar(a, reach, angle)
            paper.line(root, polar(root, 1.5 * u, angle - 135))
    _pipe(view, *route)
    _strainer(view, start)
    view.bore("d", midpoint(*route[-2:]))
    return points | {"end": end, "well": (xs["well"], floor)}


def _tanks(view: View, mouth: Point, level: float, fall: float) -> list[Point]:
    """Tanks III and IV. Returns how the head lines go on through the outlet between them."""
    paper, work, u = view.paper, view.work, view.unit
    left, upper, lower = mouth[0] - 2 * u, view.y(level), view.y(level - fall)
    wall, right = left + _TANK * u, left + 2 * _TANK * u
    top, floor, closed = upper - 4 * u, mouth[1] + (_DEPTH - _SUNK) * u, work.task == "B"
    for start, surface, name in ((left, upper, "III"), (wall, lower, "IV")):
        paper.frame(Box(start, surface, start + _TANK * u, floor), THIN, WATER)
        at = (start + (8.5 if name == "III" else 11) * u, floor - 1.9 * u)
        view.label(paper.plain(name), at, *(Spot((at[0], at[1] - n * u)) for n in range(40)))
    outline = [(left, top), (left, floor), (right, floor), (right, top)]
    paper.line(*outline, *outline[: 2 * closed], pen=MAIN)
    paper.line((wall, top), (wall, floor), pen=MAIN)
    _pipe(view, (wall - 0.5, mouth[1]), (wall + (0.5 if closed else 4 * u), mouth[1]))
    view.bore("d_out", (wall, mouth[1]))
    words = view.named("h3", OFF_SCALE if work.get("h3") != fall else "")
    view.height((wall, upper), (wall, lower), right + 6 * u, words)
    if closed:
        x, head = wall - 4 * u, view.y(level + work.get("h_man"))
        view.height((x, upper), (x, head), x, view.named("h_man"))
    return [(wall, 0), (wall, lower - upper), (right, lower - upper)]


def _pipe(view: View, *route: Point) -> None:
    bore = 1.2 * view.unit
    view.paper.line(*route, pen=Pen(round(bore + 2 * THIN.width, 2)))
    view.paper.line(*route, pen=Pen(round(bore, 2), WHITE))


def _strainer(view: View, at: Point) -> None:
    (x, y), half = at, 1.6 * view.unit
    view.paper.frame(Box(x - half, y - half, x + half, y + half), THIN, WHITE)
    for shift in (-half / 3, half / 3):
        view.paper.line((x + shift, y - half), (x + shift, y + half))
        view.paper.line((x - half, y + shift), (x + half, y + shift))


def _break(view: View, at: Point, angle: float) -> None:
    """The pipe is longer than it is drawn."""
    u = view.unit
    corners = place([(-1.6 * u, -2 * u), (0, 2 * u), (1.6 * u, 2 * u), (0, -2 * u)], at, angle)
    view.paper.line(*corners, pen=NO_LINE, fill=WHITE)
    view.paper.line(*corners[:2])
    view.paper.line(*corners[2:])
