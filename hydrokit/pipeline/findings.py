"""What follows a step's formulas in the note: a verdict, the table of heads, the pump's chart."""

from collections.abc import Mapping
from typing import Any

from hydrokit.documents.charts import charts
from hydrokit.documents.document import Document
from hydrokit.iso_pumps import iso_pump
from hydrokit.pipeline.sections import TABLE_HEAD, Work, to_millimetres
from hydrokit.selfcheck.sheet import Task
from hydrokit.text import Text

_VERDICTS = {  # by task, for a margin that is negative and for one that is not
    "A": (
        Text("The pump stands too high.", "Насос установлен выше допустимого."),
        Text("The given height of the pump is allowed.", "Заданная высота насоса допустима."),
    ),
    "B": (
        Text("The crest is too high for the siphon.", "Гребень сифона выше допустимого."),
        Text("The siphon will work.", "Сифон работоспособен."),
    ),
}
_HEADS = Text("Heads above the canal's surface, m", "Напоры над уровнем воды в канале, м")
_SEE_HEADS = Text("Table {} gives the heads.", "Напоры в сечениях приведены в таблице {}.")
_NO_HEADS = Text("Heads at the sections: ", "Напоры в сечениях: ")
_CLOSURE = Text(
    "The energy line ends at {} m. The level of tank III, with its gauge pressure head if any, "
    "is {} m. The difference is {} m.",
    "Напорная линия приходит на отметку {} м. Уровень в резервуаре III с учётом избыточного "
    "давления, если оно есть, равен {} м. Невязка {} м.",
)
_CHART = Text("The curves of the pump and the system", "Характеристики насоса и сети")
_SEE_CHART = Text("Figure {} shows both curves.", "Обе характеристики показаны на рисунке {}.")
_DESIGN_POINT = Text("design duty", "расчётная точка")


def write(document: Document, task: Task, work: Work, known: Mapping[str, Any]) -> None:
    if "h_spare" in task.units and "h_spare" in known:
        document.paragraph(_VERDICTS[work.task][known["h_spare"] >= 0])
    if "heads" in task.units:
        _heads(document, work)
    if "Q_A" in task.units and known.keys() >= {"pump", "k_net", "H"}:
        for _, svg in charts(lambda: _draw_duty(known), document.lang):
            document.paragraph(_SEE_CHART.format(document.next_figure))
            document.figure(_CHART, svg)


def _heads(document: Document, work: Work) -> None:
    lang = document.lang
    if not work.lines:
        document.paragraph(_NO_HEADS, " ", document.gap(), ".")
        return
    document.paragraph(_SEE_HEADS.format(document.next_table))
    document.table(_HEADS, [TABLE_HEAD, *work.table(lang)], "cLcc")
    if work.has("h_act") and work.has("h_s"):
        end = work.lines[0][-1]
        level = work.get("h_s") + work.get("h_d") + work.get("h_man") - work.get("h_act")
        document.paragraph(
            _CLOSURE.format(*(to_millimetres(head, lang) for head in (end, level, end - level)))
        )


def _draw_duty(known: Mapping[str, Any]) -> None:
    """The system's curve and the points are the student's, so a wrong point lies off a curve."""
    from hydrokit.plots import pump_chart as chart

    pump, flow = iso_pump(*known["pump"][:2]), known["Q"] / 1000

    def system(at: float) -> float:
        return float(known["H"] + known["k_net"] * (at**2 - flow**2))

    axes = chart.draw_pump(chart.head_chart(), pump, chart.PUMP, points=True)
    reach = 1.05 * pump.flow_range[1]
    chart.draw_system(axes, system, reach, chart.SYSTEM)
    chart.mark_point(axes, flow, known["H"], marker="s", mfc="white")
    axes.lines[-1].set_label(str(_DESIGN_POINT))
    if "Q_A" in known:
        chart.mark_point(axes, known["Q_A"] / 1000, system(known["Q_A"] / 1000), "A")
    axes.set_xlim(left=0)
    axes.legend()
