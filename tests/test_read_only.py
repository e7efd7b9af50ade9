from dataclasses import replace

import pytest

from calcreport.read_only import read_only


def test_it_compares_and_hashes_by_value_as_a_frozen_dataclass_does():
    @read_only()
    class Pipe:
        bore: int

    assert len({Pipe(1), Pipe(1), replace(Pipe(1), bore=2)}) == 2
    assert vars(Pipe(1)) == {"bore": 1}


def test_it_takes_the_options_of_a_dataclass():
    @read_only(eq=False, slots=True, kw_only=True)
    class Pipe:
        bore: int

    first, second = Pipe(bore=1), Pipe(bore=1)
    assert first != second and hash(first) != hash(second) and not hasattr(first, "__dict__")
    with pytest.raises(TypeError):
        Pipe(1)
