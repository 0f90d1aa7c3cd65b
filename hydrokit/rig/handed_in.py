"""A journal as the givens of its lab's problem: in the notebook, or as it was handed in."""

import ast
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from hydrokit.rig.instruments import CHARTS, DIVISIONS, site_of
from hydrokit.rig.journal import Journal, latest, stored_copies
from hydrokit.rig.model import rig_number
from hydrokit.rig.setups import LABS, column_names
from hydrokit.selfcheck.sheet import Entry
from hydrokit.submission.ipynb import cells_of
from hydrokit.submission.statements import parse
from hydrokit.text import Text

FEWEST_TO_PROCESS = 4
# Givens that a student brings from earlier labs, and those that are the same on any journal.
EARLIER = ("H0_I", "a_I", "H0_II", "a_II")
_CONSTANT = ("n_ref", "H_grid", "Q_grid", *DIVISIONS)

SIMULATED = Text(
    "The readings were taken on a computer model of the rig",
    "Показания сняты на компьютерной модели установки",
)
REAL = Text("The readings were taken on a real rig", "Показания сняты на реальной установке")


def rig_in_use(journal: Journal, variant: int) -> int | None:
    """None for a real rig, whose runs take the place of the simulated ones."""
    return None if any(run.variant is None for run in journal.runs) else variant


def journal_givens(journal: Journal, variant: int) -> dict[str, Any]:
    rig = rig_in_use(journal, variant)
    givens: dict[str, Any] = dict(
        journal.real_rig if rig is None else CHARTS | site_of(rig_number(rig))
    )
    for setup in LABS[journal.lab]:
        runs = journal.series(setup, rig)
        if len(runs) >= FEWEST_TO_PROCESS:
            for name, argument in column_names(journal.lab, setup).items():
                givens[argument] = [run.readings[name] for run in runs]
    return givens


def experiment(
    journal: Journal, variant: int, entry: Entry, earlier: Mapping[str, float]
) -> tuple[dict[str, Any], Text] | None:
    """All the givens, and where the readings come from; None if the runs are too few."""
    givens = journal_givens(journal, variant)
    if givens.keys().isdisjoint({"h_w", "h_w_a"}):
        return None
    constants = {name: value for name, value in entry.practice.items() if name in _CONSTANT}
    source = REAL if rig_in_use(journal, variant) is None else SIMULATED
    return {**constants, **givens, **earlier}, source


def own_experiment(
    notebook: dict[str, Any], lab: str, entry: Entry, variant: int
) -> tuple[dict[str, Any], Text] | None:
    """That of a saved notebook. Nothing is run."""
    journal = latest([*stored_copies(notebook)], lab)
    return experiment(journal, variant, entry, _brought(notebook)) if journal else None


def _brought(notebook: dict[str, Any]) -> dict[str, float]:
    """The numbers in the last `lab.process(…)`, typed there or given a name before it."""
    numbers: dict[str, float] = {}
    brought: dict[str, float] = {}

    def number(node: ast.expr) -> float | None:
        value = numbers.get(node.id) if isinstance(node, ast.Name) else getattr(node, "value", None)
        return float(value) if isinstance(value, int | float) and 0 < value < 1e6 else None

    for statement in (s for cell in cells_of(notebook) if cell.is_code for s in parse(cell.source)):
        with suppress(SyntaxError, ValueError, RecursionError):
            for node in ast.walk(
                ast.parse(statement.source) if not statement.defines else ast.Pass()
            ):
                match node:
                    case ast.Assign([target], value):
                        pairs = zip(
                            *(getattr(side, "elts", [side]) for side in (target, value)),
                            strict=False,
                        )
                        numbers |= {
                            n.id: x
                            for n, v in pairs
                            if isinstance(n, ast.Name) and (x := number(v))
                        }
                    case ast.Call(ast.Attribute(_, "process"), _, keywords):
                        brought = {
                            str(k.arg): x
                            for k in keywords
                            if k.arg in EARLIER and (x := number(k.value))
                        }
    return brought
