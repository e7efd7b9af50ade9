import math

import pytest

from calcreport import CalcError
from calcreport.expression import to_text


def spec(equation, value, symbols="{}"):
    return f"inputs: {{a: {value}}}\nsymbols: {{phi: {symbols}}}\nsteps: [{equation}]"


@pytest.mark.parametrize(
    ("equation", "value", "degrees"),
    [
        ("a = cos(phi)", 0.5, 60),
        ("a = cos(phi)", -0.5, 120),
        ("a = cos(phi)", 1, 0),
        ("a = cos(phi)", -1, 180),
        ("a = sin(phi)", -0.5, -30),
        ("a = sin(phi)", 0, 0),
        ("a = sin(phi)", 1, 90),
        ("a = sin(phi)", -1, -90),
        ("tan(phi) = a", -1, -45),
        ("tan(phi) = a", 1e9, 90 - math.degrees(1e-9)),
        ("4*sin(2*phi) + 1 = a", 3, 15),
        ("cos(phi/2 - 10 deg) = a", -0.5, 260),
        ("cos(-phi) = a", -1, -180),
        ("cos(phi)^3 + cos(phi) = a", 0.625, 60),
        ("a = sec(phi)", 2, 60),
        ("a = sec(phi)", -2, 120),
        ("a = csc(phi)", 2, 30),
        ("a = csc(phi)", -2, -30),
        ("a = cot(phi)", 1, 45),
        ("a = cot(phi)", -1, 135),
    ],
)
def test_an_angle_with_no_range_takes_its_principal_value(calc, equation, value, degrees):
    record = calc(spec(equation, value))
    phi = record.values["phi"]
    assert math.degrees(phi.si) == pytest.approx(degrees, rel=1e-12, abs=1e-12)
    assert float(phi.shown.digits) == pytest.approx(degrees)
    (flag,) = record.flags
    assert (flag.id, flag.level) == ("other_root", "note")
    assert "° is the principal value" in flag.message


def test_the_working_shows_the_inverse_and_what_follows_is_an_angle_too(calc):
    record = calc("inputs: {pf: 0.85}\nfind: phi\nsteps: [pf = cos(phi), psi = phi - 10 deg]")
    step = record.working[0]
    assert (to_text(step.formula), step.rearranged, step.description) == ("acos(pf)", True, "Principal value")
    assert float(record.values["psi"].shown.digits) == 21.79
    assert record.sensitivity["phi"]["pf"] == pytest.approx(-0.85 / math.sqrt(1 - 0.85**2) / math.acos(0.85))


@pytest.mark.parametrize(
    ("symbols", "degrees"),
    [("{range: [-90 deg, 0 deg]}", -60), ("{range: [180 deg, 360 deg]}", 300), ("{above: 0}", 60)],
)
def test_a_range_selects_another(calc, symbols, degrees):
    assert float(calc(spec("a = cos(phi)", 0.5, symbols)).values["phi"].shown.digits) == degrees


@pytest.mark.parametrize(
    ("equation", "symbols", "words"),
    [
        ("a = cos(phi)", "{range: [0 deg, 360 deg]}", "phi = 60.00°; phi = 300.0°."),
        ("a = cos(phi)", "{below: 0}", "phi = −300.0°; phi = −60.00°; and the same in every turn"),
        ("a = cos(phi)^2", "{}", "phi = −135.0°; phi = −45.00°; phi = 45.00°; phi = 135.0°"),
        ("2*a = sin(phi) + cos(phi)", "{}", "phi = 90.00°; and the same in every turn"),
        ("a = sin(phi) + sin(1.5*phi)", "{}", "; and more"),
        ("4*a = sin(phi)", "{}", "No value of phi"),
    ],
)
def test_where_no_one_value_is_principal_none_is_taken(refused, equation, symbols, words):
    assert words in refused(spec(equation, 0.5, symbols))


def test_it_leaves_the_principal_value_where_that_leads_nowhere(calc):
    record = calc(spec("a = cos(phi), y = sqrt(-sin(phi))", 0.5))
    assert math.degrees(record.values["phi"].si) == pytest.approx(-60)
    assert "is the root in the turn nearest to zero" in record.flags[0].message
    assert record.working[0].search.startswith("Values over one whole turn")


def test_a_sine_and_a_cosine_together_fix_the_quadrant(solved):
    values = solved(
        "inputs: {P: -3, Q: -4}\nsymbols: {S: {above: 0}}\nsteps: [P = S*cos(phi), Q = S*sin(phi)]"
    )
    assert (values["S"], values["phi"]) == pytest.approx((5, math.atan2(-4, -3)))


def test_a_time_in_a_wave_is_no_angle(solved):
    assert solved("inputs: {w: 100 rad/s, a: 0.5}\nsteps: [sin(w*t) = a]")["t"] == pytest.approx(
        math.pi / 600
    )


@pytest.mark.parametrize(
    ("equation", "symbols", "shown"),
    [
        ("a = cos(phi*pi/180)", "{}", 60),
        ("a = cos(phi)", "{range: [0, 3]}", 1.047),
        ("a = phi*tan(phi)", "{range: [0, 1.5]}", 0.6533),
        ("a = phi - sin(phi)", "{}", 1.497),
        ("phi = 2*a, y = sin(phi)", "{}", 1),
    ],
)
def test_what_the_author_treats_as_a_plain_number_is_shown_as_one(calc, equation, symbols, shown):
    number = calc(spec(equation, 0.5, symbols)).values["phi"].shown
    assert (float(number.digits), number.unit.text) == (shown, "")


def test_a_calc_signed_with_1_0_keeps_its_reading(as_1_0):
    assert as_1_0(spec("a = cos(phi)", 0.5, "{range: [0 deg, 90 deg]}")).values["phi"].shown.digits == "1.047"
    with pytest.raises(CalcError, match="several roots"):
        as_1_0(spec("a = cos(phi)", 0.5))
