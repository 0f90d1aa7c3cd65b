"""`hydrocourse quiz`."""

from pathlib import Path
from typing import Annotated

import typer

from grader.classroom import Classroom
from grader.commands.options import Language, tell
from grader.export.quiz import write_quiz
from grader.speech import say
from solutions.variants import MOST_VARIANTS


def quiz(
    chapters: Annotated[
        list[str] | None,
        typer.Argument(metavar="CHAPTER...", help=say("Such as ch1.", "Например, ch1.")),
    ] = None,
    variants: Annotated[
        int,
        typer.Option(min=1, max=MOST_VARIANTS, help=say("Of each problem.", "На каждую задачу.")),
    ] = 10,
    output: Annotated[
        Path | None,
        typer.Option(
            help=say(
                "The XML file. Past 2 MB it goes on in NAME-2.xml and so on.",
                "Файл XML. Что не войдёт в 2 МБ, попадёт в ИМЯ-2.xml и так далее.",
            )
        ),
    ] = None,
    problems: Annotated[
        str | None, typer.Option(help=say("Only these: 1.4,3.22.", "Только эти: 1.4,3.22."))
    ] = None,
    concepts: Annotated[
        bool | None,
        typer.Option(
            help=say(
                "The chapter's concept questions; by default, unless --problems is given.",
                "Вопросы на понимание; по умолчанию входят, если нет --problems.",
            )
        ),
    ] = None,
    lang: Annotated[
        Language | None,
        typer.Option(help=say("By default, the class's or en.", "По умолчанию язык класса или en.")),
    ] = None,
    class_folder: Annotated[
        Path | None,
        typer.Option(
            "--class",
            help=say(
                "Use this class's numbers, tolerances and own problems.",
                "Взять числа, допуски и собственные задачи этого класса.",
            ),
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
