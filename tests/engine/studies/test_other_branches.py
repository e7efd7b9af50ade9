"""A branch counts only where the uncertainty reaches it, whatever the size of the values."""

import pytest


def worked(calc, formula, check, scale, b):
    inputs = {
        "a": {"value": 10 * scale, "uncertainty": 0.1 * scale},
        "b": {"value": b * scale, "uncertainty": 3 * scale},
    }
    return calc(f"inputs: {inputs}\nsteps: ['y = {formula}']\nchecks: [{check}]")


@pytest.mark.parametrize("scale", [1e-3, 1, 1e4])
@pytest.mark.parametrize(("b", "spread"), [(9.9, 2.9), (7.5, 0.5), (6.5, 0.1), (-40, 0.1), (14, 3)])
def test_the_reach_of_a_branch(calc, scale, b, spread):
    record = worked(calc, "max(a, b)", "y > 0", scale, b)
    assert record.values["y"].uncertainty == pytest.approx(spread * scale, rel=0.03)


def test_a_branch_out_of_reach_is_not_tried(calc):
    record = worked(calc, "if(b > 20, 0, a) + sqrt(12 - max(b, 20)/2)", "y > 0", 1, 9)
    assert record.flags == ()


@pytest.mark.parametrize("scale", [1e-3, 1, 1e4])
@pytest.mark.parametrize(
    ("sign", "limit", "doubted"), [("<=", 12, True), (">=", 9, False), ("<=", 14, False)]
)
def test_only_a_branch_towards_a_limit_is_held_against_it(calc, scale, sign, limit, doubted):
    record = worked(calc, "max(a, b)", f"y {sign} {limit * scale}", scale, 9.9)
    assert any("check_1" in flag.message for flag in record.flags) is doubted
