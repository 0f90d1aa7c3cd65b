"""Work on paper: a PDF for the students, another with the keys, and a sheet for the answers."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

from grader.assignment.frozen import Assignment
from grader.assignment.lookup import find_chapter, find_problems
from grader.assignment.policy import Policy
from grader.classroom import Classroom, Student
from grader.errors import Warn, WrongCall, unknown, warn_on_stderr
from grader.export.paper.answer_sheet import write_answer_sheet
from grader.export.paper.keys import keys_pdf
from grader.export.paper.pages import Sitter, papers_pdf
from grader.export.posed import Posed, of_assignment, of_chapters
from grader.files import write_atomically
from grader.speech import say
from solutions.bank import natural_order

MOST_SOLUTIONS = 3000  # written out in the keys; these take hundreds of pages, and half a minute


class Printed(NamedTuple):
    papers: Path
    keys: Path
    answers: Path | None = None  # the sheet for `mark --from`


def in_order(students: Sequence[Student]) -> list[Student]:
    """By group and then by name, as the papers are stacked."""

    def place(student: Student) -> object:
        name = student.name.casefold().replace("ё", "е")
        return not student.group, natural_order(student.group.casefold()), name

    return sorted(students, key=place)  # type: ignore[arg-type]


def print_assignment(
    classroom: Classroom,
    name: str,
    output: Path | None = None,
    *,
    problems: Sequence[str] | None = None,
    students: Sequence[str] | None = None,
    group: str | None = None,
    two_sided: bool = False,
    all_steps: bool = False,
    warn: Warn = warn_on_stderr,
) -> Printed:
    """A paper for each student who is not excused. By default the files go in CLASS/papers."""
    posed = {problem.text.rubric.id: problem for problem in of_assignment(classroom, name)}
    chosen = find_problems(posed if problems is None else problems, posed)
    people = in_order(_sitting(classroom, name, students, group))
    if not chosen or not people:
        raise WrongCall(say("There is nothing to print.", "Печатать нечего."))
    sitters = [Sitter(s.variant, s.name, s.group, s.id) for s in people]
    output = output or classroom.root / "papers" / f"{name}.pdf"
    printed = _print(name, chosen, sitters, output, two_sided, all_steps, warn)
    sheet = output.with_name(f"{output.stem}-answers.xlsx")
    ids = [problem.text.rubric.id for problem in chosen]
    write_answer_sheet(sheet, Assignment.load(classroom, name), ids, people, warn)
    return printed._replace(answers=sheet)


def print_chapter(
    chapter_id: str,
    variants: int,
    output: Path,
    *,
    problems: Sequence[str] | None = None,
    lang: str | None = None,
    classroom: Classroom | None = None,
    two_sided: bool = False,
    all_steps: bool = False,
    warn: Warn = warn_on_stderr,
) -> Printed:
    """Nameless papers, one for each of the first variants."""
    lang = lang or (classroom.settings.lang if classroom else "en")
    posed = of_chapters([chapter_id], problems, variants, lang, classroom, warn)
    sitters = [Sitter(number) for number in range(1, variants + 1)]
    title = find_chapter(chapter_id).title.get(lang)
    return _print(title, posed, sitters, output, two_sided, all_steps, warn)


def _sitting(
    classroom: Classroom, name: str, ids: Sequence[str] | None, group: str | None
) -> list[Student]:
    excused = Policy.load(classroom, name).excused
    ids = ids or [id_ for id_ in classroom.students if id_ not in excused]
    students = [classroom.student(id_) for id_ in dict.fromkeys(ids)]
    groups = {student.group.casefold(): student.group for student in classroom.students.values()}
    if group and group.casefold() not in groups:
        raise unknown(say("group", "группы"), group, filter(None, groups.values()))
    return [s for s in students if not group or s.group.casefold() == group.casefold()]


def _print(
    title: str,
    problems: Sequence[Posed],
    sitters: Sequence[Sitter],
    output: Path,
    two_sided: bool,
    all_steps: bool,
    warn: Warn,
) -> Printed:
    if output.suffix.lower() != ".pdf":
        raise WrongCall(
            say(f"Name a .pdf file, not {output}.", f"Укажите файл .pdf, а не {output}.")
        )
    problems = [replace(problem, variant=cache(problem.variant)) for problem in problems]
    steps = sum(len(problem.text.sections) for problem in problems)
    worked = sitters if all_steps else sitters[: max(MOST_SOLUTIONS // steps, 1)]
    if len(worked) < len(sitters):
        warn(
            say(
                f"The keys have every answer, but worked steps for the first {len(worked)} papers "
                "only. --all-steps writes them for all.",
                f"В ключе есть все ответы, но решения — только для первых работ: {len(worked)}. "
                "Чтобы получить все решения, добавьте --all-steps.",
            )
        )
    printed = Printed(output, output.with_name(f"{output.stem}-keys.pdf"))
    papers = papers_pdf(title, problems, sitters, two_sided)
    keys = keys_pdf(title, problems, sitters, worked)
    write_atomically(printed.papers, papers)
    write_atomically(printed.keys, keys)
    return printed
