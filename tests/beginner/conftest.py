"""A notebook with no server: a real IPython shell, with the first cell of chapter 1 run."""

import json
import sys
from pathlib import Path

import pytest
from IPython.core.interactiveshell import InteractiveShell
from traitlets.config import Config

from hydrokit.beginner import cells
from hydrokit.selfcheck import session
from hydrokit.text import set_language

COURSE = Path(__file__).parents[2] / "course"


@pytest.fixture(scope="module")
def chapter():
    """The code cells of chapter 1, by their ids."""
    found = json.loads((COURSE / "en" / "ch1.ipynb").read_bytes())["cells"]
    return {cell["id"]: "".join(cell["source"]) for cell in found if cell["cell_type"] == "code"}


@pytest.fixture
def run(chapter, capsys, monkeypatch, tmp_path):
    """`run(*cells)` gives what the last of them displays, less Python's own traceback."""
    monkeypatch.setattr(session, "session", session.Session())
    monkeypatch.setattr(cells, "runs", [])
    monkeypatch.setitem(sys.modules, "__main__", sys.modules["__main__"])
    monkeypatch.setenv("IPYTHONDIR", str(tmp_path))
    monkeypatch.delenv("JPY_SESSION_NAME", raising=False)
    monkeypatch.chdir(tmp_path)
    shell = InteractiveShell.instance(config=Config({"HistoryManager": {"enabled": False}}))
    shell.showtraceback = shell.showsyntaxerror = lambda *args, **kwargs: None
    shell.showindentationerror = lambda: None

    def run_cells(*sources, cell_id=None):
        for source in sources:
            capsys.readouterr()
            run_cells.count = shell.run_cell(source, True, cell_id=cell_id).execution_count
        return capsys.readouterr().out

    run_cells(chapter["setup"])
    yield run_cells
    if pyplot := sys.modules.get("matplotlib.pyplot"):
        pyplot.uninstall_repl_displayhook()  # or a later chart would look for this shell
    InteractiveShell.clear_instance()
    set_language("en")
