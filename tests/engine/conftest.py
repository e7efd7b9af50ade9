import pytest

from calcreport.engine.run import run
from calcreport.releases import Release
from calcreport.spec import read_spec


@pytest.fixture
def as_1_0(write):
    """The Record of a spec's text, worked as a calc that was signed with release 1.0.0 is."""

    def as_1_0(text):
        path = write("old.yaml", f"title: Test\n{text}")
        return run(read_spec(path, release=Release(1, 0, 0)))[0]

    return as_1_0


@pytest.fixture
def solved(calc):
    """Each symbol's value in SI."""
    return lambda text, files=None: {name: value.si for name, value in calc(text, files).values.items()}
