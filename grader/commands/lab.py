"""`hydrocourse lab`."""

from pathlib import Path
from typing import Annotated

import typer

from grader.building.working_copy import update_working_copy
from grader.commands.options import Browser, Language, Port, server_options, tell
from hydrokit.launch import notebook_page, open_lab


def lab(
    lang: Annotated[Language, typer.Option(help="The course's language.")] = Language.EN,
    folder: Annotated[Path, typer.Option(help="Where your work is kept.")] = Path("my-course"),
    port: Port = 8888,
    browser: Browser = True,
) -> None:
    mine = folder.resolve() / lang
    for path in update_working_copy(mine, lang):
        tell(f"A chapter has changed. Your work is untouched; the new version is {path.name}.")
    tell(f"Your notebooks are in {mine}")
    page = notebook_page("contents.ipynb")
    raise typer.Exit(open_lab(mine, page, lang.value, server_options(port, browser)))
