"""A conversion that is typed into a formula is doubted. The same number, used otherwise, is not."""

import pytest


def doubts(read, value, formula):
    name = "" if " = " in formula else "y = "
    return [f"{each.taken}. {each.mend}" for each in read(f"{name}{formula} | x: {value}").doubts]


# Each from the definitions of the units: 1 in = 25.4 mm, 1 gal = 231 in3, 1 hp = 550 ft lbf/s.
@pytest.mark.parametrize(
    ("value", "formula"),
    [
        *(("3 in", each) for each in ("x*25.4", "x*0.0254", "x/12")),
        *(("3 ft", each) for each in ("x*12", "x*0.3048")),
        *(("3 m", each) for each in ("x*39.37", "x*3.281", "x*1000", "x/0.3048")),
        *(("3 mm", each) for each in ("x/25.4", "x/1000", "x*0.001", "x/10^3", "x^2/1e6", "y_m2 = x^2/1e6")),
        *(("3 ft3", each) for each in ("x*1728", "x*7.48")),
        *(("3 gpm", each) for each in ("x/448.8", "x/60", "x*60", "x/1714", "x/3960")),
        *(("3 hp", each) for each in ("x*550", "x*33000", "x*745.7")),
        *(("3 h", each) for each in ("x*60", "x*3600", "x/24", "x/8760")),
        *(("3 s", each) for each in ("x/60", "x/86400")),
        *(("3 kW", each) for each in ("x*1000", "x*9549")),
        ("3 L/min", "x/60000"),
        ("3 W", "x*3.412"),
        ("3 J", "x/3.6e6"),
        ("3 psi", "x*144"),
        ("3 in2", "x/144"),
        ("3 d", "x*24"),
        ("3 m3/h", "x*24"),
        ("3 m/s", "x*3.6"),
        ("3 bar", "x*100"),
        ("3 bar", "y_MPa = x/10"),
        ("3 lbf*ft", "x*12"),
        ("3 N", "y_kN = x/1000"),
        ("50 Hz", "120*x/4"),
        ("3 cm", "x^2*(2 km)/10000"),
        ("3 cm", "100*(2 kN)/x"),
    ],
)
def test_a_conversion_typed_again(read, value, formula):
    (message,) = doubts(read, value, formula)
    assert "Units convert themselves" in message


@pytest.mark.parametrize(
    ("value", "formula"),
    [
        *(("3 in", each) for each in ("x*12", "x*25", "x*26.4", "x^4/12", "x/360")),
        *(("3 m", each) for each in ("x/1000", "x/250", "x*12", "x*60", "x*100", "x*2")),
        *(("3 psi", each) for each in ("x/144", "x*1000", "x*550")),
        *(("3 bar", each) for each in ("x/10", "x*10", "x/100")),
        *(("3 N", each) for each in ("x*1000", "x*0.001", "x*24", "x*3.6")),
        ("3 ft", "x/12"),
        ("3 h", "x*24"),
        ("3 m/s", "x/3.6"),
        ("3", "x*25.4"),
        ("3", "x*9.81"),
        ("50 Hz", "x/120"),
    ],
)
def test_a_like_number_that_converts_nothing(read, value, formula):
    assert doubts(read, value, formula) == []


@pytest.mark.parametrize(
    "number",
    [
        *(25.4, 0.0254, 39.37, 0.3048, 3.281, 12**3, 7.48, 448.8, 60 * 1000),
        *(
            550,
            550 * 60,
            745.7,
            3.412,
            1714,
            3960,
            3600,
            24 * 3600,
            365 * 24,
            3.6e6,
            9.549,
            9549,
            5252,
            63025,
        ),
    ],
)
def test_a_number_that_is_nothing_but_a_conversion_is_known_to_a_thousandth(read, number):
    shares = {"a": 0.998, "b": 0.99901, "d": 1.00099, "e": 1.002}
    steps = "; ".join(f"{name} = m*V*{number * share:.9g}" for name, share in shares.items())
    assert read(steps).offered() == ["b = m*V", "d = m*V"]


@pytest.mark.parametrize(
    ("line", "mended"),
    [
        # A number that converts only some units, in one direction.
        ("y = m*(x/12)^2 | x: 3 in", "y = m*x^2"),
        ("y = m*(12*x)^3 | x: 3 ft", "y = m*x^3"),
        ("y = 12/x | x: 3 in", "y = 1/x"),
        ("y = 144*x*V*m | x: 3 psi", "y = x*V*m"),
        ("y = m*x/144 | x: 3 in2", "y = m*x"),
        ("y = m*x/60 | x: 3 s", "y = m*x"),
        ("y = m*60/x | x: 3 s", "y = m/x"),
        ("y = m*60*x | x: 3 h", "y = m*x"),
        ("y = m*(60*x)^2 | x: 3 h", "y = m*x^2"),
        ("y = 3.6*x*m | x: 3 m/s", "y = x*m"),
        ("y = (24*x)^2 | x: 3 d", "y = x^2"),
        ("y = x/24 | x: 3 m3/d", "y = x"),
        ("y = 1/(100*x) | x: 3 bar", "y = 1/x"),
        ("y = x/10 -> MPa | x: 3 bar", "y = x"),
        # To SI, for one value or for all of them.
        ("y = 0.01*x*z | x: 3 cm, z: 2 g", "y = x*z"),
        ("y = 0.0001*x^2*z | x: 3 cm, z: 2 g", "y = x^2*z"),
        ("y = 100*z/x | x: 3 cm, z: 2 g", "y = z/x"),
        ("y = 0.1*z/x | x: 3 cm, z: 2 g", "y = z/x"),
        ("y = 0.4536*x*V | x: 3 lb", "y = x*V"),
        ("y = D/L/1000", "y = D/L"),
        ("y = 25.4*D/L", "y = D/L"),
        # To the unit that the result is asked for in, or named for.
        ("y = 100*x -> cm | x: 3 km", "y = x"),
        ("y = D/10 -> cm", "y = D"),
        ("y_cm = 100*L", "y_cm = L"),
        ("y_cm = 10*L", "y_cm = L"),
        # What is no share of a span, and no multiple of a strength.
        *(
            (f"y = x{factor} | x: 3 km", "y = x")
            for factor in ("/25.4", "*0.0254", "*0.3048", "/3.281", "*550")
        ),
        ("y = dP/550", "y = dP"),
        ("y = L*m/550", "y = L*m"),
        ("y = L^2/550", "y = L^2"),
        # Thousands.
        *(
            (f"y = m*V{factor}", "y = m*V")
            for factor in ("*1000", "/1000", "*1e4", "*1e-3", "*10^12", "/10^5")
        ),
        ("x = 2*m; y = 1000*x", "y = x"),
        ("y = 1000*m^2", "y = m^2"),
        ("y = 1000^2*m", "y = m"),
        # These are no counts of cycles.
        ("y = 1e5*c/(f*f*t)", "y = c/(f*f*t)"),
        ("y = 1e6*m/f", "y = m/f"),
        ("y = 1e6*f*t^2", "y = f*t^2"),
        ("y = 1e6*m/x | x: 2 kg/s", "y = m/x"),
        ("y = 1e6/(f^2*t)", "y = 1/(f^2*t)"),
        ("y = 1/(1e6*f*f*t)", "y = 1/(f*f*t)"),
        # A rate that is turned into rpm keeps what is not the 60.
        ("y = 120*f/4", "y = 2*f/4"),
        ("y = 60*f", "y = f"),
        ("y = 30*f", "y = 0.5*f"),
        # Handbooks: 1e6/3600 is 277.8, and that times 4/pi is 353.68.
        ("y = 0.002827*v*D^2 | v: 2 m/s", "y = (pi/4)*v*D^2"),
        ("y = 353.5*Q/D^2 | Q: 50 m3/h", "y = (4/pi)*Q/D^2"),
        ("y = 353.85*Q/D^2 | Q: 50 m3/h", "y = (4/pi)*Q/D^2"),
        ("y = Q/(0.002827*D^2) | Q: 50 m3/h", "y = Q/((pi/4)*D^2)"),
        ("y = v*D^2/353.7 | v: 2 m/s", "y = v*D^2/(4/pi)"),
        ("y = 277.8*Q/(pi*D^2/4) | Q: 50 m3/h", "y = Q/(pi*D^2/4)"),
        ("y = Q*dP/36 | Q: 50 m3/h", "y = Q*dP"),
        ("y = Q*dP/600 | Q: 50 L/min", "y = Q*dP"),
        ("y = (x/10)^3 -> MPa3 | x: 3 bar", "y = x^3"),
        ("y = 0.746*x | x: 3 hp", "y = x"),
        ("y = 1.341*W", "y = W"),
        ("y = x/12000 | x: 3 Btu/h", "y = x"),
        ("y = 12*x/z | x: 3 kip*ft, z: 2 in3", "y = x/z"),
        ("y = 12*x*z^2 | x: 3 kip/ft, z: 2 ft", "y = x*z^2"),
    ],
)
def test_the_mend_leaves_out_the_conversion_alone(read, line, mended):
    assert read(line).offered("factor") == [mended]


@pytest.mark.parametrize(
    "line",
    [
        "y = m*x/12 | x: 3 in",
        "y = x^2/12 | x: 3 in",
        "y = m*(24*x)^2 | x: 3 d",
        "y = m*x*24 | x: 3 d",
        "y = m*x*100 | x: 3 bar",
        "y = 60*m*x | x: 3 s",
        "y = 0.9144*x*V | x: 3 yd",
        "y = 0.1047*N*m",
        "y = 1000*D/L",
        "y = 1000*L^2/A",
        "y_cm = 50*L",
        "y_cm = 2.5*L",
        "y = 100*L -> mm",
        "100*L >= D",
        "y_cm >= 100*L | y_cm: 2 m",
        # The smallest whole numbers have too many other uses.
        "y_mm = 1*L",
        "y = 3*x -> ft | x: 2 yd",
        "y = 4*x -> quart | x: 2 gal",
        "x = 2*dP -> bar; y = (x/10)^3",
        "y = 12*x*z^4 | x: 3 kip/ft3, z: 2 ft",
        "y = L/550",
        "y = 550*dP",
        "y = 1000*m",
        *(f"y = m*V*{number}" for number in ("0", "100", "2000", "0.001", "10^13", "1000^c")),
        *(f"y = {number}/(f*f*t)" for number in ("1e6", "1e7", "10^4")),
        "y = f/60",
        "y = 120/f",
        "y = 120*f^2",
        "y = 120^2*f",
        "y = 120*f*m",
        "y = 50*f",
        "y = 120*f/4 -> rpm",
        "y = 353.4*Q/D^2 | Q: 50 m3/h",
        "y = 354*Q/D^2 | Q: 50 m3/h",
        "y = 353.7*Q/(pi*D^2) | Q: 50 m3/h",
        "y = 353.7*Q/(D*D) | Q: 50 m3/h",
        "y = 18.807^2*Q/D^2 | Q: 50 m3/h",
        "y = 0.7854*D^2",
        "y = 0.102*F",
        "y = 1.013*x | x: 3 atm",
        "y = 0.75*x | x: 3 hp",
        "y = 36*x | x: 3 yd",
        "y = 100*Q*dP | Q: 2 m3/s",
        "y = 12*x*z^3 | x: 3 kip/ft2, z: 2 ft",
        "y = x/(12*z) | x: 3 kip*in, z: 2 ft",
    ],
)
def test_a_factor_that_may_be_meant(read, line):
    assert read(line).said("factor") == []


@pytest.mark.parametrize(
    ("line", "taken", "other"),
    [
        ("y = D/10^3", "With the factor 10^-3", "without it"),
        ("y = (D/1000)^2", "With the factor 1000", "without it"),
        ("y = (x/0.3048)^2 | x: 3 m", "With the factor 0.3048", "without it"),
        ("y = D/10 -> cm", "With the factor 10", "without it"),
        ("y = 353.7*Q/D^2 | Q: 50 m3/h", "With the factor 353.7", "with only 4/pi of it"),
    ],
)
def test_the_factor_is_quoted_as_typed(read, line, taken, other):
    assert [each[:2] for each in read(line).said()] == [(taken, other)]


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("y = P + P_atm", ("With P_atm added", "y = P")),
        ("y = (P_atm) + dP + P", ("With P_atm added", "y = dP + P")),
        ("y = P_a - P_atm -> barg", ("With P_atm taken off", "y = P_a")),
        ("y = (P_a - P_atm) -> barg", ("With P_atm taken off", "y = P_a")),
        ("y = T + x | x: 273 K", ("With x added", "y = T")),
        ("y = T + x | x: 270 K", None),
        ("y = T + T_0 | T_0: 273.15 K", None),
        ("y = T + 460 degR", ("With 460 °R added", "y = T")),
        ("y = T/(1 K) + 273.15", ("With 273.15 added", "y = T/(1 [K])")),
        (
            "y = x - 273.15 K -> °C | x: 300 K | symbols: {y: {kind: absolute}}",
            ("With 273.15 K taken off", "y = x"),
        ),
        ("y = P_a + P_atm", None),
        ("y = P_a + P_atm - P", None),
        ("y = P - P_atm", None),
        ("y = P + dP", None),
        ("y = P_a - P_atm -> bar", None),
        ("y = P_2 + (P_a - P_atm) -> barg", None),
        ("P >= P_a - P_atm", None),
        ("y = T/dT + 273.15", None),
        ("y = (T + x)/2 | x: 273.15 °C", None),
        ("x = 273.15 K -> K; y = T + x", None),
        ("y = P/(1 N) + 273.15 [1/m2]", None),
    ],
)
def test_a_scales_zero_counted_twice(read, line, said):
    assert [each[::2] for each in read(line).said("zero")] == ([said] if said else [])
