"""The one Jupyter server behind the demo's live links: JupyterLab, with Voilà and the desk."""

import contextlib
import os
import secrets
import socket
import subprocess
import time
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from grader.errors import CourseError
from grader.speech import say
from hydrokit.launch import lab_command, lab_environment

TEMPLATES = Path(__file__).parent / "jupyter"
# Voilà would load every JupyterLab extension, and most fail outside JupyterLab.
WIDGETS = ["@jupyter-widgets/jupyterlab-manager", "@voila-dashboards/widgets-manager8"]
HOST = "127.0.0.1"
PATIENCE = 180  # seconds


class Server(NamedTuple):
    process: subprocess.Popen[bytes]
    port: int
    token: str

    def url(self, path: str) -> str:
        return f"http://{HOST}:{self.port}/{path}?token={self.token}"


@contextlib.contextmanager
def serving(folder: Path, lang: str) -> Iterator[Server]:
    with socket.socket() as probe:
        probe.bind((HOST, 0))
        port = probe.getsockname()[1]
    token = secrets.token_hex(24)
    options = ["--no-browser", f"--ip={HOST}", f"--port={port}", "--ServerApp.port_retries=0"]
    options += ["--VoilaConfiguration.template=lecture"]
    options += [f"--VoilaConfiguration.extension_allowlist={WIDGETS}"]
    # Given no address, Voilà uses the MathJax that it ships with, and not the internet's.
    options += ["--ServerApp.tornado_settings={'mathjax_url': None, 'mathjax_config': None}"]
    options += ["--ServerApp.jpserver_extensions=grader.desk=True"]
    options += [f"--Desk.shelf={folder}", f"--Desk.lang={lang}"]
    search_path = os.pathsep.join(filter(None, [str(TEMPLATES), os.environ.get("JUPYTER_PATH")]))
    environment = lab_environment() | {"JUPYTER_TOKEN": token, "JUPYTER_PATH": search_path}
    log = folder / "server.log"
    with log.open("wb") as output:
        process = subprocess.Popen(
            lab_command(folder, "/lab", lang, options),
            cwd=folder,
            env=environment,
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=output,
        )
    try:
        _wait_until_listening(process, port, log)
        yield Server(process, port, token)
    finally:
        process.terminate()
        try:
            process.wait(20)
        except subprocess.TimeoutExpired:
            process.kill()


def _wait_until_listening(process: subprocess.Popen[bytes], port: int, log: Path) -> None:
    deadline = time.monotonic() + PATIENCE
    while process.poll() is None and time.monotonic() < deadline:
        with contextlib.suppress(OSError), socket.create_connection((HOST, port), timeout=1):
            return
        time.sleep(0.1)
    raise CourseError(
        say(
            f"JupyterLab did not start; see {log}. The static pages are written.",
            f"JupyterLab не запустился, см. {log}. Статические страницы готовы.",
        )
    )
