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


def test_a_file_of_plain_steps_defines_their_subjects(write):
    assert defined_names(read_spec(write("calc.yaml", "title: T\nsteps: [a = 1, b = a]"))) == {"a", "b"}


@pytest.mark.parametrize("name", ["a.R", "z.R", "t.p.s.R"])
def test_only_the_tables_own_name_speaks_of_a_rows_result(model_of, name):
    model = model_of(f"{TABLE}inputs: {{dP: 4}}\nsteps: [{{each: t, steps: [dP = K*Q*R]}}, y = {name}]")
    assert model.tables[0].results == {"Q"}


@pytest.mark.parametrize("name", ["R", "X", "S"])
def test_what_the_calc_gives_or_no_row_holds_is_no_rows_result(fault, name):
    text = f"{TABLE}inputs: {{R: 4, S: 2}}\nsteps: [{{each: t, steps: [v = K*R]}}, y = S*sum(t.{name})]"
    assert f"no column or result {name}" in fault(text)


def test_the_table_alone_speaks_of_no_result(model_of):
    model = model_of(f"{TABLE}steps: [{{each: t, steps: [v = K/count(t)]}}]")
    assert model.tables[0].results == {"v"}


def test_a_result_is_spoken_of_by_a_long_name_too(model_of):
    table = "tables: {pipes: {columns: [K], rows: [[1]]}}\ninputs: {dP: 4}\n"
    model = model_of(table + "steps: [{each: pipes, steps: [dP = K*Q*flow]}, y = sum(pipes.flow)]")
    assert model.tables[0].results == {"flow"}


def test_a_rows_step_may_define_a_name_that_the_calc_has_too(model_of):
    steps = "{each: t, steps: [Q*R = K, 2*v = K, R = 2*K]}, y = sum(t.R)"
    assert model_of(f"{TABLE}inputs: {{R: 4}}\nsteps: [{steps}]").tables[0].results == {"Q", "R", "v"}
