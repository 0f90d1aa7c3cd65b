"""HTML as Moodle wants it in a question: formulas for MathJax, and nothing that runs."""

import io
import re
from collections.abc import Iterable, Sequence
from functools import cache
from html import escape
from typing import Any

from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin

from hydrokit.typeset import call

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_TABLE = '<table class="table table-sm table-bordered" style="width:auto;white-space:nowrap">'
_SCROLLING = '<div style="overflow-x:auto">'  # a phone is narrower than a table
SHARPNESS = 1.5  # a picture's pixels to one of the page
GREYS_AND_BLUES = 16


def _maths(opening: str, closing: str) -> Any:
    def render(renderer: Any, tokens: Sequence[Any], place: int, *rest: Any) -> str:
        return f"{opening}{escape(tokens[place].content.strip(), quote=False)}{closing}"

    return render


_MARKDOWN = MarkdownIt("commonmark", {"html": False}).enable("table")
_MARKDOWN.disable(["image", "link", "autolink", "reference"])
_MARKDOWN.use(dollarmath_plugin, double_inline=True, allow_labels=False)
_MARKDOWN.add_render_rule("math_inline", _maths(r"\(", r"\)"))
_MARKDOWN.add_render_rule("math_inline_double", _maths(r"\[", r"\]"))
_MARKDOWN.add_render_rule("math_block", _maths(_SCROLLING + r"\[", r"\]</div>"))
_MARKDOWN.add_render_rule("table_open", lambda *_: _SCROLLING + _TABLE)
_MARKDOWN.add_render_rule("table_close", lambda *_: "</table></div>")


def _inert(html: str) -> str:
    """Whatever Moodle would take for an answer field, or for the place of one, stays text."""
    return re.sub(r"\{(?=[\d.,]*:|#)", "&#123;", html)


def plain(text: str) -> str:
    return _inert(escape(text, quote=False))


@cache
def markdown(text: str) -> str:
    return _inert(_MARKDOWN.render(text)).replace(' style="text-align:left"', "")


@cache
def inline(text: str) -> str:
    return _inert(_MARKDOWN.renderInline(text))


def steps(lines: str) -> str:
    """Worked steps differ from variant to variant, and so are not cached."""
    return f"{_SCROLLING}{_MARKDOWN.render(lines)}</div>"


def table(rows: Iterable[Iterable[str]]) -> str:
    """The cells are HTML."""
    body = "".join(f"<tr>{''.join(f'<td>{cell}</td>' for cell in row)}</tr>" for row in rows)
    return f"{_SCROLLING}{_TABLE}{body}</table></div>"


def xml_text(text: str) -> str:
    return f"<text>{escape(_NOT_IN_XML.sub('', text), quote=False)}</text>"


def xml_html(html: str) -> str:
    inside = _NOT_IN_XML.sub("", html).replace("]]>", "]]]]><![CDATA[>")
    return f"<text><![CDATA[{inside}]]></text>"


@cache
def png(svg: str) -> tuple[bytes, int]:
    """The picture and its width on a page. Unlike an SVG, it needs no font on a student's phone."""
    import typst
    from PIL import Image

    source = "#set page(width: auto, height: auto, margin: 0pt)\n#"
    source += call("image", call("bytes", svg), format="svg")
    drawn = typst.compile(
        source.encode(), format="png", ppi=72 * SHARPNESS, ignore_system_fonts=True
    )
    with Image.open(io.BytesIO(drawn)) as image:
        width = re.search(r'width="([\d.]+)"', svg)
        small = image.convert("RGB").quantize(GREYS_AND_BLUES, Image.Quantize.FASTOCTREE)
    small.save(saved := io.BytesIO(), "png", optimize=True)
    return saved.getvalue(), round(float(width[1])) if width else small.width
