"""The glossary notebook: the symbols, then the terms that have none."""

from nbformat import NotebookNode

from hydrokit.text import LANGUAGES, Text
from hydrokit.units import unit_label
from solutions.glossary import Entry, entries, meanings_by_symbol
from solutions.notebooks.cells import markdown
from solutions.notebooks.chapter import new_course_notebook
from solutions.notebooks.tables import markdown_table

OPENING = Text(
    "# Glossary\n\nThe notation of the course, and its terms in English and Russian. Each links "
    "to the chapter that introduces it. Back to the [contents](contents.ipynb).\n\n"
    "- **Capitals matter:** $N$ is a power and $n$ a speed; $D$ is an impeller and $d$ a pipe.\n"
    "- **Subscripts:** s is suction and d delivery. In an impeller 1 is the inlet and 2 the "
    "outlet; elsewhere they number sections, machines, or the states before and after a change.\n"
    "- **In code** a subscript follows an underscore, as in `h_s`. A digit may go without one: "
    "`D2` and `D_2` are both $D_2$. Copy the name from the problem's table.\n"
    "- **Units** below are the usual ones. A problem's table may give or ask for others, such as "
    "mm, l/s or %, and the table always has the last word.",
    "# Обозначения и термины\n\nОбозначения курса и его термины по-русски и по-английски. Ссылка "
    "ведёт в главу, где понятие вводится. Назад к [оглавлению](contents.ipynb).\n\n"
    "- **Регистр важен:** $N$ — мощность, а $n$ — частота вращения; $D$ — диаметр колеса, а $d$ — "
    "трубы.\n"
    "- **Индексы** взяты из английских терминов: s — всасывание (suction), d — нагнетание "
    "(delivery). В колесе 1 — вход, 2 — выход; в остальных случаях цифрами нумеруют сечения, "
    "машины или состояния до и после изменения. В решениях по действиям, записке и отчётах индексы "
    r"русские: $h_\mathrm{s}$ — это $h_\text{вс}$, $h_\mathrm{loss,d}$ — это $h_\text{пот.н}$."
    "\n"
    "- **В коде** индекс пишут после подчёркивания: `h_s`. Перед цифрой его может и не быть: и "
    "`D2`, и `D_2` означают $D_2$. Берите имя из таблицы задачи.\n"
    "- **Единицы** ниже — основные. В задаче могут быть другие, например мм, л/с или %; "
    "последнее слово всегда за её таблицей.",
)
SYMBOLS = Text(
    "## Symbols\n\nLatin letters come first, then Greek. **These have more than one meaning**, so "
    "look at which chapter you are in: {}. Their meanings are numbered in the table.",
    "## Обозначения\n\nСначала идут латинские буквы, затем греческие. **У этих обозначений "
    "несколько значений**, поэтому смотрите, в какой вы главе: {}. В таблице их значения "
    "пронумерованы.",
)
SYMBOLS_HEAD = Text(
    "Symbol | In code | Term | In Russian | Unit | Meaning | Chapter",
    "Символ | В коде | Термин | По-английски | Единица | Смысл | Глава",
)
NUMBERED = Text("({} of {})", "({} из {})")
TERMS = Text("## Other terms", "## Другие термины")
TERMS_HEAD = Text("Term | In Russian | Meaning | Chapter", "Термин | По-английски | Смысл | Глава")


def chapter_link(chapter_id: str) -> str:
    return f"[{chapter_id}]({chapter_id}.ipynb)"


def glossary_notebook(lang: str) -> NotebookNode:
    cells = [
        markdown("glossary", OPENING.get(lang)),
        markdown("symbols", *_symbols(lang)),
        markdown("terms", TERMS.get(lang), _terms_table(lang)),
    ]
    return new_course_notebook(cells, lang=lang)


def _symbols(lang: str) -> tuple[str, str]:
    rows, ambiguous = [], []
    for symbol, meanings in meanings_by_symbol().items():
        if len(meanings) > 1:
            ambiguous.append(f"${symbol}$")
        for place, entry in enumerate(meanings, start=1):
            number = NUMBERED.format(place, len(meanings)).get(lang).replace(" ", "\u00a0")
            rows.append(
                (
                    f"${symbol}$ {number}" if len(meanings) > 1 else f"${symbol}$",
                    ", ".join(f"`{name}`" for name in entry.code),
                    *_both_terms(entry, lang),
                    unit_label(entry.unit, lang) or "—",
                    entry.meaning.get(lang),
                    chapter_link(entry.chapter),
                )
            )
    opening = SYMBOLS.format(", ".join(ambiguous)).get(lang)
    return opening, markdown_table(SYMBOLS_HEAD.get(lang), rows)


def _terms_table(lang: str) -> str:
    terms = [entry for entry in entries() if not entry.symbol]
    terms.sort(key=lambda entry: entry.term.get(lang).casefold().replace("ё", "е"))
    rows = [
        (*_both_terms(entry, lang), entry.meaning.get(lang), chapter_link(entry.chapter))
        for entry in terms
    ]
    return markdown_table(TERMS_HEAD.get(lang), rows)


def _both_terms(entry: Entry, lang: str) -> tuple[str, str]:
    (other,) = set(LANGUAGES) - {lang}
    return f"**{entry.term.get(lang)}**", entry.term.get(other)
