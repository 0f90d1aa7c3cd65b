"""Running many jobs on this computer, several at once."""

from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from contextlib import suppress
from itertools import islice
from pathlib import Path
from queue import LifoQueue
from typing import Self, TypeVar

from grader.errors import WrongCall
from grader.sandbox.forking import Forking
from grader.sandbox.gaps import in_words
from grader.sandbox.slot import CAN_FORK, Slot
from grader.speech import say
from hydrokit.runner.job import Job, Outcome

Key = TypeVar("Key")

# Jobs kept ready, so that neither the caller nor a slot waits: usually, and as the libraries load.
_AHEAD, _AHEAD_AT_FIRST = 12, 48


class Pool:
    """`hidden` are folders that student code must never read, besides the teacher's packages.

    `portable` runs each job as on Windows and macOS: in a fresh process, unconfined.
    """

    def __init__(
        self, jobs: int, hidden: Sequence[Path] = (), *, portable: bool = not CAN_FORK
    ) -> None:
        if jobs < 1:
            raise WrongCall(
                say(
                    f"The number of jobs must be at least 1; got {jobs}.",
                    f"В --jobs нужно число от 1, а не {jobs}.",
                )
            )
        self._forking, self._portable = Forking(hidden), portable
        self._slots = [Slot(self._forking, portable) for _ in range(jobs)]
        self._idle: LifoQueue[Slot] = LifoQueue()  # so a warm slot is taken before a cold one
        for slot in self._slots:
            self._idle.put(slot)
        self._threads = ThreadPoolExecutor(jobs)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self._threads.shutdown(wait=False, cancel_futures=True)
        for slot in self._slots:
            slot.close()
        self._forking.close()

    @property
    def not_enforced(self) -> list[str]:
        """In plain words. On Linux it is found by trying, so read it after the first outcome."""
        return in_words({gap for slot in self._slots for gap in slot.gaps})

    def warm_up(self) -> None:
        """A job is on its way, so the libraries may load meanwhile."""
        if not self._portable:
            with suppress(OSError):  # the job will meet it again, and tell of it
                self._forking.parent()

    def run(self, jobs: Iterable[tuple[Key, Job]]) -> Iterator[tuple[Key, Outcome]]:
        """Outcomes in order of completion. Jobs are pulled in the caller's thread, a few ahead."""
        waiting = iter(jobs)
        running: dict[Future[Outcome], Key] = {}
        for key, job in islice(waiting, _AHEAD_AT_FIRST):
            running[self._threads.submit(self._run_one, job)] = key
            if any(future.done() for future in running):
                break
        while True:
            for key, job in islice(waiting, max(len(self._slots) + _AHEAD - len(running), 0)):
                running[self._threads.submit(self._run_one, job)] = key
            if not running:
                return
            finished = wait(running, return_when=FIRST_COMPLETED).done
            future = next(future for future in running if future in finished)
            yield running.pop(future), future.result()

    def _run_one(self, job: Job) -> Outcome:
        slot = self._idle.get()
        try:
            return slot.run(job)
        finally:
            self._idle.put(slot)
