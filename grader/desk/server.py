"""A Jupyter server that serves the desk and nothing else: no kernels, files or terminals."""

import logging
import secrets
import signal
from collections.abc import Callable
from pathlib import Path
from typing import Any
from urllib.parse import quote

from jupyter_server.serverapp import ServerApp
from jupyter_server.services.contents.filemanager import AsyncFileContentsManager
from tornado.httputil import url_concat
from traitlets.config import Config

from grader.classroom import class_names
from grader.desk.visit import NO_CLASS
from grader.errors import WrongCall
from grader.speech import language, say

HOST = "127.0.0.1"
LONGEST_FORM = 4 * 2**20  # bytes; files come another way


class NoFiles(AsyncFileContentsManager):
    def get_extra_handlers(self) -> list[Any]:
        return []


class DeskServer(ServerApp):
    default_services = ()  # type: ignore[assignment]

    def load_config_file(self, *arguments: Any, **options: Any) -> None:
        """Settings made for notebooks might open the marks to the network, or drop the token."""


def serve(folder: Path, port: int, browser: bool, announce: Callable[[str], None]) -> None:
    """Until stopped. `folder` is a class, a class to be made, or a folder that holds classes."""
    folder = folder.resolve()
    shelf, first_page = _place(folder)
    config = Config()
    config.Desk.update(
        shelf=str(shelf), first="" if shelf == folder else folder.name, lang=language()
    )
    config.IdentityProvider.token = secrets.token_hex(24)
    config.ServerApp.update(
        ip=HOST,
        port=port,
        open_browser=browser,
        default_url=f"/desk/{first_page}",
        root_dir=str(shelf),
        contents_manager_class=NoFiles,
        jpserver_extensions={"grader.desk": True},
        reraise_server_extension_failures=True,
        max_body_size=LONGEST_FORM,
        allow_root=True,
        answer_yes=True,  # to Ctrl+C
        log_level=logging.ERROR,  # it chatters in English, and of kernels
    )
    server = DeskServer.instance(config=config)
    server.initialize([], find_extensions=False)

    def when_listening() -> None:
        address = f"http://{HOST}:{server.port}{server.default_url}"
        announce(url_concat(address, {"token": server.identity_provider.token}))

    server.io_loop.add_callback(when_listening)
    if hasattr(signal, "SIGHUP"):  # the window is closed
        signal.signal(signal.SIGHUP, signal.getsignal(signal.SIGTERM))
    try:
        server.start()
    finally:
        server.web_app.settings["desk"].jobs.close()


def _place(folder: Path) -> tuple[Path, str]:
    if not folder.is_dir() and (folder.exists() or not folder.parent.is_dir()):
        raise WrongCall(say(f"{folder} is not a folder.", f"Нет такой папки: {folder}."))
    if folder.name in class_names(folder.parent):
        return folder.parent, f"{quote(folder.name, safe='')}/"
    if folder.is_dir():
        return folder, f"{NO_CLASS}/"
    return folder.parent, f"{NO_CLASS}/?title={quote(folder.name, safe='')}"
