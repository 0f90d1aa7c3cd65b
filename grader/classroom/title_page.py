"""The class's title page: what every note and lab report says of the university."""

from grader.classroom import Classroom
from grader.files import read_versioned, unpacking, write_json
from hydrokit.documents.title_page import TitlePage

FORMAT = 1
FILE = "title_page.json"


def title_page(classroom: Classroom) -> TitlePage:
    if not (path := classroom.root / FILE).is_file():
        return TitlePage()
    stored = read_versioned(path, FORMAT)
    with unpacking(path):
        return TitlePage.from_json(stored)


def save_title_page(classroom: Classroom, page: TitlePage) -> None:
    write_json(classroom.root / FILE, {"format": FORMAT, **page._asdict()})
