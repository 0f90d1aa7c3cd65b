"""What an assignment was released with. Later edits to the bank do not reach it."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from hashlib import sha256
from typing import Any

from grader.assignment.physics import EarlierLibrary, of_handout, todays
from grader.assignment.policy import Policy
from grader.classroom import Classroom
from grader.errors import unknown
from grader.files import read_versioned, unpacking, write_atomically
from grader.speech import say
from hydrokit.runner.physics import Files
from hydrokit.selfcheck.evidence import Solved
from hydrokit.selfcheck.sheet import wrap_variant
from solutions.format_1_judge import FormatOneJudge
from solutions.judge import RULES, Judge
from solutions.notebooks.conventions import cell_id
from solutions.problem import Problem
from solutions.public_sets import public_sets
from solutions.reference import Library, imported
from solutions.rubric import Rubric

FORMAT = 2
TRIALS = 8  # sets of givens that a function is called on, besides its own variant


@dataclass(frozen=True)
class FrozenProblem:
    rubric: Rubric
    statement: str  # in the class's language, as all text here
    step_titles: Sequence[str]
    question: str  # to be answered in words; "" if there is none
    model_answer: str
    written_points: float
    givens: Sequence[Mapping[str, Any]]  # by variant, from 1
    keys: Sequence[Mapping[str, Any]]
    public: Sequence[Solved] | None = None  # None in format 1, which keeps its carrying rules

    @classmethod
    def freeze(
        cls,
        problem: Problem,
        lang: str,
        givens: Sequence[Mapping[str, Any]],
        public: Sequence[Mapping[str, Any]] | None = None,
    ) -> "FrozenProblem":
        """The public sets are chosen unless they are given."""
        written = problem.written
        public = public_sets(problem, givens) if public is None else public
        return cls(
            rubric=problem.rubric,
            statement=problem.statement.get(lang),
            step_titles=[
                "" if id_ == problem.id else step.title.get(lang)
                for id_, step in problem.all_steps.items()
            ],
            question=written.question.get(lang) if written else "",
            model_answer=written.model_answer.get(lang) if written else "",
            written_points=written.points if written else 0,
            givens=givens,
            keys=[],
            public=[Solved(row, {}) for row in public],
        ).with_keys()

    def with_keys(self) -> "FrozenProblem":
        solve = self.rubric.reference.solve
        public = [Solved(givens, solve(givens)) for givens, _ in self.public or ()]
        return replace(self, keys=list(map(solve, self.givens)), public=public)

    def to_json(self) -> dict[str, Any]:
        fields = {name: getattr(self, name) for name in self.__dataclass_fields__}
        return fields | {"rubric": self.rubric.to_json()}

    @classmethod
    def from_json(cls, data: Mapping[str, Any], library: Library) -> "FrozenProblem":
        rubric = Rubric.from_json(data["rubric"])
        rubric = replace(rubric, reference=replace(rubric.reference, library=library))
        public = [Solved(*solved) for solved in data["public"]] if "public" in data else None
        return cls(**{**data, "rubric": rubric, "public": public})

    @cached_property
    def trials(self) -> list[Solved]:
        """The public sets, then variants of the class, whose keys no student has."""
        return [*(self.public or ()), *map(Solved, self.givens[:TRIALS], self.keys)][:TRIALS]

    def judge(self, variant: int) -> Judge:
        givens, key = self.rubric.practice, None
        if variant:
            row = wrap_variant(variant, len(self.givens)) - 1
            givens, key = self.givens[row], self.keys[row]
        if self.public is None:
            return FormatOneJudge(self.rubric, givens, key)
        return Judge(self.rubric, givens, key, self.trials, len(self.public))

    @property
    def id(self) -> str:
        return self.rubric.id

    @property
    def written_cell(self) -> str:
        return cell_id("written", self.id)

    @cached_property
    def max_scores(self) -> dict[str, float]:
        """By the name of the gradebook's cell."""
        scores = {
            cell_id("check", task.id): round(sum(part.points for part in task.parts), 6)
            for task in self.rubric.tasks
        }
        return scores | ({self.written_cell: self.written_points} if self.question else {})

    def titles(self, lang: str) -> dict[str, str]:
        """Of the gradebook's cells that the judge marks."""
        tasks = zip(self.rubric.tasks, self.step_titles or [""], strict=True)
        return {cell_id("check", t.id): step or self.rubric.title.get(lang) for t, step in tasks}

    def under(self, policy: Policy) -> "FrozenProblem":
        """With the instructor's points and tolerances in place of ours."""
        old = self.rubric.reference
        tasks = [
            replace(task, parts=[policy.applied_to(self.id, part) for part in task.parts])
            for task in old.tasks
        ]
        rubric = replace(self.rubric, reference=replace(old, tasks=tasks))
        points = policy.points.get(f"{self.id}:written", self.written_points)
        return replace(self, rubric=rubric, written_points=points)


@dataclass(frozen=True)
class Assignment:
    name: str
    chapter: str
    lang: str
    problems: Sequence[FrozenProblem]
    physics: Files = field(default_factory=todays)
    fingerprint: str = ""  # of all that marks depend on

    @cached_property
    def earlier_physics(self) -> Files:
        """What students' code must get in place of today's; nothing while the two are alike."""
        return {} if self.physics == todays() else self.physics

    @cached_property
    def setting(self) -> str:
        """A digest of what students' code is run with, beside their own variant."""
        if self.has_old_rules:
            return ""
        trials = [[trial.givens for trial in problem.trials] for problem in self.problems]
        return sha256(json.dumps([self.physics, trials], sort_keys=True).encode()).hexdigest()

    @property
    def has_old_rules(self) -> bool:
        return self.problems[0].public is None

    @property
    def rules(self) -> int:
        """The edition of the judge that marks it. That of format 1 never changes."""
        return 0 if self.has_old_rules else RULES

    @property
    def variant_count(self) -> int:
        return len(self.problems[0].givens)

    @cached_property
    def max_scores(self) -> dict[str, float]:
        return {cell: n for problem in self.problems for cell, n in problem.max_scores.items()}

    def problem_with(self, cell: str) -> FrozenProblem:
        for problem in self.problems:
            if cell in problem.max_scores:
                return problem
        raise unknown(say("cell", "ячейки"), cell, self.max_scores)

    def judges(self, variant: int) -> list[Judge]:
        return [problem.judge(variant) for problem in self.problems]

    def under(self, policy: Policy) -> "Assignment":
        marking = json.dumps([self.fingerprint, policy.points, policy.tolerances], sort_keys=True)
        problems = [problem.under(policy) for problem in self.problems]
        return replace(self, problems=problems, fingerprint=sha256(marking.encode()).hexdigest())

    def save(self, classroom: Classroom) -> None:
        data = {
            "format": FORMAT,
            "chapter": self.chapter,
            "lang": self.lang,
            "problems": [problem.to_json() for problem in self.problems],
            "physics": self.physics,
        }
        path = classroom.root / "frozen" / self.name / "assignment.json"
        write_atomically(path, json.dumps(data, ensure_ascii=False))

    @classmethod
    def as_released(cls, classroom: Classroom, name: str) -> "Assignment":
        path = classroom.frozen_folder(name) / "assignment.json"
        data = read_versioned(path, FORMAT)
        fingerprint = sha256(path.read_bytes()).hexdigest()
        with unpacking(path):
            files = data.get("physics") or of_handout(classroom.root / "handouts" / f"{name}.zip")
            library = imported if files == todays() else EarlierLibrary(files)
            problems = [FrozenProblem.from_json(problem, library) for problem in data["problems"]]
            return cls(name, data["chapter"], data["lang"], problems, files, fingerprint)

    @classmethod
    def load(cls, classroom: Classroom, name: str) -> "Assignment":
        """As it is marked: with the instructor's adjustments."""
        return cls.as_released(classroom, name).under(Policy.load(classroom, name))
