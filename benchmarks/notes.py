"""How long a note takes, and how much of students' code can be written out as formulas.

python benchmarks/notes.py [mistakes/FILE.toml]
"""

import contextlib
import io
import sys
import time
from collections import Counter
from pathlib import Path
from tempfile import TemporaryDirectory

from corpus import FOLDER, cases

import hydrokit
from hydrokit.selfcheck.parts import Number
from hydrokit.selfcheck.reply import ask
from hydrokit.selfcheck.session import session
from hydrokit.worked.writing_out import own_lines
from solutions.bank import chapters


def time_documents() -> None:
    """The first one also pays for importing Typst and Matplotlib, as a student's first does."""
    problems = [*chapters()["pipeline"].problems[::-1]]
    problems += [chapters()[f"lab{number}"].problems[0] for number in "1234"]
    for problem in problems:
        chapter = problem.id.replace(".", "") if "lab" in problem.id else "pipeline"
        hydrokit.open_chapter(chapter, "ru")
        session.functions = {task_id: step.solve for task_id, step in problem.all_steps.items()}
        with TemporaryDirectory() as folder, contextlib.chdir(folder):
            start = time.process_time()
            with contextlib.redirect_stdout(io.StringIO()):
                if chapter == "pipeline":
                    from hydrokit.pipeline import write_note

                    write_note(hydrokit.results(problem.id), "Name", conclusion="Words.")
                else:
                    from hydrokit.rig import open_lab

                    open_lab(chapter).write_report("Name", conclusion="Words.")
            print(f"{problem.id}: {time.process_time() - start:.1f} s of CPU time")


def count_formulas(path: Path) -> None:
    counts: Counter[tuple[bool, bool]] = Counter()
    for case in cases(path):
        rubric = case.problem.rubric
        task = next(task for task in rubric.tasks if task.id == case.task_id)
        known = {**rubric.practice, **rubric.practice_key}
        known = {name: known[name] for name in task.arguments}
        with contextlib.suppress(Exception), contextlib.redirect_stdout(io.StringIO()):
            function = case.function()  # some slips keep the cell from running
            known |= task.answers(ask(function, known, task.units))
            lines = own_lines(rubric.bare_entry, task, function, known, "en")
            shown = {line.part for line in lines if line.formula}
            numbers = [p.name for p in task.parts if type(p) is Number and p.name in known]
            counts.update((bool(case.what), name in shown) for name in numbers)
    for is_slip, words in ((False, "right solutions"), (True, "solutions with a slip")):
        total = counts[is_slip, True] + counts[is_slip, False]
        print(f"{words}: {counts[is_slip, True]} of {total} numbers have the student's formula")


if __name__ == "__main__":
    time_documents()
    count_formulas(Path(sys.argv[1]) if sys.argv[1:] else FOLDER / "styles.toml")
