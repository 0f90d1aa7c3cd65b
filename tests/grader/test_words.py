"""What a student writes or draws reaches the marker and the page, and none of it can run."""

import base64
import io
import json
from html.parser import HTMLParser

import pytest
from PIL import Image

from grader.grading.words import words_html
from hydrokit.submission import pictures
from hydrokit.submission.reader import Release, read_submission

_png = io.BytesIO()
Image.new("RGB", (4, 4), "red").save(_png, "PNG")
PNG = _png.getvalue()
PNG64 = base64.b64encode(PNG).decode()
SHOWN = f"data:image/png;base64,{PNG64}"
PASTED = {"attachments": {"my sketch (1).png": {"image/png": PNG64}}}
SKETCH = "![sketch](attachment:my%20sketch%20(1).png)"
SVG = '<svg onload="alert(1)"><script>alert(1)</script><circle r="4"/></svg>'


def cell(source, id_=None, kind="markdown", **more):
    return {"cell_type": kind, "source": source, **({"id": id_} if id_ else {}), **more}


def released():
    cells = [cell("# A chapter on pumps", "title_text"), cell("import math", "first", "code")]
    for n in (1, 2):
        cells += [
            cell(f"Problem 1.{n}. Find the head.", f"statement_1_{n}"),
            cell(f"def solve_1_{n}(Q):\n    ...", f"answer_1_{n}", "code"),
            cell(f'check("1.{n}", solve_1_{n})', f"check_1_{n}", "code"),
            cell(f"Why is it so in pump {n}?", f"question_1_{n}"),
            cell("*Write here.*", f"written_1_{n}"),
        ]
    return [*cells, cell("## Summing up", "summing_up_text"), cell("progress()", "end", "code")]


def read(cells, files=None, lang="en"):
    data = json.dumps({"cells": cells}).encode()
    return read_submission(data, Release({"cells": released()}), files, lang)


@pytest.mark.parametrize(
    "added",
    [
        cell(SKETCH, **PASTED),
        cell('<img width=300 src="attachment:my sketch (1).png">', **PASTED),
        cell(f"![]({SHOWN})"),
        cell('![scan](C:\\Users\\me\\Scan.PNG "my scan")'),
        cell("plt.plot(Q, H)", kind="code", outputs=[{"data": {"image/png": PNG64 + "\n"}}]),
    ],
)
def test_a_picture_is_found_however_it_was_put_in(added):
    cells = released()
    cells.insert(7, added)
    written = read(cells, {"scan.png": PNG}).written
    assert f'src="{SHOWN}"' in words_html(written["written_1_1"]) and not written["written_1_2"]


def test_a_picture_that_cannot_be_shown_is_told(monkeypatch):
    monkeypatch.setattr(pictures, "MAX_BYTES", len(PNG))
    cells = released()
    cells[6] |= {"source": f"{SKETCH} {SKETCH} ![lost](lost.png) ![odd](odd.png)", **PASTED}
    submission = read(cells, {"odd.png": b"text"}, "ru")
    assert submission.written["written_1_1"].count(SHOWN) == 1
    for words in ("сверх", "lost не вставлен", "odd не показан"):
        assert words in " ".join(submission.repairs)


@pytest.mark.parametrize("labelled", [True, False])
@pytest.mark.parametrize(
    ("place", "source", "answered"),
    [
        (5, "Why is it so in pump 1?\n\nIt cavitates.", {"written_1_1"}),
        (5, "It cavitates. Why is it so in pump 1?", {"written_1_1"}),
        (12, "## Summing up\nIt cavitates.", {"written_1_1", "written_1_2"}),
        (12, "## Summing up\nOn 1.2: It cavitates.", {"written_1_2"}),
        (0, "# A chapter on pumps\nIt cavitates.", set()),
    ],
)
def test_text_typed_into_one_of_our_cells(place, source, answered, labelled):
    cells = released()
    cells[place]["source"] = source
    submission = read(
        cells if labelled else [cell(c["source"], None, c["cell_type"]) for c in cells]
    )
    found = {name: text for name, text in submission.written.items() if text}
    assert found.keys() == answered and submission.repairs
    [text] = {*found.values(), *submission.other_text}
    assert text.endswith("It cavitates.") and "Why" not in text


@pytest.mark.parametrize("source", ["It cavitates.", "# It cavitates.", 'print("It cavitates.")'])
def test_words_in_a_new_code_cell(source):
    cells = released()
    cells.insert(6, cell(source, kind="code"))
    assert read(cells).written == {"written_1_1": "It cavitates.", "written_1_2": ""}


def test_text_at_the_end_goes_to_the_question_that_has_no_answer():
    cells = [*released(), cell("It cavitates.")]
    cells[6]["source"] = "Because."
    assert read(cells).written == {"written_1_1": "Because.", "written_1_2": "It cavitates."}


def test_our_own_text_from_another_copy_is_no_answer():
    cells = released()
    cells.insert(5, cell("The worked solution.", "worked_1_1"))
    submission = read(cells)
    assert not any(submission.written.values()) and not submission.other_text


class Tags(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.found = []
        self.feed(html)

    def handle_starttag(self, tag, attrs):
        self.found.append((tag, dict(attrs)))


@pytest.mark.parametrize(
    "text",
    [
        "<script>alert(1)</script> <img src=x onerror=alert(1)> <iframe src=x>",
        "[a](javascript:alert(1)) <javascript:alert(1)> ![a](http://example.org/a.png)",
        r"$\text{<script>alert(1)</script>}$ $\href{javascript:alert(1)}{x}$ $\style{top:0}{x}$",
        r'$$\hspace{1" onclick="alert(1)} \color{red" onclick="a}x$$ (" onclick="a)',
        f'![" onerror="alert(1)]({SHOWN}) $\\text{{![ onclick=a ]({SHOWN})}}$',
        f"```![ onclick=a ]({SHOWN})\nx\n```",
        SVG,
    ],
)
def test_nothing_of_a_students_can_run_or_call_out(text):
    cells = released()
    cells[6]["source"] = text
    for html in map(words_html, (text, read(cells).written["written_1_1"])):
        for tag, attributes in Tags(html).found:
            assert tag in ("p", "div", "span", "pre", "code", "img") or tag.startswith("m")
            assert set(attributes) <= {"class", "display", "alttext", "width"} or (
                tag == "img"
                and set(attributes) == {"alt", "src", "style"}
                and attributes["src"].startswith("data:image/")
            )


def test_the_marker_and_the_page_show_words_formulas_and_pictures(term):
    notebook = json.loads(term.notebook())
    question = next(c for c in notebook["cells"] if c["id"] == "question_own_1")
    question |= {"source": "".join(question["source"]) + rf" As $p = \rho g h$: {SKETCH}", **PASTED}
    notebook["cells"].insert(0, cell("Done with help from the textbook."))
    term.hand_in("dan", json.dumps(notebook).encode())
    assert "dan: Text for own.1 was found by its place" in term.run("grade").err
    assert term.results()["dan"].needs_manual
    term.run("feedback", "--student", "dan", "--no-tutor")
    marked = term.classroom.notebook("autograded", term.name, "dan").read_text(encoding="utf-8")
    for shown in (marked, term.page("dan")):
        assert SHOWN in shown and "<mi>ρ</mi>" in shown and "help from the textbook" in shown
