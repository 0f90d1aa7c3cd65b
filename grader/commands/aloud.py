"""Grading as the terminal shows it, for the commands that grade."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from rich.console import Console
from rich.progress import MofNCompleteColumn, Progress

from grader.classroom import Classroom
from grader.commands.options import tell
from grader.commands.totals import print_totals
from grader.grading import hindrances, run
from grader.grading.glances import glances
from grader.grading.ledger import read_scores
from grader.speech import say


def grade_and_print(
    classroom: Classroom, name: str, students: Sequence[str] | None = None, **options: Any
) -> None:
    grade_aloud(classroom, name, students=students, **options)
    print_totals(classroom, read_scores(classroom, name), students)


def grade_aloud(classroom: Classroom, name: str, **options: Any) -> None:
    """Grade with a progress bar, and tell the instructor all that was found."""
    classroom.frozen_folder(name)  # a wrong name is told before a bar is drawn
    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    console = Console(stderr=True)
    with Progress(
        *columns, console=console, auto_refresh=console.is_terminal, refresh_per_second=4
    ) as bar:
        task = bar.add_task(say(f"Grading {name}", f"Проверка {name}"), total=None)
        summary = run.grade(
            classroom,
            name,
            progress=lambda done, total: bar.update(task, completed=done, total=total),
            **options,
        )
    # So that `status` and the desk answer at once.
    glances(classroom, name, remember=True, current=summary.current)
    for gap in summary.not_enforced:
        tell(say(f"Not enforced on this system: {gap}", f"На этой системе нет защиты: {gap}"))
    by_note = defaultdict(list)
    for student_id in classroom.students:
        for note in summary.notes.get(student_id, ()):
            by_note[note].append(student_id)
    for note, ids in by_note.items():
        tell(f"{', '.join(ids)}: {note}")
    for student_id, reason in summary.refused.items():
        tell(
            say(
                f"{student_id} was NOT graded: {reason}",
                f"{student_id}: работа НЕ проверена. {reason}",
            )
        )
    for module, ids in summary.held.items():
        tell(hindrances.advice(module, sorted(ids)))
    if who := ", ".join(summary.strangers):
        tell(
            say(
                f"In submitted/ but not on the roster, so NOT graded: {who}.",
                f"Есть в submitted/, но нет в списке, поэтому НЕ проверены: {who}.",
            )
        )
    tell(
        say(
            f"Ran: {len(summary.ran)}; marked again from stored answers: {len(summary.rejudged)}; "
            f"unchanged: {len(summary.unchanged)}.",
            f"Запущено: {len(summary.ran)}; оценено заново по сохранённым ответам: "
            f"{len(summary.rejudged)}; без изменений: {len(summary.unchanged)}.",
        )
    )
