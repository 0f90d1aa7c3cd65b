"""Read the lesson format: blocks that each begin with a `::: kind` line.

::: en / ::: ru     the same passage in each language, always as a pair
::: both            a formula or table that both languages share
::: code            a fenced Python block
::: scheme NAME     a drawing from the chapter's `schemes`; two lines of alt text follow (en, ru)
::: setup, ::: example ID, ::: questions, ::: problems     where the generated cells go

An English heading may end with `<!-- teaches 1.4 2.14.3 process.2.* -->`: those problems and steps
link back to it.
"""

import re
from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from hydrokit.text import LANGUAGES
from solutions.notebooks.cells import Cell, code, markdown

_TEACHES = re.compile(r" *<!-- teaches (.*?) -->")
_HEADING = re.compile(r"^## (.*)", flags=re.MULTILINE)


class Block(NamedTuple):
    kind: str
    argument: str
    body: str


class Passage(NamedTuple):
    heading: str
    cell: str
    teaches: list[str]  # ids, with the wildcards of file names
    examples_before: int


def parse(text: str, origin: str) -> list[Block]:
    before, *pieces = re.split(r"^::: *(\S+) *(.*)$", text, flags=re.MULTILINE)
    if before.strip():
        raise ValueError(f"{origin}: text stands before the first `:::` line")
    blocks = [Block(*map(str.strip, pieces[i : i + 3])) for i in range(0, len(pieces), 3)]
    kinds = ["", *(block.kind for block in blocks), ""]
    for previous, block, following in zip(kinds, blocks, kinds[2:], strict=False):
        if (block.kind == "en" and following != "ru") or (block.kind == "ru" and previous != "en"):
            raise ValueError(f"{origin}: {block.body[:40]!r} lacks its other language")
    return blocks


def read_passages(text: str, lang: str, prefix: str) -> Iterator[Passage]:
    headings: dict[str, list[tuple[str, int]]] = {language: [] for language in LANGUAGES}
    examples = 0
    for block in parse(text, prefix):
        examples += block.kind == "example"
        if block.kind in LANGUAGES:
            headings[block.kind] += [(words, examples) for words in _HEADING.findall(block.body)]
    if len(set(map(len, headings.values()))) > 1:
        raise ValueError(f"{prefix}: a heading lacks its other language")
    for place, (heading, examples) in enumerate(headings[lang]):
        teaches = " ".join(_TEACHES.findall(headings["en"][place][0])).split()
        yield Passage(_TEACHES.sub("", heading), f"{prefix}_passage_{place}", teaches, examples)


def closing_words(text: str, lang: str) -> str:
    """What stands under the last heading."""
    words = "\n\n".join(b.body for b in parse(text, "lesson") if b.kind in (lang, "both"))
    return _HEADING.split(words)[-1].strip()


def lesson_cells(
    text: str, lang: str, prefix: str, directives: Mapping[str, Callable[[Block], list[Cell]]]
) -> Iterator[Cell]:
    """Texts in a row share a cell, up to the next heading: a link can lead only to a cell's top."""
    texts: list[str] = []
    passages = read_passages(text, lang, prefix)
    blocks = [b for b in parse(text, prefix) if b.kind == lang or b.kind not in LANGUAGES]
    for number, block in enumerate([*blocks, Block("end", "", "")]):
        is_text = block.kind in (lang, "both")
        if not is_text:
            opening, *headed = re.split(r"(?m)^(?=## )", "\n\n".join(texts))
            yield from [markdown(f"{prefix}_text_{number}", opening)] if opening else []
            yield from (markdown(next(passages).cell, passage) for passage in headed)
            texts = []
        if is_text:
            texts.append(_TEACHES.sub("", block.body))
        elif block.kind == "code":
            fenced = re.fullmatch(r"```python\n(.*)\n```", block.body, flags=re.DOTALL)
            if not fenced:
                raise ValueError(f"{prefix}: `::: code` wants one ```python block and nothing else")
            yield code(f"{prefix}_code_{number}", fenced[1], lang)
        elif block.kind in directives:
            yield from directives[block.kind](block)
        elif block.kind != "end":
            raise ValueError(f"{prefix}: unknown block `::: {block.kind}`")
