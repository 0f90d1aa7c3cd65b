"""A student's lab report, written beside the notebook."""

from collections.abc import Mapping
from pathlib import Path

from hydrokit.documents import FILE_NAMES, writing
from hydrokit.documents.conclusion import saved_conclusion
from hydrokit.documents.title_page import Author, TitlePage
from hydrokit.rig.handed_in import experiment
from hydrokit.rig.journal import Journal
from hydrokit.rig.lab_report import STANDARD, report_pdf, sample_row
from hydrokit.selfcheck.session import find_task, work_through
from hydrokit.text import Text, language

NO_EXPERIMENT = Text(
    "Your own journal has too few runs, so the report is on the standard journal, and says so.",
    "В вашем журнале слишком мало опытов, поэтому отчёт составлен по стандартному журналу, и в нём "
    "это указано.",
)
NO_FORMULAS = Text(
    "Your code for step {} could not be written out as formulas, so the sample calculation has "
    "only its results. {}",
    "Ваш код шага {} не удалось записать формулами, поэтому в примере расчёта стоят только его "
    "результаты. {}",
)


def write_report(
    journal: Journal,
    brought: Mapping[str, float],
    author: Author,
    page: TitlePage,
    conclusion: str | None,
    folder: Path,
) -> None:
    found = find_task(f"lab.{journal.lab[3:]}")
    if not (found and writing.may_write(author.name)):
        return
    (sheet, entry, _), variant = found, author.variant or 0
    if not (own := experiment(journal, variant, entry, brought)):
        print(NO_EXPERIMENT)
    givens, source = own or (sheet.givens(entry, variant) or dict(entry.practice), STANDARD)
    known = work_through(entry, givens, entry.tasks[-1])[0]
    workings = writing.checked_workings(entry, known, sample_row(journal.lab, givens))
    report = report_pdf(
        journal.lab,
        entry,
        known,
        workings,
        source=source,
        conclusion=saved_conclusion(entry.id) if conclusion is None else conclusion,
        lang=language(),
        author=author,
        title_page=page,
    )
    writing.write_file(folder / FILE_NAMES[entry.id], report)
    writing.tell_of_gaps(entry, known)
    bare = [
        task.id
        for task in entry.tasks
        if known.keys() & task.units and not any(line.formula for line in workings.get(task.id, ()))
    ]
    if bare:
        print(NO_FORMULAS.format(", ".join(bare), writing.HOW_TO_BE_SHOWN))
