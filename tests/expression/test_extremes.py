import math

import pytest

from calcreport.expression import extremes
from calcreport.expression.extremes import TooManyPieces, greatest, pieces, spaced
from calcreport.expression.quadrature import Diverges

# The start and the width of a range.
RANGES = [(0, 1), (-7, 3), (40, 25), (2e-12, 3e-12), (-3e12, 7e12)]
ranges = pytest.mark.parametrize(("start", "width"), RANGES)


def along(shape, start, width, size=1):
    """A shape on 0 to 1, moved to a range, and the list of the fractions at which it has been asked for."""
    asked = []

    def curve(x):
        asked.append((x - start) / width)
        return size * shape(asked[-1])

    return curve, asked


def test_even_spacing_takes_in_both_ends():
    assert spaced(3, 13, 4) == [3, 5.5, 8, 10.5, 13]
    assert spaced(0.1, 0.7, 3)[-1] == 0.7


@ranges
def test_pieces_part_where_the_form_changes(start, width):
    form, asked = along(lambda t: (t > 0.3) - 2 * (t > 0.71), start, width)
    spans = pieces(lambda x: [form(x)], start, start + width)
    ends = [(x - start) / width for span in spans for x in span]
    assert ends == pytest.approx([0, 0.3, 0.3, 0.71, 0.71, 1], abs=1e-15)
    # Each switch is found by halving.
    assert len(asked) <= 65 + 2 * 48
    assert [(form(low), form(high)) for low, high in spans] == [(0, 0), (1, 1), (-1, -1)]


def test_one_form_is_one_piece_and_costs_only_the_samples():
    form, asked = along(lambda t: 1, 2, 3)
    assert pieces(form, 2, 5) == [(2, 5)]
    assert asked == pytest.approx([n / 64 for n in range(65)])


@pytest.mark.parametrize(("start", "end"), [(-3, 5), (-3e-9, 5e-9), (-3e9, 5e9)])
def test_a_switch_at_zero_is_not_chased_through_the_tiny_floats(start, end):
    [(_, low), (high, _)] = pieces(lambda x: x > 0, start, end)
    assert low <= 0 < high and 0.5e-16 < (high - low) / (end - start) <= 1e-16


def test_a_thousand_pieces_are_the_most():
    assert len(pieces(math.floor, 0.5, 999.5)) == 1000
    with pytest.raises(TooManyPieces):
        pieces(math.floor, 0.5, 1000.5)


@ranges
@pytest.mark.parametrize("size", [1e-15, 1e15])
@pytest.mark.parametrize(
    ("shape", "place", "top"),
    [
        (lambda t: 3 - abs(t - 0.3137), 0.3137, 3),
        (lambda t: -3 - abs(t - 0.3119), 0.3119, -3),
        (lambda t: 2 - abs(t - 0.001), 0.001, 2),
        (lambda t: 2 - abs(t - 0.999), 0.999, 2),
        (lambda t: 2 - t, 0, 2),
        (lambda t: 2 + t, 1, 3),
        (lambda t: 7, 0, 7),
        (lambda t: min(t, 0.4), 0.4, 0.4),
    ],
)
def test_a_peak_is_found_at_any_scale(start, width, size, shape, place, top):
    curve, asked = along(shape, start, width, size)
    x, value = greatest(curve, [(start, start + width)])
    assert ((x - start) / width, value / size) == pytest.approx((place, top), abs=1e-11)
    assert (min(asked), max(asked)) == pytest.approx((0, 1), abs=1e-15)
    # The samples, and golden sections from two of their gaps down to 1e-13 of the range.
    assert 201 < len(asked) <= 201 + math.log(1e11) / math.log(1.618) + 5


@ranges
def test_the_samples_are_shared_among_the_pieces_by_their_widths(start, width):
    curve, asked = along(lambda t: 1, start, width)
    cuts = [start + width * t for t in (0, 0.2475, 0.2476, 0.2476, 0.2477, 1)]
    greatest(curve, list(zip(cuts[::2], cuts[1::2], strict=True)))
    expected = [*(0.2475 * n / 50 for n in range(51)), *[0.2476] * 3]
    expected += (0.2477 + 0.7523 * n / 151 for n in range(152))
    assert asked[: len(expected)] == pytest.approx(expected)


def test_a_range_of_no_width_is_its_one_point():
    assert greatest(lambda x: x * x, [(3, 3)]) == (3, 9)


@pytest.mark.parametrize(("rise", "place"), [(0, 0.25), (1e-10, 0.25), (4e-10, 0.75), (-4e-10, 0.25)])
def test_of_equal_peaks_the_first_is_taken(rise, place):
    def curve(x):
        return max(1 - abs(x - 0.25), 1 + rise - abs(x - 0.75))

    assert greatest(curve, [(0, 1)])[0] == place


@pytest.mark.parametrize("others", [1, 11])
def test_a_peak_between_samples_wins_over_those_that_look_higher(others):
    def curve(x):
        lesser = (9.9 - 90 * abs(x - 0.05 * n) for n in range(1, others + 1))
        low = (5 - 300 * abs(x - place) for place in (0.015, 0.8, 0.85))
        return max(*lesser, *low, 10 - 90 * abs(x - 0.9025))

    assert greatest(curve, [(0, 1)]) == pytest.approx((0.9025, 10))


@pytest.mark.parametrize(("sign", "place", "top"), [(1, 4, 4), (-1, 4.000001, 1 - 1e-6)])
def test_the_greatest_may_stand_at_either_edge_of_a_jump(sign, place, top):
    def curve(x):
        return sign * (x if x <= 4 else x - 5)

    assert greatest(curve, [(2, 4), (4.000001, 7)]) == pytest.approx((place, top), abs=1e-12)


def test_a_piece_that_is_one_point_may_hold_the_greatest():
    spans = [(2, 3 - 1e-11), (3 - 1e-12, 3 + 1e-12), (3 + 1e-11, 5)]
    assert greatest(lambda x: 9 if abs(x - 3) < 5e-12 else x, spans) == pytest.approx((3, 9))


@ranges
@pytest.mark.parametrize("size", [1e-15, 1e15])
@pytest.mark.parametrize(
    "shape",
    [lambda d: 1 / d, lambda d: d**-0.1, lambda d: -math.log(d), lambda d: 100 - math.log(d),
     lambda d: -100 - math.log(d)],
)  # fmt: skip
def test_a_curve_that_grows_without_limit_has_no_greatest_value(start, width, size, shape):
    curve, _ = along(lambda t: shape(abs(t - 0.7071) + 1e-30), start, width, size)
    with pytest.raises(Diverges) as raised:
        greatest(curve, [(start, start + width)])
    assert (raised.value.place - start) / width == pytest.approx(0.7071)


@pytest.mark.parametrize(("start", "width"), RANGES[:3])
@pytest.mark.parametrize("edge", [0, 1])
@pytest.mark.parametrize(
    ("top", "near", "far", "is_pole"),
    [
        # It stands more than 2 % above its neighbourhood,
        (51.1, 50, 50, True), (50.9, 50, 50, False), (-48.9, -50, -50, True), (-49.1, -50, -50, False),
        # and by more than 2 % of the usual height.
        (2.1, 1, -50, True), (1.9, 1, -50, False),
        (51.1, 50, 3, True), (50.9, 50, 3, False),
    ],
)  # fmt: skip
def test_a_spike_is_taken_for_a_pole_where_it_is_of_some_account(start, width, edge, top, near, far, is_pole):
    def shape(t):
        distance = abs(t - edge)
        return top if distance < 0.7e-9 else near if distance < 1.4e-9 else far

    curve, _ = along(shape, start, width)
    if is_pole:
        with pytest.raises(Diverges):
            greatest(curve, [(start, start + width)])
    else:
        assert greatest(curve, [(start, start + width)]) == (start + edge * width, top)


def test_a_spike_is_no_pole_beside_a_far_deeper_trough():
    def steep(depth):
        return lambda x: 308 if x == 0 else -depth if x == 1 else 298 if x < 0.1 else 1

    assert greatest(steep(9800), [(0, 1)]) == (0, 308)
    with pytest.raises(Diverges):
        greatest(steep(9600), [(0, 1)])


@pytest.mark.parametrize("size", [1e-15, 1e15])
@pytest.mark.parametrize(("lift", "top"), [(4e-12, 4e-12), (-4e-12, -4e-12), (2e-12, 0), (-2e-12, 0)])
def test_a_greatest_value_that_is_lost_in_rounding_is_zero(size, lift, top):
    assert greatest(lambda x: size * (lift - x), [(0, 3)]) == (0, size * top)


@pytest.mark.parametrize(("start", "width"), [(0, 3), (-7, 3), (40, 25), (-9, 70)])
@pytest.mark.parametrize("edge", [0, 1])
def test_a_greatest_value_of_zero_at_an_end_is_judged_from_within_the_range(start, width, edge):
    curve, asked = along(lambda t: 1e-13 - abs(t - edge), start, width)
    assert greatest(curve, [(start, start + width)]) == (start + edge * width, 0)
    assert all(0 <= fraction <= 1 for fraction in asked)


def test_among_very_many_peaks_the_highest_samples_are_climbed():
    def curve(x):
        return max(10 - abs(n - 7) - 90 * abs(x - 0.05 * n - 0.001) for n in range(20))

    assert greatest(curve, [(0, 1)]) == pytest.approx((0.351, 10))


def test_the_usual_height_is_the_median():
    def spike_on(level_from):
        return lambda x: 2 if x == 0 else 1 if x < level_from else -100

    assert greatest(spike_on(0.45), [(0, 1)]) == (0, 2)
    with pytest.raises(Diverges):
        greatest(spike_on(0.55), [(0, 1)])


def test_rounding_does_not_move_a_peak_along_a_level_stretch():
    for steps, moves in ((3, False), (6, True)):
        height = 5 + steps * math.ulp(5)
        found = extremes._climbed(lambda x, height=height: height, 5, 2, 2, 3, 1e-9)
        assert (found != (2, 5)) is moves


def test_a_range_far_from_zero_is_searched_as_finely_as_floats_allow():
    curve, asked = along(lambda t: 1 - (t - 0.3137) ** 2, 1e9, 1)
    assert greatest(curve, [(1e9, 1e9 + 1)])[0] - 1e9 == pytest.approx(0.3137, abs=1e-6)
    assert len(asked) < 230


@pytest.mark.parametrize("end", [1e3, 1e8, 1e11])
def test_a_least_value_is_not_lost_beside_a_vast_range(end):
    assert greatest(lambda x: -(1 + x**2), [(0, end)]) == (0, -1)
