"""What a title page says of the university and of the student."""

import json
from collections.abc import Mapping
from datetime import date
from pathlib import Path
from typing import NamedTuple

from hydrokit.text import Text

IN_HANDOUT = "hydrokit/documents/title_page.json"
LONGEST_FIELD = 300  # so that the title stays on one page
PRACTICE = Text("Practice numbers", "Тренировочные данные")
VARIANT = Text("Variant {}", "Вариант {}")


class TitlePage(NamedTuple):
    """Set once for a class. With no `year`, a document has that of the day it is made."""

    university: str = ""
    department: str = ""
    supervisor: str = ""
    city: str = ""
    year: str = ""

    @property
    def dated(self) -> str:
        return str(self.year or date.today().year)

    def dumps(self) -> str:
        return json.dumps(self._asdict(), ensure_ascii=False, indent=1) + "\n"

    @classmethod
    def from_json(cls, fields: Mapping[str, object]) -> "TitlePage":
        return cls(*(str(fields[name]) for name in cls._fields))

    @classmethod
    def handed_out(cls, **changes: object) -> "TitlePage":
        """The one that came with the handout, if any; `changes` are a student's own fields."""
        if unknown := changes.keys() - set(cls._fields):
            raise TypeError(f"a title page has {', '.join(cls._fields)}; got {min(unknown)}")
        try:
            page = cls.from_json(json.loads((Path(__file__).parents[2] / IN_HANDOUT).read_bytes()))
        except (OSError, ValueError, KeyError, TypeError):
            page = cls()
        return page._replace(**{name: str(value) for name, value in changes.items()})


class Author(NamedTuple):
    name: str = ""
    group: str = ""
    variant: int | None = None  # 0 for the practice numbers

    def variant_name(self, lang: str) -> str:
        if self.variant is None:
            return ""
        return (VARIANT.format(self.variant) if self.variant else PRACTICE).get(lang)
