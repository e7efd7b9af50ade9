"""What is declared of a symbol holds for its input, its cases and its result."""

import pytest

from calcreport import CalcError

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
