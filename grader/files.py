"""Writing files so that a kill at any moment leaves the old one or the new one."""

import errno
import json
import os
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path
from typing import Any

from grader.errors import CourseError
from grader.speech import say

# Windows stores no file or folder under such a name, whatever its extension.
WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|(com|lpt)[\d¹²³]) *(\..*)?", re.IGNORECASE)
_watcher = ContextVar[Callable[[Path], None]]("told of each file", default=lambda path: None)


class Damaged(CourseError):
    """A stored file does not hold what we wrote in it."""


def damaged(path: Path, cause: str) -> Damaged:
    return Damaged(say(f"{path} is damaged: {cause}.", f"Файл {path} повреждён: {cause}."))


@contextmanager
def before_changing(watcher: Callable[[Path], None]) -> Iterator[None]:
    """Inside it, `watcher` is told of each file that is about to be written or removed."""
    token = _watcher.set(watcher)
    try:
        yield
    finally:
        _watcher.reset(token)


def folder_name_fault(name: str) -> str | None:
    """Why a name of harmless characters cannot be a folder's on every system, or None."""
    if name.startswith((".", "-", "@")) or name.endswith("."):
        return say(
            "cannot name a folder; begin and end it with a letter or a digit",
            "не годится в имя папки: в начале и в конце нужна буква или цифра",
        )
    if WINDOWS_DEVICE.fullmatch(name):
        return say(
            "is a name that Windows keeps for a device; choose another",
            "не годится в имя папки: в Windows так называется устройство",
        )
    return None


def write_atomically(path: Path, content: str | bytes) -> None:
    if not path.name:  # such as "."; any other folder is refused by the system
        raise IsADirectoryError(errno.EISDIR, os.strerror(errno.EISDIR), str(path))
    _watcher.get()(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.{os.getpid()}.partial")
    try:
        partial.write_bytes(content.encode() if isinstance(content, str) else content)
        partial.replace(path)
    except OSError as error:
        with suppress(OSError):
            partial.unlink()
        error.filename = str(path)
        raise


def remove(path: Path) -> None:
    """A file or a folder of the class, if it is there."""
    if path.is_dir() and not path.is_symlink():
        for inner in list(path.iterdir()):
            remove(inner)
        path.rmdir()
    elif os.path.lexists(path):
        _watcher.get()(path)
        path.unlink()


def append_lines(path: Path, lines: Iterable[Any]) -> None:
    """Of JSON. The line break goes first, so that a line torn by a kill spoils no other."""
    text = "".join(f"\n{json.dumps(line, ensure_ascii=False)}" for line in lines)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("ab") as file:
            file.write(text.encode(errors="replace"))
    except OSError as error:
        error.filename = str(path)
        raise


def read_lines(path: Path) -> Iterator[Any]:
    """The whole lines of `append_lines`."""
    with suppress(FileNotFoundError), path.open("rb") as file:
        for line in file:
            with suppress(ValueError):
                yield json.loads(line)


def write_json(path: Path, data: Any) -> None:
    write_atomically(path, json.dumps(data, ensure_ascii=False, indent=1) + "\n")


@contextmanager
def unpacking(path: Path) -> Iterator[None]:
    """Around code that takes a stored file apart: valid JSON can still be the wrong JSON."""
    try:
        yield
    except (AttributeError, LookupError, TypeError, ValueError) as error:
        raise damaged(path, f"{type(error).__name__}: {error}") from error


def read_versioned(path: Path, newest: int) -> Any:
    """A stored file of ours, in a format up to `newest`."""
    stored = read_json(path)
    with unpacking(path):
        if stored["format"] > newest:
            raise CourseError(
                say(
                    f"{path} was written by a newer version of the course; update it.",
                    f"Файл {path} записан более новой версией курса; обновите курс.",
                )
            )
    return stored


def read_json(path: Path) -> Any:
    try:
        return json.loads(path.read_bytes())
    except ValueError as error:
        raise damaged(path, str(error)) from error
