"""A pressure in plain bar never passes in silence where gauge(P) reads it."""

import pytest

TABLE = {"rows.csv": "case,P [bar]\nhigh,12\n"}


def doubts(record):
    return [flag.message for flag in record.flags if flag.id == "hidden_factor"]


@pytest.mark.parametrize("base", ["10 barg", "10 bara"])
@pytest.mark.parametrize(
    "study",
    [
        "cases: {high: {P: 12 bar}}",
        "cases: rows.csv",
        "sweeps: [{vary: P, from: 12 bar, to: 20 bar}]",
        "sweeps: [{vary: P, from: 12 bar, to: 20 barg}]",
    ],
)
def test_both_readings_are_given(calc, base, study):
    (message,) = doubts(calc(f"inputs: {{P: {base}}}\nsteps: [S = 2*gauge(P)]\n{study}", TABLE))
    # 2*(12 - 1.01325), and 2*12.
    assert "S is 21.97 bar; as 12 barg, 24.00 bar" in message and "`P: 12 barg`" in message


def test_a_check_that_turns_on_it_is_not_plainly_met(calc):
    record = calc(
        "inputs: {P: 10 bara}\nsteps: [x = 1]\nchecks: [gauge(P) <= 11 bar]\ncases: {high: {P: 12 bar}}"
    )
    assert record.cases[0].checks[0][0] == "doubtful"


@pytest.mark.parametrize(
    ("step", "typed"), [("2*gauge(P)", "12 bara"), ("2*gauge(P)", "12 barg"), ("2*P", "12 bar")]
)
def test_no_doubt_is_raised_where_there_is_none(calc, step, typed):
    assert doubts(calc(f"inputs: {{P: 10 bara}}\nsteps: [S = {step}]\ncases: {{high: {{P: {typed}}}}}")) == []
