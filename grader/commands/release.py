"""`hydrocourse release`."""

import re
from typing import Annotated

from grader.assignment.release import release_chapter
from grader.classroom import Classroom
from grader.commands.options import ClassFolder, argument, option, tell
from grader.speech import say

CHAPTER = argument(
    "Such as ch1. Leave it out to take --problems from several.",
    "Например, ch1. Без главы задачи в --problems можно брать из разных глав.",
    metavar="[CHAPTER]",
)
PROBLEMS = option(
    "Only these, such as 1.2,1.4; your own ones too.",
    "Только эти задачи, например 1.2,1.4; можно и свои.",
)
NAME = option("By default, the chapter's id.", "Имя задания; по умолчанию как у главы.")
DUE = option("Such as '2030-03-01 18:00'.", "Срок сдачи, например '01.03.2030 18:00'.")
REPLACE = option(
    "Release again under a name that nobody has got yet.",
    "Выдать заново под тем же именем, если задания ещё никто не получил.",
    "--replace",
)


def release(
    class_folder: ClassFolder,
    chapter_id: Annotated[str | None, CHAPTER] = None,
    problems: Annotated[str | None, PROBLEMS] = None,
    name: Annotated[str | None, NAME] = None,
    due: Annotated[str | None, DUE] = None,
    replace: Annotated[bool, REPLACE] = False,
) -> None:
    classroom = Classroom(class_folder)
    ids = None if problems is None else re.split(r"[,;\s]+", problems)
    done = release_chapter(
        classroom, chapter_id, ids, name=name, due=due, replace=replace, warn=tell
    )
    print(done.handout)
    tell(
        say(
            f"Released {done.name}. Problems: {len(done.problems)}. "
            "Hand out this zip and the variant numbers.",
            f"Задание {done.name} готово. Задач: {len(done.problems)}. "
            "Раздайте студентам этот архив и номера вариантов.",
        )
    )
