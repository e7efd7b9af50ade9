"""What `fix` means for the library's trains of orifices."""

import math

import pytest

TRAIN = """
method: ro.liquid_train
hide: [figures]
inputs: {Q: 50 m3/h, P1: 16 bara, P2: 4 bara, D: 102.26 mm, rho: 972 kg/m3, mu: 0.35 cP, Pv: 47.4 kPa(a)%s}
"""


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
