import csv
import io

import openpyxl
import pytest
import xlwt

from grader.errors import CourseError, WrongCall
from grader.roster import enrol, read_list
from grader.roster.directory import Directory
from grader.roster.ids import make_id
from tests.lms.dean_lists import LISTS, NAMES


def sheets_of(text):
    for letter, name in NAMES.items():
        text = text.replace(f"${letter}", name).replace(
            f"${letter.lower()}", name.replace(" ", "|")
        )
    sheets, name = {}, "Лист1"
    for line in map(str.strip, text.strip().splitlines()):
        if line.startswith("="):
            name = line[1:]
        else:
            sheets.setdefault(name, []).append(line.split("|"))
    return sheets


def xlsx(sheets):
    book, content = openpyxl.Workbook(write_only=True), io.BytesIO()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append([int(c) if c.isdigit() and c[0] != "0" else c or None for c in row])
    book.save(content)
    return content.getvalue()


def semicolons(sheets):
    [rows] = sheets.values()
    text, width = io.StringIO(), max(map(len, rows))
    csv.writer(text, delimiter=";").writerows(row + [""] * (width - len(row)) for row in rows)
    return text.getvalue()


@pytest.mark.parametrize("kind", LISTS)
def test_lists_as_offices_lay_them_out(saved, kind):
    text, students = LISTS[kind].split("---")
    expected = []
    for student, name in zip(students.strip().split(", "), NAMES.values(), strict=False):
        id_, _, group = (word.replace("_", " ") for word in student.partition(" "))
        expected.append((id_.replace("?", make_id(name)), *name.split(" ", 1), group))
    sheets = sheets_of(text)
    for save in (xlsx, semicolons) if len(sheets) == 1 else (xlsx,):
        found = enrol(read_list(saved("list", save(sheets)))).students
        assert [(s.id, s.last_name, s.first_name, s.group) for s in found] == expected


FOUR = sheets_of("№|ФИО|Шифр\n1|$A|0041\n2|$B|0042\n3|$C|0043\n4|$D|0044")["Лист1"]


def markup(row, cell):
    return "".join(row.format("".join(map(cell.format, cells))) for cells in FOUR)


def xls(zipped):
    book, content = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Лист1")
    for top, cells in enumerate(FOUR):
        for left, cell in enumerate(cells):
            style = xlwt.easyxf(num_format_str="0000" if left == 2 else "General")
            sheet.write(top, left, int(cell) if cell.isdigit() else cell, style)
    book.save(content)
    return content.getvalue()


def ods(zipped):
    rest = '<table-cell number-columns-repeated="1021"/>'
    cell = "<table-cell><annotation><p>Заметка</p></annotation><p><span>{}</span></p></table-cell>"
    rows = markup(f"<table-row>{{}}{rest}</table-row>", cell)
    rows += f'<table-row number-rows-repeated="1048571">{rest}</table-row>'
    content = f"<d><body><spreadsheet><table>{rows}</table></spreadsheet></body></d>"
    return zipped({"content.xml": content})


def docx(zipped):
    rows = markup("<tr>{}</tr>", "<tc><p><r><t>{}</t></r><del><r><t>x</t></r></del></p></tc>")
    return zipped({"word/document.xml": f"<d><p><t>Список</t></p><tbl>{rows}</tbl></d>"})


def excel_xml(zipped):
    rows = markup("<Row>{}</Row>", '<Cell MergeAcross="1"><Data>{}</Data></Cell>')
    namespace = "urn:schemas-microsoft-com:office:spreadsheet"
    return f'<Workbook xmlns="{namespace}"><Worksheet><Table>{rows}</Table></Worksheet></Workbook>'


def web_page(zipped):
    rows = markup("<TR>{}", "<TD><b>{}</b>&nbsp;")
    return f"<html><title>Отчёт Вуза</title><TABLE>{rows}</TABLE></html>".encode("cp1251")


@pytest.mark.parametrize("make", [xls, ods, docx, excel_xml, web_page])
def test_any_kind_of_file_whatever_its_name(saved, zipped, make):
    students = enrol(read_list(saved("list.xls", make(zipped)))).students
    assert [[student.name, student.id] for student in students] == [row[1:] for row in FOUR[1:]]


def test_a_cell_repeated_without_end_is_refused(saved, zipped):
    cell = '<table-cell number-columns-repeated="99999999"><p>x</p></table-cell>'
    table = f"<table><table-row>{cell}</table-row></table>"
    content = zipped({"content.xml": f"<d><body><spreadsheet>{table}</spreadsheet></body></d>"})
    with pytest.raises(CourseError, match="is damaged"):
        read_list(saved("list.ods", content))


@pytest.fixture
def take(saved):
    def take(text, existing=(), same=None, **options):
        class_list = read_list(saved("list", xlsx(sheets_of(text))), **options)
        return enrol(class_list, existing, same=same)

    return take


@pytest.mark.parametrize(
    "first",
    [
        "ФИО\n$A\n$B",
        "ФИО\nЧертежников Г.О.\nПробная Д. И.",
        "Name|Email\nГлеб Чертёжников|g@example.org\nДарья Пробная|d@example.org",
        "Логин|Фамилия|Имя\nchert|ЧЕРТЁЖНИКОВ|ГЛЕБ\nprob|Пpобная|Дарья",  # with a Latin p
    ],
)
def test_ids_that_come_later_double_nobody(take, first):
    before = take(first).students
    later = "ФИО|Шифр|Группа\n$C|21/3|ГМ-31\n$B|21/2|ГМ-31\n$A|21/1|ГМ-32"
    after = take(later, before).students
    assert [(s.id, s.variant, s.name, s.group) for s in after] == [
        (before[0].id, 1, NAMES["A"], "ГМ-32"),
        (before[1].id, 2, NAMES["B"], "ГМ-31"),
        ("21-3", 3, NAMES["C"], "ГМ-31"),
    ]
    assert Directory(after).by_key("21/1") == Directory(after).by_key("21-1") == {before[0].id}
    assert take(later, after).students == after
    assert [s.variant for s in take(first, after).students] == [1, 2, 3]


def test_namesakes_of_two_groups_stay_two(take):
    book = "=ГМ-31\nФИО\n$A\n$B\n=ГМ-32\nФИО\n$A"
    second = take(book, take(book, sheet="ГМ-31").students, sheet="ГМ-32")
    assert "joins as a new student" in second.notes[0]
    assert second.students == take(book).students == take(book, second.students).students
    with_ids = take("ФИО|Шифр|Группа\n$A|502|ГМ-32\n$A|501|ГМ-31", second.students).students
    assert [s.aliases for s in with_ids] == [("501",), (), ("502",)]


def test_a_student_who_changes_group_is_moved(take):
    before = take("ФИО|Группа\n$A|ГМ-31\n$B|ГМ-31").students
    after = take("ФИО|Группа\n$B|гм 31\n$A|ГМ-32", before)
    assert [(s.variant, s.group) for s in after.students] == [(1, "ГМ-32"), (2, "ГМ-31")]
    assert "moves from ГМ-31 to ГМ-32" in after.notes[0]


def test_a_doubtful_match_is_left_to_the_instructor(take):
    before = take("ФИО\nЧертёжников Глеб").students
    later = "ФИО|Шифр\nЧертёжников Глеб Юрьевич|501\n$A|502"
    with pytest.raises(CourseError, match="both this row and row 3.*--same"):
        take(later, before)
    after = take(later, before, same={"502": before[0].id}).students
    assert [(s.id, s.aliases) for s in after] == [(before[0].id, ("502",)), ("501", ())]


def test_a_changed_surname_is_pointed_out(take):
    after = take("ФИО|Шифр\nЧерновая Дарья Ильинична|501", take("ФИО\n$B").students)
    assert any(
        '--same "Черновая Дарья Ильинична=пробная_дарья_ильинична"' in n for n in after.notes
    )


def test_a_namesake_with_another_record_book_is_another_student(take):
    after = take("ФИО|Шифр\n$A|502", take("ФИО|Шифр\n$A|501").students)
    assert [s.id for s in after.students] == ["501", "502"]


def test_the_reading_is_told_and_can_be_corrected(run, saved):
    file = saved("list.csv", f"Группа ГМ-31\n№;Кто;Пропуск;Дело\n1;{NAMES['A']};7001;Д-15\nДекан;;")
    [table] = read_list(file).tables
    assert [column.role for column in table.columns] == ["number", "name", "id", "ignore"]
    told = run("roster", file, "--column", "D=id", "--column", "Пропуск=ignore")
    assert told.stdout.splitlines()[-1] == "Д-15,Чертёжников,Глеб Олегович,,5"
    for said in ('D "Дело": id, as you said', 'used: C "Пропуск"', "Row 4 left out", "ГМ-31: 1"):
        assert said in told.stderr
    for wrong in ({"Z": "id"}, {"A": "age"}):
        with pytest.raises(WrongCall):
            read_list(file, columns=wrong)


@pytest.mark.parametrize(
    "rows",
    [
        "James Dean/Ann List/Wayan",
        "-Class List/Wayan/Bob Sample/Mary Ann Dean/joe sample/-Total: 4/-Dean: A. Sample",
        "-HYDRAULICS/-Group A/Bob Sample/Putu/-Total 2/-Group B/Ann List/Eve Sample/"
        "Joe Doe/Jane Doe/Jim Doe",
        "1. Bob Sample/2. James Dean/3. Wayan/4. Ann Sample/-Associate Dean",
        "-name,email/Bob Sample,b@example.org/James Dean,j@example.org",
        "-last_name,first_name/Sample,Bob/Dean,James/Wayan,",
        "-Гидравлика/Примеров Иван Ильич/Староста Анна Петровна/Образцов/Макетов Пётр Ильич/"
        "Тестов Олег Ильич/-Декан Пробный Иван Петрович/-Староста Примеров И.И.",
    ],
)
def test_an_odd_name_is_not_taken_for_a_caption(saved, rows):
    """A row that begins with - is no student."""
    rows = rows.split("/")
    people = read_list(saved("list.csv", "\n".join(row.lstrip("-") for row in rows))).people
    assert [one.row for one in people] == [n for n, row in enumerate(rows, 1) if row[0] != "-"]
