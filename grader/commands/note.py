"""`hydrocourse note`."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

from grader.classroom import Classroom
from grader.commands.options import Language, argument, option
from grader.export.note_key import write_note_key


class PaperSize(StrEnum):
    A3 = "A3"
    A4 = "A4"


def note(
    task: Annotated[
        str,
        argument(
            "pipeline.A, pipeline.B or pipeline.ex1.", "pipeline.A, pipeline.B или pipeline.ex1."
        ),
    ],
    variant: Annotated[
        int, option("0 is the practice set.", "0 — тренировочные данные.", min=0)
    ] = 0,
    class_folder: Annotated[
        Path | None,
        option(
            "Use this class's numbers, language and title page.",
            "Взять данные, язык и титульный лист этого класса.",
            "--class",
        ),
    ] = None,
    lang: Annotated[
        Language | None,
        option("By default, the class's or en.", "По умолчанию язык класса или en."),
    ] = None,
    output: Annotated[
        Path | None, option("The PDF to write.", "В какой файл PDF записать.")
    ] = None,
    paper: Annotated[
        PaperSize, option("The size of the drawing.", "Формат чертежа.", case_sensitive=False)
    ] = PaperSize.A3,
) -> None:
    classroom = Classroom(class_folder) if class_folder else None
    print(
        write_note_key(
            task, variant, classroom, lang=lang and lang.value, paper=paper.value, output=output
        )
    )
