"""The engineering sheet: a frame, three views, the table of heads and a title block."""

from collections.abc import Mapping
from typing import Any

from hydrokit.pipeline.paper import Box, Paper
from hydrokit.pipeline.sections import TABLE_HEAD, TITLES, Work
from hydrokit.pipeline.views import Profile, draw_detail
from hydrokit.text import Text, language

TASK = Text("Task {}", "Задание {}")
VARIANT = Text("Variant {}", "Вариант {}")
PRACTICE = Text("Practice numbers", "Тренировочные данные")
STUDENT, GROUP = Text("Student", "Выполнил(а)"), Text("Group", "Группа")
CHECKED = Text("Checked by", "Проверил(а)")
_HEADS = Text("Heads above the canal's surface, m", "Напоры над уровнем воды в канале, м")
_SUBJECT = Text("Energy and piezometric lines", "Напорная и пьезометрическая линии")
_LEGEND = (
    Text("energy line", "напорная линия"),
    Text("piezometric line", "пьезометрическая линия"),
)
_DUTY = Text("Q = {} l/s; useful power {} kW", "Q = {} л/с; полезная мощность {} кВт")
_NOTES = [
    Text(
        "Lengths and heads are in m, bores (Ø) in mm.", "Длины и напоры — в м, диаметры (Ø) — в мм."
    ),
    Text("Pipes are unrolled along their length.", "Трубы развёрнуты по длине."),
    Text("Tanks, bores and bends are not to scale.", "Ёмкости, диаметры и повороты — условно."),
    Text("The scales hold when printed at 100 %.", "Масштабы верны при печати в размере 100 %."),
    Text("* Too great to be drawn to scale.", "* Показано не в масштабе."),
    Text("? Not computed yet.", "? Ещё не вычислено."),
]

_FRAME = Box(100, 36, 2340, 1644)
_COLUMN, _FLOOR, _DIVIDE, _BLOCK = 1730, 1010, 1400, 1494  # the lines that part the sheet


def variant_name(variant: int | None) -> Text:
    if variant is None:
        return Text("", "")
    return VARIANT.format(variant) if variant else PRACTICE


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
    left, top, right, bottom = _FRAME
    profile, table = Box(left, top, _COLUMN, _FLOOR), Box(_COLUMN, top, right, _FLOOR)
    before, after = Box(left, _FLOOR, _DIVIDE, bottom), Box(_DIVIDE, _FLOOR, right, _BLOCK)
    sheet.frame(_FRAME, 4)
    for box in (profile, table, before, after):
        sheet.frame(box, 1.2)
    Profile(sheet, work, profile).draw()
    draw_detail(sheet, work, before, before_pump=True)
    draw_detail(sheet, work, after, before_pump=False)
    _table_and_notes(sheet, work, table)
    _title_block(
        sheet, work, Box(_DIVIDE, _BLOCK, right, bottom), (student, group, supervisor), variant
    )
    sheet.words((_DIVIDE, bottom + 18), university, room=right - _DIVIDE)
    return sheet.svg()


def _table_and_notes(sheet: Paper, work: Work, box: Box) -> None:
    sheet.words((box.left + 20, box.top + 28), _HEADS, size=26)
    columns = [(24, "middle", 0), (50, "start", 0), (474, "end", 100), (598, "end", 120)]
    y = box.top + 60
    for row in [[name.get(sheet.lang) for name in TABLE_HEAD], *work.table(sheet.lang)]:
        sheet.line((box.left, y), (box.right, y), width=0.9)
        for cell, (x, anchor, room) in zip(row, columns, strict=True):
            sheet.words((box.left + x, y + 22), cell, anchor, room=room)
        y += 44
    sheet.line((box.left, y), (box.right, y), width=0.9)
    left = box.left + 20
    sheet.head_lines(*([(left, y + dy), (left + 80, y + dy)] for dy in (50, 90)))
    for row_y, name in zip((y + 50, y + 90), _LEGEND, strict=True):
        sheet.words((left + 96, row_y), name)
    duty = _DUTY.format(work.spell("Q", sheet.lang), work.spell("N_u", sheet.lang))
    for n, note in enumerate([duty, *_NOTES]):
        sheet.words((left, y + 150 + 38 * n), note)


def _title_block(
    sheet: Paper, work: Work, box: Box, author: tuple[str, str, str], variant: int | None
) -> None:
    sheet.frame(box, 4)
    height, names, title = (box.bottom - box.top) / 3, box.left + 135, box.left + 460
    for n, (role, name) in enumerate(zip((STUDENT, GROUP, CHECKED), author, strict=True)):
        y = box.top + n * height
        sheet.frame(Box(box.left, y, names, y + height), 1.2)
        sheet.frame(Box(names, y, title, y + height), 1.2)
        sheet.words((box.left + 10, y + height / 2), role, size=20)
        sheet.words((names + 10, y + height / 2), name, room=title - names - 20)
    middle, y = (title + box.right) / 2, box.bottom - height
    sheet.words((middle, box.top + 32), TITLES[work.task], "middle", 23)
    sheet.words((middle, box.top + 68), _SUBJECT, "middle")
    edges = (title, title + 135, box.right - 70, box.right)
    cells = (TASK.format(work.task), variant_name(variant), Text(sheet.size, sheet.size))
    for left, right, cell in zip(edges, edges[1:], cells, strict=False):
        sheet.frame(Box(left, y, right, box.bottom), 1.2)
        sheet.words(((left + right) / 2, y + height / 2), cell, "middle")
