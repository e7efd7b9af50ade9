import csv
import math
from pathlib import Path

import pytest

from calcreport import render_html
from calcreport.render.json_record import json_record

PIPE = """
inputs: {Q: 2 m3/s, V: 4 m/s}
symbols: {D: {above: 0}}
steps: [Q = V*pi*D^2/4]
checks: [{check: V <= 5 m/s, id: velocity}]
"""


def test_a_fixed_bore_is_rated_and_the_worst_case_governs(calc):
    record = json_record(calc(PIPE + "cases: {low: {Q: 1 m3/s, fix: D}, high: {Q: 3 m3/s, fix: D}}"))
    assert [case["values"]["V"]["si"] for case in record["cases"].values()] == pytest.approx([2, 6])
    assert [case["status"] for case in record["cases"].values()] == ["pass", "fail"]
    assert (record["status"], record["checks"][0]["governing_case"]) == ("fail", "high")


def test_a_sweep_leaves_a_gap_where_there_is_no_solution(calc):
    spec = """
        inputs: {x: 9}
        steps: [y = sqrt(x - 5)]
        sweeps: [{vary: x, from: 1, to: 100, points: 3, scale: log}]
    """
    (sweep,) = json_record(calc(spec))["sweeps"]
    assert [row["y"] for row in sweep["rows"]] == [None, pytest.approx(5**0.5), pytest.approx(95**0.5)]


def test_a_limit_that_moves_with_the_sweep_is_drawn(calc):
    record = calc("""
        inputs: {L: 4}
        steps: [y = L^2]
        checks: [{check: y <= 5*L, id: sag}]
        sweeps: [{vary: L, from: 2, to: 6, points: 3}]
    """)
    assert record.sweeps[0].limits[0].moving == (10, 20, 30)
    assert "Sag: 20.00 at the design point" in (page := render_html(record))
    assert "off the chart" not in page


def test_sensitivity_through_an_iteration(calc):
    record = calc(f"inputs: {{a: {2 * math.exp(2)!r}}}\nsteps: [x*exp(x) = a]")
    assert record.sensitivity["x"]["a"] == pytest.approx(1 / 3)


def test_a_shared_input_counts_once(calc):
    record = json_record(
        calc("""
            inputs: {a: {value: 10, uncertainty: 0.3}, b: {value: 5, uncertainty: 0.4}}
            steps: [p = 2*a + b, y = p - a]
        """)
    )
    assert record["values"]["y"]["uncertainty"] == pytest.approx(0.5)
    assert record["budgets"]["y"] == pytest.approx({"a": 0.36, "b": 0.64})


@pytest.mark.parametrize(("limit", "status"), [(20.5, "warn"), (21.5, "pass")])
def test_a_pass_within_the_uncertainty_warns(calc, limit, status):
    record = calc(f"inputs: {{a: {{value: 10, uncertainty: 5 %}}}}\nsteps: [y = 2*a]\nchecks: [y <= {limit}]")
    assert record.status == status


def test_csv_results_keep_text_as_text(write, cli):
    write("pipe.yaml", f"title: Pipe{PIPE}cases: {{'=1+1': {{Q: 8 m3/s}}}}")
    assert cli("build", "pipe.yaml", "-f", "csv").status == 0
    header, _, case = csv.reader(Path("build/pipe.csv").read_text("utf-8-sig").splitlines())
    assert case[0] == "'=1+1"
    bore = next(cell for name, cell in zip(header, case, strict=True) if name.startswith("D "))
    assert float(bore) / (1000 if "D [mm]" in header else 1) == pytest.approx(math.sqrt(8 / math.pi))
