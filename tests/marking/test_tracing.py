"""One slip costs once in a helper, off the end of a table and past an error; junk gains nothing."""

from dataclasses import replace
from functools import partial
from math import cos, radians, sin, sqrt

import numpy as np
import pytest
from scipy.optimize import brentq

from hydrokit.operating_point import pipe_resistance
from hydrokit.selfcheck.parts import Choice, Number, Series, Whole, YesNo
from hydrokit.tables import pipe_bore
from solutions.bank import everything
from solutions.causes import between, factor_that_gives
from solutions.reference import adapted
from tests.marking.test_carrying import (
    LABEL,
    from_the_bank,
    frozen,
    marked,
    statuses,
    two_givens,
    with_edits,
)


def two_pipes(x, y):
    def loss(length, bore):
        return 3 * length * sqrt(bore / 7) + length**2

    a = loss(x, y)
    b = loss(y + 1, 2 * x)
    return {"a": a, "b": b}


@pytest.mark.parametrize(
    ("edits", "expected"),
    [
        (("3 *", "4.7 *"), "wrong carried"),  # a number that no list of slips could hold
        (("sqrt(bore / 7)", "(bore / 7) ** 1 / 2"), "wrong carried"),
        (("length**2", "length * 2"), "wrong carried"),
        (("bore / 7", "x / 7"), "wrong carried"),  # one value where the helper needs two
        (("loss(length, bore)", "loss(bore, length)"), "wrong carried"),
        (("3 *", "4.7 *", "2 * x", "3 * x"), "wrong wrong"),
        (("loss(x, y)", "loss(x, y) + 9", "2 * x", "3 * x"), "wrong wrong"),
    ],
)
def test_a_slip_in_a_helper_costs_once(edits, expected):
    assert statuses(two_givens(two_pipes, "ab"), with_edits(two_pipes, *edits)) == expected


def triangle(x, y):
    a = y * (2 + sin(radians(9 * x)))
    b = x + y * cos(radians(9 * x)) ** 2
    return {"a": a, "b": b}


def test_a_slip_in_a_value_that_the_solution_does_not_name_costs_once():
    def in_degrees(x, y):
        return y * (2 + sin(9 * x)), x + y * cos(9 * x) ** 2

    _, second = marked(two_givens(triangle, "ab"), in_degrees)
    assert second.status == "carried" and second.message.en.endswith("already cost you a.")


def tabled(x, y):
    a = 10 * x + y
    b = min(size for size in (30, 50, 70, 90, 110, 130) if size >= a)
    c = a * y + x
    return {"a": a, "b": b, "c": c}


@pytest.mark.parametrize(
    ("function", "expected"),
    [
        (lambda x, y: (99 * x, 130, 99 * x * y + x), "wrong carried carried"),
        (lambda x, y: (99 * x, 110, 99 * x * y + x), "wrong wrong carried"),
        (lambda x, y: (99 * x, 130, 99 * x * y * x), "wrong carried wrong"),
        (lambda: (396, 130, 1192), "wrong wrong wrong"),
    ],
)
def test_work_goes_on_where_a_slip_leads_off_a_table_on_every_set(function, expected):
    assert statuses(two_givens(tabled, "abc"), function) == expected


def two_routes(x, y):
    a = x * y + 2
    b = a**3 / (a + y)
    return {"a": a, "b": b}


@pytest.mark.parametrize(
    ("function", "expected"),
    [
        (lambda x, y: (x + y, (x + y) ** 3 / (x * y + 2 + y)), "wrong carried"),
        (lambda x, y: (x + y, (x + y) ** 3 / (x * y + 2)), "wrong wrong"),
        # Two factors that never vary may be two slips.
        (lambda x, y: (9 * (x * y + 2), 9 * (x * y + 2) ** 3 / (x * y + 2 + y)), "wrong wrong"),
    ],
)
def test_an_error_that_is_a_power_of_an_earlier_one_costs_nothing_more(function, expected):
    assert statuses(two_givens(two_routes, "ab"), function) == expected


def one_area(x, y):
    a = x / y**2
    b = (x + y) / y
    return {"a": a, "b": b}


@pytest.mark.parametrize(("error", "status"), [(lambda x: x, "carried"), (lambda x: 4, "wrong")])
def test_errors_that_vary_alike_are_one_slip_though_neither_part_uses_the_other(error, status):
    def function(x, y):
        return error(x) ** 2 * x / y**2, error(x) * (x + y) / y

    assert statuses(two_givens(one_area, "ab"), function) == f"wrong {status}"


def unrelated(x, y):
    a = x - 3  # it is 0 on one set
    b = y + 2
    return {"a": a, "b": b}


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("power", [1, 2, 3, 1 / 2, 1 / 4, 1 / 5, 1.5, 4])
def test_only_the_powers_that_a_formula_of_hydraulics_has_make_two_errors_one(power, sign):
    def function(x, y):
        return (x - 3) * x**2, (y + 2) * x ** (2 * sign * power)

    status = "wrong" if power in (1 / 5, 1.5, 4) else "carried"
    assert statuses(two_givens(unrelated, "ab"), function) == f"wrong {status}"


@pytest.mark.parametrize("first", [..., -5, 0])
def test_a_set_on_which_the_first_error_has_no_size_is_passed_over(first):
    def function(x, y):
        return first if x == 7 else (x - 3) * x, (y + 2) * x

    assert statuses(two_givens(unrelated, "ab"), function) == "wrong carried"


@pytest.mark.parametrize(("tolerances", "status"), [(4.5, "wrong"), (5.5, "carried")])
def test_an_error_must_vary_well_beyond_the_tolerance_to_be_like_another(tolerances, status):
    problem = two_givens(unrelated, "ab")

    def function(x, y):
        error = 2 * np.exp(tolerances * problem.rubric.parts[1].rtol * (x == 9))
        return error * (x - 3), error * (y + 2)

    assert statuses(problem, function) == f"wrong {status}"


def sized(x, y):
    flow = x / 10
    d = min(size for size in (1, 2, 3, 4, 5, 6, 80, 900) if size >= flow * y)
    h = flow * (y + 1) / d
    return {"d": d, "h": h}


@pytest.mark.parametrize(
    ("function", "status"),
    [
        (lambda x, y: (6, 73 * x * (y + 1) / 6), "carried"),  # no size of theirs will do
        (lambda x, y: (6, 73 * x * y / 6), "wrong"),
        (lambda x, y: (6, x * (y + 1) / 6 / 730), "wrong"),  # that slip would give a small size
    ],
)
def test_a_slip_that_leads_past_the_last_size_costs_once(function, status):
    problem = two_givens(sized, [Whole("d", "", LABEL), "h"])
    assert statuses(problem, function) == f"wrong {status}"


def by_name(x, y):
    a = x * y
    limit = 20 * y / x
    size = "small" if a < limit else "large"
    h = limit * (y + 1)
    return {"a": a, "size": size, "h": h}


@pytest.mark.parametrize(("other", "points"), [("y + 1", 2), ("y + x**3", 1)])
def test_a_slip_that_spoils_a_choice_and_a_number_costs_once(other, points):
    size = Choice("size", "", LABEL, options={"small": LABEL, "large": LABEL})
    function = with_edits(by_name, "20 *", "10 *", "y + 1", other)
    verdicts = marked(two_givens(by_name, ["a", size, "h"]), function)
    assert sum(verdict.credit for verdict in verdicts) == points


def test_a_slip_that_leads_to_a_smaller_size_than_any_right_one_costs_once():
    function = with_edits(sized, "x / 10", "x / 70")
    assert statuses(two_givens(sized, [Whole("d", "", LABEL), "h"]), function) == "wrong carried"


def test_a_pumps_table_may_be_read_by_np_interp_beyond_its_end():
    def by_interp(Q_pump, H_pump, pipe, l, lam, H_st, eta, rho, spoiled=1):
        k = pipe_resistance(pipe_bore(pipe), l, lam, zeta=1) / 400
        H_net = [H_st + k * (q / 1000) ** 2 for q in Q_pump]
        Q = brentq(lambda q: np.interp(q, Q_pump, H_pump) - H_st - k * (q / 1000) ** 2, 0, 1e4)
        H = np.interp(Q, Q_pump, H_pump)
        return k, H_net, spoiled * Q, H, rho * 9.81 * Q * H / eta / 1e4

    problem = from_the_bank("process.4.2")
    assert statuses(problem, by_interp) == "wrong carried carried carried carried"
    assert statuses(problem, partial(by_interp, spoiled=1.3)).startswith("wrong carried wrong")


@pytest.mark.parametrize(
    ("function", "expected"),
    [
        (lambda x, y: (60, 60 + y, True), "wrong carried right"),
        (lambda x, y: (60, ..., True), "wrong blank unsupported"),
    ],
)
def test_a_number_that_stands_still_supports_a_choice_if_work_goes_on_from_it(function, expected):
    def rising(x, y):
        a = x / 9
        b = a + y
        enough = a > 0.3
        return {"a": a, "b": b, "enough": enough}

    problem = two_givens(rising, ["a", "b", YesNo("enough", "", LABEL)])
    assert statuses(problem, function) == expected


def test_products_of_the_givens_do_not_pass_for_a_slip_that_drowns_the_formula():
    def junk(K_vanes, K_drive, **others):
        return K_vanes * K_drive * 9, K_vanes * K_drive * 9, ..., ..., ...

    assert statuses(from_the_bank("plant.4.8"), junk) == "wrong wrong blank blank blank"


def branching(x, y):
    a = 100 * x * y
    b = y + (64 / a if a < 50 else 30 / a**0.25)
    return {"a": a, "b": b}


def test_a_branch_that_no_right_answer_takes_may_be_left_out():
    function = with_edits(branching, "100 * x * y", "x / y", "64 / a if a < 50 else ", "")
    assert statuses(two_givens(branching, "ab"), function) == "wrong carried"


def columns(x, y):
    a = [x * i for i in (1, 2, 3, 4)]
    b = [y + i for i in (5, 6, 7, 8)]
    return {"a": a, "b": b}


@pytest.mark.parametrize(
    ("first", "second", "status"),
    [
        ("2, 3, 4", "6, 7, 8", "carried"),
        ("1, 2, 3", "5, 6, 7", "carried"),
        ("2, 3, 4", "5, 6, 7", "wrong"),
        ("1, 2", "5, 6", "wrong"),
    ],
)
def test_a_loop_that_starts_late_or_ends_early_costs_once(first, second, status):
    problem = two_givens(columns, [Series(name, "", LABEL) for name in "ab"])
    function = with_edits(columns, "1, 2, 3, 4", first, "5, 6, 7, 8", second)
    assert statuses(problem, function) == f"wrong {status}"


def test_a_short_list_excuses_no_single_number():
    def solve(x, y):
        a = [x * i for i in (1, 2, 3, 4)]
        b = x + y
        return {"a": a, "b": b}

    problem = two_givens(solve, [Series("a", "", LABEL), "b"])
    assert statuses(problem, lambda x, y: ([2 * x, 3 * x, 4 * x], x * y)) == "wrong wrong"


def margin(x, y):
    a = 3 * x
    b = a + y
    enough = b > 16
    return {"a": a, "b": b, "enough": enough}


@pytest.mark.parametrize(
    ("function", "expected"),
    [
        (lambda x, y: (3000 * x, 3000 * x + y, ...), "wrong carried blank"),
        (lambda x, y: (3000 * x, 3000 * x + 2 * y, ...), "wrong wrong blank"),
        (lambda x: (3000 * x, 3000.75 * x, ...), "wrong wrong blank"),  # typed, and dressed up
    ],
)
def test_a_slip_so_large_that_the_answers_move_in_step_costs_once(function, expected):
    problem = two_givens(margin, ["a", "b", YesNo("enough", "", LABEL)])
    assert statuses(problem, function) == expected


def shut(x, y):
    a = 10 * x
    k = x + y
    b = np.maximum(100 - a, 0) * y
    c = b * k
    return {"a": a, "k": k, "b": b, "c": c}


@pytest.mark.parametrize(
    ("function", "expected"),
    [
        (lambda x, y: (99 * x, x + y, 0, ...), "wrong right carried blank"),
        (lambda x, y: (99 * x, ..., 0, ...), "wrong blank wrong blank"),
        (lambda x, y: (13 * x, x + y, 0, 0), "wrong right wrong wrong"),
    ],
)
def test_a_zero_is_carried_only_amid_work_and_never_from_a_zero(function, expected):
    assert statuses(two_givens(shut, "akbc"), function) == expected


@pytest.mark.parametrize("second", [lambda x, y: 1, lambda x, y: x, lambda x, y: x * y + 1])
@pytest.mark.parametrize("solve", [two_pipes, triangle, branching])
def test_a_given_or_a_constant_is_excused_by_no_slip(solve, second):
    assert statuses(two_givens(solve, "ab"), lambda x, y: (y, second(x, y))) == "wrong wrong"


def rooted(x, y):
    a = 10 * x + y
    b = sqrt(a - 20)
    c = b * y
    return {"a": a, "b": b, "c": c}


def with_class(public):
    """The student has x = 4 and y = 30. The rows of x follow those of the public sets."""
    rows = [{"x": x, "y": y} for x, y in ((2, 7), (4, 30), (5, 2), (7, 9), (8, 8), (9, 4), (6, 1))]
    problem = frozen(rooted, [Number(name, "", LABEL) for name in "abc"], *rows)
    variants = [rows[1], *rows[2 + public :]]
    return replace(problem, givens=variants, public=problem.public[:public]).with_keys()


@pytest.mark.parametrize(
    ("public", "edits", "expected"),
    [
        (4, ("+ y", "- y"), "invalid carried carried"),
        (4, ("a - 20", "a - 20 - 2 * y"), "right invalid carried"),
        (4, ("a - 20", "a - 20 if y < 30 else -1"), "right invalid carried"),  # never for nothing
        (4, ("+ y", "- y", "b * y", "b + y"), "invalid carried invalid"),
        (4, ("+ y", "- y - 45"), "invalid invalid invalid"),  # too few sets run through
        (5, ("+ y", "- y"), "invalid invalid invalid"),  # only those whose answers are public
    ],
)
def test_where_a_slip_stops_the_function_the_sets_that_run_through_decide(public, edits, expected):
    assert statuses(with_class(public), with_edits(rooted, *edits)) == expected


def test_the_student_is_told_why_a_part_with_no_value_counts():
    last = marked(with_class(4), with_edits(rooted, "+ y", "- y"))[-1]
    assert last.answer is None and "On other numbers it runs through" in last.message.en


def test_the_head_may_be_read_from_either_curve_at_the_end_of_the_pumps_table():
    problem = from_the_bank("3.16")
    search = "flows = [pump.flows[0], pump.flows[-1]]\n    Q = 1000 * flows[k < 1e3]"
    slipped = adapted(everything()["3.16"].solve, "/ area**2", "/ area**2 / 1e4")
    slipped = adapted(
        slipped, "Q = 1000 * operating_point(pump, SystemCurve(h + h_free, k)).flow", search
    )
    slipped = adapted(slipped, "pump.head(Q / 1000)", "h + h_free + k * (Q / 1000) ** 2")
    assert statuses(problem, slipped) == "wrong carried carried carried"


def matching(x, y):
    match x:
        case -1 | 0:
            a = y
        case _:
            a = x * y
    b = a + 1
    return {"a": a, "b": b}


def test_any_solution_runs_as_it_is_written_when_nothing_is_bent():
    rubrics = [two_givens(matching, "ab").rubric]
    rubrics += [everything()[id_].rubric for id_ in ("3.27", "lab.1", "plant.4.8")]
    for rubric in rubrics:
        known = {**rubric.practice, **rubric.practice_key}
        for task in rubric.tasks:
            found = rubric.bendables(task.parts[0])[0].run(known, {})
            assert found == {name: known[name] for name in task.units}


def test_the_factor_on_a_cause_is_found_on_either_side_of_zero_or_at_the_end_of_a_table():
    assert factor_that_gives(lambda factor: 5 + factor, 1005) == pytest.approx(1000, rel=1e-3)
    assert factor_that_gives(lambda factor: 5 + factor, 2) == pytest.approx(-3, rel=1e-3)
    assert factor_that_gives(lambda f: f if f < 4 else None, 9) == pytest.approx(4, rel=1e-3)
    assert factor_that_gives(lambda factor: 5 + factor**2, 2) is None
    assert (between(1, 100, 0.5), between(-1, 3, 0.5), between("a", "b", 0.5)) == (10, 1, "b")
