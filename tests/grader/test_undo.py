"""`undo` gives back the class as it was, and neither a kill nor a full disk loses anything."""

import errno
import itertools
import shutil
from contextlib import ExitStack, suppress
from pathlib import Path
from unittest.mock import patch

import pytest

from grader.files import write_atomically
from grader.gradebook.book import Book
from grader.gradebook.log import read_log
from tests.grader.term import Term, hydrocourse, succeed


def state(term):
    tables = [name for (name,) in term.sql("SELECT name FROM sqlite_master WHERE type = 'table'")]
    rows = {table: sorted(term.sql(f"SELECT * FROM {table}"), key=str) for table in tables}
    files = {
        path.relative_to(term.root): path.read_bytes()
        for path in term.root.rglob("[!.]*")
        if path.is_file()
        and not {"history", ".cache"} & set(path.parts)
        and path.name != "gradebook.db"
    }
    return rows, files


def test_a_whole_term_is_taken_back_one_command_at_a_time(term, tmp_path):
    (tmp_path / "dan.ipynb").write_bytes(term.notebook())
    (tmp_path / "list.csv").write_text("id,name\neve,Sample Eve\n")
    commands = [
        ["roster", tmp_path / "list.csv"],
        ["collect", "hw", tmp_path / "dan.ipynb"],
        ["adjust", "hw", "--points", "1.4=6", "--due", "none"],
        ["grade", "hw"],
        ["mark", "hw", "eve", "--points", "all=3", "--comment", "On paper."],
        ["extend", "hw", "bob", "2030-04-01"],
        ["excuse", "hw", "ann"],
        ["withdraw", "007"],
        ["term", "--drop-lowest", "1"],
        ["release", "ch1", "--problems", "1.2"],
        ["release", "ch1", "--problems", "1.4", "--replace"],
        ["remove", "hw"],
    ]
    states = []
    for name, *words in commands:
        states.append(state(term))
        succeed(name, term.root, *words)
        assert state(term) != states[-1]
        succeed("term", term.root)  # it changes nothing, so it is no step
    for name, *_ in reversed(commands):
        assert succeed("undo", term.root).out.startswith(f"Undone: {name}")
        assert state(term) == states.pop()
    assert succeed("history", term.root).out.count("(undone)") == len(commands)


def test_there_is_an_end_to_it(term):
    assert [hydrocourse("undo", term.root).status for _ in range(3)] == [0, 0, 1]
    assert term.classroom.assignment_names() == []
    assert term.classroom.notebook("submitted", "hw", "ann").is_file()  # no command put it there


def test_marks_entered_by_another_program_are_not_lost(term):
    term.mark_by_hand("ann", "written_own_1", 2)
    ran = hydrocourse("undo", term.root)
    assert ran.status == 1 and "would be lost" in ran.err and term.totals()["ann"] == 16


class Killed(BaseException):
    pass


def failing_after(count, failure):
    """Every way in which we write fails, from this write on."""
    calls, stack = itertools.count(), ExitStack()

    def failing(real, is_write=lambda *arguments: True):
        def call(self, *arguments, **options):
            if is_write(self, *arguments, *options.values()) and next(calls) >= count:
                raise failure
            return real(self, *arguments, **options)

        return call

    opening = failing(Path.open, lambda _, mode="r", *rest: mode[0] in "wa")
    stack.enter_context(patch.object(Path, "open", opening))
    stack.enter_context(patch.object(Path, "replace", failing(Path.replace)))
    commit = failing(Book.commit, lambda book: bool(book.changed))
    stack.enter_context(patch.object(Book, "commit", commit))
    return stack


def cut_short(count, *words):
    """By a kill and by a full disk, in turn. None if it was killed."""
    failure = OSError(errno.ENOSPC, "No space left on device") if count % 2 else Killed()
    with failing_after(count, failure), suppress(Killed):
        ran = hydrocourse(*words)
        assert ran.status == 0 or (ran.status == 1 and "No space left" in ran.err)
        return ran


@pytest.mark.parametrize(
    "command",
    [
        "mark hw dan --points all=5",
        "excuse hw bob",
        "extend hw bob 2030-04-01",
        "withdraw bob",
        "remove hw",
        "undo",
    ],
)
def test_a_command_that_is_cut_short_can_be_given_again(term, tmp_path, command):
    term.run("adjust", "--seconds", "10", "--late-penalty", "5")
    term.run("grade", "--student", "bob")
    term.run("excuse", "ann")
    name, *words = command.split()

    def marks(root):
        return succeed("export", root).out

    def logged(root):
        return [entry[2:6] for entry in read_log(root, "hw")]

    def commands(root):
        return [line.split("  ", 1)[1] for line in succeed("history", root).out.splitlines()]

    whole = shutil.copytree(term.root, tmp_path / "whole")
    succeed(name, whole, *words)
    before, after = marks(term.root), marks(whole)
    assert before != after and logged(term.root) != logged(whole)
    told = {
        before: (logged(term.root), commands(term.root)),
        after: (logged(whole), commands(whole)),
    }
    for count in itertools.count():
        cut = Term(shutil.copytree(term.root, tmp_path / str(count)))
        ran = cut_short(count, name, cut.root, *words)
        if ran and ran.status == 0:
            break
        now = marks(cut.root)
        assert now in (before, after)
        if name != "undo":  # which lets nothing else be done until it is finished
            assert (logged(cut.root), commands(cut.root)) == told[now]
        succeed(name, cut.root, *words)
        assert (marks(cut.root), logged(cut.root)) == (after, told[after][0])
        assert set(commands(cut.root)) == set(told[after][1])
    assert count > 2


def test_a_decision_never_made_stays_out_of_the_log_when_its_file_changes_later(term):
    with patch("grader.assignment.policy.write_json", side_effect=Killed), suppress(Killed):
        term.run("excuse", "bob")
    term.run("adjust", "--seconds", "20")
    assert "Excused" not in term.run("history").out


def test_an_init_that_is_cut_short_can_be_given_again(graded_once, tmp_path):
    roster, root = graded_once.root.with_name("roster.csv"), tmp_path / "new"
    for count in itertools.count():
        ran = cut_short(count, "init", tmp_path / str(count), "--roster", roster)
        if ran and ran.status == 0:
            break
        assert hydrocourse("roster", tmp_path / str(count)).status == 2
        succeed("init", tmp_path / str(count), "--roster", roster)
    assert count > 2
    write_atomically(root / "problems" / "notes.txt", "mine")
    with patch("grader.grading.like.TermRules.load", side_effect=Killed), suppress(Killed):
        succeed("init", root, "--roster", roster, "--like", graded_once.root)
    assert (root / "handouts" / "hw.zip").is_file()
    (tmp_path / "other.csv").write_text("id\neve\n")
    succeed("init", root, "--roster", tmp_path / "other.csv")
    rows, files = state(Term(root))
    assert [row[0] for row in rows["student"]] == ["eve"] and not rows["assignment"]
    assert {f.name for f in files} == {
        "class.json",
        "students.json",
        "nbgrader_config.py",
        "notes.txt",
    }
    assert "is a class already" in hydrocourse("init", root, "--roster", roster).err
