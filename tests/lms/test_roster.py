import openpyxl
import pytest

from grader.classroom import Classroom, Student
from grader.errors import CourseError, warn_on_stderr
from grader.roster import enrol, read_list

CLEAN = (
    "id,last_name,first_name,email\n"
    "007,Примеров,Пётр,petr@example.org\n"
    "012,Образцова,Яна,yana@example.org\n"
)
CLASS = [
    Student("007", "Примеров", "Пётр", "petr@example.org", 1),
    Student("012", "Образцова", "Яна", "yana@example.org", 2),
]
ROWS = CLEAN.split("\n", 1)[1]


def read_roster(path, existing=(), change_variants=False, same=None, **options):
    class_list = read_list(path, **options)
    enrolment = enrol(class_list, existing, change_variants=change_variants, same=same)
    for note in class_list.notes + enrolment.notes:
        warn_on_stderr(note)
    return enrolment.students


@pytest.fixture
def read(saved):
    return lambda content, *rest, **options: read_roster(saved("r.csv", content), *rest, **options)


@pytest.mark.parametrize("separator", [",", ";", "\t"])
@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251", "cp866", "koi8-r"],
)
def test_any_encoding_and_separator(read, encoding, separator):
    assert read(CLEAN.replace(",", separator).encode(encoding)) == CLASS


@pytest.mark.parametrize("encoding", ["cp1252", "mac-roman"])
def test_western_names_are_not_taken_for_cyrillic(read, capsys, encoding):
    (student,) = read("id,name\ns1,Zoé Müller\n".encode(encoding))
    assert student.name == "Müller Zoé"
    assert encoding in capsys.readouterr().err


@pytest.mark.parametrize(
    "text",
    [
        "Список, гидравлика\n\n" + CLEAN.replace("\n", "\r\n,,,\r\n"),
        "sep=;\n" + CLEAN.replace(",", ";"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(",", " ,\xa0"),
        CLEAN + "Итого,2\n",
        CLEAN.replace("012", "Платное обучение\nid,last_name,first_name,email\n012"),
        CLEAN + ROWS,
        CLEAN.replace("007", '="007"').replace("012", "'012"),
        "Student ID,SURNAME,First Name,E-mail\n" + ROWS,
        "№ зачётной книжки,ФАМИЛИЯ,имя,Эл. почта\n" + ROWS,
        "№;Ф.И.О.;Шифр;Почта\n1;Примеров Пётр;007;petr@example.org\n"
        "2;Образцова Яна;012;yana@example.org",
        'id,Name,email\n007,"Примеров, Пётр",petr@example.org\n012,Яна Образцова,yana@example.org',
        "Имя,Фамилия,Индивидуальный номер,Адрес электронной почты,Группы\n"
        "Пётр,Примеров,007,petr@example.org,\nЯна,Образцова,012,yana@example.org,",
    ],
)
def test_lists_as_people_type_them(read, text):
    assert read(text) == CLASS


def test_a_chinese_code_page(read):
    text = "id,name\ns1,王小明\ns2,李华\ns3,张伟\ns4,刘洋\n"
    assert [s.name for s in read(text.encode("gbk"))] == ["王小明", "李华", "张伟", "刘洋"]


def test_xlsx_keeps_zeros_that_only_the_format_shows(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Read me first"])
    sheet = book.create_sheet("Class")
    sheet.append(["Hydraulics"])
    sheet.append([None, "ID", "Фамилия", "Имя", "Email", "Вариант"])
    sheet.append([None, 7, "Примеров", "Пётр", "petr@example.org", 1.0])
    sheet.append([None, "012", "Образцова", "Яна", "yana@example.org"])
    sheet["B3"].number_format = "000"
    book.save(tmp_path / "r.xlsx")
    assert read_roster(tmp_path / "r.xlsx") == CLASS


def test_canvas_gradebook_as_a_roster(read):
    assert read(
        "Student,ID,SIS User ID,SIS Login ID,Section,Lab 1 (9301)\n,,,,,Manual Posting\n"
        '    Points Possible,,,,,20.00\n"Sample, Alex",5201,S0001,asample,A,17.50\n'
        '"Student, Test",5299,,3fa9c1,A,\n'
    ) == [Student("S0001", "Sample", "Alex", "", 1, ("asample", "canvas:5201"), "A")]


def test_a_moodle_participant_number_is_not_an_id(read):
    text = "Идентификатор,Полное имя,Адрес электронной почты\nУчастник41,Пётр Примеров,P+x@a.org"
    assert read(text) == [Student("p_x", "Примеров", "Пётр", "P+x@a.org", 1)]


def test_made_ids_stay_when_a_similar_address_joins(read):
    first = read("email\nalex@a.org\n")
    later = read("email\nalex@b.org\nAlex@a.org\n", first)
    assert [(s.id, s.variant) for s in later] == [("alex", 1), ("alex@b.org", 2)]


def test_names_alone_make_a_stable_class(read):
    first = read("ФИО\nПримеров Пётр Ильич\n")
    later = read("ФИО\nОбразцова Яна\nПримеров Пётр Ильич\n", first)
    assert [(s.id, s.variant) for s in later] == [("примеров_пётр_ильич", 1), ("образцова_яна", 2)]


def test_explicit_variants_win_and_the_rest_fill_the_gaps(read):
    assert [s.variant for s in read("id,variant\na,\nb,1\nc,400\nd,3\ne,\n")] == [2, 1, 400, 3, 4]


def test_a_latecomer_moves_nobody_and_nobody_is_dropped(read, capsys):
    later = read("id\n001\n012\n", CLASS)
    assert later == [*CLASS, Student("001", "", "", "", 3)]
    assert "kept in the class: 007" in capsys.readouterr().err


@pytest.mark.parametrize("text", [CLEAN.replace("007", "7"), "id,ФИО\n7,Примеров Пётр\n"])
def test_zeros_lost_in_excel_make_no_second_student(read, text):
    assert [(s.id, s.variant) for s in read(text, CLASS)] == [("007", 1), ("012", 2)]


def test_a_new_id_with_a_shared_address_is_a_new_student(read):
    later = read("id,ФИО,email\n099,Другой Олег,petr@example.org\n", CLASS)
    assert later == [*CLASS, Student("099", "Другой", "Олег", "petr@example.org", 3)]


def test_a_variant_changes_only_on_request(read):
    with pytest.raises(CourseError, match="row 2: 012 has variant 2.*--change-variants"):
        read("id,variant\n012,9\n", CLASS)
    assert read("id,variant\n012,9\n", CLASS, change_variants=True)[1].variant == 9


@pytest.mark.parametrize(
    "bad", ["../x", "a\\b", "a+b", "a*", "a[1]", "a?", "..", "NUL", "com1.x", "a.", "1.2E+11", "S1"]
)
def test_unsafe_ids_are_refused_by_row(read, bad):
    with pytest.raises(CourseError, match="row 3: the ids? "):
        read(f"id,last_name\ns1,One\n{bad},Two\n")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "is empty"),
        ("id,email\n", "lists no students"),
        ("Q,H\n0.1,25\n0.2,24\n", "no header row"),
        ("id,variant\na,0\n", "row 2: the variant '0'"),
        ("id,variant\na,#N/A\n", "row 2: the variant '#N/A'"),
        ("id,name\na,Zoé Müller-Noël".encode() + b"\xe9", "row 2: it is not UTF-8"),
        ("id,variant\na,2.5\n", "row 2: the variant '2.5'"),
        ("id,name\na,One\n\na,Two\n", "row 4: the id 'a' is also in row 2"),
        ("id,name\na,Sample, Alex\n", "row 2: it has 3 cells"),
        ('id,name\na,"One\nb,Two\n', "row 2: a quotation mark"),
        ('id,name\na,"One\nb,"Two\nc,Three\n', "row 2: a quotation mark"),
        ("name\nSam Twin\nSam Twin\n", "row 3: Twin Sam is also in row 2"),
        (CLEAN.encode() + "9,Иванов,,\n".encode("cp1251"), "row 4: it is not UTF-8"),
        (b"\xd0\xcf\x11\xe0\xa1", "has a password or is damaged"),
        (b"PK\x03\x04torn", "is damaged"),
    ],
)
def test_faults_are_named(read, content, cause):
    with pytest.raises(CourseError, match=cause):
        read(content)


def test_the_printed_roster_is_safe_and_reads_back(classroom, run, saved):
    printed = run("roster", saved("new.csv", "id,last_name\ns05,=1+1\n")).stdout
    assert printed.splitlines()[-1] == "s05,'=1+1,,,5"
    stored = list(Classroom(classroom.root).students.values())
    assert read_roster(saved("again.csv", printed)) == stored
