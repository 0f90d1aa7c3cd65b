"""The inside of the process: run a notebook, and note each function that it checks.

It is run from top to bottom, past every error. If Jupyter can have run it otherwise, it is then
run again as Jupyter did: by the cells' counts, and each cell only up to its first error.
"""

import __future__

import builtins
import contextlib
import json
import linecache
import sys
from collections.abc import Callable
from itertools import pairwise
from pathlib import Path
from types import ModuleType
from typing import Any, NoReturn

from hydrokit.runner import notebook_world, scratch
from hydrokit.runner.answers import Answers
from hydrokit.runner.job import LOG, READY, REQUEST, SCRATCH, Job
from hydrokit.runner.physics import put_in_place
from hydrokit.runner.scene import CELL_FILE
from hydrokit.runner.steps import Steps
from hydrokit.selfcheck.reply import function_name
from hydrokit.submission.statements import parse


class Runner:
    def __init__(self, folder: Path) -> None:
        request = json.loads((folder / REQUEST).read_bytes())
        self.job = Job.from_json(request["job"])
        self.folder = folder
        self.steps = Steps(folder / LOG, request["stopped"])
        self._trials = request["trials"]  # those made before a stop
        self._ready = (folder / READY).open("wb")
        self._main = ModuleType("__main__")
        self._namespace = vars(self._main)
        self._checks: dict[str, Any] = {}  # that the running statement has made
        self._flags = 0

    def run(self, gaps: list[str], start_clock: Callable[[], object]) -> NoReturn:
        """`gaps` is what confinement could not enforce; `start_clock` times a new step."""
        scratch.move_in(self.folder / SCRATCH, self.job.files)
        scratch.make_folders(self.folder / SCRATCH, "\n".join(c.source for c in self.job.cells))
        notebook_world.switch_off_interaction(self._check)
        if self.job.physics:
            put_in_place(self.job.physics, self.folder / SCRATCH / ".hydrokit")
        notebook_world.imitate_ipython(self._namespace)
        self._answers = Answers(self.job.calls, self._namespace, self.steps)
        self._lines = self._register_sources()
        self._host, sys.modules["__main__"] = sys.modules["__main__"], self._main
        self.steps.prepare(start_clock)
        with self._ready:
            self._ready.write(json.dumps(gaps).encode())
        try:
            self._run_notebook()
            self.steps.write("marked")
            self._answers.run_trials(self._trials)
            self._answers.look_for_slips(self.job.entries)
            for asked in self.job.write_out:
                self._answers.write_out(asked, self.job.lang)
            self.steps.write("done")
        except MemoryError:
            self.steps.stop("memory")
        finally:
            self.steps.exit(0)

    def _check(self, problem: object, function: Any) -> None:
        self._checks[str(problem)] = function

    def _register_sources(self) -> list[int]:
        """So that `inspect.getsource` works. Gives each statement's first line."""
        texts: dict[int, list[str]] = {}
        firsts = []
        for cell in self.job.cells:
            lines = texts.setdefault(cell.number, [])
            lines += ["\n"] * (cell.line - 1 - len(lines))
            firsts.append(len(lines) + 1 if cell.number == 0 else cell.line)
            lines[firsts[-1] - 1 :] = [line + "\n" for line in cell.source.split("\n")]
        for number, lines in texts.items():
            name = CELL_FILE.format(number)
            linecache.cache[name] = (0, None, lines, name)
        return firsts

    def _run_notebook(self) -> None:
        cells = self.job.cells
        turns = [turn for turn in {c.number: c.turn for c in cells}.values() if turn is not None]
        one_session = len(set(turns)) == len(turns)
        in_place = [index for index, cell in enumerate(cells) if cell.needed]
        errors = self._run_cells(in_place, past_errors=True)
        # Cells that stand above what they use worked for a student who ran them out of order.
        early = [index for index, error in errors.items() if issubclass(error, NameError)]
        while early:
            still = [i for i in early if isinstance(self._execute(i), NameError)]
            early = still if still != early else []
        self._answers.gather_late(one_session)

        as_run = [index for index in in_place if cells[index].turn is not None]
        as_run.sort(key=lambda index: cells[index].turn or 0)
        last_run = max(as_run, default=-1)  # drafts below it have had no part in any check
        went_on = any(
            one in errors and cells[one].number == cells[other].number
            for one, other in pairwise(in_place)
        )
        if went_on or as_run != [index for index in in_place if index <= last_run]:
            for name in self._namespace.keys() & vars(builtins).keys():
                if not name.startswith("__"):
                    del self._namespace[name]
            self._run_cells(as_run, past_errors=False)
            self._answers.gather_unchecked()
        self._answers.settle(one_session)

    def _run_cells(self, indexes: list[int], past_errors: bool) -> dict[int, type]:
        errors = {}
        number, broken = 0, False
        for index in indexes:
            cell = self.job.cells[index]
            if cell.number != number:
                number, broken = cell.number, False
                with contextlib.suppress(Exception):
                    notebook_world.close_figures()
            if cell.opens:
                self._answers.gather_unchecked()
            if not broken and (error := self._execute(index)):
                errors[index] = type(error)
                obstacle = self._answers.obstacles.behind((), error)
                # At home the cell went on, if only this place is to blame.
                broken = not past_errors and not (obstacle and obstacle.is_outside)
        return errors

    def _execute(self, index: int) -> BaseException | None:
        cell, step, answers = self.job.cells[index], f"cell {index}", self._answers
        if step in self.steps.stopped:
            return None
        answers.moment += 1
        error = None
        with self.steps.step(step):
            try:
                self._run_statement(index)
            except MemoryError:
                raise  # what it took may still be held, so the rest needs a new process
            except BaseException as raised:
                error = raised
        checks, self._checks = self._checks, {}
        reads: set[str] = set()
        for statement in parse(cell.source) if error or answers.obstacles else ():
            answers.obstacles.note(statement, error)
            reads |= statement.reads
            if error and statement.check:
                named = self._namespace.get(function_name(statement.check))
                checks.setdefault(statement.check, named)
        for problem, function in checks.items():
            turn = -1 if cell.turn is None else cell.turn
            answers.checked(problem, function, (turn, index), reads)
        return error

    def _run_statement(self, index: int) -> None:
        cell = self.job.cells[index]
        source, name = "\n" * (self._lines[index] - 1) + cell.source, CELL_FILE.format(cell.number)
        code = compile(source, name, "exec", self._flags, dont_inherit=True)
        self._flags |= code.co_flags & __future__.annotations.compiler_flag
        exec(code, self._namespace)
