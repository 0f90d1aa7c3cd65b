"""The step that finds Re and the zone of friction in each pipe."""

from hydrokit.friction import friction_zone
from hydrokit.pipeline.method import TITLES
from solutions import vocabulary as words
from solutions.problem import Choice, Number, Slip, Step, Text


def two_bores(d, d_d, v, v_d):
    nu = 1.01e-6  # m²/s || м²/с
    Re = v * (d / 1000) / nu
    zone = friction_zone(Re, 0.1 / d)
    Re_d = v_d * (d_d / 1000) / nu
    zone_d = friction_zone(Re_d, 0.1 / d_d)
    return {"Re": Re, "zone": zone, "Re_d": Re_d, "zone_d": zone_d}


def three_bores(d, d_s, d_d, v, v_s, v_d):
    nu = 1.01e-6  # m²/s || м²/с
    Re = v * (d / 1000) / nu
    zone = friction_zone(Re, 0.1 / d)
    Re_s = v_s * (d_s / 1000) / nu
    zone_s = friction_zone(Re_s, 0.1 / d_s)
    Re_d = v_d * (d_d / 1000) / nu
    zone_d = friction_zone(Re_d, 0.1 / d_d)
    return {"Re": Re, "zone": zone, "Re_s": Re_s, "zone_s": zone_s, "Re_d": Re_d, "zone_d": zone_d}


_SUCTION, _DELIVERY = (
    Text("suction pipe", "всасывающая труба"),
    Text("delivery pipe", "напорная труба"),
)
_PIPES = {  # by the ending of their variables
    "A": {"": Text("gravity and suction pipes", "самотечная и всасывающая трубы"), "_d": _DELIVERY},
    "B": {"": Text("siphon", "сифон"), "_s": _SUCTION, "_d": _DELIVERY},
}
SLIPS = [
    Slip(
        Text("the dynamic viscosity was taken for ν", "вместо ν взята динамическая вязкость"),
        "nu = 1.01e-6",
        "nu = 1.01e-3",
    )
]


def step(task):
    text = Text(
        "So far λ was taken on trust. Find the Reynolds number in each pipe, with "
        "ν = 1.01·10⁻⁶ m²/s, and name its zone of friction. Do the pipes lie in the zone that "
        "Shifrinson's formula was made for? Say so in your conclusion; do not redo the losses.",
        "До сих пор формула для λ принималась без проверки. Найдите число Рейнольдса в каждой "
        "трубе при ν = 1,01·10⁻⁶ м²/с и определите зону сопротивления. Та ли это зона, для которой "
        "получена формула Шифринсона? Отметьте это в выводе; потери пересчитывать не нужно.",
    )
    hints = [
        Text(
            r"$\mathrm{Re} = vd/\nu$, with each pipe's own velocity and its bore in metres.",
            r"$\mathrm{Re} = vd/\nu$; скорость у каждой трубы своя, диаметр берут в метрах.",
        ),
        Text(
            "Turbulent flow is smooth while Re·Δ/d is below 10, transitional up to 500, and rough "
            "beyond. Take Δ and d in one unit.",
            "При турбулентном режиме до Re·Δ/d = 10 труба гидравлически гладкая, до 500 зона "
            "доквадратичная, далее квадратичная. Δ и d берите в одинаковых единицах.",
        ),
    ]
    parts, named = [], Text("{}, {}", "{}, {}").format
    for end, pipe in _PIPES[task].items():
        # Hand work with ν = 10⁻⁶ m²/s is 1 % off before any rounding, and is no mistake.
        parts.append(Number(f"Re{end}", "", named(words.REYNOLDS, pipe), rtol=0.02, points=0.5))
        parts.append(
            Choice(f"zone{end}", "", named(words.ZONE, pipe), options=words.ZONES, points=0.25)
        )
    return Step(TITLES["regime"], text, two_bores if task == "A" else three_bores, parts, hints)
