"""The parser's own words in Russian. Typer has no way to translate them, so its output is."""

import io
import re
import sys
from collections.abc import Callable
from contextlib import redirect_stderr, redirect_stdout

_RUSSIAN = {
    r"^Usage:": "Вызов:",
    r"\[OPTIONS\]": "[ПАРАМЕТРЫ]",
    r"COMMAND \[ARGS\]": "КОМАНДА [АРГУМЕНТЫ]",
    r"^Arguments:": "Аргументы:",
    r"^Options:": "Параметры:",
    r"^Commands:": "Команды:",
    r"Show this message and exit\.": "Показать эту справку.",
    r"\[default:": "[по умолчанию:",
    r"required\]": "обязательно]",
    r"^Try ('.*') for help\.": r"Справка: \1.",
    r"^Error:": "Ошибка:",
    r"Missing argument": "Не указан аргумент",
    r"Missing option": "Не указан параметр",
    r"Missing command": "Не указана команда",
    r"No such command": "Нет команды",
    r"No such option:? '?([\w-]+)'?": r"Нет параметра \1",
    r"Did you mean(?: one of)?|Possible options": "Возможно, нужно",
    r"Got unexpected extra argument(?:\(s\)|s)?": "Лишние аргументы",
    r"Option ('.*') requires an argument": r"После \1 нужно значение",
    r"Option ('.*') does not take a value": r"\1 пишется без значения",
    r"Invalid value for": "Недопустимое значение для",
    r"is not one of": "— допустимы только",
    r"is not in the range": "вне пределов",
    r"is not a valid (?:int|integer)(?: range)?": "— не целое число",
    r"is not a valid float(?: range)?": "— не число",
}


def stop_in_russian(parse: Callable[[], None]) -> None:
    """If the parser has something to say, help or a refusal, say it and exit as it would."""
    out, err, status = io.StringIO(), io.StringIO(), None
    with redirect_stdout(out), redirect_stderr(err):
        try:
            parse()
        except SystemExit as stop:
            status = stop.code
    for words, stream in ((out.getvalue(), sys.stdout), (err.getvalue(), sys.stderr)):
        for english, russian in _RUSSIAN.items():
            words = re.sub(english, russian, words, flags=re.MULTILINE)
        stream.write(words)
    if out.getvalue() or err.getvalue():
        sys.exit(status)
