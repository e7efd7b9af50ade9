import itertools
import math
import random

import pytest
from scipy import optimize

from calcreport.engine.numerics.newton import find_joint_roots

OPEN = (-math.inf, math.inf)


def points(system, box=(OPEN, OPEN), typical=None, **options):
    search = find_joint_roots(system, box, typical or [[1.0]] * len(box), **options)
    assert not search.dependent
    assert all(root.trials[-1] == root.point for root in search.roots)
    return [pytest.approx(root.point, rel=1e-9, abs=0) for root in search.roots]


def circle_and_hyperbola(x, y):
    return x * x + y * y, 25.0, x * y, 12.0


def test_all_four_crossings_are_found_in_order():
    assert points(circle_and_hyperbola) == [(-4, -3), (-3, -4), (3, 4), (4, 3)]


@pytest.mark.parametrize(
    ("box", "inside"),
    [
        ([(3.5, 9), (0, 9)], [(4, 3)]),
        ([(0, math.inf), (3.5, math.inf)], [(3, 4)]),
        ([(-math.inf, -3.5), OPEN], [(-4, -3)]),
        ([(5, 9), OPEN], []),
    ],
)
def test_only_roots_within_the_box(box, inside):
    assert points(circle_and_hyperbola, box) == inside


@pytest.mark.parametrize("seed", range(8))
def test_a_planted_root_of_a_random_system_agrees_with_scipy(seed):
    chance = random.Random(seed)
    size = 2 + seed % 4
    matrix = [[chance.uniform(-1, 1) + size * (i == j) for j in range(size)] for i in range(size)]
    planted = [chance.uniform(-2, 2) for _ in range(size)]

    def left(point):
        return [
            x**3 + sum(a * y for a, y in zip(row, point, strict=True))
            for x, row in zip(point, matrix, strict=True)
        ]

    right = left(planted)
    theirs = optimize.fsolve(
        lambda p: [a - b for a, b in zip(left(p), right, strict=True)], [0] * size, xtol=1e-12
    )
    found = points(lambda *p: sum(zip(left(p), right, strict=True), ()), [OPEN] * size)
    assert found == [tuple(planted)] == [pytest.approx(tuple(theirs))]


def test_unknowns_of_very_different_sizes():
    def system(p, d):
        return p * d * d + 1e4 * d, 23.2, p / 1e5 + 1e3 * d, 10.0

    assert (8e5, 2e-3) in points(system, [(0, math.inf)] * 2, [[1e6], [1e-3]])


def test_a_root_at_zero_is_exactly_zero():
    assert points(lambda x, y: (x + y**3 + y, 2.0, x**3 + x - y, -1.0), [(-0.5, 0.5), (0, 3)]) == [(0, 1)]


def test_equations_that_repeat_each_other_are_dependent():
    search = find_joint_roots(lambda x, y: (x * y, 6.0, 3 * x * y, 18.0), [OPEN] * 2, [[1.0]] * 2)
    assert search.dependent
    assert search.roots == []


def test_curves_that_only_come_close_have_no_root():
    assert points(lambda x, y: (x * x + y * y, 1.0, x + y, math.sqrt(2) + 1e-6)) == []


def test_drops_that_share_one_pressure_are_found_from_small_starts():
    def line(*drops):
        if sum(drops) >= 20:
            return None
        return tuple(side for n, drop in enumerate(drops) for side in (drop * (20 - sum(drops[:n])), 10.0))

    expected = []
    for _ in range(9):
        expected.append(10 / (20 - sum(expected)))
    box, typical = [(0, math.inf)] * 9, [[20.0]] * 9
    assert points(line, box, typical) == [tuple(expected)]
    assert points(line, box, typical, persist=False) == []


def tried(system, box, typical, **options):
    """The search, and each point at which it worked the equations."""
    calls = []
    return find_joint_roots(lambda *p: calls.append(p) or system(*p), box, typical, **options), calls


def starts(box, typical, persist=False):
    search, calls = tried(lambda *point: None, box, typical, persist=persist)
    assert (search.roots, search.method) == ([], "newton")
    return calls


@pytest.mark.parametrize(("unknowns", "count"), [(2, 48), (3, 21), (4, 12), (5, 8), (9, 8)])
def test_there_are_from_8_to_48_starting_points_and_always_the_same(unknowns, count):
    first, second = (starts([OPEN] * unknowns, [[1.0]] * unknowns) for _ in range(2))
    assert (len(first), first) == (count, second)


def test_the_first_starts_spread_like_unknowns_between_the_known_values():
    wall, other = [900.0, 500.0], [7.0, 3.0, 4.0]
    assert starts([OPEN] * 4, [wall, other, wall, wall])[:2] == [(800, 5, 700, 600), (600, 5, 700, 800)]


@pytest.mark.parametrize(("span", "end"), [((7.0, math.inf), 7), ((-math.inf, -7.0), -7), (OPEN, 0)])
def test_later_starts_reach_ever_further_from_the_known_size_up_to_four_decades(span, end):
    later = starts([span] * 2, [[30.0]] * 2)[-46:]
    shares = [
        math.log10(abs(x - end) / 30) / min(0.2 + n / 8, 4) for n, point in enumerate(later) for x in point
    ]
    for part in (shares[:32], shares[32:62], shares[62:]):
        assert -1 <= min(part) < -0.7 and 0.7 < max(part) <= 1


def test_every_third_start_is_positive_and_the_others_take_either_sign():
    later = starts([OPEN] * 2, [[30.0]] * 2)[-46:]
    signs = [{x > 0 for point in later[first::3] for x in point} for first in range(3)]
    assert signs == [{True}, {True, False}, {True, False}]


def test_a_closed_range_is_covered_whatever_the_known_sizes():
    later = starts([(-700.0, 300.0), (0.0, 1.0)], [[1e-3], [0.5]])[2:]
    assert {x // 200 for x, _ in later} == set(range(-4, 2))


def test_the_last_starts_are_small_shares_of_the_known_size_or_of_the_range():
    box = [(5.0, math.inf), (2.0, 10.0), (-math.inf, 50.0), (-3.0, 0.5)]
    last = starts(box, [[100.0, 400.0], [40.0], [40.0], [2.0]], persist=True)[-4:]
    shares = 1, 0.1, 0.01, 1e-4
    assert last == [pytest.approx((5 + 100 * s, 2 + 2 * s, 10 * s, 0.5 * s)) for s in shares]


@pytest.mark.parametrize("system", [circle_and_hyperbola, lambda x, y: (x + y, 1.0, x + y, 1.0)])
def test_they_are_not_tried_once_something_is_found(system):
    assert find_joint_roots(system, [OPEN] * 2, [[1.0]] * 2).starts == 48


def test_a_linear_system_is_solved_by_the_first_step():
    def system(x, y):
        return 3 * x + y / 50, 31.0, x, y / 100 + 2

    [root] = find_joint_roots(system, [OPEN] * 2, [[2.0], [300.0]]).roots
    assert root.trials[:2] == ((2, 300), pytest.approx((7, 500), rel=1e-7))
    assert len(root.trials) <= 4


@pytest.mark.parametrize("corner", [(1, 3), (2, 5), (1, 5)])
def test_a_root_in_a_corner_of_the_box_is_found_without_leaving_it(corner):
    def system(x, y):
        return x * y, float(corner[0] * corner[1]), x - y, float(corner[0] - corner[1])

    search, calls = tried(system, [(1, 2), (3, 5)], [[1.0], [3.0]])
    assert [root.point for root in search.roots] == [pytest.approx(corner)]
    assert all(1 <= x <= 2 and 3 <= y <= 5 for x, y in calls)


@pytest.mark.parametrize(("start", "size", "nudge"), [(5, 100, 5e-7), (2e-5, 100, 2e-12), (5e-6, 100, 1e-9)])
def test_a_slope_is_taken_over_a_share_of_the_unknown_unless_that_is_all_but_zero(start, size, nudge):
    box = [(start, start * (1 + 1e-3)), (0, 9)]
    calls = tried(lambda x, y: (x, 1.0, y, 1.0), box, [[size], [1.0]], persist=False)[1]
    assert calls[1][0] - calls[0][0] == pytest.approx(nudge, rel=2e-3, abs=0)


def test_where_there_is_no_value_ahead_the_slope_is_taken_behind():
    def system(x, y):
        return (x, 3.0, y, 1.0) if x <= 5 else None

    [root] = find_joint_roots(system, [OPEN] * 2, [[5.0], [2.0]]).roots
    assert root.trials[:2] == ((5, 2), pytest.approx((3, 1)))
    assert points(lambda x, y: (x, 5.0, y, 2.0) if x == 5 else None, typical=[[5.0], [2.0]]) == []


@pytest.mark.parametrize("far", [5, 3000])
def test_a_step_that_overshoots_is_halved_until_it_helps(far):
    [root] = find_joint_roots(lambda x, y: (math.atan(x - far), 0.0, y, 1.0), [OPEN] * 2, [[1.0]] * 2).roots
    whole = math.atan(far - 1) * (1 + (far - 1) ** 2)
    step = next(whole / 2**n for n in itertools.count() if whole / 2**n < 2 * (far - 1))
    assert root.trials[1] == pytest.approx((1 + step, 1), rel=0.03)


@pytest.mark.parametrize(("second", "total"), [(10, 10), (20, 15)])
def test_where_the_slopes_are_singular_the_step_is_the_shortest_that_fits_best(second, total):
    def system(x, y):
        return x + y, 10.0, 128 * (x + y), 128.0 * second

    calls = tried(system, [OPEN] * 2, [[2.0], [3.0]])[1]
    # In shares of (2, 3), the shortest step runs along (2, 3), and so moves the unknowns as 4 to 9.
    assert calls[3] == pytest.approx((2 + (total - 5) * 4 / 13, 3 + (total - 5) * 9 / 13), rel=1e-3)


@pytest.mark.parametrize("scale", [1e-6, 1e6])
@pytest.mark.parametrize(("least", "count"), [(2e-11, 1), (2e-10, 0)])
def test_the_equations_must_hold_to_ten_digits_of_the_unknowns(scale, least, count):
    assert points(lambda x, y: (scale * (abs(x - 1) + least), 0.0, y, 2.0), [(0, 3)] * 2) == [(1, 2)] * count


@pytest.mark.parametrize(("gap", "is_dependent"), [(3e-6, False), (3e-7, True)])
def test_curves_that_cross_at_too_fine_an_angle_are_dependent(gap, is_dependent):
    def system(x, y):
        return x + y, 2.0, 1e3 * (x + (1 + gap) * y), 1e3 * (2 + gap)

    search = find_joint_roots(system, [(0.5, 1.5)] * 2, [[1.0]] * 2)
    assert (search.dependent, len(search.roots)) == (is_dependent, not is_dependent)


def test_an_equation_that_always_holds_leaves_the_rest_dependent():
    assert find_joint_roots(lambda x, y: (x + y, 3.0, 1.0, 1.0), [OPEN] * 2, [[1.0]] * 2).dependent


@pytest.mark.parametrize(("gap", "count"), [(3e-6, 2), (4e-7, 1)])
def test_roots_that_agree_to_six_digits_are_one(gap, count):
    assert len(points(lambda x, y: (abs(x - 100), 50 * gap, y, 2.0), [(90, 110), (0, 3)])) == count


@pytest.mark.parametrize(("small", "found"), [(2e-11, 2e-11), (-2e-11, -2e-11), (5e-12, 0)])
def test_an_unknown_that_is_lost_beside_the_known_sizes_is_zero(small, found):
    search = find_joint_roots(lambda x, y: (x + y, small + 0.0, y, 0.0), [OPEN] * 2, [[1e3], [1.0]])
    assert [root.point for root in search.roots] == [pytest.approx((found, 0), rel=1e-3, abs=0)]


def test_the_reach_of_the_starts_grows_by_an_eighth_of_a_decade_each(monkeypatch):
    monkeypatch.setattr(random.Random, "uniform", lambda self, low, high: high)
    reach = [math.log10(x / 30) for x, _ in starts([(0, math.inf)] * 2, [[30.0]] * 2)[2:]]
    assert reach[0] == pytest.approx(0.2)
    assert [b - a for a, b in itertools.pairwise(reach[:31])] == pytest.approx([1 / 8] * 30)
    assert reach[31:] == pytest.approx([4] * 15)


@pytest.mark.parametrize("span", [(1e200, 2e200), (-1.7e308, 1.7e308)])
def test_the_later_starts_lie_within_a_range_however_large(span):
    assert len(starts([span] * 2, [[1e250]] * 2)) >= 46


def test_a_start_on_a_bound_is_tried_and_one_beyond_it_is_not():
    for box in ([(2, 9)] * 2, [(-9, 2)] * 2):
        assert starts(box, [[2.0]] * 2)[:2] == [(2, 2)] * 2
    for box in ([(2.1, 9)] * 2, [(-9, 1.9)] * 2):
        assert len(starts(box, [[2.0]] * 2)) == 46


def calls_from_the_first_start(system):
    """The start (1, 1) is taken twice, as the known values are alike."""
    calls = tried(system, [OPEN] * 2, [[1.0]] * 2, persist=False)[1]
    return calls[1 : calls.index((1, 1), 1)]


def test_a_start_is_given_up_after_eighty_steps():
    # Each step takes two slopes and then moves x on by 1, which never ends.
    calls = calls_from_the_first_start(
        lambda x, y: (math.exp(-x), 0.0, y, 1.0) if x >= 1 and y >= 1 else None
    )
    assert [x for x, _ in calls[2::3]] == pytest.approx(list(range(2, 82)), rel=1e-4)


def test_or_once_a_step_has_been_tried_at_twenty_four_lengths():
    calls = calls_from_the_first_start(lambda x, y: (x, -7.0, y, 1.0) if x >= 1 and y >= 1 else None)
    assert [1 - x for x, _ in calls[2:]] == pytest.approx([8 / 2**n for n in range(24)], rel=1e-6)


def test_a_slope_that_is_taken_behind_is_as_fine_as_one_ahead():
    [root] = find_joint_roots(lambda x, y: (x * x, 9.0, y, 2.0), [(0, 5), OPEN], [[5.0], [2.0]]).roots
    assert root.trials[1] == pytest.approx((5 - 16 / 10, 2))


def test_a_start_that_is_a_root_is_its_only_trial():
    [root] = find_joint_roots(lambda x, y: (x + y, 5.0, x - y, -1.0), [OPEN] * 2, [[2.0], [3.0]]).roots
    assert root.trials == ((2, 3),)


def test_curves_that_cross_at_a_fine_angle_still_get_newtons_own_step():
    def system(x, y):
        return x + y, 5.0, x + (1 + 1e-5) * y, 5 + 4e-5

    [root] = find_joint_roots(system, [OPEN] * 2, [[2.0], [2.0]], persist=False).roots
    assert root.trials[1] == pytest.approx((1, 4), rel=3e-3)


def test_it_is_at_the_root_that_the_equations_must_be_independent():
    def system(x, y):
        return x + y, 2.0, x + y + (x - 1 if x > 5 else 0), 2.0

    search = find_joint_roots(system, [OPEN] * 2, [[9.0]] * 2)
    assert (search.roots, search.dependent) == ([], True)


def test_roots_are_told_apart_by_the_known_sizes_however_small():
    found = points(lambda x, y: (abs(x - 4e-16), 1e-16, y, 2.0), [(0, 1e-15), (0, 3)], [[1e-13], [1.0]])
    assert found == [(3e-16, 2), (5e-16, 2)]


@pytest.mark.parametrize("at_zero", [None, (1e-3, 0.0, 0.0, 0.0)])
def test_a_tiny_unknown_is_kept_where_zero_would_not_do(at_zero):
    search = find_joint_roots(lambda x, y: (x, 5e-12, y, 1.0) if x else at_zero, [OPEN] * 2, [[1e3], [1.0]])
    assert search.roots[0].point == pytest.approx((5e-12, 1), rel=1e-3, abs=0)


def test_a_start_at_which_the_slopes_overflow_says_nothing_of_the_equations():
    def system(x, y):
        steep = x if x < 700 else 1e306 * (x - 700)
        return (steep + y, 5.0, steep - y, 1.0) if x < 706 else None

    assert points(system, typical=[[705.0], [1.0]]) == [(3, 2)]
    assert find_joint_roots(system, [OPEN] * 2, [[705.0], [1.0]], persist=False).dependent
