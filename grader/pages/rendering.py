"""Templates, with escaping on."""

from functools import cache
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined

from grader.building.typesetting import inline, markdown
from grader.grading.words import words_html
from hydrokit.text import Text, format_number


@cache
def environment(lang: str) -> Environment:
    def printable(value: Any) -> Any:
        if isinstance(value, Text):
            return value.get(lang)
        return format_number(value, lang) if isinstance(value, float) else value

    made = Environment(
        loader=PackageLoader("grader.pages"),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=printable,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    made.filters.update(markdown=markdown, inline=inline, words=words_html)
    made.globals.update(lang=lang, say=lambda en, ru: Text(en, ru).get(lang))
    return made


def render(template: str, lang: str, **values: Any) -> bytes:
    """In a template, `say(english, russian)` picks the page's language."""
    return environment(lang).get_template(template).render(values).encode(errors="replace")
