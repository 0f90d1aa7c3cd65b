"""Running jobs on a Dask cluster. Workers get code and givens, and send back plain replies."""

import threading
import uuid
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import Any, Self, TypeVar

from grader.errors import CourseError
from grader.sandbox.forking import Forking
from grader.sandbox.gaps import in_words
from grader.sandbox.slot import Slot
from grader.speech import say
from hydrokit.runner.job import Job, Outcome
from hydrokit.runner.untrusted import checked_basis, checked_reply, checked_trials, plain_text

Key = TypeVar("Key")

_PATIENCE_SECONDS = 60  # for a cluster with no workers
_slots: dict[tuple[str, int], Slot] = {}  # on a worker: by pool and thread
_forkings: dict[str, Forking] = {}  # by pool


class ClusterPool:
    """Like `Pool`. `hidden` are folders on the workers, should they share the class's disk."""

    def __init__(self, address: str, hidden: Sequence[Path] = ()) -> None:
        self._address = address
        self._hidden = [str(Path(path).resolve()) for path in hidden]
        self._name = uuid.uuid4().hex
        self._gaps: set[str] = set()
        self._client: Any = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        client, self._client = self._client, None
        if client is not None:
            with client:
                if client.status == "running":
                    client.run(_close_slots, self._name, on_error="ignore")

    @property
    def not_enforced(self) -> list[str]:
        """In plain words, for every worker that has run a job so far."""
        return in_words(self._gaps)

    def warm_up(self) -> None:
        """A worker does so with its first job."""

    def run(self, jobs: Iterable[tuple[Key, Job]]) -> Iterator[tuple[Key, Outcome]]:
        """Outcomes in order of completion, one for each job even if its worker dies."""
        waiting = iter(jobs)
        running: dict[Any, tuple[Key, Job]] = {}
        room = 1
        while True:
            for key, job in islice(waiting, max(room - len(running), 0)):
                future = self._connected().submit(
                    _run_on_worker, self._name, self._hidden, job.to_json(), pure=False, retries=2
                )
                running[future] = key, job
            if not running:
                return
            before, room = room, 2 * self._count_threads()
            if room <= before:
                for future in self._finished(list(running)):
                    key, job = running.pop(future)
                    yield key, self._outcome(future, job)

    def _connected(self) -> Any:
        if self._client is None:
            try:
                from distributed import Client
            except ImportError as error:
                raise CourseError(
                    say(
                        "A cluster needs Dask: install the extra `dask`.",
                        "Для кластера нужен Dask: установите дополнение `dask`.",
                    )
                ) from error
            try:
                self._client = Client(self._address, set_as_default=False)
            except (OSError, ValueError) as error:
                raise CourseError(
                    say(
                        f"No Dask scheduler at {self._address}: {error}",
                        f"По адресу {self._address} нет планировщика Dask: {error}",
                    )
                ) from error
        return self._client

    def _count_threads(self) -> int:
        try:
            if not (threads := self._client.nthreads()):
                self._client.wait_for_workers(1, timeout=_PATIENCE_SECONDS)
        except Exception as error:  # Dask has many kinds for a lost scheduler
            raise CourseError(
                say(
                    f"The cluster at {self._address} has no workers: {error}",
                    f"В кластере {self._address} нет рабочих узлов: {error}",
                )
            ) from error
        return max(sum(threads.values()), 1)

    def _finished(self, futures: list[Any]) -> list[Any]:
        from distributed import wait

        try:
            with self._client.as_current():
                wait(futures, timeout=5, return_when="FIRST_COMPLETED")
        except TimeoutError:
            pass  # the caller looks whether any workers are left
        except Exception as error:
            raise CourseError(
                say(
                    f"The cluster at {self._address} was lost: {error}",
                    f"Связь с кластером {self._address} потеряна: {error}",
                )
            ) from error
        return [future for future in futures if future.done()]

    def _outcome(self, future: Any, job: Job) -> Outcome:
        try:
            replies, notes, trials, bases, gaps = future.result()
        except Exception as error:
            raise CourseError(
                say(
                    f"A worker of the cluster could not grade: {error}",
                    f"Узел кластера не смог проверить работу: {error}",
                )
            ) from error
        self._gaps.update(gaps)
        tasks = [call.problem_id for call in job.calls]
        return Outcome(
            {c.problem_id: checked_reply(replies.get(c.problem_id), c) for c in job.calls},
            [plain_text(note) for note in notes],
            {c.problem_id: checked_trials(trials.get(c.problem_id), c) for c in job.calls},
            {task: checked_basis(bases[task]) for task in tasks if task in bases},
        )


def _run_on_worker(pool: str, hidden: list[str], job: dict[str, Any]) -> tuple[Any, ...]:
    place = pool, threading.get_ident()
    if place not in _slots:
        _slots[place] = Slot(_forkings.setdefault(pool, Forking(list(map(Path, hidden)))))
    outcome = _slots[place].run(Job.from_json(job))
    return outcome.replies, outcome.notes, outcome.trials, outcome.bases, sorted(_slots[place].gaps)


def _close_slots(pool: str) -> None:
    for place in [place for place in list(_slots) if place[0] == pool]:
        _slots.pop(place).close()
    if forking := _forkings.pop(pool, None):
        forking.close()
