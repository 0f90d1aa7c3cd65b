"""A sheet: all that `check` knows about a chapter's problems.

It holds the practice and public sets with their keys, and the personal variants' givens with none.
Each chapter's sheet is built into this package; an assignment brings its own as a handout file.
"""

import json
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from hydrokit.selfcheck.design import Design
from hydrokit.selfcheck.evidence import Solved
from hydrokit.selfcheck.head_lines import HeadLines
from hydrokit.selfcheck.parts import KINDS, Part
from hydrokit.selfcheck.reply import Reply, fault
from hydrokit.selfcheck.verdicts import SlipResult, read_answer
from hydrokit.text import Text, format_number
from hydrokit.tutor.goal import Rows
from hydrokit.units import unit_label, with_unit

FORMAT = 1
BUILT_IN = Path(__file__).parent / "sheets"
_KINDS: dict[str, type[Part]] = KINDS | {"Design": Design, "HeadLines": HeadLines}


def part_from_json(data: Mapping[str, Any]) -> Part:
    return _KINDS[data["kind"]].from_json(data)


@dataclass(frozen=True)
class Argument:
    """A given as the student meets it. `names` translates the values of a given that is a word."""

    name: str
    unit: str
    label: Text
    names: Mapping[str, Text] = field(default_factory=dict)

    def spell(self, value: Any, lang: str) -> str:
        """The value with every figure that the solution gets."""
        if isinstance(value, str):
            return self.names[value].get(lang) if value in self.names else value
        if isinstance(value, list):
            return f"{_spell_list(value, lang)} {unit_label(self.unit, lang)}".strip()
        return with_unit(value, self.unit, lang, figures=10)

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "Argument":
        names = {value: Text(*text) for value, text in data["names"].items()}
        return cls(data["name"], data["unit"], Text(*data["label"]), names)


def _spell_list(values: Any, lang: str) -> str:
    if isinstance(values, list):
        return "[" + "; ".join(_spell_list(value, lang) for value in values) + "]"
    return values if isinstance(values, str) else format_number(values, lang, figures=10)


@dataclass(frozen=True)
class Task:
    """One function that the student writes: a whole problem, or one step of a long one.

    Its `arguments` are givens of the problem, or parts of the steps before it.
    """

    id: str
    arguments: Sequence[str]
    parts: Sequence[Part]

    @property
    def units(self) -> dict[str, list[str]]:
        return {part.name: part.units for part in self.parts}

    def answers(self, reply: Reply) -> dict[str, Any]:
        """Those that the reply holds in a form that can be read."""
        read = (read_answer(part, reply) for part in self.parts)
        return {v.part.name: v.answer for v in read if v.answer is not None}

    def lacking(self, known: Mapping[str, Any]) -> Reply | None:
        """The reply of a step that cannot run, for want of an earlier result."""
        absent = [name for name in self.arguments if name not in known]
        return dict.fromkeys(self.units, fault("needs", ", ".join(absent))) if absent else None

    def to_json(self) -> dict[str, Any]:
        parts = [part.to_json() for part in self.parts]
        return {"id": self.id, "arguments": list(self.arguments), "parts": parts}

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "Task":
        return cls(data["id"], data["arguments"], [part_from_json(p) for p in data["parts"]])


@dataclass(frozen=True)
class Entry:
    """One problem on a sheet."""

    id: str
    title: Text
    givens: Sequence[Argument]
    tasks: Sequence[Task]
    practice: Mapping[str, Any]
    key: Mapping[str, Any]  # for the practice numbers
    slips: Sequence[SlipResult]
    uses: Mapping[str, Sequence[str]]  # part → the earlier parts that it is computed from
    variants: Mapping[int, Sequence[Any]]  # the givens' values, in order
    # A handout of the first release has none of the rest.
    public: Sequence[Solved] = ()
    needs: Mapping[str, Sequence[str]] = field(default_factory=dict)  # part → arguments
    rests_on: Mapping[str, str] = field(default_factory=dict)  # choice → the number behind it
    # For the tutor: by task, the values that a right solution passes on each set; and by unit.
    landmarks: Mapping[str, Sequence[Rows]] = field(default_factory=dict)
    in_si: Mapping[str, float] = field(default_factory=dict)

    def to_json(self) -> dict[str, Any]:
        return {**asdict(self), "tasks": [task.to_json() for task in self.tasks]}

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "Entry":
        return cls(
            id=data["id"],
            title=Text(*data["title"]),
            givens=[Argument.from_json(given) for given in data["givens"]],
            tasks=[Task.from_json(task) for task in data["tasks"]],
            practice=data["practice"],
            key=data["key"],
            slips=[SlipResult(s["id"], Text(*s["text"]), s["answers"]) for s in data["slips"]],
            uses=data["uses"],
            variants={int(number): row for number, row in data["variants"].items()},
            public=[Solved(*solved) for solved in data.get("public", ())],
            needs=data.get("needs", {}),
            rests_on=data.get("rests_on", {}),
            landmarks=data.get("landmarks", {}),
            in_si=data.get("in_si", {}),
        )


def wrap_variant(variant: int, count: int) -> int:
    """Numbers past the last variant of an assignment start again from 1."""
    return (variant - 1) % count + 1 if count and variant else variant


@dataclass(frozen=True)
class Sheet:
    entries: Sequence[Entry]
    variant_count: int = 0  # 0 outside an assignment, where only the book's tables are known

    def givens(self, entry: Entry, variant: int) -> dict[str, Any] | None:
        if variant == 0:
            return dict(entry.practice)
        row = entry.variants.get(wrap_variant(variant, self.variant_count))
        names = (given.name for given in entry.givens)
        return None if row is None else dict(zip(names, row, strict=True))

    def dumps(self) -> str:
        """JSON with one problem a line, so that a change shows as a small diff."""
        lines = ",\n".join(json.dumps(e.to_json(), ensure_ascii=False) for e in self.entries)
        head = f'"format": {FORMAT}, "variant_count": {self.variant_count}'
        return f'{{{head}, "problems": [\n{lines}\n]}}\n'

    @classmethod
    def load(cls, path: Path) -> "Sheet":
        data = json.loads(path.read_bytes())
        if data["format"] > FORMAT:
            raise ValueError(f"{path.name} was made by a newer version of the course")
        return cls([Entry.from_json(entry) for entry in data["problems"]], data["variant_count"])
