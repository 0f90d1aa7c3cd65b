import subprocess
import sys

import psutil
import pytest

from grader.errors import CourseError
from grader.sandbox.pool import Pool
from hydrokit.runner import launcher
from hydrokit.runner.job import Call, Cell, Job, Limits
from hydrokit.runner.untrusted import checked_reply
from hydrokit.selfcheck.reply import fault
from tests.sandbox.sample import answer, ended, linux_only, probe, run, wait_until


def children():
    return set(psutil.Process().children(recursive=True))


def test_a_slow_job_holds_up_no_other_and_no_process_is_left():
    before = children()
    with Pool(2) as pool:
        assert list(pool.run([])) == []
        assert children() == before
        jobs = [("endless", probe("time.sleep(600)")), ("quick", probe("return 1"))]
        assert next(pool.run(jobs))[0] == "quick"
    assert children() == before


def test_jobs_are_pulled_lazily(pool, monkeypatch):
    monkeypatch.setattr("grader.sandbox.pool._AHEAD", 2)
    monkeypatch.setattr("grader.sandbox.pool._AHEAD_AT_FIRST", 4)
    jobs = iter([(n, probe(f"return {n}")) for n in range(12)])
    outcomes = pool.run(jobs)
    first = next(outcomes)
    assert jobs.__length_hint__() == 8
    replies = {n: outcome.replies["p"]["x"] for n, outcome in [first, *outcomes]}
    assert replies == {n: n for n in range(12)}


def test_nothing_reaches_the_next_student(pool):
    leave = "import numpy; numpy.pi = 3; open('left', 'w').close(); os.environ['LEFT'] = '1'"
    look = "import numpy; return [numpy.pi == 3, os.path.exists('left'), 'LEFT' in os.environ]"
    assert answer(pool, leave, look) == [True, True, True]
    assert answer(pool, look) == [False, False, False]


@linux_only
def test_students_at_work_together_share_a_parent_and_none_of_its_lines(pool):
    look = (
        "import stat; time.sleep(0.3); sockets = 0",
        "for fd in range(256):",
        "    try: sockets += stat.S_ISSOCK(os.fstat(fd).st_mode)",
        "    except OSError: pass",
        "return [os.getpid(), os.getppid(), sockets]",
    )
    outcomes = pool.run((n, probe(*look)) for n in range(2))
    own, parents, sockets = zip(*(one.replies["p"]["x"] for _, one in outcomes), strict=True)
    assert (len(set(own)), len(set(parents)), sockets) == (2, 1, (0, 0))


def test_sleeping_costs_no_processor_time_but_has_its_own_limit(pool):
    assert answer(pool, "time.sleep(0.6)", "return 1", limits=Limits(cpu_seconds=0.3)) == 1
    assert answer(pool, "time.sleep(600)", limits=Limits(wall_seconds=0.5)) == fault("timeout")


def test_the_overall_limit_keeps_what_was_answered(pool):
    cells = Cell("def a(): return 1"), Cell("import time; time.sleep(600)", opens=True)
    calls = tuple(Call(name, name, {}, {"x": [""]}) for name in "ab")
    outcome = run(pool, Job(cells, calls, Limits(overall_seconds=2)))
    assert outcome.replies == {"a": {"x": 1}, "b": {"x": fault("timeout")}}
    assert outcome.notes == ["The notebook was stopped after 2 s."]


@pytest.mark.parametrize(
    "part",
    [None, float("nan"), 10**400, {"a": 1}, {"fault": "<b>", "detail": ""}, [[None]], [0] * 30_000],
    ids=range(7),
)
def test_a_forged_reply_is_cut_to_shape(part):
    call = Call("p", "solve_p", {}, {"x": [""]})
    assert checked_reply({"x": part, "points": 100}, call) == {"x": fault("not_a_number")}


def test_rubbish_in_the_log_harms_only_its_author(pool):
    scribble = (
        "for fd in range(3, 20):",
        '    try: os.write(fd, b\'\\n[[[\\xff\\n["start", "cell 99"]\\n\')',
        "    except OSError: pass",
    )
    assert answer(pool, *scribble, "return 1") == 1
    outcome = run(pool, probe(*scribble, "os._exit(0)"))
    assert outcome.replies == {"p": {"x": fault("crash")}}
    assert outcome.notes == ["The notebook interfered with the grader and was stopped."]


@linux_only
def test_a_killed_warm_parent_costs_no_marks(pool):
    parent = psutil.Process(int(answer(pool, "return os.getppid()")))
    assert parent in children()
    parent.kill()
    assert answer(pool, f"return os.getppid() != {parent.pid}") is True


@pytest.mark.parametrize("portable", [pytest.param(False, marks=linux_only), True])
def test_a_sandbox_that_cannot_start_is_an_error_and_not_a_zero(portable, monkeypatch, tmp_path):
    monkeypatch.setitem(launcher._FIXED, "PYTHONHOME", str(tmp_path))
    with Pool(1, portable=portable) as pool, pytest.raises(CourseError, match="does not start"):
        answer(pool, "return 1")


@linux_only
@pytest.mark.parametrize("portable", [False, True])
def test_a_killed_grader_leaves_no_process(portable):
    program = (
        "from grader.sandbox.pool import Pool; from hydrokit.runner.job import Cell, Job\n"
        "job = Job((Cell('import time; time.sleep(600)'),), ())\n"
        f"list(Pool(1, portable={portable}).run([(0, job)]))"
    )
    with subprocess.Popen([sys.executable, "-c", program]) as grader:
        try:
            family = psutil.Process(grader.pid).children
            wait_until(lambda: any(p.cwd().endswith("scratch") for p in family(recursive=True)))
            started = family(recursive=True)
        finally:
            grader.kill()

    assert wait_until(lambda: all(map(ended, started)))


def test_without_fork_a_stop_still_costs_only_its_problem():
    bodies = {
        "loop": "while True: pass",
        "hog": "hoard = b'x' * 400_000_000; import time; time.sleep(600)",
        "exit": "import os; os._exit(0)",
        "right": "return 1",
    }
    job = Job(
        tuple(Cell(f"def {name}():\n    {body}") for name, body in bodies.items()),
        tuple(Call(name, name, {}, {"x": [""]}) for name in bodies),
        Limits(cpu_seconds=1, memory_bytes=50_000_000),
    )
    with Pool(1, portable=True) as pool:
        assert "the solutions included" in pool.not_enforced[0]
        replies = [reply["x"] for reply in run(pool, job).replies.values()]
    assert replies == [fault("timeout"), fault("memory"), fault("crash"), 1]
