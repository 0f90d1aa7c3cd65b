"""`hydrocourse demo`."""

import contextlib
import signal
import sys
import webbrowser
from pathlib import Path
from typing import Annotated

import typer

from grader.commands.aloud import grade_and_print
from grader.commands.options import Language, tell
from grader.demo.server import serving
from grader.demo.site import make_demo


def demo(
    lang: Annotated[Language, typer.Option(help="The demo's language.")] = Language.EN,
    output: Annotated[Path, typer.Option(help="Where the demo is written.")] = Path("demo-class"),
    browser: Annotated[
        bool, typer.Option(help="Serve the live pages, and open the front page.")
    ] = True,
    students: Annotated[int, typer.Option(min=2, help="The size of the made-up class.")] = 30,
) -> None:
    folder = output.resolve()
    pages = make_demo(folder, students, lang.value, grade_and_print, tell)
    front_page = pages.write_front_page()
    if not browser:
        print(front_page)
        return
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that the server stops too
    with contextlib.suppress(KeyboardInterrupt), serving(folder, lang.value) as server:
        try:
            print(pages.write_front_page(server), flush=True)
            if not webbrowser.open(front_page.as_uri()):
                tell("No browser was found; open that file in one.")
                if not sys.stdin.isatty():
                    return  # nobody is there to press Ctrl+C
            tell("The demo is live. Press Ctrl+C to stop it.")
            server.process.wait()
        finally:
            pages.write_front_page()
