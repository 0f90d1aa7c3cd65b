"""Anybody's Markdown, with LaTeX formulas as Jupyter reads them, as Typst's content."""

import base64
import re
from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from itertools import accumulate, pairwise
from urllib.parse import unquote

from markdown_it import MarkdownIt
from markdown_it.rules_core import StateCore
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token
from markdown_it.tree import SyntaxTreeNode
from mdit_py_plugins.amsmath import amsmath_plugin
from mdit_py_plugins.dollarmath import dollarmath_plugin

from hydrokit.typeset.code import Code, call, joined
from hydrokit.typeset.maths import displayed, formula
from hydrokit.typeset.pictures import photograph

_LONG_WORD = re.compile(r"\S{28}(?=\S)")
_DOLLAR = re.compile(r"`[^`]*`|\\.|\$\$?")
_PRICES = re.compile(r".\$\d.*\s\$\d|\d\$[\s,].*\d\$.", re.DOTALL)  # $5 or $6; 5$ or 6$
_BRACKETED = re.compile(r"`[^`]*`|\\\\?\((.{1,300}?)\\\\?\)|\\\\?\[(.{0,300}?=.{0,300}?)\\\\?\]")
_TIMES = re.compile(r"(?<=[\w)\]])\*{1,2}(?=[\w(\[])")
_WRAPPERS = {"em": "emph", "strong": "strong", "s": "strike"}
_TAGS = _WRAPPERS | {"i": "emph", "b": "strong", "u": "underline", "sub": "sub", "sup": "super"}
_LAYOUT_TAGS = "a big center code details div font li ol p small span summary table tbody td th"
_IGNORED = {*_LAYOUT_TAGS.split(), "thead", "tr", "ul", "hr", *(f"h{n}" for n in range(1, 7))}
_BREAK = call("parbreak")
DEEPEST = 16  # of lists, quotations and emphasis within each other


@cache
def _parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark").enable(["table", "strikethrough"])
    parser.disable(["html_block", "code", "reference"])  # an indent begins a paragraph, not code
    parser.validateLink = lambda url: True  # type: ignore[method-assign]  # none is followed
    parser.inline.ruler.before("emphasis", "multiplication", keep_multiplication)
    parser.use(amsmath_plugin).core.ruler.before("inline", "lone_dollars", _escape_lone_dollars)
    return parser.use(
        dollarmath_plugin, allow_labels=False, allow_blank_lines=False, double_inline=True
    )


def keep_multiplication(state: StateInline, silent: bool) -> bool:
    """A rule for the parser: Markdown would show 2*3*4 as 234."""
    found = _TIMES.match(state.src, state.pos, state.posMax)
    if found and not silent:
        state.pending += found[0]
    state.pos += len(found[0]) if found else 0
    return bool(found)


def _with_dollars(found: re.Match[str]) -> str:
    return f"${found[1]}$" if found[1] else f"$${found[2]}$$" if found[2] else found[0]


def _escape_lone_dollars(state: StateCore) -> None:
    """A price, or a dollar with no partner, must not turn the words after it into a formula."""
    for token in state.tokens:
        if token.type != "inline":
            continue
        text = token.content
        places = [found.start() for found in _DOLLAR.finditer(text) if found[0] == "$"]
        lone = []
        if len(places) % 2:  # leave out the one that leaves the least within formulas
            gaps = [after - before for before, after in pairwise(places)]
            change = accumulate(
                (a - b for a, b in zip(gaps[::2], gaps[1::2], strict=True)), initial=0
            )
            lone.append(places.pop(2 * min((cost, n) for n, cost in enumerate(change))[1]))
        for start, end in zip(places[::2], places[1::2], strict=True):
            if _PRICES.fullmatch(f" {text} "[start : end + 3]):
                lone += [start, end]
        for place in sorted(lone, reverse=True):
            token.content = f"{token.content[:place]}\\{token.content[place:]}"


def markdown(text: str) -> Code:
    """A picture is printed if its address is `data:`. No file or URL is opened."""
    return _written(_parser().parse(_BRACKETED.sub(_with_dollars, text)), text)


def inline(text: str) -> Code:
    """A label or a title: Markdown that makes no paragraph."""
    return _written(_parser().parseInline(text), text)


def _written(tokens: list[Token], text: str) -> Code:
    try:
        return _all(SyntaxTreeNode(tokens).children, 0)
    except RecursionError:
        return joined(_breakable(text))


def _breakable(text: str) -> str:
    return _LONG_WORD.sub("\\g<0>\u200b", text)


def _all(nodes: Iterable[SyntaxTreeNode], depth: int) -> Code:
    if depth > DEEPEST:
        raise RecursionError
    opened: list[tuple[str, list[str]]] = [("", [])]  # HTML's tags, with what each holds

    def close() -> None:
        name, parts = opened.pop()
        opened[-1][1].append(call(_TAGS[name], joined(*parts)))

    for node in nodes:
        tag = re.match(r"<(/?)(\w+)", node.content) if node.type == "html_inline" else None
        if not tag or (name := tag[2].lower()) not in _TAGS:
            opened[-1][1].append(_node(node, depth + 1))
        elif not tag[1] and len(opened) < 4:
            opened.append((name, []))
        elif tag[1] and opened[-1][0] == name:
            close()
    while len(opened) > 1:
        close()
    return joined(*opened[0][1])


def _node(node: SyntaxTreeNode, depth: int) -> str:
    match node.type:
        case "text":
            return _breakable(node.content)
        case "softbreak" | "hardbreak":
            return call("linebreak")
        case "code_inline":
            return call("raw", _breakable(node.content))
        case "fence":
            return call("raw", _breakable(node.content.rstrip()), block=True)
        case "math_inline":
            return formula(node.content)
        case "math_inline_double" | "math_block" | "amsmath":
            return displayed(node.content)
        case "hr":
            return call("line", length=Code("100%"), stroke=Code("0.4pt"))
        case "image":
            return _picture(str(node.attrs["src"]), node.content)
        case "html_inline":
            return _html(node.content)
        case "table":
            return _table(node, depth)
        case "bullet_list":
            return call("list", *(_all(item.children, depth) for item in node.children))
        case "ordered_list":
            items = (_all(item.children, depth) for item in node.children)
            return call("enum", *items, start=int(node.attrs.get("start", 1)))
    inside = _all(node.children, depth)
    match node.type:
        case "paragraph":
            return inside if node.hidden else joined(_BREAK, inside, _BREAK)
        case "heading":  # not one of the document's own, so it stays out of the contents
            return call("block", call("strong", inside), sticky=True)
        case "blockquote":
            return call("pad", inside, left=Code("2em"))
        case "link" if node.markup != "autolink":
            return joined(inside, f" ({_breakable(unquote(str(node.attrs['href'])))})")
    return call(_WRAPPERS[node.type], inside) if node.type in _WRAPPERS else inside


def _table(table: SyntaxTreeNode, depth: int) -> Code:
    rows = [row.children for section in table.children for row in section.children]
    sides = (str(cell.attrs.get("style", "left")).split(":")[-1] for cell in rows[0])
    cells = [[_all(cell.children, depth) for cell in row] for row in rows]
    return call("ruled", cells, aligned=[Code(side) for side in sides])


def _html(tag: str) -> str:
    """What only looks like a tag, as in a <b and c> d, stays as it was typed."""
    name = re.match(r"</?(\w*)", tag.lower())[1]  # type: ignore[index]
    if name == "br":
        return call("linebreak")
    if name == "img" and (source := re.search(r"""src\s*=\s*["']?([^"'\s>]+)""", tag)):
        return _picture(source[1], "")
    return " " if name in _IGNORED or tag.startswith("<!--") else _breakable(tag)


def _picture(address: str, description: str) -> str:
    """One that is not in the text itself is named in brackets."""
    if address.startswith("data:"):
        with suppress(ValueError):
            if picture := photograph(base64.b64decode(unquote(address.partition(",")[2]))):
                return call("align", Code("center"), picture)
        address = "?"
    return f"[{_breakable(description or unquote(address))}]"
