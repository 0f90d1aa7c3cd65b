"""Where there is no fork: starting each attempt's Python while the one before is at work."""

import contextlib
import subprocess
from pathlib import Path

from hydrokit.runner.launcher import Launcher


class StandbyLauncher(Launcher):
    """No process is used twice, so no two students ever share one."""

    def __init__(self) -> None:
        super().__init__("hydrokit.runner.standby")
        self._spare = self._new_spare()

    def start(self, folder: Path) -> None:
        self._process, self._spare = self._spare, self._new_spare()
        assert self._process.stdin
        with contextlib.suppress(OSError), self._process.stdin as orders:  # `wait` tells of a death
            orders.write(f"{folder.name}\n".encode())

    def close(self) -> None:
        with self._spare:
            self._spare.kill()
        super().close()

    def _new_spare(self) -> "subprocess.Popen[bytes]":
        pipe, nowhere = subprocess.PIPE, subprocess.DEVNULL
        return self._python(self.module, self.home, stdin=pipe, stdout=nowhere, bufsize=0)
