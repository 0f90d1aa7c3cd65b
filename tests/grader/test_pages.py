import html
import json
import re

import pytest

from grader.assignment.frozen import Assignment
from grader.grading.record import Record
from grader.pages.likeness import CodeFinder, VariantFinder
from hydrokit.text import format_number
from tests.grader.term import graded_term, hydrocourse

MARKUP = '</pre><script>alert("x")</script> $$\\bad$$ {{ 7*7 }}\n\n# <img src=x>'


def report_of(term):
    term.run("report")
    return (term.root / "reports" / "hw.html").read_text(encoding="utf-8")


def test_feedback_names_the_slip_and_hides_the_key_until_asked(term):
    right = format_number(Assignment.load(term.classroom, "hw").judges(2)[1].key["v"], "en")
    term.run("feedback")
    page = term.page("bob")
    assert "a diameter was taken for a radius" in page and "follows rightly" in page
    assert "<math" in page and "$" not in page
    assert right not in page and "Water has weight" not in page
    assert "eta = 100" not in term.page("007")
    assert not re.search(r"(src|href)=\"(?!#|data:)", page)
    term.run("feedback", "--answers")
    assert right in term.page("bob") and "eta = 100" not in term.page("007")
    term.run("feedback", "--solutions")
    assert "eta = 100" in term.page("007")


def test_pages_show_the_line_of_a_slip_and_count_its_kind(term):
    source = "\ndef solve_1_2(Q, H, eta):\n    N_u = g * Q * H / 1000\n    return N_u, {}  # <i>"
    term.hand_in("dan", term.notebook(answer_1_2=source.format("N_u / eta")))
    term.run("grade")
    totals = term.totals()
    term.run("feedback", "--no-tutor")
    assert "Likely slip, line" not in term.page("dan")
    term.run("feedback")
    assert "Likely slip, line 4: eta is still in" in term.page("dan")
    assert "# <i>" not in term.page("dan")
    assert term.page("bob").count("Likely slip") == 1 and term.totals() == totals
    term.hand_in("dan", term.notebook(answer_1_2=source.format("N_u * (eta / 100)")))
    term.run("grade")
    assert "multiplied by the efficiency, not divided by it</td>" in report_of(term)


def test_feedback_is_not_written_from_stale_marks(term):
    term.hand_in("bob", term.notebook())
    assert "No page for bob: Run `grade` first." in term.run("feedback").err
    term.run("adjust", "--points", "all=1")
    assert hydrocourse("feedback", term.root, "hw").status == 1


def test_students_text_stays_text(term):
    source = f"def solve_1_2(Q, H, eta):\n    return {{'N_u': {MARKUP!r}, 'N': 1 / 0}}"
    term.hand_in("dan", term.notebook(answer_1_2=source, written_own_1=MARKUP))
    term.run("grade")
    term.mark_by_hand("dan", "written_own_1", 1, MARKUP)
    term.run("feedback")
    page = term.page("dan")
    assert "<script" not in page and "<img" not in page
    assert MARKUP in html.unescape(page)  # the comment
    cells = json.loads(term.classroom.notebook("autograded", "hw", "dan").read_bytes())["cells"]
    [shown] = [cell["source"] for cell in cells if cell["id"] == "written_own_1"]
    assert "<script" not in shown and "<img" not in shown and not set("$\n\\") & set(shown)
    for words in (page.partition('class="words"')[2].partition('class="said"')[0], shown):
        assert all(piece in html.unescape(words) for piece in (MARKUP[:33], "<img src=x>"))


def test_the_report_sums_the_class_up(term):
    text = re.sub(r"\s+", " ", re.sub(r"<[^>]+>", " ", report_of(term)))
    assert "3 / 4 graded 9 mean 13 median" in text
    assert "a diameter was taken for a radius 1 1.4" in text
    assert "Awaiting your mark Sample Ann: own.1" in text and "Not handed in Sample Dan" in text
    assert "Sample Ann and Sample Bob: the same uncommon code" in text
    assert "fit variant" not in text


def test_a_russian_class_gets_russian_pages(tmp_path):
    term = graded_term(tmp_path, "ru")
    term.run("feedback")
    assert "диаметр принят за радиус" in term.page("bob")
    assert "Что стоит повторить" in report_of(term)


@pytest.mark.parametrize(("copied", "found"), [(2, 2), (1, None), (0, None)])
def test_answers_that_fit_a_classmates_variant_are_found(graded_once, copied, found):
    assignment = Assignment.load(graded_once.classroom, "hw")
    replies = {judge.rubric.id: dict(judge.key) for judge in assignment.judges(copied)}
    record = Record("", variant=1, replies=replies)
    record.judge(assignment)
    fit = VariantFinder(assignment).fit(record)
    assert (fit and fit.variant) == found


def test_uncommon_code_is_found_and_the_usual_way_is_not():
    usual = "def f(Q):\n    return " + " + ".join(["Q * 2"] * 12)
    odd = "def f(Q):\n    x = Q\n    return " + " - ".join(["x / 3"] * 12)
    finder = CodeFinder()
    for number in range(10):
        finder.add(f"s{number}", {"a": usual, "b": usual})
    finder.add("one", {"a": odd, "b": odd})
    finder.add("two", dict.fromkeys("ab", odd.replace("x", "flow") + "  # my own"))
    assert finder.pairs() == [("one", "two", ["a", "b"])]


def test_feedback_explains_a_beginners_mistake_as_check_does(term):
    raises = "\ndef solve_1_2(Q, H, eta):\n    return {'N_u': Q^0.5, 'N': '<b>'}"
    broken = "def solve_1_4(Q, d, h, N, zeta):\n    v = 1\n    return {'v': v / 2g}"
    term.hand_in("ann", term.notebook(answer_1_2=raises, answer_1_4=broken))
    term.run("grade")
    term.run("feedback")
    page = term.page("ann")
    assert "In line 3: ^ is not a power" in page and "Q^0.5, &#39;N&#39;: &#39;&lt;b&gt;" in page
    assert "In line 3: a multiplication sign is missing" in page
    assert page.count("In line") == 2
