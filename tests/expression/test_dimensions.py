"""Powers that are symbols, on bases that have a dimension."""

import re

import pytest

from calcreport import CalcError
from calcreport.engine.display import readable
from calcreport.expression import parse_expression, parse_relation, to_text
from calcreport.expression.definitions import read_definition
from calcreport.expression.dimensions import DimensionSolver
from calcreport.expression.parser import Context
from calcreport.expression.tree import Number, Table
from calcreport.units import read_unit

LAW = "P_1*V_1^k = P_2*V_2^k"
STATE = {"P_1": 1e5, "V_1": 2.0, "P_2": 1e5 * 4**1.4, "V_2": 0.5, "k": 1.4}
TYPED = {"P_1": "1 bara", "V_1": "2 m3", "P_2": f"{4**1.4} bara", "V_2": "500 L", "k": "1.4"}


def inputs_but(*unknowns):
    given = (f"{name}: {text}" for name, text in TYPED.items() if name not in unknowns)
    return f"inputs: {{{', '.join(given)}}}\n"


@pytest.mark.parametrize("unknown", STATE)
def test_any_symbol_of_a_polytropic_law_can_be_found(calc, unknown):
    record = calc(f"{inputs_but(unknown)}steps: [{LAW}]")
    assert record.values[unknown].si == pytest.approx(STATE[unknown])
    like = record.values.get(unknown.replace("1", "x").replace("2", "1").replace("x", "2"))
    assert record.values[unknown].dimension == like.dimension


def test_a_side_with_no_unit_of_its_own_is_substituted_in_si(calc):
    [balance] = calc(f"{inputs_but('k')}steps: [{LAW}]").working[-1].balances
    assert re.findall(r"[A-Za-z]\w*", readable(balance.substituted)) == ["Pa", "m³", "Pa", "m³"]
    assert float(balance.left.digits) == pytest.approx(1e5 * 2**1.4, rel=1e-3)


def test_each_case_has_its_own_power(calc):
    cases = "cases: {isothermal: {k: 1}, even: {k: 2}}"
    record = calc(f"{inputs_but('V_2')}steps: [{LAW}]\n{cases}")
    found = {case.name: case.values["V_2"].si for case in record.cases}
    assert [found["isothermal"], found["even"]] == pytest.approx([2 / 4**1.4, 2 / 4**0.7])


@pytest.mark.parametrize(
    "steps",
    [
        "T_1*V_1^(k - 1) = T_2*V_2^(k - 1)",
        "T_2 = T_1*V_1^k*V_2^(1 - k)/V_1",
        f"T_1*P_1^((1 - k)/k) = T_2*P_2^(1/k - 1), {LAW}",
        "T_1*a^(k - 1) = T_2*b^(k - 1), a = 2*V_1, b = 2*V_2",
        "'T_2 = T_1*root(V_1, 1/(k - 1))/V_2^(k - 1)'",
    ],
)
def test_dimensions_may_cancel_in_any_form_and_order(calc, steps):
    value = calc(
        f"inputs: {{T_1: 300 K, P_1: 1 bara, V_1: 2 m3, V_2: 500 L, k: 1.4}}\nsteps: [{steps}]"
    ).values["T_2"]
    assert value.si == pytest.approx(300 * 4**0.4)
    assert value.dimension.exponents == (0, 0, 0, 1, 0, 0, 0)


@pytest.mark.parametrize(
    "equation",
    ["C = P_1*V_1^k", "P_1*V_1^k = P_3*V_2^n", "P_3 = P_1*V_1^k/V_2", "C = ln(V_1^k)", "C = 1 + V_1^k"],
)
@pytest.mark.parametrize("k", ["1.4", "1"])
def test_where_they_do_not_cancel_for_every_power_the_mend_works(calc, refused, equation, k):
    spec = (
        f"inputs: {{P_1: 1 bara, V_1: 2 m3, V_2: 500 L, k: {k}, n: {k}}}\nsymbols: {{P_3: {{unit: bara}}}}\n"
    )
    spec += "steps: ['{}', P_3 = P_1*x]" if "P_3" in equation else "steps: ['{}', P_3 = P_1]"
    message = refused(spec.replace("{}", equation))
    assert "changes with its power" in message
    mends = re.findall(r"\((V_\d)(/\(1 \[m3\]\))\)\^(\w)", message)
    assert mends
    for base, unit, power in mends:
        equation = equation.replace(f"{base}^{power}", f"({base}{unit})^{power}")
    if "/V_2" not in equation:
        assert calc(spec.replace("{}", equation)).values


def test_a_missing_input_is_not_taken_for_a_fault_of_dimensions(refused):
    assert "too few inputs" in refused(f"{inputs_but('P_2', 'V_2')}steps: [{LAW}]")


def test_a_base_that_nothing_settles_is_a_plain_number(calc):
    values = calc(
        "inputs: {L: 2 m, n: 3}\nsteps: [8 = (x/L)^n, y = z^n, z = 2]\nsymbols: {x: {above: 0}}"
    ).values
    assert (values["x"].si, values["x"].dimension) == (pytest.approx(4), values["L"].dimension)
    assert values["y"].dimension == values["n"].dimension


def test_a_constant_power_or_root_gives_its_dimension(calc):
    values = calc("inputs: {a: 32 kg}\nsteps: ['y = root(a, 5)^2.5*sqrt(a)', z = a^(1/3)*cbrt(a)^2]").values
    assert values["y"].dimension == values["z"].dimension == values["a"].dimension


def dimension(unit):
    return read_unit(unit).dimension


CELLS = tuple(Number("1", read_unit(unit)) for unit in ("s", "kg", "K"))
CONTEXT = Context(
    tables={
        "t": Table("t", ("k", "v", "w"), (CELLS,)),
        "g": Table("g", ("k", "v"), (CELLS[:2],), heads=(Number("1", read_unit("m")),)),
    },
    functions={"f": read_definition("f(u, w) = u + w*L", ())},
)


def settled(equations):
    """A solver that has taken in these equations, where L is a length and d a time."""
    solver = DimensionSolver()
    solver.declare("L", dimension("m"))
    solver.declare("d", dimension("s"))
    late = [
        check
        for each in equations.split("; ")
        for check in solver.require_equation(parse_relation(each, CONTEXT))
    ]
    for check in late:
        check()
    return solver


@pytest.mark.parametrize(
    ("equations", "unit"),
    [
        ("y = L^3/d^2*L", "m4/s2"), ("L = y^3*d^6/L^2", "m/s2"), ("y = a*b; a = b^2/d; b = c; c = L", "m3/s"),
        ("y*b = L^3; y/b = L*d^2", "m2*s"), ("y = a/a", ""), ("y = 0 + L", "m"), ("L = 0; y = 0 + 0", ""),
        ("y = pi*if(a > L and not b > d, a/b, 0)", "m/s"), ("2^y = 3", ""), ("y = lookup(t.w, d)", "K"),
        ("a = lookup(t.v, y)", "s"), ("a = lookup(g, d, y)", "m"), ("y = integral(x*d, x, 0, L)", "m2*s"),
        ("y = maximum(x, x, 0, L)", "m"), ("y = series(x, x, 0, L, L)", "m"), ("a = series(x, x, y, b)", ""),
        ("y = f(0, d)", "m*s"), ("y = f(d, 0); a = f(L, 0)", "s"), ("L^k = y^k", "m"), ("a = y^k", ""),
        ("2^k*L^k = y^k", "m"), ("y = a*b; b = c^2; c = 1/d; a = L", "m/s2"),
        ("y = maximum(x, x, L, 2*L)", "m"),
        ("a = absolute(y); y = 5 K", "K"), ("y = sin(a); y = a", ""),
    ],
)  # fmt: skip
def test_the_dimension_that_equations_settle(equations, unit):
    assert settled(equations).of("y") == dimension(unit)


def test_what_is_still_open_is_assumed_to_be_a_plain_number():
    solver = settled("y = a*L")
    assert (solver.of("y"), solver.of("a"), solver.of("z")) == (None, None, None)
    assert (solver.assumed("y"), solver.assumed("z")) == (dimension("m"), dimension(""))
    assert solver.declare("a", dimension("s")) and solver.of("y") == dimension("m*s")
    assert solver.declare("y", dimension("m*s")) and not solver.declare("y", dimension("m"))


def test_only_variable_powers_of_dimensioned_bases_are_listed():
    assert list(map(to_text, settled("L^k*2^k*L^2 = y^2*L^k").dimensioned_powers())) == ["L^k"]


@pytest.mark.parametrize(
    ("equations", "words"),
    [
        ("L = d", "The two sides differ in dimension: L is a length.*, but d is a time"),
        ("a = b; a*L = b*d", "The two sides differ"),
        ("y = L + d", "Unlike quantities are added"),
        ("y = if(1 < 2 and L < d, 1, 2)", "Unlike quantities are compared"),
        ("y = 2^L", "A power must be a plain number, but L is a length"),
        ("y = lookup(t.v, L)", "The table t is read with the wrong quantity"),
        ("y = lookup(g, d, d)", "The table g is read with the wrong quantity"),
        ("y = integral(x, x, L, d)", "The limits of this integral differ"),
        ("y = series(x, x, 0, L)", "With no step, a series counts by 1"),
        ("y = f(d, 1)", r"In f\(d, 1\): Unlike quantities(?s:.*)They differ by"),
        ("y = absolute(a); a = L", "absolute needs a pressure or a temperature, but a is a length"),
        ("y = ln(L^k)", "L is a length.*so the dimension of L\\^k changes with its power"),
        ("L^k = d", "changes with its power"),
        ("y = (L^k)^n", "changes with its power"),
        ("y = 2^k; a = L^k", r"write \(L/\(1 \[m\]\)\)\^k"),
    ],
)
def test_what_each_mismatch_is_called(equations, words):
    with pytest.raises(CalcError, match=words):
        settled(equations)


@pytest.mark.parametrize(("length", "shown"), [(68, 70), (69, 67)])
def test_a_long_formula_is_cut_short_in_a_message(length, shown):
    text = f"L*{'a' * length}"
    with pytest.raises(CalcError) as raised:
        settled(f"{text[2:]} = 1; {text} = d")
    assert f": {text[:shown]}{'...' * (shown < 70)} is a length" in str(raised.value)


def test_a_formula_has_a_dimension_unless_a_variable_power_changes_it():
    solver = settled("a = b*L; b = c/d; c = L")
    found = [solver.of_formula(parse_expression(text)) for text in ("a/L", "L^k", "L^k/L^(k - 1)")]
    assert found == [dimension("m/s"), None, dimension("m")]


def test_a_message_names_the_power_that_is_at_fault():
    with pytest.raises(CalcError) as raised:
        settled("L^k = L^k; y = 2^k*d^n*(d^k)^n")
    [problem] = raised.value.problems
    assert problem.cause.startswith("d is a time")
    assert problem.mend == "Raise a ratio of like quantities, or write (d/(1 [s]))^n and (d/(1 [s]))^k."
