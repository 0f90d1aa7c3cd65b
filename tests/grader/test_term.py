"""The term's grade, its sheet, study groups, and next year's class."""

import csv
import io
import itertools
import json
import random
import shutil
import zipfile

import openpyxl
import pytest

from grader.assignment.frozen import Assignment
from grader.assignment.policy import Policy
from grader.classroom import Classroom
from grader.classroom.term_rules import TermRules
from grader.grading.term import Share, best_to_drop
from tests.grader.term import Term, hydrocourse, succeed

ROSTER = """id,name,group
01,Ёлкина Анна,ТЭ-1
02,Жуков =Борис,ТЭ-1
03,Ежов Иван,ТЭ-1
04,Образцова Вера,ТЭ/2
"""
# Out of 2, 3 and 8 points.
POINTS = {"01": (2, 3, 8), "02": (0, 3, 7), "03": (None, 1.5, 4), "04": (2, None, None)}


@pytest.fixture(scope="module")
def marked_once(tmp_path_factory):
    folder = tmp_path_factory.mktemp("year")
    (folder / "list.csv").write_text(ROSTER, encoding="utf-8")
    root = folder / "class"
    succeed("init", root, "--roster", folder / "list.csv", "--lang", "ru", "--timezone", "UTC")
    succeed("release", root, "ch1", "--problems", "1.2", "--name", "a", "--due", "2020-03-01")
    succeed("release", root, "--problems", "1.4", "--name", "b")
    succeed("release", root, "--problems", "4.13,1.2", "--name", "c")
    succeed("adjust", root, "c", "--points", "all=4")
    for id_, marks in POINTS.items():
        for name, points in zip("abc", marks, strict=True):
            if points is not None:
                succeed("mark", root, name, id_, "--points", f"all={points}")
    return root


@pytest.fixture
def root(marked_once, tmp_path):
    return shutil.copytree(marked_once, tmp_path / "class")


def finals(root, *options):
    rows = csv.DictReader(io.StringIO(succeed("term", root, *options).out))
    return [
        (row["percent"], row["grade"][:1] if "(" in row["grade"] else row["grade"]) for row in rows
    ]


def test_by_points_then_by_weights_which_are_remembered(root):
    assert finals(root) == [("100", "5"), ("76.9", "4"), ("42.3", "2"), ("15.4", "2")]
    weighted = [("100", "5"), ("68.8", "3"), ("37.5", "2"), ("25", "2")]
    assert finals(root, "--weight", "c=2") == weighted == finals(root)


def test_dropping_excusing_and_scales(root):
    succeed("excuse", root, "b", "04")
    dropping = ("--drop-lowest", "1", "--never-drop", "c", "--scale", "pass-fail")
    assert finals(root, *dropping)[1:] == [
        ("90.9", "зачтено"),
        ("50", "зачтено"),
        ("20", "не зачтено"),
    ]
    assert finals(root, "--reset", "--scale", "letters")[1] == ("76.9", "C")
    assert finals(root, "--bounds", "90;76,9;60;50")[1] == ("76.9", "B")
    assert hydrocourse("term", root, "--bounds", "90,80").status == 2


def test_work_that_is_not_marked_holds_the_grade_back(root):
    term = Term(root, "b")
    term.hand_in("04", term.notebook())
    ran = succeed("term", root)
    assert ran.out.splitlines()[-1].endswith(",,") and "проверено не до конца" in ran.err


def test_what_is_dropped_is_the_best_choice_for_the_student():
    def mean(shares):
        return sum(s.earned * s.weight for s in shares) / sum(s.weight for s in shares)

    draw = random.Random(1)
    for _ in range(200):
        shares = {n: Share(draw.randint(0, 4) / 4, draw.choice([1, 2, 10])) for n in "abcde"}
        count = draw.randint(0, 6)
        choices = (c for n in range(min(count, 4) + 1) for c in itertools.combinations("abcd", n))
        best = max(mean([shares[n] for n in shares if n not in choice]) for choice in choices)
        dropped = best_to_drop(shares, count, never="e")
        assert mean([shares[n] for n in shares if n not in dropped]) == pytest.approx(best)


def test_each_group_has_a_sheet_in_alphabetical_order(root, tmp_path):
    succeed("title", root, "--university", "=Вымышленный институт")
    (tmp_path / "later.csv").write_text("ФИО,Зачётка\nЕжов Иван,2021/345\n", encoding="utf-8")
    succeed("roster", root, tmp_path / "later.csv")
    succeed("mark", root, "c", "2021/345", "--points", "all=4")
    succeed("mark", root, "c", "иван ежов", "--points", "all=4")
    succeed("term", root, "--output", tmp_path / "term.xlsx")
    assert openpyxl.load_workbook(tmp_path / "term.xlsx").active["A1"].value[1:4] == "Вым"
    book = openpyxl.load_workbook(tmp_path / "term.xlsx")
    assert book.sheetnames == ["ТЭ-1", "ТЭ_2"]
    rows = [row for row in book["ТЭ-1"].values if isinstance(row[0], int)]
    assert [row[2] for row in rows] == ["2021/345", "01", "02"]
    assert rows[0][3:8] == ("—", 1.5, 4, 42.3, "2 (неудовлетворительно)")
    assert not [c for sheet in book for row in sheet.rows for c in row if c.data_type == "f"]


def test_a_group_has_its_own_deadline_and_serves_as_a_filter(root):
    term = Term(root, "a")
    term.run("adjust", "--late-penalty", "10")
    term.run("adjust", "--group", "тэ/2", "--due", "08.03.2020")
    for id_ in ("03", "04"):
        term.hand_in(id_, term.notebook(), "2020-03-03 12:00:00")
    term.run("grade")
    assert [term.totals()[id_] for id_ in ("03", "04")] == [1.6, 2]
    assert succeed("export", root, "--group", "ТЭ/2").out.count("\n") == 2
    assert "ТЭ-1" in hydrocourse("export", root, "--group", "ТЭ1").err


def test_problems_of_two_chapters_are_handed_out_with_their_lessons_and_graded(root):
    with zipfile.ZipFile(root / "handouts" / "c.zip") as handout:
        notebook = json.loads(handout.read("c.ipynb"))
        lessons = {n: json.loads(handout.read(f"lesson.{n}.ipynb")) for n in ("ch1", "ch4")}
    words = "".join("".join(cell["source"]) for cell in notebook["cells"])
    assert "133,322" in words or "133{,}322" in words  # what chapter 4 tells its students to take
    for name, lesson in lessons.items():
        cells = {cell["id"] for cell in lesson["cells"]}
        links = [link.split(")")[0] for link in words.split(f"lesson.{name}.ipynb#cell-id=")[1:]]
        assert links and set(links) <= cells
        assert not [id_ for id_ in cells if id_.startswith(("answer_", "check_"))]
    term = Term(root, "c")
    term.hand_in("04", term.notebook())
    term.run("grade")
    assert term.totals()["04"] == 8
    refreshed = term.run("refresh")
    assert "не изменились" in refreshed.out and not refreshed.err


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (["--problems", "1.2,4.13"], "--name"),
        (["ch1", "--problems", "1.2,4.13"], "из главы ch4"),
        (["--problems", "lab.1,lab.2", "--name", "x"], "свой блокнот"),
    ],
)
def test_a_mixture_that_will_not_do(marked_once, words, said):
    ran = hydrocourse("release", marked_once, *words)
    assert ran.status == 2 and said in ran.err


def test_next_years_class_has_the_rules_and_new_numbers(root, tmp_path):
    succeed("remove", root, "b")
    succeed("excuse", root, "c", "01")
    succeed("term", root, "--weight", "c=2")
    (root / "problems" / "notes.txt").write_text("ours")
    succeed("init", tmp_path / "next", "--like", root)
    old, new = Classroom(root), Classroom(tmp_path / "next")
    assert new.assignment_names() == ["a", "c"] and not new.students
    assert (new.settings.lang, new.settings.timezone) == ("ru", "UTC")
    assert TermRules.load(new) == TermRules.load(old)
    assert not Policy.load(new, "c").excused and (new.root / "problems" / "notes.txt").is_file()
    was, now = (Assignment.load(classroom, "c") for classroom in (old, new))
    assert now.max_scores == was.max_scores and now.variant_count == was.variant_count
    assert now.problems[0].givens != was.problems[0].givens
    assert "Срок: нет" in succeed("adjust", new.root, "a").out
    assert "Дальше: hydrocourse roster" in succeed("status", new.root).out
