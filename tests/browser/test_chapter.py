"""A student's way through a released chapter, and an instructor's through formgrader."""

import zipfile

from playwright.sync_api import expect

from tests.grader.term import AUTOMATIC_POINTS, graded_term, new_term, succeed

ANSWER = """def solve_1_2(Q, H, eta):
    N_u = g * Q * H / 1000
    return {"N_u": N_u, "N": N_u %s (eta / 100)}"""


def cell_with(page, words):
    return page.locator(".jp-CodeCell", has=page.locator(".cm-content", has_text=words))


def type_and_check(page, source):
    cell_with(page, "def solve_1_2").locator(".cm-content").click()
    page.keyboard.press("ControlOrMeta+a")
    page.keyboard.insert_text(source)
    page.keyboard.press("Shift+Enter")
    page.keyboard.press("Shift+Enter")


def test_a_student_works_through_the_handout(page, traffic, jupyter_lab, tmp_path, screenshot):
    with zipfile.ZipFile(new_term(tmp_path).root / "handouts" / "hw.zip") as archive:
        archive.extractall(tmp_path / "unpacked")
    lab = jupyter_lab(tmp_path / "unpacked")
    lab.open(page, "hw.ipynb")
    lab.command(page, "notebook:run-all-cells")
    summing_up = cell_with(page, "progress()")
    expect(summing_up).to_contain_text(f"0 of {AUTOMATIC_POINTS} points")
    expect(page.locator('[data-mime-type="application/vnd.jupyter.stderr"]')).to_have_count(0)
    expect(page.locator("mjx-container").first).to_be_visible()

    check = cell_with(page, 'check("1.2"')
    type_and_check(page, ANSWER % "*")
    expect(check).to_contain_text("multiplied by the efficiency")
    screenshot(page, "check")
    type_and_check(page, ANSWER % "/")
    expect(check).to_contain_text("✓ N = 11.77")

    says = {"unsaved": "gives no answer for N_u", "saved": "holds all that you have checked"}
    for state, said in says.items():
        summing_up.locator(".cm-content").click()
        page.keyboard.press("Control+Enter")
        expect(summing_up).to_contain_text(said)
        screenshot(page, f"hand-in-{state}")
        lab.command(page, "docmanager:save")

    exploration = cell_with(page, 'explore("diameter")')
    picture = exploration.locator("img.widget-image")
    picture.scroll_into_view_if_needed()
    before = picture.screenshot()
    address = picture.get_attribute("src")
    exploration.locator(".noUi-handle").first.press("ArrowLeft")
    expect(picture).not_to_have_attribute("src", address)
    expect(exploration).to_contain_text("95")
    assert picture.screenshot() != before
    screenshot(page, "exploration")
    assert traffic.outside == []


def test_a_mark_given_in_formgrader_reaches_the_export(
    page, traffic, jupyter_lab, tmp_path, wait_until, screenshot
):
    term = graded_term(tmp_path)
    words = '<img src=x onerror="document.title=1"> $x^2$'
    term.hand_in("ann", term.notebook(written_own_1=words))
    term.run("grade")
    lab = jupyter_lab(term.root)
    page.goto(lab.url("formgrader/gradebook"))
    for _ in ("assignment", "notebook"):
        with page.expect_navigation():
            page.locator("td").get_by_role("link", name="hw").click()
    page.get_by_role("link", name="Submission #").first.wait_for()
    [(work,)] = term.sql(
        "SELECT n.id FROM submitted_notebook n JOIN submitted_assignment a"
        " ON a.id = n.assignment_id WHERE student_id = 'ann'"
    )
    page.goto(lab.url(f"formgrader/submissions/{work}/"))
    expect(page.locator("#check_1_4")).to_have_attribute("placeholder", "3")
    answer = page.locator(".nbgrader_cell p", has_text="onerror")
    expect(answer).to_contain_text(words.removesuffix(" $x^2$"))
    assert answer.locator("math").count() == 1 and answer.locator("img").count() == 0
    page.locator("#written_own_1").fill("1.5")
    page.locator("#written_own_1").press("Tab")
    wait_until(lambda: not term.results()["ann"].needs_manual, "the mark to be saved")
    screenshot(page, "formgrader")
    assert f"ann@example.org,1,{AUTOMATIC_POINTS + 1.5}" in succeed("export", term.root).out
