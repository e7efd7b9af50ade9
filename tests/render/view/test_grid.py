import random

from calcreport.expression.tree import Number
from calcreport.render.fonts import text_width
from calcreport.render.view.grid import PAGE_WIDTH, CellView, Column, number_column, tabulate
from calcreport.units import read_unit


def test_a_shared_unit_goes_in_the_heading_and_mixed_units_stay_with_their_numbers():
    mm, inch = read_unit("mm"), read_unit("in")
    shared = number_column(CellView("d"), [Number("75", mm), None])
    assert (shared.head.note, [cell.text for cell in shared.cells]) == ("mm", ["75", "–"])
    mixed = number_column(CellView("d"), [Number("75", mm), Number("3", inch)])
    assert (mixed.head.note, [cell.text.split() for cell in mixed.cells]) == ("", [["75", "mm"], ["3", "in"]])


def test_any_number_of_columns_fits_the_page_with_nothing_lost_or_squeezed():
    rng = random.Random(4)
    for _ in range(60):
        names = Column(CellView("Case"), [CellView("line " * rng.randint(1, 30))], numeric=False)
        columns = [
            Column(CellView(f"x{i}"), [CellView("8" * rng.randint(1, 14))]) for i in range(rng.randint(1, 40))
        ]
        grids = tabulate([names, *columns])
        assert [cell for grid in grids for cell, _ in grid.rows[0][1:]] == [c.cells[0] for c in columns]
        for grid in grids:
            assert grid.width <= PAGE_WIDTH
            assert grid.heads[0][0].text == "Case"
            for (_, share, _), (cell, _) in zip(grid.heads[1:], grid.rows[0][1:], strict=True):
                assert grid.width * share / 100 > text_width(cell.text, 1) + 0.8
