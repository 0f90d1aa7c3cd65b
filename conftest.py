"""Options and collection rules for the whole test run."""

import os
import sys
from pathlib import Path

import pytest

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # test workers already fill the cores
os.environ["HYDROCOURSE_NO_PROGRESS"] = "1"  # or `check` would keep its record in the repository
os.environ["HYDROCOURSE_LANG"] = "en"  # whatever the system speaks

# The marking, the physics, one class graded and one chapter's problems: under a minute.
QUICK = (
    "tests/marking",
    "tests/hydrokit",
    "tests/formats/test_format_1_carrying.py",
    "tests/grader/test_frozen.py",
    "tests/bank/test_problems.py",
    "tests/test_imports.py",
)
TOO_SLOW_FOR_QUICK = "test_explorations.py"

if sys.platform != "linux":  # the search for doctests would import them
    collect_ignore = [
        "grader/sandbox/confinement.py",
        "grader/sandbox/warm_parent.py",
        "tests/sandbox/kernel_process.py",
    ]


@pytest.hookimpl(optionalhook=True)
def pytest_xdist_setupnodes():
    """A new worker is sent its paths in UTF-8, and on Windows would read them in the code page."""
    os.environ["PYTHONIOENCODING"] = "utf-8"


def pytest_configure(config):
    import matplotlib

    if hasattr(config, "workerinput"):  # what the tests start must meet the code page
        os.environ.pop("PYTHONIOENCODING", None)

    if config.getoption("quick"):
        config.option.chapter = config.option.chapter or ["ch1"]

    matplotlib.use("agg")  # or on a desktop each figure would get a window


def pytest_addoption(parser):
    parser.addoption("--quick", action="store_true", help="run only the quickest, telling tests")
    parser.addoption("--chapter", action="append", help="test the bank on this chapter alone")
    parser.addoption("--sweep", action="store_true", help="test the bank on all 300 variants")
    parser.addoption("--screenshots", help="a folder for the browser tests' pictures")


def pytest_ignore_collect(collection_path: Path, config):
    if config.getoption("quick"):
        wanted = (config.rootpath / name for name in QUICK)
        on_the_way = (
            p.is_relative_to(collection_path) or collection_path.is_relative_to(p) for p in wanted
        )
        return None if any(on_the_way) and collection_path.name != TOO_SLOW_FOR_QUICK else True
    chosen = config.getoption("chapter")
    if collection_path.suffix == ".ipynb" and chosen and collection_path.stem not in chosen:
        return True
    return None


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """A notebook's cells share a kernel, and a file's tests share fixtures: keep each together."""
    for item in items:
        if "bank" not in item.path.parts or item.path.name == "test_slips.py":
            item.add_marker(pytest.mark.xdist_group("-".join(item.path.parts[-2:])))
