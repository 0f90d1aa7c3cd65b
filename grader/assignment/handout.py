"""The one zip that a whole class gets. It holds no solution, graded answer or name."""

import io
import json
import stat
import zipfile
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import nbformat

import hydrokit
from grader.building.course import notebook_text
from grader.building.libraries import student_libraries
from grader.building.locations import START_SCRIPT, student_notebook_path
from grader.classroom import Classroom
from grader.classroom.title_page import title_page
from grader.files import write_atomically
from hydrokit.documents import FILE_NAMES
from hydrokit.documents.title_page import IN_HANDOUT
from hydrokit.hand_in.released import bare_copy
from hydrokit.selfcheck.sheet import BUILT_IN, Sheet
from hydrokit.submission.handed_out import COPIES
from hydrokit.text import Text
from solutions.bank import Chapter
from solutions.notebooks.appendix import tables_notebook
from solutions.notebooks.guests import lesson_alone, lesson_file
from solutions.notebooks.toolbox import toolbox_notebook
from solutions.notebooks.worked import without_worked_solutions

STARTERS = ("start.py", "open-on-windows.bat", "open-on-macos.command")
UNIX = 3  # a zip entry's permissions count only if it says that it was made there
READ_ME = Text(
    """1. Install Python 3.11 or later from python.org, and unpack this whole zip.
2. In the unpacked folder double-click open-on-windows.bat or open-on-macos.command,
   or run:  python start.py
   The first start on a computer needs the internet and takes a few minutes.
   Keep the window with the messages open while you work.
3. New to Python or Jupyter? Work through start.ipynb first.
   The folder icon at the top left of JupyterLab lists the files.
4. In {0}.ipynb, type your variant number where it is asked for, and solve the problems.
5. Save the notebook and hand in {0}.ipynb, or the zip that its last cell makes.
""",
    """1. Установите Python 3.11 или новее с сайта python.org и распакуйте весь архив.
2. В распакованной папке дважды щёлкните open-on-windows.bat или open-on-macos.command
   либо выполните:  python start.py
   Для первого запуска на компьютере нужен интернет, и он займёт несколько минут.
   Не закрывайте окно с сообщениями, пока работаете.
3. Если вы не работали с Python и Jupyter, начните с блокнота start.ipynb.
   Список файлов в JupyterLab открывает значок папки слева вверху.
4. В блокноте {0}.ipynb впишите номер своего варианта и решите задачи.
5. Сохраните блокнот и сдайте {0}.ipynb или архив, если последняя ячейка его создала.
""",
)


def write_handout(classroom: Classroom, name: str, lessons: Sequence[Chapter] = ()) -> Path:
    """`lessons` are of the chapters whose problems stand in the notebook without theirs."""
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for member, data in dict(_members(classroom, name, lessons)).items():
            entry = zipfile.ZipInfo(member, date_time=(2000, 1, 1, 0, 0, 0))
            entry.create_system = UNIX
            entry.external_attr = (stat.S_IFREG | file_mode(member)) << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    target = classroom.root / "handouts" / f"{name}.zip"
    write_atomically(target, content.getvalue())
    return target


def starter_files(libraries: Sequence[str]) -> dict[str, bytes]:
    files = {name: START_SCRIPT.with_name(name).read_bytes() for name in STARTERS}
    return files | {"requirements.txt": "".join(f"{line}\n" for line in libraries).encode()}


def file_mode(name: str) -> int:
    """macOS opens a script by double click only if it is executable."""
    return 0o755 if name.endswith(".command") else 0o644


def _members(
    classroom: Classroom, name: str, lessons: Sequence[Chapter]
) -> Iterator[tuple[str, bytes]]:
    lang, notebook = classroom.settings.lang, classroom.notebook("release", name)
    yield "README.txt", READ_ME.format(name).get(lang).encode("utf-8-sig")
    yield from starter_files(student_libraries()).items()
    yield "reference.ipynb", notebook_text(toolbox_notebook(lang)).encode()
    yield "tables.ipynb", notebook_text(tables_notebook(lang)).encode()
    start = nbformat.read(student_notebook_path("start", lang), as_version=4)
    yield "start.ipynb", notebook_text(without_worked_solutions(start)).encode()
    for lesson in lessons:
        whole = nbformat.read(student_notebook_path(lesson.id, lang), as_version=4)
        yield lesson_file(lesson), notebook_text(lesson_alone(whole)).encode()
    for path in (notebook, notebook.with_suffix(".json")):
        yield path.name, path.read_bytes()
    yield f"{COPIES}/{name}.json", bare_copy(notebook.read_bytes())
    if any(entry.id in FILE_NAMES for entry in Sheet.load(notebook.with_suffix(".json")).entries):
        yield IN_HANDOUT, title_page(classroom).dumps().encode()
    chapter = json.loads(notebook.read_bytes())["metadata"]["hydrocourse"]["chapter"]
    is_start_graded = "start" in (chapter, *(lesson.id for lesson in lessons))
    package = Path(hydrokit.__file__).parent
    for path in sorted(package.rglob("*")):
        if path.is_file() and "__pycache__" not in path.parts and path.name[0] != ".":
            # start.ipynb is in the zip too, and checks on its own sheet unless that is graded.
            is_spare = path.parent == BUILT_IN and (path.stem != "start" or is_start_graded)
            content = _without_public_sets(path) if is_spare else path.read_bytes()
            yield path.relative_to(package.parent).as_posix(), content


def _without_public_sets(path: Path) -> bytes:
    """They were chosen with no class in mind, so one may be a student's variant, key and all."""
    sheet = Sheet.load(path)
    entries = [replace(entry, public=(), landmarks={}) for entry in sheet.entries]
    return replace(sheet, entries=entries).dumps().encode()
