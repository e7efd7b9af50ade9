"""Each form that settles a reading, beside a near miss that does not."""

import pytest

from calcreport.engine.checking.readings import forms
from calcreport.engine.checking.readings.scales import readers
from calcreport.expression.tree import Symbol
from calcreport.units import NO_CONVENTIONS, read_unit

T, P, N = "T: 50 °C", "P: 5 barg", "N: 900 rpm"


def is_doubted(read, inputs, step):
    return bool(read(f"{step} | {inputs}").doubts)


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
def test_a_value_settles_a_reading(read, step, inputs, settles, does_not):
    assert not is_doubted(read, f"{inputs}, {settles}", step)
    assert is_doubted(read, f"{inputs}, {does_not}", step)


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
def test_a_form_settles_a_reading(read, inputs, settles, does_not):
    assert not is_doubted(read, inputs, settles)
    assert is_doubted(read, inputs, does_not)


@pytest.mark.parametrize(
    ("unit", "doubted"),
    [*((unit, False) for unit in ("m3", "m3/s", "m3/kg", "kg/m3", "m3/mol")), ("m2", True), ("kg", True)],
)
def test_boyles_law_holds_for_any_measure_of_volume(read, unit, doubted):
    assert is_doubted(read, f"{P}, P_2: 9 barg, a: 2 {unit}, c: 3 {unit}", "y = P*a/(P_2*c)") is doubted


@pytest.mark.parametrize(("value", "doubted"), [("84 kPa", True), ("40 kPa", False), ("130 kPa", False)])
def test_an_atmosphere_that_is_added_again_is_known_by_its_name_and_size(read, value, doubted):
    assert is_doubted(read, f"{P}, P_amb: {value}", "y = P + P_amb") is doubted


def both(yes, no):
    return [*((each, True) for each in yes), *((each, False) for each in no)]


def settles(solved, *names):
    """Whether the form of the last statement settles the reading of one of these symbols."""
    site, typed = solved.sites[-1], solved.typed
    settled = [
        node
        for each in readers(typed)
        for node in each.settled_by_form(site, typed, each.is_point)
        if typed.dimension(node) in each.dimensions
    ]
    return any(Symbol(name) in settled for name in names)


@pytest.mark.parametrize(
    ("line", "expected"),
    both(
        [
            "y = P_a/T",
            "y = P_a*T/T_2",
            "y = P_a/(T + dT)",
            "y = (P_a + dP)/T",
            "y = T*(7 bara)",
            "y = k - 1",
            "y = c^(2*k)",
            "y = P*(1 + gamma) | gamma: 1.01",
            "y = P*(k - 1) | k: 1.69",
            "y = k*P/rho",
            "y = x*T | x: 5.67e-8 W/(m2 K4)",
            "y = R*T | R: 287 J/(kg K)",
            "y = T*(s_2 - x) | s_2: 2 J/K, x: 1 J/K",
            "y = 181 [J/(kg*K)]*T",
            "y = 469 [J/(kg*K)]*T",
            "y = 8.314 [J/(mol*K)]*T",
        ],
        [
            "y = dP/T",
            "y = P_a/dT",
            "y = P_a/T_rise | T_rise: 10 °C",
            "y = P_a/(T_2 - T)",
            "y = (P_2 - P)/T",
            "y = R*L | R: 287 J/(kg K)",
            "y = R*T | R: 5 ohm",
            "y = R*T | R: 5 K/W",
            "y = R*T | R: 5 J/K2",
            "y = 180 [J/(kg*K)]*T",
            "y = 470 [J/(kg*K)]*T",
            "y = 287 [J/K]*T",
            "y = P*(k - 1) | k: 1",
            "y = P*(k - 1) | k: 1.7",
            "y = P*(x - 1) | x: 1.4",
            "y = P*(k - 1 m) | k: 1.4 m",
            "y = P*k*(c - 1)",
            "y = P*(k + c)",
            "y = P*k^2",
            "y = P*k*c^(c + 2)",
            "y = k*dP/rho",
            "y = k*P*V",
            "y = c*P/rho",
        ],
    ),
)
def test_a_gas_law(read, line, expected):
    solved = read(line)
    points = readers(solved.typed)[0].is_point
    assert forms.is_gas_law(solved.sites[-1], solved.typed, points) is expected


@pytest.mark.parametrize(
    ("line", "expected"),
    both(
        [
            "y = A/P^2",
            "y = (P/(1 bar))^c",
            "y = sqrt(P)*sqrt(P_2)",
            "y = (P/P_2)^3",
            "y = P^3/P_2^0.5",
            "y = log10(P_2/P)",
            "y = P*V/V_2",
            "P*V = y*V_2",
            "y = P/P_2*k^c",
            "y = P_a/P",
            "y = P*P_2/P_a",
            "y = P/P_v | P_v: 2 kPa",
            "y = P/(3 bara)",
            "y = P*A + A*P_2^2/P_a",
        ],
        [
            "y = P^1.5",
            "y = A*P",
            "y = sqrt(P)*P_2",
            "y = P*sqrt(P_2)",
            "y = (P*P_2)^0.3",
            "y = P*P_a",
            "y = sqrt(P)*P_a",
            "y = P^3*P_a^0.5",
            "P*P_a = y",
            "y = P^3/P_2",
            "y = P/P_2^3",
            "y = P/P_2*V*t",
            "y = P/P_2*V*V_2*rho",
            "y = sqrt(P/P_2)*V/V_2",
            "y = P/P_2*c^3",
            "y = P/dP",
            "y = P/P_v | P_v: 2 barg",
            "P_sat = P_a + dP -> bara; y = P/P_sat",
        ],
    ),
)
def test_an_absolute_pressure(read, line, expected):
    assert settles(read(line), "P") is expected


@pytest.mark.parametrize(
    ("line", "expected"),
    both(
        [
            # A ratio of two.
            "y = T/T_2",
            "y = T/(T_2 - T)",
            "y = (T_2 - T)/T*U",
            "y = T/(T_2 - 20 K)",
            "y = T/(T_2 + T)",
            "y = T/(300 K)",
            "y = T/(0.5 K)",
            "y = ln(T/(1 K))",
            "y = ln(T/(2 K))",
            "y = T/x | x: 1 K",
            # Two that are set equal, with more than a plain factor between them.
            "y = T*V/V_2",
            "y = T*c^2",
            "y = T*sqrt(c)",
            "y = T*r | r: 2",
            "y = T/(1 + c)",
            "y = T*(1 + 2*c)",
            # Kelvins that are named or implied.
            "T_K = T/(1 K)",
            "y = T/(1 K) - 273.15",
            "y = T/(1 degR) - 459.67",
            "y = x*(T_2 - T)^4 + x*T*dT^3 | x: 5.67e-8 W/(m2 K4)",
            # Under a power or a root, or below the line.
            "y = L*sqrt(T)",
            "y = L*(T + T_2)^3",
            "U = W/T",
            "W/T = y",
            "y = x/T*W | x: 2 K/W",
            "y = x/T | x: 2 1/K2",
        ],
        [
            "y = T*T_2",
            "y = T*T_2^3",
            "y = T*sqrt(T_2)",
            "y = T/(T_2 + 235 K)",
            "y = T/(T_2 + 235 °C)",
            "y = T/(T_2 + x) | x: 235 K",
            "y = T/(1 K)",
            "y = abs(T/(1 K))",
            "y = ln(T/(1 delta_degC))",
            "y = T/(300 delta_degC)",
            "y = T*L + L*dT*(T_2 - T)/dT",
            "y = 1.1*T",
            "y = T/1.1^2",
            "y = T*c",
            "y = T/c",
            "y = T*(1 + c)",
            "y = (T_2 - T)*V/V_2",
            "y = T/(1 K) - 270",
            "y = T/(1 K) + 273.15",
            "y = T - 273.15 K",
            "y = T_K*T | T_K: 2 m",
            "y = L/(T + T_2)",
            "y*T = W",
            "U*y = W*U/(U*T)",
            "W/(U*T) = y",
            "y = T*L^2",
        ],
    ),
)
def test_an_absolute_temperature(read, line, expected):
    assert settles(read(line), "T") is expected


@pytest.mark.parametrize(
    ("line", "expected"),
    both(
        [
            "y = J*N | J: 2 kg*m2",
            "alpha = N/t",
            "y = omega*V",
            "y = pi*omega*V",
            "y = 2*pi*omega*V*c",
            "y = N*V/pi",
            "y = pi*V/N",
            "y = N*M_t*eta",
            "y = N*M_t*t",
            "y = N*W/N_2*x | x: 2 mm/rev",
            "y = 2*N/D",
            "y = (N*D/2)^2",
            "y = N*r*m | r: 2 m",
            "y = N*sqrt(L/g)",
            "y = N*(L/g)^0.5",
        ],
        [
            "y = pi*J*N | J: 2 kg*m2",
            "y = J*N/60 | J: 2 kg*m2",
            "y = N/t",
            "alpha = N*V",
            *(f"y = omega*V/{number}" for number in (30, 60, 120)),
            "y = 2*pi*omega",
            "y = 2*pi*omega*V",
            "y = pi*N*V",
            "y = pi*N*V*c*k",
            "y = V/(pi*N)",
            "y = pi*N^2*M_t",
            "omega = N*c -> rpm; y = pi*omega*V",
            "y = omega*V | omega: 5 1/s",
            "y = exp(-N*t)",
            "y = omega/f",
            "y = N/N_2",
            "y = N/x | x: 9 rad/s",
            "y = N^2*M_t*t",
            "y = sqrt(N*W*M_t)",
            "y = x*N | x: 2 kg*m3",
            "y = x*N | x: 2 kg/m2",
            "y = N*M_t*V",
            "y = N^2*M_t",
            "y = W*sqrt(N)/sqrt(W/M_t)*V",
            "E = W/N",
            "y = N*D*L/2",
            "y = N/(2*D)",
            "y = N*D/1",
            "y = N*D^2/2",
            "y = N*V/2",
            "y = N*r | r: 2 kg",
            "y = N^2*t^2",
            "y = N*t^2",
            "y = N*c | N: 3 rev",
        ],
    ),
)
def test_a_speed_in_radians(read, line, expected):
    assert settles(read(line), "N", "omega") is expected


@pytest.mark.parametrize(
    ("typed", "expected"),
    both(
        # Within 0.4 % of 101 325 Pa under any name, or from a half to 1.1 of the local one under its own.
        [
            "x: 101730 Pa",
            "x: 100920 Pa",
            "P_amb: 41 kPa",
            "P_baro: 87 kPa",
            "x: {value: 80 kPa, description: Ambient}",
        ],
        ["x: 101731 Pa", "x: 100919 Pa", "P_amb: 40 kPa", "P_baro: 88 kPa", "P_baro: 95 kPa", "x: 80 kPa"],
    ),
)
def test_the_atmosphere(read, typed, expected):
    name = typed.partition(":")[0]
    solved = read(f"P_atm = {name} | {typed} | atmosphere: 80 kPa")
    assert forms.is_the_atmosphere(Symbol(name), solved.typed) is expected
    assert not forms.is_the_atmosphere(Symbol("P_atm"), solved.typed)


def test_names_count_as_evidence(read):
    differences, absolutes = ["LMTD", "T_rise", "TTD", "dT_lm", "P_loss"], ["P_v", "P_sat", "Pc", "P_std"]
    names = [*differences, *absolutes, "T_in", "P_out"]
    typed = read(f"y = 1 | {', '.join(f'{name}: 2 kPa' for name in names)}, x: 101.3 kPa").typed
    assert [name for name in names if forms.is_named_as_difference(Symbol(name), typed)] == differences
    assert [name for name in (*names, "x") if forms.is_named_as_absolute(Symbol(name), typed)] == [
        *absolutes,
        "x",
    ]


@pytest.mark.parametrize(("unit", "si"), [("J/K", 1.380649e-23), ("J/(mol*K)", 8.314462)])
def test_a_gas_constant_is_known_to_one_per_cent(unit, si):
    dimension = read_unit(unit, NO_CONVENTIONS).dimension
    shares = 0, 0.989, 0.991, 1, 1.009, 1.011, 2
    assert [share for share in shares if forms.is_a_gas_constant(dimension, share * si)] == [0.991, 1, 1.009]
    assert not forms.is_a_gas_constant(forms.MASS, si)


def test_a_scales_zero_may_be_rounded():
    numbers = 0, 272.8, 273, 273.15, 273.4, 273.5, 459, 459.3, 460, 460.2, 546.3
    assert list(filter(forms.is_near_a_scales_zero, numbers)) == [273, 273.15, 273.4, 459.3, 460]
