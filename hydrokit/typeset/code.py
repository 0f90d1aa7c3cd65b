"""Typst's code, made from Python's values."""

import re
from collections.abc import Mapping

_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "\n": "\\n"})


class Code(str):
    """An expression of Typst. Only the course's own source may be wrapped in it by hand."""


def quoted(text: str) -> Code:
    """A string of Typst, without the characters that a PDF cannot hold."""
    return Code(f'"{_UNPRINTABLE.sub("", text).translate(_ESCAPES)}"')


def literal(value: object) -> Code:
    """
    >>> print(literal({"names": ['"#Ann"', None], "width": Code("5mm")}))
    ("names": ("\\"#Ann\\"", none, ), "width": 5mm, )
    """
    match value:
        case Code():
            return value
        case str():
            return quoted(value)
        case None:
            return Code("none")
        case bool() | int() | float():
            return Code(str(value).lower())
        case Mapping():
            pairs = "".join(f"{quoted(name)}: {literal(v)}, " for name, v in value.items())
            return Code(f"({pairs or ':'})")
        case list() | tuple() if not hasattr(value, "_fields"):  # a Text needs its language
            return Code(f"({''.join(f'{literal(entry)}, ' for entry in value)})")
    raise TypeError(f"Typst has no value for {value!r}")


def call(function: str, *arguments: object, **named: object) -> Code:
    """A function of Typst's, of common.typ, or of the document's own style.

    >>> print(call("table", "a", 1.5, column_gutter=Code("2mm")))
    table("a", 1.5, column-gutter: 2mm)
    """
    pairs = (f"{name.replace('_', '-')}: {literal(value)}" for name, value in named.items())
    return Code(f"{function}({', '.join([*map(literal, arguments), *pairs])})")


def joined(*parts: str | None) -> Code:
    """One after another, with nothing between."""
    return Code(f"[{''.join(f'#({literal(part)})' for part in parts if part)}]")
