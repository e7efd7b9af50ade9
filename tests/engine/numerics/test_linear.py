import pytest
from scipy import linalg

from calcreport.engine.numerics.linear import solve_linear


def test_a_small_dense_solve_agrees_with_scipy():
    matrix, right = [[0, 2e-9, 1e-9], [3e6, 1e6, 0], [1, 1, 5]], [[1, 0], [2, 1], [3, 7]]
    assert solve_linear(matrix, right) == [pytest.approx(list(row)) for row in linalg.solve(matrix, right)]
    assert solve_linear([[1, 2], [2, 4]], [[1], [2]]) is None
    assert solve_linear([[1, 2], [0, 0]], [[1], [2]]) is None
    assert solve_linear([[1, 1], [1, 1.001]], [[1], [2]], least_pivot=0.01) is None


@pytest.mark.parametrize("scale", [1e-9, 1, 1e9])
def test_the_least_pivot_is_relative_to_each_rows_largest_entry(scale):
    matrix, right = [[4, 4], [scale, scale / 2]], [[12], [2 * scale]]
    assert solve_linear(matrix, right, least_pivot=0.49) == [[pytest.approx(1)], [pytest.approx(2)]]
    assert solve_linear(matrix, right, least_pivot=0.5) is None


def test_a_tiny_leading_entry_is_not_divided_by():
    assert solve_linear([[1e-20, 1], [1, 1]], [[1], [2]]) == [[1], [1]]
