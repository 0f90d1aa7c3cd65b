"""A Moodle question bank: a category for each problem, which holds its variants."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from grader.assignment.lookup import find_chapter
from grader.classroom import Classroom
from grader.errors import CourseError, Warn, warn_on_stderr
from grader.export.posed import Posed, of_chapters
from grader.export.quiz.fields import askable
from grader.export.quiz.questions import category, concept_question, problem_question
from grader.files import write_atomically
from grader.speech import language, say
from hydrokit.selfcheck.evidence import Solved
from hydrokit.selfcheck.parts import Number
from hydrokit.text import Text
from solutions import bank
from solutions.questions import questions_of
from solutions.rubric import Rubric

MOST_BYTES = 1_900_000  # PHP takes uploads of 2 MB unless it is told otherwise
SPARE_VARIANTS = 20  # drawn to replace those that give an answer away
COURSE = Text("Pumps and pipelines", "Насосы и трубопроводы")
OWN = Text("Own problems", "Свои задачи")
CONCEPTS = Text("Concept questions", "Вопросы на понимание")
_OPENING, _CLOSING = b'<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n', b"</quiz>\n"


class Quiz(NamedTuple):
    files: list[Path]
    problems: list[str]
    questions: int  # their variants
    concepts: int
    left_out: dict[str, list[str]]  # by problem, the labels of what Moodle cannot mark

    def notes(self) -> list[str]:
        """What the instructor should know, in the language being spoken."""
        counts = len(self.problems), self.questions, self.concepts, len(self.files)
        notes = [
            say(
                "Problems: {}; their variants: {}; concept questions: {}; files to import: {}.",
                "Задач: {}; их вариантов: {}; вопросов на понимание: {}; файлов для импорта: {}.",
            ).format(*counts)
        ]
        for id_, labels in self.left_out.items():
            start = say(f"Left out of {id_}", f"Из задачи {id_} не вошло")
            if id_ not in self.problems:
                start = say(f"{id_} is left out whole", f"Задача {id_} не вошла целиком")
            notes.append(f"{start}: {'; '.join(labels)}.")
        if self.left_out:
            notes.append(
                say(
                    "Moodle cannot mark a curve, an energy line, an answer in words, or a design "
                    "and what follows from it.",
                    "Moodle не может проверить кривые, напорные линии, ответы словами, а также "
                    "проектные решения и всё, что от них зависит.",
                )
            )
        return [
            *notes,
            say(
                "Moodle does not carry errors forward: one slip costs every answer that it spoils.",
                "Moodle не засчитывает следствия ошибки: за одну ошибку снимаются баллы за все "
                "ответы, которые от неё зависят.",
            ),
        ]


def write_quiz(
    chapters: Sequence[str],
    variants: int,
    output: Path,
    *,
    problems: Sequence[str] | None = None,
    concepts: bool | None = None,
    lang: str | None = None,
    classroom: Classroom | None = None,
    warn: Warn = warn_on_stderr,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> Quiz:
    """Concept questions go in unless `problems` are named. Further files get -2, -3 and so on."""
    lang = lang or (classroom.settings.lang if classroom else "en")
    posed = of_chapters(chapters, problems, variants, lang, classroom, warn)
    left_out = {p.text.rubric.id: labels for p in posed if (labels := _left_out(p))}
    fitting = [p for p in posed if askable(p.text.rubric)]
    categories = []
    for done, problem in enumerate(fitting):
        progress(done, len(fitting))
        text = problem.text
        path = category(COURSE.get(lang), _home(text.rubric.id).get(lang), text.heading)
        questions = [problem_question(text, *pair) for pair in _variants(problem, variants)]
        categories.append((path, questions))
    count = sum(len(questions) for _, questions in categories)
    if problems is None if concepts is None else concepts:
        for chapter in map(find_chapter, dict.fromkeys(chapters)):
            path = category(COURSE.get(lang), chapter.title.get(lang), CONCEPTS.get(lang))
            asked = enumerate(questions_of(chapter).concepts, 1)
            categories.append((path, [concept_question(chapter, *pair, lang) for pair in asked]))
    total = sum(len(questions) for _, questions in categories)
    if not total:
        raise CourseError(
            say("Moodle can mark none of these answers.", "Ни один из ответов Moodle не проверит.")
        )
    files: list[Path] = []
    for number, content in enumerate(_packed(categories), 1):
        files.append(output.with_stem(f"{output.stem}-{number}") if files else output)
        write_atomically(files[-1], _OPENING + content + _CLOSING)
    return Quiz(files, [p.text.rubric.id for p in fitting], count, total - count, left_out)


def _home(problem_id: str) -> Text:
    homes = (chapter for chapter in bank.chapters().values() if problem_id in chapter.contents)
    return next((chapter.title for chapter in homes), OWN)


def _left_out(problem: Posed) -> list[str]:
    lang, rubric = language(), problem.text.rubric
    parts = (part for part in rubric.parts if part.points and part not in askable(rubric))
    in_words = [say("the answer in words", "ответ словами")] * bool(problem.written_points)
    return [part.label.get(lang) for part in parts] + in_words


def _variants(problem: Posed, count: int) -> list[tuple[int, Solved]]:
    """The first ones, passing over those in which a given could be copied for an answer."""
    passed_over = []

    def sound() -> Iterator[tuple[int, Solved]]:
        for number in range(1, 2 * count + SPARE_VARIANTS):
            solved = problem.variant(number)
            if _shows_an_answer(problem.text.rubric, solved):
                passed_over.append((number, solved))
            else:
                yield number, solved

    found = list(islice(sound(), count))
    return sorted(found + passed_over[: count - len(found)], key=lambda pair: pair[0])


def _shows_an_answer(rubric: Rubric, solved: Solved) -> bool:
    return any(
        part.credit(value, solved.key[part.name])
        for part in rubric.parts
        for given in rubric.givens
        if type(part) is Number and part.unit == given.unit
        if isinstance(value := solved.givens[given.name], int | float)
    )


def _packed(categories: Iterable[tuple[str, list[str]]]) -> Iterator[bytes]:
    """Each file names its own categories. One is cut only if it is too large for a file."""
    content = b""
    for heading, texts in categories:
        opening, questions = heading.encode(), [text.encode() for text in texts]
        size = len(opening) + sum(map(len, questions))
        if content and size <= MOST_BYTES < len(content) + size:
            yield content
            content = b""
        for place, question in enumerate(questions):
            if content and len(content + opening + question) > MOST_BYTES:
                yield content
                content = b""
            content += opening * (place == 0 or not content) + question
    if content:
        yield content
