"""Each printed substitution, read back as a student would read it, gives the printed result."""

import math
import re

import pytest
from latex2mathml.converter import convert

from hydrokit.selfcheck.parts import Number
from hydrokit.worked.formula import leaves
from hydrokit.worked.printing import Printer
from solutions.variants import solved_variant
from solutions.worked import steps_by_task
from tests.grader.term import succeed

RAISED = "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"
NAMES = {"sin": math.sin, "cos": math.cos, "tan": math.tan, "tg": math.tan, "ln": math.log}
NAMES |= {"log10": math.log10, "lg": math.log10, "sqrt": math.sqrt, "exp": math.exp}
NAMES |= {"floor": math.floor, "ceil": math.ceil}
ARCS = {"arcsin": math.asin, "arccos": math.acos, "arctan": math.atan, "arctg": math.atan}
NUMBER = rf"−?[\d\u202f]+([.,]\d+)?(·10[{RAISED}]+)?"


def values_of(text, lang):
    """An arctangent may be meant in degrees or in radians."""
    if lang == "ru":
        text = text.replace(",", ".").replace(";", ",")
    level = str.maketrans(RAISED, "-0123456789")
    text = re.sub(f"[{RAISED}]+", lambda m: f"**({m[0].translate(level)})", text)
    text = re.sub(r"√([\d.\u202f]+)", r"√(\1)", re.sub(r"\|(.*?)\|", r"abs(\1)", text))
    python = {"\u202f": "", "·": "*", "−": "-", "^": "**", "√": "sqrt", "°": f"*{math.pi / 180}"}
    text = text.translate(str.maketrans(python | {"⌊": "floor(", "⌈": "ceil(", "⌋": ")", "⌉": ")"}))
    return [
        eval(text, NAMES | {name: lambda x, f=f, k=k: k * f(x) for name, f in ARCS.items()})
        for k in (1, 180 / math.pi)
    ]


def assert_russian_subscripts(steps):
    """No English word is left, and no two quantities come to share a symbol."""
    for line in map(Printer("ru").line, steps):
        words = re.findall("[a-z]{2,}", " ".join(re.findall(r"_[\w.,]+", line)))
        assert set(words) <= {"max", "min"}, f"add it to hydrokit/worked/subscripts.py: {line}"
    used = (leaf.symbol for step in steps if step.formula for leaf in leaves(step.formula))
    symbols = {*filter(None, used), *(step.symbol for step in steps)}
    spelled = [symbol.in_language("ru") for symbol in symbols]
    assert [symbol for symbol in spelled if spelled.count(symbol) > 1] == []


def assert_worked_rightly(problem, variant, lang):
    givens, key = solved_variant(problem, variant)
    steps = [step for task in steps_by_task(problem.rubric, givens).values() for step in task]
    answers = {step.part.name: step.results[-1][0] for step in steps if step.part}
    for part in problem.rubric.parts:
        assert part.credit(answers[part.name], key[part.name], widen=1e-6) == 1, part.name
    if lang == "ru":
        assert_russian_subscripts(steps)
    for step in steps:
        line, typeset = (Printer(lang, latex).line(step) for latex in (False, True))
        assert "\n" not in line and typeset.count("$") % 2 == 0
        if step.part and not isinstance(step.part, Number):
            continue
        assert step.part or not step.symbol.is_word, f"name it by its symbol: {line}"
        convert(Printer(lang, latex=True).equation(step))
        equation = Printer(lang).equation(step)
        assert lang == "en" or not re.search(r"\d\.\d", equation), line
        _, *sides = equation.split(" = ")
        if len(sides) == len(step.results) + 2:
            (result, _) = values_of(re.match(NUMBER, sides[2])[0], lang)
            assert pytest.approx(result, rel=1.02e-3, abs=1e-12) in values_of(sides[1], lang), line


def test_a_problems_worked_steps(problem):
    assert_worked_rightly(problem, 0, "en")
    assert_worked_rightly(problem, 1, "ru")


def test_a_whole_solution_as_the_command_prints_it():
    printed = succeed("answers", "1.2", "--worked", "--lang", "ru").out
    assert [" ".join(line.split()) for line in printed.splitlines()[2:]] == [
        "ρ = 1000 кг/м³",
        "Q = 20 л/с = 0,02 м³/с",
        "Полезная мощность: N_п = ρ·g·Q·H = 1000·9,81·0,02·45 = 8829 Вт = 8,829 кВт",
        "η = 75 % = 0,75",
        "Мощность на валу: N = N_п/η = 8829/0,75 = 11 770 Вт = 11,77 кВт",
    ]


def test_an_examples_worked_steps(example, lang):
    assert_worked_rightly(example, 0, lang)
