import random

import numpy
import pytest

from calcreport.engine.numerics.fixed_point import next_point


def test_one_round_gives_plain_repetition():
    assert next_point([([1.0, 2.0], [3.0, 5.0])]) == [3, 5]


def test_two_rounds_of_one_unknown_give_the_secant_method():
    # x = 6 − 2x, which plain repetition flies away from.
    assert next_point([([0.5], [5.0]), ([5.0], [-4.0])]) == pytest.approx([2], rel=1e-7)


@pytest.mark.parametrize("count", [2, 3, 4, 5, 7])
def test_the_last_four_rounds_are_mixed_so_as_to_miss_least(count):
    chance = random.Random(count)
    rounds = [[[chance.uniform(-3, 3) for _ in range(5)] for _ in range(2)] for _ in range(count)]
    tried, found = numpy.array(rounds[-4:]).transpose(1, 0, 2)
    # The weights that sum to 1 and give the least miss, by a Lagrange multiplier.
    weights = numpy.linalg.solve((found - tried) @ (found - tried).T, numpy.ones(len(found)))
    assert next_point(rounds) == pytest.approx(list(weights @ found / weights.sum()), abs=1e-4)


def test_rounds_that_all_point_one_way_still_reach_the_answer():
    assert next_point([([x], [6 - 2 * x]) for x in (0.0, 1.0, 3.0, 4.0)]) == pytest.approx([2], rel=1e-6)


def test_rounds_that_miss_alike_give_plain_repetition():
    assert next_point([([1.0], [2.0]), ([2.0], [3.0])]) == [3]


@pytest.mark.parametrize("first_miss", [9.0, 5.0])
def test_rounds_that_point_one_way_each_take_out_an_equal_share_of_the_miss(first_miss):
    # The second entry never misses, so it shows the weights: half of the last miss over each change.
    rounds = [([0.0, 10.0], [first_miss, 10.0]), ([0.0, 100.0], [5.0, 100.0]), ([0.0, 0.0], [1.0, 0.0])]
    expected = 10 * 0.5 / (1 - first_miss) + 100 * 0.5 / (1 - 5)
    assert next_point(rounds) == pytest.approx([0, expected], abs=1e-5)
