"""Two cases share a key only where their formulas must read the same."""

import pytest

from calcreport.engine.checking.readings.likeness import Likeness

TABLE = "tables: {s: {columns: [x, 'z [bar]', w], rows: [[0, 1, 1], [9, 10, 1]]}}"


def key(solved):
    return Likeness(solved.model, solved.sites).key(solved.typed)


@pytest.mark.parametrize(
    ("formula", "first", "alike", "unlike"),
    [
        ("x*A", "5 barg", "6 barg", "6 bara"),
        ("x*A", "5 bar", "6 bar", "1.013 bar"),
        ("x*A", "5 barg", "0 barg", "5 psig"),
        ("x*A", "300 K", "310 K", "273.15 K"),
        ("x*A", "20 °C", "273.15 °C", "20 K"),
        ("x*A", "29 J/(mol K)", "20 J/(mol K)", "8.314 J/(mol K)"),
        # Readings may agree by chance at 0, at 1, or where two values are equal.
        ("x*A", "5 m", "6 m", "0 m"),
        ("x*A", "5 m", "2.5 m", "1 m"),
        ("x*L", "5 m", "6 m", "3 m"),
        ("x*(7 m)", "5 m", "6 m", "7 m"),
        ("x*7*A", "5 m", "7 m", "1 m"),
        # A plain number is read by its own size, and a worked one by its range.
        ("x*A", "0.3", "0.30", "0.4"),
        ("x*A", "30 %", "40 %", "140 %"),
        ("x/L", "0.6 m", "-2.7 m", "-3.3 m"),
        ("x/L", "0.6 m", "2.7 m", "3.3 m"),
        ("x/L", "3.3 m", "4.8 m", "5.4 m"),
        ("interpolate(s.z, x/L)", "1.5 m", "1.8 m", "0.04 m"),
    ],
)
def test_cases_that_read_alike_and_one_that_may_not(read, formula, first, alike, unlike):
    kind = "symbols: {x: {kind: absolute}}\n" if "°C" in first else ""
    base = read(f"y = {formula} | x: {first} | {kind}{TABLE}")
    assert key(base) == key(base.case(x=alike)) != key(base.case(x=unlike))


@pytest.mark.parametrize(
    ("formula", "is_shared"),
    [
        ("max(P, P_2)", False),
        ("max(2*T, T_2)", False),
        ("min(N, N_2)", False),
        ("max(theta, 0)", False),
        ("max(F/A/(1 bar), c)", False),
        ("max(interpolate(s.z, c), F/A)", False),
        ("if(c > 0, P, P_2)", False),
        ("integral(x, x, P, P_2)", False),
        ("max(L, 2 m)", True),
        ("max(interpolate(s.w, c), c)", True),
        ("max(turns(N), 1/t)", True),
        ("sqrt(P*P_2)", True),
    ],
)
def test_no_case_speaks_for_another_where_a_scale_may_choose_a_branch(read, formula, is_shared):
    assert (key(read(f"y = {formula} |  | {TABLE}")) is not None) is is_shared
