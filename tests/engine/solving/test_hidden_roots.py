"""Rearranging x*y = a as y = a/x hides the solutions with x = 0, where a is 0."""

import pytest

from calcreport.engine.planning.program import Program
from calcreport.engine.solving.hidden_roots import hidden_roots
from calcreport.engine.solving.searches import LoopSearch
from tests.small_calcs import outcome_of, plain, planned, problem_of


def spec(steps, x="range: [-9, 9]", more=""):
    return f"inputs: {{a: 0}}\nsymbols: {{x: {{{x}}}, {more}}}\nsteps: [{steps}]"


@pytest.mark.parametrize(
    ("text", "hidden"),
    [
        (spec("x*y = a, x^3 + x + y^3 + y = 10"), [(0, 2)]),
        (spec("x*y = a + 1, x^3 + x + y^3 + y = 10"), []),
        (spec("x*y = a - 1, x^3 + x + y^3 + y = 10"), []),
        (spec("x*y = a, x^3 + x + y^3 + y = 10", "range: [1, 9]"), []),
        (spec("(x - 1)*y = a, x^3 + x + y^2 + y = 8"), [(1, -3), (1, 2)]),
        (spec("x*y = a, x^3 + x + y^2 - y = 0", more="y: {above: 0}"), [(0, 1)]),
        (spec("u = x + x^3 + 2, u*y = a, v = y + y^3, v + v^3 + x + x^3 = 8"), [(-1, 1)]),
        (spec("u = x + x^3 + 2, u*y = a, v = y + y^3, v + v^3 + x + x^3 = 8", more="v: {below: 1}"), []),
        (spec("u = x + x^3 + 2, u*y = a, v = y + y^3, v + v^3 + x + x^3 = 8", more="u: {above: 1}"), []),
    ],
)
def test_they_are_found_within_the_ranges(text, hidden):
    program = Program(*planned(text), {})
    found = hidden_roots(LoopSearch(program, program.loops[0], {"a": 0.0}, lambda effort: None))
    assert list(found) == [pytest.approx({"x": x, "y": y}) for x, y in hidden]


def test_one_is_a_warning_beside_another_root_and_part_of_the_refusal_without_one():
    mend = "To take them, give x as an input, and leave out x × y = a."
    [caution] = outcome_of(spec("x*y = a, x^3 + x + y^3 + y = 10")).cautions
    assert (caution.id, caution.level) == ("other_root", "warn")
    assert plain(caution.message).replace("*", " × ") == (
        "x = 2.000 and y = 0 were taken, but x = 0 and y = 2.000 also satisfy the equations. "
        f"To rule them out, give x a range. {mend}"
    )
    cause = plain(problem_of(spec("x*y = a, x^3 + x + y^3 + y = 10", "range: [-1, 1]")).cause)
    assert "x = 0 and y = 2.000 satisfy the equations, but a rearranged step divides by zero there." in cause
