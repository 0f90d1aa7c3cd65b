"""The copy of the released notebook that a handout brings."""

from pathlib import Path

from hydrokit.submission.ipynb import load
from hydrokit.submission.reader import Release

COPIES = "hydrokit/hand_in/handed_out"  # in a handout, each under the name of its file of variants


def handed_out(handout: str) -> Release | None:
    copy = Path(__file__).parents[2] / COPIES / handout
    return Release(load(copy.read_bytes())) if copy.is_file() else None
