import pytest

from tests.small_calcs import outcome_of, problem_of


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


@pytest.mark.parametrize("size", [1e-3, 1e3])
@pytest.mark.parametrize(
    ("share", "levels"), [(5e-10, []), (2e-9, ["note"]), (-0.009, ["note"]), (-0.011, ["warn"])]
)
def test_a_mismatch_is_nothing_below_nine_digits_and_a_warning_above_one_per_cent(size, share, levels):
    text = f"inputs: {{a: 2, b: {2 * size * (1 + share)!r}}}\nsteps: [b = {size}*a]"
    assert [each.level for each in outcome_of(text).cautions] == levels


@pytest.mark.parametrize(("b", "agrees"), [("3.150000", True), ("2.850000", True), ("3.151000", False)])
def test_one_typed_digit_is_trusted_to_five_per_cent(b, agrees):
    text = f"inputs: {{a: 3, b: {b}}}\nsteps: [b = a]"
    assert outcome_of(text).cautions if agrees else "contradict" in problem_of(text).cause


@pytest.mark.parametrize(("b", "agrees"), [("3.049000", True), ("3.052000", False)])
@pytest.mark.parametrize("steps", ["c = a + 0*sqrt(3 - a), b = c", "b = a + 0*sqrt(3 - a)"])
def test_an_input_at_the_edge_of_its_formula_is_moved_the_other_way(steps, b, agrees):
    text = f"inputs: {{a: 3.0, b: {b}}}\nsteps: [{steps}]"
    assert outcome_of(text).cautions if agrees else "contradict" in problem_of(text).cause


def test_an_input_that_is_exact_does_not_hide_the_digits_of_the_next():
    assert outcome_of("inputs: {z: 0, a: 3.0, b: 3.04}\nsteps: [z + a = b]").cautions


def test_an_equation_whose_symbol_has_no_value_is_passed_by():
    method = "steps: [y = ln(-a), y + y^3 = b, b + b = a]"
    assert "contradict b + b = a" in problem_of("inputs: {a: 3.0, b: 9.0}\nmethod: m.yaml", m=method).cause


def test_sides_are_quoted_with_as_many_digits_as_tell_them_apart():
    cause = problem_of("inputs: {a: 1.00000000, b: 1.00000100}\nsteps: [b = a]").cause
    assert "b is 1.000001, but the other side gives 1.000000." in cause


@pytest.mark.parametrize(
    ("steps", "cause", "mend"),
    [
        ("1 = 2 + 0*y, y = 1", "one side is 1.0000 and the other 2.0000.", "Remove one equation."),
        (
            "b = 2",
            "b is both an input and this step's result.",
            "Delete b from inputs, so that it is worked out.",
        ),
        (
            "b = a*c",
            "b is both an input and this step's result.",
            "To solve for a or c, delete that instead.",
        ),
        (
            "a = b - a",
            "A step cannot change a",
            "If it is an equation to solve, leave out one of a or b, so that it is worked out.",
        ),
        (
            "A = c, z = c, y = a, y = b",
            "Both y = a and y = b give y",
            "If both must hold, leave out one of b or a, so that it is worked out.",
        ),
        (
            "2*y = a, z = c, y + 0 = b, A = c",
            "The inputs contradict y + 0 = b",
            "Leave out one of b or a, so that it is worked out.",
        ),
    ],
)
def test_the_mend_suits_the_kind_of_contradiction(steps, cause, mend):
    problem = problem_of(f"inputs: {{a: 3.00, b: 9.00, c: 1.00}}\nsteps: [{steps}]")
    assert cause in problem.cause and problem.mend.endswith(mend)


def test_ten_inputs_are_offered_at_most():
    names = [f"a{n}" for n in range(11)]
    mend = problem_of(f"inputs: {dict.fromkeys(names, 1)}\nsteps: [{' + '.join(names)} = 99]").mend
    assert mend.endswith("a8 or a9, so that it is worked out.")


def test_an_equation_that_holds_exactly_does_not_hide_the_next():
    for steps in ("2*a = b, 3*a = c", "3*a = c, 2*a = b"):
        cause = problem_of(f"inputs: {{a: 1.00, b: 2.00, c: 9.00}}\nsteps: [{steps}]").cause
        assert cause.startswith("The inputs contradict 3")


def test_sides_that_are_both_zero_agree():
    assert outcome_of("inputs: {a: 0, b: 0}\nsteps: [2*a = 3*b]").cautions == ()


@pytest.mark.parametrize("edge", ["", " + 0*sqrt(1 - a)"])
@pytest.mark.parametrize(("b", "agrees"), [("1.490000", True), ("0.510000", True), ("1.510000", False)])
def test_the_digits_excuse_what_the_slope_at_the_typed_value_gives(edge, b, agrees):
    # The slope is 10, and 5 % of a is trusted.
    text = f"inputs: {{a: 1, b: {b}}}\nsteps: [b = a^10{edge}]"
    assert outcome_of(text).cautions if agrees else "contradict" in problem_of(text).cause


@pytest.mark.parametrize(
    ("steps", "mend"),
    [
        ("2*area = 7", "Leave out area, so that it is worked out."),
        ("area = 7", "Delete area from inputs, so that it is worked out."),
    ],
)
def test_one_input_is_offered_alone(steps, mend):
    assert problem_of(f"inputs: {{area: 3.00}}\nsteps: [{steps}]").mend == mend
