import math
import random

import pytest
from scipy import linalg, optimize

from calcreport.engine.numerics.linear import solve_linear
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


def test_a_small_dense_solve_agrees_with_scipy():
    matrix, right = [[0, 2e-9, 1e-9], [3e6, 1e6, 0], [1, 1, 5]], [[1, 0], [2, 1], [3, 7]]
    assert solve_linear(matrix, right) == [pytest.approx(list(row)) for row in linalg.solve(matrix, right)]
    assert solve_linear([[1, 2], [2, 4]], [[1], [2]]) is None
    assert solve_linear([[1, 2], [0, 0]], [[1], [2]]) is None
    assert solve_linear([[1, 1], [1, 1.001]], [[1], [2]], least_pivot=0.01) is None
