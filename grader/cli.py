"""The `hydrocourse` command."""

import atexit
import gc
import importlib
import json
import locale
import os
import sys
from contextlib import suppress
from functools import wraps
from pathlib import Path

import typer

from grader.commands import COMMANDS
from grader.errors import CourseError, in_words
from grader.speech import language, say, speaking
from grader.usage import stop_in_russian


def make_app(arguments: list[str], *, only_parse: bool = False) -> typer.Typer:
    """Only the command that is called is imported, so that each starts quickly."""
    app = typer.Typer(
        add_completion=False,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
    )
    about = say(
        "A workbook on pumps and pipelines, and its grader.",
        "Практикум по насосам и трубопроводам с автоматической проверкой.",
    )
    app.callback(help=about)(lambda: None)
    for name, summary in COMMANDS.items():
        command = app.command(name, help=say(*summary), short_help=say(*summary))
        if [name] == arguments[:1]:
            work = getattr(importlib.import_module(f"grader.commands.{name}"), name)
            command(wraps(work)(lambda **_: None) if only_parse else work)
        else:
            command(lambda: None)
    return app


def language_for(arguments: list[str]) -> str:
    """That of `--lang`; or else of the class named in the call, HYDROCOURSE_LANG or the system."""
    words = [piece for word in arguments[1:] for piece in word.split("=", word.startswith("--"))]
    wishes: list[str | None] = []
    for before, word in zip([*arguments[:1], *words], words, strict=False):
        if before == "--lang":
            wishes.insert(0, word)
        with suppress(OSError, ValueError, LookupError, TypeError):
            wishes.append(json.loads(Path(word, "class.json").read_bytes())["settings"]["lang"])
    with suppress(ValueError):  # an unknown locale
        wishes += [os.environ.get("HYDROCOURSE_LANG"), locale.getlocale()[0]]
    return "ru" if next(filter(None, wishes), "").lower().startswith("ru") else "en"


def main() -> None:
    for stream in (sys.stdout, sys.stderr):  # Cyrillic names must survive a pipe on Windows
        stream.reconfigure(encoding="utf-8", errors="replace")  # type: ignore[union-attr]
    # jsonschema would spend two seconds on this optional grammar, which no notebook needs.
    sys.modules.setdefault("rfc3987_syntax", None)  # type: ignore[arg-type]
    gc.set_threshold(100_000, 20, 100)  # a class's data is large, and has few cycles to collect
    atexit.register(gc.freeze)  # or Python would search it all once more on the way out
    sys.setswitchinterval(0.0003)  # or a core idles while the threads that feed it wait their turn
    with speaking(language_for(sys.argv[1:])):
        try:
            if language() == "ru":
                stop_in_russian(
                    lambda: make_app(sys.argv[1:], only_parse=True)(prog_name="hydrocourse")
                )
            make_app(sys.argv[1:])(prog_name="hydrocourse")
        except CourseError as error:
            print(error, file=sys.stderr)
            sys.exit(error.exit_status)
        except BrokenPipeError:
            sys.stdout = None
        except OSError as error:
            print(in_words(error), file=sys.stderr)
            sys.exit(1)
