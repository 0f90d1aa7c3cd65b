"""A process that imports the libraries once and forks for each job. Linux only.

It is told only a folder's name. The fork reads the job and writes the replies there, so nothing
of one student's is ever in the memory that the next one inherits.
"""

import contextlib
import ctypes
import gc
import json
import os
import select
import shutil
import signal
import socket
import sys
import traceback
from pathlib import Path
from typing import Any, NamedTuple, NoReturn

from grader.sandbox import confinement, trial
from hydrokit.runner import notebook_world
from hydrokit.runner.job import SCRATCH
from hydrokit.runner.process import Runner

_LONGEST_ORDER = 2**17
_COLLAPSE = 25  # MADV_COLLAPSE, from Linux 6.1 on


class _Fork(NamedTuple):
    pid: int
    line: socket.socket  # to the slot that waits for it
    ended: list[int]  # a descriptor that is readable once it has ended; none before Linux 5.3

    def is_over(self, readable: list[Any]) -> bool:
        """It has ended, or its slot has shut the line."""
        flags = os.WEXITED | os.WNOHANG | os.WNOWAIT
        return self.line in readable or os.waitid(os.P_PID, self.pid, flags) is not None

    def finish(self) -> None:
        for kill in (os.kill, os.killpg):
            with contextlib.suppress(ProcessLookupError):
                kill(self.pid, signal.SIGKILL)
        status = os.waitstatus_to_exitcode(os.waitpid(self.pid, 0)[1])
        with contextlib.suppress(ConnectionError):
            self.line.send(b"%d" % status)
        self.forget()

    def forget(self) -> None:
        self.line.close()
        for descriptor in self.ended:
            os.close(descriptor)


def main() -> None:
    """Each order is a folder, and a line on which to answer with the fork's exit status."""
    home, orders = Path.cwd(), socket.socket(fileno=os.dup(0))
    os.dup2(1, 0)  # both are the null device now
    forks: list[_Fork] = []
    try:
        hidden = [Path(path) for path in json.loads(orders.recv(_LONGEST_ORDER))]
        gc.disable()
        notebook_world.preload()
        readable = confinement.readable_paths([*hidden, home])
        needed = trial.needed_files()
        gc.freeze()  # or each fork would copy the pages that the collector visits
        gc.enable()
        _use_huge_pages()
        while order := _next_order(orders, forks):
            folder, line = order
            if not (pid := os.fork()):
                orders.close()
                line.close()
                for other in forks:
                    other.forget()
                _run_confined(home / folder, readable, needed)
            forks.append(_Fork(pid, line, _end_of(pid)))
    finally:  # the grader has finished, or was killed
        for fork in forks:
            fork.finish()
        shutil.rmtree(home, ignore_errors=True)
    os._exit(0)  # unloading the libraries would only take time


def _use_huge_pages() -> None:
    """Where the kernel agrees. Most of what a fork costs is copying the table of pages."""
    advise = ctypes.CDLL(None).madvise
    for line in Path("/proc/self/maps").read_bytes().splitlines():
        span, rights, _, _, file, *name = line.split()
        if (rights, file) == (b"rw-p", b"0") and name in ([], [b"[heap]"]):
            start, end = (int(address, 16) for address in span.split(b"-"))
            advise(ctypes.c_void_p(start), ctypes.c_size_t(end - start), _COLLAPSE)


def _next_order(orders: socket.socket, forks: list[_Fork]) -> tuple[str, socket.socket] | None:
    """None if the grader is gone. Meanwhile, forks that are over are finished and dropped."""
    while True:
        watched: list[Any] = [orders]
        for fork in forks:
            watched += [fork.line, *fork.ended]
        patience = None if all(fork.ended for fork in forks) else 0.005
        readable = select.select(watched, [], [], patience)[0]
        for fork in [fork for fork in forks if fork.is_over(readable)]:
            forks.remove(fork)
            fork.finish()
        if orders in readable:
            folder, lines, *_ = socket.recv_fds(orders, 255, 1)
            return (folder.decode(), socket.socket(fileno=lines[0])) if folder else None


def _end_of(pid: int) -> list[int]:
    try:
        return [os.pidfd_open(pid)]
    except (OSError, AttributeError):
        return []


def _run_confined(folder: Path, readable: confinement.Readable, needed: list[Path]) -> NoReturn:
    try:
        os.setpgid(0, 0)
        runner = Runner(folder)
        limits = runner.job.limits
        gaps = confinement.confine(folder / SCRATCH, readable, limits)
        trial.try_files(needed, folder / SCRATCH)
        # SIGPROF has no handler, so it ends even a loop inside a C library.
        set_timer, processor_time = signal.setitimer, signal.ITIMER_PROF
        runner.run(gaps, lambda: set_timer(processor_time, limits.cpu_seconds))
    except trial.Unusable as error:  # before the job is ready, so it is not the student's fault
        print(error, file=sys.stderr, flush=True)
    except BaseException:
        traceback.print_exc()
    finally:
        os._exit(1)
