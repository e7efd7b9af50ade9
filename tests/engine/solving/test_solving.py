import math
import random

import pytest

TANK = ["A = pi*D^2/4", "V = A*H", "m = rho*V", "t*q = m", "z = t/(1 s) + ln(H/D)"]


def si(record, *names):
    return [record.values[name].si for name in names]


@pytest.mark.parametrize("seed", range(12))
def test_any_order_solves_back_for_any_input(calc, seed):
    rng = random.Random(seed)
    D, H, rho, q = (rng.uniform(1, 5) for _ in range(4))
    inputs = {"D": f"{D!r} m", "H": f"{H!r} m", "rho": f"{rho!r} kg/m3", "q": f"{q!r} kg/s"}
    inputs["z"] = repr(rho * math.pi * D**2 / 4 * H / q + math.log(H / D))
    unknown = ("H", "rho", "q")[seed % 3]
    right = float(inputs.pop(unknown).split()[0])
    steps = [" = ".join(rng.sample(step.split(" = "), 2)) for step in rng.sample(TANK, len(TANK))]
    record = calc(f"inputs: {inputs}\nsteps: {steps}\nsymbols: {{{unknown}: {{above: 0}}}}")
    assert si(record, unknown) == pytest.approx([right], rel=1e-9)


def test_several_unknowns_at_once(calc):
    record = calc("""
        inputs: {r: 5, p: 12}
        symbols: {x: {range: [3.6, 10]}, y: {range: [0, 10]}}
        steps: [x^2 + y^2 + x*y = r^2 + p, x*y + x + y = p + 7]
    """)
    assert si(record, "x", "y") == pytest.approx([4, 3])


def test_a_range_picks_the_root(calc):
    record = calc("inputs: {c: 6}\nsymbols: {x: {range: [2.5, 9]}}\nsteps: [x^2 - 5*x + c = 0]")
    assert si(record, "x") == pytest.approx([3])


@pytest.mark.parametrize(
    ("spec", "words"),
    [
        ("inputs: {c: 6}\nsteps: [x^2 - 5*x + c = 0]", ["2", "3", "range"]),
        ("inputs: {c: 6}\nsteps: [x^2 + x + c = 0]", ["x", "calc.yaml:2"]),
        ("inputs: {c: 0.5}\nsteps: [floor(x) + x/1000 = c]", ["x", "calc.yaml:2"]),
        ("inputs: {a: 1 m}\nsteps: [A = a*width]", ["width"]),
        ("inputs: {a: 2.00 m, A: 5.00 m2}\nsteps: [A = a^2]", ["A = a^2"]),
        ("inputs: {a: 2 m}\nsteps: [A = a^2]\nchecks: [A < 3 m]", ["calc.yaml:3", "length"]),
        ("inputs: {a: 2}\nsymbols: {x: {range: [0, 1]}}\nsteps: [x = a]", ["calc.yaml:3", "x"]),
        ("inputs: {a: 2000}\nsteps: [x = exp(a)]", ["calc.yaml:2", "large"]),
    ],
)
def test_what_has_no_single_answer_is_refused(refused, spec, words):
    message = refused(spec)
    assert [word for word in words if word not in message] == [], message


@pytest.mark.parametrize(("level", "status"), [("note", "pass"), ("warn", "warn"), ("fail", "fail")])
def test_a_check_has_a_level_and_a_margin(calc, level, status):
    record = calc(f"inputs: {{a: 5 m}}\nsteps: [x = a]\nchecks: [{{check: x <= 4 m, level: {level}}}]")
    assert (record.status, record.checks[0].verdict) == (status, "not_met")
    assert record.checks[0].margin == pytest.approx(-0.25)


def test_an_empty_method_is_refused(refused):
    assert "m.yaml is empty" in refused("method: m.yaml\ninputs: {a: 1}", {"m.yaml": ""})


def test_a_table_is_interpolated_and_never_extrapolated(calc, refused):
    spec = "tables: {t: {columns: [k, v], rows: [[1, 10], [3, 50]]}}\nsteps: ['y = interpolate(t.v, x)']\n"
    assert si(calc(spec + "inputs: {x: 1.5}"), "y") == [20]
    assert "from 1 to 3" in refused(spec + "inputs: {x: 3.01}")
