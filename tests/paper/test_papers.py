"""The two PDFs of `paper`, read back as text."""

import io
import re
from dataclasses import replace

import openpyxl
import pytest
from pypdf import PdfReader

from grader.assignment.frozen import Assignment
from grader.classroom import Classroom
from grader.export.paper import Papers
from grader.export.paper.keys import accepted
from grader.export.posed import of_assignment
from hydrokit.selfcheck.parts import Number
from hydrokit.text import Text, format_number
from solutions import bank
from solutions.standalone import Standalone
from solutions.variants import solved_variant
from tests.formats.archive import unpacked
from tests.grader.term import hydrocourse, succeed

ODD_NAME = '#panic("x") $y$ *z* <b> \\'


def pages(path):
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


def numbers(text):
    return set(re.findall(r"\d+(?:\.\d+)?", text))


def regroup(term):
    groups = {"ann": "G-10", "bob": "G-9", "007": "G-9", "dan": ""}
    students = [replace(s, group=groups[s.id]) for s in term.classroom.students.values()]
    students[-1] = replace(students[-1], last_name=ODD_NAME)
    term.classroom.save_students(students)


def test_a_class_gets_its_frozen_numbers_by_group_and_no_key(term, tmp_path):
    regroup(term)
    term.run("adjust", "--tolerance", "1.4=3")
    (term.root / "problems" / "depth.py").unlink()  # the paper does not need the file
    printed = term.run("paper", "--output", tmp_path / "test.pdf", "--two-sided").out.splitlines()
    papers, keys = pages(printed[0]), " ".join(pages(printed[1]))
    firsts = [n for n, page in enumerate(papers) if "out of 16" in page]
    assert all(first % 2 == 0 for first in firsts)
    assignment = Assignment.load(term.classroom, term.name)
    ends = [*firsts[1:], len(papers)]
    for id_, first, end in zip(["bob", "007", "ann", "dan"], firsts, ends, strict=True):
        student, text = term.classroom.student(id_), " ".join(papers[first:end])
        assert all(student.name in page for page in papers[first:end] if page)
        assert f"Variant {student.variant}" in text and "Zones of friction" in text
        assert "±3 %" in text and "Why?" in text and "Water has weight" not in text
        for judge in assignment.judges(student.variant):
            assert {f"{v:g}" for v in judge.givens.values() if v < 1e4} <= numbers(text)
            for part in (part for part in judge.rubric.parts if type(part) is Number):
                key = " ".join(format_number(judge.key[part.name], "en").split())
                assert key not in numbers(text) or len(key) < 4
                assert (
                    f"{key} {' '.join(accepted(part, judge.key[part.name], 'en').split())}" in keys
                )
    assert keys.count("Pump efficiency: η =") == 8 and "Water has weight" in keys
    sheet = openpyxl.load_workbook(printed[2]).active
    assert [cell.value for cell in sheet["A"]] == ["id", "bob", "007", "ann", "dan"]
    assert sheet["E2"].number_format == "@"


@pytest.mark.parametrize("right", [31.959, -0.04871, 82354.2, 1.2345e-6, 100.0])
def test_the_printed_range_is_the_judges(right):
    part = Number("x", "", Text("", ""), signed=True)
    plain = re.sub("·10", "e", accepted(part, right, "en")).replace("\u202f", "")
    low, high = map(float, plain.translate(str.maketrans("−⁻⁶", "--6")).split(" … "))
    assert part.credit(low, right) == part.credit(high, right) == 1
    assert high - low > 0.018 * abs(right)


def test_a_chapter_needs_no_class(tmp_path):
    ids = ["2.17", "3.9", "process.2.2", "process.4.4", "plant.6.8", "pipeline.A"]
    words = ("--problems", ",".join(ids), "--variants", 2, "--lang", "ru")
    ran = succeed("paper", "ch2", *words, "--output", tmp_path / "лист.pdf")
    papers, keys = (" ".join(pages(path)) for path in ran.out.splitlines())
    assert papers.count("Фамилия, имя") == 2 and "Вариант 2" in keys
    assert "Тренировочные данные" in papers and "блокнот" not in papers
    key = solved_variant(bank.containing(ids)["3.9"], 2)[1]
    assert format_number(key["n1"], "ru") in keys


def test_steps_and_schemes_come_from_the_notebook_that_went_out(term):
    succeed("release", term.root, "ch1", "--problems", "1.22", "--name", "steps")
    (released,) = of_assignment(term.classroom, "steps")
    todays = Standalone.of(bank.containing(["1.22"])["1.22"], "en")
    assert released.text.sections[1].text == todays.sections[1].text != ""
    assert released.text.scheme == todays.scheme != ""


def test_a_filled_sheet_outlives_a_reprint(term):
    sheet = term.run("paper", "--problems", "1.2", "--student", "ann").out.splitlines()[2]
    book = openpyxl.load_workbook(sheet)
    book.active["E2"] = "8,8"
    book.save(sheet)
    assert "left as it is" in term.run("paper", "--problems", "1.2").err
    assert openpyxl.load_workbook(sheet).active["E2"].value == "8,8"


@pytest.mark.parametrize(
    "words",
    [[], ["hw2"], ["hw", "--group", "G"], ["hw", "--output", "a.txt"], ["hw", "--variants", 3]],
)
def test_a_wrong_call_prints_nothing(released_once, words):
    assert hydrocourse("paper", released_once.root, *words).status == 2
    assert not (released_once.root / "papers").exists()


def test_a_class_of_the_first_format_is_printed(tmp_path):
    printed = Papers.of_class(Classroom(unpacked("format-1.tar.xz", tmp_path) / "class"), "hw")
    assert len(PdfReader(io.BytesIO(printed.for_students())).pages) >= len(printed.sitters) > 1
