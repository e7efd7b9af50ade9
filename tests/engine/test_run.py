"""The parts of a Record that are gathered and not worked."""

import pytest

STEPS = "inputs: {a: 2}\nsteps: [c = 3*b, b = 2*a, d + b = c]\n"


@pytest.mark.parametrize(
    ("text", "headline"),
    [
        (STEPS, ("d",)),
        (STEPS + "find: [c, b, c]", ("c", "b")),
        ("inputs: {a: 2}\nsteps: [c = 3*b, b = 2*a]", ("b",)),
        ("inputs: {a: 2}\nsteps: [a = 3*b]", ("b",)),
        ("method: m.yaml\ninputs: {x: 2}", ("y",)),
        ("method: m.yaml\ninputs: {y: 2}", ("x",)),
    ],
)
def test_the_headline_is_what_is_asked_for_or_else_the_last_result(calc, text, headline):
    assert calc(text, {"m.yaml": "title: M\nsteps: [y = 2*x, z = 3*y]\nfind: [x, y]"}).find == headline


@pytest.mark.parametrize(
    ("more", "paper"), [("", "a4"), ("units: us", "letter"), ("units: us\npaper: a4", "a4")]
)
def test_the_paper_follows_the_units(calc, more, paper):
    assert calc(STEPS + more).header.paper == paper


def test_the_title_block_has_the_last_revision(calc):
    revisions = [{"rev": rev, "by": by, "date": "2026-01-05"} for rev, by in ("AX", "BY", "CZ")]
    header = calc(f"{STEPS}revisions: {revisions}").header
    assert (header.revision, header.by) == ("C", "Z")


def test_a_methods_assumptions_come_first_and_each_is_stated_once(calc):
    method = "title: M\nsteps: [y = 2*x]\nassumptions: [Steady.]"
    uses = "[{use: m.yaml, as: p, share: [x]}, {use: m.yaml, as: q, share: [x]}]"
    record = calc(f"inputs: {{x: 1}}\nsteps: {uses}\nassumptions: [Dry.]", {"m.yaml": method})
    assert [(each.markdown, each.from_method) for each in record.assumptions] == [
        ("Steady.", True),
        ("Dry.", False),
    ]


def test_sensitivities_are_powers_with_the_largest_first(calc):
    record = calc("inputs: {a: 2, b: 3, c: 5, d: 7}\nsteps: [y = a*sqrt(c)/b^3 + d - d]")
    assert list(record.sensitivity["y"].items()) == [
        (name, pytest.approx(power)) for name, power in (("b", -3), ("a", 1), ("c", 0.5), ("d", 0))
    ]


def test_only_what_the_sheet_has_can_be_hidden(calc, refused):
    assert calc(STEPS + "hide: [sensitivity]").hidden == {"sensitivity"}
    assert "has no plots to hide" in refused(STEPS + "hide: [plots]")


def test_the_assumptions_of_the_specs_method_are_stated(calc):
    record = calc(
        "method: m.yaml\ninputs: {x: 1}", {"m.yaml": "title: M\nsteps: [y = 2*x]\nassumptions: [Steady.]"}
    )
    assert [each.markdown for each in record.assumptions] == ["Steady."]


@pytest.mark.parametrize(
    ("revisions", "latest"), [("", ("", "", "", "")), ("A", ("A", "2026-01-05", "Originator", "IFR"))]
)
def test_the_title_block_is_blank_until_there_is_a_revision(calc, revisions, latest):
    listed = [{"rev": rev, "by": "Originator", "date": "2026-01-05", "purpose": "IFR"} for rev in revisions]
    header = calc(f"{STEPS}revisions: {listed}").header
    assert (header.revision, header.date, header.by, header.issue_purpose) == latest


@pytest.mark.parametrize(
    ("more", "void"),
    [("", (False, "")), ("void: true", (True, "")), ("void: Not built", (True, "Not built"))],
)
def test_a_void_calc_may_say_why(calc, more, void):
    header = calc(STEPS + more).header
    assert (header.void, header.void_reason) == void


@pytest.mark.parametrize(
    ("steps", "headline"),
    [
        ("b = 2*a, c = 2*b, a = 2*d + b + c", "d"),
        ("b = 2*a, c = 3*a, d = 4*a, b + c + d = 9*a", "d"),
        ("b = 2*a, {each: t, steps: [m = k*b]}", "b"),
    ],
)
def test_the_headline_is_the_last_result_outside_any_rows(calc, steps, headline):
    table = "tables: {t: {columns: [k], rows: [[1]]}}\n"
    assert calc(f"{table}inputs: {{a: 2}}\nsteps: [{steps}]").find == (headline,)


def test_each_method_is_listed_once_with_its_options(calc):
    options = "{%s: {default: x, choices: {x: Ex, y: Why}}}"
    files = {
        "m.yaml": f"title: Outer\noptions: {options % 'p'}\nsteps: [{{use: part.yaml}}]",
        "part.yaml": "title: Shared\nsteps: [b = 2*a]",
        "n.yaml": f"title: Inner\noptions: {options % 'q'}\nsteps: [c = 2*a]",
    }
    steps = "[{use: n.yaml, as: one, share: [a]}, {use: n.yaml, as: two, share: [a]}]"
    record = calc(f"method: m.yaml\noptions: {{p: y}}\ninputs: {{a: 1}}\nsteps: {steps}", files)
    assert [(each.title, each.options) for each in record.methods] == [
        ("Outer", {"p": ("y", "Why", False)}),
        ("Inner", {"q": ("x", "Ex", True)}),
    ]


def test_only_continuous_inputs_and_numeric_results_have_sensitivities(calc):
    record = calc("""
        inputs: {a: 2, n: 3}
        symbols: {n: {discrete: true}}
        steps: [y = a*n, 'w = if(y > 1, "big", "small")']
        find: [y, w]
    """)
    assert record.sensitivity == {"y": {"a": 1}}


def test_a_flag_that_is_accepted_is_marked_so_in_its_case(calc):
    text = "checks: [{check: a < 3, id: small, level: warn}]\naccept: {small: Rare}\ncases: {p: {a: 4}}"
    assert [flag.accepted for flag in calc(STEPS + text).cases[0].flags] == ["Rare"]


def test_an_input_that_only_the_datasheet_states_is_used(calc):
    layout = "{title: D, groups: [{heading: G, rows: [a, w]}]}"
    method = f"title: M\nsymbols: {{a: First, w: Width}}\nsteps: [y = 2*a]\ndatasheet: {layout}"
    record = calc("method: m.yaml\ninputs: {a: 1, w: 2}", {"m.yaml": method})
    assert (record.flags, record.datasheet.title) == ((), "D")
    assert calc("method: m.yaml\ninputs: {a: 1, w: 2}\nhide: datasheet").datasheet is None


@pytest.mark.parametrize(("step", "kinds"), [("y = 2*a", []), ("2*y = a", ["branch"])])
def test_a_branch_is_a_premise_only_where_it_has_no_formulas(calc, step, kinds):
    record = calc(f"inputs: {{a: 2}}\nsteps: [{{if: a < 5, then: [{step}], else: [y = 3*a]}}]")
    assert [each.kind for each in record.premises] == kinds


def test_a_case_keeps_the_remarks_of_its_row(calc):
    (case,) = calc(STEPS + "cases: t.csv", {"t.csv": "Case,a,Service\np,3,hot\n"}).cases
    assert (case.remarks, case.status) == ({"Service": "hot"}, "pass")
