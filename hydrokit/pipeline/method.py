"""The assignment's steps as the note prints them: their titles, and the conventions."""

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
