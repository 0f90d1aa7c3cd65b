"""Run a reference solution: as written, or with some of its steps interfered with.

Error carried forward, the diagnosis of slips and the imitation of hand work all rerun the very
code that the teacher's notebook shows. They rest on one rule: a part is a variable of the same
name, in the unit asked, and later steps use that variable.
"""

import ast
import builtins
import inspect
import re
import textwrap
import warnings
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any, cast

import numpy as np

from hydrokit.selfcheck.parts import Number
from hydrokit.selfcheck.reply import function_name, read_result
from hydrokit.selfcheck.sheet import Task
from hydrokit.selfcheck.verdicts import read_answer
from solutions.forgiving import limit_loops, limit_ranges

Library = Callable[[Sequence[str]], dict[str, Any]]  # import statements → the names they bind


def source_of(function: Callable[..., Any], name: str | None = None) -> str:
    """The function as it is written, or under another name: several tasks may share one."""
    written = getattr(function, "adapted_source", None) or inspect.getsource(function)
    source = textwrap.dedent(written).rstrip()
    return re.sub(r"def\s+\w+", f"def {name}", source, count=1) if name else source


def adapted(function: Callable[..., Any] | None, old: str, new: str) -> Callable[..., Any]:
    """Another problem's solution with one piece of its source replaced, such as a coefficient."""
    if function is None:
        raise ValueError("a problem in steps has no `solve`; adapt that of one of its steps")
    source = source_of(function)
    if (count := source.count(old)) != 1:
        raise ValueError(f"{old!r} must stand once in {function.__name__}, not {count} times")
    source = source.replace(old, new)
    # It keeps the original's file and lines: its imports are there, and errors point there.
    code, made = function.__code__, dict[str, Any]()
    placed = "\n" * (code.co_firstlineno - 1) + source
    exec(compile(placed, code.co_filename, "exec"), function.__globals__, made)
    (copy,) = made.values()
    copy.adapted_source = source
    return cast(Callable[..., Any], copy)


def arguments_of(function: Callable[..., Any]) -> list[str]:
    return list(inspect.signature(function).parameters)


def imports_for(functions: Sequence[Callable[..., Any]]) -> list[str]:
    """The import statements that the functions need, one name each."""
    needed = set()
    for function in functions:
        available = import_statements(function.__code__.co_filename)
        for name in global_names(source_of(function)):
            if name in available:
                needed.add(available[name])
            elif name in function.__globals__ or not hasattr(builtins, name):
                raise ValueError(
                    f"{function.__name__} uses {name!r}, which a student's notebook would not "
                    "have: a solution may use only its arguments and what its file imports "
                    "from outside `solutions`"
                )
    return sorted(needed)


def global_names(source: str) -> set[str]:
    nodes = list(ast.walk(ast.parse(source)))
    names = [node for node in nodes if isinstance(node, ast.Name)]
    bound = {node.id for node in names if isinstance(node.ctx, ast.Store)}
    bound |= {node.arg for node in nodes if isinstance(node, ast.arg)}
    bound |= {node.name for node in nodes if isinstance(node, ast.FunctionDef)}
    return {node.id for node in names} - bound


def import_statements(path: str) -> dict[str, str]:
    statements: dict[str, str] = {}
    for node in ast.parse(Path(path).read_bytes()).body:
        if isinstance(node, ast.Import):
            statements |= {a.asname or a.name: f"import {ast.unparse(a)}" for a in node.names}
        elif isinstance(node, ast.ImportFrom) and not str(node.module).startswith("solutions"):
            start = f"from {node.module} import"
            statements |= {a.asname or a.name: f"{start} {ast.unparse(a)}" for a in node.names}
    return statements


def stored_names(node: ast.AST) -> Iterator[str]:
    """The function's own variables that a statement assigns."""
    if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
        yield node.id
    elif not isinstance(node, ast.FunctionDef | ast.Lambda | ast.comprehension | ast.For):
        for child in ast.iter_child_nodes(node):
            yield from stored_names(child)
    elif isinstance(node, ast.For):  # its counter is no result, and may stay unset
        for statement in node.body:
            yield from stored_names(statement)


def _filled_lists(statement: ast.stmt) -> Iterator[str]:
    for node in ast.walk(statement):
        match node:
            case ast.Call(ast.Attribute(ast.Name(name), "append" | "extend" | "insert")):
                yield name
            case ast.Subscript(ast.Name(name), ctx=ast.Store()):
                yield name


def _instrument(source: str, forgiving: bool) -> ast.Module:
    """Pass each variable through `_step` once the statement that last assigns it has run."""
    tree = ast.parse(source)
    function = tree.body[0]
    assert isinstance(function, ast.FunctionDef)
    last: dict[str, ast.stmt] = {}
    for node in function.body:
        # A list is whole once it is filled. Format 1 did not wait for that, and keeps its marks.
        filled = [name for name in _filled_lists(node) if name in last] if forgiving else []
        last |= dict.fromkeys([*stored_names(node), *filled], node)
    body = []
    for node in function.body:
        body.append(node)
        for name in (name for name, setter in last.items() if setter is node):
            line = f"{name} = _step({name!r}, {name})"
            if not isinstance(node, ast.Assign):  # a branch may have left it unset
                line = f"if {name!r} in locals(): {line}"
            body += ast.parse(line).body
    function.body = body
    if forgiving:
        limit_loops(function)
    function.args.args.append(ast.copy_location(ast.arg("_step"), function))
    return tree


def imported(imports: Sequence[str]) -> dict[str, Any]:
    namespace: dict[str, Any] = {}
    exec("\n".join(imports), namespace)
    return namespace


@lru_cache(maxsize=4096)
def _compile(
    name: str,
    source: str,
    imports: tuple[str, ...],
    library: Library,
    pi: float | None,
    forgiving: bool,
) -> Any:
    namespace = library(imports)
    if pi is not None:
        namespace["pi"] = pi
    if forgiving:
        limit_ranges(namespace)
    exec(compile(_instrument(source, forgiving), f"<{name}>", "exec"), namespace)
    return namespace[name]


def round_figures(value: Any, figures: int) -> Any:
    """Floats, alone or in arrays, lists and dictionaries, to so many significant figures.

    >>> round_figures({"H": [64.1637, 3]}, 3)
    {'H': [64.2, 3]}
    """
    if isinstance(value, float):
        return float(f"{value:.{figures}g}")
    if isinstance(value, np.ndarray) and value.dtype.kind == "f":
        return np.array(round_figures(value.tolist(), figures))
    if type(value) in (list, tuple):
        return type(value)(round_figures(item, figures) for item in value)
    if type(value) is dict:
        return {name: round_figures(item, figures) for name, item in value.items()}
    return value


@dataclass
class Run:
    answers: dict[str, Any] = field(default_factory=dict)  # the parts reached, in standard form
    variables: dict[str, Any] = field(default_factory=dict)  # the givens and all that was computed
    error: Exception | None = None


@dataclass(frozen=True)
class Reference:
    tasks: Sequence[Task]
    sources: Sequence[str]  # one function a task
    imports: Sequence[str]
    library: Library = imported  # a released assignment has the physics of its day
    forgiving: bool = False  # of impossible values, which hydrokit refuses and a formula does not

    @cached_property
    def _ranges(self) -> Callable[[], AbstractContextManager[None]]:
        if not self.forgiving:
            return nullcontext
        return self.library(["from hydrokit.arguments import ranges_unchecked as f"])["f"]

    @cached_property
    def variable_names(self) -> list[str]:
        functions: list[Any] = [ast.parse(source).body[0] for source in self.sources]
        statements = (node for function in functions for node in function.body)
        return list(dict.fromkeys(name for node in statements for name in stored_names(node)))

    def run(
        self,
        givens: Mapping[str, Any],
        substitutes: Mapping[str, Any] | None = None,
        hand_figures: int | None = None,
    ) -> Run:
        """Solve the problem, recording each part as it is computed.

        After a variable is computed, later steps get its substitute, if it has one. With
        `hand_figures`, π is 3.14 and every step is rounded to so many figures. An error ends
        the run and is returned with the parts reached so far.
        """
        run = Run(variables=dict(givens))
        known = dict(givens)
        substitutes = substitutes or {}

        def step(name: str, value: Any) -> Any:
            if hand_figures:
                value = round_figures(value, hand_figures)
            run.variables[name] = value
            value = substitutes.get(name, value)
            is_column = isinstance(value, list) and all(map(np.isscalar, value))
            return np.array(value) if name in substitutes and is_column else value

        imports = tuple(self.imports)
        pi = round_figures(np.pi, hand_figures) if hand_figures else None
        with warnings.catch_warnings(), np.errstate(all="ignore"), self._ranges():
            warnings.simplefilter("ignore")
            for task, source in zip(self.tasks, self.sources, strict=True):
                function = _compile(
                    function_name(task.id), source, imports, self.library, pi, self.forgiving
                )
                try:
                    function(*(known[name] for name in task.arguments), step)
                except Exception as error:
                    run.error = error
                self._record(task, run)
                if run.error:
                    break
                for name in task.units:
                    known[name] = substitutes.get(name, run.answers[name])
        return run

    @staticmethod
    def _record(task: Task, run: Run) -> None:
        for part in task.parts:
            value = run.variables.get(part.name)
            if type(part) is Number and isinstance(value, float) and abs(value) < 1e300:
                run.answers[part.name] = float(value)  # the usual case, and much the quickest
                continue
            verdict = read_answer(part, read_result(run.variables, {part.name: part.units}))
            if verdict.answer is not None:
                run.answers[part.name] = verdict.answer
            elif run.error is None:
                run.error = ValueError(f"{task.id} gives no {part.name}: {verdict.message}")

    def solve(self, givens: Mapping[str, Any]) -> dict[str, Any]:
        """The key for these givens."""
        run = self.run(givens)
        if run.error:
            raise run.error
        return run.answers
