"""Written answers, found by their cell's id or else by their place. No text is dropped."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from os.path import commonprefix
from typing import NamedTuple

from hydrokit.submission.ipynb import NotebookCell
from hydrokit.submission.pictures import EMBEDDED, Pictures
from hydrokit.submission.statements import SOLVE_DEFINITION, is_python
from hydrokit.text import Text

BY_PLACE = Text(
    "Text for {} was found by its place in the notebook.",
    "Часть ответа на вопрос задачи {} написана вне его ячейки и найдена по месту в блокноте.",
)
PRESUMED = Text(
    "Text from elsewhere in the notebook seems to answer {}, and is shown with it.",
    "Текст из другого места блокнота, по-видимому, относится к задаче {} и показан вместе с ней.",
)
ELSEWHERE = Text(
    "There is text outside the written answers; it is shown after the problems.",
    "В блокноте есть текст вне ответов на вопросы; он показан после задач.",
)

_PREFIX = "written_"
# Jupyter's own ids have no underscore, so such a cell is from another copy of the chapter.
_OURS = re.compile(r"(?!written_)[a-z]+_\w+")


class Words(NamedTuple):
    """Markdown, with its pictures in it."""

    answers: dict[str, str]  # for each written cell of the release; "" if it is untouched
    other: list[str]


def written_id(cell: NotebookCell) -> str | None:
    return next((name for name in cell.ids if name.startswith(_PREFIX)), None)


class Layout:
    """The released cells, and the marks by which each is found again."""

    def __init__(self, cells: list[NotebookCell]) -> None:
        self.cells = cells
        self.written = list(filter(None, map(written_id, cells)))
        self.counts = Counter(mark for cell in cells for mark in _landmarks(cell))
        marks = ((mark, place) for place, cell in enumerate(cells) for mark in _landmarks(cell))
        self.places = {mark: place for mark, place in marks if self.counts[mark] == 1}
        problems = (n for n, cell in enumerate(cells) if SOLVE_DEFINITION.search(cell.source))
        self.last_problem = max(problems, default=0)


def own_words(
    cells: list[NotebookCell], layout: Layout, pictures: Pictures, remarks: list[Text]
) -> Words:
    texts: dict[str, list[str]] = {name: [] for name in layout.written}
    strays: list[tuple[str, bool]] = []  # each with whether it follows the problems
    for place, cell, text in _added(cells, layout, pictures):
        name = written_id(cell) if written_id(cell) in texts else _answer_at(place, layout.cells)
        if name is None:
            strays.append((text, place >= layout.last_problem))
            continue
        texts[name].append(text)
        if name != written_id(cell):
            remarks.append(BY_PLACE.format(_problem(name)))
    unanswered, other = [name for name in texts if not texts[name]], []
    for text, is_at_end in strays:
        names = [name for name in texts if _mentions(text, name)]
        if not names and is_at_end:
            names = list(texts) if len(texts) == 1 else unanswered
        for name in names:
            texts[name].append(text)
            remarks.append(PRESUMED.format(_problem(name)))
        other += [] if names else [text]
    if other and texts:
        remarks.append(ELSEWHERE)
    return Words({name: "\n\n".join(dict.fromkeys(found)) for name, found in texts.items()}, other)


def _added(
    cells: list[NotebookCell], layout: Layout, pictures: Pictures
) -> Iterator[tuple[int, NotebookCell, str]]:
    """What the student wrote in each cell, with the released cell that it is or that it follows."""
    released, counts, places = layout.cells, layout.counts, layout.places
    place = 0
    for cell in cells:
        words = _words(cell)
        known = [places[mark] for mark in _landmarks(cell) if mark in places]
        following = released[min(place + 1, len(released) - 1)]
        if not known and not following.is_code and _words(following) in words:
            known = [released.index(following)]  # it has lost its label, and been typed in
        place = known[0] if known else place
        given = released[place]
        if not words or words in counts or (known and given.is_code and not written_id(given)):
            continue
        if written_id(cell):
            text = cell.source if known else ""
        elif known:
            text = _without(given.source, cell.source)
        elif any(map(_OURS.fullmatch, cell.ids)) or SOLVE_DEFINITION.search(cell.source):
            continue
        elif not cell.is_code:
            text = "" if _is_split_off(words, given) else cell.source
        elif written_id(given) or written_id(following):
            yield from ((place, cell, drawn) for drawn in pictures.drawn_by(cell))
            text = _prose(cell.source)
        else:
            continue
        if text.strip():
            yield place, cell, pictures.put_into(text.strip(), cell)


def _without(given: str, edited: str) -> str:
    """What was typed into one of our cells.

    >>> _without("Why is it so?", "Why is it so?\\nThe pipe is long.")
    'The pipe is long.'
    """
    old, spans = given.split(), list(re.finditer(r"\S+", edited))
    if given.strip() in edited:
        return edited.replace(given.strip(), "", 1).strip()
    new = [span[0] for span in spans]
    start = len(commonprefix([old, new]))
    end = len(new) - len(commonprefix([old[start:][::-1], new[start:][::-1]]))
    return edited[spans[start].start() : spans[end - 1].end()] if start < end else ""


def _is_split_off(words: str, given: NotebookCell) -> bool:
    return len(words) > 40 and words in _words(given)


def _prose(source: str) -> str:
    """A new cell is a code cell, so words are typed there as they are, or as a comment."""
    lines = [line.strip() for line in source.strip().splitlines()]
    if all(line.startswith("#") for line in filter(None, lines)):
        return "\n".join(line.lstrip("# ") for line in lines)
    if quoted := re.fullmatch(r"""(?:print\()?("{3}|'{3}|"|')([^"']*)\1\)?""", source.strip()):
        return quoted[2]
    return "" if is_python(source) else source


def _answer_at(place: int, released: list[NotebookCell]) -> str | None:
    """The written cell at this place, or the one that follows it in the same problem."""
    for cell in released[place:]:
        if written_id(cell):
            return written_id(cell)
        if cell is not released[place] and SOLVE_DEFINITION.search(cell.source):
            break
    return None


def _problem(name: str) -> str:
    return name.removeprefix(_PREFIX).replace("_", ".")


def _mentions(text: str, name: str) -> bool:
    number = re.escape(_problem(name))
    return bool(re.search(rf"(?<![\w.]){number}(?!\.?\d)", EMBEDDED.sub("", text)))


def _landmarks(cell: NotebookCell) -> list[str]:
    return list(dict.fromkeys([*cell.ids, *_marks_in(cell.source)]))


def _words(cell: NotebookCell) -> str:
    return _marks_in(cell.source)[0]


@lru_cache(maxsize=1024)  # the lesson's cells are the same in every submission
def _marks_in(source: str) -> tuple[str, ...]:
    return " ".join(source.split()), *SOLVE_DEFINITION.findall(source)
