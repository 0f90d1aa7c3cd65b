import re

import matplotlib.pyplot as plt
import pytest
from pytest import approx

from hydrokit import open_chapter
from hydrokit.rig import open_lab
from hydrokit.rig.plots import plot_results
from hydrokit.rig.report import report_bundle, report_tables
from hydrokit.selfcheck.session import find_task, session
from hydrokit.text import set_language
from solutions.bank import chapters
from tests.labs.student import do_lab
from tests.pdfs import packed, pages


def solved(lab, lang="en"):
    open_chapter(lab, lang)
    (problem,) = chapters()[lab].problems
    return find_task(problem.id)[1], {**problem.rubric.practice, **problem.rubric.practice_key}


@pytest.mark.parametrize("lab", ["lab1", "lab2", "lab3", "lab4"])
def test_every_result_has_its_place_in_a_table(lab):
    entry, results = solved(lab)
    shown = report_bundle(report_tables(lab, entry, results))["text/plain"]
    for part in (part for task in entry.tasks for part in task.parts):
        assert part.label.en in shown


def test_tables_round_as_a_report_does_and_bear_unfinished_work():
    entry, results = solved("lab1", "ru")
    readings, measured, *_ = report_tables("lab1", entry, results)
    assert readings.lines[1] == ["1", "0,08", "2,08", "0,77", "0,0"]
    assert measured.lines[1][:3] == ["1", "0,00", "22,10"]
    assert len(report_tables("lab1", entry, entry.practice)) == 1
    uneven = report_tables("lab1", entry, {**entry.practice, "Q": [1.0], "H": [2.0] * 13})[1]
    assert uneven.lines[-2:] == [["12", "1,00", "2,00"], ["13", "—", "2,00"]]


def test_error_bars_stand_on_the_runs_with_a_flow():
    _, results = solved("lab1")
    plt.close("all")
    plot_results("lab1", results)
    (bars,) = plt.figure(1).axes[0].containers
    upright = bars.lines[2][1].get_segments()
    assert [bar[0][0] for bar in upright] == approx(results["Q_n"][1:])
    assert [bar[1][1] - bar[0][1] for bar in upright] == approx([2 * 0.1414] * 11, rel=0.04)
    plt.close("all")


@pytest.mark.parametrize("lab", ["lab1", "lab2", "lab3"])
def test_the_pumps_curve_passes_through_most_error_bars(lab):
    _, results = solved(lab)
    plt.close("all")
    plot_results(lab, results)
    figures = map(plt.figure, plt.get_fignums())
    gaps = next(each.axes[0] for each in figures if "above" in each.axes[0].get_ylabel())
    crossed = [low[1] < 0 < high[1] for low, high in gaps.containers[0].lines[2][0].get_segments()]
    assert sum(crossed) > 0.7 * len(crossed)
    plot_results(lab, results | {"delta_H": [-1.0] * 30, "delta_Q": [0.0]})  # wrong answers
    plt.close("all")


def write_report(lab, steps, lang="en"):
    (problem,) = chapters()[lab.journal.lab].problems
    set_language(lang)
    solved = {task_id: step.solve for task_id, step in problem.all_steps.items()}
    session.functions = dict(list(solved.items())[:steps])
    lab.write_report("Ann", conclusion="It *cavitates*.")
    return pages(f"{lab.journal.lab}-report.pdf")


def test_a_report_has_its_parts_and_works_one_run_through():
    lab = do_lab(open_lab("lab4"))
    title, *body = write_report(lab, 4)
    text, runs = packed(body), lab.journal.series("II", 0)
    assert "Report on lab 4" in title and "Unfinished" not in title
    for part in ("1Aim", "Figure1.Therig", "3Thejournal", "Thecavitationcurve", "Itcavitates."):
        assert part in text
    run = runs[int(re.search(r"workedoutforrun(\d+)", text)[1]) - 1].readings
    assert f"hw={run['h_w']:g}mm" in text and f"+10⋅(−{-run['p_10']:g})" in text


def test_with_no_runs_and_one_step_the_report_says_what_it_lacks(capsys):
    title, *body = write_report(open_lab("lab1"), 1, "ru")
    assert "не закончена" in title and "изстандартногожурнала" in packed(body)
    assert "слишком мало опытов" in capsys.readouterr().out
