import random
from decimal import Decimal

from calcreport.units import format_number


def test_a_number_is_plain_from_a_ten_thousandth_to_below_ten_million_whatever_its_digits():
    chance = random.Random(0)
    for _ in range(5000):
        size = chance.choice([1, 9.9999, 9.5, 9.99999999, chance.uniform(1, 10)])
        value, digits = chance.choice([1, -1]) * size * 10.0 ** chance.randint(-6, 9), chance.randint(0, 19)
        exact = Decimal(f"{value:.{min(max(digits, 1), 17) - 1}e}")
        text = format_number(value, digits)
        assert text == f"{exact:f}" if -4 <= exact.adjusted() <= 6 else "e" in text and Decimal(text) == exact
