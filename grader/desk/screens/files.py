"""Files of the class, and those that an action has made."""

from grader.desk.visit import File, Visit, page
from grader.errors import WrongCall
from grader.speech import say

FOLDERS = ("handouts", "reports", "feedback", "attempts", "submitted", "uploads")
PICTURES = (".png", ".jpg", ".jpeg", ".gif", ".webp")


@page("file")
def file(visit: Visit) -> File:
    """At /file/PATH, so that the report's links to the feedback hold. Only our pages are shown."""
    root = visit.classroom.root
    path = (root / visit.get("path").replace("\0", "")).resolve()
    inside = [folder for folder in FOLDERS if path.is_relative_to(root / folder)]
    if not inside or not path.is_file():
        raise WrongCall(say("The class has no such file.", "В классе нет такого файла."))
    is_shown = inside[0] in ("reports", "feedback") or path.suffix.lower() in PICTURES
    return File(path.name, path, shown=is_shown)


@page("download", in_class=False)
def download(visit: Visit) -> File:
    if (path := visit.scratch.offered.get(visit.get("key"))) is None:
        raise WrongCall(say("Make this file again.", "Сформируйте этот файл заново."))
    return File(path.name, path)
