"""A fresh process that starts before its job is known. It runs that one job, and ends."""

import importlib
import os
import sys

from hydrokit.runner import fresh_process


def main() -> None:
    """It is told the job's folder, or nothing if the grader has finished or was killed."""
    fresh_process.keep_font_cache()
    importlib.import_module("hydrokit.explorations")  # the runner needs it for every notebook
    if folder := sys.stdin.readline().strip():
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.chdir(folder)
        fresh_process.main()
