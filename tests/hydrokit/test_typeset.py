"""Whatever is typed in Markdown comes out readable, and none of it runs."""

import base64
import io
import random

import pytest
from PIL import Image
from pypdf import PdfReader

from hydrokit.text import Text
from hydrokit.typeset import call, formula, joined, markdown, pdf
from tests.pdfs import packed, pages


def printed(body):
    return packed(pages(pdf(body, lang="en")))


def first_page(body):
    return PdfReader(io.BytesIO(pdf(body, lang="en"))).pages[0]


@pytest.mark.parametrize(
    "words", ['#panic("x")', '") #panic() ("', "@ref <label> $x$ *a* // b", "\\", "]#[", "= a"]
)
def test_a_string_is_text(words):
    assert printed(call("strong", words)) == words.replace(" ", "")


def test_a_comma_is_decimal_only_with_no_space_after_it():
    assert '"14,5"' in formula("14,5^2") and '"14,5"' not in formula(r"\max(14, 5)")


def test_a_text_must_be_given_its_language():
    with pytest.raises(TypeError, match="no value"):
        joined(Text("a", "б"))


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("**Bold**, *thin* and `code`", "Bold,thinandcode"),
        ("3. a\n4. b\n   - c", "3.a4.b•c"),
        ("| a | b |\n|--:|---|\n| $1$ | #2 |", "ab1#2"),
        ('#read("/a") @b #import "@preview/c:1.0.0"', '#read("/a")@b#import"@preview/c:1.0.0"'),
        (r"$\frac{\alpha}{2} \le 0{,}5$", "α2≤0,5"),
        (r'$#panic() \text{") #panic("}$', '#panic()")#panic("'),
        (r"$\frac{1}{2$", r"\frac{1}{2"),
        (r"$\def\a{\a\a}\a$", r"\def\a{\a\a}\a"),
        (r"$\nosuch x$", r"\nosuchx"),
        ("2*3*4 or v**2", "2*3*4orv**2"),
        (r"\(\alpha\) in \[1\]", "αin[1]"),
        ("    An *indent*\n\n[1]: a.book", "Anindent[1]:a.book"),
        ("$5% + 1$", "5%+1"),
        ("It costs $5, *and* $x$ is small", "Itcosts$5,andxissmall"),
        ("$x$ *is* 5$", "xis5$"),
        ("$5 *or* $6", "$5or$6"),
        ("h<sub>s</sub><br>if a <c and d> e", "hsifa<candd>e"),
        ("![my plot](plot.png) [book](http://b.c)", "[myplot]book(http://b.c)"),
        ("a\x00\x1b\ud800b", "a\ufffdb"),
    ],
)
def test_markdown_as_printed(typed, expected):
    assert printed(markdown(typed)).replace("\x00", "\ufffd") == expected


def test_a_pasted_picture_is_printed_and_a_broken_one_is_named():
    Image.new("P", (3000, 30)).save(png := io.BytesIO(), "png")
    svg = '<svg xmlns="http://www.w3.org/2000/svg" width="50" height="20">{}</svg>'
    pictures = {
        "png": png.getvalue(),
        "svg": svg.format('<text y="15" font-family="Libertinus Serif">drawn</text>').encode(),
        "cut": png.getvalue()[:60],
        "unclosed": svg.format("<g>").encode(),
        "linked": svg.format('<image href="beside.png"/>').encode(),
    }
    encoded = {name: base64.b64encode(content).decode() for name, content in pictures.items()}
    body = markdown(" ".join(f"![{n}](data:image/x;base64,{c})" for n, c in encoded.items()))
    assert [image.image.width for image in first_page(body).images] == [1600]
    assert printed(body) == "drawn[cut][unclosed][linked]"


def test_a_long_formula_is_broken_and_repeats_its_sign():
    terms = [str(n) for n in range(100_000, 100_030)]
    page = first_page(markdown(f"$$x = {' + '.join(terms)}$$"))
    lines = ["".join(line.split()) for line in page.extract_text().splitlines()]
    assert len(lines) > 3 and all(line[-1] in "=+" for line in lines[:-1])
    assert all(term in "".join(lines) for term in terms)


@pytest.mark.parametrize("opening", ["> ", "- ", "*a **b ", "<b>", "$" + r"\sqrt{" * 9])
def test_deep_nesting_is_no_error(opening):
    assert "end" in printed(markdown(opening * 300 + "\n\nend"))


PIECES = r"""$ $ $ $$ { } ^ _ & \\ \ # @ " ' ( ) [ ] , ; : . | * ` < > - 1 x я \frac \sqrt \left
\right \text{ \bar \over \begin{cases} \end{cases} \begin{matrix} \end{matrix} \hspace{ \binom
\displaystyle \underbrace \limits \not <b> </b> ![ ]( --- 1."""


def test_no_jumble_breaks_the_build():
    draw, pieces = random.Random(1), [*PIECES.split(), " ", "\n"]
    jumbles = ["".join(draw.choices(pieces, k=draw.randint(1, 10))) for _ in range(400)]
    texts = [fence + jumble + fence for jumble in jumbles for fence in ("", "$", "$$")]
    assert pdf(joined(*map(markdown, texts)), lang="ru").startswith(b"%PDF")
