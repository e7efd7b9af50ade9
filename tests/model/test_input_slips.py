import pytest

from calcreport import CalcError


def spec(value, more=""):
    return f"inputs: {{Q: 2 m3/h, d: 5 mm, m: 2 kg, s: '{value}', {more}}}\nsteps: [y = s*Q*d*m]"


@pytest.mark.parametrize(
    ("value", "formula"),
    [
        *((each, each) for each in ("1.1*Q", "Q", "Q + Q", "2*3", "2 + 3", "sqrt(2)", "pi/4")),
        ("3Q", "3*Q"),
        ("-3/Q", "-3/Q"),
    ],
)
def test_a_formula_among_the_inputs_is_sent_to_the_steps(fault, value, formula):
    assert fault(spec(value)) == (
        f"1: `{value}` is a formula, and an input takes a value. "
        f"Take s out of inputs, and write under steps: s = {formula}"
    )


@pytest.mark.parametrize("value", ["10-20 bar", "2*Z", "Q*Z", "3 +", "3 Q", "-(3)", "2 - 3"])
def test_other_faults_are_not_called_formulas(fault, value):
    assert "is a formula" not in fault(spec(value))


def test_a_symbol_is_no_formula_for_itself(model_of):
    with pytest.raises(CalcError) as raised:
        model_of("inputs: {Q: 3Q, Z: 2*Q}\nsteps: [y = Q*Z]")
    assert [problem.symbol for problem in raised.value.problems] == ["Z"]


@pytest.mark.parametrize(
    ("value", "more", "kind", "unit", "formula"),
    [("3d", "", "a time", "3 d", "3*d"), ("3d", "w: 5kg", "a time", "3 d", "3*d"),
     ("2m", "", "a length", "2 m", "2*m")],
)  # fmt: skip
def test_a_unit_that_touches_its_number_and_is_a_symbol_is_doubted(
    model_of, value, more, kind, unit, formula
):
    [caution] = model_of(spec(value, more)).cautions
    assert (caution.id, caution.level) == ("unit_or_symbol", "warn")
    assert caution.message.startswith(
        f"s is typed as {value} and read as {kind}, but {value[1]} is also a symbol."
    )
    assert f"write {unit}, with a space" in caution.message and caution.message.endswith(f"s = {formula}")


def test_a_unit_below_the_line_is_doubted_too(model_of):
    [caution] = model_of(spec("3/d", "w: 5kg")).cautions
    assert "write 3 /d, with" in caution.message and caution.message.endswith("s = 3/d")


@pytest.mark.parametrize(("value", "more"), [("3 d", ""), ("3h", ""), ("3s", ""), ("2m", "w: 5kg")])
def test_no_doubt_where_the_unit_is_plainly_meant(model_of, value, more):
    assert model_of(spec(value, more)).cautions == ()


def test_nor_of_a_default_nor_in_release_1_0(model_of):
    assert model_of("inputs: {d: 5 mm}\nsymbols: {s: {default: 3d}}\nsteps: [y = s*d]").cautions == ()
    assert model_of(spec("3d"), old=True).cautions == ()


def test_a_name_is_doubted_wherever_it_comes_in_the_alphabet(model_of, fault, release, is_old):
    model = model_of("inputs: {d: 5 mm, a: 3d}\nsteps: [y = a*d]", release=release)
    assert len(model.cautions) == (not is_old)
    assert "write under steps: B = 3*Q" in fault("inputs: {Q: 2, B: 3Q}\nsteps: [y = B]", release=release)


def test_a_symbol_may_be_typed_in_the_unit_that_it_is_named_for(model_of, fault):
    assert model_of("inputs: {kg: 3kg}\nsteps: [y = kg]").cautions == ()
    assert "is a formula" not in fault("inputs: {flow: 3flow}\nsteps: [y = flow]")
