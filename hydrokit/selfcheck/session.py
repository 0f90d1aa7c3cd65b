"""The calls that a student makes in a notebook, and the little state that they share."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from hydrokit.selfcheck import advice, messages, tutoring
from hydrokit.selfcheck.curve_picture import image_tag
from hydrokit.selfcheck.panel import Panel, overall
from hydrokit.selfcheck.parts import Part
from hydrokit.selfcheck.record import Record
from hydrokit.selfcheck.reply import Reply, ask
from hydrokit.selfcheck.sheet import BUILT_IN, Argument, Entry, Sheet, Task
from hydrokit.selfcheck.trying import try_function
from hydrokit.selfcheck.validating import silence_warnings, tell_validator
from hydrokit.selfcheck.verdicts import Verdict, read_answer
from hydrokit.text import Text, format_number, language, nearest, set_language
from hydrokit.units import with_unit

HEADING = Text("{} on the practice numbers", "{}: проверка на тренировочных данных")
HEADING_WITH_SETS = Text(
    "{} on the practice numbers and {} other sets",
    "{}: проверка на тренировочных данных и других наборах ({})",
)
COUNTEREXAMPLE = Text(
    "For instance, it goes wrong on {}, where it gives {}.",
    "Например, при {} функция даёт неверный ответ: {}.",
)
UNKNOWN_PROBLEM = Text(
    "There is no problem {}; the nearest is {}.", "Задачи {} нет; ближайшая — {}."
)
NO_HANDOUT = Text(
    "{} was not found beside this notebook, or is damaged, so your variant's numbers cannot be "
    "shown. Take it again from the assignment's zip.",
    "Файл {} не найден рядом с блокнотом или повреждён, поэтому показать данные вашего варианта "
    "нельзя. Возьмите его заново из архива с заданием.",
)
BAD_VARIANT = Text(
    "The variant is a whole number from your instructor's list, or 0 for practice; got {}.",
    "Вариант — это целое число из списка преподавателя или 0 для тренировки; получено {}.",
)
CHOSEN = Text("Variant {}.", "Вариант {}.")
PRACTICE_ONLY = Text("Practice numbers only.", "Только тренировочные данные.")
NO_NUMBERS = Text(
    "The numbers of variant {} come with your instructor's assignment.",
    "Данные варианта {} выдаёт преподаватель вместе с заданием.",
)
YOUR_NUMBERS = Text("Your variant {}: {}", "Ваш вариант {}: {}")
YOUR_RESULTS = Text(
    "For these your function gives (not checked here): {}",
    "Для него ваша функция даёт (здесь не проверяется): {}",
)
FIXED_NUMBERS = Text(
    "Your function ignores its arguments. That is fine if you worked your own variant on paper, "
    "but then the verdicts above say nothing about it.",
    "Ваша функция не использует аргументы. Так можно, если вы решили свой вариант на бумаге, "
    "но тогда проверка выше ничего о нём не говорит.",
)


@dataclass
class Session:
    sheet: Sheet = field(default_factory=lambda: Sheet([]))
    chapter: str = ""
    handout: str = ""  # the name of an assignment's file of variants
    variant: int = 0
    functions: dict[str, Any] = field(default_factory=dict)  # as last checked, by task id
    verdicts: dict[str, list[Verdict]] = field(default_factory=dict)
    cautions: dict[str, Text | None] = field(default_factory=dict)  # right on some sets only
    record: Record = field(default_factory=Record)
    is_graded: bool = False  # the grader is running the notebook, and wants no PDF from it


session = Session()


def open_chapter(chapter: str, lang: str = "en", handout: str | None = None) -> None:
    """Choose the chapter and language. `handout` names an assignment's file of variants."""
    set_language(lang)
    advice.watch_cells()
    chapters = [path.stem for path in BUILT_IN.glob("*.json")]
    if chapter not in chapters:
        closest = nearest(chapter, chapters)
        raise ValueError(f"chapter {chapter!r} is unknown; the nearest is {closest!r}")
    session.chapter, session.handout = chapter, handout or ""
    silence_warnings()
    session.record = Record.here(handout or "")
    if handout:
        beside_hydrokit = Path(__file__).parents[2] / handout  # the notebook may be elsewhere
        try:
            session.sheet = Sheet.load(
                beside_hydrokit if beside_hydrokit.exists() else Path(handout)
            )
            return
        except (OSError, ValueError, KeyError):
            print(NO_HANDOUT.format(handout))
    session.sheet = Sheet.load(BUILT_IN / f"{chapter}.json")


def set_variant(number: int | str) -> None:
    """Tell `check` which personal numbers to show. The grader takes them from the roster."""
    if not str(number).strip().isdecimal():
        print(BAD_VARIANT.format(repr(number)))
        return
    session.variant = int(number)
    print(CHOSEN.format(session.variant) if session.variant else PRACTICE_ONLY)


def show(name: str | Text, value: Any, unit: str = "") -> None:
    """Print a result to four figures, with its unit in the chapter's language.

    >>> show("H", 64.1637)
    H = 64.16
    """
    if isinstance(value, str | Text | bool | np.bool_):
        print(f"{name} = {value}")
    else:
        *first, last = np.atleast_1d(np.asarray(value, dtype=float))
        print(f"{name} =", "; ".join([*map(format_number, first), with_unit(last, unit)]))


def check(problem: str, function: Any) -> None:
    """Try a function on the practice numbers and a few other sets, and judge each part."""
    found = find_task(problem)
    if found is None:
        return
    sheet, entry, task = found
    tried = try_function(entry, task, function)
    mistake = advice.find_mistake(entry, task, function, tried)
    diagnosis = tutoring.find_diagnosis(entry, task, function, tried, mistake)
    session.functions[task.id], session.verdicts[task.id] = function, tried.verdicts
    session.cautions[task.id] = tried.caution
    tell_validator(task.id, tried.verdicts)
    session.record.add(task.id, tried.verdicts)

    heading = (
        HEADING_WITH_SETS.format(task.id, tried.sets) if tried.sets else HEADING.format(task.id)
    )
    panel = Panel(str(heading), overall([verdict.status for verdict in tried.verdicts]))
    advice.add_advice(panel, None if diagnosis else mistake)
    _add_verdicts(panel, entry, tried.verdicts)
    tutoring.add_diagnosis(panel, diagnosis, tried.verdicts)
    if tried.counterexample:
        _add_counterexample(panel, entry, *tried.counterexample)
    if session.variant:
        _add_variant(panel, sheet, entry, task, tried.reply)
    panel.show()


def results(problem: str) -> dict[str, Any]:
    """The givens of your variant, and whatever your checked functions compute from them.

    Without a variant these are the practice numbers. Results that are not ready are left out.
    """
    found = find_task(problem)
    if found is None:
        return {}
    sheet, entry, _ = found
    givens = sheet.givens(entry, session.variant) or dict(entry.practice)
    return work_through(entry, givens, entry.tasks[-1])[0]


def find_task(problem: str) -> tuple[Sheet, Entry, Task] | None:
    """Look in the open chapter, then in the others. A long problem's own id gives its last step."""
    ids: list[str] = []
    for path in [None, *sorted(BUILT_IN.glob("*.json"))]:
        sheet = Sheet.load(path) if path else session.sheet
        for entry in sheet.entries:
            tasks = {entry.id: entry.tasks[-1], **{task.id: task for task in entry.tasks}}
            if str(problem) in tasks:
                return sheet, entry, tasks[str(problem)]
            ids += tasks
    print(UNKNOWN_PROBLEM.format(str(problem), nearest(str(problem), ids)))
    return None


def _add_verdicts(panel: Panel, entry: Entry, verdicts: list[Verdict]) -> None:
    lang = language()
    missed = {verdict.part.name for verdict in verdicts if verdict.is_miss}
    for verdict in verdicts:
        part, message = verdict.part, verdict.message
        sources = [name for name in entry.uses.get(part.name, []) if name in missed]
        if verdict.is_miss and sources and not verdict.slip and verdict.status != "not_always":
            message = messages.USES_WRONG.format(sources[0])
        subject = part.name if verdict.answer is None else _equation(verdict)
        comment = f"— {messages.STATUSES[verdict.status]}. {message or ''}".rstrip()
        panel.verdict(verdict.status, subject, comment)
        answered = verdict.answer is not None
        if answered and (svg := part.picture(verdict.answer, entry.key[part.name], lang)):
            panel.picture(image_tag(svg, part.label.get(lang)))


def _add_counterexample(
    panel: Panel, entry: Entry, arguments: dict[str, Any], missed: list[Verdict]
) -> None:
    gives = [f"{v.part.name} = —" if v.answer is None else _equation(v) for v in missed]
    panel.note(str(COUNTEREXAMPLE.format(_spelled(entry, arguments), "; ".join(gives))))


def _spelled(entry: Entry, values: Mapping[str, Any]) -> str:
    """Givens, and the results of earlier steps."""
    quantities: list[Argument | Part] = [
        *entry.givens,
        *(part for task in entry.tasks for part in task.parts),
    ]
    listed = (quantity for quantity in quantities if quantity.name in values)
    return "; ".join(f"{q.name} = {q.spell(values[q.name], language())}" for q in listed) or "—"


def _equation(verdict: Verdict) -> str:
    return f"{verdict.part.name} = {verdict.part.spell(verdict.answer, language())}"


def _add_variant(panel: Panel, sheet: Sheet, entry: Entry, task: Task, practice: Reply) -> None:
    givens = sheet.givens(entry, session.variant)
    if givens is None:
        panel.note(str(NO_NUMBERS.format(session.variant)))
        return
    taken = {name: value for name, value in givens.items() if name in task.arguments}
    panel.note(str(YOUR_NUMBERS.format(session.variant, _spelled(entry, taken))))
    reply = work_through(entry, givens, task)[1]
    verdicts = [read_answer(part, reply) for part in task.parts]
    answers = [_equation(verdict) for verdict in verdicts if verdict.answer is not None]
    if answers:
        panel.note(str(YOUR_RESULTS.format("; ".join(answers))))
    for verdict in verdicts:  # a fault that only these numbers bring out
        if verdict.message and read_answer(verdict.part, practice).answer is not None:
            panel.verdict("invalid", verdict.part.name, f"— {verdict.message}")
    if any(v.part.numeric and v.answer is not None for v in verdicts) and reply == practice:
        panel.note(str(FIXED_NUMBERS))


def work_through(entry: Entry, givens: dict[str, Any], last: Task) -> tuple[dict[str, Any], Reply]:
    """Run the steps up to `last`, each on the results of those before it, as the grader does."""
    known = dict(givens)
    for task in entry.tasks[: entry.tasks.index(last) + 1]:
        reply = task.lacking(known) or ask(
            session.functions.get(task.id),
            {name: known[name] for name in task.arguments},
            task.units,
        )
        known |= task.answers(reply)
    return known, reply
