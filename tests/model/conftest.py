import textwrap

import pytest

from calcreport import CalcError
from calcreport.model.assembly import assemble
from calcreport.releases import CURRENT, Release
from calcreport.spec import read_spec


@pytest.fixture
def model_of(write):
    """The Model of a spec's text, which is not solved. `old` reads it as release 1.0.0 did."""

    def model_of(text, files=None, old=False, release=CURRENT, **changes):
        for name, content in (files or {}).items():
            write(name, content)
        path = write("calc.yaml", textwrap.dedent(text).lstrip("\n") + "\ntitle: Test\n")
        return assemble(read_spec(path, release=Release(1, 0, 0) if old else release), **changes)

    return model_of


@pytest.fixture
def faults(model_of):
    """Each fault that stops a spec's Model, as `line: cause mend`."""

    def faults(text, files=None, **options):
        with pytest.raises(CalcError) as raised:
            model_of(text, files, **options)
        return [f"{each.where.line}: {each.cause} {each.mend}".strip() for each in raised.value.problems]

    return faults


@pytest.fixture
def fault(faults):
    """The same, where there is just one."""

    def fault(text, files=None, **options):
        [only] = faults(text, files, **options)
        return only

    return fault


@pytest.fixture(params=[Release(1, 0, 0), Release(1, 1, 0), Release(1, 2, 0)], ids=str)
def release(request):
    """What came in with 1.1.0 holds for every later release too."""
    return request.param


@pytest.fixture
def is_old(release):
    return release == (1, 0, 0)
