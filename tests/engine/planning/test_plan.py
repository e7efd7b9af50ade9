import random

import pytest

from calcreport import CalcError
from calcreport.engine.planning import plan as planning
from calcreport.engine.planning.plan import Agreement, Assignment, Loop, make_plan, match_unknowns
from calcreport.expression import evaluate, relation_text
from calcreport.model.assembly import assemble
from calcreport.releases import Release
from calcreport.spec import read_spec
from tests import small_calcs
from tests.small_calcs import in_the_library, model_of, planned, spec_of


@pytest.fixture
def plan(write):
    def plan(steps, given="a", symbols="{}"):
        inputs = dict.fromkeys(given.split(), 1)
        spec = read_spec(
            write("calc.yaml", f"title: T\ninputs: {inputs}\nsymbols: {symbols}\nsteps: {steps}")
        )
        model = assemble(spec, frozenset(), frozenset(), {})
        return make_plan(model, model.givens.keys())

    return plan


@pytest.mark.parametrize("seed", range(10))
def test_each_block_uses_only_what_is_known_by_then(plan, seed):
    chance = random.Random(seed)
    steps = [f"x{n} + exp(x{n}) = " if n % 3 == 0 else f"x{n} = " for n in range(12)]
    steps = [step + "*".join(["a", *(f"x{chance.randrange(12)}" for _ in range(seed % 3))]) for step in steps]
    made, known = plan(chance.sample(steps, 12)), {"a"}
    for block in made.blocks:
        assert known.issuperset(block.uses)
        assert len(block.names) == len(block.equations)
        known.update(block.names)
    assert known == made.determined == {"a", *(f"x{n}" for n in range(12))}
    assert made.unsolved == ()


def test_an_equation_is_worked_as_written_where_there_is_a_choice(plan):
    first, second = plan(["b = 2*x", "x = 3*a"], given="a b").blocks
    assert (type(first), first.name, first.isolated.rearranged) == (Assignment, "x", False)
    assert (type(second), second.equation.subject) == (Agreement, "b")


def test_what_lacks_an_input_is_left_and_the_rest_is_planned(plan):
    made = plan(["x = 2*a", "y = x*b", "z = y + 1"])
    assert made.determined == {"a", "x"}
    assert [equation.subject for equation in made.unsolved] == ["y", "z"]


def test_dependencies_run_both_ways(plan):
    made = plan(["x = 2*a", "y = x*b", "z = 3*b"], given="a b")
    assert made.dependencies_of(["y"]) == ["y", "x", "b", "a"]
    assert made.used_by == {"a": ["x"], "x": ["y"], "b": ["y", "z"]}


def test_an_even_power_is_rearranged_only_for_a_symbol_that_is_never_negative(plan):
    assert type(plan(["x^2 = a"]).blocks[0]) is Loop
    assert type(plan(["x^2 = a"], symbols="{x: {above: 0}}").blocks[0]) is Assignment


def test_a_loop_holds_only_the_equations_that_depend_on_each_other(plan):
    blocks = plan(["w = 2*y", "x = exp(-y)*b", "y = x^3", "b = a + 1"]).blocks
    assert [set(block.names) for block in blocks] == [{"b"}, {"x", "y"}, {"w"}]
    assert blocks[1].uses == ("b",)


def test_the_guess_is_the_symbol_from_which_most_follows(plan):
    (loop,) = plan(["p = r + exp(r)", "q = r^3 + r", "p*q + p + q = a"]).blocks
    assert (loop.guesses, [step.name for step in loop.sequence]) == (("r",), ["p", "q"])
    assert [relation_text(each.relation) for each in loop.closing] == ["p*q + p + q = a"]


@pytest.mark.parametrize("bounded", ["x", "y"])
def test_then_the_one_with_a_closed_range(plan, bounded):
    (loop,) = plan(["x = exp(-y)", "y = a*ln(x)"], symbols=f"{{{bounded}: {{range: [0, 9]}}}}").blocks
    assert loop.guesses == (bounded,)


def test_then_the_one_that_needs_least_rearranging(plan):
    (loop,) = plan(["x + exp(y) = a", "x = ln(y)"]).blocks
    assert loop.guesses == ("y",)


@pytest.mark.parametrize(
    ("first", "linear"),
    [
        ("a^2*x + y/a = sin(a)", True),
        ("-(x - y)*a/3 = sum(x, 2)", True),
        ("if(a > 0, x, 2*x) + y = 1", True),
        ("if(x > 0, x, 2*x) + y = 1", False),
        ("x*y = 1", False),
        ("a/x + y = 1", False),
        ("x^2 + y = 1", False),
        ("a^x + y = 1", False),
        ("abs(x) + y = 1", False),
    ],
)
def test_a_linear_loop_is_known_by_its_form(plan, first, linear):
    (loop,) = plan([first, "x - 2*y = a"]).blocks
    assert loop.linear is linear


@pytest.mark.parametrize(("size", "guesses"), [(2, 1), (4, 3), (5, 5), (40, 40)])
def test_a_dense_linear_loop_is_set_out_as_one_system(plan, size, guesses):
    steps = [" + ".join(f"{i + 2 * j}*x{j}" for j in range(size)) + " = a" for i in range(size)]
    (loop,) = plan(steps).blocks
    assert (len(loop.guesses), len(loop.closing), len(loop.sequence)) == (guesses, guesses, size - guesses)


@pytest.mark.parametrize(
    ("limit", "words"), [("MAX_GUESSES", "unknowns"), ("MAX_LOOP_EQUATIONS", "equations")]
)
def test_a_loop_beyond_the_limits_is_refused(plan, monkeypatch, limit, words):
    steps = [f"x*y*z + x + y + z = {n}*a" for n in range(3)]
    monkeypatch.setattr(planning, limit, 3)
    assert len(plan(steps).blocks[0].guesses) == 3
    monkeypatch.setattr(planning, limit, 2)
    with pytest.raises(CalcError, match=f"More than 2 {words} depend on each other"):
        plan(steps)


def test_the_unknowns_that_are_left_free_are_the_most_like_inputs():
    def free(symbols, steps):
        model = model_of("method: m.yaml", m=f"symbols: {{{symbols}}}\nsteps: [{steps}]")
        matching = match_unknowns(model, model.equations, set())
        assert matching.undetermined == set("xy")
        return matching.free

    assert free("x: X, y: Y", "x*y = 1") == ("x",)
    assert free("y: Y, x: X", "x*y = 1") == ("y",)
    assert free("x: X, y: Y", "x = y") == ("y",)
    assert free("x: X, y: {private: true}", "x = y") == ("x",)


def test_an_unknown_is_matched_first_with_its_own_step():
    model = model_of("steps: [y*y = 1, y^3 = 2, y = z, y + y = 3]")
    assert match_unknowns(model, model.equations, {"z"}).equation_for["y"].subject == "y"


@pytest.mark.parametrize(("low", "kind"), [(-0.5, Loop), (0, Assignment), (0.5, Assignment)])
def test_a_range_from_zero_upwards_allows_a_square_root(plan, low, kind):
    assert type(plan(["x^2 = a"], symbols=f"{{x: {{range: [{low}, 9]}}}}").blocks[0]) is kind


@pytest.mark.parametrize(
    ("x", "y", "guess"),
    [("", "above: 0", "y"), ("", "below: 9", "y"), ("below: 9", "", "x"), ("above: 0", "range: [0, 9]", "y")],
)
def test_each_end_of_a_range_counts_towards_the_choice_of_guess(plan, x, y, guess):
    (loop,) = plan(["x = exp(-y)", "y = a*ln(x)"], symbols=f"{{x: {{{x}}}, y: {{{y}}}}}").blocks
    assert loop.guesses == (guess,)


@pytest.mark.parametrize(("effort", "guesses"), [(0, 3), (8, 3), (9, 1)])
def test_only_as_many_guesses_are_tried_as_the_effort_allows(plan, monkeypatch, effort, guesses):
    monkeypatch.setattr(planning, "_TEARING_EFFORT", effort)
    (loop,) = plan(["p*q + p + q = a", "p = r + exp(r)", "q = r^3 + r"]).blocks
    assert len(loop.guesses) == guesses


def test_the_sides_of_a_linear_loop_are_taken_left_less_right(plan):
    (loop,) = plan(["x + y = a", "x - y = 3*a"]).blocks
    assert sorted(evaluate(each, {"x": 5, "y": 2, "a": 7}) for each in loop.differences) == [-18, 0]
    assert (loop.without_sequence.guesses, loop.without_sequence.linear) == (loop.names, True)
    assert not planned("inputs: {a: 1}\nsteps: [x + x = a]", True)[1].blocks[0].linear


@pytest.mark.parametrize(
    ("name", "passes", "old", "is_chain"),
    [
        ("lib", 2, False, True),
        ("lib", 3, False, True),
        ("lib", 1, False, False),
        ("lib", 2, True, False),
        ("m", 2, False, False),
    ],
)
def test_a_loop_through_the_passes_of_a_librarys_repeat_is_a_chain(monkeypatch, name, passes, old, is_chain):
    in_the_library(monkeypatch)
    monkeypatch.setattr(planning, "MAX_LOOP_EQUATIONS", 1 if is_chain else 1000)
    repeat = (
        f"{{use: {name}_pass.yaml, as: s, repeat: {passes}, share: [q], "
        "first: {x: 1}, with: {x: previous.y}}"
    )
    methods = {name: f"steps: [{repeat}, s.last.y = 9]", f"{name}_pass": "steps: [y = x + q^q]"}
    model = assemble(spec_of(f"method: {name}.yaml", old, **methods), counts={"s": passes})
    assert [each.is_chain for each in make_plan(model, set()).blocks if isinstance(each, Loop)] == [is_chain]


@pytest.mark.parametrize(("handed", "is_chain"), [("previous.y", True), ("(previous.y - 3)^2", False)])
def test_an_authors_formula_between_passes_is_no_chain(monkeypatch, handed, is_chain):
    in_the_library(monkeypatch)
    repeat = f"{{use: lib_pass.yaml, as: s, repeat: 2, share: [q], first: {{x: 1}}, with: {{x: {handed}}}}}"
    spec = spec_of(f"inputs: {{s2.y: 9}}\nsteps: [{repeat}]", False, lib_pass="steps: [y = x + q^q]")
    model = assemble(spec, counts={"s": 2})
    blocks = make_plan(model, model.givens.keys()).blocks
    assert [each.is_chain for each in blocks if isinstance(each, Loop)] == [is_chain]


def test_an_assignment_uses_every_other_symbol_of_its_equation(plan):
    assert plan(["m = a*z"], given="a z").blocks[0].uses == ("a", "z")


def test_an_unknown_needs_the_other_unknowns_of_its_equation():
    model = model_of("steps: [first = second*known, second = first*other]")
    needs = match_unknowns(model, model.equations, {"known"}).needs
    assert needs == {"first": ("second",), "second": ("first", "other")}


def test_thirty_unknowns_may_be_guessed(monkeypatch):
    monkeypatch.setattr(planning, "_TEARING_EFFORT", 0)

    def ring(size):
        return "steps:" + "".join(f"\n- x{n}^x{n} = x{(n + 1) % size}^x{(n + 1) % size}" for n in range(size))

    assert len(planned(ring(30))[1].blocks[0].guesses) == 30
    with pytest.raises(CalcError, match="More than 30 unknowns") as raised:
        planned(ring(31))
    assert raised.value.problems[0].where.line == 2


def test_a_later_release_has_linear_loops_and_chains_too(monkeypatch):
    monkeypatch.setattr(small_calcs, "CURRENT", Release(1, 2, 0))
    assert planned("inputs: {a: 1}\nsteps: [x + x = a]")[1].blocks[0].linear
    in_the_library(monkeypatch)
    repeat = "{use: lib_pass.yaml, as: s, repeat: 2, share: [q], first: {x: 1}, with: {x: previous.y}}"
    spec = spec_of(f"inputs: {{s2.y: 9}}\nsteps: [{repeat}]", lib_pass="steps: [y = x + q^q]")
    assert make_plan(assemble(spec, counts={"s": 2}), {"s2.y"}).blocks[-1].is_chain


def test_a_loop_beside_a_repeat_is_no_chain(monkeypatch):
    in_the_library(monkeypatch)
    methods = {
        "lib": "steps: [{use: lib_pass.yaml, as: s, repeat: 2}, q^q = 9]",
        "lib_pass": "steps: [y = 1]",
    }
    model = assemble(spec_of("method: lib.yaml", **methods), counts={"s": 2})
    assert [each.is_chain for each in make_plan(model, set()).blocks if isinstance(each, Loop)] == [False]


def test_a_step_is_known_as_its_symbols_own_whatever_the_length_of_the_name():
    model, made = planned("inputs: {a: 1, b: 2}\nsteps: [b = 2*flow, flow^3 = 2, flow = 3*a]")
    assert match_unknowns(model, model.equations, {"a", "b"}).equation_for["flow"].subject == "flow"
    assert made.blocks[0].equation.subject == "flow"
