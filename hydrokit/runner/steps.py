"""The process's side of the log: each step is written down before it starts.

The log is lines of JSON: `["start", step]`, `["reply", task id, reply]`, `["basis", task id,
basis]`, `["marked"]` when those are final, `["trial", task id, reply]`, `["slip", task id,
diagnosis]`, `["lines", task id, worked lines]`, `["stop", cause]` and `["done"]`. If the process
dies, the last step started is to blame.
"""

import builtins
import json
import os
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any, NoReturn, Self


class Steps:
    def __init__(self, log: Path, stopped: dict[str, str]) -> None:
        self.stopped = stopped  # the steps that ended an earlier process, with the cause
        self._log = log.open("ab", buffering=0)
        self._unwritten = ""
        # Kept here, since student code can rebind anything in a module.
        self._encode, self.exit = json.JSONEncoder().encode, os._exit

    def prepare(self, start_clock: Callable[[], object]) -> None:
        self._start_clock = start_clock
        self._builtins = vars(builtins)
        self._pristine = dict(self._builtins)
        self._nowhere = Path(os.devnull).open("w", encoding="utf-8", errors="replace")  # noqa: SIM115
        os.dup2(self._nowhere.fileno(), 2)

    def step(self, name: str) -> Self:
        """For `with`."""
        self._flush(f'["start", {self._encode(name)}]')
        sys.stdout = sys.stderr = self._nowhere if not self._nowhere.closed else None
        self._start_clock()
        return self

    def __enter__(self) -> None:
        pass

    def __exit__(self, *error: object) -> None:
        self._builtins.update(self._pristine)

    def write(self, *event: Any) -> None:
        self._flush(self._encode(event))

    def write_soon(self, *event: Any) -> None:
        """With the next line, and so before any more of the student's code is run."""
        self._unwritten += f"\n{self._encode(event)}"

    def _flush(self, line: str) -> None:
        earlier, self._unwritten = self._unwritten, ""
        self._log.write(f"{earlier}\n{line}\n".encode())

    def stop(self, cause: str) -> NoReturn:
        try:
            self._log.write(b'\n["stop", "%s"]\n' % cause.encode())
        finally:
            self.exit(1)
