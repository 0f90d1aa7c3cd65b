"""Next year's class: an old one's problems, assignments and rules, on new numbers."""

from dataclasses import replace

from grader.assignment.frozen import Assignment
from grader.assignment.policy import Policy
from grader.assignment.release import release_chapter
from grader.classroom import Classroom
from grader.classroom.term_rules import TermRules
from grader.classroom.title_page import save_title_page, title_page
from grader.errors import CourseError, Warn
from grader.files import write_atomically
from grader.speech import say
from solutions.bank import homes


def take_after(classroom: Classroom, old: Classroom, warn: Warn) -> None:
    """Deadlines, and all that is personal, stay behind."""
    with classroom.change(f"init --like {old.root.name}"):
        for path in old.root.glob("problems/**/*"):
            if path.is_file() and "__pycache__" not in path.parts:
                write_atomically(classroom.root / path.relative_to(old.root), path.read_bytes())
        if any(page := title_page(old)._replace(year="")):
            save_title_page(classroom, page)
        for name in old.assignment_names():
            try:
                _release_again(classroom, old, name, warn)
            except CourseError as error:
                warn(say(f"{name} was not released: {error}", f"{name} не выдано: {error}"))
        if (rules := TermRules.load(old)) != TermRules.usual(old):
            rules.save(classroom)


def _release_again(classroom: Classroom, old: Classroom, name: str, warn: Warn) -> None:
    was = Assignment.as_released(old, name)
    ids = [problem.id for problem in was.problems]
    is_mixed = any(home.id != was.chapter for home in homes(ids).values())
    chapter = None if is_mixed else was.chapter
    release_chapter(classroom, chapter, ids, name=name, warn=warn, variants=was.variant_count)
    rules = Policy.load(old, name)
    rules = replace(rules, extensions={}, group_deadlines={}, on_paper={}, excused={})
    if rules != Policy():
        rules.save(classroom, name)
