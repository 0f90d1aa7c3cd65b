"""`hydrocourse quiz`."""

from pathlib import Path
from typing import Annotated

from grader.classroom import Classroom
from grader.commands.options import Language, argument, option, tell
from grader.export.quiz import write_quiz
from solutions.variants import MOST_VARIANTS


def quiz(
    chapters: Annotated[
        list[str] | None, argument("Such as ch1.", "Например, ch1.", metavar="CHAPTER...")
    ] = None,
    variants: Annotated[
        int, option("Of each problem.", "На каждую задачу.", min=1, max=MOST_VARIANTS)
    ] = 10,
    output: Annotated[
        Path | None,
        option(
            "The XML file. Past 2 MB it goes on in NAME-2.xml and so on.",
            "Файл XML. Что не войдёт в 2 МБ, попадёт в ИМЯ-2.xml и так далее.",
        ),
    ] = None,
    problems: Annotated[
        str | None, option("Only these: 1.4,3.22.", "Только эти: 1.4,3.22.")
    ] = None,
    concepts: Annotated[
        bool | None,
        option(
            "The chapter's concept questions; by default, unless --problems is given.",
            "Вопросы на понимание; по умолчанию входят, если нет --problems.",
        ),
    ] = None,
    lang: Annotated[
        Language | None,
        option("By default, the class's or en.", "По умолчанию язык класса или en."),
    ] = None,
    class_folder: Annotated[
        Path | None,
        option(
            "Use this class's numbers, tolerances and own problems.",
            "Взять числа, допуски и собственные задачи этого класса.",
            "--class",
        ),
    ] = None,
) -> None:
    chapters = chapters or []
    written = write_quiz(
        chapters,
        variants,
        output or Path(f"{chapters[0] if len(chapters) == 1 else 'quiz'}.xml"),
        problems=None if problems is None else problems.split(","),
        concepts=concepts,
        lang=lang and lang.value,
        classroom=Classroom(class_folder) if class_folder else None,
    )
    for note in written.notes():
        tell(note)
    for path in written.files:
        print(path)
