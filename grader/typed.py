"""Numbers as an instructor types and reads them."""

import math
import re

from grader.errors import WrongCall
from grader.speech import language, say


def typed_number(typed: str, where: str, low: float, high: float) -> float:
    """
    >>> typed_number(" 2,5 ", "--points", 0, 3)
    2.5
    """
    is_number = re.fullmatch(
        r"[-+]?([0-9]+([.,][0-9]*)?|[.,][0-9]+)([eE][-+]?[0-9]+)?", typed.strip()
    )
    number = float(typed.replace(",", ".")) if is_number else math.nan
    if not low <= number <= high + 5e-4:  # the limit may have been read rounded
        raise WrongCall(
            say(
                f"{where} takes a number from {spelt(low)} to {spelt(high)}, not {typed!r}.",
                f"{where}: нужно число от {spelt(low)} до {spelt(high)}, а не {typed!r}.",
            )
        )
    return min(number, high) + 0.0


def plain_number(value: float, decimals: int = 4) -> str:
    return f"{value:.{decimals}f}".rstrip("0").rstrip(".")


def spelt(number: float, decimals: int = 3) -> str:
    """
    >>> spelt(2 / 3), spelt(100)
    ('0.667', '100')
    """
    digits = plain_number(number, decimals)
    return digits.replace(".", ",") if language() == "ru" else digits
