"""One desk, started as the command starts it, on a folder to which each test adds its class."""

import shutil
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote, urlencode

import pytest

from tests.browser.conftest import (  # noqa: F401
    browser,
    page,
    private_environment,
    screenshot,
    traffic,
    wait_until,
)
from tests.grader.term import Term, graded_term


class Desk(NamedTuple):
    shelf: Path
    address: str  # ends with /desk/
    token: str

    def url(self, class_name="-", screen="", **query):
        return f"{self.address}{quote(class_name)}/{screen}?{urlencode(query)}"

    def enter(self, tab, *where, **query):
        tab.on("dialog", lambda dialog: dialog.accept())
        tab.goto(self.url(*where, **query, token=self.token))


@pytest.fixture(scope="module")
def desk(tmp_path_factory):
    shelf, home = tmp_path_factory.mktemp("классы"), tmp_path_factory.mktemp("jupyter")
    (home / "config").mkdir()
    (home / "config" / "jupyter_server_config.py").write_text(  # careless, and not to be heeded
        "c.IdentityProvider.token = ''\nc.ServerApp.disable_check_xsrf = True\n"
    )
    command = [sys.executable, "-m", "grader", "desk", shelf, "--no-browser", "--port=0"]
    command += ["--lang=en"]
    environment = private_environment(home)
    with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, text=True) as server:
        try:
            address, token = server.stdout.readline().strip().split("-/?token=")
            yield Desk(shelf, address, token)
        finally:
            server.terminate()


@pytest.fixture(scope="module")
def graded(tmp_path_factory):
    return graded_term(tmp_path_factory.mktemp("term"))


@pytest.fixture
def term(graded, desk, tmp_path):
    return Term(shutil.copytree(graded.root, desk.shelf / f"класс {tmp_path.name}"))
