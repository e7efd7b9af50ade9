import pytest

METHOD = {
    "m.yaml": """
        title: Force on a seat
        symbols:
          P_set: {unit: bar, gauge_or_absolute: true}
          F: {unit: N}
        steps: [F = gauge(P_set)*100 mm2]
        find: [F]
    """,
    "up.yaml": "title: Up\ninputs: {plain: 10 bar, marked: 10 barg}",
}
BASE = "method: m.yaml\ninputs: {P_set: 5 barg}\n"
# Each takes the unit that the pressure is typed in.
ROUTES = {
    "input": "method: m.yaml\ninputs: {P_set: 10 UNIT}",
    "case": BASE + "cases: {High: {P_set: 10 UNIT}}",
    "sweep": BASE + "sweeps: [{vary: P_set, from: 2 barg, to: 10 UNIT}]",
    "step": "method: m.yaml\ninputs: {P: 8 UNIT}\nsteps: [P_1 = P + 2 bar, P_set = P_1]",
    "with": "steps: [{use: m.yaml, as: a, with: {P_set: 10 UNIT}}]",
    "share": "inputs: {P_set: 10 UNIT}\nsteps: [{use: m.yaml, as: a, share: [P_set]}]",
    "case of a source": "inputs: {P: 5 barg}\nsteps: [{use: m.yaml, as: a, with: {P_set: P}}]\n"
    "cases: {High: {P: 10 UNIT}}",
    "rows": "tables: {t: {columns: [tag, 'P [UNIT]'], rows: [[A, 10]]}}\n"
    "steps: [{each: t, steps: [{use: m.yaml, as: a, with: {P_set: P}}]}]",
    "choice": "method: m.yaml\ntables: {t: {columns: [tag, 'P [UNIT]'], rows: [[A, 10]]}}\n"
    "inputs: {v: {row: A, of: t}}\nsteps: [P_set = v.P]",
    "look-up": "method: m.yaml\ntables: {t: {columns: [n, 'P [UNIT]'], rows: [[1, 10], [2, 20]]}}\n"
    "steps: ['P_set = lookup(t.P, 1)']",
}


@pytest.mark.parametrize("route", ROUTES)
def test_plain_bar_is_refused_and_barg_taken_wherever_the_value_comes_from(calc, refused, route):
    message = refused(ROUTES[route].replace("UNIT", "bar"), METHOD)
    assert "barg for gauge" in message and "bara for absolute" in message
    assert calc(ROUTES[route].replace("UNIT", "barg"), METHOD).status == "pass"


@pytest.mark.parametrize(("plain", "mend"), [("psi", "10 psig"), ("kPa", "10 kPa(g)"), ("MPa", "10 MPa(a)")])
def test_the_mend_is_in_the_unit_that_was_typed(calc, refused, plain, mend):
    assert mend in refused(f"method: m.yaml\ninputs: {{P_set: 10 {plain}}}", METHOD)
    assert calc(f"method: m.yaml\ninputs: {{P_set: {mend}}}", METHOD).values["P_set"].si > 0


def test_a_link_must_say_which_in_the_other_calc(calc, refused):
    spec = "method: m.yaml\ninputs: {P_set: {from: up.yaml, symbol: NAME}}"
    assert "In that calc, give it in barg" in refused(spec.replace("NAME", "plain"), METHOD)
    assert calc(spec.replace("NAME", "marked"), METHOD).values["F"].si == pytest.approx(100)


def test_set_and_a_table_of_cases_are_held_to_it(cli, write):
    write("m.yaml", METHOD["m.yaml"])
    write("a.yaml", f"title: A\n{BASE}")
    write("b.yaml", f"title: B\n{BASE}cases: {{table: rows.csv}}")
    write("rows.csv", "case,P_set [bar]\nHigh,10\n")
    for done in (cli("check", "a.yaml", "--set", "P_set=10 bar"), cli("check", "b.yaml")):
        assert done.status == 2 and "10 barg" in done.err


def test_as_a_result_it_is_never_shown_in_plain_bar(calc):
    value = calc("method: m.yaml\ninputs: {F: 100 N}\nfind: P_set", METHOD).values["P_set"]
    assert (value.si, value.shown.unit.text) == (pytest.approx(1_101_325), "bara")


def test_only_a_pressure_can_have_the_key(refused):
    assert "not a pressure" in refused("symbols: {L: {gauge_or_absolute: true}}\ninputs: {L: 1 m}")
    assert "neither" in refused("symbols: {P: {gauge_or_absolute: true, kind: difference}}")


@pytest.mark.parametrize(
    ("formula", "marked"),
    [
        ("a + plain", "a"), ("a + a - a", "a"), ("a + b - a", ""), ("x*via", "a"), ("d", ""),
        ("absolute(plain)", ""), ("a + 1 bard", "a"), ("a + 2 barg - b", ""),
    ],
)  # fmt: skip
def test_the_one_input_that_says_which_it_is_must_go_on_saying_so(model_of, formula, marked):
    inputs = "a: 2 barg, b: 3 bara, plain: 1 bar, d: 1 bard, x: 2"
    model = model_of(f"method: m.yaml\ninputs: {{{inputs}}}\nsteps: [via = a, P_set = {formula}]", METHOD)
    assert {name for name, each in model.variables.items() if each.gauge_or_absolute} == {"P_set", *marked}


def test_the_first_plain_source_is_named_at_the_step(fault):
    text = "method: m.yaml\ninputs: {a: 2 psi, b: 3 bar, x: 2, L: 1 m}\nsteps: [P_set = x*L/(2 m)*a + b]"
    assert fault(text, METHOD).startswith("3: P_set comes from a, and psi does not say")


@pytest.mark.parametrize(
    ("formula", "source"),
    [
        ("abs(plain)", "plain"), ("max(plain, 1 bar)", "plain"), ("2 psi + plain", "2 [psi]"),
        ("lookup(t.L, 1)/(1 m)*plain", "plain"), ("lookup(t.P, 1) + plain", "the table t"),
        ("plain + s.rise", "plain"), ("plain + s.open", "plain"), ("plain + s.top", ""),
    ],
)  # fmt: skip
def test_what_a_pressure_comes_from(model_of, fault, formula, source):
    symbols = "top: {kind: absolute}, rise: {kind: difference}"
    part = f"title: Part\nsymbols: {{{symbols}}}\nsteps: [top = 2 bara, rise = 1 bar, open = 2 N/(1 m2)]"
    text = (
        "method: m.yaml\ninputs: {plain: 1 bar}\n"
        "tables: {t: {columns: [k, 'L [m]', 'P [bar]'], rows: [[1, 2, 3]]}}\n"
        f"steps: [{{use: part.yaml, as: s}}, 'P_set = {formula}']"
    )
    files = {**METHOD, "part.yaml": part}
    if source:
        assert fault(text, files).startswith(f"4: P_set comes from {source}, and ")
    else:
        assert not model_of(text, files).variables["plain"].gauge_or_absolute


def test_each_such_pressure_is_traced_unless_it_is_given_or_the_methods_own(model_of, fault):
    symbols = "symbols: {a: {gauge_or_absolute: true}, b: {gauge_or_absolute: true}}\n"
    inputs = "inputs: {a: 2 barg, plain: 1 bar}\n"
    assert "b comes from plain" in fault(f"{symbols}{inputs}steps: [a = plain, b = plain]")
    files = {"own.yaml": f"title: Own\n{symbols}steps: [b = plain]"}
    assert model_of(f"method: own.yaml\n{inputs}", files).variables["b"].kind == "absolute"
