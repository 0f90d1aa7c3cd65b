"""What notebook code expects to find around it, with everything interactive switched off."""

import builtins
import contextlib
import copy
import importlib
import itertools
import pkgutil
import random
import sys
import warnings
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from hydrokit.runner.one_process import imitate_pools
from hydrokit.selfcheck.reply import Reply
from hydrokit.selfcheck.session import session
from hydrokit.selfcheck.sheet import BUILT_IN, Sheet
from hydrokit.selfcheck.verdicts import read_answer

_INTERACTIVE = ("set_variant", "progress", "on_paper", "ready_to_hand_in", "explore")
_LIBRARIES = (
    "numpy.random", "scipy.optimize", "scipy.interpolate", "scipy.integrate", "scipy.constants",
    "matplotlib.pyplot", "matplotlib.backends.backend_agg", "IPython.display",
    "concurrent.futures.thread",
)  # fmt: skip
_MAX_PROMPTS = 100


class _Idle:
    """Takes any call and does nothing."""

    def __getattr__(self, name: str) -> "_Idle":
        if name.startswith("__"):
            raise AttributeError(name)
        return self

    def __call__(self, *args: object, **kwargs: object) -> None:
        return None


class _Shell(_Idle):
    """Stands for `get_ipython()`. Only the magics that can define something have an effect."""

    def __init__(self, namespace: dict[str, Any]) -> None:
        self.user_ns = namespace

    def run_cell_magic(self, name: str, line: str, body: str) -> None:
        if name in ("writefile", "file"):
            *options, path = line.split()
            with Path(path).open("a" if options else "w", encoding="utf-8") as file:
                file.write(body)
            importlib.invalidate_caches()

    def run_line_magic(self, name: str, line: str) -> None:
        if name == "run":
            path = Path(line.split()[-1].strip("'\"")).with_suffix(".py")
            exec(compile(path.read_bytes(), path, "exec"), self.user_ns)


def preload() -> None:
    """Load once what nearly every notebook loads."""
    modules: dict[str, Any] = sys.modules
    modules["dask"] = None  # or pint would import it, on a machine that has it
    kit = modules["hydrokit"].__path__
    ours = [module.name for module in pkgutil.walk_packages(kit, "hydrokit.")]
    for name in (*_LIBRARIES, *ours):
        if not name.endswith("__main__"):
            with contextlib.suppress(Exception):  # a notebook that needs it will say so
                importlib.import_module(name)
    importlib.import_module("matplotlib.pyplot").switch_backend("agg")
    importlib.import_module("hydrokit.units").convert(1, "m**3/h", "l/s")  # builds the registry
    tables = vars(importlib.import_module("hydrokit.tables"))
    for table in tables["available"]():
        with contextlib.suppress(Exception):
            tables["_index"](table)
    sheets, load = {path: Sheet.load(path) for path in BUILT_IN.glob("*.json")}, Sheet.load
    setattr(Sheet, "load", staticmethod(lambda path: sheets.get(path) or load(path)))  # noqa: B010


def switch_off_interaction(check: Callable[..., None]) -> None:
    """`check` stands for the student's call of that name."""
    idle = _Idle()
    with contextlib.suppress(ImportError):
        vars(importlib.import_module("hydrokit.explorations"))["explore"] = idle
    vars(sys.modules["hydrokit"]).update(dict.fromkeys(_INTERACTIVE, idle), check=check)
    vars(sys.modules["hydrokit.selfcheck.session"])["check"] = check
    session.is_graded = True
    imitate_pools()
    prompts = itertools.count()

    def press_enter(prompt: object = "") -> str:
        if next(prompts) > _MAX_PROMPTS:  # a loop that asks until it gets a number
            raise EOFError("nobody is at the keyboard")
        return ""

    vars(builtins).update(input=press_enter, exit=sys.exit, quit=sys.exit, breakpoint=idle)
    modules: dict[str, Any] = sys.modules
    modules.setdefault("google", idle)
    modules["google.colab"] = modules["winsound"] = idle
    warnings.simplefilter("ignore")
    random.seed(0)  # the same notebook gets the same marks every time
    np.random.seed(0)


class Results:
    """Stands for `results`: the givens being run and the replies so far. It calls nothing."""

    def __init__(self) -> None:
        self.givens: Mapping[str, dict[str, Any]] = {}  # by task, as are the replies
        self.replies: Mapping[str, Reply] = {}

    def __call__(self, problem: str) -> dict[str, Any]:
        known: dict[str, Any] = {}
        for entry in session.sheet.entries:
            if str(problem) in (entry.id, *(task.id for task in entry.tasks)):
                for task in entry.tasks:
                    known = self.givens.get(task.id, {}) | known
                    read = (read_answer(p, self.replies.get(task.id, {})) for p in task.parts)
                    known |= {v.part.name: v.answer for v in read if v.answer is not None}
        return copy.deepcopy(known)


def imitate_results(givens: Mapping[str, dict[str, Any]], replies: Mapping[str, Reply]) -> None:
    kit = vars(sys.modules["hydrokit"])
    if not isinstance(results := kit["results"], Results):
        results = kit["results"] = Results()
    results.givens, results.replies = givens, replies


def imitate_ipython(namespace: dict[str, Any]) -> None:
    shell = _Shell(namespace)
    vars(builtins).update(display=_Idle(), get_ipython=lambda: shell)


def close_figures() -> None:
    """As Jupyter does after each cell."""
    pyplot = sys.modules.get("matplotlib.pyplot")
    if pyplot is not None and pyplot.get_fignums():
        pyplot.close("all")
