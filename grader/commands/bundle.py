"""`hydrocourse bundle`."""

import re
from pathlib import Path
from typing import Annotated

import typer

from grader.assignment.bundle import PYTHONS, System, write_bundle
from grader.building.libraries import all_libraries, student_libraries
from grader.commands.options import tell
from grader.errors import WrongCall


def bundle(
    output: Annotated[Path, typer.Option(help="The folder to write.")] = Path("offline-bundle"),
    system: Annotated[
        list[System] | None, typer.Option(help="The classroom's; windows by default. Repeatable.")
    ] = None,
    python: Annotated[
        list[str] | None,
        typer.Option(
            help=f"The classroom's; {PYTHONS[0]} to {PYTHONS[-1]} by default. Repeatable."
        ),
    ] = None,
    teacher: Annotated[
        bool, typer.Option("--teacher", help="For the whole course, not only for handouts.")
    ] = False,
) -> None:
    for version in python or ():
        if not re.fullmatch(r"3\.(1[1-9]|[2-9]\d)(\.\d+)?", version):
            raise WrongCall(
                f"--python takes a version from 3.11 on, such as 3.13, not {version!r}."
            )
    libraries = all_libraries() if teacher else student_libraries()
    size = write_bundle(output, libraries, system or [System.WINDOWS], python or PYTHONS)
    print(output.resolve())
    tell(f"Take this folder ({size / 1e6:.0f} MB) to the classroom, and follow its README.txt.")
