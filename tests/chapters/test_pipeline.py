"""The physics and the marking of the pipeline assignment."""

import json
from itertools import pairwise
from math import pi

import numpy as np
import pytest

from hydrokit import g, tables
from hydrokit.energy_line import Fitting, Pipe, Pump, Tank, trace
from hydrokit.friction import altshul
from hydrokit.pipeline.sections import number_of
from hydrokit.selfcheck.evidence import Solved
from hydrokit.selfcheck.head_lines import two_lines
from hydrokit.selfcheck.sheet import part_from_json
from solutions.chapters.pipeline import chapter, common, ex1, task_a, task_b
from solutions.judge import Judge
from solutions.variants import givens_for
from tests.epanet import empty_model, simulate

TASKS = {"A": task_a.problem, "B": task_b.problem}
both_tasks = pytest.mark.parametrize("task", TASKS)


def solved(task, variant):
    givens = givens_for(TASKS[task], variant)
    return givens | TASKS[task].rubric.reference.solve(givens)


def of(verdicts, name):
    return next(verdict for verdict in verdicts if verdict.part.name == name)


def lines_part(rubric):
    return next(part for part in rubric.parts if part.name == "heads")


def pipes_of(v):
    """Length, bore in m and the sum of ζ but for the exit, from the statement."""
    intake = (v["l"], v["d"] / 1000, 3.4 if "h0" in v else 3)
    suction = (v["l_s"], v.get("d_s", v["d"]) / 1000, 3.166)
    return intake, suction, (v["l_d"], v["d_d"] / 1000, 0.2)


def shifrinson(bore):
    return 0.11 * (1e-4 / bore) ** 0.25


def test_the_printed_rows_are_all_there():
    assert set(task_a.problem.table) == set(range(1, 40)) - {3}
    assert set(task_b.problem.table) == set(range(1, 39)) - {22}
    assert givens_for(task_b.problem, 22) != ex1.problem.rubric.practice


@both_tasks
def test_the_lines_obey_their_laws_in_every_printed_variant_and_beyond(task):
    for variant in range(70):
        v = solved(task, variant)
        total, piezometric = two_lines(v["heads"])
        level = -v["h_act"] + v["h_s"] + v["h_d"] + v.get("h_man", 0)
        assert total[-1] == piezometric[-1] == pytest.approx(level, abs=1e-9), variant
        rises = [n for n, (before, after) in enumerate(pairwise(total), 1) if after >= before]
        assert rises == [number_of(task, "outlet")], variant
        assert v["h_spare"] > 0, variant

        # The same line, traced fitting by fitting with no knowledge of the task.
        intake, suction, delivery = (
            [Fitting(zeta, d), Pipe(length, d, shifrinson(d))] for length, d, zeta in pipes_of(v)
        )
        route = [*intake, Tank(), *suction, Pump(v["H"]), *delivery, Tank()]
        for key, reach in (("end", 2), ("well", 3), ("inlet", 5), ("delivery", 8), ("tank", 9)):
            lines, n = trace(v["Q"] / 1000, route[:reach]), number_of(task, key)
            found = lines.total[-1], lines.piezometric[-1]
            assert found == pytest.approx((total[n], piezometric[n])), (variant, key)


@both_tasks
def test_what_the_lesson_says_of_altshuls_formula(task):
    for variant in TASKS[task].table:
        v, extra = solved(task, variant), 0
        for length, d, _ in pipes_of(v)[1:]:
            velocity = v["Q"] / 1000 / (pi * d**2 / 4)
            better = altshul(velocity * d / 1.01e-6, 1e-4 / d)
            extra += (better - shifrinson(d)) * length / d * velocity**2 / (2 * g)
        assert 0 < extra < 0.011 * v["H"], variant


def in_epanet(v, pump_points, folder):
    """EPANET has no Shifrinson: each pipe gets the roughness at which its own law gives our λ."""
    network = empty_model()
    network.options.hydraulic.headloss = "D-W"
    network.options.hydraulic.inpfile_units = "LPS"
    network.options.hydraulic.viscosity = 0.002  # times water's: the flow is fully rough
    network.add_reservoir("canal", base_head=0)
    network.add_reservoir("tank", base_head=v["h_s"] + v["h_d"] + v.get("h_man", 0) - v["h_act"])
    for node in ("well", "inlet", "outlet"):
        network.add_junction(node)
    ends = [("canal", "well", 1), ("well", "inlet", 0), ("outlet", "tank", 1)]
    for (start, end, exit_loss), (length, d, zeta) in zip(ends, pipes_of(v), strict=True):
        roughness = 3.7 * d * 10 ** (-0.5 / shifrinson(d) ** 0.5)
        network.add_pipe(start + end, start, end, length, d, roughness, zeta + exit_loss)
    network.add_curve("duty", "HEAD", pump_points)
    network.add_pump("pump", "inlet", "outlet", "HEAD", "duty")
    return simulate(network, folder)


some_variants = pytest.mark.parametrize(
    ("task", "variant"), [("A", 1), ("A", 32), ("B", 6), ("B", 37), ("B", 50)]
)


@pytest.mark.filterwarnings("ignore:Changing the headloss formula")
@some_variants
def test_epanet_finds_our_operating_point(task, variant, tmp_path):
    v = solved(task, variant)
    model, trim, _ = v["pump"]
    points = [
        (row["flow_l_s"] / 1000 * trim / 100, row["head_m"] * (trim / 100) ** 2)
        for row in tables.rows("iso_pumps", model)
    ]
    found = in_epanet(v, points, tmp_path)
    assert 1000 * found.link["flowrate"].iloc[0]["pump"] == pytest.approx(v["Q_A"], rel=0.001)


@pytest.mark.filterwarnings("ignore:Changing the headloss formula")
@some_variants
def test_epanet_finds_the_given_flow_under_our_head(task, variant, tmp_path):
    v = solved(task, variant)
    flow = v["Q"] / 1000
    found = in_epanet(v, [(flow, v["H"])], tmp_path)
    heads = found.node["head"].iloc[0]
    assert found.link["flowrate"].iloc[0]["pump"] == pytest.approx(flow, rel=0.001)
    assert -heads["well"] == pytest.approx(v["h_act"], rel=0.005)
    assert heads["well"] - heads["inlet"] == pytest.approx(v["h_loss_s"], rel=0.005)
    assert heads["outlet"] - heads["tank"] == pytest.approx(v["h_loss_d"], rel=0.005)


def test_the_example_agrees_with_task_b_and_with_the_lessons_sheet():
    key = task_b.problem.rubric.reference.solve(ex1.problem.rubric.practice)
    for name, value in ex1.problem.rubric.practice_key.items():
        assert key[name] == pytest.approx(value), name
    assert (key["outlet"], round(key["d_new"])) == ("below_well", 130)
    lesson = (chapter.folder / "lesson.md").read_text(encoding="utf-8")
    for line in two_lines(key["heads"]):
        assert ", ".join(f"{head:.3f}" for head in line[1:]) in lesson


@both_tasks
def test_the_statements_table_of_moduli_is_the_solutions(task):
    choose = TASKS[task].steps[0].solve
    for bore, modulus in common.MODULI.items():
        assert choose(Q=999.9 * modulus, h1=1, l=1)["d"] == bore
        assert bore == 400 or choose(Q=1000.1 * modulus, h1=1, l=1)["d"] > bore


@both_tasks
def test_the_practice_numbers_expose_every_slip_of_ours(task):
    rubric = TASKS[task].rubric
    shown = {slip.text for slip in rubric.slip_results(rubric.practice, rubric.practice_key)}
    assert [slip.text.en for slip in rubric.slips if slip.text not in shown] == []


def test_absurd_outlets_are_called_so():
    verdicts = [solved("A", variant)["outlet"] for variant in (11, 1, 9)]  # 7.3, 12.1 and 109 m
    assert verdicts == ["sound", "too_tall", "below_well"]


@pytest.fixture(scope="module")
def judge():
    own, *others = (givens_for(task_b.problem, variant) for variant in (1, 2, 3, 4))
    rubric = task_b.problem.rubric
    return Judge(rubric, own, trials=[Solved(row, rubric.reference.solve(row)) for row in others])


def verdict_on(judge, change, **earlier):
    """The verdict on the right lines after `change(total, piezometric)`, indexed by section."""

    def reply(givens):
        key = judge.rubric.reference.run(givens, earlier).answers | earlier
        lines = np.array(two_lines(key["heads"]))
        change(*lines)
        return key | {"heads": lines[:, 1:].round(3).tolist()}

    own, *trials = map(reply, judge.sets)
    return of(judge.mark(own, trials), "heads")


def shift(sections, by, *, energy_too=True):
    def change(total, piezometric):
        total[sections] += by * energy_too
        piezometric[sections] += by

    return change


@pytest.mark.parametrize(
    ("change", "credit", "said", "unsaid"),
    [
        (shift(2, 0.2), 17 / 18, "rises at: 2 (crest", "close"),
        (shift(2, -0.02), 17 / 18, "before is wrong at: 2", "v²/2g"),
        (shift(6, 0.055, energy_too=False), 17 / 18, "v²/2g below", "loss"),
        (shift(4, -0.05, energy_too=False), 17 / 18, "must meet at: 4 (well", "v²/2g"),
        (shift(slice(7, None), 0.3), 16 / 18, "ends above the receiving level", "rises"),
        (shift(slice(7, None), -0.3), 16 / 18, "rise by the pump's head", "above"),
        (shift(9, 0.134), 17 / 18, "wrong at: 9", "v²/2g"),  # the exit loss is forgotten
    ],
)
def test_the_broken_law_is_named_and_paid_for_once(judge, change, credit, said, unsaid):
    verdict = verdict_on(judge, change)
    assert verdict.credit == pytest.approx(credit)
    assert said in verdict.message.en and unsaid not in verdict.message.en


def test_a_right_energy_line_alone_earns_half(judge):
    def above(total, piezometric):
        piezometric[:] = 2 * total - piezometric

    assert verdict_on(judge, above).credit == 0.5


@pytest.mark.parametrize("earlier", [{"H": 30.0}, {"d": 300}, {"h_loss_s": 0.7}, {"h_s": 8.0}])
def test_lines_that_follow_from_an_earlier_slip_are_counted(judge, earlier):
    assert verdict_on(judge, shift(1, 0), **earlier).credit == 1
    verdict = verdict_on(judge, shift(2, 0.2), **earlier)
    assert verdict.credit == pytest.approx(17 / 18) and "close" not in verdict.message.en


@both_tasks
def test_rounding_costs_nothing_and_invention_earns_nothing(task):
    part = lines_part(TASKS[task].rubric)
    for variant in TASKS[task].table:
        right = solved(task, variant)["heads"]
        assert part.credit([round(head, 2) for head in right], right) == 1, variant
        for level in (0, -0.3, 1, 100, right[-1], 1e299):
            assert part.credit([level] * len(right), right) == 0, variant


def test_lines_are_read_in_any_natural_form(judge):
    part = lines_part(judge.rubric)
    assert part_from_json(json.loads(json.dumps(part.to_json()))) == part
    lines = np.array(two_lines(judge.key["heads"]))
    for form in (lines, lines.T, lines[:, 1:], lines[:, 1:].T, lines[:, 1:].ravel()):
        assert part.read(form.tolist()) == judge.key["heads"]
    for bad in (1.0, [], [[], []], lines[0].tolist(), lines[:, 2:].tolist(), [[1.0], 2.0], "e"):
        assert of(judge.mark({"heads": bad}), "heads").status == "invalid", bad


def test_the_picture_hides_the_key_when_told_to(judge):
    part, right = lines_part(judge.rubric), judge.key["heads"]
    both, alone = (part.picture([1e299, *right[1:]], key, "en") for key in (right, None))
    assert (both.count('fill="none"'), alone.count('fill="none"')) == (8, 4)
    assert "nan" not in both and "right" not in alone
