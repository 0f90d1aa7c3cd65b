"""`hydrocourse preview`."""

from pathlib import Path
from typing import Annotated

import typer

from grader.commands.options import Language, argument, option, tell
from grader.errors import WrongCall
from grader.files import write_atomically
from grader.pages.preview import preview_of
from grader.speech import say
from solutions.variants import MOST_VARIANTS


def preview(
    file: Annotated[Path, argument("A problem's .py file.", "Файл задачи (.py).", metavar="FILE")],
    lang: Annotated[
        Language, option("Of the problem and the findings.", "Язык задачи и замечаний.")
    ] = Language.EN,
    variants: Annotated[
        int,
        option(
            "How many variants to show.", "Сколько вариантов показать.", min=0, max=MOST_VARIANTS
        ),
    ] = 3,
    output: Annotated[
        Path | None,
        option(
            "Write an .html page, with formulas and the scheme.",
            "Записать страницу .html с формулами и схемой.",
        ),
    ] = None,
) -> None:
    if output and output.suffix.lower() not in (".html", ".htm"):
        raise WrongCall(
            say(
                f"--output writes a page: end its name in .html, not {output.name!r}.",
                f"--output записывает страницу: нужно имя на .html, а не {output.name!r}.",
            )
        )
    shown = preview_of(file, lang.value, variants)
    if output:
        write_atomically(output, shown.as_page())
        print(output)
    elif shown.blocks:
        print(shown.as_text(), end="\n\n", flush=True)
    for finding in shown.findings:
        tell(finding.spell(lang.value))
    tell(shown.verdict)
    raise typer.Exit(0 if shown.blocks else 1)
