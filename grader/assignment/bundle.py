"""A folder that installs the libraries on a computer with no internet."""

import subprocess
import sys
from collections.abc import Sequence
from enum import StrEnum
from pathlib import Path
from tempfile import TemporaryDirectory

from grader.assignment.handout import file_mode, starter_files
from grader.errors import CourseError, WrongCall
from grader.files import write_atomically
from grader.speech import say
from hydrokit import installer
from hydrokit.text import Text

PYTHONS = ("3.11", "3.12", "3.13", "3.14", "3.15")


class System(StrEnum):
    WINDOWS = "windows"
    MACOS = "macos"
    MACOS_INTEL = "macos-intel"
    LINUX = "linux"


_MANYLINUX = ["manylinux2014_x86_64", *(f"manylinux_2_{glibc}_x86_64" for glibc in range(5, 29))]
# uv's name for each system, and pip's.
_PLATFORMS = {
    System.WINDOWS: ("x86_64-pc-windows-msvc", ["win_amd64"]),
    System.MACOS: ("aarch64-apple-darwin", ["macosx_13_0_arm64"]),
    System.MACOS_INTEL: ("x86_64-apple-darwin", ["macosx_13_0_x86_64"]),
    System.LINUX: ("x86_64-manylinux_2_28", _MANYLINUX),
}
READ_ME = Text(
    """This folder installs the course's libraries with no internet. On each computer, once for
each user:
1. Install Python, if it is not there. This folder is for {0}, with Python {1}.
2. Double-click open-on-windows.bat or open-on-macos.command here,
   or run:  python start.py
After that, assignments open with no internet, and this folder is no longer needed.
""",
    """Эта папка устанавливает библиотеки курса без интернета. На каждом компьютере, один раз для
каждого пользователя:
1. Установите Python, если его нет. Папка собрана для {0} и Python {1}.
2. Дважды щёлкните здесь open-on-windows.bat или open-on-macos.command
   либо выполните:  python start.py
После этого задания открываются без интернета, а сама папка больше не нужна.
""",
)


def write_bundle(
    folder: Path, libraries: Sequence[str], systems: Sequence[System], pythons: Sequence[str]
) -> int:
    """Returns the size of the wheels in bytes. Those that are there already are kept."""
    wheels = folder / "wheels"
    if any(folder.glob("*")) and not wheels.is_dir():
        raise WrongCall(
            say(
                f"{folder} holds other files. Name a new folder with --output.",
                f"В папке {folder} есть другие файлы. Укажите новую в --output.",
            )
        )
    wheels.mkdir(parents=True, exist_ok=True)
    for system in systems:
        for python in pythons:
            _download(libraries, system, python, wheels)
    # Written last, so that half a bundle is not taken for a whole one.
    read_me = READ_ME.format(", ".join(systems), ", ".join(pythons))
    files = {
        "README.txt": f"{read_me.en}\n{read_me.ru}".encode("utf-8-sig"),
        "hydrokit/installer.py": Path(installer.__file__).read_bytes(),
    }
    for name, content in (files | starter_files(libraries)).items():
        write_atomically(folder / name, content)
        (folder / name).chmod(file_mode(name))
    return sum(wheel.stat().st_size for wheel in wheels.iterdir())


def _download(libraries: Sequence[str], system: System, python: str, wheels: Path) -> None:
    """uv chooses, since pip would go by this computer and miss what only Windows needs."""
    variables = installer.uv_environment(sys.executable)
    if variables is None:
        raise CourseError(
            say(
                "A bundle cannot be made while pip is set to no-index or client-cert.",
                "Набор не собрать, пока в pip заданы no-index или client-cert.",
            )
        )
    for_uv, for_pip = _PLATFORMS[system]
    target = ["--only-binary=:all:", f"--python-version={python}"]
    with TemporaryDirectory() as scratch:
        wanted, chosen = Path(scratch, "wanted.txt"), Path(scratch, "chosen.txt")
        wanted.write_text("\n".join(libraries), encoding="utf-8")
        choose = ["uv", "pip", "compile", "--quiet", "--no-header", "--no-annotate", *target]
        choose += [f"--python={sys.executable}", f"--python-platform={for_uv}"]
        choose += [str(wanted), f"--output-file={chosen}"]
        fetch = ["pip", "download", "--disable-pip-version-check", "--no-deps", *target]
        fetch += [f"--platform={platform}" for platform in for_pip]
        fetch += [f"--requirement={chosen}", f"--dest={wheels}"]
        for words in (choose, fetch):
            command = [sys.executable, "-m", *words]
            if subprocess.call(command, env=variables, stdout=sys.__stderr__):
                raise CourseError(
                    say(
                        f"The libraries for {system} with Python {python} could not be fetched; "
                        "see above. Check the connection, or leave that version out with --python.",
                        f"Библиотеки для {system} с Python {python} не скачались, см. выше. "
                        "Проверьте связь или исключите эту версию с помощью --python.",
                    )
                )
