"""Slips that students make in both tasks."""

from solutions.problem import Slip, Text

_MIXED_UNITS = Text("Δ and d were in different units", "Δ и d взяты в разных единицах")
_ALTSHUL = Text(
    "Altshul's formula was used, where the assignment asks for Shifrinson's",
    "взята формула Альтшуля, а по условию нужна формула Шифринсона",
)


def friction_slips(pipe):
    """For the pipe whose variables end in this suffix."""
    right = f"(0.1 / d{pipe})"
    return [
        Slip(_MIXED_UNITS, right, f"(100 / d{pipe})"),
        Slip(_ALTSHUL, right, f"(0.1 / d{pipe} + 68 * 1.01e-3 / (v{pipe} * d{pipe}))"),
    ]


SHARED = [
    Slip(
        Text("the root of the slope was not taken", "не извлечён корень из уклона"),
        "sqrt(h1 / l)",
        "(h1 / l)",
    ),
    *friction_slips(""),
    *friction_slips("_d"),
    Slip(
        Text("the exit into the well was left out", "не учтён выход в колодец"),
        " + 1) * v**2",
        ") * v**2",
    ),
    Slip(
        Text("the suction pipe's strainer was left out", "не учтён фильтр всасывающей трубы"),
        " + 3 + 2 * 0.083",
        " + 2 * 0.083",
    ),
    Slip(
        Text(
            "an exit loss was counted where the pipe enters the pump",
            "на входе в насос учтена потеря на выход",
        ),
        "2 * 0.083",
        "2 * 0.083 + 1",
    ),
    Slip(
        Text(
            "p_min is an absolute pressure, and was taken for a vacuum",
            "p_min — абсолютное давление, а принято за вакуум",
        ),
        "(100 - p_min)",
        "p_min",
    ),
    Slip(
        Text(
            "the velocity head at the pump inlet was left out",
            "не учтён скоростной напор на входе в насос",
        ),
        "k_s - h_loss_s",
        "h_loss_s",
    ),
    Slip(
        Text("the exit into tank III was left out", "не учтён выход в резервуар III"),
        " + 1) * v_d**2",
        ") * v_d**2",
    ),
    Slip(
        Text("the pump's height above the well was left out", "не учтена высота всасывания"),
        "H = h_s + ",
        "H = ",
    ),
    Slip(
        Text("g is missing from ρgQH", "в формуле ρgQH пропущено g"),
        "1000 * g * (Q",
        "1000 * (Q",
    ),
    Slip(
        Text("the discharge coefficient μ was left out", "не учтён коэффициент расхода μ"),
        "(mu * area)",
        "area",
    ),
]

REAL_PUMP = [
    Slip(
        Text("the well's level was taken as constant", "уровень в колодце принят постоянным"),
        "h_sum = h_act + ",
        "h_sum = ",
    ),
    Slip(
        Text(
            "the throttled pump was given the required head, not its own",
            "при дросселировании взят потребный напор вместо напора насоса",
        ),
        "H_p = curve.head(Q / 1000)",
        "H_p = H",
    ),
    Slip(
        Text("the efficiency was left out of the shaft power", "в мощности на валу не учтён КПД"),
        "/ eta_A / 1000",
        "/ 1000",
    ),
    Slip(
        Text("the vapour pressure was left out", "не учтено давление насыщенных паров"),
        "(p_a - p_v)",
        "p_a",
    ),
    Slip(
        Text(
            "the required NPSH was taken with no reserve",
            "критический запас принят за допускаемый",
        ),
        "1.3 * dh_cr",
        "dh_cr",
    ),
]
