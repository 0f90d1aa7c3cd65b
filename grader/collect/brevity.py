"""Long lists, cut to what a person will read."""

from collections.abc import Sequence

from grader.speech import say


def some(items: Sequence[str], most: int = 20) -> str:
    """
    >>> some("abcd", 2), some("ab", 2)
    ('a, b and 2 more', 'a, b')
    """
    rest = len(items) - most
    return ", ".join(items[:most]) + say(f" and {rest} more", f" и ещё {rest}") * (rest > 0)
