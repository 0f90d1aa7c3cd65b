"""Our steps inside nbgrader's pipeline, so that its commands and buttons give our results."""

import fnmatch
import re
import sys
from collections.abc import Callable
from pathlib import Path
from types import SimpleNamespace
from typing import Any, cast

from nbconvert.exporters import Exporter
from nbgrader.exchange.default import ExchangeReleaseFeedback
from nbgrader.plugins import CsvExportPlugin
from nbgrader.preprocessors import SaveCells
from nbgrader.utils import notebook_hash
from traitlets.config import Config

from grader.building.student_version import STEPS, Resources
from grader.classroom import Classroom
from grader.classroom.privacy import keep_private
from grader.collect.exchange import Address, return_addresses
from grader.errors import CourseError
from grader.files import write_atomically
from grader.gradebook.book import url_for_nbgrader
from grader.gradebook.elsewhere import written_by_formgrader
from grader.pages.formgrader import mend_formgrader
from grader.speech import say, speaking


def configure(c: Config, root: Path | str) -> None:
    root = Path(root).expanduser().resolve()
    keep_private(root)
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
    c.ExchangeFactory.release_feedback = ReleaseFeedback
    c.ExportApp.plugin_class = Export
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
        with speaking(classroom.settings.lang):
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
        from grader.grading.notes import write_notes
        from grader.grading.run import grade

        summary = grade(classroom, name, students=[student_id], jobs=1)
        for line in (*summary.not_enforced, *summary.notes.get(student_id, ())):
            self.log.warning("%s", line)
        if student_id in summary.refused:
            raise CourseError(f"{student_id}: {summary.refused[student_id]}")
        if summary.held:
            raise CourseError("\n".join(advice(*waiting) for waiting in summary.held.items()))
        write_notes(classroom, name, [student_id], self.log.warning)
        return classroom.notebook("autograded", name, student_id)


class Feedback(_Step):
    extension = ".html"

    def run(self, classroom: Classroom, name: str, student_id: str) -> Path:
        from grader.pages.feedback import write_feedback

        pages = write_feedback(classroom, name, students=[student_id])
        if student_id not in pages:
            raise CourseError(
                say(
                    f"{student_id} has no current marks in {name}; grade first.",
                    f"У {student_id} нет актуальных баллов за {name}; сначала проверьте работу.",
                )
            )
        return pages[student_id]


class Export(CsvExportPlugin):
    """With what no row of the gradebook holds: a team-mate's mark, and points earned earlier."""

    def export(self, gradebook: Any) -> None:
        from grader.grading.ledger import read_scores

        assert self.parent is not None
        classroom = Classroom(Path(self.parent.coursedir.root))
        ours = {name: read_scores(classroom, name).results for name in classroom.assignment_names()}

        def find_submission(name: str, student_id: str) -> Any:
            stored = gradebook.find_submission(name, student_id)
            result = ours.get(name, {}).get(student_id)
            if result is None or result.total is None:
                return stored
            raw = max(sum(cell.score for cell in result.cells.values()), result.total)
            lost = round(raw - result.total, 6) if result.at_least else result.penalty
            return SimpleNamespace(
                timestamp=stored.timestamp, score=raw, late_submission_penalty=lost
            )

        lists = {"assignments": gradebook.assignments, "students": gradebook.students}
        super().export(cast(Any, SimpleNamespace(**lists, find_submission=find_submission)))


class ReleaseFeedback(ExchangeReleaseFeedback):
    """nbgrader's own stops at the first work that came by e-mail, and misses renamed notebooks."""

    def copy_files(self) -> None:
        course = self.coursedir
        classroom = Classroom(Path(course.root))
        excluded = course.student_id_exclude.split(",")
        with speaking(classroom.settings.lang):
            names = fnmatch.filter(classroom.assignment_names(), course.assignment_id)
            pages = {
                (name, student_id): address
                for name in names
                for student_id, address in return_addresses(classroom, name).items()
                if fnmatch.fnmatchcase(student_id, course.student_id or "*")
                and student_id not in excluded
            }
            if not pages:
                self.fail(
                    say(
                        f"There are no pages for {course.assignment_id}; run `feedback` first.",
                        f"Отзывов за {course.assignment_id} нет; сначала выполните `feedback`.",
                    )
                )
            for place, address in pages.items():
                if address:
                    self._release(classroom.feedback_page(*place), address)
            released = sum(map(bool, pages.values()))
            self.log.info(say("Pages released: %d.", "Отправлено отзывов: %d."), released)
            for place in (place for place, address in pages.items() if not address):
                advice = say(
                    "%s did not send this work through the exchange; send the page another way: %s",
                    "Работа %s пришла не через папку обмена; отправьте отзыв иначе: %s",
                )
                self.log.warning(advice, place[1], classroom.feedback_page(*place))

    def _release(self, page: Path, address: Address) -> None:
        for notebook in address.notebooks:
            digest = notebook_hash(secret=address.secret, notebook_id=notebook)
            target = Path(self.dest_path, f"{digest}.html")
            write_atomically(target, page.read_bytes())
            target.chmod(0o644)  # whatever the umask; the folder cannot be listed
