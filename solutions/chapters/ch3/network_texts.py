"""The wording of problems 3.27 and 3.29. Each step has a title and a text, and its hints."""

from hydrokit.text import Text
from solutions.chapters.ch3 import common, curves

DRAW = Text("Draw at node {}", "Отбор в узле {}")
LINK_LENGTH = Text("Length of each link", "Длина каждого участка")
FREE_HEAD = Text("Required free head", "Необходимый свободный напор")
DESIGN_FLOWS = Text("Design flows", "Расчётные расходы")
GOVERNING_NODE = Text("Number of the governing node", "Номер диктующего узла")
TOWER_HEIGHT = Text("Height of the tower", "Высота башни")
REGULATING_VOLUME = Text("Regulating volume", "Регулирующий объём")
NO_THETA = Text("the factor θ was left out", "не учтена поправка θ")

STATEMENT = curves.followed_by(
    Text(
        "Design a village's branched water network. The pump (2) takes water from a reservoir "
        "(1) and fills a tower (3), which feeds the nodes 4 to 7. Water is drawn at the nodes 5, "
        "6 and 7, and evenly along the link 4–6. Every link after the pump has the length $l$. "
        r"Each of the nodes 4 to 7 needs a free head of at least $h_\mathrm{free}$. The table "
        "gives illustrative ground levels and, for the reservoir, the water level.",
        "Рассчитайте тупиковую водопроводную сеть посёлка. Насос (2) забирает воду из резервуара "
        "(1) и подаёт её в башню (3), которая питает узлы с 4 по 7. Воду отбирают в узлах 5, 6 и "
        "7, а также равномерно вдоль участка 4–6. Каждый участок после насоса имеет длину $l$. В "
        r"узлах с 4 по 7 свободный напор должен быть не меньше $h_\mathrm{free}$. В таблице даны "
        "условные отметки земли, а для резервуара — отметка воды.",
    ),
    curves.table(
        (Text("Node", "Узел"), "", range(1, 8)),
        (Text("Level", "Отметка"), "m", [46, 48, 52, 48, 47, 46, 45]),
    ),
)
REMARK = Text(
    "The book's five schemes are not available to us, so this network and its levels are "
    "illustrative, as is the rule for the tank's full volume. Variants 1–5 have the book's "
    "flows and lengths; variant 5 draws nothing at node 7.",
    "Пяти схем из задачника у нас нет, поэтому сеть и отметки условные, как и правило для "
    "полного объёма бака. В вариантах 1–5 расходы и длины взяты из задачника; в варианте 5 "
    "отбора в узле 7 нет.",
)

FLOWS = (
    Text("Flows and diameters", "Расходы и диаметры"),
    curves.followed_by(
        Text(
            "Give each list for the links **3–4, 4–5, 4–6, 6–7**, in that order; the link 2–3 is "
            "the same as 3–4. A link's design flow is all that passes its far end, plus 0.55 of "
            "what is drawn along it. Take the smallest diameter whose limit flow, below, is not "
            "less than the design flow; a link with no flow gets the smallest of all, and loses "
            "nothing. The material differs between variants: "
            '`"steel"`, `"cast iron"` or `"polyethylene"`.',
            "Каждый список давайте для участков **3–4, 4–5, 4–6, 6–7**, в этом порядке; участок "
            "2–3 такой же, как 3–4. Расчётный расход участка — это всё, что проходит через его "
            "конец, плюс 0,55 того, что разбирают вдоль него самого. Примите наименьший диаметр, "
            "предельный расход которого (см. таблицу) не меньше расчётного; на участке без "
            "расхода примите самый малый диаметр и нулевые потери. Материал зависит от варианта: "
            '`"steel"`, `"cast iron"` или `"polyethylene"`.',
        ),
        curves.LIMIT_FLOWS,
    ),
)
FLOW_HINTS = [
    Text(
        "Work from the ends towards the tower. All of the draw along 4–6 passes through 3–4.",
        "Идите от концов сети к башне. Через участок 3–4 проходит весь путевой расход.",
    ),
    Text(
        "`economic_diameter(flow, material)` reads the table, in m³/s and metres.",
        "Диаметр по таблице подбирает `economic_diameter(flow, material)`; единицы — м³/с и метры.",
    ),
]

LOSSES = (
    Text("Losses", "Потери напора"),
    curves.followed_by(
        Text(
            r"Each of the same four links loses $\theta AlQ^2$, with $Q$ in m³/s. The first table "
            "gives $A$. Find the velocity from the nominal diameter, and interpolate θ along "
            "straight lines; beyond the table keep its end value.",
            r"Потери на каждом из тех же четырёх участков равны $\theta AlQ^2$, где $Q$ — в м³/с. "
            "В первой таблице дано $A$. Скорость считайте по условному диаметру, θ интерполируйте "
            "линейно, а за пределами таблицы берите крайнее значение.",
        ),
        curves.SPECIFIC_RESISTANCES,
        curves.CORRECTIONS,
    ),
)
LOSS_HINTS = [
    Text(
        "`specific_resistance(diameter, material)` and `velocity_correction(v, material)` read "
        "the tables; the diameter is in metres.",
        "Табличные значения возвращают `specific_resistance(diameter, material)` и "
        "`velocity_correction(v, material)`; диаметр — в метрах.",
    )
]

HEADS = (
    Text("The governing node and the piezometric line", "Диктующий узел и пьезометрическая линия"),
    Text(
        "Find the governing node, whose free head is just the required one, and the free heads at "
        "the nodes **4, 5, 6, 7**. Keep the diameters for now. Then give the piezometric line "
        "through the nodes **3, 4, 6, 7**: the distance $x$ from the tower, and the level $z$ of "
        "the ground plus the free head.",
        "Найдите диктующий узел, где свободный напор равен необходимому, и свободные напоры в "
        "узлах **4, 5, 6, 7**. Диаметры пока не меняйте. Затем постройте пьезометрическую линию по "
        "узлам **3, 4, 6, 7**: расстояние $x$ от башни и отметку $z$ — сумму отметки земли и "
        "свободного напора.",
    ),
)
HEAD_HINTS = [
    Text(
        "For each node add up its ground level, the required free head and the losses on the way "
        "from node 4. The largest sum is the piezometric level at node 4.",
        "Для каждого узла сложите отметку земли, необходимый напор и потери по пути от узла 4. "
        "Наибольшая сумма и есть пьезометрическая отметка в узле 4.",
    ),
    Text(
        "From there the level falls by the loss in each link. Return the line as "
        "`([x, …], [z, …])`.",
        "Дальше отметка падает на величину потерь каждого участка. Линию верните в виде "
        "`([x, …], [z, …])`.",
    ),
]

TOWER = (
    Text("The tower", "Водонапорная башня"),
    Text(
        "The tower's height is the free head at node 3. The pump's flow equals the whole demand, "
        "and it may start 4 times an hour. The tank's full volume is 1.2 of its regulating volume.",
        "Высота башни равна свободному напору в узле 3. Подача насоса равна всему "
        "водопотреблению; включать его можно 4 раза в час. Полный объём бака составляет 1,2 "
        "регулирующего.",
    ),
)
TOWER_HINTS = [
    Text(
        r"$W_\mathrm{r} = Q/(4m)$, with the pump's flow in m³/h and $m$ starts an hour.",
        r"$W_\mathrm{r} = Q/(4m)$, где подача насоса взята в м³/ч, а $m$ — число включений в час.",
    )
]

PUMP = (
    Text("The pump", "Насос"),
    Text(
        "For the suction pipe take the smallest of the bores 96, 115, 134, 159, 171 and 210 mm "
        "that keeps the velocity within 1 m/s. It has Δ = 0.2 mm, a strainer with a foot valve "
        "(ζ = 5) and a bend (ζ = 1.1); ν = 1 cSt, and λ is by the zones of chapter 1. Find the "
        "head that lifts the water to the tower's height. Among the catalogue pumps whose tables "
        "cover the flow, choose the one that gives this head with least to spare.",
        "Для всасывающей трубы возьмите наименьший из внутренних диаметров 96, 115, 134, 159, "
        "171 и 210 мм, при котором скорость не выше 1 м/с. У трубы Δ = 0,2 мм, на ней стоят сетка "
        "с клапаном (ζ = 5) и колено (ζ = 1,1); ν = 1 сСт, λ — по зонам из главы 1. Найдите "
        "напор, нужный для подъёма воды на высоту башни. Из насосов каталога, таблицы которых "
        "охватывают эту подачу, выберите тот, что даёт такой напор с наименьшим запасом.",
    ),
)
PUMP_HINTS = [
    Text(
        "The pump lifts from the reservoir's surface to the top of the tower, and makes up the "
        "losses in the links 1–2 and 2–3.",
        "Насос поднимает воду от уровня в резервуаре до верха башни и покрывает потери на "
        "участках 1–2 и 2–3.",
    ),
    common.CATALOGUE_HINT,
]

BRANCH = (
    Text("Narrowing a side branch", "Уменьшение диаметра ответвления"),
    Text(
        "Of the two ends, 5 and 7, take the one with the greater free head. Its spare head is of "
        "no use, so the link that leads to it (4–5 or 6–7) may be of a narrower, cheaper pipe. "
        "What loss may that link have? Take the smallest diameter of the tables that keeps "
        "within this loss, whatever its limit flow; it may be the present one. Find the free "
        "head that is then left at the end.",
        "Из двух концевых узлов, 5 и 7, возьмите тот, где свободный напор больше. Избыток напора "
        "там бесполезен, поэтому ведущий к узлу участок (4–5 или 6–7) можно проложить из более "
        "узкой и дешёвой трубы. Каковы допускаемые потери на этом участке? Выберите по таблицам "
        "наименьший диаметр, при котором они не превышены, уже без учёта предельного расхода; он "
        "может оказаться и прежним. Найдите новый свободный напор в концевом узле.",
    ),
)
BRANCH_HINTS = [
    Text(
        "The link may lose what it loses now, and the spare free head as well.",
        "Допускаемые потери равны прежним потерям на участке плюс избыток свободного напора.",
    ),
    Text(
        "Try the diameters from the smallest up; each has its own $A$ and θ. They are the "
        '`"nominal_mm"` of `tables.rows("specific_resistances", material)`.',
        "Перебирайте диаметры, начиная с наименьшего; у каждого свои $A$ и θ. В коде это поле "
        '`"nominal_mm"` в строках `tables.rows("specific_resistances", material)`.',
    ),
]

AFTERWORD = """
::: en
Once the first three steps work, this cell draws your own piezometric line over the illustrative \
ground.
::: ru
Когда заработают первые три шага, эта ячейка построит вашу пьезометрическую линию над условным \
рельефом.
::: code
```python
from hydrokit.plots.piezometric import piezometric_chart

mine = results("3.27")
line = mine.get("profile")
if line and len(line[0]) == 4:
    axes = piezometric_chart(*line, [52, 48, 46, 45], ["3", "4", "6", "7"], mine["h_free"])
```
"""
