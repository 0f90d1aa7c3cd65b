"""Students who are named by the surname alone."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from functools import lru_cache

from grader.classroom import Student
from grader.roster.people import PATRONYMIC

_LATIN = str.maketrans(
    dict(zip("абвгдезийклмнопрстуфхцыэ", "abvgdeziiklmnoprstufhcie", strict=True))
    | {"ж": "zh", "ч": "ch", "ш": "sh", "щ": "sh", "ю": "iu", "я": "ia", "ъ": "", "ь": ""}
    | {"y": "i", "j": "i", "x": "ks", "w": "v"}
)
_SPELLINGS = {"shch": "sh", "sch": "sh", "kh": "h", "ts": "c", "tz": "c", "ie": "e", "io": "e"}
# Beside a surname, one of these tells of a namesake who is not in the class.
_GIVEN_NAMES = """
    александр алексей анатолий андрей антон артем борис вадим валерий василий виктор виталий
    владимир владислав вячеслав георгий глеб григорий даниил денис дмитрий евгений егор иван игорь
    илья кирилл константин максим матвей михаил никита николай олег павел петр роман руслан семен
    сергей станислав степан тимофей тимур федор юрий ярослав александра алина анастасия анна
    валерия варвара вера вероника виктория дарья диана евгения екатерина елена елизавета ирина
    кристина ксения марина мария надежда наталья ольга полина светлана софья татьяна юлия
    anne david emily emma james jane john mary michael paul peter robert sarah thomas
"""
# Surnames that are also words of any file's name.
_ORDINARY = "final work home lab new old copy test draft best last late page book pump head water"


def words(text: str) -> list[str]:
    """Lower-case words without accents, so that ё is е and é is e; but й is not и."""
    letters = unicodedata.normalize("NFKD", text.casefold()).replace("и\u0306", "й")
    return re.findall(r"[^\W_]+", "".join(c for c in letters if not unicodedata.combining(c)))


@lru_cache(maxsize=4096)
def _sound(word: str) -> str:
    """The same for a Russian word and its usual spellings in Latin letters.

    >>> {_sound(word) for word in ("образцова", "obraztsova", "obrazcova")}
    {'obrazcova'}
    """
    latin = re.sub("|".join(_SPELLINGS), lambda found: _SPELLINGS[found[0]], word.translate(_LATIN))
    return re.sub("i+", "i", latin)


class Surnames:
    def __init__(self, students: Iterable[Student]) -> None:
        self._spelt: dict[str, set[str]] = defaultdict(set)
        self._sounded: dict[str, set[str]] = defaultdict(set)
        self._given: dict[str, list[str]] = {}
        self._whole: dict[str, list[str]] = {}
        for student in students:
            last = self._whole[student.id] = words(student.last_name)
            self._given[student.id] = words(student.first_name)
            for word in {"".join(last), *(word for word in last if len(word) > 3)}:
                self._spelt[word].add(student.id)
                self._sounded[_sound(word)].add(student.id)
        known = (word for given in self._given.values() for word in given[:1] if len(word) > 2)
        self._first_names = {_sound(word) for word in (*_GIVEN_NAMES.split(), *known)}

    def in_name(self, stem: str) -> set[str]:
        """All who bear a surname in it, but for those whose other names it contradicts."""
        spaced = re.sub(r"(?<=[a-zа-яё])(?=[A-ZА-ЯЁ])|\d+", " ", stem)
        typed = re.findall(r"[^\W_]+", unicodedata.normalize("NFC", spaced))
        written = ["".join(words(word)) for word in typed]
        found = set()
        for place, word in enumerate(written):
            if len(written) > 1 and (len(word) < 3 or word in _ORDINARY.split()):
                continue
            initials = _initials(typed[place + 1 : place + 3]) or _initials(typed[:place][-2:])
            found |= {one for one in self._bearers(word) if self._fits(one, written, initials)}
        return found

    def typed(self, name: str) -> set[str]:
        """Unlike a file's name, it holds nothing else but their other names or initials."""
        bare = re.sub(r"\(.*?\)", " ", name)
        spelt_out = re.sub(r"\b([A-ZА-ЯЁ])([A-ZА-ЯЁ])\b", r"\1 \2", bare)
        written = [_sound(word) for word in words(spelt_out) if not word.isdigit()]
        return {one for one in self.in_name(bare) if self._accounts_for(one, written)}

    def _accounts_for(self, student_id: str, written: list[str]) -> bool:
        last, given = self._whole[student_id], [_sound(word) for word in self._given[student_id]]
        surname = {_sound(word) for word in (*last, "".join(last))}
        rest = (word for word in written if word not in surname)
        return all(
            word in given or name.startswith(word) or name == word[:1]
            for word, name in zip(rest, given, strict=False)
        )

    def _bearers(self, word: str) -> set[str]:
        if word in self._spelt or len(word) < 4:
            return self._spelt.get(word, set())
        alike = self._sounded.get(_sound(word), ())
        return {one for one in alike if "".join(self._whole[one]).isascii() != word.isascii()}

    def _fits(self, student_id: str, written: list[str], initials: str) -> bool:
        given = self._given[student_id]
        pairs = zip(initials, given, strict=False)
        if any(_sound(letter)[:1] != _sound(name)[:1] for letter, name in pairs):
            return False
        own = {_sound(word) for word in (*given, *self._whole[student_id])}
        for word in written:
            place = (
                1 if PATRONYMIC.fullmatch(word) else 0 if _sound(word) in self._first_names else 9
            )
            is_another = place < len(given) and _sound(word) not in own
            # The roster may have only an initial; and a team-mate's surname is no patronymic.
            if is_another and not word.startswith(given[place]) and word not in self._spelt:
                return False
        return True


def _initials(typed: list[str]) -> str:
    """
    >>> _initials(["И", "П"]), _initials(["ИП", "глава"]), _initials(["ДЗ"]), _initials(["v"])
    ('ип', '', '', '')
    """
    letters = re.match(r"(?:[A-ZА-ЯЁ] )*", " ".join([*typed, ""]))
    return "".join(words(letters[0])) if letters else ""
