"""The tables beside a line let a checker repeat an integral, a series or a two-way look-up."""

import math
from decimal import Decimal

import pytest
from scipy.special import roots_legendre

from calcreport.engine.display import readable, spelt
from calcreport.engine.working.asides import _agrees, _multiplying, _shortest_rule
from calcreport.expression import evaluate
from calcreport.expression.arithmetic import Undefined
from calcreport.expression.tree import Number, Over
from calcreport.units import read_unit

TABLES = """
tables:
  k: {columns: [x, a, b], rows: [[0, 1, 10], [1, 2, 20], [2, 4, 40], [3, 8, 80], [4, 9, 90]]}
  h:
    description: Heights
    reference: Survey
    columns: ["x [m]", 10 s, 20 s, 50 s]
    unit: mm
    rows: [[1, 100, 200, 700], [4, 400, 900, 1700], [5, 0, 0, 0]]
"""


@pytest.fixture
def beside(calc):
    def beside(formula, inputs="", before=""):
        return calc(f"{TABLES}inputs: {{{inputs}}}\nsteps: [{before}'y = {formula}']").working[-1].asides

    return beside


def words(cells):
    return [each if isinstance(each, str) else readable(each) for each in cells]


def numbers(listing):
    return [[float(cell.digits) for cell in row] for row in listing.rows]


def digits(number):
    return len(Decimal(number.digits).as_tuple().digits)


@pytest.mark.parametrize(
    ("shown", "size", "near", "far"),
    [
        ("12.346", 0, [12345, 12346, 12347], [12344.9, 12347.1, -12346, 24692]),
        ("-0.50000", 0, [-500.01, -499.99], [-500.012, 500]),
        ("123460", 0, [123.45e6, 123.47e6], [123.472e6]),
        ("0", 300, [0, 0.0029, -0.0029], [0.0031, -0.0031]),
        ("0", 0, [0], [1e-12]),
    ],
)
def test_a_total_may_be_out_by_one_in_its_fifth_digit(shown, size, near, far):
    number = Number(shown, read_unit("kN"))
    assert [si for si in (*near, *far) if _agrees(si, number, size)] == near


@pytest.mark.parametrize("scale", [1e-3, -700])
@pytest.mark.parametrize("count", [1, 3])
@pytest.mark.parametrize(("error", "ordinates"), [(0, 2), (3.8e-6, 2), (4.2e-6, 4)])
def test_ordinates_are_added_until_the_area_is_right_to_its_printed_digits(scale, count, error, ordinates):
    # From -1 to 1, two ordinates miss the mean of x^4 by 4/45.
    def curve(x):
        return scale * (1 + error * 45 / 4 * (x % 2 - 1) ** 4)

    assert len(_shortest_rule(curve, [(2 * n, 2 * n + 2) for n in range(count)])) == count * ordinates


@pytest.mark.parametrize("scale", [1e-3, 700])
@pytest.mark.parametrize(("error", "ordinates"), [(3.8e-6, 2), (4.2e-6, 4)])
def test_an_area_of_zero_is_judged_by_the_size_of_its_parts(monkeypatch, scale, error, ordinates):
    monkeypatch.setattr("calcreport.engine.working.asides.integrate", lambda *_: 0.0)
    # Without its sign, 2x has a mean of 1 from -1 to 1.
    rule = _shortest_rule(lambda x: scale * (2 * x + error * 45 / 4 * (x**4 - 0.2)), [(-1, 1)])
    assert len(rule) == ordinates


@pytest.mark.parametrize(
    ("power", "pieces", "ordinates"), [(2, 20, 40), (2, 21, 0), (4, 10, 40), (4, 11, 0), (6, 1, 4)]
)
def test_there_are_at_most_forty_ordinates(power, pieces, ordinates):
    rule = _shortest_rule(lambda x: (x % 1) ** power, [(n, n + 1) for n in range(pieces)])
    assert len(rule or ()) == ordinates


@pytest.mark.parametrize(("rate", "needed"), [(11, 14), (15, 16), (17, 18)])
def test_one_piece_has_at_most_sixteen_ordinates(rate, needed):
    def suffices(count):
        area = sum(w * math.cos(rate * x) for x, w in zip(*roots_legendre(count), strict=True))
        return area == pytest.approx(2 * math.sin(rate) / rate, rel=4e-6)

    assert suffices(needed) and not suffices(needed - 2)
    rule = _shortest_rule(lambda x: math.cos(rate * x), [(-1, 1)])
    assert len(rule or ()) == (needed if needed <= 16 else 0)


@pytest.mark.parametrize(("limits", "sign"), [("0 mm, L", 1), ("L, 0 mm", -1)])
def test_the_ordinates_are_those_of_gauss(beside, limits, sign):
    note, listing = beside(f"integral(exp(x/L), x, {limits})", "L: 900 mm")
    assert (note.lead, words(note.parts)) == ("The integrand is", ["f(x)", "exp(x/900 mm)"])
    assert not note.after_tables
    assert listing.caption == "Ordinates of the integral, by Gauss's rule"
    assert words(listing.heads) == ["x", "f(x)", "Weight", "Product"]
    *rows, total = listing.rows
    assert words(total) == ["Total", "", "", "1546.5 mm" if sign > 0 else "−1546.5 mm"]
    for row, t, w in zip(sorted(rows, key=lambda row: row[0].si), *roots_legendre(4), strict=True):
        height, weight = math.exp((t + 1) / 2), sign * 450 * w
        expected = 450 * (t + 1), height, weight, height * weight
        assert [float(each.digits) for each in row] == pytest.approx(expected, rel=1e-4)
        assert set(map(digits, row)) == {5}


@pytest.mark.parametrize(
    ("formula", "inputs"),
    [
        ("w*exp(x/L)", "w: 3 kN/m, L: 900 mm"),
        ("w*exp(x/L)", "w: 3 N/mm, L: 2 m"),
        ("w*exp(x/L)", "w: 30 cm, L: 400 mm"),
    ],
)
def test_each_printed_product_is_that_of_its_printed_factors(beside, formula, inputs):
    for _, height, weight, product in beside(f"integral({formula}, x, 0, L)", inputs)[-1].rows[:-1]:
        assert product.si == pytest.approx(height.si * weight.si, rel=1e-4)


def test_the_columns_multiply_with_no_conversion_where_they_can(beside):
    for _, *row in beside("integral(w*exp(x/L), x, 0, L)", "w: 3 kN/m, L: 900 mm")[-1].rows[:-1]:
        height, weight, product = (float(each.digits) for each in row)
        assert product == pytest.approx(height * weight, rel=1e-4)


def test_an_integral_of_no_width_has_no_table(beside):
    assert beside("integral(exp(x), x, 2, 2)") == ()


def test_ordinates_that_nearly_cancel_gain_digits(beside):
    *rows, total = beside("integral(sin(x), x, -1, 1.001)")[-1].rows
    assert total[-1].si == pytest.approx(math.cos(1) - math.cos(1.001), abs=1e-8)
    assert sum(row[-1].si for row in rows) == pytest.approx(total[-1].si, abs=1.01e-8)
    assert 7 <= digits(rows[0][-1]) <= 9
    assert len(total) == 4


@pytest.mark.parametrize(
    ("function", "called"), [("g(x)", "g(x)"), ("g(2*x)", "f(x)"), ("2*g(x)", "f(x)"), ("exp(x)", "f(x)")]
)
def test_the_authors_function_keeps_its_name(beside, function, called):
    note, _ = beside(f"integral({function}, x, 0, 1)", before="g(u) = exp(u), ")
    assert readable(note.parts[0]) == called


def test_an_integral_through_a_table_shows_the_rows_read_and_where_it_is_split(beside):
    _, read, listing = beside("integral(interpolate(k.b, x), x, 0.5, 2.5)")
    assert (read.caption, words(read.heads)) == ("Cells used of table k", ["x", "b"])
    assert numbers(read) == [[0, 10], [1, 20], [2, 40], [3, 80]]
    assert listing.caption.endswith("rule, split at 1.000, 2.000")
    assert listing.rows[-1][-1].si == pytest.approx(8.75 + 30 + 25)


def test_a_series_through_a_table_shows_each_column_once(beside):
    _, read, _ = beside("series(lookup(k.b, n) + lookup(k.a, n) + lookup_up(k.x, n), n, 3, 1, -2)")
    assert (words(read.heads), numbers(read)) == (["x", "a", "b"], [[1, 2, 20], [3, 8, 80]])


def test_a_row_in_a_branch_that_is_not_taken_need_not_exist(beside):
    _, read, _ = beside("series(if(n < 5, lookup(k.a, n), 0), n, 4, 6)")
    assert numbers(read) == [[4, 9]]


def test_a_series_through_a_two_way_table_shows_the_columns_read(beside):
    _, read, _ = beside("series(lookup(h, 4 m, n*30 s - 10 s), n, 1, 2)")
    assert (words(read.heads), numbers(read)) == (["x", "At 20 s", "At 50 s"], [[4, 900, 1700]])


def test_an_integral_that_would_fill_a_page_is_given_in_ten_strips(beside):
    note, listing = beside("integral(c*sin(x)^2, x, 5, 105)", "a: 1", "c = a/3, ")
    assert words(note.parts) == ["f(x)", "0.333333*sin(x)^2"]
    assert listing.heads == ("From", "To", "Integral")
    *rows, total = listing.rows

    def area(x):
        return (x / 2 - math.sin(2 * x) / 4) / 3

    assert [[each.si for each in row] for row in rows] == [
        [x, x + 10, float(f"{area(x + 10) - area(x):.5g}")] for x in range(5, 105, 10)
    ]
    assert total[-1].si == float(f"{area(105) - area(5):.5g}")


def test_strips_that_nearly_cancel_gain_digits(beside):
    *rows, total = beside("integral(sin(x), x, -60, 60.01)")[-1].rows
    assert sum(row[-1].si for row in rows) == pytest.approx(math.cos(60) - math.cos(60.01), abs=1.5e-7)
    assert (len(rows), digits(total[-1])) == (10, 5)


def test_strips_show_the_rows_that_the_middle_of_each_piece_reads(beside):
    _, read, strips = beside("integral(interpolate(k.a, x)*sin(90*x)^2, x, 2.25, 3.5)")
    assert (numbers(read), len(strips.rows)) == ([[2, 4], [3, 8], [4, 9]], 11)


@pytest.mark.parametrize(("last", "listed"), [(1, 1), (3, 3), (11, 11), (20, 20), (21, 10), (300, 10)])
def test_a_series_lists_twenty_terms_or_else_ten_and_the_rest(beside, last, listed):
    note, listing = beside(f"series(c*n, n, 1, {last})", "c: 2 mm")
    assert (note.lead, words(note.parts)) == ("Each term is", ["f(n)", "2 mm*n"])
    whole = last * (last + 1)
    assert [(words(row)[0], round(row[1].si * 1000)) for row in listing.rows] == [
        *((str(n), 2 * n) for n in range(1, listed + 1)),
        *([(f"The other {last - 10}", whole - 110)] if listed < last else []),
        ("Total", whole),
    ]


def test_terms_have_five_digits_and_their_places_keep_their_unit(beside):
    _, listing = beside("series(x/7, x, 100 mm, 300 mm, 200 mm)")
    assert [words(row) for row in listing.rows] == [
        ["100 mm", "14.286 mm"],
        ["300 mm", "42.857 mm"],
        ["Total", "57.143 mm"],
    ]


def test_a_value_in_a_term_has_the_digits_that_give_each_term(beside):
    note, _ = beside("series(n*c, n, 1, 2)", "a: 1", "c = a/3, ")
    assert readable(note.parts[1]) == "n*0.33333"


def test_terms_that_nearly_cancel_gain_digits(beside):
    _, listing = beside("series((n + 0.001)/7, n, -1, 1, 2)")
    assert [row[1].digits for row in listing.rows] == ["-0.1427143", "0.1430000", "0.00028571"]


def test_a_term_that_has_no_value_when_rounded_gains_digits(beside):
    note, listing = beside("series(1/(c - n), n, 1, 1)", "a: 3.00001", "c = a/3, ")
    assert evaluate(note.parts[1], {listing.heads[0].key: 1}) == pytest.approx(3e5, abs=10)


@pytest.mark.parametrize(
    ("limits", "place"), [("0 mm, 900 mm", "300.00 mm"), ("0, L", "30.000 cm"), ("0, L/2", "30.000 cm")]
)
def test_the_place_of_an_extreme_is_in_the_unit_of_its_limits(beside, limits, place):
    (note,) = beside(f"maximum(x*(0.6 m - x), x, {limits})", "L: 90 cm")
    assert (note.lead, spelt(note.parts[1])) == ("Greatest at", place)


def test_a_least_value_is_called_so(beside):
    (note,) = beside("minimum(x*(x - 6), x, 0, 5)")
    assert (note.lead, note.parts[1].si) == ("Least at", 3)


def test_a_two_way_look_up_shows_four_cells_and_a_line_down_each_column(beside):
    cells, left, right = beside("interpolate(h, u, 30 s)", "a: 4 m", "u = a/3, ")
    assert (cells.caption, cells.reference) == ("Cells used of table h: Heights", "Survey")
    assert words(cells.heads) == ["x", "At 20 s", "At 50 s"]
    assert numbers(cells) == [[1, 200, 700], [4, 900, 1700]]
    for note, lead, result in ((left, "At 20 s", "277.78 mm"), (right, "At 50 s", "811.11 mm")):
        line, shown = note.parts
        assert (note.lead, spelt(shown), note.after_tables) == (lead, result, True)
        assert evaluate(line, {}) == pytest.approx(shown.si, abs=1.01e-5)


@pytest.mark.parametrize(
    ("keys", "cells"),
    [("4 m, 15 s", [[4, 400, 900]]), ("2 m, 10 s", [[1, 100], [4, 400]]), ("1 m, 50 s", [[1, 700]])],
)
def test_on_a_row_or_a_column_the_cells_alone_are_shown(beside, keys, cells):
    (listing,) = beside(f"interpolate(h, {keys})")
    assert numbers(listing) == cells


def test_no_area_is_worked_out_where_the_pieces_alone_would_fill_a_page():
    asked = []
    assert _shortest_rule(lambda x: asked.append(x) or 1.0, [(n, n + 1) for n in range(21)]) is None
    assert asked == []


def test_ordinates_crowd_towards_the_end_of_a_square_root():
    rule = _shortest_rule(math.sqrt, [(0, 9)])
    assert sum(w * math.sqrt(x) for x, w in rule) == pytest.approx(18, rel=4e-6)


@pytest.mark.parametrize(
    ("height", "weight", "area", "factors"),
    [
        ("kN/m", "mm", "N", (1e3, 1e-3)),
        ("kN/m", "mm", "kN", (1e3, 1)),
        ("cm", "mm", "mm*m", (1, 1e-3)),
        ("cm", "mm", "m2", (1, 1)),
        ("cm", "mm", "ft2", (1e-2, 1e-3)),
    ],
)
def test_a_column_turns_to_si_only_where_that_spares_a_conversion(height, weight, area, factors):
    chosen = _multiplying(*map(read_unit, (height, weight, area)))
    assert [unit.factor for unit in chosen] == pytest.approx(factors)


def test_an_integrand_that_has_no_value_when_rounded_gains_digits(beside):
    note, listing = beside("integral(exp(x)/(c - 1), x, 0, 1)", "a: 3.0001", "c = a/3, ")
    assert listing.caption == "Ordinates of the integral, by Gauss's rule"
    assert evaluate(note.parts[1], {listing.heads[0].key: 0}) == pytest.approx(3e4, rel=5e-5)


def give_up(*_):
    raise Undefined("it cannot be worked")


def test_where_no_ordinates_can_be_found_there_are_strips(beside, monkeypatch):
    monkeypatch.setattr("calcreport.engine.working.asides.integrate", give_up)
    *rows, _ = beside("integral(exp(x), x, 0, 10)")[-1].rows
    assert [row[2].si for row in rows] == [float(f"{math.exp(x + 1) - math.exp(x):.5g}") for x in range(10)]


def test_where_a_strip_cannot_be_worked_alone_the_whole_range_is_one_strip(beside, monkeypatch):
    def only_the_whole(node, values):
        is_a_strip = isinstance(node, Over) and [evaluate(end, values) for end in node.limits] != [2, 7]
        return give_up() if is_a_strip else evaluate(node, values)

    monkeypatch.setattr("calcreport.engine.working.asides.integrate", give_up)
    monkeypatch.setattr("calcreport.engine.working.asides.evaluate", only_the_whole)
    strip, _ = beside("integral(exp(x), x, 2, 7)")[-1].rows
    assert [each.si for each in strip] == [2, 7, float(f"{math.exp(7) - math.exp(2):.5g}")]


@pytest.mark.parametrize(("offset", "count"), [(0.1, 6), (0.01, 6), (1e-4, 8), (1e-7, 11)])
def test_the_more_the_terms_cancel_the_more_digits_they_have(beside, offset, count):
    *terms, total = (row[1] for row in beside(f"series((n + {offset})/7, n, -1, 1, 2)")[-1].rows)
    assert sum(each.si for each in terms) == pytest.approx(2 * offset / 7, rel=1e-4)
    assert digits(total) == 5 and digits(terms[0]) <= count
