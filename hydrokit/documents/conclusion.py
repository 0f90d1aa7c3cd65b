"""Fetch a written answer from the saved notebook: a kernel cannot see the text cells."""

from pathlib import Path

from hydrokit.notebook_file import own_notebook
from hydrokit.selfcheck.session import session
from hydrokit.submission.files import files_in
from hydrokit.submission.handed_out import handed_out
from hydrokit.submission.ipynb import NotANotebook, NotebookCell, cells_of, load
from hydrokit.submission.pictures import Pictures
from hydrokit.submission.written import own_words
from hydrokit.text import Text

PROMPT = Text(
    "*Double-click here and write your answer.*", "*Дважды щёлкните здесь и напишите ответ.*"
)
TAKEN_FROM = Text(
    "The conclusion is taken from {}, as last saved.",
    "Вывод взят из {} в том виде, в каком блокнот сохранён.",
)
NO_CONCLUSION = Text(
    "There is no conclusion yet. Write it in its cell, save the notebook (Ctrl+S), and run this "
    "cell again.",
    "Вывода пока нет. Напишите его в отведённой ячейке, сохраните блокнот (Ctrl+S) и выполните эту "
    "ячейку ещё раз.",
)


def saved_conclusion(problem_id: str) -> str:
    """Markdown with its pictures in it. Says where it was found, or that there is none."""
    cell_id = "written_" + problem_id.replace(".", "_")
    notebook = own_notebook(lambda path: any(cell_id in cell.ids for cell in _cells(path)))
    text = _written_in(notebook, cell_id) if notebook else ""
    print(TAKEN_FROM.format(notebook.name) if notebook and text else NO_CONCLUSION)
    return text


def _cells(notebook: Path) -> list[NotebookCell]:
    try:
        return cells_of(load(notebook.read_bytes()))
    except (OSError, NotANotebook):
        return []


def _written_in(notebook: Path, cell_id: str) -> str:
    """With a handout, as the grader reads it: text in a new cell nearby counts too."""
    cells = _cells(notebook)
    has_pictures = any("![" in cell.source or "<img" in cell.source for cell in cells)
    pictures = Pictures(files_in(notebook.parent) if has_pictures else {}, [])
    if release := handed_out(session.handout):
        return own_words(cells, release.layout, pictures, []).answers.get(cell_id, "")
    text = "\n\n".join(pictures.put_into(c.source, c) for c in cells if cell_id in c.ids)
    return text.replace(PROMPT.en, "").replace(PROMPT.ru, "").strip()
