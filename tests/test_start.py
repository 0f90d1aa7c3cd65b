"""start.py, its launchers and the offline bundle, with tiny made-up libraries on a local index."""

import ast
import os
import shutil
import subprocess
import sys
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from grader.assignment.bundle import System, write_bundle
from grader.assignment.handout import starter_files
from grader.building.locations import START_SCRIPT
from grader.errors import CourseError
from hydrokit import installer
from tests.grader.term import hydrocourse

LIBRARIES = {
    ("made_up_pump", "1"): [],
    ("made_up_pump", "2"): [],
    ("made_up_pipe", "1"): [
        "made_up_console; sys_platform == 'win32'",
        "made_up_backport; python_version == '3.13'",
    ],
    ("made_up_console", "1"): [],
    ("made_up_backport", "1"): [],
}
LAUNCH = "import made_up_pump as pump, sys; print(pump.VERSION, ascii(sys.prefix))"
INSTALLING = "Installing the libraries"


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """A user whose pip is set to a mirror, and who has uv."""
    for (name, version), needs in LIBRARIES.items():
        write_wheel(tmp_path / "mirror" / name.replace("_", "-"), name, version, needs)
    for name in [name for name in os.environ if name.startswith(("PIP_", "UV_", "HYDROCOURSE_"))]:
        monkeypatch.delenv(name)
    home = tmp_path / "Иван Петров"
    home.mkdir()
    for name, value in {
        "HOME": home,
        "USERPROFILE": home,
        "PATH": os.pathsep.join([str(Path(sys.executable).parent), *os.get_exec_path()]),
        "PIP_CONFIG_FILE": os.devnull,
        "PIP_INDEX_URL": (tmp_path / "mirror").as_uri(),
        "UV_OFFLINE": 1,
        "UV_NO_CACHE": 1,
        "UV_NO_CONFIG": 1,
        "PYTHONUTF8": 1,
        "PYTHONDONTWRITEBYTECODE": "",
    }.items():
        monkeypatch.setenv(name, str(value))
    return home


def write_wheel(folder, name, version, needs):
    folder.mkdir(parents=True, exist_ok=True)
    record = f"{name}-{version}.dist-info"
    metadata = ["Metadata-Version: 2.1", f"Name: {name}", f"Version: {version}"]
    files = {
        f"{name}.py": f"VERSION = {version}",
        f"{record}/METADATA": "\n".join(metadata + [f"Requires-Dist: {need}" for need in needs]),
        f"{record}/WHEEL": "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any",
    }
    files[f"{record}/RECORD"] = "".join(f"{path},,\n" for path in [*files, f"{record}/RECORD"])
    with zipfile.ZipFile(folder / f"{name}-{version}-py3-none-any.whl", "w") as wheel:
        for path, text in files.items():
            wheel.writestr(path, text)
    links = (f'<a href="{path.name}">{path.name}</a>' for path in folder.glob("*.whl"))
    (folder / "index.html").write_text("<!DOCTYPE html>" + "".join(links))


def handout(folder, *libraries):
    (folder / "hydrokit").mkdir(parents=True)
    for name, content in starter_files(libraries).items():
        (folder / name).write_bytes(content)
    shutil.copy(installer.__file__, folder / "hydrokit")
    (folder / "hydrokit" / "__init__.py").touch()
    (folder / "hydrokit" / "launch.py").write_text(LAUNCH)
    return folder


def run(*command, **variables):
    options = {"stdin": subprocess.DEVNULL, "capture_output": True, "encoding": "utf-8"}
    return subprocess.run(command, env=os.environ | variables, **options)


def start(folder, **variables):
    return run(sys.executable, folder / "start.py", **variables)


def test_handouts_share_one_environment(home):
    first = handout(home / "ch1 (1)", "made_up_pump==1", "made_up_pipe")
    opened = f"1 {str(home.resolve() / '.hydrocourse' / 'venv')!a}\n"
    with ThreadPoolExecutor() as pool:
        both = list(pool.map(start, [first, first]))
    assert [ran.stdout for ran in both] == [opened, opened]
    messages = "".join(ran.stderr for ran in both)
    assert messages.count(INSTALLING) == 1 and "trying pip" not in messages

    offline = {"PIP_NO_INDEX": "1"}
    refused = start(handout(home / "ch2", "made_up_pump>=2"), **offline)
    assert refused.returncode == 1 and "The install failed" in refused.stderr
    for folder in (first, handout(home / "ch3", "made_up_pump")):
        ran = start(folder, **offline)
        assert (ran.stdout, ran.stderr) == (opened, "")

    through_pip = start(home / "ch2", UV_LINK_MODE="one that uv refuses")
    assert through_pip.stdout.startswith("2 ") and "trying pip" in through_pip.stderr
    assert start(first).stdout == opened


def test_an_environment_is_mended_and_its_owner_loses_nothing(home, monkeypatch):
    venv, folder = home / "mine", handout(home / "ch1", "made_up_pump")
    monkeypatch.setenv("HYDROCOURSE_VENV", str(venv))
    run(sys.executable, "-m", "venv", "--without-pip", venv)
    environment = installer.Environment()
    run(sys.executable, "-m", "uv", "pip", "install", "--python", environment.python,
        "--default-index", os.environ["PIP_INDEX_URL"], "made_up_console")  # fmt: skip
    (venv / "notes.txt").touch()

    def cut_short(libraries, wheels):
        install(libraries, wheels)
        next(venv.rglob("made_up_pump.py")).unlink()
        raise KeyboardInterrupt

    install = environment._install
    monkeypatch.setattr(environment, "_install", cut_short)
    monkeypatch.setattr(sys, "stderr", sys.__stderr__)
    with pytest.raises(KeyboardInterrupt):
        environment.provide(["made_up_pump"])
    assert start(folder).stdout == f"2 {str(venv.resolve())!a}\n"
    assert any(venv.rglob("made_up_console.py"))

    config = venv / "pyvenv.cfg"  # as if Python had been upgraded where it stands
    config.write_bytes(config.read_bytes().replace(b"version = 3.", b"version = 2."))
    upgraded = start(folder)
    environment.python.unlink()
    for ran in (upgraded, start(folder)):
        assert INSTALLING in ran.stderr and ran.stdout.startswith("2 ")
    assert (venv / "notes.txt").exists()


def test_a_bundle_is_for_the_classroom_and_needs_no_internet(home):
    wanted, bundle = ["made_up_pump", "made_up_pipe"], home / "Флешка"
    with pytest.raises(CourseError, match="for linux with Python 3.12"):
        write_bundle(bundle, ["made_up_valve"], [System.LINUX], ["3.12"])
    assert not (bundle / "start.py").exists()
    write_bundle(bundle, wanted, [System.WINDOWS], ["3.13"])
    names = {path.name.split("-")[0] for path in (bundle / "wheels").iterdir()}
    assert names == {*wanted, "made_up_console", "made_up_backport"}

    assert "now opens on this computer" in start(bundle, PIP_NO_INDEX="1").stderr
    shutil.rmtree(bundle)
    ran = start(handout(home / "ch1", *wanted), PIP_NO_INDEX="1")
    assert ran.stdout.startswith("2 ") and ran.stderr == ""


def test_a_bundle_refuses_a_wrong_call(home):
    (home / "thesis.txt").touch()
    for words, cause in (["--output", home], "other files"), (["--python", "3.9"], "from 3.11"):
        ran = hydrocourse("bundle", *words)
        assert ran.status == 2 and cause in ran.err


def test_a_folder_that_cannot_hold_the_environment_is_refused(home):
    folder = handout(home / "ch1")
    before = set(folder.iterdir())
    assert "holds other files" in start(folder, HYDROCOURSE_VENV=str(folder)).stderr
    assert "another folder" in start(folder, HYDROCOURSE_VENV=str(folder / "start.py")).stderr
    assert set(folder.iterdir()) == before


def test_an_old_python_is_told_so(home):
    ast.parse(START_SCRIPT.read_text(encoding="utf-8"), feature_version=(3, 6))
    pretend = "import runpy, sys; sys.version_info = (3, 9)\n"
    pretend += "runpy.run_path(sys.argv[1], run_name='__main__')"
    ran = run(sys.executable, "-c", pretend, START_SCRIPT)
    assert ran.returncode == 1 and "needs Python 3.11 or later" in ran.stderr
    assert not any(home.iterdir())


def test_a_launcher_runs_start_py_and_notices_the_inside_of_a_zip(home):
    name = "open-on-windows.bat" if os.name == "nt" else "open-on-macos.command"
    launcher = shutil.copy(START_SCRIPT.with_name(name), home)
    alone = run(launcher)
    assert alone.returncode == 1 and "Unpack the whole zip" in alone.stdout + alone.stderr
    shutil.copy(START_SCRIPT, home)
    assert "Unpack the whole zip" in start(home).stderr
    (home / "start.py").write_text("import os; print(ascii(os.getcwd()))")
    ran = run(launcher)
    assert ran.returncode == 0 and ascii(str(home.resolve())) in ran.stdout
    (home / "start.py").write_text("import sys; print(sys.argv[1:])")
    desk = shutil.copy(START_SCRIPT.with_name(name.replace("open", "desk")), home)
    assert "['desk']" in run(desk).stdout
