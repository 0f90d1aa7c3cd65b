"""Sits an imported question: with the key, at the edges of each tolerance, and with each slip."""

import html
import re

import numpy as np

from hydrokit.selfcheck.design import Design
from hydrokit.selfcheck.parts import Choice, Number, Series, Whole, YesNo
from tests.paper.moodle import FORMULA, Question

NOTEBOOK_TALK = re.compile(
    r"function|\bcell\b|Python|[Rr]eturn (the|its|two|one|it)\b|argument|lesson|practice|ipynb"
    r"|variant there|chapter \d|функци|ячейк|аргумент|текст. главы|главы \d|тренировочн"
    r"|\b[Вв]ерните|той задачи|[a-z]_[a-z]+\(|\*\*|\$|`"
)


def entries(rubric, answers):
    """Each field's part and value, in the order of the fields."""
    designs = {part.name for part in rubric.parts if isinstance(part, Design)}
    tasks = (task for task in rubric.tasks if designs.isdisjoint(task.arguments))
    for part in (part for task in tasks for part in task.parts):
        if type(part) in (Number, Whole, Choice, YesNo, Series) and part.points:
            value = answers.get(part.name)
            yield from ((part, v) for v in (value if isinstance(value, list) else [value]))


def sit(question: Question, rubric, givens, key, lang) -> int:
    """Returns the number of wrong answers whose feedback was checked."""
    asked = list(entries(rubric, key))
    typed = [
        v if isinstance(p, Number | Whole) else html.escape(p.spell(v, lang)) for p, v in asked
    ]
    assert question.mark(typed) == 1
    total = sum(field.weight for field in question.fields)
    worth = sum({part.name: part.points for part, _ in asked}.values())
    for field, (part, value) in zip(question.fields, asked, strict=True):
        share = part.points / worth / np.size(key[part.name])
        assert abs(field.weight / total - share) < 1e-9
        assert sum(answer.share > 0 for answer in field.answers) == 1
        if isinstance(part, Number) and (allowed := max(part.rtol * abs(value), part.atol)):
            for way in (1, -1):
                assert field.share(value + way * allowed * 0.99999) == 1
                assert field.share(value + way * allowed * 1.015) == 0
    _is_all_on_the_screen(question, rubric, givens, lang)
    checked = 0
    for slip in rubric.slip_results(givens, key):
        if all(np.size(slip.answers[n]) == np.size(key[n]) for n in slip.answers.keys() & {
            part.name for part, _ in asked
        }):  # fmt: skip
            checked += _earns_its_feedback(question, rubric, key, slip, lang)
    return checked


def _earns_its_feedback(question, rubric, key, slip, lang) -> int:
    checked = 0
    slipped = entries(rubric, {**key, **slip.answers})
    for field, (part, value) in zip(question.fields, slipped, strict=True):
        if isinstance(part, Number | Whole) and not field.share(value):
            assert slip.text.get(lang) in html.unescape(field.respond(value).feedback)
            checked += 1
    return checked


def _is_all_on_the_screen(question, rubric, givens, lang) -> None:
    shown = " ".join(question.shown.split())
    assert not (talk := NOTEBOOK_TALK.search(FORMULA.sub("", shown))), talk
    for given in rubric.givens:
        value = givens[given.name]
        if not isinstance(value, list):
            assert " ".join(given.spell(value, lang).split()) in shown
    assert "=" in question.general_feedback or ":" in question.general_feedback
    assert "$" not in question.general_feedback
