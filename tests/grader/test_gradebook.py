"""We write the gradebook in plain SQL, so nbgrader itself is the judge of what we write."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime, timedelta

import nbformat
import pytest
from nbgrader.api import Gradebook
from nbgrader.preprocessors import SaveCells

from grader.gradebook.book import open_book, url_for_nbgrader
from tests.grader.term import Term, hydrocourse, succeed

CONTENTS = [
    "SELECT name, sql FROM sqlite_master",
    "SELECT * FROM course",
    "SELECT name, duedate, course_id FROM assignment",
    "SELECT name, kernelspec FROM notebook",
    "SELECT name, type FROM base_cell",
    "SELECT name, max_score, cell_type FROM grade_cells LEFT JOIN base_cell USING (id)",
    "SELECT name FROM solution_cells LEFT JOIN base_cell USING (id)",
    "SELECT name, cell_type, locked, source, checksum FROM source_cell",
]


def test_a_release_leaves_what_nbgrader_would_have_written(tmp_path, monkeypatch):
    ours, theirs = Term(tmp_path / "ours"), Term(tmp_path)
    (tmp_path / "roster.csv").write_text("id,last_name\nann,Sample\n")
    succeed("init", ours.root, "--roster", tmp_path / "roster.csv", "--timezone", "UTC")
    for problems in ("1.2,1.4", "1.4"):
        options = ("--problems", problems, "--name", "hw", "--due", "2030-03-01", "--replace")
        succeed("release", ours.root, "ch1", *options)

    monkeypatch.setattr("nbgrader.api.get_alembic_version", lambda: "test")
    with Gradebook(url_for_nbgrader(theirs.root)) as book:
        book.add_assignment("hw", duedate="2030-03-01 23:59")
    ids = {"assignment": "hw", "notebook": "hw", "db_url": url_for_nbgrader(theirs.root)}
    released = nbformat.read(ours.classroom.notebook("release", "hw"), 4)
    SaveCells().preprocess(released, {"nbgrader": ids})
    for query in CONTENTS:
        assert sorted(ours.sql(query)) == sorted(theirs.sql(query)) != []


def test_nbgrader_reads_our_times_and_would_store_them_alike(term):
    term.run("extend", "bob", "2030-03-03 12:30")
    term.run("grade")
    query = "SELECT timestamp, extension FROM submitted_assignment WHERE student_id = 'bob'"
    ours = term.sql(query)
    times = datetime(2030, 3, 2, 21, 30), timedelta(days=1, hours=12, minutes=31)
    with Gradebook(url_for_nbgrader(term.root)) as book:
        sent = book.find_submission("hw", "bob")
        assert (sent.timestamp, sent.extension) == times
        for sent.timestamp, sent.extension in ((None, None), times):
            book.db.commit()
    assert term.sql(query) == ours


def test_writers_take_turns_even_at_making_the_file_and_a_failure_leaves_nothing(tmp_path):
    def count(_):
        with open_book(tmp_path, write=True) as book:
            book.put("student", {"id": str(len(book.rows("student", email="")))}, email="")

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(count, range(12)))
    with pytest.raises(KeyboardInterrupt), open_book(tmp_path, write=True) as book:
        book.put("student", {"id": "half"})
        raise KeyboardInterrupt
    assert Term(tmp_path).sql("SELECT count(*) FROM student") == [(12,)]


def test_marks_are_not_orphaned_by_releasing_other_problems_under_their_name(term):
    (term.root / "submitted").rename(term.root / "cleared")
    before = term.totals()
    options = ("--problems", "1.4", "--name", "hw", "--replace")
    ran = hydrocourse("release", term.root, "ch1", *options)
    assert ran.status == 1 and "cannot be replaced" in ran.err
    assert term.totals() == before != {}


def test_everyday_commands_load_neither_nbgrader_nor_the_rig(term):
    script = """if True:
        import sys
        from grader.cli import make_app
        for name, *words in (["adjust", "--due", "none"], ["extend", "bob", "none"], ["grade"]):
            make_app([name])([name, sys.argv[1], "hw", *words], standalone_mode=False)
        assert not {"nbgrader", "sqlalchemy", "hydrokit.rig"} & sys.modules.keys()
    """
    subprocess.run([sys.executable, "-c", script, term.root], check=True)
