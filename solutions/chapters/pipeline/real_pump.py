"""The steps that choose a pump from the catalogue, and check its duty and its suction."""

from hydrokit import g
from hydrokit.design_search import cheapest
from hydrokit.iso_pumps import TRIMS, iso_models, iso_pump, required_npsh
from hydrokit.operating_point import SystemCurve, operating_point
from hydrokit.pipeline.method import TITLES
from hydrokit.selfcheck.design import Design
from solutions.chapters.pipeline.common import height
from solutions.problem import Choice, Number, Step, Text, Whole, YesNo


def system_curve(Q, h_act, h_loss_s, h_loss_d):
    # The losses of all three pipes || Сумма потерь в трёх трубах
    h_sum = h_act + h_loss_s + h_loss_d
    k_net = h_sum / (Q / 1000) ** 2
    return {"k_net": k_net}


def choose_pump(Q, H):
    def shaft_power(model, trim):
        curve = iso_pump(model, trim)
        first, last = curve.flow_range
        if not first <= Q / 1000 <= last:
            return "outside"
        if curve.head(Q / 1000) < H:
            return "weak"
        if curve.head(last) > H:
            return "runs_out"
        return curve.power(Q / 1000)

    pump = cheapest(shaft_power, iso_models(), TRIMS)
    return {"pump": pump}


def duty(Q, H, k_net, pump):
    H_st = H - k_net * (Q / 1000) ** 2
    curve = iso_pump(pump[0], pump[1])
    Q_A = 1000 * operating_point(curve, SystemCurve(H_st, k_net)).flow
    # Head at the operating point || Напор в рабочей точке
    H_A = H_st + k_net * (Q_A / 1000) ** 2
    eta_A = curve.efficiency(Q_A / 1000)
    N_A = 1000 * g * H_A * (Q_A / 1000) / eta_A / 1000
    # Head of the throttled pump || Напор насоса при дросселировании
    H_p = curve.head(Q / 1000)
    eta = curve.efficiency(Q / 1000)
    N = 1000 * g * H_p * (Q / 1000) / eta / 1000
    return {"Q_A": Q_A, "N_A": N_A, "N": N}


def cavitation(Q, h_s, h_loss_s, pump):
    p_a = 100e3  # Pa || Па
    p_v = 2340  # Pa || Па
    # Head above boiling at the well's surface || Исходный запас напора в колодце
    B = (p_a - p_v) / (1000 * g)
    NPSH = B - h_s - h_loss_s
    dh_cr = required_npsh(pump[0], Q / 1000)
    dh_allow = 1.3 * dh_cr
    # Allowable suction height || Допускаемая высота всасывания
    h_s_allow = B - h_loss_s - dh_allow
    dh_s = h_s_allow - h_s
    safe = dh_allow <= NPSH
    return {"NPSH": NPSH, "dh_allow": dh_allow, "dh_s": dh_s, "safe": safe}


_SYSTEM = Step(
    TITLES["system"],
    Text(
        r"A real pump will not give exactly $Q$, so we need the required head at any flow: "
        r"$H_\mathrm{st} + k_\mathrm{net} Q^2$. The canal and tank III keep their levels and "
        "pressures, and every λ stays as it is. The well does not keep its level: it sinks as the "
        "flow grows. Find the system's resistance.",
        r"Подача реального насоса не совпадёт с $Q$, поэтому нужно знать потребный напор при любом "
        r"расходе: $H_\mathrm{st} + k_\mathrm{net} Q^2$. Уровни и давления в канале и резервуаре "
        "III, а также все λ считайте постоянными. Уровень в колодце не постоянен: с ростом расхода "
        "он понижается. Найдите сопротивление сети.",
    ),
    system_curve,
    [Number("k_net", "s**2/m**5", Text("Resistance of the system", "Сопротивление сети"))],
    [
        Text(
            "With no flow the well stands level with the canal. So the static head is counted "
            "from the canal, and the intake's loss joins the other two.",
            "При нулевом расходе уровни в колодце и канале одинаковы. Поэтому статический напор "
            "отсчитывают от канала, а потери в водозаборе складывают с потерями в двух других "
            "трубах.",
        ),
        Text(
            r"At the design flow, in m³/s, $k_\mathrm{net} Q^2$ is the sum of the losses.",
            r"При расчётном расходе, взятом в м³/с, $k_\mathrm{net} Q^2$ равно сумме потерь.",
        ),
    ],
)

_PUMP = Design(
    "pump",
    "",
    Text("Pump, and its impeller", "Насос и диаметр колеса"),
    points=2,
    fields=[
        Choice(
            "model", "", Text("Model", "Типоразмер"), options={m: Text(m, m) for m in iso_models()}
        ),
        Whole("trim", "%", Text("Share of the full diameter", "Доля полного диаметра")),
    ],
    faults={
        "outside": Text(
            "the design flow is outside its table", "расчётный расход лежит вне его таблицы"
        ),
        "weak": Text(
            "at the design flow it gives less than the required head",
            "при расчётном расходе его напор меньше потребного",
        ),
        "runs_out": Text(
            "it is too strong: even at the end of its table it gives more than the required head",
            "его напор больше потребного даже при наибольшей табличной подаче",
        ),
    },
    # Wide enough for one step of trimming: whoever passes over an impeller that only just gives
    # the head, and takes the next, loses nothing.
    rtol=0.2,
    dear=0.5,
    floor=0.25,
)
_CHOICE = Step(
    TITLES["pump"],
    Text(
        "Choose a pump from the catalogue of ISO sizes, with an impeller of 100, 95, 90, 85 or "
        "80 % of the full diameter. It will do if:\n\n"
        "1. its table covers $Q$;\n"
        "2. at $Q$ it gives at least $H$;\n"
        "3. at the last flow of its table it gives no more than $H$. Then the operating point "
        "is sure to lie within the table.\n\n"
        "Several pumps will do. Their cost is the shaft power at $Q$: any within 20 % of the least "
        'earns all the points. Return a pair, such as `pump = ("100-80-160/2900", 95)`. The check '
        "tries several duties, so let your function search.",
        "Подберите по каталогу насосов типоразмеров ISO насос с колесом диаметром 100, 95, 90, 85 "
        "или 80 % от полного. Насос подходит, если:\n\n"
        "1. расход $Q$ лежит в пределах его таблицы;\n"
        "2. при расходе $Q$ его напор не меньше $H$;\n"
        "3. при наибольшей табличной подаче его напор не больше $H$: тогда рабочая точка "
        "заведомо лежит в пределах таблицы.\n\n"
        "Подходящих насосов несколько. Затраты оцениваются по мощности на валу при расходе $Q$: "
        "полный балл даёт любой насос, у которого она превышает наименьшую не более чем на 20 %. "
        'Верните пару, например `pump = ("100-80-160/2900", 95)`. Проверка идёт на нескольких '
        "наборах данных, поэтому поиск должна выполнять сама функция.",
    ),
    choose_pump,
    [_PUMP],
    [
        Text(
            "Write `for model in iso_models():`, and inside it `for trim in TRIMS:`. The curve "
            "`iso_pump(model, trim)` has `flow_range`, `head(flow)` and `power(flow)`, all in SI.",
            "Напишите цикл `for model in iso_models():`, а в нём `for trim in TRIMS:`. У "
            "характеристики `iso_pump(model, trim)` есть `flow_range`, `head(flow)` и "
            "`power(flow)`, всё в СИ.",
        ),
        Text(
            "Test the flow first: a curve has no head outside its table. Keep the least power so "
            "far in one variable, and its pump in another.",
            "Сначала проверяйте расход: вне таблицы напор не определён. Наименьшую из найденных "
            "мощностей храните в одной переменной, а её насос — в другой.",
        ),
    ],
)

_DUTY = Step(
    TITLES["duty"],
    Text(
        "Find the operating point A of your pump with its valve wide open, and the shaft power "
        "there. The valve is then closed until the flow is $Q$: find the shaft power once more. "
        "`pump` is the pair from the step before.",
        "Найдите рабочую точку A выбранного насоса при полностью открытой задвижке и мощность на "
        "валу в этой точке. Затем задвижку прикрывают, пока расход не снизится до $Q$; найдите "
        "мощность на валу и в этом режиме. Аргумент `pump` — пара из предыдущего шага.",
    ),
    duty,
    [
        # The curves cross at a small angle, so a graph gives the flow less well than the head.
        Number(
            "Q_A",
            "l/s",
            Text("Flow with the valve open", "Подача при открытой задвижке"),
            rtol=0.02,
        ),
        Number(
            "N_A",
            "kW",
            Text("Shaft power with the valve open", "Мощность на валу при открытой задвижке"),
            rtol=0.02,
        ),
        Number(
            "N",
            "kW",
            Text("Shaft power at the design flow", "Мощность на валу при расчётном расходе"),
        ),
    ],
    [
        Text(
            r"The system's curve passes through the duty: $H_\mathrm{st} = H - k_\mathrm{net}Q^2$.",
            r"Характеристика сети проходит через расчётную точку, поэтому "
            r"$H_\mathrm{st} = H - k_\mathrm{net}Q^2$.",
        ),
        Text(
            "`model, trim = pump` unpacks the pair. "
            "`operating_point(curve, SystemCurve(H_st, k_net))` has `flow`, `head` and `power`.",
            "Пару разбирают так: `model, trim = pump`. У точки "
            "`operating_point(curve, SystemCurve(H_st, k_net))` есть `flow`, `head` и `power`.",
        ),
        Text(
            "A throttled pump stays on its own curve. Take its head there, which is more than $H$.",
            "При дросселировании насос остаётся на своей характеристике. Напор берите по ней: он "
            "больше $H$.",
        ),
    ],
)

_CAVITATION = Step(
    TITLES["cavitation"],
    Text(
        r"The height $h_\mathrm{s}$ was settled before there was a pump. At the design flow, find "
        "the margin (NPSH) that the installation leaves, with a vapour pressure of 2.34 kPa, and "
        "the allowable margin: 1.3 times the catalogue's required NPSH. How much higher could "
        "this pump stand? A negative answer says how far it must come down. Is it safe at "
        r"$h_\mathrm{s}$?"
        "\n\nTrimming does not "
        "change the required NPSH: read it at $Q$ in the table of the full impeller, and take the "
        "first value if $Q$ lies to the left of that table.",
        r"Высота $h_\mathrm{s}$ была принята до выбора насоса. Найдите при расчётном расходе "
        "кавитационный запас установки, приняв давление насыщенных паров 2,34 кПа, и допускаемый "
        "запас: он в 1,3 раза больше критического, указанного в каталоге. На сколько ещё можно "
        "поднять этот насос? Отрицательный ответ показывает, на сколько его нужно опустить. Будет "
        r"ли он работать без кавитации на высоте $h_\mathrm{s}$?"
        "\n\nОбточка критического запаса не меняет: берите его при расходе $Q$ по "
        "таблице необточенного колеса, а если $Q$ меньше табличных подач — первое значение.",
    ),
    cavitation,
    [
        height("NPSH", Text("Margin available", "Кавитационный запас установки")),
        Number(
            "dh_allow", "m", Text("Allowable margin", "Допускаемый кавитационный запас"), points=0.5
        ),
        height(
            "dh_s",
            Text("Allowable height less the adopted one", "Допускаемая высота за вычетом принятой"),
            signed=True,
        ),
        YesNo(
            "safe",
            "",
            Text("Safe from cavitation?", "Работа без кавитации обеспечена?"),
            points=0.5,
        ),
    ],
    [
        Text(
            r"The margin is $(p_\mathrm{a} - p_\mathrm{v})/\rho g - h_\mathrm{s} - "
            r"h_\mathrm{loss,s}$. It includes the velocity head, so do not subtract that.",
            r"Запас равен $(p_\mathrm{a} - p_\mathrm{v})/\rho g - h_\mathrm{s} - "
            r"h_\mathrm{loss,s}$. Скоростной напор входит в него, поэтому вычитать его не нужно.",
        ),
        Text(
            "`required_npsh(model, flow)` reads the catalogue. At the allowable height the two "
            "margins are equal.",
            "Критический запас по каталогу даёт `required_npsh(model, flow)`. На допускаемой "
            "высоте запас установки равен допускаемому.",
        ),
    ],
)
STEPS = [_SYSTEM, _CHOICE, _DUTY, _CAVITATION]
