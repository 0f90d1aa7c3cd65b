"""What goes into the sandbox and what comes out. It holds no variant's key and no name."""

import json
from base64 import b64decode, b64encode
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

from hydrokit.runner.obstacles import Obstacle
from hydrokit.selfcheck.diagnosis import Diagnosis
from hydrokit.selfcheck.parts import Part
from hydrokit.selfcheck.reply import Reply, function_name
from hydrokit.selfcheck.sheet import Task, part_from_json
from hydrokit.selfcheck.verdicts import read_answer
from hydrokit.submission.reader import Cell
from hydrokit.text import Text
from hydrokit.worked.line import Line

Values = Mapping[str, Any]

MEGABYTE = 2**20
# The files of one attempt at a job. Student code may use only the scratch folder.
REQUEST, READY, LOG, SCRATCH = "request.json", "ready.json", "log", "scratch"


@dataclass(frozen=True)
class Call:
    """One function to call: a whole problem, or one step of a long one."""

    problem_id: str  # the task's id
    function: str
    givens: dict[str, Any]
    units: dict[str, list[str]]
    order: tuple[str, ...] = ()  # of all the arguments; that of `givens` if empty
    earlier: tuple[tuple[str, Part], ...] = ()  # arguments that are parts, each with its step's id
    trials: tuple[dict[str, Any], ...] = ()  # further sets of givens, which earn no mark
    # JSON of `parts` and `public`. It is most of a call, is alike for all and is seldom needed.
    yardstick: str = "[[], []]"

    @cached_property
    def parts(self) -> list[Part]:
        return [part_from_json(part) for part in json.loads(self.yardstick)[0]]

    @cached_property
    def public(self) -> list[tuple[dict[str, Any], dict[str, Any]]]:
        """Arguments, and the key that `parts` are compared with."""
        return [(arguments, key) for arguments, key in json.loads(self.yardstick)[1]]

    def on(self, givens: Values) -> "Call":
        """The same call for another variant."""
        return replace(self, givens={name: givens[name] for name in self.givens})

    def arguments(self, replies: Mapping[str, Reply], trial: int | None = None) -> dict[str, Any]:
        """The givens and the student's own earlier answers, less those that are absent."""
        known = dict(self.givens if trial is None else self.trials[trial])
        if tuple(known) == self.order:  # as in any problem of one step
            return known
        for step, part in self.earlier:
            answer = read_answer(part, replies.get(step, {})).answer
            if answer is not None:
                known.setdefault(part.name, answer)
        return {name: known[name] for name in self.order or known if name in known}

    def lacking(self, arguments: Mapping[str, Any]) -> Reply | None:
        """The reply of a step that cannot run, for want of an earlier answer."""
        if all(map(arguments.__contains__, self.order)):
            return None
        parts = [Part(name, "", Text("", "")) for name in self.units]
        return Task(self.problem_id, self.order, parts).lacking(arguments)

    def to_json(self) -> dict[str, Any]:
        earlier = [[step, part.to_json()] for step, part in self.earlier]
        return {name: getattr(self, name) for name in self.__match_args__} | {"earlier": earlier}

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> "Call":
        tuples: dict[str, Any] = {
            "order": tuple(data["order"]),
            "earlier": tuple((step, part_from_json(part)) for step, part in data["earlier"]),
            "trials": tuple(data["trials"]),
        }
        return cls(**data | tuples)


def calls_for(
    tasks: Sequence[Task], sets: Sequence[Values], public: Sequence[tuple[Values, Values]] = ()
) -> list[Call]:
    """The calls of one problem, a step at a time. The first set of givens is the one marked.

    `public` are the sets whose key every student has, each with that key.
    """

    def taken(values: Values, names: Iterable[str]) -> dict[str, Any]:
        return {name: values[name] for name in names if name in values}

    def yardstick(task: Task) -> str:
        keyed = [
            (taken({**givens, **key}, task.arguments), taken(key, task.units))
            for givens, key in public
        ]
        return json.dumps([[part.to_json() for part in task.parts], keyed])

    return [
        Call(
            task.id,
            function_name(task.id),
            taken(sets[0], task.arguments),
            task.units,
            tuple(task.arguments),
            tuple(
                (step.id, part)
                for step in tasks[:place]
                for part in step.parts
                if part.name in task.arguments
            ),
            tuple(taken(givens, task.arguments) for givens in sets[1:]),
            yardstick(task),
        )
        for place, task in enumerate(tasks)
    ]


@dataclass(frozen=True)
class Limits:
    """A step is one statement or one call. Processor time does not depend on the machine's load."""

    cpu_seconds: float = 10  # for a step
    wall_seconds: float = 90  # for a step that sleeps or waits
    overall_seconds: float = 1200  # for a submission; trials get what the marked calls leave
    memory_bytes: int = 1024 * MEGABYTE  # beyond what the libraries take
    processes: int = 64  # threads, that is: confined code can start no other process
    output_bytes: int = 32 * MEGABYTE  # of replies, and of files; printed text is thrown away


class WriteOut(NamedTuple):
    """A problem whose functions are to be written out as worked steps, for a note or a report."""

    entry: dict[str, Any]
    sample: int = 0  # the row of a journal to show, from its end


@dataclass(frozen=True)
class Job:
    cells: tuple[Cell, ...]
    calls: tuple[Call, ...]
    limits: Limits = Limits()
    files: Mapping[str, bytes] = field(default_factory=dict)  # sent beside the notebook
    physics: Mapping[str, str] = field(default_factory=dict)  # as released, if not today's
    entries: tuple[dict[str, Any], ...] = ()  # of a sheet: the problems to look for slips in
    lang: str = "en"  # of the notes for the instructor
    write_out: tuple[WriteOut, ...] = ()

    def to_json(self) -> dict[str, Any]:
        return {
            "cells": [vars(cell) for cell in self.cells],
            "calls": [call.to_json() for call in self.calls],
            "limits": vars(self.limits),
            "files": {name: b64encode(data).decode() for name, data in self.files.items()},
            "physics": self.physics,
            "entries": self.entries,
            "lang": self.lang,
            "write_out": self.write_out,
        }

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> "Job":
        return cls(
            tuple(Cell(**cell) for cell in data["cells"]),
            tuple(map(Call.from_json, data["calls"])),
            Limits(**data["limits"]),
            {name: b64decode(text) for name, text in data["files"].items()},
            data["physics"],
            tuple(data["entries"]),
            data["lang"],
            tuple(WriteOut(*asked) for asked in data["write_out"]),
        )


class Basis(NamedTuple):
    """What a task's reply came from."""

    cells: list[int]  # that define the function and its helpers; its own is the first
    constants: dict[str, float]  # the notebook's numbers that it used
    obstacle: Obstacle | None
    mistake: list[Any] | None = None  # a beginner's, as `Mistake.data`


@dataclass(frozen=True)
class Outcome:
    """A reply for every call, by task id, and lines for the instructor on what was stopped."""

    replies: dict[str, Reply]
    notes: list[str] = field(default_factory=list)
    trials: dict[str, list[Reply]] = field(default_factory=dict)  # {} for one that was not made
    bases: dict[str, Basis] = field(default_factory=dict)
    slips: dict[str, Diagnosis] = field(default_factory=dict)
    lines: dict[str, list[Line]] = field(default_factory=dict)
