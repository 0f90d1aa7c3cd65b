"""A statement that was written for a notebook, reworded for a page with no code and no lesson.

The rules go by phrases and not by problems, so they also serve the instructor's own problems and
assignments that were released long ago.
"""

import re
from collections.abc import Callable

from hydrokit.text import Text

_CALL = r"`[A-Za-z_][\w.]*(\([^`]*\))?`"
_PHRASES = {
    "en": [
        (rf",? or (by|call) {_CALL}", ""),
        (rf"from {_CALL} or (?=from )", ""),
        (r"(, as|:)? `\w+ = (\([^`]*\))`", r" \2"),
        (r" The check tries[^.]*\.| `\w+` is the \w+ from the step before\.", ""),
        (r"; the cell below[^.]*| At the end it will be drawn[^.]*\.", ""),
        (
            r" Your variant has another[^.]*so let the function[^.]*\.|, so let the function[^.]*",
            "",
        ),
        (r"The cell below the check draws the (\w+) of your variant", r"The \1 are below"),
        (r" in the \[tables\]\(tables\.ipynb\)(?=[,.])", ""),
        (r" Then save the notebook[^.]*\.", ""),
        (r"\bReturn\b", "Give"),
        (r"\breturn it\b", "give it"),
        (r"the lesson's", "the attached"),
        (r"zones of chapter 1", "attached table of zones"),
        (
            r"(are|is) (those of your variant|that of your variant|your variant's) there",
            r"\1 given",
        ),
        (r", as in your variant there,", ""),
        (r"as in your variant there", "as given"),
        (r"of your variant of problem", "of problem"),
    ],
    "ru": [
        (rf" или (функцией|вызовите) {_CALL}", ""),
        (rf"из {_CALL} или (?=из )", ""),
        (r"[,:]? `\w+ = (\([^`]*\))`", r" \1"),
        (r" (Проверка идёт на|Аргумент `)[^.]*\.", ""),
        (r"; ячейка под[^.]*| В конце оно будет начерчено[^.]*\.", ""),
        (r" В вашем варианте [^.]*другие, [^.]*сама функция\.|, поэтому [^.]*сама функция", ""),
        (r"вашего варианта строит ячейка под проверкой", "приведены ниже"),
        (r" Затем сохраните блокнот[^.]*\.", ""),
        (r"\bВерните\b", "Запишите"),
        (r"\bверните\b", "запишите"),
        (r"\bВозвращайте\b", "Записывайте"),
        (r"из (текста главы|главы 1)", "из приложения"),
        (r"в тексте главы", "в приложении"),
        (r"— (из вашего варианта|те же, что в вашем варианте) той задачи", "заданы"),
        (r"взята из вашего варианта той задачи", "задана"),
        (r"из вашего варианта задачи", "из задачи"),
    ],
}
# A sentence that still has one of these is about the notebook alone.
_NOTEBOOK = {
    "en": re.compile(
        r"\b(Python|(the|your) function(?! \$| of)|is a function of its own|the cell (below|above)"
        r"|the check,|attempt above|every argument|receives your|(In|The) (the )?practice numbers"
        r"|[Tt]he calls?|type the \w+ names|write rules)\b|`\w+\(.*\)` (gives|returns)"
    ),
    "ru": re.compile(
        r"\b(Python|в (вашей )?функции(?! \$| от)|[Вв]аша функция|отдельная функция"
        r"|ячейк. (под|над)|разобрана выше|все аргументы|ваши прежние результаты|[Вв] коде"
        r"|[Вв] тренировочных данных"
        r"|[Фф]ункция (берёт|возвращает)|вписать \w+ названия|написать правила)\b"
        r"|`\w+\(.*\)` (даёт|возвращает)"
    ),
}
_SENTENCE_END = re.compile(r"(?<=[.?!])\s+(?=[A-ZА-ЯЁ*`])")
_LINK = re.compile(r"(?<!!)\[([^\]]*)\]\([^)]*\.ipynb[^)]*\)")
_OTHER_PROBLEM = re.compile(r"\b(?:problem|задач[аеиу]|method of) ((?:[a-z]+\.)?\d+\.\d+)")
STANDS_ALONE = Text(
    "You do not need problem {}: all the data are here.",
    "Задача {} для решения не нужна: все данные приведены здесь.",
)


def reworded(markdown: str, lang: str, name: Callable[[str], str] = str) -> str:
    """`name` gives what to print for a piece of code, such as a given's name.

    >>> reworded("Return `H`, or call `head(Q)`. Let the function decide.", "en", "${}$".format)
    'Give $H$.'
    """
    text = markdown
    for pattern, replacement in _PHRASES[lang]:
        text = re.sub(pattern, replacement, text)
    lines = (
        " ".join(s for s in _SENTENCE_END.split(line) if not _NOTEBOOK[lang].search(s))
        for line in _LINK.sub(r"\1", text).split("\n")
    )
    text = re.sub(r"(?<!`)`([^`\n]+)`(?!`)", lambda code: name(code[1]), "\n".join(lines))
    return re.sub(r"\n{3,}", "\n\n", text).strip()


def standing_alone(markdown: str, lang: str) -> str:
    """With a word to the reader, if it names a problem that may not be on the page."""
    other = _OTHER_PROBLEM.search(markdown)
    if not other:
        return markdown
    first, gap, rest = markdown.partition("\n\n")
    return f"{first} {STANDS_ALONE.format(other[1]).get(lang)}{gap}{rest}"
