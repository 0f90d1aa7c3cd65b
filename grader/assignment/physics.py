"""hydrokit's physics as an assignment was released with it.

The reference solutions and the students' code both call it. Were it today's, a corrected table
would mark a latecomer differently from those who handed in the same work before.
"""

import sys
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache, cached_property
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import hydrokit
from hydrokit.runner.physics import Files, is_physics, put_in_place, unload
from solutions.reference import imported


@cache
def todays() -> Files:
    package = Path(hydrokit.__file__).parent
    paths = (path for kind in ("*.py", "data/*", "plots/*.py") for path in package.glob(kind))
    names = sorted(path.relative_to(package).as_posix() for path in paths)
    return {name: (package / name).read_text("utf-8") for name in filter(is_physics, names)}


def of_handout(path: Path) -> Files:
    """An assignment of format 1 has its physics only there. Today's, if the zip is gone."""
    try:
        with zipfile.ZipFile(path) as archive:
            members = (name for name in archive.namelist() if name.startswith("hydrokit/"))
            names = filter(is_physics, (name.removeprefix("hydrokit/") for name in members))
            files = {name: archive.read(f"hydrokit/{name}").decode() for name in names}
    except (OSError, ValueError, zipfile.BadZipFile):
        return todays()
    return {name: text.replace("\r\n", "\n") for name, text in files.items()} or todays()


class EarlierLibrary:
    """Runs a reference solution's imports on these files, and leaves the process as it was."""

    def __init__(self, files: Files) -> None:
        self._files = files
        self._names: dict[tuple[str, ...], dict[str, Any]] = {}

    def __call__(self, imports: Sequence[str]) -> dict[str, Any]:
        if (wanted := tuple(imports)) not in self._names:
            with self._in_place():
                self._names[wanted] = imported(imports)
        return dict(self._names[wanted])

    @cached_property
    def _folder(self) -> TemporaryDirectory[str]:
        """Lives as long as the library does, for a table is read on first use."""
        return TemporaryDirectory(prefix="hydrocourse-", ignore_cleanup_errors=True)

    @contextmanager
    def _in_place(self) -> Iterator[None]:
        attributes = dict(vars(hydrokit))
        modules = unload()
        try:
            put_in_place(self._files, Path(self._folder.name))
            yield
        finally:
            unload()
            sys.modules.update(modules)
            vars(hydrokit).update(attributes)
