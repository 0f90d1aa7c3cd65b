"""An instructor who reads only Russian is told nothing in English alone."""

import ast
import os
import re
import subprocess
import sys
from pathlib import Path

import grader
from grader.commands import COMMANDS
from tests.grader.term import hydrocourse, new_term

SPEAKERS = {"WrongCall", "CourseError", "Damaged", "tell", "warn", "warn_on_stderr", "print"}
ENGLISH = re.compile(r"\b[A-Za-z][a-z]*,? [a-z]{2,}\b")


def english_in(node):
    is_call = isinstance(node, ast.Call) and isinstance(node.func, ast.Name)
    if is_call and node.func.id in ("say", "Text", "pairs"):
        return
    if isinstance(node, ast.Constant) and ENGLISH.search(str(node.value)):
        yield node
    for child in ast.iter_child_nodes(node):
        yield from english_in(child)


def test_every_message_has_its_russian():
    found = [
        f"{path.name}:{words.lineno}: {words.value}"
        for path in Path(grader.__file__).parent.rglob("*.py")
        for node in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") in SPEAKERS
        for words in english_in(node)
    ]
    assert found == []


def test_all_help_is_in_russian():
    script = """if True:
        import sys
        from grader.cli import main
        for words in [[], *([name] for name in sys.argv[1:])]:
            sys.argv = ["hydrocourse", *words, "--help"]
            try:
                main()
            except SystemExit as stop:
                assert not stop.code
    """
    shown = subprocess.check_output(
        [sys.executable, "-c", script, *COMMANDS],
        env=os.environ | {"HYDROCOURSE_LANG": "ru"},
        encoding="utf-8",
    )
    assert shown.count("Вызов: hydrocourse") == len(COMMANDS) + 1
    assert (
        re.findall(r"(?m)^.*\s(?:the|of|is|an?|and|or|Options|default|required)\b.*", shown) == []
    )


def test_a_russian_class_is_spoken_to_in_russian_and_its_files_stay_as_they_were(tmp_path):
    root = new_term(tmp_path, "ru").root
    for words, said in (
        (["grade", root], "Не указан аргумент"),
        (["grade", root, "hw", "--jbos", "1"], "Нет параметра --jbos"),
        (["grade", root, "hw", "--jobs", "два"], "Недопустимое значение"),
        (["grade", root, "hw2"], "Нет задания 'hw2'"),
    ):
        ran = hydrocourse(*words)
        assert ran.status == 2 and said in ran.err, ran.err
    rows = hydrocourse("export", root, "--assignment", "hw").out.splitlines()
    assert rows[0].startswith("id,last_name") and rows[1].endswith(",not handed in")
