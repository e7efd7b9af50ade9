"""Solving for the number of terms in a series."""

import pytest

from calcreport.engine.numerics.roots import Root, Search
from calcreport.engine.planning.program import Program
from calcreport.engine.solving.term_counts import with_whole_counts
from tests.small_calcs import planned

TRIANGLE = "'series(i, i, 1, n) = a'"


def counted(search, steps=TRIANGLE, total=15.0, integer="true"):
    text = f"inputs: {{a: 1}}\nsymbols: {{n: {{integer: {integer}}}}}\nsteps: [{steps}]"
    program = Program(*planned(text), {})
    return with_whole_counts(search, program.loops[0], program, {"a": total})


@pytest.mark.parametrize(
    "search",
    [Search([Root((5.3,), ())]), Search(jumps=[4.0]), Search(jumps=[6.4]), Search(plateau=(4.0, 6.0))],
)
def test_the_count_is_sought_beside_each_root_jump_and_short_stretch(search):
    assert counted(search) == Search([Root((5,), ((5,),))], search.jumps)


@pytest.mark.parametrize(
    ("search", "options"),
    [
        (Search(jumps=[3.4, 6.6]), {}),
        (Search(plateau=(4.0, 6.1)), {}),
        (Search(plateau=(1.0, 6.0)), {}),
        (Search(jumps=[5.0]), {"total": 15.000001}),
        (Search(jumps=[5.0]), {"integer": "false"}),
        (Search(jumps=[5.0]), {"steps": "'series(i, i, 1, 5) + n^3 - n = a + 120'"}),
        (Search(jumps=[5.0]), {"steps": "'integral(i, i, 0, n) = a'", "total": 12.5}),
        (Search(jumps=[5.0]), {"steps": "'series(i, i, 1, n) + m^3 + m = a', n^3 + n = m^3 + m"}),
    ],
)
def test_any_other_search_is_left_as_it_is(search, options):
    assert counted(search, **options) is search


def test_a_stretch_that_is_one_term_wide_gives_its_count():
    assert counted(Search(plateau=(5.0, 5.999))).roots == [Root((5,), ((5,),))]
