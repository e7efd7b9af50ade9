from itertools import pairwise

import pytest

from calcreport.expression.arithmetic import compare
from calcreport.expression.words import word


@pytest.mark.parametrize(
    ("text", "number"), {"true": 1, "Yes": 1, " ON ": 1, "False": 0, "no": 0, "off": 0}.items()
)
def test_yes_is_one_and_no_is_zero(text, number):
    assert (word(text).si, word(text).word) == (number, text.strip())


def test_letter_case_and_spacing_do_not_tell_texts_apart():
    assert word(" Sch  80\n").si == word("SCH 80").si
    assert word("Rohr gro\u0308ßer").si == word("rohr GRÖSSER").si
    assert word(" Sch  80\n").word == "Sch 80"


def test_other_texts_never_compare_as_equal_to_each_other_or_to_yes_or_no():
    numbers = sorted([0, 1, *(word(f"M{size}").si for size in range(3000))])
    assert all(compare(low, "<", high) for low, high in pairwise(numbers))
    assert all(compare(each, "<", each + 1) for each in numbers)
