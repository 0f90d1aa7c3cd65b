import contextlib
import ctypes
import sys

import psutil
import pytest

from grader.errors import CourseError
from grader.sandbox.cluster import ClusterPool
from grader.sandbox.slot import CAN_FORK
from tests.grader.term import graded_term
from tests.sandbox.sample import ended, probe, wait_until

distributed = pytest.importorskip("distributed")
pytestmark = pytest.mark.skipif(
    sys.platform == "win32" and hasattr(ctypes.CDLL("ntdll"), "wine_get_version"),
    reason="Dask waits for ever for Windows' coarse clock, and Wine's is a fine one",
)


def busy_worker(workers):
    """One that is in the middle of a job, with the processes that it has started."""
    for worker in workers:
        if len(started := worker.children(recursive=True)) > CAN_FORK:  # more than a warm parent
            return worker, started
    return None


@pytest.fixture
def cluster(tmp_path):
    """A scheduler's address, and its two workers, which nothing will start again."""
    local = {"host": "127.0.0.1", "scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"}}
    with distributed.LocalCluster(n_workers=0, dashboard_address=None, **local) as cluster:
        command = [sys.executable, "-m", "dask", "worker", cluster.scheduler_address]
        command += ["--no-nanny", "--nthreads=1", "--host=127.0.0.1", "--no-dashboard"]
        command += ["--dashboard-address=127.0.0.1:0", f"--local-directory={tmp_path}"]
        workers = [psutil.Popen(command) for _ in range(2)]
        try:
            wait_until(lambda: len(cluster.scheduler.workers) == 2)
            yield cluster.scheduler_address, workers
        finally:
            for worker in workers:
                with contextlib.suppress(psutil.NoSuchProcess):
                    worker.kill()
                worker.wait()


def test_no_outcome_is_lost_or_doubled_when_a_worker_is_killed(cluster):
    address, workers = cluster
    jobs = [(n, probe("time.sleep(0.1)", f"return {n}")) for n in range(12)]
    outcomes = []
    with ClusterPool(address) as pool:
        for key, outcome in pool.run(jobs):
            outcomes.append((key, outcome.replies["p"]["x"]))
            if len(outcomes) == 3:
                victim, orphans = wait_until(lambda: busy_worker(workers))
                victim.kill()
    assert sorted(outcomes) == [(n, n) for n in range(12)]
    assert wait_until(lambda: all(map(ended, orphans)))


def test_the_marks_are_the_same_with_a_carried_slip_and_a_students_own_module(cluster, tmp_path):
    term = graded_term(tmp_path)
    own = ("p = 1000 * g", "from water import density\n    p = density * g")
    term.hand_in("dan", term.notebook(own))
    term.classroom.notebook("submitted", "hw", "dan").with_name("water.py").write_text(
        "density=1e3"
    )
    assert "Ran: 4" in term.run("grade", "--force", "--scheduler", cluster[0]).err
    assert term.totals() == {"ann": 14, "bob": 13, "007": 0, "dan": 14}


def test_a_wrong_address_is_named_and_only_when_there_is_work():
    with ClusterPool("nonsense://127.0.0.1") as pool:
        assert list(pool.run([])) == []
        with pytest.raises(CourseError, match="No Dask scheduler at nonsense://"):
            list(pool.run([(0, probe("return 1"))]))
