"""The schemes of tasks A and B. Ringed numbers are the sections of the head lines."""

import re
from typing import Any

from hydrokit.schematic import Point, Scheme
from hydrokit.worked.subscripts import in_russian

_PUMP, _CANAL, _WELL, _TANK = (470, 245), 300, 330, 75


def intake_scheme(task: str, lang: str = "en") -> Scheme:
    """In Russian the subscripts are those of the note's formulas."""
    scheme = _InRussian(870, 450) if lang == "ru" else Scheme(870, 450)
    (_gravity_intake if task == "A" else _siphon_intake)(scheme)
    return scheme


class _InRussian(Scheme):
    def label(self, at: Point, text: str, *others: Any, **named: Any) -> None:
        text = re.sub(r"(\w)_(\w+)", lambda name: f"{name[1]}_{in_russian(*name.groups())}", text)
        super().label(at, text, *others, **named)


def _from_the_well(s: Scheme, first: int, closed: bool) -> None:
    """What both tasks share: the well, the pump and two tanks. `first` is the well's section."""
    s.basin((30, 280), 110, 125, level=_CANAL, banks=(15, 20))
    s.basin((275, 280), 135, 125, level=_WELL, banks=(20, 20))
    for x, level, name in ((610, _TANK, "III"), (710, 120, "IV")):
        s.tank((x, 40), 100, 150, level=level)
        s.label((x + 60, 176), name)
    s.label((48, 388), "I")
    s.label((335, 392), "II")
    s.pipe((365, 372), (365, 245), (560, 245), (560, 135), (612, 135), arrows=[2])
    s.strainer((365, 375))
    s.pump(_PUMP)
    s.pipe((707, 150), (713 if closed else 738, 150))
    s.leader((711, 153), (735, 215), "d_out")
    s.label((405, 245), "l_s, d_s" if closed else "l_s, d", "down", gap=9)
    s.label((560, 205), "l_d, d_d", "left", gap=10)
    s.axis(_PUMP, (690, 245))
    s.dimension((410, _WELL), (650, 245), "h_s", x=650)
    s.dimension((560, 245), (610, _TANK), "", x=590)
    s.label((590, 218), "h_d", "right")
    s.dimension((710, _TANK), (810, 120), "h_3", x=828)
    s.dimension((140, _CANAL), (275, _WELL), "h_act", x=205)
    if closed:
        s.line((610, 40), (810, 40), width=2.2)
        s.label((648, 56), "h_man")
    sections = [
        ((335, _WELL), (335, 298)),
        ((365, 355), (440, 365)),
        ((443, 245), (425, 205)),
        ((497, 245), (515, 280)),
        ((606, 135), (560, 100)),
        ((640, _TANK), (640, 105)),
    ]
    for number, (target, at) in enumerate(sections, first):
        s.callout(target, at, number)
    s.callout((60, _CANAL), (45, 255), 0)


def _gravity_intake(s: Scheme) -> None:
    _from_the_well(s, 3, closed=False)
    s.pipe((100, 372), (295, 372), arrows=[0])
    s.strainer((100, 372))
    s.label((205, 372), "l, d", "down", gap=10)
    s.callout((118, 372), (160, 428), 1)
    s.callout((290, 372), (245, 428), 2)


def _siphon_intake(s: Scheme) -> None:
    _from_the_well(s, 4, closed=True)
    s.pipe((98, 372), (98, 195), (303, 195), (303, 375), arrows=[1])
    s.strainer((98, 375))
    s.label((235, 195), "l, d", "up", gap=10)
    s.label((98, 235), "l_1", "left", gap=10)
    s.dimension((140, _CANAL), (170, 195), "h_0", x=170)
    s.callout((98, 355), (55, 345), 1)
    s.callout((118, 195), (118, 155), 2)
    s.callout((303, 370), (240, 385), 3)
