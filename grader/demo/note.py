"""The demo's explanatory note: the instructor's copy, from a made-up student's graded notebook."""

from pathlib import Path
from tempfile import TemporaryDirectory

from grader.assignment.frozen import Assignment, FrozenProblem
from grader.assignment.title import set_title_page
from grader.building.course import notebook_text
from grader.building.student_version import student_version
from grader.classroom import Classroom
from grader.demo.made_up import filled_in
from grader.demo.made_up_class import made_up_class
from grader.files import read_json, write_atomically
from grader.gradebook.register import enter_assignment
from grader.grading.notes import notes_of
from grader.grading.run import grade
from hydrokit.text import Text
from solutions.bank import chapters
from solutions.notebooks.chapter import teacher_notebook
from solutions.notebooks.conventions import cell_id, in_language
from solutions.variants import givens_for

CHAPTER, PROBLEM = "pipeline", "pipeline.B"
TITLE_PAGE = {
    "university": Text("A made-up university", "Вымышленный технический университет"),
    "department": Text("Department of hydraulics", "Кафедра гидравлики"),
    "supervisor": Text("A made-up instructor", "Вымышленный преподаватель"),
}


def graded_note(lang: str) -> bytes:
    """The student is in a class of their own, and has solved the task rightly."""
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        classroom = made_up_class(Path(folder), 1, lang)
        set_title_page(classroom, **{name: text.get(lang) for name, text in TITLE_PAGE.items()})
        (student,), problem = classroom.students, set_quickly(classroom, CHAPTER, PROBLEM)
        solved = zip(problem.rubric.tasks, problem.rubric.reference.sources, strict=True)
        cells = {cell_id("answer", task.id): in_language(code, lang) for task, code in solved}
        cells[problem.written_cell] = problem.model_answer
        notebook = filled_in(read_json(classroom.notebook("release", CHAPTER)), cells)
        write_atomically(classroom.notebook("submitted", CHAPTER, student), notebook)
        grade(classroom, CHAPTER, jobs=1)
        return notes_of(classroom, CHAPTER, student)[PROBLEM].read_bytes()


def set_quickly(classroom: Classroom, chapter_id: str, problem_id: str) -> FrozenProblem:
    """An assignment with no handout and no vetting, which would take longer than the whole demo."""
    chapter, lang = chapters()[chapter_id], classroom.settings.lang
    problem = chapter.contents[problem_id]
    givens = [givens_for(problem, student.variant) for student in classroom.students.values()]
    frozen = FrozenProblem.freeze(problem, lang, givens, public=[])
    notebook = student_version(teacher_notebook(chapter, lang, [problem]))
    enter_assignment(classroom, chapter_id, None, notebook)
    write_atomically(classroom.notebook("release", chapter_id), notebook_text(notebook))
    Assignment(chapter_id, chapter_id, lang, [frozen]).save(classroom)
    return frozen
