from hydrokit import g
from hydrokit.pipeline.method import TITLES
from solutions.chapters.ch1 import p19
from solutions.chapters.pipeline import (
    common,
    methods,
    printed,
    real_pump,
    regime,
    schemes,
    slips,
    wording,
)
from solutions.chapters.pipeline.common import given
from solutions.problem import Between, OneOf, Problem, Slip, Step, Text


def solve_pipeline_A_3(l_s, d, v):
    lam = 0.11 * (0.1 / d) ** 0.25
    h_loss_s = (lam * l_s / (d / 1000) + 3 + 2 * 0.083) * v**2 / (2 * g)
    return {"h_loss_s": h_loss_s}


def solve_pipeline_A_4(h_s, p_min, v, h_loss_s):
    k_s = v**2 / (2 * g)
    h_s_max = (100 - p_min) * 1000 / (1000 * g) - k_s - h_loss_s
    h_spare = h_s_max - h_s
    return {"h_s_max": h_s_max, "h_spare": h_spare}


def solve_pipeline_A_9(l, d, l_s, l_d, d_d, v, h_act, h_loss_s, v_d, h_loss_d, H):
    k, k_d = v**2 / (2 * g), v_d**2 / (2 * g)
    well = -h_act
    inlet = well - h_loss_s
    tank = inlet + H - h_loss_d
    totals = [-3 * k, well + k, well, well - 3 * k, inlet, inlet + H, tank + k_d, tank]  # m || м
    gaps = [k, k, 0, k, k, k_d, k_d, 0]
    heads = (totals, [total - gap for total, gap in zip(totals, gaps, strict=True)])
    return {"heads": heads}


problem = Problem(
    "pipeline.A",
    title=Text("A gravity intake", "Самотечный водозабор"),
    statement=Text(
        "Water runs from canal I to well II through a straight gravity pipe with a strainer. A "
        "pump draws it from the well through a pipe of the same diameter, and delivers it to the "
        "open tank III. From there it passes through a nozzle into the open tank IV.\n\n{}",
        "Из канала I вода идёт в колодец II по прямой самотечной трубе с фильтром. Насос забирает "
        "её из колодца по трубе того же диаметра и подаёт в открытый резервуар III. Оттуда она "
        "перетекает через насадок в открытый резервуар IV.\n\n{}",
    ).format(wording.CONVENTIONS),
    difficulty=3,
    scheme=schemes.gravity_intake,
    givens=[
        given("Q", 160, Between(24, 90, 1)),
        given("h1", 0.4, Between(0.25, 0.6, 0.01)),
        given("l", 60, Between(20, 60, 1)),
        given("l_s", 38, Between(15, 60, 1)),
        given("h_s", 4, Between(2, 5, 0.1)),
        given("p_min", 40, OneOf(10, 12, 15, 17, 20, 25, 30)),
        given("l_d", 70, Between(100, 200, 1)),
        given("d_d", 350, OneOf(200, 250, 300)),
        given("h_d", 21, Between(12, 45, 1)),
        given("d_out", 125, common.outlet_size(0.82)),
        given("h_set", 2, OneOf(1, 1.5, 2, 2.5)),
    ],
    table=printed.TASK_A,
    vet=lambda v: common.is_sensible(v) and v.d >= v.d_d,
    steps=[
        common.bore_step(methods.choose_bore),
        common.levels_step(
            methods.gravity_levels, Text("the strainer and the exit", "фильтр и выход")
        ),
        Step(
            TITLES["suction"],
            common.SUCTION_TEXT,
            solve_pipeline_A_3,
            [common.SUCTION_LOSS],
            [common.SUCTION_HINT],
        ),
        Step(
            TITLES["height"],
            Text(
                r"At what height above the well would the absolute pressure at the pump inlet fall "
                r"to $p_\mathrm{min}$? The given height is adopted if it is below that limit: by "
                "how much is it?",
                r"При какой высоте над колодцем абсолютное давление на входе в насос упало бы до "
                r"$p_\mathrm{min}$? Заданную высоту принимают, если она меньше этой предельной. "
                "Каков запас?",
            ),
            solve_pipeline_A_4,
            [
                common.PUMP_LIMIT,
                common.height("h_spare", Text("Height to spare", "Запас по высоте"), signed=True),
            ],
            [common.HEIGHT_HINT],
        ),
        common.delivery_step(methods.delivery),
        common.head_step(p19.problem.solve),
        common.power_step(methods.power),
        common.outlet_step(
            methods.nozzle,
            Text(
                "external cylindrical nozzle (μ = 0.82)",
                "внешний цилиндрический насадок (μ = 0,82)",
            ),
        ),
        common.lines_step(solve_pipeline_A_9, "A"),
        regime.step("A"),
        *real_pump.STEPS,
    ],
    slips=[
        *slips.SHARED,
        *regime.SLIPS,
        *slips.REAL_PUMP,
        Slip(
            Text("μ is an orifice's, not a nozzle's", "взят μ отверстия, а не насадка"),
            "mu = 0.82",
            "mu = 0.62",
        ),
    ],
    afterword=wording.closing_cells("A"),
    written=wording.CONCLUSION,
    remark=Text(
        r"Variants 1–39 are the manual's table, which has no row 3; that variant is drawn. Its "
        r"$l_1$, $l$, $h_2$ and $H$ are our $l$, $l_\mathrm{s}$, $h_\mathrm{s}$ and "
        r"$h_\mathrm{d}$. Its question about a siphon does not apply here. Many of its nozzles "
        "are far too small, so we ask for a verdict and a better size.",
        r"Варианты 1–39 взяты из таблицы методички; строки 3 в ней нет, и этот вариант "
        r"генерируется. Её $l_1$, $l$, $h_2$ и $H$ — это наши $l$, $l_\mathrm{s}$, "
        r"$h_\mathrm{s}$ и $h_\mathrm{d}$. Вопрос о сифоне к этому заданию не относится. Многие "
        "насадки в таблице слишком малы, поэтому мы просим оценить ответ и подобрать диаметр.",
    ),
)
