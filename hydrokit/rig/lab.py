"""One student's lab: their rig, their journal, and their own functions run on it."""

import math
import uuid
from collections.abc import Mapping
from numbers import Real
from pathlib import Path
from typing import Any

from hydrokit.arguments import positive
from hydrokit.documents.title_page import Author, TitlePage
from hydrokit.rig import lab_messages as says
from hydrokit.rig import real
from hydrokit.rig.bench import Bench, require
from hydrokit.rig.handed_in import (
    EARLIER,
    FEWEST_TO_PROCESS,
    experiment,
    journal_givens,
    rig_in_use,
)
from hydrokit.rig.instruments import site_of
from hydrokit.rig.journal import MOST_RUNS, Run
from hydrokit.rig.journal_view import journal_bundle
from hydrokit.rig.keeping import Keeper, shell
from hydrokit.rig.model import rig_number
from hydrokit.rig.report import report_bundle, report_tables
from hydrokit.rig.setups import CAVITATION_LAB, LABS, SETUPS
from hydrokit.selfcheck.session import find_task, session, work_through
from hydrokit.selfcheck.verdicts import read_answer
from hydrokit.text import Text

# What may be said of a real rig, and within which limits.
SITE_LIMITS = {
    "h_s": (-10, 10), "h_d": (-10, 50), "z": (-3, 3), "y": (-1, 1), "d": (5, 500),
    "t": (0, 100), "p_a": (50, 110), "n_ref": (100, 10_000),
    "div_p": (0.0001, 0.5), "div_N": (0.0001, 0.5), "div_h": (0.01, 10),
}  # fmt: skip

_opened: dict[str, "Lab"] = {}


def open_lab(chapter: str) -> "Lab":
    """The rig of the variant given to `set_variant`, and the journal as it was last left.

    A kernel has one journal for a lab, so a panel shown earlier still writes to the right one.
    """
    require("chapter", chapter, tuple(LABS))
    earlier = _opened.get(chapter)
    if earlier is None or earlier.bench.variant != session.variant:
        _opened[chapter] = lab = Lab(chapter, session.variant)
        if earlier:
            lab.journal, lab._display_id = earlier.journal, earlier._display_id
    return _opened[chapter]


def journal_warning(chapter: str, notebook: Path) -> Text | None:
    """Why this saved notebook would not hand in the student's journal; None if it would."""
    lab = _opened.get(chapter)
    keeper = lab._keeper if lab else Keeper(chapter)
    return keeper.unsaved(notebook, lab.journal if lab else None)


class Lab:
    def __init__(self, chapter: str, variant: int) -> None:
        self.bench = Bench(variant)
        self._keeper = Keeper(chapter)
        self.journal = self._keeper.restore(variant)
        self._session_variant = session.variant
        self._display_id: str | None = None
        self._brought: dict[str, float] = {}  # from earlier labs, as last given to `process`

    def show_panel(self) -> None:
        """Show the controls. Where there is no notebook, do nothing."""
        if shell():
            from IPython.display import display

            from hydrokit.rig.panel import SCHEME, Panel

            panel = Panel(self.bench, self.journal.lab, self.record, self.delete_run)
            view = {"version_major": 2, "version_minor": 0, "model_id": panel.box.model_id}
            bundle = {"application/vnd.jupyter.widget-view+json": view, "text/plain": str(SCHEME)}
            display(bundle | {"text/html": panel.scheme.value}, raw=True)

    def show_journal(self) -> None:
        """Show the journal, and keep it up to date. This output is what gets handed in."""
        if shell():
            self._display_id = self._display_id or uuid.uuid4().hex
        _show(journal_bundle(self.journal, self._rig_in_use), self._display_id)

    def record(self) -> None:
        """Write down the instruments, with the wattmeter switched to each motor in turn."""
        bench, runs, setups = self.bench, self.journal.runs, LABS[self.journal.lab]
        setup = next((s for s in setups if SETUPS[s].holds(bench.valves, bench.working)), None)
        if session.variant != self._session_variant:
            bench.say([says.VARIANT_CHANGED.format(session.variant)])
        elif setup is None:
            bench.say([says.NO_SETUP, *(says.still_to_do(SETUPS[s], bench) for s in setups)])
        elif not bench.gauges:
            bench.say([says.NO_GAUGES])
        else:
            readings = bench.read()
            wanted = {name: readings[name] for name in SETUPS[setup].instruments}
            run = Run(setup, wanted, bench.variant, dict(bench.valves))
            if run in runs:  # so running a cell again adds nothing
                bench.say([says.REPEATED.format(runs.index(run) + 1)])
            elif len(runs) >= MOST_RUNS:
                bench.say([says.FULL])
            else:
                runs.append(run)
                unused = self._rig_in_use is None
                self._changed(says.RECORDED.format(len(runs)), *[says.NOT_IN_USE] * unused)

    def delete_run(self, number: int | None = None) -> None:
        """Delete a run by its number in the journal; with no number, the last."""
        number = len(self.journal.runs) if number is None else number
        if number not in range(1, len(self.journal.runs) + 1):
            self.bench.say([says.NO_RUN])
            return
        del self.journal.runs[int(number) - 1]
        moved = number <= len(self.journal.runs)
        self._changed(says.DELETED.format(number), *[says.RENUMBERED] * moved)

    def load(
        self,
        readings: str | Path,
        *,
        weir: str | Path,
        motor: str | Path,
        setup: str | None = None,
        sheet: str | None = None,
        encoding: str | None = None,
        **site: float,
    ) -> None:
        """Take a real rig's readings and calibration tables from CSV or xlsx files.

        They replace the real runs of that setup, and are processed in place of simulated ones.
        `site` gives h_s (in lab 4, t and p_a), and h_d, z, y, d, n_ref, div_p, div_N or div_h
        where they differ from the simulated rig's. After an error the journal is as it was.
        """
        journal, setups = self.journal, tuple(LABS[self.journal.lab])
        chosen = setups[0] if setup is None and len(setups) == 1 else setup
        require("setup", chosen, setups)
        known = {name: v for name, v in journal.real_rig.items() if name in SITE_LIMITS}
        described = _described(journal.lab, {**known, **site})
        charts = real.read_charts(Path(weir), Path(motor), encoding)
        loaded = real.read_runs(Path(readings), str(chosen), charts, sheet, encoding)
        kept = [run for run in journal.runs if (run.setup, run.variant) != (chosen, None)]
        if len(kept + loaded) > MOST_RUNS:
            raise ValueError(str(says.FULL))
        journal.runs, journal.real_rig = kept + loaded, described | real.from_zero(charts)
        self._changed(says.LOADED.format(len(loaded)))

    def unload(self) -> None:
        """Drop the real rig's readings, and go back to the simulated ones."""
        self.journal.runs = [run for run in self.journal.runs if run.variant is not None]
        self.journal.real_rig = {}
        self._changed(says.UNLOADED)

    def givens(self) -> dict[str, Any]:
        """The journal as lists, with the charts and the site, named as in the lab's problem."""
        return journal_givens(self.journal, self.bench.variant)

    def process(self, **earlier: float | None) -> dict[str, Any]:
        """Run your checked functions on your journal; show and return its givens and results.

        `earlier` brings the pumps' curves from labs 1 and 2: H0_I, a_I, H0_II and a_II.
        """
        for name in earlier:
            require("process", name, EARLIER)
        self._brought = {name: positive(name, v) for name, v in earlier.items() if v is not None}
        found = find_task(self._problem)
        own = found and experiment(self.journal, self.bench.variant, found[1], self._brought)
        if not (found and own):
            print(says.TOO_FEW.format(FEWEST_TO_PROCESS))
            return {}
        entry, givens, rig = found[1], own[0], self._rig_in_use
        print(
            says.PROCESSED.format(
                next(run for run in self.journal.runs if run.variant == rig).source
            )
        )
        for task in entry.tasks:
            known, reply = work_through(entry, givens, task)
            verdicts = [read_answer(part, reply) for part in task.parts]
            if absent := [name for name in task.arguments if name not in known]:
                print(says.WAITS.format(task.id, ", ".join(absent)))
            elif trouble := next((v.message for v in verdicts if v.message), None):
                print(says.FAILS.format(task.id, trouble))
            elif all(verdict.answer is None for verdict in verdicts):
                print(says.NOT_WRITTEN.format(task.id))
        self.show_tables(known)
        return known

    def show_tables(self, results: Mapping[str, Any]) -> None:
        """Set out whatever `process` or `results` has given so far, as in a report."""
        if found := find_task(self._problem):
            _show(report_bundle(report_tables(self.journal.lab, found[1], results)))

    def plot(self, results: Mapping[str, Any]) -> None:
        """Draw whatever `process` or `results` has given so far."""
        from hydrokit.rig.plots import plot_results

        plot_results(self.journal.lab, results)

    def write_report(
        self,
        student: str,
        group: str = "",
        *,
        conclusion: str | None = None,
        folder: str | Path = ".",
        **title_page: str,
    ) -> None:
        """Write the report as a PDF, from your checked functions and your journal as it is now.

        The conclusion is read from its cell in the saved notebook, unless one is given here.
        `university`, `department`, `supervisor`, `city` and `year` replace those of the handout.
        """
        from hydrokit.rig.writing import write_report

        author = Author(str(student or ""), str(group), self.bench.variant)
        page = TitlePage.handed_out(**title_page)
        write_report(self.journal, self._brought, author, page, conclusion, Path(folder))

    @property
    def _problem(self) -> str:
        return f"lab.{self.journal.lab[3:]}"

    @property
    def _rig_in_use(self) -> int | None:
        return rig_in_use(self.journal, self.bench.variant)

    def _changed(self, *news: Text) -> None:
        self.journal.touch()
        trouble = self._keeper.keep(self.journal)
        if self._display_id:
            from IPython.display import update_display

            bundle = journal_bundle(self.journal, self._rig_in_use)
            update_display(bundle, raw=True, display_id=self._display_id)
        self.bench.say([*news, trouble] if trouble else [*news])


def _show(bundle: Mapping[str, Any], display_id: str | None = None) -> None:
    if shell():
        from IPython.display import display

        display(bundle, raw=True, display_id=display_id)
    else:
        print(bundle["text/plain"])


def _described(lab: str, site: Mapping[str, Any]) -> dict[str, float]:
    """A real rig's dimensions. Those of its build default to the simulated rig's."""
    for name, value in site.items():
        require("load", name, tuple(SITE_LIMITS))
        low, high = SITE_LIMITS[name]
        if not (isinstance(value, Real) and math.isfinite(value) and low <= float(value) <= high):
            raise ValueError(str(says.SITE_WRONG.format(name, low, high, repr(value))))
    for name in ("t", "p_a") if lab == CAVITATION_LAB else ("h_s",):
        if name not in site:
            raise ValueError(str(says.SITE_MISSING.format(name)))
    build = {name: site_of(rig_number(0))[name] for name in ("h_d", "z", "y", "d")}
    return build | {name: float(value) for name, value in site.items()}
