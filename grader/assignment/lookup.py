"""Turn what was typed on the command line into chapters and problems."""

from collections.abc import Iterable, Mapping
from typing import TypeVar

from grader.errors import unknown
from grader.speech import say
from solutions.bank import Chapter, chapters

Item = TypeVar("Item")


def find_chapter(chapter_id: str) -> Chapter:
    if chapter_id not in chapters():
        raise unknown(say("chapter", "главы"), chapter_id, chapters())
    return chapters()[chapter_id]


def find_problems(ids: Iterable[str], among: Mapping[str, Item]) -> list[Item]:
    """In the order asked for, each once."""
    wanted = list(dict.fromkeys(id_.strip() for id_ in ids if id_.strip()))
    for id_ in wanted:
        if id_ not in among:
            raise unknown(say("problem", "задачи"), id_, among)
    return [among[id_] for id_ in wanted]
