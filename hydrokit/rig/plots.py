"""The labs' figures. They draw a student's results as they are, and skip what is not there."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from hydrokit.plots import style
from hydrokit.rig.instruments import CHARTS
from hydrokit.text import Text

Results = Mapping[str, Any]

FLOW, HEAD = (Text("Flow Q", "Подача Q"), "l/s"), (Text("Head H", "Напор H"), "m")
MARGIN = (Text("Cavitation margin NPSH", "Кавитационный запас NPSH"), "m")
GAP = (Text("H above the curve", "Отклонение H от кривой"), "m")
NOTHING = Text(
    "Nothing to plot yet: the steps have given no results.",
    "Строить пока нечего: шаги ещё не дали результатов.",
)
MEASURED, ADDED = Text("measured", "измерено"), Text("added up", "сложение характеристик")
PUMP, PIPELINE = Text("pump {}", "насос {}"), Text("pipeline", "трубопровод")
BEST, LINK = Text("best point", "оптимальный режим"), Text("loss in the link", "потери в перемычке")
STEADY = Text("steady flow", "постоянная подача")
CRITICAL, ALLOWED = Text("critical", "критический"), Text("allowable", "допускаемый")
_CALIBRATION = Text("Calibration charts", "Тарировочные кривые")
_CURVES = Text("The curves of pump {}", "Характеристики насоса {}")
_JOINT = Text("The pumps' own and joint curves", "Характеристики насосов и их совместной работы")
_GAPS = Text("The runs against the fitted curve", "Отклонение опытных точек от расчётной кривой")
_ERRORS = Text("Relative uncertainties", "Относительные погрешности")
_CAVITATION = Text("The cavitation curve", "Кавитационная характеристика")
_DOTS: style.Look = {"marker": "o", "linestyle": "none", "markersize": 3, "clip_on": False}


def plot_charts(charts: Results = CHARTS) -> None:
    """The calibration charts of the weir and the motors."""
    wattmeter = (Text("Wattmeter", "Ваттметр"), "kW")
    panels: Sequence[tuple[str, str, style.Quantity, style.Quantity]] = (
        ("weir_h", "weir_Q", (Text("Piezometer", "Пьезометр"), "mm"), FLOW),
        ("motor_N", "motor_n", wattmeter, (Text("Speed n", "Частота n"), "rpm")),
        ("motor_N", "motor_eta", wattmeter, (Text("Motor efficiency", "КПД двигателя"), "%")),
    )
    for axes, (x, y, x_label, y_label) in zip(
        _panels(_CALIBRATION, 1, 3, (8.4, 2.8)), panels, strict=True
    ):
        style.style_axes(axes, x_label, y_label).plot(charts[x], charts[y], marker=".")


def plot_results(lab: str, results: Results) -> None:
    first, draw = _FIGURES[lab]
    if any(name in results for name in first):
        draw(results)
    else:
        print(NOTHING)


def _panels(
    title: Text, rows: int, columns: int, size: tuple[float, float], **settings: Any
) -> list[Axes]:
    import matplotlib.pyplot as plt

    settings |= {"figsize": size, "dpi": style.DPI, "layout": "constrained"}
    figure, panels = plt.subplots(rows, columns, squeeze=False, **settings)
    figure.set_label(str(title))  # a report's caption
    return list(panels.flat)


def _chart(title: Text, x: style.Quantity, y: style.Quantity, height: float) -> Axes:
    return style.style_axes(_panels(title, 1, 1, (6.4, height))[0], x, y)


def _pair(axes: Axes, results: Results, x: str, y: str, label: Text | None, **look: Any) -> None:
    if x in results and y in results and np.shape(results[x]) == np.shape(results[y]):
        axes.plot(results[x], results[y], label=label and str(label), **look)


def _with_flow(results: Results, names: Sequence[str]) -> list[np.ndarray]:
    """Only the runs with a flow have relative uncertainties, and they come last."""
    count = min(len(results[name]) for name in names)
    return [np.array(results[name][-count:]) for name in names]


def _error_bars(axes: Axes, results: Results, x: str, y: str, errors: Sequence[str]) -> None:
    if all(name in results for name in (x, y, *errors)):
        xs, ys, of_x, of_y = _with_flow(results, (x, y, *errors))
        x_bars, y_bars = np.abs(xs * of_x / 100), np.abs(ys * of_y / 100)
        axes.errorbar(xs, ys, y_bars, x_bars, "none", ecolor=style.INK, elinewidth=0.8, capsize=2)


def _pump(axes: Axes, results: Results, pump: str, up_to: float) -> None:
    if f"H0_{pump}" in results and f"a_{pump}" in results:
        flows = np.linspace(0, up_to, 50)
        heads = results[f"H0_{pump}"] - results[f"a_{pump}"] * flows**2
        look: style.Look = {"color": style.BLUE, "linestyle": "-"}
        if pump == "II":
            look = {"color": style.GREEN, "linestyle": "-."}
        axes.plot(flows, heads, label=str(PUMP.format(pump)), **look)


def _pipeline(axes: Axes, results: Results, flow: str) -> None:
    if "k" in results and flow in results:
        flows = np.linspace(0, 1.05 * max(results[flow]), 50)
        heads = results["h_s"] + results["h_d"] + results["k"] * (flows / 1000) ** 2
        axes.plot(flows, heads, ":", color=style.INK, label=str(PIPELINE))


def _finish(*panels: Axes) -> None:
    for axes in panels:
        axes.set_xlim(left=0)
        axes.set_ylim(0, 1.08 * axes.get_ylim()[1])
        if axes.get_legend_handles_labels()[0]:
            axes.legend(fontsize=9)


def _characteristic(results: Results, pump: str, names: Sequence[str]) -> list[Axes]:
    """`names` are those of the flow, the head, the power and the efficiency."""
    panels = _panels(_CURVES.format(pump), 3, 1, (6.4, 6.4), sharex=True, height_ratios=(2, 1, 1))
    labels = (HEAD, (Text("Power N", "Мощность N"), "kW"), (Text("Efficiency η", "КПД η"), "%"))
    for axes, label, name in zip(panels, labels, names[1:], strict=True):
        style.style_axes(axes, FLOW if axes is panels[-1] else None, label)
        _pair(axes, results, names[0], name, None, color=style.BLUE, **_DOTS)
        if axes is not panels[0]:  # the head has its fitted curve
            _pair(axes, results, names[0], name, None, color=style.BLUE, linestyle="-", lw=0.8)
    _pump(panels[0], results, pump, 1.05 * max(results[names[0]]))
    return panels


def _one_pump(results: Results) -> None:
    head, power, efficiency = _characteristic(results, "I", ("Q_n", "H_n", "N_n", "eta"))
    for axes, name, error in ((head, "H_n", "H"), (power, "N_n", "N"), (efficiency, "eta", "eta")):
        _error_bars(axes, results, "Q_n", name, ("delta_Q", f"delta_{error}"))
    _pipeline(head, results, "Q_n")
    star: style.Look = {"marker": "*", "markersize": 14, "color": style.RED, "linestyle": "none"}
    _pair(head, results, "Q_opt", "H_opt", BEST, **star)
    _pair(efficiency, results, "Q_opt", "eta_max", None, **star)
    _finish(head, power, efficiency)
    _gaps(results, ("I",))
    _uncertainties(results)


def _gaps(results: Results, pumps: Sequence[str], *, parallel: bool = False) -> None:
    """The runs' heads above the pumps' curve. At full scale a bar of 1 % is no more than a dot."""
    runs = ("Q_n", "H_n", "delta_Q", "delta_H")
    curves = [(results.get(f"H0_{pump}", 0), results.get(f"a_{pump}", 0)) for pump in pumps]
    if not (all(name in results for name in runs) and np.min(curves) > 0):
        return
    if parallel:
        heads = np.linspace(max(H0 for H0, _ in curves), 0, 2000)
        flows = np.sum([np.sqrt(np.maximum(H0 - heads, 0) / a) for H0, a in curves], axis=0)
    else:
        flows = np.linspace(0, 1.1 * max(results["Q_n"]), 2000)
        heads = np.sum([H0 - a * flows**2 for H0, a in curves], axis=0)
    Q, H, of_Q, of_H = _with_flow(results, runs)
    on_curve = np.interp(Q, flows, heads)
    # On a sloping curve an error in the flow is one in the head as well.
    bars = np.hypot(H * of_H / 100, np.interp(Q * (1 + of_Q / 100), flows, heads) - on_curve)
    axes = _chart(_GAPS, FLOW, GAP, 2.8)
    axes.axhline(0, color=style.GREY, linewidth=1)
    axes.errorbar(Q, H - on_curve, bars, fmt="o", color=style.BLUE, markersize=4, capsize=3)
    axes.set_xlim(left=0)


def _uncertainties(results: Results) -> None:
    symbols = {"delta_Q": "δQ", "delta_H": "δH", "delta_N": "δN", "delta_eta": "δη"}
    if found := [name for name in symbols if name in results]:
        axes = _chart(_ERRORS, FLOW, (Text("Uncertainty", "Погрешность"), "%"), 2.8)
        for name in found:
            axes.plot(*_with_flow(results, ("Q_n", name)), marker=".", label=symbols[name])
        axes.set(xlim=(0, None), ylim=(0, None))
        axes.legend(fontsize=9, ncols=len(found), loc="lower center")


def _joint(results: Results, added: tuple[str, str]) -> Axes:
    axes = _chart(_JOINT, FLOW, HEAD, 4.2)
    for pump in ("I", "II"):
        _pump(axes, results, pump, 5)
    _pair(axes, results, *added, ADDED, color=style.RED, linestyle="--", marker="+")
    _pair(axes, results, "Q_n", "H_n", MEASURED, color=style.INK, **_DOTS)
    _error_bars(axes, results, "Q_n", "H_n", ("delta_Q", "delta_H"))
    _pipeline(axes, results, "Q_n")
    return axes


def _parallel(results: Results) -> None:
    if "Q_a" in results:
        _finish(*_characteristic(results, "II", ("Q_a", "H_a", "N_a", "eta_a")))
    if "Q_n" in results:
        _finish(_joint(results, ("Q_add", "H_grid")))
        _gaps(results, ("I", "II"), parallel=True)


def _series(results: Results) -> None:
    axes = _joint(results, ("Q_grid", "H_add"))
    _pair(axes, results, "Q", "h_link", LINK, color=style.PURPLE, **_DOTS | {"marker": "s"})
    _finish(axes)
    _gaps(results, ("I", "II"))


def _cavitation(results: Results) -> None:
    axes = _chart(_CAVITATION, MARGIN, FLOW, 3.8)
    _pair(axes, results, "NPSH_n", "Q_n", MEASURED, marker=".", color=style.BLUE)
    _error_bars(axes, results, "NPSH_n", "Q_n", ("delta_NPSH", "delta_Q"))
    if "Q_0" in results:
        axes.axhline(results["Q_0"], color=style.GREY, linewidth=1, label=str(STEADY))
    for name, label, dashes in (("NPSH_cr", CRITICAL, "--"), ("NPSH_al", ALLOWED, ":")):
        if name in results:
            axes.axvline(results[name], color=style.RED, linestyle=dashes, label=str(label))
    if axes.lines:
        axes.legend(fontsize=9, loc="lower right")


# For each lab: the results of which one at least must be there, and what draws them.
_FIGURES: Mapping[str, tuple[Sequence[str], Callable[[Results], None]]] = {
    "lab1": (["Q_n"], _one_pump),
    "lab2": (["Q_a", "Q_n"], _parallel),
    "lab3": (["Q_n"], _series),
    "lab4": (["NPSH_n"], _cavitation),
}
