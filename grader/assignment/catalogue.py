"""The problems that a class can be set, with what an instructor chooses them by."""

from collections.abc import Sequence
from fnmatch import fnmatchcase
from functools import cache
from typing import NamedTuple

from grader.classroom import Classroom
from grader.errors import Warn
from grader.speech import language, say
from solutions.bank import Chapter, chapters
from solutions.notebooks.lesson import read_passages
from solutions.notebooks.signposts import total_points
from solutions.problem import Problem
from solutions.validation.findings import Finding
from solutions.validation.loading import load

OWN = "own"
HOURS_FOR_A_DOT = 0.3  # of difficulty, in a problem that has no chapter to go by


class Offer(NamedTuple):
    problem: Problem
    topics: Sequence[str]  # the headings of the lesson that teach it
    points: float
    hours: float  # its share of the chapter's, by difficulty, so with its share of the lesson


class Section(NamedTuple):
    id: str
    title: str
    offers: Sequence[Offer]
    topics: Sequence[str] = ()


def catalogue(classroom: Classroom, warn: Warn) -> list[Section]:
    """The class's own problems come first, and take the place of ours with the same ids."""
    own = []
    for path in sorted(classroom.root.glob("problems/[!.]*.py")):
        if isinstance(loaded := load(path), Finding):
            warn(loaded.spell(language()))
        else:
            own.append(Offer(loaded, (), total_points(loaded), HOURS_FOR_A_DOT * loaded.difficulty))
    taken = {offer.problem.id for offer in own}
    sections = [Section(OWN, say("Your own problems", "Ваши задачи"), own)]
    for section in our_sections(language()):
        offers = [offer for offer in section.offers if offer.problem.id not in taken]
        sections.append(section._replace(offers=offers))
    return [section for section in sections if section.offers]


@cache
def our_sections(lang: str) -> list[Section]:
    return [_section(chapter, lang) for chapter in chapters().values()]


def _section(chapter: Chapter, lang: str) -> Section:
    lesson = (chapter.folder / "lesson.md").read_text(encoding="utf-8")
    passages = list(read_passages(lesson, lang, "lesson"))
    dots = sum(problem.difficulty for problem in chapter.problems)
    offers = []
    for problem in chapter.problems:
        ids = {problem.id, *problem.all_steps}
        topics = [
            passage.heading.strip()
            for passage in passages
            if any(fnmatchcase(id_, pattern) for pattern in passage.teaches for id_ in ids)
        ]
        hours = chapter.hours * problem.difficulty / dots
        offers.append(Offer(problem, topics, total_points(problem), hours))
    taught = {topic for offer in offers for topic in offer.topics}
    topics = [passage.heading.strip() for passage in passages if passage.heading.strip() in taught]
    return Section(chapter.id, chapter.title.get(lang), offers, topics)
