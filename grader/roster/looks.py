"""What a cell of a class list looks like: a name, an id, a group, an office's wording."""

import re
from collections.abc import Callable, Collection

from grader.roster.ids import safe_id

PATRONYMIC = re.compile(r".{2,}(вич|вна|ична)|ильич", re.IGNORECASE)
PARTICLES = {"van", "von", "de", "der", "den", "del", "della", "di", "da", "la", "le", "al", "bin"}
INITIALS = re.compile(r"([^\W\d_]\.-?)+[^\W\d_]?|[^\W\d_]")
EMAIL = re.compile(r"[^\s@]+@[^\s@]+\.\w+")
ORDINAL = re.compile(r"\d{1,4}([.)]|[.,]0+)?")

_SMALL_WORDS = PARTICLES | {"оглы", "кызы", "угли", "уулу", "улы", "кизи", "ибн", "аль", "фон"}
_PLACEHOLDER = re.compile(r"[-–—_?: ]*|n/a|нет|б/н|нет данных|отсутствует|null", re.IGNORECASE)
_OFFICE = re.compile(
    r"\b(декан(ат)?а?|директора?|заместитель|начальник|заведующ\w+|методист|секретарь|инспектор"
    r"|специалист|диспетчер|преподаватель|экзаменатор|куратор|тьютор|староста|руководитель"
    r"|исполнитель|ответственн\w+|(состав|провер|подготов)ила?|подпись|утверждаю|согласовано|дата"
    r"|итого|всего|список|списки|ведомость|студент(ы|ов)|обучающи[ехй]ся|(под)?групп[аы]|курс"
    r"|семестр|факультета?|кафедр[аы]|университет|институт|направление|специальность|дисциплина"
    r"|обучени[ея]|форма|основа|отделение|бюджет\w*|примечание|страница|отчисленные"
    r"|total|signature|signed|approved|prepared|printed|registrar|instructor|lecturer|list|roster"
    r"|students|group|section|semester|faculty|department|university|course|points possible)\b"
    r"|\b(зам|зав|исп|стр|тел|м\. ?п)\.|\bdean(:| of\b|$)|___|^# |:$",
    re.IGNORECASE,
)
# Of the office's words, those that people are called too; and words that make a title of them.
_ALSO_NAMES = {
    *("dean", "list", "course", "roster", "total", "section", "registrar"),
    *("декан", "староста", "куратор", "директор", "инспектор", "секретарь", "курс", "дата"),
    *("форма", "основа"),
}
_OF_TITLES = re.compile(
    r"\b(class|student|names?|attendance|waiting|full|final|grand|the|of|associate|assistant|vice"
    r"|deputy|acting|first|second|перв[ыа][йя]|второй|третий|четв[её]ртый|(за)?очная)\b",
    re.IGNORECASE,
)
DATE = re.compile(r"\d\d?[./]\d\d?[./](\d\d){1,2}|\d{4}-\d\d-\d\d.*")
_PHONE = re.compile(r"\+.*|[78][ (-]*\d{3}[ )-]*\d{3}[ -]?\d\d[ -]?\d\d")
# ГМ-31, ГМб-21-1, 21-ГМ, Б21-502, 3ГМ1, ME-2A
_CODE = (
    r"(?:\d{1,4}-?)?[A-ZА-ЯЁ][A-Za-zА-яЁё]{0,5}(?:\([а-я]\))?(?: ?[-–] ?)?\d{1,4}[^\W_]{0,3}"
    r"(?:[-–/.][^\W_]{1,5}){0,3}|\d{1,4}-?[A-ZА-ЯЁ]{2,5}|[А-ЯЁ]{2,5}(?: |-[а-яА-Я]{1,3}-)\d\d[\d-]*"
)
_GROUP_WORD = r"(?<!\w)(?i:групп[аы]|гр\.|group|section)"
_AFTER_WORD = re.compile(
    rf"{_GROUP_WORD}[ :№#«\"_]*((?:{_CODE})(?!\w)|[\w/.-]*\d[\w/-]*|[A-ZА-Я](?!\w))"
)
_BEFORE_WORD = re.compile(rf"(?<!\S)({_CODE}|\d+)(?:-?а?я)? (?i:группа|group)\b")
_TOTAL = re.compile(r"(итого|всего|total)\b", re.IGNORECASE)


def most(cells: Collection[str], fit: Callable[[str], object]) -> bool:
    return 2 * sum(bool(fit(cell)) for cell in cells) > len(cells)


def has_digit(text: str) -> bool:
    return any(map(str.isdigit, text))


def is_placeholder(cell: str) -> bool:
    return bool(_PLACEHOLDER.fullmatch(cell))


def is_office_wording(text: str) -> bool:
    """A title, a total or a signature."""
    return bool(_OFFICE.search(text))


def bare_name(cell: str) -> str:
    """A name without its number in the list and without remarks.

    >>> bare_name("12. Образцова (Макетова) Анна, староста*")
    'Образцова Анна'
    """
    name = re.sub(r"^\d{1,3}[.)]? *(?=[^\W\d]{2})|\([^()]*\)|\*+$", " ", cell)
    name = re.sub(r"(,| [-–—]) *(староста|профорг|отчислен|переведен|академ).*", "", name)
    name = re.sub(r"(?<=[а-яё]{2})(?=[А-ЯЁ]\.)|(?<=[А-ЯЁ]\.)(?=[А-ЯЁ][а-яё])", " ", name)
    return " ".join(name.split()).rstrip(",;")


def is_name_word(word: str) -> bool:
    letters = re.fullmatch(r"[^\W\d_]+([-'’`.]+[^\W\d_]+)*\.?", word)
    return bool(letters) and (not word.islower() or word in _SMALL_WORDS)


def is_name(cell: str) -> bool:
    """Two to six words as a person's name is written."""
    name = bare_name(cell)
    words = name.replace(",", " ").split()
    if not 1 < len(words) < 7 or is_office_wording(name) or all(map(INITIALS.fullmatch, words)):
        return False
    return all(map(is_name_word, words)) or (len(words) == 3 and has_patronymic(name))


def may_be_name(cell: str) -> bool:
    """Where names are expected: also one of a single word, or with an office's word in it.

    >>> [may_be_name(cell) for cell in ("Ann List", "Wayan", "Class List", "Dean", "Dean: A. Li")]
    [True, True, False, False, False]
    """
    words = bare_name(cell).replace(",", " ").split()
    own = " ".join(word for word in words if word.casefold() not in _ALSO_NAMES)
    is_title = not own or is_office_wording(own) or _OF_TITLES.search(own) or group_in(cell)
    is_lone_letter = len(words) == 1 and has_initials(own)
    is_written_so = len(words) < 7 and all(map(is_name_word, words)) and not is_lone_letter
    return is_name(cell) or (is_written_so and not is_title)


def is_russian(text: str) -> bool:
    return bool(re.search("[А-я]", text))


def has_patronymic(name: str) -> bool:
    return any(map(PATRONYMIC.fullmatch, name.split()))


def has_initials(name: str) -> bool:
    return any(map(INITIALS.fullmatch, name.split()))


def is_id(cell: str) -> bool:
    """For a column that no title explains: a record book's number, not a mark, date or phone."""
    if DATE.fullmatch(cell) or _PHONE.fullmatch(cell):
        return False
    if re.fullmatch(r"\d+[.,]\d+", cell := safe_id(cell)):
        return False
    small = re.fullmatch(r"[1-9]\d{0,2}|\d\d?", cell)
    return not small and bool(re.fullmatch(r"(№ ?)?(?=.*\d)\w[\w/.-]{2,23}", cell))


def shape(key: str) -> str:
    """What the ids of one office have in common.

    >>> shape("2021/345"), shape("s017")
    ('9-9', 'a9')
    """
    return re.sub(r"[\W_]+", "-", re.sub(r"\d+", "9", re.sub(r"[^\W\d_]+", "a", key)))


def is_group_code(cell: str) -> bool:
    return bool(re.fullmatch(_CODE, cell)) and not re.match(r"(?i)лист|sheet|табл|table|page", cell)


def may_be_group_code(cell: str) -> bool:
    """For a cell that stands alone between students, where little else could stand."""
    is_number = re.fullmatch(r"\d{1,3}[.)]?", cell) or DATE.fullmatch(cell)
    return not is_number and bool(re.fullmatch(r"(?=.*\d\d)\w[\w/.()-]{2,23}", cell))


def group_in(text: str) -> str:
    """The one study group that a title, a caption or a sheet's name gives.

    >>> group_in("Список студентов группы № 3101"), group_in("ГМ-32 (25 чел.)"), group_in("2 курс")
    ('3101', 'ГМ-32', '')
    """
    if _TOTAL.match(text):
        return ""
    named = _AFTER_WORD.findall(text) or _BEFORE_WORD.findall(text)
    if not named and is_group_code(lead := re.split(r" \(|[,:;]", text)[0]):
        named = [lead]
    named = named or re.findall(r"(?<![\w-])[А-ЯЁ]{2,5}[а-я]{0,2}-\d\d[\w-]*", text)
    return tidy_group(named[0]) if len(set(named)) == 1 else ""


def tidy_group(cell: str) -> str:
    without_word = re.sub(r"^(?i:группа |гр\.)[ :№]*(?=.)", "", cell)
    return re.sub(r" ?[-–—] ?", "-", without_word)
