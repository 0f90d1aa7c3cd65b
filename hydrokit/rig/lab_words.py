"""The words of a lab's report: its aim, its rig, and what each step is for."""

from typing import NamedTuple

from hydrokit.text import Text


class About(NamedTuple):
    title: Text
    aim: Text
    steps: list[tuple[Text, Text]]  # the title and the purpose of each, in order


RIG = Text(
    "Two centrifugal pumps, I and II, draw water from sump 15 and deliver it to tank 17. Valves 1, "
    "2, 7, 12 and 13 connect them and set the flow. Gauges 3 and 4 show the pressures at pump I, "
    "and gauges 10 and 11 at pump II. The flow is found from the level over weir 9, read on "
    "piezometer 8; the power and the speed, from the wattmeter. Compressor 5 and cock 6 serve for "
    "priming.",
    "Два центробежных насоса, I и II, забирают воду из приёмного резервуара 15 и подают её в бак "
    "17. Вентилями 1, 2, 7, 12 и 13 выбирают схему включения и регулируют подачу. Давления у "
    "насоса I показывают приборы 3 и 4, у насоса II — приборы 10 и 11. Подачу определяют по "
    "уровню над водосливом 9, который отсчитывают по пьезометру 8, а мощность и частоту вращения "
    "— по ваттметру. Компрессор 5 с краном 6 служит для заливки насоса.",
)
_REDUCTION = (
    Text("Reduction to one speed", "Приведение к одной частоте вращения"),
    Text(
        "A motor slows under load, so each run is brought to n_ref by the similarity laws.",
        "Под нагрузкой двигатель замедляется, поэтому каждый опыт пересчитаем на частоту n_ref по "
        "формулам подобия.",
    ),
)
_UNCERTAINTY = (
    Text("Uncertainties", "Погрешности измерений"),
    Text(
        "The instruments' errors are carried through to the results, and added in quadrature. "
        "The calibration charts and the dimensions count as exact.",
        "Оценим, как погрешности приборов сказываются на результатах; независимые погрешности "
        "складываем квадратично. Тарировки и размеры установки считаем точными.",
    ),
)
_STATION = (
    Text("Pipeline and station", "Трубопровод и насосная станция"),
    Text(
        "The last run, with the valve wide open, gives the resistances and the efficiency of both "
        "pumps with their motors.",
        "По последнему опыту, при полностью открытом вентиле, найдём сопротивления и КПД обоих "
        "насосов вместе с двигателями.",
    ),
)
_ADDED = Text("Sum of the pumps' curves", "Сложение характеристик")

ABOUT = {
    "lab1": About(
        Text("Testing a centrifugal pump", "Испытание центробежного насоса"),
        Text(
            "To measure a pump's head, power and efficiency against its flow at a constant speed; "
            "to find its best point, the pipeline's curve and the efficiency of the unit; and to "
            "estimate the uncertainty of the results.",
            "Получить зависимости напора, мощности и КПД насоса от подачи при постоянной частоте "
            "вращения; найти оптимальный режим, характеристику трубопровода и КПД агрегата; "
            "оценить погрешности результатов.",
        ),
        [
            (Text("Flow, head and power", "Подача, напор и мощность"), Text(
                "The readings are turned into the pump's flow, head and shaft power.",
                "По показаниям приборов найдём подачу насоса, его напор и мощность на валу.",
            )),
            _REDUCTION,
            (Text("The best point", "Оптимальный режим"), Text(
                "The runs are smoothed by $H = H_0 - aQ^2$ and $N = N_0 + bQ$, and the highest "
                "efficiency is found along these curves.",
                "Сгладим опытные точки кривыми $H = H_0 - aQ^2$ и $N = N_0 + bQ$ и найдём по ним "
                "режим с наибольшим КПД.",
            )),
            (Text("Pipeline and unit", "Трубопровод и насосный агрегат"), Text(
                "The last run, with the valve wide open, gives the pipeline's resistance. The "
                "unit's efficiency includes the motor's.",
                "Сопротивление трубопровода найдём по последнему опыту, при полностью открытом "
                "вентиле. КПД агрегата учитывает и потери в двигателе.",
            )),
            _UNCERTAINTY,
        ],
    ),
    "lab2": About(
        Text("Pumps in parallel", "Параллельная работа насосов"),
        Text(
            "To test pump II; to measure the joint curve of two pumps in parallel and compare it "
            "with the sum of their own; and to find each pump's share and the station's "
            "efficiency.",
            "Испытать насос II; получить общую характеристику двух параллельно включённых насосов "
            "и сравнить её с суммой их характеристик; найти подачу каждого насоса и КПД станции.",
        ),
        [
            (Text("Pump II alone", "Характеристика насоса II"), Text(
                "Pump II's runs are brought to n_ref, and smoothed by $H = H_0 - aQ^2$.",
                "Опыты с насосом II приведём к частоте n_ref и сгладим кривой $H = H_0 - aQ^2$.",
            )),
            (Text("The joint curve", "Общая характеристика"), Text(
                "The joint flow and the mean head are found, and reduced by the mean speed.",
                "Найдём общую подачу и средний напор и приведём их по средней частоте вращения.",
            )),
            (_ADDED, Text(
                "In parallel the flows add at one head. This is shown for one head of the table.",
                "При параллельной работе складываются подачи при одинаковом напоре. Покажем это "
                "для одного из напоров таблицы.",
            )),
            _STATION,
            _UNCERTAINTY,
        ],
    ),
    "lab3": About(
        Text("Pumps in series", "Последовательная работа насосов"),
        Text(
            "To measure the joint curve of two pumps in series and compare it with the sum of "
            "their own; and to find the loss in the link, the pipeline's curve and the station's "
            "efficiency.",
            "Получить общую характеристику двух последовательно включённых насосов и сравнить её с "
            "суммой их характеристик; найти потери в перемычке, характеристику трубопровода и КПД "
            "станции.",
        ),
        [
            (Text("Flow, heads and loss", "Подача, напоры и потери"), Text(
                "The readings give the flow, each pump's head, and the loss between the pumps.",
                "По показаниям приборов найдём подачу, напор каждого насоса и потери между ними.",
            )),
            _REDUCTION,
            (_ADDED, Text(
                "In series the heads add at one flow. This is shown for one flow of the table.",
                "При последовательной работе складываются напоры при одинаковой подаче. Покажем "
                "это для одной из подач таблицы.",
            )),
            _STATION,
            _UNCERTAINTY,
        ],
    ),
    "lab4": About(
        Text("A cavitation test", "Кавитационное испытание насоса"),
        Text(
            "To find how a pump's flow depends on its cavitation margin at a constant head, and "
            "from that its critical and allowable margins.",
            "Получить зависимость подачи насоса от кавитационного запаса при постоянном напоре и "
            "найти по ней критический и допускаемый запасы.",
        ),
        [
            (Text("Flow and margin", "Подача и кавитационный запас"), Text(
                "The margin is the head at the pump's inlet in excess of the vapour pressure's.",
                "Найдём подачу и запас — превышение напора на входе в насос над напором, "
                "соответствующим давлению насыщенных паров.",
            )),
            _REDUCTION,
            (Text("The critical margin", "Критический запас"), Text(
                "The critical margin is that at which the flow has fallen by 2 %.",
                "Критическим считаем запас, при котором подача снизилась на 2 %.",
            )),
            _UNCERTAINTY,
        ],
    ),
}  # fmt: skip
