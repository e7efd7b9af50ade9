import pytest

from calcreport import CalcError
from calcreport.engine.studies.repeats_as_built import in_every_pass
from tests.small_calcs import outcome_of

RESISTOR = "title: Resistor\nsymbols: {R: {above: 0}}\nsteps: ['U_in - U_out = R*I']"
# Sized for 2 A, with at most 4 V across each: three resistors of 2 ohms.
LADDER = """
inputs: {U_top: 14, U_end: 2, I: 2}
steps:
  - n = ceil((U_top - U_end)/4)
  - use: resistor.yaml
    as: rung
    repeat: n
    share: [I]
    first: {U_in: U_top}
    with: {U_in: previous.U_out, U_out: U_top - i*(U_top - U_end)/n}
find: rung1.R
"""
FILES = {"resistor.yaml": RESISTOR}


@pytest.mark.parametrize("fix", ["R", "rung.R"])
def test_a_users_repeat_keeps_its_passes(calc, fix):
    record = calc(LADDER + f"cases: {{high: {{U_top: 32, fix: {fix}, solve: I}}}}", FILES)
    values = record.cases[0].values
    assert [values[name].si for name in ("n", "I", "rung1.U_out", "rung3.R")] == pytest.approx([3, 5, 22, 2])


def test_one_pass_can_still_be_held_alone(calc):
    values = calc(LADDER + "cases: {high: {U_top: 18, fix: rung1.R, solve: I}}", FILES).cases[0].values
    assert [values[name].si for name in ("n", "I")] == pytest.approx([4, 2])


def held(calc, fix, steps="", case="U_top: 32, solve: I"):
    """The symbols that a case of the ladder holds."""
    text = LADDER.replace("find:", f"{steps}\nfind:") + f"cases: {{p: {{{case}, fix: {fix}}}}}"
    return {name for name, each in calc(text, FILES).cases[0].values.items() if each.origin == "fixed"}


EVERY = {"n", "rung1.R", "rung2.R", "rung3.R"}


@pytest.mark.parametrize(
    ("fix", "steps", "names"),
    [
        ("R", "", EVERY),
        ("rung.R", "", EVERY),
        ("rung.R", "  - R = 2*rung.last.R", EVERY),
        ("R", "  - R = rung.last.R", EVERY),
        ("R", "  - R = 2*rung.last.R", {"R"}),
        ("R", "  - R = 2*rung.last.R\n  - S = rung.last.R\n  - A = rung.last.R", {"R"}),
        ("rung.first.R", "", {"rung1.R"}),
    ],
)
def test_a_name_holds_every_pass_only_where_it_can_mean_nothing_else(calc, fix, steps, names):
    assert held(calc, fix, steps) == names


@pytest.mark.parametrize(("fix", "changed"), [("U_out", {"U_out"}), ("rung.U_out", {"rung1.U_out"})])
def test_what_a_pass_hands_on_is_not_held_in_every_pass_by_its_bare_name(calc, fix, changed):
    use = "use: resistor.yaml, as: rung, repeat: 1, share: [I, R], first: {U_in: U}"
    steps = f"[{{{use}, with: {{U_in: previous.U_out}}}}, U_out = rung.last.U_out]"
    text = f"inputs: {{U: 9, I: 2, R: 1}}\nsteps: {steps}\ncases: {{p: {{fix: {fix}, solve: I}}}}"
    assert set(calc(text, FILES).cases[0].changed) == changed


@pytest.mark.parametrize("count", [2, 4])
def test_the_count_of_a_ladder_cannot_change_while_it_is_held(refused, count):
    message = refused(LADDER + f"cases: {{p: {{n: {count}, fix: R, solve: I}}}}", FILES)
    assert "R is held in all 3 passes, so n cannot change" in message


def test_the_count_may_be_stated_again_or_be_a_number(calc):
    assert held(calc, "R", case="n: 3, U_top: 32, solve: I") == EVERY - {"n"}
    text = LADDER.replace("repeat: n", "repeat: 3").replace("ceil((U_top - U_end)/4)", "3")
    values = calc(text + "cases: {p: {U_top: 32, fix: R, solve: I}}", FILES)
    assert values.cases[0].values["I"].si == pytest.approx(5)


def test_with_two_repeats_a_dotted_name_holds_its_own(calc):
    use = "{use: resistor.yaml, as: %s, repeat: 2, share: [I], with: {U_in: U*i, U_out: 0*U}}"
    steps = f"[b = 2*U, {use % 'left'}, {use % 'right'}]"
    text = f"inputs: {{U: 6, I: 2}}\nsteps: {steps}\ncases: {{p: {{U: 12, fix: right.R, solve: I}}}}"
    assert set(calc(text, FILES).cases[0].changed) == {"U", "right1.R", "right2.R"}


def test_a_calc_signed_with_1_0_has_no_name_for_every_pass(write, as_1_0):
    write("resistor.yaml", RESISTOR)
    with pytest.raises(CalcError, match="no symbol R"):
        as_1_0(LADDER + "cases: {p: {U_top: 32, fix: R, solve: I}}")


def test_the_values_between_passes_are_freed_but_not_the_one_after_the_last():
    text = LADDER.replace("U_top: 14", "U_top: 18")
    outcome = outcome_of(text, resistor=RESISTOR.partition("\n")[2])
    repeat, names = in_every_pass("R", outcome.model.spec_scope, outcome)
    assert names == ["rung1.R", "rung2.R", "rung3.R", "rung4.R"]
    assert (repeat.handed_on, repeat.shared_out) == ({"U_out"}, {"rung1.U_out", "rung2.U_out", "rung3.U_out"})


@pytest.mark.parametrize(
    ("typed", "names"),
    [
        ("y", ["a1.y", "a2.y"]),
        ("z", ["b1.z", "b2.z"]),
        ("b.z", ["b1.z", "b2.z"]),
        ("b.y", None),
        ("b1.z", None),
        ("b.last.z", None),
        ("x", None),
    ],
)
def test_a_name_is_sought_in_each_repeat(typed, names):
    use = "{use: %s.yaml, as: %s, repeat: 2, share: [x]}"
    text = f"inputs: {{x: 1}}\nsteps: [{use % ('m', 'a')}, {use % ('n', 'b')}]"
    outcome = outcome_of(text, m="steps: [y = 2*x]", n="steps: [z = 3*x]")
    found = in_every_pass(typed, outcome.model.spec_scope, outcome)
    assert (found and found[1]) == names
