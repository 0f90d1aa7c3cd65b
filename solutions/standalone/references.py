"""What a student with no lesson and no tables must be shown: it is told from the solution."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from hydrokit.impeller import STANDARD_SIZES_MM
from hydrokit.piston_pumps import excess_volume
from hydrokit.tables import Row
from hydrokit.text import LANGUAGES, Text, format_number
from solutions.appendix import PARTS, Table
from solutions.notebooks.appendix import tabulated
from solutions.notebooks.tables import markdown_table
from solutions.rubric import Rubric
from solutions.standalone.wording import reworded
from solutions.vocabulary import ZONES


class Attachment(NamedTuple):
    title: str
    text: str  # Markdown


# A call in a solution, and the tables of hydrokit/data that it may read.
_READERS = {
    r"\bwater\.|(?<!tables\.)\bvapour_pressure\(": ["water"],
    r"tables\.vapour_pressure\(": ["vapour_pressures"],
    r"(?<!water\.)\bdensity\(": ["liquids_by_temperature", "densities"],
    r"(?<!water\.)\bkinematic_viscosity\(": [
        "liquids_by_temperature", "oil_viscosities", "viscosities",
    ],
    r"\broughness\(": ["roughness"],
    r"\bcoefficient\(": ["loss_coefficients"],
    r"\biso_(pump|models)\(|\brequired_npsh\(": ["iso_pumps"],
    r"\bsuitable_pumps\(|\bcatalogue\(": ["k_pumps"],
}  # fmt: skip
# The same, for values that a statement with a table or a list of its own has copied out.
_RESTATED = {
    r"\bcatalogue_pump\(": ["k_pumps"],
    r"\bliquid_properties\(": ["process_liquids"],
    r"\bzeta_(?!expansion|contraction)\w+\(": ["fittings"],
    r"\bzeta_(expansion|contraction)\(": ["sudden_steps"],
    r"\bstandard_bore\(": ["pipe_sizes"],
    r"\b(specific_resistance|economic_diameter)\(": ["specific_resistances"],
    r"\bvelocity_correction\(": ["velocity_corrections"],
}
_SIZES = Text(*("; ".join(format_number(s, lang) for s in STANDARD_SIZES_MM) for lang in LANGUAGES))
_ZONES = r"""| {} | Re | λ |
|:--|:--|:--|
| {} | $\mathrm{{Re}} < 2320$ | $64/\mathrm{{Re}}$ |
| {} | $2320 \le \mathrm{{Re}} < 10\,d/\Delta$ | $0.3164/\mathrm{{Re}}^{{0.25}}$ |
| {} | $10\,d/\Delta \le \mathrm{{Re}} < 500\,d/\Delta$ | """ + (
r"""$0.11\,(\Delta/d + 68/\mathrm{{Re}})^{{0.25}}$ |
| {} | $\mathrm{{Re}} \ge 500\,d/\Delta$ | $1/(1.74 + 2\lg(d/(2\Delta)))^2$ |""")  # fmt: skip
# What the lessons settle by convention, so that nobody could work it out.
_CONVENTIONS = {
    r"\bfriction_(factor|zone)\(": (
        Text("Zones of friction", "Зоны сопротивления"),
        Text(
            _ZONES.format("Zone", *(zone.en for zone in ZONES.values())),
            _ZONES.format("Зона", *(zone.ru for zone in ZONES.values())).replace(".", "{,}"),
        ),
    ),
    r"\bstandard_size_mm\(": (
        Text("Standard sizes, mm", "Стандартные размеры, мм"),
        Text("{}, and then in steps of 10.", "{} и далее через 10.").format(_SIZES),
    ),
    r"\biso_pump\(": (
        Text("A trimmed impeller", "Обточенное колесо"),
        Text(
            r"Each point of the table moves as $Q \propto D$, $H \propto D^2$, and keeps its η.",
            r"Точки таблицы пересчитывают по $Q \propto D$, $H \propto D^2$; КПД не меняется.",
        ),
    ),
    r"\bpump_type\(": (
        Text("Types of pump", "Типы насосов"),
        Text(
            r"By $n_s = 3.65\,n\sqrt{Q}/H^{3/4}$, with $n$ in rpm: slow from 40, normal from 80, "
            "fast from 150, mixed-flow from 300, axial from 600.",
            r"По $n_s = 3{,}65\,n\sqrt{Q}/H^{3/4}$, где $n$ — в об/мин: тихоходный от 40, "
            "нормальный от 80, быстроходный от 150, диагональный от 300, осевой от 600.",
        ),
    ),
    r"\b5\.54 \* n\b": (
        Text("Specific speed of a fan", "Быстроходность вентилятора"),
        Text(
            r"$n_s = 5.54\,n\sqrt{Q}/p^{3/4}$, with $n$ in rpm and the rest in SI.",
            r"$n_s = 5{,}54\,n\sqrt{Q}/p^{3/4}$, где $n$ — в об/мин, остальное — в СИ.",
        ),
    ),
    r"\bepsilon < 1\.15\b": (
        Text("Machines for gases", "Машины для газов"),
        Text(
            "A fan has a pressure ratio below 1.15. Above it, a blower is not cooled and a "
            "compressor is.",
            "У вентилятора степень повышения давления меньше 1,15. При большей степени машину без "
            "охлаждения называют газодувкой, с охлаждением — компрессором.",
        ),
    ),
    r"\b0\.9 \* eta_max\b": (
        Text("The working zone of a fan", "Рабочая зона вентилятора"),
        Text("The efficiency is at least 0.9 of the best.", "КПД не ниже 0,9 от наибольшего."),
    ),
    r"\bexcess_volume\(": (
        Text("The air vessel's excess volume", "Избыточный объём воздушного колпака"),
        Text(
            "As a share of the volume of one stroke: {} for single action, {} for double action "
            "and {} for a triplex pump.",
            "В долях объёма одного хода: {} при одностороннем действии, {} при двустороннем и {} "
            "у трёхплунжерного насоса.",
        ).format(*map(excess_volume, ("single", "double", "triplex"))),
    ),
    r"(?s)\bcategory\b.*\bz_r\b": (
        Text("Standby pumps", "Резервные насосы"),
        Text(
            "With 1 to 3 pumps at work, one stands by. With 4 to 6, two do in categories 1 and 2, "
            "and one in category 3.",
            "При 1–3 рабочих насосах нужен один резервный. При 4–6 рабочих нужны два в категориях "
            "1 и 2 и один в категории 3.",
        ),
    ),
}  # fmt: skip
_CONSTANTS = {
    r"\bg\b|useful_power\(|pipe_resistance\(": Text("$g$ = 9.81 m/s²", "$g$ = 9,81 м/с²"),
    r"\brho(, \w+)? = .*\b1000\b|\b1000 \* g\b|power\(.*\b1000\)": Text(
        "water has ρ = 1000 kg/m³", "плотность воды 1000 кг/м³"
    ),
    r"\b4190\b": Text("water has $c$ = 4190 J/(kg·K)", "теплоёмкость воды 4190 Дж/(кг·К)"),
    r"\b133\.3|\b0\.1333": Text("1 mm Hg is 133.3 Pa", "1 мм рт. ст. = 133,3 Па"),
    r"\b98\.1\b|\b98100\b": Text("1 kgf/cm² is 98.1 kPa", "1 кгс/см² = 98,1 кПа"),
}
_TABLES = {table.name: table for tables in PARTS.values() for table in tables}


def constants(rubric: Rubric, lang: str) -> list[str]:
    code = "\n".join(rubric.reference.sources)
    return [text.get(lang) for use, text in _CONSTANTS.items() if re.search(use, code)]


def attachments(rubric: Rubric, code: str, statement: str, lang: str) -> list[Attachment]:
    """For one step's `code`. The statement is the whole problem's."""
    has_own = re.search(r"^(\||- )", statement, re.MULTILINE)
    tables = rubric.reference.library(["from hydrokit import tables"])["tables"]  # as released
    names = []
    for call, candidates in (_READERS | ({} if has_own else _RESTATED)).items():
        if re.search(call, code):
            named = [name for name in candidates if _TABLES[name].title.get(lang) in statement]
            names += named or candidates
    found = [_table(name, tables.rows(name), lang) for name in dict.fromkeys(names)]
    for use, (title, text) in _CONVENTIONS.items():
        if re.search(use, code):
            found.append(Attachment(title.get(lang), text.get(lang)))
    return found


def _table(name: str, rows: Iterable[Row], lang: str) -> Attachment:
    table = _TABLES[name]
    body = (_pump_by_pump if name.endswith("_pumps") else tabulated)(table, rows, lang)
    note = reworded(table.note.get(lang), lang)
    return Attachment(table.title.get(lang), "\n\n".join([note, *body]))


def _pump_by_pump(table: Table, rows: Iterable[Row], lang: str) -> Iterator[str]:
    """A line for each, where the notebook has a table for each."""
    columns, rows = table.columns, list(rows)

    def line(name: str) -> list[str]:
        own = [row for row in rows if row[lang] == name]
        cells = ([format_number(r[c.keys[0]] * c.scale, lang) for r in own] for c in columns)
        return [name, *("; ".join(cell if len(set(cell)) > 1 else cell[:1]) for cell in cells)]

    head = " | ".join([Text("Pump", "Насос").get(lang), *(c.head.get(lang) for c in columns)])
    yield markdown_table(head, map(line, dict.fromkeys(row[lang] for row in rows)))
