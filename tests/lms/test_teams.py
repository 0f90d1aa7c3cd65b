"""A team's work reaches each member, and nobody else."""

import zipfile

import pytest

from grader.assignment.teams import Teams
from grader.collect import collect, pack_feedback
from grader.collect.teaming import set_teams, teams_of
from grader.errors import CourseError
from grader.export.lms import moodle_worksheet
from grader.gradebook.scores import AssignmentScores, CellScore, Result, Status
from tests.lms.conftest import days, submitted, worksheet

SENT = "Отправлено для оценивания"
ROWS = [
    (75, "007", SENT, 1, "Бригада_1"),
    (76, "s02", SENT, 1, "Бригада_1"),
    (77, "s03", "Нет ответа", 0, "Бригада 2"),
    (78, "s04", "Нет ответа", 0, "Группа по умолчанию"),
]
FOLDER = "Бригада 1_77_assignsubmission_file"


def members(classroom):
    return {team.name: [s.id for s in team.members] for team in teams_of(classroom, "ch1")}


@pytest.mark.parametrize(
    "folders",
    [
        [FOLDER],
        [
            "Бригада 1-Alex Sample_75_assignsubmission_file_",
            "Бригада 1-П_76_assignsubmission_file_",
        ],
    ],
)
def test_moodles_group_zip(classroom, download, saved, notebook, folders):
    files = {
        f"{f}/{name}": data
        for f in folders
        for name, data in {"a.ipynb": notebook(1), "m.py": b"k"}.items()
    }
    path = download(files | {"Группа по умолчанию_assignsubmission_file/a.ipynb": notebook(2)})
    sheet = saved("w.csv", worksheet(*ROWS, grouped=True))
    report = collect(classroom, "ch1", path, worksheet=sheet)
    assert submitted(classroom) == dict.fromkeys(("007", "s02"), notebook(1))
    assert submitted(classroom, "m.py").keys() == {"007", "s02"}
    assert days(classroom) == {"007": 1, "s02": 1}
    assert list(report.unmatched) == ["Группа по умолчанию"]
    assert collect(classroom, "ch1", path, worksheet=sheet).unchanged == ["007", "s02"]
    pages = {one: saved(f"{one}.html", one) for one in ("007", "s02")}
    with zipfile.ZipFile(pack_feedback(classroom, "ch1", pages, "moodle")) as archive:
        assert sorted(map(archive.read, archive.namelist())) == [b"007", b"s02"]
    set_teams(classroom, "ch1", alone=["007"])
    collect(classroom, "ch1", path, worksheet=sheet)
    assert list(submitted(classroom)) == ["s02"]


@pytest.mark.parametrize("then", ["match", "teams", "worksheet"])
def test_a_group_that_is_not_known_waits(classroom, download, saved, notebook, then):
    set_teams(classroom, "ch1", together=["s03,s04"])
    sheet = saved("w.csv", worksheet(*(row[:4] for row in ROWS)))
    report = collect(
        classroom, "ch1", download({f"{FOLDER}/a.ipynb": notebook(1)}), worksheet=sheet
    )
    assert (list(report.unmatched), submitted(classroom)) == (["Бригада 1_77"], {})
    if then == "match":
        collect(classroom, "ch1", None, match={"Бригада 1_77": "007,s02"})
    elif then == "teams":
        set_teams(classroom, "ch1", together=["Бригада 1=007,s02"])
    else:
        collect(classroom, "ch1", None, worksheet=saved("w.csv", worksheet(*ROWS, grouped=True)))
    assert submitted(classroom).keys() == {"007", "s02"}
    set_teams(classroom, "ch1", alone=["007"])
    assert collect(classroom, "ch1", None).unchanged == ["s02"] == list(submitted(classroom))
    set_teams(classroom, "ch1", together=["Бригада 1=s03,s04"])
    assert submitted(classroom).keys() == {"s03", "s04"}


@pytest.mark.parametrize("team", ["007,s02", "Pumps=007,s02"])
@pytest.mark.parametrize("change", [{"alone": ["007"]}, {"together": ["007,s03"]}])
def test_the_last_member_of_a_team_works_alone(classroom, team, change):
    set_teams(classroom, "ch1", together=[team])
    assert "working alone: s02." in set_teams(classroom, "ch1", **change).notes[-1]
    assert not any("s02" in ids for ids in members(classroom).values())
    assert not Teams.load(classroom, "ch1").of("s02")


@pytest.mark.parametrize(
    "entry",
    [
        "s02.ipynb",
        "Sample_Примеров.ipynb",
        "007 s02/a.ipynb",
        "lab team1.ipynb",
        "team1_9_8_a.ipynb",
    ],
)
def test_any_name_of_the_team_will_do(classroom, download, notebook, entry):
    set_teams(classroom, "ch1", together=["Team 1=007,s02"])
    collect(classroom, "ch1", download({entry: notebook(1)}))
    assert submitted(classroom).keys() == {"007", "s02"}


def test_work_follows_its_sender_when_teams_change(classroom, run, download, notebook):
    files = {"007.ipynb": notebook(1), "s03.ipynb": notebook(3)}
    collect(classroom, "ch1", download(files), time="2030-03-02 12:00")
    said = run("teams", "ch1", "--team", "Примеров, 007")
    assert said.stdout.splitlines()[1] == "007+s02,1,s02,Примеров,Пётр Ильич"
    assert (submitted(classroom)["s02"], days(classroom)["s02"]) == (notebook(1), 2)
    assert "s02: 007.ipynb no longer counts" in run("teams", "ch1", "--team", "s02,s03").stderr
    assert submitted(classroom) == {"007": notebook(1), "s02": notebook(3), "s03": notebook(3)}
    collect(classroom, "ch1", download(files), match={"s03.ipynb": "s04"})
    assert submitted(classroom) == {"007": notebook(1), "s04": notebook(3)}
    run("teams", "ch1", "--clear")
    assert not members(classroom)


@pytest.mark.parametrize(
    "text",
    [
        "id,team\n007,1\ns02,1\ns03,2\ns04,2\n",
        "ФИО;Почта;Группа;№ бригады\nSample Alex;;ГМ-31;1\nПримеров П.И.;;ГМ-31;1\n"
        "Twin Sam;sam.a@example.org;ГМ-31;2\nTwin Sam;sam.b@example.org;ГМ-31;2\n",
        "id,group,team\n007,A,1\ns02,B,\ns03,A,2\ns04,B,\n",
        "id,group,team\n007,A,1\ns02,A,1\ns03,B,1\ns04,B,1\n",
        "007,s02\n\ns03,s04\n",
        "1. Sample и Примеров\n2. s03 + sam.b@example.org\n",
        "Team 1: Alex Sample, Пётр Примеров\nTeam 2: s03, s04\n",
        "Бригада;Студент 1;Студент 2\n1;007;s02\n2;s03;s04\n",
        "Team,Members\n1,007 s02\n2,s03\n2,s04\n",
        worksheet(
            *(
                (n, one, SENT, 1, f"Team {n // 2 + 1}")
                for n, one in enumerate(["007", "s02", "s03", "s04"])
            ),
            grouped=True,
        ),
    ],
)
def test_lists_of_teams(classroom, saved, text):
    set_teams(classroom, "ch1", file=saved("teams.csv", text.encode("utf-8-sig")))
    assert list(members(classroom).values()) == [["007", "s02"], ["s03", "s04"]]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("007,s02\ns3,s04\n", "row 2: Unknown student 's3'"),
        ("s2,007\n", "row 1: Unknown student 's2'"),
        ("007,Twin\n", "'Twin' fits several students: s03, s04"),
        ("007,s02\ns02,s03\n", "In more than one team: s02"),
        ("id,name\n007,Alex Sample\n", "lists no teams"),
    ],
)
def test_a_wrong_list_changes_nothing(classroom, saved, text, cause):
    with pytest.raises(CourseError, match=cause):
        set_teams(classroom, "ch1", file=saved("teams.csv", text))
    assert not members(classroom)


def test_a_groups_number_is_no_row_of_the_worksheet(classroom, download, saved, notebook):
    path = download({f"{FOLDER}/a.ipynb": notebook(1)})
    collect(classroom, "ch1", path, match={"Бригада 1_77": "007"})
    results = dict.fromkeys(classroom.students, Result(Status.NOT_HANDED_IN))
    results["007"] = Result(Status.GRADED, {"check_1": CellScore(1, False, 1, None)})
    scores, said = AssignmentScores("ch1", {"check_1": 2}, results), []
    sheet = saved("w.csv", worksheet(*ROWS, grouped=True))
    rows = moodle_worksheet(classroom, scores, sheet, None, said.append)
    assert [row[4] for row in rows[1:]] == ["50.00", "", "", ""]
    assert said[-1].startswith("Upload the worksheet with the marks to Moodle first")
