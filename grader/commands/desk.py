"""`hydrocourse desk`."""

from pathlib import Path
from typing import Annotated

import typer

from grader.commands.options import Browser, Language, Port, tell
from grader.desk.server import serve
from grader.speech import say


def desk(
    folder: Annotated[
        Path,
        typer.Argument(
            metavar="[CLASS]",
            help=say(
                "A class, or a folder of classes; by default, this folder.",
                "Класс или папка с классами; по умолчанию текущая папка.",
            ),
        ),
    ] = Path(),
    port: Port = 8890,
    browser: Browser = True,
    lang: Annotated[  # `cli` has read it already
        Language | None,
        typer.Option(help=say("Until a class is opened.", "Язык, пока не открыт класс.")),
    ] = None,
) -> None:
    def announce(address: str) -> None:
        tell(
            say(
                "The desk is open at the address below. Keep this window open while you work; "
                "close it or press Ctrl+C when you have finished.",
                "Кабинет преподавателя открыт по адресу ниже. Не закрывайте это окно, пока "
                "работаете; закончив, закройте его или нажмите Ctrl+C.",
            )
        )
        print(address, flush=True)

    serve(folder, port, browser, announce)
