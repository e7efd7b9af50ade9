"""Rows chosen from a table, texts, and yes or no."""

import json

import openpyxl
import pytest

from calcreport.model.choices import word_inputs
from calcreport.render.json_record import render_json
from calcreport.spec import read_spec

GRADES = """
tables:
  grades:
    columns: [grade, "f [MPa]", weldable, family]
    rows: [[8.8, 800, yes, carbon], [10.9, 1000, no, alloy], [6061-O, 0.125 GPa, yes, light]]
"""
STEPS = "steps: [\"F = steel.f*A*if(steel.weldable, 1, 0.5)*if(steel.family == 'alloy', 3, 1)\"]\n"
SPEC = f"{GRADES}{STEPS}inputs: {{A: 2 mm2, steel: {{row: 8.8, of: grades}}}}\n"


def test_a_case_and_a_setting_take_another_row(calc):
    record = calc(
        f"{SPEC}cases: {{strong: {{steel: 10.9}}, soft: {{steel: 6061-o}}, odd: {{steel.f: 1 MPa}}}}"
    )
    assert [each.values["F"].si for each in (record, *record.cases)] == pytest.approx([1600, 3000, 250, 2])
    assert calc(SPEC, inputs={"steel": "10.9"}).values["F"].si == pytest.approx(3000)
    stored = json.loads(render_json(record))
    assert (stored["choices"], stored["cases"]["soft"]["choices"]) == ({"steel": "8.8"}, {"steel": "6061-O"})
    assert "steel" not in stored["values"] and record.flags == ()


def test_a_table_of_cases_names_rows_and_says_yes_or_no(calc):
    spec = SPEC.replace("A: 2 mm2", "A: 2 mm2, wet: no").replace("steel.f*A", "if(wet, 0.1, 1)*steel.f*A")
    record = calc(f"{spec}cases: c.csv", {"c.csv": "case,steel,wet\none,6061-O,yes\ntwo,10.9,No\n"})
    assert [each.values["F"].si for each in record.cases] == pytest.approx([25, 3000])


def test_a_cell_can_be_given_or_solved_for(calc):
    given = calc(SPEC.replace("A: 2 mm2", "A: 2 mm2, steel.f: {value: 500 MPa, uncertainty: 10 %}"))
    assert (given.values["F"].si, given.values["F"].uncertainty) == pytest.approx((1000, 100))
    [case] = calc(f"{SPEC}cases: {{need: {{F: 3 kN, solve: steel.f}}}}").cases
    assert case.values["steel.f"].si == pytest.approx(1.5e9)


def test_rows_whose_cells_are_formulas(calc):
    record = calc("""
        tables: {ends: {columns: [name, "L_e [m]"], rows: [[pinned, L], [fixed, 0.5*L], [stub, 0.1]]}}
        inputs: {L: 4 m, end: {row: stub, of: ends}}
        steps: [y = 2*end.L_e]
        cases: {a: {end: fixed}, b: {end: pinned, L: 3 m}}
    """)
    assert [each.values["y"].si for each in (record, *record.cases)] == pytest.approx([0.2, 4, 6])


def test_a_catalogue_in_a_workbook_serves_choices_and_look_ups(calc, tmp_path):
    book = openpyxl.Workbook()
    for row in (["Pipes"], ["Size", "D", "Note"], ["", "mm", ""], ["DN50", 52.5, "x"], ["DN80", 77.9, ""]):
        book.active.append(row)
    book.save(tmp_path / "pipes.xlsx")
    record = calc("""
        tables: {pipes: {file: pipes.xlsx}}
        inputs: {pipe: {row: dn50, of: pipes}}
        steps: ["D = lookup_up(pipes.D, 1.1*pipe.D)"]
    """)
    assert record.values["D"].si == pytest.approx(0.0779)


def test_a_method_takes_a_choice_and_a_yes_or_no(calc):
    files = {"m.yaml": "defaults: {wet: no}\nsteps: ['F = if(wet, 0.5, 1)*metal.f*(1 mm2)']"}
    inputs = f"{GRADES}inputs: {{metal: {{row: 10.9, of: grades}}%s}}\n"
    assert calc(inputs % "" + "method: m.yaml\nfind: [F]", files).values["F"].si == pytest.approx(1000)
    used = (inputs % ", rain: yes").replace(
        "metal", "steel"
    ) + "steps: [{use: m.yaml, with: {metal: steel, wet: rain}}]"
    assert calc(used, files).values["m.F"].si == pytest.approx(500)


def test_a_text_that_nearly_matches_is_questioned(calc):
    spec = """inputs: {site: %s}\nsteps: ['k = if(site == "coastal", 2, 1)']"""
    found = [calc(spec % site) for site in ("Coastal", "costal", "inland")]
    assert [each.values["k"].si for each in found] == [2, 1, 1]
    assert [each.status for each in found] == ["pass", "warn", "pass"]


def test_an_authors_own_yes_is_still_a_symbol(calc):
    assert calc("inputs: {yes: 3, x: 3}\nsteps: ['k = if(x == yes, 2, 1)']").values["k"].si == 2
    assert calc("inputs: {x: no}\nsteps: ['k = if(x == no, 2, 1)']").values["k"].si == 2


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("row: 8.8", "row: 8.9", "Its rows are 8.8, 10.9 and 6061-O"),
        ("of: grades", "of: grade", "Did you mean grades?"),
        ("{row: 8.8, of: grades}", "6061-O", "Write `steel: {row: 6061-O, of: grades}`"),
        ("row: 8.8, ", "", "do not go together"),
        ("steel.f*", "steel.F*", "Did you mean f?"),
        ("steel.f*", "steel*", "a number is needed"),
        ("steel.family == 'alloy'", "steel == '12.9'", "no row 12.9"),
        ("steel.family == 'alloy'", "steel == 10.9", "in double quotes"),
        ("steel.family == 'alloy'", "steel > '8.8'", "no order"),
        ("if(steel.weldable", "if(A", "not yes or no"),
        ("800, yes", "800, maybe", "not yes or no"),
        ("800, yes", "8 mm, yes", "8 mm"),
        ("[10.9,", "[8.8,", "2 rows named 8.8"),
    ],
)
def test_mistakes_are_named(refused, old, new, said):
    assert said in refused(SPEC.replace(old, new))


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ("steel: {row: 8.8, of: grade}", "no table named grade. Did you mean grades?"),
        ("grades: {row: 8.8, of: grades}", "grades is also the name of a table"),
        ("steel: {select: grades, least: mass}", "has no column mass"),
        ("steel: 6061-o", "steel names a row, but not its table. Write `steel: {row: 6061-o, of: grades}`."),
    ],
)
def test_a_choice_that_cannot_be_made(fault, inputs, words):
    assert words in fault(f"{GRADES}steps: [y = steel.f]\ninputs: {{{inputs}}}")


def test_which_row_a_choice_starts_with(model_of):
    def row(entry, **changes):
        return (
            model_of(f"{GRADES}steps: [y = c.f]\ninputs: {{c: {entry}}}", **changes)
            .spec_scope.choices["c"]
            .row
        )

    assert row("{select: grades, least: f}") == 0
    assert row("{row: 10.9, of: grades}") == 1
    assert row("{row: 10.9, of: grades}", rows={"c": 2}) == 2


def test_a_choice_in_the_design_basis_counts_only_where_its_table_is(model_of):
    project = {"calcreport.yaml": "inputs: {c: {row: 10.9, of: grades}}"}
    assert model_of(f"{GRADES}steps: [y = c.f]", project).givens["c.f"].quantity.si == 1e9
    assert model_of("steps: [y = 1]", project).givens == {}


def test_a_methods_own_table_is_kept_apart_from_the_specs_of_that_name(model_of):
    table = "tables: {t: {columns: [n, a], rows: [[p, %s]]}}\n"
    files = {"m.yaml": f"title: M\n{table % 1}steps: [y = t.p.a]\nfind: [y]"}
    givens = model_of(f"method: m.yaml\n{table % 2}steps: [z = t.p.a, {{use: m.yaml, as: s}}]", files).givens
    assert {name: each.typed for name, each in givens.items()} == {
        "method.t.p.a": "1",
        "t.p.a": "2",
        "s.t.p.a": "1",
    }
    assert list(model_of("method: m.yaml", files).givens) == ["t.p.a"]


def test_which_inputs_look_like_texts(write):
    inputs = "a: round, b: M20, c: 2 m, d: USD 5, e: US$5, f: {row: 1, of: t}, g: sea water, h: 8.8"
    assert word_inputs(read_spec(write("s.yaml", f"title: T\ninputs: {{{inputs}}}"))) == {*"abfg"}


def test_only_release_1_0_has_no_tables_of_rows(model_of, release, is_old):
    model = model_of("tables: {t: {columns: [k, v], rows: [[1, 2]]}}\nsteps: [y = 1]", release=release)
    assert len(model.tables) == (not is_old)


def test_each_of_a_methods_tables_is_opened(model_of):
    tables = (
        "own: {columns: [a], rows: [[1]]}, grid: {unit: m, columns: [k, 1], rows: [[1, 2]]}, "
        "spare: {columns: [n, J]}, t: {columns: [n, a]}"
    )
    steps = "y = sum(own.a)*sum(t.a), {equation: z = sum(spare.J), if_given: spare}"
    files = {"m.yaml": f"title: M\ntables: {{{tables}}}\nsteps: [{steps}]"}
    model = model_of("method: m.yaml\ntables: {t: {columns: [n, a], rows: [[p, 2]]}}", files)
    assert model.equations[0].symbols == ("y", "own.row1.a", "t.p.a")


@pytest.mark.parametrize(
    ("name", "use", "cell"),
    [
        ("t", "", "t.p.a"),
        ("t", "as: s", "s.t.p.a"),
        ("b", "with: {t: b}", "t.p.a"),
        ("z", "with: {t: z}", "t.p.a"),
    ],
)
def test_a_filled_table_goes_by_the_methods_name_for_it(model_of, name, use, cell):
    files = {
        "m.yaml": "title: M\ntables: {t: {columns: [n, a]}}\nsteps: [y = sum(t.a)]",
        "outer.yaml": f"title: O\nsteps: [{{use: m.yaml, {use}}}]",
    }
    model = model_of(f"method: outer.yaml\ntables: {{{name}: {{columns: [n, a], rows: [[p, 2]]}}}}", files)
    assert list(model.givens) == [cell]


@pytest.mark.parametrize(("text", "step"), [("bronze", "y = steel.f"), ("6061-O", "y = 1")])
def test_a_text_that_is_no_row_or_has_no_column_asked_of_it_is_not_called_one(fault, text, step):
    assert "names a row" not in fault(f"{GRADES}inputs: {{steel: {text}}}\nsteps: [{step}]")


def test_a_fault_in_reading_the_spec_hides_none_in_its_steps(faults):
    assert [each[0] for each in faults("colour: red\nsteps: [y = 2*(]")] == ["1", "2"]


@pytest.mark.parametrize("outer", [False, True])
@pytest.mark.parametrize("own", [False, True])
def test_methods_that_share_their_names_each_read_their_own_table(calc, own, outer):
    table = "tables: {t: {columns: [n, a], rows: [[p, %s]]}}\n"
    files = {
        "m.yaml": f"{table % 2}steps: [y = sum(t.a)]",
        "o.yaml": (table % 30) * outer + f"steps: [use: m.yaml, use: m.yaml, z = {'t.p.a' if outer else 30}]",
    }
    text = (table % 400) * own + f"method: o.yaml\nsteps: [w = {'t.p.a' if own else 400}]\nfind: [y, z, w]"
    assert [calc(text, files).values[name].si for name in "yzw"] == [2, 30, 400]


@pytest.mark.parametrize("name", ["", "as: s"])
def test_a_table_to_be_filled_is_the_specs_however_deep_its_method(model_of, name):
    files = {
        "m.yaml": "title: M\ntables: {t: {columns: [n, a]}}\nsteps: [y = sum(t.a)]",
        "o.yaml": "title: O\ntables: {t: {columns: [n, a], rows: [[p, 9]]}}\n"
        f"steps: [{{use: m.yaml, {name}}}]",
    }
    model = model_of("method: o.yaml\ntables: {t: {columns: [n, a], rows: [[p, k]]}}\ninputs: {k: 2}", files)
    assert model.equations[0].symbols[1:] == ("k",)
