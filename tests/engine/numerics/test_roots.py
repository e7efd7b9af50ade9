import itertools
import math
import random

import numpy
import pytest
from scipy import optimize, special

from calcreport.engine.numerics.roots import (
    Root,
    Search,
    close_in,
    find_crossings,
    find_roots,
    find_roots_coarsely,
    sample_points,
    turns_in,
)

INF = math.inf


def roots_of(function, low=-INF, high=INF, level=0.0, **options):
    search = find_roots(lambda x: (function(x), level), low, high, **options)
    return [root.point[0] for root in search.roots]


def close(expected, rel=1e-12):
    return pytest.approx(expected, rel=rel, abs=0)


@pytest.mark.parametrize("seed", range(10))
def test_colebrook_agrees_with_scipy(seed):
    chance = random.Random(seed)
    reynolds, roughness = 10 ** chance.uniform(3.5, 8), 10 ** chance.uniform(-6, -2)

    def colebrook(f):
        return 1 / math.sqrt(f) + 2 * math.log10(roughness / 3.7 + 2.51 / (reynolds * math.sqrt(f)))

    assert roots_of(colebrook) == close([optimize.brentq(colebrook, 1e-3, 1, xtol=1e-18)])


@pytest.mark.parametrize("gap", [0.3, 1e-2, 1e-5, 1e-9])
def test_both_branches_of_lambert_w_however_near_they_come(gap):
    level = -1 / math.e + gap
    both = [optimize.brentq(lambda x: x * math.exp(x) - level, -1, far) for far in (-50, 0)]
    assert roots_of(lambda x: x * math.exp(x), level=level) == close(both, 1e-10)


def test_every_zero_of_a_bessel_function():
    assert roots_of(lambda x: float(special.j0(x)), 0, 60) == close(list(special.jn_zeros(0, 19)))


@pytest.mark.parametrize("size", [1e-25, 1e-12, 1e-3, 1, 1e7, 1e22])
@pytest.mark.parametrize("sign", [1, -1])
def test_a_root_of_any_size(size, sign):
    assert roots_of(math.cbrt, level=math.cbrt(sign * 1.7 * size)) == close([sign * 1.7 * size])


@pytest.mark.parametrize("seed", range(25))
def test_planted_roots_with_a_close_pair(seed):
    chance = random.Random(seed)
    planted = [chance.uniform(start, start + 1.5) for start in (0.5, 3, 5.5, 8)]
    planted = sorted([*planted, chance.choice(planted) * (1 + 10 ** chance.uniform(-6, -2))])
    found = roots_of(lambda x: math.exp(-x / 3) * math.prod(math.tanh(x - r) for r in planted), 0, 10)
    assert found == close(planted)


@pytest.mark.parametrize("seed", range(8))
def test_three_roots_between_two_samples(seed):
    first = random.Random(seed).uniform(4, 5)
    planted = [first, first * 1.001, first * 1.002]
    assert roots_of(lambda x: math.prod(x - r for r in planted), 0, 100) == close(planted)


@pytest.mark.parametrize("seed", range(8))
def test_a_double_root_is_one_and_a_near_miss_is_none(seed):
    place = random.Random(seed).uniform(1, 9)
    assert roots_of(lambda x: math.cosh(x - place), 0, 10, level=1) == close([place], 1e-6)
    assert roots_of(lambda x: (x - place) ** 2 * math.exp(x), 0, 10) == close([place], 1e-6)
    assert roots_of(lambda x: math.cosh(x - place), 0, 10, level=1 - 1e-9) == []


@pytest.mark.parametrize("root", [2, 2 + 1e-10, 7 - 1e-10, 7])
def test_a_root_at_an_end_of_the_range(root):
    assert roots_of(math.log, 2, 7, level=math.log(root)) == close([root])


@pytest.mark.parametrize("root", [2 - 1e-9, 7 + 1e-9])
def test_nothing_outside_the_range_is_tried(root):
    assert roots_of(math.log, 2, 7, level=math.log(root)) == []


@pytest.mark.parametrize("side", [1, -1])
def test_a_root_at_the_edge_of_where_there_is_a_value(side):
    assert roots_of(lambda x: math.sqrt(side * (x - 3.3)), level=1e-4) == close([3.3 + side * 1e-8])


@pytest.mark.parametrize("bad", [math.nan, INF, -INF])
def test_a_side_that_is_not_finite_has_no_value(bad):
    search = find_roots(lambda x: (bad if x < 1 else x, 2.5), -10, 10)
    assert ([root.point for root in search.roots], search.jumps, search.plateau) == ([(2.5,)], [], None)


@pytest.mark.parametrize("function", [lambda x: 1 / (x - 3.3), lambda x: 1.0 if x > 3.3 else -1.0])
def test_a_pole_or_a_jump_is_no_root(function):
    search = find_roots(lambda x: (function(x), 0.0), 0, 10)
    assert (search.roots, search.jumps) == ([], close([3.3]))
    assert find_crossings(lambda x: (function(x), 0.0), 0, 10) == close([3.3])


@pytest.mark.parametrize("strength", [1e-4, 1e-7, 1e-10, -1e-7])
def test_a_root_beside_a_pole(strength):
    def function(x):
        return x + strength / (x - 3.31)

    ends = sorted((3.31 + strength * 1e-2, 3.31 + strength * 10))
    beside, far = (optimize.brentq(lambda x: function(x) - 8, *each, xtol=1e-16) for each in (ends, (7, 9)))
    assert roots_of(function, 0, 10, level=8, breaks=[3.31]) == close([beside, far])


def test_a_stretch_of_roots_is_reported_as_one():
    search = find_roots(lambda x: (max(x, 4.0), 4.0), 1, 11)
    assert (search.roots, search.plateau) == ([], pytest.approx((1, 4)))


def test_sides_that_agree_only_by_rounding_make_no_root():
    assert roots_of(lambda x: x + 1 - x) == []
    assert roots_of(lambda x: math.exp(-x), 0) == []
    search = find_roots(lambda x: (math.exp(x * x), 1.0), -1, 1)
    assert ([root.point for root in search.roots], search.plateau) == ([(0,)], None)


def test_endless_roots_cut_the_search_short():
    assert find_roots(lambda x: (math.sin(x), 0.5), 0, 200).cut_short
    assert not find_roots(lambda x: (math.sin(x), 0.5), 0, 100).cut_short


def test_the_effort_that_is_reported_is_the_effort_spent():
    calls, reported = [], []
    find_roots(lambda x: (calls.append(x) or math.log(x), 1.0), -INF, INF, spend=reported.append)
    assert sum(reported) == len(calls) > 500


def test_the_coarse_scan_is_kept_as_it_was():
    def cubic(x):
        return x**3 - 12 * x**2 + 45 * x, 52.0

    assert len(find_roots_coarsely(cubic, 0, 100).roots) == 1
    assert len(find_roots(cubic, 0, 100).roots) == 3
    assert len(find_roots_coarsely(cubic, 0, 10).roots) == 3


@pytest.mark.parametrize(("low", "high"), [(0, 1), (-3, 5), (2, INF), (-INF, -2), (-INF, INF)])
def test_samples_lie_in_order_within_the_range_and_reach_its_ends(low, high):
    points = sample_points(low, high, True)
    assert list(points) == sorted(set(points))
    assert (points[0], points[-1]) == (max(low, -1e30), min(high, 1e30))


@pytest.mark.parametrize(
    ("function", "a", "b"),
    [(math.cos, 0, 3), (lambda x: x**3 - 2 * x - 5, 2, 3), (lambda x: math.exp(x) - 1e3, 0, 20)],
)
def test_closing_in_is_as_exact_as_scipy_and_about_as_quick(function, a, b):
    root, result = optimize.brentq(function, a, b, xtol=1e-300, full_output=True)
    trials = close_in(function, a, function(a), b, function(b))
    assert trials[:2] == [a, b]
    assert trials[-1] == close(root, 1e-15)
    assert len(trials) <= result.function_calls + 4


def watched(sides, low, high, find=find_roots, **options):
    """The search, and each place that it tried, in order."""
    tried = []
    return find(lambda x: tried.append(x) or sides(x), low, high, **options), tried


def places(search):
    return [root.point[0] for root in search.roots]


def same_places(found, *parts):
    """Whether the places are those of the parts together, but for rounding."""
    ours, theirs = numpy.array(found), numpy.concatenate(parts)
    near = numpy.isclose(ours[:, None], theirs, rtol=1e-14, atol=0)
    return near.any(axis=0).all() and near.any(axis=1).all()


FAR = 10.0 ** numpy.array([-30, -24, -20, -16, -13, -11, 14, 17, 20, 24, 30])


@pytest.mark.parametrize(("thorough", "per_decade"), [(True, 12), (False, 1)])
def test_an_open_range_keeps_the_samples_that_signed_calcs_were_solved_with(thorough, per_decade):
    sizes = numpy.concatenate([numpy.logspace(-9, 12, 21 * per_decade + 1), FAR])
    assert same_places(sample_points(-INF, INF, thorough), sizes, -sizes, [0])
    beside = 7 + 7 * numpy.logspace(-9, 1, 10 * per_decade + 1)[:-1]
    assert same_places(sample_points(7, INF, thorough), sizes[sizes > 7], beside, [7])
    assert same_places(sample_points(-INF, -7, thorough), -sizes[sizes > 7], -beside, [-7])


def test_so_does_a_closed_range():
    near = 12 * numpy.array([1e-2, 1e-3, 1e-5])
    assert same_places(sample_points(-5.0, 7.0, False), range(-5, 8), near - 5, 7 - near)
    near, sizes = 240 * numpy.logspace(-12, -1, 45), numpy.concatenate([numpy.logspace(-9, 2, 45), FAR[:6]])
    points = sample_points(-110.0, 130.0, True)
    assert same_places(points, range(-110, 131), near - 110, 130 - near, sizes, -sizes)


def test_a_root_on_a_sample_needs_no_trials_and_is_looked_beside_ever_more_closely():
    search, tried = watched(lambda x: (x, 120.0), 0, 240)
    assert search == Search([Root((120,), ((120,),))], [], None, False, False, False, "", False, "scan", 0, 0)
    assert search == Search(search.roots)
    away, usual = 120 * numpy.geomspace(0.6, 0.6**23, 23), sample_points(0, 240, True)
    assert same_places(tried, usual, 120 + away, 120 - away)
    assert len(set(tried)) == len(tried)


def test_a_break_is_looked_at_from_both_sides_but_never_outside_the_range():
    usual, away = sample_points(0, 240, True), 120.5 * numpy.logspace(-13, -1, 25)
    tried = watched(lambda x: (1.0, 2.0), 0, 240, breaks=[120.5])[1]
    assert same_places(tried, usual, 120.5 + away, 120.5 - away)
    tried = watched(lambda x: (1.0, 2.0), 120, 121, breaks=[120.5])[1]
    assert (min(tried), max(tried)) == (120, 121)


@pytest.mark.parametrize("size", [1e-200, 1e-9, -0.3, 1, 7, -1e9, 1e200])
@pytest.mark.parametrize("gap", [5e-14, -5e-14, 2e-13, -2e-13, 0.5])
def test_sides_are_level_where_they_agree_to_thirteen_digits(size, gap):
    search = find_roots(lambda x: (size * (1 + gap), size), 3, 4)
    assert (search.roots, search.plateau) == ([], (3, 4) if abs(gap) < 1e-13 else None)


@pytest.mark.parametrize("side", [1, -1])
@pytest.mark.parametrize("find", [find_roots, find_crossings])
def test_an_edge_is_approached_to_thirteen_digits_of_the_spacing(side, find):
    edge = 3.3e-31
    tried = watched(lambda x: (math.sqrt(side * (x - edge)), -1.0), -1, 1, find)[1]
    assert min(abs(x - edge) for x in tried) < 1e-30 * 1e-13


@pytest.mark.parametrize(("end", "side"), [(2, 1), (7, -1)])
def test_a_root_where_only_an_end_of_the_range_has_a_value(end, side):
    found = roots_of(lambda x: math.sqrt(4e-12 - side * (x - end)), 2, 7, level=1e-6)
    assert found == close([end + side * 3e-12], 1e-15)


@pytest.mark.parametrize(("first", "last"), [(3.31, 4.47), (-7.77, -0.123), (-0.52, 0.61)])
def test_both_ends_of_a_stretch_are_found(first, last):
    search = find_roots(lambda x: (max(first - x, x - last, 0), 0.0), -10, 10)
    assert (search.roots, search.plateau) == ([], close((first, last), 1e-13))


def notched(centre, slope, scale=1.0, offset=0.0):
    """Sides that close gently towards the centre, and cross only within 1e-7 of it."""
    return lambda x: (
        scale * (offset + min(1 + slope * abs(x - centre), abs(x - centre) / 1e-7 - 1)),
        scale * offset,
    )


@pytest.mark.parametrize("scale", [1, 1e-6, -1e6])
@pytest.mark.parametrize("centre", [119.75, 120.25, 120.5])
def test_a_dip_is_followed_unless_rounding_could_have_made_it(centre, scale):
    for slope, offset in ((1.5e-6, 0), (1e-3, 7e6)):
        search = find_roots(notched(centre, slope, scale, offset), 0, 240)
        assert places(search) == close([centre - 1e-7, centre + 1e-7])
    for slope, offset in ((7e-7, 0), (1e-3, 1.5e7)):
        tried = watched(notched(centre, slope, scale, offset), 0, 240)[1]
        assert len(tried) <= len(sample_points(0, 240, True)) + 1


@pytest.mark.parametrize("scale", [1e-200, -1e3])
@pytest.mark.parametrize("centre", [119.63, 120.07, 120.41, 100.2, 177.7, -119.63, -120.41])
def test_a_dip_is_descended_by_golden_sections_until_the_sides_cross(centre, scale):
    span = sorted((0, math.copysign(240, centre)))
    sides, seen = notched(centre, 0.1, scale), list(sample_points(*span, True))
    trials = watched(sides, *span)[1][len(seen) + 1 :]
    for x in trials:
        best = min(seen, key=lambda each: abs(each - centre))
        if abs(best - centre) < 1e-7:
            assert x == best
            break
        beside = max(each for each in seen if each < best), min(each for each in seen if each > best)
        far = max(beside, key=lambda each: abs(each - best))
        assert (x - best) / (far - best) == pytest.approx(0.381966, rel=1e-5)
        seen.append(x)
    assert abs(best - centre) < 1e-7


@pytest.mark.parametrize("scale", [1, 1e-9, -1e9])
@pytest.mark.parametrize("centre", [119.75, 120.25])
@pytest.mark.parametrize(("floor", "count"), [(4e-14, 1), (8e-14, 0)])
def test_a_dip_touches_where_its_bottom_is_lost_beside_its_lower_rim(centre, scale, floor, count):
    # The lower rim is 0.75² high.
    assert roots_of(lambda x: scale * ((x - centre) ** 2 + floor), 0, 240) == close([centre] * count, 1e-8)


def test_a_dip_with_no_value_at_its_bottom_has_no_root():
    assert roots_of(lambda x: 1 + math.sqrt(abs(x - 120.25) - 0.01), 0, 240) == []


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(
    ("start", "end", "size", "is_stretch"),
    [
        (5e7, INF, 1, True),
        (2e8, INF, 1, False),
        (2e8, 1e29, 1, True),
        (2e8, 1e31, 1, False),
        (90, INF, 0, True),
        (110, INF, 0, False),
        (110, INF, 1, True),
        (110, 1e29, 0, True),
    ],
)
def test_sides_that_agree_only_far_out_are_not_believed(sign, start, end, size, is_stretch):
    search = find_roots(lambda x: (size + max(start - abs(x), 0), size), *sorted((0, sign * end)))
    assert (search.roots, bool(search.plateau)) == ([], is_stretch)


@pytest.mark.parametrize(
    ("first", "last", "low", "high", "root"),
    [
        (-8e-6, 8e-6, -INF, INF, 0),
        (0, 8e-6, -INF, INF, 0),
        (1e-31, 8e-6, -INF, INF, 0),
        (1e-25, 8e-6, -INF, INF, None),
        (-2e-5, 0, -INF, INF, None),
        (0, 2e-5, -INF, INF, None),
        (-1.01e-6, 1.01e-6, -6e-4, 6e-4, 0),
        (-1.01e-6, 1.01e-6, -4e-4, 4e-4, None),
        (119.95, 120.05, 0, 240, 120),
        (119.9, 120.1, 0, 240, None),
        (-120.05, -119.95, -240, 0, -120),
        (-120.1, -119.9, -240, 0, None),
        (1000.1, 1000.5, 1000, 1001, pytest.approx(1000.3, abs=0.005)),
    ],
)
def test_a_stretch_that_is_narrow_for_its_place_is_one_root(first, last, low, high, root):
    search = find_roots(lambda x: (0.0 if first <= x <= last else 1.0, 0.0), low, high)
    assert (places(search), search.plateau is None) == (([], False) if root is None else ([root], True))


@pytest.mark.parametrize("place", [3.31e-4, -3.31, 3.31e5])
@pytest.mark.parametrize(
    ("jump", "offset", "is_root"),
    [(7e-10, 0, True), (1.4e-9, 0, False), (7e-7, 1e4, True), (1.4e-6, 1e4, False)],
)
def test_a_jump_that_is_lost_beside_the_sides_or_their_slope_is_a_root(place, jump, offset, is_root):
    def sides(x):
        return 50 * (offset + x / place - 1 + math.copysign(jump, x / place - 1)), 50 * offset

    search = find_roots(sides, *sorted((place / 2.1, place * 2)))
    assert (places(search), search.jumps) == (close([place] * is_root), close([place] * (not is_root)))


@pytest.mark.parametrize("side", [1, -1])
def test_a_jump_is_judged_by_the_flatter_side(side):
    def sides(x):
        return math.copysign(1e-6, x - 3.31) + (x - 3.31) * (1e6 if side * (x - 3.31) > 0 else 0), 0.0

    assert find_roots(sides, 0, 10).jumps == close([3.31])


def test_forty_roots_are_all_found_and_more_are_not_sought():
    def search(count):
        return find_roots(lambda x: (math.sin(math.pi * (x - 0.123)), 0.0), 0.5, count + 0.5)

    assert (places(search(40)), search(40).cut_short) == (close([n + 0.123 for n in range(1, 41)]), False)
    assert [(len(search(n).roots), search(n).cut_short) for n in (41, 60)] == [(41, True)] * 2


def test_the_trials_of_a_root_start_from_the_samples_on_either_side():
    [root] = find_roots(lambda x: (x * x, 14500.0), 0, 240).roots
    assert (root.trials[:2], root.trials[-1]) == (((120,), (121,)), root.point)
    assert find_crossings(lambda x: (x * x, 14500.0), 0, 240) == close([math.sqrt(14500)])


@pytest.mark.parametrize(
    ("function", "is_enough"),
    [
        (lambda x: x - 2.5, True),
        (lambda x: x + 1, False),
        (lambda x: (x - 2.5) * (x - 7.5), False),
        (lambda x: x - 2.5 if x < 7.5 else -1, False),
        (lambda x: x - 2.5 if x < 7.5 else 0, False),
        (lambda x: min(x - 2.5, 1 + abs(x - 7)), False),
    ],
)
def test_the_coarse_scan_is_trusted_only_for_one_plain_root(function, is_enough):
    tried = watched(lambda x: (function(x), 0.0), 0, 12, find_roots_coarsely)[1]
    assert (len(tried) < 50) is is_enough


@pytest.mark.parametrize("seed", range(24))
def test_a_parabola_is_used_just_where_chandrupatlas_test_allows_it(seed):
    """Chandrupatla (1997), Advances in Engineering Software 28, 145: 1 − √(1 − ξ) < Φ < √ξ."""
    chance = random.Random(seed)
    root, power, scale = chance.uniform(2, 8), chance.choice((0.3, 0.6, 1.5, 3)), chance.choice((1e-3, -40))

    def f(x):
        return scale * math.copysign(abs(x - root) ** power, x - root) * (1 + x / 3)

    trials = close_in(f, 1, f(1), 9, f(9), most_steps=12)
    assert trials[2] == close((f(9) - 9 * f(1)) / (f(9) - f(1)))
    ends = trials[:2]
    for new, following in itertools.pairwise(trials[2:-1]):
        dropped, kept = sorted(ends, key=lambda x: (x < root) != (new < root))
        ends, three = (kept, new), (kept, new, dropped)
        xi, phi = (new - kept) / (dropped - kept), (f(new) - f(kept)) / (f(dropped) - f(kept))
        parabola = sum(x * math.prod(f(o) / (f(o) - f(x)) for o in three if o != x) for x in three)
        assert following == close(parabola if 1 - math.sqrt(1 - xi) < phi < math.sqrt(xi) else sum(ends) / 2)
    assert len(trials) == 2 + 12 + 1


@pytest.mark.parametrize("root", [1.1e-200, 0.7, -1.9e3, 1.3e100])
@pytest.mark.parametrize("nearer", [1, -1])
def test_closing_in_stops_at_the_last_digits_with_the_better_end(root, nearer):
    def f(x):
        return nearer * (1.0 if (x - root) * nearer > 0 else -3.0)

    a, b = root * 0.9, root * 1.3
    *trials, last = close_in(f, a, f(a), b, f(b))
    width = min(x for x in trials if f(x) > 0) - max(x for x in trials if f(x) < 0)
    assert 2e-16 < width / abs(root) <= 8e-16
    assert (abs(f(last)), last) == (1, close(root, 8e-16))
    assert len(set(trials)) == len(trials)


def test_a_root_at_zero_is_closed_in_on_as_far_as_floats_go():
    trials = close_in(lambda x: math.copysign(1, x), -1, -1, 2, 1, most_steps=3000)
    assert 1e-301 < abs(trials[-1]) < 2e-300


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("root", [1, 3])
def test_no_trial_falls_on_an_end_however_near_it_the_root_is(root, sign):
    def f(x):
        return sign * (x - root + (2 - root) * -1e-30)

    *trials, last = close_in(f, 1, f(1), 3, f(3))
    assert 0 < abs(trials[2] - root) < 3e-15
    assert (last, len(set(trials))) == (root, len(trials))
    assert len(trials) <= 6


@pytest.mark.parametrize("value", [0.0, None])
def test_closing_in_stops_at_an_exact_root_or_where_there_is_no_value(value):
    assert close_in(lambda x: value, 1, -1, 5, 3) == [1, 5, 2]


def test_a_closed_range_is_sampled_evenly_unless_its_width_is_too_large_to_hold():
    assert close(1.5e200) in sample_points(1e200, 2e200, False)
    assert roots_of(math.atan, -1e308, 1e308, level=math.atan(3.3)) == close([3.3])


@pytest.mark.parametrize("root", [2 + 1e-12, 7 - 1e-12])
@pytest.mark.parametrize("sign", [1, -1])
def test_a_root_between_an_end_and_the_sample_next_to_it(root, sign):
    assert roots_of(lambda x: sign * (x - root), 2, 7) == close([root], 1e-15)


@pytest.mark.parametrize("bad", [math.nan, INF, -INF])
@pytest.mark.parametrize("way", [1, -1])
def test_either_side_may_be_the_one_with_no_value(bad, way):
    wide = find_roots(lambda x: (bad if x < 1 else x, 2.5)[::way], -10, 10)
    assert (places(wide), wide.jumps, wide.plateau) == ([2.5], [], None)
    # No sample falls in this hole, and the first trial does.
    narrow = find_roots(lambda x: (bad if abs(x - 120.25) < 0.01 else x, 120.25)[::way], 0, 240)
    assert (narrow.roots, narrow.jumps) == ([], [120.25])


@pytest.mark.parametrize("scale", [1e-200, 1e200])
def test_sides_whose_product_is_beyond_floats_still_meet(scale):
    search = find_roots(lambda x: (scale * x * x, scale * 14500), 0, 240)
    assert places(search) == close([math.sqrt(14500)])


@pytest.mark.parametrize("root", [120.3, 120.7])
@pytest.mark.parametrize("sign", [1, -1])
def test_a_plain_root_costs_the_scan_its_trials_one_check_and_a_look_to_either_side(root, sign):
    search, tried = watched(lambda x: (sign * x * x, sign * root * root), 0, 240)
    [found] = search.roots
    assert len(tried) == len(sample_points(0, 240, True)) + len(found.trials[2:]) + 1 + 2 * 23


def halvings(low, high, edge):
    """The midpoints by which scipy's bisection narrows 44 times on an edge."""
    tried = []
    optimize.bisect(lambda x: tried.append(x) or x - edge, low, high, xtol=1e-300, maxiter=44, disp=False)
    return tried[2:]


@pytest.mark.parametrize("side", [1, -1])
def test_an_edge_is_bisected_from_the_samples_on_either_side_of_it(side):
    tried = watched(lambda x: (1 + 0 * math.sqrt(side * (x - 20.3)), 0.0), 0, 240)[1]
    assert tried[len(sample_points(0, 240, True)) :] == halvings(20, 21, 20.3)


@pytest.mark.parametrize("outside", [1.0, -1.0])
def test_so_is_each_end_of_a_stretch(outside):
    search, tried = watched(lambda x: (0.0 if 20.3 < x < 27.7 else outside, 0.0), 0, 240)
    assert tried[len(sample_points(0, 240, True)) :] == halvings(20, 21, 20.3) + halvings(27, 28, 27.7)
    assert search.plateau == close((20.3, 27.7), 1e-14)


def test_a_descent_ends_at_the_first_place_with_no_value():
    tried = watched(lambda x: (1 + math.sqrt(abs(x - 120.25) - 0.01), 0.0), 0, 240)[1]
    assert sum(abs(x - 120.25) < 0.01 for x in tried) == 1


def test_a_descent_that_finds_no_root_takes_seventy_steps_at_most():
    tried = watched(lambda x: (1e-60 + abs(x), 0.0), -1, 1)[1]
    # The size of the sides is looked up before them, and the bottom is sampled after them.
    assert len(tried) == len(sample_points(-1, 1, True)) + 1 + 70 + 1


@pytest.mark.parametrize("root", [120.3, -120.3])
def test_a_root_keeps_its_trials_where_the_samples_beside_it_are_level_too(root):
    [found] = find_roots(lambda x: (math.trunc((x - root) * 20), 0.0), *sorted((0, 2 * round(root)))).roots
    assert sorted(found.trials[:2]) == [(math.floor(root),), (math.ceil(root),)]
    assert found.point == found.trials[-1] == pytest.approx((root,), abs=0.05)


@pytest.mark.parametrize(("low", "is_stretch"), [(50, True), (100, True), (100.5, False)])
def test_sides_that_are_both_zero_are_believed_only_from_within_a_hundred(low, is_stretch):
    assert bool(find_roots(lambda x: (0.0, 0.0), low, INF).plateau) is is_stretch


@pytest.mark.parametrize("side", [1, -1])
def test_a_jump_is_judged_by_the_slope_close_beside_it(side):
    def sides(x):
        is_flat = 0 <= side * (x - 3.31) < 1e-3
        return math.copysign(1e-6, x - 3.31) + (0 if is_flat else 1e6 * (x - 3.31)), 0.0

    assert find_roots(sides, 0, 10).jumps == close([3.31])


def test_a_root_that_shows_only_from_beside_another_is_followed_three_times():
    # Each is too narrow for the scan, and lies where the look beside the one before it falls.
    planted = [101 * (1 + 0.6**5) ** n for n in range(6)]
    search = find_roots(lambda x: (float(all(abs(x - r) > 1e-9 for r in planted)), 0.0), 0, 240)
    assert places(search) == close(planted[:4])


def test_closing_in_takes_two_hundred_steps_at_most():
    assert len(close_in(lambda x: math.copysign(1, x), -1, -1, 2, 1)) == 2 + 200 + 1


@pytest.mark.parametrize("scale", [0.1, -30])
@pytest.mark.parametrize(
    ("residuals", "turns"),
    [
        ([1, 2, 3, 4], []),
        ([4, 3, 2, 1], []),
        ([3, 2, 4, 5, 6], [2]),
        ([3, 2, 2, 2], [2]),
        ([1, 2, -1, -2, 3], [2, 4]),
        ([2, 0, 1, 2], [1, 2]),
        ([3, 2, math.nan, -1, -2], [2]),
    ],
)
def test_a_turn_is_where_the_residual_meets_zero_crosses_it_or_stops_nearing_it(residuals, turns, scale):
    assert turns_in([scale * each for each in residuals]) == turns


@pytest.mark.parametrize("side", [1, -1])
def test_a_dip_at_the_sample_next_to_an_end_is_followed(side):
    # That sample is 1e-12 of the width from the end.
    found = roots_of(lambda x: abs(side * x - 1.1e-3 - 1e3) - 1e-5, *sorted((side * 1e3, side * (1e3 + 1e9))))
    assert sorted(map(abs, found)) == close([1000.00109, 1000.00111])


@pytest.mark.parametrize("sign", [1, -1])
def test_the_look_beside_a_root_stays_within_the_range(sign):
    low, high = sorted((sign * 100, sign * 110))
    tried = watched(lambda x: (x, sign * 104.3), low, high)[1]
    assert (min(tried), max(tried)) == (low, high)


def test_the_look_beside_a_root_is_not_repeated_when_another_is_found():
    tried = watched(lambda x: (float(x not in (101, 101 * (1 + 0.6**5))), 0.0), 0, 240)[1]
    assert len(set(tried)) == len(tried) > len(sample_points(0, 240, True)) + 2 * 23
