import pytest
import yaml

from calcreport.errors import InputError
from calcreport.spec import nodes, read_spec


@pytest.fixture
def project(tmp_path):
    """An empty git repository, with room beside it for what is outside."""
    (tmp_path / "project" / ".git").mkdir(parents=True)
    return tmp_path / "project"


@pytest.fixture
def write(project):
    def write(name, content):
        path = project / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode("utf-8") if isinstance(content, str) else content)
        return path

    return write


@pytest.fixture
def read(project):
    """Read a spec that must have no faults."""

    def read(text):
        spec = read_spec(project / "calc.yaml", text=text)
        assert spec.problems == ()
        return spec

    return read


@pytest.fixture
def faults(project):
    """The faults of a spec, whether they are raised or gathered."""

    def faults(text):
        try:
            return read_spec(project / "calc.yaml", text=text).problems
        except InputError as error:
            return error.problems

    return faults


@pytest.fixture(params=["libyaml", "python"])
def either_parser(request, monkeypatch):
    if request.param == "python":
        monkeypatch.setattr(nodes, "LOADER", yaml.BaseLoader)
