"""The desk's templates. Everything that is put in one is escaped."""

from datetime import UTC, datetime
from functools import cache
from typing import Any

from jinja2 import ChoiceLoader, Environment, PackageLoader

from grader.classroom import Classroom
from grader.desk import uploads
from grader.desk.wording import in_words, message
from grader.pages.rendering import environment
from grader.speech import language, say
from grader.typed import spelt
from hydrokit.documents import FILE_NAMES


def points(value: float | None) -> str:
    """As they are typed: no digit groups, and no more than three decimals."""
    return "" if value is None else spelt(value)


def moment(time: datetime | str, classroom: Classroom) -> str:
    """A time with no zone is in UTC, as in the gradebook."""
    time = datetime.fromisoformat(time[:19]) if isinstance(time, str) else time
    local = classroom.local(time if time.tzinfo else time.replace(tzinfo=UTC))
    return local.strftime(say("%Y-%m-%d %H:%M", "%d.%m.%Y %H:%M"))


@cache
def _environment(lang: str) -> Environment:
    loaders = [PackageLoader("grader.desk"), PackageLoader("grader.pages")]
    ours = environment(lang).overlay(loader=ChoiceLoader(loaders), cache_size=100)
    ours.filters = {
        **ours.filters,
        "points": points,
        "moment": moment,
        "message": message,
        "in_words": in_words,
    }
    ours.globals = {**ours.globals, "uploads": uploads, "documented": FILE_NAMES}
    return ours


def compile_templates(lang: str) -> None:
    for name in PackageLoader("grader.desk").list_templates():
        _environment(lang).get_template(name)


def render(template: str, /, **values: Any) -> bytes:
    return _environment(language()).get_template(template).render(values).encode(errors="replace")
