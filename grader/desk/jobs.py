"""Actions run in one thread, in the order of asking, whether or not anybody still watches."""

import secrets
import traceback
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass, field

from grader.classroom import Classroom
from grader.desk.visit import NO_CLASS, Action, Done, Visit
from grader.errors import CourseError, in_words
from grader.speech import say, speaking


def explain(error: Exception) -> str:
    if isinstance(error, CourseError):
        return str(error)
    if isinstance(error, OSError):
        return in_words(error)
    traceback.print_exception(error)
    return say(
        f"The desk met a fault of its own ({type(error).__name__}: {error}).",
        f"Внутренняя ошибка программы ({type(error).__name__}: {error}).",
    )


@dataclass
class Job:
    action: Action
    visit: Visit
    lang: str
    id: str = field(default_factory=lambda: secrets.token_hex(8))
    future: Future[None] = field(init=False)
    done: Done = Done()
    error: str = ""
    link: str = ""  # to its download
    is_told: bool = False

    @property
    def classroom(self) -> Classroom | None:
        """If the action has opened it."""
        return vars(self.visit).get("classroom")

    @property
    def stays(self) -> bool:
        """Whether the browser remains on the page that asked."""
        return bool(self.error or self.done.download or self.done.stays)

    def run(self) -> None:
        with speaking(self.lang):
            try:
                self.done = self.action.run(self.visit)
            except Exception as error:
                self.error = explain(error)
        if not self.stays:  # or its form may be sent again
            for drop in self.visit.drops:
                self.visit.scratch.discard(drop)
        if self.done.download:
            key = self.visit.scratch.offer(self.done.download)
            self.link = self.visit.url("download", of=NO_CLASS, key=key)


class Jobs:
    def __init__(self) -> None:
        self._worker = ThreadPoolExecutor(1)
        self.all: dict[str, Job] = {}

    def start(self, job: Job) -> Job:
        job.future = self._worker.submit(job.run)
        self.all[job.id] = job
        return job

    def running(self) -> Job | None:
        return next((job for job in list(self.all.values()) if not job.future.done()), None)

    def news(self) -> list[Job]:
        """Those that ended with nobody to tell. Each is given once."""
        ended = [job for job in list(self.all.values()) if job.future.done() and not job.is_told]
        for job in ended:
            job.is_told = True
        return ended

    def close(self) -> None:
        """Marks that wait their turn are still saved; only what can stop is stopped."""
        for job in self.all.values():
            job.visit.must_stop = True
        self._worker.shutdown()
