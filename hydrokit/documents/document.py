"""A document that is written from top to bottom, and numbers its own parts."""

import re
from collections.abc import Sequence
from pathlib import Path

from hydrokit.documents.title_page import LONGEST_FIELD, Author, TitlePage
from hydrokit.text import LANGUAGES, Text
from hydrokit.typeset import Code, call, displayed, drawing, inline, joined, markdown, pdf
from hydrokit.worked.printing import Printer

NOT_DONE = Text("not done", "не выполнено")
UNFINISHED = Text("Unfinished: the gaps are marked.", "Работа не закончена: пропуски отмечены.")
CONCLUSION = Text("Conclusion", "Заключение")
SOURCES = Text("References", "Список использованных источников")
COURSE = Text(
    "Pumps and pipelines: a JupyterLab workbook on hydraulics. Chapter “{}”.",
    "Насосы и трубопроводы : электронный практикум по гидравлике. Раздел «{}».",
)
_TABLE, _FIGURE = Text("Table {}. ", "Таблица {} — "), Text("Figure {}. ", "Рисунок {} — ")
_BEFORE_A_NUMBER = re.compile(r"((?:таблиц|рисун|Table|Figure)\w*(?= \d)|\w(?= \[\d)) ")
_CONTINUED = Text("Table {}, continued", "Продолжение таблицы {}")


class Document:
    """A `Text` or a string given to it is Markdown; the title page's fields are plain text."""

    def __init__(self, lang: str, continuous: bool = False) -> None:
        """Unless it is `continuous`, each section of a Russian document begins a page."""
        if lang not in LANGUAGES:
            raise ValueError(f"lang must be {' or '.join(LANGUAGES)}; got {lang!r}")
        self.lang, self.printer = lang, Printer(lang, latex=True)
        self.next_table = self.next_figure = 1
        self._section = self._formulas = 0
        self._body: list[Code] = []
        self._said: set[str] = set()
        self._has_gaps, self._continuous = False, continuous

    def words(self, words: Text | str) -> Code:
        if isinstance(words, Code):
            return words
        text = self.printer.words(words) if isinstance(words, Text) else words
        return inline(_BEFORE_A_NUMBER.sub("\\1\u00a0", text))

    def is_news(self, words: str) -> bool:
        """Only the first time: a unit is converted once, though every step does so."""
        is_new = words not in self._said
        self._said.add(words)
        return is_new

    def gap(self) -> Code:
        """Stands for what is not done; the title page then says so."""
        self._has_gaps = True
        return call("gap", NOT_DONE.get(self.lang))

    def section(self, title: Text) -> None:
        self._section, self._formulas = self._section + 1, 0
        self._body.append(call("heading", self.words(title)))

    def subsection(self, title: Text) -> None:
        self._body.append(call("heading", self.words(title), level=2))

    def unnumbered(self, title: Text) -> None:
        self._body.append(call("heading", self.words(title), numbering=None))

    def paragraph(self, *words: Text | str, leads_on: bool = False) -> None:
        """One that `leads_on` stays on one page with what follows."""
        self._body.append(call("paragraph", joined(*map(self.words, words)), sticky=leads_on))

    def formula(self, latex: str) -> None:
        self._formulas += 1
        self._body.append(displayed(latex, joined(f"({self._section}.{self._formulas})")))

    def table(self, title: Text, rows: Sequence[Sequence[Text | str]], columns: str) -> None:
        """`columns` has a letter for each: l or c, and a capital for one that takes up the room."""
        number, self.next_table = self.next_table, self.next_table + 1
        self._body.append(
            call(
                "captioned-table",
                joined(_TABLE.format(number).get(self.lang), self.words(title)),
                _CONTINUED.format(number).get(self.lang),
                [[self.words(cell) for cell in row] for row in rows],
                aligned=[Code("left" if letter in "lL" else "center") for letter in columns],
                columns=[Code("1fr" if letter.isupper() else "auto") for letter in columns],
            )
        )

    def figure(self, title: Text | str, svg: str) -> None:
        caption = joined(_FIGURE.format(self.next_figure).get(self.lang), self.words(title))
        self.next_figure += 1
        self._body.append(call("captioned-figure", caption, drawing(svg)))

    def conclusion(self, text: str) -> None:
        self.unnumbered(CONCLUSION)
        if text.strip():
            self._body.append(markdown(text))
        else:
            self.paragraph(self.gap())

    def sources(self, entries: Sequence[Text]) -> None:
        self.unnumbered(SOURCES)
        self._body.append(call("sources", [entry.get(self.lang) for entry in entries]))

    def sheet(self, title: Text, svg: str, size_mm: tuple[int, int]) -> None:
        """A drawing on a page of its own size, which the contents list."""
        width, height = (Code(f"{side}mm") for side in size_mm)
        self._body.append(call("sheet", self.words(title), svg, width, height))

    def pdf(self, kind: Text, titles: Sequence[str], author: Author, page: TitlePage) -> bytes:
        """`titles` are the work's name, and the lines under it."""
        fields = page._asdict() | {
            "year": page.dated,
            "student": author.name,
            "group": author.group,
        }
        title_page = call(
            "title-page",
            kind.get(self.lang),
            [title for title in titles if title],
            UNFINISHED.get(self.lang) if self._has_gaps else None,
            {name: _in_lines(str(value)) for name, value in fields.items()},
        )
        style = Path(__file__).with_suffix(".typ")
        whole = call("report", title_page, joined(*self._body), continuous=self._continuous)
        return pdf(whole, lang=self.lang, style=style)


def _in_lines(field: str) -> str:
    lines = filter(None, (" ".join(line.split()) for line in field.splitlines()))
    return "\n".join(list(lines)[:4])[:LONGEST_FIELD]
