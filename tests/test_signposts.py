"""A student who is stuck has somewhere to go, and a class gets no solution by it."""

import json
import re
import textwrap
import zipfile
from fnmatch import filter as matching

import pytest

from grader.assignment.frozen import Assignment
from grader.building.course import notebook_text
from grader.building.student_version import student_version
from grader.classroom import Classroom
from hydrokit.text import LANGUAGES
from solutions.bank import chapters
from solutions.notebooks.chapter import teacher_notebook
from solutions.notebooks.conventions import in_language
from solutions.notebooks.lesson import lesson_cells, read_passages
from solutions.notebooks.problems import split_solution
from solutions.notebooks.signposts import Signposts
from solutions.notebooks.worked import ON_REQUEST, with_worked_solutions, worked_solutions
from tests.grader.term import ROSTER, new_term, succeed

LINK = re.compile(r"\[([^]]+)\]\(#cell-id=([^)]+)\)")


def self_study(chapter_id, lang):
    chapter = chapters()[chapter_id]
    student = student_version(teacher_notebook(chapter, lang))
    return with_worked_solutions(student, chapter.problems, lang)


@pytest.mark.parametrize("chapter", chapters().values(), ids=chapters())
def test_every_step_is_taught_by_a_passage_and_has_a_worked_solution(chapter):
    lesson = (chapter.folder / "lesson.md").read_text(encoding="utf-8")
    steps = [(problem, task) for problem in chapter.problems for task in problem.rubric.tasks]
    ids = [id_ for problem, task in steps for id_ in (problem.id, task.id)]
    named = " ".join(re.findall("<!-- teaches (.*) -->", lesson)).split()
    assert [pattern for pattern in named if not matching(ids, pattern)] == []
    for lang in LANGUAGES:
        passages, signposts = [*read_passages(lesson, lang, "l")], Signposts(chapter, lesson, lang)
        assert [id_ for passage in passages for id_ in passage.teaches] == named
        assert [
            task.id for problem, task in steps if not signposts.teaching(problem, task.id)
        ] == []
    problem = chapter.problems[0]
    worked = " ".join(worked_solutions(problem, "ru").values())
    labels = (part.label.ru.replace("n_ref", r"$n_\text{ном}$") for part in problem.rubric.parts)
    assert [label for label in labels if label not in worked] == []


def test_a_passage_keeps_its_list_of_problems_to_itself():
    lesson = "::: en\n## Head <!-- teaches 1.* -->\n\nWords.\n::: ru\n## Напор\n\nСлова."
    assert [cell.source for cell in lesson_cells(lesson, "en", "l", {})] == ["## Head\n\nWords."]


@pytest.mark.parametrize(
    ("lang", "titles"),
    [
        ("en", ["Power and efficiency", "A pump on the test bench"]),
        ("ru", ["Мощность и КПД", "Насос на испытательном стенде"]),
    ],
)
def test_in_a_handout_of_chosen_problems_each_link_leads_to_its_heading(lang, titles):
    chapter = chapters()["ch1"]
    chosen = [chapter.contents[id_] for id_ in ("1.26", "1.2")]
    cells = {c.id: c.source for c in teacher_notebook(chapter, lang, chosen, "hw").cells}
    for words, target in LINK.findall("\n".join(cells.values())):
        assert cells[target].partition("\n")[0].endswith(words) or target == "index"
    assert [target for _, target in LINK.findall(cells["index"])] == [
        "statement_1_26",
        "statement_1_2",
    ]
    assert [words for words, _ in LINK.findall(cells["asked_1_2"])][:-1] == titles
    assert LINK.findall(cells["asked_1_26"])[-2][1] == "statement_1_ex2"


@pytest.mark.parametrize(("chapter_id", "ids"), [("start", "start.1,start.2"), ("ch1", "1.2")])
def test_no_file_of_a_handout_has_a_solution_or_a_graded_set(
    tmp_path, monkeypatch, chapter_id, ids
):
    start = tmp_path / "start.ipynb"
    start.write_text(notebook_text(self_study("start", "ru")), encoding="utf-8")
    assert ON_REQUEST.ru in start.read_text(encoding="utf-8")
    monkeypatch.setattr("grader.assignment.handout.student_notebook_path", lambda *_: start)
    (tmp_path / "roster.csv").write_text(ROSTER, encoding="utf-8")
    root = tmp_path / "class"
    succeed("init", root, "--roster", tmp_path / "roster.csv", "--lang", "ru")
    succeed("release", root, chapter_id, "--problems", ids, "--name", "hw")
    with zipfile.ZipFile(root / "handouts/hw.zip") as archive:
        files = {name: archive.read(name).decode(errors="replace") for name in archive.namelist()}

    for name in matching(files, "*.ipynb"):
        files[name] = "\n".join("".join(c["source"]) for c in json.loads(files[name])["cells"])
    text = re.sub(r"\s", "", "".join(files.values()))
    assert re.sub(r"\s", "", ON_REQUEST.ru) not in text
    for problem in (*chapters()["start"].problems, *chapters()[chapter_id].problems):
        source = in_language(problem.rubric.reference.sources[0], "ru")
        calculation = textwrap.dedent("\n".join(split_solution(source)[1]))
        assert re.sub(r"\s", "", calculation) not in text, problem.id

    sheets = {name: json.loads(files[name]) for name in ("hw.json", *matching(files, "*/sheets/*"))}
    public = {
        name: {
            entry["id"]: [givens for givens, _ in entry["public"]] for entry in sheet["problems"]
        }
        for name, sheet in sheets.items()
    }
    for problem in Assignment.load(Classroom(root), "hw").problems:
        assert [name for name in public if public[name].get(problem.id)] == ["hw.json"]
        assert not [givens for givens in public["hw.json"][problem.id] if givens in problem.givens]


def test_the_self_study_copy_handed_in_untouched_earns_nothing(tmp_path):
    term = new_term(tmp_path)
    term.hand_in("ann", notebook_text(self_study("ch1", "en")).encode())
    term.run("grade")
    assert term.results()["ann"].total == 0
