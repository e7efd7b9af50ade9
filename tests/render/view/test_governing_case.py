import re

import pytest

import calcreport


@pytest.mark.parametrize("others", [0, 12])
@pytest.mark.parametrize(("value", "margin", "is_the_case"), [("1 m", "50", False), ("3 m", "25", True)])
def test_a_case_named_base_is_not_taken_for_the_base(calc, others, value, margin, is_the_case):
    cases = {"base": {"a": value}} | {f"c{i}": {"a": "0.4 m"} for i in range(others)}
    record = calc(f"inputs: {{a: 2 m}}\nsteps: [y = 2*a]\nchecks: [y <= 8 m]\ncases: {cases}")
    html = calcreport.render_html(record)
    assert set(re.findall(r"◆\u00a0\+?(\d+)", html)) == {margin}
    assert ("Governing case base:" in html) == is_the_case
    assert "base (as input)" in html
