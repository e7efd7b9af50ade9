"""Solving a spec as it stands, and with its inputs changed."""

from dataclasses import replace

import pytest

from calcreport.engine.numerics import root_cache
from calcreport.engine.solving import stages
from calcreport.engine.solving.solver import Solver
from calcreport.engine.solving.spec_solver import SpecSolver, Variation
from calcreport.errors import CalcError
from tests.small_calcs import model_of, outcome_of, problem_of, spec_of

REPEAT = "steps: [{use: m.yaml, as: s, repeat: %s, with: {x: i}}]"
DOUBLING = "steps: [y = 2*x]"


def changed(inputs, **more):
    return Variation(model_of(f"inputs: {{{inputs}}}\nsteps: [z = 1]").givens, **more)


@pytest.mark.parametrize(("count", "passes"), [(1, 1), (3 - 5e-10, 3), (3 + 5e-10, 3), (100, 100)])
def test_a_repeat_makes_from_1_to_100_passes(count, passes):
    values = outcome_of(f"inputs: {{n: {count}}}\n" + REPEAT % "n", m=DOUBLING).values
    assert [x for name, x in values.items() if name.endswith(".y")] == list(range(2, 2 * passes + 1, 2))


@pytest.mark.parametrize("count", [0, -1, 101, 2.5, 3 + 2e-9, 3 - 2e-9])
def test_any_other_count_is_refused(count):
    problem = problem_of(f"inputs: {{n: {count}}}\n" + REPEAT % "n", m=DOUBLING)
    assert (problem.cause, problem.where.line) == (f"s is to be repeated n = {count:.6g} times.", 2)


def test_a_methods_count_is_blamed_on_the_spec_and_one_with_no_value_says_why():
    problem = problem_of("inputs: {n: 0}\nmethod: outer.yaml", outer=REPEAT % "n", m=DOUBLING)
    assert problem.where.file.endswith("calc.yaml")
    assert "s cannot be counted" in problem_of("inputs: {n: 0}\n" + REPEAT % "1/n", m=DOUBLING).cause


def test_a_variation_changes_adds_and_releases_inputs():
    solver = SpecSolver(spec_of("inputs: {a: 2, b: 3}\nsymbols: {a: {above: 0}}\nsteps: [y = a*b]"))
    base, other = solver.solve(Variation()), solver.solve(changed("a: 5"))
    assert (base.values["y"], other.values["y"], other.program) == (6, 15, base.program)
    assert solver.solve(changed("y: 12", released=frozenset("b"))).values == {"a": 2, "b": 6, "y": 12}
    with pytest.raises(CalcError, match="above 0"):
        solver.solve(changed("a: -1"))


def test_only_what_is_wanted_need_have_a_value():
    solver = SpecSolver(spec_of("inputs: {a: 2}\nsteps: [y = ln(-a), z = a]"))
    assert solver.solve(Variation(wanted=("z", "nothing"))).values == {"a": 2, "z": 2}
    assert solver.solve(Variation(wanted=())).values == {"a": 2, "z": 2}
    with pytest.raises(CalcError, match="logarithm"):
        solver.solve(Variation(wanted=("y",)))


@pytest.mark.parametrize(
    ("more", "declared", "is_refused"),
    [
        ("", "", False),
        ("", "y: {essential: true}", True),
        ("", "unused: {essential: true}", False),
        ("find: y", "", True),
        ("checks: [y > 0]", "", True),
        ("steps: [w = y]", "", True),
    ],
)
def test_a_methods_result_must_have_a_value_only_where_it_is_asked_for(more, declared, is_refused):
    text, method = f"inputs: {{a: 2}}\nmethod: m.yaml\n{more}", f"symbols: {{{declared}}}\nsteps: [y = a*b]"
    if is_refused:
        assert "too few inputs" in problem_of(text, m=method).cause
    else:
        assert outcome_of(text, m=method).values == {"a": 2}


def test_why_a_symbol_has_no_value():
    method = "steps: [x = ln(-a), y = a*b*c, {if: a < 0, then: [z = a]}]"
    why = outcome_of("inputs: {a: 2}\nmethod: m.yaml", m=method).why_missing
    assert "logarithm" in why(["a", "x"])
    assert why(["x", "y"]) == "needs b, c"
    assert why(["y", "z"]) == "is worked only in a branch that is not taken"


@pytest.mark.parametrize(
    ("old", "steps", "allowed"),
    [(True, "x^3 + x = a", True), (False, "x^3 + x = a", False), (True, "x^2 = a, y = ln(x)", False)],
)
def test_a_coarse_scan_is_only_for_a_calc_of_1_0_with_one_root(old, steps, allowed):
    assert outcome_of(f"inputs: {{a: 2}}\nsteps: [{steps}]", old).allows_coarse_scan is allowed


def test_a_variation_is_searched_thoroughly_unless_it_says_otherwise():
    text = "inputs: {a: 52}\nsymbols: {x: {range: [0, 100]}}\nsteps: [x^3 - 12*x^2 + 45*x = a]"
    assert "several roots" in problem_of(text, True).cause
    assert "x" in SpecSolver(spec_of(text, True)).solve(Variation(coarse=True)).values


def test_at_most_three_other_roots_are_noted_and_one_doubt_is_a_warning():
    steps = "x*(x - 1)*(x - 2)*(x - 3)*(x - a) = 0, y = ln(x - 3.5)"
    assert [each.level for each in outcome_of(f"inputs: {{a: 4}}\nsteps: [{steps}]").root_notes] == [
        "note"
    ] * 3
    text = "inputs: {a: 0}\nsymbols: {x: {range: [-9, 9]}}\nsteps: [x*y = a, x^3 + x + y^2 + y = 2]"
    assert [each.level for each in outcome_of(text).cautions] == ["warn"]


def test_a_study_writes_its_roots_once_at_its_end(monkeypatch):
    written = []
    monkeypatch.setattr(root_cache, "remember", lambda *what: written.append(what))
    solver = SpecSolver(spec_of("inputs: {a: 2}\nsteps: [x^3 + 17*x = a]"))
    solver.solve(Variation())
    with solver.study():
        for value in (3, 4):
            solver.solve(changed(f"a: {value}"))
        assert len(written) == 1
    assert len(written) == 2
    solver.solve(changed("a: 5"))
    assert len(written) == 3


@pytest.mark.parametrize(("limit", "is_refused"), [(11, True), (12, False)])
def test_the_effort_of_a_chain_of_blocks_is_their_number_times_that_of_the_equations(
    monkeypatch, limit, is_refused
):
    monkeypatch.setattr(stages, "MAX_EFFORT", limit)
    blocks = "{if: a > 0, then: [b = 1], else: [b = 2]}, {if: b > 0, then: [c = 1], else: [c = 2]}"
    text = f"inputs: {{a: 1}}\nsteps: [u = a, v = a, {blocks}]"
    assert ("Too many" in problem_of(text).cause) if is_refused else (outcome_of(text).values["c"] == 1)


def test_the_steps_for_a_liquid_come_and_go_with_the_fluids_phase():
    symbols = "symbols: {P1: {unit: bara}, Pv: {description: Vapour pressure, unit: bara}}\n"
    method = symbols + "steps: [{equation: y = P1 - Pv, if_given: Pv}, {equation: y = P1, unless_given: Pv}]"
    solver = SpecSolver(spec_of("fluid: water\nmethod: m.yaml\ninputs: {T: 400 K, P1: 3 bara}", m=method))
    found = [solver.solve(changed(f"P1: {bar} bara")).values["y"] for bar in (3, 0.5, 0.25, 4, 5)]
    assert found == [2e5, 0.5e5, 0.25e5, 3e5, 4e5]


def test_a_repeat_that_is_kept_as_built_loses_its_rules():
    solver = SpecSolver(spec_of("inputs: {a: 1}\n" + REPEAT.replace("[", "[n = a + 1, ") % "n", m=DOUBLING))
    given = changed("a: 5").changes["a"]
    built = Variation({"a": given, "s1.x": given}, counts={"s": 2}, unruled=frozenset({"s1.x", "s1.y"}))
    values = solver.solve(built).values
    assert (values["n"], values["s1.y"], values["s2.y"], "s3.y" in values) == (6, 10, 4, False)
    kept = replace(built, changes={**built.changes, "n": given}, unruled=built.unruled | {"n"})
    assert solver.solve(kept).values["n"] == 5


def test_a_count_may_wait_for_an_earlier_repeat():
    uses = (
        "{use: m.yaml, as: s, repeat: n, with: {x: i}}, {use: m.yaml, as: t, repeat: s1.y + 1, with: {x: i}}"
    )
    values = outcome_of(f"inputs: {{n: 1}}\nsteps: [{uses}, z = t3.y]", m=DOUBLING).values
    assert values["z"] == 6
    assert sorted(name for name in values if name.endswith(".y")) == ["s1.y", "t1.y", "t2.y", "t3.y"]


def test_a_changed_input_needs_no_new_program_but_an_added_one_does():
    solver = SpecSolver(spec_of("inputs: {a: 2, b: 3}\nmethod: m.yaml", m="steps: [y = a*b, z = y*c]"))
    base, first, second, added = (solver.solve(changed(each)) for each in ("a: 2", "a: 4", "b: 4", "c: 5"))
    assert base.program is first.program is second.program is not added.program
    assert ("z" in base.values, added.values["z"]) == (False, 30)


PIPES = (
    "tables: {pipes: {columns: [name, 'd [m]'], rows: [[small, 1], [large, %s]]}}\nsteps: [y = a*pipe.d]\n"
)


@pytest.mark.parametrize(("cell", "is_shared"), [("3", True), ("'a*(1.5 m)'", False)])
def test_another_row_gives_its_own_cells_and_a_new_program_only_where_they_may_be_formulas(cell, is_shared):
    solver = SpecSolver(spec_of(PIPES % cell + "inputs: {a: 2, pipe: {row: small, of: pipes}}"))
    base, other = solver.solve(Variation()), solver.solve(Variation(rows={"pipe": 1}))
    assert (list(solver.choices), base.values["y"], other.values["y"]) == (["pipe"], 2, 6)
    assert (base.program is other.program) is is_shared


def test_an_input_that_stands_in_for_a_cell_of_another_row_is_a_warning():
    solver = SpecSolver(spec_of(PIPES % 3 + "inputs: {a: 2, pipe: {row: small, of: pipes}, pipe.d: 2 m}"))
    assert [each.id for each in solver.solve(Variation(rows={"pipe": 1})).cautions] == ["cell_replaced"]


@pytest.mark.parametrize(("fluid", "pressure"), [("water", 3), ("air", 3), ("air", 200)])
def test_a_calc_is_solved_again_only_for_a_liquid_whose_vapour_pressure_a_step_waits_for(
    monkeypatch, fluid, pressure
):
    solves, solve = [], Solver.solve
    monkeypatch.setattr(Solver, "solve", lambda self: solves.append(self) or solve(self))
    symbols = "symbols: {P1: {unit: bara}, Pv: {description: Vapour pressure, unit: bara}}\n"
    for step in ("y = P1", "y = P1, {equation: z = P1 - Pv, if_given: Pv}"):
        text = f"fluid: {fluid}\nmethod: m.yaml\ninputs: {{T: 400 K, P1: {pressure} bara}}"
        outcome_of(text, m=f"{symbols}steps: [{step}]")
    assert len(solves) == 2 + (fluid == "water")
