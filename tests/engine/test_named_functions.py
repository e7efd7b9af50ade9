"""The author's own functions, and their plots."""

import pytest
import sympy

import calcreport
from calcreport.expression import evaluate, to_text
from calcreport.expression.sympy_form import sympy_equation
from calcreport.record.asides import Curve, FunctionDefinition
from calcreport.record.record import Step

BEAM = """
inputs: {L: 6 m, w: 10 kN/m}
steps:
  - M(x) = w*x*(L - x)/2
"""


def entries(record, kind):
    return [entry for entry in record.working if isinstance(entry, kind)]


def test_the_definition_is_printed_once_and_each_call_is_substituted(calc):
    record = calc(BEAM + "  - M_1 = M(2 m)\n  - M_2 = 2*M(L/2 - 2 m)\n")
    [definition], (first, second) = entries(record, FunctionDefinition), entries(record, Step)
    assert (to_text(definition.call), to_text(definition.call.inner)) == ("M(x)", "w*x*(L - x)/2")
    assert to_text(first.formula) == "M(2 [m])"
    assert to_text(first.substituted) == "10 [kN/m]*2 [m]*(6 [m] - 2 [m])/2"
    assert evaluate(second.substituted, {}) == pytest.approx(50e3) == record.values["M_2"].si
    assert sympy_equation(first.equation).rhs.subs({"w": 1, "L": 6}) == sympy.Integer(4)
    assert 'aria-label="M(x) = w*x*(L - x)/2"' in calcreport.render_html(record)


def test_an_argument_hides_an_outer_name_only_in_its_own_function(calc):
    record = calc(
        "inputs: {x: 100}\nsteps: ['y = f(2)', 'f(x) = g(x + 1) + x', 'g(u) = x*u', 'c(x) = 7', 'z = c(y)']"
    )
    assert (record.values["y"].si, record.values["z"].si) == (302, 7)


def test_a_bare_zero_takes_the_dimension_that_the_function_needs(calc):
    values = calc(BEAM + "  - y = M(0)\n  - z = M(0) + M(1 m)").values
    assert values["y"].dimension == values["z"].dimension and values["z"].si == pytest.approx(25e3)


def test_an_unknown_is_solved_for_through_calls(calc):
    record = calc(
        """
        inputs: {F: 18 N}
        symbols: {x: {above: 0}, Q: {range: [0, 9]}}
        steps:
          - spring(e) = 2 [N/m2]*e^2
          - spring(x) = F
          - pump(q) = 50 - 2*q^2
          - line(q) = 20 + 4*q
          - pump(Q) = line(Q)
        """
    )
    assert [record.values[name].si for name in "xQ"] == pytest.approx([3, 3])


def test_a_second_step_of_that_form_is_an_equation_and_so_is_one_of_a_built_in(calc):
    record = calc("steps: ['f(x) = 2*x + 1', 'f(x) = 7', 'sqrt(y) = x']")
    assert record.values["y"].si == pytest.approx(9)


def test_checks_cases_sweeps_and_sensitivity(calc):
    rest = "  - M_c = M(L/2)\nchecks: [M(L/2) <= 50 kN*m]\ncases: {long: {L: 8 m}}\n"
    record = calc(BEAM + rest + "sweeps: [{vary: L, from: 2 m, to: 4 m, points: 2}]")
    assert (record.checks[0].verdict, record.cases[0].status) == ("met", "fail")
    assert [row["M_c"] for row in record.sweeps[0].rows] == pytest.approx([5e3, 20e3])
    assert record.sensitivity["M_c"] == pytest.approx({"L": 2, "w": 1})


def test_each_use_of_a_method_has_its_own_symbols_in_its_functions(calc):
    method = "title: Spring\nsteps: ['F(x) = k*x', 'P = F(2 m)', {plot: F(x), from: 0 m, to: 2 m}]"
    uses = ", ".join(f"{{use: spring.yaml, as: s{k}, with: {{k: {k} N/m}}}}" for k in (3, 5))
    record = calc(f"steps: [{uses}, 'P = s3.P + s5.P']", {"spring.yaml": method})
    assert record.values["P"].si == 16
    assert [curve.points[-1][1] for curve in entries(record, Curve)] == [6, 10]


def test_a_reading_in_a_function_is_guarded(calc):
    spec = "inputs: {P: 10 barg}\nsteps: ['F(A) = %s*A', 'F_1 = F(1 m2)']"
    [flag] = calc(spec % "P").flags
    assert flag.id == "hidden_factor" and "gauge(P)" in flag.message and "1000" in flag.message
    assert not calc(spec % "gauge(P)").flags


def test_an_argument_in_celsius_is_read_as_an_input_would_be(calc):
    gas = calc("inputs: {P: 1 bara, R: 287 J/(kg K)}\nsteps: ['rho(T) = P/(R*T)', 'y = rho(20 °C)']")
    assert gas.values["y"].si == pytest.approx(1e5 / 287 / 293.15) and not gas.flags
    [flag] = calc("inputs: {alpha: 0.004 1/K}\nsteps: ['f(T) = 1 + alpha*T', 'y = f(20 °C)']").flags
    assert flag.id == "hidden_factor" and "1.080" in flag.message


@pytest.mark.parametrize(
    ("plot", "greatest"),
    [
        ("T - k*x", "80.00 [degC]"),
        ("P - j*x", "6.013 [bara]"),
        ("k*x, unit: °F", "36.00"),
        ("atan(x/L)", "45.00 [deg]"),
    ],
)
def test_a_plot_is_on_the_scale_of_its_inputs(plot, greatest, calc):
    inputs = "inputs: {T: 80 °C, k: 5 K/m, P: 5 barg, j: 0.1 bar/m, L: 4 m}"
    [curve] = entries(calc(f"{inputs}\nsteps: ['z = L', {{plot: {plot}, from: 0, to: L}}]"), Curve)
    assert to_text(curve.extremes[0].value).startswith(greatest)


def test_a_definition_and_a_plot_are_in_the_fingerprint(calc):
    spec = BEAM + "  - y = 2*L\n  - {plot: M(x), from: 0 m, to: L}"
    changed = (spec, spec.replace("/2", "/3"), spec.replace("0 m,", "1 m,"))
    assert len({calc(each).fingerprint for each in changed}) == 3
    assert calc(spec.replace("w*x", "w * x")).fingerprint == calc(spec).fingerprint


def test_a_change_of_definition_is_one_change_in_a_diff(cli, write):
    spec = f"title: Beam{BEAM}  - M_1 = M(1 m)\n"
    changes = cli("diff", write("a.yaml", spec), write("b.yaml", spec.replace("/2", "/4"))).out
    assert "w*x*(L - x)/4" in changes and "M(1 m)" not in changes and "12.50" in changes


def test_a_methods_help_lists_its_functions(cli, write):
    method = "title: Beam\nsymbols: {w: {unit: kN/m}}\nfind: [y]\nsteps: ['V(x) = w*x', 'y = V(2 m)']"
    assert "V(x) = w*x" in cli("methods", write("beam.yaml", method)).out


DOUBLING = "".join(f"  - f{n + 1}(x) = f{n}(x) + f{n}(2*x)\n" for n in range(40))


@pytest.mark.parametrize(
    ("steps", "said"),
    [
        ("  - y = M(2 kg)", "In M(2 [kg]): Unlike quantities"),
        ("  - f(x) = x + L + x*L\n  - y = f(0)", "In f(0): Unlike quantities"),
        ("  - y = M(1 m, 2 m)", "M takes 1 in its brackets, not 2"),
        ("  - f(x) = f(x - 1)", "f calls itself."),
        ("  - f(x) = g(x)\n  - g(x) = f(x)", "f calls itself, through g."),
        ("  - f(x, x) = x", "one name"),
        ("  - f(x) = x +", "The formula ends"),
        ("  - w(L) = 5 kN", "To multiply, write w*(...)"),
        ("  - {equation: f(x) = x, unit: mm}", "on the step that calls it"),
        ("  - f0(x) = x\n" + DOUBLING, "too long"),
        ("  - {plot: M(x), from: 0 m, to: 2 kg}", "differ in dimension"),
        ("  - {plot: M(x), from: L, to: 6 m}", "starts where it ends"),
        ("  - {plot: M(x), from: 0 m, to: Ll}", "no symbol Ll"),
        ("  - {plot: M(x), from: 0 m, to: L, unit: kg}", "kg"),
        ("  - {plot: u*v, from: 0 m, to: L}", "Add `vary:` with u or v"),
        ("  - {plot: sqrt(x), from: -2, to: -1}", "square root of a negative"),
    ],
)
def test_a_fault_is_located(steps, said, refused):
    message = refused(BEAM + steps + "\n  - z = w*L")
    assert said in message and message.split(":")[1].isdigit()


def test_a_plot_marks_its_extremes_in_the_authors_units(calc):
    record = calc(BEAM + "  - {plot: M(x), from: 1 m, to: L}\n  - z = 2*L")
    [curve] = entries(record, Curve)
    found = [(each.word, each.place.si, each.value.si) for each in curve.extremes]
    assert found == [("Greatest", 3, 45e3), ("Least", 6, 0)]
    assert (curve.x.unit.pretty, curve.y.unit.pretty) == ("m", "kN·m")
    assert not record.flags and "Greatest: 45.00" in calcreport.render_html(record)


def test_a_plot_has_gaps_where_there_is_no_value_and_at_a_pole(calc):
    record = calc("steps: ['z = 1', {plot: sqrt(x^2 - 1)/(x - 3.01), from: -2, to: 5}]")
    [curve] = entries(record, Curve)
    gaps = [x for x, y in curve.points if y is None]
    assert gaps[0] == pytest.approx(-1) and gaps[-2] == pytest.approx(1) and abs(gaps[-1] - 3.01) < 0.04
    assert not curve.extremes
