"""The two calls that a student makes: look at the sheet, and write out the note."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from hydrokit.documents import FILE_NAMES, writing
from hydrokit.documents.conclusion import saved_conclusion
from hydrokit.documents.title_page import Author, TitlePage
from hydrokit.pipeline.note import Note, entry_for, page_of
from hydrokit.pipeline.sections import TITLES, Work
from hydrokit.pipeline.sheet import sheet_svg
from hydrokit.selfcheck.curve_picture import image_tag
from hydrokit.selfcheck.session import session
from hydrokit.text import Text, language

BORROWED = Text(
    "Your code for {} could not be written out as a formula, so the note has the manual's "
    "formula there, with your numbers. {}",
    "Ваш код для {} не удалось записать формулой, поэтому в записке там стоит формула из "
    "методических указаний с вашими числами. {}",
)


def show_sheet(values: Mapping[str, Any], paper: str = "A4") -> None:
    """Show the sheet for these givens and results in the notebook. No file is written."""
    from IPython.display import display

    title = str(TITLES[Work(values).task])
    tag = image_tag(sheet_svg(values, paper=paper), title)
    display({"text/html": tag, "text/plain": title}, raw=True)


def write_note(
    values: Mapping[str, Any],
    student: str,
    group: str = "",
    *,
    paper: str = "A3",
    conclusion: str | None = None,
    folder: str | Path = ".",
    **title_page: str,
) -> None:
    """Write the note as a PDF, and the sheet as a PDF and an SVG. Without a name, write nothing.

    The conclusion is read from its cell in the saved notebook, unless one is given here.
    `university`, `department`, `supervisor`, `city` and `year` replace those of the handout.
    """
    if not writing.may_write(student):
        return
    page, task = TitlePage.handed_out(**title_page), Work(values).task
    todays = entry_for(task)
    entry = next((e for e in session.sheet.entries if e.id == todays.id), todays)
    if conclusion is None:
        conclusion = saved_conclusion(entry.id)
    # Without the assignment's file of variants, `results` falls back on the practice numbers.
    is_practice = all(values.get(name) == value for name, value in entry.practice.items())
    author = Author(str(student), str(group), 0 if is_practice else session.variant or None)
    note = Note(values, language(), entry, writing.checked_workings(entry, values))
    whole, svg = note.pdf(conclusion, author, page, paper)
    writing.write_file(Path(folder, FILE_NAMES[entry.id]), whole)
    writing.write_file(Path(folder, f"pipeline-{task}-sheet.pdf"), page_of(svg, paper))
    writing.write_file(Path(folder, f"pipeline-{task}-sheet.svg"), svg.encode())
    writing.tell_of_gaps(entry, note.known)
    if note.borrowed:
        print(BORROWED.format(", ".join(note.borrowed), writing.HOW_TO_BE_SHOWN))
