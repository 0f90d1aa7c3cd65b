"""Edited code must not hang, print, plot, write, or change the student's variables."""

import ast
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
import pytest

from hydrokit.tutor.guards import OutOfTime, Runaway, guards, sealed
from hydrokit.tutor.listing import Listing, Statement, simplified
from hydrokit.tutor.program import Program
from tests.tutor.test_lines import RIGHT

BUSY = """\
import matplotlib.pyplot as plt
def solve_1_4(Q, d, h, N, zeta):
    global calls
    calls += 1
    history.append(Q)
    table[0] += 1
    state.seen = state.seen + [d]
    print("working")
    with open("log.txt", "a") as log:
        log.write("x")
    np.savetxt(f"table{calls}.txt", table)
    plt.figure()
""" + RIGHT.split("\n", 1)[1].replace("h + losses", "h - losses")
STATE = """\
from types import SimpleNamespace
calls, history, table, state = 0, [], np.zeros(2), SimpleNamespace(seen=[])
"""


def test_the_search_leaves_no_trace(tell, run):
    shown = tell(STATE, BUSY)
    assert "line 19: a sign is wrong" in shown and shown.count("working") == 1
    # Only `check` itself has called the function: on each set, and to look for Python's mistakes.
    calls, *others = run("print(calls, len(history), int(table[0]), len(state.seen))").split()
    assert int(calls) <= 6 and others == [calls] * 3
    assert Path("log.txt").read_text(encoding="utf-8") == "x" * int(calls)
    assert len(list(Path().glob("table*"))) == int(calls) and len(plt.get_fignums()) == 1
    plt.close("all")


@pytest.mark.parametrize(
    "body",
    [
        "while True: pass",
        "while True:\n  try: x = 1\n  except BaseException: pass",
        "x = 9 ** 9 ** 9 ** 9",
        "x = pow(7, 10 ** 12)",
        "x = 1 << 10 ** 11",
        "x = 3\n while True: x *= x",
        "x = [3]\n while True: x = [x[0] ** 2]",
        "x = [0]\n while True: x += x",
        "x = [0] * 10 ** 10",
        "x = sum(range(10 ** 12))",
        "x = np.linspace(0, 1, 10 ** 10)",
        "x = round(5, -10 ** 9)",
        "x = [0 for a in range(10 ** 6) for b in range(10 ** 6)]",
        "g = lambda n: n and g(n - 1) + g(n - 1)\n x = g(200)",
        "x = input()",
    ],
)
def test_a_run_that_would_not_end_is_stopped(body):
    statement = simplified(ast.parse(f"def f():\n {body}\n return 1").body[0])
    program = Program(Listing((Statement(statement, ""),), "f", "", {"np": np}, {}))
    program.most_ticks = 1000
    assert program.run({}, 0, lambda function, _: function()) is None


@pytest.mark.parametrize("arguments", ["[7, 15], [1, 2], 1e3", "[0, 0], [1, 2], 1"])
def test_a_fit_that_lapack_would_complain_of_never_reaches_it(arguments):
    with pytest.raises(Runaway):
        eval(f"_tutor_gate(np.polyfit)({arguments})", guards() | {"np": np})


def test_a_library_can_neither_write_nor_loop(tmp_path):
    with pytest.raises(PermissionError), sealed(60):
        (tmp_path / "made").touch()
    with pytest.raises(OutOfTime), sealed(0.01):
        while True:
            pass
    (tmp_path / "later").touch()
    assert [path.name for path in tmp_path.iterdir()] == ["later"]
