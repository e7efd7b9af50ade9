"""Which symbols mean a property of the named fluid. No property is looked up here."""

import pytest

from calcreport.model.declarations import gather_declarations
from calcreport.model.fluid_symbols import is_authors_own, property_symbols, state_symbols, undescribed
from tests.small_calcs import in_the_library

INPUTS = "T: 300 K, P1: 2 bara, P2: 3 bara, R: 287 J/(kg*K), x: 2, V: 2 m/s, D: 50 mm, d: 2 kg/m3"


def spec(steps, symbols="", inputs=""):
    return f"fluid: air\ninputs: {{{INPUTS}, {inputs}}}\nsymbols: {{{symbols}}}\nsteps: {steps.split('; ')}"


@pytest.mark.parametrize(
    ("steps", "names"),
    [
        *((f"y = {each}", "k") for each in (
            "x^((k - 1)/k)", "x^(1/(1 - k))", "sqrt(k*P1/d)", "sqrt(P1/(d/k))", "sqrt(k*R*T)",
            "sqrt(T*k*(287 J/kg/K))",
        )),
        *((f"y = {each}", "") for each in (
            "x^(k - 1)", "x^(x*(k - 1))", "x^((k + 1)/k)", "x^((k - 2)/k)", "(k - 1)/k", "sqrt(k*P2/d)",
            "sqrt(k*x*P1/d)",
            "sqrt(k*P1/(d*x))", "sqrt(k*P1/D)", "sqrt(k*P1)", "sqrt(P1/d)*k", "sqrt(x*P1/d)*k",
            "sqrt(1/(k*R*T))",
            "cbrt(k*R*T)", "k*R*T", "sqrt(k*T)", "Z*R", "Z*T", "R*T/Z", "Z + R*T/V^2",
        )),
        ("y = Z*R*T", "Z"), ("y = P1/(Z*R)/T", "Z"), ("Z*R*T = y", "Z"), ("Z = 2; y = Z*R*T", ""),
        ("y = rho*V*D/mu", "rho mu"), ("y = rho*V^2", "rho"), ("y = rho*V^5", ""), ("d = rho", "rho"),
        ("D = rho", ""),
        ("y = rho*V^2; z = rho*V^5", "rho"), ("y = k*rho*V^2", "rho"), ("y = rho*V^5; z = mu*V/D", "mu"),
    ],
)  # fmt: skip
def test_an_undescribed_symbol_is_a_property_where_its_formulas_show_it(model_of, steps, names):
    model = model_of(spec(steps))
    assert property_symbols(model) == undescribed(model, model.variables) == names.split()


@pytest.mark.parametrize(
    ("symbols", "inputs", "names"),
    [
        ("rho: Density of the air", "", ["rho"]),
        ("rho: Density of the steel", "", []),
        ("rho: Density", "rho: 2 kg/m3", []),
        ("rho: Density", "ρ: 2 kg/m3", []),
        ("rho: {description: Density, unit: m}", "", []),
    ],
)
def test_a_description_decides_unless_the_property_is_typed(model_of, symbols, inputs, names):
    model = model_of(spec("y = rho*V^5", symbols, inputs))
    assert (property_symbols(model), undescribed(model, names)) == (names, [])


def test_a_property_gets_the_description_and_unit_that_it_lacks(model_of):
    variables = model_of(spec("y = rho*V*D/mu; z = Z*R*T", "mu: {unit: Pa*s}")).variables
    assert [(variables[name].description, variables[name].unit.text) for name in ("rho", "mu", "Z")] == [
        *(("Density", "kg/m3"), ("Dynamic viscosity", "Pa*s"), ("Compressibility factor of the gas", ""))
    ]


def test_release_1_0_went_by_the_first_spelling_and_the_dimension_alone(model_of):
    model = model_of(spec("y = k*x; d = rho; d = ρ; D = mu", "k: Loss coefficient"), old=True)
    assert property_symbols(model) == ["k", "rho"]
    assert model.variables["rho"].description == ""


def test_without_a_fluid_nothing_is_a_property(model_of):
    model = model_of(spec("y = rho*V^2; d = rho", "rho: Density").replace("fluid: air", ""))
    assert (property_symbols(model), state_symbols(model.spec)) == ([], set())


def test_the_symbols_that_set_the_state(model_of):
    assert state_symbols(model_of(spec("y = x")).spec) == {"T", "P1"}
    named = "fluid: {name: water, temperature: T_in, pressure: P_in}\nsteps: [y = 1]"
    assert state_symbols(model_of(named).spec) == {"T_in", "P_in"}


@pytest.mark.parametrize(
    ("more", "is_own"),
    [("symbols: {rho: Stuff}", False), ("steps: [y = 2*rho]", False),
     ("symbols: {rho: Stuff}\nsteps: [y = 2*rho]", True)],
)  # fmt: skip
def test_a_library_methods_property_stays_one_unless_the_author_uses_it_otherwise(model_of, more, is_own):
    model = model_of(f"fluid: water\nmethod: pipe.friction\n{more}")
    assert is_authors_own(model, gather_declarations(model.scopes)["rho"]) is is_own
    assert ("rho" in property_symbols(model)) is not is_own


def test_only_release_1_0_takes_any_k_for_the_fluids(model_of, release, is_old):
    model = model_of(spec("y = k*x; d = rho"), release=release)
    assert property_symbols(model) == (["k", "rho"] if is_old else ["rho"])
    assert model.variables["rho"].description == ("" if is_old else "Density")


@pytest.mark.parametrize(("title", "names"), [("Lib", []), ("Mine", ["rho"])])
def test_the_formulas_of_an_authors_method_count_and_the_librarys_do_not(model_of, monkeypatch, title, names):
    in_the_library(monkeypatch)
    files = {"m.yaml": f"title: {title}\nsteps: [z = rho*V^2]"}
    assert property_symbols(model_of(spec("y = x") + "\nmethod: m.yaml", files)) == names


def test_a_symbol_that_no_library_method_describes_is_not_taken_from_one(model_of):
    model = model_of(spec("y = rho*x", "rho: Stuff"))
    declared = gather_declarations(model.scopes)
    assert not any(is_authors_own(model, declared[name]) for name in ("rho", "x"))
