"""The pipeline assignment's note and drawing for one variant, as the instructor's key."""

from pathlib import Path

from grader.assignment.keys import keys_for
from grader.classroom import Classroom
from grader.classroom.title_page import title_page
from grader.errors import WrongCall, unknown
from grader.files import write_atomically
from grader.speech import say
from hydrokit.pipeline import note_pdf
from hydrokit.text import Text
from hydrokit.worked.writing_out import lines_of
from solutions import bank
from solutions.variants import is_varied
from solutions.worked import steps_by_task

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
        raise WrongCall(
            say(
                f"{task} is a worked example, and has no variants.",
                f"{task} — разобранный пример, вариантов у него нет.",
            )
        )
    path = output or Path(f"{task.replace('.', '-')}-{variant}-key.pdf")
    if path.is_dir() or path.suffix.lower() != ".pdf":
        raise WrongCall(
            say(
                f"--output must name a .pdf file; got {path}.",
                f"В --output нужно имя файла .pdf, а указано {path}.",
            )
        )

    lang = lang or (classroom.settings.lang if classroom else "en")
    [(rubric, givens, key)] = keys_for([task], variant, classroom)
    if is_example:  # it is a task B, and the note needs all that task's answers
        problem = contents["pipeline.B"]
        rubric, key = problem.rubric, problem.rubric.reference.solve(givens)
    steps = steps_by_task(rubric, givens)
    pdf = note_pdf(
        {**givens, **key},
        conclusion=problem.written.model_answer.get(lang) if problem.written else "",
        lang=lang,
        paper=paper,
        student=KEY.get(lang),
        variant=None if is_example else variant,
        entry=rubric.bare_entry,
        workings={task_id: lines_of(own, lang) for task_id, own in steps.items()},
        title_page=title_page(classroom) if classroom else None,
    )
    write_atomically(path, pdf)
    return path
