"""Our own Markdown as HTML, with its formulas as MathML, which needs no internet."""

import re
from functools import cache
from typing import Any

from latex2mathml.converter import convert
from markdown_it import MarkdownIt
from markupsafe import Markup, escape
from mdit_py_plugins.dollarmath import dollarmath_plugin

# 0{,}5 comes out as two numbers with a spaced comma between them.
_DECIMAL_COMMA = re.compile("</mn><mrow><mo>(&#x0002C;|,)</mo></mrow><mn>")


def with_decimal_commas(mathml: str) -> str:
    return _DECIMAL_COMMA.sub(",", mathml)


def _mathml(latex: str, options: dict[str, Any]) -> str:
    try:
        mathml = convert(latex, display="block" if options["display_mode"] else "inline")
        return with_decimal_commas(mathml).replace(">", f' alttext="{escape(latex)}">', 1)
    except Exception:  # the converter's errors have no common class
        return f"<code>{escape(latex)}</code>"


_MARKDOWN = MarkdownIt("commonmark").enable("table").use(dollarmath_plugin, renderer=_mathml)


@cache
def markdown(text: str) -> Markup:
    """For the course's and the instructor's text only, never a student's."""
    return Markup(_MARKDOWN.render(text))


@cache
def inline(text: str) -> Markup:
    return Markup(_MARKDOWN.renderInline(text))
