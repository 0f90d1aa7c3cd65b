"""A class on a shared machine. `.ci/run hub` goes the whole way, with accounts and a live hub."""

import os
import stat
import subprocess
import sys
from hashlib import md5

import pytest

from grader.classroom import Classroom
from grader.classroom.privacy import SHARED
from grader.files import write_atomically
from tests.grader.term import ROSTER, succeed

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no exchange or modes")


def mode(path):
    return stat.S_IMODE(path.stat().st_mode)


@pytest.mark.parametrize("is_there", [False, True])
def test_a_new_class_is_closed_to_others(tmp_path, is_there):
    write_atomically(tmp_path / "roster.csv", ROSTER)
    if is_there:
        (tmp_path / "class").mkdir(0o755)
    succeed("init", tmp_path / "class", "--roster", tmp_path / "roster.csv")
    assert mode(tmp_path / "class") == 0o700


def test_an_older_class_is_closed_when_opened_and_its_handout_stays_readable(term):
    handout = term.root / "handouts" / "hw.zip"
    handout.chmod(0o644)
    term.root.chmod(0o775)
    Classroom(term.root)
    assert (mode(term.root), mode(handout)) == (0o700, 0o644)
    (term.root / SHARED).touch()
    term.root.chmod(0o775)
    Classroom(term.root)
    assert mode(term.root) == 0o770


def test_feedback_reaches_all_who_used_the_exchange(term, tmp_path):
    inbound, sheet = tmp_path / "inbound", (term.root / "release/hw/hw.json").read_bytes()
    for student_id, notebook, day in (("007", "mine", 1), ("007", "mine", 2), ("dan", "hw", 3)):
        entry = inbound / f"{student_id}+hw+2030-03-0{day} 12:00:00.000000 MSK+abcdefghijkl"
        write_atomically(entry / f"{notebook}.ipynb", term.notebook(written_own_1=f"Day {day}."))
        write_atomically(entry / "hw.json", sheet + b" " * day)
        write_atomically(entry / ".progress" / "hw.jsonl", f"{day}")
        write_atomically(entry / "submission_secret.txt", f"secret {day}")
    collected = term.run("collect", inbound)
    assert "hw.json" not in collected.out + collected.err
    assert not list(term.root.glob("attempts/*/hw/*hw.json"))
    term.run("grade")
    assert (term.root / "submitted/dan/hw/timestamp.txt").read_text().startswith("2030-03-03 09:00")
    term.run("feedback", "--no-tutor")

    words = ["release_feedback", "hw", f"--Exchange.root={tmp_path}"]
    ran = subprocess.run(
        [sys.executable, "-m", "nbgrader", *words],
        cwd=term.root,
        env=os.environ | {"PYTHONUTF8": "1"},
        umask=0o077,
        capture_output=True,
        encoding="utf-8",
    )
    assert ran.returncode == 0, ran.stderr
    assert "ann did not send" in ran.stderr and "bob did not send" in ran.stderr
    released = {page.stem: page for page in (tmp_path / "мой-класс" / "feedback").iterdir()}
    asked = {md5(b"secret 2mine").hexdigest(): "007", md5(b"secret 3hw").hexdigest(): "dan"}
    assert released.keys() == asked.keys()
    for digest, student_id in asked.items():
        assert released[digest].read_text("utf-8") == term.page(student_id)
        assert mode(released[digest]) == 0o644
