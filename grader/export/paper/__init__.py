"""Work on paper: a PDF for the students, another with the keys, and a sheet for the answers."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from grader.assignment.frozen import Assignment
from grader.assignment.lookup import find_chapter, find_problems
from grader.assignment.policy import Policy
from grader.classroom import Classroom, Student, folded
from grader.errors import Warn, WrongCall, warn_on_stderr
from grader.export.paper.answer_sheet import answer_sheet, is_blank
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


@dataclass(frozen=True)
class Papers:
    title: str
    problems: Sequence[Posed]
    sitters: Sequence[Sitter]

    @classmethod
    def of_class(
        cls,
        classroom: Classroom,
        name: str,
        problems: Sequence[str] | None = None,
        students: Sequence[str] | None = None,
        group: str | None = None,
    ) -> "Papers":
        posed = {problem.text.rubric.id: problem for problem in of_assignment(classroom, name)}
        chosen = find_problems(posed if problems is None else problems, posed)
        people = sitting(classroom, name, students, group)
        if not chosen or not people:
            raise WrongCall(say("There is nothing to print.", "Печатать нечего."))
        return cls(name, chosen, [Sitter(s.variant, s.name, s.group, s.id) for s in people])

    @classmethod
    def of_chapter(
        cls,
        chapter_id: str,
        variants: int,
        problems: Sequence[str] | None = None,
        lang: str | None = None,
        classroom: Classroom | None = None,
        warn: Warn = warn_on_stderr,
    ) -> "Papers":
        """With no names, one for each of the first variants."""
        lang = lang or (classroom.settings.lang if classroom else "en")
        posed = of_chapters([chapter_id], problems, variants, lang, classroom, warn)
        sitters = [Sitter(number) for number in range(1, variants + 1)]
        return cls(find_chapter(chapter_id).title.get(lang), posed, sitters)

    def for_students(self, two_sided: bool = False) -> bytes:
        return papers_pdf(self.title, self.problems, self.sitters, two_sided)

    def keys(self, all_steps: bool = False, warn: Warn = warn_on_stderr) -> bytes:
        steps = sum(len(problem.text.sections) for problem in self.problems)
        worked = self.sitters if all_steps else self.sitters[: max(MOST_SOLUTIONS // steps, 1)]
        if len(worked) < len(self.sitters):
            warn(
                say(
                    f"The keys have every answer, but worked steps for the first {len(worked)} "
                    "papers only. For the rest, print a group at a time or add `--all-steps`.",
                    f"В ключе есть все ответы, а решения — лишь для первых билетов: {len(worked)}. "
                    "Чтобы получить остальные, печатайте по группам или добавьте `--all-steps`.",
                )
            )
        return keys_pdf(self.title, self.problems, self.sitters, worked)

    def answer_sheet(self, classroom: Classroom) -> bytes:
        """For a class's papers."""
        ids = [problem.text.rubric.id for problem in self.problems]
        return answer_sheet(Assignment.load(classroom, self.title), ids, self.sitters)

    def write(
        self,
        output: Path,
        classroom: Classroom | None = None,
        *,
        two_sided: bool = False,
        all_steps: bool = False,
        warn: Warn = warn_on_stderr,
    ) -> Printed:
        """A sheet of answers that has been typed in is never replaced."""
        if output.suffix.lower() != ".pdf":
            raise WrongCall(
                say(f"Name a .pdf file, not {output}.", f"Укажите файл .pdf, а не {output}.")
            )
        printed = Printed(output, output.with_name(f"{output.stem}-keys.pdf"))
        both = self.for_students(two_sided), self.keys(all_steps, warn)
        for path, content in zip(printed[:2], both, strict=True):
            write_atomically(path, content)
        if classroom is None:
            return printed
        sheet = output.with_name(f"{output.stem}-answers.xlsx")
        if sheet.exists() and not is_blank(sheet):
            warn(
                say(
                    f"{sheet} has been filled in, so it is left as it is.",
                    f"В {sheet} уже есть записи, поэтому файл оставлен как есть.",
                )
            )
        else:
            write_atomically(sheet, self.answer_sheet(classroom))
        return printed._replace(answers=sheet)


def sitting(
    classroom: Classroom, name: str, ids: Sequence[str] | None = None, group: str | None = None
) -> list[Student]:
    """All who are not excused, unless some are named; by group and name, as papers are stacked."""
    excused = Policy.load(classroom, name).excused
    ids = ids or [id_ for id_ in classroom.students if id_ not in excused]
    students = [classroom.student(id_) for id_ in dict.fromkeys(ids)]
    if group := group and classroom.group(group):
        students = [student for student in students if student.group == group]
    students.sort(key=lambda student: folded(student.name))
    return sorted(students, key=lambda s: (not s.group, natural_order(s.group.casefold())))
