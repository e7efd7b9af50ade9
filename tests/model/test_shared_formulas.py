"""A method's formulas are studied once and shared, so what one calc finds must not leak into the next."""

import pytest

SPEC = "title: T\nmethod: double.yaml\ninputs: "


@pytest.fixture(autouse=True)
def method(write):
    write("double.yaml", "title: Double\nversion: 1\nsteps: [y = 2*x + z]")


def test_one_method_serves_calcs_of_other_dimensions_in_turn(calc):
    for unit, factor in (("mm", 1e-3), ("h", 3600), ("mm", 1e-3)):
        y = calc(f"{SPEC}{{x: 3 {unit}, z: 1 {unit}}}").values["y"]
        assert y.si == pytest.approx(7 * factor)
        assert y.dimension.exponents[1] == (unit == "mm")


def test_a_formula_that_was_sound_once_is_still_checked(calc, refused):
    assert calc(SPEC + "{x: 3 m, z: 1 m}").values["y"].si == 7
    assert "z" in refused(SPEC + "{x: 3 m, z: 1 s}")


def test_each_use_of_a_method_keeps_its_own_names(calc):
    steps = "".join(f"  - {{use: double.yaml, as: {n}, with: {{x: {x}, z: 1}}}}\n" for n, x in ("p3", "q5"))
    assert calc(f"title: T\nsteps:\n{steps}  - total = 100*p.y + q.y").values["total"].si == 711
