"""What is not collected at once keeps its time, and can be settled later."""

import json

import pytest

from grader.assignment.policy import Policy
from grader.collect import collect, strays
from tests.lms.conftest import days, submitted, worksheet

LATE, SENT = "2030-03-04 12:00", "Отправлено для оценивания"
ALEX = "Alex Sample_1_assignsubmission_file/a.ipynb"


@pytest.mark.parametrize("again", ["same", "grown", "no path", "renamed", "ignored", "mismatched"])
def test_a_match_keeps_the_time(classroom, download, notebook, again):
    files = {"homework.ipynb": notebook(1), "s02.ipynb": notebook(2)}
    path, match = download(files), {"homework.ipynb": "007"}
    collect(classroom, "ch1", path, time=LATE)
    [stray] = strays(classroom, "ch1")
    assert (stray.label, stray.files, stray.time[:13]) == (*match, [*match], "2030-03-04 09")
    if again == "grown":
        path = download(files | {"s03.ipynb": notebook(3)})
        collect(classroom, "ch1", path, time="2030-03-09 12:00")
    elif again == "renamed":
        path, match = download({"007.ipynb": notebook(1)}), {}
    elif again == "ignored":
        collect(classroom, "ch1", path, ignore=match)
    elif again == "mismatched":
        collect(classroom, "ch1", path, match={"homework.ipynb": "s04"})
    collect(classroom, "ch1", None if again == "no path" else path, match=match)
    assert days(classroom) == {"007": 4, "s02": 4} | ({"s03": 9} if again == "grown" else {})
    assert not strays(classroom, "ch1")


def test_a_match_keeps_the_worksheets_time_and_the_late_flag(classroom, download, saved, notebook):
    path = download({"Participant_1_assignsubmission_file/a.ipynb": notebook(1)})
    sheet = saved("w.csv", worksheet((1, "007", SENT, 4)).replace("Alex Sample,alex@", "X Y,x@"))
    assert collect(classroom, "ch1", path, worksheet=sheet).unmatched
    collect(classroom, "ch1", path, match={"Participant_1": "007"})
    collect(classroom, "ch1", download({"nobody_LATE_9_8_a.ipynb": notebook(2)}))
    collect(classroom, "ch1", None, match={"nobody_9": "s02"})
    assert days(classroom) == {"007": 4}
    assert json.loads(submitted(classroom, "receipt.json")["s02"])["late"]


def test_a_like_file_from_elsewhere_is_not_the_stray(classroom, download, notebook):
    collect(classroom, "ch1", download({"hw.ipynb": notebook(1)}), time=LATE)
    report = collect(classroom, "ch1", download({"s02.ipynb": notebook(1)}, "other.zip"))
    assert ([stray.label for stray in report.waiting], days(classroom)) == (["hw.ipynb"], {})


def test_two_strays_of_one_name_are_told_apart(classroom, download, notebook):
    collect(classroom, "ch1", download({"hw.ipynb": notebook(1)}), time="2030-03-01 12:00")
    report = collect(classroom, "ch1", download({"hw.ipynb": notebook(2)}), time=LATE)
    [second], [first] = report.strays, report.waiting
    collect(classroom, "ch1", None, match={first.label: "007", second.label: "s02"})
    assert submitted(classroom) == {"007": notebook(1), "s02": notebook(2)}
    assert days(classroom) == {"007": 1, "s02": 4}


@pytest.mark.parametrize("added", ["hw.ipynb", "s02/second.ipynb"])
def test_a_time_for_a_grown_folder_leaves_the_old_work_alone(
    classroom, run, download, notebook, added
):
    files = {"s02/first.ipynb": notebook(1)}
    collect(classroom, "ch1", download(files), time="2030-03-01 12:00")
    for _ in range(2):
        collect(classroom, "ch1", download(files | {added: notebook(2)}), time=LATE)
    assert "first.ipynb has 1 answer, 2030-03-01" in run("collect", "ch1", "--attempts").stdout


def test_a_namesakes_account_stays_unmatched(classroom, download, notebook):
    files = {ALEX: notebook(1), ALEX.replace("_1_", "_2_"): notebook(2)}
    collect(classroom, "ch1", download(files), match={"Alex Sample_1": "007"})
    assert list(collect(classroom, "ch1", None).unmatched) == ["Alex Sample_2"]
    assert submitted(classroom) == {"007": notebook(1)}


@pytest.mark.parametrize("status", ["Draft (not submitted)", "Черновик (не представлен)"])
@pytest.mark.parametrize(("then", "day"), [("--drafts", 1), ("--match", 1), ("submitted", 3)])
def test_a_draft_waits(classroom, run, download, saved, notebook, status, then, day):
    path, sheet = download({ALEX: notebook(1)}), saved("w.csv", worksheet((1, "007", status, 1)))
    assert "Drafts, not collected (1)" in run("collect", "ch1", path, "--worksheet", sheet).stdout
    assert not collect(classroom, "ch1", path).new
    sheet = saved("w.csv", worksheet((1, "007", SENT, 3)))
    words = {"--match": [then, "Alex Sample_1=007"], "submitted": [path, "--worksheet", sheet]}
    run("collect", "ch1", *words.get(then, [then]))
    assert days(classroom) == {"007": day} and not strays(classroom, "ch1")


def test_extensions_are_taken_up_unless_ours_are_later_or_withdrawn(classroom, saved):
    Policy(extensions={"s03": "2030-03-20T00:00:00+00:00", "s04": None}).save(classroom, "ch1")
    russian = "Нет ответа на задание - Продлено до: вторник, 5 марта 2030, 18:00"
    english = "Submitted for grading - Extension granted until: Friday, 8 March 2030, 6:00 PM - x"
    rows = [(1, "007", english, 2), *((n, f"s0{n}", russian, 0) for n in (2, 3, 4))]
    report = collect(classroom, "ch1", None, worksheet=saved("w.csv", worksheet(*rows)))
    assert list(report.extended) == ["007", "s02"]
    assert Policy.load(classroom, "ch1").extensions == {
        "007": "2030-03-08T15:00:00+00:00",
        "s02": "2030-03-05T15:00:00+00:00",
        "s03": "2030-03-20T00:00:00+00:00",
        "s04": None,
    }
