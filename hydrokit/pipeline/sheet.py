"""The engineering sheet: four views, the table of heads, notes and the title block."""

from collections.abc import Mapping
from itertools import accumulate, pairwise
from typing import Any, NamedTuple

from hydrokit.documents.title_page import PRACTICE, VARIANT
from hydrokit.pipeline.head_lines import draw_detail
from hydrokit.pipeline.lettering import Box, wrapped
from hydrokit.pipeline.paper import ENERGY_LINE, IDEAL_LINE, MAIN, PIEZOMETRIC_LINE, THIN, Paper
from hydrokit.pipeline.profile import OFF_SCALE, draw_intake, draw_profile
from hydrokit.pipeline.sections import GAP, TABLE_HEAD, TITLES, Work, to_millimetres
from hydrokit.pipeline.title_block import Stamp, draw_frame
from hydrokit.text import Text, format_number, language

TASK = Text("Task {}", "Задание {}")
_HEADS = Text("Heads above the canal's surface, m", "Напоры над уровнем воды в канале, м")
_CAUSE = Text("On the way", "На участке")
_SUBJECT = Text("Energy and piezometric lines", "Напорная и пьезометрическая линии")
_LEGEND = {
    ENERGY_LINE: Text("energy line", "напорная линия"),
    PIEZOMETRIC_LINE: Text("piezometric line", "пьезометрическая линия"),
    IDEAL_LINE: Text("ideal liquid", "идеальная жидкость"),
}
_DUTY = Text("Flow {} l/s; useful power {} kW.", "Расход {} л/с; полезная мощность {} кВт.")
_PUMP = Text("Pump {}, impeller {} %.", "Насос {}, колесо {} %.")
_TOO_HIGH = Text(
    "To avoid cavitation, lower the pump by {} m.",
    "Во избежание кавитации насос опустить на {} м.",
)
_NOTES = [
    Text(
        "Lengths and heads are in m, bores (Ø) in mm. The scales hold when printed at 100 %.",
        "Длины и напоры в м, диаметры (Ø) в мм. Масштабы верны при печати в размере 100 %.",
    ),
    Text(
        "Pipes are unrolled along their length. Tanks, bores and bends are not to scale.",
        "Трубы развёрнуты по длине. Ёмкости, диаметры и повороты показаны условно.",
    ),
    Text(
        "The outlets are drowned, so the piezometric line ends (at a dot) on the receiving level "
        "plus its gauge pressure head, and not at the outlet's centre.",
        "Выпуски затоплены, поэтому пьезометрическая линия приходит не в центр выходного сечения, "
        "а на приёмный уровень с учётом избыточного давления (отмечено точкой).",
    ),
]
_SIGNS = {  # each is explained only if it stands on the sheet
    OFF_SCALE: Text("* Not drawn to scale.", "* Размер показан не в масштабе."),
    GAP: Text("? Not computed yet.", "? Ещё не вычислено."),
}


class Layout(NamedTuple):
    profile: Box
    intake: Box
    before_pump: Box
    after_pump: Box
    table: Box
    notes: Box


_LAYOUTS = {
    "A3": Layout(
        Box(20, 5, 265, 158), Box(265, 5, 415, 120), Box(20, 158, 230, 230), Box(20, 230, 230, 291),
        Box(265, 120, 415, 190), Box(232, 192, 413, 236),
    ),
    "A4": Layout(
        Box(20, 5, 205, 104), Box(20, 103, 105, 169), Box(20, 167, 136, 211),
        Box(136, 167, 205, 211), Box(105, 107, 205, 165), Box(22, 210, 203, 236),
    ),
}  # fmt: skip


def sheet_svg(
    values: Mapping[str, Any],
    *,
    lang: str | None = None,
    paper: str = "A3",
    student: str = "",
    group: str = "",
    variant: int | None = None,
    supervisor: str = "",
    university: str = "",
) -> str:
    """The sheet of task A or B as an SVG document, sized in millimetres.

    `values` holds the givens and whatever results there are, under their names in code. They are
    drawn as they are, right or wrong; a missing result is shown by a question mark.
    """
    work, sheet = Work(values), Paper(paper, lang or language())
    layout = _LAYOUTS[paper]
    across, up = draw_profile(sheet, work, layout.profile).scales
    draw_intake(sheet, work, layout.intake)
    draw_detail(sheet, work, layout.before_pump, before_pump=True)
    draw_detail(sheet, work, layout.after_pump, before_pump=False)
    _table(sheet, work, layout.table)
    _notes(sheet, work, layout.notes)
    number = work.task if variant is None else f"{work.task}.{variant:02}"
    which = TASK.format(work.task)
    if variant is not None:
        numbers = VARIANT.format(variant) if variant else PRACTICE
        which = Text("{}. {}", "{}. {}").format(which, numbers)
    stamp = Stamp(
        designation=Text("Pipeline {}", "РГР {}").format(number),
        name=TITLES[work.task],
        subject=[_SUBJECT, which],
        scales=[Text("H 1:{}", "Г 1:{}").format(across), Text("V 1:{}", "В 1:{}").format(up)],
        student=student,
        supervisor=supervisor,
        university=university,
        group=Text("Group {}", "Группа {}").format(group) if str(group).strip() else Text("", ""),
    )
    draw_frame(sheet, stamp)
    return sheet.svg()


def _table(sheet: Paper, work: Work, box: Box) -> None:
    top = box.top + 8 * sheet.unit
    sheet.cell(box._replace(bottom=top), _HEADS, sheet.large)
    head = [*(name.get(sheet.lang) for name in TABLE_HEAD), "v²/2g", _CAUSE.get(sheet.lang)]
    rows = [head]
    for n, (row, section) in enumerate(zip(work.table(sheet.lang), work.sections, strict=True)):
        gap = to_millimetres(work.lines[0][n] - work.lines[1][n], sheet.lang) if work.lines else GAP
        rows.append([*row, gap, section.loss.get(sheet.lang)])
    shares = (0.05, 0.39, 0.11, 0.15, 0.09, 0.21)
    xs = list(accumulate((share * (box.right - box.left) for share in shares), initial=box.left))
    pitch = (box.bottom - top) / len(rows)
    for n, row in enumerate(rows):
        y = top + n * pitch
        sheet.line((box.left, y), (box.right, y), pen=MAIN if n < 2 else THIN)
        for column, (text, (left, right)) in enumerate(zip(row, pairwise(xs), strict=True)):
            sheet.cell(Box(left, y, right, y + pitch), text, left=bool(n) and column in (1, 5))
    for left, right in pairwise(xs):
        sheet.frame(Box(left, top, right, box.bottom))


def _notes(sheet: Paper, work: Work, box: Box) -> None:
    pitch, room = 1.8 * sheet.small, box.right - box.left
    y = box.top + pitch
    for n, (pen, name) in enumerate(_LEGEND.items() if work.lines else ()):
        x, level = box.left + n * room / 3, y - sheet.small / 2
        sheet.line((x, level), (x + 15, level), pen=pen)
        sheet.write((x + 17, y), sheet.plain(name).within(room / 3 - 19), "start")
    duty = _DUTY.format(work.spell("Q", sheet.lang), work.spell("N_u", sheet.lang))
    shown = [*sheet.written, duty.en]
    signs = [words for sign, words in _SIGNS.items() if any(sign in text for text in shown)]
    items = [[duty, *_about_the_pump(work)], *([note] for note in _NOTES), signs]
    y += pitch / 3
    for n, sentences in enumerate(filter(None, items), 1):
        text = " ".join([f"{n}.", *(sentence.get(sheet.lang) for sentence in sentences)])
        for line in wrapped(text, sheet.small, room):
            y += pitch
            sheet.write((box.left, y), sheet.plain(line).within(room), "start")


def _about_the_pump(work: Work) -> list[Text]:
    sentences = []
    match work.values.get("pump"):
        case [str(model), int(trim) | float(trim), *_]:
            sentences.append(_PUMP.format(model[:30], format_number(trim, "en")))
    if work.get("dh_s") < 0:
        sentences.append(_TOO_HIGH.format(round(-work.get("dh_s"), 2)))
    return sentences
