"""What a calc lacks, and what its author may have meant."""

import pytest

from calcreport.engine.planning import missing_inputs
from calcreport.engine.planning.missing_inputs import MissingInputs
from tests.small_calcs import planned, problem_of, problems_of

TABLE = "tables: {t: {columns: [name, w], rows: [[p, 1], [q, 2]]}}\n"
PART = (
    "symbols: {u: Unused, V_0: {private: true}}\n"
    "steps: [V_0 = 1, V_a = 1, V_b = 1, V_c = 1, V_d = 1, area = b]"
)


def hints(text, **methods):
    return problems_of(text, **methods)[-1].mend.splitlines()[1:]


def test_the_inputs_that_a_symbol_needs():
    needs = MissingInputs(*planned("inputs: {a: 1}\nsteps: [x = a*b, y = x*c, z = a*d]")).needs
    assert [needs(names) for names in ("y", "za", "a", "b")] == [["c", "b"], ["d"], [], ["b"]]


@pytest.mark.parametrize(
    ("results", "named"),
    [
        ("b", "work out b."),
        ("bcd", "work out b, c and d."),
        ("bcdf", "b, c, d and f."),
        ("bcdfh", "b, c, d, f and 1 more."),
        ("bcdfhjklm", "f and 5 more."),
    ],
)
def test_four_results_are_named(results, named):
    assert problem_of(f"steps: {[f'{name} = x' for name in results]}").cause.endswith(named)


def test_twelve_inputs_are_named_and_the_first_is_pointed_to():
    names = [f"x{n}" for n in range(13)]
    problem = problem_of(f"steps:\n- z = 1\n- y = {'*'.join(names)}\n- w = x12")
    assert (problem.symbol, problem.where.line) == ("x0", 3)
    assert problem.mend == f"Under inputs, give {', '.join(names[:11])} and x11."
    cause = problem_of(f"steps: [z = 1]\nchecks: [{'*'.join(names)} > 0]").cause
    assert cause == f"There are too few inputs: nothing gives {', '.join(names[:11])} and x11."


def test_the_first_result_that_is_asked_for_is_pointed_to():
    assert problem_of("method: m.yaml\nfind:\n- y\n- z", m="steps: [y = x, z = x]").where.line == 3


@pytest.mark.parametrize(
    ("method", "instead"),
    [
        ("steps: [u = x, y = u]", "u or y"),
        ("steps: [u = x, y = u]\nfind: y", "y or u"),
        ("steps: [u = x, y = u]\nsymbols: {u: {private: true}}", "y"),
        ("steps: [u = x, y = u, v = c]", "u or y"),
        ("steps: [y = x*b, u = x, v = b]", "y or u"),
        ("steps: [y = x, {use: part.yaml, as: s, with: {b: x}}]", "y"),
        (f"steps: [y = x, {', '.join(f'u{n} = x' for n in range(7))}]", "y, u0, u1, u2, u3 or u4"),
    ],
)
def test_what_could_be_given_instead(method, instead):
    found = hints("method: m.yaml\nfind: y", m=method, part="steps: [c = b]")
    assert found == [f"Instead of x, you can give {instead}."]


@pytest.mark.parametrize(("limit", "count"), [(3, 1), (2, 1), (1, 0)])
def test_that_is_not_tried_for_very_many_equations(monkeypatch, limit, count):
    monkeypatch.setattr(missing_inputs, "_MAX_EQUATIONS_TO_RETRY", limit)
    assert len(hints("method: m.yaml\nfind: y", m="steps: [u = x, y = u]")) == count


@pytest.mark.parametrize(
    ("inputs", "step", "hint"),
    [
        ("a: 1", "y = a*x", None),
        ("length: 1", "y = length*lenght", "Did you mean `length`? Write that in place of lenght."),
        ("length: 1 s", "y = length*(lenght + 1 m)", None),
        ("w: 1, L: 1", "y = wL*2", "To multiply, write `w*L` in place of wL."),
        ("w: 1, L: 1", "y = 2*wL/3", "To multiply, write `w*L` in place of wL."),
        ("w: 1, L: 1", "y = 2*3/wL", "To multiply, write `(w*L)` in place of wL."),
        ("w: 1, L: 1", "y = 2^wL", "To multiply, write `(w*L)` in place of wL."),
        ("w: 1, L: 1", "y = 3^2*wL^2", "To multiply, write `w*L^2` in place of wL^2."),
        ("w: 1, L: 1", "y = 1/wL^2", "To multiply, write `(w*L^2)` in place of wL^2."),
        ("w: 1, L: 1", "y = wL^wL", "To multiply, write `w*L^wL` in place of wL^wL."),
        ("a: 1, b: 1", "y = abpib", "To multiply, write `a*b*pi*b` in place of abpib."),
        ("a: 1, b: 1", "y = ababa", None),
        ("m: 1 kg", "y = m*g", "For standard gravity, that is `g: 9.80665 m/s2`."),
        ("m: 1 kg", "y = m + g", None),
        ("m: 1", "y = m*c^2", None),
        ("m: 1", "y = m*x^2", None),
        ("m: 1", "y = m*e", None),
        ("m: 1", "y = e^(-m)", "For the exponential, write `exp(-m)` in place of e^(-m)."),
    ],
)
def test_what_else_an_unknown_name_may_mean(inputs, step, hint):
    assert hints(f"inputs: {{{inputs}}}\nsteps: [{step}]") == [hint] * bool(hint)


@pytest.mark.parametrize(
    ("text", "hint"),
    [
        (
            TABLE + "steps: [y = w*t.p.w]",
            "Each row of t has its own w. Outside `each`, write sum(t.w), max(t.w) or t.p.w.",
        ),
        (
            TABLE + "steps: ['y = if(t.q.name == q, 1, 2)']",
            'If q is a text in the table t, write "q" in quotes.',
        ),
        (TABLE + "steps: [y = t.q.w*A*zz]", None),
        (TABLE + """steps: ['y = if(t.q.name == "q", A, 1)']""", None),
        ("inputs: {a: 1}\nsteps: [{if: a < 0, then: [x = a*b]}, z = 1]\nchecks: [b > 0]", None),
        ("steps: [y = a.b]", None),
        (
            TABLE.replace("[q,", "[tee,") + "steps: ['y = if(t.tee.name == tee, 1, 2)']",
            'If tee is a text in the table t, write "tee" in quotes.',
        ),
        (
            "inputs: {a: 1}\nsteps: [{if: a < 0, then: [x = a]}, y = x]",
            "x is worked only in a branch that is not taken. Move what uses it into that branch.",
        ),
        ("inputs: {m: 1 kg}\nmethod: weight.yaml\nfind: y", "Instead of g, you can give y."),
    ],
)
def test_a_name_that_belongs_elsewhere(text, hint):
    assert hints(text, weight="steps: [y = m*g]") == [hint] * bool(hint)


@pytest.mark.parametrize(
    ("name", "hint"),
    [
        ("s.V", "Part has no symbol V. Did you mean V_a, V_b or V_c?"),
        ("s.aera", "Part has no symbol aera. Did you mean area?"),
        ("s.zz", "Part has no symbol zz."),
        ("s.m", "Part has no symbol m."),
        ("s.u", None),
    ],
)
def test_a_name_that_a_sub_calculation_lacks(name, hint):
    uses = "{use: weight.yaml, as: a, with: {m: 1}}, {use: part.yaml, as: s, with: {b: 1}}"
    found = hints(
        f"steps: [{uses}, {{use: weight.yaml, as: z, with: {{m: 1}}}}, y = {name}]",
        part=PART,
        weight="steps: [y = m]",
    )
    assert found == [hint] * bool(hint)


@pytest.mark.parametrize(
    ("fluid", "more", "step", "hint"),
    [
        ("fluid: air", "", "y = 2*k", "The fluid does not supply k, since nothing shows that it means"),
        ("", "", "y = 2*k", None),
        ("fluid: air", "", "y = k + 1 m", None),
        ("fluid: air", "", "y = 2*x", None),
        ("fluid: air", ", rho: 1 kg/m3", "y = rho + 1 kg/m3, z = ρ*1 s^5", "Did you mean `rho`?"),
        ("fluid: air", "", "y = P1 - Pv", "The fluid has no value for Pv (Vapour pressure) at this"),
    ],
)
def test_a_property_that_the_fluid_does_not_give(fluid, more, step, hint):
    found = hints(f"{fluid}\ninputs: {{T: 300 K, P1: 2 bara{more}}}\nsteps: [{step}]")
    assert [each[: len(hint or "")] for each in found] == [hint] * bool(hint)


@pytest.mark.parametrize(
    ("inputs", "steps", "causes"),
    [
        ("lenght: 1", "y = length", ["No step uses lenght, and nothing gives length."]),
        (
            "lenght: 1",
            "y = length*x",
            ["No step uses lenght, and nothing gives length.", "There are too few"],
        ),
        ("lenght: 1, lengt: 1", "y = length", ["No step uses lenght, and nothing gives length."]),
        ("Area: 1", "area = 1, y = x", ["No step uses Area.", "There are too few"]),
        ("colour: 1", "y = x", ["There are too few"]),
        ("m: 1 kg, a: 1 m/s2", "y = ma + 1 N", ["There are too few"]),
        ("SG: 1", "y = rho*1 m3", ["No step uses SG, and nothing gives rho."]),
    ],
)
def test_an_input_that_no_step_uses_is_blamed_only_where_it_may_be_a_slip(inputs, steps, causes):
    problems = problems_of(f"inputs: {{{inputs}}}\nsteps: [{steps}]")
    assert [each.cause.partition(" inputs")[0] for each in problems] == causes


def test_a_method_names_up_to_twelve_inputs_that_it_does_not_know():
    names = [f"q{n}" for n in range(13)]
    *strays, last = problems_of(
        f"method: m.yaml\ninputs: {dict.fromkeys(names, 1)}\nfind: y", m="steps: [y = x]"
    )
    assert [each.cause for each in strays] == [f"m.yaml has no symbol {name}." for name in names[:12]]
    assert strays[0].mend.startswith("Rename or delete it.") and last.symbol == "x"


def test_a_slip_may_be_for_a_default_and_several_slips_may_share_their_guesses():
    method = "symbols: {width: {default: 1}, a: First size, b: Second size}\nsteps: [y = width*a*b]"
    problems = problems_of("method: m.yaml\ninputs: {widht: 1, size: 1, other_size: 1}\nfind: y", m=method)
    both = "Did you mean `a` (First size) or `b` (Second size)"
    assert [each.mend.partition("?")[0] for each in problems] == ["Did you mean `width`", both, both]


def test_a_slip_is_never_for_a_constant():
    method = "symbols: {width: {constant: 1}}\nsteps: [y = width*x]"
    stray, _ = problems_of("method: m.yaml\ninputs: {widht: 1}\nfind: y", m=method)
    assert stray.mend.startswith("Rename or delete it.")


def test_a_specific_gravity_is_given_its_own_mend():
    assert "write `rho: 800 kg/m3`" in problem_of("inputs: {SG: 0.8}\nsteps: [y = rho*1 m3]").mend


def test_a_method_knows_no_names_that_run_together():
    stray, _ = problems_of("method: m.yaml\ninputs: {a: 1, b: 1}\nfind: y", m="steps: [y = ab*b]")
    assert stray.cause == "m.yaml has no symbol a."


def test_nothing_is_offered_instead_that_would_leave_a_result_open():
    found = hints("method: m.yaml\nfind: [y, z]", m="steps: [y = x, z = x*b, v = w*x]")
    assert found == ["Instead of x, you can give y or z."]
