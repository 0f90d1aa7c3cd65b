"""What the instructor is told of code that needs more than the grader has."""

import sys
from collections.abc import Mapping, Sequence

from grader.speech import say
from hydrokit.runner.job import Basis

# Where a library is not installed under the name by which it is imported.
_PROJECTS = {
    "PIL": "pillow", "bs4": "beautifulsoup4", "cv2": "opencv-python", "docx": "python-docx",
    "latexify": "latexify-py", "odf": "odfpy", "skimage": "scikit-image",
    "sklearn": "scikit-learn", "yaml": "pyyaml",
}  # fmt: skip
_NOTES = {
    "module": (
        "Problem {} needs the module {}, which is neither installed nor handed in.",
        "Задаче {} нужен модуль {}, который не установлен и не сдан с работой.",
    ),
    "file": (
        "Problem {} needs the file {}, which was not handed in, or is past the limits.",
        "Задаче {} нужен файл {}, который не сдан или превышает ограничения.",
    ),
    "forbidden": (
        "Problem {} tries what students' code may not do here ({}); look at it yourself.",
        "В задаче {} код делает то, что здесь запрещено ({}); посмотрите сами.",
    ),
}


def lacking_modules(bases: Mapping[str, Basis]) -> list[str]:
    obstacles = (basis.obstacle for basis in bases.values() if basis.obstacle)
    return sorted({obstacle.subject for obstacle in obstacles if obstacle.kind == "module"})


def notes_on(bases: Mapping[str, Basis]) -> list[str]:
    return [
        say(*_NOTES[basis.obstacle.kind]).format(task, basis.obstacle.subject)
        for task, basis in bases.items()
        if basis.obstacle and basis.obstacle.is_outside
    ]


def why_held(modules: Sequence[str]) -> str:
    return say(
        f"The marks are held until {', '.join(modules)} is installed or handed in.",
        f"Оценка отложена, пока не установлен или не сдан модуль {', '.join(modules)}.",
    )


def advice(module: str, students: Sequence[str]) -> str:
    install = f'"{sys.executable}" -m pip install {_PROJECTS.get(module, module)}'
    return say(
        f"HELD, with no marks yet, for want of the module {module}: {', '.join(students)}.\n"
        f"  If it is a library that you trust, install it and grade again: {install}\n"
        f"  If it is a student's own file, ask for {module}.py together with the notebook.\n"
        "  To mark the work without it, grade with --as-is.",
        f"Оценка ОТЛОЖЕНА, так как нет модуля {module}: {', '.join(students)}.\n"
        f"  Если это библиотека, которой вы доверяете, установите её и повторите: {install}\n"
        f"  Если это файл студента, попросите прислать {module}.py вместе с блокнотом.\n"
        "  Чтобы оценить работу без него, добавьте к grade параметр --as-is.",
    )
