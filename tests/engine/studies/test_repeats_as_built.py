import math

import pytest

from calcreport import CalcError

TRAIN = """
method: ro.liquid_train
hide: [figures]
inputs: {Q: 50 m3/h, P1: 16 bara, P2: 4 bara, D: 102.26 mm, rho: 972 kg/m3, mu: 0.35 cP, Pv: 47.4 kPa(a)%s}
"""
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


def bores(values, name="d"):
    return [
        value.si
        for symbol, value in values.items()
        if symbol.startswith("stage") and symbol[6:] == f".{name}"
    ]


@pytest.mark.parametrize(
    ("more", "fix"), [("", "d"), ("", "stage.d"), (", N: 3", "d"), (", n_holes: 7", "d_hole"), ("", "beta")]
)
def test_a_case_keeps_every_plate_of_a_train(calc, more, fix):
    cases = f"cases: {{high: {{P1: 20 bara, fix: {fix}}}, low: {{Q: 25 m3/h, fix: {fix}}}}}"
    record = calc(TRAIN % more + cases)
    high, low = (case.values for case in record.cases)
    assert len(bores(record.values)) == 3
    assert bores(high) == bores(low) == pytest.approx(bores(record.values), rel=1e-12)
    # The loss of a liquid goes with the square of its flow.
    assert high["Q"].si == pytest.approx(50 / 3600 * math.sqrt(16 / 12))
    assert low["P2"].si == pytest.approx(16e5 - 12e5 / 4)
    assert high["N"].si == low["N"].si == 3
    assert "cavitation" in {flag.id for flag in record.cases[0].flags}


def test_a_case_may_change_one_plate_and_keep_the_rest(calc):
    record = calc(TRAIN % "" + "cases: {worn: {stage2.d: 40 mm, fix: d}}")
    first, _, last = bores(record.values)
    assert sorted(bores(record.cases[0].values)) == [first, last, 0.04]
    assert record.cases[0].values["Q"].si > 50 / 3600


def test_a_sweep_keeps_every_plate(calc):
    record = calc(TRAIN % "" + "sweeps: [{vary: P1, from: 7 bara, to: 31 bara, points: 2, fix: d, show: Q}]")
    assert [row["Q"] * 3600 for row in record.sweeps[0].rows] == pytest.approx([25, 75])


def test_a_gas_train_keeps_its_plates(calc):
    record = calc("""
        method: ro.gas_train
        hide: [figures]
        inputs: {qm: 1 kg/s, P1: 40 bara, P2: 15 bara, D: 100 mm, T: 25 °C,
          M: 18.5 g/mol, Z: 1, k: 1.3, mu: 0.01 cP}
        cases: {half: {P1: 20 bara, P2: 7.5 bara, fix: d}}
    """)
    assert bores(record.cases[0].values) == bores(record.values)
    # At the same pressure ratios, an ideal gas's flow goes with its pressure.
    assert record.cases[0].values["qm"].si == pytest.approx(0.5)


def test_the_number_of_plates_cannot_change_while_they_are_kept(refused):
    assert "d is held in all 3 passes, so N cannot change" in refused(
        TRAIN % "" + "cases: {more: {N: 4, fix: d}}"
    )


@pytest.mark.parametrize("fix", ["R", "rung.R"])
def test_a_users_repeat_keeps_its_passes(calc, fix):
    record = calc(LADDER + f"cases: {{high: {{U_top: 32, fix: {fix}, solve: I}}}}", FILES)
    values = record.cases[0].values
    assert [values[name].si for name in ("n", "I", "rung1.U_out", "rung3.R")] == pytest.approx([3, 5, 22, 2])


def test_one_pass_can_still_be_held_alone(calc):
    values = calc(LADDER + "cases: {high: {U_top: 18, fix: rung1.R, solve: I}}", FILES).cases[0].values
    assert [values[name].si for name in ("n", "I")] == pytest.approx([4, 2])


def test_what_passes_hand_on_is_held_only_where_it_is_named(calc):
    rated = """
    method: ro.gas_train
    hide: [figures]
    inputs: {N: 2, stage1.d: 20 mm, stage2.d: 22 mm, qm: 1 kg/s, P1: 40 bara, D: 100 mm, T: 25 °C,
      M: 18.5 g/mol, Z: 1, k: 1.3}
    cases: {high: {P1: 41 bara, fix: P2, solve: qm}}
    """
    record = calc(rated)
    assert record.cases[0].values["P2"].si == record.values["P2"].si
    assert record.cases[0].values["stage1.P2"].si > record.values["stage1.P2"].si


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
