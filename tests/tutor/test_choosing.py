"""Where several edits mend the answer, the one named is the one that a student would have made."""

from hydrokit.selfcheck import session
from hydrokit.tutor.program import Program
from tests.tutor.conftest import sheet
from tests.tutor.test_lines import RIGHT


def test_a_given_copied_under_another_name_is_not_taken_for_right(tell):
    cell = """\
def solve_1_9(Q, h, h_loss, delta, eta):
    density = delta
    H = h + h_loss
    useful = density * g * (Q / 1000) * H
    shaft = useful / (eta / 100)
    return {"H": H, "N": shaft / 1000}
"""
    session.session.sheet = sheet("1.9")
    assert "line 2: " in tell(cell, problem="1.9")


def test_a_lost_factor_is_looked_for_where_a_variable_is_set(tell):
    halved = "    kinetic = v**2 / g\n    extra = 0\n    losses = zeta * kinetic + extra\n"
    cell = RIGHT.replace("    losses = zeta * v**2 / (2 * g)\n", halved)
    assert "line 7: " in tell(cell)


def test_a_sum_that_is_overwritten_in_a_loop_is_named(tell):
    loop = "    H = 0\n    for part in (h, losses):\n        H = part * 1.0\n"
    assert "line 10: H gets a new value" in tell(RIGHT.replace("    H = h + losses\n", loop))


def test_the_nearest_point_of_a_grid_needs_a_function_and_not_a_square(tell):
    cell = """\
def solve_3_3(Q1, H1):
    flows = np.linspace(3, 6.1, 2000)
    pump = np.interp(flows, [3, 5.5, 6.1], [21, 18.5, 17.5])
    Q_B = flows[np.argmin(pump - H1 * (flows / Q1) ** 2)]
    return {"Q_B": Q_B, "ratio": Q1 / Q_B}
"""
    session.session.sheet = sheet("3.3", chapter_id="ch3")
    assert "line 4: a function is left out" in tell(cell, problem="3.3")


def test_a_word_that_the_code_never_uses_may_be_the_right_one(tell):
    cell = """\
def solve_process_1_2(pipe, rho, mu, G):
    from hydrokit.tables import pipe_bore
    v = G / 3.6 / rho / (pi * pipe_bore(pipe) ** 2 / 4)
    Re = v * pipe_bore(pipe) * rho / (mu / 1000)
    regime = "turbulent"
    if Re < 2320:
        regime = "turbulent"
    return {"v": v, "Re": Re, "regime": regime}
"""
    session.session.sheet = sheet("process.1.2", chapter_id="process1")
    assert "line 7: " in tell(cell, problem="process.1.2")


def test_a_slip_in_a_helper_is_not_made_up_for_in_its_calls(tell):
    cell = """\
def rim(D, n):
    return pi * D / 1000 * n

def solve_2_6(n, D1, D2, beta1, beta2):
    u1, u2 = rim(D1, n), rim(D2, n)
    w = u1 / np.cos(np.radians(beta1))
    v_u2 = u2 - w * np.cos(np.radians(beta2))
    return dict(w=w, v_u2=v_u2, H_inf=u2 * v_u2 / g)
"""
    session.session.sheet = sheet("2.6", chapter_id="ch2")
    assert "line 2: " in tell(cell, problem="2.6")


def test_a_long_loop_for_another_answer_is_not_run_for_every_edit(tell, monkeypatch):
    ticks, tick = [], Program._tick
    monkeypatch.setattr(Program, "_tick", lambda *given: ticks.append(0) or tick(*given))
    loop = "    H = 0\n    for _ in range(2000):\n        H = H + (h + losses) / 2000\n"
    cell = RIGHT.replace("    H = h + losses\n", loop)
    assert "line 6: a ratio is upside down" in tell(cell.replace("q / A", "A / q"))
    assert len(ticks) < 6 * 2000  # it is surveyed on the five sets, and no more
