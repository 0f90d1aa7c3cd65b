"""The language in which the instructor is spoken to."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_language = ContextVar("instructor's language", default="en")


def language() -> str:
    return _language.get()


@contextmanager
def speaking(lang: str) -> Iterator[None]:
    """Around one command, or one request to the desk. A new thread starts in English."""
    token = _language.set(lang)
    try:
        yield
    finally:
        _language.reset(token)


def say(en: str, ru: str) -> str:
    """One message, in the language being spoken.

    >>> with speaking("ru"):
    ...     say("Done.", "Готово.")
    'Готово.'
    """
    return ru if language() == "ru" else en
