"""A student's own words as HTML: Markdown, formulas and pictures, and nothing that can run."""

import re
from html import unescape
from typing import Any
from uuid import uuid4
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert_to_element
from markdown_it import MarkdownIt
from markupsafe import Markup, escape
from mdit_py_plugins.dollarmath import dollarmath_plugin

from grader.building.typesetting import with_decimal_commas
from hydrokit.submission.pictures import EMBEDDED
from hydrokit.typeset.prose import keep_multiplication

LONGEST_TYPESET = 50_000  # characters; a longer text is shown as it was typed
LONGEST_FORMULA = 2_000
_TAGS = re.compile(
    "math|mi|mn|mo|mtext|mspace|mrow|mfrac|msqrt|mroot|mstyle|mpadded|msub|msup|msubsup"
    "|munder|mover|munderover|mtable|mtr|mtd"
)
_ATTRIBUTES = re.compile(
    "display|displaystyle|mathvariant|stretchy|fence|form|accent|movablelimits|linethickness"
    "|columnalign|width"
)
_MACRO = re.compile(r"\\((re)?new|[gex]?def|Declare)")  # a few of them can expand without end


def words_html(text: str) -> Markup:
    """For the text of `Record.written` and `Record.own_text`, or any other that is not trusted.

    Pictures, SVG too, stand only in `<img src="data:…">`, so the page needs no network.

    >>> words_html("<b>2*3*4</b> is **too much**")
    Markup('<p>&lt;b&gt;2*3*4&lt;/b&gt; is <strong>too much</strong></p>')
    """
    pictures: list[Markup] = []
    stand_in = uuid4().hex

    def set_aside(found: re.Match[str]) -> str:
        tag = Markup('<img alt="{}" src="{}" style="max-width:100%">')
        pictures.append(tag.format(*found.groups()))
        return f"{stand_in}{len(pictures) - 1}x"

    bare = EMBEDDED.sub(set_aside, text)
    if len(bare) > LONGEST_TYPESET:
        html = f'<pre style="white-space:pre-wrap">{escape(bare)}</pre>'
    else:
        html = _MARKDOWN.render(bare).strip()
    # Only between tags: the stand-in of a picture in a formula is in that formula's `alttext` too.
    place = rf"{stand_in}(\d+)x(?![^<>]*>)"
    return Markup(re.sub(place, lambda found: pictures[int(found[1])], html))


def _formula(latex: str, options: dict[str, Any]) -> str:
    typed = f"<code>${escape(latex)}$</code>"
    if len(latex) > LONGEST_FORMULA or _MACRO.search(latex):
        return typed
    try:
        tree = convert_to_element(latex, display="block" if options["display_mode"] else "inline")
        return with_decimal_commas(_mathml(tree, f' alttext="{escape(latex)}"'))
    except Exception:  # the converter's errors have no common class
        return typed


def _mathml(element: Element, more: str = "") -> str:
    """The converter passes on links, styles and raw markup, so we write the tree out ourselves."""
    tag = element.tag if _TAGS.fullmatch(element.tag) else "mrow"
    kept = (f' {k}="{escape(v)}"' for k, v in element.attrib.items() if _ATTRIBUTES.fullmatch(k))
    inside = "".join([escape(unescape(element.text or "")), *map(_mathml, element)])
    return f"<{tag}{''.join(kept)}{more}>{inside}</{tag}>"


# Links, and pictures from elsewhere, stay as they were typed.
_MARKDOWN = MarkdownIt("commonmark", {"html": False, "breaks": True}).enable("table")
_MARKDOWN.disable(["link", "image", "autolink", "reference", "code"])
_MARKDOWN.use(dollarmath_plugin, renderer=_formula, allow_labels=False, double_inline=True)
_MARKDOWN.inline.ruler.before("emphasis", "multiplication", keep_multiplication)
