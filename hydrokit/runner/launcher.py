"""Starting a new Python for one attempt at a job."""

import contextlib
import os
import shutil
import signal
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any, Protocol

_INHERITED = (
    "SYSTEMROOT", "WINDIR", "HOME", "USERPROFILE", "APPDATA", "LOCALAPPDATA", "PATH",
    "LD_LIBRARY_PATH", "MPLCONFIGDIR", "XDG_CACHE_HOME", "PYTHONHOME",
)  # fmt: skip
_FIXED = {
    "MPLBACKEND": "agg", "PYTHONUTF8": "1", "PYTHONHASHSEED": "0", "MALLOC_ARENA_MAX": "1",
    "OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1", "MKL_NUM_THREADS": "1",
}  # fmt: skip


class LauncherDied(Exception):
    """Something other than the student's code ended the process."""


class Launches(Protocol):
    """What a supervisor needs. `Launcher` says what each of these does."""

    home: Path

    def start(self, folder: Path) -> None: ...
    def wait(self, seconds: float) -> int | None: ...
    def stop(self) -> None: ...
    def last_error(self) -> str: ...
    def close(self) -> None: ...


def clean_environment() -> dict[str, str]:
    return {name: os.environ[name] for name in _INHERITED if name in os.environ} | _FIXED


class Launcher:
    """Starts a new Python for each attempt. `home` holds the attempts' folders."""

    def __init__(self, module: str = "hydrokit.runner.fresh_process") -> None:
        self.module = module  # whose `main` runs the attempt
        self.home = Path(tempfile.mkdtemp(prefix="hydrocourse-")).resolve()
        self._errors = tempfile.TemporaryFile()  # noqa: SIM115
        self._process: subprocess.Popen[bytes] | None = None

    def start(self, folder: Path) -> None:
        nowhere = subprocess.DEVNULL
        self._process = self._python(self.module, folder, stdin=nowhere, stdout=nowhere)

    def wait(self, seconds: float) -> int | None:
        """The attempt's exit status, or None if it is still running."""
        assert self._process
        try:
            self._process.wait(seconds)
        except subprocess.TimeoutExpired:
            return None
        self.stop()
        return self._process.returncode

    def stop(self) -> None:
        assert self._process
        if sys.platform != "win32":
            with contextlib.suppress(OSError):
                os.killpg(self._process.pid, signal.SIGKILL)
        self._process.kill()
        self._process.wait()

    def last_error(self) -> str:
        self._errors.seek(0)
        lines = self._errors.read().decode(errors="replace").strip().splitlines()
        return lines[-1] if lines else "it gave no reason"

    def close(self) -> None:
        if self._process and self._process.poll() is None:  # its supervisor was interrupted
            self.stop()
        self._errors.close()
        shutil.rmtree(self.home, ignore_errors=True)

    def _python(self, module: str, folder: Path, **streams: Any) -> "subprocess.Popen[bytes]":
        project = str(Path(__file__).resolve().parents[2])
        # In a handout the student's own files lie there too, and must not be found.
        program = (
            f"import sys; usual = sys.path[:]; sys.path.insert(0, {project!a}); "
            f"from {module} import main; sys.path[:] = usual; main()"
        )
        return subprocess.Popen(
            [sys.executable, "-P", "-c", program, str(os.getpid())],
            cwd=folder,
            env=clean_environment(),
            stderr=self._errors,
            start_new_session=True,  # it must outlive a killed grader to clean up
            **streams,
        )
