import pytest


def square(a, area):
    return f"inputs: {{a: {a} m, A: {area} m2}}\nsteps: [A = a^2]"


@pytest.mark.parametrize(
    ("a", "area", "level"),
    [
        ("0.1", "0.01", None),
        ("1.414", "2.000", "note"),
        ("1.414", "2.001", "note"),
        ("1.41", "2.00", "note"),
        ("1.4", "2.0", "warn"),
        ("2", "4.4", "warn"),
    ],
)
def test_surplus_inputs_may_differ_by_what_their_digits_explain(calc, a, area, level):
    assert [(flag.id, flag.level) for flag in calc(square(a, area)).flags] == [("agreement", level)] * bool(
        level
    )


@pytest.mark.parametrize(
    ("a", "area"), [("1.414", "2.002"), ("1.414", "1.997"), ("2", "4.6"), ("1.4000", "2.00")]
)
def test_beyond_that_they_contradict(refused, a, area):
    assert "The inputs contradict A = a^2: A is " in refused(square(a, area))


def test_both_sides_are_quoted(calc, refused):
    assert "A is 2.0000 m², but the other side gives 1.9600 m²" in calc(square(1.4, 2.0)).flags[0].message
    assert "b is 9.0000, but the other side gives 4.0000" in refused("inputs: {a: 2, b: 9}\nsteps: [2*a = b]")
    assert "one side is 4.0000 and the other 27.000" in refused("inputs: {a: 2, b: 9}\nsteps: [2*a = 3*b]")


def test_digits_are_followed_through_earlier_steps(calc, refused):
    spec = "inputs: {{a: 1.41, V: {}}}\nsteps: [A = a^2, V = 10*A]"
    assert calc(spec.format("20.000")).flags[0].id == "agreement"
    assert "contradict" in refused(spec.format("20.030"))


def test_an_integer_has_no_last_digit_to_spare(refused):
    assert "contradict" in refused(
        "inputs: {n: 20, b: 40.50}\nsymbols: {n: {integer: true}}\nsteps: [b = 2*n]"
    )


def test_an_equation_with_no_value_is_a_contradiction(refused):
    assert "square root of a negative" in refused("inputs: {a: -1, b: 1}\nsteps: [b = sqrt(a)]")


def test_a_default_is_exact_and_is_named_in_the_mend(refused):
    files = {"m.yaml": "title: M\nsymbols: {k: {default: 2}}\nsteps: [b = k*a]"}
    assert "A default holds for k" in refused("method: m.yaml\ninputs: {a: 1.000, b: 2.050}", files)
