"""Feedback and the report fit a phone: only a wide table or formula scrolls, within itself."""

from tests.grader.term import Term, graded_term, succeed


def test_pages_fit_390_pixels(tmp_path, page, request):
    term = graded_term(tmp_path, "ru")
    term.run("adjust", "--late-penalty", "10")
    term.run("mark", "bob", "--points", "1.4=2,5", "--comment", "Ш" * 80)
    succeed("release", term.root, "--problems", "lab.1,3.22,process.4.12", "--name", "wide")
    wide = Term(term.root, "wide")
    wide.hand_in("bob", wide.notebook())
    paths = []
    for one in (term, wide):
        one.run("grade")
        paths += one.run("feedback", "--solutions", "--student", "bob").out.splitlines()
        paths += one.run("report", "--no-tutor").out.splitlines()
    page.set_viewport_size({"width": 390, "height": 844})
    for number, path in enumerate(paths):
        page.goto((tmp_path / path).as_uri())
        page.evaluate("document.querySelectorAll('details').forEach(one => one.open = true)")
        if folder := request.config.getoption("screenshots"):
            page.screenshot(path=f"{folder}/phone-{number}.png", full_page=True)
        assert page.evaluate("document.documentElement.scrollWidth") <= 390, path
