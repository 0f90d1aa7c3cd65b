"""The term's grades: as rows, and as a workbook with a sheet to sign for each study group."""

import io
from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import date
from pathlib import Path
from typing import Any

from grader.classroom import Classroom, folded
from grader.classroom.title_page import title_page
from grader.errors import WrongCall
from grader.export.marks_file import write_file
from grader.export.sheets import Cell, csv_text, sheet_title, text_cell
from grader.gradebook.scores import Status
from grader.grading.term import Final, Scores, Term
from grader.speech import say
from grader.typed import spelt

LINE = "_" * 24  # filled in by hand
FIELDS = 3  # the heading's last lines: subject, group and date


def term_csv(term: Term) -> str:
    names = [one.name for one in term.scores]
    rows: list[list[Cell]] = [
        ["id", "last_name", "first_name", "group", *names, "dropped", "percent", "grade"]
    ]
    for final in term.finals:
        student = final.student
        totals = [one.results[student.id].total for one in term.scores]
        who = [student.id, student.last_name, student.first_name, student.group]
        rows.append([*who, *totals, " ".join(sorted(final.dropped)), final.percent, final.grade])
    return csv_text(rows)


def write_term(classroom: Classroom, term: Term, output: Path) -> Path:
    if output.suffix.lower() == ".csv":
        return write_file(output, term_csv(term).encode("utf-8-sig"))
    if output.suffix.lower() == ".xlsx":
        return write_file(output, term_workbook(classroom, term))
    raise WrongCall(
        say(
            f"Name the file .xlsx or .csv, not {output.name}.",
            f"Имя файла должно кончаться на .xlsx или .csv, а указано {output.name}.",
        )
    )


def rules_in_words(term: Term) -> list[str]:
    rules, grades = term.rules, term.rules.scale.grades
    weights = "; ".join(f"{name} {spelt(share, 1)} %" for name, share in term.weights.items())
    steps = "; ".join(
        say(f"{grade} from {spelt(bound)} %", f"{grade} — от {spelt(bound)} %")
        for grade, bound in zip(grades, rules.bounds, strict=False)
    )
    lines = [say("Weights: ", "Веса: ") + (weights or "—"), say("Scale: ", "Шкала: ") + steps]
    if count := rules.drop_lowest:
        lines.append(say(f"Lowest marks dropped: {count}", f"Отброшено худших работ: до {count}"))
        if never := ", ".join(rules.never_dropped):
            lines[-1] += say(f"; never {never}", f"; кроме {never}")
    return [f"{line}." for line in lines]


def term_workbook(classroom: Classroom, term: Term) -> bytes:
    from openpyxl import Workbook

    book = Workbook()
    book.remove(book.active)
    for group in sorted({final.student.group for final in term.finals}) or [""]:
        finals = [final for final in term.finals if final.student.group == group]
        finals.sort(key=lambda final: folded(final.student.name))
        title = sheet_title(group or say("Students", "Студенты"))
        _fill(book.create_sheet(title), _heading(classroom, group), term, finals)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def _heading(classroom: Classroom, group: str) -> list[str]:
    page = title_page(classroom)
    return [
        *filter(None, (page.university, page.department)),
        say("FINAL GRADE SHEET", "ЗАЧЁТНО-ЭКЗАМЕНАЦИОННАЯ ВЕДОМОСТЬ"),
        say("Subject: ", "Дисциплина: ") + LINE * 2,
        say("Group: ", "Группа: ") + (group or LINE),
        say(f"Date: {date.today()}", f"Дата: {date.today():%d.%m.%Y}"),
    ]


def _table(term: Term, finals: Sequence[Final]) -> Iterator[list[Cell]]:
    yield [
        say("No.", "№ п/п"),
        say("Name", "Фамилия, имя, отчество"),
        say("Student id", "Номер зачётной книжки"),
        *(f"{one.name}\n({say('of', 'из')} {spelt(one.max_score)})" for one in term.scores),
        say("Total, %", "Итог, %"),
        say("Grade", "Оценка"),
        say("Signature", "Подпись"),
    ]
    for number, final in enumerate(finals, 1):
        marks = (_mark(one, final) for one in term.scores)
        yield [
            number,
            final.student.name,
            final.student.record_book,
            *marks,
            final.percent,
            final.grade,
            "",
        ]


def _mark(scores: Scores, final: Final) -> Cell:
    result = scores.results[final.student.id]
    if result.status is Status.EXCUSED:
        return say("exc.", "осв.")
    if scores.name in final.waits_for:
        return "?"
    if scores.name in final.dropped:
        return f"({spelt(result.total or 0, 2)})"
    return "—" if result.total is None else round(result.total, 2)


def _footing(term: Term, finals: Sequence[Final]) -> list[str]:
    counts = Counter(final.grade for final in finals)
    tally = [f"{grade} — {counts[grade]}" for grade in term.rules.scale.grades]
    tally += [say("no grade", "без оценки") + f" — {counts['']}"] * bool(counts[""])
    key = say(
        "— not handed in; exc. excused; ? not fully marked; in brackets, dropped.",
        "Прочерк — не сдано; осв. — освобождение; ? — не проверено; в скобках — отброшено.",
    )
    return [
        say("Students: ", "Всего студентов: ") + f"{len(finals)}.",
        say("Grades: ", "Оценки: ") + "; ".join(tally) + ".",
        *rules_in_words(term),
        key,
        "",
        say("Instructor ", "Преподаватель ") + LINE,
        "",
        say("Dean ", "Декан ") + LINE,
    ]


def _fill(sheet: Any, heading: list[str], term: Term, finals: Sequence[Final]) -> None:
    from openpyxl.styles import Alignment, Border, Font, Side
    from openpyxl.utils import get_column_letter

    table = list(_table(term, finals))
    widths = [
        6,
        max(len(str(row[1])) for row in table) + 6,
        16,
        *(max(len(one.name) + 2, 9) for one in term.scores),
        9,
        25,
        12,
    ]
    for column, width in enumerate(widths, 1):
        sheet.column_dimensions[get_column_letter(column)].width = width

    def across(row: int, words: str, is_title: bool = False) -> None:
        cell = text_cell(sheet.cell(row, 1), words)
        cell.alignment = Alignment("center" if is_title else "left", "top", wrap_text=True)
        cell.font = Font(name="Calibri", size=11, bold=bool(is_title))
        sheet.merge_cells(start_row=row, end_row=row, start_column=1, end_column=len(widths))
        sheet.row_dimensions[row].height = 16 * (1 + len(words) // sum(widths))

    top, box = len(heading) + 2, Border(*[Side("thin")] * 4)
    for row, words in enumerate(heading, 1):
        across(row, words, is_title=row <= len(heading) - FIELDS)
    for row, values in enumerate(table, top):
        sheet.row_dimensions[row].height = 48 if row == top else 21
        for column, value in enumerate(values, 1):
            cell = sheet.cell(row, column)
            if isinstance(value, str):
                text_cell(cell, value)
            else:
                cell.value = value
            side = "left" if column == 2 else "center"
            cell.border, cell.alignment = box, Alignment(side, "center", wrap_text=True)
            cell.font = Font(name="Calibri", size=11, bold=row == top)
    for row, words in enumerate(_footing(term, finals), top + len(table) + 1):
        across(row, words)
    sheet.page_margins.left = sheet.page_margins.right = 0.5
    sheet.print_title_rows = f"{top}:{top}"
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    sheet.page_setup.paperSize, sheet.page_setup.fitToHeight = sheet.PAPERSIZE_A4, 0
    sheet.page_setup.orientation = "portrait" if sum(widths) < 140 else "landscape"
