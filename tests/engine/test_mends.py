"""Mistaken specs. Each is mended as its message says, and must then give the number worked here by hand."""

import math
import random
import re
from dataclasses import replace

import pytest

from calcreport import CalcError, load
from calcreport.engine.solving.spec_solver import SpecSolver, Variation
from calcreport.fluids import FluidState, data
from calcreport.releases import Release

QUOTED = "`([^`]+)`"


def swap(spec, old, new):
    mended, count = re.subn(rf"(?<![\w.]){re.escape(old)}(?!\w)", lambda _: new, spec)
    assert count, f"{old} is not in the spec"
    return mended


def at_fault(spec, problem, new):
    """The step or check that the message points to, retyped."""
    lines = spec.splitlines()
    lines[problem.where.line - 1] = f"  - {new}"
    return "\n".join(lines) + "\n"


def without_input(spec, name):
    mended, count = re.subn(rf"(?m)^  {name}: .*\n", "", spec)
    assert count, f"{name} is not an input"
    return mended


def with_input(spec, line):
    return spec.replace("inputs:\n", f"inputs:\n  {line}\n")


# How a reader acts on each form of words.
ACTS = {
    rf"call the input {QUOTED}, and write `(\w+)( = [^`]+)`": lambda spec, problem, old, name, formula: (
        at_fault(spec, problem, name + formula).replace(f"  {name}:", f"  {old}:")
    ),
    rf"Use a new name: write {QUOTED}": at_fault,
    rf"Did you mean {QUOTED}[^`]*\? Write that in place of (\S+)\.": lambda s, _, new, old: swap(s, old, new),
    r"write `(\w+: [^`]+)` in place of (\w+):": lambda s, _, new, old: with_input(without_input(s, old), new),
    rf"write {QUOTED} in place of (.+)\.$": lambda s, _, new, old: swap(s, old, new),
    rf"Did you mean {QUOTED}\?$": at_fault,
    rf"that is {QUOTED}": lambda s, _, line: with_input(s, line),
    rf"delete (\[.+\]), and write {QUOTED} under symbols": lambda s, _, old, line: (
        f"{s.replace(old, '')}symbols:\n  {line}\n"
    ),
    rf"write {QUOTED} under symbols": lambda s, _, line: f"{s}symbols:\n  {line}\n",
    r"write `(fluid: [^`]+)` at the start": lambda s, _, line: f"{without_input(s, 'fluid')}{line}\n",
    r"Delete (\w+) from inputs": lambda s, _, name: without_input(s, name),
    r"Leave out (?:one of )?(\w+)": lambda s, _, name: without_input(s, name),
    r"Take (\w+) out of inputs, and write under steps: (.+)": lambda s, _, name, step: without_input(
        s, name
    ).replace("steps:\n", f"steps:\n  - {step}\n"),
    r"would suit (\w+)": lambda s, problem, name: s.replace(f"  {problem.symbol}:", f"  {name}:"),
    r"Did you mean (\w+)\?": lambda s, problem, new: swap(
        s, re.match(r"(?:.* no symbol )?(\w+)", problem.cause)[1], new
    ),
}


def mended(spec, problem):
    for words, act in ACTS.items():
        if found := re.search(words, problem.mend, re.MULTILINE):
            return act(spec, problem, *found.groups())
    pytest.fail(f"The message offers nothing to type:\n{problem}")


def spec_of(inputs, steps="", more=""):
    text = "title: Test\ninputs:\n" + "".join(f"  {line}\n" for line in inputs.split(", "))
    if steps:
        text += "steps:\n" + "".join(f"  - {step}\n" for step in steps.split(" // "))
    return text + (more and f"{more}\n")


@pytest.fixture(autouse=True)
def round_properties(monkeypatch):
    state = FluidState({"rho": 900.0, "mu": 0.1, "k": 1.3, "Z": 0.9}, "liquid", "oil", "A table")
    monkeypatch.setattr(data, "fluid_properties", lambda *_: state)


SIDES = "b: 2 m, h: 3 m"
STEEL = "M: 12 kN*m, z: 300 mm, f: 400 MPa, A_min: 300 mm2"
STATE = "T: 300 K, P1: 2 bara"
PIPE, FRICTION = (
    "Q: 1 L/s, rho: 900 kg/m3, mu: 100 cP, D: 50 mm, L: 10 m, e: 0.05 mm",
    "method: pipe.friction",
)
REYNOLDS = 4 * 900 * 0.001 / (math.pi * 0.05 * 0.1)


def pipe(*changes):
    inputs = PIPE
    for change in changes:
        inputs = swap(inputs, *change.split(" -> "))
    return spec_of(inputs, more=FRICTION)


MISTAKES = [
    # A symbol changed as a program would change it.
    (spec_of("Q: 36 m3/h", "Q = Q*1.1"), "Q_new", 0.011),
    (spec_of("Q: 36 m3/h", "Q = 1.01*Q"), "Q_new", 0.0101),
    (spec_of("Q: 36 m3/h, Q_new: 1 m3/h", "Q = Q/2"), "Q_new2", 0.005),
    (spec_of("L: 10 m", "L = L + 50 mm"), "L_new", 10.05),
    (spec_of("x: 10", "x = 1.8*x + 32"), "x_new", 50),
    (spec_of("x: 3", "x = x^2"), "x_new", 9),
    (spec_of(STEEL, "A_s = M/(z*f) // A_s = max(A_s, A_min)"), "A_s_new", 300e-6),
    (spec_of(STEEL, "A_s = M/(z*f) // A_s = if(A_s < A_min, A_min, A_s)"), "A_s_new", 300e-6),
    (spec_of("A: 300 mm2, A_min: 300.2 mm2", "A = max(A, A_min)"), "A_new", 300.2e-6),
    (spec_of("t: 2.3 mm", "t = ceil(t/(1 mm))*1 mm"), "t_new", 0.003),
    (spec_of(SIDES, "A = b*h // A = b*b"), "A_new", 4),
    (spec_of(PIPE, "Q = Q*1.5", FRICTION), "Re_D", 1.5 * REYNOLDS),
    (spec_of(f"{SIDES}, A: 0 m2", "A = b*h"), "A", 6),
    (spec_of(f"A: 7.0 m2, {SIDES}", "A/b = h"), "A", 6),
    # Names that a method does not know.
    (pipe("Q -> flow", "rho -> density", "mu -> viscosity"), "Re_D", REYNOLDS),
    (pipe("Q -> q", "D -> d"), "Re_D", REYNOLDS),
    (pipe("Q -> FlowRate", "D -> ID", "L: -> length:", "e -> roughness"), "Re_D", REYNOLDS),
    (pipe("rho -> ρ", "mu -> μ"), "Re_D", REYNOLDS),
    (pipe("rho -> dens", "mu -> visc"), "Re_D", REYNOLDS),
    (pipe("Q: 1 L/s -> W: 0.9 kg/s"), "Re_D", REYNOLDS),
    (pipe("Q: 1 L/s -> Q: 0.9 kg/s"), "Re_D", REYNOLDS),
    (pipe("rho: 900 kg/m3 -> SG: 0.9"), "Re_D", REYNOLDS),
    (pipe("rho: 900 kg/m3 -> specific_gravity: 0.9"), "Re_D", REYNOLDS),
    (pipe("rho: 900 kg/m3 -> fluid: oil", f"mu: 100 cP -> {STATE}"), "Re_D", REYNOLDS),
    # Names in one's own steps.
    (spec_of("Q: 1 L/s, SG: 0.85", "w = Q*rho"), "w", 0.85),
    (spec_of("D: 2 m", "A = pi*d^2/4"), "A", math.pi),
    (spec_of("F_max: 6 kN, A: 3 m2", "s = Fmax/A"), "s", 2000),
    (spec_of("rho: 2 kg/m3, V: 3 m/s", "q = rh0*V^2/2"), "q", 9),
    (spec_of("rho: 2 kg/m3, V: 3 m/s", "q = roh*V^2/2"), "q", 9),
    (spec_of("length: 2 m, h: 3 m", "A = lenght*h"), "A", 6),
    (spec_of(f"F: 6 kN, {SIDES}", "Area = b*h // s = F/area"), "s", 1000),
    (spec_of("D: 2 m", "A = πD^2/4"), "A", math.pi),
    (spec_of("m: 100 kg, a: 2 m/s2", "F = ma"), "F", 200),
    (spec_of("w: 8 kN/m, L: 5 m", "M = wL^2/8"), "M", 25000),
    (spec_of(f"M: 3 kN*m, {SIDES}", "s = 6*M/bh^2"), "s", 1000),
    (spec_of("k: 0.5 1/s, t: 4 s", "y = 3^kt"), "y", 9),
    (spec_of("m: 100 kg", "W = m*g"), "W", 980.665),
    (spec_of("x: 100", "y = e^(-x/50)"), "y", math.exp(-2)),
    (spec_of("Q: 36 m3/h, Qd: 1.1*Q", "V = Qd*1 s"), "V", 0.011),
    (spec_of(SIDES, "Area = b*h", "find: area"), "Area", 6),
    (spec_of(SIDES, "A = b*h").replace("inputs", "input"), "A", 6),
    # A fluid's property that nothing shows to be one.
    (spec_of(f"{STATE}, r: 8", "y = r^k", "fluid: oil"), "y", 8**1.3),
    (spec_of(f"{STATE}, A: 2 m2", "m = rho*A", "fluid: oil"), "m", 1800),
    # Habits from paper and from spreadsheets.
    (spec_of(SIDES, "A = b x h"), "A", 6),
    (spec_of(SIDES, "P = 2(b + h)"), "P", 10),
    (spec_of(SIDES, "A = (h - b)(h + b)"), "A", 5),
    (spec_of(SIDES, "A = h*[b + h]"), "A", 15),
    (spec_of(SIDES, "y = |b - h|"), "y", 1),
    (spec_of(SIDES, "y = √(b*h)"), "y", math.sqrt(6)),
    (spec_of(SIDES, "y = SQRT(POWER(b + h, 2) - 4*b*h)"), "y", 1),
    (spec_of(SIDES, "y = IF(b > h; b; h)"), "y", 3),
    (spec_of(SIDES, "y = if(b =< h && b => 1 m, b, h)"), "y", 2),
    (spec_of("x: 30 deg", "y = sin^2(x)"), "y", 0.25),
    (spec_of("x: 1", "y = tan^-1(x)"), "y", math.pi / 4),
    (spec_of("x: 0.5", "y = arcsin(x)"), "y", math.pi / 6),
    (spec_of(SIDES, "A = b*h = 6 m2"), "A", 6),
    (spec_of(SIDES, "=b*h"), "result", 6),
    (spec_of(SIDES, "A = b*h [mm2]"), "A", 6),
]


@pytest.mark.parametrize(("spec", "name", "expected"), MISTAKES, ids=range(len(MISTAKES)))
def test_the_mend_works_when_typed(calc, spec, name, expected):
    with pytest.raises(CalcError) as raised:
        calc(spec)
    for problem in raised.value.problems:
        spec = mended(spec, problem)
    assert calc(spec).values[name].si == pytest.approx(expected)


@pytest.mark.parametrize(
    ("spec", "says"),
    [
        # Solved as equations, these would make f one, Q zero and h zero.
        (spec_of("Q: 36 m3/h", "Q = Q*f"), "cannot change Q"),
        (spec_of("f: 1.1", "Q = Q*f"), "cannot change Q"),
        (spec_of("b: 2 m", "A = b*h // A = A*1.1"), "cannot change A"),
        (spec_of(SIDES, "A = b*h", "checks: [A < 10]"), "Write the unit after 10."),
        (spec_of("b: 2 m, h: 3", "P = b + h"), "Check that h"),
        (spec_of("m: 1 kg, A: 1 m2", "s = m/A", "checks: [s < 5 MPa]"), "Where s holds a mass"),
        (spec_of(SIDES, "y = b*h + b"), "They differ by a length"),
        (spec_of(SIDES, "A = b*h", "checks: [A < A_max]"), "nothing gives A_max"),
        (spec_of(SIDES, "A = b*h", "find: Area"), "Its symbols are A, b and h."),
        (pipe("D -> colour: 3, bore_2"), "pipe.friction has no symbol colour"),
    ],
)
def test_the_true_cause_is_named(refused, spec, says):
    assert says in refused(spec)


@pytest.mark.parametrize(
    "spec",
    [
        spec_of("x_1: 2 m", "y = x_2 + 1 m"),
        spec_of("sigma_x: 2 MPa", "y = sigma_x + sigma_y"),
        spec_of("M_max: 2 kN*m", "y = M_max/V_max"),
        spec_of("d: 2 s, L: 1 m", "y = D + L"),
        spec_of("a: 2, b: 3", "y = a/2(a + b)"),
        spec_of("a: 2, b: 3", "y = max(a; 1,5)"),
    ],
)
def test_nothing_is_offered_that_is_unlikely_or_could_be_misread(refused, spec):
    assert "Did you mean" not in refused(spec)


def test_a_gas_gravity_is_relative_to_air(refused):
    inputs = "qm: 2 t/h, P1: 10 bara, P2: 7 bara, T: 25 °C, SG: 0.5, Z: 0.9, k: 1.3, D: 102 mm, t: 40 mm"
    assert "`M: 14.48 kg/kmol`" in refused(spec_of(inputs, more="method: ro.gas"))


def test_an_unused_input_is_matched_only_with_a_symbol_of_its_dimension(calc):
    inputs = (
        "Q: 50 m3/h, P1: 10 bara, P2: 7 bara, rho: 850 kg/m3, D: 102 mm, t: 3 mm, SG: 0.85, s: 2, visc: 1 cP"
    )
    flags = calc(spec_of(inputs, more="method: ro.liquid")).flags
    gravity, plain, viscosity = (flag.message for flag in flags if flag.id == "unused_input")
    assert "takes a density" in gravity
    assert plain == "Nothing uses the input s."
    assert "Did you mean `mu`" in viscosity


@pytest.mark.parametrize(
    ("inputs", "steps", "name", "expected"),
    [
        ("c: 1", "x = c*cos(x)", "x", 0.7390851332),
        ("C_0: 90", "C = C_0 + 0.1*C", "C", 100),
        ("C: 100", "C = C_0 + 0.1*C", "C_0", 90),
        ("a: 3", "x = a - x", "x", 1.5),
        (STEEL.replace("300 mm2", "30 mm2"), "A_s = M/(z*f) // A_s = max(A_s, A_min)", "A_s", 100e-6),
    ],
)
def test_a_true_implicit_equation_is_solved(calc, inputs, steps, name, expected):
    assert calc(spec_of(inputs, steps)).values[name].si == pytest.approx(expected)


def test_release_1_0_solves_an_update_as_an_equation(write):
    loaded = load(write("calc.yaml", spec_of("Q: 10 m3/h", "Q = Q*f")))
    held = replace(loaded, conventions=replace(loaded.conventions, release=Release(1, 0, 0)))
    assert SpecSolver(held).solve(Variation()).values["f"] == pytest.approx(1)


@pytest.mark.parametrize(
    ("a", "check", "says"),
    [
        ("1.00004", "u <= 1", "u is 1.00004."),
        ("0.99996", "u >= 1", "u is 0.99996."),
        ("1.23456", "u <= 1", "u is 1.235."),
        ("1.00004", "0 < u <= 1 or u > 2", "u is 1.00004."),
        ("1.00004", "{check: u <= 1, message: 'It is {u}.'}", "It is 1.00004."),
        ("1.00004", "{check: a/b <= 1, message: 'It is {u}.'}", "It is 1.00004."),
    ],
)
def test_a_broken_check_quotes_enough_digits(calc, a, check, says):
    [flag] = calc(spec_of(f"a: {a} m, b: 1 m", "u = a/b", f"checks: [{check}]")).flags
    assert flag.message.endswith(says)


def test_quoted_values_always_break_the_check(calc):
    pick = random.Random(4)
    for _ in range(20):
        limit = pick.uniform(1, 9)
        value = limit * (1 + 10 ** pick.uniform(-9, -2))
        [flag] = calc(spec_of(f"a: {value!r}, b: {limit!r}", "u = 1*a // v = 1*b", "checks: [u <= v]")).flags
        u, v = re.search(r"u is (\S+) and v is (\S+)\.$", flag.message).groups()
        assert float(u) > float(v)
