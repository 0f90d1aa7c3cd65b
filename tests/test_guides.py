"""The guides' links lead somewhere, and a Russian guide keeps up with its English twin."""

import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
GUIDES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")])
RUSSIAN = [guide for guide in GUIDES if guide.name.endswith(".ru.md")]


def text_of(guide):
    return guide.read_text(encoding="utf-8")


def anchors(guide):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"^#+ (.+)", text_of(guide), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def options(guide):
    return set(re.findall(r"(?<![\w:-])--[a-z][a-z-]+", text_of(guide)))


@pytest.mark.parametrize("guide", GUIDES, ids=lambda guide: guide.name)
def test_links_lead_to_a_file_and_a_heading(guide):
    for link in re.findall(r'(?:\]\(|src=")(?!https:)([^)"]+)', text_of(guide)):
        name, _, anchor = link.partition("#")
        target = guide.parent / name if name else guide
        assert target.is_file(), link
        assert not anchor or anchor in anchors(target), link


@pytest.mark.parametrize("guide", RUSSIAN, ids=lambda guide: guide.name)
def test_a_russian_guide_names_the_same_options(guide):
    assert options(guide) == options(guide.with_name(guide.name.replace(".ru.", ".")))
