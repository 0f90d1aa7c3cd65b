"""Setting the class's title page, in the handouts that are already made too."""

import io
import re
import zipfile
from pathlib import Path
from typing import NamedTuple

from grader.classroom import Classroom
from grader.classroom.title_page import save_title_page, title_page
from grader.errors import WrongCall
from grader.files import damaged, write_atomically
from grader.speech import say
from hydrokit.documents.title_page import IN_HANDOUT, LONGEST_FIELD, TitlePage


class TitleSet(NamedTuple):
    page: TitlePage
    handouts: list[Path]  # that have changed; students who have the old zip need the new one


def set_title_page(classroom: Classroom, **fields: str | None) -> TitleSet:
    """The fields are `TitlePage`'s. One that is None stays as it is, and "" clears it."""
    given = {name: value.strip() for name, value in fields.items() if value is not None}
    if given.get("year") and not re.fullmatch(r"\d{4}([–/-]\d{2,4})?", given["year"]):
        year = given["year"]
        raise WrongCall(
            say(f"Write the year as 2027, not {year!r}.", f"Год пишите как 2027, а не {year!r}.")
        )
    if long := [name for name, value in given.items() if len(value) > LONGEST_FIELD]:
        raise WrongCall(
            say(
                f"A title page has room for {LONGEST_FIELD} characters in {long[0]}.",
                f"На титульном листе в поле {long[0]} помещается {LONGEST_FIELD} знаков.",
            )
        )
    with classroom.change("title"):
        page = title_page(classroom)._replace(**given)
        if page == title_page(classroom):
            return TitleSet(page, [])
        zips = {path: _with_page(path, page) for path in classroom.root.glob("handouts/*.zip")}
        changed = {path: content for path, content in sorted(zips.items()) if content}
        save_title_page(classroom, page)
        for path, content in changed.items():
            write_atomically(path, content)
    return TitleSet(page, list(changed))


def _with_page(handout: Path, page: TitlePage) -> bytes | None:
    """All else stays as it was released. A handout that writes no title page has no such file."""
    try:
        with zipfile.ZipFile(handout) as old:
            if IN_HANDOUT not in old.namelist():
                return None
            with zipfile.ZipFile(content := io.BytesIO(), "w") as new:
                for entry in old.infolist():
                    is_page = entry.filename == IN_HANDOUT
                    new.writestr(entry, page.dumps() if is_page else old.read(entry))
    except zipfile.BadZipFile as error:
        raise damaged(handout, str(error)) from error
    return content.getvalue()
