"""A step gets the student's own earlier answers, exactly as `results` gives them."""

import itertools
import json

import pytest

from hydrokit.runner.job import Job, calls_for
from hydrokit.selfcheck import session
from hydrokit.selfcheck.parts import Choice, Curve, Number, Whole
from hydrokit.selfcheck.reply import fault, function_name
from hydrokit.selfcheck.sheet import Entry, Task
from hydrokit.submission.reader import Release, read_submission
from hydrokit.text import Text
from tests.sandbox.damage import code
from tests.sandbox.kernel import run_in_kernel
from tests.sandbox.sample import SHORT, linux_only, run

LABEL = Text("", "")
GIVENS = {"Q": 3, "L": 100}
PUMPS = Choice("pump", "", LABEL, options={"K 90/20": Text("K 90/20", "К 90/20")})
TASKS = [
    Task("long.A.1", ["Q"], [Whole("d", "mm", LABEL), PUMPS]),
    Task("long.A.2", ["d", "L"], [Curve("net", "m", LABEL, x=("Q", "l/s"), y="H")]),
    Task("long.A.3", ["net", "pump", "Q"], [Number("H", "m", LABEL)]),
    Task("long.A.4", ["L"], [Number("cost", "", LABEL)]),
]
FIRST = "d = 0.07 * 1000; pump = 'к90/20'"
BODIES = [
    FIRST,
    "net = [(2, L), (0, len(range(d))), (1, 80)]",
    "H = net[1][0] + len(pump) + Q",
    "cost = 2 * L",
]
RIGHT = {
    "long.A.1": {"d": 0.07 * 1000, "pump": "к90/20"},
    "long.A.2": {"net": [[2, 100], [0, 70], [1, 80]]},
    "long.A.3": {"H": 70 + 7 + 3},
    "long.A.4": {"cost": 200},
}


def step_cells(task, body):
    name = function_name(task.id)
    body = body or "\n    ".join(f"{part} = ..." for part in task.units)
    returned = ", ".join(f'"{part}": {part}' for part in task.units)
    source = f"def {name}({', '.join(task.arguments)}):\n    {body}\n    return {{{returned}}}"
    return [code(source), code(f'check("{task.id}", {name})')]


def notebook(bodies, order=range(4), below=()):
    cells = [cell for n in order for cell in step_cells(TASKS[n], bodies[n])]
    return {"cells": [code("from hydrokit import check"), *cells, *map(code, below)]}


def job_with(changes, trials=(), **layout):
    bodies = [changes.get(number, body) for number, body in enumerate(BODIES, 1)]
    data = json.dumps(notebook(bodies, **layout)).encode()
    calls = calls_for(TASKS, [GIVENS, *trials])
    return Job(read_submission(data, Release(notebook([""] * 4))).cells, tuple(calls), SHORT)


@pytest.mark.parametrize("order", list(itertools.permutations(range(3))))
def test_steps_get_answers_in_standard_form_in_any_order(order, pool):
    assert run(pool, job_with({}, order=[*order, 3])).replies == RIGHT


@pytest.mark.parametrize(
    "changes",
    [
        {1: ""},
        {2: ""},
        dict.fromkeys(range(1, 5), ""),
        {1: "d = 50; pump = 'K 90/20'"},
        {1: "d = 70; pump = 'no such pump'"},
        {1: "d = 70; pump = ..."},
        {1: "d = 70; pump = 1 / 0"},
        {1: "d = '70'; pump = 'K 90/20'"},
        {2: "net = [1, 2]"},
    ],
    ids=range(9),
)
def test_replies_equal_those_of_the_self_check(changes, pool, monkeypatch):
    job, namespace = job_with(changes), {}
    for cell in job.cells:
        if cell.source.startswith("def "):
            exec(cell.source, namespace)
    functions = {task.id: namespace[function_name(task.id)] for task in TASKS}
    monkeypatch.setattr(session.session, "functions", functions)
    entry = Entry("long.A", LABEL, [], TASKS, GIVENS, {}, [], {}, {})
    expected = {task.id: session.work_through(entry, GIVENS, task)[1] for task in TASKS}
    assert run(pool, job).replies == expected


@pytest.mark.parametrize("order", [(0, 1, 2, 3), (3, 2, 1, 0)])
@pytest.mark.parametrize(
    ("body", "cause"), [("while True: pass", "timeout"), ("import os; os._exit(0)", "crash")]
)
def test_a_stopped_step_costs_only_what_depends_on_it(body, cause, order, pool):
    stopped = {"long.A.2": {"net": fault(cause)}, "long.A.3": {"H": fault("needs", "net")}}
    assert run(pool, job_with({2: body}, order=order)).replies == RIGHT | stopped
    assert run(pool, job_with({4: "import os; os._exit(0)"}, order=order)).replies == RIGHT | {
        "long.A.4": {"cost": fault("crash")}
    }


def test_a_step_is_called_again_when_the_one_before_it_changes(pool):
    early, below = f"d = 50; helper(); {FIRST}", ["def helper(): pass"]
    assert run(pool, job_with({1: early}, below=below)).replies == RIGHT
    fatal = f"d == 70 and __import__('os')._exit(0); {BODIES[1]}"
    replies = run(pool, job_with({1: early, 2: fatal}, below=below)).replies
    assert replies["long.A.2"] == {"net": fault("crash")}


def test_what_a_stopped_step_had_answered_is_passed_on(pool):
    below = ["def helper(): import os; os._exit(0)"]
    replies = run(pool, job_with({1: f"{FIRST}; helper()"}, order=(3, 2, 1, 0), below=below))
    assert {t: {p: replies.replies[t][p] for p in RIGHT[t]} for t in RIGHT} == RIGHT


@linux_only
def test_a_real_kernel_agrees(pool):
    job = job_with({1: f"d = 50; helper(); {FIRST}"}, order=(2, 1, 3, 0), below=["helper = int"])
    assert run_in_kernel(job).replies == run(pool, job).replies == RIGHT


TRIALS = [{"Q": 4, "L": 10}, {"Q": 5, "L": 20}, {"Q": 6, "L": 30}]


def test_a_trial_takes_earlier_answers_from_its_own_set_and_constants_as_they_stood(pool):
    changes = {1: f"{FIRST}; d = 10 * Q", 4: "cost = float(L) if check else 0"}
    outcome = run(pool, job_with(changes, TRIALS, below=["check = None"]))
    assert outcome.replies["long.A.3"] == {"H": 30 + 7 + 3}
    assert outcome.trials["long.A.3"] == [{"H": 11 * Q + 7} for Q in (4, 5, 6)]
    assert outcome.trials["long.A.4"] == [{"cost": L} for L in (10, 20, 30)]


@pytest.mark.parametrize("stop", ["while L == 20: pass", "L == 20 and __import__('os')._exit(0)"])
def test_a_stopped_trial_harms_no_mark_and_no_other_tasks_trials(stop, pool):
    outcome = run(pool, job_with({2: f"{stop}\n    {BODIES[1]}"}, TRIALS))
    assert (outcome.replies, outcome.notes) == (RIGHT, [])
    assert outcome.trials["long.A.2"] == [{"net": [[2, 10], [0, 70], [1, 80]]}, {}, {}]
    assert outcome.trials["long.A.3"] == [{"H": 81}, *[{"H": fault("needs", "net")}] * 2]
    assert outcome.trials["long.A.4"] == [{"cost": 20}, {"cost": 40}, {"cost": 60}]


def test_a_function_that_stops_is_tried_on_the_other_sets_and_a_blank_one_is_not(pool):
    outcome = run(pool, job_with({4: "cost = 90 / (L - 100)"}, TRIALS))
    assert outcome.trials["long.A.4"] == [{"cost": 90 / (L - 100)} for L in (10, 20, 30)]
    assert run(pool, job_with({4: "cost = ..."}, TRIALS)).trials["long.A.4"] == [{}] * 3


def test_a_step_that_waits_for_a_stopped_one_is_tried_too(pool):
    outcome = run(pool, job_with({2: "net = [[0, 1], [1, 2], [2, 1 / (L - 100)]]"}, TRIALS))
    assert outcome.replies["long.A.3"] == {"H": fault("needs", "net")}
    assert all(isinstance(reply["H"], int | float) for reply in outcome.trials["long.A.3"])


def test_the_calls_survive_json():
    job = job_with({}, TRIALS)
    assert Job.from_json(json.loads(json.dumps(job.to_json()))) == job
