"""`quiz`, read back by Moodle's rules. benchmarks/quiz.py sits the whole bank."""

import html
import io
import re

import pytest
from PIL import Image

from grader.assignment.frozen import Assignment
from grader.export import quiz
from hydrokit.text import LANGUAGES
from solutions import bank
from solutions.standalone import Standalone
from solutions.variants import solved_variant
from tests.grader.term import OWN_PROBLEM, hydrocourse, succeed
from tests.paper.moodle import import_file
from tests.paper.sitting import NOTEBOOK_TALK, sit

# Half points, lists, choices, steps, curves, tables, graphs, and a problem that builds on another.
SAMPLE = "1.4,1.21,1.31,2.14,3.9,3.16,4.5,process.4.3,process.2.14,plant.6.8"


def exported(folder, *words):
    ran = succeed("quiz", *words, "--output", folder / "bank.xml")
    files = [folder / line.rpartition("\\")[2].rpartition("/")[2] for line in ran.out.splitlines()]
    return [question for file in files for question in import_file(file)], ran.err


def of(questions, id_):
    return [question for question in questions if question.name.startswith(f"{id_}. ")]


@pytest.fixture(scope="module", params=LANGUAGES)
def sample(request, tmp_path_factory):
    words = ("--problems", SAMPLE, "--variants", 2, "--lang", request.param)
    return *exported(tmp_path_factory.mktemp("quiz"), *words), request.param


def test_the_key_earns_all_and_a_slip_its_feedback(sample):
    questions, _, lang = sample
    for id_, problem in bank.containing(SAMPLE.split(",")).items():
        own = of(questions, id_)
        assert len(own) == 2 * (id_ in SAMPLE.split(","))
        for question in own:
            assert question.category[-1] == f"{id_}. {problem.title.get(lang)}"
            solved = solved_variant(problem, int(question.name[-2:]))
            assert sit(question, problem.rubric, *solved, lang) or id_ == "plant.6.8"


def test_no_answer_is_on_the_screen(sample):
    for question in of(sample[0], "1.4") + of(sample[0], "1.21") + of(sample[0], "2.14"):
        text = question.shown.replace("{,}", ".").replace(",", ".")
        shown = [float(number) for number in re.findall(r"\d+\.\d+", text)]
        keys = [f.answers[0] for f in question.fields if f.kind == "NUMERICAL"]
        assert not [n for n in shown for key in keys if abs(n / key.centre - 1) < 1e-3]
    # In the book's first variants of 1.21 the head is within 1 % of the gauge's reading.
    problem = bank.containing(["1.21"])["1.21"]
    for question in of(sample[0], "1.21"):
        givens, key = solved_variant(problem, int(question.name[-2:]))
        assert abs(givens["h_man"] / key["H"] - 1) > 0.01


def test_what_a_statement_refers_to_is_in_the_question(sample):
    questions, _, lang = sample
    comma = {"en": ".", "ru": ","}[lang]
    assert f"998{comma}2" in of(questions, "1.31")[0].shown  # water at 20 °C
    assert f"25{comma}7; 22{comma}8; 18{comma}9" in of(questions, "3.16")[0].shown  # K 90/20
    assert f"10{comma}5; 11" in of(questions, "2.14")[0].shown  # the standard sizes
    for id_, file in (("1.4", "scheme.png"), ("plant.6.8", "graphs.png")):
        assert Image.open(io.BytesIO(of(questions, id_)[0].files[file])).width > 400


def test_the_instructor_is_told_what_is_left_out(sample):
    _, told, lang = sample
    curve = bank.containing(["3.9"])["3.9"].parts[-1].label.get(lang)
    assert re.search(rf"3\.9.*{curve}", told)
    assert {"en": "does not carry errors", "ru": "не засчитывает следствия"}[lang] in told


@pytest.mark.parametrize("lang", LANGUAGES)
def test_no_statement_of_the_bank_speaks_of_a_notebook(lang):
    for problem in (p for chapter in bank.chapters().values() for p in chapter.problems):
        text = Standalone.of(problem, lang)
        words = " ".join([text.statement, *(section.text for section in text.sections)])
        words = re.sub(r"\$[^$]*\$|\*\*|`\w+`", "", words.replace("$$", "$"))
        assert text.statement and not NOTEBOOK_TALK.search(words), problem.id


def test_concept_questions_and_files_that_stay_small(tmp_path, monkeypatch):
    monkeypatch.setattr(quiz, "MOST_BYTES", 30_000)
    questions, _ = exported(tmp_path, "hammer", "--variants", 5)
    sizes = [file.stat().st_size for file in tmp_path.glob("bank*.xml")]
    assert len(sizes) > 3 and max(sizes) < 30_100
    assert all(len(of(questions, f"hammer.{n}")) == 5 for n in range(1, 5))
    assert all(q.name.startswith(q.category[-1]) for q in questions if "variant" in q.name)
    concepts = [q for q in questions if q.category[-1] == "Concept questions"]
    assert len(concepts) == len(questions) - 20 > 3
    for question in concepts:
        (field,) = question.fields
        assert sum(a.share for a in field.answers) == 1 and all(a.feedback for a in field.answers)


def test_a_class_brings_its_numbers_tolerances_and_points(term, tmp_path):
    term.run("adjust", "--tolerance", "1.4=3", "--points", "1.4:eta=2.5")
    questions, _ = exported(tmp_path, "--class", term.root, "--problems", "1.4,own.1")
    frozen = Assignment.load(term.classroom, term.name).problems[1]
    question = of(questions, "1.4")[0]
    judge = frozen.judge(int(question.name[-2:]))
    assert sit(question, frozen.rubric, judge.givens, judge.key, "en")
    assert [field.weight for field in question.fields] == [2, 2, 5]
    assert question.fields[0].share(judge.key["v"] * 1.025) == 1
    assert of(questions, "own.1")[0].category[1] == "Own problems"


def test_an_instructors_words_stay_words(term, tmp_path):
    words = r"<script>x</script> ]]> {1:NUMERICAL:=5} {#1} {1.5:SA:=a} & ~ # } \\ a/b"
    source = OWN_PROBLEM.replace("own.1", "own.2").replace("own_1", "own_2")
    source = source.replace('"Depth"', f'"{words}"').replace("Find $p", f"{words} Find $p")
    source = source.replace('"Pressure"', f'"{words}"').replace("Number,", "Number, Slip,")
    source = source.replace(
        "written=", f'slips=[Slip(Text("{words}", "1 5 1 1.5"), "* g", "")], written='
    )
    (term.root / "problems" / "odd.py").write_text(source, encoding="utf-8")
    (question,), _ = exported(
        tmp_path, "--class", term.root, "--problems", "own.2", "--variants", 1
    )
    (field,) = question.fields
    assert "<script" not in question.html + question.general_feedback
    assert question.shown.count("<script>x</script> ]]> {1:NUMERICAL:=5} {#1} {1.5:SA:=a} & ~") == 4
    said = field.respond(field.answers[0].centre / 9.81).feedback
    assert "<script" not in said and words.replace("\\\\", "\\") in html.unescape(said)
    assert question.category[-1].endswith("a/b")


@pytest.mark.parametrize("words", [["ch9"], [], ["ch1", "--problems", "1.99"]])
def test_a_wrong_call_writes_nothing(words, tmp_path):
    assert hydrocourse("quiz", *words, "--output", tmp_path / "bank.xml").status == 2
    assert not list(tmp_path.iterdir())


def test_a_folder_is_no_name_for_the_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    ran = hydrocourse("quiz", "--problems", "1.2", "--variants", "1", "--output", ".")
    assert ran.status == 1 and "directory" in ran.err
