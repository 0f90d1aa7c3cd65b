"""LaTeX formulas as Typst's, by way of MathML.

Each character goes out as an escape or inside a string, so a formula can call nothing. One that
cannot be read is printed as it was typed.
"""

import html
import re
from collections.abc import Iterable
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert_to_element

from hydrokit.typeset.code import Code, call, quoted

LONGEST, DEEPEST = 4000, 16  # characters, and brackets within brackets
_MACROS = re.compile(r"\\(def|let|(re)?new(command|environment)|DeclareMathOperator)(?![a-zA-Z])")
# The space in `5 м` is kept, though LaTeX drops it.
_BEFORE_RUSSIAN = re.compile(r"(\\(?:text\w*|mbox)\{[^{}]*\})|(?<=[\w}]) +(?=[\u0400-\u04ff])")
_RELATIONS, _SIGNS = set("=≈<>≤≥⩽⩾⇒"), set("+−")
_ACCENTS = {
    "¯": "macron", "―": "overline", "^": "hat", "~": "tilde", "˙": "dot", "¨": "dot.double",
    "→": "arrow", "⏞": "overbrace", "⏟": "underbrace",
}  # fmt: skip
_SCRIPTS = {
    "msub": "b", "msup": "t", "msubsup": "bt", "munder": "b", "mover": "t", "munderover": "bt",
}  # fmt: skip
_PRIMES = {"′": 1, "″": 2, "‴": 3}
_ALIKE = str.maketrans("·∘-*", "⋅°−∗")
_NOTHING = '""'


def formula(latex: str) -> Code:
    """A formula within a line of text.

    >>> print(formula(r"\\frac{v^2}{0{,}5}"), formula(r"\\frac{v"))
    $frac(attach(v, t: "2"), "0,5")$ raw("\\\\frac{v")
    """
    try:
        maths = _row(_read(latex), 0)
    except ValueError:
        return _as_typed(latex)
    return call("tall", Code(f"${maths}$")) if "display(" in maths else Code(f"${maths}$")


def displayed(latex: str, number: Code | None = None) -> Code:
    """A formula on lines of its own, broken at its signs if it is long."""
    try:
        sides = _sides(_read(latex))
    except ValueError:
        return call("block", _as_typed(latex))
    return call("displayed", sides, number=number)


def _as_typed(latex: str) -> Code:
    return call("raw", " ".join(latex.split()))


def _read(latex: str) -> list[Element]:
    if len(latex) > LONGEST or _MACROS.search(latex):
        raise ValueError("it could take any time to expand")
    bare = re.sub(r"\\.", "", latex)
    if bare.count("{") != bare.count("}"):
        raise ValueError("a brace is not closed")
    latex = re.sub(r"(?<=\d)\{,\}(?=\d)", ",", latex)
    latex = re.sub(r"(?<=\d),\s+(?=\d)", r",\\,", latex)  # two numbers, not one
    latex = re.sub(r"(?<!\\)%", r"\\%", latex)  # nobody means a comment by 5%
    latex = re.sub(r"\\mathrm(?=\{[a-zA-Z]\})", r"\\text", latex)  # the converter would slant it
    latex = _BEFORE_RUSSIAN.sub(lambda found: found[1] or "\\ ", latex)
    latex = re.sub(r"\\(begin|end)\{(equation|gather)\*?\}", "", latex)
    latex = re.sub(r"\\(begin|end)\{(aligned|align|split|eqnarray\*?)\}", r"\\\1{align*}", latex)
    try:
        return list(convert_to_element(latex)[0])
    except Exception as error:  # the converter's errors have no common class
        raise ValueError("it is not LaTeX") from error


def _text(element: Element) -> str:
    return html.unescape(element.text or "")


def _sides(elements: list[Element]) -> list[list[tuple[Code, Code]]]:
    """Split at the relations, and then at the plus and minus signs outside brackets."""
    while len(elements) == 1 and elements[0].tag == "mstyle":
        elements = list(elements[0])
    sides: list[list[tuple[str, list[Element]]]] = [[("", [])]]
    depth = 0
    for element in elements:
        sign = _text(element) if element.tag in ("mo", "mi") else ""
        depth += (sign in ("(", "[")) - (sign in (")", "]"))
        if depth or not sides[-1][-1][1] or sign not in _RELATIONS | _SIGNS:
            sides[-1][-1][1].append(element)
        elif sign in _RELATIONS:
            sides.append([(sign, [])])
        else:
            sides[-1].append((sign, []))
    return [
        [(_body(_characters(sign)), _body(_row(term, 0))) for sign, term in side] for side in sides
    ]


def _body(maths: str) -> Code:
    return Code(f"${maths}$.body" if maths else "[]")


def _characters(text: str) -> str:
    letters = text.translate(_ALIKE)
    return " ".join(c if c.isascii() and c.isalpha() else f"\\u{{{ord(c):x}}}" for c in letters)


def _row(elements: Iterable[Element], depth: int) -> str:
    parts = [_element(element, depth + 1) for element in _with_words(elements)]
    # Typst keeps a space that stands beside a string, and elsewhere needs one between names.
    row = ""
    for part in parts:
        row += " " * bool(row and '"' not in (row[-1], part[0])) + part
    return row or _NOTHING


def _with_words(elements: Iterable[Element]) -> list[Element]:
    """Upright letters are joined into words, and 0,5 into one number."""
    waiting: list[Element] = []
    for element in elements:
        text = _text(element)
        is_upright = element.get("mathvariant") == "normal" or re.fullmatch("[\u0400-\u04ff]", text)
        kind = "mtext" if element.tag == "mi" and is_upright else element.tag
        tags = [earlier.tag for earlier in waiting[-2:]]
        if kind == "mtext" and tags[-1:] == ["mtext"]:
            waiting[-1].text = html.escape(_text(waiting[-1]) + text)
            continue
        base = element[0] if kind in _SCRIPTS and len(element) else element
        if base.tag == "mn" and tags == ["mn", "mo"] and _text(waiting[-1]) == ",":
            base.text = f"{waiting[-2].text},{base.text}"
            del waiting[-2:]
        element.tag = kind
        waiting.append(element)
    return waiting


def _element(element: Element, depth: int) -> str:
    if depth > DEEPEST:
        raise ValueError("it is nested too deeply")
    if element.tag in ("mi", "mo", "mn", "mtext", "mspace"):
        return _token(element)
    if element.tag == "mtable":
        rows = (", ".join(_row(cell, depth) for cell in row) or _NOTHING for row in element)
        return f"display(mat(delim: #none, align: #left, {'; '.join(rows) or _NOTHING}))"
    if element.tag not in ("mfrac", "mroot", *_SCRIPTS):
        row = _row(element, depth)
        if element.tag == "msqrt":
            return f"sqrt({row})"
        if element.tag == "mstyle" and element.get("displaystyle") == "true":
            return f"display({row})"
        return f"lr({row})" if len(element) and element[0].get("fence") else row
    if element.tag in _SCRIPTS:
        return _with_scripts(element, depth)
    first, second = (_row([child], depth) for child in element)
    if element.tag == "mroot":
        return f"root({second}, {first})"
    if element.get("linethickness") == "0":
        return f"vec(delim: #none, {first}, {second})"
    return f"frac({first}, {second})"


def _with_scripts(element: Element, depth: int) -> str:
    base, *scripts = (_row([child], depth) for child in element)
    places: dict[str, str] = dict(zip(_SCRIPTS[element.tag], scripts, strict=True))
    mark = _text(element[-1])
    if element.tag in ("mover", "munder") and mark in _ACCENTS:
        return f"{_ACCENTS[mark]}({base})"
    if element.tag == "msup" and mark == "∘":
        return f"{base} {_characters('°')}"
    if mark in _PRIMES and places.pop("t", ""):
        places["tr"] = f"primes(#{_PRIMES[mark]})"
    return f"attach({base}, {', '.join(f'{place}: {script}' for place, script in places.items())})"


def _token(element: Element) -> str:
    text = _text(element)
    if element.tag == "mspace":
        width = re.fullmatch(r"(\d(\.\d+)?)em", element.get("width", "1em"))
        return f"#h({width[1]}em);" if width else _NOTHING
    if text == "|" and not element.get("fence"):
        return f'class("normal", {_characters(text)})'
    if element.tag in ("mi", "mo") and len(text) == 1:
        return _characters(text)
    if element.tag in ("mi", "mo") and text:
        return f"op({quoted(text)})"
    return quoted(text)
