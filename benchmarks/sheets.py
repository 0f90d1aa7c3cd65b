"""Labels that touch a line or each other, on the pipeline's sheets in every language and size.

python -m benchmarks.sheets [--variants 150] [--seed WORDS]
"""

import argparse
import time
from itertools import product

from hydrokit.pipeline import sheet_svg
from hydrokit.pipeline.paper import PAPERS
from hydrokit.text import LANGUAGES
from solutions.chapters.pipeline import task_a, task_b
from solutions.variants import solved_variant
from tests.drawing import Drawing, measure


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--variants", type=int, default=150, help="of each task")
    parser.add_argument("--seed", default="benchmark")
    options = parser.parse_args()
    works = {}
    for task, variant in product((task_a, task_b), range(1, options.variants + 1)):
        givens, key = solved_variant(task.problem, variant, options.seed)
        works[task.problem.id, variant] = givens | key
    for lang, paper in product(LANGUAGES, PAPERS):
        start = time.process_time()
        svgs = [sheet_svg(work, lang=lang, paper=paper) for work in works.values()]
        each = (time.process_time() - start) / len(svgs)
        found = zip(works, (d.collisions() for d in measure([*map(Drawing, svgs)])), strict=True)
        spoiled = {which: labels for which, labels in found if labels}
        print(f"{lang} {paper}: {len(spoiled)} of {len(svgs)} spoiled; {1000 * each:.0f} ms each")
        for which, labels in spoiled.items():
            print("   ", *which, labels)


if __name__ == "__main__":
    main()
