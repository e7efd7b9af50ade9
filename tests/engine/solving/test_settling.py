"""Where a fluid's state is a result, the calc is solved again until the state and the properties agree."""

import pytest

from calcreport.engine.solving.solver import Solver
from tests.small_calcs import outcome_of, problem_of

SYMBOLS = "symbols: {P1: {unit: bara}, rho: {unit: kg/m3, property: density}, Z: Compressibility factor}"


def spec(steps, fluid="air", start=2):
    inputs = f"{{T: 300 K, P0: {start} bara, rho_0: 10 kg/m3}}"
    return f"fluid: {fluid}\ninputs: {inputs}\n{SYMBOLS}\nsteps: [{steps}, w = Z*rho]"


def tried(outcome):
    """Each pressure at which the fluid was looked up, in bar."""
    return [each / 1e5 for each in dict.fromkeys(q.pressure for q in outcome.model.spec.fluid_data.asked)]


def test_a_state_that_rests_on_no_property_is_worked_first():
    outcome = outcome_of(spec("P1 = 4.5*P0, y = rho/rho_0"))
    assert (outcome.values["y"], tried(outcome)) == (1, [9])


@pytest.mark.parametrize("start", [2, 60])
def test_a_state_that_rests_on_its_own_properties_settles_in_a_few_rounds(start):
    # P = 50 bar × (1 − P/100 bar)
    outcome = outcome_of(spec("P1 = Z*(50 bara), y = P0", "dense", start))
    assert outcome.values["P1"] == pytest.approx(100e5 / 3, rel=3e-6)
    assert tried(outcome) == pytest.approx([start, 50 - start / 2, 25 + start / 4, 100 / 3], rel=1e-5)


def test_it_settles_where_plain_repetition_would_fly_apart():
    outcome = outcome_of(spec("P1 = Z^3*(300 bara), y = P0", "dense", 45))
    share = outcome.values["P1"] / 100e5
    assert share == pytest.approx(3 * (1 - share) ** 3, rel=2e-5)


@pytest.mark.parametrize("size", [1e-6, 1, 40])
def test_how_closely_it_settles_does_not_depend_on_the_size_of_the_state(size):
    # With x for P over 9 bar times the size, x = exp(−x), whose root is the omega constant.
    outcome = outcome_of(spec(f"P1 = P0*exp(-Z*rho/rho_0/{size})", start=9 * size))
    assert outcome.values["P1"] == pytest.approx(0.5671432904 * 9e5 * size, rel=1e-5)
    assert outcome.fluid.values["P1"] == pytest.approx(outcome.values["P1"], rel=6e-6)


def test_a_leap_beyond_the_data_gives_way_to_a_plain_round():
    outcome = outcome_of(spec("'P1 = P0*Z*min(1 + 0.999*rho/rho_0, 5)'", start=9))
    assert outcome.values["P1"] == pytest.approx(45e5)
    assert max(tried(outcome)) > 500


@pytest.mark.parametrize(("jump", "settles"), [(1e-4, True), (1e-3, False)])
def test_a_state_that_only_jitters_is_accepted_after_ten_rounds(jump, settles):
    text = spec(f"'P1 = P0*Z*if(rho < rho_0, 1 + {jump / 2:f}, 1 - {jump / 2:f})'", start=9)
    if settles:
        outcome = outcome_of(text)
        assert outcome.values["P1"] == pytest.approx(9e5, rel=jump)
        assert len(tried(outcome)) > 3
    else:
        cause = problem_of(text).cause
        assert cause == "The fluid's properties move P1 afresh each time that they are looked up."


def test_a_guessed_state_of_the_fluid_is_never_kept():
    method = f"{SYMBOLS}\nsteps: [y = rho, x = P1 - P0]"
    text = "fluid: air\nmethod: m.yaml\ninputs: {T: 300 K, P0: 2 bara}"
    assert "need its pressure" in problem_of(text, m=method).cause


def test_nor_is_a_property_whose_own_state_stays_unknown():
    jet = "r: {unit: kg/m3, property: {name: expanded_density, to: P2}}"
    method = f"symbols: {{P2: {{unit: bara}}, rho: Density, {jet}}}\nsteps: [y = rho, z = r, x = P2]"
    values = outcome_of("fluid: air\nmethod: m.yaml\ninputs: {T: 300 K, P1: 9 bara}", m=method).values
    assert values == {"T": 300, "P1": 9e5, "rho": 10, "y": 10}


def test_a_state_may_wait_for_the_branch_that_gives_it():
    block = "{if: P0 > 1 bara, then: [P1 = 4.5*P0], else: [P1 = P0]}"
    assert outcome_of(spec(f"{block}, y = rho/rho_0")).values["y"] == 1


def test_an_error_is_led_by_the_property_that_had_no_answer():
    symbols = ", ".join(
        f"{name}: {{unit: kg/m3, property: {{name: expanded_density, to: P1/{ratio}}}}}"
        for name, ratio in (("a", 100), ("b", 50))
    )
    text = f"fluid: air\ninputs: {{T: 300 K, P1: 9 bara}}\nsymbols: {{{symbols}}}\nsteps: [y = a + b]"
    gap, cause = problem_of(text).cause.splitlines()
    assert gap.startswith("The table gives no value for a")
    assert cause == "There are too few inputs to work out y."


@pytest.fixture
def solves(monkeypatch):
    """A list with an entry for each time that a calc is solved."""
    done, solve = [], Solver.solve
    monkeypatch.setattr(Solver, "solve", lambda self: done.append(self) or solve(self))
    return done


@pytest.mark.parametrize(
    ("fluid", "steps", "count"),
    [
        ("{name: air, pressure: P0}", "y = rho/rho_0, P1 = P0", 1),
        ("{name: air, pressure: 9 bara, temperature: 300 K}", "y = rho/rho_0*T, P1 = P0", 1),
        ("air", "P1 = 4.5*P0, y = rho/rho_0", 2),
        # Once at the first guess, and once at the state that this gives.
        ("air", "P1 = P0*Z, y = rho/rho_0", 2),
    ],
)
def test_a_calc_is_solved_ahead_only_for_a_state_that_it_can_work_without_properties(
    solves, fluid, steps, count
):
    outcome_of(spec(steps, fluid))
    assert len(solves) == count


JITTER = "'P1 = P0*Z*if(rho < rho_0, 1 + {0:f}, 1 - {0:f})'"


def test_a_jitter_is_accepted_after_ten_more_solves_and_a_jump_is_refused_after_thirty(solves):
    outcome_of(spec(JITTER.format(5e-5), start=9))
    assert len(solves) == 1 + 10
    solves.clear()
    problem_of(spec(JITTER.format(5e-4), start=9))
    assert len(solves) == 1 + 30


def test_three_of_the_symbols_that_will_not_settle_are_named():
    ends = ", ".join(
        f"r{n}: {{unit: kg/m3, property: {{name: expanded_density, to: P{n}}}}}" for n in (2, 3, 4)
    )
    text = spec(f"{JITTER.format(5e-4)}, P2 = P1/2, P3 = P1/3, P4 = P1/4, y = r2 + r3 + r4", start=9)
    cause = problem_of(text.replace("symbols: {", f"symbols: {{{ends}, ")).cause
    assert cause.startswith("The fluid's properties move P1, P2 and P3 afresh")


def test_after_a_leap_that_fails_the_rounds_before_the_last_are_forgotten():
    outcome = outcome_of(spec("'P1 = P0*Z*min(1 + 0.999*rho/rho_0, 5)'", start=9))
    *plain, mixed = [bar for bar in tried(outcome) if bar < 500][:6]
    assert plain == pytest.approx([9 * (1 - 0.999**n) / 0.001 for n in range(1, 6)], rel=1e-5)
    # The secant through the last two rounds, which miss by these.
    before, last = plain[4] - plain[3], 45 - plain[4]
    assert mixed == pytest.approx(plain[4] + last * before / (before - last), abs=2e-5)


def test_a_state_may_settle_at_zero():
    inputs = "{P1: 16 bara, x0: 0}"
    text = f"fluid: {{name: water, quality: x}}\ninputs: {inputs}\nsymbols: {{rho: Density}}\n"
    assert outcome_of(text + "steps: [x = x0, y = rho*P1]").values["rho"] == 1300 - 800
