"""Export the whole bank as a Moodle quiz in both languages, import it, and sit every question.

python -m benchmarks.quiz [VARIANTS]
"""

import re
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from grader.export.quiz import write_quiz
from hydrokit.text import LANGUAGES
from solutions import bank
from solutions.variants import solved_variant
from tests.paper.moodle import import_file
from tests.paper.sitting import sit


def main(variants: int) -> None:
    problems = bank.everything()
    for lang in LANGUAGES:
        with TemporaryDirectory() as folder:
            start = time.process_time()
            quiz = write_quiz(list(bank.chapters()), variants, Path(folder, "bank.xml"), lang=lang)
            seconds, sizes = time.process_time() - start, [f.stat().st_size for f in quiz.files]
            questions = [question for file in quiz.files for question in import_file(file)]
        slips = 0
        for question in questions:
            if named := re.fullmatch(r"(\S+)\. .*, (variant|вариант) (\d+)", question.name):
                problem = problems[named[1]]
                try:
                    slips += sit(
                        question, problem.rubric, *solved_variant(problem, int(named[3])), lang
                    )
                except AssertionError as error:
                    raise AssertionError(question.name) from error
        print(
            f"{lang}: {len(quiz.problems)} problems, {quiz.questions} variants and {quiz.concepts} "
            f"concept questions in {seconds:.0f} s of CPU; {len(sizes)} files, the largest "
            f"{max(sizes) / 1e6:.2f} MB; {slips} slipped answers got their feedback"
        )
    print(*quiz.notes(), sep="\n")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 3)
