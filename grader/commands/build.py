"""`hydrocourse build`."""

from typing import Annotated

import typer

from grader.assignment.lookup import find_chapter
from grader.building.course import rebuild, stale_files
from grader.building.locations import ROOT
from grader.errors import CourseError
from solutions import bank


def build(
    chapters: Annotated[list[str] | None, typer.Argument(help="All, if none is named.")] = None,
    check: Annotated[bool, typer.Option("--check", help="Only report stale files.")] = False,
) -> None:
    chosen = [find_chapter(id_) for id_ in chapters or bank.chapters()]
    changed = 0
    for path in (stale_files if check else rebuild)(chosen, overview=not chapters):
        print(path.relative_to(ROOT).as_posix(), flush=True)
        changed += 1
    if check and changed:
        raise CourseError(f"Stale files: {changed}. Run `hydrocourse build`.")
