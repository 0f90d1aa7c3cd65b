"""The energy, piezometric and ideal lines in a view, and the two views that show only them."""

from collections.abc import Mapping, Sequence
from itertools import accumulate, pairwise

from hydrokit.pipeline.lettering import Box, Inscription
from hydrokit.pipeline.paper import (
    ENERGY_LINE,
    IDEAL_LINE,
    NO_LINE,
    PIEZOMETRIC,
    PIEZOMETRIC_LINE,
    Paper,
    Spot,
)
from hydrokit.pipeline.sections import Work, number_of, to_millimetres
from hydrokit.pipeline.views import View
from hydrokit.schematic import Point
from hydrokit.text import Text

BEFORE_PUMP = Text("Heads from the canal to the pump", "Напоры от канала до насоса")
AFTER_PUMP = Text("Heads from the pump to tank III", "Напоры от насоса до резервуара III")
NO_HEADS = Text("The heads are not computed yet", "Напоры ещё не вычислены")
HALF_TANK = 6  # from the end of a pipe to the middle of its tank, which is not to scale
_PAST_STRAINERS, _IN_TANKS = ("entry", "suction"), ("well", "tank")  # sections after a local loss


def stations(view: View, first: str, last: str, left: float) -> dict[str, float]:
    """Where sections stand across the sheet."""
    work = view.work
    to_crest = work.get("l1") if work.task == "B" else 0
    runs = {"crest": to_crest, "end": work.get("l") - to_crest, "inlet": work.get("l_s")}
    runs |= {"outlet": 0, "delivery": work.get("l_d")}
    found = {first: left}
    for key, _, _ in work.sections[
        number_of(work.task, first) + 1 : number_of(work.task, last) + 1
    ]:
        left += runs[key] * view.across if key in runs else HALF_TANK * view.unit
        found[key] = left
    return found


def heads_at(work: Work, first: str = "canal", last: str = "tank") -> list[dict[str, float]]:
    """The total, piezometric and ideal heads by section; nothing if they are not computed.

    An ideal liquid loses nothing: it keeps the canal's head, and gains the pump's.
    """
    if not work.lines:
        return []
    total, outlet = work.lines[0], number_of(work.task, "outlet")
    ideal = [(total[outlet] - total[outlet - 1]) * (n >= outlet) for n in range(len(total))]
    numbers = range(number_of(work.task, first), number_of(work.task, last) + 1)
    return [{work.sections[n].key: line[n] for n in numbers} for line in (*work.lines, ideal)]


def draw_lines(view: View, xs: Mapping[str, float], onward: Sequence[Point] = ()) -> None:
    """`onward` continues the two real lines past the last section, as (x, fall in mm)."""
    keys = list(xs)
    if lines := heads_at(view.work, keys[0], keys[-1]):
        total, piezometric, ideal = (_corners(view, xs, line) for line in lines)
        for line in (total, piezometric):
            level = line[-1][1]
            line += [(x, level + fall) for x, fall in onward]
        view.paper.line(*ideal, pen=IDEAL_LINE)
        view.paper.line(*total, pen=ENERGY_LINE)
        view.paper.line(*piezometric, pen=PIEZOMETRIC_LINE)
        ends = [(xs[key], view.y(lines[1][key])) for key in ("end", "delivery") if key in xs]
        for end in ends + piezometric[-2:-1] * bool(onward):
            view.paper.circle(end, 0.7 * view.unit, NO_LINE, PIEZOMETRIC)


def _corners(view: View, xs: Mapping[str, float], heads: Mapping[str, float]) -> list[Point]:
    """A line is level in a tank, and steps at the pipe's very end."""
    points: list[Point] = []
    for key, x in xs.items():
        if key in _PAST_STRAINERS:
            points.append((x, points[-1][1]))
        elif key in _IN_TANKS:
            points.append((points[-1][0], view.y(heads[key])))
        points.append((x, view.y(heads[key])))
    return points


def draw_detail(paper: Paper, work: Work, box: Box, *, before_pump: bool) -> None:
    """The lines on one side of the pump at their own scales, with every loss labelled."""
    first, last = ("canal", "inlet") if before_pump else ("outlet", "tank")
    title, lines = BEFORE_PUMP if before_pump else AFTER_PUMP, heads_at(work, first, last)
    if not lines:
        paper.cell(box._replace(bottom=box.top + 11 * paper.unit), title, paper.large)
        paper.cell(box, NO_HEADS)
        return
    length = work.get("l") + work.get("l_s") if before_pump else work.get("l_d")
    margins = Box(19, 22, 10 + HALF_TANK * (3 if before_pump else 1), 13)
    view = View(paper, work, box, length, [h for line in lines for h in line.values()], margins)
    xs = stations(view, first, last, view.plot.left)
    total, piezometric, ideal = lines

    def point(key: str, line: Mapping[str, float] = total) -> Point:
        return xs[key], view.y(line[key])

    view.ruler()
    view.number_sections({key: point(key, piezometric) for key in xs})
    draw_lines(view, xs)
    losses, targets = [], []
    for before, key in pairwise(xs):
        n, loss = number_of(work.task, key), to_millimetres(total[before] - total[key], paper.lang)
        (start, high), (end, low) = point(before), point(key)
        x = end if key in _PAST_STRAINERS else start if key in _IN_TANKS else (start + end) / 2
        losses.append(view.quantity(f"h{n - 1}–{n}", loss))
        targets.append((x, (high + low) / 2))
    _in_a_row(view, losses, targets)
    lost = view.quantity("h_sum", to_millimetres(ideal[last] - total[last], paper.lang))
    view.height(point(last, ideal), point(last), xs[last] + 6 * view.unit, lost)
    view.finish(title)


def _in_a_row(view: View, labels: Sequence[Inscription], targets: Sequence[Point]) -> None:
    """Above the lines and in their targets' order, so that no two leaders cross."""
    room = (view.box.right - view.box.left - 3) / len(labels) - 1.5
    labels = [words.within(room) for words in labels]
    pitch = max(words.width for words in labels) + 1.5
    xs, y = [x for x, _ in targets], view.plot.top - 2.5 * view.unit
    # Crowd them to the left and to the right in turn, and take the mean.
    rightwards = list(accumulate(xs, lambda before, x: max(x, before + pitch)))
    leftwards = list(accumulate(xs[::-1], lambda after, x: min(x, after - pitch)))[::-1]
    for n, (words, target) in enumerate(zip(labels, targets, strict=True)):
        least = view.box.left + 1.5 + (n + 0.5) * pitch
        most = view.box.right - 1.5 - (len(xs) - n - 0.5) * pitch
        x = min(max((rightwards[n] + leftwards[n]) / 2, least), most)
        left, right = x - words.width / 2, x + words.width / 2
        knee = (min(max(target[0], left), right), y)
        leader = (target, knee, (left, y), (right, y))
        view.label(words, target, Spot((x, y - words.depth - 0.6), leader=leader))
