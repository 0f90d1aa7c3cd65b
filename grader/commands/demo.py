"""`hydrocourse demo`."""

import contextlib
import signal
import sys
import webbrowser
from pathlib import Path
from typing import Annotated

from grader.commands.aloud import grade_and_print
from grader.commands.options import Language, option, tell
from grader.demo.server import serving
from grader.demo.site import make_demo
from grader.speech import say


def demo(
    lang: Annotated[Language, option("The demo's language.", "Язык демонстрации.")] = Language.EN,
    output: Annotated[
        Path, option("Where the demo is written.", "Папка, в которую она записывается.")
    ] = Path("demo-class"),
    browser: Annotated[
        bool,
        option(
            "Serve the live pages, and open the front page.",
            "Запустить сервер для живых страниц и открыть первую из них.",
        ),
    ] = True,
    students: Annotated[
        int, option("The size of the made-up class.", "Число вымышленных студентов.", min=2)
    ] = 30,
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
                tell(
                    say(
                        "No browser was found; open that file in one.",
                        "Браузер не найден; откройте этот файл сами.",
                    )
                )
                if not sys.stdin.isatty():
                    return  # nobody is there to press Ctrl+C
            tell(
                say(
                    "The demo is live. Press Ctrl+C to stop it.",
                    "Демонстрация работает. Чтобы остановить её, нажмите Ctrl+C.",
                )
            )
            server.process.wait()
        finally:
            pages.write_front_page()
