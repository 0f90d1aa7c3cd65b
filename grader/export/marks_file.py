"""The class's marks as one file: our own table, or an LMS's table filled in."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path

from grader.classroom import Classroom
from grader.errors import CourseError, Warn, WrongCall, in_words, warn_on_stderr
from grader.export import lms, marks
from grader.export.sheets import csv_text, xlsx_bytes
from grader.files import write_atomically
from grader.gradebook.scores import AssignmentScores
from grader.grading.graded import current_scores
from grader.speech import say


class Format(StrEnum):
    CSV = "csv"
    XLSX = "xlsx"
    MOODLE = "moodle"
    CANVAS = "canvas"


@dataclass(frozen=True)
class Layout:
    form: Format
    template: Path | None = None  # Moodle's grading worksheet or Canvas's gradebook
    encoding: str | None = None  # the template's
    column: str | None = None  # the assignment's, in Canvas
    semicolons: bool = False

    def __post_init__(self) -> None:
        form = self.form
        for_lms = form in (Format.MOODLE, Format.CANVAS)
        if for_lms and self.template is None:
            table = "grading worksheet" if form is Format.MOODLE else "gradebook"
            raise WrongCall(
                say(
                    f"Download the {table} from {form.title()} and give it as --template.",
                    f"Скачайте ведомость с оценками из {form.title()} и укажите её в --template.",
                )
            )
        if self.template and not for_lms:
            raise WrongCall(
                say(
                    "--template goes with --format moodle or --format canvas.",
                    "--template указывают вместе с --format moodle или --format canvas.",
                )
            )
        if self.column and form is not Format.CANVAS:
            raise WrongCall(
                say(
                    "--column goes with --format canvas.",
                    "--column указывают вместе с --format canvas.",
                )
            )
        if self.semicolons and form is not Format.CSV:
            raise WrongCall(
                say(
                    "--semicolons goes with --format csv.",
                    "--semicolons указывают вместе с --format csv.",
                )
            )


def export_marks(
    classroom: Classroom,
    layout: Layout,
    assignment: str | None = None,
    output: Path | None = None,
    warn: Warn = warn_on_stderr,
) -> Path | str:
    """The file that was written; or the text, for CSV with no `output`."""
    if output and output.is_dir():
        raise WrongCall(
            say(
                f"{output} is a folder; --output takes the name of a file.",
                f"{output} — папка, а в --output нужно имя файла.",
            )
        )
    chosen = [assignment] if assignment else classroom.assignment_names()
    scores = [current_scores(classroom, name) for name in chosen]
    if (layout.form is Format.MOODLE or layout.column) and len(scores) != 1:
        names = ", ".join(chosen) or say("none yet", "пока нет")
        raise WrongCall(
            say(
                f"Say which assignment with --assignment; the class has: {names}.",
                f"Укажите задание в --assignment. Задания класса: {names}.",
            )
        )
    for one in scores:
        for message in marks.unfinished(one):
            warn(message)

    if layout.form is Format.XLSX:
        sheets = {} if assignment else {"All marks": marks.by_assignment(classroom, scores)}
        sheets |= {one.name: marks.by_problem(classroom, one) for one in scores}
        return write_file(output or classroom.root / "marks.xlsx", xlsx_bytes(sheets))
    text = _csv(classroom, layout, scores, bool(assignment), warn)
    # Without the byte-order mark Excel garbles Cyrillic.
    return write_file(output, text.encode("utf-8-sig")) if output else text


def _csv(
    classroom: Classroom,
    layout: Layout,
    scores: Sequence[AssignmentScores],
    by_problem: bool,
    warn: Warn,
) -> str:
    template, encoding = layout.template, layout.encoding
    if template and layout.form is Format.MOODLE:
        return csv_text(lms.moodle_worksheet(classroom, scores[0], template, encoding, warn))
    if template:
        return csv_text(
            lms.canvas_gradebook(classroom, scores, template, layout.column, encoding, warn)
        )
    delimiter = ";" if layout.semicolons else ","
    if by_problem:
        return csv_text(marks.by_problem(classroom, scores[0]), delimiter)
    return csv_text(marks.by_assignment(classroom, scores), delimiter)


def write_file(path: Path, content: bytes) -> Path:
    try:
        write_atomically(path, content)
    except OSError as error:
        advice = say(" Is it open in Excel?", " Не открыт ли файл в Excel?")
        cause = in_words(error) + advice * isinstance(error, PermissionError)
        raise CourseError(say("Cannot write ", "Не удаётся записать ") + cause) from error
    return path
