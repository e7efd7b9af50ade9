import pytest

from calcreport.errors import InputError
from calcreport.units import Conventions, read_number, shows_decimal_comma

POINT, COMMA = Conventions(decimal="point"), Conventions(decimal="comma")


@pytest.mark.parametrize(
    ("spellings", "digits"),
    [
        ("−5|-5|– 5|-05|-5.", "-5"),
        ("+.50|0.50|0,50", "0.50"),
        ("045", "45"),
        ("-0", "0"),
        ("1.2e-6|1.2E−06|1.2 E-6|1.2D-06|1.2 × 10^-6|1.2x10-6|1.2*10**-6|1.2·10⁻⁶|1,2 x 10^(-6)", "1.2e-6"),
        ("10^5|10⁵|1E+05", "1e5"),
        ("1,234,567|1.234.567|1 234 567|1'234'567|1_234_567|12,34,567|1\u202f234\u202f567", "1234567"),
        ("1,234.500|1.234,500|1 234,500|1234,500", "1234.500"),
        ("0.000 125|0,000125", "0.000125"),
        ("1 1/2|1-1/2|1½|3/2|1 1⁄2", "1.5"),
        ("-1 1/2", "-1.5"),
        ("50.000", "50.000"),
    ],
)
def test_numbers_as_people_write_them(spellings, digits):
    assert {read_number(text, Conventions()) for text in spellings.split("|")} == {digits}


@pytest.mark.parametrize(
    "text",
    [
        "",
        "inf",
        "nan",
        "1e999",
        "1e-999",
        "0e999",
        "1.2.3",
        "1,23,4",
        "1 2",
        "1:30",
        "10-4",
        "2 x 104",
        "1/0",
        "--5",
        "5 mm",
        "0x1F",
        "2^3",
        "1 3/2",
        "1,234.5,6",
        "12 34 567",
    ],
)
def test_what_is_not_one_number_is_refused(text):
    with pytest.raises(InputError):
        read_number(text, Conventions())


def test_three_digits_after_a_comma_need_the_decimal_mark():
    with pytest.raises(InputError, match=r"could mean 1500 or 1\.5"):
        read_number("1,500", Conventions())
    assert (read_number("1,500", POINT), read_number("1,500", COMMA)) == ("1500", "1.500")


def test_three_digits_after_a_point_are_in_doubt_among_decimal_commas():
    seen = Conventions(decimal_commas_seen=True)
    with pytest.raises(InputError, match="could mean 50000 or 50"):
        read_number("50.000", seen)
    assert (read_number("50.000", COMMA), read_number("0.125", seen)) == ("50000", "0.125")


def test_a_decimal_comma_contradicts_a_declared_point():
    with pytest.raises(InputError, match=r"Write 1\.5"):
        read_number("1,5", POINT)


def test_only_a_certain_decimal_comma_shows():
    assert all(map(shows_decimal_comma, ["1,5 bar", "0,125", "−1,25", "1.234,5", "1234,567", "± 0,5 %"]))
    assert not any(
        map(shows_decimal_comma, ["1,500", "1.5", "1,234.5", "1,234,567", "1.234.567", "a 1,5", ""])
    )
