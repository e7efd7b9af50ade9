import random

from calcreport.render.charts.scale import scale_for


def labels(scale):
    return [text for _, text in scale.ticks]


def read(text):
    text = text.replace("−", "-").translate(str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-"))
    return float(text.replace(" × 10", "e"))


def test_marks_are_round_numbers_with_even_decimals():
    assert labels(scale_for([0.13, 0.58])) == ["0.1", "0.2", "0.3", "0.4", "0.5", "0.6"]
    assert labels(scale_for([-0.9, 1.4])) == ["−1.0", "−0.5", "0", "0.5", "1.0", "1.5"]


def test_a_log_scale_marks_decades_and_spaces_them_evenly():
    scale = scale_for([2, 9000], logarithmic=True)
    assert labels(scale) == ["1", "10", "100", "1000", "10000"]
    assert scale.fraction(100) == 0.5


def test_a_log_scale_gives_way_where_it_cannot_show_the_values():
    assert not scale_for([-5, 300], logarithmic=True).logarithmic


def test_rounding_noise_is_not_drawn_as_a_slope():
    scale = scale_for([0.3, 0.1 + 0.2])
    assert abs(scale.fraction(0.3) - scale.fraction(0.1 + 0.2)) < 1e-9


def test_every_scale_holds_its_values_and_labels_its_marks_truly():
    rng = random.Random(2)
    for _ in range(2000):
        start = rng.choice([-1, 0, 1, 1]) * 10 ** rng.uniform(-14, 14)
        values = [start, start + (abs(start) or 1) * rng.choice([0, 10 ** rng.uniform(-12, 12)])]
        scale = scale_for(values, rng.random() < 0.5)
        assert all(-1e-4 < scale.fraction(value) < 1 + 1e-4 for value in values)
        assert 2 <= len(scale.ticks) <= 11
        assert [read(text) for text in labels(scale)] == [value for value, _ in scale.ticks]
