"""Selecting the first row that passes."""

import random

import pytest

from calcreport.engine.studies import selection

TABLE = """
tables:
  bars:
    columns: [name, "m [kg/m]", "A [mm2]", "r [mm]"]
    rows: [[heavy, 9, 900, 30], [light, 1, 100, 10], [flat, 3, 300, 5], [tube, 4, 250, 25]]
steps: [sigma = F/bar.A]
checks:
  - sigma <= 100 MPa
  - {check: L/bar.r <= 100, description: Slenderness}
  - {check: bar.A > 800 mm2, level: warn}
"""
SPEC = TABLE + "inputs: {bar: {select: bars, least: m}, F: 20 kN, L: 2 m}\n"


def test_each_lighter_row_is_shown_with_the_check_that_it_breaks_by_most(calc):
    made = calc(SPEC.replace("L: 2 m", "L: 1.5 m")).selection
    assert (made.winner.row, made.passes) == ("tube", True)
    found = [(each.row, each.title, each.margin) for each in made.rejected]
    assert found == [("light", "", pytest.approx(-1)), ("flat", "Slenderness", pytest.approx(-2))]


def test_every_case_counts_but_one_with_a_row_of_its_own(calc):
    record = calc(f"{SPEC}cases: {{lift: {{F: 30 kN}}, trial: {{bar: light}}}}")
    assert (record.choices["bar"].row, record.selection.rejected[-1].case) == ("heavy", "lift")
    assert [case.values["sigma"].si for case in record.cases] == pytest.approx([30e3 / 900e-6, 200e6])


def test_with_none_passing_the_calc_fails_and_shows_the_nearest(calc):
    record = calc(SPEC.replace("20 kN", "100 kN"))
    assert (record.status, record.choices["bar"].row) == ("fail", "heavy")
    assert "no_row_passes" in {flag.id for flag in record.flags}


def test_rows_are_tried_as_listed_without_least_and_a_setting_overrides(calc):
    assert calc(SPEC.replace(", least: m", "")).choices["bar"].row == "heavy"
    record = calc(SPEC, inputs={"bar": "flat"})
    assert (record.selection, record.choices["bar"].row, record.status) == (None, "flat", "fail")


def test_a_row_that_cannot_be_worked_is_not_passed_over_in_silence(calc, refused):
    for cell in ("'-'", "0"):
        record = calc(SPEC.replace("1, 100, 10", f"1, {cell}, 10"))
        assert record.choices["bar"].row == "tube"
        assert any(flag.id == "row_not_worked" and "light" in flag.message for flag in record.flags)
    assert "give F" in refused(SPEC.replace("F: 20 kN, ", ""))


@pytest.mark.parametrize("seed", range(5))
def test_two_selections_against_a_search_done_here(calc, seed):
    chance = random.Random(seed)
    first, second = (
        [(f"n{n}", w, chance.randint(1, 20)) for n, w in enumerate(chance.sample(range(99), 6))] for _ in "ab"
    )
    record = calc(f"""
        tables:
          A: {{columns: [name, w, c], rows: {[list(row) for row in first]}}}
          B: {{columns: [name, w, c], rows: {[list(row) for row in second]}}}
        inputs: {{a: {{select: A, least: w}}, b: {{select: B, least: w}}}}
        steps: [s = a.c + b.c]
        checks: [s >= 24]
    """)
    passing = [(x[1], y[1], x[0], y[0]) for x in first for y in second if x[2] + y[2] >= 24]
    assert (record.choices["a"].row, record.choices["b"].row) == min(passing)[2:]


def sizes(rows, checks="[y >= 6]", more="", least=", least: k"):
    table = f"tables: {{t: {{columns: [name, k], rows: {[[f'r{k}', k] for k in rows]}}}}}"
    inputs = f"inputs: {{s: {{select: t{least}}}, a: 1}}"
    return f"{table}\n{inputs}\nsteps: [y = a/(1/s.k)]\nchecks: {checks}\n{more}"


def said(record):
    return [(flag.id, flag.level, flag.message) for flag in record.flags if flag.id != "check_1"]


@pytest.mark.parametrize(
    ("sets", "solves", "is_refused"), [(12, 48, False), (99, 99, False), (11, 99, True), (99, 47, True)]
)
def test_a_search_that_would_be_too_long_is_refused(calc, refused, monkeypatch, sets, solves, is_refused):
    monkeypatch.setattr(selection, "MAX_COMBINATIONS", sets)
    monkeypatch.setattr(selection, "MAX_SOLVES", solves)
    text = """
    tables: {t: {columns: [k], rows: [[1], [2], [3]]}, u: {columns: [k], rows: [[1], [2], [3], [4]]}}
    inputs:
      p: {select: t}
      q: {select: u}
      a: 1
    steps: [y = a*p.k*q.k]
    cases: {one: {a: 2}, two: {a: 3}, three: {a: 4}}
    """
    if is_refused:
        message = refused(text)
        assert "would try 12 sets of rows, each in 4 cases." in message and "calc.yaml:5" in message
    else:
        assert calc(text).selection.names == ("p", "q")


@pytest.mark.parametrize(
    ("least", "more", "order", "key", "tried"),
    [
        (
            ", least: k",
            "",
            "in rising order of k, against every check that can fail the calculation.",
            "k",
            2,
        ),
        ("", "cases: {c: {a: 2}}", "as listed, against every check that can fail the calculation in", "", 1),
    ],
)
def test_the_sheet_says_how_the_rows_were_tried(calc, least, more, order, key, tried):
    found = calc(sizes([5, 9, 2, 7], more=more, least=least)).selection
    assert found.order.startswith(f"The rows of t were tried {order}")
    assert (found.key, len(found.rejected)) == (key, tried)
    assert (found.winner.key and found.winner.key.si) == (7 if key else None)


def test_with_two_selections_the_first_gives_the_key(calc):
    found = calc("""
        tables:
          t: {columns: [name, k], rows: [[A, 1], [B, 2]]}
          u: {columns: [name, m], rows: [[C, 30], [D, 10]]}
        inputs: {p: {select: t, least: k}, q: {select: u}}
        steps: [y = p.k*q.m]
        checks: [y > 50]
    """).selection
    assert "in rising order of k, each with the rows of u as listed, against" in found.order
    tried = [(each.row, each.key.si) for each in (*found.rejected, found.winner)]
    assert (found.key, tried) == ("k", [("A, C", 1), ("A, D", 1), ("B, C", 2)])


@pytest.mark.parametrize("rows", [[5, 1, 3], [1, 5, 3], [1, 3, 5], [0, 5, 3]])
def test_the_nearest_row_may_stand_anywhere(calc, rows):
    record = calc(sizes(rows, least=""))
    assert (record.selection.passes, record.values["y"].si) == (False, 5)
    assert said(record)[0] == (
        "no_row_passes",
        "fail",
        "No row passes for s. The sheet shows the nearest, r5.",
    )


@pytest.mark.parametrize(("count", "more"), [(1, ""), (2, "1"), (3, "2"), (6, "5")])
def test_rows_that_cannot_be_worked_are_counted(calc, count, more):
    record = calc(sizes([*range(-count, 0), 49]).replace("a/(1/s.k)", "a*sqrt(s.k)"))
    ((name, level, message),) = said(record)
    assert (name, level) == ("row_not_worked", "warn")
    assert message.startswith(f"r-{count} was passed over for s, since it cannot be worked: ")
    assert message.partition(" So were ")[2].removesuffix(" more.") == more


def test_where_no_row_can_be_worked_the_first_rows_fault_is_given(refused):
    message = refused(sizes([-4, -3, -2]).replace("a/(1/s.k)", "a*sqrt(s.k)")).replace("−", "-")
    assert "-4" in message and "-2" not in message.partition("calc.yaml")[2]


def test_a_row_that_fails_a_check_and_then_a_case_is_rejected_on_the_check(calc):
    text = sizes([1, 49], "[y >= 2, y >= 6]", "cases: {c: {a: -3}}").replace("a/(1/s.k)", "sqrt(a + s.k)")
    record = calc(text)
    (rejected,) = record.selection.rejected
    assert (rejected.fault, rejected.margin, said(record)) == ("", pytest.approx(2**0.5 / 6 - 1), [])


def test_a_case_that_names_only_some_of_the_rows_still_counts(calc):
    text = """
    tables: {t: {columns: [name, k], rows: [[A, 1], [B, 2], [C, 3]]}}
    inputs: {p: {select: t}, q: {select: t}, r: {row: A, of: t}, a: 1}
    steps: [y = a*q.k*r.k + 0*p.k]
    checks: [y >= 1]
    cases: {some: {p: A, a: 0.5}, all: {p: A, q: A, a: 0.1}, more: {p: A, q: A, r: B, a: 0.1}}
    """
    assert calc(text).selection.winner.row == "A, B"


@pytest.mark.parametrize(
    ("checks", "flags"),
    [
        ("[]", ["nothing_to_select_by"]),
        ("[{check: y > 0, level: warn}]", ["nothing_to_select_by"]),
        ("[y > 0]", []),
        ("[y > 2]", []),
    ],
)
def test_a_selection_needs_a_check_that_can_fail(calc, checks, flags):
    assert [flag.id for flag in calc(sizes([1, 3], checks)).flags] == flags


def test_the_limits_are_stated_at_the_last_selection(refused):
    table = f"tables: {{t: {{columns: [k], rows: {[[n] for n in range(28)]}}}}}"
    inputs = "".join(f"\n  {name}: {{select: t}}" for name in "pqr")
    message = refused(f"{table}\ninputs:{inputs}\nsteps: [y = p.k*q.k*r.k]")
    assert "would try 21,952 sets" in message and "calc.yaml:5" in message
    assert "The limits are 20,000 sets and 200,000 in all." in message


def test_the_first_row_that_cannot_be_worked_is_named_with_its_own_fault(calc):
    ((*_, message),) = said(calc(sizes([-4, -3, 49]).replace("a/(1/s.k)", "a*sqrt(s.k)")))
    assert "3" not in message
