"""Seeing one job through: when a step hangs or dies, start again without that step."""

import contextlib
import json
import re
import shutil
import signal
import tempfile
import threading
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

from hydrokit.runner.job import LOG, READY, REQUEST, SCRATCH, Job, Outcome
from hydrokit.runner.launcher import LauncherDied, Launches
from hydrokit.runner.untrusted import Log, checked_trials, read_log
from hydrokit.selfcheck.reply import fault
from hydrokit.text import Text

_OUT_OF_TIME = -getattr(signal, "SIGPROF", 0) or None  # the exit status, where there is a timer
_POLL_SECONDS = 0.1
_START_SECONDS = 300  # for importing the libraries, which is never charged to a student
_TRIES = 3
_STOPS = 10  # for each task
_CALL = re.compile(r"(?:call|public|trial) (\S+)(?: \d+)?")
_CAUSES = {
    "timeout": Text("ran out of time", "не хватило времени"),
    "memory": Text("ran out of memory", "не хватило памяти"),
    "crash": Text("ended the Python process", "процесс Python завершился"),
}
_STATEMENT = Text(
    "A statement in cell {} {} and was left out.", "В ячейке {} пропущен оператор: {}."
)
_PROBLEM = Text("Problem {} {}.", "Задача {}: {}.")
_TOO_LONG = Text("The notebook was stopped after {} s.", "Блокнот остановлен через {} с.")
_INTERFERED = Text(
    "The notebook interfered with the grader and was stopped.",
    "Блокнот мешал проверке и был остановлен.",
)


class CannotRun(Exception):
    """The fault is the system's, so nobody may be given a zero for it."""


class Supervisor:
    """Runs one job at a time."""

    def __init__(self, new_launcher: Callable[[], Launches]) -> None:
        self.gaps: set[str] = set()  # what the processes said that they could not enforce
        self._closed = threading.Event()
        self._busy = threading.Lock()
        self._new_launcher = new_launcher
        self._launcher: Launches | None = None

    def run(self, job: Job) -> Outcome:
        with self._busy:
            if self._closed.is_set():
                raise CannotRun("Grading was interrupted.")
            return self._run(job)

    def close(self) -> None:
        """May be called from another thread; a job that is running is stopped."""
        self._closed.set()
        with self._busy:
            self._drop_launcher()

    def _run(self, job: Job) -> Outcome:
        tasks = {call.problem_id for call in job.calls}
        cells = {f"cell {index}": cell for index, cell in enumerate(job.cells)}
        stopped: dict[str, str] = {}
        result, notes = Log(), []
        seconds_left = job.limits.overall_seconds
        while True:
            past = {"stopped": stopped, "trials": result.trials}
            log, seconds = self._attempt(job, past, seconds_left)
            seconds_left -= seconds
            if not result.marked:
                result.replies |= log.replies
                result.bases, result.marked = log.bases, log.marked
            result.slips |= log.slips
            result.lines |= log.lines
            for task, replies in log.trials.items():
                result.trials.setdefault(task, []).extend(replies)
            step, cause = log.last_step or "", log.cause or "crash"
            is_call = (found := _CALL.fullmatch(step)) and found[1] in tasks
            is_new = step not in stopped and len(stopped) < len(cells) + _STOPS * len(tasks)
            if log.done or seconds_left <= 0 or not (is_new and (is_call or step in cells)):
                break
            stopped[step] = cause
            if step in cells and not result.marked:
                number = cells[step].number
                notes.append(_STATEMENT.format(number, _CAUSES[cause]))
        for task, reply in result.replies.items():
            causes = (cause for cause in _CAUSES if fault(cause) in reply.values())
            notes += [_PROBLEM.format(task, _CAUSES[cause]) for cause in causes]
        if not result.marked and seconds_left <= 0:
            cause = "timeout"
            notes.append(_TOO_LONG.format(job.limits.overall_seconds))
        elif not result.marked:
            notes.append(_INTERFERED)
        unanswered = {
            call.problem_id: dict.fromkeys(call.units, fault(cause)) for call in job.calls
        }
        return Outcome(
            unanswered | result.replies,
            [note.get(job.lang) for note in dict.fromkeys(notes)],
            {c.problem_id: checked_trials(result.trials.get(c.problem_id), c) for c in job.calls},
            result.bases,
            result.slips,
            result.lines,
        )

    def _drop_launcher(self) -> None:
        if self._launcher:
            self._launcher.close()
            self._launcher = None

    def _attempt(self, job: Job, past: dict[str, Any], seconds_left: float) -> tuple[Log, float]:
        for _ in range(_TRIES):
            if self._launcher is None:
                self._launcher = self._new_launcher()
            try:
                return self._launch(self._launcher, job, past, seconds_left)
            except (LauncherDied, OSError) as error:
                reason = str(error) or self._launcher.last_error()
                self._drop_launcher()
        raise CannotRun(f"The process that runs students' code does not start: {reason}")

    def _launch(
        self, launcher: Launches, job: Job, past: dict[str, Any], seconds_left: float
    ) -> tuple[Log, float]:
        folder = Path(tempfile.mkdtemp(dir=launcher.home))
        try:
            (folder / SCRATCH).mkdir()
            request = {"job": job.to_json(), **past}
            (folder / REQUEST).write_bytes(json.dumps(request).encode())
            launcher.start(folder)
            timed_out, seconds = self._watch(launcher, folder, job, seconds_left)
            if not _size(folder / READY) and not _size(folder / LOG):
                raise LauncherDied
            with contextlib.suppress(ValueError, TypeError):  # unconfined code can spoil the file
                self.gaps = self.gaps.union(json.loads((folder / READY).read_bytes()))
            log = read_log(folder / LOG, job)
            if timed_out:
                log.cause = "timeout"
            return log, seconds
        finally:
            shutil.rmtree(folder, ignore_errors=True)

    def _watch(
        self, launcher: Launches, folder: Path, job: Job, seconds_left: float
    ) -> tuple[bool, float]:
        """Whether time ran out, and the seconds used. A growing log shows that a step began."""
        used = quiet = 0.0
        logged, then = 0, time.monotonic()
        while True:
            status = launcher.wait(_POLL_SECONDS)
            now, size = time.monotonic(), _size(folder / LOG)
            passed, then = min(now - then, 1), now  # a suspended computer costs nobody time
            used += passed if size else 0
            if status is not None:
                return status == _OUT_OF_TIME, used
            quiet = quiet + passed if size == logged else 0
            logged = size
            patience = job.limits.wall_seconds if size else _START_SECONDS
            if self._closed.is_set():
                launcher.stop()
                raise CannotRun("Grading was interrupted.")
            if quiet > patience or used > seconds_left:
                launcher.stop()
                return True, used


def _size(path: Path) -> int:
    try:
        return path.stat().st_size
    except OSError:
        return 0
