"""Our steps inside nbgrader's pipeline, so that its commands and buttons give our results."""

import re
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

from nbconvert.exporters import Exporter
from nbgrader.preprocessors import SaveCells
from traitlets.config import Config

from grader.building.student_version import STEPS, Resources
from grader.classroom import Classroom
from grader.errors import CourseError
from grader.gradebook.book import url_for_nbgrader
from grader.gradebook.elsewhere import written_by_formgrader
from grader.pages.formgrader import mend_formgrader


def configure(c: Config, root: Path) -> None:
    _record_formgraders_marks()
    c.CourseDirectory.root = str(root)
    c.CourseDirectory.db_url = url_for_nbgrader(root)
    c.CourseDirectory.course_id = re.sub(r"[^\w-]", "-", root.name)
    c.GenerateAssignment.preprocessors = [*STEPS, SaveCells]
    c.Autograde.exporter_class = Grading
    c.Autograde.sanitize_preprocessors = c.Autograde.autograde_preprocessors = []
    c.Autograde.create_student = False
    c.GenerateFeedback.exporter_class = Feedback
    c.GenerateFeedback.preprocessors = []
    mend_formgrader(c, root)
    for step in (c.Autograde, c.GenerateFeedback):
        step.force = True  # we know what has changed; nbgrader goes by the time stamp alone
        step.permissions = 644


def _record_formgraders_marks() -> None:
    """It has no hook for this. Only a server has its handlers loaded."""
    handlers = sys.modules.get("nbgrader.server_extensions.formgrader.apihandlers")
    for name, table in (("GradeHandler", "grade"), ("CommentHandler", "comment")):
        if (handler := getattr(handlers, name, None)) and not hasattr(handler.put, "table"):
            handler.put = _recorded(handler.put, table)


def _recorded(put: Callable[[Any, str], Any], table: str) -> Callable[[Any, str], Any]:
    def recorded(self: Any, id_: str) -> Any:
        root = Path(self.coursedir.root)
        if not (self.current_user and (root / "class.json").is_file()):
            return put(self, id_)
        with written_by_formgrader(Classroom(root), table, id_):
            return put(self, id_)

    vars(recorded)["table"] = table
    return recorded


class _Step(Exporter):
    """nbgrader hands each notebook to an exporter, and stores the text that it returns."""

    extension = ""

    def from_filename(
        self, filename: str, resources: Resources | None = None, **_: Any
    ) -> tuple[Any, Resources]:
        assert resources is not None and self.parent is not None
        ids = resources["nbgrader"]
        classroom = Classroom(Path(self.parent.coursedir.root))
        written = self.run(classroom, ids["assignment"], classroom.student(ids["student"]).id)
        return written.read_text(encoding="utf-8"), {
            **resources,
            "output_extension": self.extension,
        }

    def run(self, classroom: Classroom, name: str, student_id: str) -> Path:
        raise NotImplementedError


class Grading(_Step):
    """nbgrader calls it twice for a notebook; the second call finds nothing left to do."""

    extension = ".ipynb"

    def run(self, classroom: Classroom, name: str, student_id: str) -> Path:
        from grader.grading.hindrances import advice
        from grader.grading.run import grade

        summary = grade(classroom, name, students=[student_id], jobs=1)
        for line in (*summary.not_enforced, *summary.notes.get(student_id, ())):
            self.log.warning("%s", line)
        if student_id in summary.refused:
            raise CourseError(f"{student_id}: {summary.refused[student_id]}")
        if summary.held:
            raise CourseError("\n".join(advice(*waiting) for waiting in summary.held.items()))
        return classroom.notebook("autograded", name, student_id)


class Feedback(_Step):
    extension = ".html"

    def run(self, classroom: Classroom, name: str, student_id: str) -> Path:
        from grader.pages.feedback import write_feedback

        pages = write_feedback(classroom, name, students=[student_id])
        if student_id not in pages:
            raise CourseError(f"{student_id} has no current marks in {name}; grade first.")
        return pages[student_id]
