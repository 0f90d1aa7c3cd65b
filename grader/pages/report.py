"""One page on the whole class: how it did, what to teach again, and what is left to do."""

import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from statistics import mean, median
from typing import Any
from urllib.parse import quote

import numpy as np

from grader.classroom import Classroom
from grader.files import write_atomically
from grader.gradebook.scores import Status
from grader.grading.diagnoses import diagnoses, search_for_slips
from grader.grading.graded import GradedClass, Work
from grader.pages.item_analysis import analyse, distribution
from grader.pages.likeness import CodeFinder, VariantFinder
from grader.pages.rendering import render
from hydrokit.selfcheck.sheet import wrap_variant

SLIPS_SHOWN = 10
PAIRS_SHOWN = 50


def write_report(classroom: Classroom, name: str, *, tutor: bool = True) -> Path:
    graded = GradedClass(classroom, name)
    if tutor:
        search_for_slips(graded)
    assignment = graded.assignment
    out_of = np.array([sum(problem.max_scores.values()) for problem in assignment.problems], float)
    variants, code = VariantFinder(assignment), CodeFinder()
    slips: dict[str, dict[str, set[str]]] = defaultdict(lambda: defaultdict(set))
    rows: list[dict[str, Any]] = []
    seen_teams: set[str] = set()
    for work in graded.works():
        fit = variants.fit(work.record)
        own = graded.teams.variants(classroom, work.student.id)
        rows.append(_row(graded, work) | {"fit": None if fit and fit.variant in own else fit})
        team = graded.teams.of(work.student.id)
        if team not in seen_teams:
            code.add(work.student.id, work.record.code)
            seen_teams |= {team} - {""}
        for problem_id, slip in _slips(graded, work):
            slips[slip][problem_id].add(work.student.id)
    rows.sort(key=lambda row: -row["total"])
    totals = [row["total"] for row in rows]
    points = np.array([row["points"] for row in rows]).reshape(len(rows), len(out_of))
    owners = defaultdict(list)
    for student in classroom.students.values():
        owners[wrap_variant(student.variant, assignment.variant_count)].append(student.name)
    commonest = [
        (
            slip,
            len(set().union(*where.values())),
            [p.id for p in assignment.problems if p.id in where],
        )
        for slip, where in slips.items()
    ]
    results = graded.scores.results
    page = render(
        "report.html",
        assignment.lang,
        assignment=assignment,
        students=classroom.students,
        groups=classroom.groups,
        rows=rows,
        out_of=out_of.tolist(),
        middle=(float(mean(totals)), float(median(totals))) if totals else None,
        tenths=distribution(totals, out_of.sum()),
        items=list(zip(assignment.problems, analyse(points, out_of), strict=True)),
        slips=sorted(commonest, key=lambda item: (-item[1], item[0]))[:SLIPS_SHOWN],
        absent=[id_ for id_, result in results.items() if result.status is Status.NOT_HANDED_IN],
        left_out=graded.left_out,
        owners=owners,
        alike=[
            (first, second, [name.removeprefix("solve_").replace("_", ".") for name in functions])
            for first, second, functions in code.pairs()[:PAIRS_SHOWN]
        ],
    )
    whose = "".join("." + re.sub(r"[^\w-]", "_", group) for group in classroom.groups)
    path = classroom.root / "reports" / f"{name}{whose}.html"
    write_atomically(path, page)
    return path


def _slips(graded: GradedClass, work: Work) -> Iterator[tuple[str, str]]:
    """Each with its problem: the kind that the tutor found, or else those that the judge named."""
    found = diagnoses(graded, work)
    for problem in graded.assignment.problems:
        marks = work.record.marks[problem.id]
        for task in problem.rubric.tasks:
            named = [marks[part.name].slip for part in task.parts]
            slips = (
                [found[task.id].topic.get(graded.assignment.lang)] if task.id in found else named
            )
            yield from ((problem.id, slip) for slip in slips if slip)


def _row(graded: GradedClass, work: Work) -> dict[str, Any]:
    assignment, classroom = graded.assignment, graded.classroom
    page = classroom.feedback_page(assignment.name, work.student.id)
    marks, cells = work.record.marks, work.result.cells
    return {
        "student": work.student,
        "total": float(work.result.total or 0),
        "penalty": work.result.penalty,
        "points": [work.points(problem) for problem in assignment.problems],
        "blank": [
            all(m.status == "blank" for m in marks[p.id].values()) for p in assignment.problems
        ],
        "awaiting": [
            p.id for p in assignment.problems if any(cells[c].needs_manual for c in p.max_scores)
        ],
        "notes": work.record.notes + work.record.unjudged,
        "journal": work.record.journal,
        "link": page.is_file() and quote(f"../{page.relative_to(classroom.root).as_posix()}"),
    }
