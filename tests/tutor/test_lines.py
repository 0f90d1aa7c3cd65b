"""What `check` says of a slip: the line, the kind, and never the correction."""

import json

import pytest

from hydrokit.selfcheck import session
from hydrokit.selfcheck.diagnosis import Diagnosis
from hydrokit.text import set_language
from hydrokit.tutor.words import CAUSES
from tests.tutor.conftest import sheet

RIGHT = """\
def solve_1_4(Q, d, h, N, zeta):
    rho = 1000  # кг/м³
    q = Q / 3600
    D = d / 1000
    A = pi * D**2 / 4
    v = q / A
    losses = zeta * v**2 / (2 * g)
    H = h + losses
    eta = rho * g * q * H / (N * 1000) * 100
    return {"v": v, "H": H, "eta": eta}
"""
WITH_CASES = """\
def solve_1_8(W, t, d, l, h, Delta, zeta, nu):
    D = d / 1000
    v = W / t / 60 / (pi * D * D / 4)
    Re = v * D / (nu / 1e6)
    zone = friction_zone(Re, Delta / d)
    lam = friction_factor(Re, Delta / d)
    H = (h
         + lam * l / D * v**2 / (2 * g)
         + zeta * v**2 / (2 * g))
    return dict(v=v, Re=Re, zone=zone, lam=lam, H=H)
"""


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("Q / 3600", "Q", "line 3: Q is still in m³/h."),
        ("Q / 3600", "Q / 60", "line 3: Q is converted from m³/h wrongly."),
        ("D**2 / 4", "D**2", "line 5: a diameter was taken for a radius."),
        ("q / A", "A / q", "line 6: a ratio is upside down"),
        ("zeta * v**2", "zeta * v", "line 7: an exponent is wrong or missing."),
        ("h + losses", "losses", "line 8: the lift was left out."),
        ("h + losses", "h - losses", "line 8: a sign is wrong."),
        ("q * H /", "q * h /", "line 9: h is not the quantity needed here."),
        (" * 100\n", "\n", "line 9: eta is a fraction, where percent is asked for."),
        ("h + losses", "h * (1 + sqrt(v)) + zeta", "line 8: this is the first formula"),
    ],
)
def test_the_line_and_the_kind_are_named_once(tell, old, new, said):
    cell = RIGHT.replace(old, new)
    shown = tell(cell)
    assert f"Likely slip, {said}" in shown and shown.count("slip") == 1
    line = int(said.split()[1].rstrip(":"))
    assert cell.splitlines()[line - 1] + "\n" in shown


def test_right_work_and_numbers_from_paper_get_no_line(tell):
    assert "line" not in tell(RIGHT)
    assert "line" not in tell('def solve_1_4(Q, d, h, N, zeta):\n    return {"v": 3.0, "H": 9.0}')


def test_a_number_that_is_right_only_in_practice_is_found(tell):
    height = session.session.sheet.entries[0].practice["h"]
    shown = tell(RIGHT.replace("h + losses", f"{height} + losses"))
    assert "right here, but not" in shown and f"line 8: {height} is typed in" in shown


def test_two_slips_come_one_after_the_other(tell):
    second = RIGHT.replace("h + losses", "h - losses")
    shown = tell(second.replace("d / 1000", "d / 100"))
    assert "line 4: d is converted" in shown and "look at H again" in shown
    assert "line 8: a sign" in tell(second)
    in_one_answer = RIGHT.replace("d / 1000", "d / 100").replace("q / A", "A / q")
    assert "line 6: " in (shown := tell(in_one_answer)) and "look at v again" in shown


def test_lines_are_those_that_the_student_sees(tell):
    assert "line 6: Q is still" in tell("\n\n# flow\n" + RIGHT.replace("Q / 3600", "Q"))
    helper = "\ndef area(d):\n    return pi * d / 4"
    shown = tell(helper, RIGHT.replace("pi * D**2 / 4", "area(D)"))
    assert "line 3 of the cell with area: an exponent" in shown and "return pi * d / 4" in shown
    assert "line 9: a sign" in tell(WITH_CASES.replace("+ zeta", "- zeta"), problem="1.8")


def test_a_slip_in_a_choice_or_behind_an_error_or_in_unfinished_work_is_found(tell):
    assert "line 5: " in tell(
        WITH_CASES.replace("zone(Re, Delta / d", "zone(Re, Delta / D"), problem="1.8"
    )
    shown = tell(WITH_CASES.replace("Re = v", "Re = -v"), problem="1.8")
    assert "line 4: a sign" in shown
    assert "line 3: " in tell(RIGHT.replace("Q / 3600", "Q").replace('"eta": eta', '"eta": ...'))


def test_in_doubt_only_the_step_is_named(tell):
    tangled = RIGHT.replace("q / A", "x / y").replace(
        "    v =", "    x = q + D\n    y = A + h\n    v ="
    )
    shown = tell(tangled)
    assert "The first step that goes wrong is v." in shown and "line" not in shown


def test_it_speaks_russian(tell):
    set_language("ru")
    shown = tell(RIGHT.replace("Q / 3600", "Q"))
    assert "Вероятная ошибка, строка 3: величина Q не переведена из м³/ч." in shown


def test_every_kind_survives_the_sandbox_and_a_forgery_does_not():
    for kind in CAUSES:
        made = Diagnosis([(kind, ["Q", "l/s"])], 3, ["q = Q"])
        read = Diagnosis.read(json.loads(json.dumps(made)))
        assert read.text == made.text and "{" not in read.text.ru + read.topic.en
    for causes, line in ([["unconverted", ["Q"]]], 3), ([["other", []]], 3), ([["sign", []]], 0):
        assert Diagnosis.read([causes, line, ["q = Q"], "", [], None]) is None


def test_a_lost_density_is_not_mended_with_the_flow_in_litres(tell):
    cell = """\
def solve_2_15(n, Q, R1, R2, b1, b2, beta2):
    omega, r, q = pi * n / 30, R2 / 1000, Q / 1000
    whirl = omega * r - q / (2 * pi * r * b2 / 1000) / np.tan(np.radians(beta2))
    M = q * whirl * r
    return {"v_u2": whirl, "M": M, "H_inf": M * omega / (1000 * g * q)}
"""
    session.session.sheet = sheet("2.15", chapter_id="ch2")
    said = tell(cell, problem="2.15")
    assert "line 4" in said and "not the quantity" not in said


def test_one_slip_that_either_of_two_lines_may_hold_is_not_told_as_two(tell):
    cell = """\
def solve_1_12(Q, p_man, p_vac, z, eta):
    head = (p_man * 1e6 + p_vac * 1000) / (1000 * g) + z
    useful = 1000 * g * Q / 1000 * head
    shaft = useful / (eta * 0.01)
    return {"H": head, "N": shaft / 1000}
"""
    session.session.sheet = sheet("1.12")
    assert "After that" not in tell(cell, problem="1.12")


def test_a_slip_where_a_variable_is_set_or_in_its_use_just_below_names_both_lines(tell):
    cell = """\
def solve_plant_1_4(G, rho, S_s, S_d, p_vac1, p_vac2):
    Q = G / rho
    p1 = -p_vac1 * 9.81
    p2 = p_vac2 * 9.81
    dp = p2 - p1 + rho * ((Q / S_d) ** 2 - (Q / S_s) ** 2) / 2
    return {"Q": Q, "dp": dp}
"""
    session.session.sheet = sheet("plant.1.4", chapter_id="plant1")
    assert "lines 4–5: " in tell(cell, problem="plant.1.4")


def test_a_helper_that_is_right_for_one_call_can_be_wrong_for_another(tell):
    cell = """\
def solve_process_2_4(pipe, l_1, l_2, v, rho, mu):
    from hydrokit.tables import pipe_bore
    d = pipe_bore(pipe)
    Re = rho * v * d / (mu / 1000)
    lam = 64 / Re if Re < 2320 else 0.3164 / Re**0.25
    def loss(length):
        return lam * l_1 / d * rho * v**2 / 2000
    return {"Re": Re, "lam": lam, "dp_1": loss(l_1), "dp_2": loss(l_2)}
"""
    session.session.sheet = sheet("process.2.4", chapter_id="process2")
    assert "line 7: l_1 is not the quantity" in tell(cell, problem="process.2.4")


def test_a_slip_is_found_in_a_method_that_fits_the_key_only_roughly(tell):
    cell = """\
def solve_3_3_2(Q1, H1):
    head = np.interp(Q1, [3, 5.5, 6.1], [21, 18.5, 17.5])
    h_valve = H1 - head
    return {"h_valve": h_valve, "N_lost": g * Q1 * h_valve}
"""
    session.session.sheet = sheet("3.3", chapter_id="ch3")
    assert "line 3: a difference is taken" in tell(cell, problem="3.3.2")


def test_a_lost_term_goes_beside_its_kin(tell):
    cell = """\
def solve_1_19(h_s, h_d, h_loss_s, h_loss_d):
    lift = h_d
    losses = h_loss_s + h_loss_d
    return {"H": lift + losses}
"""
    session.session.sheet = sheet("1.19")
    assert "line 2: " in tell(cell, problem="1.19")


def test_numbers_alone_do_not_blame_a_part_that_is_right(tell):
    session.session.sheet = sheet("3.7", chapter_id="ch3")
    entry = session.session.sheet.entries[0]
    slip = next(slip for slip in entry.slips if "the head was scaled" in slip.text.en)

    def told(answers):
        return tell(f"def solve_3_7(n1, Q1, H1, eta, n2):\n    return {answers}", problem="3.7")

    assert "the head was scaled" in told(slip.answers)
    assert "the head was scaled" not in told({**entry.key, "N2": slip.answers["N2"]})
