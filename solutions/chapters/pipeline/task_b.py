from math import pi

from hydrokit import g
from hydrokit.pipeline.method import TITLES
from solutions import vocabulary as words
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
from solutions.problem import Between, Derived, Number, OneOf, Problem, Slip, Step, Text


def solve_pipeline_B_3(l1, h0, p_min, h_vac, d, v):
    lam = 0.11 * (0.1 / d) ** 0.25
    k = v**2 / (2 * g)
    drop = (1 + lam * l1 / (d / 1000) + 3 + 0.2) * k
    h_crest = h0 + drop
    h0_max = (100 - p_min) * 1000 / (1000 * g) - drop
    h_spare = min(h0_max - h0, h_vac - h_crest)
    return {"h_crest": h_crest, "h0_max": h0_max, "h_spare": h_spare}


def solve_pipeline_B_4(Q, l_s, d_s):
    v_s = (Q / 1000) / (pi * (d_s / 1000) ** 2 / 4)
    lam_s = 0.11 * (0.1 / d_s) ** 0.25
    h_loss_s = (lam_s * l_s / (d_s / 1000) + 3 + 2 * 0.083) * v_s**2 / (2 * g)
    return {"v_s": v_s, "h_loss_s": h_loss_s}


def solve_pipeline_B_5(p_min, h_vac, v_s, h_loss_s):
    k_s = v_s**2 / (2 * g)
    h_s_max = (100 - p_min) * 1000 / (1000 * g) - k_s - h_loss_s
    h_s = min(h_s_max, h_vac - k_s - h_loss_s)
    return {"h_s_max": h_s_max, "h_s": h_s}


def solve_pipeline_B_7(h_s, h_d, h_man, h_loss_s, h_loss_d):
    H = h_s + h_d + h_man + h_loss_s + h_loss_d
    return {"H": H}


def solve_pipeline_B_10(l, l1, d, l_s, d_s, l_d, d_d, v, h_act, v_s, h_loss_s, v_d, h_loss_d, H):
    lam = 0.11 * (0.1 / d) ** 0.25
    k, k_s, k_d = v**2 / (2 * g), v_s**2 / (2 * g), v_d**2 / (2 * g)
    crest = -(3 + lam * l1 / (d / 1000) + 0.2) * k
    well = -h_act
    inlet = well - h_loss_s
    tank = inlet + H - h_loss_d
    totals = [-3 * k, crest, well + k, well, well - 3 * k_s, inlet, inlet + H, tank + k_d, tank]
    gaps = [k, k, k, 0, k_s, k_s, k_d, k_d, 0]
    heads = (totals, [total - gap for total, gap in zip(totals, gaps, strict=True)])
    return {"heads": heads}


def _is_sensible(v):
    """Each leg of the siphon must be long enough to reach its water."""
    legs_reach = min(v.l1, v.l - v.l1 - v.h_act) > v.h0 + 1
    return common.is_sensible(v, v.d_s) and legs_reach and v.d_s >= v.d_d and v.v_s > 0.6


problem = Problem(
    "pipeline.B",
    title=Text("A siphon intake", "Сифонный водозабор"),
    statement=Text(
        "Water crosses the bank from canal I to well II through a siphon with a strainer and two "
        "bends. A pump draws it from the well and delivers it to tank III. From there it passes "
        "through an orifice into tank IV. The two tanks are closed, and share one gauge "
        "pressure. In variant 6 the falling leg, $l - l_1$, is too short to reach the well; "
        "calculate with the lengths as given.\n\n{}",
        "Из канала I вода поступает через дамбу в колодец II по сифону с фильтром и двумя "
        "поворотами. Насос забирает её из колодца и подаёт в резервуар III. Оттуда она перетекает "
        "через отверстие в резервуар IV. Оба резервуара закрыты, избыточное давление в них "
        "одинаково. В варианте 6 нисходящая ветвь длиной $l - l_1$ не достаёт до воды в колодце; "
        "расчёт всё равно ведите по заданным длинам.\n\n{}",
    ).format(wording.CONVENTIONS),
    difficulty=3,
    scheme=schemes.siphon_intake,
    givens=[
        given("Q", 21, Between(45, 90, 1)),
        given("h1", 1.2, Between(0.3, 0.7, 0.01)),
        given("l", 20, Between(20, 44, 1)),
        given("l1", 8, Derived(lambda v, random: round(v.l * random.uniform(0.35, 0.55)))),
        given("h0", 3, Between(3.5, 6, 0.1)),
        given("l_s", 38, Between(20, 50, 1)),
        given("d_s", 175, OneOf(250, 300, 350)),
        given("p_min", 30, OneOf(10, 12, 15, 25, 30)),
        given("h_vac", 5.5, OneOf(7, 7.5, 8)),
        given("l_d", 100, Between(100, 150, 1)),
        given("d_d", 125, OneOf(200, 250, 300)),
        given("h_d", 22, Between(10, 36, 1)),
        given("h_man", 12, Between(15, 30, 1)),
        given("d_out", 47, common.outlet_size(0.62)),
        given("h_set", 2, OneOf(1, 1.5, 2, 2.5)),
    ],
    table=printed.TASK_B,
    vet=_is_sensible,
    steps=[
        common.bore_step(methods.choose_bore),
        common.levels_step(
            methods.siphon_levels,
            Text("the strainer, both bends and the exit", "фильтр, оба поворота и выход"),
        ),
        Step(
            TITLES["siphon"],
            Text(
                r"Find the vacuum at the crest, just past the first bend, and the crest's height "
                r"at which the absolute pressure there would fall to $p_\mathrm{min}$. The vacuum "
                r"must not exceed $h_\mathrm{vac}$ either. How much higher could the crest go "
                r"within both limits, with the same $l_1$? A negative answer means that the siphon "
                "fails.",
                r"Найдите вакуум в гребне, сразу за первым поворотом, и высоту гребня, при которой "
                r"абсолютное давление в нём упало бы до $p_\mathrm{min}$. Кроме того, вакуум не "
                r"должен превышать $h_\mathrm{vac}$. На сколько ещё можно поднять гребень при той "
                r"же $l_1$, не нарушив ни одного из условий? Отрицательный ответ означает, что "
                "сифон не работает.",
            ),
            solve_pipeline_B_3,
            [
                common.height("h_crest", Text("Vacuum at the crest", "Вакуум в гребне")),
                common.height(
                    "h0_max", Text("Limiting height of the crest", "Предельная высота гребня")
                ),
                common.height("h_spare", Text("Height to spare", "Запас по высоте"), signed=True),
            ],
            [
                Text(
                    "From the canal to the crest, the water climbs, gains speed, and loses head "
                    "in the strainer, one bend and the length $l_1$. The vacuum pays for all.",
                    "От канала до гребня вода поднимается, разгоняется и теряет напор в фильтре, "
                    "в одном повороте и на длине $l_1$. Из этого и складывается вакуум.",
                )
            ],
        ),
        Step(
            TITLES["suction"],
            common.SUCTION_TEXT,
            solve_pipeline_B_4,
            [Number("v_s", "m/s", words.SUCTION_VELOCITY, points=0.5), common.SUCTION_LOSS],
            [common.SUCTION_HINT],
        ),
        Step(
            TITLES["height"],
            Text(
                r"At what height above the well would the absolute pressure at the pump inlet fall "
                r"to $p_\mathrm{min}$? Then adopt, without rounding, the greatest height that "
                r"keeps both to that limit and to the allowed vacuum $h_\mathrm{vac}$.",
                r"При какой высоте над колодцем абсолютное давление на входе в насос упало бы до "
                r"$p_\mathrm{min}$? Затем примите, не округляя, наибольшую высоту, при которой "
                r"соблюдены и этот предел, и допускаемый вакуум $h_\mathrm{vac}$.",
            ),
            solve_pipeline_B_5,
            [common.PUMP_LIMIT, common.height("h_s", Text("Height adopted", "Принятая высота"))],
            [common.HEIGHT_HINT],
        ),
        common.delivery_step(methods.delivery),
        common.head_step(solve_pipeline_B_7),
        common.power_step(methods.power),
        common.outlet_step(methods.orifice, Text("orifice (μ = 0.62)", "отверстие (μ = 0,62)")),
        common.lines_step(solve_pipeline_B_10, "B"),
        regime.step("B"),
        *real_pump.STEPS,
    ],
    slips=[
        *slips.SHARED,
        *regime.SLIPS,
        *slips.REAL_PUMP,
        *slips.friction_slips("_s"),
        Slip(
            Text(
                "the velocity head at the crest was left out", "не учтён скоростной напор в гребне"
            ),
            "drop = (1 + ",
            "drop = (",
        ),
        Slip(
            Text(
                "the allowed vacuum was not applied to the pump",
                "для насоса не проверен допускаемый вакуум",
            ),
            "min(h_s_max, h_vac - k_s - h_loss_s)",
            "h_s_max",
        ),
        Slip(
            Text("the pressure in the tank was left out", "не учтено давление в резервуаре"),
            "h_d + h_man",
            "h_d",
        ),
        Slip(
            Text(
                "the atmosphere was subtracted from a pressure that is already gauge",
                "из избыточного давления ещё раз вычтено атмосферное",
            ),
            "h_d + h_man",
            "h_d + h_man - 100 / g",
        ),
    ],
    afterword=wording.closing_cells("B"),
    written=wording.CONCLUSION,
    remark=Text(
        r"Variants 1–38 are the manual's table, but for row 22, the worked example; that variant "
        r"is drawn. Its $h_2$, $H$ and $p_0$ are our $h_\mathrm{s}$, $h_\mathrm{d}$ and "
        r"$h_\mathrm{man}$. It both gives and asks for $h_3$; no row's orifice yields the given "
        r"value, so we call that $h_\mathrm{set}$ and ask for the orifice that does. In row 6 the "
        "falling leg is too short to reach the well.",
        r"Варианты 1–38 взяты из таблицы методички, кроме строки 22: она разобрана в примере, и "
        r"этот вариант генерируется. Её $h_2$, $H$ и $p_0$ — это наши $h_\mathrm{s}$, "
        r"$h_\mathrm{d}$ и $h_\mathrm{man}$. Напор $h_3$ в ней и задан, и спрашивается, причём ни "
        r"одно отверстие заданного значения не даёт; мы обозначили его $h_\mathrm{set}$ и просим "
        "подобрать отверстие. В строке 6 нисходящая ветвь не достаёт до колодца.",
    ),
)
