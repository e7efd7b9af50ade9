"""Which search a loop gets, what it is given, and what it costs."""

import math
from dataclasses import replace

import pytest

from calcreport.engine.planning.program import Program
from calcreport.engine.solving import searches
from calcreport.engine.solving.searches import LoopSearch, linear_system
from calcreport.expression.functions import Undefined
from tests.small_calcs import planned

DEGREE = math.pi / 180


def searcher(steps, inputs="a: 0.5", x="", old=False, spend=lambda effort: None, y=""):
    symbols = f"x: {{{x}}}" + (f", y: {{{y}}}" if y else "")
    model, plan = planned(f"inputs: {{{inputs}}}\nsymbols: {{{symbols}}}\nsteps: [{steps}]", old)
    program = Program(model, plan, {})
    values = {name: each.quantity.si for name, each in model.givens.items()}
    return LoopSearch(program, program.loops[0], values, spend)


def places(roots):
    return [root.point[0] for root in roots]


@pytest.mark.parametrize(
    ("steps", "x", "old", "method"),
    [
        ("x + 2*x = a", "", False, "linear"),
        ("x^3 + x = a", "", False, "polynomial"),
        ("x^3 + x = a", "", True, "scan"),
        ("x^61 + x = a", "", False, "scan"),
        ("x^a + x = a", "", False, "scan"),
        ("x^3 + x = ln(-a)", "", False, "scan"),
        ("sin(x) = a", "", False, "one_turn"),
        ("sin(x) = a", "range: [0, 2]", False, "scan"),
        ("x^3 + x + y^3 + y = a, x^3 + x = y^3 + y", "", False, "newton"),
    ],
)
def test_the_form_decides_the_method(steps, x, old, method):
    assert searcher(steps, x=x, old=old).run().method == method


def test_only_a_calc_of_1_0_can_be_scanned_coarsely():
    old, new = (
        searcher("x^3 - 12*x^2 + 45*x = a", "a: 52", "range: [0, 100]", each) for each in (True, False)
    )
    assert [len(found.roots) for found in (old.run(), old.run(True), new.run(True))] == [3, 1, 3]


def test_a_linear_loop_as_a_matrix():
    search = searcher("2*x + 3*y = a, x - 5*y = 7*y")
    rows, right = linear_system(search.loop, {"a": 4.0})
    by_name = [{search.loop.names[column]: entry for column, entry in row.items()} for row in rows]
    assert (by_name, right) == ([{"x": 2, "y": 3}, {"x": 1, "y": -12}], [4, 0])
    with pytest.raises(Undefined):
        linear_system(search.loop, {"a": math.inf})


@pytest.mark.parametrize(
    ("left", "x", "degrees", "principal"),
    [
        ("sin(x)", "", [30, 150], [30]),
        ("cos(x)", "", [-60, 60], [60]),
        ("sin(2*x)", "", [15, 75], [15]),
        ("sin(-x/3)", "", [-450, -90], [-90]),
        ("sin(2*x - 1400 deg)", "", [715, 775], [715]),
        ("cos(x)", "above: 0", [60, 300], [60]),
        ("cos(x)", "above: 7", [420, 660], []),
        ("cos(x)", "below: -2", [-420, -300], []),
        ("cos(x - 90 deg) + 0*cos(2*x - 400 deg)", "", [30, 150], []),
        ("cos(x + 170 deg) + 0*cos(3*x)", "", [-110, 130], []),
        ("cos(x) + 1.5", "", [180], [180]),
        ("sin(x) + 0.5", "", [0, 180], [0]),
        ("sin(x) + 0.5", "above: 0", [180, 360], []),
        ("sin(x) + 0.5", "below: 0", [-360, -180], []),
        ("cos(x) - 0.5", "above: 0", [360], []),
    ],
)
def test_the_roots_of_the_turn_nearest_to_zero(left, x, degrees, principal):
    search = searcher(f"{left} = a", x=x).run()
    assert search.method == "one_turn"
    assert [each / DEGREE for each in places(search.roots)] == pytest.approx(degrees, abs=1e-4)
    assert [each / DEGREE for each in places(search.principal)] == pytest.approx(principal, abs=1e-4)


def test_a_principal_value_is_the_inverse_function_itself():
    search = searcher("sin(x) = a", "a: 1").run()
    assert [(root.point, root.trials) for root in search.roots] == [((math.pi / 2,), ((math.pi / 2,),))]
    assert search.principal == search.roots


@pytest.mark.parametrize(
    ("left", "rate", "repeats"),
    [
        ("sin(2*x) + sin(b*x)", 6, True),
        ("sin(2*x) + sin(b*x)", 6.000000001, True),
        ("sin(2*x) + sin(b*x)", 6.00000001, False),
        ("sin(2*x) + sin(b*x)", 3, False),
        ("sin(b*x)", 0, False),
        ("sin(x/b)", 0, False),
    ],
)
def test_calls_share_a_period_only_where_their_rates_are_whole_multiples(left, rate, repeats):
    assert (searcher(f"{left} = a", f"a: 9, b: {rate}").run().method == "one_turn") is repeats


@pytest.mark.parametrize(
    ("x", "first", "last"),
    [
        ("range: [-100, 100]", -10, 9),
        ("range: [23, 100]", 23, 32),
        ("range: [-100, -23]", -33, -24),
        ("range: [-4, 100]", -4, 9),
    ],
)
def test_of_endless_roots_those_within_ten_of_zero_or_the_nearer_end_are_kept(x, first, last):
    search = searcher("sin(pi*(x - 0.3)) = a", "a: 0", x).run()
    assert search.cut_short
    assert places(search.roots) == pytest.approx([n + 0.3 for n in range(first, last + 1)])


@pytest.mark.parametrize(("period", "count"), [(7, 2), (12, 41)])
def test_unless_there_are_not_several_there(period, count):
    assert len(searcher("sin(pi*(x - 0.3)/a) = 0", f"a: {period}", "range: [0, 700]").run().roots) == count


def test_a_break_is_found_again_only_where_what_it_rests_on_has_changed():
    spent = []
    search = searcher("exp(x) + 1/(x - a) = b", "a: 2.5, b: 1", spend=spent.append)

    def found(low, high, **values):
        spent.clear()
        return list(replace(search, values=search.values | values).breaks(low, high)), bool(spent)

    assert found(0, 9) == ([pytest.approx(2.5)], True)
    assert found(0, 9, b=2) == ([pytest.approx(2.5)], False)
    assert found(0, 9, a=1.5) == ([pytest.approx(1.5)], True)
    assert found(0, 9, a=3.5) == ([pytest.approx(3.5)], True)
    assert found(0, 3, a=3.5) == ([], True)


PAIR = "x^3*y + x*y^3 = a*b^3 + c*d^3, x^3*y - x*y^3 = t*u^3*b^4"
SIZES = "a: -2 m, b: 3 m, c: 0 m, d: 5 m, t: 7 s3, u: 0.1 Hz"


@pytest.mark.parametrize("old", [False, True])
def test_newton_starts_from_the_sizes_of_like_values(monkeypatch, old):
    monkeypatch.setattr(searches, "find_joint_roots", lambda _, *rest, persist: (*rest, persist))
    box, typical, persist = searcher(PAIR, SIZES, "range: [1 m, 9 m]", old, y="unit: m").run()
    assert (box, typical, persist) == ([(1, 9), (-math.inf, math.inf)], [[2, 3, 5]] * 2, not old)


@pytest.mark.parametrize(("y", "is_chain"), [("above: 0", True), ("below: 9", False)])
def test_a_chain_is_searched_in_logarithms_where_each_unknown_has_a_lower_bound(y, is_chain):
    spent = []
    search = searcher(
        "x^3 + x + y^3 + y = a, x^3 + x = y^3 + y", "a: 20", "above: 0", spend=spent.append, y=y
    )
    function, chain = search.program.functions[search.loop], replace(search.loop, is_chain=True)
    search.program.functions[chain] = function
    found = replace(search, loop=chain).run()
    assert [root.point for root in found.roots] == [pytest.approx((2, 2))]
    assert (found.starts, set(spent)) == (
        (1, {function.size + 60}) if is_chain else (48, {2 * function.size + 120})
    )


def test_a_polynomial_costs_the_same_whether_or_not_its_roots_are_in_the_cache():
    spent = []
    search = searcher("x^3 + x = a", "a: 10", spend=spent.append)
    assert places(search.run().roots) == places(search.run().roots) == [2]
    assert spent == [500 * (search.program.functions[search.loop].size + 60)] * 2


def test_elimination_costs_two_operations_for_each_entry():
    spent = []
    searcher("x + y + z = a, x + 2*y + 4*z = a, x + 3*y + 9*z = 1", spend=spent.append).run()
    assert spent == [2 * 6, 2 * 2, 0]


def test_a_series_pays_for_its_terms_at_each_call():
    spent = []
    search = searcher("'series(exp(x/n), n, 1, a) = 9'", "a: 50", spend=spent.append)
    sides = search.sides_of(search.program.functions[search.loop])
    assert sides(0.0) == sides(1e-30) == (50, 9)
    assert spent[0] == spent[1] >= 50


def test_a_root_at_which_a_step_has_no_value_is_dropped():
    assert places(searcher("x^3 = a*x^2", "a: 1e200").run().roots) == [0]


def test_a_linear_loop_whose_coefficient_has_no_value_says_why():
    search = searcher("x + x/(a - 3) = 1", "a: 3").run()
    assert (search.roots, search.method) == ([], "linear") and "zero" in search.undefined


def test_an_unknown_with_no_like_value_starts_from_one(monkeypatch):
    monkeypatch.setattr(searches, "find_joint_roots", lambda _, box, typical, persist: typical)
    assert searcher("x^3 + x + y^3 + y = a, x^3 + x = y^3 + y", "a: 0").run() == [[1], [1]]


def test_endless_roots_are_kept_as_found_where_none_is_near_zero():
    found = places(searcher("sin(pi*(x - 0.3)/a) = 0", "a: 12", "range: [1, 700]").run().roots)
    assert found == pytest.approx([0.3 + 12 * n for n in range(1, 42)])


@pytest.mark.parametrize(
    ("left", "centre", "rate"),
    [("cos(x)", 0, 1), ("cos(2*x - 1)", 0.5, 2), ("cos(x) + 0*cos(2*x)", 0, 1)],
)
def test_a_turn_reaches_half_a_period_to_either_side(left, centre, rate):
    half = math.acos(-0.999) / rate
    found = places(searcher(f"{left} = a", "a: -0.999").run().roots)
    assert found == pytest.approx([centre - half, centre + half])


def test_a_principal_value_is_searched_for_only_where_there_is_no_inverse():
    [direct] = searcher("sin(x) = a", "a: 0.3").run().principal
    assert direct.trials == ((math.asin(0.3),),)
    [searched] = searcher("sin(x)^3 + sin(x) = a", "a: 0.327").run().principal
    assert searched.point == pytest.approx((math.asin(0.3),)) and len(searched.trials) > 3
