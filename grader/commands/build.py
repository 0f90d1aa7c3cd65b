"""`hydrocourse build`."""

from typing import Annotated

from grader.assignment.lookup import find_chapter
from grader.building.course import rebuild, stale_files
from grader.building.locations import ROOT
from grader.commands.options import argument, option
from grader.errors import CourseError
from grader.speech import say
from solutions import bank


def build(
    chapters: Annotated[
        list[str] | None, argument("All, if none is named.", "Главы; если не указаны, то все.")
    ] = None,
    check: Annotated[
        bool, option("Only report stale files.", "Только перечислить устаревшие файлы.", "--check")
    ] = False,
) -> None:
    chosen = [find_chapter(id_) for id_ in chapters or bank.chapters()]
    changed = 0
    for path in (stale_files if check else rebuild)(chosen, overview=not chapters):
        print(path.relative_to(ROOT).as_posix(), flush=True)
        changed += 1
    if check and changed:
        raise CourseError(
            say(
                f"Stale files: {changed}. Run `hydrocourse build`.",
                f"Устаревших файлов: {changed}. Выполните `hydrocourse build`.",
            )
        )
