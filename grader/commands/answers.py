"""`hydrocourse answers`."""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Any

import typer

from grader.assignment.keys import keys_for
from grader.classroom import Classroom
from grader.commands.options import Language
from grader.errors import WrongCall
from hydrokit.selfcheck.parts import Curve, Part
from hydrokit.text import Text
from solutions.rubric import Rubric
from solutions.worked import as_text, steps_by_task

GIVEN = Text("given: {}", "дано: {}")


def answers(
    ids: Annotated[
        list[str] | None, typer.Argument(help="Problems, examples or chapters; all by default.")
    ] = None,
    variant: Annotated[int, typer.Option(min=0, help="0 is the practice set.")] = 0,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON.")] = False,
    worked: Annotated[
        bool, typer.Option("--worked", help="Print each step, with its numbers.")
    ] = False,
    lang: Annotated[Language, typer.Option(help="Of the text.")] = Language.EN,
    class_folder: Annotated[
        Path | None, typer.Option("--class", help="Use this class's numbers.")
    ] = None,
    assignment: Annotated[
        str | None, typer.Option(help="With --class: the key that this assignment is marked by.")
    ] = None,
) -> None:
    if assignment and not class_folder:
        raise WrongCall("--assignment needs --class.")
    if worked and as_json:
        raise WrongCall("Give either --worked or --json.")
    classroom = Classroom(class_folder) if class_folder else None
    solved = keys_for(ids or [], variant, classroom, assignment)
    if as_json:
        print(json.dumps({item[0].id: _to_json(*item) for item in solved}, indent=1))
    else:
        print("\n\n".join(_to_text(*item, lang.value, worked) for item in solved))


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
