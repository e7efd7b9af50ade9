"""What the server tells the editor's forms."""

import pytest

from calcreport.errors import CalcError
from calcreport.server.editor import forms
from calcreport.server.editor.folder import CalcFolder
from calcreport.server.editor.typesetting import typeset_formulas


@pytest.fixture
def ask(tmp_path):
    def ask(answer, text="title: Any", **asked):
        return answer(CalcFolder(tmp_path), {"spec": "calc.yaml", "text": text, **asked})

    return ask


def fields_of(form):
    return {field["name"]: field for field in form["fields"]}


def test_a_methods_form_follows_its_options(ask):
    liquid, gas = (
        fields_of(ask(forms.method_form, method="iso5167.orifice", options={"Phase": phase}))
        for phase in ("liquid", "GAS")
    )
    assert gas["k"]["needed"]
    assert "k" not in liquid
    assert "barg" in dict(gas["P1"]["units"])
    assert "barg" not in dict(gas["dP"]["units"])


def test_a_choice_that_the_method_lacks_still_gives_a_form(ask):
    form = ask(forms.method_form, method="iso5167.orifice", options={"taps": "nonsense"})
    taps = next(option for option in form["options"] if option["name"] == "taps")
    assert {"corner", "flange"} <= dict(taps["choices"]).keys()


def test_an_optional_input_that_names_a_row_is_a_list(ask):
    choices = fields_of(ask(forms.method_form, method="relief.steam"))["orifice"]["choices"]
    assert "".join(choices) == "DEFGHJKLMNPQRT"


def test_a_form_is_in_the_units_of_the_spec(ask):
    form = ask(forms.method_form, "title: Any\nunits: us", method="pipe.friction")
    assert fields_of(form)["L"]["unit"] == "ft"


def test_a_method_of_the_users_own_has_a_form_with_its_choices(ask, tmp_path):
    (tmp_path / "own.yaml").write_text("""
tables:
  grades: {columns: [grade, "f [MPa]"], rows: [[S275, 275], [S355, 355]]}
symbols: {A: {description: Area, unit: mm2}}
steps:
  - F = if(wet, 0.8, 1)*A*lookup_named(grades.f, grade)
examples:
  - title: A bar
    evidence: computed
    source: Arithmetic
    inputs: {A: 100 mm2, grade: S275, wet: no}
    expect: {F: 27.5 kN}
""")
    fields = fields_of(ask(forms.method_form, method="own.yaml"))
    assert fields["A"]["description"] == "Area"
    assert fields["grade"]["choices"] == ["S275", "S355"]
    assert fields["wet"]["choices"] == ["yes", "no"]


def test_a_method_outside_the_project_is_not_read(ask):
    with pytest.raises(CalcError, match="outside"):
        ask(forms.method_form, method="../other.yaml")


def test_a_table_in_a_file_gives_its_names(ask, tmp_path):
    (tmp_path / "bolts.csv").write_text("size,Stress area [mm2]\nM16,157\nM20,245\n")
    outline = ask(forms.table_outline, "title: Any\ntables: {bolts: {file: bolts.csv}}", table="bolts")
    assert outline == {"columns": ["size", "Stress_area"], "rows": ["M16", "M20"]}


def test_the_design_basis_is_listed(ask, tmp_path):
    (tmp_path / "calcreport.yaml").write_text("inputs: {T: {value: 20 °C, description: Ambient}}", "utf-8")
    assert ask(forms.basis) == [{"name": "T", "description": "Ambient", "value": "20 °C"}]


@pytest.mark.parametrize(
    ("formula", "symbols"),
    [
        ("A = pi*D^2/4", {"A", "D"}),
        ("h = V^2/(2*9.81 m/s2)", {"h", "V"}),
        ("1 m/s <= V <= V_max", {"V", "V_max"}),
        ("N(y) = w*y", {"w"}),
        ("M_max = M(L/2)", {"M_max", "L", "w"}),
        ("S = interpolate(steel.S, T)", {"S", "T"}),
        ("W = integral(w*x, x, 0, L)", {"W", "w", "L"}),
    ],
)
def test_a_formula_is_typeset_with_the_symbols_that_it_needs(ask, formula, symbols):
    text = f"""
title: Any
tables: {{steel: {{columns: ["T [K]", "S [MPa]"], rows: [[300, 140], [400, 130]]}}}}
steps:
  - M(x) = w*x^2
  - {formula}
"""
    (answer,) = ask(typeset_formulas, text, formulas=[formula])
    assert "<svg" in answer["maths"]
    assert set(answer["symbols"]) == symbols


def test_half_a_formula_is_no_error_and_text_stays_text(ask):
    half, deep, quoted = ask(
        typeset_formulas, "title: [", formulas=["A = sqrt(", "(" * 5000, 'a = "<img src=x>"']
    )
    assert half == deep == {"maths": None, "symbols": ()}
    assert "<img" not in quoted["maths"]


def test_formulas_must_be_texts(ask):
    with pytest.raises(CalcError, match="formulas"):
        ask(typeset_formulas, formulas=[1])
