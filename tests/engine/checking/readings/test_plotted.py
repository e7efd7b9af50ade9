"""A plot is doubted where its curve would be another in the other reading."""

import pytest

from calcreport.engine.checking.readings.plotted import plot_messages


def messages(read, formula, start, stop):
    steps = f"[y = A, {{plot: '{formula}', from: {start}, to: {stop}}}, text: Words.]"
    solved = read(
        f"title: T\ninputs: {{P: 5 barg, A: 2 m2, F: 3 kN, dP: 1 bar, P_a: 2 bara}}\nsteps: {steps}"
    )
    return list(plot_messages(solved.typed, solved.display))


@pytest.mark.parametrize(
    ("formula", "start", "stop", "said"),
    [
        # 601.325 kPa, or 500 kPa, on 3 m2 and on 1 m2.
        ("P*x", "1 m2", "3 m2", "its greatest value is 1804 kN; as 5 barg, 1500 kN."),
        ("-P*x", "0 m2", "1 m2", "its least value is −601.3 kN; as 5 barg, −500.0 kN."),
    ],
)
def test_an_extreme_is_given_both_ways(read, formula, start, stop, said):
    (message,) = messages(read, formula, start, stop)
    assert message.startswith(f"The plot of {formula} has two readings. With P as 6.013 bara, {said}")


@pytest.mark.parametrize(
    ("formula", "start", "stop"),
    [
        ("gauge(P)*x", "1 m2", "3 m2"),
        ("P + x*dP", "1", "3"),
        ("(P - P_a)*x", "1 m2", "3 m2"),
        ("0*P*x", "1 m2", "3 m2"),
        ("P*x*sqrt(-x/A)", "1 m2", "3 m2"),
    ],
)
def test_the_same_curve_or_none_is_no_doubt(read, formula, start, stop):
    assert messages(read, formula, start, stop) == []


def test_a_methods_plot_that_lacks_a_value_is_passed_over(read):
    plots = "{plot: P*x*z, vary: x, from: 1, to: 3}, {plot: P*A*x, from: 1, to: 3}"
    method = {"plots.yaml": f"steps: [y = A, u = P*z, {plots}]\nfind: [y]"}
    solved = read("title: T\nmethod: plots.yaml\ninputs: {P: 5 barg, A: 2 m2}", method)
    assert [each.split()[3] for each in plot_messages(solved.typed, solved.display)] == ["P*A*x"]
