"""Find the chapters and their problems. Adding either means adding files and editing none."""

import importlib
import pkgutil
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from hydrokit.text import Text
from solutions import chapters as chapters_package
from solutions.problem import Example, Problem


def natural_order(name: str) -> list[Any]:
    """A sort key that puts 1.9 before 1.10."""
    return [int(piece) if piece.isdigit() else piece for piece in re.split(r"(\d+)", name)]


@dataclass(frozen=True)
class Chapter:
    """A package in `solutions.chapters`, whose `__init__` holds this as `chapter`."""

    id: str
    title: Text
    summary: Text  # one sentence for the contents page
    order: int
    hours: float  # our estimate for the lesson and all the problems
    needs: Sequence[str] = ()  # chapters to work through first
    # Corrections to the source's theory and tables; those to problems are their remarks.
    errata: Sequence[str] = ()

    @property
    def package(self) -> str:
        return f"{chapters_package.__name__}.{self.id}"

    @property
    def folder(self) -> Path:
        return Path(chapters_package.__path__[0]) / self.id

    @property
    def lesson(self) -> str:
        return (self.folder / "lesson.md").read_text(encoding="utf-8")

    @property
    def works_in_its_lesson(self) -> bool:
        """A lab's rig and the pipeline's note are set up by the lesson's own cells."""
        return self.id.startswith(("lab", "pipeline"))

    @cached_property
    def contents(self) -> Mapping[str, Problem]:
        """Examples, then problems, by id: every module of the package that has a `problem`."""
        names = (module.name for module in pkgutil.iter_modules([str(self.folder)]))
        modules = (importlib.import_module(f"{self.package}.{name}") for name in names)
        found = [module.problem for module in modules if hasattr(module, "problem")]
        found.sort(key=lambda item: (not isinstance(item, Example), natural_order(item.id)))
        contents = {problem.id: problem for problem in found}
        if len(contents) < len(found):
            raise ValueError(f"two files of chapter {self.id} have the same problem id")
        return contents

    @property
    def problems(self) -> list[Problem]:
        return [item for item in self.contents.values() if not isinstance(item, Example)]

    @property
    def examples(self) -> list[Example]:
        return [item for item in self.contents.values() if isinstance(item, Example)]


@cache
def chapters() -> dict[str, Chapter]:
    """By id, in the course's order. A chapter's problems are imported only when asked for."""
    packages = pkgutil.iter_modules(chapters_package.__path__, f"{chapters_package.__name__}.")
    found = [importlib.import_module(package.name).chapter for package in packages]
    return {chapter.id: chapter for chapter in sorted(found, key=lambda chapter: chapter.order)}


def containing(ids: Iterable[str]) -> dict[str, Problem]:
    """The contents of as few chapters as hold these ids; of all, if one of them is unknown."""
    missing, found = set(ids), dict[str, Problem]()
    for chapter in chapters().values():
        if missing - found.keys():
            found |= chapter.contents
    return found


def homes(ids: Iterable[str]) -> dict[str, Chapter]:
    """The chapter of each of these problems that is ours. As few as can be are imported."""
    missing, found = set(ids), dict[str, Chapter]()
    for chapter in chapters().values():
        if missing:
            found |= {p.id: chapter for p in chapter.problems if p.id in missing}
            missing -= found.keys()
    return found


def everything() -> dict[str, Problem]:
    """All examples and problems, by id."""
    return {id_: item for chapter in chapters().values() for id_, item in chapter.contents.items()}
