"""A lab's report as a PDF: aim, scheme, journal, a sample calculation, curves and conclusion."""

from collections.abc import Mapping
from typing import Any

from hydrokit.documents.calculation import GIVENS_HEAD, symbol, write_step
from hydrokit.documents.charts import charts
from hydrokit.documents.document import COURSE, Document
from hydrokit.documents.title_page import Author, TitlePage
from hydrokit.rig.drawing import setup_scheme
from hydrokit.rig.instruments import CHARTS
from hydrokit.rig.lab_words import ABOUT, RIG
from hydrokit.rig.plots import plot_charts, plot_results
from hydrokit.rig.report import Table, reading_tables, result_tables
from hydrokit.rig.setups import LABS, SETUPS, column_names
from hydrokit.selfcheck.sheet import Entry
from hydrokit.text import Text
from hydrokit.typeset import joined
from hydrokit.worked.line import Workings

STANDARD = Text(
    "The readings are those of the variant's standard journal, not of the student's own experiment",
    "Показания взяты из стандартного журнала варианта, а не из собственного эксперимента",
)

_KIND = Text("Report on lab {}", "Отчёт по лабораторной работе № {}")
_AIM, _RIG = Text("Aim", "Цель работы"), Text("The rig", "Экспериментальная установка")
_METHOD = Text(
    "The work follows the course [1]. Acceptance tests of such pumps are governed by [2].",
    "Работа выполнена по указаниям практикума [1]. Приёмочные испытания таких насосов "
    "регламентирует стандарт [2].",
)
_SCHEME = Text("The rig: {}", "Схема установки: {}")
_SEE_RIG = Text(
    "The rig is shown in {}, and its constants in Table {}. {}",
    "Установка показана на {}, её постоянные приведены в таблице {}. {}",
)
_CONSTANTS = Text("Constants of the rig and of the calculation", "Постоянные установки и расчёта")
_SEE_CHARTS = Text(
    "The weir and the motors are calibrated as in Figure {}.",
    "Тарировочные кривые водослива и двигателей приведены на рисунке {}.",
)
_JOURNAL = Text("The journal", "Журнал наблюдений")
_SEE_JOURNAL = Text("{}; they are in {}.", "{}; они приведены в {}.")
_SAMPLE = Text("A sample calculation", "Пример расчёта")
_SAMPLE_RUN = Text(
    "What changes from run to run is worked out for {}.",
    "Величины, которые меняются от опыта к опыту, рассчитаны для {}.",
)
_RUN = Text("run {} of Table {}", "опыта {} таблицы {}")
_RESULTS = Text("Results", "Результаты")
_SEE_RESULTS = Text("The results are in {}.", "Результаты обработки сведены в {}.")
_SEE_CURVES = Text(
    "The curves are in {}. Bars, where there are any, show the instruments' uncertainty.",
    "Графики приведены на {}. Планки, если они есть, показывают погрешность приборов.",
)
_TABLES = Text("Table {}", "таблице {}"), Text("Tables {}–{}", "таблицах {}–{}")
_FIGURES = Text("Figure {}", "рисунке {}"), Text("Figures {}–{}", "рисунках {}–{}")
_STANDARD_ON_TESTS = Text(
    "ISO 9906. Rotodynamic pumps. Hydraulic performance acceptance tests.",
    "ГОСТ 6134-2007 (ИСО 9906:1999). Насосы динамические. Методы испытаний.",
)


def sample_row(lab: str, givens: Mapping[str, Any]) -> int:
    """A run from the middle of the journal, counted from its end."""
    return (min(_run_counts(lab, givens), default=1) + 1) // 2


def _run_counts(lab: str, givens: Mapping[str, Any]) -> list[int]:
    levels = (column_names(lab, setup)["h_w"] for setup in LABS[lab])
    return [len(givens[name]) for name in levels if name in givens]


def report_pdf(
    lab: str,
    entry: Entry,
    known: Mapping[str, Any],
    workings: Workings,
    *,
    source: Text,
    conclusion: str,
    lang: str,
    author: Author,
    title_page: TitlePage,
) -> bytes:
    """`known` holds the journal's givens and the student's answers; `source` says whence."""
    document, about = Document(lang, continuous=True), ABOUT[lab]
    document.section(_AIM)
    document.paragraph(about.aim)
    document.paragraph(_METHOD)
    _rig(document, lab, entry, known)

    document.section(_JOURNAL)
    journal, first = reading_tables(lab, known, lang), document.next_table
    document.paragraph(_SEE_JOURNAL.format(source, _span(_TABLES, first, len(journal))))
    _tables(document, journal)

    document.section(_SAMPLE)
    sample = sample_row(lab, known)
    counts = enumerate(_run_counts(lab, known), first)
    runs = [_RUN.format(count - sample + 1, table).get(lang) for table, count in counts]
    document.paragraph(_SAMPLE_RUN.format(Text(" and ", " и ").get(lang).join(runs)))
    for task, (title, purpose) in zip(entry.tasks, about.steps, strict=False):
        document.subsection(title)
        document.paragraph(purpose)
        write_step(document, task.parts, workings.get(task.id, ()), known, sample)

    _results(document, lab, entry, known)
    document.conclusion(conclusion)
    document.sources([COURSE.format(about.title), _STANDARD_ON_TESTS])
    titles = [about.title.get(lang), author.variant_name(lang)]
    return document.pdf(_KIND.format(lab[3:]), titles, author, title_page)


def _rig(document: Document, lab: str, entry: Entry, known: Mapping[str, Any]) -> None:
    lang = document.lang
    document.section(_RIG)
    figures = _span(_FIGURES, document.next_figure, len(LABS[lab]))
    document.paragraph(_SEE_RIG.format(figures, document.next_table, RIG))
    for setup in LABS[lab]:
        name = Text(*(words[0].lower() + words[1:] for words in SETUPS[setup].title))
        document.figure(_SCHEME.format(name), setup_scheme(setup).svg())
    rows = [
        (given.label, symbol(document, given.name), joined(given.spell(known[given.name], lang)))
        for given in entry.givens
        if isinstance(known.get(given.name), int | float) and given.name != "rig"
    ]
    document.table(_CONSTANTS, [GIVENS_HEAD, *rows], "Lcc")
    for title, svg in charts(lambda: plot_charts({**CHARTS, **known}), lang):
        document.paragraph(_SEE_CHARTS.format(document.next_figure))
        document.figure(title, svg)


def _results(document: Document, lab: str, entry: Entry, known: Mapping[str, Any]) -> None:
    document.section(_RESULTS)
    tables = result_tables(lab, entry, known, document.lang, lambda name: symbol(document, name))
    if not tables:
        document.paragraph(document.gap())
        return
    document.paragraph(_SEE_RESULTS.format(_span(_TABLES, document.next_table, len(tables))))
    _tables(document, tables)
    if curves := charts(lambda: plot_results(lab, known), document.lang):
        document.paragraph(_SEE_CURVES.format(_span(_FIGURES, document.next_figure, len(curves))))
    for title, svg in curves:
        document.figure(title, svg)


def _tables(document: Document, tables: list[Table]) -> None:
    for title, (head, *rows) in tables:
        is_numbered = rows[0][0] == "1"
        cells = [[Text(cell, cell) for cell in row] for row in (head, *rows)]
        document.table(title, cells, "c" + "C" * (len(head) - 1) if is_numbered else "Lccc")


def _span(forms: tuple[Text, Text], first: int, count: int) -> Text:
    return forms[count > 1].format(first, first + count - 1)
