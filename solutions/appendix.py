"""How each table of `hydrokit/data` is shown to a student."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from hydrokit.tables import Row
from hydrokit.text import Text
from hydrokit.units import unit_label


class Column(NamedTuple):
    head: Text
    keys: Sequence[str] = ()  # none for the row's name; two for the ends of a range
    scale: float = 1  # from the file's unit to the heading's
    words: Mapping[str, Text] | None = None  # for a column of words


class Table(NamedTuple):
    name: str
    title: Text
    note: Text
    call: str  # {} stands for the name of the first row
    columns: Sequence[Column]
    sideways: bool = False  # a small table for each name, with these columns as its rows
    shows: Callable[[Row], bool] = bool


def _numbers(head: str | Text, unit: str, *keys: str, scale: float = 1) -> Column:
    spelled = Text(unit_label(unit, "en"), unit_label(unit, "ru"))
    pattern = "{}, {}" if unit else "{}"
    return Column(Text(pattern, pattern).format(head, spelled), keys, scale)


def _temperatures(*degrees: int, scale: float = 1) -> list[Column]:
    return [_numbers(f"{t}\u00a0°C".replace("-", "−"), "", str(t), scale=scale) for t in degrees]


_CST = 100  # in a stokes
_LIQUID, _CELSIUS = Column(Text("Liquid", "Жидкость")), _numbers("t", "degC", "celsius")
_BORE = Text("Nominal bore", "Условный проход")
_ONE_TEMPERATURE = Text(
    "Each value holds at the temperature beside it.", "Значения даны при указанной температуре."
)
_VELOCITIES = {"pipe": Text("in the pipe", "в трубе"), "outlet": Text("at the outlet", "на выходе")}
_QUANTITIES = {"density": Text("ρ, kg/m³", "ρ, кг/м³"), "viscosity": Text("μ, mPa·s", "μ, мПа·с")}

_LIQUIDS = [
    Table(
        "water", Text("Water", "Вода"),
        Text("The vapour pressure is absolute. The calls take any temperature from 0 to 200 °C.",
             "Давление насыщенных паров абсолютное. В коде допустима любая температура от 0 до "
             "200 °C."),
        "water.density(20), water.kinematic_viscosity(20), water.vapour_pressure(20)",
        [_CELSIUS, _numbers("ρ", "kg/m**3", "density_kg_m3"),
         _numbers("ν", "cSt", "viscosity_m2_s", scale=1e6),
         _numbers(r"$p_\mathrm{v}$", "kPa", "vapour_pressure_Pa", scale=1e-3)],
        shows=lambda row: row["celsius"] % (5 if row["celsius"] <= 100 else 20) == 0,
    ),
    Table(
        "liquids_by_temperature", Text("Liquids from 20 to 80 °C", "Жидкости при 20–80 °C"),
        Text("The density ρ in kg/m³, and then the kinematic viscosity ν in cSt.",
             "Плотность ρ в кг/м³, далее кинематическая вязкость ν в сСт."),
        'tables.density("{0}"), tables.kinematic_viscosity("{0}", 40)',
        [_LIQUID, _numbers("ρ", "20\u00a0°C", "density_20_kg_m3"),
         _numbers("ρ", "50\u00a0°C", "density_50_kg_m3"),
         *_temperatures(20, 40, 60, 80, scale=_CST)],
    ),
    Table(
        "densities", Text("Density of other liquids", "Плотность других жидкостей"),
        _ONE_TEMPERATURE, 'tables.density("{}")',
        [_LIQUID, _CELSIUS, _numbers("ρ", "kg/m**3", "low_kg_m3", "high_kg_m3")],
    ),
    Table(
        "viscosities", Text("Viscosity of other liquids", "Вязкость других жидкостей"),
        _ONE_TEMPERATURE, 'tables.kinematic_viscosity("{}", 20)',
        [_LIQUID, _CELSIUS, _numbers("ν", "cSt", "low_St", "high_St", scale=_CST)],
    ),
    Table(
        "oil_viscosities", Text("Oils from −10 to 100 °C", "Масла при −10…100 °C"),
        Text("The kinematic viscosity ν, cSt. If an oil is in the table for 20 to 80 °C too, the "
             "call prefers that one.",
             "Кинематическая вязкость ν, сСт. Если масло есть и в таблице для 20–80 °C, функция "
             "берёт значение оттуда."),
        'tables.kinematic_viscosity("{}", 10)',
        [_LIQUID, *_temperatures(-10, -5, 0, 10, 50, 100, scale=_CST)],
    ),
    Table(
        "vapour_pressures", Text("Vapour pressure", "Давление насыщенных паров"),
        Text("Absolute, kPa.", "Абсолютное, кПа."), 'tables.vapour_pressure("{}", 40)',
        [_LIQUID, *_temperatures(20, 40, 60, 80, 100, 120)],
    ),
    Table(
        "process_liquids", Text("Process liquids", "Технологические жидкости"),
        Text("Density and dynamic viscosity, computed from correlations; those of kerosene, petrol "
             "and fuel oil are rough. The call returns both. With `percent=` it also knows "
             "solutions in water, by mass.",
             "Плотность и динамическая вязкость рассчитаны по эмпирическим формулам; для керосина, "
             "бензина и мазута они ориентировочные. Функция возвращает обе величины. Для водного "
             "раствора добавьте аргумент `percent=` с массовой долей в процентах."),
        'liquids.liquid_properties("{}", 40)',
        [_LIQUID, Column(Text("Quantity", "Величина"), ["quantity"], words=_QUANTITIES),
         *_temperatures(0, 20, 40, 60, 80, 100)],
        shows=lambda row: row["percent"] == 100,
    ),
]  # fmt: skip
_PIPES = [
    Table(
        "roughness", Text("Roughness of pipes", "Эквивалентная шероховатость труб"),
        Text("A used pipe has had several years of service.",
             "«После эксплуатации» означает несколько лет работы."),
        'tables.roughness("{}")',
        [Column(Text("Pipes", "Трубы")), _numbers("Δ", "mm", "roughness_mm")],
    ),
    Table(
        "loss_coefficients",
        Text("Loss coefficients of fittings", "Коэффициенты местных сопротивлений"),
        Text("For turbulent flow, with valves fully open. The elbow is sharp and the bend smooth; "
             "both turn by 90°. The diffuser doubles the bore, and the reducer halves it. The free "
             "exit leaves out the velocity head of the jet.",
             "Для турбулентного режима и полностью открытой арматуры. Колено — резкий поворот на "
             "90°, отвод — плавный. В диффузоре диаметр вдвое увеличивается, в конфузоре вдвое "
             "уменьшается. Для свободного выхода скоростной напор струи в ζ не включён."),
        'local_losses.coefficient("{}")',
        [Column(Text("Fitting", "Сопротивление")), _numbers("ζ", "", "low", "high"),
         Column(Text("On the velocity", "Отнесён к скорости"), ["velocity"], 1, _VELOCITIES)],
    ),
    Table(
        "fittings", Text("Fittings by size", "Сопротивление арматуры в зависимости от размера"),
        Text("For the process chapters; some values differ from those above. For a valve, a cock "
             "or an elbow, x is the bore in mm; for an orifice, the ratio of areas. A smooth bend "
             "has the product of two factors: by its angle x in degrees, and by x = R/d.",
             "Для глав о технологических жидкостях; часть значений отличается от приведённых выше. "
             "Для арматуры и колена x — диаметр в мм, для диафрагмы — отношение площадей. Для "
             "отвода ζ равен произведению двух множителей: по углу x в градусах и по x = R/d."),
        "local_losses.zeta_globe_valve(0.04), local_losses.zeta_bend(90, 4)",
        [_numbers("x", "", "at"), _numbers("ζ", "", "value")], sideways=True,
    ),
    Table(
        "sudden_steps", Text("Sudden changes of bore", "Внезапное расширение и сужение"),
        Text("ζ by the ratio of areas, narrow to wide. Both ζ and Re go with the narrow pipe.",
             "ζ в зависимости от отношения меньшей площади к большей; ζ и Re — по узкой трубе."),
        "local_losses.zeta_expansion(0.3, 1000), local_losses.zeta_contraction(0.3, 1000)",
        [_numbers("Re", "", "re"),
         *(Column(Text(f"0.{n}", f"0,{n}"), [f"0.{n}"]) for n in range(1, 7))], sideways=True,
    ),
    Table(
        "pipe_sizes", Text("Standard pipes", "Сортамент труб"),
        Text("The design bore allows for deposits. The call gives the smallest bore, m, that is no "
             "less than the one asked for.",
             "Расчётный диаметр учитывает отложения. Функция возвращает наименьший внутренний "
             "диаметр, м, который не меньше заданного."),
        'tables.standard_bore(0.05, "{}")',
        [_numbers(Text("Outer diameter", "Наружный диаметр"), "mm", "outer_mm"),
         _numbers(Text("Wall", "Стенка"), "mm", "wall_mm"),
         _numbers(Text("Bore", "Внутренний диаметр"), "mm", "bore_mm"),
         _numbers(Text("Design bore", "Расчётный диаметр"), "mm", "design_bore_mm")], sideways=True,
    ),
    Table(
        "pipe_masses", Text("Mass of pipes", "Масса труб"),
        Text("Of one metre.", "На один метр длины."), 'tables.rows("pipe_masses")',
        [_numbers(_BORE, "mm", "bore_mm"), _numbers("m", "kg/m", "mass_kg_m")], sideways=True,
    ),
    Table(
        "specific_resistances",
        Text("Specific resistance of water mains", "Удельное сопротивление водопроводных труб"),
        Text(r"For $h = \theta A l Q^2$, in SI. Above its limit flow, take the next size of pipe.",
             r"Для формулы $h = \theta A l Q^2$ в СИ. Если расход больше предельного, принимают "
             "следующий диаметр."),
        'tables.rows("specific_resistances", "{}")',
        [_numbers(_BORE, "mm", "nominal_mm"),
         _numbers(Text("Limit flow", "Предельный расход"), "l/s", "limit_flow_l_s"),
         _numbers("A", "s**2/m**6", "resistance_s2_m6")], sideways=True,
    ),
    Table(
        "velocity_corrections", Text("The correction θ", "Поправочный коэффициент θ"),
        Text("It corrects the specific resistance for the velocity.",
             "Учитывает зависимость удельного сопротивления от скорости."),
        'tables.rows("velocity_corrections", "{}")',
        [_numbers("v", "m/s", "velocity_m_s"), _numbers("θ", "", "theta")], sideways=True,
    ),
]  # fmt: skip
_PUMPS = [
    Table(
        "k_pumps", Text("Centrifugal pumps of the K series", "Консольные насосы типа К"),
        Text("A name gives only the nominal flow in m³/h and head in m: go by the points.",
             "В марке указаны лишь номинальные подача в м³/ч и напор в м; расчёт ведут по точкам "
             "характеристики."),
        'tables.rows("k_pumps", "{}")',
        [_numbers("Q", "l/s", "flow_l_s"), _numbers("H", "m", "head_m"),
         _numbers("η", "%", "efficiency", scale=100), _numbers("n", "rpm", "rpm")], sideways=True,
    ),
    Table(
        "iso_pumps", Text("End-suction pumps in ISO sizes", "Консольные насосы типоразмеров ISO"),
        Text("A name is inlet-outlet-impeller in mm, and the speed in rpm. The points are for the "
             "full impeller; join them by straight lines. NPSHr is the critical margin, with no "
             "reserve. The rows at 960 rpm are computed from those at 1450 by the similarity laws.",
             "В обозначении указаны диаметры входа, выхода и колеса в мм и частота вращения в "
             "об/мин. Точки даны для необточенного колеса; соединяйте их прямыми. NPSHr — "
             "критический кавитационный запас. Данные для 960 об/мин пересчитаны с 1450 об/мин по "
             "законам подобия."),
        'tables.rows("iso_pumps", "{}")',
        [_numbers("Q", "l/s", "flow_l_s"), _numbers("H", "m", "head_m"),
         _numbers("η", "%", "efficiency", scale=100), _numbers("NPSHr", "m", "npsh_m")],
        sideways=True,
    ),
]  # fmt: skip
PARTS = {
    Text("Liquids", "Жидкости"): _LIQUIDS,
    Text("Pipes and fittings", "Трубы и арматура"): _PIPES,
    Text("Pumps", "Насосы"): _PUMPS,
}
