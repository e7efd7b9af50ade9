import pytest

from calcreport.expression.weights import ABSOLUTE, DIFFERENCE, EITHER, added, mean_of, negated, one_of


@pytest.mark.parametrize(
    ("terms", "total"),
    [
        ([ABSOLUTE, DIFFERENCE], {1}), ([ABSOLUTE, negated(ABSOLUTE)], {0}), ([ABSOLUTE, ABSOLUTE], {2}),
        ([EITHER, EITHER], {0, 1, 2}), ([EITHER, negated(ABSOLUTE)], {-1, 0}), ([], {0}),
        ([frozenset({0.1})] * 10, {1}), ([frozenset({1 / 3})], {0.333333}),
    ],
)  # fmt: skip
def test_weights_add_as_the_values_do(terms, total):
    assert added(terms) == total


def test_a_sum_of_very_many_open_terms_may_be_of_either_kind():
    assert added([EITHER] * 49) == set(range(50))
    assert added([EITHER] * 50) == EITHER


@pytest.mark.parametrize(
    ("kinds", "mean", "one"),
    [
        ([ABSOLUTE, EITHER], {1}, {1}),
        ([EITHER, DIFFERENCE], {0}, {0}),
        ([EITHER, EITHER], {0, 1}, {0, 1}),
        ([ABSOLUTE, DIFFERENCE], {0.5}, {0, 1}),
    ],
)
def test_a_mean_and_a_choice_are_of_the_kind_that_all_share(kinds, mean, one):
    assert (mean_of(iter(kinds)), one_of(iter(kinds))) == (mean, one)
