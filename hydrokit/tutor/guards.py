"""What keeps edited code from hanging the kernel, drawing or writing, on any system."""

import ast
import ctypes
import io
import os
import sys
import threading
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache, partial
from inspect import ismethod
from typing import Any

import numpy as np

from hydrokit.tutor.memory import Memory
from hydrokit.tutor.trees import call, constant

MOST_ITEMS = 2_000_000  # in a list, an array or a range
LARGEST_WHOLE = 10**40

_SILENCED_MODULES = (
    "matplotlib", "pylab", "plotly", "seaborn", "IPython", "ipywidgets", "logging",
    "hydrokit.plots", "hydrokit.explorations",
)  # fmt: skip
_SILENCED = {
    "print", "pprint", "show", "plot", "sleep", "check", "progress", "set_variant", "dump",
    "save", "savetxt", "savez", "to_csv", "to_excel", "write_text", "write_bytes", "mkdir",
    "makedirs",
}  # fmt: skip
_REFUSED = {"input", "getpass", "breakpoint", "exec", "eval", "results", "count", "cycle"}
# The largest whole number that each may be given: it is a size, or an amount of work.
_LARGEST_ARGUMENT = {
    **dict.fromkeys(("linspace", "logspace", "geomspace", "zeros", "ones", "empty"), MOST_ITEMS),
    **dict.fromkeys(("full", "repeat", "tile", "resize"), MOST_ITEMS),
    **dict.fromkeys(("eye", "identity", "factorial", "comb", "perm"), 1000),
}
_LARGEST_LAST_ARGUMENT = {"round": 400, "polyfit": 30, "fit": 30}
_CHANGES_TO_THE_WORLD = (
    "os.remove", "os.rename", "os.mkdir", "os.rmdir", "os.truncate", "os.link", "os.symlink",
    "os.system", "os.startfile", "os.chdir", "shutil.", "subprocess.", "socket.connect",
    "sqlite3.connect",
)  # fmt: skip
_sealed_threads: set[int] = set()


class Runaway(BaseException):
    """This run would take too long or too much. The student's `except Exception` misses it."""


class OutOfTime(BaseException):
    """The whole search must end."""


class _Nothing:
    """Stands for a figure, its axes and whatever they give."""

    def __call__(self, *_: Any, **__: Any) -> "_Nothing":
        return self

    __getattr__ = __getitem__ = __enter__ = __call__

    def __iter__(self) -> Iterator["_Nothing"]:
        return iter((self, self))

    def __exit__(self, *_: Any) -> None:
        return None


def is_silenced(value: Any) -> bool:
    owner = getattr(value, "__self__", None)
    homes = str(getattr(value, "__module__", "")), type(owner).__module__
    return homes[0].startswith(_SILENCED_MODULES) or homes[1].startswith(_SILENCED_MODULES)


def guarded(_: ast.AST, node: ast.AST) -> ast.AST:
    """Send through a guard whatever one stroke of an edit can make enormous."""
    match node:
        case ast.BinOp(left, ast.Mult() | ast.Pow(), right) if _is_fraction(left) or _is_fraction(
            right
        ):
            pass
        case ast.BinOp(left, ast.Pow(), right):
            return call("_tutor_power", left, right)
        case ast.BinOp(left, ast.Mult(), right):
            return call("_tutor_times", left, right)
        case ast.BinOp(left, ast.LShift(), right):
            return call("_tutor_times", left, call("_tutor_power", constant(2), right))
        case ast.Call(function) if not getattr(function, "id", "").startswith("_tutor_"):
            node.func = call("_tutor_gate", function)
        case ast.Lambda(body=body):
            node.body = call("_tutor_tick", body)
        case ast.ListComp(element) | ast.GeneratorExp(element) | ast.SetComp(element):
            node.elt = call("_tutor_tick", element)
    return node


def _is_fraction(node: ast.AST) -> bool:
    """It can neither repeat a list nor grow without limit."""
    match node:
        case ast.BinOp(_, ast.Div()) | ast.Constant(float()):
            return True
        case ast.BinOp(left, ast.Add() | ast.Sub() | ast.Mult(), right):
            return _is_fraction(left) or _is_fraction(right)
    return False


def refuse_if_huge(value: Any) -> None:
    items = len(value) if isinstance(value, list | tuple | str) else 0
    items = value.size if isinstance(value, np.ndarray) else items
    if items > MOST_ITEMS or (isinstance(value, int) and abs(value) > LARGEST_WHOLE):
        raise Runaway


def _power(base: Any, exponent: Any, *modulus: int) -> Any:
    if type(base) is float:
        return base**exponent
    # Whole numbers and fractions are exact, and grow without limit.
    is_exact = hasattr(base, "denominator") and hasattr(exponent, "denominator")
    if is_exact and (abs(exponent) > 64 or abs(base) > LARGEST_WHOLE):
        base = float(base)
    return pow(base, exponent, *modulus)


def _times(left: Any, right: Any) -> Any:
    if type(left) is not float and type(right) is not float:
        for items, times in ((left, right), (right, left)):
            if isinstance(items, list | tuple | str) and len(items) * times > MOST_ITEMS:
                raise Runaway
    return left * right


def _gate(function: Any) -> Any:
    name = getattr(function, "__name__", "")
    if not isinstance(name, str) or "_tutor_gate" in getattr(function, "__globals__", ()):
        return function
    if name in _SILENCED or is_silenced(function):
        return _Nothing()
    if name in _REFUSED and not isinstance(getattr(function, "__self__", 0), list | tuple | str):
        raise Runaway
    if name in ("range", "arange"):
        return partial(_short_range, function)
    if name in _LARGEST_ARGUMENT or name in _LARGEST_LAST_ARGUMENT:
        return partial(_small_arguments, function)
    return _power if function is pow else _open if name == "open" else function


def range_length(*bounds: Any, **options: Any) -> Any:
    """Of what `range` or `np.arange` would make of these arguments."""
    start, stop, step = (0, *bounds, 1) if len(bounds) == 1 else (*bounds, 1)[:3]
    return (options.get("stop", stop) - start) / options.get("step", step)


def _short_range(make: Callable[..., Any], *bounds: Any, **options: Any) -> Any:
    if range_length(*bounds, **options) > MOST_ITEMS:
        raise Runaway
    return make(*bounds, **options)


def _small_arguments(function: Callable[..., Any], *arguments: Any, **options: Any) -> Any:
    name, given = function.__name__, [*arguments, *options.values()]
    if name in _LARGEST_LAST_ARGUMENT:
        largest, given = _LARGEST_LAST_ARGUMENT[name], given[1:][-1:]
    else:
        largest = _LARGEST_ARGUMENT[name]
    for value in given:
        size = np.prod(value, dtype=float) if isinstance(value, tuple) else value
        is_size = isinstance(value, int | np.integer | tuple) or name == "polyfit"
        if is_size and np.max(np.abs(size)) > largest:
            raise Runaway
    if name == "polyfit" and arguments and not 0 < np.ptp(arguments[0]) < 1e9:
        raise Runaway  # LAPACK would complain on the console, past Python's streams
    return function(*arguments, **options)


def _open(file: Any, mode: str = "r", *arguments: Any, **options: Any) -> Any:
    if set(mode) & set("wax+"):
        return io.BytesIO() if "b" in mode else io.StringIO()
    return open(file, mode, *arguments, **options)  # noqa: PTH123


def guards() -> dict[str, Any]:
    """The names that `guarded` code needs."""
    memory, gated = Memory(), dict[Any, Any]()

    def gate(function: Any) -> Any:
        try:
            return gated[function]
        except KeyError:
            is_library = getattr(function, "__module__", "__main__") not in ("__main__", None)
            is_lasting = isinstance(function, np.ufunc) or (is_library and not ismethod(function))
        except TypeError:  # it has no hash
            is_lasting = False
        allowed = memory.recalling(_gate(function))
        if is_lasting:  # the same in every run
            gated[function] = allowed
        return allowed

    return {"_tutor_power": _power, "_tutor_times": _times, "_tutor_gate": gate}


@cache
def _watch_for_writing() -> None:
    def audit(event: str, details: tuple[Any, ...]) -> None:
        if _sealed_threads and threading.get_ident() in _sealed_threads:
            writes = event == "open" and details[2] & (os.O_WRONLY | os.O_RDWR | os.O_CREAT)
            if writes or event.startswith(_CHANGES_TO_THE_WORLD):
                raise PermissionError("an edited function may change nothing outside itself")

    sys.addaudithook(audit)


@contextmanager
def sealed(seconds: float) -> Iterator[None]:
    """No library may write a file here, and one that loops gets OutOfTime after `seconds`."""
    thread, lock = threading.get_ident(), threading.Lock()
    send = partial(ctypes.pythonapi.PyThreadState_SetAsyncExc, ctypes.c_ulong(thread))

    def interrupt() -> None:
        with lock:
            if thread in _sealed_threads:
                send(ctypes.py_object(OutOfTime))

    _watch_for_writing()
    alarm = threading.Timer(seconds, interrupt)
    alarm.daemon = True
    with warnings.catch_warnings(), np.errstate(all="ignore"):
        warnings.simplefilter("ignore")
        _sealed_threads.add(thread)
        try:
            alarm.start()
            yield
        finally:
            with lock:
                _sealed_threads.discard(thread)
            alarm.cancel()
