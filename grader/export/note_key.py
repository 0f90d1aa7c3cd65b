"""The pipeline assignment's note and drawing for one variant, as the instructor's key."""

from pathlib import Path

from grader.assignment.keys import keys_for
from grader.classroom import Classroom
from grader.errors import WrongCall, unknown
from grader.files import write_atomically
from grader.speech import say
from hydrokit.pipeline import note_pdf
from hydrokit.text import Text
from solutions import bank
from solutions.variants import is_varied

KEY = Text("Instructor's key", "Ключ для преподавателя")


def write_note_key(
    task: str,
    variant: int,
    classroom: Classroom | None = None,
    *,
    lang: str | None = None,
    paper: str = "A3",
    output: Path | None = None,
) -> Path:
    """A class gives its own numbers, and its language unless another is named."""
    contents = bank.chapters()["pipeline"].contents
    if task not in contents:
        raise unknown(say("task", "задания"), task, contents)
    problem = contents[task]
    is_example = not is_varied(problem)
    if variant and is_example:
        raise WrongCall(f"{task} is a worked example, and has no variants.")
    path = output or Path(f"{task.replace('.', '-')}-{variant}-key.pdf")
    if path.is_dir() or path.suffix.lower() != ".pdf":
        raise WrongCall(f"--output must name a .pdf file; got {path}.")

    lang = lang or (classroom.settings.lang if classroom else "en")
    [(_, givens, key)] = keys_for([task], variant, classroom)
    if is_example:  # it is a task B, and the note needs all that task's answers
        problem = contents["pipeline.B"]
        key = problem.rubric.reference.solve(givens)
    pdf = note_pdf(
        {**givens, **key},
        conclusion=problem.written.model_answer.get(lang) if problem.written else "",
        lang=lang,
        paper=paper,
        student=KEY.get(lang),
        variant=None if is_example else variant,
    )
    write_atomically(path, pdf)
    return path
