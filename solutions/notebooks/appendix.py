"""The notebook of reference tables. Every number in it is read from `hydrokit/data`."""

from collections.abc import Iterable, Iterator

from nbformat import NotebookNode

from hydrokit import tables
from hydrokit.tables import Row
from hydrokit.text import Text, format_number
from solutions.appendix import PARTS, Column, Table
from solutions.notebooks.cells import markdown
from solutions.notebooks.chapter import new_course_notebook
from solutions.notebooks.conventions import cell_id
from solutions.notebooks.tables import markdown_table

OPENING = Text(
    "# Reference tables\n\n**A value that a problem gives always comes before a table's.** These "
    "tables are for study; for a real design, use the maker's data sheet.\n\n"
    "Above each table is the call that reads it in code. It takes a name as printed here, in "
    "English or Russian, and a temperature in °C. **It returns SI**, whatever the table's units, "
    "and the middle of a range. Only `tables.rows` gives whole rows, with their units in the "
    "names of the columns. 1 cSt is 10⁻⁶ m²/s. First run this line:",
    "# Справочные таблицы\n\n**Если величина задана в условии задачи, берите её из условия, а не "
    "из таблицы.** Таблицы учебные; при проектировании пользуйтесь данными изготовителя.\n\n"
    "Над каждой таблицей показано, как обратиться к ней в коде. Название строки пишут по-русски "
    "или по-английски, температуру задают в °C. **Результат выдаётся в СИ**, в каких бы единицах "
    "ни была таблица; из диапазона берётся середина. Только `tables.rows` возвращает строки "
    "целиком, с единицами в названиях столбцов. 1 сСт = 10⁻⁶ м²/с. Сначала выполните строку:",
)
IMPORTS = "from hydrokit import liquids, local_losses, tables, water"
WIDEST = 13  # columns of numbers that fit a laptop's screen


def tables_notebook(lang: str) -> NotebookNode:
    cells = [markdown("opening", OPENING.get(lang), f"```python\n{IMPORTS}\n```")]
    for number, (title, members) in enumerate(PARTS.items(), start=1):
        cells.append(markdown(f"part_{number}", f"## {title.get(lang)}"))
        cells += [markdown(cell_id("table", t.name), *_section(t, lang)) for t in members]
    return new_course_notebook(cells, lang=lang)


def _section(table: Table, lang: str) -> Iterator[str]:
    rows = tables.rows(table.name)
    yield f"### {table.title.get(lang)}"
    yield table.note.get(lang)
    yield f"`{table.call.format(next(filter(table.shows, rows)).get(lang))}`"
    yield from tabulated(table, rows, lang)


def tabulated(table: Table, all_rows: Iterable[Row], lang: str) -> Iterator[str]:
    """Paragraphs of Markdown."""
    rows = list(filter(table.shows, all_rows))
    if not table.sideways:
        head = " | ".join(column.head.get(lang) for column in table.columns)
        yield markdown_table(head, ([_cell(c, row, lang) for c in table.columns] for row in rows))
        return
    for name in dict.fromkeys(row[lang] for row in rows):
        yield f"**{name[0].upper()}{name[1:]}**"
        yield from _sideways(table, [row for row in rows if row[lang] == name], lang)


def _sideways(table: Table, rows: list[Row], lang: str) -> Iterator[str]:
    filled = [c for c in table.columns if any(row[c.keys[0]] is not None for row in rows)]
    for start in range(0, len(rows), WIDEST):
        piece = rows[start : start + WIDEST]
        head, *lines = (
            [column.head.get(lang), *(_cell(column, row, lang) for row in piece)]
            for column in filled
        )
        yield markdown_table(" | ".join(head), lines)


def _cell(column: Column, row: Row, lang: str) -> str:
    """A name, a word, a number or a range."""
    if not column.keys:
        return str(row[lang])
    values = dict.fromkeys(row[key] for key in column.keys if row[key] is not None)
    spelled = (
        column.words[value].get(lang) if column.words else format_number(value * column.scale, lang)
        for value in values
    )
    return "–".join(spelled) or "—"
