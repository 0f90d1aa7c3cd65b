"""`hydrocourse note`."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from grader.classroom import Classroom
from grader.commands.options import Language
from grader.export.note_key import write_note_key


class PaperSize(StrEnum):
    A3 = "A3"
    A4 = "A4"


def note(
    task: Annotated[str, typer.Argument(help="pipeline.A, pipeline.B or pipeline.ex1.")],
    variant: Annotated[int, typer.Option(min=0, help="0 is the practice set.")] = 0,
    class_folder: Annotated[
        Path | None, typer.Option("--class", help="Use this class's numbers and language.")
    ] = None,
    lang: Annotated[Language | None, typer.Option(help="By default, the class's or en.")] = None,
    output: Annotated[Path | None, typer.Option(help="The PDF to write.")] = None,
    paper: Annotated[
        PaperSize, typer.Option(case_sensitive=False, help="The size of the drawing.")
    ] = PaperSize.A3,
) -> None:
    classroom = Classroom(class_folder) if class_folder else None
    print(
        write_note_key(
            task, variant, classroom, lang=lang and lang.value, paper=paper.value, output=output
        )
    )
