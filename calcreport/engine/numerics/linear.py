"""Small dense linear systems."""

from collections.abc import Sequence

Matrix = Sequence[Sequence[float]]


def solve_linear(matrix: Matrix, right_sides: Matrix, least_pivot: float = 0.0) -> list[list[float]] | None:
    """X in matrix · X = right_sides, by Gauss-Jordan elimination; None where the matrix is singular.

    `least_pivot` applies once each row's largest entry is scaled to 1.
    """
    size = len(matrix)
    rows = []
    for row, right in zip(matrix, right_sides, strict=True):
        largest = max(map(abs, row))
        if not largest > 0:
            return None
        rows.append([entry / largest for entry in (*row, *right)])
    for column in range(size):
        best = max(range(column, size), key=lambda index: abs(rows[index][column]))
        rows[column], rows[best] = rows[best], rows[column]
        pivot = rows[column][column]
        if not abs(pivot) > least_pivot:
            return None
        leading = rows[column] = [entry / pivot for entry in rows[column]]
        for index, row in enumerate(rows):
            if index != column and (factor := row[column]):
                rows[index] = [entry - factor * lead for entry, lead in zip(row, leading, strict=True)]
    return [row[size:] for row in rows]
