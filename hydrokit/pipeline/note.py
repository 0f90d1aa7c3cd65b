"""The explanatory note and the sheet as PDFs, set by Typst with the fonts that it carries."""

import json
import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from hydrokit.pipeline import method
from hydrokit.pipeline.paper import PAPERS, printable
from hydrokit.pipeline.sections import TABLE_HEAD, TITLES, Work, to_millimetres
from hydrokit.pipeline.sheet import CHECKED, GROUP, STUDENT, TASK, sheet_svg, variant_name
from hydrokit.selfcheck.head_lines import HeadLines
from hydrokit.selfcheck.parts import Part
from hydrokit.selfcheck.sheet import BUILT_IN, Entry, Sheet
from hydrokit.text import Text, language

_WORDS = {
    "course": Text(
        "Hydraulics. Calculation and drawing", "Гидравлика. Расчётно-графическая работа"
    ),
    "note": Text("Explanatory note", "Пояснительная записка"),
    "givens": Text("Givens", "Исходные данные"),
    "conventions": method.CONVENTIONS,
    "calculation": Text("Calculation", "Расчёт"),
    "heads": Text("Heads above the canal's surface, m", "Напоры над уровнем воды в канале, м"),
    "conclusion": Text("Conclusion", "Вывод"),
    "gap": Text("not done", "не выполнено"),
}
_UNFINISHED = Text("Unfinished: the gaps are marked.", "Работа не закончена: пропуски отмечены.")
_SEE_TABLE = Text("see the table", "см. таблицу")
_CLOSURE = Text(
    "The energy line ends at {} m. The level of tank III, with its gauge pressure head if any, "
    "is {} m. The difference is {} m.",
    "Напорная линия приходит на отметку {} м. Уровень в резервуаре III с учётом избыточного "
    "давления, если оно есть, равен {} м. Невязка {} м.",
)
_FINDINGS = {  # by task, for a margin that is negative and for one that is not
    "A": (
        Text("The pump stands too high.", "Насос установлен выше допустимого."),
        Text("The given height of the pump is allowed.", "Заданная высота насоса допустима."),
    ),
    "B": (
        Text("The crest is too high for the siphon.", "Гребень сифона выше допустимого."),
        Text("The siphon will work.", "Сифон работоспособен."),
    ),
}
_SHEET_ALONE = """
#set document(date: none)
#set page(width: auto, height: auto, margin: 0mm)
#image(bytes(sys.inputs.sheet), format: "svg", width: int(sys.inputs.width) * 1mm)
"""
# Latin, Greek, Cyrillic, punctuation and mathematics are in Typst's own fonts.
_OTHER_SCRIPTS = re.compile("[^\x00-\u052f\u1e00-\u22ff]")


@cache
def entry_for(task: str) -> Entry:
    """The names, units and labels of a task's givens and results."""
    entries = Sheet.load(BUILT_IN / "pipeline.json").entries
    return next(entry for entry in entries if entry.id == f"pipeline.{task}")


def sheet_pdf(values: Mapping[str, Any], *, paper: str = "A3", **details: Any) -> bytes:
    """The sheet alone, as a PDF of one page. The arguments are those of `sheet_svg`."""
    svg = sheet_svg(values, paper=paper, **details)
    return _typeset(_SHEET_ALONE.encode(), sheet=svg, width=str(PAPERS[paper][0]))


def note_pdf(
    values: Mapping[str, Any],
    *,
    conclusion: str = "",
    lang: str | None = None,
    paper: str = "A3",
    student: str = "",
    group: str = "",
    variant: int | None = None,
) -> bytes:
    """The whole note, with the sheet as its last page. Missing results are marked as gaps."""
    lang = lang or language()
    work = Work(values)
    svg = sheet_svg(values, lang=lang, paper=paper, student=student, group=group, variant=variant)
    text = printable("\n".join(conclusion.splitlines())).strip()
    task = filter(None, (TASK.format(work.task).get(lang), variant_name(variant).get(lang)))
    names = [" ".join(printable(name).split()) for name in (student, group, "")]
    note = {
        "lang": lang,
        "paper": PAPERS[paper],
        "student": names[0],
        "signatures": [
            [role.get(lang), name]
            for role, name in zip((STUDENT, GROUP, CHECKED), names, strict=True)
        ],
        "words": {name: words.get(lang) for name, words in _WORDS.items()}
        | {
            "title": TITLES[work.task].get(lang),
            "task": ". ".join(task),
            "unfinished": _UNFINISHED.get(lang) if gaps(values) or not text else None,
            "closure": _closure(work, lang),
        },
        "heads": [[name.get(lang) for name in TABLE_HEAD], *work.table(lang)],
        "conclusion": [block.split("\n") for block in re.split(r"\n\s*\n", text) if block],
        **_calculation(work, lang),
    }
    template = Path(__file__).with_suffix(".typ").read_bytes()
    return _typeset(template, note=json.dumps(note, ensure_ascii=False), sheet=svg)


def gaps(values: Mapping[str, Any]) -> list[str]:
    """The names of the results that are missing."""
    work = Work(values)
    parts = (part for task in entry_for(work.task).tasks for part in task.parts)
    return [part.name for part in parts if _result(work, part, "en") is None]


def _typeset(source: bytes, **inputs: str) -> bytes:
    import typst

    own_fonts_do = not _OTHER_SCRIPTS.search("".join(inputs.values()))
    return typst.compile(source, sys_inputs=inputs, ignore_system_fonts=own_fonts_do)


def _result(work: Work, part: Part, lang: str) -> str | None:
    if isinstance(part, HeadLines):
        return _SEE_TABLE.get(lang) if work.lines else None
    if work.has(part.name):
        return part.spell(work.get(part.name), lang)
    word = work.values.get(part.name)
    return part.spell(part.read(word), lang) if isinstance(word, str | list) else None


def _calculation(work: Work, lang: str) -> dict[str, Any]:
    entry = entry_for(work.task)
    spelled = {
        given.name: given.spell(work.get(given.name), lang) if work.has(given.name) else None
        for given in entry.givens
    } | {part.name: _result(work, part, lang) for task in entry.tasks for part in task.parts}

    def quantity(name: str) -> dict[str, str | None]:
        return {"symbol": _symbol(name), "value": spelled[name]}

    steps = [
        {
            "title": method.TITLES[step].get(lang),
            "inputs": [quantity(name) for name in task.arguments],
            "results": [
                {
                    "label": part.label.get(lang),
                    "formula": _localised(method.FORMULAS[work.task][part.name], lang),
                    "value": spelled[part.name],
                }
                for part in task.parts
            ],
            "finding": _FINDINGS[work.task][work.get("h_spare") >= 0].get(lang)
            if "h_spare" in task.units and work.has("h_spare")
            else None,
        }
        for step, task in zip(method.STEPS[work.task], entry.tasks, strict=True)
    ]
    givens = [{"label": given.label.get(lang), **quantity(given.name)} for given in entry.givens]
    return {"givens": givens, "steps": steps}


def _symbol(name: str) -> str:
    """
    >>> print(_symbol("h_loss_s"), _symbol("h0"))
    h_"loss,s" h_"0"
    """
    index = name[1:].strip("_").replace("_", ",")
    return f'{name[0]}_"{index}"' if index else name


def _localised(formula: str, lang: str) -> str:
    return re.sub(r"(\d+)\.(\d+)", r'"\1,\2"', formula) if lang == "ru" else formula


def _closure(work: Work, lang: str) -> str | None:
    if not (work.lines and work.has("h_act") and work.has("h_s")):
        return None
    end = work.lines[0][-1]
    level = work.get("h_s") + work.get("h_d") + work.get("h_man") - work.get("h_act")
    return _CLOSURE.format(*(to_millimetres(h, lang) for h in (end, level, end - level))).get(lang)
