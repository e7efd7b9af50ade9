"""The one pass that finds where a scan's residuals cross zero or dip towards it."""

import itertools
import math

import pytest

from calcreport.engine.numerics.roots import _Scan, find_roots, first_points, free, sample_points, turns_in


@pytest.mark.parametrize("size", [1e-9, 1, 1e200])
def test_every_crossing_and_dip_is_a_turn_and_nothing_else_is(size):
    for residuals in itertools.product([-2 * size, -size, 0.0, size, 2 * size, math.nan], repeat=4):
        meets = {i for i, (a, b) in enumerate(itertools.pairwise(residuals), 1) if a <= 0 <= b or b <= 0 <= a}
        nears = {i for i, (a, b) in enumerate(itertools.pairwise(residuals), 1) if b and a / b > 1}
        assert turns_in(residuals) == sorted(meets | ({i + 1 for i in nears if i < 3} - nears))


def test_the_first_points_are_in_order_once_each_and_within_the_range():
    usual = sample_points(90, 110, True)
    assert first_points(90, 110, ()) == first_points(90, 110, (0.0, 500.0)) == usual
    points = first_points(90, 110, (100.0, 100.0, 110.0))
    assert list(points) == sorted(set(points)) and set(points) > set(usual)
    assert (points[0], points[-1]) == (90, 110)


def test_sides_that_are_handed_in_are_paid_for_and_not_worked_again():
    points, tried, spent = first_points(0, 3, (1.0,)), [], []
    pairs = ((x * x, 2.0) for x in points)
    search = find_roots(lambda x: tried.append(x) or (x * x, 2.0), 0, 3, [1.0], spent.append, pairs)
    assert [root.point[0] for root in search.roots] == [pytest.approx(math.sqrt(2))]
    assert len(tried) < len(points) / 2 and sum(spent) == len(points) + len(tried)


@pytest.mark.parametrize("side", [1, -1])
def test_a_dip_at_the_second_sample_from_an_end_is_looked_into(side):
    # Only the sample at 1e-30 shows it.
    search = find_roots(lambda x: (abs(side * x * 1e30 - 1.2), 0.1), *sorted((0, side)))
    assert sorted(side * root.point[0] * 1e30 for root in search.roots) == pytest.approx([1.1, 1.3])


def test_a_root_is_looked_beside_beyond_the_last_sample():
    search = find_roots(lambda x: ((x / 1e30 - 0.9) * (x / 1e30 - 1.1), 0.0), 0, math.inf)
    assert [root.point[0] for root in search.roots] == pytest.approx([0.9e30, 1.1e30])


def test_a_place_that_is_sampled_again_is_held_once():
    scan = _Scan(lambda x: (x, 1.0), 0, 4, free)
    scan.begin([0.0, 2.0, 4.0])
    assert [scan.sample(2.0), scan.sample(3.0)] == [1, 2]
    assert (scan.places, scan.residuals) == ([0, 2, 3, 4], [-1, 1, 2, 3])
