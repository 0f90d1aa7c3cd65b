"""Zips and folders as they really come, the limits, and the zip that goes back."""

import contextlib
import zipfile

import nbformat
import pytest

from grader.building.typesetting import markdown
from grader.collect import collect, pack_feedback, strays
from grader.errors import CourseError


@pytest.mark.parametrize("encoding", ["cp866", "cp1251", "utf-8"])
def test_cyrillic_names_with_no_declared_encoding(classroom, saved, zipped, notebook, encoding):
    name = "Работы\\Примеров Пётр.ipynb".encode(encoding)
    stand_in = "x" * len(name)
    archive = zipped({stand_in: notebook(1)}).replace(stand_in.encode(), name)
    assert collect(classroom, "ch1", saved("d.zip", archive)).new == ["s02"]


def test_a_folder_with_nested_zips_and_litter(classroom, saved, zipped, notebook, tmp_path):
    inner = {
        "course/ch1.ipynb": b"\xef\xbb\xbf" + notebook(1),
        "course/.ipynb_checkpoints/ch1-checkpoint.ipynb": notebook(1, 2),
        "__MACOSX/course/._ch1.ipynb": b"\0",
    }
    saved("inbox/all.zip", zipped({"s02.zip": zipped(inner)}))
    saved("inbox/.DS_Store", b"\0")
    report = collect(classroom, "ch1", tmp_path)  # which holds the class folder too
    assert (report.new, report.unmatched, report.notes) == (["s02"], {}, [])
    assert classroom.notebook("submitted", "ch1", "s02").read_bytes() == inner["course/ch1.ipynb"]


def test_one_students_own_file_or_zip(classroom, saved, download, notebook):
    assert collect(classroom, "ch1", saved("007.ipynb", notebook(1))).new == ["007"]
    assert collect(classroom, "ch1", download({"ch1.ipynb": notebook(2)}, "s02.zip")).new == ["s02"]


def test_no_entry_lands_outside_the_class(classroom, download, notebook, tmp_path):
    path = download({"../s02.ipynb": notebook(1), f"{tmp_path}/s03.ipynb": notebook(2)})
    assert collect(classroom, "ch1", path).new == ["s02", "s03"]
    assert {entry.name for entry in tmp_path.iterdir()} == {"class", "download.zip"}


def test_links_are_not_followed(classroom, saved, notebook, tmp_path):
    (tmp_path / "inbox").mkdir()
    link = tmp_path / "inbox/s02.ipynb"
    with contextlib.suppress(OSError):
        link.symlink_to(saved("key.ipynb", notebook(1)))
    if not link.is_symlink():  # Windows refuses most accounts, and Wine silently makes none
        pytest.skip("this account may not make links")
    report = collect(classroom, "ch1", tmp_path / "inbox")
    assert (report.new, report.notes) == ([], ["s02: s02.ipynb is a link, which is not followed"])


def test_one_bad_file_does_not_stop_the_class(classroom, download, zipped, notebook, monkeypatch):
    monkeypatch.setattr("grader.collect.download.MAX_FILE_BYTES", 50_000)
    deep = zipped({"ch1.ipynb": notebook(1)})
    for _ in range(4):
        deep = zipped({"again.zip": deep})
    files = {
        "007.ipynb": notebook(1),
        "s02.ipynb": b" " * 50_001,
        "s02.zip": zipped({"a.zip": b" " * 5_000_000}),
        "s03.zip": zipped({"ch1.ipynb": notebook(1)})[:40],
        "s04.zip": deep,
    }
    report = collect(classroom, "ch1", download(files))
    assert report.new == ["007"]
    for words in ("over the limit", "times its size", "s03.zip is a damaged", "inside 4 other"):
        assert words in report.summary()


@pytest.mark.parametrize("limit", ["MAX_FILES", "MAX_TOTAL_BYTES"])
def test_a_download_past_a_limit_is_refused(classroom, download, notebook, monkeypatch, limit):
    for name in (limit, "FILES_A_STUDENT"):
        monkeypatch.setattr(f"grader.collect.download.{name}", 0)
    with pytest.raises(CourseError, match="past .*nothing was collected"):
        collect(classroom, "ch1", download({"007.ipynb": notebook(1), "s02.ipynb": notebook(1)}))
    assert not (classroom.root / "attempts").exists()


def test_a_torn_download_is_named(classroom, saved, zipped, notebook):
    with pytest.raises(CourseError, match="d.zip is a damaged zip"):
        collect(classroom, "ch1", saved("d.zip", zipped({"007.ipynb": notebook(1)})[:60]))


@pytest.mark.parametrize(
    ("lms", "entry", "returned"),
    [
        (
            "moodle",
            "Alex Sample_4101_assignsubmission_file_/a.ipynb",
            "Alex Sample_4101_assignsubmission_file_ch1-feedback.html",
        ),
        ("canvas", "samplealex_5201_880011_a.ipynb", "samplealex_5201_880011_ch1-feedback.ipynb"),
    ],
)
def test_feedback_goes_back(classroom, download, saved, notebook, capsys, lms, entry, returned):
    pages = {one: saved(f"{one}.html", f"for {one}") for one in ("007", "s02")}
    with pytest.raises(CourseError, match="No page can go"):
        pack_feedback(classroom, "ch1", pages, lms)
    collect(classroom, "ch1", download({entry: notebook(1), "s02.ipynb": notebook(2)}))
    collect(classroom, "ch1", download({"007.ipynb": notebook(3)}))
    with zipfile.ZipFile(pack_feedback(classroom, "ch1", pages, lms)) as archive:
        assert archive.namelist() == [returned] and b"for 007" in archive.read(returned)
    said = capsys.readouterr().err
    assert said.endswith(": s02.\n") and ("worksheet with the marks" in said) == (lms == "moodle")


def test_canvas_gets_feedback_of_the_kind_that_was_sent(
    classroom, download, saved, zipped, notebook
):
    page = f"<body><h1>$5</h1>{markdown('As $p < 0{,}5$')}<h2 id=a>A</h2><pre>a\n\nb</pre></body>"
    files = {
        "samplealex_5201_11_a.ipynb": notebook(1),
        "samplealex_5201_12_mine.py": "k = 1",
        "примеровпётр_5202_13_all.zip": zipped({"a.ipynb": notebook(2)}),
    }
    collect(classroom, "ch1", download(files))
    pages = dict.fromkeys(("007", "s02"), saved("page.html", page))
    with zipfile.ZipFile(pack_feedback(classroom, "ch1", pages, "canvas")) as archive:
        returned = nbformat.reads(archive.read("samplealex_5201_11_ch1-feedback.ipynb"), 4)
        inner = zipfile.ZipFile(archive.open("примеровпётр_5202_13_ch1-feedback.zip"))
        assert inner.read("ch1-feedback.html").decode() == page
    nbformat.validate(returned)
    first, second = (cell.source for cell in returned.cells)
    assert r"$p \lt 0{,}5$" in first and "<span>$</span>" in first and "\n" not in second


def test_a_heap_of_files_is_told_in_a_few_lines(classroom, download, notebook, monkeypatch):
    monkeypatch.setattr("grader.collect.download.MAX_FILES", 700)
    heap = {f"data/{n}.txt": str(n) for n in range(800)}
    with pytest.raises(CourseError, match=r"data/2.txt, and 797 more.\n800 of them are in data;"):
        collect(classroom, "ch1", download(heap))
    fewer = dict(list(heap.items())[:600]) | {"a.ipynb": notebook(1)}
    report = collect(classroom, "ch1", download(fewer))
    assert (
        len(report.summary().splitlines()) < 20 < 600 < len(report.summary(whole=True).splitlines())
    )
    assert "and 593 more" in report.summary()
    assert [stray.label for stray in strays(classroom, "ch1")] == ["a.ipynb"]
