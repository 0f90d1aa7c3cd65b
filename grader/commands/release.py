"""`hydrocourse release`."""

import re
from typing import Annotated

import typer

from grader.assignment.release import release_chapter
from grader.classroom import Classroom
from grader.commands.options import ClassFolder, tell


def release(
    class_folder: ClassFolder,
    chapter_id: Annotated[str, typer.Argument(metavar="CHAPTER", help="Such as ch1.")],
    problems: Annotated[
        str | None, typer.Option(help="Only these, such as 1.2,1.4; your own ones too.")
    ] = None,
    name: Annotated[str | None, typer.Option(help="By default, the chapter's id.")] = None,
    due: Annotated[str | None, typer.Option(help="Such as '2030-03-01 18:00'.")] = None,
    replace: Annotated[
        bool, typer.Option("--replace", help="Release again under a name that nobody has got yet.")
    ] = False,
) -> None:
    classroom = Classroom(class_folder)
    ids = None if problems is None else re.split(r"[,;\s]+", problems)
    done = release_chapter(
        classroom, chapter_id, ids, name=name, due=due, replace=replace, warn=tell
    )
    print(done.handout)
    tell(
        f"Released {done.name}. Problems: {len(done.problems)}. "
        "Hand out this zip and the variant numbers."
    )
