"""One variant of a problem, or one concept question, as a cloze question in Moodle's XML."""

import base64
import importlib
from collections.abc import Iterator, Mapping, Sequence
from html import escape
from typing import Any

from grader.export.quiz import fields, markup
from grader.export.quiz.fields import Option
from hydrokit.selfcheck.evidence import Solved
from hydrokit.selfcheck.parts import Choice, Part, Series, YesNo
from hydrokit.selfcheck.verdicts import SlipResult
from hydrokit.text import Text
from hydrokit.units import unit_label
from solutions.bank import Chapter
from solutions.questions import Concept
from solutions.standalone import Section, Standalone, attached_to, constants_sentence
from solutions.standalone.givens import laid_out, symbol_for
from solutions.worked import as_markdown, steps_by_task

VARIANT = Text("{}, variant {:02}", "{}, вариант {:02}")
CONCEPT = Text("{}, question {}", "{}, вопрос {}")
SCHEME, GRAPHS = Text("Scheme", "Схема"), Text("Graphs", "Графики")
GIVEN, FIND = Text("Given", "Дано"), Text("Find", "Найти")
NOT_ASKED = Text("You need not give: {}.", "Вводить не нужно: {}.")
HOW_TO_TYPE = Text(
    "Type each number alone, in the unit shown, with a decimal point: 12.5 or 1.25e-3.",
    "Вводите только число, в указанных единицах; дробную часть отделяйте точкой: 12.5 или 1.25e-3.",
)


def category(*path: str) -> str:
    name = "/".join(level.strip(" /")[:200].replace("/", "//") for level in path)
    return f'<question type="category"><category>{markup.xml_text(name)}</category></question>\n'


def problem_question(problem: Standalone, number: int, solved: Solved) -> str:
    rubric, lang = problem.rubric, problem.lang
    givens = laid_out(rubric.givens, solved.givens, lang)
    pictures = {"scheme": (problem.scheme, SCHEME), "graphs": (givens.graphs, GRAPHS)}
    files = {name: (svg, alt.get(lang)) for name, (svg, alt) in pictures.items() if svg}
    lines = [
        f"<li>{_named(line.label, line.symbol)} {markup.plain(line.value)}</li>"
        for line in givens.lines
    ]
    html = [
        f"<h4>{markup.inline(rubric.title.get(lang))}</h4>",
        markup.markdown(problem.statement),
        *(_image(name, *file) for name, file in files.items()),
        f"<p><b>{GIVEN.get(lang)}</b></p><ul>{''.join(lines)}</ul>" * bool(lines),
        *(
            markup.table([markup.inline(head), *map(markup.plain, row)] for head, *row in table)
            for table in givens.tables
        ),
        markup.markdown(constants_sentence([problem], lang)),
        *(
            f"<p><b>{markup.plain(title)}</b></p>{markup.markdown(text)}"
            for title, text in attached_to(_sections(problem))
        ),
        *_asked(problem, solved),
        f"<p><small>{HOW_TO_TYPE.get(lang)}</small></p>",
    ]
    name = VARIANT.get(lang).format(problem.heading[:200], number)
    idnumber, tag = f"{rubric.id}-v{number:02}", f"variant-{number:02}"
    return _cloze(name, html, files, _solution(problem, solved), idnumber, tag)


def concept_question(chapter: Chapter, number: int, concept: Concept, lang: str) -> str:
    files = {}
    if concept.alt:
        scheme = getattr(importlib.import_module(f"{chapter.package}.schemes"), concept.scheme)
        files["scheme"] = (scheme().svg(), concept.alt.get(lang))
    options = [
        Option(markup.inline(o.says.get(lang)), o.right, markup.inline(o.why.get(lang)))
        for o in concept.options
    ]
    # Options that name a picture's panels stay in the picture's order.
    field = fields.choice(1, options, "MULTICHOICE_V" if files else "MULTICHOICE_VS")
    pictures = [_image(name, *file) for name, file in files.items()]
    html = [markup.markdown(concept.ask.get(lang)), *pictures, f"<div>{field}</div>"]
    right = next(option for option in options if option.right)
    name = CONCEPT.get(lang).format(chapter.title.get(lang), number)
    solution = f"<p><b>{right.says}</b></p><p>{right.feedback}</p>"
    return _cloze(name, html, files, solution, f"{chapter.id}-concept-{number}", "concept")


def _named(label: str, symbol: str) -> str:
    colon = "" if label.endswith("?") else ":"
    return markup.inline(label + colon + f" ${symbol}$ =" * bool(symbol))


def _image(name: str, svg: str, alt: str) -> str:
    look = f'width="{markup.png(svg)[1]}" style="max-width:100%;height:auto"'
    return f'<p><img src="@@PLUGINFILE@@/{name}.png" alt="{markup.plain(escape(alt))}" {look}></p>'


def _sections(problem: Standalone) -> list[Section]:
    """Without the last steps, if they ask for nothing that Moodle can mark."""
    sections, asked = list(problem.sections), fields.askable(problem.rubric)
    while not any(part in asked for part in sections[-1].parts):
        sections.pop()
    return sections


def _asked(problem: Standalone, solved: Solved) -> Iterator[str]:
    rubric, lang = problem.rubric, problem.lang
    slips = rubric.slip_results(*solved)
    weights = fields.weights(fields.askable(rubric), solved.key)
    for number, (title, text, parts, _) in enumerate(_sections(problem), 1):
        heading = f"{number}. {title}" if title else FIND.get(lang)
        yield f"<p><b>{markup.inline(heading)}</b></p>{markup.markdown(text)}"
        for part in (part for part in parts if part.name in weights):
            yield _answer(part, weights[part.name], solved.key, slips, lang)
        if others := [part.label.get(lang) for part in parts if part.name not in weights]:
            listed = "; ".join(label[:1].lower() + label[1:] for label in others)
            yield markup.markdown(NOT_ASKED.get(lang).format(listed))


def _answer(
    part: Part, weight: int, key: Mapping[str, Any], slips: Sequence[SlipResult], lang: str
) -> str:
    right, label = key[part.name], part.label.get(lang)
    named, unit = _named(label, symbol_for(part)), markup.plain(unit_label(part.unit, lang))
    if isinstance(part, Choice | YesNo):
        values = part.options if isinstance(part, Choice) else (True, False)
        spelled = [part.spell(value, lang) for value in values]
        options = [
            Option(markup.inline(says), value == right)
            for says, value in zip(spelled, values, strict=True)
        ]
        kind = "MULTICHOICE_V" if "$" in "".join(spelled) else "MULTICHOICE"
        return f"<p>{named} {fields.choice(weight, options, kind)}</p>"
    wrong = [(slip.answers[part.name], slip.text) for slip in slips if part.name in slip.answers]
    if not isinstance(part, Series):
        return f"<p>{named} {fields.numerical(weight, part, right, wrong, lang)} {unit}</p>"
    entries = []
    for place, entry in enumerate(right):
        own = [(values[place], cause) for values, cause in wrong if len(values) == len(right)]
        entries.append(f"<li>{fields.numerical(weight, part, entry, own, lang)} {unit}</li>")
    return f"<p>{named.removesuffix(' =')}</p><ol>{''.join(entries)}</ol>"


def _solution(problem: Standalone, solved: Solved) -> str:
    by_task = steps_by_task(problem.rubric, solved.givens).values()
    pieces = (
        f"**{number}. {section.title}**\n\n" * bool(section.title)
        + as_markdown(steps, problem.lang)
        for number, (section, steps) in enumerate(zip(_sections(problem), by_task, strict=False), 1)
    )
    return markup.steps("\n\n".join(pieces))


def _cloze(
    name: str,
    html: Sequence[str],
    files: Mapping[str, tuple[str, str]],
    solution: str,
    idnumber: str,
    tag: str,
) -> str:
    embedded = "".join(
        f'<file name="{file}.png" path="/" encoding="base64">'
        f"{base64.b64encode(markup.png(svg)[0]).decode()}</file>"
        for file, (svg, _) in files.items()
    )
    text = markup.xml_html("\n".join(filter(None, html)))
    return (
        f'<question type="cloze">\n<name>{markup.xml_text(name)}</name>\n'
        f'<questiontext format="html">{text}{embedded}</questiontext>\n'
        f'<generalfeedback format="html">{markup.xml_html(solution)}</generalfeedback>\n'
        f"<idnumber>{escape(idnumber[-100:])}</idnumber>"
        f"<tags><tag>{markup.xml_text(tag)}</tag></tags>\n</question>\n"
    )
