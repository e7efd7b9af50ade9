import pytest

from calcreport.model.blocks import defined_names, formula_texts
from calcreport.spec import read_spec

TABLE = "tables: {t: {columns: [n, K], rows: [[p, 1], [q, 2]]}, u: {columns: [n, J], rows: [[p, 1]]}}\n"


@pytest.mark.parametrize(
    ("inputs", "inside", "outside", "results"),
    [
        ("", "v = 2*K, w = v", "", "v w"),
        ("dP: 4", "dP = K*Q^2", "", "Q"),
        ("dP: 4", "dP = K*Q*R", "", "Q"),
        ("dP: 4", "R = 2*K, dP = K*R*Q", "", "R Q"),
        ("dP: 4", "dP = K*Q*R", "y = sum(t.R)", "R"),
        ("dP: 4", "dP = K*Q*R", "y = t.p.R", "R"),
        ("dP: 4", "dP = K*Q*R", "y = sum(u.J)", "Q"),
        ("dP: 4", "dP = K*u.p.J*Q", "", "Q"),
        ("dP: 4, Q: 2", "dP = K*Q^2", "", "dP"),
        ("dP: 4", "dP = K*Q^2", "y = sum(t.dP)", "dP"),
        ("", "2*v = K*R", "R = 3", "v"),
        ("", "v = K*R", "", "v"),
    ],
)
def test_which_names_have_a_value_for_each_row(model_of, inputs, inside, outside, results):
    model = model_of(f"{TABLE}inputs: {{{inputs}}}\nsteps: [{{each: t, steps: [{inside}]}}, {outside}]")
    assert [rows.results for rows in model.tables] == [set(results.split()), set()]


def test_each_table_has_the_results_of_its_own_walks(model_of):
    steps = (
        "{each: t, steps: [v = K]}, {each: u, steps: [w = J]}, {each: t, start: {s: 0}, "
        "steps: [r*s = previous.s]}"
    )
    assert [rows.results for rows in model_of(f"{TABLE}steps: [{steps}]").tables] == [{"v", "s"}, {"w"}]


def test_the_formulas_and_subjects_of_a_file(write):
    text = """
        title: T
        steps:
          - a = 1
          - 2*b = 1
          - {if: c, then: [d = 1], else: [e = 1]}
          - {each: t, start: {s: f}, steps: [g = 1], checks: [h]}
          - {use: m.yaml, repeat: i, with: {x: j}, first: {x: k}, share: [l]}
        checks: [m]
    """
    spec = read_spec(write("calc.yaml", text))
    assert defined_names(spec) == {*"ade"}
    assert "".join(text[0] for text in formula_texts(spec)) == "a2cdefghjklim"
    assert "".join(text[0] for text in formula_texts(spec, in_rows=False)) == "a2cdefjklim"
