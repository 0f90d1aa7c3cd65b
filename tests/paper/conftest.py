import shutil

import pytest

from tests.grader.term import Term, new_term


@pytest.fixture(scope="session")
def released_once(tmp_path_factory):
    return new_term(tmp_path_factory.mktemp("paper"))


@pytest.fixture
def term(released_once, tmp_path):
    return Term(shutil.copytree(released_once.root, tmp_path / released_once.root.name))
