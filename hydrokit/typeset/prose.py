"""Anybody's Markdown, with LaTeX formulas as Jupyter reads them, as Typst's content."""

import base64
import re
from collections.abc import Iterable, Mapping
from functools import cache
from itertools import accumulate, pairwise
from urllib.parse import unquote

from markdown_it import MarkdownIt
from markdown_it.rules_core import StateCore
from markdown_it.tree import SyntaxTreeNode
from mdit_py_plugins.amsmath import amsmath_plugin
from mdit_py_plugins.dollarmath import dollarmath_plugin

from hydrokit.typeset.code import Code, call, joined
from hydrokit.typeset.maths import displayed, formula
from hydrokit.typeset.pictures import photograph

_LONG_WORD = re.compile(r"\S{28}(?=\S)")
_DOLLAR = re.compile(r"`[^`]*`|\\.|\$\$?")
_PRICES = re.compile(r".\$\d.*\s\$\d|\d\$[\s,].*\d\$.", re.DOTALL)  # $5 or $6; 5$ or 6$
_WRAPPERS = {"em": "emph", "strong": "strong", "s": "strike"}
_TAGS = _WRAPPERS | {"i": "emph", "b": "strong", "u": "underline", "sub": "sub", "sup": "super"}
_LAYOUT_TAGS = "a big center code details div font li ol p small span summary table tbody td th"
_IGNORED = {*_LAYOUT_TAGS.split(), "thead", "tr", "ul", "hr", *(f"h{n}" for n in range(1, 7))}
_BREAK = call("parbreak")
DEEPEST = 16  # of lists, quotations and emphasis within each other


@cache
def _parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark").enable(["table", "strikethrough"]).disable("html_block")
    parser.use(amsmath_plugin).core.ruler.before("inline", "lone_dollars", _escape_lone_dollars)
    return parser.use(
        dollarmath_plugin, allow_labels=False, allow_blank_lines=False, double_inline=True
    )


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


def markdown(text: str, pictures: Mapping[str, bytes] | None = None) -> Code:
    """`pictures` are by address, such as "attachment:image.png". No file or URL is opened."""
    tokens = _parser().parse(text)
    try:
        return _Writer(pictures or {}).all(SyntaxTreeNode(tokens).children, 0)
    except RecursionError:
        return joined(_breakable(text))


def inline(text: str) -> Code:
    """A label or a title: Markdown that makes no paragraph."""
    return _Writer({}).all(SyntaxTreeNode(_parser().parseInline(text)).children, 0)


def _breakable(text: str) -> str:
    return _LONG_WORD.sub("\\g<0>\u200b", text)


class _Writer:
    def __init__(self, pictures: Mapping[str, bytes]) -> None:
        self._pictures = pictures

    def all(self, nodes: Iterable[SyntaxTreeNode], depth: int) -> Code:
        if depth > DEEPEST:
            raise RecursionError
        opened: list[tuple[str, list[str]]] = [("", [])]  # HTML's tags, with what each holds

        def close() -> None:
            name, parts = opened.pop()
            opened[-1][1].append(call(_TAGS[name], joined(*parts)))

        for node in nodes:
            tag = re.match(r"<(/?)(\w+)", node.content) if node.type == "html_inline" else None
            if not tag or (name := tag[2].lower()) not in _TAGS:
                opened[-1][1].append(self._node(node, depth + 1))
            elif not tag[1] and len(opened) < 4:
                opened.append((name, []))
            elif tag[1] and opened[-1][0] == name:
                close()
        while len(opened) > 1:
            close()
        return joined(*opened[0][1])

    def _node(self, node: SyntaxTreeNode, depth: int) -> str:
        match node.type:
            case "text":
                return _breakable(node.content)
            case "softbreak":
                return " "
            case "hardbreak":
                return call("linebreak")
            case "code_inline":
                return call("raw", _breakable(node.content))
            case "fence" | "code_block":
                return call("raw", _breakable(node.content.rstrip()), block=True)
            case "math_inline":
                return formula(node.content)
            case "math_inline_double" | "math_block" | "amsmath":
                return displayed(node.content)
            case "hr":
                return call("line", length=Code("100%"), stroke=Code("0.4pt"))
            case "image":
                return self._picture(str(node.attrs["src"]), node.content)
            case "html_inline":
                return self._html(node.content)
            case "table":
                return self._table(node, depth)
            case "bullet_list":
                return call("list", *(self.all(item.children, depth) for item in node.children))
            case "ordered_list":
                items = (self.all(item.children, depth) for item in node.children)
                return call("enum", *items, start=int(node.attrs.get("start", 1)))
        inside = self.all(node.children, depth)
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

    def _table(self, table: SyntaxTreeNode, depth: int) -> Code:
        rows = [row.children for section in table.children for row in section.children]
        sides = (str(cell.attrs.get("style", "left")).split(":")[-1] for cell in rows[0])
        cells = [[self.all(cell.children, depth) for cell in row] for row in rows]
        return call("ruled", cells, aligned=[Code(side) for side in sides])

    def _html(self, tag: str) -> str:
        """What only looks like a tag, as in a <b and c> d, stays as it was typed."""
        name = re.match(r"</?(\w*)", tag.lower())[1]  # type: ignore[index]
        if name == "br":
            return call("linebreak")
        if name == "img" and (source := re.search(r"""src\s*=\s*["']?([^"'\s>]+)""", tag)):
            return self._picture(source[1], "")
        return " " if name in _IGNORED or tag.startswith("<!--") else _breakable(tag)

    def _picture(self, address: str, description: str) -> str:
        """One that is not in the notebook is named in brackets."""
        content = self._pictures.get(unquote(address), b"")
        if address.startswith("data:"):
            try:
                content, address = base64.b64decode(address.partition(",")[2]), ""
            except ValueError:
                address = ""
        if picture := photograph(content):
            return call("align", Code("center"), picture)
        return f"[{_breakable(description or unquote(address))}]"
