import random

import pytest
from scipy import linalg

from calcreport.engine.numerics.elimination import Factors, solve_system


def solve(matrix, right, **options):
    return solve_system([dict(enumerate(map(float, row))) for row in matrix], right, **options)


def times(matrix, point):
    return [sum(a * x for a, x in zip(row, point, strict=True)) for row in matrix]


def random_matrix(chance, size):
    return [[chance.uniform(-1, 1) for _ in range(size)] for _ in range(size)]


def in_any_units(chance, matrix):
    rows, columns = ([10 ** chance.uniform(-8, 8) for _ in matrix] for _ in range(2))
    scaled = [
        [a * r * c for a, c in zip(row, columns, strict=True)] for row, r in zip(matrix, rows, strict=True)
    ]
    return scaled, rows, columns


@pytest.mark.parametrize("size", [1, 2, 3, 7, 30, 60])
def test_a_dense_system_agrees_with_scipy(size):
    chance = random.Random(size)
    matrix, right = random_matrix(chance, size), [chance.uniform(-9, 9) for _ in range(size)]
    (root,) = solve(matrix, right).roots
    assert root.point == pytest.approx(list(linalg.solve(matrix, right)), rel=1e-10)


@pytest.mark.parametrize("seed", range(30))
def test_units_of_rows_and_unknowns_do_not_matter(seed):
    chance = random.Random(seed)
    matrix, _, columns = in_any_units(chance, random_matrix(chance, 2 + seed % 9))
    planted = [chance.uniform(1, 2) / scale for scale in columns]
    (root,) = solve(matrix, times(matrix, planted)).roots
    assert root.point == pytest.approx(planted, rel=1e-10, abs=0)


@pytest.mark.parametrize("seed", range(40))
def test_a_singular_system_is_dependent_or_contradictory(seed):
    chance = random.Random(seed)
    size = 2 + seed // 2
    matrix = random_matrix(chance, size)
    weights = [chance.uniform(0.5, 2) for _ in range(size - 1)]
    matrix[-1] = times(list(zip(*matrix[:-1], strict=True)), weights)
    matrix, rows, columns = in_any_units(chance, matrix) if seed % 2 else (matrix, [1] * size, [1] * size)
    right = times(matrix, [chance.uniform(1, 2) / scale for scale in columns])
    search = solve(matrix, right)
    assert (search.roots, search.dependent, search.contradictory) == ([], True, False)
    search = solve(matrix, [*right[:-1], right[-1] + 0.1 * rows[-1]])
    assert (search.roots, search.dependent, search.contradictory) == ([], False, True)


def test_a_system_that_leaves_too_few_digits_is_refused():
    def hilbert(size):
        matrix = linalg.hilbert(size).tolist()
        return solve(matrix, times(matrix, [1] * size))

    assert hilbert(7).roots[0].point == pytest.approx([1] * 7, rel=1e-6)
    assert (hilbert(11).roots, hilbert(11).dependent) == ([], True)


@pytest.mark.parametrize("seed", range(10))
def test_an_unknown_that_is_zero_is_exactly_zero_and_a_small_one_is_kept(seed):
    matrix = random_matrix(random.Random(seed), 5)
    (root,) = solve(matrix, times(matrix, [3.1, 0, -2.7, 1e-8, 0])).roots
    assert root.point == pytest.approx([3.1, 0, -2.7, 1e-8, 0], rel=1e-4, abs=0)


def test_a_sparse_system_stays_sparse_in_any_order():
    size, spent = 300, []
    # An arrow: taken in the order given, it would fill the whole matrix.
    rows = [dict.fromkeys(range(size), 1.0), *({0: 1.0, n: -2.0} for n in range(1, size))]
    (root,) = solve_system(rows, [size + 1.0, *[0.0] * (size - 1)], spent.append).roots
    assert root.point == pytest.approx([2, *[1] * (size - 1)])
    assert size <= sum(spent) < 5 * size


def test_the_factors_serve_any_right_hand_side():
    factors = Factors([{1: 2.0}, {0: 4.0, 1: 1.0}])
    assert (factors.solve([2, 9]), factors.solve([0, 4])) == ([2, 1], [1, 0])


def test_a_solution_too_large_to_hold_is_none():
    assert solve([[1e-300]], [1e300]).roots == []
