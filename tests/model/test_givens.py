"""What is declared of a symbol holds for its input, its cases and its result."""

import pytest

from calcreport import CalcError
from calcreport.errors import Location
from calcreport.model.givens import read_change, read_input
from calcreport.model.system import Variable
from calcreport.spec.model import Input, Linked, Text
from calcreport.units.model import PRESSURE, TEMPERATURE, Conventions, Expectation
from tests.small_calcs import in_the_library

WAYS = [
    "inputs: {{x: {value}}}\nsteps: [y = 2*x]",
    "inputs: {{x: 0.5}}\nsteps: [y = 2*x]\ncases: {{other: {{x: {value}}}}}",
    "inputs: {{a: {value}}}\nsteps: [x = a]",
]


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize(
    ("bounds", "inside", "outside"),
    [
        ("above: 0", "1e-9", "0"),
        ("below: 1", "0.999999", "1"),
        ("range: [0, 1]", "0", "-1e-9"),
        ("range: [0, 1]", "1", "1.000001"),
        ("range: [0, 1], above: 0", "1", "0"),
        ("range: [0, 1], below: 1", "0", "1"),
        ("range: [0.2, 1], above: 0", "0.2", "0.1"),
    ],
)
def test_a_range_takes_in_its_ends_and_above_and_below_do_not(calc, way, bounds, inside, outside):
    symbols = f"symbols: {{x: {{{bounds}}}}}\n"
    assert calc(symbols + way.format(value=inside)).status == "pass"
    with pytest.raises(CalcError, match="must be"):
        calc(symbols + way.format(value=outside))


@pytest.mark.parametrize(
    ("declared", "typed", "words"),
    [
        ("Hz", "600 rpm", "hidden factor"),
        ("Hz", "60 rad/s", "hidden factor"),
        ("%", "10 deg", "hidden factor"),
        ("rpm", "10 Hz", "differ by 2π"),
        ("deg", "10 %", "An angle needs its unit"),
    ],
)
def test_a_unit_that_differs_by_an_angle_is_refused(refused, declared, typed, words):
    text = f"symbols: {{x: {{unit: '{declared}'}}}}\nsteps: [y = 2*x]\n"
    assert words in refused(f"{text}inputs: {{x: {typed}}}")
    assert words in refused(f"{text}inputs: {{x: 1 {declared}}}\ncases: {{other: {{x: {typed}}}}}")


@pytest.mark.parametrize("value", ["2.4", "2.6", "-0.5"])
def test_a_count_must_be_whole(refused, value):
    assert "whole number" in refused(
        f"symbols: {{n: {{integer: true}}}}\ninputs: {{n: {value}}}\nsteps: [y = 2*n]"
    )


@pytest.mark.parametrize(("step", "name", "shown"), [("y = 2*n", "n", "3"), ("y = n/0.1*0.3", "y", "9")])
def test_a_whole_count_is_taken_and_shown_as_one(calc, step, name, shown):
    symbols = "symbols: {n: {integer: true}, y: {integer: true}}"
    assert calc(f"{symbols}\ninputs: {{n: 3}}\nsteps: [{step}]").values[name].shown.digits == shown


def linked(text, si, theirs=None, **expected):
    where = Location("calc.yaml", 1)
    entry = Input(where=where, value=Text(text, where), linked=Linked(si, theirs, None))
    return read_input(entry, Conventions(), Expectation(**expected))


@pytest.mark.parametrize(
    ("si", "typed"), [(0.25, "250 mm"), (1 / 3, "333.333 mm"), (0.25 + 1e-9, "250.000 mm"),
     (0.25 + 1e-15, "250 mm")]
)  # fmt: skip
def test_a_linked_value_keeps_every_digit_and_shows_whether_it_is_rounded(si, typed):
    given = linked("1 mm", si)
    assert (given.quantity.si, given.typed.replace("\xa0", " "), given.origin) == (si, typed, "linked")


def test_a_linked_value_must_be_of_the_kind_that_is_needed():
    with pytest.raises(CalcError, match="gives a difference, but an absolute value is needed"):
        linked("1 K", 5, "difference", kind="absolute")
    with pytest.raises(CalcError, match="gives an absolute value, but a difference is needed"):
        linked("1 K", 5, "absolute", kind="difference")
    with pytest.raises(CalcError, match="in bar, which could be gauge or absolute"):
        linked("1 bar", 5, gauge_or_absolute=True)
    assert linked("1 bara", 5, "absolute", kind="absolute", gauge_or_absolute=True).quantity.si == 5
    assert linked("1 °C", 5, "difference").quantity.digits == "5"


def test_a_constant_outranks_a_default(model_of):
    files = {"m.yaml": "title: M\nsymbols: {x: {constant: 2, reference: Book}}\nsteps: [y = x*w]\nfind: [y]"}
    givens = model_of("method: m.yaml\nsymbols: {x: {default: 3}, w: {default: 4}}", files).givens
    assert [(each.typed, each.origin, each.source) for each in map(givens.get, "xw")] == [
        ("2", "constant", "Book"),
        ("4", "default", ""),
    ]


def test_a_change_to_celsius_needs_to_know_the_symbols_kind():
    def changed(text, **stated):
        variable = Variable("x", "x", **{"dimension": TEMPERATURE, **stated})
        return read_change(variable, Text(text, Location("calc.yaml", 1)), Conventions()).quantity.si

    assert (changed("20 K"), changed("20 °C", kind="absolute"), changed("20 °C", kind="difference")) == (
        20,
        293.15,
        20,
    )
    assert changed("0 barg", dimension=PRESSURE) == 101325
    with pytest.raises(CalcError, match="unclear whether x is a temperature or a difference"):
        changed("20 °C")


def test_the_mend_says_which_unit_counts_an_angle_and_zero_needs_none(model_of, fault):
    text = "symbols: {x: {unit: Hz}}\nsteps: [y = 2*x]\ninputs: {x: %s rpm}"
    assert fault(text % 6).endswith("rpm counts an angle in radians, and Hz does not. Give x in Hz.")
    assert model_of(text % 0).givens["x"].quantity.si == 0


def test_a_linked_value_has_no_last_digit_of_its_own():
    assert linked("1 mm", 0.25).quantity.resolution == 0


def test_a_link_that_has_not_been_followed_has_no_value(fault):
    assert "another calc, which has not been read" in fault("inputs: {x: {from: up.yaml}}\nsteps: [y = x]")


@pytest.mark.parametrize(("title", "si"), [("Lib", 90e3), ("Mine", 101325)])
def test_only_the_librarys_default_counts_from_the_specs_atmosphere(model_of, monkeypatch, title, si):
    in_the_library(monkeypatch)
    files = {"m.yaml": f"title: {title}\nsymbols: {{P: {{default: 0 barg}}}}\nsteps: [y = P]"}
    assert model_of("method: m.yaml\natmosphere: 90 kPa", files).givens["P"].quantity.si == si
