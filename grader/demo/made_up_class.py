"""Take a made-up class through release and collecting, by the instructor's own path."""

from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from grader.assignment.frozen import Assignment
from grader.assignment.release import release_chapter
from grader.classroom import Classroom, Settings
from grader.collect import collect
from grader.demo import conclusions
from grader.demo.made_up import made_up_notebook, made_up_students
from grader.files import read_json
from grader.grading.by_hand import mark_cells
from grader.grading.by_question import answers
from grader.grading.graded import GradedClass
from grader.grading.run import grade
from grader.roster.new_class import new_class
from solutions.notebooks.conventions import cell_id
from solutions.variants import DEFAULT_SEED


def made_up_class(root: Path, size: int, lang: str) -> Classroom:
    return new_class(root, Settings(lang, DEFAULT_SEED, "UTC"), made_up_students(size, lang))


def release_and_collect(classroom: Classroom, chapter_id: str, ids: Sequence[str] = ()) -> None:
    """Leaves the assignment, named as the chapter, ready to grade."""
    release_chapter(classroom, chapter_id, ids or None)
    assignment = Assignment.load(classroom, chapter_id)
    released = read_json(classroom.notebook("release", chapter_id))
    with TemporaryDirectory() as inbox:
        for student in classroom.students.values():
            notebook = made_up_notebook(released, assignment, student)
            Path(inbox, f"{student.id}.ipynb").write_bytes(notebook)
        collect(classroom, chapter_id, Path(inbox))


def set_a_question_in_words(classroom: Classroom) -> None:
    """Graded, with a third of its answers marked."""
    name, lang = conclusions.CHAPTER, classroom.settings.lang
    release_and_collect(classroom, name, [conclusions.PROBLEM])
    grade(classroom, name)
    cell = cell_id("written", conclusions.PROBLEM)
    written = [one for one in answers(GradedClass(classroom, name), cell) if not one.is_blank]
    for [student], *_ in written[: len(written) // 3]:
        _, points, comment = conclusions.conclusion_of(student.variant)
        mark_cells(classroom, name, [student.id], {cell: points}, {cell: comment.get(lang)})
