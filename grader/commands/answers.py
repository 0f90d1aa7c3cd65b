"""`hydrocourse answers`."""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Any

from grader.assignment.keys import keys_for
from grader.classroom import Classroom
from grader.commands.options import Language, argument, option
from grader.errors import WrongCall
from grader.speech import language, say
from hydrokit.selfcheck.parts import Curve, Part
from hydrokit.text import Text
from solutions.rubric import Rubric
from solutions.worked import as_text, steps_by_task

GIVEN = Text("given: {}", "дано: {}")


def answers(
    ids: Annotated[
        list[str] | None,
        argument(
            "Problems, examples or chapters; all by default.",
            "Задачи, примеры или главы; по умолчанию все.",
        ),
    ] = None,
    variant: Annotated[
        int, option("0 is the practice set.", "Номер варианта; 0 — тренировочные данные.", min=0)
    ] = 0,
    as_json: Annotated[bool, option("Print JSON.", "Вывести JSON.", "--json")] = False,
    worked: Annotated[
        bool,
        option(
            "Print each step, with its numbers.", "Вывести каждое действие с числами.", "--worked"
        ),
    ] = False,
    lang: Annotated[Language | None, option("Of the text.", "Язык текста.")] = None,
    class_folder: Annotated[
        Path | None, option("Use this class's numbers.", "Взять числа этого класса.", "--class")
    ] = None,
    assignment: Annotated[
        str | None,
        option(
            "With --class: the key that this assignment is marked by.",
            "Вместе с --class: эталон, по которому проверяется это задание.",
        ),
    ] = None,
) -> None:
    if assignment and not class_folder:
        raise WrongCall(
            say("--assignment needs --class.", "--assignment указывают вместе с --class.")
        )
    if worked and as_json:
        raise WrongCall(
            say("Give either --worked or --json.", "Укажите либо --worked, либо --json.")
        )
    classroom = Classroom(class_folder) if class_folder else None
    solved = keys_for(ids or [], variant, classroom, assignment)
    if as_json:
        print(json.dumps({item[0].id: _to_json(*item) for item in solved}, indent=1))
    else:
        print(
            "\n\n".join(
                _to_text(*item, language() if lang or classroom else "en", worked)
                for item in solved
            )
        )


def _to_json(rubric: Rubric, givens: Mapping[str, Any], key: Mapping[str, Any]) -> dict[str, Any]:
    return {
        "given": {g.name: {"value": givens[g.name], "unit": g.unit} for g in rubric.givens},
        "answers": {part.name: _answer(part, key[part.name]) for part in rubric.parts},
    }


def _answer(part: Part, value: Any) -> dict[str, Any]:
    if isinstance(part, Curve):
        abscissa = {"name": part.x[0], "value": value[0], "unit": part.x[1]}
        return {"value": value[1], "unit": part.unit, "at": abscissa}
    return {"value": value, "unit": part.unit}


def _to_text(
    rubric: Rubric, givens: Mapping[str, Any], key: Mapping[str, Any], lang: str, worked: bool
) -> str:
    given = "; ".join(f"{g.name} = {g.spell(givens[g.name], lang)}" for g in rubric.givens)
    lines = [GIVEN.format(given or "—").get(lang)]
    if worked:
        lines += [line for s in steps_by_task(rubric, givens).values() for line in as_text(s, lang)]
    else:
        lines += [f"{part.name} = {part.spell(key[part.name], lang)}" for part in rubric.parts]
    return "\n  ".join([f"{rubric.id}  {rubric.title.get(lang)}", *lines])
