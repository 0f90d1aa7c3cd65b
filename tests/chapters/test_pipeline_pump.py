"""The pipeline assignment's Reynolds numbers and its real pump."""

from math import pi

import pytest
from fluids import Reynolds

from hydrokit import g, tables, water
from hydrokit.cavitation import npsh_at_inlet
from hydrokit.design_search import Cheapest
from hydrokit.iso_pumps import TRIMS, iso_models, iso_pump, required_npsh
from hydrokit.pipeline.sections import number_of
from hydrokit.selfcheck.evidence import Solved
from hydrokit.selfcheck.head_lines import two_lines
from hydrokit.selfcheck.reply import ask
from solutions.chapters.pipeline import ex1, real_pump, task_a, task_b
from solutions.judge import Judge
from solutions.variants import givens_for, lost_by_hand

TASKS = {"A": task_a.problem, "B": task_b.problem}
PUMP = next(part for part in task_b.problem.rubric.parts if part.name == "pump")


@pytest.fixture(scope="module")
def printed():
    """The manual's 77 rows: 38 of A, 37 of B, the worked example, and A's missing row, drawn."""
    rows = [("A", givens_for(TASKS["A"], n)) for n in range(1, 40)]
    rows += [("B", givens_for(TASKS["B"], n)) for n in TASKS["B"].table]
    rows.append(("B", dict(ex1.problem.rubric.practice)))
    return [(task, row, TASKS[task].rubric.reference.solve(row)) for task, row in rows]


def test_the_example_as_worked_by_hand(printed):
    # At 90 %, the catalogue's points at 70 and 80 l/s become (63; 48.6) and (72; 46.17).
    # 48.6 − 0.27 (Q − 63) = 46.263 + 0.000352 Q² gives Q = 65.98, where η = 0.8393.
    key = printed[-1][2]
    assert key["pump"][:2] == ["125-100-200/2900", 90]
    by_hand = {"k_net": 352, "Q_A": 65.98, "N_A": 36.86, "N": 36.06}
    by_hand |= {"NPSH": 1.996, "dh_allow": 1.3 * 3.69, "dh_s": -2.801, "safe": False}
    assert {name: key[name] for name in by_hand} == pytest.approx(by_hand, rel=0.001)


def test_re_and_the_margin_by_other_routes(printed):
    for task, givens, key in printed:
        v = givens | key
        bores = {"": v["d"], "_d": v["d_d"]} | ({"_s": v["d_s"]} if task == "B" else {})
        for end, bore in bores.items():
            speed = 4000 * v["Q"] / (pi * bore**2)
            re = Reynolds(V=speed, D=bore / 1000, nu=water.kinematic_viscosity(20))
            assert v[f"Re{end}"] == pytest.approx(re, rel=0.01)
            assert v[f"zone{end}"] == "transitional" and 20 < re * 0.1 / bore < 400  # no border
        # From the pressure at the inlet, as the piezometric line shows it.
        piezometric = two_lines(v["heads"])[1][number_of(task, "inlet")]
        pressure = 100e3 + 1000 * g * (piezometric - v["h_s"] + v["h_act"])
        margin = npsh_at_inlet(pressure, v.get("v_s", v["v"]), water.vapour_pressure(20))
        assert v["NPSH"] == pytest.approx(margin, abs=0.002)


def test_limiting_cases():
    pump = ["150-125-315/1450", 100]  # its table has 36 m and 86.1 % at 70 l/s
    for resistance in (0, 36 / 0.07**2):  # all lift, and all loss
        found = real_pump.duty(70, 36, resistance, pump)
        power = g * 0.07 * 36 / 0.861
        assert found == pytest.approx({"Q_A": 70, "N_A": power, "N": power})
    limit = real_pump.cavitation(70, 0, 0.3, pump)["dh_s"]
    below, above = (real_pump.cavitation(70, limit + dh, 0.3, pump) for dh in (-1e-6, 1e-6))
    assert below["safe"] and not above["safe"]
    assert below["NPSH"] == pytest.approx(1.3 * 3.4, abs=1e-5)


def test_the_catalogue_is_sound():
    for model in iso_models():
        curve = iso_pump(model)
        assert list(curve.heads) == sorted(curve.heads, reverse=True), model
        # Euler: a backward-swept impeller gives about half of u²/g, and less if it is wide.
        rim = pi * tables.rows("iso_pumps", model)[0]["impeller_mm"] / 1000 * curve.rpm / 60
        assert 1 / 3 < g * curve.best_duty().head / rim**2 < 0.6, model
        if curve.rpm == 960:
            similar = iso_pump(model.replace("/960", "/1450")).at_speed(960)
            assert curve.flows == pytest.approx(similar.flows, abs=5.1e-5)
            assert curve.heads == pytest.approx(similar.heads, abs=0.051)
    with pytest.raises(ValueError, match="trim must be between 80 and 100"):
        iso_pump(iso_models()[0], 0.9)
    with pytest.raises(ValueError, match="flow must be between"):
        required_npsh(iso_models()[0], 21)


def test_every_printed_row_has_a_pump_and_neither_caution_nor_rounding_costs_a_point(printed):
    assert len(printed) == 77
    for task, givens, key in printed:
        assert givens["Q"] <= key["Q_A"] and key["N_u"] < key["N"] < 2 * key["N_u"]
        wary = real_pump.choose_pump(givens["Q"], 1.01 * key["H"])
        assert PUMP.credit(list(wary["pump"].design), key["pump"]) == 1, givens
        assert lost_by_hand(TASKS[task], givens, key) is None, givens


def test_every_pump_that_will_do_earns_points_and_the_later_steps_follow_it():
    rubric = task_b.problem.rubric
    own, *others = (givens_for(task_b.problem, variant) for variant in (1, 2, 3, 4))
    judge = Judge(rubric, own, trials=[Solved(row, rubric.reference.solve(row)) for row in others])
    search, shares = Cheapest(judge.key["pump"]), []
    for pump in ([model, trim] for model in iso_models() for trim in TRIMS):
        if isinstance(search.outcome(pump), str):
            assert PUMP.credit(pump, judge.key["pump"]) == 0
            continue
        reply = rubric.reference.run(own, {"pump": pump}).answers | {"pump": pump}
        credits = judge.credits(reply, [reply] * 3)  # the same numbers for any givens: typed
        shares.append(credits.pop("pump"))
        assert shares[-1] < 1 or set(credits.values()) == {1}, pump
    assert shares.count(1) > 1 and 0.25 <= min(shares) < 1


def test_a_later_step_gets_the_bare_pair_even_from_a_search():
    def step(pump):
        _, trim = pump
        return {"N": trim}

    key = task_b.problem.rubric.practice_key
    assert ask(step, {"pump": key["pump"]}, {"N": ["kW"]}) == {"N": 80}


def test_a_search_for_the_wrong_thing_costs_only_the_choice():
    rubric = task_b.problem.rubric
    own, *others = (givens_for(task_b.problem, variant) for variant in (1, 2, 3, 4))
    judge = Judge(rubric, own, trials=[Solved(row, rubric.reference.solve(row)) for row in others])

    def reply(givens):
        search = Cheapest(rubric.reference.solve(givens)["pump"])
        costs = {(m, trim): search.outcome((m, trim)) for m in iso_models() for trim in TRIMS}
        dearest = max((pump for pump in costs if isinstance(costs[pump], float)), key=costs.get)
        chosen = {"pump": list(dearest)}
        return rubric.reference.run(givens, chosen).answers | chosen

    mine, *trials = map(reply, judge.sets)
    assert [name for name, share in judge.credits(mine, trials).items() if share < 1] == ["pump"]


def test_a_guessed_pump_earns_nothing_without_the_head_that_it_rests_on():
    rubric = task_b.problem.rubric
    own, *others = (givens_for(task_b.problem, variant) for variant in (1, 2, 3, 4))
    judge = Judge(rubric, own, trials=[Solved(row, rubric.reference.solve(row)) for row in others])
    for head, share in ((1.0, 0), (judge.key["H"], 1)):
        reply = {"H": head, "pump": judge.key["pump"][:2]}
        assert judge.credits(reply, [reply] * 3)["pump"] == share
