import pytest

UP = "title: Up\nnumber: U-1\nrevisions: [{rev: A}]\n"


def test_a_link_carries_every_digit_its_uncertainty_and_a_citation(calc):
    up = UP + "inputs: {a: {value: 1 m, uncertainty: 3 mm}}\nsteps: [x = a/3]"
    for source in ("U-1", "up.yaml"):
        record = calc(f"inputs: {{s: {{from: {source}, symbol: x}}}}\nsteps: [y = 3*s]", {"up.yaml": up})
        assert (record.values["y"].si, record.values["y"].uncertainty) == pytest.approx((1, 0.003), rel=1e-14)
        assert record.values["s"].source == "x of U-1, rev A"


def test_a_gauge_pressure_keeps_its_absolute_value_under_another_atmosphere(calc):
    files = {"up.yaml": UP + "atmosphere: 90 kPa\ninputs: {P: 2 barg}"}
    value = calc("decimal: comma\ninputs: {P: {from: U-1}}\nfind: P", files).values["P"]
    assert (value.si, value.typed) == (290_000, "1.88675 barg")


@pytest.mark.parametrize(
    ("up", "link", "flag", "status"),
    [
        ("inputs: {x: 1}", "rev: B", "link_revision", "warn"),
        ("inputs: {x: {value: 1, hold: Confirm}}", "rev: A", "hold", "warn"),
        ("inputs: {x: 1}\nchecks: [x > 2]", "rev: A", "upstream_fails", "fail"),
    ],
)
def test_doubts_upstream_are_flagged_downstream(calc, up, link, flag, status):
    record = calc(f"inputs: {{x: {{from: U-1, {link}}}}}\nsteps: [y = x]", {"up.yaml": UP + up})
    assert ([each.id for each in record.flags], record.status) == ([flag], status)


@pytest.mark.parametrize(
    ("files", "complaint"),
    [
        ({"up.yaml": UP + "inputs: {P1: {from: calc.yaml}}"}, "in a circle: calc.yaml → U-1 → calc.yaml"),
        ({"up.yaml": UP.replace("U-1", "U-11")}, "Did you mean U-11?"),
        ({"up.yaml": UP, "again.yaml": UP}, "again.yaml and up.yaml each have the number"),
        ({"up.yaml": UP + "inputs: {P2: 1 bar}"}, "has no value for P1"),
        ({"up.yaml": UP + "inputs: {P1: 1 foo}"}, "up.yaml:4:"),
        ({"up.yaml": UP + "inputs: {P1: 1 m}"}, "pressure"),
        ({"up.yaml": UP + "inputs: {P1: 1 psid}"}, "gives a difference"),
        ({"calcreport.yaml": "inputs: {x: {from: U-1}}"}, "design basis cannot come from a calc"),
    ],
)
def test_a_bad_link_is_refused(refused, files, complaint):
    spec = "inputs: {P1: {from: U-1}}\nsymbols: {P1: {unit: bar, kind: absolute}}\nfind: P1"
    assert complaint in refused(spec, files)
