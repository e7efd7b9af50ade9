"""Counts and conditions are worked before the rest of a calc."""

import pytest

from calcreport.engine.solving import stages
from calcreport.engine.solving.stages import next_targets, refuse_long_chain, require_verdicts
from calcreport.errors import Location, SolveError
from tests.small_calcs import outcome_of, planned, problem_of

CHAIN = "inputs: {a: 1}\nsteps:\n- {if: a > 0, then: [b = 1], else: [b = 2]}\n- {if: b > 1, then: [c = 1]}"


def test_a_condition_that_waits_for_another_block_is_not_asked_for_yet():
    targets = next_targets(*planned(CHAIN), Location("general"))
    assert {name: where.line for name, where in targets.items()} == {"a": 3}
    inputs, _, steps = CHAIN.partition("\n")
    general = Location("general")
    assert next_targets(*planned(f"{inputs}\nmethod: m.yaml", m=steps), general) == {"a": general}


@pytest.mark.parametrize("block", ["then: [b = a]", "then: [c = a], else: [2*b = a]", "then: [b = unknown]"])
def test_a_condition_cannot_rest_on_its_own_block(block):
    cause = problem_of(f"inputs: {{a: 1}}\nsteps: [{{if: b > a, {block}}}]").cause
    assert cause == "The condition b > a depends on its own block, through b."


def test_one_that_only_lacks_an_input_asks_for_it():
    assert problem_of("inputs: {a: 1}\nsteps: [{if: b > a, then: [c = a]}]").mend.startswith(
        "Under inputs, give b."
    )


def test_one_with_no_value_says_why():
    problem = problem_of("inputs: {a: 1}\nsteps: [{if: ln(-a) > 0, then: [c = a]}]")
    assert "cannot be judged" in problem.cause and "logarithm" in problem.cause


def test_a_chain_is_too_long_only_while_a_block_still_waits():
    waiting, decided = planned(CHAIN)[0], outcome_of(CHAIN).model
    refuse_long_chain(waiting, stages.MAX_EFFORT)
    refuse_long_chain(decided, stages.MAX_EFFORT + 1)
    with pytest.raises(SolveError, match="Too many `if` blocks") as raised:
        refuse_long_chain(waiting, 150_001)
    assert raised.value.problems[0].where.line == 3


@pytest.mark.parametrize(
    ("values", "condition"), [({"a": -1, "b": 1}, "a > 0"), ({"a": 1, "b": 2}, "b > 1"), ({"a": 1}, "b > 1")]
)
def test_a_verdict_must_still_hold_once_its_branch_is_worked(values, condition):
    model = outcome_of(CHAIN).model
    require_verdicts(model, {"a": 1, "b": 1})
    with pytest.raises(SolveError, match=f"The condition {condition} changes once its branch is worked"):
        require_verdicts(model, values)


def test_a_count_that_waits_for_another_repeat_is_not_asked_for_yet():
    uses = (f"{{use: m.yaml, as: {name}, repeat: {count}}}" for name, count in (("s", "n"), ("t", "s1.y")))
    text, general = f"steps: [{', '.join(uses)}]", Location("general")
    assert next_targets(*planned(text + "\ninputs: {n: 1}", m="steps: [y = 2]"), general) == {"n": general}
    assert (
        problem_of(text.replace("s1.y", "k") + "\ninputs: {n: 1}", m="steps: [y = 2]").mend
        == "Under inputs, give k."
    )


@pytest.mark.parametrize(
    "block", ["then: [{0} = 2*x], else: [{0} = 3*x]", "then: [w{0} = 1], else: [{0} = 3*x]"]
)
def test_solving_backwards_through_several_blocks_is_not_blamed_on_an_input(block):
    blocks = "\n".join(f"- {{if: x > {n}, {block.format(name)}}}" for n, name in enumerate("kj", 1))
    settled = "- {if: z > 1, then: [y = z], else: [y = 0]}"
    problem = problem_of(f"inputs: {{z: 6}}\nfind: x\nsteps:\n{settled}\n{blocks}\n- y = k + j")
    assert problem.cause == "The condition x > 1 depends on what the `if` blocks work out."
    assert problem.where.line == 5


def test_a_chain_of_blocks_that_lacks_its_first_input_asks_for_it():
    assert problem_of(CHAIN.replace("{a: 1}", "{other: 1}")).mend.startswith("Under inputs, give a")
