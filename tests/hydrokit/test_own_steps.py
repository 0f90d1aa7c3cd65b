"""A student's function, in whatever style, is written out as it stands or not at all."""

import linecache
import textwrap

import pytest

from hydrokit.selfcheck.parts import Number, Series
from hydrokit.selfcheck.reply import ask
from hydrokit.selfcheck.sheet import Argument, Entry, Task
from hydrokit.text import Text
from hydrokit.worked.line import read_lines
from hydrokit.worked.own import own_steps
from hydrokit.worked.printing import Printer
from hydrokit.worked.writing_out import own_lines

NO_WORDS = Text("", "")
UNITS = {"Q": "l/s", "d": "mm", "p": "m", "z": "m"}
PIPE = {"Q": 20, "d": 100}, [Number("v", "m/s", NO_WORDS), Number("h", "m", NO_WORDS)]
WITH_LENGTH = PIPE[0] | {"z": 50}, PIPE[1]
RUNS = {"p": [1, 2, 3, 4], "z": 0.5}, [Series("H", "m", NO_WORDS)]
VELOCITY = "v = 4·Q/(π·d²) = 4·0.02/(3.142·0.1²) = 2.546 m/s"
HEAD = "h = v²/(2·g) = 2.546²/(2·9.81) = 0.3305 m"


def cell(source):
    """Its function `solve`, with the source where a kernel would keep it."""
    source = "import math\nimport numpy as np\nfrom math import pi\ng = 9.81\n" + source
    name, names = f"<cell {hash(source)}>", {}
    linecache.cache[name] = (0, None, source.splitlines(keepends=True), name)
    exec(compile(source, name, "exec"), names)
    return names["solve"]


def written(body, signature="Q, d", above="", problem=PIPE, sample=0):
    givens, parts = problem
    function = cell(f"{above}\ndef solve({signature}):\n" + textwrap.indent(body, "    "))
    task = Task("1", list(givens), parts)
    answers = task.answers(ask(function, givens, task.units))
    steps = own_steps(function, givens, UNITS, parts, answers, sample)
    return [Printer("en").line(step) for step in steps]


SI = "Q = Q / 1000\nd /= 1000\n"
PLAIN = "v = 4 * (Q / 1000) / (pi * (d / 1000) ** 2)\n"


@pytest.mark.parametrize(
    "style",
    [
        {"body": PLAIN + "return {'v': v, 'h': v**2 / (2 * g)}"},
        {"body": SI + "w = 4 * Q / (pi * d**2)\ndh = w**2 / 2 / g\nreturn w, dh"},
        {"body": SI + "v = 4 * Q / (np.pi * pow(d, 2))\nreturn dict(v=v, h=v**2 / (2 * g))"},
        {"body": PLAIN + "r = {'v': v}\nr['h'] = v**2 / (2 * g)\nprint(r)\nreturn r"},
        {"body": PLAIN + "h = v**2 / (2 * g)\nreturn {'v': round(v, 3), 'h': round(h, 4)}"},
        {
            "body": PLAIN
            + "try:\n    h = v**2 / (2 * g)\nexcept ValueError:\n    h = 0\nreturn v, h"
        },
        {"body": PLAIN + "return v, k(v)", "above": "def k(w):\n    return w**2 / (2 * g)"},
        {
            "body": "v = 4 * (flow / 1000) / (pi * (bore / 1000) ** 2)\nreturn v, v**2 / (2 * g)",
            "signature": "flow, bore, g=9.81",
        },
        {"body": "# v = Q * 2\n# TODO check\n" + PLAIN + "h = v**2 / (2 * g)  # м\nreturn v, h"},
    ],
)
def test_every_style_gives_the_same_two_formulas(style):
    assert written(**style)[-2:] == [VELOCITY, HEAD]


def test_a_slip_is_shown_as_it_was_made():
    lines = written("v = Q / (pi * d**2 / 4)\nreturn v, v**2 / g")
    assert lines[0] == "v = 4·Q/(π·d²) = 4·20/(3.142·100²) = 0.002546 m/s"
    assert lines[1].startswith("h = v²/g = 0.002546²/9.81")


def test_a_forgotten_conversion_does_not_pass_for_a_density():
    *_, line = written(PLAIN + "h = z / d * v**2 / g\nreturn v, h", "Q, d, z", problem=WITH_LENGTH)
    assert line.startswith("h = z·v²/(g·d) = 50·2.546²/(9.81·100)")


def test_a_coarse_rounding_is_a_step_of_its_own():
    lines = written(PLAIN + "v = round(v, 1)\nreturn v, v**2 / (2 * g)")
    assert lines[-3] == VELOCITY and lines[-2].endswith("v = 2.5 m/s") and "2.5²" in lines[-1]


def test_what_was_done_before_an_error_or_a_blank_is_kept():
    for ending in ("h = v / 0", "h = ..."):
        assert written(f"{PLAIN}{ending}\nreturn {{'v': v, 'h': h}}")[-1] == VELOCITY


def test_steps_that_lead_to_another_answer_are_dropped():
    counter = "import itertools\ncalls = itertools.count(1)"
    assert written("v = Q * next(calls)\nreturn v, v / 2", above=counter) == []


@pytest.mark.parametrize(
    "body",
    [
        "H = 10 * np.array(p) + z\nreturn H",
        "return {'H': [10 * x + z for x in p]}",
        "H = [10 * p[i] + z for i in range(len(p))]\nreturn H",
        "H = [10 * a + z for a, b in zip(p, p)]\nreturn H",
        "H = []\nfor x in p:\n    H.append(10 * x + z)\nreturn {'H': H}",
        "H = []\nfor i in range(len(p)):\n    H.append(10 * p[i] + z)\nreturn {'H': H}",
    ],
)
def test_a_column_is_worked_for_the_sample_run(body):
    (line,) = written(body, "p, z", problem=RUNS, sample=2)
    assert line.endswith("+ z = 10·3 + 0.5 = 30.5 m")


def test_a_line_stops_short_of_the_answer_and_names_what_is_on_the_way():
    givens, parts = PIPE
    task = Task("1", list(givens), parts)
    arguments = [Argument(name, UNITS[name], NO_WORDS) for name in givens]
    entry = Entry("1", NO_WORDS, arguments, [task], givens, {}, [], {}, {})
    function = cell(
        "def solve(Q, d):\n    lamda_s = 0.11 * (0.1 / d) ** 0.25\n    return 7, lamda_s * Q"
    )
    known = givens | task.answers(ask(function, givens, task.units))
    friction, typed, loss = own_lines(entry, task, function, known, "ru")
    assert friction.words == "Коэффициент гидравлического трения"
    assert friction.formula.startswith(r"\lambda_\text{вс} = ")
    assert (typed.part, typed.formula) == ("v", "")
    assert loss.part == "h" and loss.formula.endswith(r"0{,}01956\cdot 20")


@pytest.mark.parametrize(
    "sent", [None, "abc", [["a", "b"]], [["a", 1, ""]], [["a" * 9999, "", ""]]]
)
def test_only_short_triples_of_text_come_out_of_the_sandbox(sent):
    assert read_lines(sent) == [] and len(read_lines([["a", "b", "c"]])) == 1
