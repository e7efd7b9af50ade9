import pytest


@pytest.mark.parametrize(
    ("steps", "is_angle"),
    [
        *((f"b = sin({each})", True) for each in ("x", "2*x", "x/12", "1*x", "-x", "(x + b)/2", "b - 3*x")),
        *((f"b = sin({each})", False) for each in ("13*x", "2.5*x", "0*x", "2/x", "x*b", "x^2", "2/(x + b)")),
        ("b = x*tan(x)", False), ("2*b = x*tan(x)", False), ("x = cos(x)", False), ("b = exp(x)", False),
        ("b = sin(x), y = 2*x", True), ("b = sin(x), c = 2*x", False), ("b = sin(x*(2 %))", False),
    ],
)  # fmt: skip
def test_an_unknown_that_stands_only_as_an_angle_is_one(model_of, steps, is_angle):
    model = model_of(f"inputs: {{b: 0.5, c: 2}}\nsteps: [{steps}]")
    assert (model.variables["x"].angle, model.variables["b"].angle) == (is_angle, 0)


@pytest.mark.parametrize(
    ("bounds", "is_angle"),
    [("above: 0", True), ("range: [0, 90 deg]", True), ("range: [0, 1.5]", False), ("below: 2", False)],
)
def test_a_bound_in_plain_numbers_says_that_it_is_none(model_of, bounds, is_angle):
    assert model_of(f"steps: [0.5 = sin(x)]\nsymbols: {{x: {{{bounds}}}}}").variables["x"].angle == is_angle
