"""The demo as a lecturer starts it, with no internet."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
from playwright.sync_api import expect

from hydrokit import explorations
from tests.browser.conftest import private_environment


@pytest.fixture(scope="module")
def front_page(browser, tmp_path_factory):
    folder = tmp_path_factory.mktemp("demo") / "показ курса"
    command = [sys.executable, "-m", "grader", "demo", "--students=6", "--output", str(folder)]
    # The "browser" that the command opens is a program that does nothing.
    environment = private_environment(folder.parent) | {"BROWSER": f'"{sys.executable}" -c "" %s'}
    with subprocess.Popen(
        command, env=environment, stdout=subprocess.PIPE, encoding="utf-8"
    ) as demo:
        try:
            yield Path(next(line for line in demo.stdout if "index.html" in line).strip())
        finally:
            demo.terminate()
    if os.name != "nt":
        assert demo.returncode == 0
        assert "token=" not in (folder / "index.html").read_text(encoding="utf-8")


@pytest.fixture
def follow(page, front_page):
    def opened_by(words):
        page.goto(front_page.as_uri())
        with page.expect_popup() as popup:
            page.get_by_role("link", name=words).click()
        return popup.value

    return opened_by


def test_the_front_page_shows_every_exploration(page, traffic, front_page, screenshot):
    page.goto(front_page.as_uri())
    expect(page.locator("body")).to_contain_text("made up")
    assert "Likely slip" not in page.content()
    expect(page.locator('a[href*="/voila/render/"]')).to_have_count(len(explorations.names()))
    assert page.locator("img").first.evaluate(
        "image => image.decode().then(() => image.naturalWidth)"
    )
    screenshot(page, "front-page")
    score = page.locator(".score b")
    one_line = score.bounding_box()["height"]
    score.evaluate("b => b.textContent = '88.5 / 100'")
    assert score.bounding_box()["height"] == one_line
    assert score.bounding_box()["width"] < page.locator(".score").bounding_box()["width"]
    assert (traffic.outside, traffic.errors) == ([], [])


def test_the_lecture_view_is_live_and_shows_no_code(follow, traffic, screenshot):
    exploration = explorations.load("diameter")
    view = follow(exploration.title.en)
    picture = view.locator("img.widget-image")
    expect(picture).to_be_visible()
    expect(view.locator("body")).to_contain_text(exploration.question.en)
    assert "import" not in view.locator("body").inner_text()
    address = picture.get_attribute("src")
    view.locator(".noUi-handle").first.press("ArrowLeft")
    expect(picture).not_to_have_attribute("src", address)
    screenshot(view, "lecture")
    assert (traffic.outside, traffic.errors) == ([], []), traffic


def test_the_slip_is_named_only_when_asked_for(page, front_page, follow, traffic, screenshot):
    page.goto(front_page.with_name("find-the-slip.html").as_uri())
    expect(page.get_by_text("Likely slip").first).to_be_hidden()
    page.get_by_text("Found it?").click()
    expect(page.get_by_text("Likely slip").first).to_be_visible()

    assert b"Likely slip" not in front_page.with_name("find-the-slip.ipynb").read_bytes()
    notebook = follow("Find the slip")
    expect(notebook.locator(".jp-Notebook")).to_contain_text("Find the slip")
    expect(notebook.locator("body")).to_contain_text("| Idle")
    notebook.get_by_role("menuitem", name="Run", exact=True).click()
    notebook.get_by_text("Run All Cells", exact=True).click()
    expect(notebook.locator(".jp-Notebook")).to_contain_text("a diameter was taken for a radius")
    screenshot(notebook, "find-the-slip")
    assert traffic.outside == []


def test_the_desk_opens_on_the_made_up_class(follow, traffic):
    desk = follow("The instructor's desk")
    desk.get_by_role("link", name="Mark", exact=True).click()
    desk.locator("main a.primary").click()
    expect(desk.locator("#answer")).to_contain_text("Made-up student")
    assert (traffic.outside, traffic.errors) == ([], [])


def test_the_feedback_and_the_report_work_offline(follow, traffic, screenshot):
    feedback = follow("feedback")
    expect(feedback.locator("#p1\\.4 ~ p.said").first).to_contain_text("taken for a radius")
    subscripted = feedback.locator("msub").first
    base, index = (subscripted.locator("xpath=*").nth(n).bounding_box() for n in (0, 1))
    assert index["y"] > base["y"]  # typeset, not just present
    screenshot(feedback, "feedback")
    report = follow("The class report")
    expect(report.locator(".map tr")).to_have_count(7)
    screenshot(report, "report")
    assert (traffic.outside, traffic.errors) == ([], [])
