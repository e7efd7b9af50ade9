import pytest

from calcreport.units import split_header


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("Q [m3/h]", ("Q", "m3/h")),
        (" Q\n(m³/h) ", ("Q", "m³/h")),
        ("P1 (bar(g))", ("P1", "bar(g)")),
        ("cp[kJ/(kg K)]", ("cp", "kJ/(kg K)")),
        ("Q, m3/h", ("Q", "m3/h")),
        ("P1, bar(g)", ("P1", "bar(g)")),
        ("Q", ("Q", "")),
        ("Q [m3/h", ("Q [m3/h", "")),
    ],
)
def test_a_heading_splits_into_name_and_unit(text, parts):
    assert split_header(text) == parts
