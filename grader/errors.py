"""Errors that the command line prints as one line, with no traceback; and warnings."""

import errno
import sys
from collections.abc import Callable, Iterable, Sequence

from grader.speech import say

Warn = Callable[[str], None]


class CourseError(Exception):
    """The command could not do its work."""

    exit_status = 1


class WrongCall(CourseError):
    """The command was given something that does not exist or makes no sense."""

    exit_status = 2


def unknown(kind: str, name: str, choices: Iterable[str]) -> WrongCall:
    """The error for a mistyped name, with the nearest valid one. In Russian, `kind` is genitive."""
    from hydrokit.text import nearest  # `--help` need not wait for hydrokit

    if closest := nearest(name, choices):
        advice = say(f"the nearest is {closest!r}", f"ближе всего {closest!r}")
    else:
        advice = say("there are none yet", "пока нет ни одного")
    return WrongCall(say(f"Unknown {kind} {name!r}; {advice}.", f"Нет {kind} {name!r}; {advice}."))


def a_few(items: Sequence[str], separator: str = ", ", most: int = 12) -> str:
    """
    >>> a_few("abcde", most=3)
    'a, b, c, and 2 more'
    """
    rest = len(items) - most
    more = [say(f"and {rest} more", f"и ещё {rest}")] * (rest > 0)
    return separator.join([*items[:most], *more])


def in_words(error: OSError) -> str:
    """What the system refused, and where."""
    cause = error.strerror or str(error)
    in_russian = {
        errno.ENOSPC: "на диске нет места",
        errno.EDQUOT: "исчерпана дисковая квота",
        errno.EFBIG: "файл слишком велик",
        errno.EROFS: "диск доступен только для чтения",
        errno.EACCES: "нет доступа",
        errno.EPERM: "нет доступа",
        errno.ENOENT: "нет такого файла или папки",
        errno.EISDIR: "это папка, а не файл",
        errno.ENOTDIR: "это не папка",
    }.get(error.errno or 0, cause)
    return f"{error.filename or say('Error', 'Ошибка')}: {say(cause, in_russian)}."


def warn_on_stderr(message: str) -> None:
    print(say("Warning:", "Внимание:"), message, file=sys.stderr)
