"""`hydrocourse lab`."""

from pathlib import Path
from typing import Annotated

import typer

from grader.building.working_copy import update_working_copy
from grader.commands.options import Browser, Language, Port, option, server_options, tell
from grader.speech import say
from hydrokit.launch import notebook_page, open_lab


def lab(
    lang: Annotated[Language, option("The course's language.", "Язык курса.")] = Language.EN,
    folder: Annotated[Path, option("Where your work is kept.", "Папка с вашей работой.")] = Path(
        "my-course"
    ),
    port: Port = 8888,
    browser: Browser = True,
) -> None:
    mine = folder.resolve() / lang
    for path in update_working_copy(mine, lang):
        tell(
            say(
                f"A chapter has changed. Your work is untouched; the new version is {path.name}.",
                f"Глава обновилась. Ваша работа не тронута; новая версия — {path.name}.",
            )
        )
    tell(say(f"Your notebooks are in {mine}", f"Ваши блокноты лежат в {mine}"))
    page = notebook_page("contents.ipynb")
    raise typer.Exit(open_lab(mine, page, lang.value, server_options(port, browser)))
