"""Each form that settles a reading, beside a near miss that does not."""

import pytest

T, P, N = "T: 50 °C", "P: 5 barg", "N: 900 rpm"


def is_doubted(calc, inputs, step):
    record = calc(f"inputs: {{{inputs}}}\nsteps: ['{step}']")
    return any(flag.id == "hidden_factor" for flag in record.flags)


@pytest.mark.parametrize(
    ("step", "inputs", "settles", "does_not"),
    [
        # Constants that go with an absolute temperature, known by their values or their names.
        ("y = c*T", T, "c: 1.381e-23 J/K", "c: 1.45e-23 J/K"),
        ("y = c*T", T, "c: 1.381e-23 J/K", "c: 1.3e-23 J/K"),
        ("y = c*T", T, "c: 8.31 J/(mol K)", "c: 29.1 J/(mol K)"),
        ("y = c*T", T, "c: 8.31 J/(mol K)", "c: 8.31 J/(kg K)"),
        ("y = c*T", T, "c: {value: 287 J/(kg K), description: Gas constant}", "c: 287 J/(kg K)"),
        # The ratio of specific heats lies between 1 and 5/3.
        ("y = T*(k - 1)", T, "k: 1.4", "k: 1.8"),
        ("y = T*(k - 1)", T, "k: 1.66", "k: 0.9"),
        ("y = sqrt(k*P/rho)", f"{P}, rho: 7 kg/m3", "k: 1.05", "k: 2"),
        ("y = sqrt(k*P*v)", f"{P}, k: 1.4", "v: 0.2 m3/kg", "v: 0.2 m2"),
        # A ratio with a pressure that is known to be absolute.
        ("y = P/P_2", P, "P_2: 9 bara", "P_2: 9 barg"),
        ("y = P/P_2", P, "P_2: 101.3 kPa", "P_2: 103 kPa"),
        ("y = P/P_2", P, "P_2: 101.3 kPa", "P_2: 100 kPa"),
        # What a speed in radians goes with.
        ("y = c*N", N, "c: 50 N*m", "c: 50 L"),
        ("y = c/N", N, "c: 5 kW", "c: 5 L/s"),
        ("y = c*N^2", N, "c: 2 kg*m2", "c: 2 m2"),
        ("y = c*N", N, "c: 0.2 mm/rev", "c: 0.2 mm"),
        ("y = c*N", N, "c: {value: 0.2 m, description: Outer radius}", "c: 0.2 m"),
    ],
)
def test_a_value_settles_a_reading(calc, step, inputs, settles, does_not):
    assert not is_doubted(calc, f"{inputs}, {settles}", step)
    assert is_doubted(calc, f"{inputs}, {does_not}", step)


@pytest.mark.parametrize(
    ("inputs", "settles", "does_not"),
    [
        (T, "y = 287 [J/(kg*K)]*T", "y = 1005 [J/(kg*K)]*T"),
        (T, "y = 189 [J/(kg*K)]*T", "y = 129 [J/(kg*K)]*T"),
        (T, "y = 461.5 [J/(kg*K)]*T", "y = 490 [J/(kg*K)]*T"),
        (f"{T}, k: 1.4", "y = T*(k + 1)", "y = T*(k + 2)"),
        (f"{T}, k: 1.4", "y = T*(k - 1)", "y = T*(k - 0.5)"),
        (f"{T}, k: 1.4, c: 3", "y = T*c^k", "y = T*c*k"),
        (f"{T}, Q: 5 kW, U: 2 kW/K", "y = Q/T", "y = Q/(U*T)"),
        (f"{T}, c: 3 m", "y = c*T^2", "y = c*T"),
        (P, "y = P^2", "y = P^3"),
        (f"{P}, P_2: 9 barg", "y = sqrt(P*P_2)", "y = P*P_2"),
        (f"{P}, P_2: 9 barg", "y = ln(P/P_2)", "y = abs(P/P_2)"),
        (f"{P}, P_2: 9 barg", "y = (P/P_2)^0.3", "y = sqrt(P/P_2)"),
        (f"{N}, D: 0.2 m", "y = N*D/2", "y = N*D/3"),
        (f"{N}, D: 0.2 m", "y = N*D/2", "y = 2*N*D"),
        (f"{N}, T_q: 50 N*m, E: 50 J", "y = N*T_q", "y = N*E"),
        (f"{N}, t: 0.01 s", "y = sin(N*t)", "y = 3*N*t"),
    ],
)
def test_a_form_settles_a_reading(calc, inputs, settles, does_not):
    assert not is_doubted(calc, inputs, settles)
    assert is_doubted(calc, inputs, does_not)


@pytest.mark.parametrize(
    ("unit", "doubted"),
    [*((unit, False) for unit in ("m3", "m3/s", "m3/kg", "kg/m3", "m3/mol")), ("m2", True), ("kg", True)],
)
def test_boyles_law_holds_for_any_measure_of_volume(calc, unit, doubted):
    assert is_doubted(calc, f"{P}, P_2: 9 barg, a: 2 {unit}, c: 3 {unit}", "y = P*a/(P_2*c)") is doubted


@pytest.mark.parametrize(("value", "doubted"), [("84 kPa", True), ("40 kPa", False), ("130 kPa", False)])
def test_an_atmosphere_that_is_added_again_is_known_by_its_name_and_size(calc, value, doubted):
    assert is_doubted(calc, f"{P}, P_amb: {value}", "y = P + P_amb") is doubted


@pytest.mark.parametrize(("typed", "doubted"), [("8 barg", True), ("9 bara", False)])
def test_a_methods_result_is_thought_of_as_its_inputs_were_typed(calc, typed, doubted):
    inputs = f"{{Q: 20 m3/h, D: 80 mm, d: 40 mm, rho: 998 kg/m3, mu: 1 cP, P1: {typed}, T: 20 °C, A_x: 1 m2}}"
    record = calc(f"method: orifice.sharp\ninputs: {inputs}\nsteps: [F_x = P2*A_x]\nhide: [sweeps]")
    messages = [flag.message for flag in record.flags if flag.id == "hidden_factor"]
    assert ["gauge(P2)" in message for message in messages] == ([True] if doubted else [])
