"""The assignment's steps as the note prints them: titles, and formulas in Typst's notation."""

from hydrokit.text import Text

TITLES = {
    "bore": Text("Diameter of the intake", "Диаметр водозаборной трубы"),
    "levels": Text("The real difference of levels", "Действительная разность уровней"),
    "siphon": Text("Will the siphon work?", "Проверка сифона"),
    "suction": Text("Loss in the suction pipe", "Потери во всасывающей трубе"),
    "height": Text("Height of the pump", "Высота установки насоса"),
    "delivery": Text("Loss in the delivery pipe", "Потери в напорной трубе"),
    "head": Text("Required head", "Потребный напор"),
    "power": Text("Useful power", "Полезная мощность"),
    "outlet": Text("Head across the outlet", "Напор истечения"),
    "lines": Text("Energy and piezometric lines", "Напорная и пьезометрическая линии"),
    "regime": Text(
        "Reynolds numbers and zones of friction", "Числа Рейнольдса и зоны сопротивления"
    ),
    "system": Text("The system's curve", "Характеристика сети"),
    "pump": Text("Choice of the pump", "Подбор насоса"),
    "duty": Text("Operating point and shaft power", "Рабочая точка и мощность на валу"),
    "cavitation": Text("Check for cavitation", "Проверка на кавитацию"),
}
STEPS = {"A": [step for step in TITLES if step != "siphon"], "B": list(TITLES)}

CONVENTIONS = Text(
    "Water: ρ = 1000 kg/m³; g = 9.81 m/s²; the atmosphere is 100 kPa. Steel pipes: Δ = 0.1 mm, "
    "and the bore is the nominal diameter. Loss coefficients: a strainer with its valve 3; a bend "
    "of the suction pipe 0.083; any other bend 0.2; an exit into a tank 1. Each pipe has its "
    "own λ, by one formula. Formulas are in SI.",
    "Вода: ρ = 1000 кг/м³; g = 9,81 м/с²; атмосферное давление 100 кПа. Трубы стальные: "
    "Δ = 0,1 мм, внутренний диаметр равен условному. Коэффициенты сопротивления: фильтр с "
    "клапаном 3; поворот всасывающей трубы 0,083; прочие повороты 0,2; выход в резервуар 1. "
    "У каждой трубы свой λ, по одной и той же формуле. Формулы записаны в СИ.",
)

_FRICTION = "lambda = 0.11 (Delta/d)^0.25"
_LIMIT = '(p_"a" - p_"min")/(rho g)'
_OUTLET = {
    "h3": 'h_3 = 1/(2 g) ((4 Q)/(mu pi d_"out"^2))^2, quad mu = {}',
    "d_new": 'd_"new" = d_"out" (h_3/h_"set")^0.25',
}
_SHARED = {
    "K": "K = Q/sqrt(h_1 slash l)",
    "d": "K(d) >= K",
    "v": "v = (4 Q)/(pi d^2)",
    "v_d": 'v_"d" = (4 Q)/(pi d_"d"^2)',
    "h_loss_d": 'h_"loss,d" = (lambda_"d" l_"d"/d_"d" + 0.2 + 1) v_"d"^2/(2 g)',
    "N_u": 'N_"u" = rho g Q H',
    "outlet": "",
    "heads": 'e_2 = e_1 + H - h_"loss", quad e_"p" = e - v^2/(2 g)',
    **_OUTLET,
    "Re": '"Re" = (v d)/nu',
    "Re_d": '"Re"_"d" = (v_"d" d_"d")/nu',
    "zone": '"Re" Delta slash d',
    "zone_d": '"Re"_"d" Delta slash d_"d"',
    "k_net": 'k_"net" = (h_"act" + h_"loss,s" + h_"loss,d")/Q^2',
    "pump": "",
    "Q_A": 'H_"p" (Q_"A") = H_"st" + k_"net" Q_"A"^2',
    "N_A": 'N_"A" = (rho g Q_"A" H_"A")/eta_"A"',
    "N": 'N = (rho g Q H_"p")/eta',
    "NPSH": '"NPSH" = (p_"a" - p_"v")/(rho g) - h_"s" - h_"loss,s"',
    "dh_allow": 'Delta h_"allow" = 1.3 Delta h_"cr"',
    "dh_s": 'Delta h_"s" = "NPSH" - Delta h_"allow"',
    "safe": '"NPSH" >= Delta h_"allow"',
}
FORMULAS = {
    "A": _SHARED
    | {
        "h_act": f'h_"act" = (lambda l/d + 3 + 1) v^2/(2 g), quad {_FRICTION}',
        "h_loss_s": 'h_"loss,s" = (lambda l_"s"/d + 3 + 2 dot 0.083) v^2/(2 g)',
        "h_s_max": f'h_"s,max" = {_LIMIT} - v^2/(2 g) - h_"loss,s"',
        "h_spare": 'h_"spare" = h_"s,max" - h_"s"',
        "H": 'H = h_"s" + h_"d" + h_"loss,s" + h_"loss,d"',
        "h3": _OUTLET["h3"].format(0.82),
    },
    "B": _SHARED
    | {
        "h_act": f'h_"act" = (lambda l/d + 3 + 2 dot 0.2 + 1) v^2/(2 g), quad {_FRICTION}',
        "h_crest": 'h_"crest" = h_0 + (1 + lambda l_1/d + 3 + 0.2) v^2/(2 g)',
        "h0_max": f'h_(0,"max") = {_LIMIT} - (h_"crest" - h_0)',
        "h_spare": r'h_"spare" = min(h_(0,"max") - h_0 \; h_"vac" - h_"crest")',
        "Re_s": '"Re"_"s" = (v_"s" d_"s")/nu',
        "zone_s": '"Re"_"s" Delta slash d_"s"',
        "v_s": 'v_"s" = (4 Q)/(pi d_"s"^2)',
        "h_loss_s": 'h_"loss,s" = (lambda_"s" l_"s"/d_"s" + 3 + 2 dot 0.083) v_"s"^2/(2 g)',
        "h_s_max": f'h_"s,max" = {_LIMIT} - v_"s"^2/(2 g) - h_"loss,s"',
        "h_s": r'h_"s" = min(h_"s,max" \; h_"vac" - v_"s"^2/(2 g) - h_"loss,s")',
        "H": 'H = h_"s" + h_"d" + h_"man" + h_"loss,s" + h_"loss,d"',
        "h3": _OUTLET["h3"].format(0.62),
    },
}
