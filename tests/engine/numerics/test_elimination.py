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


def nearly_parallel(gap, scale=1.0):
    return [{0: 3.0, 1: 3.0 * scale}, {0: 7.0, 1: 7.0 * scale * (1 + gap)}]


@pytest.mark.parametrize("scale", [1e-7, 1, 1e7])
@pytest.mark.parametrize(
    ("gap", "verdict"), [(1e-9, (1, False, False)), (1e-12, (0, True, True)), (0, (0, True, False))]
)
def test_an_ill_conditioned_system_is_told_from_a_singular_one(scale, gap, verdict):
    search = solve_system(nearly_parallel(gap, scale), [6.0, 14 + 7 * gap])
    assert (len(search.roots), search.dependent, search.ill_conditioned) == verdict
    assert search.method == "linear"


@pytest.mark.parametrize("scale", [1e-7, 1, 1e7])
@pytest.mark.parametrize(("gap", "spare"), [(5e-15, 1), (2e-14, 0)])
def test_a_row_that_cancels_to_fourteen_digits_is_spare(scale, gap, spare):
    assert len(Factors(nearly_parallel(gap, scale)).spare_rows) == spare


@pytest.mark.parametrize("size", [1e-9, -1, 1e9])
@pytest.mark.parametrize(("gap", "agree"), [(7e-9, True), (-7e-9, True), (1.5e-8, False), (-1.5e-8, False)])
def test_repeated_equations_agree_where_their_totals_do_to_eight_digits(size, gap, agree):
    assert Factors(nearly_parallel(0)).spare_rows_agree([3 * size, 7 * size * (1 + gap)]) is agree
    # A total of zero is judged against the totals that were taken from it.
    rows = [{0: 1.0}, {0: 100.0, 1: -100.0}, {1: 1.0}]
    assert Factors(rows).spare_rows_agree([size, 0, size * (1 + gap)]) is agree


def test_an_empty_row_agrees_only_with_a_total_of_zero():
    assert [Factors([{0: 0.0}]).spare_rows_agree([total]) for total in (0, 1e-30)] == [True, False]


@pytest.mark.parametrize("scale", [1e-20, 1, 1e20])
def test_a_short_row_is_no_pivot_where_its_entry_is_tiny(scale):
    matrix = [[1e-13 * scale, scale, 0], [1, 1, 1], [1, 2, 4]]
    rows = [dict(enumerate(row)) for row in ([*matrix[0], 0], [*matrix[1], 1], [*matrix[2], 3], [0, 1, 1, 7])]
    right = times([list(row.values()) for row in rows], [0.3, 0.7, 1.1, 1.3])
    assert Factors(rows).solve(right) == pytest.approx([0.3, 0.7, 1.1, 1.3], rel=1e-12)


def test_digits_that_elimination_loses_are_won_back():
    """Wilkinson's matrix doubles its last column at each step."""
    size = 40
    matrix = [[1 if j in (i, size - 1) else -1 if j < i else 1e-30 for j in range(size)] for i in range(size)]
    planted = [1 + n / 7 for n in range(size)]
    assert solve(matrix, times(matrix, planted)).roots[0].point == pytest.approx(planted, rel=1e-13)


def test_the_effort_is_the_number_of_entries_that_are_worked():
    spent = []
    solve(random_matrix(random.Random(0), 5), [1] * 5, spend=spent.append)
    assert spent == [5 * 4, 4 * 3, 3 * 2, 2 * 1, 0]


def test_each_equation_is_put_out_by_half_to_all_of_its_terms_either_way():
    factors = Factors([{n: -3.0} for n in range(200)])
    assert factors.term_sizes([5.0] * 200) == [15] * 200
    moved = factors.magnified([5.0] * 200)
    assert 2.5 <= min(moved) < 2.6 and 4.9 < max(moved) <= 5
    # With errors of one sign, the first unknown would always move by less than 1, and with two it may not.
    factors = Factors([{0: 1.0, 1: 1.0}, {1: 1.0}])
    assert {factors.magnified([0.0, 1.0])[0] >= 1 for _ in range(20)} == {True, False}


@pytest.mark.parametrize("gap", [1e-3, 1e-6, 1e-9])
def test_the_condition_is_estimated_within_a_decade_or_so(gap):
    assert 0.1 / gap < Factors(nearly_parallel(gap, 1e5)).condition() <= 4.01 / gap
    assert 0.5 <= Factors([{0: gap}, {1: 1 / gap}]).condition() <= 1


@pytest.mark.parametrize("seed", range(12))
def test_a_dense_system_has_the_pivots_of_scaled_partial_pivoting(seed):
    """With one row too many, that which is never a pivot is left spare."""
    chance = random.Random(seed)
    matrix = [[chance.uniform(-1, 1) for _ in range(4)] for _ in range(5)]
    order = linalg.lu([[entry / max(map(abs, row)) for entry in row] for row in matrix])[0]
    units = [10 ** chance.uniform(-3, 3) for _ in matrix]
    rows = [{n: entry * unit for n, entry in enumerate(row)} for row, unit in zip(matrix, units, strict=True)]
    assert Factors(rows).spare_rows == {order[:, -1].argmax()}


@pytest.mark.parametrize("unit", [2**-20, 2**20])
@pytest.mark.parametrize(("entry", "others"), [(0.37, 2), (0.375, 1), (0.5, 1)])
def test_a_shorter_row_is_the_pivot_where_its_entry_is_at_least_half_the_largest(unit, entry, others):
    spent = []
    Factors([{0: entry * unit, 1: unit}, {0: 0.75, 1: 1.0, 2: 1.0}, {1: 1.0, 2: 3.0}], spent.append)
    assert spent[0] == 2 * others


@pytest.mark.parametrize("size", [1e-30, 1e30])
@pytest.mark.parametrize("seed", range(3))
def test_rounding_is_told_from_a_small_unknown_at_any_size(seed, size):
    matrix, planted = random_matrix(random.Random(seed), 4), [3.1 * size, 0, -2.7 * size, 1e-10 * size]
    (root,) = solve(matrix, times(matrix, planted)).roots
    assert root.point == pytest.approx(planted, rel=1e-3, abs=0)


@pytest.mark.parametrize("rows", [[{0: 1e-300, 1: 1e300}, {1: 1.0}], [{0: 1e308, 1: 1e308}, {1: 1.0}]])
def test_a_condition_that_is_too_large_to_work_out_is_infinite(rows):
    assert Factors(rows).condition() == float("inf")
