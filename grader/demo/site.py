"""The demo's folder: a front page, and all that it leads to."""

import shutil
from collections.abc import Callable
from pathlib import Path

from markupsafe import Markup

from grader.classroom import Classroom, Student
from grader.demo.exercise import CHAPTER, write_exercise
from grader.demo.lecture import slides, write_slide
from grader.demo.made_up import SHOWN_VARIANT
from grader.demo.made_up_class import made_up_class, release_and_collect, set_a_question_in_words
from grader.demo.note import graded_note
from grader.demo.server import Server
from grader.errors import WrongCall
from grader.files import write_atomically
from grader.grading.ledger import read_scores
from grader.pages.feedback import write_feedback
from grader.pages.rendering import render
from grader.pages.report import write_report
from grader.speech import say
from hydrokit.pipeline import sheet_svg
from solutions.bank import chapters
from solutions.variants import solved_variant

CLASS, LECTURE, EXERCISE, DRAWING = "class", "lecture", "find-the-slip", "pipeline.svg"
NOTE = "pipeline-note.pdf"
MARKER = ".hydrocourse-demo"
OURS = [
    CLASS,
    LECTURE,
    DRAWING,
    NOTE,
    "index.html",
    "server.log",
    f"{EXERCISE}.ipynb",
    f"{EXERCISE}.html",
]


def make_demo(
    folder: Path,
    size: int,
    lang: str,
    grade: Callable[[Classroom, str], object],
    tell: Callable[[str], None],
) -> "Site":
    """The caller gives `grade`, so that it can show the grading in its own way."""
    _clear(folder)
    tell(
        say(
            f"Making up a class of {size}, releasing chapter 1 and collecting their notebooks…",
            f"Создаём вымышленный класс (студентов: {size}), выдаём главу 1 и принимаем работы…",
        )
    )
    classroom = made_up_class(folder / CLASS, size, lang)
    release_and_collect(classroom, CHAPTER)
    grade(classroom, CHAPTER)
    tell(
        say(
            "Writing the feedback, the report and the lecture pages…",
            "Составляем отзывы, отчёт и страницы для лекции…",
        )
    )
    set_a_question_in_words(classroom)
    return Site(folder, classroom)


def _clear(folder: Path) -> None:
    """Make room for a new demo. Only what an earlier demo wrote is removed."""
    present = [folder / name for name in OURS if (folder / name).exists()]
    if present and not (folder / MARKER).is_file():
        raise WrongCall(
            say(
                f"{present[0]} is not the demo's; choose another folder with --output.",
                f"{present[0]} не относится к демонстрации; выберите другую папку в --output.",
            )
        )
    for path in present:
        shutil.rmtree(path) if path.is_dir() else path.unlink()
    write_atomically(folder / MARKER, "`hydrocourse demo` rewrites this folder.\n")


def _drawing(student: Student, lang: str) -> str:
    """The sheet that a right solution of this student's variant gives."""
    problem = chapters()["pipeline"].contents["pipeline.B"]
    givens, key = solved_variant(problem, student.variant)
    return sheet_svg(givens | key, lang=lang, student=student.name, variant=student.variant)


class Site:
    def __init__(self, folder: Path, classroom: Classroom) -> None:
        self.folder, self.lang = folder, classroom.settings.lang
        pages = write_feedback(classroom, CHAPTER)
        report = write_report(classroom, CHAPTER)
        exercise = write_exercise(folder / f"{EXERCISE}.ipynb", self.lang)
        page = render("exercise.html", self.lang, exercise=exercise, panel=Markup(exercise.panel))
        write_atomically(folder / f"{EXERCISE}.html", page)
        self._slides = list(slides())
        for slide in self._slides:
            write_slide(folder / LECTURE, slide, self.lang)
        shown = next(s for s in classroom.students.values() if s.variant == SHOWN_VARIANT)
        write_atomically(folder / DRAWING, _drawing(shown, self.lang))
        write_atomically(folder / NOTE, graded_note(self.lang))
        self._values = {
            "scores": read_scores(classroom, CHAPTER),
            "shown": shown.id,
            "class_folder": classroom.root,
            "code": exercise.code,
            "feedback": pages[shown.id].relative_to(folder).as_posix(),
            "report": report.relative_to(folder).as_posix(),
            "drawing": DRAWING,
            "note": NOTE,
        }

    def write_front_page(self, server: Server | None = None) -> Path:
        """With no server, the live links give way to still pages."""

        def link(live: str, still: str) -> str:
            return server.url(live) if server else still

        lecture = []
        for slide in self._slides:
            picture = f"{LECTURE}/{slide.name}.png"
            live = f"voila/render/{LECTURE}/{slide.name}.ipynb"
            lecture.append((slide, picture, link(live, picture)))
        exercise = link(f"doc/tree/{EXERCISE}.ipynb", f"{EXERCISE}.html")
        values: dict[str, object] = {
            "lecture": lecture,
            "exercise": exercise,
            "is_live": server is not None,
        }
        values["desk"] = server and server.url(f"desk/{CLASS}/")
        write_atomically(
            self.folder / "index.html", render("demo.html", self.lang, **values, **self._values)
        )
        return self.folder / "index.html"
