"""Read what a student handed in, mend it, and decide what to run. Nothing is run here."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from hydrokit.selfcheck.reply import function_name
from hydrokit.submission import remarks
from hydrokit.submission.ipynb import NotANotebook, NotebookCell, cells_of, load, member
from hydrokit.submission.mending import code_cells
from hydrokit.submission.needs import borrowed, needed, presenting_cells
from hydrokit.submission.pictures import Pictures
from hydrokit.submission.statements import Statement, is_python, parse
from hydrokit.submission.written import Layout, own_words
from hydrokit.text import Text

MAX_CELLS = 5_000
MAX_CODE_LENGTH = 2_000_000  # characters


@dataclass(frozen=True)
class Cell:
    """One top-level statement of a notebook, so that its failure stops no other."""

    source: str
    number: int = 0  # of the notebook's cell, from 1; 0 for one put back from the release
    line: int = 1  # in that cell
    needed: bool = True  # False for lesson code that the student's own code does not depend on
    opens: bool = False  # an answer begins here, so the work on the one before it has ended
    turn: int | None = 0  # when Jupyter seems to have run the cell; None if never


@dataclass(frozen=True, eq=False)
class _Placed:
    statement: Statement
    cell: NotebookCell


def _statements(cells: list[NotebookCell]) -> list[_Placed]:
    return [_Placed(statement, cell) for cell in cells for statement in parse(cell.source)]


class Release:
    """The notebook that was handed out, parsed once for all the submissions."""

    def __init__(self, notebook: dict[str, Any]) -> None:
        self.cells = cells_of(notebook)
        self.layout = Layout(self.cells)
        code = [cell for cell in self.cells if cell.is_code]
        self.given = _statements(code)
        self.first = _statements(code[:1])
        self.sources = {placed.statement.source for placed in self.given}
        self.asked = {function_name(p.statement.check) for p in self.given if p.statement.check}
        self.texts = {cell.source.strip() for cell in self.cells}
        self.ids = {name for cell in self.cells for name in cell.ids}
        self.presenting = presenting_cells(cell.source for cell in code)

    def is_own(self, placed: _Placed) -> bool:
        return placed.statement.source not in self.sources and not placed.statement.blank


@dataclass(frozen=True)
class Submission:
    cells: tuple[Cell, ...]  # what to run
    written: dict[str, str]  # by cell id; "" when untouched
    other_text: list[str]  # that answers no question; both are Markdown with the pictures in it
    functions: set[str]  # every solve_ function that it defines or checks, blank or ours too
    metadata: dict[str, Any]
    repairs: list[str]  # for the instructor
    _program: list[_Placed]
    _release: Release

    @property
    def sources(self) -> dict[int, str]:
        """Each cell's text by its number, line for line as it is run."""
        return {placed.cell.number: placed.cell.source for placed in self._program}

    def code(self, marked: Mapping[str, int]) -> tuple[dict[str, str], list[str]]:
        """The student's source of each function asked for, and the other code that they wrote.

        `marked` gives the cell whose function was marked; without it, the last one counts.
        """
        own: dict[NotebookCell, list[Statement]] = defaultdict(list)
        last: dict[str, int] = {}
        for placed in filter(self._release.is_own, self._program):
            if not placed.statement.source.startswith("set_variant("):
                own[placed.cell].append(placed.statement)
                last |= dict.fromkeys(placed.statement.defines, placed.cell.number)
        cells = {cell.number: cell for cell in own}
        code = {}
        for name, number in (last | dict(marked)).items():
            if name in self._release.asked and (cell := cells.get(number)):
                statements = parse(cell.source)
                mine = [statement for statement in statements if name in statement.defines]
                if mine and mine[-1].blank:
                    continue
                # The whole cell, with its comments and helpers, unless it holds other answers too.
                shared = mine and any(set(s.defines) - {name} for s in statements)
                code[name] = mine[-1].source if shared else cell.source.strip("\n")
                own[cell] = [s for s in own[cell] if shared and s != mine[-1]]
        return code, [
            cell.source if len(left) == len(parse(cell.source)) else _joined(left)
            for cell, left in own.items()
            if left and cell.source.strip("\n") not in code.values()
        ]


def _joined(statements: list[Statement]) -> str:
    return "\n".join(statement.source for statement in statements)


def read_submission(
    data: bytes, release: Release, files: Mapping[str, bytes] | None = None, lang: str = "en"
) -> Submission:
    """`files` lie beside the notebook. Raises `NotANotebook` with the cause."""
    notebook = load(data)
    cells = cells_of(notebook)
    _refuse_if_huge(cells)
    repairs: list[Text] = []
    words = own_words(cells, release.layout, Pictures(files or {}, repairs), repairs)
    if "worksheets" in notebook:
        repairs.append(remarks.OLD_FORMAT)
    if release.ids.isdisjoint(name for cell in cells for name in cell.ids):
        repairs.append(remarks.NO_LABELS)
    program = _statements(code_cells(cells, release.texts, repairs))
    functions = _functions(program, release, repairs)
    runnable = _runnable(program, release, repairs)
    runnable = _lost_statements(runnable, release, repairs) + runnable
    return Submission(
        _plan(runnable, release, counted=any(cell.count is not None for cell in cells)),
        words.answers,
        words.other,
        functions,
        member(notebook, "metadata"),
        [repair.get(lang) for repair in dict.fromkeys(repairs)],
        program,
        release,
    )


def _refuse_if_huge(cells: list[NotebookCell]) -> None:
    if len(cells) > MAX_CELLS:
        raise NotANotebook(remarks.MANY_CELLS.format(len(cells), MAX_CELLS))
    length = sum(len(c.source) for c in cells if c.is_code or "solve_" in c.source)
    if length > MAX_CODE_LENGTH:
        raise NotANotebook(remarks.MUCH_CODE.format(length, MAX_CODE_LENGTH))


def _begins_as(program: list[_Placed], release: Release) -> bool:
    first = [placed.statement for placed in release.first]
    return [placed.statement for placed in program[: len(first)]] == first


def _functions(program: list[_Placed], release: Release, repairs: list[Text]) -> set[str]:
    defined = [name for placed in program for name in placed.statement.defines]
    checks = (p.statement.check for p in program if release.is_own(p))
    functions = {*defined, *map(function_name, filter(None, checks))}
    is_ours = _begins_as(program, release) and not functions & release.asked
    own = (placed.statement for placed in program if release.is_own(placed))
    if is_ours and any("check" in statement.reads or "*" in statement.binds for statement in own):
        functions |= release.asked  # only a run can tell which problems it answers
    for name in sorted(release.asked):
        if defined.count(name) > 1:
            repairs.append(remarks.DEFINED_TWICE.format(name))
        elif name not in functions and functions & release.asked:  # else it is another chapter
            repairs.append(remarks.NOT_DEFINED.format(name))
    return functions


def _runnable(program: list[_Placed], release: Release, repairs: list[Text]) -> list[_Placed]:
    """Without what is not Python, old drafts in text cells, and a lesson's sample attempts."""
    own = [placed for placed in program if release.is_own(placed)]
    bound = {n for p in own if p.cell.is_code for n in p.statement.binds}
    answers = release.asked | bound
    revived = {p.cell for p in own if not p.cell.is_code and set(p.statement.defines) - bound}
    result = []
    for placed in program:
        statement, cell = placed.statement, placed.cell
        if cell in revived:
            repairs.append(remarks.TEXT_AS_CODE.format(cell.number))
        elif not cell.is_code:
            continue
        if statement.error:
            if cell.is_code or statement.defines:
                repairs.append(remarks.SYNTAX.format(cell.number, statement.error))
            for name in filter(str.isidentifier, set(statement.defines) - bound):
                stand_in = f"def {name}(**givens): raise SyntaxError({statement.error!r})"
                result.append(_Placed(replace(parse(stand_in)[0], line=statement.line), cell))
        elif not statement.check or release.is_own(placed) or statement.reads & answers:
            result.append(placed)
    return result


def _lost_statements(
    program: list[_Placed], release: Release, repairs: list[Text]
) -> list[_Placed]:
    """The first cell, and deleted lesson code that binds a name which nothing else binds."""
    present, first = {placed.statement.source for placed in program}, release.first
    if any(placed.statement.source not in present for placed in first):
        repairs.append(remarks.FIRST_CELL)
    lost = set() if _begins_as(program, release) else {placed.statement for placed in first}
    bound = release.asked.union(*(placed.statement.binds for placed in program + first))
    own_reads = {n for placed in program if release.is_own(placed) for n in placed.statement.reads}
    deleted = [p.statement for p in release.given if p.statement.source not in present]
    deleted = [s for s in deleted if not s.check and release.asked.isdisjoint(s.defines)]
    missing = {name for placed in program for name in placed.statement.reads} - bound
    missing &= {name for statement in deleted for name in statement.binds}
    if missing:
        lost |= needed(deleted, [Statement("", reads=frozenset(missing))])
    if names := sorted(own_reads & missing):
        repairs.append(remarks.PUT_BACK.format(", ".join(names)))
    put_back = (placed for placed in release.given if placed.statement in lost)
    return [_Placed(p.statement, replace(p.cell, number=0, count=0)) for p in put_back]


def _plan(program: list[_Placed], release: Release, counted: bool) -> tuple[Cell, ...]:
    """With no execution counts at all, the cells are taken to have run from top to bottom."""
    presenting, own, optional = [], [], []
    for placed in program:
        statement = placed.statement
        if statement.source not in release.sources or statement.defines or statement.check:
            own.append(statement)
        elif placed.cell.source.strip() in release.presenting:
            presenting.append(statement)
        else:
            optional.append(statement)
    own += borrowed(presenting, own, optional)
    to_run = {placed.statement for placed in release.first}.union(own, needed(optional, own))
    cells: list[Cell] = []
    for placed in program:
        statement, cell = placed.statement, placed.cell
        if cells and cells[-1].number == cell.number:
            opens, turn = bool(statement.defines), cells[-1].turn
        else:
            opens = any(other.defines for other in parse(cell.source))
            turn = cell.count if counted else cell.number
            turn = turn if cell.is_code and is_python(cell.source) else None
        cells.append(
            Cell(statement.source, cell.number, statement.line, statement in to_run, opens, turn)
        )
    return tuple(cells)
