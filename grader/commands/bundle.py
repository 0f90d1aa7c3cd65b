"""`hydrocourse bundle`."""

import re
from pathlib import Path
from typing import Annotated

from grader.assignment.bundle import PYTHONS, System, write_bundle
from grader.building.libraries import all_libraries, student_libraries
from grader.commands.options import option, tell
from grader.errors import WrongCall
from grader.speech import say


def bundle(
    output: Annotated[Path, option("The folder to write.", "Куда записать.")] = Path(
        "offline-bundle"
    ),
    system: Annotated[
        list[System] | None,
        option(
            "The classroom's; windows by default. Repeatable.",
            "Система в аудитории; по умолчанию windows. Можно несколько.",
        ),
    ] = None,
    python: Annotated[
        list[str] | None,
        option(
            f"The classroom's; {PYTHONS[0]} to {PYTHONS[-1]} by default. Repeatable.",
            f"Python в аудитории; по умолчанию с {PYTHONS[0]} по {PYTHONS[-1]}. Можно несколько.",
        ),
    ] = None,
    teacher: Annotated[
        bool,
        option(
            "For the whole course, not only for handouts.",
            "Для всего курса, а не только для заданий.",
            "--teacher",
        ),
    ] = False,
) -> None:
    for version in python or ():
        if not re.fullmatch(r"3\.(1[1-9]|[2-9]\d)(\.\d+)?", version):
            raise WrongCall(
                say(
                    f"--python takes a version from 3.11 on, such as 3.13, not {version!r}.",
                    f"В --python нужна версия от 3.11, например 3.13, а не {version!r}.",
                )
            )
    libraries = all_libraries() if teacher else student_libraries()
    size = write_bundle(output, libraries, system or [System.WINDOWS], python or PYTHONS)
    print(output.resolve())
    tell(
        say(
            f"Take this folder ({size / 1e6:.0f} MB) to the classroom, and follow its README.txt.",
            f"Отнесите эту папку ({size / 1e6:.0f} МБ) в аудиторию и следуйте её README.txt.",
        )
    )
