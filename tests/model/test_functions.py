import pytest


@pytest.mark.parametrize("key", ["unit: m", "digits: 3", "kind: absolute", "as_written: true"])
def test_a_function_takes_no_key_of_a_result(fault, key):
    assert fault(f"steps: [{{equation: f(s) = s, {key}}}]").startswith("1: f is a function, which takes no")


@pytest.mark.parametrize("body", ["3", "integral(u, u, 0, 1)"])
def test_a_symbol_before_a_bracket_may_be_meant_to_multiply(fault, body):
    assert "To multiply, write k*(...)" in fault(f"steps: [k = 2, 'k(s) = {body}']")


@pytest.mark.parametrize("steps", ["k = 2, k(s) = 3*s", "k(s) = 3"])
def test_a_definition_adds_a_remark_and_no_equation(model_of, steps):
    model = model_of(f"steps: [{steps}, y = k(4)]")
    [remark] = model.remarks
    assert (remark.step.call.name, [each.name for each in remark.step.call.arguments]) == ("k", ["s"])
    assert len(model.equations) == 1 + steps.count(",")
