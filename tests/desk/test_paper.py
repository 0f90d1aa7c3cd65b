"""Papers, the grid of answers and the Moodle bank, in a browser."""

from pypdf import PdfReader

from grader.assignment.frozen import Assignment
from tests.paper.moodle import import_file


def saved(page, button, folder):
    with page.expect_download() as download:
        page.click(button)
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def test_a_test_on_paper_from_printing_to_marks(desk, term, page, traffic, tmp_path):
    desk.enter(page, term.root.name, "paper", name=term.name)
    papers = PdfReader(saved(page, "button[value=papers]", tmp_path))
    assert "Sample Ann" in papers.pages[0].extract_text()
    page.fill("#quiz [name=variants]", "1")
    assert len(import_file(saved(page, "#quiz button", tmp_path))) == 5

    variant = term.classroom.student("dan").variant
    key = Assignment.load(term.classroom, term.name).problems[1].judge(variant).key
    page.goto(desk.url(term.root.name, "typing", name=term.name, problem="1.4"))
    page.keyboard.press("ArrowDown")
    page.keyboard.press("ArrowDown")
    for typed in (f"{key['v']:.4f}".replace(".", ","), f"{key['H']:.2f}", "much"):
        page.keyboard.type(typed)
        page.keyboard.press("Enter")
    page.keyboard.press("Control+Enter")
    assert "row 3: 1.4:eta" in page.inner_text(".notice.bad") and "dan" not in term.totals()
    page.fill('[name="cell:3:1.4:eta"]', "1")
    with page.expect_navigation():
        page.keyboard.press("Control+Enter")
    assert term.totals()["dan"] == 2
    assert (page.locator("td.right").count(), page.locator("td.wrong").count()) == (2, 1)
    page.fill('[name="cell:3:1.4:H"]', "")
    with page.expect_navigation():
        page.click("#typing button")
    assert term.totals()["dan"] == 1 and not traffic.errors
