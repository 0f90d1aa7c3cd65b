"""The explanatory note and the sheet as PDFs."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from hydrokit.documents.calculation import GIVENS_HEAD, spell, symbol, write_step
from hydrokit.documents.document import COURSE, Document
from hydrokit.documents.title_page import Author, TitlePage
from hydrokit.pipeline import findings, method
from hydrokit.pipeline.formulas import completed
from hydrokit.pipeline.paper import PAPERS
from hydrokit.pipeline.purposes import SYSTEMS, purpose_of
from hydrokit.pipeline.scheme import intake_scheme
from hydrokit.pipeline.sections import TITLES, Work
from hydrokit.pipeline.sheet import TASK, sheet_svg
from hydrokit.selfcheck.head_lines import HeadLines
from hydrokit.selfcheck.parts import Choice, Number, Whole, YesNo
from hydrokit.selfcheck.reply import read_result
from hydrokit.selfcheck.sheet import BUILT_IN, Entry, Sheet
from hydrokit.text import Text, language
from hydrokit.typeset import Code, call, drawing, joined, pdf
from hydrokit.worked.line import Workings

KIND = Text("Hydraulics: calculation and drawing", "Расчётно-графическая работа")
_NOTE = Text("Explanatory note", "Пояснительная записка")
_TASK_SECTION = Text("The task", "Задание и исходные данные")
_SEE_SCHEME = Text("{} (Figure {}).", "{} (рисунок {}).")
_SCHEME = Text(
    "The scheme of the pipeline, with its sections numbered",
    "Схема трубопровода с номерами расчётных сечений",
)
_TO_DO = Text(
    "The pipeline is to be calculated, and its energy and piezometric lines drawn [1, 2]. The "
    "givens are in Table {}.",
    "Требуется выполнить гидравлический расчёт трубопровода и построить напорную и "
    "пьезометрическую линии [1, 2]. Исходные данные приведены в таблице {}.",
)
_GIVENS = Text("Givens", "Исходные данные")
_CALCULATION = Text("Calculation", "Гидравлический расчёт")
_RESULTS = Text("Results", "Результаты расчёта")
_SEE_RESULTS = Text(
    "Table {} gathers the results. The lines of head are drawn in Appendix A.",
    "Результаты сведены в таблицу {}. Линии напоров построены на чертеже (приложение А).",
)
_DRAWING = Text("Appendix A. The drawing", "Приложение А. Чертёж")
_SOURCES = [
    COURSE.format(Text("The pipeline assignment", "Напорный трубопровод")),
    Text(
        "Hydraulic calculation of a pressure pipeline: the manual of the assignment (in Russian).",
        "Гидравлический расчёт напорного трубопровода : методические указания к "
        "расчётно-графической работе.",
    ),
    Text(
        "A. D. Altshul. Hydraulic resistances. Nedra, Moscow, 1982 (in Russian).",
        "Альтшуль, А. Д. Гидравлические сопротивления / А. Д. Альтшуль. — Москва : Недра, 1982.",
    ),
]


@cache
def entry_for(task: str) -> Entry:
    """The names, units and labels of a task's givens and results."""
    entries = Sheet.load(BUILT_IN / "pipeline.json").entries
    return next(entry for entry in entries if entry.id == f"pipeline.{task}")


def sheet_pdf(values: Mapping[str, Any], *, paper: str = "A3", **details: Any) -> bytes:
    """The sheet alone, as a PDF of one page. The arguments are those of `sheet_svg`."""
    return page_of(sheet_svg(values, paper=paper, **details), paper)


def page_of(svg: str, paper: str) -> bytes:
    free = {"width": Code("auto"), "height": Code("auto"), "margin": Code("0mm")}
    return pdf(call("page", drawing(svg, PAPERS[paper][0]), **free), lang="en")


def note_pdf(
    values: Mapping[str, Any],
    *,
    conclusion: str = "",
    lang: str | None = None,
    paper: str = "A3",
    student: str = "",
    group: str = "",
    variant: int | None = None,
    entry: Entry | None = None,
    workings: Workings | None = None,
    title_page: TitlePage | None = None,
) -> bytes:
    """The whole note, with the sheet as its last page. Missing results are marked as gaps.

    `entry` is the problem as it was set, if not as it is today. `workings` are the lines of the
    student's own code; without them the formulas are the manual's.
    """
    note = Note(values, lang or language(), entry, workings or {})
    return note.pdf(conclusion, Author(student, group, variant), title_page or TitlePage(), paper)[
        0
    ]


class Note:
    def __init__(
        self, values: Mapping[str, Any], lang: str, entry: Entry | None, workings: Workings
    ) -> None:
        self._work, self._lang = Work(values), lang
        self._entry = entry = entry or entry_for(self._work.task)
        self.known = {g.name: values[g.name] for g in entry.givens if self._work.has(g.name)}
        for task in entry.tasks:
            self.known |= task.answers(read_result(values, task.units))
        self.borrowed: list[str] = []  # the answers whose formula is the manual's
        self._lines = {}
        for task in entry.tasks:
            own = workings.get(task.id, ())
            self._lines[task.id], borrowed = completed(entry, task, own, self.known, lang)
            self.borrowed += borrowed

    def pdf(
        self, conclusion: str, author: Author, page: TitlePage, paper: str
    ) -> tuple[bytes, str]:
        """And the sheet in it, as SVG."""
        document, lang, task = Document(self._lang), self._lang, self._work.task
        signed: dict[str, Any] = {"student": author.name, "group": author.group}
        signed |= {"supervisor": page.supervisor, "university": page.university}
        svg = sheet_svg(self._work.values, lang=lang, paper=paper, variant=author.variant, **signed)
        self._task(document)
        self._calculation(document)
        self._results(document)
        document.conclusion(conclusion)
        document.sources(_SOURCES)
        document.sheet(_DRAWING, svg, PAPERS[paper])
        which = filter(None, (TASK.format(task).get(lang), author.variant_name(lang)))
        titles = [TITLES[task].get(lang), _NOTE.get(lang), ". ".join(which)]
        return document.pdf(KIND, titles, author, page), svg

    def _task(self, document: Document) -> None:
        task = self._work.task
        document.section(_TASK_SECTION)
        document.paragraph(_SEE_SCHEME.format(SYSTEMS[task], document.next_figure))
        document.figure(_SCHEME, intake_scheme(task, self._lang).svg())
        document.paragraph(_TO_DO.format(document.next_table))
        rows = [
            (g.label, symbol(document, g.name), joined(g.spell(self.known[g.name], self._lang)))
            for g in self._entry.givens
            if g.name in self.known
        ]
        document.table(_GIVENS, [GIVENS_HEAD, *rows], "Lcc")

    def _calculation(self, document: Document) -> None:
        document.section(_CALCULATION)
        document.paragraph(method.CONVENTIONS)
        for task in self._entry.tasks:
            title, purpose = purpose_of(task)
            document.subsection(title)
            if purpose:
                document.paragraph(purpose)
            parts = [part for part in task.parts if not isinstance(part, HeadLines)]
            write_step(document, parts, self._lines[task.id], self.known)
            findings.write(document, task, self._work, self.known)

    def _results(self, document: Document) -> None:
        document.section(_RESULTS)
        document.paragraph(_SEE_RESULTS.format(document.next_table))
        rows = [
            (
                part.label,
                symbol(document, part.name) if isinstance(part, Number | Whole) else "—",
                joined(spell(document, part, self.known[part.name]))
                if part.name in self.known
                else document.gap(),
            )
            for task in self._entry.tasks
            for part in task.parts
            if not isinstance(part, HeadLines | Choice | YesNo)
        ]
        document.table(_RESULTS, [GIVENS_HEAD, *rows], "Lcc")
