import math
import random

import pytest
from scipy import integrate as scipy_integrate
from scipy import optimize, special

from calcreport.expression import quadrature
from calcreport.expression.extremes import greatest, pieces
from calcreport.expression.quadrature import Diverges, NoValue, gauss_rule, integrate


def curve(function):
    def guarded(x):
        try:
            return float(function(x))
        except (ArithmeticError, ValueError, TypeError) as error:
            raise NoValue(x, str(error)) from None

    return guarded


@pytest.mark.parametrize(
    ("function", "span", "expected"),
    [
        (math.sqrt, (0, 4), 16 / 3),
        (lambda x: x**-0.5, (0, 4), 4),
        (lambda x: (3 - x) ** -0.9, (2, 3), 10),
        (math.log, (0, 1), -1),
        (lambda x: math.log(x) / math.sqrt(x), (0, 1), -4),
        (lambda x: 1 / math.sqrt(1 - x * x), (-1, 1), math.pi),
        (lambda x: 1 / math.sqrt(math.cos(x)), (0, math.pi / 2), special.beta(0.25, 0.5) / 2),
        (lambda x: math.sin(x) / x, (-1, 1), 2 * special.sici(1)[0]),
        (lambda x: x**3 / (math.exp(x) - 1), (0, 60), math.pi**4 / 15),
        (lambda x: math.exp(-x), (0, 1e7), 1),
        (lambda x: 1 / (x + 1e-9), (0, 1), math.log(1e9 + 1)),
        (lambda x: math.sin(x) ** 2, (0, 40 * math.pi), 20 * math.pi),
        (math.sin, (0, math.tau), 0),
    ],
)
def test_hard_integrals(function, span, expected):
    assert integrate(curve(function), [span]) == pytest.approx(expected, rel=2e-7, abs=0)


@pytest.mark.parametrize(
    ("function", "span"),
    [
        (lambda x: 1 / x, (0, 1)),
        (lambda x: 1 / x, (-1, 1)),
        (lambda x: x**-2, (0, 1)),
        (lambda x: x**-1.1 + 1000, (0, 1)),
        (lambda x: 1 / x + 1000, (0, 1)),
        (lambda x: 1 / (x - 0.3), (0, 1)),
        (math.tan, (0, math.pi / 2)),
        (math.tan, (0, math.pi)),
    ],
)
def test_an_integral_that_does_not_converge_has_no_value(function, span):
    with pytest.raises(Diverges):
        integrate(curve(function), [span])


@pytest.mark.parametrize("end", [1.5, 1.00001])
def test_a_stretch_with_no_value_is_not_passed_over(end):
    with pytest.raises(NoValue):
        integrate(curve(lambda x: math.sqrt(1 - x)), [(0, end)])


def wavy(seed):
    draw = random.Random(seed).uniform
    waves = [(draw(0.2, 1), draw(0.5, 9), draw(0, 6)) for _ in range(3)]
    return lambda x: sum(size * math.sin(rate * x + shift) for size, rate, shift in waves) / (1 + x * x / 9)


@pytest.mark.parametrize("seed", range(10))
def test_random_curves_against_scipy(seed):
    function = wavy(seed)
    assert integrate(function, [(-2, 5)]) == pytest.approx(scipy_integrate.quad(function, -2, 5)[0], abs=1e-9)
    near = max((-2 + i / 200 for i in range(1401)), key=function)
    bounds = max(-2, near - 0.01), min(5, near + 0.01)
    best = optimize.minimize_scalar(lambda x: -function(x), bounds=bounds, options={"xatol": 1e-10})
    assert greatest(function, [(-2, 5)]) == pytest.approx((best.x, -best.fun), abs=1e-6)


@pytest.mark.parametrize("count", [2, 7, 48])
def test_gausss_rule_is_scipys(count):
    places, weights = zip(*gauss_rule((-1, 1), count), strict=True)
    theirs = special.roots_legendre(count)
    assert [*places, *weights] == pytest.approx([*theirs[0], *theirs[1]], abs=1e-13)


def test_an_extreme_at_an_end_stays_there_and_a_pole_is_none():
    assert greatest(lambda x: x * (4 - x), [(0, 2)]) == (2, 4)
    assert greatest(lambda x: 1 - abs(x - 0.123) ** 0.5, [(0, 1)]) == pytest.approx((0.123, 1), abs=1e-6)
    for function in (math.tan, lambda x: -math.log(abs(x - 0.7071))):
        with pytest.raises(Diverges):
            greatest(function, [(0, 3)])


def test_two_switches_between_the_same_samples_are_both_found():
    spans = pieces(lambda x: (x > 0.3, x > 0.30001), 0, 1)
    assert [x for span in spans for x in span] == pytest.approx([0, 0.3, 0.3, 0.30001, 0.30001, 1], abs=1e-14)


@pytest.mark.parametrize("intervals", [4, 8, 16])
def test_clenshaw_and_curtiss_rule_is_exact_up_to_its_degree(intervals):
    places, weights = quadrature._rule(intervals)
    for power in range(intervals + 1):
        area = sum(weight * x**power for x, weight in zip(places, weights, strict=True))
        assert area == pytest.approx(1 / (power + 1), rel=1e-12)


def watched(function):
    """The curve, and the list of the places at which it has been asked for."""
    places = []
    return curve(lambda x: places.append(x) or function(x)), places


@pytest.mark.parametrize("count", [1, 2, 3, 5])
def test_gausss_rule_is_exact_to_one_degree_below_twice_its_count(count):
    top = 2 * count
    area = sum(weight * x ** (top - 1) for x, weight in gauss_rule((2, 7), count))
    assert area == pytest.approx((7**top - 2**top) / top, rel=1e-13)


@pytest.mark.parametrize(
    ("function", "expected"),
    [
        (lambda x: (x - 2) ** 0.5, 18),
        (lambda x: (x - 2) ** -0.5, 6),
        (lambda x: (11 - x) ** -0.5, 6),
        (lambda x: ((x - 2) * (11 - x)) ** 0.5, math.pi * 4.5**2 / 2),
    ],
)
def test_the_crowded_rule_suits_a_square_root_at_an_end(function, expected):
    area = sum(weight * function(x) for x, weight in gauss_rule((2, 11), 16, crowded=True))
    assert area == pytest.approx(expected, rel=1e-11)


@pytest.mark.parametrize("size", [1e-20, 1, -1e20])
def test_a_smooth_curve_takes_four_panels_and_never_leaves_its_span(size):
    function, places = watched(lambda x: size * x**7)
    assert integrate(function, [(3, 13)]) == pytest.approx(size * (13**8 - 3**8) / 8, rel=1e-13, abs=0)
    assert len(places) == 2 + 4 * 17
    assert sorted(set(places))[::16] == [3, 5.5, 8, 10.5, 13]


def test_a_panel_gives_its_area_its_size_and_how_far_the_coarse_rule_is_out():
    panel = quadrature._panel(lambda x: -(x**2), 2.0, 5.0)
    assert panel == pytest.approx((0, 2, 5, -39, 39), abs=1e-12)
    # Nine points take the Chebyshev polynomial of degree 16 for the constant 1.
    panel = quadrature._panel(lambda x: special.eval_chebyt(16, (x - 3.5) / 1.5), 2.0, 5.0)
    assert (panel.value, panel.error) == pytest.approx((-3 / 255, -3 - 3 / 255))


def test_what_lies_between_the_spans_is_left_out():
    assert integrate(curve(lambda x: (x * x - 1) ** 0.5 * abs(x)), [(-3, -1), (1, 2)]) == pytest.approx(
        (8**1.5 + 3**1.5) / 3, rel=1e-8
    )


@pytest.mark.parametrize(("start", "width"), [(0, 1), (-7, 3), (1e3, 0.5), (2e-9, 1e-9), (3e8, 7e8)])
def test_a_jump_is_closed_in_on_by_halves_at_any_scale(start, width):
    function, places = watched(lambda x: 5 if x > start + 0.3 * width else 2)
    assert integrate(function, [(start, start + width)]) == pytest.approx(4.1 * width, rel=5e-9, abs=0)
    # Each halving costs two panels and halves the error, which has about 2^22 to fall.
    assert 15 * 34 < len(places) < 30 * 34


def test_halving_stops_where_floats_have_no_more_places():
    function, places = watched(lambda x: 5 if x > 1e8 + 0.3 else 2)
    assert integrate(function, [(1e8, 1e8 + 1)]) == pytest.approx(4.1, rel=1e-6)
    # From a quarter down to 1e-13 of 1e8.
    assert len(places) == 70 + 34 * math.ceil(math.log2(0.25 / 1e-5))


@pytest.mark.parametrize("size", [1e-15, 1e15])
@pytest.mark.parametrize(("lift", "area"), [(1e-11, 6e-11), (-1e-11, -6e-11), (3e-13, 0)])
def test_an_area_is_zero_only_where_it_is_lost_in_rounding(size, lift, area):
    found = integrate(lambda x: size * (x + lift), [(-3, 3)])
    assert found == pytest.approx(size * area, rel=1e-3, abs=0)


def noisy(noise):
    draw = random.Random(1).uniform
    return watched(lambda x: 7 * (1 + noise * draw(-1, 1)))


def test_slight_noise_is_borne():
    assert integrate(noisy(1e-6)[0], [(2, 5)]) == pytest.approx(21, rel=1e-6)


@pytest.mark.parametrize(("noise", "halvings"), [(1e-4, 400), (0.1, 400), (5, 100)])
def test_more_noise_is_given_up_and_the_hopeless_early(noise, halvings):
    function, places = noisy(noise)
    with pytest.raises(Diverges):
        integrate(function, [(2, 5)])
    assert len(places) == 70 + 34 * halvings


@pytest.mark.parametrize(
    ("pole", "reach"), [(0, 3e-9), (0, -5e9), (3, 0.7), (-7, -40), (2e4, -3), (4e-6, 5e-6)]
)
@pytest.mark.parametrize(("power", "size"), [(-0.5, 1e-18), (-0.8, -1e18)])
def test_a_pole_at_an_end_is_integrated_wherever_it_lies(pole, reach, power, size):
    function, places = watched(lambda x: size * abs(x - pole) ** power)
    span = tuple(sorted((pole, pole + reach)))
    area = size * abs(reach) ** (power + 1) / (power + 1)
    assert integrate(function, [span]) == pytest.approx(area, rel=1e-6, abs=0)
    assert (min(places), max(places)) == span
    assert len(places) < (1200 if abs(pole) < 100 * abs(reach) else 2500)


@pytest.mark.parametrize(
    ("pole", "reach"), [(0, 3e-9), (0, -5e9), (3, 0.7), (-7, -40), (2e4, -3), (4e-6, 5e-6)]
)
@pytest.mark.parametrize(("power", "size"), [(-1, 1e-18), (-1.3, -1e18), (-2, 1)])
def test_a_pole_as_steep_as_one_over_x_is_named_at_once(pole, reach, power, size):
    function, places = watched(lambda x: size * abs(x - pole) ** power)
    with pytest.raises(Diverges) as raised:
        integrate(function, [tuple(sorted((pole, pole + reach)))])
    assert raised.value.place == pole
    assert len(places) < 20


@pytest.mark.parametrize(
    ("function", "span", "expected"),
    [
        (lambda x: x**-0.98, (0, 1), 50),
        (lambda x: 0 / x, (0, 1), 0),
        (lambda x: x**-0.5 - 3 * x**-0.25 + x, (0, 16), 8 - 32 + 128),
        (lambda x: math.log(x) ** 2 / x**0.5, (0, 1), 16),
        (lambda x: math.log(x) * x**-0.8, (0, 1), -25),
        (lambda x: math.log(x - 5) / (x - 5) ** 0.5, (5, 6), -4),
        (lambda x: math.sin(x) / x**1.5, (0, 2),
         scipy_integrate.quad(lambda t: 2 * math.sin(t * t) / t**2, 0, 2**0.5)[0]),
        # Rounding leaves it no value for some way from the end.
        (lambda x: x / (1 - math.cos(x)) ** 0.5, (0, 2),
         scipy_integrate.quad(lambda x: x / 2**0.5 / math.sin(x / 2), 0, 2)[0]),
    ],
)  # fmt: skip
def test_ends_that_are_no_single_power(function, span, expected):
    assert integrate(curve(function), [span]) == pytest.approx(expected, rel=1e-6, abs=0)


def test_an_end_at_which_the_sums_never_settle_has_no_value():
    with pytest.raises(Diverges) as raised:
        integrate(curve(lambda x: 1 / (x * math.log(x) ** 2)), [(0, 0.5)])
    assert raised.value.place == 0


@pytest.mark.parametrize(("start", "width"), [(0, 1), (-7, 3), (500, 2e3), (2e-12, 1e-12)])
def test_a_pole_within_is_placed(start, width):
    pole = start + width * 0.37
    with pytest.raises(Diverges) as raised:
        integrate(curve(lambda x: (x - pole) ** -2), [(start, start + width)])
    assert raised.value.place == pytest.approx(pole, abs=1e-6 * width)


@pytest.mark.parametrize(("start", "end", "size"), [(1, 3, 1), (-3, -1, 1), (1, 3, 1e9), (1, 3, 1e-9)])
def test_a_pole_at_an_end_that_rounding_gives_a_value(start, end, size):
    span = start * math.pi / 2 * size, end * math.pi / 2 * size
    area = integrate(curve(lambda x: abs(math.cos(x / size)) ** -0.7), [span])
    assert area == pytest.approx(size * special.beta(0.15, 0.5), rel=1e-6)


def with_gaps(*gaps):
    return curve(lambda x: None if any(low <= x <= high for low, high in gaps) else 3 * x * x)


@pytest.mark.parametrize(("start", "end"), [(2, 10), (-4096, -2048), (1 / 1024, 3 / 1024)])
def test_a_lone_point_with_no_value_is_passed_over_and_a_short_stretch_is_not(start, end):
    middle, stretch = (start + end) / 2, 1.5e-7 * (end - start)
    area = integrate(with_gaps((middle, middle)), [(start, end)])
    assert area == pytest.approx(end**3 - start**3, rel=1e-10, abs=0)
    for gap in (middle - stretch, middle), (middle, middle + stretch):
        with pytest.raises(NoValue) as raised:
            integrate(with_gaps(gap), [(start, end)])
        assert raised.value.place == middle


def test_seven_lone_points_are_passed_over_and_no_more():
    function = with_gaps(*((n + 0.5, n + 0.5) for n in range(8)))
    spans = [(n, n + 1) for n in range(8)]
    assert integrate(function, spans[:7]) == pytest.approx(7**3)
    with pytest.raises(Diverges):
        integrate(function, spans)


@pytest.mark.parametrize("size", [1e-30, 1, -1e30])
@pytest.mark.parametrize("ratios", [(), (0.9,), (0.8, -0.5), (0.7, 0.3, -0.6), (0.8, 0.4, -0.3, -0.9)])
def test_wynns_algorithm_is_exact_for_geometric_terms(ratios, size):
    for count in range(2 * len(ratios) + 1, 11):
        sums = [size * (5 + sum(ratio**n for ratio in ratios)) for n in range(count)]
        assert quadrature._extrapolated(sums) == pytest.approx(5 * size, rel=1e-10, abs=0)


def test_lone_points_are_passed_over_in_whichever_span_they_lie():
    function = with_gaps((2.25, 2.25), (2.625, 2.625))
    assert integrate(function, [(0, 1), (2, 3), (4, 5)]) == pytest.approx(1 + 19 + 61, rel=1e-10)


@pytest.mark.parametrize("size", [1, 1e6])
def test_a_curve_that_follows_one_over_x_almost_to_its_end_is_no_pole(size):
    function = curve(lambda x: x / (x * (x + 3e-9 * size)))
    assert integrate(function, [(0, size)]) == pytest.approx(math.log(1 / 3e-9 + 1), rel=1e-6)


@pytest.mark.parametrize(("pole", "width"), [(1e9, 2), (3, 1e-8)])
def test_a_pole_whose_span_floats_cannot_resolve_is_refused_from_within_that_span(pole, width):
    function, places = watched(lambda x: abs(x - pole) ** -0.5)
    with pytest.raises(Diverges):
        integrate(function, [(pole, pole + width)])
    assert (min(places), max(places)) == (pole, pole + width)


def test_a_longer_run_of_sums_is_extrapolated_from_its_end():
    # One geometric term, after a start that does not follow it.
    assert quadrature._extrapolated([9, 5 + 0.8, 5 + 0.4, 5 + 0.2]) == pytest.approx(5)
    assert quadrature._extrapolated([9, 7]) == 7
