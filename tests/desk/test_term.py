"""A term in a real browser, with no command; and the same term by the commands alone."""

import csv
import io
import zipfile
from dataclasses import replace
from pathlib import Path

from openpyxl import load_workbook
from playwright.sync_api import expect

from grader.desk.handlers import load_screens
from grader.desk.visit import PAGES
from tests.grader.term import Term, succeed

ROSTER = """Список вымышленных студентов
ФИО;Группа;Примечание
Примеров Иван;ГМ-31;s01
Образцова Анна;ГМ-31;s02
Шаблонов Пётр;ГМ-32;s03
Макетова Ольга;ГМ-32;s04
Пробный Олег;ГМ-32;s05
"""
RADIUS = ("(d / 1000) ** 2 / 4", "(d / 1000) ** 2")
WORKSHEET = """Идентификатор,Полное имя,Оценка,Максимальная оценка
Участник1,Иван Примеров,,"8,50"
Участник2,Анна Образцова,,"8,50"
"""


def saved(page, button):
    with page.expect_download() as download:
        button.click()
    return Path(download.value.path()).read_bytes()


def press(page, name, told):
    page.get_by_role("button", name=name, exact=True).first.click()
    expect(page.locator(".notice.good:visible").first).to_contain_text(told)


def go(page, *links):
    for name in links:
        page.get_by_role("link", name=name, exact=True).first.click()
        page.wait_for_load_state()


def test_from_a_roster_file_to_the_marks_that_the_commands_give(desk, page, traffic, tmp_path):
    roster, inbox = tmp_path / "список.csv", tmp_path / "inbox"
    roster.write_text(ROSTER, encoding="utf-8-sig")
    desk.enter(page)
    page.get_by_role("button", name="По-русски").click()
    expect(page.locator("h2")).to_have_text("Новый класс")
    page.set_input_files("#roster", roster)
    with page.expect_navigation(url="**/list?*column*"):
        page.get_by_label("Столбец C").select_option(label="код")
    page.get_by_label("Название").fill("Гидравлика 2030/31")
    press(page, "Создать класс", "Студентов: 5")

    go(page, "Выбрать задачи")
    page.get_by_label("Глава").select_option("ch1")
    page.check('[value="1.4"]')
    expect(page.locator("#statement img")).to_be_visible()
    page.get_by_label("Глава").select_option("ch2")
    page.locator("#difficulty").select_option("3")
    page.check('[value="2.12"]')
    expect(page.locator("#points")).to_have_text("8,5")
    page.locator("[name=due]").fill("2030-03-01")
    press(page, "Создать задание", "готово к выдаче")
    handout = zipfile.ZipFile(io.BytesIO(saved(page, page.locator("#handout"))))
    assert any(name.endswith("дз1.ipynb") for name in handout.namelist())
    page.locator("[name=late]").fill("12,5")
    press(page, "Сохранить", "Правила сохранены")

    term = Term(desk.shelf / "Гидравлика 2030-31", "дз1")
    inbox.mkdir()
    for n, name, edits, words in (
        (1, "s01", [], r"При $\beta_2 = 90°$."),
        (2, "s02", [RADIUS], "90 градусов."),
        (3, "s03", [RADIUS], "90."),
        (4, "домашка", [], "Всегда."),
    ):
        (inbox / f"{name}.ipynb").write_bytes(
            term.notebook(*edits, written_2_12=words, variant=f"set_variant({n})")
        )
    go(page, "Принять и проверить")
    page.set_input_files("#work", sorted(inbox.iterdir()))
    expect(page.locator(".drop.full")).to_be_visible()
    page.get_by_text("Когда работы сданы").click()
    page.locator("[name=time]").fill("2030-03-03")
    press(page, "Принять", "Новых работ: 3")
    assert saved(page, page.locator("#strays a")) == (inbox / "домашка.ipynb").read_bytes()
    press(page, "Макетова Ольга ГМ-32", "домашка.ipynb → Макетова Ольга")
    press(page, "Проверить", "Проверено работ: 4")

    go(page, "Оценить")
    page.locator("main a.primary").click()
    expect(page.locator("#answer math")).to_be_visible()
    expect(page.locator(".model")).to_contain_text("При радиальных лопастях")
    for student, keys in (
        ("s01", ["+"]),
        ("s02", ["2", "5", "Enter", "1", ",", "5", "Tab", "Нет обоснования.", "Enter"]),
        ("s03", ["KeyQ", "Enter"]),
        ("s04", ["0", "Enter"]),
    ):
        expect(page.locator("#answer")).to_have_attribute("data-student", student)
        for key in keys:
            (page.keyboard.insert_text if " " in key else page.keyboard.press)(key)
    go(page, "К остальным вопросам")
    page.get_by_role("link", name="По ошибкам").click()
    expect(page.locator(".group h2")).to_contain_text("диаметр принят за радиус")
    page.locator("[name=points]").fill("2,75")
    press(page, "Поставить отмеченным", "Изменено оценок: 2")

    go(page, "Журнал")
    page.locator("#grid td a").first.click()
    page.locator("[name=until]").fill("2030-03-05")
    press(page, "Продлить", "Срок продлён")
    expect(page.locator("#total")).to_have_text("8,5 / 8,5")
    page.get_by_role("button", name="Освободить").click()
    expect(page.locator("#total")).to_have_text("— / 8,5")
    go(page, "История")
    press(page, "Отменить", "Освобождение: дз1, Примеров Иван")
    go(page, "Журнал")
    page.locator("#grid td a").last.click()
    page.locator("#whole [name=points]").fill("4,25")
    press(page, "Поставить", "Сохранено")
    go(page, "Журнал")
    expect(page.locator("#grid td a")).to_have_text(["8,5", "4,625", "4,625", "3,375", "4,25"])

    go(page, "дз1", "Вернуть")
    pages = zipfile.ZipFile(io.BytesIO(saved(page, page.locator("#feedback button"))))
    assert "Нет обоснования." in pages.read("Шаблонов Пётр (s03) дз1.html").decode()
    page.get_by_label("Для чего").select_option("csv")
    marks = saved(page, page.locator("#export button")).decode("utf-8-sig")
    (worksheet := tmp_path / "moodle.csv").write_text(WORKSHEET, encoding="utf-8")
    page.get_by_label("Для чего").select_option("moodle")
    page.set_input_files("#template", worksheet)
    expect(page.locator(".drop.full")).to_be_visible()
    for_moodle = saved(page, page.locator("#export button")).decode("utf-8-sig")
    go(page, "Итоги семестра")
    sheets = saved(page, page.get_by_role("button", name="Скачать ведомость"))
    assert load_workbook(io.BytesIO(sheets)).sheetnames == ["ГМ-31", "ГМ-32"]
    assert (traffic.outside, traffic.errors) == ([], [])

    typed, seed = Term(tmp_path / "typed", "дз1"), term.classroom.settings.seed
    succeed("init", typed.root, "--roster", roster, "--column=C=id", "--lang=ru", "--seed", seed)
    succeed("release", typed.root, "--problems=1.4,2.12", "--name=дз1", "--due=01.03.2030")
    typed.run("adjust", "--late-penalty=12.5")
    typed.run("collect", inbox, "--time=03.03.2030 12:00", "--match=домашка.ipynb=s04")
    typed.run("extend", "s01", "05.03.2030")
    typed.run("grade")
    for student, points in {
        "s01": "2.12:written=3",
        "s02": "2.12:written=1,5; 1.4=2,75",
        "s03": "2.12:written=1,5; 1.4=2,75",
        "s04": "2.12:written=0",
        "s05": "all=4,25",
    }.items():
        typed.run("mark", student, "--points", points)
    assert marks == succeed("export", typed.root, "--assignment=дз1").out
    moodle = succeed("export", typed.root, "--format=moodle", "--template", worksheet).out
    grades = [[row[2] for row in csv.reader(io.StringIO(text))] for text in (for_moodle, moodle)]
    assert grades[0] == grades[1] and grades[0][1].startswith("8")


def test_students_text_stays_text_on_every_screen(desk, term, page, traffic, screenshot):
    attack = '<img src=x onerror="document.title=1"></script><script>document.title=1</script>'
    picture = (
        '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9" onload="alert(1)"></svg>'
    )
    classroom = term.classroom
    classroom.save_students(
        [
            replace(one, last_name=attack, group=attack + one.id)
            for one in classroom.students.values()
        ]
    )
    slip = (RADIUS[0], f"{RADIUS[1]} + 0 * len('{attack}')")
    term.hand_in("bob", term.notebook(slip, written_own_1=f"{attack} {picture} $\\href{{x}}{{y}}$"))
    term.run("grade")
    term.run("mark", "bob", "--points=own.1:written=1", "--comment", f"</textarea>{attack}")
    desk.enter(page)
    load_screens()
    about = {"name": "hw", "student": "bob", "id": "1.4", "cell": "written_own_1"}
    needs_a_file = {"list", "file", "download", "variants", "note", "stray"}
    for lang in ("en", "ru"):
        page.context.add_cookies([{"name": "desk-language", "value": lang, "url": desk.address}])
        for screen in sorted({screen for in_class, screen in PAGES if in_class} - needs_a_file):
            cell = {"cell": "check_1_4"} if screen == "slips" else {}
            assert page.goto(desk.url(term.root.name, screen, **about | cell)).ok, screen
            assert page.locator("[onerror], [onload], script:not([src])").count() == 0, screen
            screenshot(page, f"desk-{screen}-{lang}")
    page.goto(desk.url(term.root.name, "work", **about))
    expect(page.locator("h1")).to_contain_text(attack)
    assert page.locator(".words img").evaluate("one => one.decode().then(() => one.width)") == 9
    assert (traffic.outside, traffic.errors) == ([], [])


def test_a_closed_tab_and_a_command_at_the_same_time_lose_nothing(desk, term, page, wait_until):
    desk.enter(page, term.root.name, "question", name="hw", cell="written_own_1")
    expect(page.locator("#answer")).to_contain_text("Because.")
    with term.classroom.lock():
        page.keyboard.type("1,5")
        page.close(run_before_unload=True)
        term.run("mark", "ann", "--points=1.4=0,5")
    wait_until(lambda: term.totals()["ann"] == 14 - 2.5 + 1.5, "the mark to be saved")


def test_words_that_changed_since_they_were_read_get_no_mark(desk, term, page):
    desk.enter(page, term.root.name, "question", name="hw", cell="written_own_1")
    expect(page.locator("#answer")).to_contain_text("Because.")
    term.hand_in("ann", term.notebook(written_own_1="Other words."))
    term.run("grade")
    page.keyboard.press("+")
    expect(page.locator("#mark .notice.bad")).to_contain_text("has sent other words")
    expect(page.locator("#finished")).to_be_hidden()
    assert term.results()["ann"].needs_manual


def test_grading_can_be_stopped_from_another_tab_and_taken_up_again(desk, term, page):
    term.hand_in("dan", term.notebook())
    desk.enter(page, term.root.name, "intake", name="hw")
    with term.classroom.lock():  # so that it is still under way
        page.locator("#grade").click()
        expect(page.locator("#busy")).to_contain_text("Grading")
        page.reload()
        with page.expect_response(lambda reply: reply.request.method == "POST"):
            page.get_by_role("button", name="Stop").click()
    expect(page.locator(".notice.warn")).to_contain_text("Stopped")
    assert "dan" not in term.totals()
    press(page, "Grade", "Graded: 1")
    assert term.totals()["dan"] == 14
