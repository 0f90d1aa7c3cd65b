"""A student's folder in submitted/: the notebook that counts, and what goes with it."""

from collections.abc import Mapping
from contextlib import suppress
from hashlib import sha256
from pathlib import Path
from typing import Any

from grader.files import Damaged, read_json, remove, unpacking, write_atomically, write_json
from hydrokit.submission.files import files_in, may_be_sent

FORMAT = 1
SECRET, TIMESTAMP, RECEIPT = "submission_secret.txt", "timestamp.txt", "receipt.json"


def put(
    notebook: Path,
    data: bytes,
    files: Mapping[str, bytes],
    receipt: Mapping[str, Any],
    time: str | None,
    secret: str | None,
) -> None:
    _put_files(notebook, files)
    listed = {"files": {name: _digest(file) for name, file in files.items()}} if files else {}
    write_if_changed(notebook.with_name(RECEIPT), {"format": FORMAT, **receipt, **listed})
    _put(notebook.with_name(TIMESTAMP), time.encode() if time else None)
    _put(notebook.with_name(SECRET), secret.encode() if secret else None)
    _put(notebook, data)


def clear(notebook: Path) -> None:
    _put_files(notebook, {})
    for name in (notebook.name, TIMESTAMP, SECRET, RECEIPT):
        _put(notebook.with_name(name), None)


def files_if_put(notebook: Path, files: Mapping[str, bytes]) -> dict[str, bytes]:
    """What would lie beside the notebook after `put`."""
    there = files_in(notebook.parent)
    changed = there | _changes(notebook, files)
    return {name: data for name, data in changed.items() if data is not None}


def is_late(notebook: Path) -> bool:
    """Canvas says only that the work was late."""
    receipt = notebook.with_name(RECEIPT)
    with unpacking(receipt):
        return receipt.is_file() and bool(read_json(receipt).get("late"))


def copy_stamps(source: Path, target: Path) -> None:
    """The files by which nbgrader and its exchange tell one submission from another."""
    for name in (TIMESTAMP, SECRET):
        _put(target / name, (source / name).read_bytes() if (source / name).is_file() else None)


def write_if_changed(path: Path, data: dict) -> None:
    with suppress(FileNotFoundError, Damaged):
        if read_json(path) == data:
            return
    write_json(path, data)


def _put_files(notebook: Path, files: Mapping[str, bytes]) -> None:
    for name, data in _changes(notebook, files).items():
        _put(notebook.parent / name, data)


def _changes(notebook: Path, files: Mapping[str, bytes]) -> dict[str, bytes | None]:
    """What the instructor has put there or changed stays, unless the student sends it anew."""
    before: dict[str, str] = {}
    with suppress(FileNotFoundError, Damaged, AttributeError):
        before = read_json(notebook.with_name(RECEIPT)).get("files", {})
    changes: dict[str, bytes | None] = {}
    for name in filter(may_be_sent, before.keys() - files.keys()):
        path = notebook.parent / name
        if path.is_file() and _digest(path.read_bytes()) == before[name]:
            changes[name] = None
    for name, data in files.items():
        if not (notebook.parent / name).exists() or before.get(name) != _digest(data):
            changes[name] = data
    return changes


def _digest(data: bytes) -> str:
    return sha256(data).hexdigest()


def _put(path: Path, data: bytes | None) -> None:
    if data is None:
        if path.exists():
            remove(path)
    elif not path.is_file() or path.read_bytes() != data:
        write_atomically(path, data)
