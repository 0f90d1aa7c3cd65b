"""Formgrader, as plain JupyterLab serves it in a class folder, stores what was typed or nothing."""

from tests.grader.term import graded_term, succeed

CELL = "check_1_8"  # of 5 points


def test_points_are_read_with_a_comma_and_never_guessed(tmp_path, jupyter_lab, page):
    from playwright.sync_api import expect

    term = graded_term(tmp_path, "ru")
    [(work,)] = term.sql(
        "SELECT work.id FROM submitted_notebook work JOIN submitted_assignment sent"
        " ON sent.id = work.assignment_id WHERE student_id = 'bob'"
    )
    lab = jupyter_lab(term.root)
    page.goto(lab.url("formgrader/gradebook"))
    page.goto(f"{lab.address}formgrader/submissions/{work}/")
    page.wait_for_function("formgrader.loaded && formgrader.grades.loaded")

    def enter(box, typed):
        page.locator(f"#{box}").fill("")
        page.keyboard.type(typed)
        page.keyboard.press("Tab")
        page.wait_for_function("$.active === 0")
        return term.results()["bob"].cells[CELL]

    for typed, points in (("2,5", 2.5), ("0,5", 0.5), (" 1.25", 1.25), (",75", 0.75), ("3", 3)):
        assert enter(CELL, typed).manual_score == points
    for typed in ("25", "-1", "1/2", "2 5", "1e0", "два", "1,2,3", "2б5", "4+"):
        assert enter(CELL, typed).manual_score == 3
        expect(page.locator(".not-saved")).to_have_text("Не сохранено. Введите число от 0 до 5.")
    assert enter(CELL, "").manual_score is None
    expect(page.locator(".not-saved")).to_have_count(0)
    assert enter(f"{CELL}_extra_credit", "0,5").score == 5.5
    assert enter(f"{CELL}_extra_credit", "1/2").score == 5.5

    history = term.run("history", "--student", "bob").out
    assert "13 → 10,5 (1.8: 5 → 2,5)  Баллы выставил преподаватель" in history
    succeed("undo", term.root)
    assert term.results()["bob"].cells[CELL].score == 5
