"""Imports a question bank and marks answers by Moodle's rules. It uses nothing of the course.

It is stricter than Moodle: what Moodle would silently print or misread is an error here.
"""

import base64
import html
import re
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

UPLOAD_LIMIT = 2 * 1000 * 1000
NUMBER = r"-?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
TYPES = "NUMERICAL|MULTICHOICE_VS|MULTICHOICE_V|MULTICHOICE_S|MULTICHOICE"
FIELD = re.compile(rf"\{{(\d*):({TYPES}):(.*?)(?<!\\)\}}", re.DOTALL)
FORMULA = re.compile(r"\\\(.*?\\\)|\\\[.*?\\\]", re.DOTALL)


@dataclass
class Answer:
    share: float
    value: str
    feedback: str

    @property
    def centre(self) -> float:
        return float(self.value.partition(":")[0])

    @property
    def tolerance(self) -> float:
        return float(self.value.partition(":")[2] or 0)


@dataclass
class Field:
    weight: int
    kind: str
    answers: list[Answer]

    def respond(self, typed) -> Answer | None:
        """The first answer that matches."""
        for answer in self.answers:
            if self.kind != "NUMERICAL":
                if answer.value == typed:
                    return answer
            elif answer.value == "*" or abs(typed - answer.centre) <= answer.tolerance:
                return answer
        return None

    def share(self, typed) -> float:
        answer = self.respond(typed)
        return answer.share if answer else 0


@dataclass
class Question:
    category: list[str]
    name: str
    html: str  # with {#1} and so on for its fields
    fields: list[Field]
    files: dict[str, bytes]
    general_feedback: str

    @property
    def shown(self) -> str:
        """What a student reads before answering."""
        return html.unescape(re.sub(r"<[^>]*>|\{#\d+\}", " ", self.html))

    def mark(self, responses) -> float:
        pairs = zip(self.fields, responses, strict=True)
        earned = sum(field.weight * field.share(typed) for field, typed in pairs)
        return earned / sum(field.weight for field in self.fields)


def import_file(path: Path) -> list[Question]:
    assert path.stat().st_size < UPLOAD_LIMIT
    root, category, questions = ElementTree.parse(path).getroot(), None, []
    assert root.tag == "quiz"
    for element in root:
        if element.get("type") == "category":
            assert element.find("idnumber") is None
            levels = re.split(r"(?<!/)/(?!/)", element.findtext("category/text"))
            category = [level.replace("//", "/") for level in levels]
        else:
            assert element.get("type") == "cloze" and category, "it would go to no category"
            questions.append(_question(element, category))
    return questions


def _question(element, category) -> Question:
    text, fields = element.findtext("questiontext/text"), []
    assert "{#" not in text

    def take(found) -> str:
        answers = [_answer(piece, found[2]) for piece in re.split(r"~", found[3])]
        assert any(answer.share == 1 for answer in answers)
        assert found[2] == "NUMERICAL" or len({answer.value for answer in answers}) >= 2
        fields.append(Field(int(found[1] or 1), found[2], answers))
        return f"{{#{len(fields)}}}"

    rest = FIELD.sub(take, text)
    assert fields, "a question needs a field"
    assert not re.search(r"\{[\d.,]*:[A-Z_]+:|~%|~=", rest), "a broken field would be printed"
    assert not any("{#" in formula for formula in FORMULA.findall(rest))
    files = {
        file.get("name"): base64.b64decode(file.text, validate=True)
        for file in element.findall("questiontext/file")
        if (file.get("path"), file.get("encoding")) == ("/", "base64")
    }
    assert set(re.findall(r'@@PLUGINFILE@@/([^"]+)', rest)) == set(files)
    feedback = element.findtext("generalfeedback/text")
    return Question(category, element.findtext("name/text"), rest, fields, files, feedback)


def _answer(piece: str, kind: str) -> Answer:
    found = re.fullmatch(r"(?:=|%(-?[\d.]+)%)(.*?)(?:(?<![\\&])#(.*))?", piece, re.DOTALL)
    assert found, f"{piece!r} starts with neither = nor a percentage"
    value, feedback = (_unescaped(text or "") for text in found.groups()[1:])
    if kind == "NUMERICAL":
        assert re.fullmatch(rf"\*|{NUMBER}(:{NUMBER})?", value), f"{value!r} is no number"
    else:
        assert not found[2].endswith(("&", "&amp;")) and "~" not in value
        assert kind not in ("MULTICHOICE", "MULTICHOICE_S") or not FORMULA.search(value)
    return Answer(float(found[1] or 100) / 100, value, feedback)


def _unescaped(text: str) -> str:
    """Back to HTML."""
    assert not text.endswith("\\") and "\\~" not in text
    return html.unescape(text).replace("\\}", "}").replace("\\#", "#")
