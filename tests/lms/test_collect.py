"""Whose work is it, and which attempt counts."""

import json
import unicodedata

import pytest

from grader.classroom import Student
from grader.collect import collect
from grader.errors import WrongCall
from tests.lms.conftest import submitted


def snapshot(classroom):
    files = (path for path in classroom.root.rglob("[!.]*") if path.is_file())
    return {path: (path.read_bytes(), path.stat().st_mtime_ns) for path in files}


@pytest.mark.parametrize(
    ("entry", "owner"),
    [
        ("007.ipynb", "007"),
        ("S02.IPYNB", "s02"),
        ("week 1/s03/ch1.ipynb", "s03"),
        ("ch1_s04 (1).ipynb.txt", "s04"),
        ("s02_2030_12_25.ipynb", "s02"),
        ("sam.b@example.org.ipynb", "s04"),
        ("hw AlexSample final.ipynb", "007"),
        ("Примеров Петр - глава 1.ipynb", "s02"),
        ("Twin Sam s03.ipynb", "s03"),
        ("Alex Sample_4101_assignsubmission_file/lab_1.ipynb", "007"),
        ("Sample Alex_4101_assignsubmission_file_/sub/s02.ipynb", "007"),
        ("outer/Пётр Примеров_4102_assignsubmission_file_lab_1.ipynb", "s02"),
        ("samplealex_5201_880011_ch1.ipynb", "007"),
        ("примеровпётр_LATE_5202_880014_s03-1.ipynb", "s02"),
        ("c/inbound/s03+ch1+2030-03-01 12:00:00.000000 UTC+aB3-x_Z/ch1.ipynb", "s03"),
        ("Sam Twin.ipynb", None),
        ("Sample.ipynb", "007"),
        ("Примеров_дз1.ipynb", "s02"),
        ("ДЗ1ПримеровПИ.ipynb", "s02"),
        ("примеров/глава 1.ipynb", "s02"),
        ("Примеров П.И. гр. 31.ipynb", "s02"),
        ("Primerov_Petr_hw.ipynb", "s02"),
        ("для Примеров/s03.ipynb", "s03"),
        ("Twin.ipynb", None),
        ("Примерова.ipynb", None),
        ("Примеров О.ipynb", None),
        ("Примеров Олег.ipynb", None),
        ("Примеров_Sample.ipynb", None),
        ("Team 007_77_assignsubmission_file/ch1.ipynb", None),
        ("s02/s03.ipynb", None),
        ("s021.ipynb", None),
        ("Примеров Пётр Олегович.ipynb", None),
        ("Пётр Олегович Примеров_4109_assignsubmission_file/ch1.ipynb", None),
        ("Sam Twin_4103_assignsubmission_file/ch1.ipynb", None),
        ("Participant_4101_assignsubmission_file/007.ipynb", None),
        ("anon_aB3xZ_880015_s02.ipynb", None),
    ],
)
def test_owner(classroom, download, notebook, entry, owner):
    report = collect(classroom, "ch1", download({entry: notebook(1)}))
    assert submitted(classroom) == ({owner: notebook(1)} if owner else {})
    assert len(report.unmatched) == (owner is None)
    assert set(report.missing) == set(classroom.students) - {owner}


def test_short_i_is_a_letter_of_its_own(classroom, download, notebook):
    classroom.save_students(
        [Student("a", "Зайков", "Ян", "", 1), Student("b", "Заиков", "Ян", "", 2)]
    )
    as_macos_spells_it = unicodedata.normalize("NFD", "Зайков Ян.ipynb")
    assert collect(classroom, "ch1", download({as_macos_spells_it: notebook(1)})).new == ["a"]


def test_two_accounts_with_one_name_are_not_merged(classroom, download, notebook):
    files = {f"Alex Sample_{n}_assignsubmission_file/a.ipynb": notebook(n) for n in (1, 2)}
    assert list(collect(classroom, "ch1", download(files)).unmatched) == [
        "Alex Sample_1",
        "Alex Sample_2",
    ]
    collect(classroom, "ch1", download(files), ignore=["Alex Sample_2"])
    assert submitted(classroom) == {"007": notebook(1)}


def test_work_is_preferred_to_copies_and_other_chapters(classroom, download, notebook):
    translated = notebook().replace(b"Q, m", "Подача, m".encode())
    spares = {"s02/ch1.ipynb": translated, "s02/ch2.ipynb": notebook(1, 2, 3, chapter=2)}
    work = {"s02/Untitled.ipynb": notebook(1, 2), "s02/z.ipynb": notebook(1)}
    collect(classroom, "ch1", download(spares | work))
    report = collect(classroom, "ch1", download({"s02.ipynb": notebook()}))
    assert submitted(classroom) == {"s02": notebook(1, 2)}
    assert "s02.ipynb has no answer filled in" in report.summary()


def test_work_outside_the_answer_functions_beats_a_clean_copy(classroom, download, notebook):
    worked = json.loads(notebook())
    worked["cells"].append({"cell_type": "markdown", "source": "The pump will cavitate."})
    files = {"s02/a.ipynb": json.dumps(worked).encode(), "s02/ch1.ipynb": notebook()}
    collect(classroom, "ch1", download(files))
    assert submitted(classroom) == {"s02": files["s02/a.ipynb"]}


def test_wrong_files_are_named_and_kept(classroom, download, notebook):
    files = {"007.pdf": b"%PDF-1.7", "s02.ipynb": notebook(1, chapter=2), "s03.ipynb": b"<html>"}
    report = collect(classroom, "ch1", download(files | {"s04.ipynb": notebook(1)[:-20]}))
    assert (report.no_notebook, report.new) == (["007", "s03"], ["s02", "s04"])
    for words in ("007.pdf", "s02.ipynb has none", "s03.ipynb", "s04.ipynb is a damaged"):
        assert words in report.summary()
    assert (classroom.root / "attempts/007/ch1/1-007.pdf").read_bytes() == b"%PDF-1.7"


def test_collecting_again_changes_nothing(classroom, download, notebook):
    old = download({"s02.ipynb": notebook(1, 2)}, "old.zip")
    new = download({"s02.ipynb": notebook(3)}, "new.zip")
    collect(classroom, "ch1", old)
    report = collect(classroom, "ch1", new)
    assert report.replaced == ["s02"]
    assert "--use s02=1" in report.summary()
    before = snapshot(classroom)
    for again in (new, old):
        assert collect(classroom, "ch1", again).unchanged == ["s02"]
    assert snapshot(classroom) == before
    assert submitted(classroom) == {"s02": notebook(3)}
    assert submitted(classroom, "timestamp.txt") == {}


def test_the_instructor_chooses_an_attempt(classroom, run, download, notebook):
    for answer in (1, 2):
        run("collect", "ch1", download({"s02.ipynb": notebook(answer)}))
    run("collect", "ch1", "--use", "s02=1")
    run("collect", "ch1", download({"s02.ipynb": notebook(3)}))
    assert submitted(classroom) == {"s02": notebook(1)}
    assert run("collect", "ch1", "--attempts").stdout.startswith("* s02=1 ")
    with pytest.raises(WrongCall, match="there are: 1, 2, 3"):
        run("collect", "ch1", "--use", "s02=9")
    run("collect", "ch1", "--use", "s02=newest")
    assert submitted(classroom) == {"s02": notebook(3)}


def test_canvas_orders_attempts_whatever_is_collected_first(classroom, download, notebook):
    newer = "samplealex_LATE_5201_880012_ch1-1.ipynb"
    collect(classroom, "ch1", download({newer: notebook(2)}))
    collect(classroom, "ch1", download({"samplealex_5201_880011_ch1.ipynb": notebook(1)}))
    assert submitted(classroom) == {"007": notebook(2)}
    assert json.loads(submitted(classroom, "receipt.json")["007"]) == {
        "format": 1,
        "source": newer,
        "late": True,
        "canvas_prefix": "samplealex_LATE_5201_880012",
    }


def test_the_exchange_gives_time_and_secret(classroom, download, notebook):
    newest = "c/inbound/s02+ch1+2030-03-01 15:30:00.000000 +0300+Zz"
    files = {
        "c/inbound/s02+ch1+2030-03-01 12:00:00.000000 UTC+Aa/ch1.ipynb": notebook(1, 2),
        f"{newest}/ch1.ipynb": notebook(3),
        f"{newest}/submission_secret.txt": b"ab" * 64,
        "c/inbound/s02+ch1+2030-03-09 12:00:00.000000 UTC+Bb/ch1.ipynb": notebook(3),
        "c/inbound/s03+ch2+2030-03-01 12:00:00.000000 UTC/ch2.ipynb": notebook(1),
        "c/outbound/ch1/ch1.ipynb": notebook(),
    }
    assert collect(classroom, "ch1", download(files)).unmatched == {}
    assert submitted(classroom) == {"s02": notebook(3)}
    assert submitted(classroom, "timestamp.txt") == {"s02": b"2030-03-01 12:30:00.000000 UTC"}
    assert submitted(classroom, "submission_secret.txt") == {"s02": b"ab" * 64}


def test_a_students_own_timestamp_is_not_believed(classroom, download, notebook):
    folder = "s02/s02+ch1+2020-01-01 00:00:00.000000 UTC"
    files = {f"{folder}/ch1.ipynb": notebook(1), f"{folder}/timestamp.txt": b"2020-01-01 00:00"}
    assert collect(classroom, "ch1", download(files)).new == ["s02"]
    assert submitted(classroom, "timestamp.txt") == {}


def test_a_typed_time_does_not_make_earlier_work_late(classroom, download, notebook):
    files = {"007.ipynb": notebook(1)}
    collect(classroom, "ch1", download(files))
    collect(classroom, "ch1", download(files | {"s02.ipynb": notebook(2)}), time="2030-03-05 10:00")
    assert submitted(classroom, "timestamp.txt") == {"s02": b"2030-03-05 07:00:00.000000 UTC"}
    with pytest.raises(WrongCall, match="Cannot read the time"):
        collect(classroom, "ch1", download(files), time="01/02/2030")


@pytest.mark.parametrize(
    "date", ["Friday, 1 March 2030, 2:05 PM", "пятница, 1 марта 2030, 14:05", "2030-03-01 14:05"]
)
def test_a_worksheet_tells_namesakes_apart(classroom, download, saved, notebook, date):
    sheet = saved(
        "grades.csv",
        "Identifier,Full name,Email address,Grade,Last modified (submission)\n"
        f'Participant 4104,Sam Twin,sam.b@example.org,,"{date}"\n',
    )
    files = {"Sam Twin_4104_assignsubmission_file/ch1.ipynb": notebook(1)}
    collect(classroom, "ch1", download(files), worksheet=sheet)
    assert submitted(classroom, "timestamp.txt") == {"s04": b"2030-03-01 11:05:00.000000 UTC"}
    assert collect(classroom, "ch1", download(files)).unmatched == {}


def test_decisions_are_remembered(classroom, run, download, notebook):
    entry = "Sam Twin_4103_assignsubmission_file/ch1.ipynb"
    first = download({entry: notebook(1), "notes.txt": b"x"})
    run("collect", "ch1", first, "--match", "Sam Twin_4103=s03", "--ignore", "notes.txt")
    report = collect(classroom, "ch1", download({entry: notebook(2), "notes.txt": b"x"}))
    assert (report.unmatched, report.ignored) == ({}, ["notes.txt"])
    assert submitted(classroom) == {"s03": notebook(2)}
    with pytest.raises(WrongCall, match="nearest is 'notes.txt'"):
        run("collect", "ch1", first, "--ignore", "note.txt")


def test_a_nameless_file_is_settled_for_its_content_only(classroom, download, notebook):
    collect(classroom, "ch1", download({"hw.ipynb": notebook(1)}), match={"hw.ipynb": "s02"})
    report = collect(classroom, "ch1", download({"hw.ipynb": notebook(2)}))
    assert list(report.unmatched) == ["hw.ipynb"]
    assert submitted(classroom) == {"s02": notebook(1)}


def test_a_wrong_match_can_be_put_right(classroom, download, notebook):
    entry = "Sam Twin_4103_assignsubmission_file/ch1.ipynb"
    collect(classroom, "ch1", download({entry: notebook(1)}), match={"Sam Twin_4103": "s03"})
    collect(classroom, "ch1", download({entry: notebook(2)}), match={"Sam Twin_4103": "s04"})
    assert submitted(classroom) == {"s04": notebook(2)}


def test_a_notebook_put_in_place_by_hand_is_not_lost(classroom, download, saved, notebook):
    saved("class/submitted/s02/ch1/ch1.ipynb", notebook(1))
    collect(classroom, "ch1", download({"s02.ipynb": notebook(2)}))
    assert (classroom.root / "attempts/s02/ch1/1-ch1.ipynb").read_bytes() == notebook(1)
    assert submitted(classroom) == {"s02": notebook(2)}


MOODLE = "Alex Sample_11_assignsubmission_file"


@pytest.mark.parametrize(
    ("work", "module", "table"),
    [
        ("007/hw/a.ipynb", "007/hw/mine.py", "007/hw/data/t.csv"),
        ("007/hw/a.ipynb", "007/mine.py", "007/data/t.csv"),
        (f"{MOODLE}/a.ipynb", f"{MOODLE}/mine.py", f"{MOODLE}/data/t.csv"),
        (f"{MOODLE}_a.ipynb", f"{MOODLE}_mine.py", f"{MOODLE}_data/t.csv"),
        ("samplealex_5_71_a.ipynb", "samplealex_5_72_mine-1.py", "samplealex_5_73_data/t.csv"),
    ],
)
def test_a_students_own_files_lie_beside_the_notebook(
    work, module, table, classroom, run, notebook, download
):
    folder = classroom.notebook("submitted", "ch1", "007").parent
    files = {module: "k = 1", table: "1,2", module.replace(".py", ".exe"): "MZ"}
    said = run("collect", "ch1", download({work: notebook("1"), **files})).output
    assert "mine.exe" in said.replace("-1", "") and "t.csv" not in said
    assert (folder / "mine.py").read_bytes() == b"k = 1" and (folder / "data/t.csv").is_file()
    # A later notebook still finds them, and a later file replaces the earlier one.
    later = {work.replace("_71", "_81"): notebook("2"), module.replace("_72", "_82"): "k = 2"}
    run("collect", "ch1", download(later))
    assert (folder / "mine.py").read_bytes() == b"k = 2" and (folder / "data/t.csv").is_file()
    run("collect", "ch1", "--use", "007=" + str(sorted([work, *files]).index(work) + 1))
    assert (folder / "mine.py").read_bytes() == b"k = 1"


def test_work_is_as_late_as_the_last_file_that_it_names(classroom, run, notebook, download):
    stamp = classroom.notebook("submitted", "ch1", "007").with_name("timestamp.txt")
    sent = [("a.ipynb", notebook("helper.k")), ("photo.png", "?"), ("helper.py", "k = 1")]
    days = []
    for day, (name, content) in enumerate(sent, 1):
        time = f"2030-03-0{day} 12:00"
        run("collect", "ch1", download({f"007/{name}": content}), "--time", time)
        days.append(stamp.read_text(encoding="utf-8")[:10])
    assert days == ["2030-03-01", "2030-03-01", "2030-03-03"]


def test_files_past_the_limits_are_told_and_cost_no_module(classroom, run, notebook, download):
    files = {f"007/{n}.csv": str(n) for n in range(60)} | {"007/z.py": "k = 1000"}
    said = run("collect", "ch1", download({"007/a.ipynb": notebook("1"), **files})).output
    folder = classroom.notebook("submitted", "ch1", "007").parent
    assert "only 50 files, 10 MB" in said
    assert (folder / "z.py").is_file() and len(list(folder.glob("*.csv"))) == 49
