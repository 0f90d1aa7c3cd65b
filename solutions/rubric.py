"""All that it takes to mark one problem, as data that a class folder can keep."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from functools import cache, cached_property
from typing import Any

import numpy as np

from hydrokit.selfcheck.evidence import Solved
from hydrokit.selfcheck.parts import Choice, Number, Part, Whole
from hydrokit.selfcheck.sheet import Argument, Entry, Task
from hydrokit.selfcheck.verdicts import SlipResult
from hydrokit.text import Text
from hydrokit.units import si_factor
from solutions.bending import Bendable
from solutions.landmarks import landmarks
from solutions.reference import Reference, round_figures
from solutions.slips import Slip, code_slips, slip_results
from solutions.terms import Edit, edits

STORED_FIGURES = 8  # few enough that every platform writes the same digits


@dataclass(frozen=True)
class Rubric:
    id: str
    title: Text
    givens: Sequence[Argument]
    practice: Mapping[str, Any]
    reference: Reference
    slips: Sequence[Slip]

    @property
    def tasks(self) -> Sequence[Task]:
        return self.reference.tasks

    @cached_property
    def parts(self) -> list[Part]:
        return [part for task in self.tasks for part in task.parts]

    @cached_property
    def practice_key(self) -> dict[str, Any]:
        return self.reference.solve(self.practice)

    def slip_results(self, givens: Mapping[str, Any], key: Mapping[str, Any]) -> list[SlipResult]:
        return slip_results(self.reference, self.givens, self._code_slips, givens, key)

    @cached_property
    def _code_slips(self) -> list[tuple[str, Text, Reference]]:
        return list(code_slips(self.reference, self.slips))

    @cached_property
    def quantities(self) -> list[str]:
        """The givens, and the solution's variables that are not asked for."""
        asked = {part.name for part in self.parts}
        names = dict.fromkeys([*self.practice, *self.reference.variable_names])
        return [name for name in names if name not in asked]

    @cached_property
    def forgiving(self) -> Reference:
        """The reference, for runs on wrong values."""
        return replace(self.reference, forgiving=True)

    @cached_property
    def edits(self) -> list[Edit]:
        return list(edits(self.forgiving))

    def bendables(self, part: Part) -> list[Bendable]:
        """The function that gives this part: as written, and with any pump's table ruled."""
        return self._bendables(next(n for n, task in enumerate(self.tasks) if part in task.parts))

    @cached_property
    def _bendables(self) -> Callable[[int], list[Bendable]]:
        def readings(number: int) -> list[Bendable]:
            written = Bendable(self.forgiving, number)
            if written.reads_a_table({**self.practice, **self.practice_key}):
                return [written, Bendable(self.forgiving, number, is_by_ruler=True)]
            return [written]

        return cache(readings)

    @cached_property
    def uses(self) -> dict[str, list[str]]:
        """Part → the earlier numbers that move it. Only a large change flips a choice."""
        uses: dict[str, list[str]] = {}
        for source in (part for part in self.parts if isinstance(part, Number | Whole)):
            moved = set()
            for factor in (1.2, 0.7, 3, 0.2, 1000, 0.001, -1):
                changed = (factor * np.array(self.practice_key[source.name])).tolist()
                answers = self.forgiving.run(self.practice, {source.name: changed}).answers
                moved |= {name for name in answers if answers[name] != self.practice_key[name]}
            for name in filter(moved.__contains__, self.practice_key):
                uses.setdefault(name, []).append(source.name)
        return uses

    @cached_property
    def rests_on(self) -> dict[str, str]:
        """A choice, a size or a catalogue's item → the last number asked for that decides it."""
        numbers = [part for part in self.parts if isinstance(part, Number)]
        return {
            choice.name: number.name
            for choice in self.parts
            for number in numbers
            if _is_picked(choice) and number.name in self.uses.get(choice.name, ())
        }

    @cached_property
    def bare_entry(self) -> Entry:
        """The names, units and labels, with nothing to check against."""
        return Entry(self.id, self.title, self.givens, self.tasks, self.practice, {}, [], {}, {})

    def sheet_entry(
        self, variants: Mapping[int, Mapping[str, Any]], public: Sequence[Mapping[str, Any]] = ()
    ) -> Entry:
        """What the student's `check` may know: no solution, and no key but the public ones."""
        slips = [
            SlipResult(slip.id, slip.text, round_figures(dict(slip.answers), 5))
            for slip in self.slip_results(self.practice, self.practice_key)
        ]
        rows = {n: [givens[given.name] for given in self.givens] for n, givens in variants.items()}
        solved = [Solved(givens, self.reference.solve(givens)) for givens in public]
        known = [{**self.practice, **self.practice_key}, *({**s.givens, **s.key} for s in solved)]
        units = [given.unit for given in self.givens] + [part.unit for part in self.parts]
        return Entry(
            id=self.id,
            title=self.title,
            givens=self.givens,
            tasks=self.tasks,
            practice=self.practice,
            key=round_figures(self.practice_key, STORED_FIGURES),
            slips=slips,
            uses=self.uses,
            variants=rows,
            public=[Solved(s.givens, round_figures(s.key, STORED_FIGURES)) for s in solved],
            needs=self._needs(solved),
            rests_on=self.rests_on,
            landmarks=landmarks(self.reference, known) if public else {},
            in_si={unit: si_factor(unit) for unit in units if si_factor(unit) != 1},
        )

    def _needs(self, public: Sequence[Solved]) -> dict[str, list[str]]:
        """Part → the arguments of its function that move it, when changed one at a time."""
        needs: dict[str, list[str]] = {}
        earlier: dict[str, Any] = {}
        for task in self.tasks:
            for name in task.arguments:
                moved = set()
                for givens, key in public:
                    changed = {name: givens[name]} if name in givens else {}
                    substitutes = earlier | ({} if changed else {name: key[name]})
                    answers = self.forgiving.run({**self.practice, **changed}, substitutes).answers
                    moved |= {n for n in answers if answers[n] != self.practice_key[n]}
                for part in filter(moved.__contains__, task.units):
                    needs.setdefault(part, []).append(name)
            earlier |= {name: self.practice_key[name] for name in task.units}
        return needs

    def to_json(self) -> dict[str, Any]:
        return {
            "id": self.id,
            "title": self.title,
            "givens": [asdict(given) for given in self.givens],
            "practice": self.practice,
            "tasks": [task.to_json() for task in self.tasks],
            "sources": self.reference.sources,
            "imports": self.reference.imports,
            "slips": [asdict(slip) for slip in self.slips],
        }

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "Rubric":
        tasks = [Task.from_json(task) for task in data["tasks"]]
        return cls(
            id=data["id"],
            title=Text(*data["title"]),
            givens=[Argument.from_json(given) for given in data["givens"]],
            practice=data["practice"],
            reference=Reference(tasks, data["sources"], data["imports"]),
            slips=[Slip(Text(*slip["text"]), slip["old"], slip["new"]) for slip in data["slips"]],
        )


def _is_picked(part: Part) -> bool:
    """From so short a list that a guess is often right."""
    return not part.numeric or any(isinstance(f, Choice) for f in getattr(part, "fields", ()))
