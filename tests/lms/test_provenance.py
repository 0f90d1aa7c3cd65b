"""On a hub a student can give an entry of the exchange any name and time."""

from datetime import UTC, datetime

import pytest

from grader.collect import collect, provenance
from tests.lms.conftest import days, make_notebook, submitted


@pytest.fixture
def exchange(classroom, saved, tmp_path, monkeypatch):
    """No test can set a file's ctime, so the system's word on each file is given here."""
    traces, real = {}, provenance.trace_of
    monkeypatch.setattr(provenance, "trace_of", lambda path: traces.get(path) or real(path))

    def put(account, name, day, written=None, zone="UTC", path=None):
        folder = f"{name}+ch1+2030-03-0{day} 12:00:00.000000 {zone}+{len(traces)}"
        work = make_notebook(repr(f"{account} {len(traces)}"))
        changed = datetime(2030, 3, written or day, 12, 1, tzinfo=UTC)
        uid = 70_000 + sum(account.encode())
        path = saved(f"inbound/{path or folder + '/ch1.ipynb'}", work)
        traces[path] = provenance.Trace(uid, account, changed)
        if path.parent.name == folder:
            traces[saved(path.with_name("timestamp.txt"), "")] = traces[path]
        return work

    put.collect = lambda **options: collect(classroom, "ch1", tmp_path / "inbound", **options)
    return put


@pytest.mark.parametrize("forger", ["s03", "outsider"])
@pytest.mark.parametrize(
    "path", [None, "s02.ipynb", "Пётр Примеров_1_assignsubmission_file/a.ipynb"]
)
def test_nobody_replaces_anothers_work(classroom, exchange, forger, path):
    own = exchange("s02", "s02", 1)
    forged = exchange(forger, "s02", 2, path=path)
    [stray] = exchange.collect().strays
    assert submitted(classroom) == {"s02": own} and stray.label.startswith(f"{forger}: ")
    for _ in range(2):  # the instructor's word holds, and for that entry alone
        assert not exchange.collect(match={stray.label: "s03"}).strays
        assert submitted(classroom) == {"s02": own, "s03": forged}
        assert days(classroom) == {"s02": 1, "s03": 2}


@pytest.mark.parametrize("zone", ["UTC", "IST"])  # the second leaves the time uncertain
def test_work_is_dated_when_it_was_written(classroom, exchange, zone):
    exchange("s02", "s02", 1)
    exchange("s03", "s03", 1, written=5, zone=zone)
    [note] = exchange.collect().notes
    assert days(classroom) == {"s02": 1, "s03": 5} and "2030-03-05 15:01" in note
    assert not exchange.collect().notes and days(classroom) == {"s02": 1, "s03": 5}


@pytest.mark.parametrize("accounts", [("jovyan", "jovyan"), ("hub-1", "hub-2"), ("s02", "s03")])
def test_honest_work_is_taken_from_any_hub_and_from_a_restored_exchange(
    classroom, exchange, accounts
):
    exchange(accounts[0], "s02", 1, written=7)
    exchange(accounts[1], "s03", 2, written=7)
    report = exchange.collect()
    assert days(classroom) == {"s02": 1, "s03": 2} and not report.notes + report.strays
