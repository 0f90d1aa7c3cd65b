"""What the title of a column in a class list says that it holds."""

import re
from enum import StrEnum
from functools import lru_cache

from grader.errors import WrongCall
from grader.speech import say
from hydrokit.spreadsheets import heading


class Role(StrEnum):
    ID = "id"
    NAME = "name"
    LAST_NAME = "last_name"
    FIRST_NAME = "first_name"
    PATRONYMIC = "patronymic"
    GROUP = "group"
    EMAIL = "email"
    LOGIN = "login"
    VARIANT = "variant"
    CANVAS_ID = "canvas_id"
    NUMBER = "number"
    IGNORE = "ignore"

    @property
    def label(self) -> str:
        return say(*_LABELS[self])


_LABELS = {
    Role.ID: ("id", "код"),
    Role.NAME: ("whole name", "ФИО"),
    Role.LAST_NAME: ("last name", "фамилия"),
    Role.FIRST_NAME: ("first name", "имя"),
    Role.PATRONYMIC: ("patronymic", "отчество"),
    Role.GROUP: ("group", "группа"),
    Role.EMAIL: ("e-mail", "почта"),
    Role.LOGIN: ("login", "логин"),
    Role.VARIANT: ("variant", "вариант"),
    Role.CANVAS_ID: ("Canvas id", "номер в Canvas"),
    Role.NUMBER: ("running number", "номер по порядку"),
    Role.IGNORE: ("not used", "пропустить"),
}
NAMES = (Role.NAME, Role.LAST_NAME, Role.FIRST_NAME, Role.PATRONYMIC)
KEYS = (Role.ID, Role.EMAIL, Role.LOGIN, Role.CANVAS_ID)
IDENTIFYING = {*KEYS, *NAMES} - {Role.PATRONYMIC}

# The patterns below meet titles as `heading` spells them.
_STUDENT = (
    r"(студент|курсант|магистрант|аспирант)(а|ов|ы)?(ка|ки)?|(обу|у)ча[ющ]+\w{1,3}ся"
    r"|слушател(ь|я|ей|и)|students?"
)
_FILLER = re.compile(rf"{_STUDENT}|полностью|приналичии|еслиесть|required|optional")
_SOMEONE_ELSE = re.compile(
    r"преподават|руководит|куратор|родител|старост|декан|экзаменатор|наставник|представител|матер"
    r"|отца|контакт\w*лицо|teacher|instructor|tutor|advis[eo]r|supervisor|parent|guardian"
)
_NO = r"(номер|ном|no?|nr|num|number)"
# Of two columns with one role, the one whose pattern comes first wins.
_TITLES = [
    (role, re.compile(pattern))
    for role, pattern in (
        (Role.ID, r"sisuserid"),
        (Role.ID, r"id|ид"),
        (Role.ID, rf"id{_NO}|(student|matric\w*|registration|roll|enrol+ment){_NO}|userid"),
        (Role.ID, r"(индивидуальный|идентификационный)номер|(код|номер)(студента|обучающегося)"),
        (Role.ID, r"\w{0,12}(зач\w*кн|зачетк|recordbook|gradebook)\w*"),
        (Role.ID, rf"{_NO}?зк{_NO}?|{_NO}зач\w*|{_NO}книжки"),
        (Role.ID, rf"\w{{0,12}}(студ\w*бил|studentcard)\w*|{_NO}(студенческого|билета|сб)"),
        (Role.ID, rf"(таб|личн|рег|учетн)\w*{_NO}|{_NO}?личн\w*дел[оа]|(личный|учебный)?шифр"),
        (Role.ID, r"identifier|идентификатор|(личный)?код"),
        (Role.LOGIN, r"login|username|(sis)?loginid|netid|логин\w*|имяпользователя"),
        (Role.EMAIL, r"[eе]?mail(address)?|(адрес)?(эл\w*)?почт[аы]|эл\w*адрес|[еи]м[еэ]йл"),
        (Role.EMAIL, r"\w*([eе]mail|почта)(address|адрес)?"),
        (Role.LAST_NAME, r"(last|family)name|surname|last|фамилия"),
        (Role.FIRST_NAME, r"(first|given|fore)names?|first|имя(и?отчество)?|инициалы|ио|initials"),
        (Role.PATRONYMIC, r"patronymic|отчество"),
        (Role.NAME, r"(?P<surname_first>фио\w*|фамили[яи]и?(им[яе]|ио|инициалы)\w*|sortablename)"),
        (Role.NAME, r"(?P<surname_first>(last|sur)name(and)?(first|given)?names?)"),
        (Role.NAME, r"(full)?name(of)?|полное(имя\w*|фио)|имя(отчество)?и?фамилия"),
        (Role.NAME, rf"{_STUDENT}|физ\w*лицо"),
        (Role.GROUP, rf"({_NO}|шифр|код|на\w+ние)?((уч|акад)\w*)?(групп[аы]|гр){_NO}?"),
        (Role.GROUP, rf"(study|academic)?group(name|code|{_NO})?|groups|section"),
        (Role.VARIANT, rf"variant{_NO}?|{_NO}?вар(ианта?)?(задания|{_NO})?"),
        (Role.NUMBER, rf"{_NO}|{_NO}?(пп|попорядку)|порядковыйномер"),
    )
]  # fmt: skip
# Numbers and names that are known to be no student's id or name.
_OTHER_MATTER = re.compile(
    r"тел|моб|дата|год|рожд|паспорт|снилс|инн|приказ|договор|балл|оценк|рейтинг|сумма|стипенд|комнат"
    r"|адрес|город|направлен|специальн|профил|факульт|кафедр|тема|примеч|подпис|статус|форма|основа"
    r"|phone|mobile|date|birth|year|score|grade|mark|total|point|room|address|city|major|program"
    r"|department|note|comment|status|role|password|парол"
)


def role_named(word: str) -> Role:
    """A role as typed after `--column B=`, in either language."""
    for role, labels in _LABELS.items():
        if heading(word) in map(heading, (role.value, *labels)):
            return role
    choices = ", ".join(Role)
    raise WrongCall(
        say(
            f"A column cannot hold {word!r}; choose from {choices}.",
            f"У столбца нет роли {word!r}; выберите одну из: {choices}.",
        )
    )


@lru_cache(maxsize=4096)
def _match(title: str) -> tuple[int, Role, re.Match[str]] | None:
    if len(title) > 120 or _SOMEONE_ELSE.search(heading(title)):
        return None
    # "ФИО (полностью)" and "Фамилия / Surname" are tried whole, and then piece by piece.
    for piece in (title, *re.split(r"\(.*\)| / |\n", title)[:1]):
        for spelling in (heading(piece), _FILLER.sub("", heading(piece))):
            for rank, (role, pattern) in enumerate(_TITLES):
                if found := pattern.fullmatch(spelling):
                    return rank, role, found
    return None


def title_role(title: str) -> Role | None:
    """
    >>> title_role("№ зач. книжки").value, title_role("ФИО куратора")
    ('id', None)
    """
    found = _match(title)
    return found[1] if found else None


def puts_surname_first(title: str) -> bool:
    found = _match(title)
    return bool(found and found[2].lastgroup == "surname_first")


def is_about_someone_else(title: str) -> bool:
    return bool(_SOMEONE_ELSE.search(heading(title)))


def is_other_matter(title: str) -> bool:
    """Whether the title rules out a guess from the column's contents."""
    return is_about_someone_else(title) or bool(_OTHER_MATTER.search(heading(title)))


def find_columns(header: list[str]) -> dict[Role, int]:
    """The position of each column whose title we know."""
    ranked = sorted((found[:2], n) for n, title in enumerate(header) if (found := _match(title)))
    columns: dict[Role, int] = {}
    for (_, role), position in ranked:
        columns.setdefault(role, position)
    titles = [heading(cell) for cell in header]
    if "id" in titles and (
        {"sisuserid", "sisloginid"} & set(titles) or titles[:3] == ["student", "id", "section"]
    ):
        columns[Role.CANVAS_ID] = titles.index("id")
        if columns[Role.ID] == columns[Role.CANVAS_ID]:
            del columns[Role.ID]
    if Role.LAST_NAME in columns and Role.FIRST_NAME not in columns and "name" in titles:
        columns[Role.FIRST_NAME] = titles.index("name")
    if {Role.LAST_NAME, Role.FIRST_NAME} <= columns.keys():
        columns.pop(Role.NAME, None)
    if Role.FIRST_NAME in columns and not {Role.LAST_NAME, Role.NAME} & columns.keys():
        columns[Role.NAME] = columns.pop(Role.FIRST_NAME)
    return columns
