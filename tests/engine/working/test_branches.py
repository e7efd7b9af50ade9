"""Both branches of a block as formulas, or else its condition as a premise."""

import pytest

from calcreport.engine.display import readable


def worked(calc, steps, inputs="a: 2"):
    return calc(f"inputs: {{{inputs}}}\nsteps: [{steps}]")


def test_each_result_has_a_formula_for_every_condition(calc):
    inner = "{if: a > 9, then: [y = 3*a], else: [u = 4*a, y = 2*u]}"
    record = worked(calc, f"b = 2*a, {{if: b < 5, then: [y = 2*b], else: [{inner}]}}")
    found = {
        name: [
            (readable(test).replace("(", "").replace(")", ""), readable(formula)) for test, formula in pairs
        ]
        for name, pairs in record.alternatives.items()
    }
    neither = "not b < 5 and not a > 9"
    assert found == {
        "y": [("b < 5", "2*b"), ("not b < 5 and a > 9", "3*a"), (neither, "2*u")],
        "u": [(neither, "4*a")],
    }
    assert record.premises == ()
    assert worked(calc, "b = 2*a").alternatives == {}


@pytest.mark.parametrize(("a", "premise"), [(2, "a < 5"), (7, "not")])
def test_a_branch_with_no_subject_leaves_a_premise(calc, a, premise):
    record = worked(calc, "{if: a < 5, then: [2*y = a], else: [y = 3*a]}", f"a: {a}")
    (found,) = record.premises
    assert (record.alternatives, found.kind) == (None, "branch")
    assert readable(found.condition).startswith(premise)


@pytest.mark.parametrize(
    "steps",
    [
        "{if: a < 5, then: [a = 2*y], else: [y = 3*a]}",
        "{if: a < 5, then: [z = 2*y], else: [y = 3*a]}, z = 4*a",
        "{if: a < 5, then: [y = a - y], else: [y = 3*a]}",
        "{if: a < 5, then: [y = 2*a], else: [y = 3*q]}",
        "{if: a < 5, then: [y = 2*a], else: [y = 3*z]}, z = 2*y",
        "{if: a < 5, then: [y = 2*a], else: [y = 3*a, z = 2*a]}, z = 2*y",
    ],
)
def test_branches_that_are_not_plain_steps_on_known_values_have_no_formulas(calc, steps):
    assert worked(calc, steps).alternatives is None


def test_the_condition_of_a_single_block_is_as_it_was_typed(calc):
    record = worked(calc, "{if: a < 5, then: [y = 2*a], else: [y = 3*a]}")
    assert record.alternatives["y"][0][0].operators == ("<",)
