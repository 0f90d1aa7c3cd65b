"""Taking students' work in from a download, and packing feedback to go back the same way."""

from grader.collect.feedback_zip import pack_feedback
from grader.collect.intake import collect
from grader.collect.report import CollectReport
from grader.collect.waiting import Stray, strays

__all__ = ["CollectReport", "Stray", "collect", "pack_feedback", "strays"]
