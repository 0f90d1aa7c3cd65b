"""Starting the process for an attempt by a fork, which is quick and can be confined."""

import contextlib
import json
import select
import socket
import subprocess
import threading
from collections.abc import Sequence
from pathlib import Path

from hydrokit.runner.launcher import Launcher, LauncherDied


class WarmParent(Launcher):
    """The grader's side of `warm_parent`. Any thread may ask it for a fork."""

    def __init__(self, hidden: Sequence[Path]) -> None:
        super().__init__("grader.sandbox.warm_parent")
        self.is_trusted, self._reading = True, threading.Lock()
        self._orders, theirs = socket.socketpair(type=socket.SOCK_SEQPACKET)
        with theirs:
            nowhere = subprocess.DEVNULL
            self._parent = self._python(self.module, self.home, stdin=theirs, stdout=nowhere)
        with contextlib.suppress(ConnectionError):  # the first fork reports it
            self._orders.send(json.dumps([str(path) for path in hidden]).encode())

    def fork(self, folder: Path) -> socket.socket:
        """The line on which the fork's exit status will come. Shutting it stops the fork."""
        ours, theirs = socket.socketpair()
        with theirs, contextlib.suppress(ConnectionError):  # the line is then dead
            socket.send_fds(self._orders, [folder.name.encode()], [theirs.fileno()])
        return ours

    def last_error(self) -> str:
        with self._reading:
            return super().last_error()

    def close(self) -> None:
        self._orders.close()
        try:
            self._parent.wait(10)
        except subprocess.TimeoutExpired:
            self._parent.kill()
            self._parent.wait()
        super().close()


class ForkingLauncher:
    """One slot's use of a warm parent."""

    def __init__(self, parent: WarmParent) -> None:
        self._parent, self.home = parent, parent.home
        self._line: socket.socket | None = None

    def start(self, folder: Path) -> None:
        self._line = self._parent.fork(folder)

    def wait(self, seconds: float) -> int | None:
        assert self._line
        poll = select.poll()
        poll.register(self._line, select.POLLIN)
        if not poll.poll(seconds * 1000):
            return None
        with self._line:
            if not (status := self._line.recv(16)):
                raise LauncherDied
        return int(status)

    def stop(self) -> None:
        assert self._line
        self._line.shutdown(socket.SHUT_WR)
        if self.wait(60) is None:
            raise LauncherDied

    def last_error(self) -> str:
        return self._parent.last_error()

    def close(self) -> None:
        """Before the end, this happens only after a failure, which may be the parent's."""
        self._parent.is_trusted = False
        if self._line:
            self._line.close()


class Forking:
    """Gives all slots one warm parent, started when first needed and replaced if it fails."""

    def __init__(self, hidden: Sequence[Path]) -> None:
        self._hidden = [Path(path).resolve() for path in hidden]
        self._parents: list[WarmParent] = []
        self._lock = threading.Lock()

    def new_launcher(self) -> ForkingLauncher:
        return ForkingLauncher(self.parent())

    def parent(self) -> WarmParent:
        with self._lock:
            if not (self._parents and self._parents[-1].is_trusted):
                self._parents.append(WarmParent(self._hidden))
            return self._parents[-1]

    def close(self) -> None:
        """After its slots."""
        while self._parents:
            self._parents.pop().close()
