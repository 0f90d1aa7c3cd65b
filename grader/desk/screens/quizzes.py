"""Tests that need no assignment: a Moodle question bank, and papers with no names."""

import re

from grader.collect.feedback_zip import zipped
from grader.desk.screens.paper import download
from grader.desk.visit import Done, Page, Visit, action, page
from grader.export.paper import Papers
from grader.export.quiz import write_quiz
from grader.speech import say
from solutions import bank
from solutions.variants import MOST_VARIANTS


@page("quizzes")
def quizzes(visit: Visit) -> Page:
    return Page("quizzes.html", chapters=bank.chapters().values())


@action("nameless", "Setting the papers", "Вёрстка работ")
def nameless(visit: Visit) -> Done:
    chapter = visit.get("chapter")
    papers = Papers.of_chapter(
        chapter, _variants(visit), _problems(visit), classroom=visit.classroom, warn=visit.warn
    )
    return download(visit, papers, chapter)


@action("quiz", "Writing the questions", "Составление вопросов")
def quiz(visit: Visit) -> Done:
    chapter = visit.get("chapter")
    written = write_quiz(
        [chapter] if chapter else [],
        _variants(visit),
        visit.output("moodle.xml"),
        problems=_problems(visit),
        classroom=visit.classroom,
        warn=visit.warn,
        progress=visit.progress,
    )
    counts, *notes = written.notes()
    visit.warnings += notes
    if len(written.files) == 1:
        return Done(counts, download=written.files[0])
    packed = visit.output("moodle.zip")
    packed.write_bytes(zipped({file.name: file.read_bytes() for file in written.files}))
    advice = say("Unpack it, and import each file:", "Распакуйте архив и импортируйте каждый файл:")
    return Done(f"{counts} {advice}", download=packed)


def _variants(visit: Visit) -> int:
    return int(visit.number("variants", say("Variants", "Число вариантов"), 1, MOST_VARIANTS) or 1)


def _problems(visit: Visit) -> list[str] | None:
    return re.split(r"[,;\s]+", visit.get("problems")) if visit.get("problems") else None
