"""`hydrocourse paper`."""

from pathlib import Path
from typing import Annotated

from grader.classroom import Classroom
from grader.commands.options import Language, OnlyStudents, argument, option, tell
from grader.errors import WrongCall
from grader.export.paper import Papers
from grader.roster.directory import typed_ids
from grader.speech import say
from solutions.variants import MOST_VARIANTS

SOURCE = argument(
    "The class folder; or a chapter, for papers with no names.",
    "Папка класса; либо глава — тогда билеты будут без фамилий.",
    metavar="CLASS|CHAPTER",
)
OUTPUT = option(
    "The students' PDF. The keys and the sheet for answers go beside it.",
    "PDF для студентов. Ключ и таблица для ответов появятся рядом.",
)
VARIANTS = option("For a chapter: how many.", "Для главы: сколько.", min=1, max=MOST_VARIANTS)
TWO_SIDED = option(
    "Start each paper on a new sheet when both sides are printed.",
    "Начинать каждый билет с нового листа при двусторонней печати.",
    "--two-sided",
)
ALL_STEPS = option(
    "Worked steps for every paper, however many pages they take.",
    "Решения для всех билетов, сколько бы страниц они ни заняли.",
    "--all-steps",
)


def paper(
    source: Annotated[str, SOURCE],
    name: Annotated[str | None, argument("The class's assignment.", "Задание класса.")] = None,
    output: Annotated[Path | None, OUTPUT] = None,
    problems: Annotated[str | None, option("Only these: 1.4,1.8.", "Только эти: 1.4,1.8.")] = None,
    student: OnlyStudents = None,
    group: Annotated[str | None, option("Only this group.", "Только эта группа.")] = None,
    variants: Annotated[int | None, VARIANTS] = None,
    lang: Annotated[Language | None, option("For a chapter.", "Для главы.")] = None,
    two_sided: Annotated[bool, TWO_SIDED] = False,
    all_steps: Annotated[bool, ALL_STEPS] = False,
) -> None:
    ids = None if problems is None else problems.split(",")
    classroom = None
    if name and not variants:
        classroom = Classroom(Path(source))
        if lang not in (None, classroom.settings.lang):
            raise WrongCall(
                say("A class's papers are in its language.", "Работы печатаются на языке класса.")
            )
        papers = Papers.of_class(classroom, name, ids, typed_ids(classroom, student), group)
        output = output or classroom.root / "papers" / f"{name}.pdf"
    elif not (name or student or group or Path(source, "class.json").is_file()):
        output = output or Path(f"{source}.pdf")
        papers = Papers.of_chapter(source, variants or 1, ids, lang and lang.value)
    else:
        raise WrongCall(
            say(
                "Give a class and its assignment, or else a chapter and --variants.",
                "Укажите класс и задание либо главу и --variants.",
            )
        )
    printed = papers.write(output, classroom, two_sided=two_sided, all_steps=all_steps)
    for path in filter(None, printed):
        print(path)
    tell(
        say(
            f"Print {printed.papers.name} for the students; {printed.keys.name} is for you alone.",
            f"Студентам печатайте {printed.papers.name}; {printed.keys.name} — только для вас.",
        )
    )
    if printed.answers:
        command = f'hydrocourse mark "{source}" {name} --from "{printed.answers}"'
        tell(
            say(
                f"Type the answers or points into {printed.answers.name}, and run: {command}",
                f"Внесите ответы или баллы в {printed.answers.name} и выполните: {command}",
            )
        )
