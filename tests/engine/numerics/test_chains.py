"""Newton's method in logarithms."""

import itertools
import math

import pytest

from calcreport.engine.numerics.chains import find_chain_root

POSITIVE = (0.0, math.inf)


def trials(system, box=(POSITIVE,), sizes=(1.0,)):
    search = find_chain_root(system, box, sizes)
    [root] = search.roots
    assert (root.point, search.method, search.starts) == (root.trials[-1], "newton", 1)
    return root.trials


def test_products_of_powers_are_solved_in_one_step_and_then_polished():
    found = trials(lambda x, y: (x * x * y, 12.0, x, y**3 / 13.5), [POSITIVE] * 2, [1.5, 2.0])
    assert found[1] == pytest.approx((2, 3), rel=1e-8)
    assert found[-1] == pytest.approx((2, 3), rel=1e-13)
    assert len(found) <= 3


def test_flow_through_plates_in_series():
    """Each plate takes q² = n × drop, and together they take 600 of the 1000 at the inlet."""

    def system(q, *ratios):
        pressures = list(itertools.accumulate(ratios, lambda p, ratio: p * ratio, initial=1000.0))
        drops = (n * (a - b) for n, (a, b) in enumerate(itertools.pairwise(pressures), 1))
        return (*(side for drop in drops for side in (q * q, drop)), pressures[-1], 400.0)

    square = 600 / (1 + 1 / 2 + 1 / 3)
    first, second = 1000 - square, 1000 - 1.5 * square
    found = trials(system, [POSITIVE, *[(0.0, 1.0)] * 3], [1.0] * 4)
    assert found[-1] == pytest.approx((math.sqrt(square), first / 1000, second / first, 400 / second))


def test_the_starts_move_up_a_closed_range_until_the_equations_have_a_value():
    tried = []
    search = find_chain_root(lambda *point: tried.append(point), [(3.0, 13.0), (5.0, math.inf)], [1.0, 7.0])
    assert (search.roots, search.starts) == ([], len(tried))
    shares = [(x - 3) / 10 for x, _ in tried]
    assert shares[:3] == pytest.approx([0.85, 0.97, 0.7])
    assert [1 - share for share in shares[3:]] == pytest.approx([5e-3, 1e-3, 1e-4, 1e-5, 1e-6], rel=1e-6)
    assert [(y - 5) * share for (_, y), share in zip(tried, shares, strict=True)] == pytest.approx([7] * 8)


@pytest.mark.parametrize("room", [2e-2, 2e-3, 2e-4, 2e-5, 2e-6])
def test_a_ratio_is_found_where_the_whole_drop_is_tiny(room):
    search = find_chain_root(lambda r: (room - (1 - r), 0.3 * room), [(0.0, 1.0)], [1.0])
    assert [1 - root.point[0] for root in search.roots] == pytest.approx([0.7 * room], rel=1e-6)


@pytest.mark.parametrize("root", [1e-30, 1e30])
def test_a_far_root_is_approached_by_steps_of_a_bounded_ratio(root):
    found = [x for (x,) in trials(lambda x: (x, root))]
    steps = [abs(math.log(b / a)) for a, b in itertools.pairwise(found)]
    assert steps[:40] == pytest.approx([1.5] * 40)
    assert found[-1] == pytest.approx(root, rel=1e-12, abs=0)


@pytest.mark.parametrize("steepness", [10, 1000])
def test_a_step_that_overshoots_is_halved_until_it_helps(steepness):
    def miss(x):
        return math.atan(steepness * math.log(x / 1.5))

    start, first, *_, last = (x for (x,) in trials(lambda x: (math.exp(miss(x)), 1.0)))
    away = steepness * math.log(start / 1.5)
    whole = min(-math.atan(away) * (1 + away**2) / steepness, 1.5)
    halves = (start * math.exp(whole / 2**n) for n in itertools.count())
    assert first == pytest.approx(next(x for x in halves if abs(miss(x)) < abs(miss(start))), rel=1e-4)
    assert last == pytest.approx(1.5, rel=1e-13)


def test_a_step_to_where_there_is_no_value_is_halved_too():
    assert trials(lambda x: (x + 10, 12.0) if x < 2.01 else None)[-1] == pytest.approx((2,))


@pytest.mark.parametrize(("least", "count"), [(1e-9, 1), (1e-7, 0)])
def test_a_mismatch_that_rounding_could_leave_is_accepted(least, count):
    search = find_chain_root(lambda x: (max(x, 1 + least), 1.0), [POSITIVE], [1.0])
    assert len(search.roots) == count


@pytest.mark.parametrize(
    "system",
    [
        lambda x: (x, -1.0),
        lambda x: (x, 0.0),
        lambda x: (2.0, 1.0),
        lambda x: (x + 1 / x, 1.0),
        lambda x: (x, 9.0) if x < 3 else None,
    ],
)
def test_without_a_root_between_positive_sides_none_is_given(system):
    assert find_chain_root(system, [POSITIVE], [1.0]).roots == []


@pytest.mark.parametrize(("steps", "count"), [(59.5, 1), (60.5, 0)])
def test_a_start_is_given_up_after_sixty_steps(steps, count):
    search = find_chain_root(lambda x: (x, math.exp(1.5 * steps)), [POSITIVE], [1.0])
    assert len(search.roots) == count


def test_or_once_a_step_has_been_tried_at_twelve_lengths():
    tried = []

    def system(x):
        """Below the start, a step neither helps nor harms."""
        tried.append(math.log(x))
        return max(x, 1.0), 1 / math.e

    assert find_chain_root(system, [POSITIVE], [0.85]).roots == []
    assert tried[2:15] == pytest.approx([*(-1 / 2**n for n in range(12)), math.log(0.85 / 0.97)])


def test_equations_that_repeat_each_other_give_no_root():
    assert find_chain_root(lambda x, y: (x * y, 6.0, x * y, 6.0), [POSITIVE] * 2, [1.0] * 2).roots == []
