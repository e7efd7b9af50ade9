import pytest

from calcreport.engine.solving.vapour_pressure import waits_for_vapour_pressure
from tests.small_calcs import model_of, outcome_of

SYMBOLS = "symbols: {P1: {unit: bara}, Pv: {description: Vapour pressure, unit: bara}}\n"
WAITING = "steps: [x = P1, {equation: y = P1 - Pv, if_given: Pv}]"


@pytest.mark.parametrize(
    ("more", "method", "old", "waits"),
    [
        ("}", WAITING, False, True),
        ("}", WAITING, True, False),
        (", Pv: 1 bara}", WAITING, False, False),
        ("}\nsteps: [Pv = P1/2]", WAITING, False, False),
        ("}\nsteps: [A = P1/2]", WAITING, False, True),
        ("}", "steps: [{equation: y = P1, unless_given: Pv}]", False, True),
        ("}", "steps: [y = P1]\nchecks: [{check: P1 > Pv, if_given: Pv}]", False, True),
        ("}", "steps: [{equation: y = P1, if_given: P1}, {equation: z = y, if_given: y}]", False, False),
    ],
)
def test_a_method_waits_only_for_a_vapour_pressure_that_the_calc_lacks(more, method, old, waits):
    model = model_of("method: m.yaml\ninputs: {P1: 2 bara" + more, old, m=SYMBOLS + method)
    assert waits_for_vapour_pressure(model) is waits


@pytest.mark.parametrize(("fluid", "margin"), [("water", 1e5), ("air", None)])
def test_a_named_liquid_brings_in_the_steps_that_wait(fluid, margin):
    text = f"fluid: {fluid}\nmethod: m.yaml\ninputs: {{T: 400 K, P1: 2 bara}}"
    assert outcome_of(text, m=SYMBOLS + WAITING).values.get("y") == margin
