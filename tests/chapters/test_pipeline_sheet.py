"""The pipeline assignment's sheet, measured as it is drawn."""

import io
import re

import numpy as np
import pytest
from pypdf import PdfReader

from hydrokit.pipeline import sheet_pdf, sheet_svg
from hydrokit.pipeline.paper import ENERGY, IDEAL, PIEZOMETRIC
from solutions.chapters.pipeline import ex1, task_a, task_b
from solutions.variants import givens_for
from tests.drawing import Drawing, measure

GIVENS = dict(ex1.problem.rubric.practice)
SOLVE = task_b.problem.rubric.reference.run
EXAMPLE = GIVENS | SOLVE(GIVENS).answers
PAPERS = {"A3": (420, 297), "A4": (210, 297)}
FORMS = [("ru", "A3"), ("en", "A4"), ("en", "A3"), ("ru", "A4")]
GOST_2_302 = {1, 2, 2.5, 4, 5, 10, 15, 20, 25, 40, 50, 75, 100, 200, 400, 500, 800, 1000}
GOST_2_302 |= {2000, 5000}  # for general plans
POINTS_PER_MM = 72 / 25.4
both_papers = pytest.mark.parametrize("paper", PAPERS)


def drawn(values=EXAMPLE, **details):
    return measure([Drawing(sheet_svg(values, **{"lang": "en"} | details))])[0]


def scales(drawing):
    """Of the profile, the intake and the two details: horizontal and vertical."""
    found = (re.search(r"1:([\d ,.]+), \w+ 1:([\d ,.]+)$", words) for words in drawing.words)
    return [[float(n.replace(",", ".")) for n in m.groups()] for m in found if m]


def lines(drawing, colour):
    return [stroke.points for stroke in drawing.strokes if stroke.colour == colour]


@pytest.fixture(scope="module")
def printed():
    """The manual's 77 variants, in each language and on each paper by turns."""
    rows = [(task_a.problem, givens_for(task_a.problem, n)) for n in range(1, 40)]
    rows += [(task_b.problem, givens_for(task_b.problem, n)) for n in task_b.problem.table]
    solved = [row | problem.rubric.reference.solve(row) for problem, row in rows] + [EXAMPLE]
    forms = [dict(zip(("lang", "paper"), FORMS[n % 4], strict=True)) for n in range(len(solved))]
    sheets = [Drawing(sheet_svg(v, **form)) for v, form in zip(solved, forms, strict=True)]
    return list(zip(solved, measure(sheets), strict=True))


def test_no_label_touches_a_line_or_another_label(printed):
    assert len(printed) == 77
    assert {n: found for n, (_, sheet) in enumerate(printed) if (found := sheet.collisions())} == {}


def test_the_measuring_finds_what_does_touch():
    svg = sheet_svg(EXAMPLE, lang="en")
    sheet = drawn()
    left, top, right, bottom = sheet.boxes[sheet.words.index("l\xa0= 20")]
    stroke = f'<path d="M{left - 5} {top - 1}L{right + 5} {bottom + 1}" stroke="#000"/>'
    twin = re.search("<text[^>]*>Ø63</text>", svg)[0]
    spoiled = measure([Drawing(svg.replace("</g></svg>", f"{stroke}{twin}</g></svg>"))])[0]
    assert sorted(spoiled.collisions()) == ["l\xa0= 20", "Ø63", "Ø63"]


def test_the_siphon_is_legible(printed):
    for values, sheet in (pair for pair in printed if "h0" in pair[0]):
        bores = [s.points for s in sheet.strokes if s.colour == "#fff" and len(s.points) == 4]
        entry, crest, _, end = bores[1]
        canal, vertical = lines(sheet, IDEAL)[1][0, 1], scales(sheet)[1][1]
        assert canal - crest[1] == pytest.approx(1000 * values["h0"] / vertical, abs=0.02)
        least = 30 if sheet.root.get("width") == "420mm" else 15  # mm
        assert canal - crest[1] >= least and end[0] - entry[0] >= 1.5 * least


def test_scales_lines_and_lettering_are_standard(printed):
    for _, sheet in printed:
        assert len(scales(sheet)) == 4 and set(np.ravel(scales(sheet))) <= GOST_2_302
        capitals = {round(0.655 * float(text.get("font-size")), 1) for text in sheet.texts}
        assert capitals <= {1.8, 2.5, 3.5, 5, 7}
        # A pipe is a dark stroke under a white one, which leaves two thin lines.
        pipes = {stroke.width for stroke in sheet.strokes if stroke.colour == "#fff"}
        pipes |= {round(width + 2 * 0.25, 2) for width in pipes}
        assert {stroke.width for stroke in sheet.strokes} - pipes == {0, 0.25, 0.3, 0.4, 0.6}
    kinds = {s.dashes for s in sheet.strokes if s.colour in (ENERGY, PIEZOMETRIC, IDEAL)}
    assert len(kinds) == 3  # they can be told apart without colour


def test_only_the_signs_in_use_are_explained(printed):
    for values, sheet in printed:
        text = " ".join(sheet.words)
        assert "?" not in text and text.count("*") == 2 * (values["h3"] > 10)
    assert "? Not computed yet." in " ".join(drawn(EXAMPLE | {"N_u": None}).words)


@both_papers
def test_the_title_block_is_form_1(paper):
    people = {"student": "Ёлкина Юлия Сергеевна", "supervisor": "Петров П. П.", "group": "В-21"}
    sheet = drawn(lang="ru", paper=paper, university="Политех", variant=7, **people)
    corner = np.array(PAPERS[paper]) - (5 + 185, 5 + 55)
    segments = sheet.segments()
    ends = np.sort(segments[:, :4].reshape(-1, 2, 2) - corner, axis=1)
    ends = ends[(ends >= 0).all(axis=(1, 2)) & (ends <= (185, 55)).all(axis=(1, 2))]

    def crossed(axis, at):
        """Where the line through the block, at this x or y, meets the grid."""
        meets = (ends[:, 0, axis] < at) & (at < ends[:, 1, axis])
        return sorted(set(ends[meets, 0, 1 - axis]))

    assert crossed(1, 12) == [0, 7, 17, 40, 55, 65, 185]
    assert crossed(1, 27) == [0, 17, 40, 55, 65, 135, 140, 145, 150, 167, 185]
    assert crossed(1, 37) == [0, 17, 40, 55, 65, 135, 155, 185]
    assert crossed(0, 30)[:11] == list(range(0, 55, 5))
    assert crossed(0, 100) == [0, 15, 40, 55]
    assert crossed(0, 160) == [0, 15, 20, 35, 40, 55]
    for words, cell in {
        "Изм.": (0, 20, 7, 25), "Разраб.": (0, 25, 17, 30), "Ёлкина Ю.С.": (17, 25, 40, 30),
        "Пров.": (0, 30, 17, 35), "Петров П. П.": (17, 30, 40, 35), "Утв.": (0, 50, 17, 55),
        "Масштаб": (167, 15, 185, 20), "Политех": (135, 40, 185, 55),
        "Группа В-21": (135, 40, 185, 55), "Задание B. Вариант 7": (65, 40, 135, 55),
    }.items():  # fmt: skip
        box = sheet.boxes[sheet.words.index(words)] - np.tile(corner, 2)
        assert all(box[:2] > cell[:2]) and all(box[2:] < cell[2:]), words
    width, height = PAPERS[paper]
    frame = {(20, 5), (width - 5, 5), (width - 5, height - 5), (20, height - 5)}
    assert any(set(map(tuple, s.points)) == frame and s.width == 0.6 for s in sheet.strokes)


@pytest.mark.parametrize(
    ("name", "signed"),
    [
        ("Ann Smith", "Ann Smith"),
        ("Dr Alexandra Catherine Montgomery", "A.C. Montgomery"),
        ("к.т.н., доцент Мария Сергеевна Иванова", "Иванова М.С."),
        ("профессор А. Б. Константинов", "Константинов А.Б."),
        ("Константинопольская Александра", "Константинопольская"),
    ],
)
def test_a_name_too_long_for_its_box_keeps_the_surname(name, signed):
    assert signed in Drawing(sheet_svg(EXAMPLE, student=name)).words


def test_any_name_stays_text_and_within_its_box():
    names = ["Щ" * 500, "Очень длинное название " * 30, "<b>&amp;\x00\ud800 $x_1$", ". . .", " "]
    fields = ("student", "supervisor", "group", "university")
    sheets = measure([Drawing(sheet_svg(EXAMPLE, **dict.fromkeys(fields, n))) for n in names])
    assert [sheet.collisions() for sheet in sheets] == [[]] * len(names)
    assert "<b>&amp; $x_1$" in sheets[2].words


def test_wrong_and_unfinished_work_is_drawn_as_clearly():
    slips = [{"H": 19.64}, {"d": 50}, {"v": 1283}, {"h_s": -3}, {"h_act": -0.5}, {"h_loss_d": 70}]
    works = [GIVENS | SOLVE(GIVENS, slip).answers | slip for slip in slips]
    works += [GIVENS, GIVENS | {"d": 250, "h_act": 0.474}, EXAMPLE | {"heads": [0] * 18}]
    forms = [dict(zip(("lang", "paper"), form, strict=True)) for form in FORMS[:2]]
    sheets = measure([Drawing(sheet_svg(work, **form)) for work in works for form in forms])
    assert [sheet.collisions() for sheet in sheets] == [[]] * len(sheets)
    assert "H\xa0= 19.640" in sheets[1].words


@pytest.mark.parametrize("wild", [0, -5, 1e-300, 1e299, -1e299])
def test_wild_results_are_still_drawn(wild):
    results = dict.fromkeys(("h_act", "h_s", "h3", "d", "dh_s", "pump"), wild)
    for heads in ([wild] * 18, [wild, 0, -wild] * 6):
        svg = sheet_svg(EXAMPLE | results | {"heads": heads})
        assert not re.search(r"\b(nan|inf)\b", svg) and len(svg) < 100_000


@pytest.mark.parametrize(
    ("change", "options", "cause"),
    [
        ({"l_d": None}, {}, "l_d"),
        ({"heads": [1, 2]}, {}, "two lists of 9"),
        ({}, {"paper": "A5"}, "A3 or A4"),
        ({}, {"lang": "de"}, "lang"),
    ],
)
def test_bad_input_is_named(change, options, cause):
    with pytest.raises(ValueError, match=cause):
        sheet_svg(EXAMPLE | change, **options)


def test_the_ideal_line_is_level_and_the_piezometric_one_ends_on_the_receiving_level():
    sheet = drawn()
    ideal, piezometric = (lines(sheet, colour)[0] for colour in (IDEAL, PIEZOMETRIC))
    per_metre = 1000 / scales(sheet)[0][1]
    heights = (ideal[0, 1] - ideal[:, 1]) / per_metre
    assert sorted(set(heights)) == pytest.approx([0, 47.66], abs=0.01)
    # Tank III with its pressure; then IV, whose 54 m are shown as 10.
    ends = (ideal[0, 1] - piezometric[-6:, 1]) / per_metre
    assert ends == pytest.approx([46.263] * 4 + [36.263] * 2, abs=0.01)


@both_papers
def test_known_lengths_measure_true_in_the_pdf(paper):
    page = PdfReader(io.BytesIO(sheet_pdf(EXAMPLE, paper=paper, lang="en"))).pages[0]
    assert [side / POINTS_PER_MM for side in page.mediabox[2:]] == pytest.approx(
        PAPERS[paper], abs=0.01
    )
    red = [int(ENERGY[i : i + 2], 16) / 255 for i in (1, 3, 5)]
    found, state = [], {"path": [], "red": False}

    def visit(operator, operands, matrix, _):
        if operator in (b"RG", b"SCN", b"SC"):
            state["red"] = list(map(float, operands)) == pytest.approx(red, abs=0.01)
        elif operator in (b"m", b"l"):
            state["path"].append([operands[0] * matrix[0], operands[1] * matrix[3]])
        elif operator in (b"S", b"f", b"B", b"n"):
            found.extend([state["path"]] if state["red"] and operator == b"S" else [])
            state["path"] = []

    page.extract_text(visitor_operand_before=visit)
    profile, siphon, before, after, _legend = (np.array(line) / POINTS_PER_MM for line in found)
    # Two corners of each line, with the length and the rise between them, m.
    spans = [
        (profile[10] - profile[8], 47, 47.560),
        (siphon[4] - siphon[2], 20, -0.1381),
        (before[-1] - before[-2], 47, -0.1010),
        (after[1] - after[0], 115, -0.6176),
    ]
    for (measured, *metres), scale in zip(spans, scales(drawn(paper=paper)), strict=True):
        assert measured == pytest.approx(1000 * np.array(metres) / scale, abs=0.05)
