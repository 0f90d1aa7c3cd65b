"""How a class list was read, in words."""

from collections import Counter

from grader.errors import a_few
from grader.roster.class_list import ClassList
from grader.roster.columns import Role
from grader.roster.sheets import Column
from grader.speech import say

_ROWS_SHOWN = 30


def describe(class_list: ClassList) -> str:
    lines = []
    told = None
    for table in class_list.tables:
        groups = Counter(person.group for person in table.people if person.group)
        sizes = a_few([f"{group}: {size}" for group, size in groups.items()], most=30)
        found = len(table.people)
        lines.append(
            say(f"{table.where}. Students: {found}", f"{table.where}. Студентов: {found}")
            + (f" ({sizes})." if sizes else ".")
        )
        layout = [(column.letter, column.title, column.role) for column in table.columns]
        if layout != told:
            lines += [f"  {_column(one)}" for one in table.columns if one.role is not Role.IGNORE]
            unused = [_label(one) for one in table.columns if one.role is Role.IGNORE]
            if unused:
                lines.append(say("  Not used: ", "  Не используются: ") + a_few(unused))
        told = layout
        for left in table.left_out[:_ROWS_SHOWN]:
            row = say(f"Row {left.row} left out", f"Строка {left.row} пропущена")
            lines.append(f"  {row}, {left.reason}: {_quoted(left.text)}")
        if rest := a_few([str(left.row) for left in table.left_out[_ROWS_SHOWN:]], most=30):
            lines.append(say(f"  Also left out: rows {rest}", f"  Пропущены и строки {rest}"))
    if any(one.basis == "contents" for table in class_list.tables for one in table.columns):
        lines.append(
            say(
                "If a column was taken wrongly, name it: --column C=id, or --column C=ignore.",
                "Если столбец понят неверно, укажите роль: --column C=код или C=пропустить.",
            )
        )
    lines += [say(f"Warning: {note}", f"Внимание: {note}") for note in class_list.notes]
    return "\n".join(lines)


def _quoted(text: str) -> str:
    short = text if len(text) <= 60 else text[:59] + "…"
    return say(f'"{short}"', f"«{short}»")


def _label(column: Column) -> str:
    return f"{column.letter} {_quoted(column.title or column.examples[0])}"


def _column(column: Column) -> str:
    basis = {
        "title": "",
        "contents": say(", judging by its cells", ", судя по содержимому"),
        "instructor": say(", as you said", ", как вы указали"),
    }[column.basis]
    return f"{say('Column', 'Столбец')} {_label(column)}: {column.role.label}{basis}"
