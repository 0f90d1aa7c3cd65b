"""A function is marked as a function: one slip costs once, and typed numbers carry nothing."""

from dataclasses import replace
from functools import cache

import pytest

from grader.assignment.frozen import FrozenProblem
from hydrokit.selfcheck.evidence import Evidence, Sample
from hydrokit.selfcheck.parts import Choice, Number, Series, Whole
from hydrokit.selfcheck.reply import ask
from hydrokit.selfcheck.verdicts import Verdict
from hydrokit.text import Text
from solutions.bank import everything
from solutions.carrying import starting_points
from solutions.causes import answers_if_caused_by
from solutions.judge import Judge
from solutions.problem import Given, Problem, Slip
from solutions.reference import adapted
from solutions.variants import givens_for

LABEL = Text("", "")


def frozen(solve, parts, *rows, slips=()):
    """The first row is the practice set, the second the student's, and the rest are trials."""
    givens = [Given(name, value, "", LABEL) for name, value in rows[0].items()]
    problem = Problem(
        "t.1", title=LABEL, statement=LABEL, givens=givens, solve=solve, parts=parts, slips=slips
    )
    return FrozenProblem.freeze(problem, "en", rows[1:2], rows[2:])


def marked(problem, function, variant=1):
    judge = problem.judge(variant)
    own, *trials = (ask(function, givens, judge.rubric.tasks[0].units) for givens in judge.sets)
    verdicts = judge.mark(own, trials)
    assert judge.credits(own, trials) == {v.part.name: v.credit for v in verdicts}
    return verdicts


def statuses(problem, function, variant=1):
    verdicts = marked(problem, function, variant)
    for verdict in verdicts:
        assert (verdict.credit == 1) == (verdict.status in ("right", "carried"))
        assert (0 < verdict.credit < 1) == (verdict.status == "partly")
    return " ".join(verdict.status for verdict in verdicts)


def powers(Q, h, eta):
    H = h + 0.2 * Q**2
    N_u = 9.81 * Q * H
    N = N_u / eta
    return {"H": H, "N_u": N_u, "N": N}


@cache
def chain():
    """The student's key is H = 20, N_u = 981 and N = 1962; the practice one is 10.8, 212, 265."""
    rows = [(2, 10, 0.8), (5, 15, 0.5), (3, 22, 0.6), (8, 9, 0.7), (6, 30, 0.75), (4, 12, 0.65)]
    rows = [dict(zip(("Q", "h", "eta"), row, strict=True)) for row in rows]
    parts = [Number(name, "", LABEL) for name in ("H", "N_u", "N")]
    return frozen(powers, parts, *rows, slips=[Slip(Text("no loss", "—"), " + 0.2 * Q**2", "")])


def with_edits(function, *edits):
    for old, new in zip(edits[::2], edits[1::2], strict=True):
        function = adapted(function, old, new)
    return function


@pytest.mark.parametrize(
    ("edits", "expected"),
    [
        ((), "right right right"),
        (("0.2", "0.37"), "wrong carried carried"),
        (("h + ", "1e4 * h + "), "wrong carried carried"),  # however far off
        (("h + 0.2 * Q**2", "-h - 0.3 * Q"), "wrong carried carried"),  # even impossible
        (("h + 0.2 * Q**2", "h * 0.72"), "wrong carried carried"),  # the practice H, by chance
        (("0.2", "0.37", "/ eta", "/ eta**2"), "wrong carried wrong"),  # a second slip costs
        (("0.2", "0.37", "9.81", "7.7"), "wrong wrong carried"),
        (('"H": H', '"H": H + 3'), "wrong right right"),  # miscopied; the work went on rightly
        (('"H": H', '"H": H + 3', "9.81", "7.7"), "wrong wrong carried"),
        (('"N_u": N_u', '"N_u": N_u + 90', "0.2", "0.37"), "wrong wrong carried"),
        (("0.2", "0.37", "N_u / eta", "N_u / 0.5"), "wrong carried wrong"),  # on one set only
        (("0.2", "0.37", '"N_u": N_u', '"N_u": ...'), "wrong blank carried"),
        (("0.2", "0.37", "9.81 * Q", "9.81 * Q * 1.009"), "wrong carried carried"),
        (("0.2", "0.37", "9.81 * Q", "9.81 * Q * 1.012"), "wrong wrong carried"),
        (("0.2", "0.37", "9.81", "(9.81 if Q == 5 else 9.96)"), "wrong carried carried"),
        (("0.2", "0.37", "9.81", "(9.81 if Q == 5 else 10.1)"), "wrong wrong carried"),
        (("h + 0.2 * Q**2", "0 * h"), "wrong wrong wrong"),
    ],
)
def test_one_slip_costs_once(edits, expected):
    assert statuses(chain(), with_edits(powers, *edits)) == expected


@pytest.mark.parametrize(
    ("numbers", "expected"),
    [
        ((20, 981, 1962), "right right right"),
        ((20, 981, 1500), "right right wrong"),
        ((15, 736, 1472), "wrong carried carried"),  # a known slip, made on paper
        ((15, 736, 1300), "wrong carried wrong"),
        ((15, 740, 1493), "wrong carried carried"),  # each rounded from the one before
        ((..., 736, 1472), "blank wrong wrong"),  # the slip is not seen where it was made
        ((15, 700, 1472), "wrong wrong wrong"),
        ((15, 700, 1400), "wrong wrong wrong"),
        ((17, 834, 1668), "wrong wrong wrong"),  # they fit each other, and nothing else
        ((20, 834, 1668), "right wrong wrong"),
        ((10.8, 530, 1060), "wrong wrong wrong"),
        ((1, 1, 1), "wrong wrong wrong"),
    ],
)
@pytest.mark.parametrize("dress", [lambda Q: 1, lambda Q: 1 + 1e-6 * Q, lambda Q: Q / 5])
def test_typed_numbers_carry_only_from_a_known_slip(numbers, expected, dress):
    assert (
        statuses(chain(), lambda Q: [n if n is ... else dress(Q) * n for n in numbers]) == expected
    )


@pytest.mark.parametrize(("answered", "status"), [({5}, "wrong"), ({5, 3}, "carried")])
def test_it_takes_a_second_set_to_show_a_formula(answered, status):
    slipped = with_edits(powers, "0.2", "0.37")
    verdicts = marked(chain(), lambda Q, h, eta: slipped(Q, h, eta) if Q in answered else ...)
    assert verdicts[1].status == status


def test_the_student_is_told_why():
    def told(function):
        return [(v.message and v.message.en, v.not_carried and v.not_carried.en) for v in function]

    _, second, third = told(marked(chain(), with_edits(powers, "0.2", "0.37", "/ eta", "/ eta**2")))
    assert "follows rightly from your H" in second[0] and second[1] is None
    assert "does not follow from your H" in third[1]
    assert "not on other givens" in told(marked(chain(), lambda: (17, 834, 1668)))[1][1]
    first, *_ = told(marked(chain(), lambda: (10.8, 212, 265)))
    assert "practice" in first[0] and first[1] is None
    assert "from your H, N_u either" in told(marked(chain(), lambda: (17, 700, 900)))[2][1]
    assert "from your N_u either" in told(marked(chain(), lambda: (20, 700, 900)))[2][1]
    assert told(marked(chain(), lambda: (20, 981, 900)))[2][1] is None
    gap = with_edits(powers, "0.2", "0.37", '"H": H', '"H": ... if Q == 3 else H')
    assert told(marked(chain(), gap))[1][0].endswith("follows rightly from your H.")
    assert "no loss" in told(marked(chain(), lambda: (15, 736, 1472)))[0][0]


def test_the_stored_key_is_the_key():
    stored = replace(chain(), keys=[{"H": 30, "N_u": 981, "N": 1962}])
    assert statuses(stored, lambda: (30, 981, 1962)) == "right right right"
    assert statuses(stored, lambda: (20, 981, 1962)) == "wrong right right"
    assert Judge(stored.rubric, stored.givens[0]).key["H"] == 20


def sizing(Q):
    d_min = 30 * Q**0.5
    d = 50 if d_min < 50 else 80 if d_min < 80 else 100 if d_min < 100 else 150
    kind = "small" if d < 100 else "large"
    v = 1273 * Q / d**2
    return {"d_min": d_min, "d": d, "kind": kind, "v": v}


@cache
def sizes():
    """The student's key is 90 mm, so 100 mm, "large" and 1.146 m/s."""
    kinds = {"small": LABEL, "large": LABEL}
    parts = [Number("d_min", "", LABEL), Whole("d", "", LABEL)]
    parts += [Choice("kind", "", LABEL, options=kinds), Number("v", "", LABEL)]
    slip = Slip(Text("too wide", "—"), "30 *", "32 *")
    return frozen(sizing, parts, *({"Q": Q} for Q in (2, 9, 1, 5, 16, 20)), slips=[slip])


@pytest.mark.parametrize(
    ("function", "expected"),
    [
        (lambda: (90, 100, "large", 1.146), "right right right right"),
        (lambda: (..., 100, "large", ...), "blank unsupported unsupported blank"),
        (lambda: (85, 100, "large", ...), "wrong unsupported unsupported blank"),
        (lambda: (96, 100, "large", ...), "wrong right right blank"),  # a known slip
        (lambda: (90, 80, "small", ...), "right wrong wrong blank"),
        (lambda Q: (..., 100 if Q > 5 else 50, ..., ...), "blank unsupported blank blank"),
        (lambda: (90, 100, "small", 1.146), "right right wrong right"),
        (with_edits(sizing, "30 *", "31 *"), "wrong right right right"),
        (with_edits(sizing, "30 *", "24 *"), "wrong carried carried carried"),
        (with_edits(sizing, ": d_min", ": ..."), "blank right right right"),  # it is worked out
    ],
)
def test_a_size_or_a_choice_needs_the_number_that_it_rests_on(function, expected):
    assert statuses(sizes(), function) == expected


def column(a, b):
    k = a * b
    heads = [k + 10 * i * a for i in range(4)]
    return {"k": k, "heads": heads}


@pytest.mark.parametrize(
    ("edits", "status", "credit"),
    [
        (("range(4)", "(0, 1, 2, 4)"), "partly", 0.75),
        (("range(4)", "(0, 1, 3, 4)"), "wrong", 0),
        (("a * b", "a * b**2"), "carried", 1),
        (("a * b", "a * b**2", "range(4)", "(0, 1, 2, 4)"), "partly", 0.75),
        (("a * b", "a * b**2", "range(4)", "(0, 1, 2, 3 if a == 2 else 9)"), "wrong", 0),
    ],
)
def test_a_column_earns_its_share_after_carrying_too(edits, status, credit):
    rows = [{"a": a, "b": 12 - a} for a in (1, 2, 3, 5, 7, 8)]
    problem = frozen(column, [Number("k", "", LABEL), Series("heads", "", LABEL)], *rows)
    verdict = marked(problem, with_edits(column, *edits))[1]
    assert (verdict.status, verdict.credit) == (status, credit)
    assert status != "partly" or verdict.message.en.endswith(": 4.")


def two_givens(solve, parts, *slips):
    """The student has x = 4 and y = 3."""
    rows = [{"x": x, "y": y} for x, y in ((2, 7), (4, 3), (5, 2), (7, 9), (3, 8), (9, 4))]
    parts = [Number(part, "", LABEL) if isinstance(part, str) else part for part in parts]
    return frozen(solve, parts, *rows, slips=[Slip(Text(new, new), old, new) for old, new in slips])


def fork(x, y):
    k = 10 * x
    a = k + y
    b = k * y
    c = 100 * (a - 2 * x * y) + b
    return {"a": a, "b": b, "c": c}


@pytest.mark.parametrize(
    ("numbers", "expected"),
    [
        ((27, 72, 372), "wrong carried carried"),  # k = 6x, a known slip, reaches all three
        ((27.2, 120, 440), "wrong right carried"),  # c goes on from a as it was rounded
        ((27, 99, 372), "wrong wrong wrong"),  # the slip does not give this b
        ((27, 99, 399), "wrong wrong wrong"),
        ((30, 72, 672), "wrong wrong wrong"),
    ],
)
def test_a_known_slip_on_paper_must_give_every_miss(numbers, expected):
    problem = two_givens(fork, "abc", ("10 *", "6 *"), ("k * y", "k / y"))
    assert statuses(problem, lambda: numbers) == expected


@pytest.mark.parametrize(
    ("edits", "expected", "told"),
    [
        (("10 *", "13 *"), "wrong carried carried", ["cost you a.", "from your a, b."]),
        (("k + y", "k + 3 * y"), "wrong right carried", [None, "from your a."]),
        (("10 *", "13 *", "k * y", "k * y * 2"), "wrong wrong carried", [None, "from your a, b."]),
        (("10 *", "13 *", '"a": a', '"a": 55'), "wrong wrong wrong", [None, None]),
        (("10 *", "13 *", '"a": a', '"a": a if x != 5 else ...'), "wrong carried carried", []),
        (("10 *", "13 *", '"b": b', '"b": b if x == 4 else ...'), "wrong wrong carried", []),
    ],
)
def test_a_slip_in_what_is_not_asked_costs_once(edits, expected, told):
    problem, function = two_givens(fork, "abc"), with_edits(fork, *edits)
    assert statuses(problem, function) == expected
    for verdict, ending in zip(marked(problem, function)[1:], told, strict=False):
        assert verdict.message.en.endswith(ending) if ending else not verdict.message


def four_steps(x, y):
    a = x + y
    b = 10 * a
    c = 3 * b
    d = 2 * c
    return {"a": a, "b": b, "c": c, "d": d}


def test_a_known_slip_on_paper_counts_only_if_the_part_where_it_enters_shows_it():
    problem = two_givens(four_steps, "abcd", ("10 *", "6 *"))
    assert statuses(problem, lambda: (7, 42, 126, 252)) == "right wrong carried carried"
    assert statuses(problem, lambda: (7, ..., 126, 252)) == "right blank wrong wrong"


def levelling(x, y):
    k = 10 * x
    a = x * y * min(k, 100)
    b = x * y * min(k, 300)
    return {"a": a, "b": b}


def test_a_slip_that_takes_two_answers_past_the_end_of_their_growth_costs_once():
    function = with_edits(levelling, "10 * x", "1000 * x * y")
    assert statuses(two_givens(levelling, "ab"), function) == "wrong carried"


def sized(x, y):
    a = 10 * x + y
    b = min(size for size in (30, 50, 70, 90, 110, 130) if size >= 170 - a)
    return {"a": a, "b": b}


@pytest.mark.parametrize(("margin", "status"), [("170", "carried"), ("200", "wrong")])
def test_where_a_slip_leads_off_the_end_of_a_table_the_other_sets_decide(margin, status):
    clamped = f"[size for size in (30, 50, 70, 90, 110, 130) if size >= {margin} - a] or [99]"
    edits = (
        "+ y",
        "- y",
        "size for size in (30, 50, 70, 90, 110, 130) if size >= 170 - a",
        clamped,
    )
    rows = [{"x": x, "y": y} for x, y in ((6, 7), (4, 3), (5, 2), (7, 9), (8, 8), (9, 4))]
    problem = frozen(sized, [Number(name, "", LABEL) for name in "ab"], *rows)
    assert statuses(problem, with_edits(sized, *edits)) == f"wrong {status}"


def indexed(x, y):
    place = int(x > y)
    a = [10, 20][place] * x
    return {"a": a}


def test_a_cause_that_cannot_be_scaled_explains_nothing():
    reference = two_givens(indexed, "a").rubric.forgiving
    assert answers_if_caused_by(reference, {"x": 4, "y": 3}, {}, "place", "a", 80) == {}


def halved(x, y):
    a = 10 * x
    b = a / 2
    return {"a": a, "b": b}


def test_a_copied_given_is_not_carried_from_a_known_slip():
    problem = two_givens(halved, "ab", ("10 *", "2 *"))
    assert statuses(problem, lambda: (8, 4.01)) == "wrong carried"
    assert statuses(problem, lambda: (8, 4)) == "wrong wrong"
    assert statuses(problem, lambda x: (2 * x, x)) == "wrong carried"


def test_practice_answers_that_match_a_known_slip_carry_only_from_a_formula():
    problem = two_givens(halved, "ab", ("10 *", "5 *"))
    assert statuses(problem, lambda: (20, 10)) == "wrong wrong"
    assert statuses(problem, lambda: (20.1, 10.05)) == "wrong carried"
    assert statuses(problem, lambda x: (5 * x, 2.5 * x)) == "wrong carried"


def twice(x, y):
    a = 50 + x**2
    b = 70 + y**2
    return {"a": a, "b": b}


@pytest.mark.parametrize(
    ("function", "expected"),
    [
        (lambda x, y: (50 + x, 70 + y), "wrong carried"),  # one helper, used twice
        (lambda x, y: (50 + 2 * x, 70 + y), "wrong wrong"),
        (lambda x, y: (50 + 2 * x - 4, 70 + y), "wrong wrong"),  # alike on one set only
        (lambda x, y: (54, 70 + y), "wrong wrong"),
        (lambda x, y: (50 + x**2, 70 + y), "right wrong"),
    ],
)
def test_one_slip_made_in_two_like_places_costs_once(function, expected):
    assert statuses(two_givens(twice, "ab"), function) == expected


def test_only_the_answers_that_a_part_rests_on_are_named():
    def apart(x, y):
        a = 50 + x
        b = 7 * y
        c = b * x
        return {"a": a, "b": b, "c": c}

    last = marked(two_givens(apart, "abc"), lambda x, y: (60 + x, 9 * y, 9 * y * x))[2]
    assert last.message.en.endswith("from your b.")


def zoned(x, y):
    Re = 1000 * x
    zone = "smooth" if Re < 4500 else "rough"
    lam = y / Re
    return {"zone": zone, "lam": lam}


def test_a_choice_asked_before_the_number_that_shares_its_slip():
    zones = Choice("zone", "", LABEL, options={"smooth": LABEL, "rough": LABEL})
    problem = two_givens(zoned, [zones, "lam"])
    assert statuses(problem, with_edits(zoned, "1000 *", "1300 *")) == "carried wrong"
    assert statuses(problem, with_edits(zoned, "4500", "3500")) == "wrong right"


def spare(x, y):
    a = 10 * x
    b = max(a - 5 * y, 0)
    return {"a": a, "b": b}


@pytest.mark.parametrize(
    ("edits", "expected"),
    [
        (("10 *", "20 *", '"b": b', '"b": b + 1.5'), "wrong carried"),  # 65, within its atol
        (("10 * x", "5 * y + 6", '"b": b', '"b": b + 1.5'), "wrong carried"),
        (("10 * x", "5 * y + 5.9", '"b": b', '"b": b + 1.5'), "wrong wrong"),  # all small alike
        (("10 * x", "5 * y + 5.9"), "wrong carried"),
        (("10 * x", "y"), "wrong wrong"),  # a zero is what an empty answer looks like
    ],
)
def test_a_small_value_is_carried_by_ratio_and_a_zero_never(edits, expected):
    problem = two_givens(spare, ["a", Number("b", "", LABEL, atol=2)])
    assert statuses(problem, with_edits(spare, *edits)) == expected


def test_the_answers_that_a_student_may_have_gone_on_from():
    earlier = [
        Verdict(Number(name, "", LABEL), status)
        for name, status in zip("abcd", ("right", "wrong", "carried", "wrong"), strict=True)
    ]
    found = ["".join(v.part.name for v in start) for start in starting_points(earlier)]
    assert found == ["abcd", "bcd", "b", "cd", "d", "bc"]
    assert list(starting_points(earlier[1:2])) == [earlier[1:2]]


@pytest.mark.parametrize(
    ("answers", "keys", "computed"),
    [
        ([(1, 2), (3, 2)], [(1, 2), (3, 5)], "a"),
        ([(1, 2), (3, 6.05)], [(1, 2), (4, 5)], ""),  # in step, within 1 %
        ([(1, 2), (3, 6.1)], [(1, 2), (4, 5)], "ab"),
        ([(1, 2), (1.005, 2.04)], [(1, 2), (3, 5)], "b"),  # though within its atol
        ([(1, 2), (3, 6)], [(1, 2), (4, 5)], ""),  # typed, and scaled by one given
        ([(1, 2), (3, 6)], [(1, 2), (3, 5)], "ab"),  # in step with a part that is always right
        ([(1, 2), (3, 6), (5, None)], [(1, 2), (3, 5), (4, 4)], ""),
        ([(1, 2), (3, 6), (5, 7)], [(1, 2), (3, 5), (4, 4)], "ab"),
        ([(1, 2), (3, 6), (3, 6.1)], [(1, 2), (3, 5), (4, 4)], "ab"),
        ([(1, 2), (3, 6)], [(1, 3), (2, 6)], "ab"),  # but the keys are in step too
        ([(1, 2), (3, None), (None, 5)], [(1, 2), (3, 5), (4, 4)], "ab"),
        ([(None, 2), (3, 2)], [(1, 2), (3, 5)], ""),
    ],
)
def test_which_parts_respond_as_a_formula_would(answers, keys, computed):
    def named(row):
        return {name: value for name, value in zip("ab", row, strict=True) if value is not None}

    samples = [Sample({}, named(key), named(row)) for row, key in zip(answers, keys, strict=True)]
    parts = [Number("a", "", LABEL), Number("b", "", LABEL, atol=0.5)]
    assert Evidence(parts, samples).computed == set(computed)


@cache
def from_the_bank(problem_id):
    problem = everything()[problem_id]
    return FrozenProblem.freeze(problem, "en", [givens_for(problem, n) for n in range(1, 5)])


@pytest.mark.parametrize(
    ("problem_id", "old", "new"),
    [
        ("1.10", "(t * 60)", "(t * 47)"),
        ("1.11", "p_vac * 1000", "p_vac * 3000"),
        ("3.17", "lam_d * l_d", "1.6 * lam_d * l_d"),
        ("3.17", "k = k_s + k_d\n    system = SystemCurve(h, k)",
         "k = 1.5 * k_d\n    system = SystemCurve(h, 1.5 * k_d)"),
        ("3.17", "SystemCurve(h, k)", "SystemCurve(0.6 * h, k)"),  # h is in no answer by itself
        ("process.2.5", "d, d_2 = pipe_bore(pipe), ", "d, d_2 = 0.93 * pipe_bore(pipe), "),
    ],
)  # fmt: skip
def test_a_slip_that_reaches_several_answers_costs_one(problem_id, old, new):
    slipped = adapted(everything()[problem_id].solve, old, new)
    for variant in (1, 2):
        found = statuses(from_the_bank(problem_id), slipped, variant).split()
        assert found.count("wrong") == 1 and "carried" in found, found
