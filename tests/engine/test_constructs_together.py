"""Choices, rows, branches and functions, used together as a real calc uses them."""

import pytest

import calcreport

PIPES = """
tables:
  p:
    columns: [name, "D [mm]", "L [m]", mat, lined]
    rows: [[A, 100, 200, steel, yes], [B, 80, 150, PVC, no]]
"""


def messages(record, id):
    return [flag.message for flag in record.flags if flag.id == id]


@pytest.mark.parametrize(
    ("choice", "more", "options"),
    [
        ("{row: A, of: p}", "cases: {other: {c: B}}", {}),
        ("{row: A, of: p}", "", {"inputs": {"c": "B"}}),
        ("{select: p, least: D}", "checks: [x > 1 m]", {}),
    ],
)
def test_a_replaced_cell_warns_under_another_row(calc, choice, more, options):
    record = calc(f"{PIPES}inputs: {{c: {choice}, c.L: 200 m}}\nsteps: [x = c.L]\n{more}", **options)
    [message] = messages(record, "cell_replaced")
    assert "c.L is 200 m under inputs, but row B has 150 m" in message


@pytest.mark.parametrize(
    ("length", "case"), [("190 m", "{c: a}"), ("190 m", "{c: B, c.L: 140 m}"), ("150 m", "{c: B}")]
)
def test_a_replaced_cell_is_quiet_where_it_is_plainly_meant(calc, length, case):
    inputs = f"inputs: {{c: {{row: A, of: p}}, c.L: {length}}}"
    assert calc(f"{PIPES}{inputs}\nsteps: [x = c.L]\ncases: {{other: {case}}}").status == "pass"


@pytest.mark.parametrize(("row", "length"), [("A", 200), ("B", 150)])
def test_an_uncertainty_alone_follows_the_row(calc, row, length):
    text = PIPES + "inputs: {c: {row: A, of: p}, c.L: {uncertainty: 5 %}}\nsteps: [x = 2*c.L]"
    record = calc(text, inputs={"c": row})
    assert (record.values["x"].si, record.values["x"].uncertainty) == pytest.approx((2 * length, length / 10))
    assert record.status == "pass" and "±" in calcreport.render_html(record)
    assert calc(text.replace("5 %", "6 %"), inputs={"c": row}).fingerprint != record.fingerprint


@pytest.mark.parametrize("name", ["p.B.L", "p.last.L"])
def test_one_cell_of_a_total_takes_an_uncertainty_alone(calc, name):
    x = calc(f"{PIPES}inputs: {{{name}: {{uncertainty: 3 m}}}}\nsteps: [x = sum(p.L)]").values["x"]
    assert (x.si, x.uncertainty) == pytest.approx((350, 3))


def test_only_a_cell_takes_an_uncertainty_alone(refused):
    assert "This input has no value" in refused("inputs: {L: {uncertainty: 3 m}}\nsteps: [x = 2*L]")
