import pytest

from calcreport.engine.checking.checks import judge
from calcreport.engine.checking.row_checks import worst_rows
from calcreport.engine.solving.spec_solver import SpecSolver, Variation
from calcreport.spec import read_spec


@pytest.fixture
def shown(write):
    def shown(sizes):
        """The rows are a, b, c and so on. Each must be at most 10, and above 0."""
        rows = [[chr(ord("a") + place), size] for place, size in enumerate(sizes)]
        text = f"""
            title: T
            tables: {{s: {{columns: [name, x], rows: {rows}}}}}
            inputs: {{z: 1}}
            steps: [{{each: s, steps: [y = x, check: y <= 10, check: y > 0]}}]
            checks: [z < 2, z < 3]
        """
        return worst_rows(judge(SpecSolver(read_spec(write("calc.yaml", text))).solve(Variation()), None))

    return shown


def test_a_check_of_every_row_is_shown_once_for_the_nearest(shown):
    found = [(each.rule.symbols, len(each.rows), each.message) for each in shown([5, 9, 2, 7])]
    assert sorted(found) == [(("s.b.y",), 4, ""), (("s.c.y",), 4, ""), (("z",), 0, ""), (("z",), 0, "")]


@pytest.mark.parametrize(
    ("others", "named"),
    [
        (0, ""),
        (1, "c"),
        (2, "c or d"),
        (8, "c, d, e, f, g, h, i or j"),
        (9, "c, d, e, f, g, h, i or 2 more rows"),
        (17, "c, d, e, f, g, h, i or 10 more rows"),
    ],
)
def test_the_other_rows_that_break_it_are_named_up_to_eight(shown, others, named):
    (broken,) = (each for each in shown([5, 99, *[11] * others]) if each.verdict == "not_met")
    assert broken.rule.symbols == ("s.b.y",)
    assert broken.message.strip() == (named and f"Nor is it met in {named}.")
