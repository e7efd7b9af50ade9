import pytest

from calcreport.engine.numerics.branches import Sample, on_valid_branch


def joined(lefts, broken, right=10.0):
    """`broken` has a word for each sample, with a letter for each limit that it breaks."""
    samples = [
        None if left is None else Sample(left, right, frozenset(word.strip(".")))
        for left, word in zip(lefts, broken.split(), strict=True)
    ]
    return on_valid_branch(samples, [index for index, left in enumerate(lefts) if left == right])


@pytest.mark.parametrize(
    ("lefts", "broken", "expected"),
    [
        ([10, 12, 14, 13, 10], "a . a a a", [0]),
        ([10, 12, 14, 13, 10], "a a a . a", [4]),
        ([10, 12, 14, 13, 10], "a a . a a", [0, 4]),
        ([10, 12, 12, 13, 14, 10], "a a a . a a", [0]),
        ([10, 12, 10, 8, 6], "a a a a .", [2]),
        ([10, None, 12, 10], "a a . a", [3]),
        ([10, 11, 2, 1, 10], "a a . a a", []),
        ([10, 12, 14, 13, 10], "ab b ab ab ab", [0]),
        ([10, 12, 14, 13, 10], "b ab ab ab a", [0, 4]),
    ],
)
def test_a_branch_ends_at_a_turn_a_gap_a_jump_or_another_root(lefts, broken, expected):
    assert joined(lefts, broken) == expected


def test_sides_that_are_zero_at_the_root_are_judged_by_their_difference():
    assert joined([0, -2, -4, -3, 0], "a a a . a", right=0.0) == [4]


def test_other_sides_are_judged_by_their_ratio():
    # The difference turns at the third sample, and the ratio at the second.
    pairs = [(1, 1), (2, 10), (20, 40), (48, 60), (90, 90)]
    samples = [Sample(a, b, frozenset("" if a == 20 else "a")) for a, b in pairs]
    assert on_valid_branch(samples, [0, 4]) == [4]


@pytest.mark.parametrize("size", [1e-6, 1e6])
@pytest.mark.parametrize(("fall", "expected"), [(5e-13, [0]), (2e-12, []), (0.4, []), (3, [])])
def test_a_fall_that_is_only_rounding_is_no_turn(size, fall, expected):
    assert joined([0, size, size * (1 - fall)], "a a .", right=0.0) == expected


@pytest.mark.parametrize("right", [-1e-3, 50.0])
@pytest.mark.parametrize(
    ("ratios", "expected"),
    [
        ([1.1, 1.2], [0]),
        ([0.9, 0.8], [0]),
        ([1.1, 0.7], []),
        ([0.9, 1.3], []),
        ([3.5, 3.2], []),
        ([1, 2], [0]),
    ],
)
def test_a_branch_ends_where_the_sides_change_places_or_draw_together(right, ratios, expected):
    samples = [
        Sample(r * right, right, frozenset(b)) for r, b in zip([1, *ratios], ["a", "a", ""], strict=True)
    ]
    assert on_valid_branch(samples, [0]) == expected
    assert on_valid_branch(samples[::-1], [2]) == [2] * len(expected)


@pytest.mark.parametrize("size", [1e-3, 1e3])
@pytest.mark.parametrize(("miss", "expected"), [(5e-7, []), (2e-6, [0])])
def test_the_ratio_is_used_only_where_the_sides_agree_to_six_digits(size, miss, expected):
    for last in ((20, 40), (-50, 0)):
        pairs = [(1 + miss, 1, "a"), (2, 10, "a"), (*last, "")]
        samples = [Sample(a * size, b * size, frozenset(broken)) for a, b, broken in pairs]
        assert on_valid_branch(samples, [0]) == expected


def test_a_root_with_no_value_is_on_no_branch():
    assert on_valid_branch([None, Sample(1, 2, frozenset())], [0]) == []
