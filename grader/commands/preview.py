"""`hydrocourse preview`."""

from pathlib import Path
from typing import Annotated

import typer

from grader.commands.options import Language, tell
from grader.errors import WrongCall
from grader.files import write_atomically
from grader.pages.preview import preview_of
from solutions.variants import MOST_VARIANTS


def preview(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A problem's .py file.")],
    lang: Annotated[Language, typer.Option(help="Of the problem and the findings.")] = Language.EN,
    variants: Annotated[
        int, typer.Option(min=0, max=MOST_VARIANTS, help="How many variants to show.")
    ] = 3,
    output: Annotated[
        Path | None, typer.Option(help="Write an .html page, with formulas and the scheme.")
    ] = None,
) -> None:
    if output and output.suffix.lower() not in (".html", ".htm"):
        raise WrongCall(f"--output writes a page: end its name in .html, not {output.name!r}.")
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
