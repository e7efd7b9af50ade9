"""What we print reads back the same, and any text yields a value or a CalcError."""

import contextlib
import math
import random
from fractions import Fraction

import pytest

from calcreport.errors import CalcError
from calcreport.units import (
    Conventions,
    Dimension,
    Expectation,
    coherent_unit,
    display_unit,
    format_number,
    in_system,
    pretty_quantity,
    read_number,
    read_quantity,
    read_spread,
    read_unit,
    shows_decimal_comma,
    split_header,
)
from calcreport.units.vocabulary import data_file, read_tables, vocabulary

ROWS = [row for rows in read_tables(data_file("dimensions.txt")).values() for row in rows]
SPELLINGS = [*vocabulary().spellings, *vocabulary().meanings, *vocabulary().phrases]


def assert_reads_back(unit, digits):
    assert read_unit(unit.text) == unit
    assert read_quantity(f"{digits} {unit.text}").si == unit.to_si(float(digits))
    # A reader knows that the °C of a rise has no offset, and that the C of a charge is not Celsius.
    typeset = read_quantity(pretty_quantity(digits, unit), expect=Expectation(unit.dimension, unit.kind))
    assert typeset.si == pytest.approx(unit.to_si(float(digits)), rel=1e-12, abs=0)


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row[0])
def test_every_display_unit_reads_back(row):
    rng, coherent = random.Random(row[0]), read_unit(row[1])
    assert coherent.factor == 1
    for system in ("si", "us"):
        for kind in (None, "absolute"):
            for exponent in range(-13, 13):
                si = rng.uniform(1, 10) * 10.0**exponent
                unit = display_unit(coherent.dimension, system, si, coherent.angle, kind)
                assert (unit.dimension, unit.angle) == (coherent.dimension, coherent.angle)
                assert in_system(unit, system) or not row[3] or "A" in row[1]
                assert_reads_back(unit, format_number(unit.from_si(si), 12))


def test_units_of_any_dimension_read_back():
    rng = random.Random(2)
    powers = [0] * 12 + [
        1,
        -1,
        1,
        -1,
        2,
        -2,
        3,
        -3,
        5,
        -11,
        Fraction(1, 2),
        Fraction(-1, 3),
        Fraction(487, 100),
    ]
    for _ in range(400):
        dimension = Dimension(tuple(rng.choice(powers) for _ in range(7)))
        digits = format_number(rng.uniform(-1, 1) * 10 ** rng.randint(-9, 9), rng.randint(1, 8))
        assert coherent_unit(dimension).factor == 1
        for unit in (coherent_unit(dimension), display_unit(dimension, "us", 1)):
            assert unit.dimension == dimension
            assert_reads_back(unit, digits)


def test_every_word_reads_back_wherever_it_stands():
    for word in vocabulary().words:
        assert read_unit(word).text == word
        assert_reads_back(read_unit(word), "2.50")
        for text in (f"1/{word}", f"{word}/mol", f"mol/{word}^2"):
            unit = read_unit(text)
            assert read_unit(unit.text) == unit
            assert word in unit.text


def test_any_compound_that_is_read_has_a_text_that_reads_back():
    rng, read = random.Random(3), 0
    for _ in range(2000):
        parts = [
            rng.choice(SPELLINGS) + rng.choice(["", "", "2", "^3", "-1"]) for _ in range(rng.randint(1, 3))
        ]
        try:
            unit = read_unit(rng.choice("/. *").join(parts))
        except CalcError:
            continue
        read += 1
        assert read_unit(unit.text) == unit
    assert read > 1000


def test_any_text_yields_a_value_or_a_calc_error():
    rng = random.Random(4)
    scraps = [
        *"0123456789" * 3,
        *" .,/-+^*()[]'\"°%eE×½²⁻√±_\n\0\ud800٣ßİ",
        "  ",
        "10^",
        "e308",
        "9" * 60,
        "^999",
    ]
    scraps += [
        "NPS ",
        "DN",
        " Sch ",
        "XS",
        "(g)",
        "inf",
        "nan",
        "/100",
        " per ",
        "sq ",
        "^(1/3)",
        "ft",
        "bar",
    ]
    of, values = read_quantity("40 barg"), 0
    expectations = [
        Expectation(),
        Expectation(of.unit.dimension, "absolute"),
        Expectation(angle=True, label="dB"),
    ]
    for _ in range(4000):
        pieces = [rng.choice(scraps if rng.random() < 0.8 else SPELLINGS) for _ in range(rng.randint(0, 7))]
        text = rng.choice(["", "1", "2.5 "]) + "".join(pieces)
        conventions = Conventions(decimal=rng.choice([None, "point", "comma"]))
        expect = rng.choice(expectations)
        shows_decimal_comma(text)
        split_header(text)
        with contextlib.suppress(CalcError):
            quantity = read_quantity(text, conventions, expect)
            assert math.isfinite(quantity.si + quantity.resolution + float(quantity.digits))
            values += 1
        with contextlib.suppress(CalcError):
            assert 0 < read_unit(text, conventions, expect).factor < math.inf
        with contextlib.suppress(CalcError):
            assert math.isfinite(float(read_number(text, conventions)))
        with contextlib.suppress(CalcError):
            assert 0 <= read_spread(text, of, conventions) < math.inf
    assert values > 200
