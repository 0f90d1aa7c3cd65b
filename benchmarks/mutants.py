"""Mutation testing: make each small change in the marking code, and list those that no test sees.

python benchmarks/mutants.py [FILE…]     needs fork, so Linux or macOS

mutmut passes over decorated classes, which every kind of answer is. Nothing on disk is changed.
"""

import ast
import contextlib
import io
import multiprocessing
import os
import signal
import sys
import tempfile
from collections.abc import Iterator
from copy import deepcopy
from importlib.machinery import SourceFileLoader
from pathlib import Path
from typing import Any

import grimp
import pytest

ROOT = Path(__file__).resolve().parents[1]
CARRYING = "tests/marking/test_carrying.py"
TRACING = "tests/marking/test_tracing.py"
TESTS = {
    "solutions/judge.py": CARRYING,
    "solutions/carrying.py": CARRYING,
    "solutions/excuse.py": CARRYING,
    "solutions/stand_ins.py": TRACING,
    "solutions/tracing.py": TRACING,
    "solutions/like_errors.py": TRACING,
    "hydrokit/selfcheck/evidence.py": CARRYING,
    "solutions/format_1_judge.py": "tests/formats/test_format_1_carrying.py",
    "hydrokit/selfcheck/parts.py": "tests/marking/test_parts.py",
    "grader/assignment/policy.py": "tests/marking/test_lateness.py",
    "grader/grading/lateness.py": "tests/marking/test_lateness.py",
}
OPERATORS: dict[type, type] = {
    ast.Add: ast.Sub, ast.Sub: ast.Add, ast.Mult: ast.Div, ast.Div: ast.Mult,
    ast.And: ast.Or, ast.Or: ast.And, ast.Eq: ast.NotEq, ast.NotEq: ast.Eq,
    ast.Lt: ast.LtE, ast.LtE: ast.Lt, ast.Gt: ast.GtE, ast.GtE: ast.Gt,
    ast.In: ast.NotIn, ast.NotIn: ast.In, ast.Is: ast.IsNot, ast.IsNot: ast.Is,
}  # fmt: skip
NAMES = {"min": "max", "max": "min", "any": "all", "all": "any"}
FLAGS = ("frozen", "kw_only", "strict")  # these guard against a programmer, and move no mark
PATIENCE = 90  # seconds; a mutant that loops is killed by it


def changes(node: ast.AST) -> Iterator[dict[str, Any]]:
    """New values for the node's fields."""
    match node:
        case ast.BinOp(op=op) | ast.BoolOp(op=op) if type(op) in OPERATORS:
            yield {"op": OPERATORS[type(op)]()}
        case ast.Compare(ops=ops):
            for place, sign in enumerate(ops):
                yield {"ops": [*ops[:place], OPERATORS[type(sign)](), *ops[place + 1 :]]}
        case ast.Constant(value=bool(value)):
            yield {"value": not value}
        case ast.Constant(value=int(value) | float(value)):
            yield {"value": value + 1 if isinstance(value, int) or not value else 1.9 * value}
        case ast.Name(id=name) if name in NAMES:
            yield {"id": NAMES[name]}
        case ast.If() | ast.IfExp():
            yield from ({"test": ast.Constant(value)} for value in (True, False))
        case ast.Expr(ast.Call() | ast.Yield()):
            yield {"value": ast.Constant(None)}


def mutants(path: Path) -> Iterator[tuple[str, ast.Module]]:
    tree = ast.parse(path.read_bytes())
    flags = {n.value for n in ast.walk(tree) if isinstance(n, ast.keyword) and n.arg in FLAGS}
    for number, node in enumerate(ast.walk(tree)):
        for change in () if node in flags else changes(node):
            mutant = deepcopy(tree)
            twin: Any = list(ast.walk(mutant))[number]
            vars(twin).update(change)
            before, after = (ast.unparse(n).splitlines()[0][:70] for n in (node, twin))
            yield f"{twin.lineno}: {before} → {after}", ast.fix_missing_locations(mutant)


def run_tests(path: str) -> bool:
    options = ["-x", "-o", "addopts=", "--assert=plain", "--tb=no", "--noconftest"]
    with contextlib.redirect_stdout(io.StringIO()):
        return pytest.main([*options, "-p", "no:cacheprovider", str(ROOT / path)]) == 0


def survives(path: Path, tree: ast.Module, tests: str) -> bool:
    if child := os.fork():
        return os.waitpid(child, 0)[1] == 0
    usual = SourceFileLoader.get_code

    def get_code(loader: SourceFileLoader, name: str) -> Any:
        return compile(tree, path, "exec") if Path(loader.path) == path else usual(loader, name)

    SourceFileLoader.get_code = get_code  # type: ignore[assignment]
    signal.alarm(PATIENCE)
    try:
        os._exit(not run_tests(tests))
    finally:
        os._exit(1)


def forget(module: str, tests: str) -> None:
    """The module and all that imports it. The rest stays loaded, which makes a mutant quick."""
    graph = grimp.build_graph("grader", "solutions", "hydrokit", cache_dir=None)
    borrowed = [name for name in sys.modules if name.startswith("tests.")]  # another's helpers
    for name in (module, Path(tests).stem, *borrowed, *graph.find_downstream_modules(module)):
        parent, _, child = name.rpartition(".")
        if sys.modules.pop(name, None) and parent in sys.modules:
            vars(sys.modules[parent]).pop(child, None)


def report(name: str) -> None:
    path, tests = ROOT / name, TESTS[name]
    run_tests(tests)
    forget(name.removesuffix(".py").replace("/", "."), tests)
    if not survives(path, ast.parse(path.read_bytes()), tests):
        sys.exit(f"{tests} fails with no change made.")
    found = list(mutants(path))
    survivors = [words for words, tree in found if survives(path, tree, tests)]
    print(f"{name}: {len(found) - len(survivors)} of {len(found)} killed", *survivors, sep="\n  ")


if __name__ == "__main__":
    os.environ["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"
    with tempfile.TemporaryDirectory() as sys.pycache_prefix:
        sys.dont_write_bytecode = False
        for file in sys.argv[1:] or TESTS:
            process = multiprocessing.get_context("fork").Process(target=report, args=[file])
            process.start()
            process.join()
