"""One command at a time changes a class. The system frees the lock if its holder is killed."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from grader.speech import say

_held = ContextVar[frozenset[Path]]("the classes that we hold", default=frozenset())


def is_held(root: Path) -> bool:
    return root in _held.get()


@contextmanager
def holding(root: Path) -> Iterator[None]:
    from filelock import FileLock, Timeout

    lock = FileLock(root / ".marks.lock")
    try:
        lock.acquire(blocking=False)
    except Timeout:
        waiting = say(
            "Waiting for another command to finish with this class…",
            "С этим классом работает другая команда; ждём, пока она закончит…",
        )
        print(waiting, file=sys.stderr)
        lock.acquire()
    token = _held.set(_held.get() | {root})
    try:
        yield
    finally:
        _held.reset(token)
        lock.release()
