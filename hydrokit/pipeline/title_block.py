"""The frame, the title block of form 1 and the additional boxes of ГОСТ 2.104."""

import re
from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from hydrokit.pipeline.lettering import NARROWEST, Box, wrapped
from hydrokit.pipeline.paper import MAIN, PAPERS, THIN, Paper
from hydrokit.text import Text

_COLUMNS = (0, 7, 17, 40, 55, 65)  # of the left part, whose eleven rows are 5 mm high
_CHANGES = [
    Text("Rev.", "Изм."),
    Text("Sheet", "Лист"),
    Text("Doc. No.", "№ докум."),
    Text("Signed", "Подп."),
    Text("Date", "Дата"),
]
_ROLES = [
    Text("Drawn", "Разраб."),
    Text("Checked", "Пров."),
    Text("Process", "Т. контр."),
    Text("", ""),
    Text("Standards", "Н. контр."),
    Text("Approved", "Утв."),
]
_SIGNED = Text("Signed and dated", "Подп. и дата")
_MARGIN = [  # from the bottom up, with their heights
    (Text("Original No.", "Инв. № подл."), 25),
    (_SIGNED, 35),
    (Text("Replaces No.", "Взам. инв. №"), 25),
    (Text("Duplicate No.", "Инв. № дубл."), 25),
    (_SIGNED, 35),
]
_TITLE = re.compile(r"(Dr|Prof|Professor|Mr|Mrs|Ms|Доц|Доцент|Проф|Профессор)\b\.?")
_PATRONYMIC = re.compile(r"\w+(ич|вна|чна)")


class Stamp(NamedTuple):
    """What is filled in."""

    designation: Text
    name: Text
    subject: list[Text]  # in the box where a part's drawing has its material
    scales: list[Text]
    student: str
    supervisor: str
    university: str
    group: Text


def draw_frame(paper: Paper, stamp: Stamp) -> None:
    width, height = PAPERS[paper.size]
    right, bottom = width - 5, height - 5
    paper.frame(Box(20, 5, right, bottom))
    paper.frame(Box(20, 5, 90, 19))
    paper.write((55, 9.5), paper.plain(stamp.designation, 5).within(66), turn=180)
    edges = accumulate((-rise for _, rise in _MARGIN), initial=bottom)
    for (caption, rise), (low, high) in zip(_MARGIN, pairwise(edges), strict=True):
        paper.frame(Box(8, high, 13, low))
        paper.frame(Box(13, high, 20, low))
        paper.write((11.5, (low + high) / 2), paper.plain(caption, 2.5).within(rise - 2), turn=-90)
    for x, text in ((100, Text("Copied by", "Копировал")), (30, Text("Size {}", "Формат {}"))):
        paper.write((right - x, bottom + 3.6), paper.plain(text.format(paper.size), 2.5))
    _signatures(paper, right - 185, bottom - 55, stamp)
    _names(paper, right - 120, bottom - 55, stamp)


def _signatures(paper: Paper, left: float, top: float, stamp: Stamp) -> None:
    xs = [left + x for x in _COLUMNS]
    for row in range(11):
        y = top + 5 * row
        paper.line((left, y), (xs[-1], y), pen=MAIN if row in (0, 4, 5) else THIN)
    for x in xs[:-1]:
        paper.line((x, top), (x, top + (25 if x == xs[1] else 55)), pen=MAIN)
    for caption, (start, end) in zip(_CHANGES, pairwise(xs), strict=True):
        paper.cell(Box(start, top + 20, end, top + 25), caption, 2.5)
    people = [_signature(paper, name) for name in (stamp.student, stamp.supervisor, "", "", "", "")]
    for row, (role, name) in enumerate(zip(_ROLES, people, strict=True), 5):
        y = top + 5 * row
        paper.cell(Box(left, y, xs[2], y + 5), role, 2.5, left=True)
        paper.cell(Box(xs[2], y, xs[3], y + 5), name, 2.5 if _fits(paper, name) else 1.8, left=True)


def _signature(paper: Paper, name: str) -> str:
    """The whole name if its 23 mm will hold it; else the surname, with initials if they fit."""
    whole = paper.plain(name).text
    untitled = _TITLE.sub("", whole).replace(".", ". ").split()
    words = [word for word in untitled if word[0].isupper()]
    spelled_out = [word for word in words if not word.endswith(".")]
    if not spelled_out:
        return whole
    in_cyrillic = re.search("[А-Яа-я]", whole)
    is_last = not in_cyrillic or (len(words) == 3 and _PATRONYMIC.fullmatch(words[1]))
    surname = spelled_out[-1 if is_last else 0]
    initials = "".join(
        f"{w[0]}." for w in words if w != surname and (len(w) < 3 or w in spelled_out)
    )
    short = f"{surname} {initials}" if in_cyrillic else f"{initials} {surname}"
    return next((form for form in (whole, short) if _fits(paper, form)), surname)


def _fits(paper: Paper, name: str) -> bool:
    return NARROWEST * paper.plain(name, 2.5).width < 23 - 1.6


def _names(paper: Paper, left: float, top: float, stamp: Stamp) -> None:
    def box(x: float, y: float, width: float, height: float) -> Box:
        paper.frame(framed := Box(left + x, top + y, left + x + width, top + y + height))
        return framed

    paper.cell(box(0, 0, 120, 15), stamp.designation, 7)
    _paragraph(paper, box(0, 15, 70, 25), [stamp.name], (5, 3.5))
    _paragraph(paper, box(0, 40, 70, 15), stamp.subject, (2.5,))
    paper.cell(box(70, 15, 15, 5), Text("Stage", "Лит."), 2.5)
    paper.cell(box(85, 15, 17, 5), Text("Mass", "Масса"), 2.5)
    paper.cell(box(102, 15, 18, 5), Text("Scale", "Масштаб"), 2.5)
    stage = box(70, 20, 15, 15)
    for x in (stage.left + 5, stage.left + 10):
        paper.line((x, stage.top), (x, stage.bottom))
    paper.cell(stage, Text("", "У"), 2.5)  # учебный
    box(85, 20, 17, 15)
    _paragraph(paper, box(102, 20, 18, 15), stamp.scales, (2.5,))
    # The standard leaves a sheet's number out when it is the only one.
    paper.cell(box(70, 35, 20, 5), Text("Sheet", "Лист"), 2.5, left=True)
    paper.cell(box(90, 35, 30, 5), Text("Sheets 1", "Листов 1"), 2.5, left=True)
    owner: list[Text | str] = [stamp.university, stamp.group]
    _paragraph(paper, box(70, 40, 50, 15), owner, (3.5, 2.5, 1.8))


def _paragraph(
    paper: Paper, box: Box, texts: Sequence[Text | str], heights: tuple[float, ...]
) -> None:
    """Centred, in the largest lettering that fits. At worst, the first text is cut short."""
    room = (box.right - box.left - 1.6) / 0.8
    for height in heights:
        pitch = 1.55 * height
        most = int((box.bottom - box.top - 0.8) / pitch)
        first, *others = (wrapped(paper.plain(text).text, height, room) for text in texts)
        rest = [line for lines in others for line in lines][: most - bool(first)]
        if len(first) + sum(map(len, others)) <= most:
            break
    kept = max(most - len(rest) - 1, 0)
    lines = [*first[:kept], *filter(None, [" ".join(first[kept:])]), *rest]
    for n, line in enumerate(lines):
        y = box.middle[1] + (n - len(lines) / 2) * pitch
        paper.cell(Box(box.left, y, box.right, y + pitch), line, height)
