"""`hydrocourse init`."""

import secrets
from pathlib import Path
from typing import Annotated

import typer

from grader.classroom import Settings
from grader.commands.options import ClassFolder, Encoding, Language, Sheet, tell
from grader.export.sheets import roster_csv
from grader.roster import read_roster
from grader.roster.new_class import new_class


def init(
    class_folder: ClassFolder,
    roster: Annotated[Path, typer.Option(help="The class list, as CSV or xlsx.")],
    lang: Annotated[Language, typer.Option(help="Of notebooks and feedback.")] = Language.EN,
    seed: Annotated[
        str | None, typer.Option(help="Any word, to get the same numbers again; else a random one.")
    ] = None,
    timezone: Annotated[
        str, typer.Option(help="Of deadlines, such as Europe/Moscow; by default this computer's.")
    ] = "",
    sheet: Sheet = None,
    encoding: Encoding = None,
) -> None:
    students = read_roster(roster, encoding=encoding, sheet=sheet)
    classroom = new_class(
        class_folder,
        Settings(lang.value, secrets.token_hex(8) if seed is None else seed, timezone),
        students,
    )
    print(roster_csv(classroom), end="")
    tell(f"Made the class {class_folder}. Students: {len(students)}.")
