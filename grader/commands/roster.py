"""`hydrocourse roster`."""

from pathlib import Path
from typing import Annotated

import typer

from grader.classroom import Classroom
from grader.commands.options import ClassFolder, Encoding, Sheet, tell
from grader.errors import WrongCall
from grader.export.sheets import roster_csv
from grader.roster import update_roster


def roster(
    class_folder: ClassFolder,
    file: Annotated[
        Path | None, typer.Argument(metavar="[FILE]", help="A CSV or xlsx list to take in.")
    ] = None,
    change_variants: Annotated[
        bool, typer.Option("--change-variants", help="Let the file change students' variants.")
    ] = False,
    sheet: Sheet = None,
    encoding: Encoding = None,
) -> None:
    classroom = Classroom(class_folder)
    if file is not None:
        new = update_roster(
            classroom, file, change_variants=change_variants, encoding=encoding, sheet=sheet
        )
        tell(f"Students: {len(classroom.students)}, new: {len(new)}.")
    elif change_variants or sheet or encoding:
        raise WrongCall("--change-variants, --sheet and --encoding need a FILE to read.")
    typer.echo(roster_csv(classroom).encode(), nl=False)
